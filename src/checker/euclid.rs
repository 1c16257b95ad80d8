//! Euclid's algorithm modulo N, on lists of coefficients from the constant one up. It divides by units only.

use super::residue::Residues;
use super::{Budget, Checked};
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// An inversion costs about this many products.
pub(super) const INVERSE_COST: usize = 200;

pub(super) fn trim<T: Zero>(list: &mut Vec<T>) {
    while list.pop_if(|last| last.is_zero()).is_some() {}
}

/// Replaces f by its remainder, with zeros in the places above. The last entry of g must be a unit.
pub(super) fn reduce<R: Residues>(ring: &R, f: &mut [R::Element], g: &[R::Element], budget: &Budget) -> Checked {
    budget.charge(&[f.len() + INVERSE_COST, ring.cost()])?;
    let inverse = g.last().and_then(|lead| ring.inverse(lead));
    let inverse = inverse.ok_or_else(|| fault!(Unit, "a leading coefficient has no inverse"))?;
    for end in (g.len()..=f.len()).rev() {
        if !f[end - 1].is_zero() {
            budget.charge(&[g.len() + 8, ring.cost()])?;
            let quotient = ring.mul(&f[end - 1], &inverse);
            ring.subtract_multiple(&mut f[end - g.len()..end], &quotient, g);
        }
    }
    Ok(())
}

/// A generator of the ideal (f, g), trimmed.
pub(super) fn gcd<R: Residues>(
    ring: &R,
    f: &[R::Element],
    g: &[R::Element],
    budget: &Budget,
) -> Checked<Vec<R::Element>> {
    let (mut f, mut g) = (f.to_vec(), g.to_vec());
    trim(&mut f);
    trim(&mut g);
    while !g.is_empty() {
        reduce(ring, &mut f, &g, budget)?;
        trim(&mut f);
        (f, g) = (g, f);
    }
    Ok(f)
}

/// The determinant of the Sylvester matrix, at the formal degrees that the lengths of the two nonempty lists give.
pub(super) fn resultant<R: Residues>(ring: &R, f: &[BigInt], g: &[BigInt], budget: &Budget) -> Checked<R::Element> {
    budget.reserve(&[f.len() + g.len(), ring.cost()])?;
    let (mut f, mut g, mut factor) = (ring.list(f), ring.list(g), R::Element::one());
    let minus_one = ring.of(&(-1).into());
    loop {
        let (m, n) = (f.len() - 1, g.len() - 1);
        if n == 0 {
            return Ok(ring.mul(&factor, &ring.pow(&g[0], m as u64)));
        } else if g.pop_if(|lead| lead.is_zero()).is_some() {
            // The first column holds f's leading coefficient alone.
            factor = ring.mul(&factor, &f[m]);
        } else {
            // Subtracting rows of g from rows of f changes nothing; then the two blocks of rows change places.
            reduce(ring, &mut f, &g, budget)?;
            factor = if m % 2 == 1 && n % 2 == 1 { ring.mul(&factor, &minus_one) } else { factor };
            (f, g) = (g, f);
        }
    }
}
