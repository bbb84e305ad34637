//! Points in the plane, with exact arithmetic.
//!
//! Coordinates are whole numbers, and products are taken in a type of twice their width. No square
//! root is ever taken: distances are compared by their squares.

pub(crate) mod closest_on_line;
pub(crate) mod closest_pair;
pub(crate) mod hull;

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use ethnum::I256;

use super::sorting::merge_sort;
use crate::trace::{Steps, Tracer};

pub(crate) trait Coordinate: Copy + Ord + Add<Output = Self> + Sub<Output = Self> {
    type Wide: Copy + Ord + Add<Output = Self::Wide>;

    /// The largest size allowed. Six times it still fits, and so does the square of that, twice.
    const LIMIT: u128;

    fn times(self, other: Self) -> Self::Wide;
}

fn widened<C, W: From<C> + Mul<Output = W>>(a: C, b: C) -> W {
    W::from(a) * W::from(b)
}

impl Coordinate for i64 {
    type Wide = i128;
    const LIMIT: u128 = 10u128.pow(18);

    fn times(self, other: Self) -> i128 {
        widened(self, other)
    }
}

impl Coordinate for i128 {
    type Wide = I256;
    const LIMIT: u128 = 10u128.pow(37);

    fn times(self, other: Self) -> I256 {
        widened(self, other)
    }
}

/// A point's place in the input.
pub(crate) type Id = usize;

/// Ordered by x, then y, then place in the input. So no two are equal, even where they coincide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Point<C> {
    pub x: C,
    pub y: C,
    pub id: Id,
}

impl<C: Ord> Ord for Point<C> {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.x, &self.y, self.id).cmp(&(&other.x, &other.y, other.id))
    }
}

impl<C: Ord> PartialOrd for Point<C> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    /// Sorting and halving spend their time here. In this form the only branch is a predictable one.
    fn le(&self, other: &Self) -> bool {
        if self.x == other.x { self.cmp(other).is_le() } else { self.x < other.x }
    }
}

/// An arrow from one place to another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Vector<C>(pub C, pub C);

impl<C: Coordinate> Point<C> {
    pub fn to(self, other: Self) -> Vector<C> {
        Vector(other.x - self.x, other.y - self.y)
    }

    pub fn coincides(self, other: Self) -> bool {
        (self.x, self.y) == (other.x, other.y)
    }
}

/// Which way a path bends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    Left,
    Right,
    Straight,
}

impl<C: Coordinate> Vector<C> {
    pub fn squared_length(self) -> C::Wide {
        self.0.times(self.0) + self.1.times(self.1)
    }

    /// The sign of the cross product: the way to turn from this direction to face the `other`.
    pub fn turn_to(self, other: Self) -> Turn {
        match self.0.times(other.1).cmp(&self.1.times(other.0)) {
            Ordering::Greater => Turn::Left,
            Ordering::Less => Turn::Right,
            Ordering::Equal => Turn::Straight,
        }
    }
}

/// Points in the narrowest type that holds them.
pub(crate) enum Plane {
    Narrow(Vec<Point<i64>>),
    Wide(Vec<Point<i128>>),
}

/// Evaluates `$body` with `$points` bound to the plane's points, whichever their type.
macro_rules! on_plane {
    ($plane:expr, $points:ident => $body:expr) => {
        match $plane {
            $crate::algorithms::geometry::Plane::Narrow($points) => $body,
            $crate::algorithms::geometry::Plane::Wide($points) => $body,
        }
    };
}
pub(crate) use on_plane;

impl Plane {
    /// No coordinate may be larger than `i128::LIMIT`.
    pub fn new(coordinates: impl Iterator<Item = (i128, i128)> + Clone) -> Self {
        let is_narrow =
            coordinates.clone().all(|(x, y)| x.unsigned_abs().max(y.unsigned_abs()) <= i64::LIMIT);
        let numbered = coordinates.enumerate();
        match is_narrow {
            true => Self::Narrow(
                numbered.map(|(id, (x, y))| Point { x: x as i64, y: y as i64, id }).collect(),
            ),
            false => Self::Wide(numbered.map(|(id, (x, y))| Point { x, y, id }).collect()),
        }
    }

    fn of(points: &[(i64, i64)]) -> Self {
        Self::new(points.iter().map(|&(x, y)| (x.into(), y.into())))
    }
}

fn ids<C>(points: &[Point<C>]) -> Vec<Id> {
    points.iter().map(|point| point.id).collect()
}

/// Merge sort, with its comparisons counted and its steps left out.
fn sorted<T: Ord + Clone, S: Steps>(items: Vec<T>, tracer: &mut impl Tracer<S>) -> Vec<T> {
    merge_sort::sort(items, 6, &mut tracer.quietly())
}

#[cfg(test)]
mod testing {
    use proptest::prelude::*;

    use super::Point;
    use crate::dice::Dice;

    /// Points of a small grid, where repeats, shared coordinates and lines are the rule. Some grids
    /// are stretched to the limit of the coordinates.
    pub fn grid_points(least: usize) -> impl Strategy<Value = Vec<Point<i64>>> {
        let scale = prop_oneof![Just(1), Just(10i64.pow(18) / 7)];
        (0..=7i64, 0..=7i64, scale).prop_flat_map(move |(width, height, scale)| {
            prop::collection::vec((-width..=width, -height..=height), least..40).prop_map(
                move |points| {
                    points
                        .into_iter()
                        .enumerate()
                        .map(|(id, (x, y))| Point { x: x * scale, y: y * scale, id })
                        .collect()
                },
            )
        })
    }

    pub fn scattered(n: usize) -> Vec<Point<i64>> {
        let mut dice = Dice::new(1);
        (0..n)
            .map(|id| Point { x: dice.within(0..=1 << 30), y: dice.within(0..=1 << 30), id })
            .collect()
    }
}
