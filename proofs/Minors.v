(** The resultant by Laplace's expansion, with equal minors collected. It never divides,
    so it beats the chain when the degrees are low and the parameters many. *)

From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect ssralg poly matrix.
From Eliminant Require Import Determinant Sylvester Arithmetic Sparse.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Fixpoint without j (columns : seq nat) :=
  if columns is c :: rest then (if j is j.+1 then c :: without j rest else rest) else [::].

Lemma size_without j s : (j < size s)%N -> size (without j s) = (size s).-1.
Proof. by elim: s j => [|c s IH] [|j] //= js; rewrite IH //; case: (s) js. Qed.

Lemma nth_without j s k : nth 0%N (without j s) k = nth 0%N s (bump j k).
Proof. by elim: s j k => [|c s IH] [|j] [|k] //=; rewrite ?nth_nil // bumpS IH. Qed.

Section Expansion.
Variables (T : Type) (o : operations T) (entry : nat -> nat -> T).

(** A sum of multiples of minors of the last rows, each named by its columns. *)
Definition combination := seq (seq nat * T).

Fixpoint collect columns a (sum : combination) : combination :=
  if sum is (other, b) :: rest then
    if columns == other then (other, plus o a b) :: rest
    else (other, b) :: collect columns a rest
  else [:: (columns, a)].

Definition expand_minor i (term : seq nat * T) sum :=
  let: (columns, a) := term in
  let add j sum :=
    let e := entry i (nth 0%N columns j) in
    if is_zero o e then sum
    else collect (without j columns) (times o (signed o (odd j) e) a) sum in
  if columns is [::] then collect columns a sum else foldr add sum (iota 0 (size columns)).

Fixpoint expand rows i (sum : combination) :=
  if rows is rows.+1 then expand rows i.+1 (foldr (expand_minor i) [::] sum) else
  match sum with [::] => Some (natural o 0) | [:: ([::], a)] => Some a | _ => None end.

Definition determinant size := expand size 0 [:: (iota 0 size, natural o 1)].

Variables (A : comRingType) (value : T -> A).
Hypothesis ok : implements o value.

Definition minor i columns :=
  detn (size columns) (fun r c => value (entry (i + r) (nth 0%N columns c))).
Definition total i (sum : combination) := \sum_(t <- sum) value t.2 * minor i t.1.

Lemma laplace i columns : (0 < size columns)%N -> minor i columns =
  \sum_(0 <= j < size columns)
    (-1) ^+ j * value (entry i (nth 0%N columns j)) * minor i.+1 (without j columns).
Proof.
rewrite /minor big_mkord; case E: (size columns) => [|N] // _.
rewrite {1}/detn (expand_det_row _ ord0); apply: eq_bigr => j _.
rewrite size_without E // mxE addn0 /cofactor mulrCA mulrA; congr (_ * \det _).
by apply/matrixP => r c; rewrite !mxE lift0 addSnnS nth_without.
Qed.

Lemma collectE i columns a sum :
  total i (collect columns a sum) = value a * minor i columns + total i sum.
Proof.
rewrite /total; elim: sum => [|[other b] sum IH] /=; first by rewrite big_cons.
case: eqP => [->|_]; rewrite !big_cons /=; last by rewrite IH addrCA.
by rewrite (plusE ok) mulrDl addrA.
Qed.

Lemma expand_minorE i t sum :
  total i.+1 (expand_minor i t sum) = value t.2 * minor i t.1 + total i.+1 sum.
Proof.
case: t => columns a; rewrite /expand_minor; case E: {1}columns => [|c rest].
  by rewrite collectE E /minor /detn !det_mx00.
rewrite laplace; last by rewrite E.
rewrite /index_iota subn0 /=; elim: iota => [|j js IH] /=; first by rewrite big_nil mulr0 add0r.
rewrite big_cons mulrDr -addrA -IH; case: ifP => [/(is_zeroP ok) ->|_].
  by rewrite mulr0 mul0r mulr0 add0r.
by rewrite collectE (timesE ok) (signedE ok) [in RHS]mulrCA [in RHS]mulrA.
Qed.

Lemma expandP rows i sum a : expand rows i sum = Some a -> total i sum = value a.
Proof.
elim: rows i sum => [|rows IH] i sum /=.
  case: sum => [|[[|//] b] []] // /Some_inj <-; first by rewrite (naturalE ok) /total big_nil.
  by rewrite /total big_seq1 /minor /detn det_mx00 mulr1.
move/IH <-; elim: sum => [|t sum next] /=; first by rewrite /total !big_nil.
by rewrite expand_minorE -next /total big_cons.
Qed.

Theorem determinantP N a :
  determinant N = Some a -> detn N (fun i j => value (entry i j)) = value a.
Proof.
move/expandP <-; rewrite /total big_seq1 (naturalE ok) mul1r /minor size_iota.
by apply: eq_detn => i j _ jN; rewrite nth_iota.
Qed.

End Expansion.

Definition sylvester_entry T (o : operations T) m n (f g : sparse T) i j :=
  let: (shift, p) := if (i < n)%N then ((n - i.+1)%N, f) else ((n + m - i.+1)%N, g) in
  let column := (n + m - j.+1)%N in
  if (column < shift)%N then natural o 0 else coefficient o p (N.of_nat (column - shift)).

Definition minors_resultant T (o : operations T) m n f g :=
  determinant o (sylvester_entry o m n f g) (n + m).

Theorem minors_resultantP T (o : operations T) (A : comRingType) (value : T -> A) m n f g r :
  implements o value -> minors_resultant o m n f g = Some r ->
  Res m n (denote value f) (denote value g) = value r.
Proof.
move=> ok /(determinantP ok) <-; apply: eq_detn => i j _ _.
rewrite /sylvester /sylvester_row /sylvester_entry.
by case: ifP => _; rewrite coefXnM; case: ifP; rewrite ?(naturalE ok) ?(coefficientE ok).
Qed.
