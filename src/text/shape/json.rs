//! JSON objects. Numbers are kept as they were written, so that none is rounded.

use indexmap::{IndexMap, IndexSet};
use serde_json::value::RawValue;

use super::table::Table;
use super::{Data, Kind};
use crate::text::Unreadable;
use crate::text::phrase::quoted;

type Object<'a> = IndexMap<String, &'a RawValue>;

fn cell(value: &RawValue) -> String {
    let text = serde_json::from_str::<Option<String>>(value.get());
    text.map_or_else(|_| value.get().into(), |text| text.unwrap_or_default().trim().into())
}

fn of_objects(objects: &[Object]) -> Table {
    let keys = IndexSet::<&String>::from_iter(objects.iter().flat_map(Object::keys));
    let row = |object: &Object| {
        keys.iter().map(|&key| object.get(key).map_or(String::new(), |value| cell(value))).collect()
    };
    let rows = objects.iter().map(row).collect();
    Table { headings: keys.into_iter().cloned().collect(), rows, note: None }
}

/// A list of objects, or objects one after another, or an object of objects.
fn objects(text: &str) -> Option<Vec<Object<'_>>> {
    let stream = || serde_json::Deserializer::from_str(text).into_iter().collect();
    let named =
        || serde_json::from_str(text).map(|all: IndexMap<String, _>| all.into_values().collect());
    let objects: Vec<_> =
        serde_json::from_str(text).or_else(|_| named()).or_else(|_| stream()).ok()?;
    // Objects that share few keys are no table, and filling one out would take too much room.
    let keys = IndexSet::<&String>::from_iter(objects.iter().flat_map(Object::keys)).len();
    let cells = objects.iter().map(Object::len).sum::<usize>();
    (cells > 0 && keys * objects.len() <= 8 * cells).then_some(objects)
}

impl Data<'_> {
    /// From an object that holds several inputs, takes this one.
    pub(super) fn take_member(&mut self) {
        let Ok(object) = serde_json::from_str::<Object>(&self.text) else { return };
        let table =
            Table { headings: object.keys().cloned().collect(), rows: Vec::new(), note: None };
        let is_a_list = |at: &usize| object[*at].get().starts_with('[');
        let only_list = match Vec::from_iter((0..object.len()).filter(is_a_list))[..] {
            [at] if self.kind != Kind::Single => Some(at),
            _ => None,
        };
        let Some(at) = table.column(self.name).or(only_list) else { return };
        let others = if object.len() > 1 { ", and the rest is left out" } else { "" };
        self.notes.push(format!("it is taken from under {}{others}", quoted(&table.headings[at])));
        self.text = cell(object[at]).into();
    }

    /// Takes its columns from JSON objects, and says whether it is made of those.
    pub(super) fn take_objects(&mut self) -> Result<bool, Unreadable> {
        let table = match objects(&self.text).as_deref() {
            None => return Ok(false),
            Some([object]) if object.values().any(|value| value.get().starts_with('[')) => {
                let list = |(key, value): (&String, &&RawValue)| {
                    let items: Vec<&RawValue> = serde_json::from_str(value.get()).ok()?;
                    Some((key.clone(), items.into_iter().map(cell).collect()))
                };
                let lists = Table::of_columns(object.iter().filter_map(list).collect());
                Some(lists).filter(|table| table.has_columns_of(self.kind))
            }
            Some(objects) => Some(of_objects(objects)),
        };
        table.map_or(Ok(false), |table| self.take_columns(&table).map(|()| true))
    }
}
