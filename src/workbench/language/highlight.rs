//! The parts of a design by kind, for syntax colour. Any text will do, finished or not.

use super::error::Span;
use super::lexer::{self, Kind, RESERVED, Token};
use super::vocabulary::{self, Provided};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Highlight {
    Keyword,
    /// `max`, `len`, `sort` and the like.
    Builtin,
    Name,
    /// A number, `inf`, `true`, `false` or `none`.
    Constant,
    Text,
    Operator,
    Punctuation,
    Comment,
    Unknown,
}

/// The spans are in order and do not overlap. None crosses a line, and spaces are left out.
pub(crate) fn highlight(text: &str) -> Vec<(Span, Highlight)> {
    let tokens = lexer::tokens(text);
    let lines = tokens.split(|token| token.kind == Kind::Newline);
    lines.flat_map(|line| (0..line.len()).map(|at| (line[at].span, classify(line, at)))).collect()
}

fn classify(line: &[Token], at: usize) -> Highlight {
    match line[at].kind {
        Kind::Word => classify_word(line, at),
        Kind::Number | Kind::Superscript => Highlight::Constant,
        Kind::Text => Highlight::Text,
        Kind::Comment => Highlight::Comment,
        Kind::Unknown => Highlight::Unknown,
        Kind::Operator(_) | Kind::Relation(_) | Kind::Update(_) => Highlight::Operator,
        Kind::Equals | Kind::Arrow | Kind::Dots | Kind::Question | Kind::Union => {
            Highlight::Operator
        }
        _ => Highlight::Punctuation,
    }
}

fn classify_word(line: &[Token], at: usize) -> Highlight {
    let word = line[at].text;
    let declares = line[0].text == "input" && (at == 0 || matches!(word, "text" | "words"));
    let is_applied = line.get(at + 1).is_some_and(|next| matches!(next.kind, Kind::Open(_)));
    if declares || word == "answer" || RESERVED.contains(&word) {
        Highlight::Keyword
    } else if vocabulary::constant(word).is_some() {
        Highlight::Constant
    } else if is_applied && Provided::named(word).is_some() {
        Highlight::Builtin
    } else {
        Highlight::Name
    }
}
