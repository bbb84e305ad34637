//! The pseudocode and the sentences for Toom–Cook.

use super::{Step, ToomStory, shown, size};
use crate::algorithms::algebra::toom::Point;
use crate::problems::poly_product::listed_within;
use crate::problems::poly_product::{listed, reduction};
use crate::problems::prelude::*;

impl Story for ToomStory {
    type Step = Step;

    fn code(&self) -> Code {
        let ways = self.toom.ways;
        let points = match &self.toom.points {
            points if *points == Point::consecutive(ways) => format!("0, 1, …, {}", 2 * ways - 2),
            points => joined(points.iter().map(|&point| shown(point)), ", "),
        };
        code(&[
            (Line::Start, "Mul(a, b):"),
            (Line::Base, "  if they are small: multiply directly"),
            (Line::Divide, &format!("  cut each into {ways} blocks: a polynomial in t")),
            (Line::Evaluate, &format!("  evaluate both at t = {points}")),
            (Line::Recurse, "  v[t] ← Mul(a at t, b at t), for each t"),
            (Line::Combine, "  interpolate the product's blocks from v"),
            (Line::Return, "  shift the blocks into place, and add"),
        ])
    }

    fn label(&self, call: Call<Step>, most: usize) -> Label {
        Label::new(
            "mul",
            call.args.each_ref().map(|factor| listed_within(factor, most)).join("×"),
            listed_within(call.result, most),
            size(call),
        )
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (ways, points, block, [a, b]) =
            (self.toom.ways, self.toom.weights.len(), self.block(at.call), at.call.args);
        match at.event {
            Event::Leaf => Line::Base.says(format!("A base case: {} × {} = {}.", listed(a), listed(b), listed(at.call.result))),
            Event::Enter => Line::Divide.says(format!(
                    "Cut each factor into {ways} blocks of {}, and write t for {}. Each is then a polynomial in t of degree {}, and their product has degree {}.",
                    counted(block, "coefficient"),
                    power_of_x(block),
                    ways - 1,
                    points - 1
                )),
            Event::Step(Step::Evaluated(_)) => Line::Evaluate.says(format!(
                    "{points} values determine that product, so {points} products are enough. Multiplying every pair of blocks would take {}. Evaluating needs only additions, and multiplications by small constants.",
                    ways * ways
                )),
            Event::Step(Step::Block(degree, value)) => Line::Combine.says(match (degree, format!("c{} = {}", subscript(degree), listed(value))) {
                    (0, found) if self.toom.points.contains(&Point::At(0)) => format!(
                        "Now interpolate. The lowest block is just the value at t = 0: {found}."
                    ),
                    (_, found) if degree + 1 == points && self.toom.points.contains(&Point::Infinity) => format!(
                        "The value at ∞ is the product of the two highest blocks. So it is the highest block of the product: {found}."
                    ),
                    (0 | 1, found) => format!(
                        "The points never change, so their equations were solved once, in advance. So each block is a sum of the values times fixed weights. Here {found}."
                    ),
                    (_, found) if degree + 1 == points => {
                        format!(
                            "The last weighted sum gives the highest block, {found}. Interpolation needed no product of two blocks."
                        )
                    }
                    (_, found) => format!(
                        "Other weights on the same values give {found}. The fractions cancel exactly."
                    ),
                }),
            Event::Leave if at.call.is_root() => Line::Return.says(format!(
                    "Each block starts {} after the previous one, and overlaps are added: {}.{} That took {}; the direct method takes {}.",
                    counted(block, "place"),
                    abridged(at.call.result, 7),
                    reduction(self.ring),
                    so_far(at, Counter::Multiplications),
                    a.len() * b.len()
                )),
            Event::Leave => Line::Return.says(format!(
                    "Each block starts {} after the previous one, and overlaps are added: {}.",
                    counted(block, "place"),
                    abridged(at.call.result, 7)
                )),
        }
    }
}
