//! A built-in problem that gives a specification its right answers.

use std::sync::Arc;

use crate::answer::Verdict;
use crate::catalog::{Job, Problem, Solved};
use crate::text::phrase::joined;
use crate::text::{InputError, Inputs, Number};
use crate::workbench::language::{Sign, Value};

pub(crate) struct Core {
    pub problem: Arc<dyn Problem>,
    /// `result`, `length`, `exists`, a field of the result, or [`Core::ANY`].
    pub take: String,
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
    /// Whatever the problem's own exercises would accept, where several answers are right.
    pub const ANY: &str = "any";

    /// The inputs go by position.
    fn solve(&self, given: &Inputs) -> Result<Box<dyn Solved>, InputError> {
        let pairs = self.problem.about().fields.iter().zip(given.pairs());
        let inputs = pairs
            .fold(Inputs::default(), |inputs, (field, (_, text))| inputs.with(&field.name, text));
        Ok(Job::new(&self.problem, inputs)?.run()?.solved)
    }

    pub(super) fn accepts(&self, inputs: &Inputs, given: &Value) -> bool {
        self.solve(inputs)
            .is_ok_and(|solved| solved.question().key.judge(&as_typed(given)) == Ok(Verdict::Right))
    }

    pub(super) fn answer(&self, given: &Inputs) -> Result<Value, InputError> {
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
