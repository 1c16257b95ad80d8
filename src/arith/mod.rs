//! Numbers: residues in words, limbs and vector lanes; transforms; Chinese remaindering.

mod convolution;
mod crt;
mod hardware;
mod integer;
pub(crate) mod lanes;
mod magnitude;
mod montgomery;
mod primes;
mod ring;
pub(crate) mod slots;
mod transform;
pub(crate) mod univariate;
mod word;

pub(crate) use crt::Crt;
pub(crate) use hardware::Hardware;
pub(crate) use integer::{gcd, is_probable_prime, multiply, product_cost};
pub use lanes::Backend;
pub(crate) use magnitude::{log_magnitude, log_sum};
pub(crate) use primes::{PRIME_BITS, PRIME_SUPPLY, Prime, primes};
pub(crate) use ring::{Arith, Scalar, ScalarTask, Sums, with_modulus};
pub(crate) use word::Word;

#[cfg(test)]
mod tests;
