//! A table, with its headings pinned as it scrolls.

use std::ops::Range;

use super::{Axis, Heights, Scroll};
use crate::story::{Grid, Item};
use crate::ui::canvas::Canvas;
use crate::ui::text::fitted;
use crate::ui::theme::{Ink, Theme};

pub(super) fn heights(grid: &Grid) -> Heights {
    let headings = grid.column_headings.len();
    let all = grid.rows.saturating_add(headings);
    Heights {
        least: headings + grid.rows.min(2),
        wanted: all,
        most: if grid.rows <= 12 && !grid.is_tight {
            all + grid.rows - grid.rows.min(1)
        } else {
            all
        },
    }
}

/// The stretch that holds the first of `places`, and as many more as fit in `room`.
fn spread(mut places: impl Iterator<Item = usize>, room: usize) -> Range<usize> {
    let first = places.next().unwrap_or(0);
    places.fold(first..first + 1, |range, place| {
        let wider = range.start.min(place)..range.end.max(place + 1);
        if wider.len() <= room { wider } else { range }
    })
}

/// The columns to show in `span`, with `gap` between them, and the width of each.
fn fit_columns(
    grid: &Grid,
    rows: &Range<usize>,
    [span, gap]: [usize; 2],
    theme: Theme,
    scroll: &mut Scroll,
) -> (Range<usize>, usize) {
    let window = |width: usize, scroll: &mut Scroll| {
        let room = ((span + gap - 2) / (width + gap)).max(1);
        scroll.window(
            Axis::Across,
            grid.columns,
            room,
            spread(grid.focus.iter().map(|at| at.1), room),
        )
    };
    let widest = |column: usize| {
        let items = rows.clone().map(|row| (grid.item)(row, column).text);
        items
            .chain(grid.column_headings.iter().map(|(_, heading)| heading(column)))
            .map(|text| theme.width(&text))
            .max()
    };
    // Wider columns mean fewer of them, and so perhaps other ones: repeat until they all fit.
    let mut width = grid.width.min(span - 2);
    while let Some(needed) = window(width, &mut Scroll::panned(scroll.wanted))
        .filter_map(widest)
        .max()
        .map(|w| w.min(span - 2))
        .filter(|&w| w > width)
    {
        width = needed;
    }
    (window(width, scroll), width)
}

pub(super) fn draw(canvas: &mut Canvas, grid: &Grid, scroll: &mut Scroll) {
    let (theme, top) = (canvas.theme, grid.column_headings.len());
    let room = canvas.height - top;
    let rows =
        scroll.window(Axis::Down, grid.rows, room, spread(grid.focus.iter().map(|at| at.0), room));
    let headings: Vec<_> = rows.clone().map(&grid.row_heading).collect();
    let corners = grid.column_headings.iter().map(|(corner, _)| corner);
    let left = headings
        .iter()
        .chain(corners)
        .map(|text| theme.width(text))
        .max()
        .unwrap_or(0)
        .min(canvas.width / 3);

    let span = canvas.width - left - 1;
    let gap = if grid.is_tight { 1 } else { 2 };
    let (columns, width) = fit_columns(grid, &rows, [span, gap], theme, scroll);
    let pitch =
        (span / columns.len().max(1)).clamp(width + gap, width + if grid.is_tight { 1 } else { 5 });
    let stride = if room + 1 >= 2 * grid.rows && !grid.is_tight { 2 } else { 1 };
    let end = |column: usize| left + (column - columns.start + 1) * pitch + 2 - gap;

    let (focus_row, focus_column) = grid.focus.first().copied().unzip();
    let ink = |is_focus: bool| if is_focus { Ink::Strong } else { Ink::Faint };
    for (y, (corner, heading)) in grid.column_headings.iter().enumerate() {
        canvas.put_before(left, y, &fitted(corner, left, theme), Ink::Faint);
        for column in columns.clone() {
            canvas.put_before(
                end(column),
                y,
                &fitted(&heading(column), width, theme),
                ink(Some(column) == focus_column),
            );
        }
    }
    for (index, (row, heading)) in rows.zip(&headings).enumerate() {
        let y = top + index * stride;
        canvas.put(0, y, &fitted(heading, left, theme), ink(Some(row) == focus_row));
        for column in columns.clone() {
            let item = (grid.item)(row, column);
            let item = Item { text: fitted(&item.text, width, theme), ..item };
            canvas.item(end(column), y, &item);
            if let Some(arrow) = grid.arrow.as_ref().and_then(|arrow| arrow(row, column)) {
                let (ink, open, _) = theme.mark(item.mark);
                let x = end(column).saturating_sub(theme.width(&item.text) + open.len() + 1);
                canvas.put_signs(
                    x,
                    y,
                    &arrow.to_string(),
                    if open.is_empty() { Ink::Faint } else { ink },
                );
            }
        }
    }
}
