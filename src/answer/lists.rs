//! Answers that are lists of numbers, or that may be "none".

use super::numbers::in_words;
use super::respelling::{factors, with_factors_exchanged};
use super::{Fault, Form, Working};
use crate::answer::AnswerKind;
use crate::text::phrase::{counted, joined, quoted, series};
use crate::text::{Number, Unreadable, read_list};

/// Of one item, in a product. A text with products is no longer than this either.
const MOST_COPIES: usize = 1000;
const EMPTY: &[&str] = &["empty", "empty set", "empty list", "nothing", "∅"];
#[rustfmt::skip]
const ABSENT: &[&str] = &[
    "none", "none of them", "no", "null", "nil", "false", "∞", "inf", "infinity", "impossible",
    "not possible", "no solution", "no subset", "no such subset", "absent", "missing", "not found",
    "not present", "not there", "not in the list",
];

fn is_among(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

pub(super) fn means_nothing(text: &str) -> bool {
    is_among(text, EMPTY) || is_among(text, ABSENT)
}

/// `text` with commas for the other ways to join items. The readers of input files pass over
/// headings and comments, so text that could hold one is refused here.
pub(super) fn only_numbers(text: &str) -> Result<String, Unreadable> {
    let text = [" and ", "->", "→"]
        .iter()
        .fold(text.into(), |text: String, joint| text.replace(joint, ", "));
    let is_stray = |word: &&str| {
        word.contains(|c: char| c.is_alphabetic() || c == '#') && word.parse::<Number>().is_err()
    };
    let stray = text.split(|c: char| c.is_whitespace() || ",;()[]{}".contains(c)).find(is_stray);
    match stray {
        Some(word) => Err(Unreadable(format!("{} is not a number", quoted(word)))),
        None if text.contains(|c: char| c.is_ascii_digit() || "([{".contains(c)) => Ok(text),
        None => Err(Unreadable(format!("{} is not an answer", quoted(&text)))),
    }
}

pub(super) fn read_items(text: &str) -> Result<Vec<Number>, Unreadable> {
    if means_nothing(text) { Ok(Vec::new()) } else { read_list(&only_numbers(text)?) }
}

fn write_items(items: &[Number]) -> String {
    if items.is_empty() { "[]".into() } else { joined(items.iter().map(Number::plain), " ") }
}

/// Numbers whose order matters.
#[derive(Clone, PartialEq)]
pub(crate) struct Sequence(pub Vec<Number>);

impl Form for Sequence {
    const KIND: AnswerKind = AnswerKind::List;

    fn describe(&self) -> String {
        "a list in order, such as 3 1 2".into()
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let rising = Self(read_items(&typed.replace('<', ","))?);
        match typed.contains('<')
            && (!rising.0.is_sorted_by(|a, b| a < b)
                || typed.matches('<').count() + 1 != rising.0.len())
        {
            true => Err(Unreadable("the values do not rise as their < signs say".into())),
            false => Ok(rising),
        }
    }

    fn names(&self) -> &'static [&'static str] {
        &["list", "values"]
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        working.each(|item| item.exact()).map(|values| values == self.0)
    }

    fn part(&self) -> Option<Self> {
        Some(Self(vec![Number::default()]))
    }

    fn is_one_part(&self) -> bool {
        self.0.len() == 1
    }

    fn write(&self) -> String {
        write_items(&self.0)
    }

    fn fault(&self, given: &Self) -> Fault {
        let agreed = self.0.iter().zip(&given.0).take_while(|(a, b)| a == b).count();
        Fault::Other(match given.0.get(agreed) {
            _ if given.0.len() != self.0.len() => {
                let more = if given.0.len() < self.0.len() { "more" } else { "fewer" };
                format!("You gave {}; there should be {more}.", counted(given.0.len(), "number"))
            }
            Some(first) if agreed == 0 => format!("It does not start with {first}."),
            Some(next) => {
                format!("It is right as far as {}, but {next} is not next.", given.0[agreed - 1])
            }
            None => String::new(),
        })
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

    pub fn sum(&self) -> Number {
        self.0.iter().fold(Number::default(), |sum, item| &sum + item)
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
    const KIND: AnswerKind = AnswerKind::Set;

    fn describe(&self) -> String {
        "the numbers in any order, such as 3 1 2".into()
    }

    fn names(&self) -> &'static [&'static str] {
        &["set"]
    }

    /// A sum stands for its terms, and `two 5s` or `2x5` for 5 and 5.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let copies = |group: &str| {
            if let Some([times, item]) = factors(group) {
                let times = times.parse().ok().filter(|&times| times <= MOST_COPIES)?;
                return Some(vec![item.parse().ok()?; times]);
            }
            let (times, item) = group.trim().split_once(' ')?;
            let times = in_words(times).filter(|_| times.starts_with(char::is_alphabetic))?;
            Some(vec![item.trim_end_matches("'s").trim_end_matches('s').parse().ok()?; times])
        };
        // Items may be numbered, as in `#0, #2`.
        let is_numbered = typed.starts_with('#') && !typed.contains("# ");
        let typed = typed.replace('#', if is_numbered { "" } else { "#" });
        let typed = typed.replace('+', ", ").replace(" and ", ", ");
        if typed.split(',').all(|group| copies(group).is_none()) || typed.len() > MOST_COPIES {
            return read_items(&typed).map(Self::new);
        }
        let items = |group: &str| copies(group).map_or_else(|| read_items(group.trim()), Ok);
        let groups = typed.split(',').map(items).collect::<Result<Vec<_>, _>>()?;
        Ok(Self::new(groups.concat()))
    }

    fn by_another_convention(&self, text: &str) -> Option<String> {
        with_factors_exchanged(text)
    }

    /// A single number is their sum, as in `4 + 5 = 9`.
    fn is_result_of(&self, working: Working) -> Option<bool> {
        working
            .text
            .parse()
            .ok()
            .filter(|_| self.0.len() > 1)
            .map(|total: Number| total == self.sum())
    }

    fn write(&self) -> String {
        write_items(&self.0)
    }

    fn fault(&self, given: &Self) -> Fault {
        let mut strays: Vec<_> = given.0.iter().filter(|item| !self.0.contains(item)).collect();
        strays.dedup();
        Fault::Other(match given.surplus_over(self) {
            _ if given.0.is_empty() => "The answer is not empty.".into(),
            _ if (2..=6).contains(&strays.len()) => {
                format!("{} do not belong.", series(strays, "and"))
            }
            Some(item) if self.0.contains(item) => format!("{item} is there too many times."),
            Some(item) => format!("{item} should not be in the answer."),
            None => format!(
                "Those belong, but {} missing.",
                match self.0.len() - given.0.len() {
                    1 => "one is".into(),
                    missing => format!("{missing} are"),
                }
            ),
        })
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
    const KIND: AnswerKind = F::KIND;
    const MAY_BE_NONE: bool = true;

    fn describe(&self) -> String {
        format!("{}, or none", F::sample().describe())
    }

    fn names(&self) -> &'static [&'static str] {
        F::sample().names()
    }

    /// "Empty" says that there is none, unless the answer is there and is empty.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        match means_nothing(typed) && !(is_among(typed, EMPTY) && self.write() == "[]") {
            true => Ok(Self(None)),
            false => F::sample().read(typed).map(|answer| Self(Some(answer))),
        }
    }

    fn by_another_convention(&self, text: &str) -> Option<String> {
        F::sample().by_another_convention(text)
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        let is_working = || F::sample().is_result_of(working).map(|_| false);
        self.0.as_ref().map_or_else(is_working, |own| own.is_result_of(working))
    }

    fn write(&self) -> String {
        self.0.as_ref().map_or("none".into(), F::write)
    }

    fn fault(&self, given: &Self) -> Fault {
        match (&self.0, &given.0) {
            (Some(right), Some(given)) => right.fault(given),
            (Some(_), None) => "A solution does exist.".into(),
            (None, _) => "That one does not work.".into(),
        }
    }
}
