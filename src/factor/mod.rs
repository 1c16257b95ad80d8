//! Finds the factors of a result.

use crate::api::Effort;
use crate::certificate::{Name, factors::Factorisation};
use crate::context::{Context, Result};
use crate::poly::Poly;

pub(crate) fn evidence(
    _cx: &Context,
    _names: &[Name],
    _numerator: &Poly,
    _effort: Effort,
) -> Result<Option<Factorisation>> {
    Ok(None)
}
