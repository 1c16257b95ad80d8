//! Reduces the user's resultant or discriminant to a determinant: denominators, lifting, conventions.

use super::Checked;
use super::exactness::{self, Sylvester, by_convention};
use super::ring::{Poly, Ring};
use super::verdict::{DegreeBound, Kind, Proved};
use super::weights::{Range, attained};
use crate::certificate::{Quotient, evidence::Proof};

pub(super) fn resultant<'a>(
    ring: Ring<'a>,
    f: &Quotient,
    g: &Quotient,
    degrees: Option<(u32, u32)>,
    stated: &Quotient,
    proof: &Proof,
) -> Checked<Proved<'a>> {
    let (f, g, result) = (ring.read_quotient(f, 1)?, ring.read_quotient(g, 1)?, ring.read_quotient(stated, 1)?);
    let (m, n) = (ring.admit_degree(&f.0, degrees.map(|d| d.0))?, ring.admit_degree(&g.0, degrees.map(|d| d.1))?);
    let (work, value) = working_value(&ring, stated, proof)?;
    let ranges = if m + n == 0 && degrees.is_none() && (f.0.is_zero() || g.0.is_zero()) {
        by_convention(&work, &value, 0, proof)?
    } else {
        exactness::confirm(&work, &Sylvester { f: &f.0, g: &g.0, m, n }, &value, proof)?
    };
    // The matrix has n rows of f and m rows of g.
    let scale = ring.mul(&ring.pow(&f.1, n)?, &ring.pow(&g.1, m)?)?;
    let bounds = conclude(&ring, &result, &value, &scale, ranges, proof)?;
    let mut proved = Proved::new(ring, Kind::Resultant, 1, &[f, g], result)?;
    (proved.verdict.degrees, proved.verdict.bounds) = (vec![m as u32, n as u32], bounds);
    Ok(proved)
}

pub(super) fn discriminant<'a>(
    ring: Ring<'a>,
    f: &Quotient,
    degree: Option<u32>,
    stated: &Quotient,
    proof: &Proof,
) -> Checked<Proved<'a>> {
    let (f, result) = (ring.read_quotient(f, 1)?, ring.read_quotient(stated, 1)?);
    let (formal, m) = (ring.admit_degree(&f.0, degree)?, f.0.degree(0));
    let (work, mut value) = working_value(&ring, stated, proof)?;
    let mut ranges = if formal == 1 || m < 2 || formal > m + 1 {
        // Two roots at infinity are a double root.
        by_convention(&work, &value, u8::from(formal == 1 || (m == 1 && formal == 2)), proof)?
    } else {
        // lc(f) * Disc(f) = (-1)^(m(m-1)/2) * Res(f, f'), which determines Disc(f) if lc(f) is no zero divisor.
        ensure!(work.is_regular(&f.0.leading())?, Unit, "the leading coefficient is a zero divisor");
        let lead = if m % 4 < 2 { f.0.leading() } else { work.neg(&f.0.leading())? };
        let lowered = f.0.0.iter().filter(|(monomial, _)| monomial[0] > 0);
        let derivative = work.sum(lowered.map(|(e, c)| ([&[e[0] - 1], &e[1..]].concat(), c * e[0])))?;
        let matrix = Sylvester { f: &f.0, g: &derivative, m, n: m - 1 };
        let ranges = exactness::confirm(&work, &matrix, &work.mul(&lead, &value)?, proof)?;
        // Lowest weights add under products, and so do highest ones, unless there are zero divisors.
        let less_lead = |(range, weights): (Range, &[i64])| {
            attained(&lead, weights).map(|own| range.start() - own.start()..=range.end() - own.end())
        };
        ranges.into_iter().zip(proof.bounds.iter().map(|bound| &bound.weights[..])).filter_map(less_lead).collect()
    };
    if formal == m + 1 && formal > 1 {
        // One root at infinity multiplies the discriminant by the square of the true leading coefficient.
        (value, ranges) = (work.mul(&value, &work.pow(&f.0.leading(), 2)?)?, Vec::new());
    }
    let scale = ring.pow(&f.1, 2 * formal.saturating_sub(1))?;
    let bounds = conclude(&ring, &result, &value, &scale, ranges, proof)?;
    let mut proved = Proved::new(ring, Kind::Discriminant, 1, &[f], result)?;
    (proved.verdict.degrees, proved.verdict.bounds) = (vec![formal as u32], bounds);
    Ok(proved)
}

/// The ring that the evidence is over, and the value that it is about. A determinant commutes with reduction modulo
/// N, so evidence over the integers will do.
pub(super) fn working_value<'r>(ring: &'r Ring, stated: &Quotient, proof: &Proof) -> Checked<(Ring<'r>, Poly)> {
    ensure!(!proof.lifted || ring.modulus.is_some(), Statement, "only a problem with a modulus can be lifted");
    let work = ring.modulo(ring.modulus.filter(|_| !proof.lifted));
    let value = work.read(proof.value.as_ref().unwrap_or(stated.numerator()))?;
    Ok((work, value))
}

/// Confirms that the result is `value / scale`. Returns the bounds that hold for it: none when it is zero or has
/// parameters below the line.
fn conclude(
    ring: &Ring,
    (above, below): &(Poly, Poly),
    value: &Poly,
    scale: &Poly,
    ranges: Vec<Range>,
    proof: &Proof,
) -> Checked<Vec<DegreeBound>> {
    ensure!(ring.mul(above, scale)? == ring.mul(value, below)?, Reduction, "the result does not follow from the value");
    let is_polynomial = (0..ring.names.len()).all(|i| scale.degree(i) + below.degree(i) == 0);
    let describe = |(allowed, weights): (Range, &[i64])| {
        let attained =
            attained(above, weights).filter(|own| allowed.contains(own.start()) && allowed.contains(own.end()))?;
        let weights = ring.names[1..].iter().map(ToString::to_string).zip(weights.iter().copied()).collect();
        is_polynomial.then_some(DegreeBound { weights, allowed, attained })
    };
    Ok(ranges.into_iter().zip(proof.bounds.iter().map(|bound| &bound.weights[..])).filter_map(describe).collect())
}
