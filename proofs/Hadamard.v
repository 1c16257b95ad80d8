(** Hadamard's bound, by one step of Gram and Schmidt at a time. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint rat matrix.
From Eliminant Require Import Determinant.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Gram.
Variables (K : realFieldType) (width : nat).
Implicit Types (u v w : nat -> K) (F : nat -> nat -> K).

Definition dot u v := \sum_(k < width) u k * v k.

Lemma dotC u v : dot u v = dot v u.
Proof. by apply: eq_bigr => k _; rewrite mulrC. Qed.

Lemma dot_ge0 u : 0 <= dot u u.
Proof. by apply: sumr_ge0 => k _; apply: sqr_ge0. Qed.

Lemma dot_linear u c v w : dot (fun k => u k - c * v k) w = dot u w - c * dot v w.
Proof. by rewrite mulr_sumr -sumrB; apply: eq_bigr => k _; rewrite mulrBl mulrA. Qed.

Lemma dot_projection u v : dot u v / dot v v * dot v v = dot u v.
Proof.
have [v0|/divfK//] := eqVneq (dot v v) 0; rewrite v0 mulr0; apply/esym/big1 => k _.
have /eqP : v k ^+ 2 = 0 by apply: (psumr_eq0P _ v0) => // i _; apply: sqr_ge0.
by rewrite sqrf_eq0 => /eqP ->; rewrite mulr0.
Qed.

Lemma gram_bound N F :
  detn N (fun i j => dot (F i) (F j)) <= \prod_(i < N) dot (F i) (F i).
Proof.
elim: N F => [|N IH] F; first by rewrite /detn det_mx00 big_ord0.
pose c i := dot (F i.+1) (F 0%N) / dot (F 0%N) (F 0%N).
pose G i k := F i.+1 k - c i * F 0%N k.
have orthogonal i : dot (G i) (F 0%N) = 0 by rewrite dot_linear dot_projection subrr.
have projected i j : dot (G i) (G j) = dot (G i) (F j.+1).
  by rewrite dotC dot_linear !(dotC _ (G i)) orthogonal mulr0 subr0.
pose H i j := dot (if i is i.+1 then G i else F 0%N) (F j).
have -> : detn N.+1 (fun i j => dot (F i) (F j)) = detn N.+1 H.
  pose row_step i k := if (i, k) is (i.+1, 0%N) then - c i else 0.
  rewrite -(@detn_add_rows _ _ row_step); last by case=> [|i] [|k].
  apply: eq_detn => i j _ _; rewrite big_ord_recl big1 => [|k _].
    by case: i => [|i]; rewrite /H /row_step /= ?mul0r !addr0 // dot_linear mulNr.
  by case: i => [|i]; rewrite mul0r.
rewrite detn_first_column => [|i _]; last exact: orthogonal.
rewrite big_ord_recl; apply: ler_wpmul2l; first exact: dot_ge0.
rewrite (@eq_detn _ _ _ (fun i j => dot (G i) (G j))) => [|i j _ _]; last by rewrite projected.
apply: le_trans (IH G) _; apply: ler_prod => i _.
rewrite dot_ge0 projected dot_linear lift0 /= ger_addl oppr_le0 (dotC (F 0%N)).
by rewrite /c mulrAC divr_ge0 ?dot_ge0 //; apply: sqr_ge0.
Qed.

End Gram.

(** The square of an integer determinant is at most the product of the squared
    lengths of its rows. *)
Theorem hadamard N (F : nat -> nat -> int) :
  detn N F ^+ 2 <= \prod_(i < N) \sum_(j < N) F i j ^+ 2.
Proof.
pose Q i j : rat := (F i j)%:~R.
rewrite -(ler_int [numDomainType of rat]) rmorphX detn_morphism rmorph_prod -/Q.
rewrite (eq_bigr (fun i : 'I_N => dot N (Q i) (Q i))) => [|i _]; last first.
  by rewrite rmorph_sum; apply: eq_bigr => j _; rewrite rmorphM.
suff -> : detn N Q ^+ 2 = detn N (fun i j => dot N (Q i) (Q j)) by apply: gram_bound.
rewrite expr2 {2}detn_transpose -det_mulmx; congr (\det _).
by apply/matrixP => i j; rewrite !mxE; apply: eq_bigr => k _; rewrite !mxE.
Qed.
