//! The common kinds of answer.

use super::{Expect, Form, Key, Slip, Verdict};
use crate::notation::formula::read_value;
use crate::notation::phrase::{counted, joined, quoted, series};
use crate::notation::{Number, Unreadable, read_list};

/// What follows the last `=`, so that `k = 3` reads as `3`.
pub(super) fn value_part(typed: &str) -> &str {
    typed.rsplit(['=', '≥']).next().unwrap_or(typed).trim()
}

/// The `4` of `4th`.
fn ordinal_part(typed: &str) -> &str {
    let digits = ["st", "nd", "rd", "th"].into_iter().find_map(|suffix| typed.strip_suffix(suffix));
    digits.filter(|digits| digits.parse::<u64>().is_ok()).unwrap_or(typed)
}

/// The value of a sum such as `8·36 + 2^3`, if it is a whole number that a double holds exactly.
fn worked_out(typed: &str) -> Option<Number> {
    let has_operator = typed.contains(['+', '-', '−', '*', '·', '×', '^', '²', '³']);
    let value = read_value(typed).ok().filter(|value| has_operator && value.im == 0.0)?.re;
    (value.abs() < 1e12 && (value - value.round()).abs() < 1e-9)
        .then(|| Number::from(value.round() as i64))
}

pub(super) fn means_nothing(typed: &str) -> bool {
    const WORDS: [&str; 16] = [
        "∞",
        "inf",
        "infinity",
        "empty",
        "none",
        "no",
        "null",
        "nothing",
        "false",
        "impossible",
        "absent",
        "not found",
        "nil",
        "no subset",
        "no solution",
        "missing",
    ];
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(typed))
}

impl Form for Number {
    const KIND: &'static str = "number";

    fn describe(&self) -> String {
        "a number, such as 42".into()
    }

    /// One word may stand before or after it, as in `rank 3` or `15 calls`.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let is_word = |word: &str| word.len() > 3 && word.chars().all(char::is_alphabetic);
        let scales =
            |word: &str| ["hundred", "thousand", "million", "minus", "negative"].contains(&word);
        let number = match value_part(typed).split_once(' ') {
            Some((word, number) | (number, word)) if is_word(word) && !scales(word) => number,
            _ => ordinal_part(value_part(typed)),
        };
        Number::read_count(number).map_err(|cause| match worked_out(number) {
            Some(_) => Unreadable(format!("{} is still to be worked out", quoted(number))),
            None => cause,
        })
    }

    fn write(&self) -> String {
        self.plain()
    }

    fn fault(&self, given: &Self) -> String {
        format!("{given} is too {}.", if given < self { "low" } else { "high" })
    }
}

/// The key for a count, where the arithmetic is not the point: `4·3 + 2` is as good as 14.
pub(crate) struct Tally(pub Expect<Number>);

impl Key for Tally {
    fn kind(&self) -> &'static str {
        self.0.kind()
    }

    fn form(&self) -> String {
        "a number, or a sum such as 4*3 + 2".into()
    }

    fn answer(&self) -> String {
        self.0.answer()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        match worked_out(value_part(typed)) {
            Some(number) => self.0.judge(&number.plain()),
            None => self.0.judge(typed),
        }
    }

    fn slips(&self) -> Vec<(Slip, String)> {
        self.0.slips()
    }
}

fn read_items(typed: &str) -> Result<Vec<Number>, Unreadable> {
    match value_part(typed) {
        typed if means_nothing(typed) => Ok(Vec::new()),
        typed => read_list(&typed.replace(" and ", " ")),
    }
}

fn write_items(items: &[Number]) -> String {
    if items.is_empty() { "[]".into() } else { joined(items.iter().map(Number::plain), " ") }
}

/// Numbers whose order matters.
#[derive(Clone, PartialEq)]
pub(crate) struct Sequence(pub Vec<Number>);

impl Form for Sequence {
    const KIND: &'static str = "list";

    fn describe(&self) -> String {
        "a list in order, such as 3 1 2".into()
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        read_items(typed).map(Self)
    }

    fn write(&self) -> String {
        write_items(&self.0)
    }

    fn fault(&self, given: &Self) -> String {
        let agreed = self.0.iter().zip(&given.0).take_while(|(a, b)| a == b).count();
        match given.0.get(agreed) {
            _ if given.0.len() != self.0.len() => {
                let more = if given.0.len() < self.0.len() { "more" } else { "fewer" };
                format!("You gave {}; there should be {more}.", counted(given.0.len(), "number"))
            }
            Some(first) if agreed == 0 => format!("It does not start with {first}."),
            Some(next) => {
                format!("It is right as far as {}, but {next} is not next.", given.0[agreed - 1])
            }
            None => String::new(),
        }
    }
}

/// Numbers in any order, with repeats counted.
#[derive(Clone, PartialEq)]
pub(crate) struct Bag(Vec<Number>);

impl Bag {
    pub fn new(items: impl IntoIterator<Item = Number>) -> Self {
        let mut items: Vec<_> = items.into_iter().collect();
        items.sort();
        Self(items)
    }

    pub fn items(&self) -> &[Number] {
        &self.0
    }

    /// An item that is in this bag more often than in `other`.
    pub fn surplus_over(&self, other: &Self) -> Option<&Number> {
        let times = |bag: &Self, item| {
            bag.0.partition_point(|x| x <= item) - bag.0.partition_point(|x| x < item)
        };
        self.0.iter().find(|item| times(self, item) > times(other, item))
    }
}

impl Form for Bag {
    const KIND: &'static str = "set";

    fn describe(&self) -> String {
        "the numbers in any order, such as 3 1 2".into()
    }

    /// A sum such as `4 + 5 = 9` stands for its terms.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let sum = typed.split('=').find(|side| side.contains('+'));
        read_items(&sum.unwrap_or(typed).replace('+', " ")).map(Self::new)
    }

    fn write(&self) -> String {
        write_items(&self.0)
    }

    fn fault(&self, given: &Self) -> String {
        let mut strays: Vec<_> = given.0.iter().filter(|item| !self.0.contains(item)).collect();
        strays.dedup();
        match given.surplus_over(self) {
            _ if given.0.is_empty() => "There are some.".into(),
            _ if (2..=6).contains(&strays.len()) => {
                format!("{} do not belong.", series(strays, "and"))
            }
            Some(item) if self.0.contains(item) => format!("{item} is there too many times."),
            Some(item) => format!("{item} does not belong."),
            None => format!(
                "Those belong, but {} missing.",
                match self.0.len() - given.0.len() {
                    1 => "one is".into(),
                    missing => format!("{missing} are"),
                }
            ),
        }
    }
}

/// An answer that may be "none".
#[derive(Clone, PartialEq)]
pub(crate) struct Maybe<F>(pub Option<F>);

/// A form that can be read with no right answer in hand.
pub(crate) trait Standalone: Form {
    fn sample() -> Self;
}

impl Standalone for Number {
    fn sample() -> Self {
        0i64.into()
    }
}

impl Standalone for Bag {
    fn sample() -> Self {
        Self(Vec::new())
    }
}

impl<F: Standalone> Form for Maybe<F> {
    const KIND: &'static str = F::KIND;

    fn describe(&self) -> String {
        format!("{}, or none", F::sample().describe())
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        match means_nothing(value_part(typed)) {
            true => Ok(Self(None)),
            false => F::sample().read(typed).map(|answer| Self(Some(answer))),
        }
    }

    fn write(&self) -> String {
        self.0.as_ref().map_or("none".into(), F::write)
    }

    fn fault(&self, given: &Self) -> String {
        match (&self.0, &given.0) {
            (Some(right), Some(given)) => right.fault(given),
            (Some(_), None) => "There is one to be found.".into(),
            (None, _) => "That one does not work.".into(),
        }
    }
}

/// Some text, which may be in quotes.
#[derive(Clone, PartialEq)]
pub(crate) struct Letters(pub String);

impl Form for Letters {
    const KIND: &'static str = "text";

    fn describe(&self) -> String {
        "the characters, such as abc".into()
    }

    /// Outside quotes, spaces and commas only separate, unless the answer has some of its own.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let inside = |quote| typed.strip_prefix(quote)?.strip_suffix(quote);
        Ok(Self(match inside('"').or_else(|| inside('\'')) {
            Some(text) => text.into(),
            None if self.0.is_empty() && means_nothing(typed) => String::new(),
            None => {
                typed.chars().filter(|&c| !matches!(c, ' ' | ',') || self.0.contains(c)).collect()
            }
        }))
    }

    fn write(&self) -> String {
        let is_plain = !self.0.is_empty() && self.0.chars().all(char::is_alphanumeric);
        if is_plain { self.0.clone() } else { format!("\"{}\"", self.0) }
    }

    fn fault(&self, given: &Self) -> String {
        format!("It is not {}.", quoted(&given.0))
    }
}

/// One of a few words.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pick {
    words: &'static [&'static str],
    index: usize,
}

impl Pick {
    pub fn new(words: &'static [&'static str], index: usize) -> Self {
        Self { words, index }
    }

    pub fn yes_or_no(yes: bool) -> Self {
        Self::new(&["yes", "no"], usize::from(!yes))
    }

    pub fn true_or_false(truth: bool) -> Self {
        Self::new(&["true", "false"], usize::from(!truth))
    }
}

impl Form for Pick {
    const KIND: &'static str = "word";

    fn describe(&self) -> String {
        series(self.words, "or")
    }

    /// Takes the start of a word, a phrase that holds just one of them, and any way to say yes.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        const ALIKE: [[&str; 6]; 2] =
            [["yes", "true", "y", "t", "1", "✓"], ["no", "false", "n", "f", "0", "∙"]];
        let typed = value_part(typed).to_lowercase().replace(['.', '·', '•'], "∙");
        let negated = typed.split_whitespace().any(|part| part == "not");
        let means = |word: &str| {
            word.starts_with(&typed)
                || (!negated && typed.split([' ', ',']).any(|part| part == word))
                || ALIKE.iter().any(|alike| alike.contains(&word) && alike.contains(&&*typed))
        };
        let mut meant = (0..self.words.len()).filter(|&index| means(self.words[index]));
        match (meant.next(), meant.next()) {
            (Some(index), None) => Ok(Self { index, ..*self }),
            _ => Err(Unreadable(format!("{} is not one of the choices", quoted(&typed)))),
        }
    }

    fn write(&self) -> String {
        self.words[self.index].into()
    }

    fn fault(&self, given: &Self) -> String {
        format!("It is not \"{}\".", given.write())
    }
}

/// Cells of a table, in any order.
#[derive(Clone)]
pub(crate) struct Cells {
    /// Writes a cell's name from its indices.
    name: fn(&[usize]) -> String,
    indices: Vec<Vec<usize>>,
}

impl Cells {
    pub fn new(name: fn(&[usize]) -> String, cells: impl IntoIterator<Item = Vec<usize>>) -> Self {
        let mut indices: Vec<_> = cells.into_iter().collect();
        indices.sort();
        indices.dedup();
        Self { name, indices }
    }

    fn dimensions(&self) -> usize {
        self.indices.first().map_or(1, Vec::len)
    }

    fn name(&self, cell: &[usize]) -> String {
        (self.name)(cell)
    }
}

impl PartialEq for Cells {
    fn eq(&self, other: &Self) -> bool {
        self.indices == other.indices
    }
}

impl Form for Cells {
    const KIND: &'static str = "cells";

    fn describe(&self) -> String {
        let (cell, bare) = match self.dimensions() {
            1 => (vec![0], "0"),
            _ => (vec![0, 0], "0 0"),
        };
        format!(
            "the indices of each, as in {} or just {bare}, with commas between",
            self.name(&cell)
        )
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let unreadable = || Unreadable(format!("{} does not name whole cells", quoted(typed)));
        if typed.contains(['-', '−', '.']) {
            return Err(unreadable());
        }
        let digits = typed.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
        let numbers: Vec<usize> =
            digits.map(str::parse).collect::<Result<_, _>>().map_err(|_| unreadable())?;
        if numbers.is_empty() || !numbers.len().is_multiple_of(self.dimensions()) {
            return Err(unreadable());
        }
        Ok(Self::new(self.name, numbers.chunks(self.dimensions()).map(<[usize]>::to_vec)))
    }

    fn write(&self) -> String {
        joined(self.indices.iter().map(|cell| self.name(cell)), " ")
    }

    fn fault(&self, given: &Self) -> String {
        match given.indices.iter().find(|cell| !self.indices.contains(cell)) {
            Some(stray) if self.indices.len() == 1 => format!("It is not {}.", self.name(stray)),
            Some(stray) => format!("{} is not one of them.", self.name(stray)),
            None => "Right so far, but that is not all of them.".into(),
        }
    }
}
