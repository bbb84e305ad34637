//! A formula in n as a sum of growth rates, the fastest first.

use std::cmp::Ordering;

use super::{Error, Rate, Real};
use crate::formula::{Formula, Function, Operation, Structure};

const MOST_TERMS: usize = 40;
const NO_PRODUCT: &str =
    "this is not a product of powers, logarithms and cⁿ, so no method here applies";
/// The letters that stand for positive constants.
pub(crate) const CONSTANTS: &str = "abcdkABCDKαβ";

/// How far a term can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Trust {
    Exact,
    /// Its coefficient is right, but smaller terms have been dropped beside it.
    Leading,
    /// It has a positive constant factor that is not known.
    Order,
}

#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub coefficient: Real,
    pub rate: Rate,
    pub(crate) trust: Trust,
    /// The letter of that unknown constant.
    pub symbol: Option<char>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Terms(pub Vec<Term>);

fn term(coefficient: Real, rate: Rate) -> Term {
    Term { coefficient, rate, trust: Trust::Exact, symbol: None }
}

impl Term {
    fn times(&self, other: &Self) -> Self {
        Self {
            coefficient: self.coefficient.times(&other.coefficient),
            rate: self.rate.times(&other.rate),
            trust: self.trust.max(other.trust),
            symbol: self.symbol.or(other.symbol),
        }
    }

    fn trusted(self, trust: Trust) -> Self {
        Self { trust: self.trust.max(trust), ..self }
    }

    /// Whether its rate has nothing but the given part, or for `None` nothing at all.
    pub fn has_only(&self, part: Option<usize>) -> bool {
        (0..4).all(|other| Some(other) == part || self.rate.0[other].is(i64::from(other == 0)))
    }
}

impl Terms {
    fn one(term: Term) -> Self {
        Self(if term.coefficient.is(0) { Vec::new() } else { vec![term] })
    }

    pub(crate) fn number(value: Real) -> Self {
        Self::one(term(value, Rate::constant()))
    }

    pub fn leading(&self) -> Option<&Term> {
        self.0.first()
    }

    /// Its terms, if every coefficient is known and none was dropped.
    pub(crate) fn exact(&self) -> Option<&[Term]> {
        self.0.iter().all(|term| term.trust == Trust::Exact).then_some(&self.0)
    }

    /// Its value, if it is a known number.
    pub(crate) fn constant(&self) -> Option<Real> {
        match &self.0[..] {
            [] => Some(Real::whole(0)),
            [only] if only.has_only(None) && only.trust == Trust::Exact => {
                Some(only.coefficient.clone())
            }
            _ => None,
        }
    }

    pub(crate) fn add(&mut self, new: Term) -> Result<(), Error> {
        let orders: Vec<_> =
            self.0.iter().map(|old| old.rate.order(&new.rate)).collect::<Result<_, _>>()?;
        let at = orders.iter().take_while(|order| order.is_gt()).count();
        if orders.get(at) != Some(&Ordering::Equal) {
            self.0.insert(at, new);
            return if self.0.len() > MOST_TERMS {
                Err(Error::beyond("it has too many terms"))
            } else {
                Ok(())
            };
        }
        let old = self.0.remove(at);
        let (sum, trust) = (old.coefficient.plus(&new.coefficient), old.trust.max(new.trust));
        let are_opposed = (old.coefficient.value < 0.0) != (new.coefficient.value < 0.0);
        let vanishes = sum.is(0)
            || (sum.ratio().is_none() && sum.value.abs() < 1e-9 * old.coefficient.value.abs());
        if (are_opposed && trust == Trust::Order)
            || (vanishes && (trust != Trust::Exact || !sum.is(0)))
        {
            return Err(Error::beyond(
                "two of its terms may cancel, and it can't tell what would be left",
            ));
        }
        if !vanishes {
            self.0.insert(
                at,
                Term { coefficient: sum, trust, symbol: old.symbol.or(new.symbol), ..old },
            );
        }
        Ok(())
    }

    pub(crate) fn times(&self, other: &Self) -> Result<Self, Error> {
        let mut product = Self::default();
        self.0.iter().try_for_each(|a| other.0.iter().try_for_each(|b| product.add(a.times(b))))?;
        Ok(product)
    }

    /// The leading term, which must be positive, as it stands for the whole sum.
    fn positive_lead(&self, formula: &Formula) -> Result<Term, Error> {
        let lead = self
            .leading()
            .filter(|lead| lead.coefficient.value > 0.0)
            .ok_or_else(|| formula.mistake("this must be positive for large n"))?;
        Ok(lead.clone().trusted(if self.0.len() > 1 { Trust::Leading } else { Trust::Exact }))
    }

    pub(crate) fn of(formula: &Formula, n: char) -> Result<Self, Error> {
        let of = |inner: &Formula| Self::of(inner, n);
        let terms = match &formula.shape {
            Structure::Number(number) => Self::number(Real::rational(number.ratio())),
            Structure::Letter(letter) if *letter == n => {
                Self::one(term(Real::whole(1), Rate::single(1, Real::whole(1))))
            }
            Structure::Letter('e') => Self::number(Real::named("e", std::f64::consts::E)),
            Structure::Letter('π') => Self::number(Real::named("π", std::f64::consts::PI)),
            Structure::Letter('φ') => Self::number(Real::named("φ", 5f64.sqrt().midpoint(1.0))),
            Structure::Letter(letter) if CONSTANTS.contains(*letter) => Self::one(Term {
                symbol: Some(*letter),
                ..term(Real::whole(1), Rate::constant()).trusted(Trust::Order)
            }),
            Structure::Letter(letter) => return Err(formula
                .mistake(format!(
                    "the letter {letter} is unknown; the solver takes one variable, here {n}, and no second function. If {letter} is a constant, add \"where {letter} is a constant\""
                ))
                .into()),
            Structure::Sum(parts) => parts.iter().try_fold(Self::default(), |mut sum, part| {
                of(part)?.0.into_iter().try_for_each(|term| sum.add(term)).map(|()| sum)
            })?,
            Structure::Product(parts) => {
                parts.iter().try_fold(Self::number(Real::whole(1)), |product, part| {
                    product.times(&of(part)?)
                })?
            }
            Structure::Negative(inner) => of(inner)?.times(&Self::number(Real::whole(-1)))?,
            Structure::Reciprocal(inner) => of(inner)?.power(&Real::whole(-1), inner)?,
            Structure::Power(base, exponent) => match (of(base)?, of(exponent)?) {
                (terms, by) if by.constant().is_some() => {
                    terms.power(&by.constant().unwrap_or(Real::whole(1)), base)?
                }
                (terms, by) => {
                    by.exponential(terms.constant().filter(|base| base.value > 0.0), formula)?
                }
            },
            Structure::Apply(function, inner) => Self::apply(function, inner, formula, n)?,
            Structure::Call(operation @ (Operation::Max | Operation::Min), parts) => {
                let mut best = of(&parts[0])?;
                for part in &parts[1..] {
                    let terms = of(part)?;
                    let [new, old] = [terms.positive_lead(part)?, best.positive_lead(formula)?];
                    let order = new.rate.order(&old.rate)?.then(new.coefficient.value.total_cmp(&old.coefficient.value));
                    if order.is_gt() == (*operation == Operation::Max) {
                        best = terms;
                    }
                }
                if best.constant().is_some() { best } else { best.blurred(Trust::Leading) }
            }
            Structure::Name(_) | Structure::Call(..) => return Err(formula.mistake(NO_PRODUCT).into()),
        };
        let is_sane = |term: &Term| {
            term.coefficient.value.is_normal()
                && term.rate.0.iter().all(|part| part.value.abs() <= 1e6)
                && term.rate.0[0].value >= 1e-6
        };
        if terms.0.iter().all(is_sane) {
            Ok(terms)
        } else {
            Err(formula.mistake("a number here is too large or too small").into())
        }
    }

    fn power(&self, exponent: &Real, formula: &Formula) -> Result<Self, Error> {
        if let Some(times @ 0..=8) = exponent.to_whole() {
            return (0..times).try_fold(Self::number(Real::whole(1)), |power, _| power.times(self));
        }
        let lead = self.positive_lead(formula)?;
        Ok(Self::one(Term {
            coefficient: lead.coefficient.power(exponent),
            rate: lead.rate.power(exponent),
            ..lead
        }))
    }

    /// `base` to the power of this, which may have terms in n, log n and log log n.
    fn exponential(&self, base: Option<Real>, formula: &Formula) -> Result<Self, Error> {
        let beyond = || {
            formula
                .mistake("this is not a product of powers, logarithms and cⁿ, with known numbers")
        };
        let (base, mut result) = (base.ok_or_else(beyond)?, term(Real::whole(1), Rate::constant()));
        for part in &self.0 {
            let factor = base.power(&part.coefficient);
            let single = (1..4).find(|&at| part.has_only(Some(at)) && part.rate.0[at].is(1));
            result = result.times(&match single {
                _ if part.trust != Trust::Exact => return Err(beyond().into()),
                _ if part.has_only(None) => term(factor, Rate::constant()),
                Some(1) => term(Real::whole(1), Rate::single(0, factor)),
                Some(at) => term(Real::whole(1), Rate::single(at - 1, factor.log(&Real::whole(2)))),
                None => return Err(beyond().into()),
            });
        }
        Ok(Self::one(result))
    }

    fn apply(
        function: &Function,
        inner: &Formula,
        formula: &Formula,
        n: char,
    ) -> Result<Self, Error> {
        let base = match function {
            Function::Log(base) => {
                Some(base.as_ref().map_or(Real::whole(2), |base| Real::rational(base.ratio())))
            }
            Function::NaturalLog => Some(Real::inexact(std::f64::consts::E)),
            _ => None,
        };
        if let Some(base) = base {
            return match &inner.shape {
                _ if base.value <= 1.0 => {
                    Err(formula.mistake("a logarithm's base must be above 1").into())
                }
                // By Stirling's formula, log n! is n log n and a little less.
                Structure::Apply(Function::Factorial, of) => Self::of(of, n)?
                    .times(&Self::of(of, n)?.logarithm(&base, of)?)
                    .map(|terms| terms.blurred(Trust::Leading)),
                _ => Self::of(inner, n)?.logarithm(&base, inner),
            };
        }
        let terms = Self::of(inner, n)?;
        match (function, terms.constant()) {
            (Function::Root, _) => terms.power(&Real::whole(2).reciprocal(), inner),
            (Function::Floor, Some(value)) => {
                Ok(Self::number(Real::whole(value.value.floor() as i64)))
            }
            (Function::Ceiling, Some(value)) => {
                Ok(Self::number(Real::whole(value.value.ceil() as i64)))
            }
            (Function::Floor | Function::Ceiling, _)
                if terms.positive_lead(inner)?.rate.order(&Rate::constant())?.is_gt() =>
            {
                Ok(terms.blurred(Trust::Leading))
            }
            (Function::Letter('O' | 'Θ' | 'Ω'), _) => Ok(Self::one(Term {
                coefficient: Real::whole(1),
                symbol: Some('a'),
                ..terms.positive_lead(inner)?.trusted(Trust::Order)
            })),
            (Function::Other("exp"), _) => {
                terms.exponential(Some(Real::named("e", std::f64::consts::E)), formula)
            }
            (Function::Letter(name), _) => Err(formula
                .mistake(format!("{name} can only be multiplied by a number and added"))
                .into()),
            _ => Err(formula.mistake(NO_PRODUCT).into()),
        }
    }

    fn blurred(self, trust: Trust) -> Self {
        Self(self.0.into_iter().map(|term| term.trusted(trust)).collect())
    }

    /// The logarithm of a product is a sum, with each part moved one place down.
    fn logarithm(&self, base: &Real, formula: &Formula) -> Result<Self, Error> {
        let (lead, one, mut sum) = (self.positive_lead(formula)?, Real::whole(1), Self::default());
        let ([exponential, power, log, loglog], per_bit) = (&lead.rate.0, Real::whole(2).log(base));
        let parts = [exponential.log(base), power.times(&per_bit), log.times(&per_bit)];
        if parts.iter().all(|part| part.is(0)) && (!loglog.is(0) || lead.trust != Trust::Exact) {
            return Err(formula
                .mistake("the logarithm of this is beyond what it can compare")
                .into());
        }
        let growing = parts
            .into_iter()
            .zip(1..)
            .map(|(coefficient, at)| term(coefficient, Rate::single(at, one.clone())));
        for part in growing
            .chain([term(lead.coefficient.log(base), Rate::constant())])
            .filter(|part| !part.coefficient.is(0))
        {
            sum.add(part)?;
        }
        Ok(if lead.trust == Trust::Exact && loglog.is(0) {
            sum
        } else {
            sum.blurred(Trust::Leading)
        })
    }
}
