//! Whether a number of any size is prime.

use super::images::Images;
use crate::checker::residue::{Big, Residues, Word};
use crate::checker::{Budget, Checked};
use num_bigint::BigInt;
use num_traits::One;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::checker) enum Primality {
    Proved,
    /// No composite is known to get this answer. A verdict that relies on it must say so.
    Probable,
    Composite,
}

/// For n >= 2. Miller's test to the first twelve primes is a proof below 2^78 (Sorenson and Webster).
pub(in crate::checker) fn primality(n: &BigInt, budget: &Budget) -> Checked<Primality> {
    if let Some(word) = Word::new(n) {
        return Ok(if word.is_prime() { Primality::Proved } else { Primality::Composite });
    }
    let (field, last) = (Big(n), n - 1u8);
    let power = |base: u32, exponent: BigInt| {
        budget.charge(&[n.bits() as usize, field.cost()]).map(|()| BigInt::from(base).modpow(&exponent, n))
    };
    let twos = last.trailing_zeros().unwrap_or(0) as usize;
    for base in [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37] {
        let first = power(base, &last >> twos)?;
        let mut squares = std::iter::successors(Some(first.clone()), |x| Some(field.mul(x, x))).take(twos);
        if !first.is_one() && !squares.any(|x| x == last) {
            return Ok(Primality::Composite);
        }
    }
    if n.bits() <= 78 {
        return Ok(Primality::Proved);
    }
    // Composites can be built for any fixed bases. Modulo a prime where b^2 - 8 is no square, raising to the power n
    // swaps the roots x and b - x of x^2 - b*x + 2.
    let mut b = 4;
    while b < 60_000 && power(b * b - 8, &last >> 1)?.is_one() {
        b += 1;
    }
    let conjugate = Images(field, budget).power_of_x(n, &[2.into(), n - b, 1.into()])?;
    Ok(if conjugate == [b.into(), last] { Primality::Probable } else { Primality::Composite })
}

/// Whether a verdict can be had modulo n, within the default limits.
pub(crate) fn is_prime(n: &BigInt) -> bool {
    primality(n, &Budget::new(Default::default(), None)).is_ok_and(|found| found != Primality::Composite)
}
