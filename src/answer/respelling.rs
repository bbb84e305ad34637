//! Text that may mean something else than it first seems to.

/// `text` with a point for each comma that may be a decimal one, if it has any. In `1,2,3` none is.
pub(super) fn with_decimal_points(text: &str) -> Option<String> {
    let is_in_a_number = |c: char| c.is_ascii_digit() || matches!(c, ',' | '.');
    let respelled = String::from_iter(text.split_inclusive(|c| !is_in_a_number(c)).map(|piece| {
        let number = piece.trim_end_matches(|c: char| !c.is_ascii_digit());
        let are_digits = |part: &str| !part.is_empty() && part.bytes().all(|c| c.is_ascii_digit());
        match number.split_once(',') {
            Some((whole, places)) if are_digits(whole) && are_digits(places) => {
                piece.replacen(',', ".", 1)
            }
            _ => piece.into(),
        }
    }));
    (respelled != text).then_some(respelled)
}

/// The two numbers of `2x4`, `2 × 4` or `2*4`.
pub(super) fn factors(text: &str) -> Option<[&str; 2]> {
    let (first, second) = text.split_once(['x', 'X', '×', '*', '·'])?;
    let pair = [first.trim(), second.trim()];
    pair.iter().all(|number| number.parse::<u64>().is_ok()).then_some(pair)
}

/// A sum or a list with the factors of each product exchanged, if it has any.
pub(super) fn with_factors_exchanged(text: &str) -> Option<String> {
    let text = text.replace(" and ", ",");
    let exchanged = text.split_inclusive(['+', ',', '=']).map(|piece| {
        let term = piece.trim_end_matches(['+', ',', '=']);
        factors(term).map_or(piece.into(), |[a, b]| format!("{b}x{a}{}", &piece[term.len()..]))
    });
    Some(String::from_iter(exchanged)).filter(|new| *new != text)
}
