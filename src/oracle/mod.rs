//! Hard problems and a judge, for fuzzing other systems.
