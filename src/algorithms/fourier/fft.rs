//! The fast Fourier transform, in any ring: (n/2)·lg n multiplications, for n a power of two.
//!
//! Split the coefficients into even and odd, so that A(x) = E(x²) + x·O(x²). The squares of the n
//! powers of ω are just the n/2 powers of ω², so E and O are transforms of half the size. And
//! ω^(k + n/2) = −ωᵏ, so one product serves two outputs.

use num_complex::Complex64;

use super::{Complexes, Step, complex_roots};
use crate::algorithms::algebra::Ring;
use crate::trace::{Counter, Silent, Tracer};

/// Complex transforms of one length, with ω = e^(2πi/n).
pub struct Fft {
    powers: Vec<Complex64>,
}

impl Fft {
    /// Works out the roots of unity; `None` unless `length` is a power of two.
    pub fn new(length: usize) -> Option<Self> {
        length.is_power_of_two().then(|| Self { powers: complex_roots(length) })
    }

    /// The transform of `values`; `None` unless they are of this length.
    pub fn transform(&self, values: &[Complex64]) -> Option<Vec<Complex64>> {
        (values.len() == self.powers.len())
            .then(|| transform(&Complexes::RING, values, &self.powers, &mut Silent))
    }
}

/// `powers` holds the n powers of ω, where n is the number of `values`.
pub(crate) fn transform<R: Ring>(
    ring: &R,
    values: &[R::Element],
    powers: &[R::Element],
    tracer: &mut impl Tracer<Step<R::Element>>,
) -> Vec<R::Element> {
    let mut output = values.to_vec();
    fft(ring, values, powers, 1, &mut output, tracer);
    output
}

/// Transforms every `stride`-th of the `values` into `output`, with every `stride`-th of the
/// `powers`. So doubling the stride takes the even coefficients, and squares ω, with no copying.
fn fft<R: Ring>(
    ring: &R,
    values: &[R::Element],
    powers: &[R::Element],
    stride: usize,
    output: &mut [R::Element],
    tracer: &mut impl Tracer<Step<R::Element>>,
) {
    tracer.enter(|| values.iter().step_by(stride).cloned().collect());
    if output.len() <= 1 {
        // A constant is its own value everywhere.
        output.clone_from_slice(&values[..output.len()]);
        return tracer.leave_with(|| output.to_vec());
    }
    let (even, odd) = output.split_at_mut(output.len() / 2);
    fft(ring, values, powers, 2 * stride, even, tracer);
    fft(ring, &values[stride..], powers, 2 * stride, odd, tracer);

    for (k, (even, odd)) in even.iter_mut().zip(odd).enumerate() {
        let product = ring.mul(&powers[k * stride], odd);
        (*even, *odd) = (ring.add(even, &product), ring.sub(even, &product));
        tracer.count(Counter::Multiplications, 1);
        tracer.count(Counter::Additions, 2);
        tracer.step(|| Step::Butterfly { k, product });
    }
    tracer.leave_with(|| output.to_vec());
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::algebra::modular::Modulo;
    use crate::algorithms::fourier::{divide_by_length, inverted, naive};
    use crate::dice::Dice;
    use crate::trace::Counts;

    #[test]
    fn the_worked_examples_hold() {
        let values = [1.0, 2.0, 3.0, 4.0].map(Complex64::from);
        let expected = [(10.0, 0.0), (-2.0, -2.0), (-2.0, 0.0), (-2.0, 2.0)]
            .map(|(re, im)| Complex64::new(re, im));
        assert_eq!(Fft::new(4).unwrap().transform(&values).unwrap(), expected);
        let field = Modulo::prime(17).unwrap();
        assert_eq!(
            transform(&field, &[1, 2, 3, 4], &field.powers(4, 4), &mut Silent),
            [10, 7, 15, 6]
        );
    }

    #[test]
    fn every_output_matches_the_definition_and_inverts() {
        let (ring, mut dice) = (&Complexes::RING, Dice::new(1));
        for n in (1..=70).chain([128, 512]) {
            let values: Vec<_> = (0..n)
                .map(|_| Complex64::new(dice.within(-9..=9) as f64, dice.within(-9..=9) as f64))
                .collect();
            let turn = |j: usize, k: usize| {
                Complex64::cis(std::f64::consts::TAU * (j * k % n) as f64 / n as f64)
            };
            let expected: Vec<Complex64> =
                (0..n).map(|k| (0..n).map(|j| values[j] * turn(j, k)).sum()).collect();
            let agree = |a: &[Complex64], b: &[Complex64]| {
                a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).norm() < 1e-10)
            };
            let methods: [fn(&_, &[_], &[_], &mut Silent) -> _; 2] =
                [naive::<Complexes>, transform::<Complexes>];
            for method in &methods[..1 + usize::from(n.is_power_of_two())] {
                assert!(
                    agree(&method(ring, &values, &complex_roots(n), &mut Silent), &expected),
                    "n = {n}"
                );
                let back = method(ring, &expected, &inverted(complex_roots(n)), &mut Silent);
                assert!(agree(&divide_by_length(ring, back, &mut Silent), &values), "n = {n}");
            }
        }
    }

    #[test]
    fn modulo_a_prime_it_is_exact_in_half_n_lg_n_multiplications() {
        let field = Modulo::prime(257).unwrap();
        for lg in 0..=8 {
            let (n, mut counts) = (1usize << lg, Counts::default());
            let (values, powers) =
                (field.powers(5, n), field.powers(field.root_of_order(n).unwrap(), n));
            assert_eq!(
                transform(&field, &values, &powers, &mut counts),
                naive(&field, &values, &powers, &mut Silent)
            );
            assert_eq!(counts[Counter::Multiplications] as usize, n / 2 * lg);
        }
    }
}
