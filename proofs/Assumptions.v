(** Prints what the theorems rest on. `make assumptions` reads the output. *)

From Eliminant Require Sylvester Cofactors Discriminant Weights Coprimality Pins Hadamard.
From Eliminant Require Chain Checker Theorems.

Definition mathematics := (
  @Sylvester.Res_swap, @Sylvester.Res_constant, @Sylvester.Res_scale, @Sylvester.Res_drop,
  @Sylvester.Res_euclid, @Sylvester.Res_morphism, @Sylvester.Res_mathcomp,
  @Cofactors.cofactors_divide, @Cofactors.Res_common_root, @Cofactors.syzygy_vanishes,
  @Discriminant.Disc_Res, @Discriminant.Disc_morphism, @Discriminant.Disc_scale,
  @Discriminant.Disc_double_root, @Weights.Res_weight, @Coprimality.common_factor_width,
  @Pins.grid_vanishes, @Pins.residues_determine, @Hadamard.hadamard, @Chain.chain_step).

Definition checkers := (
  @Checker.check_resultant_sound, @Checker.check_discriminant_sound,
  @Theorems.resultant_whole, @Theorems.resultant_fraction, @Theorems.resultant_mathcomp,
  @Theorems.common_root_whole, @Theorems.common_root_fraction,
  @Theorems.discriminant_whole, @Theorems.discriminant_fraction,
  @Theorems.double_root_whole, @Theorems.double_root_fraction, @Theorems.no_modulus).

Print Assumptions mathematics.
Print Assumptions checkers.
