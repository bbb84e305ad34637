//! The line that declares the inputs: `input A[1..n], text s[0..m-1], k`.

use super::Parser;
use crate::workbench::language::error::{Reading, refuse};
use crate::workbench::language::inputs::{End, Extent, Input, InputKind};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{Bracket, Operator};

/// It keeps every sum of an index and a length far inside an `i64`.
const MAX_BOUND: i64 = 1_000_000_000;

impl Parser<'_, '_> {
    pub(super) fn at_input_line(&self) -> bool {
        self.at_word(&["input", "inputs"]) && (self.is_name(1) || self.ahead(1).kind == Kind::Colon)
    }

    pub(super) fn input_line(&mut self) -> Reading<()> {
        if self.at_input_line() {
            self.advance();
            self.eat(Kind::Colon);
        }
        loop {
            let input = self.input()?;
            self.document.inputs.push(input);
            if self.at_line_end() {
                return self.end_line();
            }
            let has_comma = self.eat(Kind::Comma) || self.eat(Kind::Semicolon);
            if !self.eat_word(&["and"]) && !has_comma {
                return Err(self.unexpected("a comma, as in `input A[1..n], k`"));
            }
        }
    }

    fn input(&mut self) -> Reading<Input> {
        let start = self.peek().span;
        let stated = match self.is_name(1) {
            true if self.eat_word(&["text", "string"]) => Some(InputKind::Text),
            true if self.eat_word(&["words"]) => Some(InputKind::Words),
            _ => None,
        };
        let name = self.name("the name of an input, as in `input A[1..n], k`")?.text.to_string();
        let mut extents = Vec::new();
        while let Kind::Open(bracket @ (Bracket::Square | Bracket::Round)) = self.peek().kind {
            self.advance();
            extents.push(self.extent()?);
            while self.eat(Kind::Comma) {
                extents.push(self.extent()?);
            }
            self.expect(Kind::Close(bracket), "the closing bracket, as in `A[1..n]`")?;
        }
        let span = start.to(self.previous().span);
        let kind = match (stated, extents.len()) {
            (None, 0) => InputKind::Number,
            (None, 1) => InputKind::List,
            (None, 2) => InputKind::Grid,
            (Some(kind), 1) => kind,
            (Some(_), 0) => {
                let message = format!("Say where its indices start: `{}[1..n]`.", self.quote(span));
                return refuse(span, message);
            }
            _ => return refuse(span, "A grid has two indices, and a list or a text has one."),
        };
        Ok(Input { name, kind, extents, span })
    }

    fn extent(&mut self) -> Reading<Extent> {
        let first = self.peek().span;
        let Some(start) = self.bound().filter(|_| self.eat(Kind::Dots)) else {
            return refuse(first, "Give the first and last index: `A[1..n]` or `A[0..n-1]`.");
        };
        let last = self.peek().span;
        let end = if self.is_name(0) {
            let name = self.advance().text.to_string();
            let offset =
                if matches!(self.peek().kind, Kind::Operator(_)) { self.bound() } else { Some(0) };
            offset.map(|offset| End::Named { name, offset })
        } else {
            self.bound().map(End::Fixed)
        };
        match end.filter(|_| !self.is_name(0)) {
            Some(end) => Ok(Extent { start, end }),
            None => refuse(last, "Write the last index as `n`, `n-1`, `n+1` or a whole number."),
        }
    }

    /// A whole number, with or without a sign.
    fn bound(&mut self) -> Option<i64> {
        let sign = if self.eat(Kind::Operator(Operator::Subtract)) { -1 } else { 1 };
        self.eat(Kind::Operator(Operator::Add));
        let size: i64 = self.advance().text.parse().ok()?;
        (size <= MAX_BOUND).then_some(sign * size)
    }
}
