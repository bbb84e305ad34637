//! The rest of the list, as it stands while one call works on its part.

use std::borrow::Cow;

use crate::notation::Number;
use crate::story::{Item, Mark, Row};
use crate::trace::{Call, Steps};

/// The most values to show at once. A larger caller is left out.
pub(super) const IN_VIEW: usize = 16;

/// A stretch of the list outside the current call.
pub(super) type Piece<'a> = (&'a [Number], Mark);

/// The values on either side of a call's own.
#[derive(Default)]
pub(super) struct Setting {
    /// Says whether they make up the whole list.
    label: String,
    before: Vec<(Number, Mark)>,
    after: Vec<(Number, Mark)>,
}

impl Setting {
    /// `beside(caller, is_first)` gives the rest of a caller's list, during the first of its two
    /// calls or the second. `margin` is the width of the story's other labels, which keeps the
    /// list in one place when they come and go.
    pub fn of<'a, S: Steps<Args = Vec<Number>>>(
        mut call: Call<'a, S>,
        margin: usize,
        beside: impl Fn(Call<'a, S>, bool) -> Vec<Piece<'a>>,
    ) -> Self {
        let mut setting = Self::default();
        while let Some(caller) = call.parent().filter(|caller| caller.args.len() <= IN_VIEW) {
            let is_first = caller.children()[0].id == call.id;
            let rest = beside(caller, is_first)
                .into_iter()
                .flat_map(|(values, mark)| values.iter().map(move |value| (value.clone(), mark)));
            match is_first {
                true => setting.after.extend(rest),
                false => setting.before = rest.chain(setting.before).collect(),
            }
            call = caller;
        }
        let label = if call.is_root() { "list" } else { "part" };
        Self { label: format!("{label:margin$}"), ..setting }
    }

    pub fn has(&self, wanted: Mark) -> bool {
        self.before.iter().chain(&self.after).any(|&(_, mark)| mark == wanted)
    }

    /// A row of the call's own values, with the others on either side.
    pub fn around<'a>(&self, own: Row<'a>) -> Row<'a> {
        self.widen(Row { label: self.label.clone(), ..own }, |(value, mark)| mark.on(value))
    }

    /// A row that is to stand under the call's own values.
    pub fn under<'a>(&self, own: Row<'a>) -> Row<'a> {
        self.widen(own, |_| Default::default())
    }

    fn widen<'a>(&self, mut own: Row<'a>, show: fn(&(Number, Mark)) -> Item) -> Row<'a> {
        if self.before.is_empty() && self.after.is_empty() {
            return own;
        }
        let [before, after] =
            [&self.before, &self.after].map(|side| Vec::from_iter(side.iter().map(show)));
        let (start, end) = (before.len(), before.len() + own.len);
        for span in &mut own.spans {
            span.items = span.items.start + start..span.items.end + start;
        }
        let bars = own.bars.map(|bars| {
            let [before, after] =
                [&self.before, &self.after].map(|side| side.iter().map(|(value, _)| value));
            Cow::from_iter(before.chain(&*bars).chain(after).cloned())
        });
        Row {
            len: end + after.len(),
            item: Box::new(move |index| match index {
                _ if index < start => before[index].clone(),
                _ if index < end => (own.item)(index - start),
                _ => after[index - end].clone(),
            }),
            focus: own.focus + start,
            bars,
            label: own.label,
            note: own.note,
            spans: own.spans,
        }
    }
}
