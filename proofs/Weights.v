(** Riquier's argument: row and column weights bound the weight of a determinant. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint poly matrix perm.
From Eliminant Require Import Determinant Sylvester Multivariate.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** [bounded d a] behaves like "every term of a has weight at most d". *)
Record weighting (A : ringType) (bounded : int -> A -> Prop) := Weighting {
  bounded0 d : bounded d 0;
  bounded1 : bounded 0 1;
  boundedN d a : bounded d a -> bounded d (- a);
  boundedD d a b : bounded d a -> bounded d b -> bounded d (a + b);
  boundedM d e a b : bounded d a -> bounded e b -> bounded (d + e) (a * b)
}.

Lemma detn_bounded (A : ringType) (bounded : int -> A -> Prop) N F (r c : nat -> int) :
  weighting bounded ->
  (forall i j, (i < N)%N -> (j < N)%N -> bounded (r i + c j) (F i j)) ->
  bounded (\sum_(i < N) r i + \sum_(j < N) c j) (detn N F).
Proof.
case=> b0 b1 bN bD bM entries; apply: (big_ind _ (b0 _) (bD _)) => s _.
rewrite [X in _ + X](reindex_inj (@perm_inj _ s)) -big_split /= mulr_sign.
suff term : bounded (\sum_(i < N) (r i + c (s i)))
                    (\prod_i (\matrix_(i < N, j < N) F i j) i (s i)).
  by case: ifP => _ //; apply: bN.
apply: (big_ind2 bounded b1) => [d a e b|i _]; first exact: bM.
by rewrite mxE; apply: entries.
Qed.

(** Every term of a polynomial has weight at most [d], when parameter i has weight [w i].
    Weights may be negative, so negating them bounds the lowest weight. *)
Fixpoint weight_at_most (A : idomainType) k (w : nat -> int) (d : int) : mpoly A k -> Prop :=
  if k is k.+1 return mpoly A k -> Prop then
    fun p : {poly mpoly A k} =>
      forall i : nat, @weight_at_most A k (fun j => w j.+1) (d - w 0%N * i) p`_i
  else fun a => a = 0 \/ 0 <= d.

Lemma weight_is_weighting A k w : weighting (@weight_at_most A k w).
Proof.
elim: k w => [|k IH] w.
  split=> /= [d||d a|d a b|d e a b]; [by left|by right| | |].
  - by case=> [->|]; [left; rewrite oppr0|right].
  - by case=> [->|]; [rewrite add0r|right].
  - case=> [-> _|d0]; first by left; rewrite mul0r.
    by case=> [->|e0]; [left; rewrite mulr0|right; apply: Num.Theory.addr_ge0].
have [b0 b1 bN bD bM] := IH (fun j => w j.+1).
split=> /= [d i|[|i]|d a da i|d a b da db i|d e a b da eb i].
- by rewrite coef0.
- by rewrite coef1 mulr0.
- by rewrite coef1; apply: b0.
- by rewrite coefN; apply: bN.
- by rewrite coefD; apply: bD.
rewrite coefM; apply: (big_ind _ (b0 _) (bD _)) => -[j ji] _ /=.
have -> : d + e - w 0%N * i = (d - w 0%N * j) + (e - w 0%N * (i - j)%N).
  by rewrite addrACA -opprD -mulrDr -PoszD subnKC.
exact: bM.
Qed.

(** If each entry of Sylvester's matrix is zero or has weight at most r_i + c_j,
    the resultant has weight at most the sum of all r_i and c_j. *)
Theorem Res_weight A k w m n (f g : {poly mpoly A k}) (r c : nat -> int) :
  (forall i j, (i < n + m)%N -> (j < n + m)%N ->
     weight_at_most w (r i + c j) (sylvester m n f g i j)) ->
  weight_at_most w (\sum_(i < n + m) r i + \sum_(j < n + m) c j) (Res m n f g).
Proof. exact: detn_bounded (weight_is_weighting _ _ _). Qed.
