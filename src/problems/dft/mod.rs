//! The `dft` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use num_complex::Complex64;

use super::shared::fourier::{Domain, OnCircle};
use crate::algorithms::algebra::modular::Modulo;
use crate::algorithms::fourier::Step;
use crate::problems::prelude::*;

/// Values, with the powers of the root that they are to be transformed by.
#[derive(Clone)]
struct Signal<E> {
    values: Vec<E>,
    powers: Vec<E>,
}

enum Numbers {
    Complex(Signal<Complex64>, OnCircle),
    Residues(Signal<u64>, Modulo),
}

pub(crate) struct Dft {
    numbers: Numbers,
    is_inverse: bool,
    /// Whether the powers are those of ω⁻¹, for an inverse or for `sign=-1`, but not for both.
    is_clockwise: bool,
}

pub(crate) enum Spectrum {
    Complex(Vec<Complex64>),
    Residues(Vec<u64>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Fft,
    Naive,
}

struct DftStory<A: Domain> {
    domain: A,
    signal: Signal<A::Element>,
    algorithm: Algorithm,
    is_inverse: bool,
    is_clockwise: bool,
}

type At<'a, A> = Moment<'a, Step<<A as Domain>::Element>>;

impl<A: Domain> DftStory<A> {
    pub fn new(
        domain: A,
        signal: &Signal<A::Element>,
        algorithm: Algorithm,
        is_inverse: bool,
        is_clockwise: bool,
    ) -> Self {
        Self { domain, signal: signal.clone(), algorithm, is_inverse, is_clockwise }
    }

    fn list(&self, values: &[A::Element], most: usize) -> String {
        let ends = values.iter().take(most).chain(values.iter().skip(most).last());
        // Without commas, 10 −2+2i would read as a subtraction.
        let shown = ends.map(|value| format!("{},", self.domain.show(value)));
        abridged(&Vec::from_iter(shown), most).trim_end_matches(',').into()
    }

    /// The k-th power of the root that a call on `n` values has.
    fn root(&self, k: usize, n: usize) -> String {
        self.domain.show_root(&self.signal.powers[k % n * (self.signal.powers.len() / n)])
    }
}
