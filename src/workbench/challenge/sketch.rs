//! An input in a form that is easy to change: whole numbers, in rows.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::Contour;
use crate::dice::Dice;
use crate::workbench::language::{Input, InputKind, InputLine, Value};

/// A number is one row of one item, and a list or a text one row. A letter is its code.
pub(super) type Rows = Vec<Vec<i128>>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(in crate::workbench) struct Sketch(pub(super) Vec<Rows>);

pub(super) fn has_letters(input: &Input) -> bool {
    matches!(input.kind, InputKind::Text | InputKind::Words)
}

/// Changes all the items of an input as one list, row after row.
pub(super) fn as_one_list(rows: &mut Rows, change: &mut dyn FnMut(&mut [i128])) {
    let mut items = rows.concat();
    change(&mut items);
    rows.iter_mut().flatten().zip(items).for_each(|(old, new)| *old = new);
}

impl Sketch {
    /// `None` for an input with a fraction in it, or a very long number.
    pub fn of(line: &InputLine, values: &[Value]) -> Option<Self> {
        fn item(value: &Value) -> Option<i128> {
            match value {
                Value::Letter(letter) => Some(u32::from(*letter).into()),
                Value::Int(whole) => Some((*whole).into()),
                other => other
                    .to_bigint()?
                    .to_i128()
                    .filter(|whole| whole.unsigned_abs() <= Sketch::LARGEST as u128),
            }
        }
        fn row(value: &Value) -> Option<Vec<i128>> {
            value.items()?.iter().map(item).collect()
        }
        let rows = |(input, value): (&Input, &Value)| match input.kind {
            InputKind::Number => Some(vec![vec![item(value)?]]),
            InputKind::List | InputKind::Text => Some(vec![row(value)?]),
            InputKind::Grid | InputKind::Words => value.items()?.iter().map(row).collect(),
        };
        line.inputs().iter().zip(values).map(rows).collect::<Option<_>>().map(Self)
    }

    /// Thousands of such numbers can be added in an `i128`.
    pub(super) const LARGEST: i128 = 10i128.pow(33);

    pub fn values(&self, line: &InputLine) -> Vec<Value> {
        let number = |&whole: &i128| {
            i64::try_from(whole).map_or_else(|_| BigInt::from(whole).into(), Value::Int)
        };
        let letter =
            |&code: &i128| u32::try_from(code).ok().and_then(char::from_u32).unwrap_or('a');
        let list = |row: &Vec<i128>| Value::list(row.iter().map(number));
        let text = |row: &Vec<i128>| Value::text(&String::from_iter(row.iter().map(letter)));
        let value = |(input, rows): (&Input, &Rows)| match input.kind {
            InputKind::Number => number(&rows[0][0]),
            InputKind::List => list(&rows[0]),
            InputKind::Text => text(&rows[0]),
            InputKind::Grid => Value::list(rows.iter().map(list)),
            InputKind::Words => Value::list(rows.iter().map(text)),
        };
        line.inputs().iter().zip(&self.0).map(value).collect()
    }

    pub fn cells(&self) -> usize {
        self.0.iter().flatten().map(Vec::len).sum()
    }

    /// With each of its lists, texts and grids in this shape.
    pub fn shaped(mut self, contour: Contour, dice: &mut Dice) -> Self {
        for rows in &mut self.0 {
            as_one_list(rows, &mut |items| contour.apply(items, dice));
        }
        self
    }

    /// With every item of its lists, or of its texts, the same as their very first.
    pub(super) fn levelled(mut self, line: &InputLine) -> Self {
        let lists = line
            .inputs()
            .iter()
            .zip(&mut self.0)
            .filter(|(input, _)| input.kind != InputKind::Number);
        let mut firsts = [None; 2];
        for (input, rows) in lists {
            let first = &mut firsts[usize::from(has_letters(input))];
            rows.iter_mut().flatten().for_each(|item| *item = *first.get_or_insert(*item));
        }
        self
    }

    /// Changes the length called `name`, in every input that has it. `kept` is given the value of
    /// that length and an input's own count of items, and says which of them stand in the result.
    pub(super) fn relength(
        &mut self,
        line: &InputLine,
        name: &str,
        kept: &dyn Fn(usize, usize) -> Vec<usize>,
    ) {
        fn picked<T: Clone>(items: &mut Vec<T>, places: &[usize]) {
            *items = places.iter().filter_map(|&at| items.get(at).cloned()).collect();
        }
        for (input, rows) in line.inputs().iter().zip(&mut self.0) {
            for (axis, extent) in input.extents.iter().enumerate() {
                let is_of_rows =
                    axis == 0 && matches!(input.kind, InputKind::Grid | InputKind::Words);
                let count = if is_of_rows { rows.len() } else { rows.first().map_or(0, Vec::len) };
                if extent.length_name() == Some(name) && count > 0 {
                    let places = kept((count as i64 - extent.excess()).max(0) as usize, count);
                    match is_of_rows {
                        true => picked(rows, &places),
                        false => rows.iter_mut().for_each(|row| picked(row, &places)),
                    }
                }
            }
        }
    }

    /// Gives a number or a length this value. A list keeps its outline: items are left out evenly, or repeated.
    pub(super) fn resize(&mut self, line: &InputLine, name: &str, size: usize) {
        self.relength(line, name, &|length, count| {
            let wanted = (count + size).saturating_sub(length);
            (0..wanted).map(|at| at * count / wanted).collect()
        });
        for (input, rows) in line.inputs().iter().zip(&mut self.0) {
            if input.kind == InputKind::Number && input.name == name {
                rows[0][0] = size as i128;
            }
        }
    }

    /// Every input with these lengths, whose items are among `items` and whose numbers are among
    /// `numbers`, if there are at most `most`. Letters are counted from `first_letter`.
    pub(super) fn all(
        line: &InputLine,
        lengths: &[usize],
        [items, numbers]: [&[i128]; 2],
        first_letter: i128,
        most: usize,
    ) -> Vec<Self> {
        let length = |input: &Input, axis: usize| {
            let Some(extent) = input.extents.get(axis) else { return 1 };
            let named =
                line.lengths().iter().position(|name| Some(&**name) == extent.length_name());
            (named.map_or(0, |at| lengths[at]) as i64 + extent.excess()).clamp(0, 100) as usize
        };
        let blank = |input: &Input| match input.kind {
            InputKind::Grid => vec![vec![0; length(input, 1)]; length(input, 0)],
            InputKind::Words => (0..length(input, 0)).map(|at| vec![0; 1 + (at + 1) % 2]).collect(),
            _ => vec![vec![0; length(input, 0)]],
        };
        let blank = Self(line.inputs().iter().map(blank).collect());
        let options = |input: &Input| if input.kind == InputKind::Number { numbers } else { items };
        let mut count = 1usize;
        for (input, rows) in line.inputs().iter().zip(&blank.0) {
            rows.iter().flatten().for_each(|_| count = count.saturating_mul(options(input).len()));
        }
        let filled = |mut code: usize| {
            let mut sketch = blank.clone();
            for (input, rows) in line.inputs().iter().zip(&mut sketch.0) {
                for item in rows.iter_mut().flatten() {
                    let (options, at) = (options(input), code % options(input).len());
                    *item =
                        if has_letters(input) { first_letter + at as i128 } else { options[at] };
                    code /= options.len();
                }
            }
            sketch
        };
        (0..if count <= most { count } else { 0 }).map(filled).collect()
    }
}
