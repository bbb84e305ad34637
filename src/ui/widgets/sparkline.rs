//! Sparklines and bars.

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
    let columns = Sparkline::default().data(shares.into_iter().map(eighths)).max(top);
    canvas.render(columns.style(canvas.theme.style(ink)));
}
