//! Lines of styled text, and wrapping them.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::theme::{Ink, Theme};

#[derive(Clone, Default)]
pub(super) struct Line(pub Vec<(Ink, String)>);

impl Line {
    pub fn of(ink: Ink, text: impl Into<String>) -> Self {
        Self(vec![(ink, text.into())])
    }

    pub fn and(mut self, ink: Ink, text: impl Into<String>) -> Self {
        self.0.push((ink, text.into()));
        self
    }

    pub fn then(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub fn plain(&self) -> String {
        self.0.iter().map(|(_, text)| text.as_str()).collect()
    }

    pub fn width(&self, theme: Theme) -> usize {
        self.0.iter().map(|(_, text)| theme.width(text)).sum()
    }

    pub fn push(&mut self, ink: Ink, character: char) {
        match self.0.last_mut() {
            Some((same, text)) if *same == ink => text.push(character),
            _ => self.0.push((ink, character.into())),
        }
    }

    /// Breaks at spaces and line feeds, and keeps a short formula on one line.
    pub fn wrap(&self, width: usize, theme: Theme) -> Vec<Self> {
        let cells = self.0.iter().flat_map(|(ink, text)| {
            theme.text(text).chars().map(|c| (*ink, c)).collect::<Vec<_>>()
        });
        let cells: Vec<_> = cells.collect();
        let mut lines = Vec::new();
        for mut rest in cells.split(|&(_, character)| character == '\n') {
            loop {
                let (line, after) = rest.split_at(break_point(rest, width.max(2)));
                lines.push(line.iter().fold(Self::default(), |mut line, &(ink, character)| {
                    line.push(ink, character);
                    line
                }));
                rest =
                    &after[after.iter().take_while(|&&(_, character)| character == ' ').count()..];
                if rest.is_empty() {
                    break;
                }
            }
        }
        lines
    }

    /// Wraps with `lead` before the first line, and as much blank before the others.
    pub fn hang(&self, lead: Self, width: usize, theme: Theme) -> Vec<Self> {
        let indent = lead.width(theme);
        let leads = std::iter::once(lead)
            .chain(std::iter::repeat(Self::of(Ink::Plain, " ".repeat(indent))));
        leads
            .zip(self.wrap(width.saturating_sub(indent), theme))
            .map(|(lead, line)| lead.then(line))
            .collect()
    }
}

/// How many of the cells go on a line of this width.
fn break_point(cells: &[(Ink, char)], width: usize) -> usize {
    let mut used = 0;
    let fitting = cells.iter().take_while(|(_, character)| {
        used += character.width().unwrap_or(0);
        used <= width
    });
    let fitting = fitting.count();
    if fitting == cells.len() {
        return fitting;
    }
    let is_operator = |at: usize| cells.get(at).is_some_and(|&(_, c)| "=+−×·≤≥<>≈→/".contains(c));
    let spaces = || (1..=fitting).rev().filter(|&at| cells[at].1 == ' ' && cells[at - 1].1 != ' ');
    let outside_formula = spaces().find(|&at| !is_operator(at - 1) && !is_operator(at + 1));
    outside_formula
        .filter(|at| (fitting - at) * 4 <= width)
        .or_else(|| spaces().next())
        .unwrap_or(fitting.max(1))
}

/// `text`, cut short with an ellipsis if it is wider than `width`.
pub(super) fn fitted(text: &str, width: usize, theme: Theme) -> String {
    let text = theme.text(text);
    if text.width() <= width {
        return text.into();
    }
    let ellipsis = theme.pick("…", "..");
    let mut used = ellipsis.width();
    let kept = text.chars().take_while(|character| {
        used += character.width().unwrap_or(0);
        used <= width
    });
    kept.chain(ellipsis.chars()).take(width).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::ascii::Charset;
    use crate::ui::theme::Palette;

    fn wrapped(text: &str, width: usize, charset: Charset) -> Vec<String> {
        let lines =
            Line::of(Ink::Plain, text).wrap(width, Theme { charset, palette: Palette::Dark });
        lines.iter().map(Line::plain).collect()
    }

    #[test]
    fn wrapping_measures_what_is_shown() {
        assert_eq!(wrapped("so n ≤ m holds", 14, Charset::Unicode), ["so n ≤ m holds"]);
        assert_eq!(wrapped("so n ≤ m holds", 14, Charset::Ascii), ["so n <= m", "holds"]);
        assert_eq!(wrapped("世界世界世\nab", 4, Charset::Unicode), ["世界", "世界", "世", "ab"]);
    }

    #[test]
    fn a_short_formula_moves_down_whole() {
        assert_eq!(
            wrapped("the rank that is left is k − 3", 28, Charset::Unicode),
            ["the rank that is left is", "k − 3"]
        );
    }
}
