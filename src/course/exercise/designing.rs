//! A challenge as an exercise, whose answer is the text of a design.

use crate::answer::AnswerKind;
use std::sync::Arc;

use super::Exercise;
use crate::answer::{Key, Verdict};
use crate::text::{InputError, Unreadable};
use crate::workbench::challenge::Challenge;
use crate::workbench::judge::{Judgement, judge};
use crate::workbench::language::with_runner;

struct Designs(Arc<Challenge>);

impl Key for Designs {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Design
    }

    fn form(&self) -> String {
        format!("a design that takes O({}) time", self.0.specification.aim)
    }

    fn answer(&self) -> String {
        self.0.specification.model.source().trim().into()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let design = self.0.read(typed).map_err(|error| Unreadable(error.to_string()))?;
        match with_runner(None, |runner| judge(&self.0, &design, runner)) {
            Ok(Judgement::Right(..)) => Ok(Verdict::Right),
            Ok(other) => Ok(Verdict::wrong(other.explanation())),
            Err(error) => Err(Unreadable(format!("the challenge has a fault: {error}"))),
        }
    }
}

pub(super) fn draw(challenge: &Arc<Challenge>) -> Result<Exercise, InputError> {
    let given = vec![
        ("input".into(), challenge.specification.inputs.to_string()),
        ("Example:".into(), challenge.specification.example()?),
    ];
    Ok(Exercise::fixed(challenge.statement.clone(), given, Box::new(Designs(challenge.clone()))))
}
