//! The tokens that a calculation has beyond those of a plain formula.

use super::lexer::{Token, Words};
use super::{Mistake, Names, Operation};
use crate::text::ascii::lowered;

/// Longest first, where one starts another.
fn spellings() -> Vec<(&'static str, Vec<Token>)> {
    let degrees =
        [Token::Sign('*'), Token::Letter('π'), Token::Sign('/'), Token::Number(180i64.into())];
    let mut all = vec![
        ("°", degrees.into()),
        ("//", vec![Token::Quotient]),
        ("mod ", vec![Token::Operation(Operation::Remainder)]),
        ("gcd", vec![Token::Operation(Operation::Gcd)]),
    ];
    let dots = ["\\cdots", "\\ldots", "\\dots", "...", "⋯", "…"];
    all.extend(dots.map(|dots| (dots, vec![Token::Dots])));
    for (letter, words) in [
        ('∞', &["∞", "inf"][..]),
        ('α', &["alpha"]),
        ('β', &["beta"]),
        ('ε', &["\\varepsilon", "\\epsilon", "\\eps", "varepsilon", "epsilon", "eps"]),
    ] {
        all.extend(words.iter().map(|&word| (word, vec![Token::Letter(letter)])));
    }
    all
}

/// The tokens that start at the character `at`, and how many characters they take.
pub(super) fn token(
    text: &str,
    at: usize,
    names: Names,
    before: &[(usize, Token)],
    words: &Words,
) -> Result<Option<(Vec<Token>, usize)>, Mistake> {
    let start = text.char_indices().nth(at).map_or(text.len(), |(start, _)| start);
    let (rest, last) = (&text[start..], before.last().map(|(_, token)| token));
    let is_a_number_at =
        |byte: usize| rest[byte..].trim_start().starts_with(|c: char| c.is_ascii_digit());
    let spelling = spellings().into_iter().find(|(word, _)| rest.starts_with(word));
    let known = words.iter().map(|(word, _)| *word).chain(spelling.as_ref().map(|(word, _)| *word));
    let longest_word = known.filter(|word| rest.starts_with(word)).map(str::len).max();
    if let Some(length) = names(text, start).filter(|&length| Some(length) >= longest_word) {
        return Ok(Some((
            vec![Token::Name(rest[..length].into())],
            rest[..length].chars().count(),
        )));
    }
    Ok(match (rest.chars().next(), last) {
        (Some('x' | 'X'), Some(Token::Number(_) | Token::Sign(')'))) if is_a_number_at(1) => {
            Some((vec![Token::Sign('*')], 1))
        }
        (Some('!'), _) if is_a_number_at(1) => Some((vec![Token::Sign('!'), Token::Sign('*')], 1)),
        (Some(sign), Some(Token::Letter(_))) if sign == '_' || lowered(sign).is_some() => {
            return Err(Mistake::new(at, "a variable is one letter, with no subscript"));
        }
        // The bars of |V| say only that it is a size.
        (Some('|'), _) => match rest[1..].split_once('|') {
            Some((inside, _)) if inside.trim().chars().count() == 1 => Some((
                inside.trim().chars().map(Token::Letter).collect(),
                inside.chars().count() + 2,
            )),
            _ => return Err(Mistake::new(at, "only one letter may stand between bars")),
        },
        _ => spelling.map(|(word, tokens)| (tokens, word.chars().count())),
    })
}
