//! The table of a design.

use super::{Traced, Worth};
use crate::algorithms::dp::{Cell, Strategy};
use crate::answer::Naming;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::{Heading, Table};
use crate::workbench::language::Value;

impl Traced {
    /// What a row or a column of a table of two indices stands for, if that is an item of a list. With
    /// the list's name.
    fn item(&self, argument: usize, index: usize) -> Option<(&str, Value)> {
        let (graph, layout) = (self.graph(), &self.0.layout);
        let function =
            graph.nodes.get(1)?.function.filter(|_| layout.is_indexed && !layout.is_flat)?;
        graph.item_at(&graph.design.function(function).parameters[argument], index)
    }
}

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
        let item = self.item(0, row).map(|(list, item)| match item.to_text() {
            Some(letter) => format!(" {letter}"),
            None => format!(" {list}={}", item.brief()),
        });
        self.0.layout.rows[row].clone() + &item.unwrap_or_default()
    }

    fn column_heading(&self, column: usize) -> String {
        self.0.layout.columns[column].clone()
    }

    fn column_label(&self, column: usize) -> Option<String> {
        let has_items = (0..2).any(|column| self.item(1, column).is_some());
        let text = |(_, item): (_, Value)| item.to_text().unwrap_or_else(|| item.brief());
        has_items.then(|| self.item(1, column).map(text).unwrap_or_default())
    }

    fn column_label_name(&self) -> &str {
        (0..2).find_map(|column| self.item(1, column)).map_or("", |(list, _)| list)
    }

    /// Where the rows of several functions or indices are stacked, the row above is another one's.
    fn has_arrows(&self) -> bool {
        self.0.layout.is_indexed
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
