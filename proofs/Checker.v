(** The executable checkers, and the proof that what they accept is true. *)

From Coq Require Import ZArith.
From Bignums Require Import BigZ.
From mathcomp Require Import all_ssreflect ssralg ssrint poly mxpoly ssrZ.
From Eliminant Require Import Sylvester Discriminant Arithmetic Sparse Chain.
From Eliminant Require Import Multivariate Statement.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** Z[y1, ..., yk] and its list of parameters. *)
Notation Zy := (mpoly [idomainType of Z]).
Notation generic := (parameters [idomainType of Z]).

Fixpoint nested k : Type := if k is k.+1 then sparse (nested k) else bigZ.

Fixpoint nested_operations k : operations (nested k) :=
  if k is k.+1 then sparse_operations (nested_operations k) else integer_operations.

Fixpoint nested_parameters k : seq (nested k) :=
  if k is k.+1 return seq (nested k) then
    let o := nested_operations k in
    indeterminate o :: map (constant o) (nested_parameters k)
  else [::].

Fixpoint nested_value k : nested k -> Zy k :=
  if k is k.+1 return nested k -> Zy k then denote (@nested_value k) else BigZ.to_Z.

Fixpoint compile T (o : operations T) (x : T) (ys : seq T) e : T :=
  match e with
  | Number z => const o z
  | Unknown => x
  | Param i => nth (natural o 0) ys i
  | Sum a b => plus o (compile o x ys a) (compile o x ys b)
  | Product a b => times o (compile o x ys a) (compile o x ys b)
  | Opposite a => minus o (compile o x ys a)
  | Power a n => binary_power o (compile o x ys a) n
  end.

Section Checkers.
(** The number of parameters, and the modulus: 0 for Z and Q. *)
Variables (k : nat) (modulus : bigZ).
Local Notation o := (nested_operations k).
Local Notation many := (3 < k)%N.

Definition as_value := compile o (natural o 0) (nested_parameters k).
Definition as_polynomial :=
  compile (sparse_operations o) (indeterminate o) (map (constant o) (nested_parameters k)).

Definition vanishes a : bool := divide o a (const o modulus).

(** Is [rho * d = R * scale]? A denominator of zero would make the claim empty. *)
Definition matches rho scale R d :=
  if rho isn't Some rho then false else
  [&& vanishes (difference o (times o rho (as_value d)) (times o (as_value R) scale)),
      ~~ vanishes (as_value d) & ~~ vanishes scale].

(** Is Res(f/a, g/b) = R/d, at the degrees m and n? *)
Definition check_resultant m n f a g b R d :=
  let: (f, g) := (as_polynomial f, as_polynomial g) in
  let scale := times o (power o (as_value a) n) (power o (as_value b) m) in
  [&& at_most m f, at_most n g & matches (find_resultant o many m n f g) scale R d].

(** Is Disc(f/a) = D/d, at the degree m? *)
Definition check_discriminant m f a D d :=
  let f := as_polynomial f in
  at_most m f &&
  matches (find_discriminant o many m f) (power o (as_value a) (m.-1).*2) D d.

(** Is m the true degree of f over Z[y1, ..., yk]? *)
Definition check_degree m f :=
  let f := as_polynomial f in at_most m f && is_nonzero o (coefficient o f (N.of_nat m)).

End Checkers.

Lemma nested_implemented k : implements (nested_operations k) (@nested_value k).
Proof. by elim: k => [|k /sparse_implemented] //; apply: integers_implemented. Qed.

Lemma nested_parametersE k : map (@nested_value k) (nested_parameters k) = generic k.
Proof.
elim: k => // k IH; have ok := nested_implemented k.
rewrite [nested_parameters _]/= map_cons [RHS]/= -IH; congr (_ :: _).
  exact: indeterminateE.
by rewrite -!map_comp; apply: eq_map => y; apply: constantE.
Qed.

Lemma compileE T (o : operations T) (A : comRingType) (v : T -> A) x ys e :
  implements o v -> v (compile o x ys e) = eval (v x) (map v ys) e.
Proof.
move=> ok; elim: e => //= [z|i|a <- b <-|a <- b <-|a <-|a <- n]; try by apply ok.
  by elim: ys i => [|y ys IH] [|i] //=; rewrite (naturalE ok).
exact: binary_powerE.
Qed.

Lemma as_valueE k e : nested_value (as_value k e) = value (generic k) e.
Proof.
have ok := nested_implemented k.
by rewrite (compileE _ _ _ ok) (naturalE ok) nested_parametersE.
Qed.

Lemma as_polynomialE k e :
  denote (@nested_value k) (as_polynomial k e) = polynomial (generic k) e.
Proof.
have ok := nested_implemented k.
rewrite (compileE _ _ _ (sparse_implemented ok)) (indeterminateE ok) /polynomial.
rewrite -nested_parametersE -!map_comp; congr (eval _ _ _).
by apply: eq_map => y; apply: constantE.
Qed.

Lemma check_degreeP k m f : check_degree k m f -> size (polynomial (generic k) f) = m.+1.
Proof.
have ok := nested_implemented k.
case/andP => /(at_mostP (@nested_value k)) + /(is_nonzeroP ok).
rewrite (coefficientE ok) as_polynomialE => small lead; apply/eqP.
by rewrite eqn_leq small ltnNge; apply: contra lead => /leq_sizeP ->.
Qed.

Section Soundness.
Variables (A : comRingType) (ys : seq A) (modulus : bigZ).
Hypothesis characteristic : integer A modulus = 0.
Local Notation k := (size ys).
Let ok := nested_implemented k.

Let specialise : exists phi : {rmorphism Zy k -> A}, map phi (generic k) = ys.
Proof. exact: (specialisation [rmorphism of intr \o int_of_Z]). Qed.

Lemma at_most_fits m f : at_most m (as_polynomial k f) -> fits m (polynomial ys f).
Proof.
move/(at_mostP (@nested_value k)); rewrite as_polynomialE; apply: leq_trans.
by have [phi {1}<-] := specialise; rewrite -polynomial_morphism size_poly.
Qed.

Lemma matchesP (phi : {rmorphism Zy k -> A}) rho scale R d :
  map phi (generic k) = ys -> matches modulus (Some rho) scale R d ->
  phi (nested_value rho) * value ys d = value ys R * phi (nested_value scale).
Proof.
move=> phi_ys /andP[+ _]; rewrite /vanishes; case found: divide => [q|] // _.
move/(divideP ok)/(congr1 phi): found.
rewrite (differenceE ok) !(timesE ok) (constE ok) !as_valueE rmorphB !rmorphM.
by rewrite integer_morphism characteristic mulr0 !value_morphism phi_ys => /esym/subr0_eq.
Qed.

Theorem check_resultant_sound m n f a g b R d :
  check_resultant k modulus m n f a g b R d ->
  [/\ fits m (polynomial ys f), fits n (polynomial ys g) &
      Res m n (polynomial ys f) (polynomial ys g) * value ys d
      = value ys R * (value ys a ^+ n * value ys b ^+ m)].
Proof.
case/and3P => /at_most_fits fm /at_most_fits gn; have [phi phi_ys] := specialise.
case found: find_resultant => [rho|] // /(matchesP phi_ys).
rewrite -(find_resultantP ok found) (timesE ok) !(powerE ok) !as_valueE !as_polynomialE.
by rewrite Res_morphism rmorphM !rmorphX !value_morphism !polynomial_morphism phi_ys.
Qed.

Theorem check_discriminant_sound m f a D d :
  check_discriminant k modulus m f a D d ->
  fits m (polynomial ys f) /\
  Disc m (polynomial ys f) * value ys d = value ys D * value ys a ^+ (m.-1).*2.
Proof.
case/andP => /at_most_fits fm; have [phi phi_ys] := specialise.
case found: find_discriminant => [rho|] // /(matchesP phi_ys).
rewrite -(find_discriminantP ok found) (powerE ok) as_valueE as_polynomialE.
by rewrite Disc_morphism rmorphX value_morphism polynomial_morphism phi_ys.
Qed.

End Soundness.
