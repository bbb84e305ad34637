//! The variables of a call, and its lists with their indices marked.

use super::{LineStory, Scope, is_a_list, statement};
use crate::problems::prelude::*;
use crate::workbench::language::{SequenceKind, Value};
use crate::workbench::playback::RecordedLine;

fn length(list: &Value) -> usize {
    list.items().map_or(0, |items| items.len())
}

fn item(list: &Value, at: usize) -> Option<Value> {
    list.items()?.get(at).cloned()
}

fn shown(value: Option<Value>) -> String {
    value
        .map(|value| value.to_text().unwrap_or_else(|| value.brief().replace(", ", ",")))
        .unwrap_or_default()
}

/// A list of lists.
fn table<'a>(name: &str, rows: &'a Value) -> Option<Figure<'a>> {
    let items = rows
        .items()
        .filter(|items| items.iter().all(|row| row.shape() == Some(SequenceKind::List)))?;
    let (top, left) = (rows.start()?, items.first()?.start()?);
    let cell = move |row, column| {
        Mark::Plain.on(shown(item(rows, row).and_then(|row| item(&row, column))))
    };
    let grid =
        Grid::new(items.len(), items.iter().map(length).max().filter(|&most| most > 0)?, cell)
            .row_headings(move |row| (top + row as i64).to_string())
            .column_headings(name, move |column| (left + column as i64).to_string());
    Some(Figure::Grid(grid))
}

impl LineStory {
    /// `at` is the step that is shown, and `before` the scope as that step found it.
    fn row<'a>(
        &'a self,
        at: Moment<'a, RecordedLine>,
        call: Call<'a, RecordedLine>,
        [before, scope]: [&Scope<'a>; 2],
        (name, list): (&'a str, &'a Value),
        is_alone: bool,
    ) -> Figure<'a> {
        let (start, len, function) = (list.start().unwrap_or(1), length(list), call.args.function);
        let place =
            |index: i64| usize::try_from(index.checked_sub(start)?).ok().filter(|&at| at < len);
        let is_pointer = |at| function.is_some_and(|id| self.pointers.points_into(id, name, at));
        let pointers = scope.locals().enumerate().filter(|(at, _)| is_pointer(*at));
        let pointers = Vec::from_iter(
            pointers.filter_map(|(_, (own, value))| Some((place(value?.to_i64()?)?, own))),
        );
        let range =
            function.and_then(|id| self.pointers.range(id)).filter(|ends| is_pointer(ends[0]));
        let part = range.and_then(|[low, high]| {
            Some(scope.variables[low]?.to_i64()?..=scope.variables[high]?.to_i64()?)
        });
        let read =
            statement(at).filter(|_| at.call.id == call.id).into_iter().flat_map(|done| &done.read);
        let read = read.filter(|(list, _)| self.quote(*list) == name);
        let read = Vec::from_iter(read.filter_map(|&(_, index)| place(index)));
        let old = before.get(name).filter(|old| is_a_list(old));
        let is_new = move |at| old.is_some_and(|old| item(old, at) != item(list, at));
        let changed = old.filter(|old| !old.is(list)).and_then(|_| (0..len).find(|&at| is_new(at)));
        let focus = changed.or(read.first().copied()).or(pointers.last().map(|(at, _)| *at));
        let values = Row::new(name, len, move |at| {
            let mark = match &part {
                _ if is_new(at) => Mark::Active,
                _ if read.contains(&at) => Mark::Read,
                part => Mark::Faded
                    .when(part.as_ref().is_some_and(|part| !part.contains(&(start + at as i64)))),
            };
            mark.on(shown(item(list, at)))
        });
        let is_indexed = function.is_none_or(|id| self.pointers.has_any(id, name));
        let mut named = Row::pointers(len, &pointers);
        // Among several lists there is less room, so the names stand in the row of indices.
        let within = (!is_alone && !named.is_empty()).then(|| named.remove(0));
        let index = move |at| {
            let name =
                within.as_ref().map(|row| (row.item)(at)).filter(|name| !name.text.is_empty());
            name.unwrap_or_else(|| Mark::Faded.on(start + at as i64))
        };
        let rows = [values.focus(focus.unwrap_or(0))]
            .into_iter()
            .chain(is_indexed.then(|| Row::new("", len, index)));
        Figure::Columns(rows.chain(named).collect())
    }
}

impl Pictures for LineStory {
    fn stage(&self) -> Stage {
        Stage::Code
    }

    fn picture<'a>(&'a self, at: Moment<'a, RecordedLine>, asking: Asking) -> Picture<'a> {
        // A call that is being asked about has not begun, so its caller is shown.
        let call = at.call.parent().filter(|_| asking == Some(Topic::Next)).unwrap_or(at.call);
        let at = call.trace().at(last_shown(at, asking).max(call.first_step()));
        let scope = self.scope(call, at.index);
        let before = self.scope(call, at.index.saturating_sub(1).max(call.first_step()));
        let is_used = |name: &str| {
            scope.function.is_none_or(|function| {
                scope.locals().any(|(own, _)| own == name)
                    || self.design.names_in(function.extent).any(|(_, own)| own == name)
            }) || call.args.function.is_some_and(|id| self.pointers.has_any(id, name))
        };
        let known = scope
            .all()
            .filter_map(|(name, value)| Some((name, value?)))
            .filter(|(name, _)| is_used(name));
        let (lists, others): (Vec<_>, Vec<_>) =
            known.partition(|(_, value)| is_a_list(value) && length(value) > 0);
        let others = joined(
            others
                .iter()
                .map(|(name, value)| format!("{name}={}", value.brief().replace(", ", ","))),
            "  ",
        );
        let is_alone = lists.len() == 1;
        let list = |(name, list)| {
            table(name, list)
                .unwrap_or_else(|| self.row(at, call, [&before, &scope], (name, list), is_alone))
        };
        let figures = (!others.is_empty())
            .then_some(Figure::Text(others))
            .into_iter()
            .chain(lists.into_iter().map(list));
        let title = if call.is_root() {
            "The inputs and named values".into()
        } else {
            self.name(call.args)
        };
        Picture::new(title, figures.collect())
    }
}
