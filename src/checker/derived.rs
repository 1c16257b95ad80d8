//! Reduces subresultants, root polynomials and common roots to two-polynomial evidence.

use super::verdict::Proved;
use super::{Budget, Checked};
use crate::certificate::derived::Claim;
use num_bigint::BigInt;

pub(super) fn check<'a>(_modulus: Option<&'a BigInt>, claim: &'a Claim, _budget: &'a Budget) -> Checked<Proved<'a>> {
    match *claim {}
}
