//! What a problem must supply, and the list of the built-in ones.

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
    pub fn with<P: Graded>(mut self) -> Self {
        self.0.push(Arc::new(BuiltIn::<P>::new()));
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
