//! The one table of problems: their inputs, methods, limits, generators, answers and stories.

mod algebra;
mod basics;
mod dp;
mod draw;
mod erased;
mod fields;
mod fourier;
mod geometry;
mod job;
mod mode;
mod problem;
mod selection;
mod sorting;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use erased::Entry;
use fields::COMMON;
pub(crate) use fields::Field;
pub(crate) use job::{Job, Outcome, Run};
pub(crate) use problem::Method;

use crate::algorithms::dp::alignment::{EditDistance, Lcs};
use crate::algorithms::dp::binomial::Binomial;
use crate::algorithms::dp::coin_change::CoinChange;
use crate::algorithms::dp::fibonacci::Fibonacci;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::algorithms::dp::subset_sum::SubsetSum;
use dp::Dp;

use crate::notation::InputError;
use crate::notation::phrase::unknown;
use erased::entry;

pub(crate) static PROBLEMS: &[&dyn Entry] = &[
    entry::<basics::Max>(),
    entry::<basics::Search>(),
    entry::<sorting::Sort>(),
    entry::<selection::Select>(),
    entry::<geometry::OnLine>(),
    entry::<geometry::ClosestPair>(),
    entry::<geometry::Hull>(),
    entry::<algebra::IntegerProduct>(),
    entry::<algebra::MatrixProduct>(),
    entry::<algebra::Evaluate>(),
    entry::<algebra::Interpolate>(),
    entry::<algebra::PolyProduct>(),
    entry::<fourier::RootsOfUnity>(),
    entry::<fourier::Dft>(),
    entry::<Dp<Fibonacci>>(),
    entry::<Dp<Binomial>>(),
    entry::<SubsetSum>(),
    entry::<dp::Lis>(),
    entry::<Dp<dp::Knapsack>>(),
    entry::<Dp<CoinChange>>(),
    entry::<Dp<Lcs>>(),
    entry::<Dp<EditDistance>>(),
    entry::<Dp<MatrixChain>>(),
];

pub(crate) fn find(id: &str) -> Result<&'static dyn Entry, InputError> {
    PROBLEMS.iter().copied().find(|problem| problem.about().id == id).ok_or_else(|| {
        let ids: Vec<_> = PROBLEMS.iter().map(|problem| problem.about().id).collect();
        InputError::new(unknown("problem", id, &ids))
    })
}
