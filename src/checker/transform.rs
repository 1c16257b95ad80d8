//! Long products of integers, by a number-theoretic transform. num-bigint has none.

use super::residue::{Residues, Word};
use num_bigint::{BigInt, BigUint};

/// A prime, 65535 * 2^46 + 1, just below 2^62.
const PRIME: u64 = 0x3fff_c000_0000_0001;
/// A quadratic non-residue, so its powers give roots of unity of every order up to 2^46.
const NON_RESIDUE: u64 = 11;
/// Below this many words in a factor num-bigint is faster. Set on curves-deg20 and int-tall.
const SHORTEST_WORDS: u64 = 1500;

pub(super) fn multiply(a: &BigInt, b: &BigInt) -> BigInt {
    let (shorter, total) = (a.bits().min(b.bits()), a.bits() + b.bits());
    if shorter < 64 * SHORTEST_WORDS || total > 1 << 40 {
        return a * b;
    }
    // A digit of the convolution is a sum of at most `shorter / 8` products, and stays below 2^61 < PRIME.
    let width = u64::from(61 - ((shorter / 8).ilog2() + 1)) / 2;
    let length = ((total / width + 2) as usize).next_power_of_two();
    let field = Word(PRIME);
    // roots[k] has the bits of k reversed as its exponent. It splits block k: x^2n - roots[k]^2 = (x^n - r)(x^n + r).
    let mut roots = vec![1];
    while roots.len() < length / 2 {
        let root = field.pow(&NON_RESIDUE, (PRIME - 1) / (4 * roots.len() as u64));
        let scaled = field.multiplier(root);
        (0..roots.len()).for_each(|k| roots.push(scaled(roots[k])));
    }
    let [mut x, y] = [a, b].map(|factor| {
        let mut digits = regroup(factor.iter_u32_digits().map(u64::from), 32, width);
        digits.resize(length, 0);
        forward(&mut digits, 0, &roots);
        digits
    });
    let by_length = field.multiplier(field.pow(&(length as u64), PRIME - 2));
    x.iter_mut().zip(y).for_each(|(x, y)| *x = by_length(field.mul(x, &y)));
    // Going back with the same roots, not their inverses, gives the digits in the order 0, -1, -2, ...
    backward(&mut x, 0, &roots);
    x[1..].reverse();
    let digits = regroup(x.into_iter(), width, 32).into_iter().map(|digit| digit as u32).collect();
    BigInt::from_biguint(a.sign() * b.sign(), BigUint::new(digits))
}

/// The digits in base 2^to of the sum of `digit * 2^(from * place)`. The digits given may exceed their base.
fn regroup(digits: impl Iterator<Item = u64>, from: u64, to: u64) -> Vec<u64> {
    let (mut regrouped, mut pending, mut settled_bits) = (Vec::new(), 0u128, 0);
    for digit in digits.chain([0; 8]) {
        pending += u128::from(digit) << settled_bits;
        settled_bits += from;
        while settled_bits >= to {
            regrouped.push((pending & ((1 << to) - 1)) as u64);
            (pending, settled_bits) = (pending >> to, settled_bits - to);
        }
    }
    regrouped
}

fn forward(values: &mut [u64], block: usize, roots: &[u64]) {
    let (low, high) = values.split_at_mut(values.len() / 2);
    let scaled = Word(PRIME).multiplier(roots[block]);
    for (a, b) in low.iter_mut().zip(high.iter_mut()) {
        let t = scaled(*b);
        (*a, *b) = (Word(PRIME).sub(*a, PRIME - t), Word(PRIME).sub(*a, t));
    }
    if low.len() > 1 {
        forward(low, 2 * block, roots);
        forward(high, 2 * block + 1, roots);
    }
}

/// The transpose of `forward`.
fn backward(values: &mut [u64], block: usize, roots: &[u64]) {
    let (low, high) = values.split_at_mut(values.len() / 2);
    if low.len() > 1 {
        backward(low, 2 * block, roots);
        backward(high, 2 * block + 1, roots);
    }
    let scaled = Word(PRIME).multiplier(roots[block]);
    for (a, b) in low.iter_mut().zip(high) {
        (*a, *b) = (Word(PRIME).sub(*a, PRIME - *b), scaled(Word(PRIME).sub(*a, *b)));
    }
}
