(** McCoy's theorem: modulo N, a polynomial is no zero divisor if N and its coefficients
    have no common factor. *)

From mathcomp Require Import all_ssreflect ssralg poly zify.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** Only zero annihilates every member of the set. *)
Definition faithful (A : ringType) (S : A -> Prop) :=
  forall c, (forall a, S a -> a * c = 0) -> c = 0.

Definition coefficients (A : ringType) (S : {poly A} -> Prop) a :=
  exists p i, S p /\ a = p`_i.

(** Stated for a set of polynomials, so that it applies once for each variable. *)
Theorem mccoy (A : comRingType) (S : {poly A} -> Prop) : faithful (coefficients S) -> faithful S.
Proof.
move=> base q; elim: {q}(size q) {-2}q (leqnn (size q)) => [|n IH] q small killed.
  exact/size_poly_leq0P.
have high := leq_sizeP _ _ small.
have lower (r : {poly A}) : (size r <= n.+1)%N -> r`_n = 0 -> (size r <= n)%N.
  move=> /leq_sizeP above top; apply/leq_sizeP => j.
  by rewrite leq_eqVlt => /orP[/eqP <-|/above].
apply: (IH) => //; apply: (lower) => //; apply: base => _ [p [i [Sp ->]]].
suff each k j : (size p <= j + k)%N -> p`_j *: q = 0.
  by rewrite -coefZ (each (size p)) ?coef0 ?leq_addl.
elim: k j => [|k later] j pj; first by rewrite nth_default ?scale0r // -(addn0 j).
apply: IH => [|r Sr]; last by rewrite -scalerAr killed ?scaler0.
apply: lower; first exact: leq_trans (size_scale_leq _ _) small.
have jn : (j < (j + n).+1)%N by rewrite ltnS leq_addr.
rewrite -[RHS](coef0 _ (j + n)) -(killed p Sp) coefM (bigD1 (Ordinal jn)) //= addKn coefZ.
rewrite big1 ?addr0 // => -[l ln]; rewrite -val_eqE /= neq_ltn => /orP[lj|jl].
  by rewrite high ?mulr0 //; lia.
by rewrite -coefZ later ?coef0 //; move: (size p) pj => s; lia.
Qed.

(** The base of that induction: numbers with a combination that is 1. *)
Lemma unit_ideal_faithful (A : comRingType) (S : A -> Prop) (terms : seq (A * A)) :
  {in terms, forall t, S t.2} -> \sum_(t <- terms) t.1 * t.2 = 1 -> faithful S.
Proof.
move=> members total c killed; rewrite -[c]mul1r -total mulr_suml big1_seq // => t /members St.
by rewrite -mulrA killed ?mulr0.
Qed.
