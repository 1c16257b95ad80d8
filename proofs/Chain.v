(** Resultants and discriminants over any implemented domain, by the subresultant
    chain. Each quotient is guessed and then multiplied back, so soundness rests on
    [Res_euclid] alone and not on the divisibility theory of subresultants. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg poly zify.
From Eliminant Require Import Sylvester Discriminant Arithmetic Sparse Minors.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Local Notation "'let?' x := e 'in' k" := (if e is Some x then k else None)
  (at level 200, x name, right associativity).
Local Notation "'require' b 'in' k" := (if b then k else None)
  (at level 200, right associativity).

(** One step of the chain carries its invariant back from (g, r) to (f, g). *)
Lemma chain_step (A : idomainType) d n k (f g q r : {poly A}) c h h' rho :
  let l := g`_n.+1 in
  l != 0 -> fits n.+1 g -> fits d q -> fits k r -> (k <= n)%N ->
  l ^+ d.+1 *: f = q * g + (c * h ^+ d) *: r -> h' * h ^+ d = l ^+ d * h ->
  Res n.+1 k g r = rho * l ^+ k * h' ^+ n ->
  Res (d + n).+1 n.+1 f g = (-1) ^+ ((d + n).+1 * n.+1) * rho * c ^+ n.+1 * h ^+ (d + n).
Proof.
move=> l l0 gn qd rk kn division scale next.
have km : (k <= (d + n).+1)%N by lia.
apply: (mulfI (expf_neq0 n.+1 (expf_neq0 d.+1 l0))).
rewrite (Res_euclid division _ gn rk km) -/l ?next; last by move: (size q) qd => s; lia.
move: ((-1) ^+ _) => s.
have ls : l ^+ ((d + n).+1 - k) * l ^+ k * (l ^+ d) ^+ n = (l ^+ d.+1) ^+ n.+1.
  by rewrite -!exprM -!exprD subnK //; congr (_ ^+ _); lia.
have hs : (h ^+ d) ^+ n.+1 * h' ^+ n = (l ^+ d) ^+ n * h ^+ (d + n).
  by rewrite exprS -mulrA -exprMn (mulrC _ h') scale exprMn exprD mulrCA.
rewrite -ls exprMn !mulrA [LHS](ACl (1 * 2 * 3 * 5 * 6 * (4 * 7))%AC) /= hs !mulrA.
by rewrite [LHS](ACl (2 * 5 * 6 * 1 * 4 * 3 * 7)%AC).
Qed.

Section Resultant.
Variables (T : Type) (o : operations T) (many_parameters : bool).
Local Notation px := (sparse_operations o).
Local Notation "p .[ n ]" := (coefficient o p (N.of_nat n)).

(** A guess at the quotient of p by g, for which their top terms are enough. *)
Definition pseudo_quotient d n (p g : sparse T) :=
  quotient o [seq t <- p | N.leb (N.of_nat n) t.1]
             [seq t <- g | N.leb (N.of_nat (n - d)) t.1].

(** l^d / h^(d-1) *)
Definition next_scale d l h :=
  if d is e.+1 then divide o (power o l d) (power o h e) else Some h.

(** Finds rho with Res (m+1) n f g = rho c^n h^m. *)
Fixpoint chain fuel m n (f g : sparse T) (c h : T) : option T :=
  let l := g.[n] in
  require at_most n g in
  if n isn't n'.+1 then divide o (power o l m.+1) (power o h m) else
  if fuel isn't fuel.+1 then None else
  let d := (m - n')%N in
  let p := times px (constant o (power o l d.+1)) f in
  let q := pseudo_quotient d n p g in
  let? r := divide px (difference px p (times px q g))
                      (constant o (times o c (power o h d))) in
  let? h' := next_scale d l h in
  require [&& is_nonzero o l, at_most d q, at_most (degree r) r,
              degree r <= n' & n' <= m]%N in
  let? rho := chain fuel n' (degree r) g r l h' in
  Some (signed o (odd (m.+1 * n)) rho).

(** For m >= n. The chain starts from the true degree of g. *)
Definition ordered_resultant m n f g :=
  let k := degree g in
  require [&& at_most m f, at_most k g, k <= n & n <= m]%N in
  if m isn't m'.+1 then Some (natural o 1) else
  let? rho := chain k m' k f g (natural o 1) (natural o 1) in
  Some (times o (power o f.[m] (n - k)) rho).

(** Laplace's expansion holds up to C(m + n, n) minors, so it needs low degrees. *)
Definition find_resultant m n f g :=
  if many_parameters && (m + n <= 13)%N then minors_resultant o m n f g else
  if (n <= m)%N then ordered_resultant m n f g else
  let? rho := ordered_resultant n m g f in Some (signed o (odd (m * n)) rho).

(** For degree n + 1 and a leading coefficient that is not zero. *)
Definition proper_discriminant n f :=
  require at_most n.+1 f && is_nonzero o f.[n.+1] in
  let? rho := find_resultant n.+1 n f (derivative o f) in
  divide o (signed o (odd (n.+1 * n)./2) rho) f.[n.+1].

Variables (A : idomainType) (value : T -> A).
Hypothesis ok : implements o value.
Let okx := sparse_implemented ok.
Local Notation den := (denote value).

Lemma next_scaleP d l h h' : next_scale d l h = Some h' ->
  value h' * value h ^+ d = value l ^+ d * value h.
Proof.
case: d => [[<-]|d /(divideP ok)]; first exact: mulrC.
by rewrite !(powerE ok) => <-; rewrite exprSr mulrA.
Qed.

Lemma chainP fuel m n f g c h rho : chain fuel m n f g c h = Some rho ->
  Res m.+1 n (den f) (den g) = value rho * value c ^+ n * value h ^+ m.
Proof.
have last_step k p q b r : at_most 0 q ->
    divide o (power o q.[0] k.+1) (power o b k) = Some r ->
    Res k.+1 0 (den p) (den q) = value r * 1 * value b ^+ k.
  move=> /(at_mostP value) q0 /(divideP ok).
  by rewrite !(powerE ok) (coefficientE ok) mulr1 Res_constant.
elim: fuel m n f g c h rho => [|fuel IH] m [|n] f g c h rho;
  rewrite /chain -/chain; case: ifP => // gn; try exact: last_step.
set q := pseudo_quotient _ _ _ _; case division: divide => [r|] //.
case scale: next_scale => [h'|] //; case: and5P => // -[l0 qd rk kn nm].
case next: chain => [rho'|] // /Some_inj <-; rewrite (signedE ok).
move/(is_nonzeroP ok): l0; move/next_scaleP: scale; move/IH: next.
rewrite (coefficientE ok) -(subnK nm) addnK => next scale l0.
apply: chain_step l0 (at_mostP _ gn) (at_mostP value qd) (at_mostP _ rk) kn _ scale next.
move/(divideP okx): division; rewrite (differenceE okx) !(timesE okx) !(constantE ok).
rewrite (timesE ok) !(powerE ok) (coefficientE ok) (mulrC (den r)) !mul_polyC => ->.
by rewrite addrC subrK.
Qed.

Lemma ordered_resultantP m n f g rho : ordered_resultant m n f g = Some rho ->
  Res m n (den f) (den g) = value rho.
Proof.
rewrite /ordered_resultant; case: and4P => // -[/(at_mostP value) fm].
move=> /(at_mostP value) gk kn; rewrite -[n in Res _ n](subnK kn) Res_drop //.
case: m fm => [|m] fm nm.
  have [k0 ->] : degree g = 0%N /\ n = 0%N by lia.
  by move/Some_inj <-; rewrite k0 in gk *; rewrite Res_constant // mulr1 (naturalE ok).
case found: chain => [r|] // /Some_inj <-; rewrite (chainP found).
by rewrite (timesE ok) (powerE ok) (coefficientE ok) (naturalE ok) !expr1n !mulr1.
Qed.

Theorem find_resultantP m n f g rho : find_resultant m n f g = Some rho ->
  Res m n (den f) (den g) = value rho.
Proof.
rewrite /find_resultant; case: ifP => _; first exact: minors_resultantP.
case: ifP => _; first exact: ordered_resultantP.
case found: ordered_resultant => [r|] // /Some_inj <-.
by rewrite Res_swap (signedE ok) (ordered_resultantP found).
Qed.

Lemma proper_discriminantP n f D :
  proper_discriminant n f = Some D -> Disc n.+1 (den f) = value D.
Proof.
rewrite /proper_discriminant; case: andP => // -[/(at_mostP value) fm /(is_nonzeroP ok)].
case found: find_resultant => [r|] // + /(divideP ok).
rewrite (signedE ok) (coefficientE ok) -(find_resultantP found) (derivativeE ok).
by move=> l0 exact_D; apply: (mulIf l0); rewrite exact_D [LHS]mulrC Disc_Res // bin2.
Qed.

End Resultant.

Section Discriminant.
Variables (T : Type) (o : operations T) (many_parameters : bool).
Local Notation pt := (sparse_operations o).

(** f + t x^m, for a new parameter t *)
Definition perturb m (f : sparse T) : sparse (sparse T) :=
  merge pt [:: (N.of_nat m, indeterminate o)] [seq (t.1, constant o t.2) | t <- f].

(** A leading coefficient that is zero is replaced by t, which is then set to 0. *)
Definition find_discriminant m f :=
  if m isn't n.+1 then Some (natural o 0) else
  if degree f == m then proper_discriminant o many_parameters n f else
  let? D := proper_discriminant pt many_parameters n (perturb m f) in
  Some (coefficient o D (N.of_nat 0)).

Variables (A : idomainType) (value : T -> A).
Hypothesis ok : implements o value.

Theorem find_discriminantP m f D :
  find_discriminant m f = Some D -> Disc m (denote value f) = value D.
Proof.
have okt := sparse_implemented ok.
rewrite /find_discriminant; case: m => [/Some_inj <-|n]; first by rewrite (naturalE ok).
case: ifP => _; first exact: proper_discriminantP.
case found: proper_discriminant => [E|] // /Some_inj <-.
rewrite (coefficientE ok) -(proper_discriminantP okt found) -horner_coef0 -horner_evalE.
rewrite Disc_morphism (mergeE okt); congr (Disc _ _).
rewrite 2!rmorphD /= rmorph0 map_polyZ /= horner_evalE !addr0.
rewrite hornerZ hornerXn expr1 mulr0 scale0r !add0r.
elim: f {found} => [|[i a] f IH] /=; first by rewrite rmorph0.
by rewrite rmorphD /= -IH map_polyZ map_polyXn /= (constantE ok) horner_evalE hornerC.
Qed.

End Discriminant.
