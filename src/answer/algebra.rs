//! Answers that are polynomials, matrices, complex numbers or residues.

use crate::answer::AnswerKind;
use std::borrow::Cow;

use num_complex::Complex64;
use num_traits::Zero;

use super::lists::{only_numbers, read_items};
use super::working::{split_outside_brackets, unbracketed};
use super::{Fault, Form, TOLERANCE, Working};
use crate::formula::read_value;
use crate::formula::{power_of_x, read_complex_list, read_polynomial, write_complex, written_out};
use crate::text::phrase::{counted, joined, ordinal, quoted};
use crate::text::{Number, Unreadable, read_rows};

/// `text` less each mention of this modulus. Any other stays, and so is refused.
fn without_modulus(text: &str, modulus: impl std::fmt::Display) -> Cow<'_, str> {
    let mut text = text.to_string();
    for word in ["modulo ", "mod ", "mod"] {
        let phrase = format!("{word}{modulus}");
        text = text.replace(&format!("({phrase})"), "");
        let is_whole = |&(at, _): &(usize, &str)| {
            !text[at + phrase.len()..].starts_with(char::is_alphanumeric)
        };
        let starts =
            Vec::from_iter(text.rmatch_indices(&phrase).filter(is_whole).map(|(at, _)| at));
        starts.into_iter().for_each(|at| text.replace_range(at..at + phrase.len(), ""));
    }
    text.trim().trim_end_matches(',').to_string().into()
}

/// Coefficients, lowest degree first. With a modulus, any that are congruent will do.
#[derive(Clone)]
pub(crate) struct Polynomial {
    pub coefficients: Vec<Number>,
    pub modulus: Option<i64>,
}

impl Polynomial {
    fn first_difference(&self, other: &Self) -> Option<usize> {
        let at = |of: &Self, degree| {
            let coefficient: Number =
                of.coefficients.get(degree).cloned().unwrap_or_else(Number::zero);
            self.modulus
                .and_then(|modulus| coefficient.modulo(modulus))
                .map_or(coefficient, Number::from)
        };
        (0..self.coefficients.len().max(other.coefficients.len()))
            .find(|&degree| at(self, degree) != at(other, degree))
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.first_difference(other).is_none()
    }
}

impl Form for Polynomial {
    const KIND: AnswerKind = AnswerKind::Polynomial;

    fn describe(&self) -> String {
        "coefficients from the lowest degree up, as in 7 0 5, or terms, as in 5x^2 + 7".into()
    }

    fn names(&self) -> &'static [&'static str] {
        &["polynomial", "coefficients"]
    }

    /// Its letter is x, or t or z.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let has_terms = typed.contains(['x', 'X', 't', 'z']) && !typed.contains(['=', '#']);
        let coefficients = match only_numbers(typed) {
            Ok(_) => read_items(typed)?,
            Err(_) if has_terms => read_polynomial(&typed.replace('\n', " "))?,
            Err(cause) => return Err(cause),
        };
        Ok(Self { coefficients, modulus: self.modulus })
    }

    fn without_setting<'a>(&self, text: &'a str) -> Cow<'a, str> {
        self.modulus.map_or(text.into(), |modulus| without_modulus(text, modulus))
    }

    /// Terms are compared at more points than working that is typed can have roots.
    fn is_result_of(&self, working: Working) -> Option<bool> {
        let like = |coefficients| Self { coefficients, modulus: self.modulus };
        if let Some(coefficients) = working.each(|item| item.exact()) {
            return Some(like(coefficients) == *self);
        }
        let own = |x: &Number| {
            self.coefficients.iter().rev().fold(Number::zero(), |total, next| &(&total * x) + next)
        };
        let agrees = |x: Number| Some(like(vec![working.at(&x)?]) == like(vec![own(&x)]));
        let agreements: Option<Vec<_>> = (2..40i64).map(|x| agrees(x.into())).collect();
        agreements.map(|all| !all.contains(&false))
    }

    fn part(&self) -> Option<Self> {
        Some(Self { coefficients: vec![Number::zero()], modulus: self.modulus })
    }

    fn is_one_part(&self) -> bool {
        self.coefficients.len() == 1
    }

    fn echo(&self) -> String {
        written_out(&self.coefficients, 9)
    }

    fn write(&self) -> String {
        joined(self.coefficients.iter().map(Number::plain), " ")
    }

    fn fault(&self, given: &Self) -> Fault {
        let reversed =
            Self { coefficients: given.coefficients.iter().rev().cloned().collect(), ..*given };
        Fault::Other(match self.first_difference(given) {
            _ if reversed == *self => {
                "Those are the coefficients, but a list starts from the lowest degree.".into()
            }
            Some(degree @ 1..) => format!(
                "The terms below {0} are right, but the coefficient of {0} is not.",
                power_of_x(degree)
            ),
            _ => "The constant term is not right.".into(),
        })
    }
}

/// A matrix, as its rows.
#[derive(Clone, PartialEq)]
pub(crate) struct Rows(pub Vec<Vec<Number>>);

impl Form for Rows {
    const KIND: AnswerKind = AnswerKind::Matrix;

    fn describe(&self) -> String {
        if self.0.concat().len() == 1 {
            "a number, such as 42"
        } else {
            "the rows, with ; between them, as in 1 2; 3 4"
        }
        .into()
    }

    fn names(&self) -> &'static [&'static str] {
        &["matrix"]
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        working.each(|item| item.exact()).map(|entries| entries == self.0.concat())
    }

    fn part(&self) -> Option<Self> {
        Some(Self(vec![vec![Number::zero()]]))
    }

    fn is_one_part(&self) -> bool {
        self.0.concat().len() == 1
    }

    /// All the entries in one row are taken row by row.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        Ok(Self(match read_rows(&only_numbers(typed)?)? {
            rows if rows.len() == 1 && rows[0].len() == self.0.concat().len() => {
                rows[0].chunks(self.0[0].len()).map(<[_]>::to_vec).collect()
            }
            rows => rows,
        }))
    }

    fn write(&self) -> String {
        joined(self.0.iter().map(|row| joined(row.iter().map(Number::plain), " ")), "; ")
    }

    fn fault(&self, given: &Self) -> Fault {
        let (rows, columns) = (self.0.len(), self.0[0].len());
        if given.0.len() != rows || given.0.iter().any(|row| row.len() != columns) {
            return format!(
                "It should have {} of {}.",
                counted(rows, "row"),
                counted(columns, "number")
            )
            .into();
        }
        match (0..rows * columns)
            .find(|at| self.0[at / columns][at % columns] != given.0[at / columns][at % columns])
        {
            Some(at) if rows * columns > 1 => format!(
                "Look again at the {} entry of the {} row.",
                ordinal(at % columns + 1),
                ordinal(at / columns + 1)
            )
            .into(),
            _ => self.0[0][0].fault(&given.0[0][0]),
        }
    }
}

/// What is amiss with a list, given the first place at which it is wrong, and how.
fn list_fault(wanted: usize, given: usize, first_wrong: Option<(usize, &str)>) -> Fault {
    Fault::Other(match first_wrong {
        _ if wanted != given => {
            format!("There should be {}, not {given}.", counted(wanted, "value"))
        }
        Some((_, how)) if wanted == 1 => format!("It {how}."),
        Some((0, how)) => format!("The first value {how}."),
        Some((at, how)) => format!("It starts well, but the {} value {how}.", ordinal(at + 1)),
        None => String::new(),
    })
}

/// Complex numbers in order, each part to within the tolerance.
#[derive(Clone)]
pub(crate) struct Complexes(pub Vec<Complex64>);

fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= TOLERANCE.max(a.abs() * 1e-12)
}

impl Complexes {
    fn first_difference(&self, other: &Self) -> Option<usize> {
        self.0.iter().zip(&other.0).position(|(a, b)| !is_near(a.re, b.re) || !is_near(a.im, b.im))
    }
}

impl PartialEq for Complexes {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.first_difference(other).is_none()
    }
}

impl Form for Complexes {
    const KIND: AnswerKind = AnswerKind::Complex;
    const IS_APPROXIMATE: bool = true;

    fn describe(&self) -> String {
        let is_exact = self.0.iter().all(|value| value.im == 0.0 && value.re.fract() == 0.0);
        format!(
            "{}{}",
            match self.0.len() {
                1 => "a number such as 1+2i",
                _ => "numbers in order, as in 3, 1+2i, -i",
            },
            if is_exact { "" } else { "; two decimal places are enough" }
        )
    }

    fn names(&self) -> &'static [&'static str] {
        &["values"]
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let typed = typed.replace(" and ", ", ");
        let words = typed.to_lowercase().replace("sqrt", "").replace("frac", "");
        let is_stray = |word: &str| {
            word.contains('#') || word.chars().count() > 1 && !["pi", "cos", "sin"].contains(&word)
        };
        let is_product =
            typed.replace([' ', '*', '·', '×'], "").contains(")(") || words.contains("e^");
        if is_product && self.0.len() == 1
            || words.split(|c: char| !c.is_alphabetic() && c != '#').any(is_stray)
        {
            let cause = if is_product { "is still to be calculated" } else { "is not a number" };
            return Err(Unreadable(format!("{} {cause}", quoted(&typed))));
        }
        let items = split_outside_brackets(unbracketed(&typed), |c| c == ',');
        let real = |item: &str| {
            read_value(item).ok().filter(|value| value.im == 0.0).map(|value| value.re)
        };
        // Where one number is wanted, two reals are its coordinates.
        if let (1, [re, im]) = (self.0.len(), &items[..])
            && let Some((re, im)) = real(re).zip(real(im))
        {
            return Ok(Self(vec![Complex64::new(re, im)]));
        }
        match items[..] {
            [both] if both.contains('±') && self.0.len() == 2 => {
                ["+", "-"].iter().map(|sign| read_value(&both.replace('±', sign))).collect()
            }
            [one] if self.0.len() == 1 && !one.is_empty() => {
                read_value(one).map(|value| vec![value]).or_else(|_| read_complex_list(&typed))
            }
            _ if typed.contains(char::is_alphanumeric) || typed == "[]" => {
                read_complex_list(&typed)
            }
            _ => Err(Unreadable(format!("{} is not an answer", quoted(&typed)))),
        }
        .map(Self)
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        working.each(|item| item.approximate()).map(|values| Self(values) == *self)
    }

    fn part(&self) -> Option<Self> {
        Some(Self(vec![Complex64::ZERO]))
    }

    fn is_one_part(&self) -> bool {
        self.0.len() == 1
    }

    fn write(&self) -> String {
        let part = |size: f64| {
            format!("{size:.3}").trim_end_matches('0').trim_end_matches('.').to_string()
        };
        match &self.0[..] {
            [] => "[]".into(),
            values => joined(
                values.iter().map(|&value| write_complex(value, part).replace('−', "-")),
                ", ",
            ),
        }
    }

    fn fault(&self, given: &Self) -> Fault {
        let how = |at: usize| match (self.0[at], given.0[at]) {
            (a, b) if is_near(a.re.abs(), b.re.abs()) && is_near(a.im.abs(), b.im.abs()) => {
                "has a sign wrong"
            }
            (a, b) if is_near(a.im, b.im) => "has the wrong real part",
            (a, b) if is_near(a.re, b.re) => "has the wrong imaginary part",
            _ => "is wrong in both its real and its imaginary part",
        };
        list_fault(
            self.0.len(),
            given.0.len(),
            self.first_difference(given).map(|at| (at, how(at))),
        )
    }
}

/// Residues in order. Any whole number stands for its remainder.
#[derive(Clone, PartialEq)]
pub(crate) struct Residues {
    pub values: Vec<u64>,
    pub modulus: u64,
}

impl Form for Residues {
    const KIND: AnswerKind = AnswerKind::Residues;

    fn describe(&self) -> String {
        format!(
            "{} modulo {}",
            if self.values.len() == 1 { "a number" } else { "numbers in order, as in 3 1 2," },
            self.modulus
        )
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let residue = |number: &Number| {
            number
                .modulo(self.modulus as i64)
                .map(i64::unsigned_abs)
                .ok_or_else(|| Unreadable(format!("{number} is not a whole number")))
        };
        let values = read_items(typed)?.iter().map(residue).collect::<Result<_, _>>()?;
        Ok(Self { values, modulus: self.modulus })
    }

    fn names(&self) -> &'static [&'static str] {
        &["values", "residues"]
    }

    fn without_setting<'a>(&self, text: &'a str) -> Cow<'a, str> {
        without_modulus(text, self.modulus)
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        let residue =
            |item: Working| item.exact()?.modulo(self.modulus as i64).map(i64::unsigned_abs);
        working.each(residue).map(|values| values == self.values)
    }

    fn part(&self) -> Option<Self> {
        Some(Self { values: vec![0], modulus: self.modulus })
    }

    fn is_one_part(&self) -> bool {
        self.values.len() == 1
    }

    fn write(&self) -> String {
        if self.values.is_empty() { "[]".into() } else { joined(&self.values, " ") }
    }

    fn fault(&self, given: &Self) -> Fault {
        let how = |at: usize| match (self.values[at] + given.values[at]) % self.modulus {
            0 => "has the wrong sign",
            _ => "is not the right residue",
        };
        let first = self.values.iter().zip(&given.values).position(|(a, b)| a != b);
        list_fault(self.values.len(), given.values.len(), first.map(|at| (at, how(at))))
    }
}
