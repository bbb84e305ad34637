//! An author's program that draws inputs.
//!
//! Its draws can be steered, so that they come out sorted, equal or in runs. The result is still one
//! that the generator could give, and so is within the statement, whatever `valid` leaves unsaid.

use super::Contour;
use crate::dice::Dice;
use crate::text::InputError;
use crate::workbench::language::{
    Design, Input, InputKind, InputLine, Limits, Rules, Runner, Value,
};

/// What every generator can call. The numbers are those of Park and Miller's generator.
const DRAWING: &str = "
def draw(lo, hi):
    drawn[1] = (drawn[1] * 48271) mod 2147483647
    drawn[2] += 1
    if drawn[2] <= steered_draws: return lo + steering_shares[drawn[2]] * (hi - lo + 1) // 1073741824
    return lo + (drawn[1] mod (hi - lo + 1))
def draws(count, lo, hi): return [draw(lo, hi) for turn in 1..count]
def letters(count, among): return [among[draw(1, len(among))] for turn in 1..count]
drawn = [seed, 0]
answer = 0";

/// A design that gives a value to each of a challenge's inputs, from `size`.
pub(super) struct Generator {
    pub key: &'static str,
    design: Design,
}

pub(super) struct Drawn {
    pub values: Vec<Value>,
    pub steps: u64,
    draws: usize,
}

impl Generator {
    pub fn parse(key: &'static str, text: &str) -> Result<Self, InputError> {
        let parse = |line: InputLine| {
            Design::parse_with(
                &format!("{text}{DRAWING}"),
                Rules { inputs: Some(&line), ..Rules::default() },
            )
        };
        let design =
            InputLine::parse("size, seed, steering_shares[1..steered_draws]").and_then(parse);
        Ok(Self { key, design: design.map_err(|error| InputError::about(key, error))? })
    }

    /// The first draws take these `shares` of their ranges, each out of 2³⁰.
    fn run(
        &self,
        runner: Runner,
        line: &InputLine,
        [size, seed]: [i64; 2],
        shares: &[i128],
        limits: Limits,
    ) -> Result<Drawn, InputError> {
        let Self { key, design } = self;
        let given =
            [size.into(), seed.into(), Value::list(shares.iter().map(|&share| share as i64))];
        let mut run = runner.start(design, &given, limits)?;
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
        let draws = run.value("drawn").and_then(|state| state.items()?.get(1)?.to_i64());
        let values = line.inputs().iter().map(made).collect::<Result<_, InputError>>()?;
        Ok(Drawn { values, steps: run.steps(), draws: draws.unwrap_or(0) as usize })
    }

    pub fn draw(
        &self,
        runner: Runner,
        line: &InputLine,
        size: usize,
        dice: &mut Dice,
        limits: Limits,
    ) -> Result<Drawn, InputError> {
        self.run(runner, line, [size as i64, dice.within(1..=2_147_483_646)], &[], limits)
    }

    /// The first few draws are left as they are, since they often choose the kind of input.
    pub fn steer(
        &self,
        runner: Runner,
        line: &InputLine,
        (size, contour): (usize, Contour),
        dice: &mut Dice,
        limits: Limits,
    ) -> Result<Drawn, InputError> {
        let (given, free) = ([size as i64, dice.within(1..=2_147_483_646)], dice.below(6));
        let (mut shaping, mut share) =
            (Dice::new(dice.below(1 << 30) as u64), || dice.below(1 << 30) as i128);
        let mut shares = Vec::from_iter((0..free).map(|_| share()));
        let first = self.run(runner, line, given, &shares, limits)?;
        shares.extend((free..first.draws).map(|_| share()));
        contour.apply(&mut shares[free..], &mut shaping);
        let second = self.run(runner, line, given, &shares, limits)?;
        Ok(Drawn { steps: first.steps + second.steps, ..second })
    }
}
