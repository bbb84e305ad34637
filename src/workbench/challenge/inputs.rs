//! The inputs of a design: as fields to fill in, as a person would type them, and at random.

use crate::catalog::Field;
use crate::dice::Dice;
use crate::text::phrase::joined;
use crate::text::{Inputs, Kind, read_list};
use crate::workbench::language::{
    Design, Extent, Input, InputKind, InputLine, Value, allowing, with_runner,
};

pub(crate) fn fields(line: &InputLine) -> Vec<Field> {
    let field = |input: &Input| {
        let field = match input.kind {
            InputKind::Text | InputKind::Words => Field::data(Kind::Text, "", input.kind.noun()),
            InputKind::Grid => Field::data(Kind::Matrix, "", "a grid, with ; between its rows"),
            InputKind::List => Field::data(Kind::List, "", input.kind.noun()),
            kind => Field::required("", kind.noun()),
        };
        Field { name: input.name.clone().into(), ..field }
    };
    line.inputs().iter().map(field).collect()
}

/// The opposite of [`InputLine::read`].
pub(crate) fn written(line: &InputLine, values: &[Value]) -> Inputs {
    fn text(value: &Value, gap: &str) -> String {
        let items = || Some(joined(value.items()?.iter().map(|item| text(item, " ")), gap));
        value.to_text().or_else(items).unwrap_or_else(|| value.plain())
    }
    let is_bare = |word: &Value| {
        word.to_text()
            .is_some_and(|word| !word.is_empty() && word.chars().all(char::is_alphanumeric))
    };
    let typed = |input: &Input, value: &Value| match (input.kind, value.items()) {
        (InputKind::Grid, _) => text(value, "; "),
        (InputKind::Words, Some(words)) if !words.iter().all(is_bare) => value.json().to_string(),
        _ => text(value, " "),
    };
    let pairs = line.inputs().iter().zip(values);
    pairs.fold(Inputs::default(), |inputs, (input, value)| {
        inputs.with(&input.name, typed(input, value))
    })
}

/// A value as a design would write it, or numbers with spaces between them.
pub(crate) fn read_value(typed: &str) -> Option<Value> {
    let inside = typed.trim().strip_prefix(['[', '(']).unwrap_or(typed);
    let spaced =
        inside.split_whitespace().count() > 1 && !inside.contains([',', '+', '*', '/', '[', '(']);
    if let Some(numbers) = read_list(typed).ok().filter(|_| spaced) {
        return Some(Value::list(&numbers));
    }
    let design = Design::parse(&format!("answer = ({})", typed.replace('\n', " "))).ok()?;
    with_runner(None, |runner| Ok(runner.start(&design, &[], allowing(10_000))?.answer().ok()))
        .ok()?
}

/// Numbers from 1 to `most` and a few letters, for a design that says nothing more of its inputs.
pub(crate) fn any_values(line: &InputLine, size: usize, most: i64, dice: &mut Dice) -> Vec<Value> {
    let length =
        |extent: &Extent| extent.length_name().map_or(0, |_| size as i64) + extent.excess();
    let mut digits = |count: i64| Vec::from_iter((0..count).map(|_| dice.within(1..=most)));
    let text = |digits: Vec<i64>| {
        Value::text(&String::from_iter(
            digits.iter().map(|&digit| ['a', 'b', 'c'][digit as usize % 3]),
        ))
    };
    let value = |input: &Input| match (input.kind, &input.extents[..]) {
        (InputKind::Text, [extent]) => text(digits(length(extent))),
        (InputKind::Words, [extent]) => Value::list((0..length(extent)).map(|_| text(digits(2)))),
        (_, [extent]) => Value::list(digits(length(extent))),
        (_, [rows, columns]) => {
            Value::list((0..length(rows)).map(|_| Value::list(digits(length(columns)))))
        }
        _ => Value::Int(size as i64),
    };
    line.inputs().iter().map(value).collect()
}

/// For a sentence: `p = [1, 5, 8], k = 2`.
pub(crate) fn shown(line: &InputLine, values: &[Value]) -> String {
    const LONGEST: usize = 200;
    let pair = |(input, value): (&Input, &Value)| {
        let text = value.to_string();
        let cut = text.char_indices().nth(LONGEST).map(|(cut, _)| format!("{}…", &text[..cut]));
        format!("{} = {}", input.name, cut.unwrap_or(text))
    };
    joined(line.inputs().iter().zip(values).map(pair), ", ")
}
