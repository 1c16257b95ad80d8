(** Agreement at enough points, or modulo enough numbers, gives equality. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint intdiv poly zify.
From Eliminant Require Import Multivariate.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Grid.
Variable A : idomainType.

(** Distinct points, more of them than the width, and nonzero unless low = 0. *)
Definition enough low width (axis : seq A) :=
  [&& uniq axis, (width < size axis)%N & (low == 0%N) || (0 \notin axis)].

Lemma axis_vanishes low width axis (p : {poly A}) :
  enough low width axis -> (forall i, ~~ (low <= i <= low + width)%N -> p`_i = 0) ->
  {in axis, forall y, p.[y] = 0} -> p = 0.
Proof.
case/and3P => distinct many nonzero outside roots.
pose q := \poly_(i < width.+1) p`_(low + i).
have pq : p = 'X^low * q.
  apply/polyP => i; rewrite coefXnM coef_poly.
  case: ltnP => li; first by apply: outside; lia.
  by case: ltnP => wi; [rewrite subnKC|apply: outside; lia].
rewrite pq (@roots_geq_poly_eq0 _ q axis) ?mulr0 //; last first.
  exact: leq_trans (size_poly _ _) many.
apply/allP => y on_axis; move/eqP: (roots y on_axis).
rewrite pq hornerM hornerXn mulf_eq0 expf_eq0 => /orP[/andP[positive /eqP y0]|//].
by move: nonzero; rewrite -y0 on_axis gtn_eqF.
Qed.

(** The value of a polynomial when parameter i is [y i]. *)
Fixpoint at_point k (y : nat -> A) : mpoly A k -> A :=
  if k is k.+1 return mpoly A k -> A then
    fun p : {poly mpoly A k} => (map_poly (@at_point k (fun j => y j.+1)) p).[y 0%N]
  else id.

(** Each exponent of parameter i lies between [low i] and [low i + width i]. *)
Fixpoint in_box k (low width : nat -> nat) : mpoly A k -> Prop :=
  if k is k.+1 return mpoly A k -> Prop then
    fun p : {poly mpoly A k} => forall i,
      if (low 0 <= i <= low 0 + width 0)%N
      then @in_box k (fun j => low j.+1) (fun j => width j.+1) p`_i else p`_i = 0
  else fun=> True.

Lemma at_point0 k y : @at_point k y 0 = 0.
Proof. by case: k => //= k; rewrite map_poly0 horner0. Qed.

(** A polynomial is zero if it vanishes on a product grid with more points on each axis
    than its width there. *)
Theorem grid_vanishes k low width (axis : nat -> seq A) (p : mpoly A k) :
  (forall i, (i < k)%N -> enough (low i) (width i) (axis i)) -> in_box low width p ->
  (forall y, (forall i, (i < k)%N -> y i \in axis i) -> at_point y p = 0) -> p = 0.
Proof.
elim: k low width axis p => [|k IH] low width axis p large box roots.
  exact: (roots (fun=> 0)).
apply/polyP => i; rewrite coef0; move: (box i); case: ifP => // _ inner.
apply: (IH _ _ (fun j => axis j.+1)) inner _ => [j|y on_grid]; first exact: (large j.+1).
rewrite -coef_map_id0 ?at_point0 //.
rewrite (@axis_vanishes _ _ _ (map_poly _ _) (large 0%N isT)) ?coef0 // => [j|y0 on_axis].
  by rewrite coef_map_id0 ?at_point0 //; move: (box j); case: ifP => // _ ->; rewrite at_point0.
by apply: (roots (fun j => if j is j.+1 then y j else y0)) => -[|j] //; apply: on_grid.
Qed.

End Grid.

(** Integers that agree modulo coprime numbers whose product exceeds their distance
    are equal. *)
Theorem residues_determine (moduli : seq nat) (a b : int) :
  pairwise coprime moduli -> {in moduli, forall p : nat, (a = b %[mod p])%Z} ->
  (absz (a - b)%R < \prod_(p <- moduli) p)%N -> a = b.
Proof.
move=> apart agree small; apply/eqP; rewrite -subr_eq0 -absz_eq0.
apply: contraLR small; rewrite -lt0n -leqNgt => /dvdn_leq; apply.
elim: moduli apart agree => [|p moduli IH]; first by rewrite big_nil.
case/andP => /allP to_p apart agree; rewrite big_cons Gauss_dvd.
  rewrite IH ?andbT // => [|q later]; last by apply: agree; rewrite inE later orbT.
  by move/eqP: (agree p (mem_head _ _)); rewrite eqz_mod_dvd.
rewrite big_seq; apply: (big_ind (coprime p)) to_p => [|q r]; first exact: coprimen1.
by rewrite coprimeMr => ->.
Qed.
