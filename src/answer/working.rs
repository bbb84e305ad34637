//! The arithmetic that an answer may show on the way to its value.

use num_complex::Complex64;

use super::Vocabulary;
use super::vocabulary::cuts;
use crate::formula::{Formula, Real, Structure};
use crate::text::Number;

/// In bytes. It bounds the depth of calls and the time taken.
const LONGEST: usize = 400;

/// Text that may be arithmetic, such as `45 − 6 − 12`, `max(3, 4 + K[1][2])` or `10 + 9 + … + 4`.
#[derive(Clone, Copy)]
pub(crate) struct Working<'a> {
    pub text: &'a str,
    pub(super) vocabulary: &'a Vocabulary,
}

/// Cuts `text` at each `separator` that is outside all brackets.
pub(crate) fn split_outside_brackets(text: &str, separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0i32;
    let is_cut = |character: char| {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        depth == 0 && separator(character)
    };
    text.split(is_cut).map(str::trim).collect()
}

/// What is inside the bracket that `text` starts with, and what follows it.
pub(super) fn bracketed(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0;
    let (end, _) =
        text.strip_prefix(['(', '[', '{']).and(text.char_indices().find(|&(_, c)| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            depth == 0
        }))?;
    Some((&text[1..end], &text[end + 1..]))
}

/// `text` without a bracket that holds all of it.
pub(super) fn unbracketed(text: &str) -> &str {
    bracketed(text).filter(|(_, rest)| rest.is_empty()).map_or(text, |(inside, _)| inside.trim())
}

impl<'a> Working<'a> {
    fn with<'b>(self, text: &'b str) -> Working<'b>
    where
        'a: 'b,
    {
        Working { text, vocabulary: self.vocabulary }
    }

    /// Its value, if that is rational. One found in floating point must be a whole number.
    pub fn exact(self) -> Option<Number> {
        let formula = self.formula()?;
        formula.rational(&[]).or_else(|| {
            let Complex64 { re, im } = formula.approximate()?;
            let is_whole = re.abs() < 1e9 && (re - re.round()).abs() + im.abs() < 1e-9;
            is_whole.then(|| Number::from(re.round() as i64))
        })
    }

    pub fn approximate(self) -> Option<Complex64> {
        self.formula()?.approximate()
    }

    /// Its value as a polynomial, at `x`.
    pub fn at(self, x: &Number) -> Option<Number> {
        self.formula()?.rational(&[('x', Real::rational(x.ratio()))])
    }

    /// The value of each item of a list, where `a ± b` is two items.
    pub fn each<T>(self, value: impl Fn(Working) -> Option<T>) -> Option<Vec<T>> {
        let items = split_outside_brackets(unbracketed(self.text), |c| c == ',');
        let items = items.into_iter().flat_map(|item| match item.contains('±') {
            true => vec![item.replace('±', "+"), item.replace('±', "-")],
            false => vec![item.into()],
        });
        items.map(|item| value(self.with(&item))).collect()
    }

    /// With its value in the place of each name that the question knows.
    fn formula(self) -> Option<Formula> {
        let name_at = |text: &str, at: usize| {
            let (rest, is_letter) = (&text[at..], |c: char| c.is_alphabetic());
            let is_known = |&end: &usize| {
                rest[..end].ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c))
                    && self.vocabulary.value_of(&rest[..end]).is_some()
            };
            let starts_a_word = rest.starts_with(is_letter)
                && !text[..at].ends_with(|c: char| c.is_ascii_alphabetic());
            let word = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
            let ends = cuts(rest).skip(1).take(16).chain([word]);
            ends.take_while(|_| starts_a_word).filter(is_known).max()
        };
        let text = Some(self.text).filter(|text| text.len() <= LONGEST)?;
        let formula = Formula::read_calculation(text, &[], &name_at).ok()?;
        Some(formula.replacing(&|part| {
            let Structure::Name(name) = &part.shape else { return None };
            let value = self.vocabulary.value_of(name)?;
            Some(Formula::read_calculation(value, &[], &|_, _| None).ok()?.shape)
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exact(text: &str) -> Option<String> {
        let known = vec![("n".into(), "11".into()), ("K[1][2]".into(), "-3".into())];
        let vocabulary = &mut Vocabulary::default();
        vocabulary.known = known;
        Working { text, vocabulary }.exact().map(|number| number.plain())
    }

    #[test]
    fn working_has_its_value() {
        for (text, value) in [
            ("45 − 6 − 12", "27"),
            ("((7+14)//2) + (28 mod 15)", "23"),
            ("7x7", "49"),
            ("10+9+...+4", "49"),
            ("4 + … + 10", "49"),
            ("1 + 2 + 4 + … + 32", "63"),
            ("2(1+3+…+7)", "32"),
            ("2n - 1", "21"),
            ("n² + ⌈n/2⌉", "127"),
            ("max(0, 4 + K(1, 2), min(1, ∞) - 5)", "1"),
            ("6!/(3!3!) + C(4, 2) + gcd(12, 14)", "28"),
            ("⌈lg 11⌉ + 8^(lg 3)", "31"),
            ("2^70 + 1", "1180591620717411303425"),
        ] {
            assert_eq!(exact(text).as_deref(), Some(value), "{text}");
        }
    }

    #[test]
    fn what_is_not_arithmetic_has_none() {
        for text in [
            "10+8+...+3",
            "1+…",
            "27 squared",
            "m + 1",
            "K[1][3]",
            "1/0",
            "9^9^9^9",
            "3 4",
            "(1",
            "7 + 14 mod 5",
            "log 100",
        ] {
            assert_eq!(exact(text), None, "{text}");
        }
    }
}
