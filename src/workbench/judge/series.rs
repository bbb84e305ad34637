//! The runs of a design on one family of inputs.

use super::fit::{Point, Trend, trend};
use super::pattern::outer_steps;
use crate::formula::Bound;
use crate::text::InputError;
use crate::workbench::challenge::{Example, FEWEST_MEMBERS, Family, Lineage, Sizes, Specification};
use crate::workbench::language::{
    Design, Failure, FailureKind, FunctionId, Limit, Runner, Value, allowing,
};

/// Any run may take this many steps. After one that takes a third of them, no larger input is tried.
pub(super) const PLENTY: u64 = 3_000_000;

pub(super) struct Sample {
    pub example: Example,
    pub steps: u64,
    pub subproblems: usize,
    /// In the names of the specification.
    pub sizes: Sizes,
    /// In the names of the design, with its own named numbers.
    pub own_sizes: Sizes,
}

pub(super) struct Series {
    pub grows: String,
    pub lineage: Lineage,
    pub samples: Vec<Sample>,
    /// Whether the model's own steps rise beside the aim, as they do while a table is still filling out.
    pub is_unsettled: bool,
    /// Whether the aim is a product or a sum of several letters.
    has_several_letters: bool,
    /// Where each level of a recursion does clearly less work than the one above, the first level
    /// decides the cost. These are the steps without the lower levels, for each sample.
    outer_steps: Option<Vec<u64>>,
}

pub(super) enum Ending {
    Finished,
    /// On this input, after this many steps.
    Stopped(Example, u64, Failure),
    /// It gave no right answer here.
    Wrong(Example),
}

/// What is counted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Count {
    Steps,
    Subproblems,
    /// The steps of the model, on the same inputs.
    Model,
}

/// A bound, and whether its letters are the design's own or the specification's.
#[derive(Clone, Copy)]
pub(super) enum Against<'a> {
    Aim(&'a Bound),
    Claim(&'a Bound),
}

impl<'a> Against<'a> {
    pub fn bound(self) -> &'a Bound {
        let (Self::Aim(bound) | Self::Claim(bound)) = self;
        bound
    }

    fn sizes(self, sample: &Sample) -> &Sizes {
        if let Self::Aim(_) = self { &sample.sizes } else { &sample.own_sizes }
    }
}

impl Sample {
    pub fn count(&self, count: Count) -> f64 {
        match count {
            Count::Steps => self.steps as f64,
            Count::Subproblems => self.subproblems as f64,
            Count::Model => self.example.steps as f64,
        }
    }

    pub fn quotient(&self) -> f64 {
        self.steps as f64 / self.example.aim
    }
}

impl Series {
    pub fn run(
        specification: &Specification,
        design: &Design,
        runner: Runner,
        family: &Family,
    ) -> Result<(Self, Ending), InputError> {
        let (grows, lineage) = (family.grows.clone(), family.lineage);
        let has_several_letters = specification.bound()?.is_some_and(|aim| {
            aim.letters_used().len() > 1 && !aim.without_logarithms().letters_used().is_empty()
        });
        let mut series = Self {
            grows,
            lineage,
            samples: Vec::new(),
            is_unsettled: false,
            has_several_letters,
            outer_steps: None,
        };
        for example in &family.members {
            let has_enough = series.samples.len() >= FEWEST_MEMBERS;
            let steps = match series.samples.last() {
                Some(last) if has_enough && (last.steps > PLENTY / 3 || series.is_far_over()) => {
                    break;
                }
                Some(last) => PLENTY + (6.0 * last.quotient() * example.aim) as u64,
                None => PLENTY.max(100 * example.steps),
            };
            let mut run = runner.start(design, &example.values, allowing(steps))?;
            runner.count_an_input();
            match run.answer() {
                Ok(answer) if specification.accepts(example, &answer) => {}
                Err(failure) => match failure.kind {
                    // The other limits are those of the machine, and say nothing of the cost on paper.
                    FailureKind::Limit(limit) if has_enough && limit != Limit::Steps => break,
                    FailureKind::Limit(_) => {
                        return Ok((
                            series,
                            Ending::Stopped(example.clone(), run.steps(), failure),
                        ));
                    }
                    _ => return Ok((series, Ending::Wrong(example.clone()))),
                },
                Ok(_) => return Ok((series, Ending::Wrong(example.clone()))),
            }
            let mut own_sizes = Sizes::of(design.input_line(), &example.values);
            let number =
                |(name, value): (&str, &Value)| Some((name.into(), value.to_number()?.to_f64()));
            own_sizes.0.extend(run.values().filter_map(number));
            series.samples.push(Sample {
                example: example.clone(),
                steps: run.steps(),
                subproblems: (0..design.functions().len()).map(|id| run.met(FunctionId(id))).sum(),
                sizes: Sizes::of(&specification.inputs, &example.values),
                own_sizes,
            });
        }
        let is_unsettled = |aim| series.trend(Against::Aim(aim), Count::Model) > Trend::Level;
        series.is_unsettled =
            specification.bound()?.is_some_and(is_unsettled) && lineage != Lineage::Outside;
        // Only a rise that may be a log factor needs to be told apart from one that dies away.
        let plain = series.samples.first().and_then(|first| first.sizes.read(&series.grows).ok());
        let is_doubtful = |bound| {
            matches!(
                series.trend(Against::Aim(bound), Count::Steps),
                Trend::Unclear | Trend::LogAbove
            )
        };
        if plain.iter().chain(specification.bound()?).any(is_doubtful) {
            series.outer_steps = outer_steps(runner, design, &series.inputs())?;
        }
        Ok((series, Ending::Finished))
    }

    /// Whether the samples so far leave no doubt, so that a larger input would only cost time.
    fn is_far_over(&self) -> bool {
        let [.., from, _, to] = &self.samples[..] else { return false };
        to.steps > PLENTY / 10 + 10 * to.example.steps && to.quotient() > 3.0 * from.quotient()
    }

    /// Each input, with the design's steps on it.
    pub fn inputs(&self) -> Vec<(&[Value], u64)> {
        self.samples.iter().map(|sample| (&sample.example.values[..], sample.steps)).collect()
    }

    /// The ends of its last two doublings. A finished series has them.
    pub fn ends(&self) -> [&Sample; 2] {
        [3, 1].map(|back| &self.samples[self.samples.len() - back])
    }

    /// Whether a letter of the design's own grows in it.
    pub fn raises(&self, letter: &str) -> bool {
        let [few, many] = self.ends().map(|sample| sample.own_sizes.get(letter));
        few.zip(many).is_some_and(|(few, many)| many.abs() > 2.0 * few.abs())
    }

    /// For the last samples, as far back as the bound has a value.
    pub fn points(&self, against: Against, count: Count) -> Vec<Point> {
        let (bound, power) = (against.bound(), against.bound().without_logarithms());
        let point = |sample: &Sample| {
            let (sizes, count) = (against.sizes(sample), sample.count(count));
            let bound = sizes.value_of(bound)?;
            Some(Point { count, bound, power: sizes.value_of(&power).unwrap_or(bound) })
        };
        let mut points = Vec::from_iter(self.samples.iter().rev().map_while(point));
        points.reverse();
        points
    }

    pub fn trend(&self, against: Against, count: Count) -> Trend {
        let mut points = self.points(against, count);
        let has_no_log = points.iter().all(|point| point.bound == point.power);
        match (trend(&points, self.has_several_letters), &self.outer_steps) {
            (Trend::Unclear | Trend::LogAbove, Some(outer))
                if count == Count::Steps && has_no_log =>
            {
                let pairs = points.iter_mut().rev().zip(outer.iter().rev());
                pairs.for_each(|(point, &steps)| point.count = steps as f64);
                Some(trend(&points, self.has_several_letters))
                    .filter(|&outer| outer > Trend::Unclear)
                    .unwrap_or(Trend::Level)
            }
            (found, _) => found,
        }
    }

    /// `n is made 4 times as large`, or for a shape `on inputs in rising order, when …`.
    pub fn growth_in_words(&self, grows: &str, how: &str) -> String {
        match self.lineage {
            Lineage::Reshaped(Some(contour)) => {
                format!("on inputs {}, when {grows} {how}", contour.words())
            }
            _ => format!("when {grows} {how}"),
        }
    }
}
