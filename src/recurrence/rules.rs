//! From a statement to one recursive rule and its base cases. Every item is used, or refused.

use super::Error;
use super::clauses::{self, Clause, Sizes};
use crate::formula::Real;
use crate::formula::Side;
use crate::formula::{CONSTANTS, Terms};
use crate::formula::{Equations, Formula, Function, Relation, Structure};
use crate::text::Number;

/// The value at each size of a range.
#[derive(Clone)]
pub(super) struct Base {
    pub from: Option<f64>,
    pub to: f64,
    pub value: Formula,
}

#[derive(Clone)]
pub(crate) struct Rules {
    pub name: char,
    pub variable: char,
    pub side: Side,
    pub(super) right: Formula,
    /// The least size at which the rule holds.
    pub(super) from: f64,
    pub(super) bases: Vec<Base>,
    /// What is said of constants, as in c > 1.
    pub(super) limits: Vec<(char, Relation, f64)>,
    /// Whether the rule is stated for even sizes only.
    pub(super) is_for_even_sizes: bool,
    /// Whether it says enough to fix every value, if its base cases do.
    pub(super) is_exact: bool,
    /// How it was rewritten, in sentences.
    pub(super) notes: Vec<String>,
}

/// The argument of the first call on the left, and what that call is equal to.
fn isolated(left: &Formula, right: Formula, name: char) -> Result<(Formula, Formula), Error> {
    let split = |whole: &Formula, parts: Option<&Vec<Formula>>| {
        let mut rest = parts.cloned().unwrap_or(vec![whole.clone()]);
        let at = rest.iter().position(|part| part.calls(name))?;
        Some((rest.remove(at), rest))
    };
    let form = || {
        left.mistake(format!("the left side must be {name}(n), or a base case such as {name}(1)"))
    };
    let (first, others) =
        split(left, if let Structure::Sum(terms) = &left.shape { Some(terms) } else { None })
            .ok_or_else(form)?;
    let (call, factors) = split(
        &first,
        if let Structure::Product(factors) = &first.shape { Some(factors) } else { None },
    )
    .ok_or_else(form)?;
    let undone = |right: Formula,
                  parts: Vec<Formula>,
                  inverse: fn(Box<Formula>) -> Structure,
                  join: fn(Vec<Formula>) -> Structure| match parts.is_empty() {
        true => right,
        false => right.with(join(
            [right.clone()]
                .into_iter()
                .chain(parts.iter().map(|part| part.with(inverse(part.clone().into()))))
                .collect(),
        )),
    };
    let right = undone(
        undone(right, others, Structure::Negative, Structure::Sum),
        factors,
        Structure::Reciprocal,
        Structure::Product,
    );
    Ok((call.argument_of(name).ok_or_else(form)?.clone(), right))
}

fn side(relation: Relation, right: &Formula, name: char) -> Result<Side, Error> {
    let stated = [
        (
            right.calls('O') && name != 'O'
                || matches!(relation, Relation::Below | Relation::AtMost),
            Side::Upper,
        ),
        (right.calls('Ω') || matches!(relation, Relation::Above | Relation::AtLeast), Side::Lower),
    ];
    match stated.map(|(is_there, side)| is_there.then_some(side)) {
        [Some(_), Some(_)] => Err(Error::beyond(
            "it mixes an upper bound with a lower one, so nothing follows from it",
        )),
        [upper, lower] => Ok(upper.or(lower).unwrap_or(Side::Both)),
    }
}

impl Rules {
    pub(super) fn read(text: &str) -> Result<Self, Error> {
        let statement = Equations::read(text)?;
        let mut sheet = clauses::read(&statement)?;
        let (name, mut notes) = (sheet.name, Vec::new());
        let is_recursive = |clause: &Clause| {
            clause.left.letters().next().is_some()
                && (clause.right.calls(name)
                    || clause
                        .left
                        .parts()
                        .iter()
                        .filter(|part| part.argument_of(name).is_some())
                        .count()
                        > 1)
        };
        let general =
            sheet.clauses.iter().position(|clause| clause.left.letters().next().is_some());
        let main = sheet.clauses.iter().position(is_recursive).or(general);
        let main = sheet
            .clauses
            .remove(main.ok_or_else(|| Error::beyond(format!("there is no rule for {name}(n)")))?);
        if let Some(second) = sheet.clauses.iter().find(|clause| is_recursive(clause)) {
            return Err(second.right.mistake("this is a second recursive rule, and the solver takes one for all large sizes. Solve each alone: they may give an upper and a lower bound").into());
        }
        if main.sizes.to.is_some()
            || main.sizes.is_small
            || !main.sizes.points.is_empty()
            || main.sizes.is_odd
        {
            return Err(main
                .right
                .mistake("the recursive rule must hold for all large sizes")
                .into());
        }
        let (argument, mut right) = isolated(&main.left, main.right.clone(), name)?;
        let (mut variable, mut from) =
            (sheet.variable, main.sizes.from.unwrap_or(f64::NEG_INFINITY));
        if !argument.is(variable) {
            let (new, inverse, size) = inverse(&argument, variable)?;
            notes.push(format!(
                "The left side is {name}({argument}), so {new} now stands for {argument}."
            ));
            (right, from, variable) = (right.putting(variable, &inverse), size(from), new);
        }
        let mut rules = Self {
            name,
            variable,
            side: side(main.relation, &right, name)?,
            right,
            from,
            bases: Vec::new(),
            limits: sheet.limits,
            is_for_even_sizes: main.sizes.is_even,
            is_exact: !statement.has_numbered_constants && main.relation == Relation::Equal,
            notes,
        };
        sheet.clauses.into_iter().try_for_each(|clause| rules.add_base(clause))?;
        rules.settle_constants(&sheet.constants)?;
        Ok(rules)
    }

    fn add_base(&mut self, Clause { left, relation, right, sizes }: Clause) -> Result<(), Error> {
        let (argument, value) = isolated(&left, right, self.name)?;
        if value.calls(self.name) {
            return Err(value.mistake("a base case must be a value, with no call in it").into());
        }
        self.is_exact &= relation == Relation::Equal;
        let (Sizes { from, to, points, is_small, .. }, Structure::Letter(letter)) =
            (&sizes, &argument.shape)
        else {
            let at = Terms::of(&argument, self.variable)?.constant();
            let at = at
                .ok_or_else(|| {
                    argument
                        .mistake("a base case must be at a number, or over a range such as n ≤ 3")
                })?
                .value;
            self.bases.push(Base { from: Some(at), to: at, value });
            return Ok(());
        };
        let value = value.putting(*letter, &value.with(Structure::Letter(self.variable)));
        let rest = (self.from.is_finite() && from.is_none()).then_some(self.from - 1.0);
        match to.or(rest) {
            _ if sizes.is_even || sizes.is_odd => {
                return Err(value
                    .mistake("a rule for even or for odd sizes alone can't be solved here")
                    .into());
            }
            _ if !points.is_empty() => self.bases.extend(points.iter().map(|&at| Base {
                from: Some(at),
                to: at,
                value: value.clone(),
            })),
            _ if *is_small => self.is_exact = false,
            Some(to) => self.bases.push(Base { from: *from, to, value }),
            None => {
                return Err(value
                    .mistake(format!("say for which sizes this holds, as in \"for {letter} ≤ 1\""))
                    .into());
            }
        }
        Ok(())
    }

    pub(super) fn put(&mut self, letter: char, new: &Formula) {
        self.right = self.right.putting(letter, new);
        self.bases.iter_mut().for_each(|base| base.value = base.value.putting(letter, new));
    }

    /// Puts in the constants whose values are given, and gives the others one of the usual letters.
    fn settle_constants(&mut self, declared: &[char]) -> Result<(), Error> {
        for (letter, relation, value) in self.limits.clone() {
            match relation {
                Relation::Equal => self.put(
                    letter,
                    &Formula::number(value.to_string().parse::<Number>().unwrap_or_default()),
                ),
                Relation::Below | Relation::AtMost if value <= 0.0 => {
                    return Err(Error::beyond(format!("the constant {letter} must be positive")));
                }
                _ => {}
            }
        }
        for &letter in declared.iter().filter(|letter| !CONSTANTS.contains(**letter)) {
            let used = Vec::from_iter(self.right.letters().chain([self.name, self.variable]));
            let Some(usual) = "cdkab"
                .chars()
                .find(|usual| !used.contains(usual))
                .filter(|_| letter != self.variable && used.contains(&letter))
            else {
                continue;
            };
            self.put(letter, &self.right.with(Structure::Letter(usual)));
            self.limits
                .iter_mut()
                .filter(|limit| limit.0 == letter)
                .for_each(|limit| limit.0 = usual);
            self.notes.push(format!("The constant {letter} is called {usual} here."));
        }
        Ok(())
    }

    /// A constant that stands in one of these parts of the right side.
    pub(super) fn constant_in<'a>(
        &'a self,
        part: impl Fn(&'a Formula) -> Option<&'a Formula>,
    ) -> Option<char> {
        let mut letters =
            self.right.parts().into_iter().filter_map(part).flat_map(Formula::letters);
        letters.find(|letter| *letter != self.variable && CONSTANTS.contains(*letter))
    }
}

/// For a left side such as T(n + 1), T(2n) or T(2ᵏ): the letter that now stands for its argument,
/// the old letter in terms of that, and the argument as a function.
fn inverse(
    argument: &Formula,
    old: char,
) -> Result<(char, Formula, impl Fn(f64) -> f64 + use<>), Error> {
    let terms = Terms::of(argument, old)?;
    let number = |real: &Real| real.ratio().map(|ratio| Number::from(ratio.clone()));
    let found = terms.exact().and_then(|terms| {
        let (lead, offset) = match terms {
            [lead] => (lead, Number::default()),
            [lead, offset] if offset.has_only(None) => (lead, number(&offset.coefficient)?),
            _ => return None,
        };
        let is_linear = lead.has_only(Some(1)) && lead.rate.0[1].is(1);
        let is_exponential = lead.has_only(Some(0)) && lead.rate.0[0].value > 1.0;
        let base = if is_exponential { Some(number(&lead.rate.0[0])?) } else { None };
        (lead.coefficient.value > 0.0 && (is_linear || is_exponential)).then_some((
            number(&lead.coefficient)?,
            offset,
            base,
        ))
    });
    let (factor, offset, base) = found.ok_or_else(|| {
        argument.mistake("the size on the left must be such as n, n + 1, 2n or 2^k")
    })?;
    let new = match (&base, old) {
        (None, _) => old,
        (_, 'n') => 'm',
        _ => 'n',
    };
    let less = argument.with(Structure::Sum(vec![
        argument.with(Structure::Letter(new)),
        Formula::number(-&offset),
    ]));
    let divided = argument.with(Structure::Product(vec![
        less,
        argument.with(Structure::Reciprocal(Formula::number(factor.clone()).into())),
    ]));
    let inverse = base.clone().map_or(divided.clone(), |base| {
        argument.with(Structure::Apply(Function::Log(Some(base)), divided.into()))
    });
    Ok((new, inverse, move |at: f64| {
        factor.to_f64() * base.as_ref().map_or(at, |base| base.to_f64().powf(at)) + offset.to_f64()
    }))
}
