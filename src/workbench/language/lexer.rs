//! Cutting text into tokens. It never fails: what it does not know becomes [`Kind::Unknown`].

use winnow::ascii::digit1;
use winnow::combinator::{alt, opt, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, one_of, take_till, take_until, take_while};

use super::error::Span;
use super::syntax::{Bracket, Operator, Relation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Number,
    Text,
    Operator(Operator),
    /// Any relation but a single `=`.
    Relation(Relation),
    Equals,
    /// `←` or `:=`.
    Arrow,
    /// `+=` and the like.
    Update(Operator),
    Open(Bracket),
    Close(Bracket),
    Bar,
    Question,
    Union,
    Comma,
    Colon,
    Semicolon,
    Dot,
    Dots,
    /// The `_` of `x_{i-1}`.
    Subscript,
    /// `²` or `³`.
    Superscript,
    Backslash,
    Comment,
    Space,
    Newline,
    Unknown,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// As typed, except that a sign such as `∧` has the word that it stands for.
    pub text: &'a str,
    pub span: Span,
    /// The width of the space at the start of its line.
    pub indent: usize,
}

/// Words that can't be names.
pub(super) const RESERVED: &[&str] = &[
    "and",
    "break",
    "continue",
    "def",
    "elif",
    "else",
    "for",
    "if",
    "in",
    "mod",
    "not",
    "or",
    "otherwise",
    "return",
    "when",
    "while",
];

/// A spelling comes before any shorter one that it starts with.
const SIGNS: &[(&[&str], Kind)] = &[
    (&["//="], Kind::Update(Operator::Quotient)),
    (&["+="], Kind::Update(Operator::Add)),
    (&["-=", "−="], Kind::Update(Operator::Subtract)),
    (&["*="], Kind::Update(Operator::Multiply)),
    (&["%="], Kind::Update(Operator::Remainder)),
    (&["/="], Kind::Update(Operator::Divide)),
    (&["**", "^"], Kind::Operator(Operator::Power)),
    (&["//"], Kind::Operator(Operator::Quotient)),
    (&["+"], Kind::Operator(Operator::Add)),
    (&["-", "−", "–"], Kind::Operator(Operator::Subtract)),
    (&["*", "×", "·", "⋅", "∗"], Kind::Operator(Operator::Multiply)),
    (&["/", "÷"], Kind::Operator(Operator::Divide)),
    (&["%"], Kind::Operator(Operator::Remainder)),
    (&["=="], Kind::Relation(Relation::Equal)),
    (&["!=", "<>", "≠"], Kind::Relation(Relation::Unequal)),
    (&["<=", "≤", "⩽"], Kind::Relation(Relation::AtMost)),
    (&[">=", "≥", "⩾"], Kind::Relation(Relation::AtLeast)),
    (&["<<", ">>", "=>", "=<"], Kind::Unknown),
    (&["<"], Kind::Relation(Relation::Less)),
    (&[">"], Kind::Relation(Relation::Greater)),
    (&["∉"], Kind::Relation(Relation::NotIn)),
    (&["="], Kind::Equals),
    (&[":=", "←", "≔"], Kind::Arrow),
    (&["("], Kind::Open(Bracket::Round)),
    (&[")"], Kind::Close(Bracket::Round)),
    (&["["], Kind::Open(Bracket::Square)),
    (&["]"], Kind::Close(Bracket::Square)),
    (&["{"], Kind::Open(Bracket::Curly)),
    (&["}"], Kind::Close(Bracket::Curly)),
    (&["⌊"], Kind::Open(Bracket::Floor)),
    (&["⌋"], Kind::Close(Bracket::Floor)),
    (&["⌈"], Kind::Open(Bracket::Ceiling)),
    (&["⌉"], Kind::Close(Bracket::Ceiling)),
    (&["&&", "||", "∧", "∨", "¬", "!", "∈", "∞", "∀"], Kind::Word),
    (&["Σ", "∑", "∃", "std::max", "std::min", "std::abs"], Kind::Word),
    (&["Π"], Kind::Unknown),
    (&["?"], Kind::Question),
    (&["∪"], Kind::Union),
    (&["|"], Kind::Bar),
    (&[","], Kind::Comma),
    (&[":"], Kind::Colon),
    (&[";"], Kind::Semicolon),
    (&["...", "..", "…"], Kind::Dots),
    (&["."], Kind::Dot),
    (&["²", "³"], Kind::Superscript),
    (&["\\"], Kind::Backslash),
    (&["\n"], Kind::Newline),
];

fn spelled_out(text: &str) -> &str {
    match text {
        "&&" | "∧" => "and",
        "||" | "∨" => "or",
        "¬" | "!" => "not",
        "∈" => "in",
        "∞" => "inf",
        "∀" => "all",
        "²" => "2",
        "³" => "3",
        other => other.strip_prefix("std::").unwrap_or(other),
    }
}

/// Every token but the spaces.
pub(super) fn tokens(source: &str) -> Vec<Token<'_>> {
    let (mut rest, mut tokens) = (source, Vec::<Token>::new());
    let (mut indent, mut starts_line) = (0, true);
    loop {
        let start = source.len() - rest.len();
        // A division can't start a line or follow a `;`, so there `//` starts a comment.
        let follows_semicolon = tokens.last().is_some_and(|last| last.kind == Kind::Semicolon);
        let found = match (starts_line || follows_semicolon) && rest.starts_with("//") {
            true => comment.with_taken().parse_next(&mut rest),
            false => token.with_taken().parse_next(&mut rest),
        };
        let Ok((kind, text)) = found else { return tokens };
        if kind == Kind::Space {
            if starts_line {
                indent = text.chars().fold(0, widened);
            }
            continue;
        }
        let span = Span::new(start..start + text.len());
        tokens.push(Token { kind, text: spelled_out(text), span, indent });
        starts_line = kind == Kind::Newline;
        if starts_line {
            indent = 0;
        }
    }
}

fn widened(width: usize, space: char) -> usize {
    match space {
        '\t' => width / 4 * 4 + 4,
        '\u{feff}' => width,
        _ => width + 1,
    }
}

type Lexed<T> = Result<T, EmptyError>;

fn token(input: &mut &str) -> Lexed<Kind> {
    let is_space = |c: char| c != '\n' && c.is_whitespace() || c == '\u{feff}';
    alt((
        take_while(1.., is_space).value(Kind::Space),
        ('#', comment).value(Kind::Comment),
        closed_comment.value(Kind::Comment),
        number.value(Kind::Number),
        text.value(Kind::Text),
        sign,
        word.value(Kind::Word),
        any.value(Kind::Unknown),
    ))
    .parse_next(input)
}

fn comment(input: &mut &str) -> Lexed<Kind> {
    take_till(0.., '\n').value(Kind::Comment).parse_next(input)
}

/// `/* … */` on one line.
fn closed_comment(input: &mut &str) -> Lexed<()> {
    let inside = take_until(0.., "*/").verify(|inside: &str| !inside.contains('\n'));
    ("/*", inside, "*/").void().parse_next(input)
}

/// An exponent has no sign, because `2e-1` is 2·e − 1.
fn number(input: &mut &str) -> Lexed<()> {
    let groups = repeat::<_, _, (), _, _>(0.., ('_', digit1));
    (digit1, groups, opt(('.', digit1)), opt(('e', digit1))).void().parse_next(input)
}

fn text(input: &mut &str) -> Lexed<()> {
    let quoted = |open: char, close: char| (open, take_till(0.., [close, '\n']), close).void();
    alt((quoted('"', '"'), quoted('\'', '\''), quoted('“', '”'), quoted('‘', '’')))
        .parse_next(input)
}

fn sign(input: &mut &str) -> Lexed<Kind> {
    for &(spellings, kind) in SIGNS {
        if let Some(rest) = spellings.iter().find_map(|&spelling| input.strip_prefix(spelling)) {
            *input = rest;
            return Ok(kind);
        }
    }
    Err(EmptyError)
}

/// A name may end in primes, as `i'` does.
fn word(input: &mut &str) -> Lexed<()> {
    let starts = |c: char| c.is_alphabetic() || c == '_';
    let continues = |c: char| c.is_alphabetic() || c.is_ascii_digit() || c == '_';
    (one_of(starts), take_while(0.., continues), take_while(0.., ['\'', '′']))
        .void()
        .parse_next(input)
}
