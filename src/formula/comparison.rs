//! Which of two bounds grows faster.
//!
//! Two are the same if they grow alike when each letter is a constant, log n, n or n², in every
//! combination. That is decided by algebra on a [`Rate`]. For what has none, such as n! or nⁿ,
//! the logarithms of the two are compared at large sizes.

use std::cmp::Ordering;

use super::{Bound, Formula, Function, Rate, Structure, evaluate};

/// The letter of the sizes. It is one that no formula has.
const SIZE: char = '#';
const SIZES: [&str; 4] = ["n", "5", "n^2", "lg n"];

impl Bound {
    /// The most letters that can be compared, since that is done in 4 to this power ways.
    pub const MOST_LETTERS: usize = 4;

    fn combinations(&self) -> usize {
        if self.letters.len() == 1 { 1 } else { SIZES.len().pow(self.letters.len() as u32) }
    }

    fn in_one_letter(&self, combination: usize) -> Formula {
        self.with_sizes(&|at| {
            let size = Formula::read(SIZES[combination >> (2 * at) & 3], &[]).ok()?;
            Some(size.putting('n', &size.with(Structure::Letter(SIZE))).shape)
        })
    }

    fn rate_in(&self, combination: usize) -> Option<Rate> {
        let solved = self.solved.as_deref().cloned();
        solved.or_else(|| Rate::of(&self.in_one_letter(combination), SIZE).ok())
    }

    fn compare_in(&self, given: &Self, combination: usize) -> Option<Ordering> {
        // Beside log n, a constant dies away too slowly for numbers to show.
        let has_a_log = (0..self.letters.len()).any(|at| combination >> (2 * at) & 3 == 3);
        match (self.rate_in(combination), given.rate_in(combination)) {
            (Some(own), Some(given)) if own.is_meant_by(&given) => Some(Ordering::Equal),
            (Some(own), Some(given)) => Some(given.order(&own).unwrap_or(Ordering::Greater)),
            _ if has_a_log => None,
            _ => by_logarithms([self, given].map(|bound| bound.in_one_letter(combination))),
        }
    }

    /// How `given`, which is in the same letters, grows beside this. It is `Less` if it is slower
    /// in any combination, and `None` if nothing shows a difference but some can't be worked out.
    pub fn compare(&self, given: &Self) -> Option<Ordering> {
        let all = Vec::from_iter((0..self.combinations()).map(|at| self.compare_in(given, at)));
        let is_open = |at: usize| all[at].is_none() && self.compare_in(self, at).is_some();
        let difference = all.iter().flatten().filter(|order| order.is_ne()).min().copied();
        difference.or_else(|| (!(0..all.len()).any(is_open)).then_some(Ordering::Equal))
    }

    /// Whether it can be shown to grow, or to fall, with some letter.
    pub fn varies(&self) -> bool {
        let constant = Self { formula: Formula::number(1i64), solved: None, ..self.clone() };
        self.letters.len() <= Self::MOST_LETTERS
            && self.compare(&constant).is_some_and(Ordering::is_ne)
    }
}

/// The quotient of the two must settle, or else move by more than a factor of log log n would.
fn by_logarithms(formulas: [Formula; 2]) -> Option<Ordering> {
    let gap = |size: i64| {
        let [own, given] =
            formulas.each_ref().map(|it| ln(&it.putting(SIZE, &Formula::number(size))));
        Some(given? - own?)
    };
    let [low, middle, high] = [gap(1 << 10)?, gap(1 << 15)?, gap(1 << 20)?];
    match [middle - low, high - middle] {
        [-0.05..0.05, -0.02..0.02] => Some(Ordering::Equal),
        [(0.05..), (0.05..)] => Some(Ordering::Greater),
        [..-0.05, ..-0.05] => Some(Ordering::Less),
        _ => None,
    }
}

/// The natural logarithm of a positive formula, which itself may be far too large for a double.
fn ln(formula: &Formula) -> Option<f64> {
    let value = |formula: &Formula| Some(evaluate(formula, &[], &mut |_| None)?.value);
    let found = match &formula.shape {
        Structure::Product(factors) => factors.iter().map(ln).sum::<Option<f64>>()?,
        Structure::Reciprocal(inner) => -ln(inner)?,
        Structure::Power(base, exponent) => ln(base)? * value(exponent)?,
        Structure::Apply(Function::Factorial, inner) => ln_factorial(value(inner)?),
        Structure::Apply(Function::Root, inner) => ln(inner)? / 2.0,
        Structure::Sum(terms) => {
            let signed = |term: &Formula| match &term.shape {
                Structure::Negative(inner) => Some((-1.0, ln(inner)?)),
                _ => Some((1.0, ln(term)?)),
            };
            let terms: Vec<(f64, f64)> = terms.iter().map(signed).collect::<Option<_>>()?;
            let most = terms.iter().map(|&(_, ln)| ln).fold(f64::MIN, f64::max);
            most + terms.iter().map(|(sign, ln)| sign * (ln - most).exp()).sum::<f64>().ln()
        }
        _ => value(formula)?.ln(),
    };
    found.is_finite().then_some(found)
}

/// From 30 on, Stirling's series is right to ten digits.
pub(crate) fn ln_factorial(n: f64) -> f64 {
    match n {
        30.0.. => {
            n * n.ln() - n + (std::f64::consts::TAU * n).ln() / 2.0 + 1.0 / (12.0 * n)
                - 1.0 / (360.0 * n.powi(3))
        }
        _ => (2..=n as u32).map(|factor| f64::from(factor).ln()).sum(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Ordering::*;

    #[test]
    fn bounds_are_compared_by_their_growth() {
        for (own, given, order) in [
            ("O(n!)", "3n! + 2^n", Equal),
            ("O(n!)", "n (n-1)!", Equal),
            ("O(n!)", "√n (n/e)^n", Equal),
            ("O(n!)", "(n-1)!", Less),
            ("O(n!)", "2^n", Less),
            ("O(n!)", "n! log n", Greater),
            ("O(n!)", "n^n", Greater),
            ("O(k n!)", "n!", Less),
            ("n^2", "n!", Greater),
            ("n^2", "n^2.4", Greater),
            ("log_3 n", "log(n)/log(3)", Equal),
            ("n^(log_3 6)", "n^log(6, 3)", Equal),
            ("log log n", "log(log(n))", Equal),
            ("O(m + n)", "max(m, n)", Equal),
            ("O(m + n)", "min(m, n)", Less),
            ("log(m + n)", "log m + log n", Equal),
            ("nk", "n^2", Less),
        ] {
            let own = Bound::read(own).unwrap();
            let read = Bound::read_in(given, &own.letters).unwrap();
            assert!(own.varies(), "{own}");
            assert_eq!(own.compare(&read), Some(order), "{own} and {given}");
        }
    }
}
