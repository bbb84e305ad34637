//! Small pieces of English for sentences and messages.

use std::fmt::Display;

use super::ascii::superscript;

/// `1234567` as `1,234,567`. Numbers of four digits or fewer are left alone.
pub(crate) fn grouped(whole: impl Display) -> String {
    let mut text = whole.to_string();
    if text.len() > 4 {
        for end in (1..text.len()).rev().skip(2).step_by(3) {
            text.insert(end, ',');
        }
    }
    text
}

/// `1 value`, `2 values`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// `1st`, `2nd`, `11th`.
pub(crate) fn ordinal(rank: usize) -> String {
    let suffix = match (rank % 100, rank % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{rank}{suffix}")
}

pub(crate) fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// `a, b or c`, with `or` as the `conjunction`.
pub(crate) fn series(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}

/// The items with spaces between, the middle left out if there are more than `most`.
pub(crate) fn abridged(items: &[impl Display], most: usize) -> String {
    match items {
        [] => "nothing".into(),
        [.., last] if items.len() > most => {
            format!("{} … {last}", joined(&items[..most.saturating_sub(2)], " "))
        }
        _ => joined(items, " "),
    }
}

/// Someone's text, for quoting in a message: short, and on one line.
pub(crate) fn quoted(text: &str) -> String {
    let mut characters = text.trim().chars();
    let start: String =
        characters.by_ref().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("\"{start}{}\"", if characters.next().is_some() { "…" } else { "" })
}

/// A measured value to three figures or two places, whichever is more, with no trailing zeros.
pub(crate) fn rounded(value: f64) -> String {
    let text = match value.abs() {
        0.0 => "0".into(),
        size if !(1e-4..1e12).contains(&size) => format!("{value:.2e}"),
        size => {
            let text = format!("{value:.*}", (2.0 - size.log10().floor()).max(2.0) as usize);
            text.trim_end_matches('0').trim_end_matches('.').into()
        }
    };
    text.replace('-', "−")
}

/// A count, from its base-10 logarithm: exactly where that can be trusted.
pub(crate) fn amount(log: f64) -> String {
    if log < 10.0 {
        return grouped(10f64.powf(log).round());
    }
    // Rounding the logarithm's mantissa first avoids "10.0 × 10ⁿ".
    let exponent = (log - 9.95f64.log10()).floor() + 1.0;
    format!("about {:.1} × 10{}", 10f64.powf(log - exponent), superscript(exponent))
}

/// A value as it stands after an operator: in brackets, if it has a sign in it.
pub(crate) fn operand(value: impl Display) -> String {
    match value.to_string() {
        text if text.contains(['−', '+']) => format!("({text})"),
        text => text,
    }
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

/// The message for a name that is none of `known`, with the nearest of them or else all.
pub(crate) fn unknown(kind: &str, name: &str, known: &[impl AsRef<str>]) -> String {
    let known = known.iter().map(AsRef::as_ref);
    let typed: String = name.chars().take(60).flat_map(char::to_lowercase).collect();
    let nearest = known
        .clone()
        .map(|candidate| (strsim::jaro_winkler(&typed, candidate), candidate))
        .filter(|&(likeness, _)| likeness > 0.85)
        .max_by(|a, b| a.0.total_cmp(&b.0));
    let advice = match nearest {
        Some((_, nearest)) => format!("did you mean {nearest}?"),
        None if known.len() == 0 => "there are none".into(),
        None => format!("choose from {}", series(known, "and")),
    };
    format!("there is no {kind} {}; {advice}", quoted(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn phrases_read_as_english() {
        assert_eq!(
            [999, 1000, 13529, 1234567].map(grouped),
            ["999", "1000", "13,529", "1,234,567"]
        );
        assert_eq!(
            [1, 2, 3, 11, 22, 113].map(ordinal),
            ["1st", "2nd", "3rd", "11th", "22nd", "113th"]
        );
        assert_eq!(amount(13_529f64.log10()), "13,529");
        assert_eq!(amount(7.08e20f64.log10()), "about 7.1 × 10²⁰");
        assert_eq!(amount(9.99e20f64.log10()), "about 1.0 × 10²¹");
        assert_eq!(series(["a", "b", "c"], "or"), "a, b or c");
        assert_eq!(abridged(&[1, 2, 3, 4, 5, 6], 4), "1 2 … 6");
        assert!(unknown("method", "quik", &["merge", "quick"]).ends_with("did you mean quick?"));
        assert!(unknown("method", "heap", &["merge", "quick"]).ends_with("from merge and quick"));
    }
}
