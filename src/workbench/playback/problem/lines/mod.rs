//! A design stepped through a line at a time.

mod picture;
mod pointers;
mod questions;
mod story;

use std::sync::Arc;

use self::pointers::Pointers;
use crate::problems::prelude::*;
use crate::story::{Playback, Recorded};
use crate::workbench::language::{Design, Failure, Function, SequenceKind, Span, Value};
use crate::workbench::playback::{Called, Globals, RecordedLine, Replay};

struct LineStory {
    design: Arc<Design>,
    failure: Option<Failure>,
    pointers: Pointers,
}

pub(super) fn playback(
    design: Arc<Design>,
    Replay { trace, failure, uses }: Replay,
) -> Box<dyn Playback> {
    let story = LineStory { pointers: Pointers::new(&design, &uses), design, failure };
    Box::new(Recorded { story, trace })
}

/// What the names stand for in one call, at one step.
struct Scope<'a> {
    design: &'a Design,
    function: Option<&'a Function>,
    variables: Vec<Option<&'a Value>>,
    globals: &'a Globals,
}

impl<'a> Scope<'a> {
    fn locals(&self) -> impl Iterator<Item = (&'a str, Option<&'a Value>)> {
        let names = self.function.into_iter().flat_map(|function| &function.variables);
        names.map(|variable| variable.name.as_str()).zip(self.variables.iter().copied())
    }

    /// A variable hides a value of the top level that has its name.
    fn all(&self) -> impl Iterator<Item = (&'a str, Option<&'a Value>)> {
        let globals = self.design.global_names().zip(self.globals.iter().map(Option::as_ref));
        self.locals().chain(globals.filter(|(name, _)| self.locals().all(|(own, _)| own != *name)))
    }

    fn get(&self, name: &str) -> Option<&'a Value> {
        self.all().find(|(own, _)| *own == name)?.1
    }
}

/// Whether it is drawn as a row. A tuple is written out, as a number is.
fn is_a_list(value: &Value) -> bool {
    value.start().is_some() && value.shape() != Some(SequenceKind::Tuple)
}

/// The statement that a step carries out.
fn statement<'a>(at: Moment<'a, RecordedLine>) -> Option<&'a RecordedLine> {
    match at.event {
        Event::Enter => None,
        Event::Step(statement) => Some(statement),
        Event::Leave | Event::Leaf => Some(&at.call.result.by),
    }
}

impl LineStory {
    /// That of `call`, once the step at `index` is done.
    fn scope<'a>(&'a self, call: Call<'a, RecordedLine>, index: usize) -> Scope<'a> {
        let function = call.args.function.map(|id| self.design.function(id));
        let mut variables = Vec::from_iter(call.args.arguments.iter().map(Some));
        variables.resize(function.map_or(0, |function| function.variables.len()), None);
        let done = call.steps().chain([(call.last_step(), &call.result.by)]);
        for (_, statement) in done.take_while(|(at, _)| *at <= index) {
            statement.changes.iter().for_each(|(at, value)| variables[*at] = Some(value));
        }
        let latest = call.trace().at(index);
        let globals = statement(latest).map_or(&latest.call.args.globals, |done| &done.globals);
        Scope { design: &self.design, function, variables, globals }
    }

    fn name(&self, Called { function, arguments, .. }: &Called) -> String {
        function.map_or("answer".into(), |function| self.design.call_text(function, arguments))
    }

    fn quote(&self, span: Span) -> &str {
        span.of(self.design.source())
    }

    fn line_of(&self, span: Span) -> usize {
        span.place(self.design.source()).line
    }

    /// How many items a call is on: those of its range, or else of its first list.
    fn size(&self, Called { function, arguments, .. }: &Called) -> Option<usize> {
        match self.pointers.range((*function)?) {
            Some([low, high]) => {
                let span = arguments[high].to_i64()?.checked_sub(arguments[low].to_i64()?)?;
                Some(usize::try_from(span.saturating_add(1)).unwrap_or(0))
            }
            None => arguments.iter().find_map(|argument| Some(argument.items()?.len())),
        }
    }
}
