//! What is asked: the inputs, which of them are valid, how to draw them, the right answer and the aim.

use std::sync::OnceLock;

use super::families::Recipe;
use super::generator::Generator;
use super::{Core, Example, Family, Sizes, shown, written};
use crate::dice::Dice;
use crate::formula::Bound;
use crate::text::InputError;
use crate::workbench::language::{
    Design, InputLine, Limits, Runner, SequenceKind, Value, allowing, with_runner,
};

pub(super) enum Definition {
    BruteForce(Box<Design>),
    Core(Core),
}

pub(crate) struct Specification {
    pub inputs: InputLine,
    /// As the author wrote it. It is empty where cost is not judged.
    pub aim: String,
    /// It gives the answers where the definition would take too long.
    pub model: Design,
    /// The example, and then the tests.
    pub stated: Vec<Vec<Value>>,
    pub(super) definition: Definition,
    pub(in crate::workbench) witness: Option<String>,
    pub(super) valid: Option<Design>,
    /// What to say of an input that is not valid.
    pub(in crate::workbench) requirement: String,
    pub(super) generator: Generator,
    pub(in crate::workbench) largest: usize,
    pub(super) hard: Vec<Recipe>,
    /// Whether the statement admits every input that `valid` does, whatever the generator draws.
    pub(in crate::workbench) is_valid_complete: bool,
    /// Made when they are first needed.
    pub(super) examples: OnceLock<Vec<Example>>,
    pub(super) bound: OnceLock<Option<Bound>>,
    pub(super) corpus: OnceLock<Vec<Example>>,
    pub(super) families: OnceLock<Vec<Family>>,
}

pub(in crate::workbench) struct Truth {
    pub answer: Value,
    pub witness: Option<String>,
    pub steps: u64,
}

pub(super) fn has_a_gap(value: &Value) -> bool {
    let is_text = value.shape() == Some(SequenceKind::Text);
    value.items().is_some_and(|items| items.is_empty() || !is_text && items.iter().any(has_a_gap))
}

impl Specification {
    pub(in crate::workbench) fn bound(&self) -> Result<Option<&Bound>, InputError> {
        if self.bound.get().is_none() {
            let read = || Sizes::of(&self.inputs, &self.stated[0]).read(&self.aim);
            let bound = self
                .is_timed()
                .then(read)
                .transpose()
                .map_err(|cause| InputError::about("aim", cause))?;
            self.bound.get_or_init(|| bound);
        }
        Ok(self.bound.get().and_then(Option::as_ref))
    }

    /// The value of the aim on an input, or 0 where there is no aim.
    pub(super) fn aim_at(&self, values: &[Value]) -> Result<f64, InputError> {
        let value = |aim| Sizes::of(&self.inputs, values).value_of(aim).unwrap_or(f64::INFINITY);
        Ok(self.bound()?.map_or(0.0, value))
    }

    pub fn is_timed(&self) -> bool {
        !self.hard.is_empty()
    }

    pub(in crate::workbench) fn has_a_core(&self) -> bool {
        matches!(self.definition, Definition::Core(_))
    }

    /// The built-in problem that judges answers, if more than one may be right.
    pub(in crate::workbench) fn judging_core(&self) -> Option<&Core> {
        match &self.definition {
            Definition::Core(core) if core.take == Core::ANY => Some(core),
            _ => None,
        }
    }

    pub(super) fn fault(
        &self,
        key: &str,
        values: &[Value],
        cause: impl std::fmt::Display,
    ) -> InputError {
        InputError::about(key, format!("on {}: {cause}", shown(&self.inputs, values)))
    }

    /// Whether this is an input of the problem.
    pub fn admits(&self, runner: Runner, values: &[Value]) -> Result<bool, InputError> {
        Ok(!values.iter().any(has_a_gap) && self.is_valid(runner, values)?)
    }

    pub(in crate::workbench) fn is_valid(
        &self,
        runner: Runner,
        values: &[Value],
    ) -> Result<bool, InputError> {
        let Some(valid) = &self.valid else { return Ok(true) };
        let holds = runner.start(valid, values, Limits::RUN)?.answer();
        Ok(holds.map_err(|failure| self.fault("valid", values, failure))? == Value::Bool(true))
    }

    pub(in crate::workbench) fn accepts(&self, example: &Example, given: &Value) -> bool {
        let judged = |core: &Core| core.accepts(&written(&self.inputs, &example.values), given);
        *given == example.answer || self.judging_core().is_some_and(judged)
    }

    pub fn random(
        &self,
        runner: Runner,
        size: usize,
        dice: &mut Dice,
    ) -> Result<Vec<Value>, InputError> {
        self.generate(runner, &self.generator, size, dice)
    }

    pub(super) fn generate(
        &self,
        runner: Runner,
        generator: &Generator,
        size: usize,
        dice: &mut Dice,
    ) -> Result<Vec<Value>, InputError> {
        let (key, values) =
            (generator.key, generator.draw(runner, &self.inputs, size, dice, Limits::RUN)?.values);
        self.inputs.bind(&values).map_err(|error| self.fault(key, &values, error))?;
        match self.admits(runner, &values)? {
            true => Ok(values),
            false => Err(self.fault(key, &values, "that input is empty or not valid")),
        }
    }

    /// The answer by definition, which can take very long on an input that is not small.
    pub(in crate::workbench) fn truth(
        &self,
        runner: Runner,
        values: &[Value],
    ) -> Result<Truth, InputError> {
        self.truth_within(runner, values, 5_000_000)
    }

    pub(in crate::workbench) fn truth_within(
        &self,
        runner: Runner,
        values: &[Value],
        steps: u64,
    ) -> Result<Truth, InputError> {
        let design = match &self.definition {
            Definition::Core(core) if core.take == Core::ANY => {
                let Example { answer, steps, .. } = self.by_model(runner, values.to_vec())?;
                return match core.accepts(&written(&self.inputs, values), &answer) {
                    true => Ok(Truth { answer, witness: None, steps }),
                    false => Err(self.fault("model", values, format!("{answer} is not right"))),
                };
            }
            Definition::Core(core) => {
                let answer = core.answer(&written(&self.inputs, values));
                return Ok(Truth {
                    answer: answer.map_err(|error| self.fault("problem", values, error))?,
                    witness: None,
                    steps: 0,
                });
            }
            Definition::BruteForce(design) => design,
        };
        let mut run = runner.start(design, values, allowing(steps))?;
        let answer = run.answer().map_err(|failure| self.fault("definition", values, failure))?;
        // A name that is `none` means that there is nothing to show.
        let filled = |template: &String| {
            let piece = |(at, piece): (usize, &str)| match at % 2 {
                0 => Some(piece.to_string()),
                _ => run
                    .value(piece)
                    .filter(|value| !matches!(value, Value::None))
                    .map(Value::to_string),
            };
            template.split(['{', '}']).enumerate().map(piece).collect()
        };
        Ok(Truth { answer, witness: self.witness.as_ref().and_then(filled), steps: run.steps() })
    }

    pub(in crate::workbench) fn by_model(
        &self,
        runner: Runner,
        values: Vec<Value>,
    ) -> Result<Example, InputError> {
        let mut run = runner.start(&self.model, &values, Limits::RUN)?;
        let answer = run.answer().map_err(|failure| self.fault("model", &values, failure))?;
        Ok(Example { answer, steps: run.steps(), aim: self.aim_at(&values)?, values })
    }

    /// The example with its answer, as it stands under the statement.
    pub fn example(&self) -> Result<String, InputError> {
        let Truth { answer, witness, .. } =
            with_runner(None, |runner| self.truth(runner, &self.stated[0]))?;
        let witness = witness.map(|words| format!(": {words}")).unwrap_or_default();
        Ok(format!("{}  →  {answer}{witness}", shown(&self.inputs, &self.stated[0])))
    }
}
