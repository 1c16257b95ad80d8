//! Claims about any number of equations.

use super::{Integer, Name, Quotient, Terms};
use serde::{Deserialize, Serialize};

/// The ring's variables are the unknowns, then `var` where there is one, then the parameters.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[allow(clippy::large_enum_variant, reason = "a certificate holds one claim")]
pub(crate) enum Claim {
    /// The result is the product of the function's values at the solutions.
    Product {
        unknowns: Vec<Name>,
        parameters: Vec<Name>,
        equations: Vec<Quotient>,
        function: Quotient,
        result: Quotient,
        proof: Operator,
    },
    /// The result is the product of `var - function` over the solutions.
    Symmetric {
        unknowns: Vec<Name>,
        var: Name,
        parameters: Vec<Name>,
        equations: Vec<Quotient>,
        function: Quotient,
        result: Quotient,
        product: Quotient,
        /// Of the powers 1, 2, ... of the function's values.
        power_sums: Vec<Quotient>,
        proof: Operator,
    },
    /// The form takes the solutions one to one to the roots of the result, a polynomial in `var`.
    Solutions {
        unknowns: Vec<Name>,
        var: Name,
        parameters: Vec<Name>,
        equations: Vec<Quotient>,
        form: Terms,
        result: Terms,
        /// The factors of the result, each with the multiplicity of the solutions at its roots.
        factors: Vec<(Terms, u32)>,
        /// Each unknown, times the result's derivative.
        coordinates: Vec<Quotient>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        real: Option<Real>,
        proof: Parametrisation,
    },
    /// The result is Macaulay's resultant of the forms.
    Macaulay {
        unknowns: Vec<Name>,
        parameters: Vec<Name>,
        degrees: Vec<u32>,
        forms: Vec<Quotient>,
        result: Quotient,
        /// The determinants are over the integers, for the residues of least absolute value.
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        lifted: bool,
        /// The resultant of the numerators. Absent when it is written like the numerator of the result.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        value: Option<Terms>,
        expansion: Expansion,
    },
}

/// How the checker computes a determinant. Both ways are exact, and one can be far quicker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Expansion {
    /// From its values on a grid, modulo primes.
    Grid,
    /// Row by row, from the minors of the rows above.
    Minors,
}

/// Multiplication by a function, on the algebra of the solutions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Operator {
    pub algebra: Basis,
    /// Present when each solution counts once.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub distinct: Option<Radical>,
    pub matrix: Matrix,
    pub expansion: Expansion,
}

/// Why the roots of a polynomial are the solutions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Parametrisation {
    pub algebra: Basis,
    pub form: Matrix,
    pub unknowns: Vec<Matrix>,
    /// For the result and its derivative.
    pub coprime: (Terms, Terms),
    pub expansion: Expansion,
}

/// A Gröbner basis of the ideal of some generators, in the graded reverse lexicographic order of the unknowns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Basis {
    /// Each is a combination of the generators and the members before it, which are numbered from 0 in that order.
    pub members: Vec<(Terms, Combination)>,
    /// The numbers of those that form the basis. All other combinations are of these rules, numbered from 0.
    pub rules: Vec<u32>,
    /// One for each generator.
    pub generators: Vec<Combination>,
    /// One for each S-polynomial that Buchberger's criteria do not spare.
    pub pairs: Vec<Combination>,
}

/// `scale` times some polynomial is the sum of the cofactors, each times the polynomial with that number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Combination {
    pub scale: Terms,
    pub cofactors: Vec<(u32, Terms)>,
}

/// Multiplication by a polynomial, on the monomials that no rule reduces.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Matrix {
    pub denominator: Terms,
    /// For each monomial a column, and the combination for `denominator * polynomial * monomial - column`.
    pub columns: Vec<(Terms, Combination)>,
}

/// Leads from the algebra to the one in which every solution is simple.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Radical {
    /// One for each unknown.
    pub separable: Vec<Separable>,
    /// For the rules and then the remainders. Absent when the remainders are zero.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub algebra: Option<Basis>,
}

/// A polynomial in one unknown that has no multiple root and vanishes at every solution.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Separable {
    pub polynomial: Terms,
    /// Its normal form, times the matrix's denominator to the power of its degree.
    pub remainder: Terms,
    /// For the polynomial and its derivative.
    pub coprime: (Terms, Terms),
    /// Of the unknown.
    pub matrix: Matrix,
}

/// All real solutions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Real {
    pub digits: u32,
    /// Rising fractions that cut the line into intervals with at most one root each.
    pub cuts: Vec<(Integer, Integer)>,
    /// For each root, each unknown times 10^digits, with an error below 1.
    pub points: Vec<Vec<Integer>>,
}
