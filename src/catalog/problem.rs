//! What a problem supplies to the catalog.

use crate::answer::Topic;
use serde_json::Value;

use super::Field;
use super::draw::Draw;
use super::mode::Mode;
use crate::answer::{Expect, Question};

use crate::text::phrase::{grouped, joined};
use crate::text::{InputError, Inputs, Number};
use crate::trace::Counter;

/// Implemented by a problem's input, once it is read and found valid.
pub(crate) trait Instance: Sized + Send + Sync + 'static {
    /// Tells its methods apart.
    type Algorithm: Copy + Send + Sync + 'static;
    type Output: Send + 'static;

    /// The options that a race has, unless others are given.
    const RACE: &'static str = "";
    /// In order of preference, so the plainest is last.
    const METHODS: &'static [(Self::Algorithm, Method)];

    const RANGES: Ranges = Ranges::SMALL;

    fn about() -> About;

    fn read(inputs: &Inputs) -> Result<Self, InputError>;

    /// Makes the required inputs, at the size that `draw` holds.
    fn random(draw: &mut Draw) -> Inputs;

    /// The size that limits are stated in, and that `random=` takes.
    fn size(&self) -> usize;

    /// What the header of step mode says about the input.
    fn caption(&self) -> String;

    /// What a learner should know about how the input was taken.
    fn note(&self) -> Option<String> {
        None
    }

    /// An input as an exercise should state it, where that is not just as it was typed.
    fn display(&self, _field: &str) -> Option<String> {
        None
    }

    /// Declines, with the reason, an input that the method can't take whatever its size.
    fn admit(&self, _algorithm: Self::Algorithm, _purpose: Purpose) -> Result<(), String> {
        Ok(())
    }

    fn solve(&self, algorithm: Self::Algorithm, mode: &mut impl Mode) -> Self::Output;

    fn report(&self, output: &Self::Output) -> Report;

    /// How a method's first counter grows on inputs like this one, as a formula; `None` if exponentially.
    fn cost(&self, algorithm: Self::Algorithm) -> Option<String>;

    /// The factor between the sizes at which a method is raced.
    fn stride(&self, _algorithm: Self::Algorithm) -> usize {
        2
    }
}

/// What an exercise can ask about a whole run.
pub(crate) trait Graded: Instance {
    /// Asks for the result.
    fn question(&self, algorithm: Self::Algorithm, output: &Self::Output) -> Question;

    /// Adds the usual miscounts to the key for a counter.
    fn miscounts(
        &self,
        _algorithm: Self::Algorithm,
        _counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        key
    }

    /// Whether this input would make a trivial exercise.
    fn is_dull(&self, _output: &Self::Output) -> bool {
        false
    }
}

/// How far a learner's program is tested, beyond small inputs with small numbers.
#[derive(Clone, Copy)]
pub(crate) struct Ranges {
    /// The size of the long inputs.
    pub longest: usize,
    /// The inputs whose numbers are made large.
    pub widened: &'static [&'static str],
    /// Each way to make them so: times the first number, plus the second.
    pub scales: &'static [(i64, i64)],
    /// The numbers that result, in words.
    pub numbers: &'static str,
    /// Inputs that are built against known bugs.
    pub hard: &'static [&'static str],
}

impl Ranges {
    pub const SMALL: Self = Self { longest: 0, widened: &[], scales: &[], numbers: "", hard: &[] };

    /// For values that are only compared: past 32 bits, and too close for a double to tell apart.
    pub const COMPARED: Self = Self {
        longest: 3000,
        widened: &["values", "target"],
        scales: &[(1_000_000_000, -25_000_000_000), (1, 1 << 60), (1, -(1 << 60))],
        numbers: "Each number fits 64 bits, but may not fit 32 bits or a double.",
        hard: &[],
    };

    pub const fn up_to(longest: usize, numbers: &'static str) -> Self {
        Self { longest, numbers, ..Self::SMALL }
    }

    pub const fn widening(
        self,
        widened: &'static [&'static str],
        scales: &'static [(i64, i64)],
    ) -> Self {
        Self { widened, scales, ..self }
    }
}

pub(crate) struct About {
    pub id: String,
    pub title: String,
    /// The main input comes first.
    pub fields: Vec<Field>,
    /// A good small input, as a line of `name=value`.
    pub example: String,
    /// The small inputs that a learner's program is tried on first. Each gives every field that is sent.
    pub edge_cases: Vec<String>,
    /// The questions that its runs can raise, by the names that lessons ask for them.
    pub topics: &'static [Topic],
    /// What the size counts.
    pub unit: &'static str,
    /// The largest size that `random=` makes.
    pub most_random: usize,
}

impl About {
    pub fn field_names(&self) -> Vec<&str> {
        self.fields.iter().map(|field| &*field.name).collect()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Method {
    pub id: &'static str,
    pub summary: &'static str,
    /// Those of the problem's tuning inputs that this method reads.
    pub tuning: &'static [&'static str],
    /// The first is the one that is raced.
    pub counters: &'static [Counter],
    pub limit: Limit,
}

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    /// The largest size to run, and to step through.
    Size { run: usize, step: usize },
    /// A limit that [`Problem::admit`] enforces, in words.
    Other(&'static str),
}

impl Limit {
    pub fn describe(self, unit: &str) -> String {
        match self {
            Self::Size { run, step } => {
                format!("runs {} {unit}, steps through {}", grouped(run), grouped(step))
            }
            Self::Other(words) => words.into(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Run,
    Step,
}

impl Purpose {
    pub fn pick<T>(self, run: T, step: T) -> T {
        match self {
            Self::Run => run,
            Self::Step => step,
        }
    }
}

/// A result, for people and for programs.
pub(crate) struct Report {
    pub text: String,
    pub json: Value,
}

impl Report {
    pub fn none() -> Self {
        Self { text: "none".into(), json: Value::Null }
    }

    pub fn number(number: &Number) -> Self {
        Self { text: number.plain(), json: number.json() }
    }

    pub fn list(numbers: &[Number]) -> Self {
        let text = match numbers {
            [] => "[]".into(),
            _ => joined(numbers.iter().map(Number::plain), " "),
        };
        Self { text, json: numbers.iter().map(Number::json).collect() }
    }
}
