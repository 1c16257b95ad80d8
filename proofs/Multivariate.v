(** Polynomials in k parameters, as k nested rings of polynomials in one. *)

From mathcomp Require Import all_ssreflect ssralg poly.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** A[y1, ..., yk], with y1 outermost. *)
Fixpoint mpoly (A : idomainType) k : idomainType :=
  if k is k.+1 then [idomainType of {poly mpoly A k}] else A.

Fixpoint parameters (A : idomainType) k : seq (mpoly A k) :=
  if k is k.+1 return seq (mpoly A k) then 'X :: map polyC (parameters A k) else [::].

Lemma size_parameters A k : size (parameters A k) = k.
Proof. by elim: k => //= k IH; rewrite size_map IH. Qed.

(** The parameters can be sent to any values, in any ring that receives A. *)
Lemma specialisation (A : idomainType) (B : comRingType) (base : {rmorphism A -> B}) ys :
  exists phi : {rmorphism mpoly A (size ys) -> B}, map phi (parameters A (size ys)) = ys.
Proof.
elim: ys => [|y ys [phi IH]] /=; first by exists base.
have commutes : commr_rmorph phi y by move=> a; apply: mulrC.
exists [rmorphism of horner_morph commutes]; rewrite /= horner_morphX -map_comp.
by rewrite (eq_map (horner_morphC commutes)) IH.
Qed.
