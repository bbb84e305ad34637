//! Which variables are indices into which lists, as the run shows it.
//!
//! A variable points into a list if it is used as an index there, alone or with a constant added.
//! So do the two variables that it lies between: the lo and hi of `mid = (lo + hi) // 2`.

use std::collections::BTreeSet;

use crate::workbench::language::{Design, FunctionId, Span};
use crate::workbench::playback::Uses;

#[derive(Default)]
pub(super) struct Pointers {
    /// The name of a list, and a place among the function's variables.
    into: BTreeSet<(FunctionId, String, usize)>,
    /// Two parameters that the function splits between, in their order.
    ranges: Vec<(FunctionId, [usize; 2])>,
}

/// The places of the function's variables that are named in `span`.
fn variables_in(design: &Design, function: FunctionId, span: Span) -> BTreeSet<usize> {
    let variables = &design.function(function).variables;
    let place = |(_, name)| variables.iter().position(|variable| variable.name == name);
    design.names_in(span).filter_map(place).collect()
}

impl Pointers {
    pub fn new(design: &Design, uses: &Uses) -> Self {
        let (source, mut pointers) = (design.source(), Self::default());
        for &(function, list, index) in &uses.indices {
            let is_plain = design.names_in(index).count() == 1
                && !index.of(source).contains(['*', '/', '[', '(', '%']);
            let named = variables_in(design, function, index).into_iter().filter(|_| is_plain);
            pointers.into.extend(named.map(|at| (function, list.of(source).into(), at)));
        }
        for &(function, middle, from) in &uses.sources {
            let (text, own) = (from.of(source), design.function(function));
            let ends = Vec::from_iter(variables_in(design, function, from));
            let &[low, high] = &ends[..] else { continue };
            if !text.contains('/') || text.contains('[') || ends.contains(&middle) {
                continue;
            }
            let group = [low, high, middle];
            let lists =
                pointers.into.iter().filter(|(id, _, at)| *id == function && group.contains(at));
            let mut lists = Vec::from_iter(lists.map(|(_, list, _)| list.clone()));
            // It may read its part only in a loop or through a helper.
            let inputs =
                design.input_line().inputs().iter().filter(|input| !input.extents.is_empty());
            if let ([], [only]) = (&lists[..], &Vec::from_iter(inputs)[..]) {
                lists.push(only.name.clone());
            }
            if high < own.parameters.len() && !lists.is_empty() {
                pointers.ranges.push((function, [low, high]));
            }
            pointers
                .into
                .extend(lists.iter().flat_map(|list| group.map(|at| (function, list.clone(), at))));
        }
        pointers
    }

    pub fn points_into(&self, function: FunctionId, list: &str, variable: usize) -> bool {
        self.into.contains(&(function, list.into(), variable))
    }

    pub fn has_any(&self, function: FunctionId, list: &str) -> bool {
        self.into.iter().any(|(id, own, _)| *id == function && own == list)
    }

    /// The places of the parameters that bound its part of a list, if it has just one such pair.
    pub fn range(&self, function: FunctionId) -> Option<[usize; 2]> {
        let mut own = self.ranges.iter().filter(|(id, _)| *id == function).map(|(_, ends)| *ends);
        own.next().filter(|first| own.all(|other| other == *first))
    }
}
