//! The recurrence of a `def`, read off its runs.
//!
//! The size of a call is whichever measure of its arguments makes all the large calls split alike.
//! Its own work is its steps less those of its recursive calls, so it includes its helpers. A
//! recurrence is stated only if its solution fits the steps at several sizes.

mod calls;
mod filling;
mod split;

pub(super) use self::calls::outer_steps;
use self::calls::{Recursion, Seen, measures};
use self::filling::hardest_shape;
use self::split::{Part, follows_the_whole, split, work_by_size};
use super::fit::{Point, Trend, rate, trend};
use super::series::PLENTY;
use crate::dice::Dice;
use crate::formula::Rate;
use crate::recurrence;
use crate::text::InputError;
use crate::text::phrase::{grouped, joined, series};
use crate::workbench::challenge::Specification;
use crate::workbench::language::{Design, Runner, Value};

/// How many of the largest runs are read, and the steps past which a larger one is not needed.
const RUNS_READ: usize = 10;
const ENOUGH: u64 = 100_000;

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
    rate: Rate,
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

/// The largest first call of a run: its size, its own steps and all its steps.
fn root(design: &Design, run: &Recursion, measure: &str) -> Option<[f64; 3]> {
    let all = measures(&design.function(run.function).parameters, &run.calls);
    let (_, sizes) = all.into_iter().find(|(name, _)| name == measure)?;
    let id = run.firsts().max_by_key(|&id| run.calls[id].steps)?;
    Some([sizes[id], run.own_steps(id) as f64, run.calls[id].steps as f64])
}

/// The recurrence with this work, and its solution, unless the steps of the `roots` grow otherwise.
fn solved(parts: &[Part], work: &str, roots: &[[f64; 3]]) -> Option<(String, Rate)> {
    let terms = parts.chunk_by(|a, b| a == b).map(|same| {
        let count = if same.len() > 1 { same.len().to_string() } else { String::new() };
        format!("{count}T({})", same[0].formula())
    });
    let recurrence = format!("T(n) = {} + {work}", joined(terms, " + "));
    let rate = recurrence::solve(&recurrence).ok()?.verdict.rate;
    let power = Rate::single(1, rate.0[1].clone());
    let point = |&[size, _, count]: &[f64; 3]| Point {
        count,
        bound: rate.ln_at(size).exp(),
        power: power.ln_at(size).exp(),
    };
    // The leaves of a tree come in jumps, and an exponential has no doublings to fit.
    let is_smooth = rate.0[0].is(1)
        && parts.iter().all(|part| matches!(part, Part::Share(1, 2) | Part::Less(_)));
    let fits =
        !is_smooth || trend(&Vec::from_iter(roots.iter().map(point)), false) < Trend::LogAbove;
    fits.then_some((recurrence, rate))
}

impl Pattern {
    /// The inputs are of growing size, each with the steps of its run. `None` unless a `def` calls itself.
    pub(super) fn read(
        runner: Runner,
        design: &Design,
        inputs: &[(&[Value], u64)],
    ) -> Result<Option<Self>, InputError> {
        let affordable = inputs
            .iter()
            .take_while(|(_, steps)| *steps <= PLENTY)
            .count()
            .max(1)
            .min(inputs.len());
        let enough = inputs[..affordable]
            .iter()
            .position(|(_, steps)| *steps > 3 * ENOUGH)
            .map_or(affordable, |at| (at + 1).max(affordable.min(6)));
        let mut runs = Vec::new();
        for (values, steps) in &inputs[enough.saturating_sub(RUNS_READ)..enough] {
            runs.extend(Recursion::watch(runner, design, values, 2 * steps + 1000)?);
        }
        Ok(Self::of_runs(design, &runs))
    }

    fn of_runs(design: &Design, runs: &[Recursion]) -> Option<Self> {
        let last = runs.last()?;
        let (function, calls) = (design.function(last.function), &last.calls);
        let (name, mut scans_everything) = (&function.name, false);
        let found = measures(&function.parameters, calls).into_iter().find_map(|(size, sizes)| {
            let (parts, work) = (split(calls, &sizes)?, work_by_size(calls, &sizes)?);
            scans_everything |= follows_the_whole(work);
            let same = runs.iter().filter(|run| run.function == last.function);
            let roots = Vec::from_iter(same.filter_map(|run| root(design, run, &size)));
            // Work that depends on the whole input, as a search of it does, shows only from run to run.
            let across = (roots.len() >= 4).then(|| {
                [3, 2, 1, 0].map(|back| roots[roots.len() - 1 - back * ((roots.len() - 1) / 3)])
            });
            let across = across.and_then(|roots| rate(roots.map(|[size, own, _]| (size, own))));
            let mut works =
                rate(work).into_iter().chain(across.filter(|_| rate(work) == Some("1")));
            let (work, solved) =
                works.find_map(|work| Some((work, solved(&parts, work, &roots)?)))?;
            (!scans_everything).then(|| (size, in_words(&parts, work), solved))
        });
        let Some((size, words, (recurrence, rate))) = found else {
            let account = match scans_everything {
                true => format!(
                    "Even the small calls of `{name}` take more steps than the whole input has items. Does each call go over all of the input, and not only over its own part?"
                ),
                false => format!(
                    "The calls of `{name}` did not follow a single pattern of sizes and work in this run, so no recurrence was read. Find the worst case by reasoning."
                ),
            };
            return Some(Self { account, reading: None });
        };
        let rest = match last.firsts().count() {
            _ if 2 * last.firsts().map(|id| calls[id].steps).sum::<u64>() < last.steps => {
                " But most of the steps are taken outside it.".into()
            }
            ..=4 => String::new(),
            many => format!(" But it is called {} times from outside.", grouped(many)),
        };
        let meaning = if size == "n" { String::new() } else { format!(", with n for {size}") };
        let account = format!(
            "In the run, `{name}` makes {words}. So {recurrence}{meaning}. That grows like {}.{rest}",
            if rate.0[0].is(1) { rate.write('n') } else { rate.write_rounded('n') }
        );
        let reading = Reading {
            recurrence,
            function: name.clone(),
            size,
            is_the_whole_cost: rest.is_empty(),
            rate,
        };
        Some(Self { account, reading: Some(reading) })
    }

    /// Whether it has a recurrence for the whole cost that is over the aim. `None` if it has none,
    /// or if the aim has several letters, of which the recurrence speaks of one.
    pub(super) fn exceeds(&self, specification: &Specification) -> Option<bool> {
        let reading = self.reading.as_ref().filter(|reading| reading.is_the_whole_cost)?;
        let aim = specification.bound().ok()??;
        let aim = Some(aim).filter(|aim| {
            aim.letters_used().len() == 1 || aim.without_logarithms().letters_used().is_empty()
        })?;
        Some(reading.rate.order(&aim.rate().ok()?).ok()?.is_gt())
    }

    /// The same on inputs of its own, which grow until the pattern is clear or the run is too long.
    /// They have the shape that makes the design work hardest, which is named in words.
    pub fn on_the_hardest_inputs(
        runner: Runner,
        design: &Design,
        most_steps: u64,
    ) -> Result<Option<(Self, String)>, InputError> {
        let (line, shape) = (design.input_line(), hardest_shape(runner, design)?);
        let (mut dice, mut runs, mut last) = (Dice::named(1, "pattern"), Vec::new(), None);
        for size in [12, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096] {
            if size > 256 && line.inputs().iter().any(|input| input.extents.len() > 1) {
                break;
            }
            let Some(run) = Recursion::watch(
                runner,
                design,
                &shape.values(design, size, &mut dice),
                most_steps,
            )?
            else {
                // A small input may be a base case.
                if size < 64 && last.is_none() { continue } else { break }
            };
            let steps = run.steps;
            runs.drain(..usize::from(size == 16).min(runs.len()));
            runs.push(run);
            last = Self::of_runs(design, &runs);
            if last.as_ref().is_some_and(|pattern| pattern.reading.is_some()) && steps > ENOUGH {
                break;
            }
        }
        Ok(last.map(|pattern| (pattern, shape.words())))
    }
}
