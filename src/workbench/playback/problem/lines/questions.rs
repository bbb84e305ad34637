//! The questions about a design's calls: which comes next, and what one returns.

use super::LineStory;
use crate::answer::AnswerKind;
use crate::answer::{Fault, Key, Verdict};
use crate::problems::prelude::*;
use crate::text::Unreadable;
use crate::workbench::challenge::read_value;
use crate::workbench::language::Value;
use crate::workbench::playback::RecordedLine;
use crate::workbench::playback::problem::Answer;

slips! {
    INNER_RESULT "inner-call-returned":
        "That is what one of the calls inside it returned. Follow this call on to its own `return`.";
}

/// Values that are longer than this are not worth typing.
const LONGEST: usize = 48;

struct NextCall {
    name: String,
    parameters: Vec<String>,
    arguments: Vec<Value>,
}

impl Key for NextCall {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Call
    }

    fn form(&self) -> String {
        format!(
            "the call with its values, as in {}({})",
            self.name,
            joined(self.parameters.iter().map(|_| "…"), ", ")
        )
    }

    fn answer(&self) -> String {
        format!("{}({})", self.name, joined(self.arguments.iter().map(Value::plain), ", "))
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let typed = typed.trim();
        let call = typed.strip_suffix(')').and_then(|call| call.split_once('('));
        let (name, inside) = call
            .filter(|(name, _)| name.starts_with(char::is_alphabetic) && !name.contains(['=', ',']))
            .unwrap_or((&self.name, typed));
        let unnamed = |text: String, name: &String| {
            let text = text.replace(&format!(" {name} ="), &format!(" {name}="));
            text.replace(&format!(" {name}="), " ")
        };
        let is_in_order =
            self.parameters.iter().filter_map(|name| inside.find(name.as_str())).is_sorted();
        let bare = self
            .parameters
            .iter()
            .filter(|_| is_in_order)
            .fold(format!(" {}", inside.replace(',', ", ")), unnamed);
        let count = self.arguments.len();
        let read = |text: &str| {
            Some(read_value(text)?.items()?.to_vec()).filter(|given| given.len() == count)
        };
        let given = read(&format!("[{bare}]")).or_else(|| read(&bare));
        let given = given
            .ok_or_else(|| Unreadable(format!("that is not a whole call. Type {}", self.form())))?;
        let differing = self.parameters.iter().zip(given.iter().zip(&self.arguments));
        let mut differing = differing.filter(|(_, (given, own))| given != own);
        Ok(match differing.next() {
            _ if !name.trim().eq_ignore_ascii_case(&self.name) => {
                Verdict::wrong(format!("The next call is not to {}.", name.trim()))
            }
            Some((parameter, (given, _))) => Verdict::wrong(Fault::from(format!(
                "In the next call, {parameter} is not {}.",
                given.brief()
            ))),
            None => Verdict::Right,
        })
    }
}

impl Questions for LineStory {
    fn questions(&self, at: Moment<RecordedLine>) -> Vec<Question> {
        let (called, mut questions) = (at.call.args, Vec::new());
        let (Some(function), Some(caller)) = (called.function, at.call.parent()) else {
            return questions;
        };
        let function = self.design.function(function);
        let key = NextCall {
            name: function.name.clone(),
            parameters: function.parameters.clone(),
            arguments: called.arguments.clone(),
        };
        let is_short = |value: &Value| {
            value.items().is_none_or(|items| items.len() <= 12) && value.plain().len() <= LONGEST
        };
        if matches!(at.event, Event::Enter | Event::Leaf)
            && !called.arguments.is_empty()
            && called.arguments.iter().all(is_short)
        {
            let who = if caller.is_root() { "the run".into() } else { self.name(caller.args) };
            let hint = "Test each condition with the values that are shown, to find the call that runs next. Then compute its arguments.";
            let question =
                Question::new(Topic::Next, format!("Which call does {who} make next?"), hint, key);
            questions.push(question.dull_if(caller.is_root()));
        }
        if let (Event::Leave, Some(value), Some(execution)) =
            (at.event, &at.call.result.value, at.call.result.by.execution)
            && is_short(value)
        {
            let inner = Vec::from_iter(
                at.call.children().iter().filter_map(|call| call.result.value.clone()),
            );
            let is_passed_up = inner.len() == 1
                && at.call.result.by.seen.iter().any(|(span, _)| {
                    *span == execution.operand && self.quote(*span).ends_with(')')
                });
            let key = Expect::new(Answer(value.clone()))
                .slips(INNER_RESULT, inner.into_iter().filter(is_short).map(Answer));
            let hint = format!(
                "It returns {}, on line {}.",
                self.quote(execution.operand),
                self.line_of(execution.span)
            );
            let question = Question::new(
                Topic::Returned,
                format!("What does {} return?", self.name(called)),
                hint,
                key,
            );
            questions.push(question.dull_if(is_passed_up));
        }
        questions
    }
}
