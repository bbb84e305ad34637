//! The story of Toom–Cook, and what its files share.

mod picture;
mod questions;
mod story;

use num_traits::Zero;

use crate::algorithms::algebra::toom;
use crate::algorithms::algebra::toom::{Point, Toom};
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::Scalars;

type Step = toom::Step<Number>;

pub(crate) struct ToomStory {
    pub(super) toom: Toom<Scalars>,
    pub(super) ring: Scalars,
}

fn size(call: Call<Step>) -> usize {
    call.args[0].len().max(call.args[1].len())
}

fn shown(point: Point) -> String {
    point.finite().map_or("∞".into(), |x| Number::from(i64::from(x)).to_string())
}

impl ToomStory {
    fn block(&self, call: Call<Step>) -> usize {
        size(call).div_ceil(self.toom.ways)
    }

    /// Block `degree` as a sum of the products, in exact fractions.
    fn formula(&self, degree: usize, product: impl Fn(usize) -> String) -> String {
        let weights = self
            .toom
            .weights
            .iter()
            .map(|weights| &weights[degree] / &self.toom.denominator)
            .enumerate();
        weights.filter(|(_, weight)| !weight.is_zero()).fold(
            String::new(),
            |text, (point, weight)| {
                let is_negative = weight < Number::zero();
                let size = if is_negative { -&weight } else { weight }.as_fraction();
                let sign = [["", "−"], [" + ", " − "]][usize::from(!text.is_empty())]
                    [usize::from(is_negative)];
                format!(
                    "{text}{sign}{}{}",
                    if size == "1" { String::new() } else { size + "·" },
                    product(point)
                )
            },
        )
    }

    /// A factor's blocks, padded with zeros.
    fn blocks(&self, call: Call<Step>, factor: usize) -> Vec<Vec<Number>> {
        let mut padded = call.args[factor].clone();
        padded.resize(self.block(call) * self.toom.ways, Number::zero());
        padded.chunks(self.block(call)).map(<[_]>::to_vec).collect()
    }

    fn in_names(&self, degree: usize) -> String {
        format!(
            "c{} = {}",
            subscript(degree),
            self.formula(degree, |point| format!(
                "v{}",
                self.toom.points[point].finite().map_or("∞".into(), subscript)
            ))
        )
    }
}
