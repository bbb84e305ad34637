//! The inputs that a design is tried on, with their right answers. They are the same every time.

use std::sync::OnceLock;

use crate::answer::Verdict;
use crate::catalog::{Job, Solved};
use crate::dice::Dice;
use crate::order::Arrange;
use crate::text::phrase::joined;
use crate::text::{InputError, Inputs, Number};
use crate::workbench::challenge::Sizes;
use crate::workbench::challenge::{Challenge, Core, Definition};
use crate::workbench::challenge::{shown, written};
use crate::workbench::language::{
    Design, Input, InputKind, InputLine, Limits, Rules, SequenceKind, Sign, Value,
};
use crate::workbench::language::{Runner, allowing, with_runner};

/// How many small inputs are drawn, and how many of middle size.
const SMALL: usize = 140;
const MIDDLE: usize = 24;
/// A hard family doubles in size until it is this large, or the model takes this many steps.
const LARGEST: usize = 4096;
const ENOUGH_STEPS: u64 = 120_000;

/// What every generator can call. The numbers are those of Park and Miller's generator.
const DRAWING: &str = "
def draw(lo, hi):
    drawn[1] = (drawn[1] * 48271) mod 2147483647
    return lo + (drawn[1] mod (hi - lo + 1))
def draws(count, lo, hi): return [draw(lo, hi) for turn in 1..count]
def letters(count, among): return [among[draw(1, len(among))] for turn in 1..count]
drawn = [seed]
answer = 0";

/// A design that gives a value to each of a challenge's inputs, from `size`.
pub(in crate::workbench) struct Generator {
    key: &'static str,
    design: Design,
}

impl Generator {
    pub fn parse(key: &'static str, text: &str) -> Result<Self, InputError> {
        let parse = |line: InputLine| {
            Design::parse_with(
                &format!("{text}{DRAWING}"),
                Rules { inputs: Some(&line), ..Rules::default() },
            )
        };
        let design = InputLine::parse("size, seed").and_then(parse);
        Ok(Self { key, design: design.map_err(|error| InputError::about(key, error))? })
    }
}

pub(in crate::workbench) struct Example {
    pub values: Vec<Value>,
    pub answer: Value,
    /// Those that the model takes, or 0 where the definition gave the answer.
    pub steps: u64,
}

/// Hard inputs of doubling size, each with the value of the aim.
pub(in crate::workbench) struct Family {
    pub grows: String,
    pub members: Vec<(Example, f64)>,
}

pub(in crate::workbench) struct Truth {
    pub answer: Value,
    pub witness: Option<String>,
    pub steps: u64,
}

fn cached<T>(
    cell: &OnceLock<Vec<T>>,
    make: impl FnOnce() -> Result<Vec<T>, InputError>,
) -> Result<&[T], InputError> {
    match cell.get() {
        Some(made) => Ok(made),
        None => make().map(|made| &cell.get_or_init(|| made)[..]),
    }
}

impl Challenge {
    fn fault(&self, key: &str, values: &[Value], cause: impl std::fmt::Display) -> InputError {
        InputError::about(key, format!("on {}: {cause}", shown(&self.inputs, values)))
    }

    /// Whether this is an input of the problem.
    pub fn admits(&self, runner: Runner, values: &[Value]) -> Result<bool, InputError> {
        fn has_a_gap(value: &Value) -> bool {
            let is_text = value.shape() == Some(SequenceKind::Text);
            value
                .items()
                .is_some_and(|items| items.is_empty() || !is_text && items.iter().any(has_a_gap))
        }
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

    fn generate(
        &self,
        runner: Runner,
        Generator { key, design }: &Generator,
        size: usize,
        dice: &mut Dice,
    ) -> Result<Vec<Value>, InputError> {
        let given = [size as i64, dice.within(1..=2_147_483_646)].map(Value::from);
        let mut run = runner.start(design, &given, Limits::RUN)?;
        run.answer()
            .map_err(|failure| InputError::about(key, format!("at size {size}: {failure}")))?;
        let text = |letters: &Value| {
            Value::text(
                &letters
                    .items()
                    .iter()
                    .flat_map(|items| items.iter())
                    .filter_map(Value::to_text)
                    .collect::<String>(),
            )
        };
        let made = |input: &Input| {
            let value = run
                .value(&input.name)
                .ok_or_else(|| InputError::about(key, format!("it does not set {}", input.name)))?;
            Ok(match (input.kind, value.items()) {
                (InputKind::Text, _) => text(value),
                (InputKind::Words, Some(words)) => Value::list(words.iter().map(text)),
                _ => value.snapshot(),
            })
        };
        let values =
            self.inputs.inputs().iter().map(made).collect::<Result<Vec<_>, InputError>>()?;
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
        let mut run = runner.start(design, values, allowing(5_000_000))?;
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
        Ok(Example { answer, steps: run.steps(), values })
    }

    /// The stated inputs and small random ones, by the definition; then larger ones, by the model.
    pub(in crate::workbench) fn examples(&self, runner: Runner) -> Result<&[Example], InputError> {
        cached(&self.examples, || {
            let (mut dice, mut examples) = (Dice::named(1, "examples"), Vec::<Example>::new());
            let sizes = (0..SMALL).map(|at| 1 + at * self.largest / SMALL);
            let drawn: Result<Vec<_>, _> =
                sizes.map(|size| self.random(runner, size, &mut dice)).collect();
            for values in self.stated.iter().cloned().chain(drawn?) {
                if examples.iter().all(|known| known.values != values) {
                    examples.push(Example {
                        answer: self.truth(runner, &values)?.answer,
                        values,
                        steps: 0,
                    });
                }
            }
            // Shrinking moves by small steps, so it is best started from the smallest that fails.
            let length = |example: &Example| {
                written(&self.inputs, &example.values)
                    .pairs()
                    .map(|(_, text)| text.len())
                    .sum::<usize>()
            };
            examples.arrange_by_key(length);
            for size in (0..MIDDLE).map(|at| self.largest + 1 + 2 * at * self.largest / MIDDLE) {
                examples.push(self.by_model(runner, self.random(runner, size, &mut dice)?)?);
            }
            Ok(examples)
        })
    }

    pub(in crate::workbench) fn families(&self, runner: Runner) -> Result<&[Family], InputError> {
        let family = |(grows, generator): &(String, Generator)| {
            let (mut dice, mut members) = (Dice::named(1, grows), Vec::<(Example, f64)>::new());
            for size in (1..=LARGEST.ilog2()).map(|power| 1 << power) {
                if members.len() >= 4
                    && members.iter().any(|(member, _)| member.steps > ENOUGH_STEPS)
                {
                    break;
                }
                let values = self.generate(runner, generator, size, &mut dice)?;
                let sizes = Sizes::of(&self.inputs, &values);
                let aim =
                    sizes.read(&self.aim).map_err(|cause| self.fault("aim", &values, cause))?;
                let aim = sizes
                    .value_of(&aim)
                    .ok_or_else(|| self.fault("aim", &values, "it must have a positive value"))?;
                members.push((self.by_model(runner, values)?, aim));
            }
            Ok(Family { grows: grows.clone(), members })
        };
        cached(&self.families, || self.hard.iter().map(family).collect())
    }

    /// The example with its answer, as it stands under the statement.
    pub fn example(&self) -> Result<String, InputError> {
        let Truth { answer, witness, .. } =
            with_runner(None, |runner| self.truth(runner, &self.stated[0]))?;
        let witness = witness.map(|words| format!(": {words}")).unwrap_or_default();
        Ok(format!("{}  →  {answer}{witness}", shown(&self.inputs, &self.stated[0])))
    }
}

/// As the answer to an exercise. A list of lists is one of points.
pub(in crate::workbench) fn as_typed(value: &Value) -> String {
    let point =
        |item: &Value| Some(format!("({})", joined(item.items()?.iter().map(Value::plain), ", ")));
    let points = value.items().filter(|items| !items.is_empty() && value.to_text().is_none());
    let points = points.and_then(|items| items.iter().map(point).collect::<Option<Vec<_>>>());
    points.map_or_else(|| value.plain(), |points| points.join(" "))
}

impl Core {
    /// The inputs go by position.
    fn solve(&self, given: &Inputs) -> Result<Box<dyn Solved>, InputError> {
        let pairs = self.problem.about().fields.iter().zip(given.pairs());
        let inputs = pairs
            .fold(Inputs::default(), |inputs, (field, (_, text))| inputs.with(&field.name, text));
        Ok(Job::new(&self.problem, inputs)?.run()?.solved)
    }

    fn accepts(&self, inputs: &Inputs, given: &Value) -> bool {
        self.solve(inputs)
            .is_ok_and(|solved| solved.question().key.judge(&as_typed(given)) == Ok(Verdict::Right))
    }

    fn answer(&self, given: &Inputs) -> Result<Value, InputError> {
        use serde_json::Value as Json;
        let result = self.solve(given)?.report().json;
        let number = |json: &Json| {
            json.to_string()
                .trim_matches('"')
                .parse::<Number>()
                .ok()
                .map(|number| Value::from(&number))
        };
        let answer = match (&*self.take, &result) {
            ("exists", result) => Some(Value::Bool(!result.is_null())),
            ("length", Json::Null) => Some(Value::Infinite(Sign::Plus)),
            ("length", Json::Array(items)) => Some(Value::Int(items.len() as i64)),
            ("length", Json::String(text)) => Some(Value::Int(text.chars().count() as i64)),
            ("result", result) => number(result),
            (field, result) => number(&result[field]),
        };
        answer.ok_or_else(|| {
            InputError::about("take", format!("{} gives no number from {result}", self.take))
        })
    }
}
