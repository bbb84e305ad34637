//! The arithmetic that an answer may show on the way to its value.

use num_complex::Complex64;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::Vocabulary;
use super::vocabulary::cuts;
use crate::formula::{read_exact, read_value};
use crate::text::Number;

/// In bytes. It bounds the depth of calls and the time taken.
const LONGEST: usize = 400;
const MOST_TERMS: usize = 10_000;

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
        read_exact(&formula, None).or_else(|| {
            let Complex64 { re, im } = read_value(&formula).ok()?;
            let is_whole = re.abs() < 1e9 && (re - re.round()).abs() + im.abs() < 1e-9;
            is_whole.then(|| Number::from(re.round() as i64))
        })
    }

    pub fn approximate(self) -> Option<Complex64> {
        read_value(&self.formula()?).ok()
    }

    /// Its value as a polynomial, at `x`.
    pub fn at(self, x: &Number) -> Option<Number> {
        read_exact(&self.formula()?, Some(x))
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

    /// The same arithmetic with only numbers and operators, as a formula can have it.
    fn formula(self) -> Option<String> {
        if self.text.len() > LONGEST {
            return None;
        }
        let text = ["\\cdots", "\\ldots", "\\dots", "...", "⋯"]
            .iter()
            .fold(self.text.replace('°', "*π/180"), |text, dots| text.replace(dots, "…"));
        let terms = split_outside_brackets(&text, |c| c == '+');
        if let Some(gap) = terms.iter().position(|&term| term == "…") {
            return Some(self.series(&terms[..gap], &terms[gap + 1..])?.plain());
        }
        // These would bind more tightly than a sum beside them, so only a lone one is read.
        let has_one_term =
            |side: &str| split_outside_brackets(side, |c| "+-−".contains(c)).len() == 1;
        let around = |sign| {
            let (a, b) = text
                .split_once(sign)
                .filter(|&(a, b)| has_one_term(a) && b.trim().parse::<u64>().is_ok())?;
            Some((self.with(a).exact()?, b.trim().parse::<i64>().ok().filter(|&b| b > 0)?))
        };
        if let Some((a, b)) = around("//") {
            return Some(format!("⌊({})/{b}⌋", a.plain()));
        }
        if let Some((a, b)) = around(" mod ") {
            return Some(a.modulo(b)?.to_string());
        }
        let (mut formula, mut rest) = (String::new(), text.as_str());
        while !rest.is_empty() {
            let (piece, after) = self.first_piece(rest, &formula)?;
            formula += &piece;
            rest = after;
        }
        Some(formula)
    }

    /// The start of `text` as a piece of a formula, and what is left.
    fn first_piece<'t>(self, text: &'t str, before: &str) -> Option<(String, &'t str)> {
        let first = text.chars().next()?;
        if let Some((inside, rest)) = bracketed(text) {
            return Some((format!("({})", self.with(inside).formula()?), rest));
        }
        if first == '!' && text[1..].trim_start().starts_with(|c: char| c.is_ascii_digit()) {
            return Some(("!*".into(), &text[1..]));
        }
        if !first.is_alphabetic() {
            return Some((first.into(), &text[first.len_utf8()..]));
        }
        let ends = Vec::from_iter(cuts(text).skip(1).take(16));
        let known = |end: usize| {
            let value = self.vocabulary.value_of(&text[..end])?;
            text[..end]
                .ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c))
                .then(|| (format!("({value})"), &text[end..]))
        };
        if let Some(found) = ends.into_iter().rev().find_map(known) {
            return Some(found);
        }
        let end = text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len());
        let (word, rest) = text.split_at(end.max(first.len_utf8()));
        let is_times = matches!(word, "x" | "X" | "times")
            && before.trim_end().ends_with(|c: char| c.is_ascii_digit() || c == ')')
            && rest.trim_start().starts_with(|c: char| c.is_ascii_digit());
        Some(match (word, bracketed(rest.trim_start())) {
            _ if is_times => ("*".into(), rest),
            ("max" | "min" | "gcd" | "C", Some((inside, rest))) => {
                (format!("({})", self.with(inside).applied(word)?), rest)
            }
            _ => (
                self.vocabulary.value_of(word).map_or(word.into(), |value| format!("({value})")),
                rest,
            ),
        })
    }

    /// A function of the items of this list, as a formula.
    fn applied(self, function: &str) -> Option<String> {
        if let "max" | "min" = function {
            let sized = |item: Working| match item.text {
                "∞" | "inf" => Some((f64::INFINITY, item.text.into())),
                _ => {
                    Some((item.approximate().filter(|value| value.im == 0.0)?.re, item.formula()?))
                }
            };
            let mut items = self.each(sized)?;
            items.sort_by(|a, b| a.0.total_cmp(&b.0));
            return Some(if function == "max" { items.pop()? } else { items.swap_remove(0) }.1);
        }
        match (function, &self.each(|item| item.exact()?.to_usize())?[..]) {
            ("gcd", [a, b]) => Some(a.gcd(b).to_string()),
            ("C", &[n, k]) if k <= n => Some(format!("{n}!/({k}!*{}!)", n - k)),
            _ => None,
        }
    }

    /// The sum of an arithmetic or geometric series that has terms left out of its middle.
    fn series(self, before: &[&str], after: &[&str]) -> Option<Number> {
        let values = |terms: &[&str]| -> Option<Vec<Number>> {
            terms.iter().map(|term| self.with(term).exact()).collect()
        };
        let (before, after) = (values(before)?, values(after)?);
        let (first, last) = (before.first()?, after.last()?);
        let (difference, ratio) = match before.windows(2).chain(after.windows(2)).next() {
            Some([a, b]) => (b - a, (!a.is_zero()).then(|| b / a)),
            _ => (Number::from(if first < last { 1i64 } else { -1 }), None),
        };
        let sum = |(ratio, difference): (Number, Number)| {
            let next = |term: &Number| {
                (term != last && term.bits() < [256; 2]).then(|| &(term * &ratio) + &difference)
            };
            let all =
                Vec::from_iter(std::iter::successors(Some(first.clone()), next).take(MOST_TERMS));
            let fits = all.len() >= before.len() + after.len()
                && all.starts_with(&before)
                && all.ends_with(&after);
            fits.then(|| all.iter().fold(Number::zero(), |sum, term| &sum + term))
        };
        sum((Number::one(), difference)).or_else(|| sum((ratio?, Number::zero())))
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
        for text in
            ["10+8+...+3", "1+…", "27 squared", "m + 1", "K[1][3]", "1/0", "9^9^9^9", "3 4", "(1"]
        {
            assert_eq!(exact(text), None, "{text}");
        }
    }
}
