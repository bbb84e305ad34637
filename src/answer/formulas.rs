//! Answers that are formulas in any letters: exact ones, and bounds.

use std::collections::BTreeSet;

use super::{Fault, Form};
use crate::dice::Dice;
use crate::formula::{Formula, Function, Structure};
use crate::formula::{Rate, Real, evaluate};
use crate::text::Unreadable;
use crate::text::ascii::{Charset, lowered};
use crate::text::phrase::{joined, series};

/// The most variables in a formula. A bound is compared in 4 to this power ways.
const MOST_LETTERS: usize = 4;
/// In characters. It bounds the time taken to compare two formulas.
const LONGEST: usize = 200;

/// A formula, and the O, Θ or Ω that stands round it.
#[derive(Clone)]
pub(crate) struct Written {
    pub sign: Option<char>,
    pub formula: Formula,
}

impl Written {
    /// The bars of `|V|` are passed over.
    pub fn read(text: &str) -> Result<Self, Unreadable> {
        if text.chars().count() > LONGEST {
            return Err(Unreadable(format!("it is longer than {LONGEST} characters")));
        }
        let is_subscript = |c: char| c == '_' || lowered(c).is_some();
        let mut subscripts = text.match_indices(is_subscript);
        if subscripts.any(|(at, _)| !text[..at].trim_end_matches(is_subscript).ends_with("log")) {
            return Err(Unreadable("a variable is one letter, with no subscript".into()));
        }
        let sizes = text.split('|').skip(1).step_by(2);
        if sizes.into_iter().any(|inside| inside.trim().chars().count() != 1) {
            return Err(Unreadable("only one letter may stand between bars".into()));
        }
        let names =
            [("alpha", "α"), ("beta", "β"), ("varepsilon", "ε"), ("epsilon", "ε"), ("eps", "ε")];
        let text = names.iter().fold(text.replace('|', ""), |text, (name, letter)| {
            text.replace(&format!("\\{name}"), letter).replace(name, letter)
        });
        let whole = Formula::read(&text, &['O', 'Θ', 'Ω']).map_err(|cause| cause.in_text(&text))?;
        Ok(match whole.shape {
            Structure::Apply(Function::Letter(sign), inner) => {
                Self { sign: Some(sign), formula: *inner }
            }
            _ => Self { sign: None, formula: whole },
        })
    }

    pub fn letters(&self) -> Vec<char> {
        let letters = self.formula.letters().filter(|letter| !"πφ".contains(*letter));
        Vec::from_iter(BTreeSet::from_iter(letters))
    }

    fn variables(&self) -> Result<Vec<char>, Unreadable> {
        let letters = Some(self.letters()).filter(|letters| letters.len() <= MOST_LETTERS);
        letters.ok_or_else(|| Unreadable(format!("it has more than {MOST_LETTERS} variables")))
    }

    /// With each letter as `letters` has it, in whichever case it was typed.
    fn in_letters(mut self, letters: &[char]) -> Result<Self, Unreadable> {
        for typed in self.letters().into_iter().filter(|typed| !letters.contains(typed)) {
            let meant = letters.iter().find(|own| own.to_lowercase().eq(typed.to_lowercase()));
            let meant = meant.ok_or_else(|| Unreadable(format!("{typed} has no meaning here")))?;
            self.formula =
                self.formula.putting(typed, &self.formula.with(Structure::Letter(*meant)));
        }
        Ok(self)
    }

    fn text(&self) -> String {
        let text = match self.sign {
            Some(sign) => format!("{sign}({})", self.formula),
            None => self.formula.to_string(),
        };
        // A Greek letter has no name that a formula could have.
        match self.letters().iter().all(char::is_ascii) {
            true => Charset::Ascii.render(&text).into(),
            false => text,
        }
    }
}

/// An exact formula, which is known by its values.
#[derive(Clone)]
pub(crate) struct Exact {
    written: Written,
    letters: Vec<char>,
    /// Values for the letters, at each of which the right answer has a value.
    points: Vec<Vec<(char, Real)>>,
}

impl Exact {
    pub fn new(written: Written) -> Result<Self, Unreadable> {
        let (letters, mut dice) = (written.variables()?, Dice::new(1));
        // The first letter takes every small value, so that no floor or ceiling goes unseen.
        let point = |turn: i64| {
            let value = |at| if at == 0 { 2 + turn % 32 } else { dice.within(2..=4 + turn / 3) };
            let values = (0..letters.len()).map(value).map(Real::whole);
            Vec::from_iter(letters.iter().copied().zip(values))
        };
        let points = (0..96).map(point).collect();
        let mut exact = Self { written, letters, points };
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
    const KIND: &'static str = "formula";

    fn describe(&self) -> String {
        format!("an exact formula in {}", series(&self.letters, "and"))
    }

    fn names(&self) -> &'static [&'static str] {
        &["T(n)", "f(n)"]
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let given =
            Self { written: Written::read(typed)?.in_letters(&self.letters)?, ..self.clone() };
        match given.written.sign {
            Some(_) => Err(Unreadable("that is a bound, and the exact value is wanted".into())),
            None if self.points.iter().all(|point| given.at(point).is_none()) => {
                Err(Unreadable("its values can't be worked out".into()))
            }
            None => Ok(given),
        }
    }

    fn write(&self) -> String {
        self.written.text()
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

/// A bound in several variables, or a lower bound. Two are the same if they grow alike when each
/// variable is a constant, log n, n or n², in every combination.
#[derive(Clone)]
pub(crate) struct Bound {
    written: Written,
    letters: Vec<char>,
    /// For each combination, where the rate can be found.
    rates: Vec<Option<Rate>>,
}

impl Bound {
    pub fn new(written: Written) -> Result<Self, Unreadable> {
        let bound = Self::in_letters(written.variables()?, written);
        match bound.rates.iter().flatten().any(|rate| !rate.is_meant_by(&Rate::constant())) {
            true => Ok(bound),
            false => Err(Unreadable("its growth can't be worked out".into())),
        }
    }

    fn in_letters(letters: Vec<char>, written: Written) -> Self {
        // The letter of the sizes is one that no formula has.
        let sizes = ["5", "lg n", "n", "n^2"].map(|size| Formula::read(size, &[]).ok());
        let unknown = written.formula.with(Structure::Letter('#'));
        let rate = |combination: usize| {
            let mut formula = written.formula.clone();
            for (at, &letter) in letters.iter().enumerate() {
                let size = sizes[combination >> (2 * at) & 3].as_ref()?;
                formula = formula.putting(letter, &size.putting('n', &unknown));
            }
            Rate::of(&formula, '#').ok()
        };
        let rates = (0..1 << (2 * letters.len())).map(rate).collect();
        Self { written, letters, rates }
    }

    fn is_lower(&self) -> bool {
        self.written.sign == Some('Ω')
    }

    fn pairs<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (&'a Rate, &'a Rate)> {
        self.rates.iter().zip(&other.rates).filter_map(|(a, b)| a.as_ref().zip(b.as_ref()))
    }
}

impl PartialEq for Bound {
    fn eq(&self, other: &Self) -> bool {
        self.pairs(other).all(|(own, given)| own.is_meant_by(given))
    }
}

impl Form for Bound {
    const KIND: &'static str = "growth";

    fn describe(&self) -> String {
        format!("a growth rate in {}", series(&self.letters, "and"))
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let written = Written::read(typed)?.in_letters(&self.letters)?;
        let given = Self::in_letters(self.letters.clone(), written);
        match (given.written.sign, self.is_lower()) {
            (Some('O'), true) => Err(Unreadable("a lower bound is wanted".into())),
            (Some('Ω'), false) => Err(Unreadable("that is a lower bound only".into())),
            _ if self.pairs(&given).any(|(own, given)| !own.is_meant_by(given)) => Ok(given),
            _ if self.pairs(&given).count() < self.pairs(self).count() => {
                Err(Unreadable("its growth can't be worked out. Use a sum of products".into()))
            }
            _ => Ok(given),
        }
    }

    fn write(&self) -> String {
        self.written.text()
    }

    fn fault(&self, given: &Self) -> Fault {
        let is_slower = |(own, given): (&Rate, &Rate)| given.order(own).is_ok_and(|it| it.is_lt());
        let pace = if self.pairs(given).any(is_slower) { "slowly" } else { "fast" };
        let when = if self.letters.len() > 1 { ", for some values of the variables" } else { "" };
        format!("That grows too {pace}{when}.").into()
    }
}
