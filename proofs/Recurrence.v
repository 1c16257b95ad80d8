(** The recurrence that the Rust checker follows along a stored subresultant chain ends in
    the resultant. It holds in any commutative ring where no leading coefficient of the
    chain is a zero divisor. *)

From mathcomp Require Import all_ssreflect ssralg poly zify ring.
From Eliminant Require Import Sylvester.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Recurrence.
Variable A : comRingType.
Implicit Types f g q P B C : {poly A}.

(** [ends d P s B rho]: the chain goes on from [P], of degree d + 1 and with the principal
    coefficient [s], through the subresultant [B] of index d, and ends in [rho]. *)
Inductive ends : nat -> {poly A} -> A -> {poly A} -> A -> Prop :=
  | ends_in_zero d P s : ends d P s 0 0
  | ends_in_constant d P s B rho :
      fits 0 B -> s ^+ d * rho = B`_0 ^+ d.+1 -> ends d P s B rho
  | ends_later gap e P s B C q B' rho :
      let b := B`_e.+1 in
      GRing.lreg s -> GRing.lreg b -> fits e.+1 B -> fits gap.+1 q -> fits e B' ->
      s ^+ gap *: C = b ^+ gap *: B ->
      (- b) ^+ gap.+2 *: P = q * B + (s ^+ gap.+1 * P`_(gap + e).+2) *: B' ->
      ends e C C`_e.+1 B' rho -> ends (gap + e).+1 P s B rho.

(** Euclid's step, for the pseudo-remainder by -g. The signs cancel. *)
Lemma Res_pseudo_remainder k e c f g q r :
  fits e.+1 g -> fits k q -> fits e r -> (- g`_e.+1) ^+ k.+1 *: f = q * g + c *: r ->
  (g`_e.+1 ^+ k.+1) ^+ e.+1 * Res (k + e).+1 e.+1 f g
  = g`_e.+1 ^+ k.+1 * (c ^+ e.+1 * Res e.+1 e g r).
Proof.
move=> gn qk re division.
apply: (@lreg_sign _ ((k + e).+1 * e.+1)).
have {1}-> : (-1) ^+ ((k + e).+1 * e.+1) = (-1) ^+ (k.+1 * e.+1) :> A.
  by rewrite -signr_odd -[RHS]signr_odd !oddM /= oddD; case: (odd k); case: (odd e).
rewrite [LHS]mulrA exprM -!exprMn mulN1r (Res_euclid division _ gn re) -?addSn ?addnK ?leq_addl //.
by move: (size q) qk => s; lia.
Qed.

Lemma ends_invariant d P s B rho : ends d P s B rho -> fits d.+1 P ->
  Res d.+1 d P B = (P`_d.+1 * s) ^+ d * rho.
Proof.
elim=> {d P s B rho} [d P s|d P s B rho B0 last_step|gap e P s B C q B' rho b].
- rewrite mulr0 -(scale0r 0) -{2}(scale1r P) Res_scale => _.
  by rewrite expr0n mulr0 mul0r.
- move=> fitsP; rewrite -[d in Res _ d]addn0 Res_drop // Res_constant //.
  by rewrite -last_step exprMn mulrA.
move=> rs rb fitsB fitsq fitsB' similar division _ IH fitsP.
have coefC j : s ^+ gap * C`_j = b ^+ gap * B`_j by rewrite -!coefZ similar.
have /IH next : fits e.+1 C.
  apply/leq_sizeP => j ej; apply: (lregX (n := gap) rs).
  by rewrite /= coefC (leq_sizeP _ _ fitsB) ?mulr0.
have scaled : (s ^+ gap) ^+ e * Res e.+1 e C B' = (b ^+ gap) ^+ e * Res e.+1 e B B'.
  have := Res_scale e.+1 e (s ^+ gap) 1 C B'.
  by rewrite similar Res_scale !expr1n !mulr1.
have step := Res_pseudo_remainder fitsB fitsq fitsB' division; rewrite -/b addSn in step.
rewrite -[X in Res _ X]addnS Res_drop //; move: (P`_ _) step => a step.
apply: (lregX (n := e.+1) (lregX (n := gap.+2) rb)); rewrite /= mulrCA step.
apply: (lregX (n := e) (lregX (n := gap) rb)); rewrite /=.
have /(congr1 (fun c => c ^+ e)) lead := coefC e.+1; rewrite -/b !exprMn in lead.
move: scaled; rewrite next; move: (C`_ _) (Res _ _ B B') lead => c r lead scaled.
transitivity (a ^+ gap * b ^+ gap.+2 * (s ^+ gap.+1 * a) ^+ e.+1 * ((b ^+ gap) ^+ e * r)).
  by move: (a ^+ _) (b ^+ _.+2) (_ ^+ e.+1) (_ ^+ e) => *; ring.
rewrite -scaled; apply: (lregX (n := e) (lregX (n := gap) rs)); rewrite /=.
rewrite !(exprS, exprD, exprMn).
move: (a ^+ gap) (a ^+ e) (s ^+ e) (c ^+ e) (b ^+ e) ((s ^+ gap) ^+ e) ((b ^+ gap) ^+ e) lead.
move: (s ^+ gap) (b ^+ gap) => sg bg ag ae se ce be sge bge lead.
transitivity (ag * b * b * bg * s * sg * a * se * sge * ae * rho * (sge * ce) ^+ 2); first by ring.
by rewrite lead; ring.
Qed.

(** For f of degree k + e + 1 and g of degree e + 1, the chain starts with prem(f, -g). *)
Theorem chain_ends_in_resultant k e f g q B rho :
  let b := g`_e.+1 in
  GRing.lreg b -> fits e.+1 g -> fits k q -> fits e B ->
  (- b) ^+ k.+1 *: f = q * g + B -> ends e g (b ^+ k) B rho ->
  Res (k + e).+1 e.+1 f g = rho.
Proof.
move=> b rb fitsg fitsq fitsB; rewrite -{1}[B]scale1r => division /ends_invariant/(_ fitsg) rest.
apply: (lregX (n := e.+1) (lregX (n := k.+1) rb)).
by rewrite /= (Res_pseudo_remainder fitsg fitsq fitsB division) rest expr1n mul1r -exprS mulrA -exprS.
Qed.

End Recurrence.
