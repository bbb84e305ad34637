//! The LaTeX commands that a pasted formula may have, beyond the names that plain text has too.

use super::lexer::Token;
use super::{Mistake, Relation};

const UNSEEN: [&str; 17] = [
    "displaystyle",
    "textstyle",
    "limits",
    "left",
    "right",
    "big",
    "Big",
    "bigg",
    "Bigg",
    "bigl",
    "bigr",
    "Bigl",
    "Bigr",
    "biggl",
    "biggr",
    "nonumber",
    "rm",
];
const FONTS: [&str; 12] = [
    "text",
    "textrm",
    "textit",
    "textbf",
    "textnormal",
    "mbox",
    "mathrm",
    "mathit",
    "mathbf",
    "mathsf",
    "mathcal",
    "operatorname",
];

/// What a command comes to.
#[derive(Default)]
pub(super) struct Command {
    pub tokens: Vec<Token>,
    pub length: usize,
    /// Later characters that belong to it, such as the brace that ends `\text{…}`.
    pub closing: Option<usize>,
}

/// The place of the brace that closes the one at `open`.
fn closing(text: &[char], open: usize) -> Option<usize> {
    let mut depth = 0;
    (open..text.len()).filter(|_| text.get(open) == Some(&'{')).find(|&at| {
        depth += i32::from(text[at] == '{') - i32::from(text[at] == '}');
        depth == 0
    })
}

/// `text` starts with a backslash. `None` if what follows it is for the caller, as in `\log`.
pub(super) fn command(text: &[char], at: usize) -> Result<Option<Command>, Mistake> {
    let name = String::from_iter(text[1..].iter().take_while(|c| c.is_ascii_alphabetic()));
    let end = 1 + name.len();
    let next = end + text[end..].iter().take_while(|c| **c == ' ').count();
    let plain = |token: Option<Token>, length| Command {
        tokens: Vec::from_iter(token),
        length,
        closing: None,
    };
    let relation = |relation| plain(Some(Token::Relation(relation)), end);
    let unclosed = || Mistake::new(at, format!("\\{name} needs something in braces after it"));
    Ok(Some(match (&*name, text.get(end)) {
        ("", Some('\\')) => plain(Some(Token::Break), 2),
        ("", Some(',' | ';' | ':' | '!' | '(' | ')' | '[' | ']')) => plain(None, 2),
        ("left" | "right", Some('.')) => plain(None, end + 1),
        ("", _) => plain(None, 1),
        ("quad" | "qquad", _) => plain(Some(Token::Gap), end),
        ("forall", _) => plain(Some(Token::Break), end),
        ("le" | "leq" | "leqslant", _) => relation(Relation::AtMost),
        ("ge" | "geq" | "geqslant", _) => relation(Relation::AtLeast),
        ("lt", _) => relation(Relation::Below),
        ("gt", _) => relation(Relation::Above),
        ("ne" | "neq", _) => relation(Relation::Unequal),
        ("in", _) => relation(Relation::Equal),
        ("alpha", _) => plain(Some(Token::Letter('α')), end),
        ("beta", _) => plain(Some(Token::Letter('β')), end),
        ("varphi", _) => plain(Some(Token::Letter('φ')), end),
        ("begin" | "end", _) => {
            let close = closing(text, next).ok_or_else(unclosed)?;
            let has_columns =
                name == "begin" && String::from_iter(&text[next..=close]) == "{array}";
            let last =
                if has_columns { closing(text, close + 1).ok_or_else(unclosed)? } else { close };
            plain(Some(Token::Break), last + 1)
        }
        ("frac" | "dfrac" | "tfrac" | "cfrac", _) => fraction(text, next),
        ("sqrt", Some('[')) => match text[end..] {
            [_, digit @ '2'..='9', ']', ..] => {
                plain(Some(Token::Root(digit as i64 - '0' as i64)), end + 3)
            }
            _ => return Err(Mistake::new(at, "write this root as a power, such as n^(1/12)")),
        },
        (name, _) if UNSEEN.contains(&name) => plain(None, end),
        (name, _) if FONTS.contains(&name) => match closing(text, next) {
            Some(close) => Command { tokens: Vec::new(), length: next + 1, closing: Some(close) },
            None => plain(None, end),
        },
        _ => return Ok(None),
    }))
}

/// Without braces, each part is one character: `\frac n2`, `\frac12`.
fn fraction(text: &[char], mut at: usize) -> Command {
    let mut tokens = vec![Token::Fraction];
    while tokens.len() < 3
        && let Some(&character) = text.get(at).filter(|c| c.is_alphanumeric() || **c == ' ')
    {
        let digit = character.to_digit(10).map(|digit| Token::Number(i64::from(digit).into()));
        tokens.extend(digit.or((character != ' ').then_some(Token::Letter(character))));
        at += 1;
    }
    Command { tokens, length: at, closing: None }
}
