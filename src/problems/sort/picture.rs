//! The pictures of sorting.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::{MergeStory, QuickStep, QuickStory, Step, halves, split_of};
use crate::problems::prelude::*;
use crate::problems::shared::lists::part_rows;
use crate::story::Item;
use crate::trace::Steps;

/// The most values to show at once. A larger caller is left out.
const IN_VIEW: usize = 16;

/// The rows of a merge that has `taken` so many from each half. Its fronts are marked unless it
/// is over.
fn merging<'a>(
    call: Call<'a, Step>,
    setting: &Setting,
    taken: Option<[usize; 2]>,
    output: Row<'a>,
) -> Vec<Row<'a>> {
    let [left, right] = halves(call);
    let half = move |side: usize, ink: Mark| {
        let front = taken.map_or(usize::MAX, |taken| taken[side]);
        move |index: usize| match index.cmp(&front) {
            Ordering::Less => Mark::Faded,
            Ordering::Equal => Mark::Read,
            Ordering::Greater => ink,
        }
    };
    let (of_left, of_right) = (half(0, Mark::Low), half(1, Mark::High));
    let (middle, end) = (left.len(), call.args.len());
    // Side by side, the fronts of long halves would be too far apart to see at once.
    if end > IN_VIEW {
        let [i, j] = taken.unwrap_or_default();
        return vec![
            Row::of("L", left, of_left).focus(i).bars(left),
            Row::of("R", right, of_right).focus(j).bars(right),
            output,
        ];
    }
    let both = Row::new("", end, move |index| match index.checked_sub(middle) {
        None => of_left(index).on(&left[index]),
        Some(index) => of_right(index).on(&right[index]),
    });
    let both = both.bars([left, right].concat()).focus(middle);
    vec![setting.around(both.span(0..middle, "L").span(middle..end, "R")), setting.under(output)]
}

/// The rest of a caller's list, while the part below its pivot is sorted, or the part above.
fn beside(caller: Call<'_, QuickStep>, is_below: bool) -> Vec<Piece<'_>> {
    let Some((_, parts)) = split_of(caller) else { return Vec::new() };
    match is_below {
        true => vec![(&parts.equal, Mark::Chosen), (&parts.above, Mark::Plain)],
        false => vec![(&caller.result[..parts.below.len() + parts.equal.len()], Mark::Chosen)],
    }
}

/// A stretch of the list outside the current call.
type Piece<'a> = (&'a [Number], Mark);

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

    fn has(&self, wanted: Mark) -> bool {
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

impl Pictures for MergeStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, sorted) = (at.call.args, at.call.result);
        let setting = Setting::of(at.call, "output".len(), |caller, is_first| {
            let [left, right] = [0, 1].map(|side| caller.children()[side]);
            vec![(if is_first { right.args } else { left.result }, Mark::Plain)]
        });
        let (title, rows) = match at.event {
            Event::Leaf => {
                let row = Row::of("", sorted, |_| Mark::Active).bars(sorted);
                ("A base case", vec![setting.around(row.span(0..sorted.len(), "A"))])
            }
            Event::Enter => {
                let middle = values.len().div_ceil(2);
                let side = move |index| if index < middle { Mark::Low } else { Mark::High };
                let row = Row::of("", values, side).bars(values).focus(middle);
                let row = row.span(0..middle, "L").span(middle..values.len(), "R");
                ("Divide", vec![setting.around(row)])
            }
            Event::Step(take) => {
                let done = take.left + take.right;
                let output = Row::new("output", sorted.len(), move |index| match asking {
                    _ if index > done => Item::default(),
                    Some(_) if index == done => Mark::Active.unknown(),
                    _ => Mark::Active.when(index == done).on(&sorted[index]),
                });
                let output = output.focus(done).bars(sorted);
                ("Merge", merging(at.call, &setting, Some([take.left, take.right]), output))
            }
            Event::Leave => {
                let compared = at.call.steps().count();
                let output = Row::of("output", sorted, |_| Mark::Plain).bars(sorted);
                let output = output.focus(compared).span(compared..sorted.len(), "copied");
                ("Merged", merging(at.call, &setting, None, output))
            }
        };
        Picture::new(title, vec![Figure::Rows(rows)])
    }
}

impl Pictures for QuickStory {
    fn picture<'a>(&'a self, at: Moment<'a, QuickStep>, asking: Asking) -> Picture<'a> {
        let (values, sorted) = (at.call.args, at.call.result);
        let setting = Setting::of(at.call, "below (0)".len(), beside);
        let whole = |list: &'a [Number], mark: Mark| {
            let row = Row::of("", list, move |_| mark).bars(list);
            vec![setting.around(row.span(0..list.len(), "A"))]
        };
        let (title, rows) = match (at.event, split_of(at.call)) {
            (_, None) => ("A base case", whole(sorted, Mark::Active)),
            (Event::Step(step), Some((position, parts))) => {
                let is_split = matches!(step, QuickStep::Split(_)) && asking.is_none();
                let mark = move |index: usize| match values[index].cmp(&values[position]) {
                    std::cmp::Ordering::Less if is_split => Mark::Low,
                    std::cmp::Ordering::Greater if is_split => Mark::High,
                    _ => Mark::Active.when(index == position),
                };
                let all = Row::of("", values, mark).bars(values).focus(position);
                let all = match step {
                    QuickStep::Pivot(_) if setting.has(Mark::Chosen) => {
                        all.span(0..values.len(), "A")
                    }
                    _ => all.span(position..position + 1, "pivot"),
                };
                let mut rows = vec![setting.around(all)];
                rows.extend(part_rows(parts).into_iter().filter(|_| is_split));
                ("Partition by the pivot", rows)
            }
            (Event::Leave, Some((_, parts))) => {
                let equal = parts.below.len()..parts.below.len() + parts.equal.len();
                let (start, end) = (equal.start, equal.end);
                let row = Row::of("", sorted, |_| Mark::Chosen).bars(sorted).focus(start);
                let row = row.span(0..start, "<z").span(equal, "z").span(end..sorted.len(), ">z");
                ("Joined", vec![setting.around(row)])
            }
            _ => ("To be sorted", whole(values, Mark::Plain)),
        };
        let legend = Figure::Legend(vec![(Mark::Chosen, "in its final place")]);
        let mut figures = vec![Figure::Rows(rows)];
        let is_any_final = setting.has(Mark::Chosen) || matches!(at.event, Event::Leave);
        figures.extend(is_any_final.then_some(legend));
        Picture::new(title, figures)
    }
}
