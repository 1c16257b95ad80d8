//! Evidence about the factors of a result. A point has a value for each variable of the claim, eliminated ones first.

use super::evidence::Probe;
use super::{Integer, Name, Quotient, Terms};
use serde::{Deserialize, Serialize};

/// The result's numerator is the constant times the powers of the factors.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Factorisation {
    pub constant: Integer,
    pub factors: Vec<Factor>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Factor {
    /// Primitive with a positive leading coefficient, or monic modulo a prime.
    pub polynomial: Terms,
    pub multiplicity: u32,
    /// Absent when nothing is claimed about this factor.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub witness: Option<Witness>,
}

/// Why a polynomial is irreducible: it does not split as a polynomial in one variable, and has no factor without it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Witness {
    pub variable: Name,
    /// For each other variable that all the coefficients have, a place where their images in it are coprime.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub primitive: Vec<Probe>,
    /// Places where the degrees of the image's factors limit the degree of a true factor.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub probes: Vec<Probe>,
    /// Over the rationals, for when the probes leave a degree open.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lift: Option<Lift>,
}

/// The image's factors modulo a power of the probe's prime, no product of which is a true factor.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Lift {
    pub probe: Probe,
    pub exponent: u32,
    /// The coefficients of each monic factor, from the constant one up, without the leading 1.
    pub factors: Vec<Vec<Integer>>,
}

/// `eliminant = quotient * result + remainder / denominators`, where the denominators are those of the other three.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Division {
    /// The eliminant's variables that the claim lacks. They come last in the order of monomials.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub variables: Vec<Name>,
    pub eliminant: Quotient,
    pub quotient: Quotient,
    /// Zero, or with a leading monomial that the result's does not divide.
    pub remainder: Terms,
}

/// The leading coefficients of the two numerators of a resultant's inputs are the divisor times the quotients.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Leading {
    pub divisor: Terms,
    pub quotients: (Terms, Terms),
}
