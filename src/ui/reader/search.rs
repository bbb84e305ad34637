//! Finding words in a lesson as it is set.

use std::ops::Range;

use crate::ui::text::Line;

/// A match: its line, and its characters there. It may go on into the next line.
pub(super) type Hit = (usize, Range<usize>);

fn folded(text: &str) -> Vec<char> {
    text.chars().map(|c| c.to_lowercase().next().unwrap_or(c)).collect()
}

/// Every place where `words` stand, in any case, and across the end of a line too.
pub(super) fn hits(lines: &[Line], words: &str) -> Vec<Hit> {
    let words = folded(&Vec::from_iter(words.split_whitespace()).join(" "));
    let mut hits = Vec::new();
    for (number, line) in lines.iter().enumerate().filter(|_| !words.is_empty()) {
        let (own, next) =
            (line.plain(), lines.get(number + 1).map(Line::plain).unwrap_or_default());
        let length = own.trim_end().chars().count();
        let text = folded(&format!("{} {}", own.trim_end(), next.trim_start()));
        let starts = (0..length).filter(|&at| text[at..].starts_with(&words));
        hits.extend(starts.map(|at| (number, at..length.min(at + words.len()))));
    }
    hits
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::theme::Ink;

    #[test]
    fn words_are_found_in_any_case_and_across_lines() {
        let lines =
            ["The master", "   theorem, or Master Theorem."].map(|text| Line::of(Ink::Plain, text));
        assert_eq!(hits(&lines, "master  theorem"), [(0, 4..10), (1, 15..29)]);
        assert_eq!(hits(&lines, " "), []);
    }
}
