//! Preparing a polynomial product for the transforms, which take whole numbers.

use num_bigint::BigInt;
use num_traits::One;

use super::pipeline_story::PipelineStory;
use super::{Algorithm, PolyProduct};
use crate::algorithms::algebra::modular::Modulo;
use crate::algorithms::fourier::convolution::{
    by_complex_numbers, by_residues, padded_length, primes_for, rounding_bound,
};
use crate::catalog::fourier::{OnCircle, missing_root, prime_field};
use crate::catalog::mode::Mode;
use crate::catalog::problem::Purpose;
use crate::notation::Number;
use crate::notation::phrase::rounded;

/// The factors as whole numbers, and what the product must then be divided by.
struct Whole {
    factors: [Vec<BigInt>; 2],
    scale: Number,
}

impl Whole {
    fn of(input: &PolyProduct) -> Option<Self> {
        let (mut scale, mut factors) = (Number::one(), [Vec::new(), Vec::new()]);
        for (whole, factor) in factors.iter_mut().zip(&input.factors) {
            let own = Number::from(Number::common_scale(factor, 4000)?);
            // Residues are taken nearest to zero, which makes the rounding error least.
            let balanced = |number: &Number| match (input.ring.0, number.to_i64()) {
                (Some(modulus), Some(residue)) if residue > modulus / 2 => {
                    Some((residue - modulus).into())
                }
                _ => (number * &own).to_bigint(),
            };
            *whole = factor.iter().map(balanced).collect::<Option<_>>()?;
            scale = scale * own;
        }
        Some(Self { factors, scale })
    }

    /// The primes to work modulo: the one given, or else enough for an exact product.
    fn primes(&self, modulus: Option<i64>) -> Result<Vec<Modulo>, String> {
        let [a, b] = &self.factors;
        let Some(modulus) = modulus else { return Ok(primes_for(a, b)) };
        let (field, length) = (prime_field(modulus)?, padded_length(a.len(), b.len()));
        field.root_of_order(length).map(|_| vec![field]).ok_or_else(|| missing_root(field, length))
    }
}

pub(super) fn admit(
    input: &PolyProduct,
    algorithm: Algorithm,
    purpose: Purpose,
) -> Result<(), String> {
    let number_size = input.number_size().squared(0.0);
    let (primes, length) = (
        (number_size.bits + number_size.denominator_bits) / 61.0 + 1.0,
        input.length().next_power_of_two() as f64,
    );
    let too_long = "with numbers of so many digits, an input of this size would take too long";
    if primes * (length * (500.0 + 30.0 * primes) + 1e5) > purpose.pick(8e9, 1e8) {
        return Err(too_long.into());
    }
    let whole = Whole::of(input).ok_or(too_long)?;
    match (algorithm, rounding_bound(&whole.factors[0], &whole.factors[1])) {
        (Algorithm::Ntt, _) => whole.primes(input.ring.0).map(drop),
        (_, bound) if bound < 0.5 => Ok(()),
        (_, bound) => Err(format!(
            "its rounding error could reach {}, and rounding is safe only below 1/2, so this needs an exact method",
            if bound.is_finite() { rounded(bound) } else { "any size".into() }
        )),
    }
}

pub(super) fn solve(
    input: &PolyProduct,
    algorithm: Algorithm,
    mode: &mut impl Mode,
) -> Vec<Number> {
    let whole = Whole::of(input).expect("`admit` has checked it");
    let (Whole { factors: [a, b], scale }, ring) = (&whole, input.ring);
    let product = if algorithm == Algorithm::Fft {
        let story = || {
            PipelineStory::new(
                vec![OnCircle::for_sizes(1.0)],
                input,
                scale,
                Some(rounding_bound(a, b)),
            )
        };
        mode.run(|tracer| by_complex_numbers(a, b, tracer), |_| story())
    } else {
        let primes = whole.primes(ring.0).expect("`admit` has checked it");
        mode.run(
            |tracer| by_residues(a, b, &primes, tracer),
            |_| PipelineStory::new(primes.clone(), input, scale, None),
        )
    };
    product.into_iter().map(|coefficient| &Number::from(coefficient) / scale).collect()
}
