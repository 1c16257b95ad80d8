(** What an identity u f + v g = R says about the resultant, and what a common root says. *)

From mathcomp Require Import all_ssreflect ssralg poly zify.
From Eliminant Require Import Determinant Sylvester McCoy.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section AnyRing.
Variables (A : comRingType) (m n : nat) (f g : {poly A}).

(** R divides the resultant times each coefficient of u and of v. *)
Theorem cofactors_divide (u v : {poly A}) R k :
  (size u <= n)%N -> (size v <= m)%N -> u * f + v * g = R%:P ->
  (exists c, Res m n f g * u`_k = R * c) /\ (exists c, Res m n f g * v`_k = R * c).
Proof.
move=> un vm identity.
have divides i : (i < n + m)%N ->
    exists c, Res m n f g * cofactor_vector m n u v i = R * c.
  apply: (@detn_combination _ _ _ _ (fun j => (1 : {poly A})`_(n + m - j.+1))) => j _.
  by rewrite sylvester_combination // identity -coefCM mulr1.
split.
  case: (ltnP k n) => kn; last by exists 0; rewrite (leq_sizeP _ _ un) ?mulr0.
  have -> : u`_k = cofactor_vector m n u v (n - k.+1).
    by rewrite /cofactor_vector ifT; [congr (_`_ _)|]; lia.
  by apply: divides; lia.
case: (ltnP k m) => km; last by exists 0; rewrite (leq_sizeP _ _ vm) ?mulr0.
have -> : v`_k = cofactor_vector m n u v (n + m - k.+1).
  by rewrite /cofactor_vector ifF; [congr (_`_ _)|]; lia.
by apply: divides; lia.
Qed.

(** Euler's criterion in any ring: a syzygy that no constant annihilates makes the
    resultant vanish. *)
Theorem faithful_syzygy_vanishes (u v : {poly A}) :
  (size u <= n)%N -> (size v <= m)%N -> u * f + v * g = 0 ->
  faithful (coefficients (fun p => p = u \/ p = v)) -> Res m n f g = 0.
Proof.
move=> un vm identity; apply=> _ [p [k [which ->]]]; rewrite mulrC.
have [[c uc] [d vd]] := cofactors_divide k un vm identity.
by case: which => ->; rewrite ?uc ?vd mul0r.
Qed.

Lemma sylvester_at_root x i : fits m f -> fits n g -> f.[x] = 0 -> g.[x] = 0 ->
  (i < n + m)%N -> \sum_(j < n + m) sylvester m n f g i j * x ^+ (n + m - j.+1) = 0.
Proof.
move=> fm gn fx gx iN; transitivity (sylvester_row m n f g i).[x]; last first.
  by rewrite /sylvester_row; case: ifP; rewrite hornerM ?fx ?gx mulr0.
rewrite -[sylvester_row _ _ _ _ _](@falling_sum _ (n + m)).
  by rewrite horner_sum; apply: eq_bigr => j _; rewrite hornerZ hornerXn.
apply/leq_sizeP => j Nj; rewrite /sylvester_row; case: ifP => ni.
  by apply: coef_shift_high fm _; lia.
by apply: coef_shift_high gn _; lia.
Qed.

(** In any commutative ring, a common root makes the resultant vanish. *)
Theorem Res_common_root x : fits m f -> fits n g -> (0 < m + n)%N ->
  f.[x] = 0 -> g.[x] = 0 -> Res m n f g = 0.
Proof.
move=> fm gn positive fx gx; have last_column : ((n + m).-1 < n + m)%N by lia.
have := @detn_kernel _ _ _ (fun j => x ^+ (n + m - j.+1)) _
  (fun i => @sylvester_at_root x i fm gn fx gx) last_column.
by rewrite (ltn_predK last_column) subnn mulr1.
Qed.

End AnyRing.

(** If R = D c divides rho h for each h in a set, and c is a combination of that set,
    then D divides rho. Over Z, c is the gcd of R and some coefficients of u. *)
Theorem known_divisor (A : comRingType) (rho D c : A) (terms : seq (A * A)) :
  GRing.lreg c -> \sum_(t <- terms) t.1 * t.2 = c ->
  {in terms, forall t, exists k, rho * t.2 = c * D * k} -> exists k, rho = D * k.
Proof.
move=> regular total each; suff [k] : exists k, rho * c = c * D * k.
  by rewrite mulrC -mulrA => /regular; exists k.
rewrite -{1}total mulr_sumr big_seq; elim/big_ind: _ => [|_ _ [a ->] [b ->]|t /each[k hk]].
- by exists 0; rewrite mulr0.
- by exists (a + b); rewrite mulrDr.
- by exists (t.1 * k); rewrite mulrCA hk mulrCA.
Qed.

(** Euler's criterion: over a domain, a nonzero syzygy makes the resultant vanish. *)
Theorem syzygy_vanishes (A : idomainType) m n (f g u v : {poly A}) :
  (size u <= n)%N -> (size v <= m)%N -> u * f + v * g = 0 ->
  (u != 0) || (v != 0) -> Res m n f g = 0.
Proof.
move=> un vm identity; have divides k := cofactors_divide k un vm identity.
rewrite -!lead_coef_eq0 => /orP[] /mulIf; apply; rewrite mul0r.
  by have [[c ->] _] := divides (size u).-1; rewrite mul0r.
by have [_ [c ->]] := divides (size v).-1; rewrite mul0r.
Qed.
