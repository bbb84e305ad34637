//! Problems with their own types hidden, so that one table can hold them all.

use super::problem::Ranges;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::draw::Draw;
use super::mode::{Counting, Recording, Untraced};
use super::problem::{About, Graded, Instance, Limit, Method, Purpose, Report};
use super::{COMMON, Field};
use crate::answer::{Expect, Question};
use crate::story::Playback;
use crate::text::phrase::grouped;
use crate::text::{InputError, Inputs, Number};
use crate::trace::{Counter, Counts, Exceeded, within_budget};

/// What can be run and stepped through. A built-in problem gets this from its [`Instance`], and a
/// learner's design implements it directly.
pub(crate) trait Problem: Send + Sync {
    fn about(&self) -> &About;

    fn methods(&self) -> &[Method];

    fn race_options(&self) -> &'static str;

    fn ranges(&self) -> Ranges {
        Ranges::SMALL
    }

    /// The inputs that `random=` stands for, if it is among those `given`.
    fn random(&self, given: &Inputs) -> Result<Option<Inputs>, InputError>;

    fn read(&self, inputs: &Inputs) -> Result<Arc<dyn AnyInstance>, InputError>;

    /// Its own inputs, then those that every problem takes.
    fn fields(&self) -> Vec<&Field> {
        self.about().fields.iter().chain(&COMMON).collect()
    }
}

/// A problem with its input. Methods are given by their place in the problem's list.
pub(crate) trait AnyInstance: Send + Sync {
    fn size(&self) -> usize;
    fn caption(&self) -> String;
    fn note(&self) -> Option<String> {
        None
    }
    fn display(&self, field: &str) -> Option<String>;
    fn admit(&self, method: usize, purpose: Purpose) -> Result<(), String>;
    fn run(self: Arc<Self>, method: usize) -> Result<(Counts, Box<dyn Solved>), Halt>;
    fn record(&self, method: usize) -> Result<Box<dyn Playback>, Halt>;
    fn time(&self, method: usize) -> Result<Duration, Halt>;
    fn cost_and_stride(&self, method: usize) -> (Option<String>, usize);
}

/// Why a method gave no result.
pub(crate) enum Halt {
    /// Another method may yet succeed.
    Exceeded(Exceeded),
    /// A learner's design is at fault.
    Failed(InputError),
}

impl From<Exceeded> for Halt {
    fn from(exceeded: Exceeded) -> Self {
        Self::Exceeded(exceeded)
    }
}

impl From<InputError> for Halt {
    fn from(error: InputError) -> Self {
        Self::Failed(error)
    }
}

/// A task with its result.
pub(crate) trait Solved {
    fn report(&self) -> Report;
    fn question(&self) -> Question;
    fn miscounts(&self, counter: Counter, key: Expect<Number>) -> Expect<Number>;
    fn is_dull(&self) -> bool;
}

pub(super) struct BuiltIn<P> {
    about: About,
    methods: Vec<Method>,
    instance: PhantomData<P>,
}

impl<P: Graded> BuiltIn<P> {
    pub fn new() -> Self {
        Self {
            about: P::about(),
            methods: P::METHODS.iter().map(|&(_, method)| method).collect(),
            instance: PhantomData,
        }
    }
}

impl<P: Graded> Problem for BuiltIn<P> {
    fn about(&self) -> &About {
        &self.about
    }

    fn methods(&self) -> &[Method] {
        &self.methods
    }

    fn ranges(&self) -> Ranges {
        P::RANGES
    }

    fn race_options(&self) -> &'static str {
        P::RACE
    }

    fn random(&self, given: &Inputs) -> Result<Option<Inputs>, InputError> {
        Ok(Draw::read(&self.about, given)?.map(|mut draw| P::random(&mut draw)))
    }

    fn read(&self, inputs: &Inputs) -> Result<Arc<dyn AnyInstance>, InputError> {
        Ok(Arc::new(P::read(inputs)?))
    }
}

impl<P: Graded> AnyInstance for P {
    fn size(&self) -> usize {
        Instance::size(self)
    }

    fn caption(&self) -> String {
        Instance::caption(self)
    }

    fn note(&self) -> Option<String> {
        Instance::note(self)
    }

    fn display(&self, field: &str) -> Option<String> {
        Instance::display(self, field)
    }

    fn admit(&self, method: usize, purpose: Purpose) -> Result<(), String> {
        let (algorithm, method) = &P::METHODS[method];
        if let Limit::Size { run, step } = method.limit {
            let (most, verb) = purpose.pick((run, "takes"), (step, "steps through"));
            if Instance::size(self) > most {
                let (most, size) = (grouped(most), grouped(Instance::size(self)));
                return Err(format!("it {verb} at most {most} {}, not {size}", P::about().unit));
            }
        }
        Instance::admit(self, *algorithm, purpose)
    }

    fn run(self: Arc<Self>, method: usize) -> Result<(Counts, Box<dyn Solved>), Halt> {
        let (algorithm, mut mode) = (P::METHODS[method].0, Counting::default());
        let output = within_budget(|| self.solve(algorithm, &mut mode))?;
        Ok((mode.0, Box::new(Answered { input: self, algorithm, output })))
    }

    /// The best of as many runs as fit in a moment.
    fn time(&self, method: usize) -> Result<Duration, Halt> {
        let time = within_budget(|| {
            let (begun, mut best) = (Instant::now(), Duration::MAX);
            while best == Duration::MAX || begun.elapsed() < Duration::from_millis(2) {
                let started = Instant::now();
                std::hint::black_box(self.solve(P::METHODS[method].0, &mut Untraced));
                best = best.min(started.elapsed());
            }
            best.max(Duration::from_nanos(1))
        });
        Ok(time?)
    }

    fn cost_and_stride(&self, method: usize) -> (Option<String>, usize) {
        (self.cost(P::METHODS[method].0), self.stride(P::METHODS[method].0))
    }

    fn record(&self, method: usize) -> Result<Box<dyn Playback>, Halt> {
        let mut mode = Recording::default();
        within_budget(|| self.solve(P::METHODS[method].0, &mut mode))?;
        Ok(mode.0.expect("`solve` runs its algorithm through the mode"))
    }
}

struct Answered<P: Graded> {
    input: Arc<P>,
    algorithm: P::Algorithm,
    output: P::Output,
}

impl<P: Graded> Solved for Answered<P> {
    fn report(&self) -> Report {
        self.input.report(&self.output)
    }

    fn question(&self) -> Question {
        self.input.question(self.algorithm, &self.output)
    }

    fn miscounts(&self, counter: Counter, key: Expect<Number>) -> Expect<Number> {
        self.input.miscounts(self.algorithm, counter, key)
    }

    fn is_dull(&self) -> bool {
        self.input.is_dull(&self.output)
    }
}
