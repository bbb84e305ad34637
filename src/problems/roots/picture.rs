//! The pictures of the roots of unity.

use super::RootsOfUnity;
use crate::algorithms::fourier::roots::{Roots, Step};
use crate::problems::prelude::*;
use crate::problems::shared::fourier::{Domain, OnCircle, circle, power_of_omega};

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

impl Pictures for RootsOfUnity {
    fn stage(&self) -> Stage {
        if self.is_circle() { Stage::Tall } else { Stage::Wide }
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
}
