//! Exercises that ask for an input on which faulty pseudocode fails.

use super::Exercise;
use crate::answer::{Key, Verdict};
use crate::faulty::Bug;
use crate::notation::{InputError, Unreadable};

struct Breaks(&'static Bug);

impl Key for Breaks {
    fn kind(&self) -> &'static str {
        "input"
    }

    fn form(&self) -> String {
        format!("an input, such as {}", self.0.harmless)
    }

    fn answer(&self) -> String {
        self.0.witness.into()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        match self.0.try_on(typed.trim()) {
            _ if typed.trim().is_empty() => Err(Unreadable(format!("type {}", self.form()))),
            Ok(trial) if trial.is_broken => Ok(Verdict::Right),
            Ok(trial) => Ok(Verdict::wrong(trial.describe())),
            Err(InputError { name, cause }) => {
                let lead = name.map(|name| format!("for {name}, ")).unwrap_or_default();
                Err(Unreadable(format!("{lead}{cause}. Type {}", self.form())))
            }
        }
    }

    fn outcome_of(&self, typed: &str) -> Option<String> {
        let trial = self.0.try_on(typed.trim()).ok()?;
        let advice = trial.slip.map(|slip| format!("\n{}", slip.advice)).unwrap_or_default();
        Some(trial.describe() + &advice)
    }
}

pub(super) fn draw(bug: &'static Bug, prompt: Option<&str>) -> Exercise {
    let question = format!(
        "This is meant to {}, but it has a bug. Find an input on which it fails.",
        bug.purpose
    );
    // The indent goes with the line's number, so that a line that wraps stays under its own start.
    let given = bug.listing.iter().zip(1..).map(|(line, number)| {
        let text = line.trim_start();
        (format!("{number} {}", &line[..line.len() - text.len()]), text.into())
    });
    Exercise {
        prompt: prompt.map_or(question.clone(), |own| own.replace("{question}", &question)),
        given: given.collect(),
        key: Box::new(Breaks(bug)),
        hints: vec![bug.hint.into()],
        hint_tells: false,
        working: bug.cure.into(),
        source: None,
        scene: None,
        varies: false,
    }
}
