//! The discrete Fourier transform: a polynomial's values at the n powers of a root of unity ω.
//!
//! Over the complex numbers ω is e^(2πi/n), so (1, 2, 3, 4) gives (10, −2−2i, −2, −2+2i). Signal
//! processing takes the conjugate.

pub(crate) mod convolution;
pub(crate) mod fft;
pub(crate) mod roots;

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2};

use num_complex::Complex64;

use super::algebra::{Field, Plain, Ring};
use crate::trace::{Counter, Steps, Tracer};

pub(crate) type Complexes = Plain<Complex64>;

impl Field for Complexes {
    fn whole(&self, n: usize) -> Complex64 {
        (n as f64).into()
    }

    fn div(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a / b
    }
}

/// e^(2πik/n). It is found from an angle of at most 45°, and so is exact on the axes and right to
/// a few last bits elsewhere.
pub(crate) fn complex_root(k: usize, n: usize) -> Complex64 {
    let (quarters, rest) = (4 * k / n, 4 * k % n);
    let angle = |part: usize| FRAC_PI_2 * (part as f64 / n as f64);
    let (sine, cosine) = match (2 * rest).cmp(&n) {
        std::cmp::Ordering::Less => angle(rest).sin_cos(),
        std::cmp::Ordering::Equal => (FRAC_1_SQRT_2, FRAC_1_SQRT_2),
        std::cmp::Ordering::Greater => (angle(n - rest).cos(), angle(n - rest).sin()),
    };
    (0..quarters % 4)
        .fold(Complex64::new(cosine, sine), |root, _| Complex64::new(0.0 - root.im, root.re))
}

pub(crate) fn complex_roots(n: usize) -> Vec<Complex64> {
    (0..n).map(|k| complex_root(k, n)).collect()
}

/// The powers of ω⁻¹, from those of ω.
pub(crate) fn inverted<E>(mut powers: Vec<E>) -> Vec<E> {
    powers.get_mut(1..).unwrap_or_default().reverse();
    powers
}

pub(crate) enum Step<E> {
    /// Outputs k and k + n/2 were made, from the `product` ωᵏ·O[k].
    Butterfly { k: usize, product: E },
    /// This output was added up from its row of the matrix.
    Row(usize),
    /// Each output was divided by n, to finish an inverse.
    Scaled(Vec<E>),
}

impl<E: Clone> Steps for Step<E> {
    type Args = Vec<E>;
    type Return = Vec<E>;
}

/// y[k] = Σ a[j]·ω^(jk), for any length: n² multiplications. `powers` holds the n powers of ω.
pub(crate) fn naive<R: Ring>(
    ring: &R,
    values: &[R::Element],
    powers: &[R::Element],
    tracer: &mut impl Tracer<Step<R::Element>>,
) -> Vec<R::Element> {
    tracer.enter(|| values.to_vec());
    let n = values.len();
    let output = |k: usize| {
        tracer.count(Counter::Multiplications, n);
        tracer.count(Counter::Additions, n - 1);
        tracer.step(|| Step::Row(k));
        values.iter().enumerate().fold(ring.zero(), |sum, (j, value)| {
            ring.add(&sum, &ring.mul(value, &powers[j * k % n]))
        })
    };
    let outputs = (0..n).map(output).collect();
    tracer.leave(outputs)
}

/// A transform by ω⁻¹ gives n times the inverse. This finishes it.
pub(crate) fn divide_by_length<F: Field>(
    field: &F,
    mut values: Vec<F::Element>,
    tracer: &mut impl Tracer<Step<F::Element>>,
) -> Vec<F::Element> {
    let reciprocal = field.div(&field.one(), &field.whole(values.len().max(1)));
    values.iter_mut().for_each(|value| *value = field.mul(value, &reciprocal));
    tracer.count(Counter::Multiplications, values.len());
    tracer.step(|| Step::Scaled(values.clone()));
    values
}
