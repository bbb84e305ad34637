//! Cutting a formula into tokens.

use super::{Function, Mistake, Names, Operation, Relation, Word, calculation, latex, prose};
use crate::text::ascii::{lowered, raised};
use crate::text::plain_sign;
use crate::text::{Number, Unreadable};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(Number),
    Letter(char),
    Function(Function),
    /// LaTeX's `\frac`.
    Fraction,
    /// An operator or a bracket, in its one standard form.
    Sign(char),
    /// LaTeX's `\sqrt[3]`.
    Root(i64),
    /// Between the arguments of a call.
    Comma,
    // These are found only in a calculation.
    Name(String),
    Operation(Operation),
    /// `//`
    Quotient,
    Dots,
    // The rest are found only in a statement.
    Relation(Relation),
    Word(Word),
    /// What ends a clause: a comma, or a word such as "for".
    Break,
    /// What ends one unless an operator stands beside it: a new line, `&` or `\quad`.
    Gap,
}

#[derive(Clone, Copy)]
pub(super) enum Dialect<'a> {
    Formula,
    /// A formula with names, calls, `mod` and dots.
    Calculation(Names<'a>),
    /// Formulas with relations, words and punctuation between them.
    Statement,
}

pub(super) type Words = Vec<(&'static str, Option<Token>)>;

/// The names, longest first where one starts another. `None` is one to pass over.
pub(super) fn words() -> Words {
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

pub(super) fn tokens(text: &str, dialect: Dialect) -> Result<Vec<(usize, Token)>, Mistake> {
    let (characters, words): (Vec<char>, _) = (text.chars().collect(), words());
    let (mut tokens, mut at, mut passed_over) = (Vec::new(), 0, Vec::new());
    let is_statement = matches!(dialect, Dialect::Statement);
    while let Some(&character) = characters.get(at) {
        let rest = &characters[at..];
        let script = |level: fn(char) -> Option<char>| {
            rest.iter().map_while(|&c| level(c)).collect::<String>()
        };
        let spells = |word: &str| {
            word.len() <= rest.len()
                && word.chars().zip(rest).all(|(a, b)| a.eq_ignore_ascii_case(b))
        };
        let is_within_a_word = at > 0 && characters[at - 1].is_alphabetic();
        let (found, length) = if passed_over.contains(&at) {
            (Vec::new(), 1)
        } else if character == ',' && separates_arguments(&mut tokens, rest, dialect) {
            (vec![Token::Comma], 1)
        } else if let Dialect::Calculation(names) = dialect
            && let Some(found) = calculation::token(text, at, names, &tokens, &words)?
        {
            found
        } else if character == '\\' {
            let command = latex::command(rest, at)?;
            let name = String::from_iter(rest[1..].iter().take_while(|c| c.is_ascii_alphabetic()))
                .to_lowercase();
            if command.is_none()
                && !words.iter().any(|(word, _)| name.starts_with(word))
                && name.len() > 1
            {
                return Err(Mistake::new(at, format!("the command \\{name} is not known here")));
            }
            let command = command.unwrap_or(latex::Command { length: 1, ..Default::default() });
            passed_over.extend(command.closing.map(|closing| at + closing));
            (command.tokens, command.length)
        } else if is_statement
            && let Some((token, length)) = prose::token(rest, is_within_a_word, &words)
                .map_err(|cause| Mistake::new(at, cause))?
        {
            (Vec::from_iter(token), length)
        } else if character.is_ascii_digit() || character == '.' {
            let mut digits = number_text(rest);
            if is_statement || digits.ends_with("...") {
                digits.truncate(digits.trim_end_matches('.').len());
            }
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
            let inner = self::tokens(&format!("{operator}({run})"), Dialect::Formula)
                .map_err(|mistake| Mistake { at, ..mistake })?;
            (inner.into_iter().map(|(_, token)| token).collect(), run.len())
        } else if let Some((word, token)) = words.iter().find(|(word, _)| spells(word)) {
            (token.iter().cloned().collect(), word.len())
        } else if is_statement && spells("//") {
            (vec![Token::Sign('/')], 2)
        } else if spells("**") {
            (vec![Token::Sign('^')], 2)
        } else {
            let token = match (character, sign(character)) {
                (_, Some(sign)) => Some(Token::Sign(sign)),
                ('√', _) => Some(Token::Function(Function::Root)),
                ('θ' | 'ϴ', _) => Some(Token::Letter('Θ')),
                ('½', _) => "0.5".parse().ok().map(Token::Number),
                (letter, _) if letter.is_alphabetic() => Some(Token::Letter(letter)),
                (blank, _) if blank.is_whitespace() || blank == '$' => None,
                (other, _) => {
                    return Err(Mistake::new(at, format!("\"{other}\" has no meaning here")));
                }
            };
            (token.into_iter().collect(), 1)
        };
        let found = found.into_iter().filter(|token| is_statement || *token != Token::Gap);
        tokens.extend(found.map(|token| (at, token)));
        at += length;
    }
    Ok(tokens)
}

/// Whether the comma that `rest` starts with is within a call. If so, the call is marked as one.
fn separates_arguments(tokens: &mut [(usize, Token)], rest: &[char], dialect: Dialect) -> bool {
    let mut depth = 0;
    let open = tokens.iter().rposition(|(_, token)| {
        depth += i32::from(*token == Token::Sign(')')) - i32::from(*token == Token::Sign('('));
        depth < 0
    });
    let Some((_, called)) = open.and_then(|open| tokens[..open].last_mut()) else { return false };
    let operation = match called {
        // The comma of `log(1,024)` groups digits.
        Token::Function(Function::Log(None)) => {
            return rest[1..].iter().take_while(|c| c.is_ascii_digit()).count() != 3;
        }
        _ if !matches!(dialect, Dialect::Calculation(_)) => return false,
        Token::Operation(operation) => *operation,
        Token::Function(Function::Other("max")) => Operation::Max,
        Token::Function(Function::Other("min")) => Operation::Min,
        Token::Letter('C') => Operation::Choose,
        _ => return false,
    };
    *called = Token::Operation(operation);
    true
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
