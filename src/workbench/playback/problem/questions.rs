//! The questions about a design's cells, and the form of its values as answers.

use super::{Answer, Traced, Worth};
use crate::algorithms::dp::Cell;
use crate::answer::AnswerKind;
use crate::answer::{Fault, Working};
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::{Askable, CellQuestions, Known};
use crate::text::{Unreadable, read_list};
use crate::workbench::challenge::read_value;
use crate::workbench::language::{self, Aggregate, Sign, Value};

impl CellQuestions for Traced {
    type Answer = Answer;

    fn is_near_the_base(&self, at: Cell) -> bool {
        self.node(at).reads().next().is_none()
    }

    fn askable(&self, at: Cell) -> Askable {
        let node = self.node(at);
        // What an `or` reads depends on where it stops, which is no question about the recurrence.
        let has_plain_reads =
            !matches!(node.value, Some(Value::Bool(_))) && node.choice != Some(Aggregate::Any);
        match node.value.as_ref().is_some_and(Value::is_number) {
            true if self.0.layout.is_indexed && node.function.is_some() && has_plain_reads => {
                Askable::Everything
            }
            true => Askable::Value,
            false => Askable::Nothing,
        }
    }

    fn as_answer(worth: &Worth) -> Answer {
        Answer(worth.value.clone().unwrap_or(Value::None))
    }

    fn value_key(&self, _: Cell, worth: &Worth, _: Known<Self>) -> Expect<Answer> {
        Expect::new(Self::as_answer(worth))
    }
}

impl Form for Answer {
    const KIND: AnswerKind = AnswerKind::Value;

    fn describe(&self) -> String {
        match &self.0 {
            Value::Bool(_) => "true or false",
            text if text.to_text().is_some() => "a text",
            tuple if tuple.shape() == Some(language::SequenceKind::Tuple) => {
                "a tuple, such as (1, 2)"
            }
            list if list.items().is_some() => "a list, such as [1, 2]",
            _ => "a number (or inf, -inf or none)",
        }
        .into()
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let word =
            typed.to_lowercase().replace('−', "-").replace("infinity", "inf").replace('∞', "inf");
        Ok(Self(match (&self.0, &*word) {
            (Value::Bool(_), _) => {
                Value::Bool(Pick::true_or_false(true).read(typed)? == Pick::true_or_false(true))
            }
            (own, _) if own.to_text().is_some() => Value::text(typed.trim_matches('"')),
            (own, _) if own.items().is_some() => {
                let list = read_value(typed).filter(|value| value.items().is_some());
                list.map_or_else(|| read_list(typed).map(|numbers| Value::list(&numbers)), Ok)?
            }
            (_, "inf" | "+inf") => Value::Infinite(Sign::Plus),
            (_, "-inf") => Value::Infinite(Sign::Minus),
            (_, "none") => Value::None,
            _ => Value::from(&Number::from(0i64).read(typed)?),
        }))
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        Self::worked_out(working).map(|value| value == *self)
    }

    fn worked_out(working: Working) -> Option<Self> {
        working.exact().map(|number| Self(Value::from(&number)))
    }

    fn write(&self) -> String {
        self.0.plain()
    }

    fn fault(&self, given: &Self) -> Fault {
        match (&self.0, self.0.to_number().zip(given.0.to_number())) {
            (Value::Bool(_), _) | (_, None) => format!("It is not {}.", given.0.brief()).into(),
            (_, Some((right, given))) => right.fault(&given),
        }
    }
}
