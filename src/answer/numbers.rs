//! Answers that are one number: an exact one, or a measurement.

use super::{Fault, Form, TOLERANCE, Working};
use crate::answer::AnswerKind;
use crate::formula::read_value;
use crate::text::phrase::{ordinal, rounded};
use crate::text::{Number, Unreadable};

#[rustfmt::skip]
const CARDINALS: [&str; 21] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
    "twenty",
];
const ORDINALS: [&str; 9] =
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];

/// The value of `three`, `third` or `3rd`.
pub(super) fn in_words(text: &str) -> Option<usize> {
    let find = |words: &[&str]| words.iter().position(|word| word.eq_ignore_ascii_case(text));
    let digits = text.trim_end_matches(char::is_alphabetic).parse().ok();
    let with_suffix = digits.filter(|&rank| ordinal(rank) == text);
    find(&CARDINALS).or(find(&ORDINALS).map(|at| at + 1)).or(with_suffix)
}

impl Form for Number {
    const KIND: AnswerKind = AnswerKind::Number;

    fn describe(&self) -> String {
        "a number, such as 42".into()
    }

    fn read(&self, text: &str) -> Result<Self, Unreadable> {
        let text = super::working::unbracketed(text);
        in_words(text).map_or_else(|| Number::read_count(text), |whole| Ok(whole.into()))
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        working.exact().map(|value| value == *self).or(working.approximate().map(|_| false))
    }

    fn worked_out(working: Working) -> Option<Self> {
        working.exact()
    }

    fn write(&self) -> String {
        self.plain()
    }

    fn fault(&self, given: &Self) -> Fault {
        (if given < self { Fault::TooLow } else { Fault::TooHigh })(given.to_string())
    }
}

/// A number that is judged to within a tolerance.
#[derive(Clone, Copy)]
pub(crate) struct Measure(pub f64);

impl PartialEq for Measure {
    /// Below 1 the tolerance shrinks with the value, or all small values would be alike.
    fn eq(&self, other: &Self) -> bool {
        let size = self.0.abs().max(other.0.abs());
        (self.0 - other.0).abs() <= (TOLERANCE * size.min(1.0)).max(size * 1e-12)
    }
}

impl Form for Measure {
    const KIND: AnswerKind = AnswerKind::Measure;
    const IS_APPROXIMATE: bool = true;

    fn describe(&self) -> String {
        let accuracy = if self.0.abs() < 1.0 { "1%" } else { "0.01" };
        format!("a number to within {accuracy}, such as 9.85 or sqrt(97)")
    }

    fn read(&self, text: &str) -> Result<Self, Unreadable> {
        match read_value(text)? {
            value if value.im == 0.0 => Ok(Self(value.re)),
            _ => Err(Unreadable("it must be a real number".into())),
        }
    }

    /// A decimal may be this value with fewer places, as in `√17 ≈ 4.1`.
    fn is_result_of(&self, working: Working) -> Option<bool> {
        let value = working.approximate()?;
        let places = working.text.split_once('.').map(|(_, places)| places.len());
        let is_rounding =
            places.is_some_and(|places| format!("{:.places$}", self.0) == working.text);
        Some(value.im == 0.0 && (Self(value.re) == *self || is_rounding))
    }

    fn write(&self) -> String {
        if self.0.abs() < 1e12 {
            rounded(self.0).replace('−', "-")
        } else {
            format!("{:e}", self.0)
        }
    }

    fn fault(&self, given: &Self) -> Fault {
        match given.0 - self.0 {
            error if error.abs() < 0.05 * self.0.abs() => {
                "That is close, but not close enough. Give two decimal places, or the exact square root."
                    .into()
            }
            ..0.0 => Fault::TooLow(rounded(given.0)),
            _ => Fault::TooHigh(rounded(given.0)),
        }
    }
}
