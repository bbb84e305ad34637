//! The pseudocode and the sentences for multiplying by halves.

use super::{Cut, HalvingStory, Step, Writing};
use crate::algorithms::algebra::karatsuba;
use crate::algorithms::algebra::karatsuba::Middle;
use crate::problems::prelude::*;

impl<W: Writing> HalvingStory<W> {
    fn narrate_cut(&self, at: Moment<Step<W>>, cut: &Cut<W>) -> Narration {
        let (writing, size, is_split) =
            (&self.writing, at.call.args.size, self.plan.middle == Middle::TwoProducts);
        let (once, twice) = (writing.shift(cut.half), writing.shift(2 * cut.half));
        match at.event {
            Event::Step(karatsuba::Step::Cut(_)) => Line::Divide.says(format!(
                    "Cut at X = {once}, so that a = a₁X + a₀ and b = b₁X + b₀. Then ab = a₁b₁X² + (a₁b₀ + a₀b₁)X + a₀b₀.{}",
                    writing.set_aside(at.call.args).1
                )),
            Event::Step(karatsuba::Step::Mixed) => Line::Recurse.says(format!(
                    "The middle term a₁b₀ + a₀b₁ seems to need two more products. But {} contains both{}, and it is only one product.",
                    self.times(cut.products[2]),
                    if self.plan.middle == Middle::Sums {
                        ", along with H and L"
                    } else {
                        ", less H and L"
                    }
                )),
            Event::Step(karatsuba::Step::Middle(middle)) => Line::Combine.says(match is_split {
                    true => format!(
                        "The middle term is M = U + V = {}. It took two of the four products, though only their sum is wanted.",
                        writing.show(middle)
                    ),
                    false => format!(
                        "H and L are known already, so cancelling them costs only additions. M = {} = {} is a₁b₀ + a₀b₁.",
                        self.middle_formula(),
                        writing.show(middle)
                    ),
                }),
            Event::Leave if at.call.is_root() => Line::Return.says(format!(
                    "H·{twice} + M·{once} + L = {}. That took {} multiplications of single {}s, where the schoolbook takes {} for two factors of this size.",
                    writing.show(at.call.result),
                    at.count(Counter::Multiplications),
                    W::PLACE,
                    size * size
                )),
            Event::Leave => Line::Return.says(format!(
                    "Multiplying by {twice} or {once} is only a shift. So line up H, M and L, and add them{} {}.",
                    match writing.set_aside(at.call.args) {
                        (Some(_), _) =>
                            " to the carry's row, which is the other factor, shifted under a 1 that was set aside. The sum is",
                        (None, remark) if !remark.is_empty() => ". With its sign put back, that is",
                        _ => ":",
                    },
                    writing.show(at.call.result)
                )),
            _ => Line::Start.says(format!(
                    "{} has size {size}, counted in {}s{}. It will be made from {} products of half that size.",
                    self.times(at.call),
                    W::PLACE,
                    if writing.set_aside(at.call.args).0.is_some() {
                        " and leaving out a carried 1"
                    } else {
                        ""
                    },
                    cut.products.len()
                )),
        }
    }
}

impl<W: Writing> Story for HalvingStory<W> {
    type Step = Step<W>;

    fn code(&self) -> Code {
        let third = match self.plan.middle {
            Middle::TwoProducts => "U ← Mul(a₁, b₀);  V ← Mul(a₀, b₁)",
            Middle::Sums => "P ← Mul(a₁ + a₀, b₁ + b₀)",
            Middle::Differences => "P ← Mul(a₁ − a₀, b₀ − b₁)",
        };
        code(&[
            (Line::Start, "Mul(a, b):"),
            (Line::Base, "  if they are small: multiply directly"),
            (Line::Divide, "  cut: a = a₁X + a₀,  b = b₁X + b₀"),
            (Line::Other, "  H ← Mul(a₁, b₁);  L ← Mul(a₀, b₀)"),
            (Line::Recurse, &format!("  {third}")),
            (Line::Combine, &format!("  M ← {}", self.middle_formula())),
            (Line::Return, "  return H·X² + M·X + L"),
        ])
    }

    fn label(&self, call: Call<Step<W>>) -> Label {
        Label::new(
            "mul",
            self.times(call).replace(" × ", "×"),
            self.writing.show(call.result),
            call.args.size,
        )
    }

    fn narrate(&self, at: Moment<Step<W>>) -> Narration {
        if let Some(cut) = Cut::<W>::of(at.call) {
            return self.narrate_cut(at, &cut);
        }
        let place = at.call.place();
        let name = place
            .map(|place| format!(", which is {}", &self.names()[place][..1]))
            .unwrap_or_default();
        Line::Base.says(format!(
            "A base case{name}: {} = {}.{}",
            self.times(at.call),
            self.writing.show(at.call.result),
            if self.writing.set_aside(at.call.args).0.is_some() {
                " A leading 1 is a carry, and costs only an addition."
            } else {
                ""
            }
        ))
    }
}
