//! The two-equation methods of the five papers.

use crate::api::Method;
use crate::context::{Context, Result};
use crate::engine::{self, Pair, Solution};
use crate::poly::Poly;

pub(crate) fn resultant(cx: &Context, pair: &Pair, _method: Method) -> Result<Poly> {
    engine::resultant(cx, pair, Method::Auto)
}

pub(crate) fn multipliers(cx: &Context, pair: &Pair) -> Result<Solution> {
    engine::cofactors(cx, pair, Method::Auto)
}
