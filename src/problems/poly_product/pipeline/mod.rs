//! The story of a product by transforms, and what its files share.

mod picture;
mod questions;
mod story;

use super::PolyProduct;
use crate::algorithms::fourier::convolution::{Stage, Step, padded_length};
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::Scalars;
use crate::problems::shared::fourier::Domain;

pub(crate) struct PipelineStory<A> {
    /// One for each pass through the pipeline.
    domains: Vec<A>,
    lengths: [usize; 2],
    ring: Scalars,
    scale: Number,
    /// The most that rounding could be out by, where there is any.
    bound: Option<f64>,
}

impl<A: Domain> PipelineStory<A> {
    pub(super) fn new(
        domains: Vec<A>,
        input: &PolyProduct,
        scale: &Number,
        bound: Option<f64>,
    ) -> Self {
        Self {
            domains,
            lengths: input.factors.each_ref().map(Vec::len),
            ring: input.ring,
            scale: scale.clone(),
            bound,
        }
    }

    fn length(&self) -> usize {
        padded_length(self.lengths[0], self.lengths[1])
    }

    /// The pass that a step belongs to. Each has four steps.
    fn pass(&self, at: Moment<Step<A::Element>>) -> usize {
        (at.index.saturating_sub(1) / 4).min(self.domains.len() - 1)
    }

    fn lists<'a>(
        &self,
        at: Moment<'a, Step<A::Element>>,
        pass: usize,
        stage: Stage,
    ) -> &'a [Vec<A::Element>] {
        match at.call.trace().at(1 + 4 * pass + stage as usize).event {
            Event::Step(step) => &step.1,
            _ => &[],
        }
    }

    /// Whether it works modulo primes of its own choice, to find whole numbers.
    fn is_exact(&self) -> bool {
        self.bound.is_none() && self.ring.0.is_none()
    }

    fn result(&self, at: Moment<Step<A::Element>>, degree: usize) -> Option<Number> {
        at.call
            .result
            .get(degree)
            .map(|whole| self.ring.reduce(&Number::from(whole.clone()) / &self.scale))
    }

    fn product(&self, at: Moment<Step<A::Element>>) -> Vec<Number> {
        (0..at.call.result.len()).filter_map(|degree| self.result(at, degree)).collect()
    }

    /// The product, and what transforms of half the length would give instead, if they hold the
    /// factors and are short.
    fn wrapped_round(&self, at: Moment<Step<A::Element>>) -> Option<[Vec<Number>; 2]> {
        let half = Some(self.length() / 2)
            .filter(|half| (self.lengths[0].max(self.lengths[1]).max(2)..=8).contains(half))?;
        let product = self.product(at);
        let (mut low, high) = (product[..half].to_vec(), &product[half..]);
        low.iter_mut().zip(high).for_each(|(low, high)| *low = self.ring.reduce(&*low + high));
        high.iter().any(|high| *high != Number::default()).then_some([product, low])
    }
}
