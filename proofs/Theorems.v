(** The forms of the checkers' soundness that exported files apply. *)

From Bignums Require Import BigZ.
From mathcomp Require Import all_ssreflect ssralg poly mxpoly ssrZ.
From Eliminant Require Import Sylvester Cofactors Discriminant Arithmetic.
From Eliminant Require Import Multivariate Statement Checker.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition one : expr := BigZ.one.

Lemma value_one (A : ringType) (ys : seq A) : value ys one = 1.
Proof. by rewrite /value /= /integer BigZ.spec_1. Qed.

Lemma one_invertible (A : unitRingType) (ys : seq A) : value ys one \is a GRing.unit.
Proof. by rewrite value_one unitr1. Qed.

Lemma no_modulus (A : ringType) : integer A BigZ.zero = 0.
Proof. by rewrite /integer BigZ.spec_0. Qed.

Section WithoutDenominators.
Variables (A : comRingType) (ys : seq A) (modulus : bigZ).
Hypothesis characteristic : integer A modulus = 0.

Section Resultant.
Variables (m n : nat) (f g R : expr).
Hypothesis accepted : check_resultant (size ys) modulus m n f one g one R one.

Theorem resultant_whole : Res m n (polynomial ys f) (polynomial ys g) = value ys R.
Proof.
have [_ _] := check_resultant_sound characteristic accepted.
by rewrite value_one !expr1n !mulr1.
Qed.

Theorem common_root_whole x :
  (0 < m + n)%N -> eval x ys f = 0 -> eval x ys g = 0 -> value ys R = 0.
Proof.
have [fm gn _] := check_resultant_sound characteristic accepted.
by rewrite -resultant_whole -!polynomial_at; apply: Res_common_root.
Qed.

End Resultant.

Section Discriminant.
Variables (m : nat) (f D : expr).
Hypothesis accepted : check_discriminant (size ys) modulus m f one D one.

Theorem discriminant_whole : Disc m (polynomial ys f) = value ys D.
Proof.
have [_] := check_discriminant_sound characteristic accepted.
by rewrite value_one !expr1n !mulr1.
Qed.

Theorem double_root_whole x :
  (1 < m)%N -> eval x ys f = 0 -> (polynomial ys f)^`().[x] = 0 -> value ys D = 0.
Proof.
have [fm _] := check_discriminant_sound characteristic accepted.
by rewrite -discriminant_whole -polynomial_at; apply: Disc_double_root.
Qed.

End Discriminant.
End WithoutDenominators.

(** What the checker accepts is MathComp's resultant in Z[y1, ..., yk], up to the sign
    by which the two conventions differ. *)
Theorem resultant_mathcomp k m n f g R :
  check_resultant k BigZ.zero m n f one g one R one ->
  check_degree k m f && check_degree k n g ->
  resultant (polynomial (generic k) f) (polynomial (generic k) g)
  = (-1) ^+ (m * n) * value (generic k) R.
Proof.
move=> accepted /andP[/check_degreeP fm /check_degreeP gn].
rewrite (@Res_mathcomp _ m n) ?fm ?gn //; congr (_ * _).
by apply: (resultant_whole (no_modulus _)); rewrite size_parameters.
Qed.

Section WithDenominators.
Variables (A : comUnitRingType) (ys : seq A) (modulus : bigZ).
Hypothesis characteristic : integer A modulus = 0.
Local Notation invertible e := (value ys e \is a GRing.unit).

Section Resultant.
Variables (m n : nat) (f a g b R d : expr).
Hypothesis accepted : check_resultant (size ys) modulus m n f a g b R d.
Hypotheses (ua : invertible a) (ub : invertible b) (ud : invertible d).

Theorem resultant_fraction :
  Res m n ((value ys a)^-1 *: polynomial ys f) ((value ys b)^-1 *: polynomial ys g)
  = value ys R / value ys d.
Proof.
have [_ _ cleared] := check_resultant_sound characteristic accepted.
apply: (canRL (mulrK ud)); rewrite Res_scale -[LHS]mulrA cleared [LHS]mulrCA [X in _ * X]mulrACA.
by rewrite -!exprMn !mulVr // !expr1n !mulr1.
Qed.

Theorem common_root_fraction x :
  (0 < m + n)%N -> eval x ys f = 0 -> eval x ys g = 0 -> value ys R = 0.
Proof.
have [fm gn cleared] := check_resultant_sound characteristic accepted.
rewrite -!polynomial_at => positive fx gx.
apply: (mulIr (x := value ys a ^+ n * value ys b ^+ m)); first by rewrite unitrM !unitrX.
by rewrite /= -cleared (Res_common_root fm gn positive fx gx) !mul0r.
Qed.

End Resultant.

Section Discriminant.
Variables (m : nat) (f a D d : expr).
Hypothesis accepted : check_discriminant (size ys) modulus m f a D d.
Hypotheses (ua : invertible a) (ud : invertible d).

Theorem discriminant_fraction :
  Disc m ((value ys a)^-1 *: polynomial ys f) = value ys D / value ys d.
Proof.
have [_ cleared] := check_discriminant_sound characteristic accepted.
have /mulrI -> := Disc_scale m (value ys a)^-1 (polynomial ys f); last by rewrite unitrV.
apply: (canRL (mulrK ud)).
by rewrite -[LHS]mulrA cleared mulrCA -exprMn mulVr // expr1n mulr1.
Qed.

Theorem double_root_fraction x :
  (1 < m)%N -> eval x ys f = 0 -> (polynomial ys f)^`().[x] = 0 -> value ys D = 0.
Proof.
have [fm cleared] := check_discriminant_sound characteristic accepted.
rewrite -polynomial_at => positive fx f'x; apply: (mulIr (unitrX (m.-1).*2 ua)).
by rewrite /= -cleared (Disc_double_root fm positive fx f'x) !mul0r.
Qed.

End Discriminant.
End WithDenominators.
