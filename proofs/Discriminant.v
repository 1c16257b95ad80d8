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

(** A root at infinity multiplies the discriminant by the square of the next coefficient.
    So a second root at infinity makes it vanish. *)
Theorem Disc_drop n f : fits n.+1 f -> Disc n.+2 f = f`_n.+1 ^+ 2 * Disc n.+1 f.
Proof.
move=> fm; have f'n := fits_deriv fm.
rewrite expr2 -mulrA Disc_Res // /Disc binS bin1 exprD -mulrA [RHS]mulrCA; congr (_ * _).
(* Clear the first column below its top. Then the second has one entry too. *)
pose c i k : A := if (i == n.+1) && (k == 0%N) then - n.+2%:R else 0.
pose M := discriminant_matrix n.+1 f.
rewrite -(@detn_add_rows _ _ c) => [|i k ik]; last by rewrite /c ifF //; lia.
rewrite (@eq_detn _ _ _ (fun i j => M i j + c i 0%N * M 0%N j)) => [|i j _ _]; last first.
  by rewrite big_ord_recl big1 ?addr0 // => k _; rewrite /c andbF mul0r.
rewrite detn_first_column => [|i _]; last first.
  by rewrite /c /= andbT mulr1; case: ifP; rewrite ?subrr ?addr0.
rewrite [M _ _]/= [c _ _]/= mul0r addr0 mul1r addSn (@detn_single_entry _ _ n) ?leq_addr //.
  rewrite /Res mulrA; congr (_ * _).
    rewrite /c /M /= eqxx /sylvester /sylvester_row ltnn /= (@coef_shift _ _ n); last by lia.
    rewrite (@coef_shift _ _ n.+1); last by lia.
    rewrite coef_deriv mulNr mulr_natl [X in _ - X]mulrSr opprD addNKr.
    by rewrite mulrN exprS mulN1r mulrNN signrMK.
  apply: eq_detn => i j iN jN; rewrite /c /M ifF ?mul0r ?addr0; last by rewrite /bump; lia.
  rewrite /= /sylvester /sylvester_row /bump; case: (ltnP i n) => ni.
    by rewrite ifT; [congr (('X^_ * _)`_ _)|]; lia.
  by rewrite ifF; [congr (('X^_ * _)`_ _)|]; lia.
move=> i iN other; rewrite /c /M ifF ?mul0r ?addr0; last by lia.
rewrite /= /sylvester /sylvester_row; case: ifP => ni.
  by apply: coef_shift_high fm _; lia.
by apply: coef_shift_high f'n _; lia.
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
