//! Any number of equations.
