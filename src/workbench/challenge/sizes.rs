//! A bound in the names of a problem's inputs, such as `nW` or `n log n`.

use crate::formula::read_value;
use crate::text::Unreadable;
use crate::text::phrase::series;
use crate::workbench::language::{InputLine, Value};

/// The base of a logarithm is only a constant factor.
const LOGARITHMS: [&str; 9] =
    ["log", "lg", "ln", "log2", "log_2", "log₂", "log_{2}", "log10", "log_10"];
const LONGEST: usize = 200;

/// The numbers that a bound may name.
#[derive(Clone, Default)]
pub(in crate::workbench) struct Sizes(pub Vec<(String, f64)>);

impl Sizes {
    /// The lengths, the inputs that are numbers, and `sum`, which is that of the first list.
    pub fn of(line: &InputLine, values: &[Value]) -> Self {
        let number = |value: &Value| Some(value.to_number()?.to_f64());
        let names = line.inputs().iter().map(|input| &input.name).chain(line.lengths());
        let bound = line.bind(values).unwrap_or_default();
        let numbers =
            names.zip(&bound).filter_map(|(name, value)| Some((name.clone(), number(value)?)));
        let sum =
            values.iter().find_map(|list| list.items()?.iter().map(number).sum::<Option<f64>>());
        Self(numbers.chain(sum.map(|sum| ("sum".into(), sum))).collect())
    }

    /// The value of `bound`, which may be written inside O(…) or Θ(…).
    pub fn value_of(&self, bound: &str) -> Result<f64, Unreadable> {
        let (mut rest, mut formula) = (bound.trim(), String::new());
        if rest.is_empty() || rest.len() > LONGEST {
            return Err(Unreadable("type a short formula, such as n^2".into()));
        }
        let opened = |sign| rest.strip_prefix(sign).filter(|inside: &&str| inside.starts_with('('));
        rest = ["O", "Θ", "θ", "Theta", "theta"].into_iter().find_map(opened).unwrap_or(rest);
        while let Some(first) = rest.chars().next() {
            let named = self.0.iter().rev().filter(|(name, _)| rest.starts_with(name));
            let named = named.map(|(name, value)| (name.len(), format!("({value})")));
            let functions = LOGARITHMS.iter().map(|name| (*name, " lg")).chain([("sqrt", " sqrt")]);
            let functions = functions.filter(|(name, _)| rest.starts_with(name));
            let pieces = named.chain(functions.map(|(name, meaning)| (name.len(), meaning.into())));
            let (length, piece) = match pieces.max_by_key(|(length, _)| *length) {
                Some(found) => found,
                None if first.is_alphabetic() => {
                    let names = std::collections::BTreeSet::from_iter(
                        self.0.iter().map(|(name, _)| name).filter(|name| *name != "answer"),
                    );
                    return Err(Unreadable(format!("it can name only {}", series(names, "and"))));
                }
                None => (first.len_utf8(), first.into()),
            };
            (formula, rest) = (formula + &piece, &rest[length..]);
        }
        let value = read_value(&formula).ok().filter(|value| value.im == 0.0 && value.re > 0.0);
        value.map(|value| value.re).ok_or_else(|| {
            Unreadable("it must be a formula with a positive value, such as n^2 or n log n".into())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_may_stand_side_by_side() {
        let line = InputLine::parse("w[1..n], W").unwrap();
        let sizes = Sizes::of(&line, &[Value::list([1, 2, 3, 4]), 5.into()]);
        for (bound, value) in [
            ("nW", 20.0),
            ("O(n²W)", 80.0),
            ("n·sum", 40.0),
            ("Θ(n lg n)", 8.0),
            ("n^2 + W", 21.0),
            ("nlgn", 8.0),
            ("n log n", 8.0),
            ("O(log2(n))", 2.0),
            ("n log_2 n", 8.0),
        ] {
            assert!((sizes.value_of(bound).unwrap() - value).abs() < 1e-9, "{bound}");
        }
        assert_eq!(sizes.value_of("nk").unwrap_err().0, "it can name only W, n and sum");
        assert!(sizes.value_of("n - 4").is_err());
    }
}
