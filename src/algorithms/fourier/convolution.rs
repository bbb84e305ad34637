//! A polynomial product by transforms: pad, transform both, multiply, and transform back.
//!
//! With complex numbers the result must be rounded, which is safe only within a bound. With residues
//! it is exact, provided that the primes used multiply to more than twice any coefficient.

use num_bigint::BigInt;
use num_complex::Complex64;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::{Complexes, complex_roots, divide_by_length, fft, inverted};
use crate::algorithms::algebra::modular::Modulo;
use crate::algorithms::algebra::polynomial::resized;
use crate::algorithms::algebra::{Field, Ring};
use crate::trace::{Counter, Silent, Steps, Tracer};

/// The exact product of two polynomials, lowest degree first, by transforms modulo primes. It is
/// empty if either factor is.
pub fn polynomial_product(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    by_residues(a, b, &primes_for(a, b), &mut Silent)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    Padded,
    Transformed,
    Multiplied,
    Inverted,
}

/// A stage is finished, and these are its lists: one for each factor, or one for the product.
pub(crate) struct Step<E>(pub Stage, pub Vec<Vec<E>>);

impl<E: Clone> Steps for Step<E> {
    type Args = ();
    type Return = Vec<BigInt>;
}

/// The least power of two that holds the product. Any less, and its top would wrap round.
pub(crate) fn padded_length(first: usize, second: usize) -> usize {
    (first + second - 1).next_power_of_two()
}

fn convolve<F: Field>(
    field: &F,
    factors: [Vec<F::Element>; 2],
    powers: Vec<F::Element>,
    tracer: &mut impl Tracer<Step<F::Element>>,
) -> Vec<F::Element> {
    let length = factors[0].len() + factors[1].len() - 1;
    let padded = factors.map(|factor| resized(field, &factor, powers.len()));
    tracer.step(|| Step(Stage::Padded, padded.to_vec()));

    let values =
        padded.map(|factor| fft::transform(field, &factor, &powers, &mut tracer.quietly()));
    tracer.step(|| Step(Stage::Transformed, values.to_vec()));

    let products: Vec<_> = values[0].iter().zip(&values[1]).map(|(p, q)| field.mul(p, q)).collect();
    tracer.count(Counter::Multiplications, products.len());
    tracer.step(|| Step(Stage::Multiplied, vec![products.clone()]));

    let scaled_up = fft::transform(field, &products, &inverted(powers), &mut tracer.quietly());
    let mut product = divide_by_length(field, scaled_up, &mut tracer.quietly());
    tracer.step(|| Step(Stage::Inverted, vec![product.clone()]));
    product.truncate(length);
    product
}

/// A bound on how far any coefficient can stray, in double precision.
///
/// It is Percival's (Mathematics of Computation 72, 2003): ‖a‖·‖b‖ times
/// (1 + ε)^(3k) · (1 + ε√5)^(3k + 1) · (1 + β)^(3k) − 1, for a length of 2^k, where ε = 2⁻⁵³ and
/// the roots are right to within β. Here β is taken as 4ε, and 1% covers the second-order terms.
pub(crate) fn rounding_bound(a: &[BigInt], b: &[BigInt]) -> f64 {
    // At least 1, so that a factor of zero can't hide another that a double can't hold.
    let norm = |factor: &[BigInt]| {
        factor
            .iter()
            .map(|c| c.to_f64().unwrap_or(f64::INFINITY).powi(2))
            .sum::<f64>()
            .sqrt()
            .max(1.0)
    };
    let passes = 3.0 * f64::from(padded_length(a.len(), b.len()).ilog2());
    1.01 * norm(a)
        * norm(b)
        * (f64::EPSILON / 2.0)
        * (passes + 5f64.sqrt() * (passes + 1.0) + 4.0 * passes)
}

/// Exact as long as [`rounding_bound`] is below a half.
pub(crate) fn by_complex_numbers(
    a: &[BigInt],
    b: &[BigInt],
    tracer: &mut impl Tracer<Step<Complex64>>,
) -> Vec<BigInt> {
    tracer.enter(|| ());
    let factors =
        [a, b].map(|factor| factor.iter().map(|c| c.to_f64().unwrap_or(f64::NAN).into()).collect());
    let product =
        convolve(&Complexes::RING, factors, complex_roots(padded_length(a.len(), b.len())), tracer);
    tracer.leave(product.iter().map(|coefficient| (coefficient.re.round() as i64).into()).collect())
}

/// Primes that have the root needed, and enough of them to tell the product's coefficients apart:
/// the least one that will do, or else several of 62 bits.
pub(crate) fn primes_for(a: &[BigInt], b: &[BigInt]) -> Vec<Modulo> {
    let largest = |factor: &[BigInt]| factor.iter().map(Signed::abs).max().unwrap_or_default();
    let span: BigInt = largest(a) * largest(b) * a.len().min(b.len()) * 2;
    let floor = span.to_u64().unwrap_or(u64::MAX).clamp(2, 1 << 61);
    let count = if span <= floor.into() { 1 } else { span.bits().div_ceil(61) };
    Modulo::with_root(padded_length(a.len(), b.len()), floor).take(count as usize).collect()
}

/// The product modulo the product M of the `primes`, with each coefficient between −M/2 and M/2.
/// Each prime must have a root of unity of the padded length.
pub(crate) fn by_residues(
    a: &[BigInt],
    b: &[BigInt],
    primes: &[Modulo],
    tracer: &mut impl Tracer<Step<u64>>,
) -> Vec<BigInt> {
    tracer.enter(|| ());
    let length = padded_length(a.len(), b.len());
    let (mut product, mut modulus) = (vec![BigInt::ZERO; a.len() + b.len() - 1], BigInt::from(1));
    for field in primes {
        let prime = BigInt::from(field.modulus());
        let residue = |whole: &BigInt| whole.mod_floor(&prime).to_u64().unwrap_or(0);
        let root = field.root_of_order(length).expect("the primes were chosen to have it");
        let residues = convolve(
            field,
            [a, b].map(|factor| factor.iter().map(residue).collect()),
            field.powers(root, length),
            tracer,
        );
        // The Chinese remainder theorem: add the multiple of the old modulus that fits this prime too.
        let inverse = field.div(&1, &residue(&modulus));
        for (coefficient, wanted) in product.iter_mut().zip(residues) {
            *coefficient +=
                &modulus * field.mul(&field.sub(&wanted, &residue(coefficient)), &inverse);
        }
        modulus *= prime;
    }
    let half = &modulus / 2;
    product
        .iter_mut()
        .filter(|coefficient| **coefficient > half)
        .for_each(|coefficient| *coefficient -= &modulus);
    tracer.leave(product)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::algebra::testing::{convolution, factors};

    fn big(values: &[i128], scale: &BigInt) -> Vec<BigInt> {
        values.iter().map(|&value| value * scale).collect()
    }

    #[test]
    fn both_are_right_at_every_length() {
        let (one, huge) = (BigInt::from(1), BigInt::from(10).pow(40) + 7);
        for (a, b) in factors() {
            let expected = convolution(&a, &b);
            assert_eq!(
                by_complex_numbers(&big(&a, &one), &big(&b, &one), &mut Silent),
                big(&expected, &one)
            );
            assert_eq!(polynomial_product(&big(&a, &one), &big(&b, &one)), big(&expected, &one));
            assert_eq!(
                polynomial_product(&big(&a, &huge), &big(&b, &huge)),
                big(&expected, &(&huge * &huge))
            );
        }
    }

    #[test]
    fn rounding_is_right_up_to_the_bound_and_wrong_well_past_it() {
        for length in [1, 2, 33, 1000] {
            let shape: Vec<i128> =
                (0..length).map(|i| if i % 7 == 3 { -3 } else { 3 } + i % 2).collect();
            let scales = (1..60).map(|bits| (BigInt::from(1) << bits) - 1);
            let safe = scales
                .take_while(|scale| rounding_bound(&big(&shape, scale), &big(&shape, scale)) < 0.5)
                .last()
                .unwrap();
            let factor = big(&shape, &safe);
            assert_eq!(
                by_complex_numbers(&factor, &factor, &mut Silent),
                big(&convolution(&shape, &shape), &(&safe * &safe))
            );
        }
        let nine_digits = [999_999_999, 987_654_321].map(BigInt::from);
        assert!(rounding_bound(&nine_digits, &nine_digits) > 0.5);
        assert_ne!(
            by_complex_numbers(&nine_digits, &nine_digits, &mut Silent),
            polynomial_product(&nine_digits, &nine_digits)
        );
    }

    #[test]
    fn a_coefficient_at_the_very_edge_of_the_primes_range_is_right() {
        for (x, y) in [
            (1i64 << 30, 1i64 << 30),
            (-(1 << 30), (1 << 30) + 1),
            (i64::MIN, i64::MAX),
            (0, 5),
            (1, -1),
        ] {
            assert_eq!(polynomial_product(&[x.into()], &[y.into()]), [BigInt::from(x) * y]);
        }
    }
}
