//! Exact modular products in double precision, with AVX2 and fused multiplication and addition.

#![allow(unsafe_code)]

use super::{Backend, Vector};
use std::arch::x86_64::*;
use std::mem::transmute;

/// Adding this to a number below 2^51 in absolute value rounds it to an integer.
const ROUNDER: f64 = (3u64 << 51) as f64;
/// From here to twice this, the low bits of a double are an integer's.
const INTEGER_BASE: f64 = (1u64 << 52) as f64;

/// Values are integers of absolute value below p < 2^50. Only `new` makes one of these, after it has found the
/// instructions.
pub(super) struct Avx2 {
    moduli: [__m256d; 2],
    reciprocals: [__m256d; 2],
}

#[target_feature(enable = "avx2,fma")]
fn enabled<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[inline(always)]
fn halves(numbers: [f64; 8]) -> [__m256d; 2] {
    // SAFETY: the sizes agree, and every bit pattern is valid in both types.
    unsafe { transmute(numbers) }
}

impl Avx2 {
    /// `x - p * round(x/p)`, exactly. For |x| below 2^50 p the rounding is off by at most 3/4.
    #[inline(always)]
    fn reduce(&self, half: usize, x: __m256d) -> __m256d {
        // SAFETY: `self` shows that the instructions exist.
        unsafe {
            let rounder = _mm256_set1_pd(ROUNDER);
            let quotient = _mm256_sub_pd(_mm256_fmadd_pd(x, self.reciprocals[half], rounder), rounder);
            _mm256_fnmadd_pd(quotient, self.moduli[half], x)
        }
    }

    /// The rounded product is reduced, and its rounding error, which is below p/8, is added back.
    #[inline(always)]
    fn product(&self, half: usize, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: `self` shows that the instructions exist.
        unsafe {
            let rounded = _mm256_mul_pd(a, b);
            _mm256_add_pd(self.reduce(half, rounded), _mm256_fmsub_pd(a, b, rounded))
        }
    }
}

impl Vector for Avx2 {
    type Value = [__m256d; 2];
    const SHIFT: u32 = 0;

    fn new(moduli: [u64; 8]) -> Self {
        assert!(Backend::Avx2.is_available());
        Self { moduli: halves(moduli.map(|p| p as f64)), reciprocals: halves(moduli.map(|p| 1.0 / p as f64)) }
    }

    #[inline(always)]
    fn enter<T>(&self, work: impl FnOnce() -> T) -> T {
        // SAFETY: `self` shows that the instructions exist.
        unsafe { enabled(work) }
    }

    #[inline(always)]
    fn raw(&self, words: [u64; 8]) -> [__m256d; 2] {
        let mut numbers = [0.0; 8];
        for lane in 0..8 {
            numbers[lane] = f64::from_bits(words[lane] | INTEGER_BASE.to_bits()) - INTEGER_BASE;
        }
        halves(numbers)
    }

    #[inline(always)]
    fn splat(&self, word: u64) -> [__m256d; 2] {
        halves([word as i64 as f64; 8])
    }

    #[inline(always)]
    fn unraw(&self, mut value: [__m256d; 2]) -> [u64; 8] {
        // SAFETY: `self` shows that the instructions exist, and any 64 bytes are eight words.
        unsafe {
            let base = _mm256_set1_pd(INTEGER_BASE);
            for (x, &modulus) in value.iter_mut().zip(&self.moduli) {
                let lift = _mm256_and_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(*x, _mm256_setzero_pd()), modulus);
                *x = _mm256_xor_pd(_mm256_add_pd(_mm256_add_pd(*x, lift), base), base);
            }
            transmute(value)
        }
    }

    #[inline(always)]
    fn add(&self, a: [__m256d; 2], b: [__m256d; 2]) -> [__m256d; 2] {
        // SAFETY: `self` shows that the instructions exist.
        unsafe { [self.reduce(0, _mm256_add_pd(a[0], b[0])), self.reduce(1, _mm256_add_pd(a[1], b[1]))] }
    }

    #[inline(always)]
    fn sub(&self, a: [__m256d; 2], b: [__m256d; 2]) -> [__m256d; 2] {
        // SAFETY: `self` shows that the instructions exist.
        unsafe { [self.reduce(0, _mm256_sub_pd(a[0], b[0])), self.reduce(1, _mm256_sub_pd(a[1], b[1]))] }
    }

    #[inline(always)]
    fn dot<const N: usize>(&self, a: [[__m256d; 2]; N], b: [[__m256d; 2]; N]) -> [__m256d; 2] {
        let mut sum = [self.product(0, a[0][0], b[0][0]), self.product(1, a[0][1], b[0][1])];
        for i in 1..N {
            for half in 0..2 {
                // SAFETY: `self` shows that the instructions exist.
                sum[half] = unsafe { _mm256_add_pd(sum[half], self.product(half, a[i][half], b[i][half])) };
            }
        }
        if N == 1 { sum } else { [self.reduce(0, sum[0]), self.reduce(1, sum[1])] }
    }

    #[inline(always)]
    fn zeros(&self, a: [__m256d; 2]) -> u8 {
        // SAFETY: `self` shows that the instructions exist.
        unsafe {
            let low = _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_EQ_OQ>(a[0], _mm256_setzero_pd()));
            let high = _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_EQ_OQ>(a[1], _mm256_setzero_pd()));
            (low | high << 4) as u8
        }
    }
}
