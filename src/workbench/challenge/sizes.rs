//! The numbers that a bound may name, on one input.

use crate::formula::{self, Bound};
use crate::workbench::language::{InputLine, Value};

#[derive(Clone, Default)]
pub(in crate::workbench) struct Sizes(pub Vec<(String, f64)>);

impl Sizes {
    /// The lengths, the inputs that are numbers, and `sum`, which is that of the first list.
    pub fn of(line: &InputLine, values: &[Value]) -> Self {
        let number = |value: &Value| match value {
            Value::Int(whole) => Some(*whole as f64),
            other => Some(other.to_number()?.to_f64()),
        };
        let names = line.inputs().iter().map(|input| &input.name).chain(line.lengths());
        let bound = line.bind(values).unwrap_or_default();
        let numbers =
            names.zip(&bound).filter_map(|(name, value)| Some((name.clone(), number(value)?)));
        let sum =
            values.iter().find_map(|list| list.items()?.iter().map(number).sum::<Option<f64>>());
        Self(numbers.chain(sum.map(|sum| ("sum".into(), sum))).collect())
    }

    /// In alphabetical order.
    pub fn names(&self) -> Vec<String> {
        let mut names = std::collections::BTreeSet::new();
        names.extend(self.0.iter().map(|(name, _)| name).filter(|name| *name != "answer"));
        names.into_iter().cloned().collect()
    }

    pub fn read(&self, bound: &str) -> Result<Bound, formula::Error> {
        Bound::read_in(bound, &self.names())
    }

    pub fn get(&self, letter: &str) -> Option<f64> {
        self.0.iter().find(|(name, _)| name == letter).map(|&(_, size)| size)
    }

    /// A size below 2 counts as 2, since a bound says nothing of how fast it falls to zero.
    pub fn value_of(&self, bound: &Bound) -> Option<f64> {
        bound.at(&|letter| Some(self.get(letter)?.abs().max(2.0)))
    }
}
