(** The discriminant, defined without division so that it has a meaning in every ring. *)

From mathcomp Require Import all_ssreflect ssralg poly zify.
From Eliminant Require Import Determinant Sylvester Cofactors.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** The Sylvester matrix of f and f', for f of degree n + 1, with the leading
    coefficient of f taken out of the first column. *)
Definition discriminant_matrix (A : ringType) n (f : {poly A}) i j :=
  if j is 0%N then (if i == n then n.+1 else i == 0%N)%:R
  else sylvester n.+1 n f f^`() i j.

(** The discriminant of [f] as a form of degree [m]. A constant has discriminant 0. *)
Definition Disc (A : ringType) m (f : {poly A}) :=
  if m is n.+1 then (-1) ^+ 'C(m, 2) * detn (n + n).+1 (discriminant_matrix n f) else 0.

Section Laws.
Variable A : comRingType.
Implicit Type f : {poly A}.

Lemma fits_deriv n f : fits n.+1 f -> fits n f^`().
Proof.
by move/leq_sizeP => high; apply/leq_sizeP => j nj; rewrite coef_deriv high ?mul0rn.
Qed.

Lemma first_column n f i : fits n.+1 f -> (i < (n + n).+1)%N ->
  sylvester n.+1 n f f^`() i 0 = f`_n.+1 * discriminant_matrix n f i 0.
Proof.
move=> fm iN; rewrite /sylvester /sylvester_row /= mulr_natr.
case: ltngtP => ni.
- case: eqP => i0; first by apply: coef_shift; lia.
  by apply: coef_shift_high fm _; lia.
- have -> : (i == 0%N) = false by lia.
  by apply: coef_shift_high (fits_deriv fm) _; lia.
- by rewrite -coef_deriv; apply: coef_shift; lia.
Qed.

(** lc(f) Disc(f) = (-1)^(m(m-1)/2) Res(f, f'), for m = n + 1. *)
Theorem Disc_Res n f : fits n.+1 f ->
  f`_n.+1 * Disc n.+1 f = (-1) ^+ 'C(n.+1, 2) * Res n.+1 n f f^`().
Proof.
move=> fm; rewrite /Disc mulrCA -detn_scale_first_column /Res addnS; congr (_ * _).
by apply: eq_detn => i [|j] // iN _; rewrite first_column.
Qed.

Theorem Disc_morphism (B : comRingType) (phi : {rmorphism A -> B}) m f :
  phi (Disc m f) = Disc m (map_poly phi f).
Proof.
case: m => [|n]; first exact: rmorph0.
rewrite /Disc rmorphM rmorph_sign detn_morphism; congr (_ * _).
by apply: eq_detn => i [|j] _ _; rewrite /= ?rmorph_nat // sylvester_morphism deriv_map.
Qed.

Lemma Disc_scale m a f : a * Disc m (a *: f) = a * (a ^+ (m.-1).*2 * Disc m f).
Proof.
case: m => [|n]; first by rewrite !mulr0.
rewrite /Disc [RHS]mulrA -exprS [LHS]mulrCA [RHS]mulrCA -addnn; congr (_ * _).
rewrite -detn_scale_first_column -[X in a ^+ X]card_ord -prodr_const.
rewrite -(detn_scale_rows _ (fun=> a)); apply: eq_detn => i [|j] //= _ _.
by rewrite derivZ /sylvester /sylvester_row; case: ifP; rewrite -scalerAr coefZ.
Qed.

(** In any commutative ring, a double root makes the discriminant vanish. *)
Theorem Disc_double_root m f x : fits m f -> (1 < m)%N ->
  f.[x] = 0 -> f^`().[x] = 0 -> Disc m f = 0.
Proof.
case: m => [|n] // fm positive fx f'x.
pose v j := (if j is 0%N then f`_n.+1 else 1) * x ^+ (n + n.+1 - j.+1).
have last_entry : v (n + n)%N = 1.
  by rewrite /v addnS subnn mulr1; case: (n) positive.
rewrite /Disc -[detn _ _]mulr1 -[X in detn _ _ * X]last_entry detn_kernel ?mulr0 // => i iN.
rewrite -[RHS](@sylvester_at_root _ _ _ _ _ x i fm (fits_deriv fm)) // ?addnS //.
apply: eq_bigr => -[[|j] jN] _; rewrite /v addnS mulrA; congr (_ * _); last exact: mulr1.
by rewrite first_column // mulrC.
Qed.

End Laws.
