(** The language of exported theorems. This file, with the definitions of [integer],
    [Res] and [Disc], is all that a reader needs in order to know what one says. *)

From Coq Require Import ZArith.
From Bignums Require Import BigZ.
From mathcomp Require Import all_ssreflect ssralg poly.
From Eliminant Require Import Arithmetic.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Declare Scope expr_scope.

(** Polynomial expressions over Z in the unknown and in parameters counted from 0. *)
Inductive expr :=
  | Number of BigZ.t_
  | Unknown
  | Param of nat
  | Sum of expr & expr
  | Product of expr & expr
  | Opposite of expr
  | Power of expr & N.

Coercion Number : BigZ.t_ >-> expr.
Arguments Power _ _%num.

Notation "a + b" := (Sum a b) : expr_scope.
Notation "a - b" := (Sum a (Opposite b)) : expr_scope.
Notation "a * b" := (Product a b) : expr_scope.
Notation "- a" := (Opposite a) : expr_scope.
Notation "a ^ n" := (Power a n) : expr_scope.

(** The value of [e] when the unknown is [x] and the parameters are [ys]. *)
Fixpoint eval (A : ringType) (x : A) (ys : seq A) e : A :=
  match e with
  | Number z => integer A z
  | Unknown => x
  | Param i => ys`_i
  | Sum a b => eval x ys a + eval x ys b
  | Product a b => eval x ys a * eval x ys b
  | Opposite a => - eval x ys a
  | Power a n => eval x ys a ^+ N.to_nat n
  end.

(** The value of an expression in the parameters alone. *)
Definition value (A : ringType) (ys : seq A) e := eval 0 ys e.

(** An expression as a polynomial in the unknown. *)
Definition polynomial (A : ringType) (ys : seq A) e : {poly A} := eval 'X (map polyC ys) e.

Lemma eval_morphism (A B : ringType) (phi : {rmorphism A -> B}) x ys e :
  phi (eval x ys e) = eval (phi x) (map phi ys) e.
Proof.
elim: e => //= [z|i|a <- b <-|a <- b <-|a <-|a <- n].
- exact: integer_morphism.
- by elim: ys i => [|y ys IH] [|i] //=; rewrite rmorph0.
- exact: rmorphD.
- exact: rmorphM.
- exact: rmorphN.
- exact: rmorphX.
Qed.

Lemma value_morphism (A B : ringType) (phi : {rmorphism A -> B}) ys e :
  phi (value ys e) = value (map phi ys) e.
Proof. by rewrite eval_morphism rmorph0. Qed.

Lemma polynomial_morphism (A B : ringType) (phi : {rmorphism A -> B}) ys e :
  map_poly phi (polynomial ys e) = polynomial (map phi ys) e.
Proof.
rewrite eval_morphism /= map_polyX /polynomial -!map_comp; congr (eval _ _ _).
by apply: eq_map => y; apply: map_polyC.
Qed.

Lemma polynomial_at (A : comRingType) (x : A) ys e : (polynomial ys e).[x] = eval x ys e.
Proof.
rewrite -horner_evalE eval_morphism /= horner_evalE hornerX; congr (eval _ _ _).
by apply: mapK => y; apply: hornerC.
Qed.
