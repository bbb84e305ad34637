//! Exercises on generated recurrences, graded by the solver.

mod exact;
mod finding;
mod questions;
mod slips;

use serde::Deserialize;

pub(crate) use self::finding::Finding;
use super::Exercise;
use crate::answer::Question;
use crate::dice::Dice;
use crate::recurrence::{self};
use crate::text::InputError;

const CANDIDATES: usize = 16;

pub(crate) struct Generated {
    /// A recurrence in which `{2..5}` stands for a number of that range, and `{n|n²}` for one of those.
    pub template: String,
    pub ask: Wanted,
    /// The size for a question about values or levels, and the guess for one about a constant.
    pub given: Option<String>,
    pub prompt: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Wanted {
    #[default]
    Bound,
    Case,
    Value,
    Levels,
    Constant,
    Theorem,
    Exact,
    /// The recurrence itself, which a [`Finding`] asks for before its bound.
    Recurrence,
}

/// Makes each choice in a template.
fn filled(template: &str, dice: &mut Dice) -> String {
    let mut pieces = template.split('{');
    let start = pieces.next().unwrap_or_default().to_string();
    pieces.fold(start, |text, piece| match piece.split_once('}') {
        Some((choices, rest)) if choices.contains('|') => {
            let choices: Vec<_> = choices.split('|').collect();
            text + choices[dice.below(choices.len())] + rest
        }
        Some((choices, rest)) if super::range(choices).is_some() => {
            format!("{text}{}{rest}", super::range(choices).map_or(0, |range| dice.within(range)))
        }
        _ => format!("{text}{{{piece}"),
    })
}

impl Generated {
    pub(super) fn draw(&self, dice: &mut Dice) -> Result<Exercise, InputError> {
        let candidates =
            (0..CANDIDATES).map(|_| self.candidate(dice)).collect::<Result<Vec<_>, _>>()?;
        candidates
            .into_iter()
            .min_by_key(|exercise| exercise.key.steering().hidden)
            .ok_or_else(|| InputError::new("there is nothing to draw"))
    }

    fn candidate(&self, dice: &mut Dice) -> Result<Exercise, InputError> {
        let (text, given) = (
            filled(&self.template, dice),
            self.given.as_ref().map(|given| filled(given, dice)).unwrap_or_default(),
        );
        let solution = recurrence::solve(&text)
            .map_err(|error| InputError::about("recurrence", format!("{text}: {error}")))?;
        let Question { prompt, hint, key, working, .. } =
            questions::about(&solution, self.ask, &given)?;
        let prompt =
            self.prompt.as_ref().map_or(prompt.clone(), |own| own.replace("{question}", &prompt));
        let varies = [Some(&self.template), self.given.as_ref()]
            .into_iter()
            .flatten()
            .any(|template| filled(template, &mut Dice::new(0)) != *template);
        let size =
            given.parse().ok().filter(|_| matches!(self.ask, Wanted::Value | Wanted::Levels));
        let shown = size.map_or(recurrence::Working::Full, recurrence::Working::AtSize);
        Ok(Exercise {
            prompt,
            given: vec![(String::new(), text.clone())],
            key,
            hints: vec![hint],
            hint_tells: false,
            working: working.unwrap_or_default(),
            source: Some(super::Origin::Recurrence(text, shown)),
            scene: None,
            varies,
            tries: 1,
        })
    }
}
