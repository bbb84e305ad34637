//! The sentences for a design's lines: each with this run's values in place of its names.

use super::{LineStory, Scope, is_a_list, statement};
use crate::order::Arrange;
use crate::problems::prelude::*;
use crate::story::Repeat;
use crate::workbench::language::{Effect, Execution, Span, Value};
use crate::workbench::playback::RecordedLine;

/// A line of working that is longer than this would not help.
const LONGEST_WORKING: usize = 90;

impl LineStory {
    /// The text of `span`, with values for its items, its calls and those names that are not lists.
    /// In a loop they have many values, so there the text stays as it is.
    fn with_values(&self, span: Span, done: &RecordedLine, before: &Scope) -> String {
        let (source, text) = (self.design.source(), self.quote(span));
        let has_a_loop = text.contains('{') || text.split_whitespace().any(|word| word == "for");
        let named = |(at, name): (Span, &str)| {
            let (value, bytes) = (before.get(name)?, at.bytes());
            let is_measured =
                source[..bytes.start].ends_with("len(") && source[bytes.end..].starts_with(')');
            match value.items().filter(|_| is_measured) {
                Some(items) => Some((
                    Span::new(bytes.start - 4..bytes.end + 1),
                    Value::Int(items.len() as i64),
                )),
                None => (!is_a_list(value)).then(|| (at, value.clone())),
            }
        };
        let seen = done.seen.iter().filter(|(at, _)| span.contains(*at)).cloned();
        let mut parts = Vec::from_iter(seen.chain(self.design.names_in(span).filter_map(named)));
        parts.arrange_by_key(|(at, _)| (at.bytes().start, std::cmp::Reverse(at.bytes().end)));
        let (mut written, mut from) = (String::new(), span.bytes().start);
        for (at, value) in parts.into_iter().filter(|_| !has_a_loop) {
            let Some(between) = source.get(from..at.bytes().start) else { continue };
            let (shown, lead) = (value.brief(), format!("{written}{between}"));
            let is_joined = lead.ends_with(|c: char| c.is_alphanumeric() || c == ')');
            let is_signed = shown.starts_with('−') || shown.contains('/') && !is_a_list(&value);
            let is_an_operand = lead.trim_end().ends_with(['+', '-', '−', '*', '/', '^'])
                || source[at.bytes().end..].trim_start().starts_with('^');
            let has_brackets = is_joined || is_signed && is_an_operand;
            written = if has_brackets { format!("{lead}({shown})") } else { lead + &shown };
            from = at.bytes().end;
        }
        let working = joined((written + &source[from..span.bytes().end]).split_whitespace(), " ");
        if working.chars().count() > LONGEST_WORKING { self.short(span) } else { working }
    }

    fn short(&self, span: Span) -> String {
        let text = joined(self.quote(span).split_whitespace(), " ");
        text.char_indices()
            .nth(LONGEST_WORKING)
            .map_or(text.clone(), |(cut, _)| format!("{}…", &text[..cut]))
    }

    fn narrate_deed(
        &self,
        at: Moment<RecordedLine>,
        done: &RecordedLine,
        execution: Execution,
    ) -> String {
        let (before, after) = (self.scope(at.call, at.index - 1), self.scope(at.call, at.index));
        let working = self.with_values(execution.operand, done, &before);
        let changed = after.all().zip(before.all()).filter(|(new, old)| new.1 != old.1);
        let changes = Vec::from_iter(
            changed.filter_map(|((name, value), _)| Some(format!("{name} = {}", value?.brief()))),
        );
        let lead =
            &self.design.source()[execution.span.bytes().start..execution.operand.bytes().start];
        match (execution.effect, &changes[..]) {
            (Effect::Tested(truth), _) if working == self.short(execution.span) => {
                format!("The condition is {truth}.")
            }
            (Effect::Tested(truth), _) => {
                format!("Here the condition is {working}, which is {truth}.")
            }
            (Effect::Turned, []) => "The loop takes its next item, which equals the last.".into(),
            (Effect::Turned, _) => {
                format!("The loop over {working} takes {}.", series(changes, "and"))
            }
            (_, [only]) if only.ends_with(&format!(" = {}", working.replace('-', "−"))) => {
                format!("Now {only}.")
            }
            (_, []) => format!("{lead}{working} leaves the values here as they were."),
            (Effect::Named, _) => format!("{working} gives {}.", series(changes, "and")),
            _ => format!("{lead}{working}, so now {}.", series(changes, "and")),
        }
    }

    fn narrate_return(&self, at: Moment<RecordedLine>, value: &Value) -> Narration {
        let (called, by, shown) = (at.call.args, &at.call.result.by, value.brief());
        let scope = self.scope(at.call, at.index);
        let working = by
            .execution
            .map(|execution| self.with_values(execution.operand, by, &scope).replace('-', "−"));
        let result = match working
            .filter(|working| working.replace(['(', ')'], "") != shown.replace(['(', ')'], ""))
        {
            Some(working) => format!("{working}, which is {shown}"),
            None => shown,
        };
        let (name, head) =
            (self.name(called), scope.function.map_or(self.design.answer_span(), |own| own.span));
        Line::Written(self.line_of(by.execution.map_or(head, |execution| execution.span))).says(
            match by.execution {
                _ if at.call.is_root() => format!("The answer is {result}."),
                _ if called.is_memo_hit => format!("{name} is in the memo: it is {result}."),
                None => format!("{name} reaches its end with no `return`, so it gives none."),
                Some(_) => format!("{name} returns {result}."),
            },
        )
    }
}

impl Story for LineStory {
    type Step = RecordedLine;

    fn code(&self) -> Code {
        crate::workbench::playback::problem::listing(&self.design)
    }

    fn label(&self, call: Call<RecordedLine>, most: usize) -> Label {
        let called = call.args;
        let first = || call.trace().outline.calls().gt(&1).then(|| call.trace().call(1).args);
        let show = |value: &Value| value.within(most).replace(", ", ",");
        Label {
            name: "",
            args: called.function.map_or("answer".into(), |function| {
                format!(
                    "{}({})",
                    self.design.function(function).name,
                    joined(called.arguments.iter().map(show), ",")
                )
            }),
            result: call.result.value.as_ref().map_or("!".into(), show),
            size: if call.is_root() { first() } else { Some(called) }
                .and_then(|called| self.size(called)),
            repeat: called.is_memo_hit.then_some(Repeat::MemoHit),
        }
    }

    fn narrate(&self, at: Moment<RecordedLine>) -> Narration {
        let (called, done) = (at.call.args, statement(at));
        match (at.event, done.and_then(|done| done.execution), &at.call.result.value) {
            (Event::Enter, ..) => match called.function.map(|id| self.design.function(id)) {
                Some(function) => Line::Written(self.line_of(function.span)).says(format!(
                    "Line {} calls {}.",
                    self.line_of(called.site),
                    self.name(called)
                )),
                None => Line::Written(self.line_of(self.design.answer_span())).says(
                    "The run starts. The answer line comes last, after the named values that it needs.",
                ),
            },
            (Event::Step(done), Some(execution), _) => {
                Line::Written(self.line_of(execution.span)).says(self.narrate_deed(at, done, execution))
            }
            (Event::Leave | Event::Leaf, _, Some(value)) => self.narrate_return(at, value),
            (event, ..) => {
                let (line, cause) = self
                    .failure
                    .as_ref()
                    .map_or((1, ""), |failure| (failure.place.line, &failure.message));
                let lead = if let Event::Step(_) = event {
                    "It stops here."
                } else {
                    "So there is no answer."
                };
                Line::Written(line).says(format!("{lead} {cause}"))
            }
        }
    }
}
