//! Finding the formulas in a text, and telling their dollar signs from others.

use super::typeset::is_a_function;

/// In characters. A fence that is not closed within this many opens no formula.
const LONGEST: usize = 1000;

/// Whether what stands between two dollar signs is no formula, as in `$3-$4`, `$5 or 6$`
/// and the end marks of `na$ and ana$`.
pub(crate) fn is_no_formula(before: &str, inside: &str, after: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_a_word = |word: &str| {
        word.chars().count() > 1 && word.chars().all(char::is_alphabetic) && !is_a_function(word)
    };
    let has_prose =
        inside.ends_with(is_digit) && !inside.contains('\\') && inside.split(' ').any(is_a_word);
    after.starts_with(is_digit)
        || before.ends_with(|c: char| c.is_ascii_alphanumeric())
            && !inside.starts_with(['^', '_', '\\', '('])
        || inside.starts_with(is_digit) && has_prose
}

/// What to say of a command that is left in `text`, outside any formula.
pub(crate) fn stray_command(text: &str) -> Option<String> {
    let names = text
        .split('\\')
        .skip(1)
        .map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default());
    let name = names.into_iter().find(|name| name.len() > 1)?;
    Some(format!(
        "\\{name} is outside a formula. Put one between $ signs, with no space just inside them"
    ))
}

/// `text` with `$$` for LaTeX's other fences. In Markdown `\[1\]` is just brackets, so those count
/// only around a command, a power, an index or an equation.
pub(crate) fn with_dollars(text: &str) -> String {
    let mut text = text.to_string();
    for (open, close) in [("\\(", "\\)"), ("\\[", "\\]")] {
        for start in Vec::from_iter(text.match_indices(open).map(|(at, _)| at)) {
            let rest = &text[start + 2..];
            let near = rest.char_indices().nth(LONGEST).map_or(rest, |(at, _)| &rest[..at]);
            let inside = near.split_once(close).map(|(inside, _)| inside);
            let is_a_formula = |inside: &&str| {
                !inside.contains('$')
                    && !inside.contains("\n\n")
                    && (open == "\\(" || inside.contains(['\\', '^', '_', '=']))
            };
            if let Some(end) = inside.filter(is_a_formula).map(|inside| start + 2 + inside.len()) {
                text.replace_range(start..start + 2, "$$");
                text.replace_range(end..end + 2, "$$");
            }
        }
    }
    text
}

/// `text` with `set` applied to what stands between each pair of dollar signs. Between single ones,
/// a formula has no space at either end.
pub(crate) fn with_formulas(text: &str, mut set: impl FnMut(&str) -> String) -> String {
    let (mut done, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('$') {
        let (fence, inside) = after.strip_prefix('$').map_or(("$", after), |inside| ("$$", inside));
        let formula = inside.split_once(fence).filter(|(latex, next)| {
            let is_tight = fence == "$$" || !latex.starts_with(' ') && !latex.ends_with(' ');
            !latex.is_empty() && is_tight && (fence == "$$" || !is_no_formula(before, latex, next))
        });
        let (piece, next) = formula.map_or(("$".into(), after), |(latex, next)| (set(latex), next));
        (done, rest) = (done + before + &piece, next);
    }
    done + rest
}
