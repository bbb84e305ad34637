//! Answers that are polynomials, matrices, complex numbers or residues.

use num_complex::Complex64;
use num_traits::Zero;

use super::Form;
use super::forms::value_part;
use super::measure::TOLERANCE;
use crate::notation::phrase::{counted, joined, ordinal, quoted};
use crate::notation::{
    Number, Unreadable, power_of_x, read_complex_list, read_list, read_polynomial, read_rows,
    write_complex,
};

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
    const KIND: &'static str = "polynomial";

    fn describe(&self) -> String {
        "coefficients from the lowest degree up, as in 7 0 5, or terms, as in 5x^2 + 7".into()
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        Ok(Self { coefficients: read_polynomial(value_part(typed))?, modulus: self.modulus })
    }

    fn write(&self) -> String {
        joined(self.coefficients.iter().map(Number::plain), " ")
    }

    fn fault(&self, given: &Self) -> String {
        let reversed =
            Self { coefficients: given.coefficients.iter().rev().cloned().collect(), ..*given };
        match self.first_difference(given) {
            _ if reversed == *self => {
                "Those are the coefficients, but a list starts from the lowest degree.".into()
            }
            Some(degree @ 1..) => format!(
                "The terms below {0} are right, but that of {0} is not.",
                power_of_x(degree)
            ),
            _ => "The constant term is not right.".into(),
        }
    }
}

/// A matrix, as its rows.
#[derive(Clone, PartialEq)]
pub(crate) struct Rows(pub Vec<Vec<Number>>);

impl Form for Rows {
    const KIND: &'static str = "matrix";

    fn describe(&self) -> String {
        if self.0.concat().len() == 1 {
            "a number, such as 42"
        } else {
            "the rows, with ; between them, as in 1 2; 3 4"
        }
        .into()
    }

    /// All the entries in one row are taken row by row.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        Ok(Self(match read_rows(value_part(typed))? {
            rows if rows.len() == 1 && rows[0].len() == self.0.concat().len() => {
                rows[0].chunks(self.0[0].len()).map(<[_]>::to_vec).collect()
            }
            rows => rows,
        }))
    }

    fn write(&self) -> String {
        joined(self.0.iter().map(|row| joined(row.iter().map(Number::plain), " ")), "; ")
    }

    fn fault(&self, given: &Self) -> String {
        let (rows, columns) = (self.0.len(), self.0[0].len());
        if given.0.len() != rows || given.0.iter().any(|row| row.len() != columns) {
            return format!(
                "It should have {} of {}.",
                counted(rows, "row"),
                counted(columns, "number")
            );
        }
        match (0..rows * columns)
            .find(|at| self.0[at / columns][at % columns] != given.0[at / columns][at % columns])
        {
            Some(at) if rows * columns > 1 => format!(
                "Look again at the {} entry of the {} row.",
                ordinal(at % columns + 1),
                ordinal(at / columns + 1)
            ),
            _ => self.0[0][0].fault(&given.0[0][0]),
        }
    }
}

/// What is amiss with a list, given the first place at which it is wrong, and how.
fn list_fault(wanted: usize, given: usize, first_wrong: Option<(usize, &str)>) -> String {
    match first_wrong {
        _ if wanted != given => {
            format!("There should be {}, not {given}.", counted(wanted, "value"))
        }
        Some((_, how)) if wanted == 1 => format!("It {how}."),
        Some((0, how)) => format!("The first value {how}."),
        Some((at, how)) => format!("It starts well, but the {} value {how}.", ordinal(at + 1)),
        None => String::new(),
    }
}

/// The values of `y1 = 2 and y3 = 5`, with commas between them.
fn unlabelled(typed: &str) -> String {
    let typed = typed.replace(" and ", ", ");
    let pieces: Vec<_> = typed.split('=').map(str::trim).collect();
    let before_label = |piece: &&str| {
        let (value, label) = piece.rsplit_once([' ', ',', ';'])?;
        let is_label = label.starts_with(char::is_alphabetic);
        is_label.then(|| value.trim_end_matches([' ', ',', ';']).to_string())
    };
    match &pieces[..] {
        [_, middle @ .., last] => match middle.iter().map(before_label).collect::<Option<Vec<_>>>()
        {
            Some(values) => joined(values.iter().map(String::as_str).chain([*last]), ", "),
            None => last.to_string(),
        },
        _ => typed.trim().into(),
    }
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
    const KIND: &'static str = "complex";

    fn describe(&self) -> String {
        let is_exact = self.0.iter().all(|value| value.im == 0.0 && value.re.fract() == 0.0);
        format!(
            "{}{}",
            match self.0.len() {
                1 => "a number such as 1+2i",
                _ => "numbers in order, as in 3, 1+2i, -i",
            },
            if is_exact { "" } else { ", each part to within 0.01" }
        )
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        // With a comma after it, one value may have spaces anywhere.
        let typed = &*unlabelled(typed);
        let bare = typed.replace([' ', '*', '·', '×'], "");
        if self.0.len() == 1 && [")(", "e^", "exp"].iter().any(|mark| bare.contains(mark)) {
            return Err(Unreadable(format!("{} is still to be worked out", quoted(typed))));
        }
        let ending = if self.0.len() == 1 && !typed.contains(',') { "," } else { "" };
        let typed = if ending.is_empty() { typed } else { typed.trim_matches(['[', ']']) };
        read_complex_list(&format!("{typed}{ending}")).map(Self)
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

    fn fault(&self, given: &Self) -> String {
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
    const KIND: &'static str = "residues";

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
        let values =
            read_list(&unlabelled(typed))?.iter().map(residue).collect::<Result<_, _>>()?;
        Ok(Self { values, modulus: self.modulus })
    }

    fn write(&self) -> String {
        if self.values.is_empty() { "[]".into() } else { joined(&self.values, " ") }
    }

    fn fault(&self, given: &Self) -> String {
        let how = |at: usize| match (self.values[at] + given.values[at]) % self.modulus {
            0 => "has the wrong sign",
            _ => "is not the right residue",
        };
        let first = self.values.iter().zip(&given.values).position(|(a, b)| a != b);
        list_fault(self.values.len(), given.values.len(), first.map(|at| (at, how(at))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::answer::{Expect, Key, Verdict};

    fn verdicts<const N: usize>(key: &dyn Key, typed: [&str; N]) -> [bool; N] {
        typed.map(|typed| key.judge(typed).unwrap() == Verdict::Right)
    }

    #[test]
    fn answers_are_judged_by_meaning() {
        let half = 0.5f64.sqrt();
        let root = Expect::new(Complexes(vec![Complex64::new(half, -half)]));
        assert_eq!(
            verdicts(
                &root,
                ["0.71-0.71i", "0.7 -0.7j", "√2/2 − √2/2 i", "0.71+0.71i", "0.68-0.71i"]
            ),
            [true, true, true, false, false]
        );
        for typed in ["e^(2*pi*i*7/8)", "(1-i) * (0.71)", "(1-i)(0.71)"] {
            assert!(root.judge(typed).unwrap_err().0.contains("still to be worked out"), "{typed}");
        }
        let product = Expect::new(Polynomial {
            coefficients: [4i64, 0, -3].map(Number::from).into(),
            modulus: None,
        });
        assert_eq!(
            verdicts(&product, ["4 0 -3", "-3x^2 + 4", "4, 0, -3, 0", "-3 0 4"]),
            [true, true, true, false]
        );
        let residues = Expect::new(Residues { values: vec![15, 0], modulus: 17 });
        assert_eq!(verdicts(&residues, ["15 0", "-2 17", "15"]), [true, true, false]);
        assert_eq!(verdicts(&residues, ["y1=15 y3=0", "15 and 0", "y1, y3 = 15, 0"]), [true; 3]);
        let pair =
            Expect::new(Complexes(vec![Complex64::new(1.0, -3.0), Complex64::new(1.0, 3.0)]));
        assert_eq!(
            verdicts(&pair, ["y1=1-3i, y3=1+3i", "1 - 3i and 1 + 3i", "y₁ = 1 - 3i y₃ = 1 + 3i"]),
            [true; 3]
        );
        let matrix = Expect::new(Rows(read_rows("1 2; 3 4").unwrap()));
        assert_eq!(
            verdicts(&matrix, ["[[1,2],[3,4]]", "1 2 3 4", "1 3; 2 4"]),
            [true, true, false]
        );
    }
}
