//! The pictures of multiplying by halves.

use std::ops::Range;

use super::{Aside, Cut, HalvingStory, Step, Writing};
use crate::algorithms::algebra::karatsuba::Middle;
use crate::problems::prelude::*;

impl<W: Writing> HalvingStory<W> {
    /// The middle term's formula, with the products' values in it.
    fn middle_sum(&self, cut: &Cut<W>) -> String {
        let value = |letter: char| {
            self.names()
                .iter()
                .position(|name| name.starts_with(letter))
                .map_or(letter.to_string(), |at| self.writing.show(cut.products[at].result))
        };
        self.middle_formula().chars().map(value).collect()
    }

    /// Values lined up by place, each shifted by its own amount.
    fn columns<'a>(
        &'a self,
        rows: Vec<(String, W::Value, usize)>,
        mark: impl Fn(usize, usize) -> Mark + 'a,
    ) -> Figure<'a> {
        let places = rows
            .iter()
            .map(|(_, value, shift)| self.writing.places(value) + shift)
            .max()
            .unwrap_or(1);
        let (labels, count): (Vec<_>, _) =
            (rows.iter().map(|(label, ..)| label.clone()).collect(), rows.len());
        let place = move |column: usize| if W::HIGH_FIRST { places - 1 - column } else { column };
        let grid = Grid::new(count, places, move |row, column| {
            let (_, value, shift) = &rows[row];
            match place(column).checked_sub(*shift) {
                Some(own) => self
                    .writing
                    .place(value, own)
                    .map_or(Mark::Plain.on(""), |text| mark(row, own).on(text)),
                None => Mark::Faded.on("∙"),
            }
        });
        let grid = Grid {
            is_tight: W::HIGH_FIRST,
            ..grid.row_headings(move |row| labels[row].clone()).focus([(count - 1, 0)])
        };
        Figure::Grid(if W::HIGH_FIRST {
            grid
        } else {
            grid.column_headings("", |column| self.writing.shift(column))
        })
    }

    fn factor_columns<'a>(&'a self, call: Call<Step<W>>, high: Range<usize>) -> Figure<'a> {
        let rows = ["a", "b"]
            .into_iter()
            .zip(&call.args.factors)
            .map(|(name, factor)| (name.into(), factor.clone(), 0))
            .collect();
        self.columns(rows, move |_, place| {
            if high.contains(&place) { Mark::High } else { Mark::Low.when(place < high.start) }
        })
    }

    /// The products, as far as they are known once `step` is done.
    fn products<'a>(&self, cut: &Cut<W>, step: usize, current: usize) -> Figure<'a> {
        let row = |(name, call): (&&str, &Call<Step<W>>)| {
            let mark = Mark::Active.when(
                call.last_step() == current
                    || call.first_step() == current + 1
                        && call.id == cut.products[2].id
                        && self.plan.middle != Middle::TwoProducts,
            );
            let is_formed = call.first_step() <= step + 1
                || call.id != cut.products[2].id
                || self.plan.middle == Middle::TwoProducts;
            let result = if call.last_step() <= step {
                format!("= {}", self.writing.show(call.result))
            } else {
                String::new()
            };
            vec![
                Mark::Plain.on(name),
                mark.on(if is_formed { self.times(*call) } else { "?".into() }),
                Mark::Plain.on(result),
            ]
        };
        Figure::Listing(Listing::of(self.names().iter().zip(&cut.products).map(row).collect()))
    }

    fn column_sum<'a>(&'a self, cut: &Cut<W>) -> Figure<'a> {
        let (writing, half) = (&self.writing, cut.half);
        let label = |name: &str, shift| match W::HIGH_FIRST {
            true => name.into(),
            false => format!("{name}·{}", writing.shift(shift)),
        };
        let mut rows = vec![
            (label("H", 2 * half), cut.products[0].result.clone(), 2 * half),
            (label("M", half), cut.middle.1.clone(), half),
            ("L".into(), cut.products[1].result.clone(), 0),
        ];
        if let Some(Aside::Carries { terms, .. }) = writing.set_aside(cut.call.args) {
            let carries = ["carry of a", "carry of b"].into_iter().zip(terms);
            rows.extend(
                carries.filter_map(|(name, term)| Some((name.into(), term?, cut.call.args.size))),
            );
        }
        let total = rows.len();
        rows.push(("sum".into(), cut.call.result.clone(), 0));
        self.columns(rows, move |row, _| if row == total { Mark::High } else { Mark::Plain })
    }
}

impl<W: Writing> Pictures for HalvingStory<W> {
    fn picture<'a>(&'a self, at: Moment<'a, Step<W>>, asking: Asking) -> Picture<'a> {
        // A base case is shown where it belongs, among its caller's products.
        let Some(cut) = Cut::<W>::of(at.call).or_else(|| at.call.parent().and_then(Cut::of)) else {
            return Picture::new(self.times(at.call), vec![self.factor_columns(at.call, 0..0)]);
        };
        let (known, title) = (last_shown(at, asking), self.times(cut.call));
        let products = self.products(&cut, known, at.index);
        let middle = Figure::Text(format!(
            "M = {} = {}",
            self.middle_sum(&cut),
            self.writing.show(cut.middle.1)
        ));
        Picture::new(
            title,
            match at.event {
                Event::Enter => vec![self.factor_columns(cut.call, cut.half..cut.call.args.size)],
                Event::Leave if asking.is_some() => vec![products, middle],
                // The rows for the carries need the room.
                Event::Leave
                    if matches!(
                        self.writing.set_aside(cut.call.args),
                        Some(Aside::Carries { .. })
                    ) =>
                {
                    vec![middle, self.column_sum(&cut)]
                }
                Event::Leave => vec![products, middle, self.column_sum(&cut)],
                _ => {
                    let cut_up = [
                        self.factor_columns(cut.call, cut.half..cut.call.args.size),
                        Figure::Text(self.halves_text(&cut)),
                        products,
                    ];
                    cut_up.into_iter().chain((cut.middle.0 <= known).then_some(middle)).collect()
                }
            },
        )
    }
}
