//! What a problem must supply, and the registry of problems, which can grow while the tutor runs.

mod draw;
mod erased;
mod fields;
mod job;
mod mode;
mod problem;
mod simpler;

use std::sync::Arc;

pub(crate) use draw::{Draw, Shape};
use erased::BuiltIn;
pub(crate) use erased::{AnyInstance, Halt, Problem, Solved};
pub(crate) use fields::{COMMON, Field, read_seed};
pub(crate) use job::{Job, Outcome, Run};
#[cfg(test)]
pub(crate) use mode::Counting;
pub(crate) use mode::{Mode, Recording};
pub(crate) use problem::{About, Graded, Instance, Limit, Method, Purpose, Ranges, Report};
pub(crate) use simpler::simpler;

use crate::text::InputError;
use crate::text::phrase::unknown;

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

    pub fn with<P: Graded>(mut self) -> Self {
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
