//! The one loop that tests a solution and shrinks what breaks it, for a design or an outside program.

use crate::catalog::{Field, simpler};
use crate::text::{InputError, Inputs};

/// A solution, beside the specification that it is held to.
pub(super) trait Solution {
    /// An input with its right answer.
    type Case;
    type Fault: Clone;

    fn fault_on(&mut self, case: &Self::Case) -> Result<Option<Self::Fault>, InputError>;

    /// The input, as a person would type it.
    fn written(&self, case: &Self::Case) -> (Vec<Field>, Inputs);

    /// The opposite of that, if the specification admits the input.
    fn case(&mut self, inputs: Inputs) -> Result<Option<Self::Case>, InputError>;

    /// Whether `found`, on a simpler input, may be shown in the place of `known`.
    fn is_like(found: &Self::Fault, known: &Self::Fault) -> bool;

    /// Gives shrinking its allowance of time or of steps, which may be none.
    fn begin_shrinking(&mut self, case: &Self::Case, fault: &Self::Fault);

    fn may_shrink(&self) -> bool;
}

pub(super) struct Found<S: Solution> {
    pub case: S::Case,
    pub fault: S::Fault,
    /// The fault before shrinking.
    pub first: S::Fault,
    /// Whether every simpler input was tried.
    pub is_smallest: bool,
}

/// What gives the next input to try. It may depend on how the solution has run so far.
pub(super) type Cases<'a, S> =
    &'a mut dyn FnMut(&mut S) -> Result<Option<<S as Solution>::Case>, InputError>;

/// Gives the number of inputs that were passed, and the first fault, on as simple an input as it can.
pub(super) fn test<S: Solution>(
    solution: &mut S,
    next: Cases<S>,
) -> Result<(usize, Option<Found<S>>), InputError> {
    let mut passed = 0;
    while let Some(case) = next(solution)? {
        if let Some(fault) = solution.fault_on(&case)? {
            return Ok((passed, Some(shrunk(solution, case, fault)?)));
        }
        passed += 1;
    }
    Ok((passed, None))
}

fn shrunk<S: Solution>(
    solution: &mut S,
    case: S::Case,
    fault: S::Fault,
) -> Result<Found<S>, InputError> {
    solution.begin_shrinking(&case, &fault);
    let mut found = Found::<S> { case, first: fault.clone(), fault, is_smallest: false };
    'simpler: loop {
        let (fields, inputs) = solution.written(&found.case);
        for candidate in simpler(fields, &inputs) {
            if !solution.may_shrink() {
                return Ok(found);
            }
            let Some(case) = solution.case(candidate)? else { continue };
            if let Some(fault) = solution.fault_on(&case)?.filter(|it| S::is_like(it, &found.fault))
            {
                (found.case, found.fault) = (case, fault);
                continue 'simpler;
            }
        }
        return Ok(Found { is_smallest: true, ..found });
    }
}
