//! The pictures of Lomuto's partition.

use super::{LomutoStory, Step, partitioned};
use crate::problems::prelude::*;
use crate::problems::sort::picture::Setting;

impl Pictures for LomutoStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let setting = Setting::of(at.call, "list".len(), |caller, is_first| {
            let Some((at, list)) = partitioned(caller) else { return Vec::new() };
            match is_first {
                true => vec![(&list[at..=at], Mark::Chosen), (&list[at + 1..], Mark::Plain)],
                false => vec![(&caller.result[..=at], Mark::Chosen)],
            }
        });
        let (n, mut pointers) = (at.call.args.len(), Vec::new());
        // The list, where its low part and its high part end, and the place of its pivot.
        let parts = |list: &'a [Number], low: usize, high: usize, pivot: usize| {
            let mark = move |index| match index {
                _ if index == pivot => Mark::Active,
                _ if index < low => Mark::AtMost,
                _ => Mark::High.when(index < high),
            };
            let row = Row::of("", list, mark).bars(list).span(0..low, "≤z");
            row.span(low + usize::from(pivot == low)..high, ">z").span(pivot..pivot + 1, "z")
        };
        let (title, row) = match at.event {
            Event::Leaf | Event::Leave => {
                let sorted = at.call.result;
                ("Sorted", Row::of("", sorted, |_| Mark::Chosen).bars(sorted).span(0..n, "A"))
            }
            Event::Step(Step::Compared { j, low, list }) if asking.is_none() => {
                pointers.push((*j, "j"));
                pointers.extend(low.checked_sub(1).map(|i| (i, "i")));
                ("The partition", parts(list, *low, j + 1, n - 1).focus(*j))
            }
            Event::Step(Step::Placed { at, list }) => {
                ("Partitioned", parts(list, *at, n, *at).focus(*at))
            }
            _ => ("The partition", parts(at.call.args, 0, 0, n - 1)),
        };
        let pointers = Row::pointers(n, &pointers).into_iter().map(|row| setting.under(row));
        let rows = [setting.around(row)].into_iter().chain(pointers).collect();
        let legend = vec![
            (Mark::Active, "pivot z"),
            (Mark::AtMost, "at most z"),
            (Mark::Chosen, "in its final place"),
        ];
        Picture::new(title, vec![Figure::Columns(rows), Figure::Legend(legend)])
    }
}
