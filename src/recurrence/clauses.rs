//! Pairing each equation of a statement with the sizes at which it holds.

use super::Error;
use crate::formula::Terms;
use crate::formula::{Equations, Formula, Item, Mistake, Relation, Structure, Word};

#[derive(Clone, Default, PartialEq)]
pub(super) struct Sizes {
    /// Both are included.
    pub from: Option<f64>,
    pub to: Option<f64>,
    pub points: Vec<f64>,
    /// Up to some constant that is not given.
    pub is_small: bool,
    pub is_even: bool,
    pub is_odd: bool,
}

pub(super) struct Clause {
    pub left: Formula,
    pub relation: Relation,
    pub right: Formula,
    pub sizes: Sizes,
}

pub(super) struct Sheet {
    pub name: char,
    pub variable: char,
    /// The letters that stand for a size on a left side, as k does in T(k) = 1.
    size_letters: Vec<char>,
    pub clauses: Vec<Clause>,
    /// The letters that are called constants, and what is said of their values.
    pub constants: Vec<char>,
    pub limits: Vec<(char, Relation, f64)>,
    /// The left side that cases belong to, and whether it has had none yet.
    head: Option<(Formula, Relation, bool)>,
    /// Conditions that came before their equation.
    waiting: Sizes,
    /// Whether each case has its condition first.
    are_conditions_first: bool,
}

const NO_EQUATION: &str = "an = is missing; write it as T(n) = 2T(n/2) + n";

fn formulas(item: &Item) -> &[Formula] {
    match item {
        Item::Chain(formulas, _) => formulas,
        Item::Head(left, _) => std::slice::from_ref(left),
        Item::Word(..) => &[],
    }
}

pub(super) fn read(statement: &Equations) -> Result<Sheet, Error> {
    let items = &statement.items;
    let Some(name) = statement.function else {
        let first = items.iter().flat_map(formulas).next();
        return Err(first
            .map_or(Error::beyond("write a recurrence, such as T(n) = 2T(n/2) + n"), |first| {
                first.mistake(NO_EQUATION).into()
            }));
    };
    let calls = items
        .iter()
        .flat_map(formulas)
        .flat_map(Formula::parts)
        .filter_map(|part| part.argument_of(name));
    let lefts = items.iter().map(formulas).filter(|sides| sides.len() > 1);
    // A base case may come first, with a letter of its own.
    let rule = lefts.clone().find(|sides| sides[sides.len() - 1].calls(name));
    let own = rule.and_then(|sides| sides[0].argument_of(name));
    let variable = own.into_iter().chain(calls).flat_map(Formula::letters).next().unwrap_or('n');
    let letter = |sides: &[Formula]| match sides[0].argument_of(name)?.shape {
        Structure::Letter(letter) => Some(letter),
        _ => None,
    };
    let size_letters = lefts.filter_map(letter).chain([variable]).collect();
    let (clauses, constants, limits, head, waiting) = Default::default();
    let mut sheet = Sheet {
        name,
        variable,
        size_letters,
        clauses,
        constants,
        limits,
        head,
        waiting,
        are_conditions_first: false,
    };
    (0..items.len()).try_for_each(|at| sheet.take(&items[..at], &items[at], &items[at + 1..]))?;
    // A last clause may have its condition after it, where the others had theirs before.
    if let Some(last) = sheet
        .clauses
        .last_mut()
        .filter(|last| last.sizes == Sizes::default() && last.left.letters().next().is_some())
    {
        last.sizes = std::mem::take(&mut sheet.waiting);
    }
    match sheet.head {
        Some((left, _, true)) => Err(left.mistake("nothing follows its =").into()),
        _ if sheet.waiting != Sizes::default() => {
            Err(Error::beyond("its last condition belongs to no equation"))
        }
        _ => Ok(sheet),
    }
}

impl Sheet {
    fn is_a_condition(&self, item: Option<&Item>) -> bool {
        match item {
            Some(Item::Chain(sides, _)) => {
                sides.len() > 1
                    && sides
                        .iter()
                        .any(|side| self.size_letters.iter().any(|&letter| side.is(letter)))
                    && !sides[0].calls(self.name)
            }
            Some(Item::Word(_, word)) => {
                matches!(word, Word::Otherwise | Word::Small | Word::Large)
            }
            _ => false,
        }
    }

    fn add(&mut self, left: Formula, relation: Relation, right: Formula) -> Result<(), Error> {
        if relation == Relation::Unequal {
            return Err(left.mistake(NO_EQUATION).into());
        }
        let is_general = left.letters().next().is_some();
        let sizes = if is_general { std::mem::take(&mut self.waiting) } else { Sizes::default() };
        self.head = is_general.then(|| (left.clone(), relation, false));
        self.clauses.push(Clause { left, relation, right, sizes });
        Ok(())
    }

    /// The sizes that a condition here speaks of: those of the equation before it, if that can have one.
    fn sizes(&mut self) -> &mut Sizes {
        let is_awaited = self.head.as_ref().is_some_and(|head| head.2);
        self.are_conditions_first |= is_awaited || self.clauses.is_empty();
        let general =
            self.clauses.iter_mut().rev().find(|clause| clause.left.letters().next().is_some());
        match general.filter(|_| !self.are_conditions_first) {
            Some(clause) => &mut clause.sizes,
            None => &mut self.waiting,
        }
    }

    fn take(&mut self, before: &[Item], item: &Item, after: &[Item]) -> Result<(), Error> {
        let is_awaited = self.head.as_ref().is_some_and(|head| head.2);
        match item {
            Item::Head(left, relation) => self.head = Some((left.clone(), *relation, true)),
            Item::Word(at, Word::Constant) if is_awaited => {
                self.take_value(&Formula { at: *at, shape: Structure::Letter('K') })?
            }
            Item::Word(_, Word::Small) => self.sizes().is_small = true,
            Item::Word(_, Word::Even) => self.sizes().is_even = true,
            Item::Word(_, Word::Odd) => self.sizes().is_odd = true,
            Item::Word(..) => {}
            Item::Chain(sides, relations) if sides.len() > 1 && sides[0].calls(self.name) => {
                // T(0) = T(1) = 1 gives both the last value.
                let (lefts, last) = sides.split_at(sides.len() - 1);
                if let Some(middle) =
                    lefts.iter().skip(1).find(|left| left.argument_of(self.name).is_none())
                {
                    return Err(middle
                        .mistake("this has a relation on both sides; give one equation")
                        .into());
                }
                lefts.iter().zip(relations).try_for_each(|(left, relation)| {
                    self.add(left.clone(), *relation, last[0].clone())
                })?;
            }
            Item::Chain(sides, relations) if sides.len() > 1 => {
                sides.windows(2).zip(relations).try_for_each(|(pair, relation)| {
                    self.take_condition(&pair[0], *relation, &pair[1])
                })?;
            }
            Item::Chain(alone, _) => self.take_alone(before, &alone[0], after)?,
        }
        Ok(())
    }

    fn take_value(&mut self, value: &Formula) -> Result<(), Error> {
        let (left, relation, _) = self.head.clone().ok_or_else(|| value.mistake(NO_EQUATION))?;
        self.add(left, relation, value.clone())
    }

    /// A formula on its own is the value of a case, or a part of a remark.
    fn take_alone(
        &mut self,
        before: &[Item],
        formula: &Formula,
        after: &[Item],
    ) -> Result<(), Error> {
        let word = |item: Option<&Item>| {
            if let Some(Item::Word(_, word)) = item { Some(*word) } else { None }
        };
        let is_a_letter =
            |item: &&Item| matches!(formulas(item), [Formula { shape: Structure::Letter(_), .. }]);
        let near = [
            before.iter().rev().find(|item| !is_a_letter(item)),
            after.iter().find(|item| !is_a_letter(item)),
        ]
        .map(word);
        let is_awaited =
            self.head.as_ref().is_some_and(|head| head.2) || self.waiting != Sizes::default();
        let is_remarked_on =
            near.iter().flatten().any(|word| !matches!(word, Word::Otherwise | Word::Else));
        match &formula.shape {
            _ if near[1] == Some(Word::Constant) && formula.argument_of(self.name).is_some() => {
                self.head = Some((formula.clone(), Relation::Equal, true))
            }
            Structure::Letter(letter)
                if *letter == self.variable
                    && is_remarked_on
                    && !self.head.as_ref().is_some_and(|head| head.2) => {}
            _ if is_awaited || word(before.last()) == Some(Word::Else) => {
                self.take_value(formula)?
            }
            Structure::Letter(letter) if near.contains(&Some(Word::Constant)) => {
                self.constants.push(*letter)
            }
            Structure::Number(_) if word(before.last()) == Some(Word::Power) => {}
            _ if self.is_a_condition(after.first()) || formula.calls(self.name) => {
                self.take_value(formula)?
            }
            Structure::Number(number) if !self.sizes().points.is_empty() => {
                self.sizes().points.push(number.to_f64())
            }
            _ if self.is_a_condition(before.last()) && after.is_empty() => {
                self.take_value(formula)?
            }
            _ => return Err(formula.mistake(NO_EQUATION).into()),
        }
        Ok(())
    }

    fn take_condition(
        &mut self,
        left: &Formula,
        relation: Relation,
        right: &Formula,
    ) -> Result<(), Error> {
        let unusable = || {
            Mistake::new(
                left.at,
                "this condition can't be used. One may bound the size, as in n > 1, or a constant, as in c > 1",
            )
        };
        let (letter, relation, bound) = match (&left.shape, &right.shape) {
            (_, Structure::Letter(letter))
                if self.size_letters.contains(letter) && !left.is(self.variable) =>
            {
                (*letter, relation.flipped(), left)
            }
            (Structure::Letter(letter), _) => (*letter, relation, right),
            (_, Structure::Letter(letter)) => (*letter, relation.flipped(), left),
            _ => return Err(unusable().into()),
        };
        let is_a_power = matches!(&bound.shape, Structure::Power(_, exponent) if matches!(exponent.shape, Structure::Letter(_)));
        let value = Terms::of(bound, self.variable)
            .ok()
            .and_then(|terms| terms.constant())
            .map(|value| value.value);
        if is_a_power && relation == Relation::Equal {
            return Ok(());
        } else if !self.size_letters.contains(&letter) {
            self.limits.push((letter, relation, value.ok_or_else(unusable)?));
            self.constants.push(letter);
            return Ok(());
        }
        let is_a_constant = matches!(bound.shape, Structure::Letter(other) if other != letter);
        let sizes = self.sizes();
        match (relation, value) {
            (Relation::Equal, Some(at)) => sizes.points.push(at),
            (Relation::Above | Relation::Unequal, Some(at)) => sizes.from = Some(at.floor() + 1.0),
            (Relation::AtLeast, Some(at)) => sizes.from = Some(at.ceil()),
            (Relation::Below, Some(at)) => sizes.to = Some(at.ceil() - 1.0),
            (Relation::AtMost, Some(at)) => sizes.to = Some(at.floor()),
            (Relation::Below | Relation::AtMost, None) if is_a_constant => sizes.is_small = true,
            (Relation::Above | Relation::AtLeast, None) if is_a_constant => {}
            _ => return Err(unusable().into()),
        }
        Ok(())
    }
}
