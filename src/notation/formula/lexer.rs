//! Cutting a formula into tokens.

use super::{Function, Mistake};
use crate::notation::ascii::{lowered, raised};
use crate::notation::number::plain_sign;
use crate::notation::{Number, Unreadable};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(Number),
    Letter(char),
    Function(Function),
    /// LaTeX's `\frac`.
    Fraction,
    /// An operator or a bracket, in its one standard form.
    Sign(char),
}

/// The names, longest first where one starts another. `None` is one to pass over.
fn words() -> Vec<(&'static str, Option<Token>)> {
    let function = |function| Some(Token::Function(function));
    let mut words = vec![
        ("log", function(Function::Log(None))),
        ("lg", function(Function::Log(Some(2i64.into())))),
        ("ln", function(Function::NaturalLog)),
        ("sqrt", function(Function::Root)),
        ("floor", function(Function::Floor)),
        ("ceiling", function(Function::Ceiling)),
        ("ceil", function(Function::Ceiling)),
        ("frac", Some(Token::Fraction)),
        ("theta", Some(Token::Letter('Θ'))),
        ("omega", Some(Token::Letter('Ω'))),
        ("phi", Some(Token::Letter('φ'))),
        ("pi", Some(Token::Letter('π'))),
        ("left", None),
        ("right", None),
    ];
    let signs = [
        ("lfloor", '⌊'),
        ("rfloor", '⌋'),
        ("lceil", '⌈'),
        ("rceil", '⌉'),
        ("cdot", '*'),
        ("times", '*'),
    ];
    words.extend(signs.map(|(word, sign)| (word, Some(Token::Sign(sign)))));
    words.extend(
        ["sin", "cos", "tan", "exp", "max", "min", "sum"]
            .map(|name| (name, function(Function::Other(name)))),
    );
    words
}

fn sign(character: char) -> Option<char> {
    Some(match plain_sign(character) {
        '·' | '×' | '⋅' | '∗' | '∙' => '*',
        '÷' | '⁄' => '/',
        '[' | '{' => '(',
        ']' | '}' => ')',
        sign @ ('+' | '-' | '*' | '/' | '^' | '_' | '!' | '(' | ')' | '⌊' | '⌋' | '⌈' | '⌉') => {
            sign
        }
        _ => return None,
    })
}

pub(super) fn tokens(text: &str) -> Result<Vec<(usize, Token)>, Mistake> {
    let (characters, words): (Vec<char>, _) = (text.chars().collect(), words());
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(&character) = characters.get(at) {
        let rest = &characters[at..];
        let script = |level: fn(char) -> Option<char>| {
            rest.iter().map_while(|&c| level(c)).collect::<String>()
        };
        let spells = |word: &str| {
            word.len() <= rest.len()
                && word.chars().zip(rest).all(|(a, b)| a.eq_ignore_ascii_case(b))
        };
        let (found, length) = if character.is_ascii_digit() || character == '.' {
            let digits = number_text(rest);
            (
                vec![Token::Number(
                    digits.parse().map_err(|cause: Unreadable| Mistake::new(at, cause.0))?,
                )],
                digits.len(),
            )
        } else if let Some((operator, run)) = [('^', script(raised)), ('_', script(lowered))]
            .into_iter()
            .find(|(_, run)| !run.is_empty())
        {
            let inner = self::tokens(&format!("{operator}({run})"))
                .map_err(|mistake| Mistake { at, ..mistake })?;
            (inner.into_iter().map(|(_, token)| token).collect(), run.len())
        } else if let Some((word, token)) = words.iter().find(|(word, _)| spells(word)) {
            (token.iter().cloned().collect(), word.len())
        } else if spells("**") {
            (vec![Token::Sign('^')], 2)
        } else {
            let token = match (character, sign(character)) {
                (_, Some(sign)) => Some(Token::Sign(sign)),
                ('√', _) => Some(Token::Function(Function::Root)),
                ('θ' | 'ϴ', _) => Some(Token::Letter('Θ')),
                ('½', _) => "0.5".parse().ok().map(Token::Number),
                (letter, _) if letter.is_alphabetic() => Some(Token::Letter(letter)),
                (blank, _) if blank.is_whitespace() || matches!(blank, '\\' | '$') => None,
                (other, _) => {
                    return Err(Mistake::new(at, format!("\"{other}\" has no meaning here")));
                }
            };
            (token.into_iter().collect(), 1)
        };
        tokens.extend(found.into_iter().map(|token| (at, token)));
        at += length;
    }
    Ok(tokens)
}

/// The digits at the start, with an exponent only if it has digits: `2e3` has one, and `2e^n` not.
fn number_text(characters: &[char]) -> String {
    let digits = |from: usize| {
        characters.iter().skip(from).take_while(|c| c.is_ascii_digit() || **c == '.').count()
    };
    let mantissa = digits(0);
    let marker = match characters[mantissa..] {
        ['e' | 'E', '+' | '-', digit, ..] if digit.is_ascii_digit() => 2,
        ['e' | 'E', digit, ..] if digit.is_ascii_digit() => 1,
        _ => return characters[..mantissa].iter().collect(),
    };
    characters[..mantissa + marker + digits(mantissa + marker)].iter().collect()
}
