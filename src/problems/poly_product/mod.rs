//! The `poly-product` problem, and what its files share.

mod entry;
mod picture;
mod pipeline;
mod questions;
mod story;
mod toom;

use crate::algorithms::algebra::karatsuba::Middle;
use crate::algorithms::algebra::toom::Point;
use crate::algorithms::algebra::{point_value, polynomial};
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{Scalars, default_cutoff};

pub(crate) struct PolyProduct {
    /// Reduced, where there is a modulus.
    factors: [Vec<Number>; 2],
    ring: Scalars,
    /// Those of Toom–Cook.
    points: Vec<Point>,
    middle: Middle,
    cutoff: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Fft,
    Ntt,
    Karatsuba,
    Toom,
    Split,
    PointValue,
    Naive,
}

/// A short list of coefficients as it stands in a product: `4`, `(−4)` or `(1 2)`.
fn listed(coefficients: &[Number]) -> String {
    listed_within(coefficients, 7)
}

fn listed_within(coefficients: &[Number], most: usize) -> String {
    match coefficients {
        [only] => operand(only),
        _ => format!("({})", abridged(coefficients, most)),
    }
}

/// What to add to the last sentence of a method that works in whole numbers.
fn reduction(ring: Scalars) -> String {
    ring.0.map(|modulus| format!(" Each is then reduced modulo {modulus}.")).unwrap_or_default()
}

type Diagonal = polynomial::Diagonal<Number>;

struct NaiveStory {
    factors: [Vec<Number>; 2],
    ring: Scalars,
}

fn degree(at: Moment<Diagonal>) -> Option<usize> {
    if let Event::Step(diagonal) = at.event { Some(diagonal.0) } else { None }
}

type Step = point_value::Step<Number>;

struct ValueStory {
    factors: [Vec<Number>; 2],
    ring: Scalars,
}

impl PolyProduct {
    fn cutoff(&self) -> usize {
        self.cutoff.unwrap_or(default_cutoff(self.size(), 1024))
    }

    fn ways(&self) -> usize {
        self.points.len().div_ceil(2)
    }

    fn length(&self) -> usize {
        self.factors[0].len() + self.factors[1].len() - 1
    }
}
