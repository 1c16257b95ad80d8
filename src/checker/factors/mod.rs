//! Checks what a certificate says about the factors of its result.

use super::Checked;
use super::ring::{Poly, Ring};
use crate::certificate::Document;

/// Whether a result factors, over the rationals or over the prime field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Irreducibility {
    /// It is no product of two polynomials of positive degree.
    Irreducible,
    /// It is such a product.
    Reducible,
    /// It has no variable.
    Constant,
    /// The certificate does not say.
    #[default]
    Unknown,
}

/// What is proved about the factors of a result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Factors {
    irreducibility: Irreducibility,
}

impl Factors {
    /// Whether the result factors.
    pub fn irreducibility(&self) -> Irreducibility {
        self.irreducibility
    }
}

pub(super) fn check(ring: &Ring, result: &Poly, _document: &Document) -> Checked<Factors> {
    let is_constant = (0..ring.names.len()).all(|i| result.degree(i) == 0);
    Ok(Factors { irreducibility: if is_constant { Irreducibility::Constant } else { Irreducibility::Unknown } })
}
