(** Euclid's algorithm on one specialisation bounds the width of every common factor. *)

From mathcomp Require Import all_ssreflect ssralg poly polydiv.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section CommonFactor.
Variable A : idomainType.
Implicit Types d p R h : {poly A}.

Definition divides d p := exists e, p = e * d.

Lemma divides_without_power d a p : d`_0 != 0 -> divides d ('X^a * p) -> divides d p.
Proof.
move=> d0; elim: a => [|a IH]; first by rewrite mul1r.
case=> e ped; have /factor_theorem[e'] : root e 0.
  have /eqP := congr1 (horner^~ 0) ped.
  by rewrite !hornerM hornerXn expr0n mul0r eq_sym mulf_eq0 (horner_coef0 d) (negPf d0) orbF.
rewrite subr0 => ee'; apply: IH; exists e'; apply: (mulfI (monic_neq0 (monicX _))).
by rewrite mulrA -exprS ped ee' mulrCA mulrA.
Qed.

(** Here the variable is one parameter, A holds the others, and [phi] gives them values
    modulo a prime. A common factor of y^a R and y^b h, freed of its own power of y,
    is no wider than the gcd of the images, if R keeps its degree. *)
Theorem common_factor_width (F : fieldType) (phi : {rmorphism A -> F}) d a R b h :
  d`_0 != 0 -> divides d ('X^a * R) -> divides d ('X^b * h) -> phi (lead_coef R) != 0 ->
  (size d <= size (gcdp (map_poly phi R) (map_poly phi h)))%N.
Proof.
move=> d0 /(divides_without_power d0)[e Red] /(divides_without_power d0)[e' ->] kept.
have /size_map_poly_id0 <- : phi (lead_coef d) != 0.
  by move: kept; rewrite Red lead_coefM rmorphM mulf_eq0 negb_or => /andP[].
apply: dvdp_leq; last by rewrite dvdp_gcd Red !rmorphM !dvdp_mull.
by rewrite gcdp_eq0 -lead_coef_eq0 lead_coef_map_eq // (negPf kept).
Qed.

End CommonFactor.
