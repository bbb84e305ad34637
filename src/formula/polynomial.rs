//! Polynomials: a list of coefficients, lowest degree first, or terms written out in any order.

use num_traits::{One, Zero};

use crate::formula::{Formula, Mistake, Structure};
use crate::text::ascii::superscript;
use crate::text::phrase::grouped;
use crate::text::{Number, Unreadable, read_list, scan};

const HIGHEST_DEGREE: usize = 1_000_000;
/// In bytes. Longer input is a list, or too long.
const LONGEST_FORMULA: usize = 4 << 20;

pub(crate) fn read_polynomial(text: &str) -> Result<Vec<Number>, Unreadable> {
    let listed = read_list(text);
    // A first line such as `x^2` is a term, though it starts as a heading does.
    let has_term_for_heading =
        scan::heading(text).iter().any(|line| line.text.contains(['^', '+', '²']));
    let looks_written =
        text.contains(|c: char| c.is_alphabetic() && c != 'e') && text.len() <= LONGEST_FORMULA;
    if (listed.is_ok() && !has_term_for_heading) || !looks_written {
        return listed;
    }
    let written = text.rsplit('=').next().unwrap_or(text);
    let mut sum = Terms::default();
    match Formula::read(written, &[]).and_then(|formula| sum.add(&formula)) {
        Ok(()) => Ok(sum.coefficients),
        Err(_) if text.trim().contains('\n') && listed.is_err() => listed,
        Err(mistake) => Err(mistake.in_text(written)),
    }
}

#[derive(Default)]
struct Terms {
    letter: Option<char>,
    coefficients: Vec<Number>,
}

impl Terms {
    fn add(&mut self, formula: &Formula) -> Result<(), Mistake> {
        if let Structure::Sum(terms) = &formula.shape {
            return terms.iter().try_for_each(|term| self.add(term));
        }
        let (coefficient, degree) = self.term(formula)?;
        self.coefficients.resize(self.coefficients.len().max(degree + 1), Number::zero());
        self.coefficients[degree] = &self.coefficients[degree] + &coefficient;
        Ok(())
    }

    /// A term's coefficient and degree.
    fn term(&mut self, formula: &Formula) -> Result<(Number, usize), Mistake> {
        let (coefficient, degree) =
            match &formula.shape {
                Structure::Number(number) => (number.clone(), 0),
                Structure::Letter(letter) if *self.letter.get_or_insert(*letter) == *letter => {
                    (Number::one(), 1)
                }
                Structure::Letter(_) => {
                    return Err(
                        formula.mistake("a polynomial has only one letter, and there is a second")
                    );
                }
                Structure::Negative(inner) => {
                    self.term(inner).map(|(coefficient, degree)| (-&coefficient, degree))?
                }
                Structure::Reciprocal(inner) => match self.term(inner)? {
                    (divisor, 0) if !divisor.is_zero() => (&Number::one() / &divisor, 0),
                    _ => {
                        return Err(
                            formula.mistake("a term can be divided only by a number other than 0")
                        );
                    }
                },
                Structure::Product(factors) if factors.len() <= 8 => {
                    factors.iter().try_fold((Number::one(), 0), |(product, total), factor| {
                        self.term(factor)
                            .map(|(coefficient, degree)| (&product * &coefficient, total + degree))
                    })?
                }
                Structure::Power(base, exponent) => {
                    match (&base.shape, self.term(base)?, self.term(exponent)?) {
                        (Structure::Letter(_), _, (power, 0)) if power.to_usize().is_some() => {
                            (Number::one(), power.to_usize().unwrap_or(0))
                        }
                        _ => return Err(formula.mistake(
                            "only the letter takes a power, which must be a whole number from 0",
                        )),
                    }
                }
                _ => return Err(formula.mistake("multiply it out, into terms such as 3x^2,")),
            };
        match degree <= HIGHEST_DEGREE {
            true => Ok((coefficient, degree)),
            false => {
                Err(formula.mistake(format!("the degree is over {}", grouped(HIGHEST_DEGREE))))
            }
        }
    }
}

/// `1 − 2x + (3/2)x²`, with the middle left out after `most` terms.
pub(crate) fn written_out(coefficients: &[Number], most: usize) -> String {
    let mut terms =
        coefficients.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
    let mut text = String::new();
    for (degree, coefficient) in terms.by_ref().take(most) {
        let is_negative = *coefficient < Number::zero();
        text +=
            [["", "−"], [" + ", " − "]][usize::from(!text.is_empty())][usize::from(is_negative)];
        text += &match (if is_negative { -coefficient } else { coefficient.clone() }).to_string() {
            size if degree == 0 => size,
            size if size == "1" => power_of_x(degree),
            size if size.contains('/') => format!("({size}){}", power_of_x(degree)),
            size => size + &power_of_x(degree),
        };
    }
    match terms.next() {
        _ if text.is_empty() => "0".into(),
        Some(_) => text + " + …",
        None => text,
    }
}

pub(crate) fn power_of_x(degree: usize) -> String {
    match degree {
        0 => "1".into(),
        1 => "x".into(),
        _ => format!("x{}", superscript(degree)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_and_terms_in_any_order_agree() {
        for text in [
            "-1 0 3",
            "[-1, 0, 3]",
            "3x^2 - 1",
            "−1 + 3·t²",
            "p(x) = x^2 - 1 + 2*x**2",
            "6x^2/2 - 1 + 0x",
            "x^2\n+ 2x^2\n-1",
            "x\n-1\n0\n3",
        ] {
            assert_eq!(written_out(&read_polynomial(text).unwrap(), 9), "−1 + 3x²", "{text}");
        }
        assert_eq!(
            written_out(&read_polynomial("1/3x - x^3 + 1e1").unwrap(), 9),
            "10 + (1/3)x − x³"
        );
    }

    #[test]
    fn what_is_no_polynomial_is_refused() {
        for (text, cause) in [
            ("x + y", "one letter"),
            ("(x+1)(x+2)", "multiply it out"),
            ("x^-1", "whole number"),
            ("1/x", "divided only"),
            ("x^999999999", "degree is over"),
            ("x2", "operator is missing"),
        ] {
            assert!(read_polynomial(text).unwrap_err().0.contains(cause), "{text}");
        }
    }
}
