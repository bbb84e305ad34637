//! The story of a product by values at 0, 1, 2, and so on.

use super::{Scalars, reduction};
use crate::algorithms::algebra::point_value;
use crate::answer::Topic;
use crate::answer::{Expect, Question, Sequence, Slip};
use crate::catalog::algebra::interpolate::TOO_FEW_POINTS;
use crate::notation::phrase::{abridged, joined, operand};
use crate::notation::{Number, written_out};
use crate::story::{Asking, Figure, Mark, Narration, Picture, Row, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Event, Moment};

const ENOUGH_FOR_A_FACTOR: Slip = Slip {
    advice: "That many fix a factor. But it is the product that has to be fixed, and it has more coefficients.",
    ..TOO_FEW_POINTS
};
const ONE_TOO_MANY: Slip = Slip::new(
    "lengths-added",
    "That many would work, but is one more than is needed. It is the degrees that add, and each is one less than its length.",
);
const MULTIPLIED: Slip = Slip::new(
    "lengths-multiplied",
    "That multiplies the lengths, or the degrees. In a product, the degrees add.",
);
const POWER_OF_TWO: Slip = Slip::new(
    "padded-to-a-power-of-two",
    "Only the FFT needs a power of two. Any different points will do here, so take the fewest.",
);

type Step = point_value::Step<Number>;

pub(super) struct ValueStory {
    pub factors: [Vec<Number>; 2],
    pub ring: Scalars,
}

/// Asks how many points a product needs, whose factors have so many `parts`.
pub(super) fn points_needed(parts: [usize; 2], noun: &str) -> Question {
    let key = Expect::new(Number::from(parts[0] + parts[1] - 1))
        .steering_slip(ENOUGH_FOR_A_FACTOR, Number::from(parts[0].max(parts[1])))
        .steering_slip(TOO_FEW_POINTS, Number::from(parts[0] + parts[1] - 2))
        .steering_slip(ONE_TOO_MANY, Number::from(parts[0] + parts[1]))
        .slips(MULTIPLIED, [parts[0] * parts[1], (parts[0] - 1) * (parts[1] - 1)].map(Number::from))
        .slip(POWER_OF_TWO, Number::from((parts[0] + parts[1] - 1).next_power_of_two()))
        .or_a_sum();
    let prompt = format!(
        "The factors have {} and {} {noun}. At how many points must they be evaluated?",
        parts[0], parts[1]
    );
    let degree = parts[0] + parts[1] - 2;
    Question::new(
        Topic::Points,
        prompt,
        "It is the product that has to be fixed. What is its degree?",
        key,
    )
    .called(["points", "at", "at least", "values"])
    .because(format!(
        "The product has degree {} + {} = {degree}, so it has {} {noun}, and needs as many values.",
        parts[0] - 1,
        parts[1] - 1,
        degree + 1
    ))
}

impl Story for ValueStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "take a point for each coefficient of the product"),
            (Line::Evaluate, "evaluate a and b at each, by Horner's rule"),
            (Line::Multiply, "multiply the values"),
            (Line::Return, "interpolate"),
        ])
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let count = at.call.result.len();
        match at.event {
            Event::Step(Step::Evaluated(_)) => Line::Evaluate.says(format!(
                    "The product has {count} coefficients, so {count} values will fix it. Evaluate both factors at 0 to {}: one pass over them for each point.",
                    count - 1
                )),
            Event::Step(Step::Multiplied(_)) => Line::Multiply.says(format!(
                    "These are the product's values, though we don't know the product yet. They took only {count} multiplications."
                )),
            Event::Leave => Line::Return.says(format!(
                    "Just one polynomial with {count} coefficients takes those values. Solving for it, the dearest stage, gives {}.{}",
                    abridged(at.call.result, 7),
                    reduction(self.ring)
                )),
            _ => Line::Start.says("A polynomial can be given by its values as well as by its coefficients. In that form, multiplying is easy."),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let mut figures: Vec<_> = ["a", "b"]
            .iter()
            .zip(&self.factors)
            .map(|(name, factor)| Figure::Text(format!("{name} = {}", written_out(factor, 7))))
            .collect();
        let mut rows = vec![Row::counting("x", 0..at.call.result.len())];
        for (_, step) in at
            .call
            .steps()
            .take_while(|&(index, _)| index + usize::from(asking.is_some()) <= at.index)
        {
            match step {
                Step::Evaluated([a, b]) => rows.extend([
                    Row::of("a(x)", a, |_| Mark::Plain),
                    Row::of("b(x)", b, |_| Mark::Plain),
                ]),
                Step::Multiplied(products) => {
                    rows.push(Row::of("a(x)·b(x)", products, |_| Mark::High))
                }
            }
        }
        figures.extend((rows.len() > 1).then_some(Figure::Columns(rows)));
        figures.extend(
            at.has_returned()
                .then(|| Figure::Text(format!("a·b = {}", written_out(at.call.result, 9)))),
        );
        Picture::new("Evaluate, multiply, interpolate", figures)
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        match (at.event, at.call.steps().next()) {
            (Event::Step(Step::Evaluated(_)), _) => {
                vec![points_needed(self.factors.each_ref().map(Vec::len), "coefficients")]
            }
            (Event::Step(Step::Multiplied(products)), Some((_, Step::Evaluated([a, b]))))
                if products.len() <= 7 =>
            {
                let prompt =
                    format!("What are the product's values at x = 0 to {}?", products.len() - 1);
                let working = joined(
                    a.iter().zip(b).map(|(p, q)| format!("{}·{}", operand(p), operand(q))),
                    ", ",
                );
                vec![
                    Question::new(
                        Topic::Values,
                        prompt,
                        "At each point, multiply the two factors' values.",
                        Expect::new(Sequence(products.clone())),
                    )
                    .because(format!("They are {working}.")),
                ]
            }
            _ => Vec::new(),
        }
    }
}
