//! A butterfly network: columns of values, with crossing lines between them.

use super::braille::{Braille, DOTS};
use super::{Axis, Heights, Scroll};
use crate::story::{Item, Mark, Network, Pen};
use crate::text::ascii::Charset;
use crate::ui::canvas::Canvas;
use crate::ui::text::fitted;
use crate::ui::theme::Ink;

/// The columns between two values, besides the lines and the factor: two marks, a gap and a sign.
const MARGINS: usize = 4;

pub(super) fn heights(network: &Network) -> Heights {
    let rows = network.names[0].len();
    Heights { least: 3, wanted: rows + 1, most: if rows <= 8 { 2 * rows } else { rows + 1 } }
}

pub(super) fn draw(canvas: &mut Canvas, network: &Network, scroll: &mut Scroll) {
    let (theme, rows, stages) = (canvas.theme, network.names[0].len(), network.columns.len() - 1);
    let stride = if canvas.height >= 2 * rows { 2 } else { 1 };
    let shown =
        scroll.window(Axis::Down, rows, canvas.height - 1, network.focus..network.focus + 1);
    let widest = |texts: &[String]| texts.iter().map(|text| theme.width(text)).max().unwrap_or(0);
    let ([left, right], factor) =
        (network.names.each_ref().map(|names| widest(names)), widest(&network.factors));

    // The values give way where the lines would otherwise have under two columns.
    let room = canvas.width.saturating_sub(left + right + 4 + stages * (MARGINS + factor));
    let total = |cap: usize| network.widths.iter().map(|&width| width.min(cap)).sum::<usize>();
    let cap = (1..=room).rev().find(|&cap| total(cap) + 2 * stages <= room).unwrap_or(1);
    let most = (room.saturating_sub(total(cap)) / stages).clamp(1, 16);

    let mut lines = Braille::new(canvas.width, canvas.height - 1);
    let y = |row: usize| 1 + (row - shown.start) * stride;
    let spot = |x: usize, row: usize| {
        [x as f64 * DOTS[0], ((row as f64 - shown.start as f64) * stride as f64 + 0.4) * DOTS[1]]
    };
    let mut x = left + 2;
    for (stage, column) in network.columns.iter().enumerate() {
        let (width, end) = (network.widths[stage].min(cap), x + network.widths[stage].min(cap));
        let heading = &network.headings[stage];
        canvas.put_before(end.max(theme.width(heading)), 0, heading, Ink::Faint);
        for row in shown.clone() {
            let item = &column[row];
            canvas.item(end, y(row), &Item { text: fitted(&item.text, width, theme), ..*item });
        }
        x = end + 2;
        let Some(next) = network.columns.get(stage + 1) else { break };
        let (half, from) = (1 << stage, end + 1 + factor);
        let lines_width = most.min(5 * stride * half);
        let ink =
            |row: usize| if next[row].mark == Mark::Active { Ink::Accent } else { Ink::Faint };
        // The current butterfly comes last, so that its lines are drawn over the others.
        let (current, others): (Vec<_>, Vec<_>) =
            (0..rows).partition(|&row| ink(row) == Ink::Accent);
        // Many steep lines would merge into a block, so one butterfly then stands for those of its call.
        let is_crowded = match theme.charset {
            Charset::Unicode => rows > 8 && lines_width < half.min(6),
            Charset::Ascii => half > 1,
        };
        let is_drawn = |row: &&usize| !is_crowded || current.is_empty() && row.is_multiple_of(half);
        for &row in others.iter().filter(is_drawn).chain(&current) {
            let start = spot(from, row);
            let [straight, crossing] = [row, row ^ half].map(|to| spot(from + lines_width, to));
            let is_current = current.contains(&row);
            // With no blank rows, all the straight lines would hide the crossing ones.
            if is_current || stride > 1 {
                lines.line(
                    start,
                    straight,
                    if is_current { Pen::Solid } else { Pen::Dotted },
                    ink(row),
                );
            }
            lines.line(start, crossing, Pen::Solid, ink(row));
        }
        for row in shown.clone() {
            let is_lower = row & half != 0;
            canvas.put(
                end + 1,
                y(row),
                if is_lower { &network.factors[row % half] } else { "" },
                ink(row),
            );
            canvas.put(
                from + lines_width + 1,
                y(row),
                if is_lower { theme.pick("⊖", "-") } else { theme.pick("⊕", "+") },
                ink(row),
            );
        }
        x = from + lines_width + 3;
    }
    for row in shown.clone() {
        canvas.put(0, y(row), &network.names[0][row], Ink::Faint);
        canvas.put(x, y(row), &network.names[1][row], Ink::Faint);
    }
    lines.draw(&mut canvas.rows(1, (shown.len() - 1) * stride + 1));
}
