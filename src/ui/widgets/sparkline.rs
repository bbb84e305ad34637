//! Sparklines and bars.

use ratatui::symbols::bar::{NINE_LEVELS, Set};
use ratatui::widgets::Sparkline;

use crate::ui::canvas::Canvas;
use crate::ui::theme::Ink;

/// A column for each share of the canvas's height. Even zero leaves a mark, so that it shows.
pub(in crate::ui) fn draw_columns(
    canvas: &mut Canvas,
    shares: impl IntoIterator<Item = f64>,
    ink: Ink,
) {
    let top = 8 * canvas.height as u64;
    let eighths = |share: f64| 1 + (share * (top as f64 - 1.0)).round() as u64;
    // In ASCII, one row needs a character for each level, and a taller bar needs a flat top.
    let levels = if canvas.height == 1 { "_.:-=+*#" } else { "___#####" };
    let level = |eighths: usize| &levels[eighths - 1..eighths];
    let ascii = Set {
        empty: " ",
        one_eighth: level(1),
        one_quarter: level(2),
        three_eighths: level(3),
        half: level(4),
        five_eighths: level(5),
        three_quarters: level(6),
        seven_eighths: level(7),
        full: level(8),
    };
    let columns = Sparkline::default().data(shares.into_iter().map(eighths)).max(top);
    canvas.render(
        columns.bar_set(canvas.theme.pick(NINE_LEVELS, ascii)).style(canvas.theme.style(ink)),
    );
}
