//! The inputs that a design declares, and the values that are given for them.

use std::fmt;

use super::error::{Error, Reading, Span, refuse};
use super::parse;
use super::value::{SequenceKind, Value};
use crate::text::phrase::{counted, joined};
use crate::text::{InputError, Inputs, Number, read_rows};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InputKind {
    Number,
    List,
    Grid,
    Text,
    Words,
}

impl InputKind {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Number => "a number",
            Self::List => "a list of numbers",
            Self::Grid => "a grid",
            Self::Text => "a text",
            Self::Words => "a list of words",
        }
    }
}

/// The `1..n` of `A[1..n]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub start: i64,
    pub end: End,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Fixed(i64),
    /// `n-1` has the offset −1.
    Named {
        name: String,
        offset: i64,
    },
}

impl Extent {
    pub fn length_name(&self) -> Option<&str> {
        match &self.end {
            End::Named { name, .. } => Some(name),
            End::Fixed(_) => None,
        }
    }

    /// The number of items, less the value of the length name if there is one.
    pub fn excess(&self) -> i64 {
        let (End::Fixed(end) | End::Named { offset: end, .. }) = self.end;
        end - self.start + 1
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Input {
    pub name: String,
    pub kind: InputKind,
    /// None for a number, two for a grid, and otherwise one.
    pub extents: Vec<Extent>,
    pub(super) span: Span,
}

impl Input {
    /// Its own name, and those of its lengths.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        [self.name.as_str()].into_iter().chain(self.extents.iter().filter_map(Extent::length_name))
    }
}

/// The inputs of a design or of a challenge, in order. It is displayed without the word `input`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct InputLine {
    inputs: Vec<Input>,
    lengths: Vec<String>,
}

impl InputLine {
    /// Reads `input A[1..n], k`, with or without its first word.
    pub fn parse(line: &str) -> Result<Self, Error> {
        parse::input_line(line).and_then(Self::new).map_err(|refusal| refusal.located(line))
    }

    /// In `input n, A[1..n]` the number is only the list's length, and is not an input.
    pub(super) fn new(mut inputs: Vec<Input>) -> Reading<Self> {
        let mut lengths = Vec::<String>::new();
        for name in inputs.iter().flat_map(|input| input.names().skip(1)) {
            if !lengths.iter().any(|known| known == name) {
                lengths.push(name.into());
            }
        }
        inputs.retain(|input| input.kind != InputKind::Number || !lengths.contains(&input.name));
        for (position, Input { name, span, .. }) in inputs.iter().enumerate() {
            if lengths.contains(name) || inputs[..position].iter().any(|other| other.name == *name)
            {
                return refuse(*span, format!("`{name}` is used twice. Give each its own name."));
            }
        }
        Ok(Self { inputs, lengths })
    }

    pub fn inputs(&self) -> &[Input] {
        &self.inputs
    }

    /// Each length name once, in order of appearance.
    pub fn lengths(&self) -> &[String] {
        &self.lengths
    }

    /// Where the indices start in the lists that a design makes.
    pub fn origin(&self) -> i64 {
        self.extents().next().map_or(1, |(_, extent)| extent.start)
    }

    /// The same inputs, with every index moved by this much.
    pub fn shifted(&self, by: i64) -> Self {
        let mut line = self.clone();
        for Extent { start, end } in line.inputs.iter_mut().flat_map(|input| &mut input.extents) {
            let (End::Fixed(end) | End::Named { offset: end, .. }) = end;
            (*start, *end) = (*start + by, *end + by);
        }
        line
    }

    /// By how much the indices of `other` start later, if that is the same for all of them.
    pub fn shift_to(&self, other: &Self) -> Option<i64> {
        let mut shifts = self
            .extents()
            .zip(other.extents())
            .map(|((_, own), (_, other))| other.start - own.start);
        let first = shifts.next().unwrap_or(0);
        shifts.all(|shift| shift == first).then_some(first)
    }

    fn extents(&self) -> impl Iterator<Item = (&Input, &Extent)> {
        self.inputs.iter().flat_map(|input| input.extents.iter().map(move |extent| (input, extent)))
    }

    /// Checks that whatever suits the challenge's line suits this one too.
    pub(super) fn check_against(&self, challenge: &Self, has_fixed_starts: bool) -> Reading<()> {
        let wrong =
            |span, cause: String| refuse(span, format!("{cause}. Write `input {challenge}`."));
        if self.inputs.len() != challenge.inputs.len() {
            let span = self.inputs.iter().map(|input| input.span).reduce(Span::to);
            let (wanted, found) = (counted(challenge.inputs.len(), "input"), self.inputs.len());
            return wrong(
                span.unwrap_or_default(),
                format!("The challenge has {wanted}, not {found}"),
            );
        }
        for (own, given) in self.inputs.iter().zip(&challenge.inputs) {
            if own.kind != given.kind {
                let (name, wanted, found) = (&own.name, given.kind.noun(), own.kind.noun());
                return wrong(
                    own.span,
                    format!("In the place of `{name}` comes {wanted}, not {found}"),
                );
            }
        }
        let pairs: Vec<_> = self.extents().zip(challenge.extents()).collect();
        for &((input, own), (_, given)) in &pairs {
            if has_fixed_starts && own.start != given.start {
                return wrong(
                    input.span,
                    format!("Here the indices must start at {}", given.start),
                );
            }
            let is_like = |a: &Extent, b: &Extent| {
                b.length_name() == given.length_name()
                    && a.excess() - b.excess() == own.excess() - given.excess()
            };
            let fits = match own.length_name() {
                None => given.length_name().is_none() && own.excess() == given.excess(),
                name => {
                    pairs.iter().all(|((_, a), (_, b))| a.length_name() != name || is_like(a, b))
                }
            };
            if !fits {
                return wrong(input.span, format!("`{}` need not have this length", input.name));
            }
        }
        Ok(())
    }

    /// A value for each input, from what was typed. Other names are left for the caller.
    pub fn read(&self, typed: &Inputs) -> Result<Vec<Value>, InputError> {
        let mut typed = typed.clone();
        typed.restore_case(&Vec::from_iter(self.inputs.iter().flat_map(Input::names)));
        let read = |input: &Input| read_value(input.kind, &typed, &input.name);
        let values: Vec<_> = self.inputs.iter().map(read).collect::<Result<_, _>>()?;
        let bound = self.bind(&values)?;
        for (name, length) in self.lengths.iter().zip(&bound[values.len()..]) {
            if typed.has(name) && Value::from(&typed.number(name)?) != *length {
                let cause =
                    format!("it comes from a length, which makes it {length}; leave it out");
                return Err(InputError::about(name, cause));
            }
        }
        Ok(values)
    }

    /// Fresh copies of the `values`, with the declared indices, and after them the lengths.
    pub fn bind(&self, values: &[Value]) -> Result<Vec<Value>, InputError> {
        if values.len() != self.inputs.len() {
            let (wanted, found) = (counted(self.inputs.len(), "input"), values.len());
            return Err(InputError::new(format!("the design has {wanted}, but got {found}")));
        }
        let mut binder = Binder { origin: self.origin(), lengths: Vec::new() };
        let mut bound = Vec::with_capacity(values.len() + self.lengths.len());
        for (input, value) in self.inputs.iter().zip(values) {
            bound.push(
                binder.bind(input, value).map_err(|cause| InputError::about(&input.name, cause))?,
            );
        }
        bound.extend(binder.lengths.iter().map(|length| Value::Int(length.value)));
        Ok(bound)
    }
}

fn read_value(kind: InputKind, typed: &Inputs, key: &str) -> Result<Value, InputError> {
    let list = |numbers: &Vec<Number>| Value::list(numbers);
    Ok(match kind {
        InputKind::Number => Value::from(&typed.number(key)?),
        InputKind::List => list(&typed.list(key)?),
        InputKind::Grid => Value::list(typed.required(key, read_rows)?.iter().map(list)),
        InputKind::Text => Value::text(typed.words(key)?),
        InputKind::Words => {
            let text = typed.words(key)?;
            let words = serde_json::from_str::<Vec<String>>(text).unwrap_or_else(|_| {
                let words = text.split(|c: char| c.is_whitespace() || ",;[]".contains(c));
                let words = words.map(|word| word.trim_matches(['"', '\'']));
                words.filter(|word| !word.is_empty()).map(String::from).collect()
            });
            Value::list(words.iter().map(|word| Value::text(word)))
        }
    })
}

struct Length<'a> {
    name: &'a str,
    value: i64,
    set_by: &'a str,
}

struct Binder<'a> {
    origin: i64,
    /// In order of appearance.
    lengths: Vec<Length<'a>>,
}

impl<'a> Binder<'a> {
    fn bind(&mut self, input: &'a Input, value: &Value) -> Result<Value, String> {
        let Some(extent) = input.extents.first() else { return number(value) };
        let (bound, noun) = match input.kind {
            InputKind::Text => (text(value, extent.start)?, "letter"),
            InputKind::Words => {
                (list(value, extent.start, |word| text(word, self.origin))?, "word")
            }
            InputKind::Grid => {
                let row = |row: &Value| list(row, input.extents[1].start, number);
                (list(value, extent.start, row)?, "row")
            }
            InputKind::List | InputKind::Number => (list(value, extent.start, number)?, "item"),
        };
        self.measure(input, extent, length(&bound), noun)?;
        if let Some(columns) = input.extents.get(1) {
            self.measure(input, columns, width(&bound)?, "column")?;
        }
        Ok(bound)
    }

    fn measure(
        &mut self,
        input: &'a Input,
        extent: &'a Extent,
        count: usize,
        noun: &str,
    ) -> Result<(), String> {
        let value = count as i64 - extent.excess();
        let found = || format!("it has {}, but {extent} needs", counted(count, noun));
        let Some(name) = extent.length_name() else {
            return if value == 0 {
                Ok(())
            } else {
                Err(format!("{} {}", found(), extent.excess()))
            };
        };
        match self.lengths.iter().find(|length| length.name == name) {
            None => self.lengths.push(Length { name, value, set_by: &input.name }),
            Some(known) if known.value == value => {}
            Some(Length { value, set_by, .. }) => {
                let wanted = value + extent.excess();
                return Err(format!("{} {wanted}, since {set_by} makes {name} = {value}", found()));
            }
        }
        Ok(())
    }
}

fn length(value: &Value) -> usize {
    value.items().map_or(0, |items| items.len())
}

fn width(grid: &Value) -> Result<usize, String> {
    let widths: Vec<_> = grid.items().iter().flat_map(|rows| rows.iter().map(length)).collect();
    let first = widths.first().copied().unwrap_or(0);
    match widths.iter().position(|&width| width != first) {
        None => Ok(first),
        Some(row) => Err(format!(
            "row {} has {}, but row 1 has {first}; all rows must have one length",
            row + 1,
            counted(widths[row], "number"),
        )),
    }
}

fn number(value: &Value) -> Result<Value, String> {
    match value.is_number() {
        true => Ok(value.clone()),
        false => Err(format!("a number is needed, not {}", value.described())),
    }
}

fn text(value: &Value, start: i64) -> Result<Value, String> {
    match value.items().filter(|_| value.shape() == Some(SequenceKind::Text)) {
        Some(letters) => Ok(Value::sequence(SequenceKind::Text, start, letters.to_vec())),
        None => Err(format!("a text is needed, not {}", value.described())),
    }
}

fn list(
    value: &Value,
    start: i64,
    bind: impl Fn(&Value) -> Result<Value, String>,
) -> Result<Value, String> {
    match value.items().filter(|_| value.shape() != Some(SequenceKind::Text)) {
        Some(items) => Ok(Value::sequence(
            SequenceKind::List,
            start,
            items.iter().map(bind).collect::<Result<_, _>>()?,
        )),
        None => Err(format!("a list is needed, not {}", value.described())),
    }
}

impl fmt::Display for Extent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.end {
            End::Fixed(end) => write!(out, "[{}..{end}]", self.start),
            End::Named { name, offset: 0 } => write!(out, "[{}..{name}]", self.start),
            End::Named { name, offset } => write!(out, "[{}..{name}{offset:+}]", self.start),
        }
    }
}

impl fmt::Display for Input {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = match self.kind {
            InputKind::Text => "text ",
            InputKind::Words => "words ",
            _ => "",
        };
        write!(out, "{kind}{}{}", self.name, joined(&self.extents, ""))
    }
}

impl fmt::Display for InputLine {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&joined(&self.inputs, ", "))
    }
}
