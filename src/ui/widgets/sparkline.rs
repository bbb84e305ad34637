//! Sparklines and bars.

use crate::ui::theme::Theme;

/// One cell of a bar, filled to this many eighths.
pub(super) fn eighths(filled: usize, theme: Theme) -> char {
    let ramp = theme.pick(
        [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'],
        [' ', '_', '.', ':', '-', '=', '+', '*', '#'],
    );
    ramp[filled.min(8)]
}

/// A cell for each value, full at `top`. Even zero leaves a mark, so that the length shows.
pub(in crate::ui) fn sparkline(
    values: impl IntoIterator<Item = f64>,
    top: f64,
    theme: Theme,
) -> String {
    values
        .into_iter()
        .map(|value| eighths(1 + (7.0 * value / top.max(1.0)).round() as usize, theme))
        .collect()
}
