//! The tokens that stand between the formulas of a statement.

use super::lexer::{Token, Words};
use super::{Function, Relation, Word};

const JOINING: &str = "for if when whenever where and or with all any every some is are be assume assuming \
    that given such positive integer integers sufficiently enough exact then base case cases initial \
    condition conditions value values the of let suppose solve recurrence relation here also";

pub(super) fn word(text: &str) -> Option<Token> {
    Some(Token::Word(match text {
        "otherwise" => Word::Otherwise,
        "else" => Word::Else,
        "constant" | "constants" | "const" | "fixed" => Word::Constant,
        "power" | "powers" => Word::Power,
        "large" | "larger" => Word::Large,
        "small" => Word::Small,
        "even" => Word::Even,
        "odd" => Word::Odd,
        _ => return JOINING.split(' ').any(|joining| joining == text).then_some(Token::Break),
    }))
}

/// Whether `text` has a word that belongs between formulas.
pub(crate) fn has_prose(text: &str) -> bool {
    text.split(|c: char| !c.is_alphabetic()).any(|part| word(&part.to_lowercase()).is_some())
}

/// The token at the start of `text` and its length, if it is one that no formula has.
pub(super) fn token(
    text: &[char],
    is_within_a_word: bool,
    names: &Words,
) -> Result<Option<(Option<Token>, usize)>, String> {
    let letters = |from: usize| {
        String::from_iter(text.iter().skip(from).take_while(|c| c.is_ascii_alphabetic()))
    };
    let relation = |relation, length| Some((Some(Token::Relation(relation)), length));
    let first = letters(0);
    Ok(match text {
        ['<', '=', ..] | ['=', '<', ..] => relation(Relation::AtMost, 2),
        ['>', '=', ..] => relation(Relation::AtLeast, 2),
        ['!', '=', ..] => relation(Relation::Unequal, 2),
        ['=' | ':', '=', ..] => relation(Relation::Equal, 2),
        ['=' | '∈', ..] => relation(Relation::Equal, 1),
        ['≠', ..] => relation(Relation::Unequal, 1),
        ['≤' | '⩽' | '≦', ..] => relation(Relation::AtMost, 1),
        ['≥' | '⩾' | '≧', ..] => relation(Relation::AtLeast, 1),
        ['<', ..] => relation(Relation::Below, 1),
        ['>', ..] => relation(Relation::Above, 1),
        ['.', digit, ..] if digit.is_ascii_digit() => None,
        ['.', '.', ..] | ['…', ..] => {
            return Err("write it without dots, with every term in it".into());
        }
        [',' | ';' | ':' | '.' | '∀' | '⎧' | '⎨' | '⎩' | '⎪', ..] => {
            Some((Some(Token::Break), 1))
        }
        ['\n' | '&', ..] => Some((Some(Token::Gap), 1)),
        ['~', ..] => Some((None, 1)),
        ['Σ' | '∑', ..] => Some((Some(Token::Function(Function::Other("sum"))), 1)),
        _ if is_within_a_word || first.is_empty() => None,
        _ => {
            let lower = first.to_lowercase();
            let is_an_article = ["a", "an"].contains(&&*lower)
                && ["constant", "power", "positive", "integer", "fixed", "exact"]
                    .contains(&&*letters(first.len() + 1));
            let unnamed =
                names.iter().fold(lower.clone(), |rest, (name, _)| rest.replace(name, ""));
            match word(&lower) {
                _ if is_an_article => Some((Some(Token::Break), first.len())),
                None if unnamed.len() > 3 => {
                    return Err(format!("the word \"{first}\" is not understood here"));
                }
                token => token.map(|token| (Some(token), first.len())),
            }
        }
    })
}
