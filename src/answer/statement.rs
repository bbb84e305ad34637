//! Cutting a typed answer into clauses, each a chain of things that are said to be equal.
//!
//! `y₁ = 1 + 2 = 3, y₃ = −1` has two clauses. What each side means is for [`super::reader`].

use super::working::{bracketed, unbracketed};

const SIGNS: [&str; 8] = ["==", "=", "≈", "≡", "∈", ":", "\\approx", "\\equiv"];
const VERBS: [&str; 3] = ["is", "are", "equals"];

/// `text` with one spelling for each relation that is not equality, so that none is taken for it.
fn tidied(text: &str) -> String {
    let spellings =
        [("<=>", ";"), ("=>", ";"), (">=", "≥"), ("<=", "≤"), ("!=", "≠"), ("~=", "≈"), ("$", "")];
    let text =
        spellings.iter().fold(text.into(), |text: String, (from, to)| text.replace(from, to));
    if !text.contains('=') {
        return text;
    }
    // An aside with a relation in it becomes a clause: `tat (length = 3)`.
    let text = unbracketed(&text);
    let aside = text.match_indices(" (").find_map(|(at, _)| match bracketed(&text[at + 1..])? {
        (inside, "") if inside.contains('=') => Some(format!("{}; {inside}", &text[..at])),
        _ => None,
    });
    aside.unwrap_or(text.into())
}

/// `text` without "the answer is" before it, or a full stop after it.
pub(crate) fn unframed(text: &str) -> &str {
    let text = text.trim().trim_end_matches('.');
    let after = |lead: &str| {
        text.split_at_checked(lead.len()).filter(|(start, _)| start.eq_ignore_ascii_case(lead))
    };
    ["the answer is ", "answer is ", "answer:"]
        .into_iter()
        .find_map(after)
        .map_or(text, |(_, rest)| rest.trim())
}

fn sides(text: &str) -> Vec<String> {
    let text = SIGNS.iter().fold(tidied(text), |text, sign| text.replace(sign, "="));
    let is_verb = |word: &str| VERBS.iter().any(|verb| verb.eq_ignore_ascii_case(word));
    let words = Vec::from_iter(text.split(' ').map(|word| if is_verb(word) { "=" } else { word }));
    let text = words.join(" ");
    text.split('=').map(|side| side.trim().trim_end_matches([',', ';']).into()).collect()
}

/// A side that ends one clause and has the label of the next, as in `3, y₃`, cut in two.
fn cut_before_label(side: &str, is_label: impl Fn(&str) -> bool) -> Option<(&str, &str)> {
    side.match_indices([' ', ',', ';', '\n'])
        .rev()
        .take(16)
        .filter_map(|(at, _)| {
            let (value, label) =
                (side[..at].trim_end_matches([' ', ',', ';', '.']), side[at + 1..].trim());
            let is_whole = !value.is_empty() && !value.ends_with(|c| "+-−*/^·×(".contains(c));
            (is_whole && !label.is_empty() && is_label(label)).then_some((value, label))
        })
        .last()
}

/// The sides of each clause. A label starts a new clause.
pub(crate) fn clauses(text: &str, is_label: impl Fn(&str) -> bool) -> Vec<Vec<String>> {
    let mut clauses: Vec<Vec<String>> = Vec::new();
    let sides = sides(text);
    for (at, side) in sides.iter().enumerate().filter(|(_, side)| !side.is_empty()) {
        let (value, label) = match is_label(side) {
            true => ("", side.as_str()),
            false if at + 1 == sides.len() => (side.as_str(), ""),
            false => cut_before_label(side, &is_label).unwrap_or((side, "")),
        };
        match clauses.last_mut() {
            _ if value.is_empty() => {}
            Some(clause) => clause.push(value.into()),
            None => clauses.push(vec![value.into()]),
        }
        clauses.extend((!label.is_empty()).then(|| vec![label.into()]));
    }
    clauses
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_starts_a_clause() {
        let cut = |text| clauses(text, |label| ["y1", "y3"].contains(&label));
        assert_eq!(cut("y3 = 1 + 2 = 3, y1 is 4"), [vec!["y3", "1 + 2", "3"], vec!["y1", "4"]]);
        assert_eq!(cut("[y1=1 y3=2]"), [["y1", "1"], ["y3", "2"]]);
        assert_eq!(cut("5 (y1 = 2)"), [vec!["5"], vec!["y1", "2"]]);
        assert_eq!(cut("2 + y1 = 3"), [["2 + y1", "3"]]);
        assert_eq!(cut("y1 <= 3"), [["y1 ≤ 3"]]);
    }
}
