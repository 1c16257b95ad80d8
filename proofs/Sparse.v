(** Polynomials in one variable as lists of terms with falling exponents. The order
    matters to speed only: every lemma here holds for any list. *)

From Coq Require Import NArith ZArith.
From mathcomp Require Import all_ssreflect ssralg poly zify.
From Eliminant Require Import Arithmetic Sylvester.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition sparse (T : Type) := seq (N * T).

Section Sparse.
Variables (T : Type) (o : operations T).
Implicit Types p q : sparse T.

Definition push i a p : sparse T := if is_zero o a then p else (i, a) :: p.
Definition constant a := push N0 a [::].
Definition indeterminate : sparse T := [:: (Npos xH, natural o 1)].

Fixpoint merge p : sparse T -> sparse T :=
  if p is (i, a) :: p' then
    fix into_p q :=
      if q is (j, b) :: q' then
        match N.compare i j with
        | Gt => (i, a) :: merge p' q
        | Lt => (j, b) :: into_p q'
        | Eq => push i (plus o a b) (merge p' q')
        end
      else p
  else id.

Definition negate p : sparse T := [seq (t.1, minus o t.2) | t <- p].
Definition times_term i a p : sparse T := [seq (N.add i t.1, times o a t.2) | t <- p].

Fixpoint product p q :=
  if p is (i, a) :: p' then merge (times_term i a q) (product p' q) else [::].

Definition below n p := all (fun t => N.ltb t.1 n) p.
Definition at_most n p := below (N.of_nat n.+1) p.
Definition degree p := if p is (i, _) :: _ then N.to_nat i else 0%N.

Fixpoint coefficient p n :=
  if p is (i, a) :: p' then
    if N.eqb i n then plus o a (coefficient p' n) else coefficient p' n
  else natural o 0.

Fixpoint derivative p : sparse T :=
  if p is (i, a) :: p' then
    push (N.pred i) (times o a (natural o (N.to_nat i))) (derivative p')
  else [::].

(** Up to 2^depth steps of long division by b x^j + q. *)
Fixpoint long_division depth j b q (state : sparse T * sparse T) :=
  if state is (found, (i, a) :: p) then
    if N.ltb i j then state
    else if depth is d.+1 then long_division d j b q (long_division d j b q state)
    else let c := guess_quotient o a b in
      (push (N.sub i j) c found, merge p (times_term (N.sub i j) (minus o c) q))
  else state.

Definition quotient p q : sparse T :=
  if (p, q) is ((i, _) :: _, (j, b) :: q') then
    rev (long_division (N.size_nat (N.sub i j)) j b q' ([::], p)).1
  else [::].

Definition sparse_operations : operations (sparse T) := {|
  const z := constant (const o z); plus := merge; minus := negate; times := product;
  is_zero p := if p is [::] then true else false;
  is_nonzero p := if p is (i, a) :: p' then is_nonzero o a && below i p' else false;
  guess_quotient := quotient
|}.

Variables (A : comRingType) (value : T -> A).
Hypothesis ok : implements o value.

Fixpoint denote p : {poly A} :=
  if p is (i, a) :: p' then value a *: 'X^(N.to_nat i) + denote p' else 0.

Lemma pushE i a p : denote (push i a p) = value a *: 'X^(N.to_nat i) + denote p.
Proof. by rewrite /push; case: ifP => // /(is_zeroP ok) ->; rewrite scale0r add0r. Qed.

Lemma constantE a : denote (constant a) = (value a)%:P.
Proof. by rewrite pushE addr0 alg_polyC. Qed.

Lemma indeterminateE : denote indeterminate = 'X.
Proof. by rewrite /denote /indeterminate (naturalE ok) scale1r addr0. Qed.

Lemma mergeE p q : denote (merge p q) = denote p + denote q.
Proof.
elim: p q => [|[i a] p IHp] q; first by rewrite add0r.
elim: q => [|[j b] q /= IHq]; first by rewrite addr0.
case: N.compare_spec => [<-|_|_] /=.
- by rewrite pushE IHp (plusE ok) scalerDl addrACA.
- by rewrite IHq addrCA.
- by rewrite IHp addrA.
Qed.

Lemma times_termE i a p :
  denote (times_term i a p) = value a *: 'X^(N.to_nat i) * denote p.
Proof.
elim: p => [|[j b] p /= ->]; first by rewrite mulr0.
rewrite mulrDr; congr (_ + _).
by rewrite -scalerAl -scalerAr scalerA -exprD (timesE ok) N2Nat.inj_add.
Qed.

Lemma belowP n p j : below n p -> (N.to_nat n <= j)%N -> (denote p)`_j = 0.
Proof.
move=> + nj; elim: p => [|[i a] p IH] /=; first by rewrite coef0.
case/andP => small /IH; rewrite coefD coefZ coefXn => ->.
have -> : (j == N.to_nat i) = false by lia.
by rewrite mulr0 addr0.
Qed.

Lemma at_mostP n p : at_most n p -> fits n (denote p).
Proof. by move=> small; apply/leq_sizeP => j nj; apply: belowP small _; lia. Qed.

Lemma coefficientE p n : value (coefficient p (N.of_nat n)) = (denote p)`_n.
Proof.
elim: p => [|[i a] p IH] /=; first by rewrite coef0 (naturalE ok).
rewrite coefD coefZ coefXn; have -> : (n == N.to_nat i) = N.eqb i (N.of_nat n) by lia.
by case: ifP; rewrite ?(plusE ok) IH ?mulr1 // mulr0 add0r.
Qed.

Lemma derivativeE p : denote (derivative p) = (denote p)^`().
Proof.
elim: p => [|[i a] p IH] /=; first by rewrite deriv0.
rewrite pushE IH derivD derivZ derivXn (timesE ok) (naturalE ok).
by rewrite -scalerA scaler_nat N2Nat.inj_pred.
Qed.

Lemma sparse_implemented : implements sparse_operations denote.
Proof.
split=> /= [z||p|p q|[]//|[|[i a] p]//].
- by rewrite constantE (constE ok) integer_morphism.
- exact: mergeE.
- elim: p => [|[i a] p /= ->]; first by rewrite oppr0.
  by rewrite (minusE ok) scaleNr opprD.
- elim: p => [|[i a] p /= IH]; first by rewrite mul0r.
  by rewrite mergeE times_termE IH mulrDl.
- case/andP => /(is_nonzeroP ok) + small; apply: contra_neq => /polyP/(_ (N.to_nat i)).
  by rewrite /= coefD (belowP small) // coefZ coefXn eqxx mulr1 addr0 coef0.
Qed.

End Sparse.
