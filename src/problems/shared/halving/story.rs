//! The pseudocode and the sentences for multiplying by halves.

use super::{Aside, Cut, HalvingStory, Step, Writing};
use crate::algorithms::algebra::karatsuba;
use crate::algorithms::algebra::karatsuba::Middle;
use crate::problems::prelude::*;

impl<W: Writing> HalvingStory<W> {
    /// The product that is left without the carried 1s, and what each of those adds to it.
    fn carries(&self, call: Call<Step<W>>) -> Option<[String; 2]> {
        let Aside::Carries { rest, terms } = self.writing.set_aside(call.args)? else {
            return None;
        };
        let shift = self.writing.shift(call.args.size);
        let adds = ["a", "b"].into_iter().zip(terms).filter_map(|(name, term)| {
            Some(format!("the carry of {name} adds {}·{shift}", self.writing.show(&term?)))
        });
        Some([
            rest.each_ref().map(|factor| self.writing.show(factor)).join(" × "),
            series(adds, "and"),
        ])
    }

    fn narrate_cut(&self, at: Moment<Step<W>>, cut: &Cut<W>) -> Narration {
        let (writing, size, is_split) =
            (&self.writing, at.call.args.size, self.plan.middle == Middle::TwoProducts);
        let (once, twice) = (writing.shift(cut.half), writing.shift(2 * cut.half));
        let carries = self.carries(at.call);
        let has_signs = matches!(writing.set_aside(at.call.args), Some(Aside::Signs));
        match at.event {
            Event::Step(karatsuba::Step::Cut(_)) => Line::Divide.says(format!(
                    "Cut at X = {once}, so that a = a₁X + a₀ and b = b₁X + b₀. Then ab = a₁b₁X² + (a₁b₀ + a₀b₁)X + a₀b₀.{}",
                    match &carries {
                        Some([rest, _]) => format!(" Without the carries, that is {rest}."),
                        None if has_signs => " The signs are set aside until the end.".into(),
                        None => String::new(),
                    }
                )),
            Event::Step(karatsuba::Step::Mixed) => Line::Recurse.says(format!(
                    "The middle term a₁b₀ + a₀b₁ seems to need two more products. But {} contains both{}, and it is only one product.",
                    self.times(cut.products[2]),
                    if self.plan.middle == Middle::Sums {
                        ", plus H and L"
                    } else {
                        ", minus H and L"
                    }
                )),
            Event::Step(karatsuba::Step::Middle(middle)) => Line::Combine.says(match is_split {
                    true => format!(
                        "The middle term is M = U + V = {}. It took two of the four products, though only their sum is wanted.",
                        writing.show(middle)
                    ),
                    false => format!(
                        "H and L are known already, so we need no more multiplications. The middle term a₁b₀ + a₀b₁ is M = {} = {}.",
                        self.middle_formula(),
                        writing.show(middle)
                    ),
                }),
            Event::Leave if at.call.is_root() => Line::Return.says(format!(
                    "H·{twice} + M·{once} + L = {}. That took {} multiplications of single {}s, and the schoolbook method takes {} at this size.",
                    writing.show(at.call.result),
                    at.count(Counter::Multiplications),
                    W::PLACE,
                    size * size
                )),
            Event::Leave => Line::Return.says(match carries {
                Some([rest, adds]) => format!("H, M and L give {rest}. Each carry needs one more row, and no multiplication: {adds}. The sum is {}.", writing.show(at.call.result)),
                None => format!(
                    "Multiplying by {twice} or {once} is only a shift. So line up H, M and L, and add them{} {}.",
                    if has_signs { ". With its sign put back, that is" } else { ":" },
                    writing.show(at.call.result)
                ),
            }),
            _ => Line::Start.says(match carries {
                Some([rest, _]) => format!("{} has size {size}. A 1 in front of the last {} is a carry from a sum of halves. We set each carry aside, and find {rest} first.", self.times(at.call), counted(size, W::PLACE)),
                None => format!("{} has size {size}, counted in {}s. It will be made from {} products of half that size.", self.times(at.call), W::PLACE, cut.products.len()),
            }),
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

    fn label(&self, call: Call<Step<W>>, most: usize) -> Label {
        let show = |value| self.writing.show_within(value, most);
        Label::new(
            "mul",
            call.args.factors.each_ref().map(show).join("×"),
            show(call.result),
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
            self.carries(at.call).map_or(String::new(), |[rest, adds]| format!(
                " Only {rest} is multiplied. A carry costs just an addition: {adds}."
            ))
        ))
    }
}
