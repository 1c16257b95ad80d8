(** Euclid's algorithm on one specialisation bounds the width of every common factor, and
    widths add under products. The width is the highest exponent less the lowest. *)

From mathcomp Require Import all_ssreflect ssralg poly polydiv zify.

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

(** Take d and p free of their powers of y. If their product, times any power of y, has
    its exponents between [low] and [low + width], their degrees add up to at most [width]. *)
Theorem widths_add d p a low width : d`_0 != 0 -> p`_0 != 0 ->
  (forall i, ('X^a * (d * p))`_i != 0 -> (low <= i <= low + width)%N) ->
  ((size d).-1 + (size p).-1 <= width)%N.
Proof.
move=> d0 p0 within; have nonzero (q : {poly A}) : q`_0 != 0 -> q != 0.
  by apply: contra_neq => ->; rewrite coef0.
have shifted i : (d * p)`_i != 0 -> (low <= a + i <= low + width)%N.
  by move=> term; apply: within; rewrite coefXnM ltnNge leq_addr addKn.
have /shifted : (d * p)`_0 != 0 by rewrite -horner_coef0 hornerM !horner_coef0 mulf_neq0.
have /shifted : lead_coef (d * p) != 0 by rewrite lead_coef_eq0 mulf_neq0 ?nonzero.
move: (nonzero _ d0) (nonzero _ p0) => dn pn; rewrite size_mul //.
by move: dn pn; rewrite -!size_poly_gt0; move: (size d) (size p) => s t; lia.
Qed.

End CommonFactor.
