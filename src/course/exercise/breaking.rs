//! Exercises that ask for an input on which faulty pseudocode fails.

use crate::answer::AnswerKind;
use std::sync::Arc;

use super::{Exercise, numbered};
use crate::answer::{Key, Verdict};
use crate::text::{InputError, Unreadable};
use crate::workbench::challenge::bugs::Bug;

struct Breaks(Arc<Bug>);

impl Key for Breaks {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Input
    }

    fn form(&self) -> String {
        format!("an input, such as {}", self.0.harmless)
    }

    fn answer(&self) -> String {
        self.0.witness.clone()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        match self.0.try_on(typed.trim()) {
            _ if typed.trim().is_empty() => Err(Unreadable(format!("type {}", self.form()))),
            Ok(trial) if trial.is_broken => Ok(Verdict::Right),
            Ok(trial) => Ok(Verdict::wrong(trial.account)),
            Err(InputError { name, cause }) => {
                let lead = name.map(|name| format!("for {name}, ")).unwrap_or_default();
                Err(Unreadable(format!("{lead}{cause}. Type {}", self.form())))
            }
        }
    }

    fn outcome_of(&self, typed: &str) -> Option<String> {
        Some(self.0.try_on(typed.trim()).ok()?.account)
    }
}

pub(super) fn draw(bug: &Arc<Bug>, prompt: Option<&str>) -> Exercise {
    let question = format!(
        "This is meant to {}, but it has a bug. Find an input on which it fails.",
        bug.purpose
    );
    let prompt = prompt.map_or(question.clone(), |own| own.replace("{question}", &question));
    Exercise::fixed(prompt, numbered(&bug.listing), Box::new(Breaks(bug.clone())))
}
