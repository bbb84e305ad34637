//! Matrices side by side, with their quadrants ruled. One that is too large shows a part of each.

use super::Heights;
use crate::story::{Block, Item};
use crate::ui::canvas::Canvas;
use crate::ui::text::fitted;
use crate::ui::theme::{Ink, Theme};

const GAP: usize = 2;

/// What stands in a line of a matrix, down or across.
#[derive(Clone, Copy, PartialEq)]
enum Slot {
    Problem(usize),
    Rule,
    Ellipsis,
}

/// At most `room` entries of `length`: the start of each half, or else those about the focus.
fn slots(length: usize, room: usize, is_ruled: bool, focus: usize) -> Vec<Slot> {
    let stretch = |range: std::ops::Range<usize>, start: usize, room: usize| {
        let shown = start..range.end.min(start + room.max(1));
        let ellipsis = |is_cut: bool| is_cut.then_some(Slot::Ellipsis);
        ellipsis(start > range.start)
            .into_iter()
            .chain(shown.clone().map(Slot::Problem))
            .chain(ellipsis(shown.end < range.end))
            .collect::<Vec<_>>()
    };
    let half = length.div_ceil(2);
    match is_ruled && length > 1 {
        true => [
            stretch(0..half, 0, room.div_ceil(2)),
            vec![Slot::Rule],
            stretch(half..length, half, room.div_ceil(2)),
        ]
        .concat(),
        false => stretch(
            0..length,
            focus.saturating_sub(room / 2).min(length.saturating_sub(room)),
            room,
        ),
    }
}

struct Laid<'a> {
    block: &'a Block<'a>,
    rows: Vec<Slot>,
    columns: Vec<Slot>,
    width: usize,
}

impl<'a> Laid<'a> {
    fn new(block: &'a Block<'a>, room: [usize; 2], widest: usize, theme: Theme) -> Self {
        let rows = slots(block.rows, room[0], block.is_ruled, block.focus.0);
        let columns = slots(block.columns, room[1], block.is_ruled, block.focus.1);
        let entries = |slots: &[Slot]| {
            Vec::from_iter(
                slots
                    .iter()
                    .filter_map(|slot| if let Slot::Problem(at) = slot { Some(*at) } else { None }),
            )
        };
        let across = entries(&columns);
        let texts = entries(&rows)
            .into_iter()
            .flat_map(|row| across.iter().map(move |&column| (block.item)(row, column).text));
        let width = texts.map(|text| theme.width(&text)).max().unwrap_or(1).clamp(1, widest);
        Self { block, rows, columns, width }
    }

    fn span(&self, slot: Slot) -> usize {
        if matches!(slot, Slot::Problem(_)) { self.width + 2 } else { 1 }
    }

    fn total_width(&self, theme: Theme) -> usize {
        self.columns
            .iter()
            .map(|&slot| self.span(slot))
            .sum::<usize>()
            .max(theme.width(&self.block.name) + 1)
    }

    fn draw(&self, canvas: &mut Canvas) {
        let theme = canvas.theme;
        canvas.put_fitted(1, 0, &self.block.name, Ink::Accent);
        for (y, &row) in (1..canvas.height).zip(&self.rows) {
            let mut x = 0;
            for &column in &self.columns {
                match (row, column) {
                    (Slot::Problem(row), Slot::Problem(column)) => {
                        let item = (self.block.item)(row, column);
                        canvas.item(
                            x + 1 + self.width,
                            y,
                            &Item { text: fitted(&item.text, self.width, theme), ..item },
                        );
                    }
                    (Slot::Rule, Slot::Rule) => _ = canvas.put(x, y, "┼", Ink::Faint),
                    (Slot::Rule, _) => {
                        _ = canvas.put(x, y, &"─".repeat(self.span(column)), Ink::Faint)
                    }
                    (_, Slot::Rule) => _ = canvas.put(x, y, "│", Ink::Faint),
                    (_, Slot::Ellipsis) => _ = canvas.put(x, y, theme.pick("…", "~"), Ink::Faint),
                    (Slot::Ellipsis, _) => _ = canvas.put(x + self.width, y, "⋮", Ink::Faint),
                }
                x += self.span(column);
            }
        }
    }
}

/// The fullest layout that fits.
fn lay_out<'a>(
    blocks: &'a [Block<'a>],
    (width, height): (usize, usize),
    theme: Theme,
) -> Vec<Laid<'a>> {
    let fits_down = |room: &usize| {
        blocks
            .iter()
            .all(|block| slots(block.rows, *room, block.is_ruled, block.focus.0).len() < height)
    };
    let down = (1..=height.min(24)).rev().find(fits_down).unwrap_or(1);
    let widest = blocks.iter().map(|block| block.columns).max().unwrap_or(1).min(width / 3);
    let attempts =
        (1..=widest).rev().map(|across| (across, 12)).chain((1..12).rev().map(|cap| (1, cap)));
    let mut layouts = attempts.map(|(across, cap)| {
        Vec::from_iter(blocks.iter().map(|block| Laid::new(block, [down, across], cap, theme)))
    });
    layouts
        .find(|laid| {
            laid.iter().map(|one| one.total_width(theme) + GAP).sum::<usize>() <= width + GAP
        })
        .unwrap_or_default()
}

pub(super) fn heights(blocks: &[Block]) -> Heights {
    let height = |room| {
        1 + blocks
            .iter()
            .map(|block| slots(block.rows, room, block.is_ruled, block.focus.0).len())
            .max()
            .unwrap_or(0)
    };
    Heights {
        least: height(1).min(height(24)),
        wanted: height(8).min(height(24)),
        most: height(24),
    }
}

pub(super) fn draw(canvas: &mut Canvas, blocks: &[Block]) {
    let mut x = 0;
    let laid = lay_out(blocks, (canvas.width, canvas.height), canvas.theme);
    let spare = canvas
        .width
        .saturating_sub(laid.iter().map(|one| one.total_width(canvas.theme) + GAP).sum())
        / laid.len().max(1);
    for one in laid {
        let width = one.total_width(canvas.theme);
        one.draw(&mut canvas.part(x, 0, width, canvas.height));
        x += width + GAP + spare.min(3);
    }
}
