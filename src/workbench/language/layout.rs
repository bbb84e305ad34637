//! From the lexer's tokens to the parser's: brackets are matched, continued lines are joined, and
//! comments, blank lines and the braces around cases are left out.

use rustc_hash::FxHashSet;

use super::error::{Reading, Span, refuse};
use super::lexer::{self, Kind, Token};
use super::syntax::{Bracket, Operator};

/// The result ends with a `Newline`, unless it is empty, and then an `End`.
pub(super) fn tokens(source: &str) -> Reading<Vec<Token<'_>>> {
    let mut layout = Layout::default();
    for token in with_subscripts(lexer::tokens(source)) {
        layout.add(token)?;
    }
    if let Some(&(bracket, span)) = layout.open.last() {
        return refuse(span, format!("This bracket is never closed. Add `{}`.", bracket.closing()));
    }
    let mut tokens = layout.tokens;
    tokens.pop_if(|last| last.kind == Kind::Newline);
    let end = tokens.last().map_or(0, |last| last.span.bytes().end);
    let closing = |kind| Token { kind, text: "", span: Span::new(end..end), indent: 0 };
    if !tokens.is_empty() {
        tokens.push(closing(Kind::Newline));
    }
    tokens.push(closing(Kind::End));
    Ok(tokens)
}

#[derive(Default)]
struct Layout<'a> {
    tokens: Vec<Token<'a>>,
    open: Vec<(Bracket, Span)>,
    /// On paper the brace before a list of cases is often left open.
    is_in_cases: bool,
}

impl<'a> Layout<'a> {
    fn add(&mut self, token: Token<'a>) -> Reading<()> {
        match token.kind {
            Kind::Comment => {}
            Kind::Unknown => return refuse(token.span, advice_on_sign(token.text)),
            Kind::Newline => self.end_line(token),
            Kind::Open(Bracket::Curly) if self.starts_cases() => self.is_in_cases = true,
            Kind::Close(Bracket::Curly) if self.is_in_cases && self.open.is_empty() => {}
            Kind::Open(bracket) => {
                self.open.push((bracket, token.span));
                self.tokens.push(token);
            }
            Kind::Close(bracket) => self.close(bracket, token)?,
            Kind::Superscript => {
                let kinds = [Kind::Operator(Operator::Power), Kind::Number];
                self.tokens.extend(kinds.map(|kind| Token { kind, ..token }));
            }
            _ => {
                if joins(token) && token.kind != Kind::Operator(Operator::Subtract) {
                    self.tokens.pop_if(|last| last.kind == Kind::Newline);
                }
                self.tokens.push(token);
            }
        }
        Ok(())
    }

    fn end_line(&mut self, newline: Token<'a>) {
        if self.tokens.pop_if(|last| last.kind == Kind::Backslash).is_some() {
            return;
        }
        let is_complete =
            |last: &Token| !joins(*last) && !matches!(last.kind, Kind::Newline | Kind::Equals);
        if self.open.is_empty() && self.tokens.last().is_some_and(is_complete) {
            self.tokens.push(newline);
        }
    }

    fn starts_cases(&self) -> bool {
        self.open.is_empty()
            && match self.tokens[..] {
                [.., before, Token { kind: Kind::Equals | Kind::Arrow, .. }] => {
                    matches!(before.kind, Kind::Close(_) | Kind::Newline)
                }
                [.., last] => last.kind == Kind::Newline,
                [] => false,
            }
    }

    fn close(&mut self, bracket: Bracket, token: Token<'a>) -> Reading<()> {
        let found = token.text;
        match self.open.pop() {
            Some((open, _)) if open == bracket => self.tokens.push(token),
            Some((open, _)) => {
                let wanted = open.closing();
                let message = format!("The open bracket needs `{wanted}`, but this is `{found}`.");
                return refuse(token.span, message);
            }
            None => {
                let message = format!("This `{found}` closes nothing. Remove it, or open it.");
                return refuse(token.span, message);
            }
        }
        Ok(())
    }
}

/// Whether it needs a value on each side, so that a line can't end with it.
fn joins(token: Token) -> bool {
    matches!((token.kind, token.text), (Kind::Operator(_), _) | (Kind::Word, "and" | "or"))
}

/// Splits the `x_` of `x_{i-1}`. Where a name is used so, its `x_i` and `x_0` are split too.
fn with_subscripts(tokens: Vec<Token<'_>>) -> Vec<Token<'_>> {
    let is_opened = |at: usize| {
        let opens = |next: &Token| matches!(next.kind, Kind::Open(Bracket::Curly | Bracket::Round));
        tokens[at].kind == Kind::Word && tokens.get(at + 1).is_some_and(opens)
    };
    let bases: FxHashSet<&str> = (0..tokens.len())
        .filter(|&at| is_opened(at))
        .filter_map(|at| tokens[at].text.strip_suffix('_').filter(|base| !base.is_empty()))
        .collect();
    let mut split = Vec::with_capacity(tokens.len());
    for (at, &token) in tokens.iter().enumerate() {
        let parts = token.text.rsplit_once('_').filter(|_| token.kind == Kind::Word);
        let Some((base, index)) = parts.filter(|(base, _)| bases.contains(base)) else {
            split.push(token);
            continue;
        };
        let piece = |kind, offset: usize, text| {
            let start = token.span.bytes().start + offset;
            Token { kind, text, span: Span::new(start..start + str::len(text)), ..token }
        };
        let start = [piece(Kind::Word, 0, base), piece(Kind::Subscript, base.len(), "_")];
        let ending_in = |kind| start.into_iter().chain([piece(kind, base.len() + 1, index)]);
        match index.chars().count() {
            0 if is_opened(at) => split.extend(start),
            1.. if index.bytes().all(|c| c.is_ascii_digit()) => {
                split.extend(ending_in(Kind::Number))
            }
            1 => split.extend(ending_in(Kind::Word)),
            _ => split.push(token),
        }
    }
    split
}

fn advice_on_sign(sign: &str) -> String {
    let advice = match sign {
        "Π" | "∏" => "Write a product as an equation: `P(i) = A[i] * P(i-1)`.",
        "⋁" => "Write `any(F(k) for k in i..j)`.",
        "⋀" => "Write `all(F(k) for k in i..j)`.",
        "&" => "Write `and`. For the last bit of x, write `x mod 2`.",
        "<<" => "Write `x * 2^k`.",
        ">>" => "Write `x // 2^k`.",
        "=>" => "Write `>=` to compare, or `x if c` for a case.",
        "=<" => "Write `<=`.",
        "@" => {
            "A `def` is never remembered, and an equation always is. Write one line for each \
            `return`, such as `f(x) = 0 if x = 0` and then `f(x) = 1 + f(x-1) otherwise`."
        }
        "∅" => "Write `[]` for an empty list.",
        "√" => "Numbers are exact, so there are no roots. Compare squares instead.",
        "\"" | "'" | "“" | "‘" => return "This text has no closing quote on its line.".into(),
        _ => "Remove it, or put `#` before a comment.",
    };
    format!("`{}` is not part of the notation. {advice}", sign.replace(char::is_control, "?"))
}
