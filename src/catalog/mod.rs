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

pub(crate) use erased::Problem;
pub(crate) use fields::COMMON;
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
use erased::BuiltIn;
use std::sync::Arc;

/// The problems that a course can use, in the order in which they were added.
#[derive(Clone, Default)]
pub(crate) struct Catalog(Vec<Arc<dyn Problem>>);

impl Catalog {
    /// Adds `problem`, in place of any with its id. That one is freed when its last run ends.
    pub fn add(&mut self, problem: Arc<dyn Problem>) {
        match self.0.iter_mut().find(|known| known.about().id == problem.about().id) {
            Some(known) => *known = problem,
            None => self.0.push(problem),
        }
    }

    pub fn with<P: problem::Instance>(mut self) -> Self {
        self.add(Arc::new(BuiltIn::<P>::new()));
        self
    }

    pub fn problems(&self) -> &[Arc<dyn Problem>] {
        &self.0
    }

    pub fn find(&self, id: &str) -> Result<&Arc<dyn Problem>, InputError> {
        self.0.iter().find(|problem| problem.about().id == id).ok_or_else(|| {
            let ids: Vec<_> = self.0.iter().map(|problem| &problem.about().id).collect();
            InputError::new(unknown("problem", id, &ids))
        })
    }
}

pub(crate) fn built_in() -> Catalog {
    Catalog::default()
        .with::<basics::Max>()
        .with::<basics::Search>()
        .with::<sorting::Sort>()
        .with::<selection::Select>()
        .with::<geometry::OnLine>()
        .with::<geometry::ClosestPair>()
        .with::<geometry::Hull>()
        .with::<algebra::IntegerProduct>()
        .with::<algebra::MatrixProduct>()
        .with::<algebra::Evaluate>()
        .with::<algebra::Interpolate>()
        .with::<algebra::PolyProduct>()
        .with::<fourier::RootsOfUnity>()
        .with::<fourier::Dft>()
        .with::<Dp<Fibonacci>>()
        .with::<Dp<Binomial>>()
        .with::<SubsetSum>()
        .with::<dp::Lis>()
        .with::<Dp<dp::Knapsack>>()
        .with::<Dp<CoinChange>>()
        .with::<Dp<Lcs>>()
        .with::<Dp<EditDistance>>()
        .with::<Dp<MatrixChain>>()
}
