//! Timing a program as its input grows. Its answers are not read here.

use std::sync::Arc;
use std::time::Duration;

use super::cases::drawn;
use super::process::{Ending, Program};
use crate::catalog::{Job, Problem};
use crate::dice::Dice;
use crate::formula::Rate;
use crate::race::log_slope;
use crate::text::InputError;
use crate::text::phrase::joined;
use crate::workbench::challenge::{Lineage, Sizes, Specification, cells, written};
use crate::workbench::language::{Value, with_runner};

/// No larger input is tried after a run this long, or an input of this many bytes.
const ENOUGH: (Duration, usize) = (Duration::from_millis(350), 1 << 20);
const MOST_DOUBLINGS: usize = 24;
/// In seconds. Less than this is mostly noise, however quickly the program starts.
const LEAST: f64 = 0.02;
/// How far an exponent may be over the bound's: a log factor, and the cost of missing the cache.
const LEEWAY: f64 = 0.45;

pub(crate) struct Speed {
    /// The aim of a challenge, or the bound of a problem's first method.
    pub bound: String,
    /// What the sizes are values of.
    pub grows: String,
    /// The exponent that the bound has in that, with no log.
    allowed: f64,
    /// Each size, with the seconds that it took beyond the time to start.
    pub times: Vec<(usize, f64)>,
    /// The least of those times that can be trusted. It is more where the start is slow, or the machine busy.
    noise: f64,
    /// Why the last run did not end well, if it did not.
    pub ending: Option<(usize, Ending)>,
}

/// An input to time.
struct Rung {
    size: usize,
    text: String,
    /// In proportion to the time that the bound allows.
    allowance: f64,
}

type Ladder<'a> = &'a mut dyn FnMut(usize) -> Result<Option<Rung>, InputError>;

impl Speed {
    /// `None` for a problem that has no bound of the form nᵖ·(log n)^q.
    pub fn of_a_problem(
        program: &Program,
        problem: &Arc<dyn Problem>,
        seed: u64,
    ) -> Result<Option<Self>, InputError> {
        let mut dice = Dice::named(seed, "speed");
        let mut job = |size| Job::new(problem, drawn(&**problem, size, "random", &mut dice)?).ok();
        let cost = job(4).and_then(|tiny| tiny.cost_and_stride(0).0);
        let Some(bound) = cost.and_then(|cost| Rate::read(&cost).ok()) else { return Ok(None) };
        let mut ladder = |rung: usize| {
            let (size, power) = (4 << rung, bound.0[1].value);
            Ok(job(size).map(|job| Rung {
                size,
                text: super::input(&job),
                allowance: (size as f64).powf(power),
            }))
        };
        Self::measure(program, [bound.write('n'), "n".into()], &mut ladder)
    }

    /// On each hard family in turn. It gives the first that is too slow, or else the nearest to that.
    pub fn of_a_challenge(
        program: &Program,
        specification: &Specification,
    ) -> Result<Option<Self>, InputError> {
        let Some(aim) = specification.bound()?.map(|aim| aim.without_logarithms()) else {
            return Ok(None);
        };
        let (line, mut worst) = (&specification.inputs, None::<Self>);
        for family in with_runner(None, |runner| specification.families(runner))? {
            let Lineage::Stated(place) = family.lineage else { continue };
            // The aim counts a sum as one step, which it is not once the numbers are very long.
            let is_long = |rung: usize| {
                family.members.iter().take(rung + 1).any(|it| matches!(it.answer, Value::Big(_)))
            };
            let mut ladder = |rung: usize| {
                let values = with_runner(None, |runner| {
                    Ok(specification.hard_input(runner, place, 2 << rung))
                })?;
                Ok(values.filter(|_| !is_long(rung)).and_then(|values| {
                    let sizes = Sizes::of(line, &values);
                    Some(Rung {
                        size: sizes.value_of(&sizes.read(&family.grows).ok()?)? as usize,
                        text: joined(
                            written(line, &values).pairs().map(|(_, text)| format!("{text}\n")),
                            "",
                        ),
                        // A program must read all of its input, however little of it the method needs.
                        allowance: sizes.value_of(&aim)?.max(cells(&values) as f64),
                    })
                }))
            };
            let speed = Self::measure(
                program,
                [specification.aim.clone(), family.grows.clone()],
                &mut ladder,
            )?;
            let excess = |speed: &Self| {
                speed.exponent().map_or(f64::MIN, |exponent| exponent - speed.allowed)
            };
            worst = speed.into_iter().chain(worst).max_by(|a, b| excess(a).total_cmp(&excess(b)));
            if worst.as_ref().is_some_and(Self::is_too_slow) {
                break;
            }
        }
        Ok(worst)
    }

    /// The first rung is so small that it shows the time to start.
    fn measure(
        program: &Program,
        [bound, grows]: [String; 2],
        ladder: Ladder,
    ) -> Result<Option<Self>, InputError> {
        let Some(mut last) = ladder(0)? else { return Ok(None) };
        let time = |rung: &Rung| program.time(rung.text.clone());
        let starts = [time(&last)?.0, time(&last)?.0, time(&last)?.0];
        let (start, slowest) =
            (starts[0].min(starts[1]).min(starts[2]), starts[0].max(starts[1]).max(starts[2]));
        let noise = LEAST.max(2.0 * slowest.as_secs_f64() - start.as_secs_f64());
        let mut speed = Self { bound, grows, allowed: 0.0, noise, times: Vec::new(), ending: None };
        for at in 1..=MOST_DOUBLINGS {
            let Some(rung) = ladder(at)? else { break };
            let (mut took, ending) = time(&rung)?;
            // One run may be slow by chance, so the quicker of two counts.
            if ending.is_none() && (took.saturating_sub(start)).as_secs_f64() > noise {
                took = took.min(time(&rung)?.0);
            }
            if !matches!(ending, Some(Ending::Crash(_) | Ending::Flood)) {
                speed.times.push((rung.size, took.saturating_sub(start).as_secs_f64()));
                let ends = [&last, &rung].map(|rung| (rung.size as f64, rung.allowance));
                speed.allowed =
                    log_slope(&ends).filter(|slope| slope.is_finite()).unwrap_or(speed.allowed);
            }
            (speed.ending, last) = (ending.map(|ending| (rung.size, ending)), rung);
            if speed.ending.is_some()
                || took > start + ENOUGH.0.max(Duration::from_secs_f64(8.0 * noise))
                || last.text.len() > ENOUGH.1
            {
                break;
            }
        }
        Ok(Some(speed))
    }

    /// The p for which its time grows like nᵖ, over its last doublings, if it took long enough to tell.
    pub fn exponent(&self) -> Option<f64> {
        let (&(large, long), earlier) =
            self.times.split_last().filter(|(last, _)| last.1 >= 4.0 * self.noise)?;
        let timed = earlier.iter().rev().take(2).rfind(|(_, time)| *time >= self.noise);
        // A time that jumps from nothing at all grew at least this fast.
        let &(small, short) = timed.or(earlier.last())?;
        log_slope(&[(small as f64, short.max(self.noise)), (large as f64, long)])
    }

    pub fn is_too_slow(&self) -> bool {
        self.exponent().is_some_and(|exponent| exponent > self.allowed + LEEWAY)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn growth_is_compared_with_the_bound() {
        let speed = |seconds: fn(f64) -> f64, doublings: u32| Speed {
            bound: "n log n".into(),
            grows: "n".into(),
            allowed: 1.0,
            times: (3..=doublings)
                .map(|power| (1 << power, seconds(f64::from(1 << power))))
                .collect(),
            noise: LEAST,
            ending: None,
        };
        let quadratic = speed(|n| 2e-8 * n * n, 13);
        assert!(quadratic.is_too_slow() && (quadratic.exponent().unwrap() - 2.0).abs() < 1e-9);
        assert!(speed(|n| 1e-9 * n.exp2(), 5).is_too_slow());
        assert!(!speed(|n| 2e-7 * n * n.log2(), 17).is_too_slow());
        assert_eq!(speed(|n| 1e-9 * n, 17).exponent(), None);
    }
}
