//! The calls of a recursive `def`, as one run makes them.

use std::collections::BTreeMap;

use crate::text::InputError;
use crate::workbench::language::{Call, Design, FunctionId, Observer, Runner, Value, allowing};

/// An argument, as far as it can be a size.
#[derive(Clone, Copy)]
enum Argument {
    Length(f64),
    Whole(f64),
    Other,
}

pub(super) struct Seen {
    arguments: Vec<Argument>,
    /// Its steps, with those of the calls inside it.
    pub steps: u64,
    pub parts: Vec<usize>,
    pub is_first: bool,
    /// How many calls of equations it is within.
    equations: usize,
}

struct Calls<'a> {
    design: &'a Design,
    /// For each `def`, its calls and those of them that are in progress.
    all: BTreeMap<FunctionId, (Vec<Seen>, Vec<usize>)>,
    /// How many calls of equations are in progress.
    equations: usize,
}

impl Observer for Calls<'_> {
    fn entered(&mut self, call: &Call, steps: u64) {
        if self.design.function(call.function).is_remembered() {
            return self.equations += 1;
        }
        let argument = |value: &Value| match (value.items(), value) {
            (Some(items), _) => Argument::Length(items.len() as f64),
            (_, Value::Int(whole)) => Argument::Whole(*whole as f64),
            _ => Argument::Other,
        };
        let (seen, open) = self.all.entry(call.function).or_default();
        let (id, arguments) = (seen.len(), call.arguments.iter().map(argument).collect());
        open.last().into_iter().for_each(|&caller| seen[caller].parts.push(id));
        seen.push(Seen {
            arguments,
            steps,
            parts: Vec::new(),
            is_first: open.is_empty(),
            equations: self.equations,
        });
        open.push(id);
    }

    fn returned(&mut self, call: &Call, _value: &Value, _reads: &[Call], steps: u64) {
        if self.design.function(call.function).is_remembered() {
            return self.equations -= 1;
        }
        let (seen, open) = self.all.entry(call.function).or_default();
        open.pop().into_iter().for_each(|id| seen[id].steps = steps - seen[id].steps);
    }
}

/// Each thing that the size of a call might be, the likelier first, with its value in each call.
pub(super) fn measures(names: &[String], calls: &[Seen]) -> Vec<(String, Vec<f64>)> {
    let column = |at: usize, is_length: bool| {
        let value = |call: &Seen| match call.arguments[at] {
            Argument::Length(length) if is_length => Some(length),
            Argument::Whole(whole) if !is_length => Some(whole),
            _ => None,
        };
        Some((&names[at], calls.iter().map(value).collect::<Option<Vec<_>>>()?))
    };
    let combined = |a: &[f64], b: &[f64], join: fn(f64, f64) -> f64| {
        Vec::from_iter(a.iter().zip(b).map(|(&a, &b)| join(a, b)))
    };
    let [lengths, wholes] = [true, false].map(|is_length| {
        Vec::from_iter((0..names.len().min(8)).filter_map(|at| column(at, is_length)))
    });
    let mut all =
        Vec::from_iter(lengths.iter().map(|(name, sizes)| (format!("len({name})"), sizes.clone())));
    for pair in wholes.windows(2) {
        let [(low, from), (high, to)] = pair else { continue };
        all.push((format!("{high} − {low} + 1"), combined(from, to, |from, to| to - from + 1.0)));
    }
    let spans = all.clone();
    all.extend(wholes.iter().map(|(name, sizes)| (name.to_string(), sizes.clone())));
    for (at, (first, a)) in spans.iter().enumerate() {
        all.extend(
            spans[at + 1..]
                .iter()
                .map(|(second, b)| (format!("{first} + {second}"), combined(a, b, |a, b| a + b))),
        );
    }
    for (name, places) in &wholes {
        let end = places.iter().copied().fold(0.0, f64::max);
        all.push((
            format!("the items from {name} to the end"),
            places.iter().map(|at| end - at + 1.0).collect(),
        ));
    }
    all
}

/// The recursive `def` that takes most of the steps of a run.
pub(super) struct Recursion {
    pub function: FunctionId,
    pub calls: Vec<Seen>,
    /// Those of the whole run.
    pub steps: u64,
}

impl Recursion {
    /// `None` unless the run ends, and a `def` calls itself in it.
    pub fn watch(
        runner: Runner,
        design: &Design,
        values: &[Value],
        most_steps: u64,
    ) -> Result<Option<Self>, InputError> {
        if design.functions().iter().all(|function| function.is_remembered()) {
            return Ok(None);
        }
        let mut seen = Calls { design, all: BTreeMap::new(), equations: 0 };
        let mut run = runner.watch(design, values, allowing(most_steps), &mut seen)?;
        let (has_ended, steps) = (run.answer().is_ok(), run.steps());
        let all =
            seen.all.into_iter().map(|(function, (calls, _))| Self { function, calls, steps });
        // One that calls itself through an equation has a memo in the way, and so no recurrence.
        let is_direct = |it: &Self| {
            it.calls.iter().all(|call| {
                call.parts.iter().all(|&part| it.calls[part].equations == call.equations)
            })
        };
        let recursive = all
            .filter(|it| has_ended && it.calls.iter().any(|call| !call.is_first) && is_direct(it));
        Ok(recursive.max_by_key(|it| it.firsts().map(|id| it.calls[id].steps).sum::<u64>()))
    }

    /// The calls that are made from outside it.
    pub fn firsts(&self) -> impl Iterator<Item = usize> {
        (0..self.calls.len()).filter(|&id| self.calls[id].is_first)
    }

    /// The steps of a call, less those of its recursive calls.
    pub fn own_steps(&self, id: usize) -> u64 {
        let call = &self.calls[id];
        call.steps - call.parts.iter().map(|&part| self.calls[part].steps).sum::<u64>()
    }

    /// Whether, among the large calls, the parts of a call do clearly less work than it does itself.
    fn is_decaying(&self) -> bool {
        let most = (0..self.calls.len()).map(|id| self.own_steps(id)).max().unwrap_or(0);
        let (mut above, mut below) = (0, 0);
        for id in (0..self.calls.len()).filter(|&id| 8 * self.own_steps(id) >= most) {
            above += self.own_steps(id);
            below += self.calls[id].parts.iter().map(|&part| self.own_steps(part)).sum::<u64>();
        }
        // The last level has no parts, so there must be smaller calls than the large ones.
        let has_small_calls = (0..self.calls.len())
            .any(|id| 32 * self.own_steps(id) < most && !self.calls[id].parts.is_empty());
        has_small_calls && 100 * below < 92 * above
    }
}

/// If the levels of a design's recursion do less and less work, its steps on each input without
/// those of all the levels but the first. Each input comes with the steps of the whole run.
pub(in crate::workbench::judge) fn outer_steps(
    runner: Runner,
    design: &Design,
    inputs: &[(&[Value], u64)],
) -> Result<Option<Vec<u64>>, InputError> {
    let watch = |&(values, steps): &(&[Value], u64)| {
        Recursion::watch(runner, design, values, 2 * steps + 1000)
    };
    let sample = inputs.iter().rfind(|(_, steps)| *steps <= 150_000).or(inputs.first());
    if !sample.map_or(Ok(None), watch)?.is_some_and(|recursion| recursion.is_decaying()) {
        return Ok(None);
    }
    let outer = |input: &(&[Value], u64)| {
        let inner =
            |it: Recursion| it.firsts().map(|id| it.calls[id].steps - it.own_steps(id)).sum();
        Ok(input.1 - watch(input)?.map_or(0, inner))
    };
    inputs.iter().map(outer).collect::<Result<_, _>>().map(Some)
}
