//! Sums of products of polynomials. This is nearly all the work of a check.

use super::ring::{Monomial, Poly, Ring, words};
use super::{Checked, transform};
use crate::certificate::Limit;
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Zero;
use std::cmp::Reverse;
use std::collections::{BinaryHeap, binary_heap::PeekMut};

type Pairs<'p> = [(&'p Poly, &'p Poly)];

/// Word operations for one pair of terms besides its arithmetic, and for one word of a packed product.
/// They only choose between two exact methods and size the estimate. Set on four-vars-deg6 and curves-deg35.
const PAIR_COST: usize = 100;
const PACKED_WORD_COST: usize = 400;

impl Ring<'_> {
    /// The sum of the products of the pairs.
    pub fn dot(&self, pairs: &Pairs) -> Checked<Poly> {
        let pairs: Vec<_> = pairs.iter().copied().filter(|(a, b)| !a.is_zero() && !b.is_zero()).collect();
        // The result's exponents are below `shape`, and its coefficients below 2^bits in absolute value.
        let (mut shape, mut bits, mut by_terms) = (vec![1; self.names.len()], 0, 0usize);
        let height = |p: &Poly| p.0.iter().map(|(_, c)| c.bits()).max().unwrap_or(0);
        let summands: usize = pairs.iter().map(|(a, b)| a.0.len().min(b.0.len())).sum();
        for (a, b) in &pairs {
            for (i, length) in shape.iter_mut().enumerate() {
                let degree = a.degree(i) as u64 + b.degree(i) as u64;
                self.budget.admit(Limit::Degree, if degree < u32::MAX.into() { 0 } else { u64::MAX })?;
                ensure!(degree < u32::MAX.into(), Statement, "an exponent does not fit in 32 bits");
                *length = (degree as usize + 1).max(*length);
            }
            bits = bits.max(height(a) + height(b) + u64::from(summands.ilog2()) + 1);
            let size = |p: &Poly| p.0.iter().map(|(_, c)| words(c)).sum::<usize>();
            let bookkeeping = a.0.len().saturating_mul(b.0.len()).saturating_mul(PAIR_COST + 2 * shape.len());
            by_terms = by_terms.saturating_add(bookkeeping).saturating_add(size(a).saturating_mul(size(b)));
        }
        // One more bit holds the sign.
        let slot = usize::try_from(bits / 32 + 1).unwrap_or(usize::MAX);
        let packed_words = shape.iter().fold(slot, |total, &length| total.saturating_mul(length)) / 2 + 1;
        let by_packing = packed_words.saturating_mul(PACKED_WORD_COST).saturating_mul(pairs.len());
        self.budget.charge(&[by_terms.min(by_packing)])?;
        if by_terms <= by_packing {
            return self.merge(&pairs);
        }
        self.budget.reserve(&[packed_words, 32])?;
        let product = |(a, b): &(&Poly, &Poly)| transform::multiply(&pack(a, &shape, slot), &pack(b, &shape, slot));
        self.unpack(&pairs.iter().map(product).sum(), &shape, slot)
    }

    /// Term by term, in increasing order, so that terms which cancel are never stored.
    fn merge(&self, pairs: &Pairs) -> Checked<Poly> {
        let add = |a: &Monomial, b: &Monomial, sum: &mut Monomial| {
            sum.splice(.., a.iter().zip(b).map(|(a, b)| a + b)).count()
        };
        // One stream for each term of the shorter factor, running over the longer one.
        let (mut streams, mut heap) = (Vec::new(), BinaryHeap::new());
        for &(a, b) in pairs {
            let (short, long) = if a.0.len() <= b.0.len() { (a, b) } else { (b, a) };
            for term in &short.0 {
                let mut first = Vec::new();
                add(&term.0, &long.0[0].0, &mut first);
                heap.push(Reverse((first, streams.len())));
                streams.push((term, &long.0[..]));
            }
        }
        let (mut terms, mut stored) = (Vec::new(), 0);
        while let Some(Reverse((least, _))) = heap.peek() {
            let (monomial, mut sum) = (least.clone(), BigInt::ZERO);
            while let Some(mut top) = heap.peek_mut().filter(|top| top.0.0 == monomial) {
                let (term, rest) = &mut streams[top.0.1];
                sum += &term.1 * &rest[0].1;
                *rest = &rest[1..];
                match rest.first() {
                    Some(next) => drop(add(&term.0, &next.0, &mut top.0.0)),
                    None => drop(PeekMut::pop(top)),
                }
            }
            let sum = self.reduce(sum)?;
            if !sum.is_zero() {
                stored += 8 * (words(&sum) + monomial.len() + 12) as u64;
                self.budget.admit(Limit::Memory, stored)?;
                terms.push((monomial, sum));
            }
        }
        Ok(Poly(terms))
    }

    /// Reads the coefficients back: they are the digits of least absolute value in base 2^(32 * slot).
    fn unpack(&self, packed: &BigInt, shape: &[usize], slot: usize) -> Checked<Poly> {
        let (digits, base) = (packed.magnitude().to_u32_digits(), BigInt::from(1) << (32 * slot));
        let (mut terms, mut carry) = (Vec::new(), false);
        for (mut place, chunk) in digits.chunks(slot).chain([&[][..]]).enumerate() {
            let digit = BigInt::from_slice(Sign::Plus, chunk) + u32::from(carry);
            carry = digit.bits() >= 32 * slot as u64;
            let digit = if carry { digit - &base } else { digit };
            if !digit.is_zero() {
                let mut monomial = vec![0; shape.len()];
                for (exponent, length) in monomial.iter_mut().zip(shape).rev() {
                    (*exponent, place) = ((place % length) as u32, place / length);
                }
                terms.push((monomial, if packed.sign() == Sign::Minus { -digit } else { digit }));
            }
        }
        self.sum(terms)
    }
}

/// Kronecker's substitution: the value where each monomial within `shape` is its own power of 2^(32 * slot).
fn pack(p: &Poly, shape: &[usize], slot: usize) -> BigInt {
    let (mut positive, mut negative) = (Vec::new(), Vec::new());
    for (monomial, c) in &p.0 {
        let place = monomial.iter().zip(shape).fold(0, |place, (&exponent, length)| place * length + exponent as usize);
        let digits = if c.sign() == Sign::Minus { &mut negative } else { &mut positive };
        // Places increase with the terms, and each coefficient fits its slot: this never cuts anything off.
        digits.resize(place * slot, 0);
        digits.extend(c.iter_u32_digits());
    }
    BigInt::from(BigUint::new(positive)) - BigInt::from(BigUint::new(negative))
}
