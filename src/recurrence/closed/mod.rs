//! Closed forms: of linear recurrences with constant coefficients, and of a·T(n/b) + f(n) at the
//! powers of b, which is one of those in the exponent.
//!
//! The roots of the characteristic equation and the driving term give the shape of the solution.
//! Its coefficients come from the first values, and it is kept only if it gives the later ones too.

mod exact;
mod surd;
mod working;

use num_rational::BigRational;
use num_traits::{One, Zero};

use self::exact::Table;
use self::surd::Surd;
use super::{Equation, Error, Shrink};
use crate::formula::CONSTANTS;
use crate::formula::claimed;
use crate::formula::evaluate;
use crate::formula::{self, Function};
use crate::formula::{Rate, Real};
use crate::order::Arrange;

const HIGHEST_ORDER: usize = 8;
const MOST_UNKNOWNS: usize = 14;
/// How many values it must give, beyond those that it was fitted to.
const CHECKED: usize = 12;

/// kᵖ·rootᵏ, where k is n, or for a division the logarithm of n.
#[derive(Clone, PartialEq)]
struct Basis {
    root: Surd,
    power: usize,
}

#[derive(Clone)]
struct Term {
    shape: Basis,
    coefficient: Surd,
    /// A constant of the recurrence that multiplies it.
    symbol: Option<char>,
    /// Whether it answers the driving term, and is no solution of the calls alone.
    is_particular: bool,
}

#[derive(Clone)]
pub(crate) struct ClosedForm {
    variable: char,
    /// The b of n/b.
    divisor: Option<i64>,
    /// The first k at which it holds.
    start: i64,
    polynomial: Vec<BigRational>,
    roots: Vec<Surd>,
    /// The fastest first.
    terms: Vec<Term>,
    /// Sizes with their values, where each constant counts as 1.
    pub values: Vec<(Real, Real)>,
}

/// How the largest terms of a closed form behave.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lead {
    Positive,
    /// It is negative, or its sign changes, but its size is steady.
    Signed,
    /// They may cancel at some sizes.
    Unsteady,
}

/// The highest power first. A division is one step in the exponent.
fn characteristic(equation: &Equation) -> Option<Vec<BigRational>> {
    let stride = |by: &Real| {
        if equation.shrink == Shrink::Divide {
            Some(1)
        } else {
            usize::try_from(by.to_whole()?).ok()
        }
    };
    let mut polynomial = vec![BigRational::one()];
    for calls in &equation.calls {
        let stride = stride(&calls.by).filter(|&stride| stride <= HIGHEST_ORDER)?;
        polynomial.resize(polynomial.len().max(stride + 1), BigRational::zero());
        polynomial[stride] = -calls.times.ratio()?.clone();
    }
    Some(polynomial)
}

/// The largest root of the characteristic equation of a subtraction, if it can be written.
pub(super) fn largest_root(equation: &Equation) -> Option<Real> {
    surd::roots(characteristic(equation)?)?.first()?.real()
}

/// The shapes that the solution may have, each with whether it is particular.
fn shapes(equation: &Equation, roots: &[Surd], divisor: Option<i64>) -> Option<Vec<(Basis, bool)>> {
    let mut shapes = Vec::<(Basis, bool)>::new();
    let mut add = |root: &Surd, is_particular| {
        let power = shapes.iter().filter(|(shape, _)| shape.root == *root).count();
        shapes.push((Basis { root: root.clone(), power }, is_particular));
    };
    roots.iter().for_each(|root| add(root, false));
    let steady = equation.driving.0.iter().map(|term| &term.rate).chain(&equation.alternating);
    let signed =
        steady.map(|rate| (rate, 1)).chain(equation.alternating.iter().map(|rate| (rate, -1)));
    // Each root, with the highest degree that it has.
    let mut driven = Vec::<(Surd, usize)>::new();
    for (Rate([base, power, log, loglog]), sign) in signed {
        let (root, degree) = match divisor {
            Some(divisor) if base.is(1) && loglog.is(0) && sign > 0 => {
                (Real::whole(divisor).power(power), log)
            }
            None if log.is(0) && loglog.is(0) => (base.clone(), power),
            _ => return None,
        };
        let root = &Surd::from(root.ratio()?.clone()) * &Surd::whole(sign);
        let degree =
            usize::try_from(degree.to_whole()?).ok().filter(|&degree| degree < MOST_UNKNOWNS)?;
        match driven.iter_mut().find(|(known, _)| *known == root) {
            Some((_, highest)) => *highest = degree.max(*highest),
            None => driven.push((root, degree)),
        }
    }
    driven.iter().for_each(|(root, degree)| (0..=*degree).for_each(|_| add(root, true)));
    (shapes.len() <= MOST_UNKNOWNS).then_some(shapes)
}

impl Basis {
    fn at(&self, k: i64) -> Surd {
        &Surd::whole(k).power(self.power as i64) * &self.root.power(k)
    }
}

impl ClosedForm {
    pub(super) fn find(equation: &Equation) -> Option<Self> {
        let rules = &equation.rules;
        let last = rules
            .bases
            .iter()
            .map(|base| base.to)
            .reduce(f64::max)
            .filter(|last| last.abs() <= 1024.0)?;
        if !rules.is_exact
            || !equation.minor.is_empty()
            || equation.coefficient.is_some()
            || equation.calls.is_empty()
        {
            return None;
        }
        let polynomial = characteristic(equation)?;
        let (divisor, start) = match (equation.shrink, &equation.calls[..]) {
            (Shrink::Subtract, _) if last <= 100.0 => {
                (None, last as i64 + 2 - polynomial.len() as i64)
            }
            (Shrink::Divide, [only]) => {
                let divisor = only.by.reciprocal().to_whole().filter(|&divisor| divisor <= 16)?;
                (Some(divisor), (last.max(1.0) as i64).ilog(divisor).into())
            }
            _ => return None,
        };
        let roots = surd::roots(polynomial.clone())?;
        let shapes = shapes(equation, &roots, divisor)?;
        let ks = Vec::from_iter((start..).take(shapes.len() + CHECKED));
        let size = |k: i64| {
            divisor.map_or(Real::whole(k), |divisor| Real::whole(divisor).power(&Real::whole(k)))
        };

        let formulas = rules.bases.iter().map(|base| &base.value).chain([&rules.right]);
        let symbols = formulas
            .flat_map(|formula| formula.letters())
            .filter(|&letter| CONSTANTS.contains(letter) && letter != rules.variable);
        let symbols = Vec::from_iter(std::collections::BTreeSet::from_iter(symbols));
        let values = |value_of: &dyn Fn(char) -> i64| {
            let constants =
                symbols.iter().map(|&symbol| (symbol, Real::whole(value_of(symbol)))).collect();
            let mut table = Table { rules, constants, known: Default::default() };
            ks.iter()
                .map(|&k| Some(Surd::from(table.extend_to(&size(k))?.ratio()?.clone())))
                .collect::<Option<Vec<_>>>()
        };
        // The solution is linear in the constants, so each has a closed form of its own.
        let (plain, mut terms) = (values(&|_| 0)?, Vec::new());
        for symbol in symbols.iter().copied().map(Some).chain([None]) {
            let own = values(&|other| i64::from(Some(other) == symbol))?;
            let row = |at: usize| {
                let value =
                    if symbol.is_some() { &own[at] + &-&plain[at] } else { own[at].clone() };
                shapes.iter().map(|(shape, _)| shape.at(ks[at])).chain([value]).collect()
            };
            let fitted =
                surd::solve((0..shapes.len()).map(row).collect())?.into_iter().zip(shapes.clone());
            terms.extend(fitted.map(|(coefficient, (shape, is_particular))| Term {
                shape,
                coefficient,
                symbol,
                is_particular,
            }));
        }
        terms.retain(|term| !term.coefficient.is_zero());
        terms.arrange_by(|a, b| b.speed().total_cmp(&a.speed()));

        let trial =
            |symbol: char| 2 + symbols.iter().position(|&own| own == symbol).unwrap_or(0) as i64;
        let at = |k: i64| {
            let term = |term: &Term| {
                &(&term.coefficient * &term.shape.at(k))
                    * &Surd::whole(term.symbol.map_or(1, trial))
            };
            terms.iter().fold(Surd::whole(0), |sum, own| &sum + &term(own))
        };
        if !ks.iter().map(|&k| at(k)).eq(values(&trial)?) {
            return None;
        }
        let values = ks
            .iter()
            .zip(values(&|_| 1)?)
            .map(|(&k, value)| Some((size(k), value.real()?)))
            .collect::<Option<_>>()?;
        Some(Self { variable: rules.variable, divisor, start, polynomial, roots, terms, values })
    }

    fn rate(&self, Basis { root, power }: &Basis) -> Rate {
        let (size, power) = (root.modulus(), Real::whole(*power as i64));
        match self.divisor {
            Some(divisor) => {
                Rate::single(1, size.log(&Real::whole(divisor))).times(&Rate::single(2, power))
            }
            None => Rate::single(0, size).times(&Rate::single(1, power)),
        }
    }

    /// `None` if it is 0, or if its growth depends on the values of its constants.
    pub(super) fn growth(&self) -> Option<(Rate, Lead)> {
        let first = self.terms.first()?;
        let leading = Vec::from_iter(
            self.terms.iter().filter(|term| (term.speed() - first.speed()).abs() < 1e-11),
        );
        let is_positive = |surd: &Surd| surd.real().is_some_and(|real| real.value > 0.0);
        let (steady, swinging): (Vec<&Term>, Vec<&Term>) =
            leading.iter().partition(|term| is_positive(&term.shape.root));
        let size = |terms: &[&Term]| {
            terms.iter().map(|term| term.coefficient.modulus().value).sum::<f64>()
        };
        let has_symbols = leading.iter().any(|term| term.symbol.is_some());
        let lead = match steady.iter().all(|term| is_positive(&term.coefficient)) {
            true if swinging.is_empty()
                || !has_symbols && size(&steady) > size(&swinging) * (1.0 + 1e-9) =>
            {
                Lead::Positive
            }
            _ if leading.len() == 1 => Lead::Signed,
            _ if has_symbols => return None,
            _ => Lead::Unsteady,
        };
        Some((self.rate(&first.shape), lead))
    }

    pub fn has_constants(&self) -> bool {
        self.terms.iter().any(|term| term.symbol.is_some())
    }

    /// What a learner's own formula gives at each of the sizes, where it gives anything.
    pub fn values_of(&self, typed: &str) -> Result<Vec<Option<Real>>, Error> {
        let (_, formula) = claimed(typed)?;
        let is_unknown = |letter: &char| *letter != self.variable && !"eπφ".contains(*letter);
        if formula
            .parts()
            .iter()
            .any(|part| matches!(part.shape, formula::Structure::Apply(Function::Letter(_), _)))
        {
            return Err(Error::beyond("give the exact value, with no call, O or Θ in it"));
        } else if let Some(letter) = formula.letters().find(is_unknown) {
            return Err(Error::beyond(format!(
                "give a formula in {} alone, without {letter}",
                self.variable
            )));
        }
        Ok(self
            .values
            .iter()
            .map(|(size, _)| evaluate(&formula, &[(self.variable, size.clone())], &mut |_| None))
            .collect())
    }
}

impl Term {
    /// A number that orders terms by their growth. No two roots here are within a millionth.
    fn speed(&self) -> f64 {
        self.shape.root.modulus().value.ln() + self.shape.power as f64 * 1e-9
    }
}
