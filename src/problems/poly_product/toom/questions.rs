//! The questions about Toom–Cook, and their slips.

use crate::algorithms::algebra::toom::Point;
use num_traits::Zero;

use super::{Step, ToomStory};
use crate::problems::poly_product::listed;
use crate::problems::poly_product::questions::points_needed;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::polynomial;

slips! {
    BLOCKS_REVERSED "blocks-reversed":
        "That gives the largest weight to the first block. The first is the lowest, and is \
         multiplied by 1.";
    WEIGHTS_NOT_POWERS "weights-not-powers":
        "That multiplies every later block by 2. Block j is multiplied by 2 to the power j.";
    OTHER_POINT "wrong-point":
        "That is the value at another of the points. With t = 2, the weights are 1, 2, 4 and so \
         on.";
    MULTIPLES "weights-as-multiples":
        "That has the wrong weights. Block j is multiplied by 2 to the power j, counting from 0.";
}

impl Questions for ToomStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        match at.event {
            Event::Step(Step::Evaluated(values)) => {
                let needed = points_needed([self.toom.ways; 2], "blocks");
                let Some(two) = self.toom.points.iter().position(|&point| point == Point::At(2))
                else {
                    return vec![needed];
                };
                let prompt = format!(
                    "Write t for {}. What is the value of the factor a at t = 2?",
                    power_of_x(self.block(at.call))
                );
                let blocks = self.blocks(at.call, 0);
                let weighted = |weight: &dyn Fn(usize) -> usize| {
                    let at = |place: usize| {
                        let terms = blocks
                            .iter()
                            .enumerate()
                            .map(|(j, block)| &block[place] * &weight(j).into());
                        terms.fold(Number::zero(), |sum, term| sum + term)
                    };
                    polynomial(&Vec::from_iter((0..blocks[0].len()).map(at)))
                };
                let terms = blocks
                    .iter()
                    .enumerate()
                    .map(|(j, block)| format!("{}·{}", 1 << j, listed(block)));
                let hint = "Take the first block, plus 2 times the second, plus 4 times the third, and so on.";
                let value = Question::new(
                    Topic::Values,
                    prompt,
                    hint,
                    Expect::new(polynomial(&values[0][two]))
                        .steering_slip(BLOCKS_REVERSED, weighted(&|j| 1 << (blocks.len() - 1 - j)))
                        .steering_slip(WEIGHTS_NOT_POWERS, weighted(&|j| 1 << j.min(1)))
                        .slips(OTHER_POINT, values[0].iter().map(|value| polynomial(value)))
                        .slips(
                            MULTIPLES,
                            [weighted(&|j| j + 1), weighted(&|j| 2 * j + 2), weighted(&|j| 2 << j)],
                        ),
                )
                .called(["a(2)", "a at 2"])
                .knowing([("t", 2)]);
                vec![needed, value.because(format!("That is {}.", joined(terms, " + ")))]
            }
            Event::Step(Step::Block(degree, value)) if *degree == 0 || self.toom.ways == 2 => {
                let prompt = format!("What is the product's block c{}?", subscript(degree));
                vec![
                    Question::new(
                        Topic::Block,
                        prompt,
                        self.in_names(*degree),
                        Expect::new(polynomial(value)),
                    )
                    .called([format!("c{degree}")])
                    .with_telling_hint(),
                ]
            }
            _ => Vec::new(),
        }
    }
}
