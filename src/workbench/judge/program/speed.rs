//! Timing a program as its input grows. Its answers are not read here.

use std::sync::Arc;
use std::time::Duration;

use super::cases::drawn;
use super::process::{Ending, Program};
use crate::catalog::{Job, Problem};
use crate::dice::Dice;
use crate::formula::Rate;
use crate::text::InputError;

/// No larger input is tried after a run this long, or an input of this many bytes.
const ENOUGH: (Duration, usize) = (Duration::from_millis(350), 1 << 20);
/// In seconds. Less than this is mostly noise, however quickly the program starts.
const LEAST: f64 = 0.02;
/// How far an exponent may be over the bound's: a log factor, and the cost of missing the cache.
const LEEWAY: f64 = 0.45;

pub(crate) struct Speed {
    /// The bound of the problem's first method.
    pub bound: Rate,
    /// Each size, with the seconds that it took beyond the time to start.
    pub times: Vec<(usize, f64)>,
    /// The least of those times that can be trusted. It is more where the start is slow, or the machine busy.
    noise: f64,
    /// Why the last run did not end well, if it did not.
    pub ending: Option<(usize, Ending)>,
}

impl Speed {
    /// `None` for a problem that has no bound of the form nᵖ·(log n)^q.
    pub fn measure(
        program: &Program,
        problem: &Arc<dyn Problem>,
        seed: u64,
    ) -> Result<Option<Self>, InputError> {
        let mut dice = Dice::named(seed, "speed");
        let mut job = |size| Job::new(problem, drawn(&**problem, size, "random", &mut dice)?).ok();
        let Some(tiny) = job(4) else { return Ok(None) };
        let bound = tiny.cost_and_stride(0).0.and_then(|cost| Rate::read(&cost).ok());
        let Some(bound) = bound else { return Ok(None) };
        let time = |job: &Job| program.time(super::input(job));
        let starts = [time(&tiny)?.0, time(&tiny)?.0, time(&tiny)?.0];
        let (start, slowest) =
            (starts[0].min(starts[1]).min(starts[2]), starts[0].max(starts[1]).max(starts[2]));
        let noise = LEAST.max(2.0 * slowest.as_secs_f64() - start.as_secs_f64());
        let mut speed = Self { bound, noise, times: Vec::new(), ending: None };
        for size in (3..).map(|doublings| 1usize << doublings) {
            let Some(job) = job(size) else { break };
            let (mut took, ending) = time(&job)?;
            // One run may be slow by chance, so the quicker of two counts.
            if ending.is_none() && (took.saturating_sub(start)).as_secs_f64() > noise {
                took = took.min(time(&job)?.0);
            }
            if !matches!(ending, Some(Ending::Crash(_) | Ending::Flood)) {
                speed.times.push((size, took.saturating_sub(start).as_secs_f64()));
            }
            speed.ending = ending.map(|ending| (size, ending));
            if speed.ending.is_some()
                || took > start + ENOUGH.0.max(Duration::from_secs_f64(8.0 * noise))
                || super::input(&job).len() > ENOUGH.1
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
        Some((long / short.max(self.noise)).ln() / (large as f64 / small as f64).ln())
    }

    pub fn is_too_slow(&self) -> bool {
        self.exponent().is_some_and(|exponent| exponent > self.bound.0[1].value + LEEWAY)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn growth_is_compared_with_the_bound() {
        let speed = |seconds: fn(f64) -> f64, doublings: u32| Speed {
            bound: Rate::read("n log n").unwrap(),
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
