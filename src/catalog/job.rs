//! A problem with checked inputs, and the choice of a method for it.

use std::sync::Arc;

use super::erased::{AnyInstance, Halt, Problem, Solved};
use super::fields::{Field, Role};
use super::problem::{Method, Purpose};
use crate::dice::Dice;
use crate::order::Arrange;
use crate::story::Playback;
use crate::text::phrase::{grouped, joined, series, unknown};
use crate::text::{InputError, Inputs};
use crate::trace::{Counts, Exceeded};

#[derive(Clone)]
pub(crate) struct Job {
    pub problem: Arc<dyn Problem>,
    /// As they were given, so perhaps with `random=`.
    pub given: Inputs,
    /// With what `random=` made in its place.
    pub inputs: Inputs,
    task: Arc<dyn AnyInstance>,
    named: Option<usize>,
    notes: Vec<String>,
}

pub(crate) struct Outcome {
    pub method: Method,
    pub counts: Counts,
    pub solved: Box<dyn Solved>,
}

/// A recorded run.
pub(crate) struct Run {
    pub method: Method,
    pub playback: Box<dyn Playback>,
}

impl Job {
    pub fn new(problem: &Arc<dyn Problem>, mut given: Inputs) -> Result<Self, InputError> {
        let about = problem.about();
        given.restore_case(&about.field_names());
        let named = Self::check_names(&**problem, &given)?;
        let mut inputs = given.clone();
        let mut notes = Vec::new();
        for field in &about.fields {
            notes.extend(inputs.make_plain(&field.name, field.kind)?);
        }
        if let Some(made) = problem.random(&given)? {
            let main = about.fields.first().map_or("", |field| &field.name);
            if made.pairs().all(|(name, _)| given.has(name)) || given.has(main) {
                let cause = format!("give either random or {main}, not both");
                return Err(InputError::about("random", cause));
            }
            inputs.fill_from(&made);
            inputs.remove("random");
            inputs.remove("shape");
        }
        if let Some(field) = about.fields.iter().find(|f| f.is_required() && !inputs.has(&f.name)) {
            return Err(InputError::about(
                &field.name,
                format!("it is missing: give {}", field.help),
            ));
        }
        // What was assumed may be the real cause of a refusal.
        let task = problem.read(&inputs).map_err(|error| match notes.is_empty() {
            true => error,
            false => {
                InputError { cause: format!("{} ({})", error.cause, notes.join("; ")), ..error }
            }
        })?;
        notes.extend(task.note());
        Ok(Self { problem: problem.clone(), task, given, inputs, named, notes })
    }

    /// Checks the names of the inputs and of the method, and finds that method.
    pub fn check_names(problem: &dyn Problem, given: &Inputs) -> Result<Option<usize>, InputError> {
        let about = problem.about();
        let names: Vec<_> = problem.fields().iter().map(|field| &*field.name).collect();
        if let Some((stray, _)) = given.pairs().find(|(name, _)| !names.contains(name)) {
            return Err(InputError::new(unknown(&format!("input of {}", about.id), stray, &names)));
        }
        let ids: Vec<_> = problem.methods().iter().map(|method| method.id).collect();
        let named = given.text("method").map(|name| {
            let found = ids.iter().position(|id| id.eq_ignore_ascii_case(name.trim()));
            found.ok_or_else(|| InputError::about("method", unknown("method", name, &ids)))
        });
        named.transpose()
    }

    /// Like [`Job::new`], but on the problem's example where its main input is not given.
    pub fn or_example(problem: &Arc<dyn Problem>, mut given: Inputs) -> Result<Self, InputError> {
        let fields = &problem.about().fields;
        given.restore_case(&problem.about().field_names());
        let main =
            if fields.first().is_some_and(Field::is_required) { &fields[..1] } else { fields };
        if !given.has("random") && !main.iter().any(|field| given.has(&field.name)) {
            given.fill_from(&Inputs::from_line(&problem.about().example)?);
        }
        Self::new(problem, given)
    }

    pub fn size(&self) -> usize {
        self.task.size()
    }

    pub fn caption(&self) -> String {
        self.task.caption()
    }

    /// What was assumed in reading the inputs.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// An input as an exercise states it, if it is given.
    pub fn display(&self, field: &str) -> Option<String> {
        let typed = self.inputs.text(field)?;
        Some(self.task.display(field).unwrap_or_else(|| typed.trim().into()))
    }

    pub fn with_method(&self, id: &str) -> Self {
        let mut job = self.clone();
        job.named = self.problem.methods().iter().position(|method| method.id == id);
        job.given.set("method", id);
        job.inputs.set("method", id);
        job
    }

    /// A random input of the same size, with the rest kept. Where the size is all there is to an
    /// input, the size changes.
    pub fn another(&self, seed: u64) -> Result<Self, InputError> {
        let fields = &self.problem.about().fields;
        let required =
            || fields.iter().filter(|field| field.is_required() || !fields[0].is_required());
        let mut given = self.given.clone().with("seed", seed);
        required().for_each(|field| given.remove(&field.name));
        let job = Self::new(&self.problem, given.clone().with("random", self.size()))?;
        if required().any(|field| job.inputs.text(&field.name) != self.inputs.text(&field.name)) {
            return Ok(job);
        }
        let size = 4 + Dice::new(seed).below(5);
        Self::new(&self.problem, given.with("random", size + usize::from(size >= self.size())))
    }

    /// The tuning inputs that are given, but that `method` does not read.
    pub fn unused_by(&self, method: &Method) -> Vec<&str> {
        let tuning = self.problem.about().fields.iter().filter(|field| field.role == Role::Tuning);
        let names = tuning.map(|field| &*field.name);
        names.filter(|name| self.given.has(name) && !method.tuning.contains(name)).collect()
    }

    pub fn run(&self) -> Result<Outcome, InputError> {
        let (method, (counts, solved)) =
            self.attempt(Purpose::Run, |at| self.task.clone().run(at))?;
        Ok(Outcome { method, counts, solved })
    }

    pub fn record(&self) -> Result<Run, InputError> {
        let (method, playback) = self.attempt(Purpose::Step, |at| self.task.record(at))?;
        Ok(Run { method, playback })
    }

    /// How long it takes with no tracer. There is then no budget, so [`Job::run`] must come first.
    pub fn time(&self) -> Result<std::time::Duration, InputError> {
        self.attempt(Purpose::Run, |at| self.task.time(at)).map(|(_, time)| time)
    }

    /// The cost of the method at this place in the list, and the factor between its sizes in a race.
    pub fn cost_and_stride(&self, method: usize) -> (Option<String>, usize) {
        self.task.cost_and_stride(method)
    }

    /// Tries the method named, or else each in turn, those first that read all the tuning given.
    fn attempt<R>(
        &self,
        purpose: Purpose,
        work: impl Fn(usize) -> Result<R, Halt>,
    ) -> Result<(Method, R), InputError> {
        let methods = self.problem.methods();
        let mut candidates = self.named.map_or_else(|| (0..methods.len()).collect(), |at| vec![at]);
        candidates.arrange_by_key(|&at| self.unused_by(&methods[at]).len());

        let mut refusals: Vec<(String, Vec<&str>)> = Vec::new();
        for at in candidates {
            let cause = match self.task.admit(at, purpose).map(|()| work(at)) {
                Ok(Ok(result)) => return Ok((methods[at], result)),
                Ok(Err(Halt::Failed(error))) => return Err(error),
                Ok(Err(Halt::Exceeded(exceeded))) => explain(exceeded),
                Err(cause) => cause,
            };
            match refusals.iter_mut().find(|(same, _)| *same == cause) {
                Some((_, ids)) => ids.push(methods[at].id),
                None => refusals.push((cause, vec![methods[at].id])),
            }
        }
        let refusals = refusals
            .iter()
            .map(|(cause, ids)| format!("method {} declines: {cause}", series(ids, "or")));
        Err(InputError::new(format!("{}. {}", joined(refusals, "; "), self.advice(purpose))))
    }

    /// What would work, after a refusal.
    fn advice(&self, purpose: Purpose) -> String {
        let methods = self.problem.methods();
        let admits = |at: &usize| self.task.admit(*at, purpose).is_ok();
        let others = self.named.map(|named| (0..methods.len()).filter(move |&at| at != named));
        match others.and_then(|mut others| others.find(admits)) {
            Some(other) => format!("Try method={}.", methods[other].id),
            None if purpose == Purpose::Step => {
                "Try a smaller input, or `subproblem run`, which takes larger ones.".into()
            }
            None => "Try a smaller input.".into(),
        }
    }
}

fn explain(exceeded: Exceeded) -> String {
    match exceeded {
        Exceeded::Work(most) => format!("it needs over {} operations here", grouped(most)),
        Exceeded::Steps(most) => format!("it needs over {} steps here", grouped(most)),
        Exceeded::Depth(most) => format!("its calls go over {} deep here", grouped(most)),
        Exceeded::Memory => "the system would not give it a thread with room for its calls".into(),
    }
}
