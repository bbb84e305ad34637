//! What a table for a design would hold and read, found without keeping the table.
//!
//! A table has a cell for each subproblem that the memo meets, and reads a cell for each lookup.
//! So counting them takes no more room than the memo does.

use crate::trace::{Counter, Counts};
use crate::workbench::language::{Call, Design, Observer, Span, Value};

pub(crate) struct Tabulating<'a> {
    design: &'a Design,
    /// How many subproblems are being worked out.
    depth: usize,
    pub cells: usize,
    reads: usize,
    /// How often the answer itself reads a cell, and where it last did.
    answer_reads: (usize, Span),
    pub has_only_indices: bool,
}

pub(crate) fn is_an_index(value: &Value) -> bool {
    matches!(value, Value::Int(_) | Value::Bool(_))
}

impl<'a> Tabulating<'a> {
    pub fn new(design: &'a Design) -> Self {
        let answer_reads = (0, Span::default());
        Self { design, depth: 0, cells: 0, reads: 0, answer_reads, has_only_indices: true }
    }

    /// An answer that is more than one call has a cell of its own.
    pub fn counts(&self) -> Counts {
        let is_one_call = self.answer_reads == (1, self.design.answer_span());
        let mut counts = Counts::default();
        counts.add(Counter::Reads, self.reads - usize::from(is_one_call));
        counts.add(Counter::Cells, self.cells + usize::from(!is_one_call));
        counts
    }

    fn read(&mut self, call: &Call) {
        self.reads += 1;
        if self.depth == 0 {
            self.answer_reads = (self.answer_reads.0 + 1, call.site);
        }
    }
}

impl Observer for Tabulating<'_> {
    fn entered(&mut self, call: &Call, _steps: u64) {
        if self.design.function(call.function).is_remembered() {
            self.read(call);
            (self.depth, self.cells) = (self.depth + 1, self.cells + 1);
            self.has_only_indices &= call.arguments.iter().all(is_an_index);
        }
    }

    fn memo_hit(&mut self, call: &Call, _value: &Value) {
        self.read(call);
    }

    fn returned(&mut self, call: &Call, _value: &Value, _reads: &[Call], _steps: u64) {
        self.depth -= usize::from(self.design.function(call.function).is_remembered());
    }
}
