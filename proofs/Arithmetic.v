(** Executable ring operations, and what it means for them to implement a ring. *)

From Coq Require Import NArith ZArith.
From Bignums Require Import BigZ.
From mathcomp Require Import all_ssreflect ssralg ssrint zify ssrZ.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** The image of an integer in a ring. *)
Definition integer (A : ringType) (z : bigZ) : A := (int_of_Z (BigZ.to_Z z))%:~R.

Lemma integer_nat (A : ringType) n : integer A (BigZ.of_Z (Z.of_nat n)) = n%:R.
Proof. by rewrite /integer BigZ.spec_of_Z (Z_of_intK n). Qed.

Lemma integer_morphism (A B : ringType) (phi : {rmorphism A -> B}) z :
  phi (integer A z) = integer B z.
Proof. exact: rmorph_int. Qed.

Record operations (T : Type) := Operations {
  const : bigZ -> T;
  plus : T -> T -> T;
  minus : T -> T;
  times : T -> T -> T;
  is_zero : T -> bool;
  is_nonzero : T -> bool;
  (** A guess at a quotient. Nothing is proved or assumed about it. *)
  guess_quotient : T -> T -> T
}.

Record implements T (o : operations T) (A : comRingType) (value : T -> A) := Implements {
  constE z : value (const o z) = integer A z;
  plusE a b : value (plus o a b) = value a + value b;
  minusE a : value (minus o a) = - value a;
  timesE a b : value (times o a b) = value a * value b;
  is_zeroP a : is_zero o a -> value a = 0;
  is_nonzeroP a : is_nonzero o a -> value a != 0
}.

Definition integer_operations : operations bigZ := {|
  const := id; plus := BigZ.add; minus := BigZ.opp; times := BigZ.mul;
  is_zero a := BigZ.eqb a BigZ.zero; is_nonzero a := ~~ BigZ.eqb a BigZ.zero;
  guess_quotient := BigZ.div
|}.

Lemma integers_implemented : implements integer_operations BigZ.to_Z.
Proof.
split=> /= [z|a b|a|a b|a|a].
- by rewrite /integer -ZInstances.Z_of_intE int_of_ZK.
- exact: BigZ.spec_add.
- exact: BigZ.spec_opp.
- exact: BigZ.spec_mul.
- by rewrite BigZ.spec_eqb BigZ.spec_0 => /Z.eqb_eq.
- by rewrite BigZ.spec_eqb BigZ.spec_0.
Qed.

Section Derived.
Variables (T : Type) (o : operations T).

Definition natural n := const o (BigZ.of_Z (Z.of_nat n)).
Definition difference a b := plus o a (minus o b).
Definition signed (negative : bool) a := if negative then minus o a else a.

Fixpoint positive_power a e :=
  match e with
  | xH => a
  | xO e => let b := positive_power a e in times o b b
  | xI e => let b := positive_power a e in times o a (times o b b)
  end.
Definition binary_power a e := if e is Npos e then positive_power a e else natural 1.
Definition power a n := binary_power a (N.of_nat n).

(** A guessed quotient counts only once it has been multiplied back. *)
Definition divide a b :=
  let q := guess_quotient o a b in
  if is_zero o (difference (times o q b) a) then Some q else None.

Variables (A : comRingType) (value : T -> A).
Hypothesis ok : implements o value.

Lemma naturalE n : value (natural n) = n%:R.
Proof. by rewrite (constE ok) integer_nat. Qed.

Lemma differenceE a b : value (difference a b) = value a - value b.
Proof. by rewrite (plusE ok) (minusE ok). Qed.

Lemma signedE n a : value (signed (odd n) a) = (-1) ^+ n * value a.
Proof. by rewrite -signr_odd mulr_sign; case: odd; rewrite ?(minusE ok). Qed.

Lemma binary_powerE a e : value (binary_power a e) = value a ^+ N.to_nat e.
Proof.
case: e => [|e] /=; first exact: naturalE.
elim: e => [e IH|e IH|] //=; rewrite !(timesE ok) IH -exprD -?exprS;
  by congr (_ ^+ _); lia.
Qed.

Lemma powerE a n : value (power a n) = value a ^+ n.
Proof. by rewrite binary_powerE Nat2N.id. Qed.

Lemma divideP a b q : divide a b = Some q -> value q * value b = value a.
Proof.
rewrite /divide; case: ifP => // /(is_zeroP ok) + [<-].
by rewrite differenceE (timesE ok) => /subr0_eq.
Qed.

End Derived.
