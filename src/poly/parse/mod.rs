//! Reads polynomials as people write them.

use super::Polynomial;
use crate::Error;
use crate::certificate::Terms;

/// Why a text is not a polynomial.
#[derive(Clone, Debug)]
pub struct ParseError(String);

impl std::fmt::Display for ParseError {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::str::FromStr for Polynomial {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::try_from(&Terms::parse(text).map_err(ParseError)?)
    }
}
