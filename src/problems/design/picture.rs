//! The table of a design.

use super::{Traced, Worth};
use crate::algorithms::dp::{Cell, Strategy};
use crate::answer::Naming;
use crate::language::Value;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::{Heading, Table};

impl Table for Traced {
    fn heading(&self) -> Heading<'_> {
        let [name, across, meaning] = &self.0.heading;
        let down = (!self.0.layout.is_flat).then_some("");
        Heading { name, meaning, indices: down.into_iter().chain([across.as_str()]).collect() }
    }

    fn reads_per_cell(&self) -> usize {
        let reads: usize = self.graph().nodes.iter().map(|node| node.reads().count()).sum();
        reads.div_ceil(self.0.layout.rows.len() * self.0.layout.columns.len())
    }

    fn row_heading(&self, row: usize) -> String {
        self.0.layout.rows[row].clone()
    }

    fn column_heading(&self, column: usize) -> String {
        self.0.layout.columns[column].clone()
    }

    fn show(worth: &Worth) -> String {
        worth.value.as_ref().map_or("!".into(), Value::brief)
    }

    fn mark(worth: &Worth) -> String {
        match worth.value {
            Some(Value::Bool(truth)) => if truth { "T" } else { "F" }.into(),
            _ => Self::show(worth),
        }
    }

    fn height(worth: &Worth) -> Option<Number> {
        worth.value.as_ref()?.to_number()
    }

    fn naming(&self, _: Strategy) -> Naming {
        Naming { table: self.heading().name.into(), is_cell: false }
    }

    fn name(&self, at: Cell, _: Strategy) -> String {
        self.graph().name(self.node(at))
    }
}
