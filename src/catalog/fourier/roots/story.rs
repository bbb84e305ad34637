//! The story of the roots of unity: their powers, then their squares.

use super::RootsOfUnity;
use crate::algorithms::fourier::roots::{Roots, Step};
use crate::answer::Question;
use crate::answer::Topic;
use crate::catalog::fourier::{Domain, OnCircle, circle, power_of_omega};
use crate::catalog::problem::Instance;
use crate::notation::phrase::{abridged, counted};
use crate::story::last_shown;
use crate::story::{Asking, Figure, Grid, Listing, Mark, Narration, Picture, Stage, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Event, Moment};

impl RootsOfUnity {
    fn table<'a>(self, at: Moment<'a, Step>, asking: Asking) -> Figure<'a> {
        let (found, n, trace) = (at.call.result, self.size(), at.call.trace());
        let known = last_shown(at, asking);
        let current = (1..=n).contains(&at.index).then(|| at.index - 1);
        let square = match at.event {
            Event::Step(Step::Square(_, square)) => Some(*square),
            _ => None,
        };
        let grid = Grid::new(n, n, move |row, column| match trace.at(row + 1).event {
            Event::Step(Step::Powers(powers)) if row < known && column < powers.len() => {
                let mark = if column + 1 == powers.len() {
                    Mark::Chosen
                } else {
                    Mark::High.when(Some(row) == current)
                };
                let is_squared = column == 1
                    && (at.has_returned() || square == Some(powers[1]) && row + n < at.index);
                if is_squared { Mark::Read } else { mark }.on(powers[column])
            }
            _ => Mark::Plain.on(""),
        });
        let row = current.unwrap_or(at.index.saturating_sub(n + 1).min(n - 1));
        let grid = grid.focus([(
            row,
            if current.is_some() && asking.is_none() { found[row].1 - 1 } else { 0 },
        )]);
        Figure::Grid(
            grid.row_headings(move |row| found[row].0.to_string())
                .column_headings("power", |column| (column + 1).to_string()),
        )
    }
}

impl Story for RootsOfUnity {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each root r:"),
            (Line::Body, "  take r, r², r³, … up to 1: that is its order"),
            (Line::Finish, "square each root"),
            (Line::Return, "return the roots, with their orders"),
        ])
    }

    fn stage(&self) -> Stage {
        if self.is_circle() { Stage::Tall } else { Stage::Wide }
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (n, found, name) = (self.size(), at.call.result, |root| self.name(root));
        match at.event {
            Event::Step(Step::Powers(powers)) if powers.len() == 1 => {
                Line::Body.says("The first root is the number 1 itself, so its order is 1.")
            }
            Event::Step(Step::Powers(powers)) => Line::Body.says(format!(
                    "The powers of {} run {}. They first reach 1 after {}, so that is its order{}.",
                    name(powers[0]),
                    abridged(&Vec::from_iter(powers.iter().map(|&power| name(power))), 10),
                    counted(powers.len(), "step"),
                    if powers.len() == n {
                        ": it reaches every root, and is called primitive".into()
                    } else {
                        format!(". It divides {n}")
                    }
                )),
            Event::Step(Step::Square(root, square)) => {
                let twin = found
                    .iter()
                    .map(|&(other, _)| other)
                    .find(|&other| other < *root && self.0.times(other, other) == *square);
                Line::Finish.says(match (twin, self.0) {
                        (Some(twin), _) => format!(
                            "{0} squared is {1}. That is also the square of {2}, since {0} is the negative of {2}.",
                            name(*root),
                            name(*square),
                            name(twin)
                        ),
                        (None, Roots::OnCircle { .. }) => format!(
                            "Squaring doubles the angle, so {} goes to {}.",
                            name(*root),
                            name(*square)
                        ),
                        (None, _) => format!("{root} squared is {square}{}.", self.qualifier()),
                    })
            }
            Event::Leave if n % 2 == 0 => Line::Return.says(format!(
                    "The {n} roots have only {}, each reached twice. That halving is what makes the FFT fast.",
                    counted(n / 2, "square")
                )),
            Event::Leave => Line::Return.says(format!(
                    "With {n} odd, no root is the negative of another, so squaring only shuffles them. Nothing halves."
                )),
            _ => Line::Loop.says(match self.0 {
                    Roots::OnCircle { .. } => format!(
                        "The solutions of xⁿ = 1 for n = {n} are spaced evenly round the unit circle. They are the powers of ω, which is 1/{n} of a turn from 1."
                    ),
                    Roots::Residues { field, .. } => format!(
                        "Modulo {}, the equation xⁿ = 1 for n = {n} has {}. They behave just as the roots on the circle do.",
                        field.modulus(),
                        counted(n, "solution")
                    ),
                }),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (n, found) = (self.size(), at.call.result);
        if let Roots::Residues { .. } = self.0 {
            let legend = Figure::Legend(vec![
                (Mark::Chosen, "the first power that is 1"),
                (Mark::Read, "a square"),
            ]);
            return Picture::new(
                format!("The powers of each root{}", self.qualifier()),
                vec![self.table(at, asking), legend],
            );
        }
        let squared = at.index.saturating_sub(n + usize::from(asking.is_some())).min(n);
        let (current, reached) = match (at.event, asking) {
            (Event::Step(Step::Powers(powers)), None) => (Some(powers[0]), powers.clone()),
            (Event::Step(Step::Powers(powers)), _) => (Some(powers[0]), Vec::new()),
            (Event::Step(Step::Square(root, square)), _) => {
                (Some(*root), asking.map_or(vec![*square], |_| Vec::new()))
            }
            _ => (None, Vec::new()),
        };
        let is_square = |k: usize| (0..squared).any(|root| 2 * root % n == k);
        let mark = |k: usize| match Some(k as u64) {
            here if here == current => Mark::Active,
            _ if reached.contains(&(k as u64)) => Mark::Read,
            _ => Mark::Chosen.when(at.has_returned() && is_square(k)),
        };
        let known = last_shown(at, asking);
        let listing = Listing::new(n, move |k| {
            let detail = if at.index > n {
                (k < squared).then(|| power_of_omega(2 * k % n))
            } else {
                (k < known).then(|| found[k].1.to_string())
            };
            let value = if k + usize::from(asking == Some(Topic::Value)) >= at.index {
                String::new()
            } else {
                OnCircle::for_sizes(1.0).show(&self.value(k as u64))
            };
            vec![
                Mark::Active.when(Some(k as u64) == current).on(power_of_omega(k)),
                Mark::Plain.on(value),
                Mark::Plain.on(detail.unwrap_or_default()),
            ]
        });
        let focus = current.unwrap_or(0) as usize;
        let listing = listing
            .headings(&["", "value", if at.index > n { "square" } else { "order" }])
            .focus(focus..focus + 1);
        Picture::new("The unit circle", vec![Figure::Plot(circle(n, 1.0, power_of_omega, mark))])
            .beside("The roots", vec![Figure::Listing(listing)])
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        self.ask(at)
    }
}
