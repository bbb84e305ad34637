//! The pictures of a product by transforms.

use super::PipelineStory;
use crate::algorithms::fourier::convolution::{Stage, Step};
use crate::problems::prelude::*;
use crate::problems::shared::fourier::Domain;
use crate::story::{self, Detail};

const STAGES: [&str; 5] = ["pad", "transform both", "multiply", "invert", "round"];

impl<A: Domain> PipelineStory<A> {
    /// The residues from each pass, beside the product that they fix.
    fn combination<'a>(&'a self, at: Moment<'a, Step<A::Element>>) -> Picture<'a> {
        let passes = self.domains.len().min(2);
        let listing = Listing::new(at.call.result.len(), move |k| {
            let residue = |pass: usize| {
                Mark::Plain
                    .on(self.domains[pass].show(&self.lists(at, pass, Stage::Inverted)[0][k]))
            };
            let product = self.result(at, k).map(|value| Mark::Chosen.on(value));
            [Mark::Faded.on(k)].into_iter().chain((0..passes).map(residue)).chain(product).collect()
        });
        let listing = listing.headings(&["k", "c, first prime", "c, second prime", "product"]);
        Picture::new(
            "Combining the residues",
            vec![Figure::Listing(listing.right_aligned(&[0, 1, 2, 3]))],
        )
    }

    /// Under the finished product, what too little padding would have made of it.
    fn wrapping(&self, at: Moment<Step<A::Element>>) -> Option<Figure<'static>> {
        let [product, wrapped] = self.wrapped_round(at)?;
        let half = wrapped.len();
        let place = |k: usize| match product.get(k + half) {
            Some(high) => format!("{}+{}", product[k], operand(high)),
            None => product[k].to_string(),
        };
        let line = format!(
            "With N = {half} the high terms wrap around: {}",
            joined((0..half).map(place), ", ")
        );
        Some(Figure::Text(line))
    }
}

impl<A: Domain> Pictures for PipelineStory<A> {
    fn stage(&self) -> story::Stage {
        story::Stage::Wide
    }

    fn details<'a>(&'a self, at: Moment<'a, Self::Step>) -> Vec<Detail<'a>> {
        let transform = |name, stage, list: usize| {
            let inputs = move || {
                let pass = self.pass(at);
                let inputs = self.domains[pass].inputs(&self.lists(at, pass, stage)[list]);
                if stage == Stage::Multiplied { inputs.with("inverse", true) } else { inputs }
            };
            Detail { name, problem: "dft", inputs: Box::new(inputs) }
        };
        match at.event {
            Event::Step(Step(Stage::Transformed, _)) => vec![
                transform("open FFT of a", Stage::Padded, 0),
                transform("open FFT of b", Stage::Padded, 1),
            ],
            Event::Step(Step(Stage::Inverted, _)) => {
                vec![transform("open inverse FFT", Stage::Multiplied, 0)]
            }
            _ => Vec::new(),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Self::Step>, asking: Asking) -> Picture<'a> {
        if at.has_returned() && self.domains.len() > 1 {
            return self.combination(at);
        }
        let (domain, current) = (
            &self.domains[self.pass(at)],
            if let Event::Step(step) = at.event {
                Some(step.0 as usize)
            } else {
                at.has_returned().then_some(4)
            },
        );
        let names =
            STAGES.map(|name| if name == "round" && self.bound.is_none() { "read" } else { name });
        let stages = names.iter().enumerate().flat_map(|(stage, name)| {
            [Mark::Faded.on("→"), Mark::Active.when(Some(stage) == current).on(name)]
        });
        let finished = current.map_or(0, |stage| stage + usize::from(asking.is_none()));
        let all = [Stage::Padded, Stage::Transformed, Stage::Multiplied, Stage::Inverted];
        let columns: Vec<_> = all
            .iter()
            .take(finished.max(1))
            .flat_map(|&stage| {
                self.lists(at, self.pass(at), stage).iter().map(move |list| (stage, list))
            })
            .collect();
        let headings = &["k", "a", "b", "A = a(ωᵏ)", "B = b(ωᵏ)", "C = A·B", "c", "product"]
            [..1 + columns.len() + usize::from(finished == 5)];
        let listing = Listing::new(
            if finished == 0 { self.lengths[0].max(self.lengths[1]) } else { self.length() },
            move |k| {
                let cell = |(place, &(stage, list)): (usize, &(Stage, &Vec<A::Element>))| match self
                    .lengths
                    .get(place)
                {
                    Some(&length) if k >= length => {
                        Mark::Faded.on(if finished == 0 { "" } else { "0" })
                    }
                    _ => Mark::Low.when(Some(stage as usize) == current).on(domain.show(&list[k])),
                };
                let last = (finished == 5).then(|| {
                    self.result(at, k).map_or(Mark::Plain.on(""), |value| Mark::Chosen.on(value))
                });
                [Mark::Faded.on(k)]
                    .into_iter()
                    .chain(columns.iter().enumerate().map(cell))
                    .chain(last)
                    .collect()
            },
        );
        let mut figures = vec![
            Figure::Listing(Listing::of(vec![stages.skip(1).collect()])),
            Figure::Listing(listing.headings(headings).right_aligned(&[0, 1, 2, 3, 4, 5, 6, 7])),
        ];
        if finished == 5 && self.bound.is_some() {
            figures.extend(self.wrapping(at));
        }
        Picture::new(format!("The product by transforms{}", domain.qualifier()), figures)
    }
}
