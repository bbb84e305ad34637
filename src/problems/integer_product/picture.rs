//! The pictures of a product of integers.

use num_bigint::BigInt;

use super::LongStory;
use crate::algorithms::algebra::digits::{Base, Digits};
use crate::algorithms::algebra::integer::{Row, size_of_product};
use crate::algorithms::algebra::karatsuba::Product;
use crate::problems::prelude::*;
use crate::problems::shared::halving::{Aside, Writing};

impl Writing for Base {
    /// Its digits as they are written, read as a decimal number.
    type Answer = Number;
    const PLACE: &str = "digit";
    const HIGH_FIRST: bool = true;

    fn show(&self, value: &Digits) -> String {
        operand(self.answer(value))
    }

    fn place(&self, value: &Digits, place: usize) -> Option<String> {
        let places = value.digits.len().max(1);
        (place < places)
            .then(|| value.digit(place).to_string())
            .or((place == places && value.is_negative).then(|| "−".into()))
    }

    fn places(&self, value: &Digits) -> usize {
        value.digits.len().max(1) + usize::from(value.is_negative)
    }

    fn shift(&self, places: usize) -> String {
        if self.0 == 10 && places <= 4 {
            BigInt::from(10).pow(places as u32).to_string()
        } else {
            format!("{}{}", self.0, superscript(places))
        }
    }

    fn shifted(&self, value: &Digits, places: usize) -> Digits {
        value.shifted(places)
    }

    fn answer(&self, value: &Digits) -> Number {
        Base(10).value(value).into()
    }

    fn set_aside(
        &self,
        Product { factors: [a, b], size }: &Product<Digits>,
    ) -> Option<Aside<Digits>> {
        if size_of_product(a, b) <= *size {
            return (a.is_negative || b.is_negative).then_some(Aside::Signs);
        }
        let rest = [a, b].map(|factor| {
            let [_, rest] = factor.cut(*size);
            rest
        });
        Some(Aside::Carries { rest, terms: self.carry_terms([a, b], *size) })
    }
}

impl Pictures for LongStory {
    fn picture<'a>(&'a self, at: Moment<'a, Row>, asking: Asking) -> Picture<'a> {
        let current = if let Event::Step(row) = at.event { Some(row.place) } else { None };
        let mut rows: Vec<(&str, &Digits, usize)> =
            vec![("x", &self.factors[0], 0), ("y", &self.factors[1], 0)];
        let done = at
            .call
            .steps()
            .take_while(|&(index, _)| index + usize::from(asking.is_some()) <= at.index);
        rows.extend(done.map(|(_, row)| ("+", &row.partial, row.place)));
        rows.extend(at.has_returned().then_some(("=", at.call.result, 0)));
        let places = self.factors.iter().map(|factor| factor.digits.len()).sum::<usize>() + 2;
        let (labels, last): (Vec<_>, _) = (rows.iter().map(|row| row.0).collect(), rows.len() - 1);
        let grid = Grid::new(rows.len(), places, move |row, column| {
            let ((_, value, shift), place) = (rows[row], places - 1 - column);
            let mark = match row {
                1 => Mark::Read.when(Some(place) == current),
                _ => Mark::High.when(row == last && row > 1),
            };
            place.checked_sub(shift).map_or(Mark::Faded.on("∙"), |own| {
                self.base.place(value, own).map_or(Mark::Plain.on(""), |text| mark.on(text))
            })
        });
        let grid = grid
            .row_headings(move |row| labels[row].into())
            .focus([(last, places - 1 - current.unwrap_or(0)), (0, places - 1)]);
        Picture::new("Long multiplication", vec![Figure::Grid(Grid { is_tight: true, ..grid })])
    }
}
