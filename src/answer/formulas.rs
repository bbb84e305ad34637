//! An answer that is an exact formula, in any letters.

use super::growth::in_ascii;
use super::{Fault, Form};
use crate::answer::AnswerKind;
use crate::dice::Dice;
use crate::formula::{Bound, Real, evaluate};
use crate::text::Unreadable;
use crate::text::phrase::{joined, series};

/// An exact formula, which is known by its values.
#[derive(Clone)]
pub(crate) struct Exact {
    /// It is read as a bound is, but has no O round it.
    written: Bound,
    /// Values for the letters, at each of which the right answer has a value.
    points: Vec<Vec<(char, Real)>>,
}

impl Exact {
    pub fn new(written: Bound) -> Result<Self, Unreadable> {
        let letters = Vec::from_iter(written.letters.iter().flat_map(|letter| letter.chars()));
        if letters.len() > Bound::MOST_LETTERS {
            return Err(Unreadable(format!("it has more than {} variables", Bound::MOST_LETTERS)));
        }
        let mut dice = Dice::new(1);
        // The first letter takes every small value, so that no floor or ceiling goes unseen.
        let point = |turn: i64| {
            let value = |at| if at == 0 { 2 + turn % 32 } else { dice.within(2..=4 + turn / 3) };
            let values = (0..letters.len()).map(value).map(Real::whole);
            Vec::from_iter(letters.iter().copied().zip(values))
        };
        let points = (0..96).map(point).collect();
        let mut exact = Self { written, points };
        let formula = &exact.written.formula;
        exact.points.retain(|point| evaluate(formula, point, &mut |_| None).is_some());
        match exact.points.len() >= 12 {
            true => Ok(exact),
            false => Err(Unreadable("its values can't be worked out".into())),
        }
    }

    fn at(&self, point: &[(char, Real)]) -> Option<Real> {
        evaluate(&self.written.formula, point, &mut |_| None)
    }

    fn first_difference(&self, other: &Self) -> Option<&[(char, Real)]> {
        let agrees =
            |point| self.at(point).zip(other.at(point)).is_some_and(|(a, b)| a.is_near(&b));
        self.points.iter().map(Vec::as_slice).find(|point| !agrees(point))
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.first_difference(other).is_none()
    }
}

impl Form for Exact {
    const KIND: AnswerKind = AnswerKind::Formula;

    fn describe(&self) -> String {
        format!("an exact formula in {}", series(&self.written.letters, "and"))
    }

    fn names(&self) -> &'static [&'static str] {
        &["T(n)", "f(n)"]
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        // A left side is for the caller to read, since it may not be what is asked for.
        Bound::read(typed)?;
        let given = Self { written: Bound::read_in(typed, &self.written.letters)?, ..self.clone() };
        match given.written.side {
            Some(_) => Err(Unreadable("that is a bound, and the exact value is wanted".into())),
            None if self.points.iter().all(|point| given.at(point).is_none()) => {
                Err(Unreadable("its values can't be worked out".into()))
            }
            None => Ok(given),
        }
    }

    fn write(&self) -> String {
        in_ascii(&self.written)
    }

    fn fault(&self, given: &Self) -> Fault {
        let point = self.first_difference(given).unwrap_or_default();
        let place = joined(point.iter().map(|(letter, value)| format!("{letter} = {value}")), ", ");
        Fault::Other(match given.at(point) {
            Some(value) => format!("At {place} that gives {value}, which is not right."),
            None => format!("At {place} that has no value."),
        })
    }
}
