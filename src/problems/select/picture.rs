//! The pictures of selection.

use super::{Columns, Found, SelectStory, Showing, Step};
use crate::algorithms::selection::{Holder, Query};
use crate::problems::prelude::*;
use crate::problems::shared::lists::part_rows;

fn list<'a>(at: Moment<'a, Step>, found: &Found) -> Figure<'a> {
    let values = &at.call.args.values;
    let pivot = found.pivot_at.filter(|_| !matches!(at.event, Event::Enter));
    let row =
        Row::of("S", values, move |index| Mark::Active.when(Some(index) == pivot)).bars(values);
    Figure::Rows(vec![match pivot {
        Some(pivot) => row.focus(pivot).span(pivot..pivot + 1, "pivot"),
        None => row,
    }])
}

/// The call's list, with the value that it returns marked.
fn answer(at: Moment<'_, Step>) -> Figure<'_> {
    let Query { values, k } = at.call.args;
    let place = values.iter().position(|value| value == at.call.result).unwrap_or(0);
    let row = Row::of("S", values, move |index| Mark::Chosen.when(index == place)).bars(values);
    Figure::Rows(vec![row.focus(place).span(place..place + 1, format!("rank {k}"))])
}

fn in_columns<'a>(
    title: &str,
    values: &'a [Number],
    columns: Columns<'a>,
    showing: Showing,
) -> Picture<'a> {
    let mut figures = vec![Figure::Grid(columns.grid(showing))];
    if showing == Showing::Corners {
        figures.push(Figure::Legend(vec![
            (Mark::Active, "pivot z"),
            (Mark::AtMost, "must be ≤ z"),
            (Mark::AtLeast, "must be ≥ z"),
        ]));
    }
    if matches!(showing, Showing::Groups | Showing::Medians) {
        figures.push(Figure::Rows(vec![Row::of("S", values, |_| Mark::Faded)]));
    }
    Picture::new(title, figures)
}

/// The parts under what they were split from, with a note on the one kept once that `is_decided`.
fn in_parts<'a>(at: Moment<'a, Step>, found: &Found<'a>, is_decided: bool) -> Vec<Figure<'a>> {
    let mut rows = found.parts.map(part_rows).into_iter().flatten().collect::<Vec<_>>();
    match found.kept.filter(|_| is_decided) {
        Some((Holder::Below(_), _)) => rows[0].note = "keep".into(),
        Some((Holder::Equal, _)) => rows[1].note = "found".into(),
        Some((Holder::Above(_), _)) => rows[2].note = "keep".into(),
        None => {}
    }
    let source = match found.groups {
        Some((size, groups)) => {
            Figure::Grid(Columns::new(groups, size).by_median().grid(Showing::Corners))
        }
        None => list(at, found),
    };
    vec![source, Figure::Rows(rows)]
}

impl Pictures for SelectStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (Query { values, k }, found) = (at.call.args, Found::in_call(at.call));
        let wanted = format!("Wanted: rank {k} of {}", values.len());
        let only_list = || Picture::new(&wanted, vec![list(at, &found)]);
        let step = match at.event {
            Event::Step(step) => Some(step),
            Event::Leave => None,
            Event::Enter | Event::Leaf => return only_list(),
        };
        let columns = |title, columns, showing| in_columns(title, values, columns, showing);
        match (step, found.groups, found.sorted) {
            (_, _, Some(_)) if asking.is_some() => only_list(),
            (_, _, Some(sorted)) => {
                let row =
                    Row::of("sorted", sorted, move |index| Mark::Chosen.when(index + 1 == *k));
                let ranks = Row::counting("rank", 1..sorted.len() + 1);
                Picture::new(
                    &wanted,
                    vec![Figure::Columns(vec![row.bars(sorted).focus(k - 1), ranks])],
                )
            }
            (None, ..) => Picture::new(&wanted, vec![answer(at)]),
            (Some(Step::Grouped(size)), ..) => {
                columns("Groups, as columns", Columns::new(values, *size), Showing::Groups)
            }
            (Some(Step::GroupsSorted(_)), Some((size, _)), _) if asking.is_some() => {
                columns("Groups, as columns", Columns::new(values, size), Showing::Groups)
            }
            (Some(Step::GroupsSorted(_) | Step::Medians(_)), Some((size, groups)), _) => {
                columns("Columns, each sorted", Columns::new(groups, size), Showing::Medians)
            }
            (Some(Step::MedianOfMedians(_) | Step::Split(_)), Some((size, groups)), _)
                if asking.is_some() || matches!(step, Some(Step::MedianOfMedians(_))) =>
            {
                let showing =
                    if asking == Some(Topic::Corner) { Showing::Pivot } else { Showing::Corners };
                columns(
                    "Columns, in order of median",
                    Columns::new(groups, size).by_median(),
                    showing,
                )
            }
            (Some(Step::PivotAt(_)), ..) => only_list(),
            (Some(Step::Split(_)), ..) if asking.is_some() => only_list(),
            _ => {
                let is_decided =
                    !matches!(step, Some(Step::Split(_))) && asking != Some(Topic::Side);
                Picture::new(&wanted, in_parts(at, &found, is_decided))
            }
        }
    }
}
