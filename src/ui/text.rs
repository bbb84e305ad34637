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

    /// Breaks at spaces and line feeds, and inside a formula only if it is longer than a line.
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
    let spaces = || (1..=fitting).rev().filter(|&at| cells[at].1 == ' ' && cells[at - 1].1 != ' ');
    let text = Vec::from_iter(cells.iter().take(fitting + 40).map(|cell| cell.1));
    // A formula that is too long for a line is broken before one of its relations.
    let is_before_relation = |at: &usize| text.get(at + 1).is_some_and(|&c| "=≤≥<>≈".contains(c));
    spaces()
        .find(|&at| !is_in_formula(&text, at))
        .or_else(|| spaces().find(is_before_relation))
        .or_else(|| spaces().next())
        .unwrap_or(fitting.max(1))
}

/// Whether the space `at` stands between two parts of one formula.
fn is_in_formula(text: &[char], at: usize) -> bool {
    let word = |part: Option<&[char]>| String::from_iter(part.unwrap_or_default());
    let before = word(text[..at].rsplit(|&c| c == ' ').next());
    let after = word(text[at + 1..].split(|&c| c == ' ').next());
    let is_operator = |word: &str| {
        word == "mod"
            || !word.is_empty()
                && word != "--"
                && word.chars().all(|c| "=+−-×·*≤≥<>≈≠≡±→←/!".contains(c))
    };
    let is_logarithm = |word: &str| {
        let name = word.rsplit(|c: char| "(·*/^√".contains(c)).next().unwrap_or(word);
        ["lg", "log", "ln"].contains(
            &name.trim_end_matches(|c: char| !c.is_ascii_alphabetic() && !".,:;".contains(c)),
        )
    };
    let is_variable = |word: &str| {
        !word.ends_with(['.', ',', ':', ';'])
            && word.chars().rev().take_while(char::is_ascii_alphabetic).count() < 2
    };
    // The brackets of a call or an index, as in T(n, k), have no space before them. Other
    // brackets are part of a formula if they hold no word.
    let mut depth = 0;
    let open = text[..at].iter().rposition(|c| {
        depth += i32::from(")]⌉⌋".contains(*c)) - i32::from("([⌈⌊".contains(*c));
        depth < 0
    });
    let has_no_word =
        |open: usize| text[open..at].split(|c| !c.is_alphabetic()).all(|word| word.len() < 2);
    open.is_some_and(|open| {
        at - open < 30 && (open > 0 && text[open - 1] != ' ' || has_no_word(open))
    }) || is_operator(&before)
        || is_operator(&after)
        || is_logarithm(&before)
        || is_logarithm(&after) && is_variable(&before)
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
    use crate::text::ascii::Charset;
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
    fn a_formula_is_never_broken_where_it_fits_a_line() {
        for formula in
            ["c·n lg n", "T(n) = 2T(n/2) + n log n", "max(a, b)", "Θ(n log² n)", "log₂ 3"]
        {
            for (width, charset) in (26..60)
                .flat_map(|width| [Charset::Unicode, Charset::Ascii].map(|set| (width, set)))
            {
                let lines = wrapped(
                    &format!("That guess fails. So we guess {formula} instead."),
                    width,
                    charset,
                );
                assert!(
                    lines.iter().any(|line| line.contains(&*charset.render(formula))),
                    "{lines:?}"
                );
            }
        }
    }

    #[test]
    fn a_short_formula_moves_down_whole() {
        assert_eq!(
            wrapped("the rank that is left is k − 3", 28, Charset::Unicode),
            ["the rank that is left is", "k − 3"]
        );
    }
}
