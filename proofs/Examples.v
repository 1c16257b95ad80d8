(** Soundness is proved; that the checkers accept true claims is tested. The values
    are PARI's, or determinants small enough to read. *)

From Eliminant Require Import Prelude.
Local Open Scope bigZ_scope.
Local Open Scope expr_scope.

Definition x := Unknown.
Definition y := Param 0.

(** With one parameter the chain runs, and with four Laplace's expansion. *)
Definition verdict check (expected : bool) :=
  (check 1%N == expected) && (check 4%N == expected).
Definition res modulus m n (f g R : expr) k := check_resultant k modulus m n f one g one R one.
Definition disc modulus m (f D : expr) k := check_discriminant k modulus m f one D one.
Notation accepts check := (verdict check true).
Notation refuses check := (verdict check false).

Example signs : [&&
  accepts (res 0 1 1 (x - y) (x - 2) (y - 2)),
  refuses (res 0 1 1 (x - y) (x - 2) (2 - y)),
  accepts (res 0 1 3 (x - 2) (x^3 + 1) 9) &
  accepts (res 0 3 1 (x^3 + 1) (x - 2) (-9))].
Proof. by vm_compute. Qed.

Example members_of_the_ideal_are_not_enough : [&&
  accepts (res 0 2 2 (x^2 + 1) (x^2 + 3) 4),
  refuses (res 0 2 2 (x^2 + 1) (x^2 + 3) 2),
  refuses (res 0 2 2 (x^2 + 1) (x^2 + 3) (4*y)) &
  refuses (res 0 2 2 (x^2 + 1) (x^2 + 3) 0)].
Proof. by vm_compute. Qed.

Example degree_gaps : accepts (res 0 8 6
  (x^8 + x^6 - 3*x^4 - 3*x^3 + 8*x^2 + 2*x - 5) (3*x^6 + 5*x^4 - 4*x^2 - 9*x + 21) 260708).
Proof. by vm_compute. Qed.

Example common_factor : [&&
  accepts (res 0 3 3 ((x^2 + y) * (x + 1)) ((x^2 + y) * (y*x - 1)) 0) &
  refuses (res 0 3 3 ((x^2 + y) * (x + 1)) ((x^2 + y) * (y*x - 1)) 1)].
Proof. by vm_compute. Qed.

Example constants_and_formal_degrees : [&&
  accepts (res 0 0 0 y 5 1),
  accepts (res 0 3 0 (x^3 + 1) y (y^3)),
  accepts (res 0 2 1 (x + 1) (y*x + 2) (y^2 - 2*y)),
  accepts (res 0 2 2 (x + 1) (x + 2) 0) &
  refuses (res 0 1 1 (x^2 + x) (x + 2) 2)].
Proof. by vm_compute. Qed.

Example moduli : [&&
  accepts (res 6 1 1 (2*x + 1) (3*x + 1) 5) &
  refuses (res 6 1 1 (2*x + 1) (3*x + 1) 2)].
Proof. by vm_compute. Qed.

Example discriminants : [&&
  accepts (disc 0 3 (x^3 + y*x + 1) (-4*y^3 - 27)),
  refuses (disc 0 3 (x^3 + y*x + 1) (4*y^3 + 27)),
  accepts (disc 0 1 (y*x + 1) 1),
  accepts (disc 0 2 (y*x + 1) (y^2)) &
  accepts (disc 4 2 (2*x^2 + y*x + 1) (y^2))].
Proof. by vm_compute. Qed.

Example denominators : [&&
  accepts (fun k => check_resultant k 0 1 1 (x - 1) y (x - 3) 2 (-1) y),
  refuses (fun k => check_resultant k 0 1 1 (x - 1) y (x - 3) 2 (-1) 1) &
  refuses (fun k => check_resultant k 0 1 1 (x - 1) y (x - 3) 2 0 0)].
Proof. by vm_compute. Qed.
