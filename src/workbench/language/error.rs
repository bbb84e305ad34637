//! Places in the text of a design, and the reasons for refusing one.

use std::ops::Range;

/// A part of a design's text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

/// A span as a person counts it: in characters, with lines and columns from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Place {
    pub line: usize,
    pub column: usize,
    /// At least 1. It stops at the end of the line.
    pub length: usize,
}

impl Span {
    pub fn new(bytes: Range<usize>) -> Self {
        Self { start: bytes.start as u32, end: bytes.end as u32 }
    }

    pub fn bytes(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The least span that covers both.
    pub(super) fn to(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn contains(self, inner: Self) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    pub(super) fn touches(self, next: Self) -> bool {
        self.end == next.start
    }

    pub fn of(self, source: &str) -> &str {
        source.get(self.bytes()).unwrap_or_default()
    }

    pub fn place(self, source: &str) -> Place {
        let before = source.get(..self.bytes().start).unwrap_or(source);
        Place {
            line: 1 + before.matches('\n').count(),
            column: 1 + before.chars().rev().take_while(|&c| c != '\n').count(),
            length: self.of(source).chars().take_while(|&c| c != '\n').count().max(1),
        }
    }
}

impl Place {
    /// Its line, with a mark under it, to follow a message. A very long line is left out.
    pub fn underlined(self, source: &str) -> String {
        let Self { line, column, length } = self;
        let text = source.lines().nth(line.saturating_sub(1)).filter(|text| text.len() < 400);
        let Some(text) = text.map(|text| text.replace('\t', " ")) else { return String::new() };
        let before = String::from_iter(text.chars().take(column.saturating_sub(1)));
        let indent = unicode_width::UnicodeWidthStr::width(&*before);
        format!("\n{line:>4} {text}\n     {}{}", " ".repeat(indent), "~".repeat(length))
    }
}

/// Why a design can't be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {}, column {}: {message}", place.line, place.column)]
pub(crate) struct Error {
    pub span: Span,
    pub place: Place,
    pub message: String,
}

/// An [`Error`] whose line and column are not yet worked out.
#[derive(Debug)]
pub(super) struct Refusal {
    span: Span,
    message: String,
}

pub(super) type Reading<T> = Result<T, Refusal>;

impl Refusal {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }

    pub fn located(self, source: &str) -> Error {
        Error { span: self.span, place: self.span.place(source), message: self.message }
    }
}

pub(super) fn refuse<T>(span: Span, message: impl Into<String>) -> Reading<T> {
    Err(Refusal::new(span, message))
}
