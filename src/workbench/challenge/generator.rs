//! An author's program that draws inputs.

use crate::dice::Dice;
use crate::text::InputError;
use crate::workbench::language::{
    Design, Input, InputKind, InputLine, Limits, Rules, Runner, Value,
};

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
    pub key: &'static str,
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

    pub fn run(
        &self,
        runner: Runner,
        line: &InputLine,
        size: usize,
        dice: &mut Dice,
    ) -> Result<Vec<Value>, InputError> {
        let Self { key, design } = self;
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
        line.inputs().iter().map(made).collect()
    }
}
