//! Testing and measuring a design, from the first inputs to the last. It is no proof.

use super::cost::Cost;
use super::measure::Measurer;
use super::search::{STAGES, Search};
use super::testing::{Cases, Found, test};
use super::trial::{Given, Patience, Trial, ran_out};
use crate::text::InputError;
use crate::workbench::challenge::{Example, Specification};
use crate::workbench::language::{Design, Runner, Value};

/// An input is tiny if brute force takes fewer steps than this on it.
const TINY: u64 = 3000;
/// The steps that brute force may take on a breaking input. Past them, the model is trusted.
pub(super) const DEFINITION: u64 = 1_000_000;

pub(super) enum Finding {
    /// With the answer that the definition gives, where it gives one in time.
    Wrong(Example, Given),
    /// It gave no wrong answer.
    Tested(Box<Tested>),
}

pub(super) struct Tested {
    /// How many inputs it answered rightly.
    pub passed: usize,
    pub cost: Cost,
    /// An input on which it was stopped, and after how many steps.
    pub unfinished: Option<(Example, u64)>,
}

impl Tested {
    pub fn is_too_slow(&self, specification: &Specification) -> Result<bool, InputError> {
        Ok(self.unfinished.is_some() || self.cost.is_over(specification)?)
    }
}

struct Examination<'a> {
    trial: Trial<'a>,
    /// The first input on which it ran out of steps. It may never end, or may only be slow.
    unfinished: Option<(Example, Given, bool)>,
}

/// A wrong answer, which ends the examination.
type Fault = Option<(Example, Given)>;

/// Whether no list is longer than `length`, and no number is larger than `size`.
fn is_within(values: &[Value], length: usize, size: i64) -> bool {
    values.iter().all(|value| match value {
        Value::Sequence(list) => {
            list.items().len() <= length && is_within(&list.items(), length, size.max(100))
        }
        Value::Letter(_) => true,
        _ => value.to_i64().is_some_and(|whole| whole.unsigned_abs() <= size as u64),
    })
}

impl<'a> Examination<'a> {
    fn test(&mut self, next: Cases<Trial<'a>>) -> Result<Fault, InputError> {
        let (specification, runner) = (self.trial.maker.specification, self.trial.maker.runner);
        while let (_, Some(Found { mut case, fault, is_smallest, .. })) =
            test(&mut self.trial, next)?
        {
            // An input on which the model differs from the definition shows nothing of the design.
            let truth = specification.truth_within(runner, &case.values, DEFINITION);
            runner.go_on()?;
            match &truth {
                Ok(truth) => case.answer = truth.answer.clone(),
                Err(_) if specification.judging_core().is_some() => continue,
                Err(_) => {}
            }
            // Even a method that tries every order would finish at once.
            let is_tiny =
                is_within(&case.values, 6, 9) && truth.is_ok_and(|truth| truth.steps < TINY);
            if ran_out(&fault) && !is_tiny {
                self.unfinished.get_or_insert((case, fault, is_smallest));
                self.trial.patience = Patience::Short;
            } else if !fault.as_ref().is_ok_and(|given| specification.accepts(&case, given)) {
                return Ok(Some((case, fault)));
            }
        }
        Ok(None)
    }

    /// Shrinks an input that was answered wrongly while cost was measured.
    fn follow(&mut self, mut wrong: Option<Example>) -> Result<Fault, InputError> {
        let patience = std::mem::replace(&mut self.trial.patience, Patience::Generous);
        let fault = self.test(&mut |_| Ok(wrong.take()));
        self.trial.patience = patience;
        fault
    }

    fn run(&mut self, measurer: &mut Measurer) -> Result<Fault, InputError> {
        let Measurer { specification, runner, .. } = *measurer;
        let mut first = specification.examples(runner)?.iter();
        if let Some(fault) = self.test(&mut |trial| {
            Ok(first.next().filter(|_| trial.patience == Patience::Generous).cloned())
        })? {
            return Ok(Some(fault));
        }
        if let Some(fault) = self.follow(measurer.on_the_families()?)? {
            return Ok(Some(fault));
        }
        let is_slow = self.unfinished.is_some() || measurer.cost.is_over(specification)?;
        let is_measured = specification.is_timed() && !is_slow;
        self.trial.patience =
            if is_measured { Patience::Measured(measurer.cost.rate()) } else { Patience::Short };
        for stage in STAGES {
            let mut search = Search::new(stage, &mut self.trial);
            if let Some(fault) = self.test(&mut |trial| search.next(trial))? {
                return Ok(Some(fault));
            }
        }
        if is_measured { self.follow(measurer.on_other_shapes()?) } else { Ok(None) }
    }
}

/// `shrinking` is the steps that may be spent on making a breaking input simpler.
pub(super) fn examine(
    specification: &Specification,
    design: &Design,
    runner: Runner,
    shrinking: u64,
) -> Result<Finding, InputError> {
    let mut examination =
        Examination { trial: Trial::new(specification, design, runner), unfinished: None };
    examination.trial.shrinking = shrinking;
    let mut measurer = Measurer { specification, design, runner, cost: Cost::default() };
    if let Some((example, given)) = examination.run(&mut measurer)? {
        return Ok(Finding::Wrong(example, given));
    }
    let (Examination { mut trial, unfinished }, cost) = (examination, measurer.cost);
    let passed =
        trial.passed + cost.series.iter().map(|series| series.samples.len()).sum::<usize>();
    let mut tested = Tested { passed, cost, unfinished: None };
    if let Some((example, given, is_smallest)) =
        unfinished.filter(|_| !tested.cost.is_over(specification).unwrap_or(true))
    {
        // Every simpler input ends in time. If this one does not end in far more, it is not just slow.
        let is_plain = is_smallest && is_within(&example.values, usize::MAX, 1000);
        let again = trial.run(&example, if is_plain { 20_000_000 } else { 5_000_000 }, None)?;
        let is_right = again.as_ref().is_ok_and(|given| specification.accepts(&example, given));
        if !specification.is_timed() || ran_out(&again) && is_plain {
            return Ok(Finding::Wrong(example, given));
        } else if !is_right && !ran_out(&again) {
            return Ok(Finding::Wrong(example, again));
        }
        tested.unfinished = Some((example, trial.steps));
    }
    Ok(Finding::Tested(Box::new(tested)))
}
