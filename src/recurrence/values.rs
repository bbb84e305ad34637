//! Values of T(n), worked out from the recurrence just as it was typed, with no theorem.
//!
//! An unknown constant counts as 1, and so does a base case that was not given. An argument is
//! rounded down unless it says otherwise. A size at which the rule makes no sense is a base case.

use std::collections::HashMap;

use super::{Equation, Shrink};
use crate::formula::{Formula, Function, Structure};
use crate::formula::{Terms, ln_factorial};

const DEEPEST: usize = 200;
const MOST_VALUES: usize = 100_000;

pub(crate) struct Values<'a> {
    equation: &'a Equation,
    known: HashMap<u64, f64>,
    depth: usize,
}

impl Equation {
    pub fn values(&self) -> Values<'_> {
        Values { equation: self, known: HashMap::new(), depth: 0 }
    }

    /// Some rising sizes at which the recurrence comes out neatly.
    pub(super) fn sample_sizes(&self, is_exponential: bool) -> Vec<f64> {
        let ratio = match &self.calls[..] {
            [only] if (0.05..=0.5).contains(&only.by.value) => {
                only.by.reciprocal().to_whole().unwrap_or(4) as f64
            }
            _ => 4.0,
        };
        let ratio = ratio.powi((16f64.log(ratio).round() as i32).max(1));
        match self.shrink {
            _ if is_exponential => vec![4.0, 8.0, 16.0, 32.0, 64.0],
            Shrink::Subtract => vec![4.0, 16.0, 100.0, 1000.0, 10_000.0],
            Shrink::Divide => (1..=5).map(|power| ratio.powi(power)).collect(),
            Shrink::Root => (2..=6).map(|power| 2f64.powi(1 << power)).collect(),
        }
    }
}

impl Values<'_> {
    /// `None` if it would take too long to work out.
    pub fn at(&mut self, n: f64) -> Option<f64> {
        if self.equation.shrink == Shrink::Subtract {
            // Going up in order keeps the recursion shallow.
            (0..(n as usize).min(MOST_VALUES))
                .try_for_each(|below| self.solve(below as f64).map(drop))?;
        }
        self.solve(n).filter(|value| value.is_finite())
    }

    fn solve(&mut self, n: f64) -> Option<f64> {
        let bases = &self.equation.bases;
        let base = bases
            .iter()
            .min_by(|a, b| (a.0 - n).abs().total_cmp(&(b.0 - n).abs()))
            .map_or(1.0, |&(_, value)| value);
        // Roots never reach 1.
        let usual = if self.equation.shrink == Shrink::Root { 2.0 } else { 1.0 };
        if n <= bases.iter().map(|&(at, _)| at).reduce(f64::max).unwrap_or(usual) {
            return Some(base);
        }
        if let Some(&value) = self.known.get(&n.to_bits()) {
            return Some(value);
        }
        if self.depth >= DEEPEST || self.known.len() >= MOST_VALUES {
            return None;
        }
        self.depth += 1;
        let value = self.evaluate(&self.equation.rules.right, n);
        self.depth -= 1;
        let value = value.map(|value| {
            if value.is_nan() || value < 0.0 || (value.is_infinite() && n < 20.0) {
                base
            } else {
                value
            }
        })?;
        self.known.insert(n.to_bits(), value);
        Some(value)
    }

    fn evaluate(&mut self, formula: &Formula, n: f64) -> Option<f64> {
        Some(match &formula.shape {
            Structure::Number(number) => number.to_f64(),
            Structure::Letter(letter) if *letter == self.equation.variable => n,
            Structure::Letter(_) => {
                Terms::of(formula, self.equation.variable).ok()?.leading()?.coefficient.value
            }
            Structure::Name(_) | Structure::Call(..) => return None,
            Structure::Sum(parts) => {
                parts.iter().map(|part| self.evaluate(part, n)).sum::<Option<f64>>()?
            }
            Structure::Product(parts) => {
                parts.iter().map(|part| self.evaluate(part, n)).product::<Option<f64>>()?
            }
            Structure::Negative(inner) => -self.evaluate(inner, n)?,
            Structure::Reciprocal(inner) => self.evaluate(inner, n)?.recip(),
            Structure::Power(base, exponent) => {
                self.evaluate(base, n)?.powf(self.evaluate(exponent, n)?)
            }
            // The factorial itself is too large for a double.
            Structure::Apply(function @ (Function::Log(_) | Function::NaturalLog), inner)
                if matches!(inner.shape, Structure::Apply(Function::Factorial, _)) =>
            {
                ln_factorial(self.evaluate(inner, n)?.floor()) / ln_of_base(function)
            }
            Structure::Apply(function, inner) => {
                // 27·(1/3) must not round down to 8.
                let exact = self.evaluate(inner, n)?;
                let x = if (exact - exact.round()).abs() < 1e-12 * exact.abs() {
                    exact.round()
                } else {
                    exact
                };
                match function {
                    Function::Letter(name) if *name == self.equation.name && x.floor() < n => {
                        self.solve(x.floor())?
                    }
                    Function::Letter(name) if *name == self.equation.name => f64::NAN,
                    Function::Root => x.sqrt(),
                    Function::Log(base) => {
                        x.log2() / base.as_ref().map_or(1.0, |base| base.to_f64().log2())
                    }
                    Function::NaturalLog => x.ln(),
                    Function::Floor => x.floor(),
                    Function::Ceiling => x.ceil(),
                    Function::Other(_) => x.exp(),
                    // A factorial stands only under a logarithm, which takes it from here.
                    Function::Letter(_) | Function::Factorial => x,
                }
            }
        })
    }
}

fn ln_of_base(logarithm: &Function) -> f64 {
    match logarithm {
        Function::Log(base) => base.as_ref().map_or(2.0, |base| base.to_f64()).ln(),
        _ => 1.0,
    }
}
