//! Reading a recurrence: its calls, its driving term and its base cases.

use super::terms::{Term, Terms, Trust};
use super::{Error, Rate, Real};
use crate::notation::formula::{Formula, Function, Mistake, Shape};

const LONGEST: usize = 500;
const LONGEST_STRIDE: i64 = 100;

/// How the calls get smaller. Each way makes one part of a growth rate the critical one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shrink {
    /// T(n − k), where the base of the exponential is critical.
    Subtract = 0,
    /// T(b·n), where the power of n is.
    Divide = 1,
    /// T(nᵇ), where the power of log n is.
    Root = 2,
}

/// Which side of the function the recurrence bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Both,
    Upper,
    Lower,
}

impl Side {
    pub fn symbol(self) -> char {
        ['Θ', 'O', 'Ω'][self as usize]
    }

    pub fn relation(self) -> char {
        ['=', '≤', '≥'][self as usize]
    }
}

/// `times` calls, each on an argument shrunk `by` the k or the b of its [`Shrink`].
#[derive(Clone, Debug)]
pub(crate) struct Calls {
    pub times: Real,
    pub by: Real,
}

pub(crate) struct Equation {
    pub name: char,
    pub variable: char,
    pub side: Side,
    pub shrink: Shrink,
    pub calls: Vec<Calls>,
    /// For a recurrence such as √n·T(√n), the q for which T(n)/n^q has constant coefficients.
    pub scale: Real,
    pub driving: Terms,
    /// Whether rounding or an offset was left out of an argument.
    pub is_tidied: bool,
    /// The right-hand side as it was typed, and the base cases, for working out values.
    pub(super) right: Formula,
    pub(super) bases: Vec<(f64, f64)>,
}

pub(super) fn check_length(text: &str) -> Result<(), Error> {
    match text.chars().nth(LONGEST) {
        Some(_) => Err(Error::beyond(format!("it is longer than {LONGEST} characters"))),
        None => Ok(()),
    }
}

/// The characters of `range`, with blanks before them so that each keeps its position.
fn excerpt(text: &[char], range: std::ops::Range<usize>) -> String {
    std::iter::repeat_n(' ', range.start).chain(text[range].iter().copied()).collect()
}

fn find(formula: &Formula, wanted: &impl Fn(char) -> bool) -> bool {
    match &formula.shape {
        Shape::Apply(Function::Letter(letter), _) if wanted(*letter) => true,
        Shape::Sum(parts) | Shape::Product(parts) => parts.iter().any(|part| find(part, wanted)),
        Shape::Negative(inner) | Shape::Reciprocal(inner) | Shape::Apply(_, inner) => {
            find(inner, wanted)
        }
        Shape::Power(base, exponent) => find(base, wanted) || find(exponent, wanted),
        Shape::Number(_) | Shape::Letter(_) => false,
    }
}

/// One clause of the text, such as `T(1) = 1`, cut at its relation.
struct Clause {
    left: std::ops::Range<usize>,
    side: Side,
    right: std::ops::Range<usize>,
}

/// The text with its spellings made standard, each character staying in its place. Conditions such
/// as `for n > 1` are blanked out.
fn standardised(text: &str) -> Vec<char> {
    let mut text = text.to_string();
    for (spelling, standard) in [
        ("\\leq", "≤   "),
        ("\\le ", "≤   "),
        ("\\geq", "≥   "),
        ("//", "/ "),
        ("<=", "≤ "),
        (">=", "≥ "),
        (" and ", ",    "),
        (" with ", ",     "),
        (" where ", ",      "),
        ("\n", ","),
    ] {
        text = text.replace(spelling, standard);
    }
    for word in [" for ", " if ", " when "] {
        while let Some(start) = text.find(word) {
            let end = text[start..].find([',', ';']).map_or(text.len(), |length| start + length);
            text.replace_range(start..end, &" ".repeat(text[start..end].chars().count()));
        }
    }
    text.trim_end().trim_end_matches('.').chars().collect()
}

fn clauses(text: &[char]) -> Result<Vec<Clause>, Error> {
    let (mut found, mut start) = (Vec::new(), 0);
    for piece in text.split(|c| matches!(c, ',' | ';')) {
        let end = start + piece.len();
        let relations: Vec<_> =
            (start..end).filter(|&at| matches!(text[at], '=' | '≤' | '≥' | '<' | '>')).collect();
        let Some(&last) = relations.last() else {
            match piece.iter().position(|c| !c.is_whitespace()) {
                Some(at) => {
                    return Err(Mistake::new(
                        start + at,
                        "an = is missing; write it as T(n) = 2T(n/2) + n",
                    )
                    .into());
                }
                None => start = end + 1,
            }
            continue;
        };
        // T(0) = T(1) = 1 gives both the last value.
        for (&from, &at) in
            [start].iter().chain(&Vec::from_iter(relations.iter().map(|at| at + 1))).zip(&relations)
        {
            let side = match text[at] {
                '=' => Side::Both,
                '≤' | '<' => Side::Upper,
                _ => Side::Lower,
            };
            found.push(Clause { left: from..at, side, right: last + 1..end });
        }
        start = end + 1;
    }
    Ok(found)
}

/// How a call's `argument`, which has these `terms`, is smaller than `n`, and by how much.
fn shrinking(argument: &Formula, terms: &Terms, n: char) -> Result<(Shrink, Real), Error> {
    let unknown = || {
        argument.mistake(format!("a call must be on a known fraction of {n}, on {n} less a whole number up to {LONGEST_STRIDE}, or on a root of {n}"))
    };
    let (lead, rest) = terms
        .0
        .split_first()
        .filter(|(lead, _)| lead.has_only(Some(1)) && lead.trust != Trust::Order)
        .ok_or_else(unknown)?;
    let (one, power, is_fraction) =
        (Real::whole(1), &lead.rate.0[1], |real: &Real| real.value > 0.0 && real.value < 1.0);
    let are_small = |than: &Real| {
        rest.iter().all(|term| term.rate.0[0].value <= 1.0 && term.rate.0[1].value < than.value)
    };
    let stride = rest
        .first()
        .filter(|term| rest.len() == 1 && term.has_only(None) && term.trust == Trust::Exact)
        .and_then(|term| term.coefficient.to_whole());
    let (shrink, by) = match stride {
        _ if power.is(1) && is_fraction(&lead.coefficient) && are_small(&one) => {
            (Shrink::Divide, lead.coefficient.clone())
        }
        _ if is_fraction(power) && lead.coefficient.is(1) && are_small(power) => {
            (Shrink::Root, power.clone())
        }
        Some(offset)
            if power.is(1) && lead.coefficient.is(1) && (-LONGEST_STRIDE..0).contains(&offset) =>
        {
            (Shrink::Subtract, Real::whole(-offset))
        }
        _ if power.value > 1.0
            || (power.is(1)
                && lead.coefficient.value >= 1.0
                && rest.first().is_none_or(|next| {
                    next.coefficient.value > 0.0 || lead.coefficient.value > 1.0
                })) =>
        {
            return Err(argument
                .mistake(
                    "this is not smaller than the call that makes it, so the recursion never ends",
                )
                .into());
        }
        _ => return Err(unknown().into()),
    };
    Ok((shrink, by))
}

impl Equation {
    pub fn read(text: &str) -> Result<Self, Error> {
        check_length(text)?;
        let text = standardised(text);
        let name = text
            .iter()
            .copied()
            .find(|c| c.is_alphabetic())
            .ok_or_else(|| Error::beyond("write a recurrence, such as T(n) = 2T(n/2) + n"))?;
        let functions = [name, 'O', 'Θ', 'Ω'];
        let (mut main, mut bases) = (None, Vec::new());
        for clause in clauses(&text)? {
            let [left, right] = [clause.left, clause.right]
                .map(|range| Formula::read(&excerpt(&text, range), &functions));
            let (left, right) = (left?, right?);
            let form = || {
                left.mistake(format!(
                    "the left side must be just {name}(n), or a base case such as {name}(1)"
                ))
            };
            let Shape::Apply(Function::Letter(_), argument) = &left.shape else {
                return Err(form().into());
            };
            match &argument.shape {
                Shape::Letter(variable) if main.is_none() => {
                    main = Some((*variable, clause.side, right))
                }
                Shape::Number(at) => bases.push((at.to_f64(), Self::base_value(&right)?)),
                _ => return Err(form().into()),
            }
        }
        let (variable, side, right) =
            main.ok_or_else(|| Error::beyond(format!("there is no rule for {name}(n)")))?;
        let mut sides = [
            (find(&right, &|f| f == 'O' && f != name), Side::Upper),
            (find(&right, &|f| f == 'Ω'), Side::Lower),
            (side != Side::Both, side),
        ]
        .into_iter()
        .filter(|(is_there, _)| *is_there)
        .map(|(_, side)| side);
        let side = sides.next().unwrap_or(Side::Both);
        if sides.any(|other| other != side) {
            return Err(Error::beyond(
                "it mixes an upper bound with a lower one, so nothing follows from it",
            ));
        }
        let mut equation = Self {
            name,
            variable,
            side,
            shrink: Shrink::Divide,
            calls: Vec::new(),
            scale: Real::whole(0),
            driving: Terms::default(),
            is_tidied: false,
            right: right.clone(),
            bases,
        };
        equation.gather(&right, &Terms::number(Real::whole(1)))?;
        equation.check()?;
        Ok(equation)
    }

    fn base_value(formula: &Formula) -> Result<f64, Error> {
        match Terms::of(formula, 'n')?.leading() {
            None => Ok(0.0),
            Some(term) if term.has_only(None) && term.coefficient.value > 0.0 => {
                Ok(term.coefficient.value)
            }
            _ => Err(formula.mistake("a base case must be a constant, and not negative").into()),
        }
    }

    /// Takes in `factor` times a part of the right-hand side.
    fn gather(&mut self, formula: &Formula, factor: &Terms) -> Result<(), Error> {
        let (name, n) = (self.name, self.variable);
        let has_call = |part: &&Formula| find(part, &|letter| letter == name);
        match &formula.shape {
            Shape::Sum(parts) => parts.iter().try_for_each(|part| self.gather(part, factor)),
            Shape::Negative(inner) => {
                self.gather(inner, &factor.times(&Terms::number(Real::whole(-1)))?)
            }
            Shape::Product(parts) if parts.iter().filter(has_call).count() == 1 => {
                let factor = parts
                    .iter()
                    .filter(|part| !has_call(part))
                    .try_fold(factor.clone(), |factor, part| factor.times(&Terms::of(part, n)?))?;
                parts.iter().filter(has_call).try_for_each(|call| self.gather(call, &factor))
            }
            Shape::Apply(Function::Letter(letter), argument) if *letter == name => {
                self.add_call(formula, argument, factor)
            }
            _ => factor
                .times(&Terms::of(formula, n)?)?
                .0
                .into_iter()
                .try_for_each(|term| self.driving.add(term)),
        }
    }

    fn add_call(
        &mut self,
        call: &Formula,
        argument: &Formula,
        factor: &Terms,
    ) -> Result<(), Error> {
        let (terms, n) = (Terms::of(argument, self.variable)?, self.variable);
        if terms.constant().is_some() {
            // Such a call is a base case, and so some constant.
            let constant =
                |term: &Term| Term { trust: Trust::Order, symbol: Some('a'), ..term.clone() };
            return factor.0.iter().try_for_each(|term| self.driving.add(constant(term)));
        }
        let (shrink, by) = shrinking(argument, &terms, n)?;
        let one = Real::whole(1);
        let (times, scale) = match &factor.0[..] {
            [only] if only.coefficient.value < 0.0 => return Err(call.mistake("a call is subtracted, so the growth can depend on the exact base cases").into()),
            [only] if only.trust != Trust::Order && only.has_only(if shrink == Shrink::Root { Some(1) } else { None }) && (shrink == Shrink::Root || only.trust == Trust::Exact) => {
                (only.coefficient.clone(), if shrink == Shrink::Root { only.rate.0[1].times(&one.minus(&by).reciprocal()) } else { Real::whole(0) })
            }
            _ => return Err(call.mistake("the number of calls must be a known positive number (or, for a call on a root, a power of n)").into()),
        };
        if !self.calls.is_empty()
            && (shrink != self.shrink || scale.order(&self.scale).is_none_or(|order| order.is_ne()))
        {
            return Err(call
                .mistake("its calls shrink in different ways, and no one method here covers them")
                .into());
        }
        self.is_tidied |=
            shrink != Shrink::Subtract && (terms.0.len() > 1 || terms.0[0].trust != Trust::Exact);
        (self.shrink, self.scale) = (shrink, scale);
        match self
            .calls
            .iter_mut()
            .find(|calls| calls.by.order(&by).is_some_and(|order| order.is_eq()))
        {
            Some(same) => same.times = same.times.plus(&times),
            None => self.calls.push(Calls { times, by }),
        }
        Ok(())
    }

    fn check(&self) -> Result<(), Error> {
        let zeros = self.bases.iter().filter(|&&(_, value)| value == 0.0).count();
        let strides =
            self.calls.iter().filter_map(|calls| calls.by.to_whole()).fold(0, num_integer::gcd);
        let may_vanish = zeros > 0
            && (zeros == self.bases.len() || self.shrink != Shrink::Subtract || strides > 1);
        match self.driving.leading() {
            _ if self.calls.is_empty() => Err(Error::beyond(format!(
                "the right side never calls {} on a smaller size, so it is not a recurrence",
                self.name
            ))),
            Some(lead) if lead.coefficient.value < 0.0 => Err(Error::beyond(
                "its driving term is negative for large n, so the growth can depend on the exact base cases",
            )),
            None if may_vanish => Err(Error::beyond(
                "with no driving term and a base case of 0, it can stay at 0 for ever",
            )),
            _ => Ok(()),
        }
    }

    /// The share of a function's value that all the calls make up, for a function whose critical
    /// part is `critical`. The recurrence balances where this is 1.
    pub fn weight(&self, critical: &Real) -> Real {
        self.calls
            .iter()
            .fold(Real::whole(0), |sum, calls| sum.plus(&self.weight_of(calls, critical)))
    }

    pub(super) fn weight_of(&self, calls: &Calls, critical: &Real) -> Real {
        calls.times.times(&match self.shrink {
            Shrink::Subtract => critical.power(&calls.by).reciprocal(),
            Shrink::Divide | Shrink::Root => calls.by.power(critical),
        })
    }

    /// A rate of T as one of T/n^q, or with `sign` −1 the other way round.
    pub(super) fn unscaled(&self, rate: &Rate, sign: i64) -> Rate {
        rate.times(&Rate::single(1, self.scale.times(&Real::whole(-sign))))
    }
}
