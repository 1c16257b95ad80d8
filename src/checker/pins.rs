//! Shows that a value with parameters is the determinant, from a few numeric resultants.
//!
//! The width of a polynomial in a parameter is its highest exponent less its lowest. Widths add under products.
//! The identity makes the value R divide `det * u`, so `D = R / gcd(R, u)` divides `det - R`. The weights bound the
//! width of `det - R`, and the probe that of the gcd. So the quotient by D has a small width, and it is zero if it
//! vanishes on a grid with more nonzero points than that on each axis.

use super::exactness::Sylvester;
use super::residue::{Big, Residues, Word};
use super::ring::{Poly, Ring};
use super::weights::Range;
use super::{Checked, euclid, numeric};
use crate::certificate::evidence::Probe;
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// `ranges` bound the exponents of the determinant, and of the value, in each parameter.
pub(super) fn confirm(
    ring: &Ring,
    matrix: &Sylvester,
    value: &Poly,
    u: &Poly,
    ranges: &[Range],
    probe: &Probe,
    grid: &[Vec<i64>],
) -> Checked {
    ensure!(probe.point.len() == ring.names.len(), Coprimality, "the probe needs a value for each variable");
    ensure!(grid.len() + 1 == ring.names.len(), Pins, "the grid needs an axis for each parameter");
    let modulus = match (ring.modulus, &probe.prime) {
        (Some(modulus), None) => modulus,
        (None, Some(prime)) => Word::prime(&prime.0).map(|_| &prime.0)?,
        _ => return Err(fault!(Coprimality, "the probe names a prime exactly when the evidence is over the integers")),
    };
    for (variable, (axis, range)) in (1..).zip(grid.iter().zip(ranges)) {
        let divisor_width = match Word::new(modulus) {
            Some(word) => divisor_width(ring, &word, value, u, variable, &probe.point),
            None => divisor_width(ring, &Big(modulus), value, u, variable, &probe.point),
        }?;
        let (name, needed) = (ring.names[variable], range.end() - range.start() - divisor_width as i128 + 1);
        ensure!(
            axis.len() as i128 >= needed,
            Pins,
            "too few pins: {name} needs {needed} values and has {}",
            axis.len()
        );
        for (index, &a) in axis.iter().enumerate() {
            for &b in axis[..index].iter().chain(&[0]) {
                let apart = ring.is_regular(&ring.constant(i128::from(a) - i128::from(b))?)?;
                ensure!(
                    apart,
                    Pins,
                    "the pins of {name} must differ by units, from each other and from 0: {a} and {b} do not"
                );
            }
        }
    }
    let lengths: Vec<_> = grid.iter().map(Vec::len).chain([matrix.m + matrix.n, euclid::INVERSE_COST]).collect();
    ring.budget.foresee(&lengths)?;
    agree_on_grid(ring, matrix, value, grid)
}

/// A lower bound on the width of `value / gcd(value, u)` in one parameter.
///
/// The other variables take the probe's values. If the highest and lowest coefficients of the value stay units, those of
/// its factor the gcd do too. So the gcd keeps its width, and what it becomes divides what Euclid's algorithm finds.
fn divisor_width<R: Residues>(
    ring: &Ring,
    field: &R,
    value: &Poly,
    u: &Poly,
    variable: usize,
    point: &[i64],
) -> Checked<usize> {
    let lowest = value.0.iter().map(|(monomial, _)| monomial[variable] as usize).min().unwrap_or(0);
    let image = specialise(ring, field, value, variable, point)?.split_off(lowest);
    ring.budget.charge(&[2 * euclid::INVERSE_COST, field.cost()])?;
    let kept = [image.first(), image.last()].iter().all(|end| end.and_then(|end| field.inverse(end)).is_some());
    ensure!(kept, Coprimality, "the probe loses the highest or lowest power of {}", ring.names[variable]);
    let common = euclid::gcd(field, &image, &specialise(ring, field, u, variable, point)?, ring.budget)?;
    Ok(image.len().saturating_sub(common.len()))
}

/// The coefficients in one variable, up to the degree of p, when the others take the point's values.
pub(super) fn specialise<R: Residues>(
    ring: &Ring,
    field: &R,
    p: &Poly,
    variable: usize,
    point: &[i64],
) -> Checked<Vec<R::Element>> {
    ring.budget.charge(&[p.0.len(), 4 * point.len() + p.words(), field.cost(), 4])?;
    let mut powers = Vec::new();
    for (i, &value) in point.iter().enumerate() {
        ring.budget.reserve(&[p.degree(i) + 1, field.cost()])?;
        let base = if i == variable { R::Element::one() } else { field.of(&value.into()) };
        let each = std::iter::successors(Some(R::Element::one()), |power| Some(field.mul(power, &base)));
        powers.push(each.take(p.degree(i) + 1).collect::<Vec<_>>());
    }
    let (mut image, minus_one) = (vec![R::Element::zero(); p.degree(variable) + 1], field.of(&(-1).into()));
    for (monomial, c) in &p.0 {
        let factors = monomial.iter().zip(&powers).filter(|(exponent, _)| **exponent > 0);
        let term = factors.fold(field.of(c), |term, (&exponent, powers)| field.mul(&term, &powers[exponent as usize]));
        field.subtract_multiple(&mut image[monomial[variable] as usize..], &minus_one, &[term]);
    }
    Ok(image)
}

/// At every point, the value is the numeric resultant and is no zero divisor, so that D does not vanish there.
fn agree_on_grid(ring: &Ring, matrix: &Sylvester, value: &Poly, grid: &[Vec<i64>]) -> Checked {
    // Depth first. Each entry has as many parameters replaced as it has coordinates.
    let mut pending = vec![(Vec::new(), std::rc::Rc::new([matrix.f.clone(), matrix.g.clone(), value.clone()]))];
    while let Some((point, mut polys)) = pending.pop() {
        if let Some(&coordinate) = point.last() {
            let [f, g, value] = polys.each_ref().map(|p| ring.substitute(p, point.len(), &BigInt::from(coordinate)));
            polys = [f?, g?, value?].into();
        }
        if let Some(axis) = grid.get(point.len()) {
            pending.extend(axis.iter().map(|&coordinate| ([&point[..], &[coordinate]].concat(), polys.clone())));
            continue;
        }
        let [f, g, value] = &*polys;
        ensure!(ring.is_regular(value)?, Pins, "the value is zero or a zero divisor at the pin {point:?}");
        let (f, g, value) = (ring.dense(f, 0, matrix.m)?, ring.dense(g, 0, matrix.n)?, ring.dense(value, 0, 0)?);
        let agrees = numeric::is_resultant(ring, &f, &g, &value[0], &BigInt::one())?;
        ensure!(agrees, Pins, "the value is not the resultant at the pin {point:?}");
    }
    Ok(())
}
