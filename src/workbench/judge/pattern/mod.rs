//! The recurrence of a `def`, read off one run.
//!
//! The size of a call is whichever measure of its arguments makes all the large calls split alike.
//! Its own work is its steps less those of its recursive calls, so it includes its helpers.

mod fit;

use std::collections::BTreeMap;

use self::fit::{Part, follows_the_whole, rate, split, work_by_size};
use crate::dice::Dice;
use crate::recurrence;
use crate::text::InputError;
use crate::text::phrase::{grouped, joined, series};
use crate::workbench::challenge::any_values;
use crate::workbench::language::{Call, Design, FunctionId, Limits, Observer, Value};
use crate::workbench::language::{Runner, allowing};

pub(crate) struct Pattern {
    /// What was seen, in words.
    pub account: String,
    pub reading: Option<Reading>,
}

pub(crate) struct Reading {
    pub recurrence: String,
    pub function: String,
    /// What n stands for.
    pub size: String,
    /// Whether the design costs what one call of this function does.
    pub is_the_whole_cost: bool,
}

/// An argument, as far as it can be a size.
#[derive(Clone, Copy)]
enum Argument {
    Length(f64),
    Whole(f64),
    Other,
}

struct Seen {
    arguments: Vec<Argument>,
    /// Its steps, with those of the calls inside it.
    steps: u64,
    parts: Vec<usize>,
    is_first: bool,
}

/// For each `def`, its calls and those of them that are in progress.
#[derive(Default)]
struct Calls(BTreeMap<FunctionId, (Vec<Seen>, Vec<usize>)>);

impl Observer for Calls {
    fn entered(&mut self, call: &Call, steps: u64) {
        let argument = |value: &Value| match (value.items(), value) {
            (Some(items), _) => Argument::Length(items.len() as f64),
            (_, Value::Int(whole)) => Argument::Whole(*whole as f64),
            _ => Argument::Other,
        };
        let (seen, open) = self.0.entry(call.function).or_default();
        let (id, arguments) = (seen.len(), call.arguments.iter().map(argument).collect());
        open.last().into_iter().for_each(|&caller| seen[caller].parts.push(id));
        seen.push(Seen { arguments, steps, parts: Vec::new(), is_first: open.is_empty() });
        open.push(id);
    }

    fn returned(&mut self, call: &Call, _value: &Value, _reads: &[Call], steps: u64) {
        let (seen, open) = self.0.entry(call.function).or_default();
        open.pop().into_iter().for_each(|id| seen[id].steps = steps - seen[id].steps);
    }
}

/// Each thing that the size of a call might be, the likelier first, with its value in each call.
fn measures(names: &[String], calls: &[Seen]) -> Vec<(String, Vec<f64>)> {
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

fn in_words(parts: &[Part], work: &str) -> String {
    let calls = parts.chunk_by(|a, b| a == b).map(|same| {
        let count = ["one call", "two calls", "three calls", "four calls"].get(same.len() - 1);
        let count = count.map_or(format!("{} calls", same.len()), |words| words.to_string());
        match same[0] {
            Part::Share(1, 2) => format!("{count} of half the size"),
            other => format!("{count} of size {}", other.formula()),
        }
    });
    let work = if work == "1" { "constant".into() } else { format!("about {work}") };
    let purpose = if parts.len() > 1 { "to combine them" } else { "of its own" };
    format!("{} and {work} work {purpose}", series(calls, "and"))
}

impl Pattern {
    /// `None` unless the run ends, and a `def` calls itself in it. Gives the steps of the run too.
    pub fn read(
        runner: Runner,
        design: &Design,
        values: &[Value],
        limits: Limits,
    ) -> Result<Option<(Self, u64)>, InputError> {
        if design.functions().iter().all(|function| function.is_remembered()) {
            return Ok(None);
        }
        let mut seen = Calls::default();
        let mut run = runner.watch(design, values, limits, &mut seen)?;
        let (has_ended, steps) = (run.answer().is_ok(), run.steps());
        let firsts = |calls: &[Seen]| {
            Vec::from_iter(calls.iter().filter(|call| call.is_first).map(|call| call.steps))
        };
        let recursive = seen.0.iter().filter(|(id, (calls, _))| {
            has_ended
                && !design.function(**id).is_remembered()
                && calls.iter().any(|call| !call.is_first)
        });
        let Some((&id, (calls, _))) =
            recursive.max_by_key(|(_, (calls, _))| firsts(calls).iter().sum::<u64>())
        else {
            return Ok(None);
        };
        let (function, firsts) = (design.function(id), firsts(calls));
        let name = &function.name;
        let mut scans_everything = false;
        let found = measures(&function.parameters, calls).into_iter().find_map(|(size, sizes)| {
            let (parts, work) = (split(calls, &sizes)?, work_by_size(calls, &sizes)?);
            scans_everything |= follows_the_whole(work);
            let work = rate(work).filter(|_| !scans_everything)?;
            let terms = parts.chunk_by(|a, b| a == b).map(|same| {
                format!(
                    "{}T({})",
                    Some(same.len())
                        .filter(|&count| count > 1)
                        .map_or(String::new(), |count| count.to_string()),
                    same[0].formula()
                )
            });
            let recurrence = format!("T(n) = {} + {work}", joined(terms, " + "));
            let bound = recurrence::solve(&recurrence).ok()?.verdict.rate.write('n');
            Some((size, in_words(&parts, work), recurrence, bound))
        });
        let Some((size, words, recurrence, bound)) = found else {
            let account = match scans_everything {
                true => format!(
                    "Even the small calls of `{name}` take more steps than the whole input has items. Does each call go over all of the input, and not only over its own part?"
                ),
                false => format!(
                    "The calls of `{name}` did not follow a single pattern of sizes and work in this run, so no recurrence was read. Find the worst case by reasoning."
                ),
            };
            return Ok(Some((Self { account, reading: None }, steps)));
        };
        let rest = match firsts.len() {
            _ if 2 * firsts.iter().sum::<u64>() < steps => {
                " But most of the steps are taken outside it.".into()
            }
            ..=4 => String::new(),
            many => format!(" But it is called {} times from outside.", grouped(many)),
        };
        let meaning = if size == "n" { String::new() } else { format!(", with n for {size}") };
        let account = format!(
            "In the run, `{name}` makes {words}. So {recurrence}{meaning}. That grows like {bound}.{rest}"
        );
        let reading = Reading {
            recurrence,
            function: name.clone(),
            size,
            is_the_whole_cost: rest.is_empty(),
        };
        Ok(Some((Self { account, reading: Some(reading) }, steps)))
    }

    /// The same on random inputs, which grow until the pattern is clear or the run is too long.
    pub fn on_random_inputs(
        runner: Runner,
        design: &Design,
        most_steps: u64,
    ) -> Result<Option<Self>, InputError> {
        const ENOUGH: u64 = 100_000;
        let (mut dice, mut last) = (Dice::named(1, "pattern"), None);
        for size in [12, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096] {
            let line = design.input_line();
            if size > 256 && line.inputs().iter().any(|input| input.extents.len() > 1) {
                break;
            }
            let values = any_values(line, size, &mut dice);
            let Some((pattern, steps)) = Self::read(runner, design, &values, allowing(most_steps))?
            else {
                // A small input may be a base case.
                if size < 64 && last.is_none() { continue } else { break }
            };
            if last.insert(pattern).reading.is_some() && steps > ENOUGH {
                break;
            }
        }
        Ok(last)
    }
}
