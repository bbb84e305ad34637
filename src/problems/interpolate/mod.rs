//! The `interpolate` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::algebra::vandermonde;
use crate::problems::prelude::*;
use crate::text::Coordinates;

pub(crate) struct Interpolate(Vec<Coordinates>);

type Step = vandermonde::Step<Number>;

struct EliminationStory(Vec<Coordinates>);

/// The equations once the steps before `end` are done.
fn equations(call: Call<'_, Step>, end: usize) -> Vec<&[Number]> {
    let mut rows: Vec<&[Number]> = Vec::new();
    for (index, step) in call.steps() {
        match step {
            Step::Equations(all) => rows = all.iter().map(Vec::as_slice).collect(),
            Step::Subtract { row, result, .. } if index < end => rows[*row] = result,
            _ => {}
        }
    }
    rows
}

/// An equation with the coefficients above `degree` put in, as `2·c₂ + 6·1 = 6`.
fn substituted(row: &[Number], degree: usize, coefficients: &[Number]) -> String {
    let known = (degree + 1..coefficients.len()).take(4).map(|at| {
        format!(" + {}·{}", operand(row[at].as_fraction()), operand(coefficients[at].as_fraction()))
    });
    let more = if coefficients.len() > degree + 5 { " + …" } else { "" };
    format!(
        "{}·c{}{}{more} = {}",
        row[degree].as_fraction(),
        subscript(degree),
        joined(known, ""),
        row[coefficients.len()].as_fraction()
    )
}
