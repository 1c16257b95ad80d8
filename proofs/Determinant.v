(** Determinants of matrices given as functions of two natural numbers, so that
    sizes can be rewritten without casts. *)

From mathcomp Require Import all_ssreflect ssralg matrix perm zify.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition detn (A : ringType) N (F : nat -> nat -> A) :=
  \det (\matrix_(i < N, j < N) F i j).

Section Laws.
Variable A : comRingType.
Implicit Types F G : nat -> nat -> A.

Lemma eq_detn N F G :
  (forall i j, i < N -> j < N -> F i j = G i j)%N -> detn N F = detn N G.
Proof. by move=> FG; congr (\det _); apply/matrixP => i j; rewrite !mxE FG. Qed.

Lemma detn_transpose N F : detn N F = detn N (fun i j => F j i).
Proof.
by rewrite /detn -det_tr; congr (\det _); apply/matrixP => i j; rewrite !mxE.
Qed.

Lemma detn_scale_rows N c F :
  detn N (fun i j => c i * F i j) = \prod_(i < N) c i * detn N F.
Proof.
have -> : \prod_(i < N) c i = \det (diag_mx (\row_(i < N) c i)).
  by rewrite det_diag; apply: eq_bigr => i _; rewrite mxE.
rewrite -det_mulmx mul_diag_mx; congr (\det _).
by apply/matrixP => i j; rewrite !mxE.
Qed.

Lemma detn_scale_first_column N c F :
  detn N.+1 (fun i j => if j is 0%N then c * F i j else F i j) = c * detn N.+1 F.
Proof.
pose d j := if j is 0%N then c else 1.
have {2}-> : c = \prod_(j < N.+1) d j by rewrite big_ord_recl big1 ?mulr1.
rewrite detn_transpose (detn_transpose _ F) -detn_scale_rows.
by apply: eq_detn => -[|i] j _ _; rewrite /= ?mul1r.
Qed.

(** Adding multiples of earlier rows changes nothing. *)
Lemma detn_add_rows N (c : nat -> nat -> A) F :
  (forall i k, (i <= k)%N -> c i k = 0) ->
  detn N (fun i j => F i j + \sum_(k < N) c i k * F k j) = detn N F.
Proof.
move=> lower; pose L : 'M_N := 1%:M + \matrix_(i, k) c i k.
have detL : \det L = 1.
  rewrite det_trig; first by apply: big1 => i _; rewrite !mxE eqxx lower ?addr0.
  apply/is_trig_mxP => i k ik.
  by rewrite !mxE -val_eqE /= ltn_eqF // lower ?addr0 // ltnW.
rewrite -[RHS]mul1r -detL -det_mulmx mulmxDl mul1mx; congr (\det _).
apply/matrixP => i j; rewrite !mxE; congr (_ + _).
by apply: eq_bigr => k _; rewrite !mxE.
Qed.

Lemma detn_single_entry N k F : (k <= N)%N ->
  (forall i, (i <= N)%N -> i != k -> F i 0%N = 0) ->
  detn N.+1 F = (-1) ^+ k * F k 0%N * detn N (fun i j => F (bump k i) j.+1).
Proof.
rewrite -ltnS => kN zeros.
rewrite /detn (expand_det_col _ ord0) (bigD1 (Ordinal kN)) // big1 => [|i ik].
  rewrite /= addr0 mxE /cofactor addn0 mulrCA mulrA; congr (_ * \det _).
  by apply/matrixP => i j; rewrite !mxE.
by rewrite mxE zeros ?mul0r // -ltnS.
Qed.

Lemma detn_first_column N F :
  (forall i, (i < N)%N -> F i.+1 0%N = 0) ->
  detn N.+1 F = F 0%N 0%N * detn N (fun i j => F i.+1 j.+1).
Proof. by move=> zeros; rewrite (@detn_single_entry _ 0) ?mul1r // => -[|i] // /zeros. Qed.

Lemma detn_rotate1 N F :
  detn N.+1 (fun i => F (i.+1 %% N.+1)%N) = (-1) ^+ N * detn N.+1 F.
Proof.
rewrite /detn (expand_det_row _ ord_max) (expand_det_row _ ord0) mulr_sumr.
apply: eq_bigr => j _; rewrite !mxE /= modnn [RHS]mulrCA /cofactor.
rewrite [in RHS](mulrA (_ ^+ N)) -exprD; congr (_ * (_ * \det _)).
by apply/matrixP => i k; rewrite !mxE lift_max lift0 modn_small // ltnS.
Qed.

Lemma detn_rotate N k F :
  detn N (fun i => F ((i + k) %% N)%N) = (-1) ^+ (N.-1 * k) * detn N F.
Proof.
case: N => [|N]; first by rewrite /detn !det_mx00 mulr1.
elim: k => [|k IH].
  by rewrite muln0 mul1r; apply: eq_detn => i j iN _; rewrite addn0 modn_small.
rewrite mulnS exprD -mulrA -IH -detn_rotate1.
by apply: eq_detn => i j _ _; rewrite modnDml addSnnS.
Qed.

Lemma detn_reverse N F :
  detn N (fun i j => F (N - i.+1)%N (N - j.+1)%N) = detn N F.
Proof.
pose s := perm (@rev_ord_inj N).
transitivity (\det (row_perm s (col_perm s (\matrix_(i < N, j < N) F i j)))).
  by congr (\det _); apply/matrixP => i j; rewrite !mxE !permE.
by rewrite row_permE col_permE !det_mulmx !det_perm odd_permV mulrCA -signr_addb addbb mulr1.
Qed.

(** A vector that the matrix annihilates is annihilated by the determinant. *)
Lemma detn_kernel N F (v : nat -> A) k :
  (forall i, (i < N)%N -> \sum_(j < N) F i j * v j = 0) ->
  (k < N)%N -> detn N F * v k = 0.
Proof.
move=> Fv kN; pose M := \matrix_(i < N, j < N) F i j.
have : M *m \col_j v j = 0.
  apply/colP => i; rewrite !mxE -[RHS](Fv i) //.
  by apply: eq_bigr => j _; rewrite !mxE.
move/(congr1 (mulmx (\adj M))); rewrite mulmxA mul_adj_mx mul_scalar_mx mulmx0.
by move/colP/(_ (Ordinal kN)); rewrite !mxE.
Qed.

(** If [r] divides a combination [w] of the rows, it divides [det * w]. *)
Lemma detn_combination N F (w z : nat -> A) r k :
  (forall j, (j < N)%N -> \sum_(i < N) w i * F i j = r * z j) ->
  (k < N)%N -> exists c, detn N F * w k = r * c.
Proof.
move=> wF kN; pose M := \matrix_(i < N, j < N) F i j.
have : \row_i w i *m M = r *: \row_j z j.
  apply/rowP => j; rewrite !mxE -wF //.
  by apply: eq_bigr => i _; rewrite !mxE.
move/(congr1 (mulmx^~ (\adj M))); rewrite -mulmxA mul_mx_adj mul_mx_scalar.
rewrite -scalemxAl => /rowP/(_ (Ordinal kN)); rewrite 3!mxE => ->.
by eexists.
Qed.

Lemma detn_morphism (B : comRingType) (phi : {rmorphism A -> B}) N F :
  phi (detn N F) = detn N (fun i j => phi (F i j)).
Proof.
by rewrite -det_map_mx; congr (\det _); apply/matrixP => i j; rewrite !mxE.
Qed.

End Laws.
