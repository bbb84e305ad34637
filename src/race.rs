//! Racing a problem's methods on growing inputs, within a budget of time.

use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::catalog::{Job, Method, Problem};
use crate::formula::Rate;
use crate::text::phrase::grouped;
use crate::text::{InputError, Inputs};

/// The machine is shared, so a whole race is over in about this long.
pub(crate) const BUDGET: Duration = Duration::from_secs(4);
/// No one lap is started that is likely to take longer, so a race can be stopped promptly.
const LONGEST_LAP: Duration = Duration::from_millis(350);
/// A runner is ahead if it takes under this share of the time. A smaller lead may be noise.
const CLEAR_LEAD: f64 = 0.9;
const LARGEST: usize = 1 << 18;
/// Exponents are fitted to this many of the largest sizes, where smaller terms matter least.
const FITTED: usize = 4;

#[derive(Clone, Copy, serde::Serialize)]
pub(crate) struct Lap {
    pub size: usize,
    pub count: u64,
    pub seconds: f64,
}

#[derive(Clone)]
pub(crate) struct Runner {
    pub method: Method,
    /// Its cost on these inputs, as a formula; `None` where that is exponential.
    pub predicted: Option<Rate>,
    pub laps: Vec<Lap>,
    /// The sizes still to run, the next one last.
    sizes: Vec<usize>,
    /// What the last lap took in all, the making of its input included.
    effort: Duration,
    /// Why it stopped, if it declined.
    pub refusal: Option<String>,
}

#[derive(Clone)]
pub(crate) struct Race {
    pub problem: Arc<dyn Problem>,
    pub inputs: Inputs,
    pub runners: Vec<Runner>,
    budget: Duration,
    spent: Duration,
}

/// The slope of the best line through these points, on logarithmic axes. It is the one fitter for
/// seconds, which are too rough to show a log factor.
pub(crate) fn log_slope(points: &[(f64, f64)]) -> Option<f64> {
    let logs: Vec<_> =
        points.iter().filter(|&&(_, y)| y > 0.0).map(|(x, y)| (x.ln(), y.ln())).collect();
    (logs.len() > 1).then(|| slope(&logs))
}

/// The slope of the best line through some points.
pub(crate) fn slope(points: &[(f64, f64)]) -> f64 {
    let mean = points.iter().map(|(x, _)| x).sum::<f64>() / points.len() as f64;
    let spread = points.iter().map(|(x, _)| (x - mean).powi(2)).sum::<f64>();
    points.iter().map(|(x, y)| (x - mean) * y).sum::<f64>() / spread
}

impl Runner {
    fn fit(&self, measure: &dyn Fn(&Lap) -> f64) -> Option<f64> {
        log_slope(&Vec::from_iter(
            self.laps.iter().rev().take(FITTED).map(|lap| (lap.size as f64, measure(lap))),
        ))
    }

    pub fn count_exponent(&self) -> Option<f64> {
        self.fit(&|lap| lap.count as f64)
    }

    pub fn time_exponent(&self) -> Option<f64> {
        self.fit(&|lap| lap.seconds)
    }

    /// The slope that the predicted cost has over the same sizes. For n log n it is a little over 1.
    pub fn predicted_exponent(&self) -> Option<f64> {
        let rate = self.predicted.as_ref()?;
        self.fit(&|lap| rate.ln_at(lap.size as f64).exp())
    }

    /// Its time at any size within those it has run, read off the line between two laps.
    fn seconds_at(&self, size: usize) -> Option<f64> {
        let pair =
            self.laps.windows(2).find(|pair| (pair[0].size..=pair[1].size).contains(&size))?;
        let along =
            (size as f64 / pair[0].size as f64).log(pair[1].size as f64 / pair[0].size as f64);
        Some(pair[0].seconds * (pair[1].seconds / pair[0].seconds).powf(along))
    }

    /// How long its next lap is likely to take.
    fn forecast(&self) -> Duration {
        let (Some(&next), [.., before, last]) = (self.sizes.last(), &self.laps[..]) else {
            return self.effort;
        };
        let (growth, stride) = (
            (last.count.max(1) as f64 / before.count.max(1) as f64).max(1.0),
            next as f64 / last.size as f64,
        );
        self.effort.mul_f64(
            growth.max(stride).min(1e6)
                * if self.predicted.is_none() { growth.sqrt().min(1e3) } else { 1.0 },
        )
    }
}

impl Race {
    /// `inputs` may hold `shape`, `seed` and the problem's options, but not its data. `method` may
    /// name several.
    pub fn new(
        problem: &Arc<dyn Problem>,
        mut inputs: Inputs,
        budget: Duration,
    ) -> Result<Self, InputError> {
        let about = problem.about();
        let mut options = inputs.clone();
        options.remove("method");
        Job::check_names(&**problem, &options)?;
        let names = inputs
            .text("method")
            .unwrap_or_default()
            .split([' ', ','])
            .filter(|name| !name.is_empty());
        let named =
            names.map(|name| Job::check_names(&**problem, &Inputs::default().with("method", name)));
        let named = named.collect::<Result<Vec<_>, _>>()?;
        if let Some(name) = about
            .fields
            .iter()
            .filter(|field| field.is_required())
            .map(|field| &*field.name)
            .chain(["random", &about.fields[0].name])
            .find(|name| inputs.has(name))
        {
            return Err(InputError::about(
                name,
                "a race makes its own inputs; give only options, such as shape=sorted",
            ));
        }
        inputs.fill_from(&Inputs::from_line(problem.race_options())?);
        options.fill_from(&Inputs::from_line(problem.race_options())?);
        let sample = Job::new(problem, options.with("random", 16))?;
        let runner = |(at, method): (usize, Method)| {
            let (cost, stride) = sample.cost_and_stride(at);
            let predicted = cost.and_then(|cost| Rate::read(&cost).ok());
            let ladder = |&size: &usize| {
                Some(if predicted.is_some() {
                    size * stride
                } else {
                    size + 2 * (1 + usize::from(size >= 8))
                })
            };
            let mut sizes: Vec<_> = std::iter::successors(Some(stride), ladder)
                .take_while(|&size| size <= LARGEST.min(about.most_random))
                .take(40)
                .collect();
            sizes.reverse();
            Runner {
                method,
                predicted,
                laps: Vec::new(),
                sizes,
                effort: Duration::ZERO,
                refusal: None,
            }
        };
        let last = problem.methods().len() - 1;
        let entrants = problem
            .methods()
            .iter()
            .copied()
            .enumerate()
            .filter(|&(at, _)| named.is_empty() || named.contains(&Some(at)) || at == last);
        Ok(Self {
            problem: problem.clone(),
            runners: entrants.map(runner).collect(),
            inputs,
            budget,
            spent: Duration::ZERO,
        })
    }

    /// The runner whose next lap is cheapest, if there is time for it. So all get an equal share.
    fn next(&self) -> Option<usize> {
        let waiting =
            self.runners.iter().enumerate().filter(|(_, runner)| !runner.sizes.is_empty());
        let (at, runner) = waiting.min_by_key(|(_, runner)| runner.forecast())?;
        (runner.forecast() <= LONGEST_LAP.min(self.budget.saturating_sub(self.spent))
            && self.spent < self.budget)
            .then_some(at)
    }

    pub fn is_over(&self) -> bool {
        self.next().is_none()
    }

    /// The share of the budget that is spent.
    pub fn progress(&self) -> f64 {
        if self.is_over() { 1.0 } else { self.spent.div_duration_f64(self.budget).min(1.0) }
    }

    /// Runs one more lap, and says whether there was one to run.
    pub fn advance(&mut self) -> bool {
        let Some(at) = self.next() else { return false };
        let (started, runner) = (Instant::now(), &mut self.runners[at]);
        let size = runner.sizes.pop().unwrap_or_default();
        let job = Job::new(
            &self.problem,
            self.inputs.clone().with("random", size).with("method", runner.method.id),
        );
        let lap = job.and_then(|job| {
            Ok(Lap {
                size,
                count: job.run()?.counts[runner.method.counters[0]],
                seconds: job.time()?.as_secs_f64(),
            })
        });
        match lap {
            Ok(lap) => runner.laps.push(lap),
            // A small size may be too small for an option, such as a rank.
            Err(_) if size < 16 => {}
            Err(error) => (runner.refusal, runner.sizes) = (Some(error.to_string()), Vec::new()),
        }
        runner.effort = started.elapsed();
        self.spent += runner.effort;
        true
    }

    /// The method that the others are held against: the last listed, which is the plainest.
    pub fn plainest(&self) -> &Runner {
        &self.runners[self.runners.len() - 1]
    }

    /// The least size from which a runner stays ahead of the plainest, as far as both have run.
    pub fn overtakes_at(&self, runner: &Runner) -> Option<usize> {
        let shared = runner
            .laps
            .iter()
            .rev()
            .filter_map(|lap| Some((lap, self.plainest().seconds_at(lap.size)?)));
        shared
            .take_while(|(lap, plain)| lap.seconds < CLEAR_LEAD * plain)
            .last()
            .map(|(lap, _)| lap.size)
    }

    /// A row for each method, under a row of headings.
    pub fn summary(&self) -> Vec<Vec<String>> {
        let exponent =
            |fitted: Option<f64>| fitted.map_or("-".into(), |exponent| format!("{exponent:.2}"));
        let row = |runner: &Runner| {
            let overtakes = match self.overtakes_at(runner) {
                _ if runner.method.id == self.plainest().method.id => String::new(),
                Some(size) => format!("from n={size}"),
                None => "at no size tried".into(),
            };
            let cost = runner
                .predicted
                .as_ref()
                .map_or("exponential".into(), |rate| rate.write_rounded('n'));
            // An exponential cost has no slope to settle on.
            let measured = |fitted: Option<f64>| match fitted {
                Some(_) if runner.predicted.is_none() => "rising".into(),
                _ => exponent(fitted),
            };
            vec![
                runner.method.id.into(),
                cost,
                exponent(runner.predicted_exponent()),
                measured(runner.count_exponent()),
                measured(runner.time_exponent()),
                overtakes,
            ]
        };
        let headings = [
            "method",
            "cost",
            "predicted",
            "counted",
            "timed",
            &format!("faster than {}", self.plainest().method.id),
        ]
        .map(String::from)
        .to_vec();
        [headings].into_iter().chain(self.runners.iter().map(row)).collect()
    }

    /// A row for each lap, under a row of headings.
    pub fn laps(&self) -> Vec<Vec<String>> {
        let row = |runner: &Runner, lap: &Lap| {
            let count = format!("{} {:>11}", runner.method.counters[0].label(), grouped(lap.count));
            vec![runner.method.id.into(), lap.size.to_string(), count, duration(lap.seconds)]
        };
        let rows = self
            .runners
            .iter()
            .flat_map(|runner| runner.laps.iter().map(move |lap| row(runner, lap)));
        [["method", "n", "counted", "time"].map(String::from).to_vec()]
            .into_iter()
            .chain(rows)
            .collect()
    }
}

pub(crate) fn duration(seconds: f64) -> String {
    let (scale, unit) = [(1.0, "s"), (1e-3, "ms"), (1e-6, "μs")]
        .into_iter()
        .find(|&(scale, _)| seconds >= scale)
        .unwrap_or((1e-9, "ns"));
    format!("{:.1$} {unit}", seconds / scale, usize::from(seconds / scale < 10.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problems::tests::{find, problems};

    /// A runner's laps up to a size, however long they take.
    fn laps_to(largest: usize, problem: &str, options: &str) -> Runner {
        let mut race =
            Race::new(&find(problem).unwrap(), Inputs::from_line(options).unwrap(), Duration::MAX)
                .unwrap();
        race.runners.truncate(1);
        race.runners[0].sizes.retain(|&size| size <= largest);
        while race.advance() {
            race.runners[0].effort = Duration::ZERO;
        }
        race.runners.remove(0)
    }

    #[test]
    fn the_fitted_exponents_of_the_counts_are_those_of_the_theory() {
        for (problem, method, largest, exponent) in [
            ("integer-product", "karatsuba cutoff=32", 1024, 1.585),
            ("poly-product", "karatsuba", 1024, 1.585),
            ("poly-product", "toom", 729, 1.465),
            ("matrix-product", "strassen cutoff=8", 64, 2.807),
            ("select", "median-of-medians", 1 << 16, 1.0),
        ] {
            let runner = laps_to(largest, problem, &format!("method={method}"));
            for found in [runner.count_exponent(), runner.predicted_exponent()] {
                assert!((found.unwrap() - exponent).abs() < 0.05, "{method}: {found:?}");
            }
        }
    }

    #[test]
    fn every_method_can_race_and_grows_no_faster_than_predicted() {
        for (problem, method) in problems().iter().flat_map(|problem| {
            problem.methods().iter().map(move |method| (&*problem.about().id, method.id))
        }) {
            // A default cutoff is so large that these sizes would show only the plain method.
            let tuning = if problem == "integer-product" { "cutoff=4" } else { "" };
            let options = format!("method={method} {tuning}");
            let largest = match laps_to(0, problem, &options).predicted {
                None => 8,
                Some(rate) if rate.ln_at(4096.0) < 12.0 => 4096,
                Some(_) => 300,
            };
            let runner = laps_to(largest, problem, &options);
            assert!(runner.laps.len() >= 3, "{problem} {method}: {:?}", runner.refusal);
            let counted = runner.count_exponent().expect(&options);
            if runner.predicted.is_some() {
                let excess = counted - runner.predicted_exponent().unwrap();
                // One run of these may be long or short by luck.
                let most =
                    if ["linear", "quick", "quickselect"].contains(&method) { 0.35 } else { 0.2 };
                assert!(excess < most, "{problem} {method} is {excess} over");
            }
        }
    }

    #[test]
    fn overtaking_must_last() {
        let mut race = Race::new(&find("max").unwrap(), Inputs::default(), Duration::ZERO).unwrap();
        assert!(!race.advance());
        let laps = |times: [f64; 4]| {
            Vec::from_iter([2, 4, 8, 16].into_iter().zip(times).map(|(size, seconds)| Lap {
                size,
                count: 1,
                seconds,
            }))
        };
        (race.runners[0].laps, race.runners[1].laps) =
            (laps([1.0, 5.0, 7.0, 9.0]), laps([2.0, 4.0, 8.0, 16.0]));
        assert_eq!(race.overtakes_at(&race.runners[0]), Some(8));
    }
}
