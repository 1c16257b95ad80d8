//! The evidence that a polynomial is exactly the determinant of a Sylvester matrix.

use super::{Integer, Terms};
use serde::{Deserialize, Serialize};

/// Evidence about the numerators F and G of a claim's inputs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Proof {
    /// The evidence is over the integers, for the residues of least absolute value, although the claim has a modulus.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub lifted: bool,
    /// The answer for the numerators. Absent when it is written like the numerator of the claim's result.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Terms>,
    /// The cofactors: `u*F + v*G` is the resultant.
    pub u: Terms,
    pub v: Terms,
    /// First one for each parameter alone, then any others.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub bounds: Vec<Bound>,
    pub exactness: Exactness,
}

/// Riquier's argument for one weighting of the parameters.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Bound {
    pub weights: Vec<i64>,
    /// No term of a matrix entry weighs more than its row and column together.
    pub highest: Margins,
    /// No term weighs less.
    pub lowest: Margins,
}

/// A weight for each row and each column of the Sylvester matrix.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Margins {
    pub rows: Vec<i64>,
    pub columns: Vec<i64>,
}

/// Why `u*F + v*G` is the resultant itself, and not a multiple or a divisor of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) enum Exactness {
    /// The matrix is empty, so a convention gives the value.
    Convention,
    /// The value is zero and the cofactors are not.
    Syzygy,
    /// There are no parameters: Euclid's algorithm confirms the number.
    Numeric,
    /// The value agrees with the determinant on a grid, which has one list of coordinates for each parameter.
    Pins { probe: Probe, grid: Vec<Vec<i64>> },
    /// The subresultants of index 0, 1, ... below the lesser true degree.
    Chain { subresultants: Vec<Terms> },
}

/// Where to look for a common factor of the value and u.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Probe {
    /// The field to look in, for evidence over the integers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub prime: Option<Integer>,
    /// A value for the variable, then one for each parameter.
    pub point: Vec<i64>,
}
