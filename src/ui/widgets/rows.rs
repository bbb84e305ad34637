//! Lists of items, with bars above them and labelled spans below.
//!
//! A list that is too long for one line wraps into bands while there is room, and then scrolls.

use crate::story::Bar;
use std::ops::Range;

use super::draw_columns;
use super::{Axis, Heights, Scroll};
use crate::story::{Item, Mark, Row};
use crate::ui::canvas::Canvas;
use crate::ui::text::fitted;
use crate::ui::theme::{Ink, Theme};

const MOST_BANDS: usize = 12;
const TALLEST_BARS: usize = 12;

pub(super) struct Lists<'a> {
    /// The rows of a group move together, following the first.
    groups: Vec<&'a [Row<'a>]>,
    /// The columns taken by the labels, by an item's text, and from one item to the next.
    left: usize,
    width: usize,
    pitch: usize,
    per_band: usize,
}

fn has_spans(group: &[Row]) -> bool {
    group.iter().any(|row| !row.spans.is_empty())
}

/// The rows of one band, without bars.
fn band_height(group: &[Row]) -> usize {
    group.len() + usize::from(has_spans(group))
}

impl<'a> Lists<'a> {
    pub fn new(groups: Vec<&'a [Row<'a>]>, room: usize, theme: Theme) -> Self {
        let rows = || groups.iter().flat_map(|group| group.iter());
        let left = rows().map(|row| theme.width(&row.label)).max().unwrap_or(0).min(room / 3) + 1;
        let span = room - left;
        let sample = |reach: usize| -> Vec<Vec<Item>> {
            let near = |group: &'a [Row<'a>]| {
                let focus = group[0].focus;
                group.iter().map(move |row| {
                    (focus.saturating_sub(reach)..row.len.min(focus.saturating_add(reach)))
                        .map(&row.item)
                        .collect()
                })
            };
            groups.iter().copied().flat_map(near).collect()
        };
        let widest = |sample: &[Vec<Item>]| {
            sample
                .iter()
                .flatten()
                .map(|item| theme.width(&item.text))
                .max()
                .unwrap_or(1)
                .clamp(1, span - 3)
        };
        // A few items tell roughly how many can be shown, and those tell the width.
        let sample = sample(4 * span / (widest(&sample(3)) + 1));
        let width = widest(&sample);

        let longest = rows().map(|row| row.len).max().unwrap_or(0).max(1);
        let is_bracketed = |item: &Item| !theme.mark(item.mark).2.is_empty();
        let brackets_meet =
            sample.iter().any(|row| row.windows(2).any(|pair| pair.iter().all(is_bracketed)));
        let pitch = ((span - 1) / longest).clamp(width + 1 + usize::from(brackets_meet), width + 5);
        Self { groups, left, width, pitch, per_band: ((span - 1) / pitch).max(1) }
    }

    /// The bands that a group takes when all of it is shown.
    fn bands(&self, group: &[Row]) -> usize {
        group[0].len.div_ceil(self.per_band).clamp(1, MOST_BANDS)
    }

    pub fn heights(&self) -> Heights {
        let total = |height: &dyn Fn(&[Row]) -> usize| {
            self.groups.iter().map(|group| height(group)).sum::<usize>()
        };
        let wanted = total(&|group| self.bands(group) * band_height(group));
        let bars = total(&|group| {
            if group[0].bars.is_some() { self.bands(group) * TALLEST_BARS } else { 0 }
        });
        Heights { least: total(&band_height), wanted, most: wanted + bars }
    }

    pub fn draw(&self, canvas: &mut Canvas, scroll: &mut Scroll) {
        let mut spare = canvas.height - self.heights().least;
        let mut bands = vec![1; self.groups.len()];
        for _ in 1..MOST_BANDS {
            for (group, bands) in self.groups.iter().zip(&mut bands) {
                if *bands < self.bands(group) && spare >= band_height(group) {
                    (*bands, spare) = (*bands + 1, spare - band_height(group));
                }
            }
        }
        let barred: usize = self
            .groups
            .iter()
            .zip(&bands)
            .map(|(group, bands)| if group[0].bars.is_some() { *bands } else { 0 })
            .sum();
        let bar_height =
            spare.checked_div(barred).filter(|&height| height >= 2).unwrap_or(0).min(TALLEST_BARS);

        let mut y = 0;
        for (group, bands) in self.groups.iter().zip(bands) {
            let (len, focus) = (group[0].len, group[0].focus);
            let shown = scroll.window(
                Axis::Across,
                len,
                bands * self.per_band,
                focus.saturating_sub(2).min(focus)..focus + 1,
            );
            for band in 0..bands {
                let start = shown.start + band * self.per_band;
                let items = start..shown.end.min(start + self.per_band);
                if group[0].bars.is_some() && bar_height > 0 {
                    self.draw_bars(&mut canvas.rows(y, bar_height), &group[0], items.clone());
                    y += bar_height;
                }
                for row in *group {
                    let is_named = band == 0 || group.len() > 1;
                    self.draw_items(&mut canvas.rows(y, 1), row, items.clone(), is_named);
                    if band == 0 && shown.start > 0 {
                        canvas.put(self.left - 1, y, canvas.theme.pick("…", "<"), Ink::Faint);
                    }
                    if band + 1 == bands && shown.end < len {
                        canvas.put(canvas.width - 1, y, canvas.theme.pick("…", ">"), Ink::Faint);
                    }
                    y += 1;
                }
                if has_spans(group) {
                    self.draw_spans(&mut canvas.rows(y, 1), group, items);
                    y += 1;
                }
            }
        }
    }

    /// The column just after the text of the item in this place of a band.
    fn end(&self, place: usize) -> usize {
        self.left + place * self.pitch + 1 + self.width
    }

    fn draw_items(&self, canvas: &mut Canvas, row: &Row, items: Range<usize>, is_named: bool) {
        let theme = canvas.theme;
        let is_kept = !row.note.is_empty();
        if is_named {
            canvas.put(
                0,
                0,
                &fitted(&row.label, self.left - 1, theme),
                if is_kept { Ink::Selected } else { Ink::Faint },
            );
        }
        for (place, index) in items.clone().enumerate().filter(|&(_, index)| index < row.len) {
            let item = (row.item)(index);
            canvas.item(
                self.end(place),
                0,
                &Item { text: fitted(&item.text, self.width, theme), ..item },
            );
        }
        if items.end >= row.len && is_kept {
            let x = self.end(items.len().saturating_sub(1)) + 2;
            let note = format!("← {}", row.note);
            match x + theme.width(&note) <= canvas.width {
                true => canvas.put(x, 0, &note, Ink::Strong),
                false => canvas.put(
                    0,
                    0,
                    &fitted(&format!("{:1$}", row.note, self.left - 1), self.left - 1, theme),
                    Ink::Selected,
                ),
            };
        }
    }

    fn draw_bars(&self, canvas: &mut Canvas, row: &Row, items: Range<usize>) {
        let values = row.bars.as_deref().unwrap_or_default();
        // The lists share a scale, for which a sample of a long one is enough.
        let lists = self.groups.iter().filter_map(|group| group[0].bars.as_deref());
        let sample = lists
            .flat_map(|list| list.iter().step_by(list.len() / 500 + 1))
            .map(|value| value.to_f64());
        let (low, high) = sample
            .fold((0.0, f64::MIN_POSITIVE), |(low, high): (f64, f64), value| {
                (low.min(value), high.max(value))
            });
        let thickness = self.width.max(self.pitch.saturating_sub(3)).min(4).min(self.width + 1);
        for (place, index) in items.enumerate() {
            let item = (row.item)(index);
            if item.bar == Bar::Infinite {
                let shade = canvas.theme.pick("░", ":").repeat(thickness);
                for y in 0..canvas.height {
                    canvas.put_before(self.end(place), y, &shade, Ink::Faint);
                }
                continue;
            }
            let Some(value) = values.get(index).filter(|_| item.bar == Bar::Value) else {
                continue;
            };
            let ink = match item.mark {
                Mark::Active => Ink::Strong,
                Mark::Plain => Ink::Faint,
                Mark::Faded => continue,
                mark => canvas.theme.mark(mark).0,
            };
            let mut bar =
                canvas.part(self.end(place).saturating_sub(thickness), 0, thickness, canvas.height);
            draw_columns(&mut bar, vec![(value.to_f64() - low) / (high - low); thickness], ink);
        }
    }

    fn draw_spans(&self, canvas: &mut Canvas, group: &[Row], items: Range<usize>) {
        let theme = canvas.theme;
        let spans: Vec<_> = group.iter().flat_map(|row| &row.spans).collect();
        for span in &spans {
            let (first, after) = (span.items.start.max(items.start), span.items.end.min(items.end));
            if first >= after {
                continue;
            }
            let (x, end) =
                (self.end(first - items.start) - self.width, self.end(after - 1 - items.start));
            let label = theme.width(&span.label);
            // With neighbours there is no room for both a pointer and a label.
            if span.items.len() == 1 && spans.len() > 1 && (1..self.pitch).contains(&label) {
                canvas.put_before(end.max(self.left + label), 0, &span.label, Ink::Plain);
                continue;
            }
            if span.items.len() == 1 {
                canvas.put(end - 1, 0, theme.pick("↑", "^"), Ink::Strong);
                if spans.len() == 1 {
                    let fits_after = end + 1 + label <= canvas.width;
                    canvas.put_before(
                        if fits_after { end + 1 + label } else { end - 2 },
                        0,
                        &span.label,
                        Ink::Strong,
                    );
                }
                continue;
            }
            canvas.put(x, 0, &"─".repeat(end - x), Ink::Plain);
            canvas.put(x, 0, if first == span.items.start { "└" } else { "─" }, Ink::Plain);
            canvas.put(end - 1, 0, if after == span.items.end { "┘" } else { "─" }, Ink::Plain);
            if label > 0 && label + 4 <= end - x {
                canvas.put(
                    x + (end - x - label) / 2 - 1,
                    0,
                    &format!(" {} ", span.label),
                    Ink::Plain,
                );
            }
        }
    }
}
