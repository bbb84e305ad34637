//! Cutting text such as `s = "sunhat", k = 2` into names and values. That is how inputs are printed.

use super::Number;

/// A value with its name, as it was written.
pub(super) struct Named<'a> {
    pub name: &'a str,
    pub value: &'a str,
    /// Whether a space came before its `=`.
    pub is_spaced: bool,
}

/// The name with which `text` starts, if an `=` follows it.
pub(super) fn leading(text: &str) -> Option<Named<'_>> {
    let end = text.find(|c: char| !c.is_ascii_alphanumeric() && !matches!(c, '-' | '_'))?;
    let (name, rest) = text.split_at(end);
    let value = rest.trim_start().strip_prefix('=')?;
    let is_spaced = !rest.starts_with('=');
    name.starts_with(|c: char| c.is_ascii_alphabetic()).then_some(Named { name, value, is_spaced })
}

/// The length of the quoted text with which `text` starts, quotes included.
fn quoted_length(text: &str) -> Option<usize> {
    let quote = text.chars().next().filter(|first| matches!(first, '"' | '\''))?;
    let length = text[1..].find(quote)? + 2;
    let ends_here = |next: char| next.is_whitespace() || matches!(next, ',' | ']');
    text[length..].chars().next().is_none_or(ends_here).then_some(length)
}

/// `text` without the one pair of quotes that is round all of it, if there is one.
pub(super) fn unquoted(text: &str) -> &str {
    if quoted_length(text) == Some(text.len()) { &text[1..text.len() - 1] } else { text }
}

/// What comes before the first name, and then each name that `is_a_name` takes, with its value.
pub(super) fn cut<'a>(
    text: &'a str,
    is_a_name: &dyn Fn(&str) -> bool,
) -> (&'a str, Vec<Named<'a>>) {
    let mut starts = Vec::new();
    let (mut at, mut previous) = (0, [' ', ' ']);
    while let Some(character) = text[at..].chars().next() {
        let [before, last] = previous;
        // In `a=x,b=y` the comma may be a letter of the text.
        let may_start = last.is_whitespace() || last == ',' && "\"']".contains(before);
        if may_start && leading(&text[at..]).is_some_and(|named| is_a_name(named.name)) {
            starts.push(at);
        }
        let may_quote = last.is_whitespace() || "=[,".contains(last);
        at +=
            may_quote.then(|| quoted_length(&text[at..])).flatten().unwrap_or(character.len_utf8());
        previous = [last, character];
    }
    let ends = starts.iter().skip(1).copied().chain([text.len()]);
    let pieces = starts.iter().zip(ends).filter_map(|(&start, end)| leading(&text[start..end]));
    let trimmed = |named: Named<'a>| Named { value: named.value.trim(), ..named };
    (text[..starts.first().copied().unwrap_or(text.len())].trim(), pieces.map(trimmed).collect())
}

/// A value that another follows, without the comma between them. In `a=yes, b=no` the comma may be
/// a letter of the text, and it stays.
pub(super) fn without_comma(value: &str, is_spaced: bool) -> &str {
    let is_whole = |rest: &&str| is_spaced || unquoted(rest) != *rest || rest.ends_with(']');
    value.strip_suffix(',').map(str::trim_end).filter(is_whole).unwrap_or(value)
}

/// A number without the comma that was between it and the next input.
pub(super) fn bare_number(text: &str) -> Option<&str> {
    text.trim().strip_suffix(',').filter(|rest| rest.parse::<Number>().is_ok())
}
