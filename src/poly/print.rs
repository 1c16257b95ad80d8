//! Printing polynomials.

use super::{Fraction, Polynomial};
use num_bigint::Sign;
use num_traits::One;
use std::fmt;

/// Expanded, like `3/4*x^2*y - y + 1`. PARI/GP, Sage and SymPy read this form.
impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, term) in self.terms().enumerate() {
            let signs = if index == 0 { ["", "-"] } else { [" + ", " - "] };
            out.write_str(signs[usize::from(term.numerator.sign() == Sign::Minus)])?;
            let mut times = "*";
            match (term.numerator.magnitude(), term.denominator.is_one()) {
                (magnitude, true) if magnitude.is_one() && !term.powers.is_empty() => times = "",
                (magnitude, true) => write!(out, "{magnitude}")?,
                (magnitude, false) => write!(out, "{magnitude}/{}", term.denominator)?,
            }
            for (name, exponent) in term.powers {
                if exponent == 1 { write!(out, "{times}{name}") } else { write!(out, "{times}{name}^{exponent}") }?;
                times = "*";
            }
        }
        if self.is_zero() { out.write_str("0") } else { Ok(()) }
    }
}

/// The numerator alone, or `(numerator)/(denominator)`.
impl fmt::Display for Fraction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_polynomial() {
            Some(polynomial) => polynomial.fmt(out),
            None => write!(out, "({})/({})", self.numerator(), self.denominator()),
        }
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Polynomial({self})")
    }
}

impl fmt::Debug for Fraction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Fraction({self})")
    }
}
