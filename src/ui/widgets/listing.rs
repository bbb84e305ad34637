//! Lines of working set in columns, each as wide as it needs to be. The butterflies are one.

use super::{Axis, Heights, Scroll};
use crate::story::{Item, Listing};
use crate::ui::canvas::Canvas;
use crate::ui::text::fitted;
use crate::ui::theme::Ink;

pub(super) fn heights(listing: &Listing) -> Heights {
    let heading = usize::from(!listing.headings.is_empty());
    Heights {
        least: heading + listing.rows.min(2),
        wanted: heading + listing.rows,
        most: heading + listing.rows,
    }
}

pub(super) fn draw(canvas: &mut Canvas, listing: &Listing, scroll: &mut Scroll) {
    let (theme, top) = (canvas.theme, usize::from(!listing.headings.is_empty()));
    let shown = scroll.window(Axis::Down, listing.rows, canvas.height - top, listing.focus.clone());
    let rows: Vec<Vec<Item>> = shown.map(&listing.row).collect();
    let natural = |column: usize| {
        let texts = rows.iter().filter_map(|row| row.get(column)).map(|item| &item.text);
        texts.chain(listing.headings.get(column)).map(|text| theme.width(text)).max().unwrap_or(0)
    };
    // One column between neighbours holds the marks. The widest give way if there is too little room.
    let mut widths: Vec<_> =
        (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(natural).collect();
    let total = |cap: usize| widths.iter().map(|&width| width.min(cap) + 1).sum::<usize>() + 1;
    let cap = (1..=canvas.width).rev().find(|&cap| total(cap) <= canvas.width).unwrap_or(1);
    let gap = 1 + (canvas.width.saturating_sub(total(cap)) / widths.len().max(1)).min(1);
    widths.iter_mut().for_each(|width| *width = cap.min(*width));

    let mut x = 1;
    for (column, &width) in widths.iter().enumerate() {
        let end = |text: &str| {
            if listing.right_aligned.contains(&column) { x + width } else { x + theme.width(text) }
        };
        if let Some(heading) =
            listing.headings.get(column).map(|heading| fitted(heading, width, theme))
        {
            canvas.put_before(end(&heading), 0, &heading, Ink::Faint);
        }
        for (y, item) in (top..).zip(&rows).filter_map(|(y, row)| Some((y, row.get(column)?))) {
            let text = fitted(&item.text, width, theme);
            canvas.item(end(&text), y, &Item { text, ..*item });
        }
        x += width + gap;
    }
}
