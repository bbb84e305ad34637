//! What to ask about a product by transforms, and the slips that go with it.

use num_traits::{One, Signed};

use super::PipelineStory;
use crate::algorithms::fourier::convolution::{Stage, Step};
use crate::answer::{Expect, Question, Sequence, Slip};
use crate::catalog::fourier::Arena;
use crate::notation::phrase::{abridged, operand};
use crate::notation::{Number, power_of_x};
use crate::trace::{Event, Moment};

const NO_PADDING: Slip = Slip {
    name: "no-padding",
    advice: "That holds a factor, but not the product, whose top coefficients would wrap round onto its bottom ones.",
};
const NOT_A_POWER: Slip = Slip {
    name: "length-not-a-power-of-two",
    advice: "That holds the product, but the transform halves its length again and again. Go up to a power of two.",
};

const CUT_OFF: Slip = Slip {
    name: "high-terms-dropped",
    advice: "That drops the high coefficients. They are not lost, but wrap round onto the low ones.",
};
const OVERWRITTEN: Slip = Slip {
    name: "low-terms-overwritten",
    advice: "The high coefficients do land there, but they are added to the low ones, and don't replace them.",
};
const SIGN_LOST: Slip = Slip {
    name: "residue-taken-from-the-prime",
    advice: "That is the prime less the residue, which has another residue. Take the prime from the residue.",
};
const RESIDUE_KEPT: Slip = Slip {
    name: "residue-kept",
    advice: "That is above half the prime, which no coefficient is. It stands for a negative number.",
};

impl<A: Arena> PipelineStory<A> {
    pub(super) fn questions_at(&self, at: Moment<Step<A::Element>>) -> Vec<Question> {
        let [first, second] = self.lengths;
        match at.event {
            Event::Step(Step(Stage::Padded, _)) if at.index == 1 => {
                let key = Expect::new(Number::from(self.length()))
                    .slip(NO_PADDING, Number::from(first.max(second).next_power_of_two()))
                    .slip(NOT_A_POWER, Number::from(first + second - 1));
                let needed = Number::from(first + second - 1);
                let key = key.check(move |given| {
                    Err(match given.to_usize().is_some_and(usize::is_power_of_two) {
                        _ if *given < needed => "That is too short to hold the product.".into(),
                        true => "That would work, but a smaller power of two would too.".into(),
                        false => NOT_A_POWER.advice.into(),
                    })
                });
                let prompt = format!(
                    "The factors have {first} and {second} coefficients. What is the least length that they can be padded to?"
                );
                vec![Question::new(
                    "length",
                    prompt,
                    "How many coefficients has the product? And which lengths can the FFT take?",
                    key,
                )]
            }
            Event::Step(Step(Stage::Multiplied, products)) => {
                vec![self.pointwise(at, &products[0])]
            }
            Event::Leave if self.bound.is_some() => Vec::from_iter(self.wrapped(at)),
            Event::Leave => Vec::from_iter(self.signed(at)),
            _ => Vec::new(),
        }
    }

    fn pointwise(&self, at: Moment<Step<A::Element>>, products: &[A::Element]) -> Question {
        // A quarter of the way round, the complex values are whole.
        let (arena, k) = (&self.arenas[self.pass(at)], self.length() / 4);
        let [a, b] =
            [0, 1].map(|factor| &self.lists(at, self.pass(at), Stage::Transformed)[factor][k]);
        let slips = arena.misproducts(a, b).into_iter();
        let key = slips.fold(Expect::new(arena.answer(&products[k..=k])), |key, (slip, wrong)| {
            key.slip(slip, arena.answer(&[wrong]))
        });
        let [a, b] = [a, b].map(|value| operand(arena.show(value)));
        let prompt = format!("A[{k}] = {a} and B[{k}] = {b}. What is C[{k}]{}?", arena.qualifier());
        Question::new("pointwise", prompt, "It is just their product.", key)
            .because(format!("{a}·{b} = {}{}.", arena.show(&products[k]), arena.qualifier()))
            .dull_if(self.is_exact())
    }

    /// Asks what a transform of half the length would have made of the product.
    fn wrapped(&self, at: Moment<Step<A::Element>>) -> Option<Question> {
        let [product, wrapped] = self.wrapped_round(at)?;
        let half = wrapped.len();
        let overwritten = [&product[half..], &product[product.len() - half..half]].concat();
        let key = Expect::new(Sequence(wrapped))
            .slip(CUT_OFF, Sequence(product[..half].to_vec()))
            .slip(OVERWRITTEN, Sequence(overwritten));
        let prompt = format!(
            "The true product is {}. What would come out if the transforms had a length of only {half}?",
            abridged(&product, 16)
        );
        let hint = format!("At each of those points, {} is 1.", power_of_x(half));
        Some(Question::new("wrapped", prompt, hint, key).because(format!(
            "Each coefficient from degree {half} on is added to the one {half} places below it."
        )))
    }

    /// Asks for a negative coefficient, from its residue.
    fn signed(&self, at: Moment<Step<A::Element>>) -> Option<Question> {
        let [arena] = &self.arenas[..] else { return None };
        let k = at
            .call
            .result
            .iter()
            .position(Signed::is_negative)
            .filter(|_| self.is_exact() && self.scale.is_one())?;
        let residue = arena.show(&self.lists(at, 0, Stage::Inverted)[0][k]);
        let right = self.result(at, k)?;
        let key = Expect::new(right.clone())
            .slip(RESIDUE_KEPT, residue.parse::<Number>().ok())
            .slip(SIGN_LOST, -&right);
        let prompt = format!(
            "The inverse transform gives c[{k}] = {residue}{}. The prime is over twice the size of any coefficient. What is the true coefficient?",
            arena.qualifier()
        );
        let working = "It is the residue less the prime, the only candidate that is small enough.";
        Some(
            Question::new(
                "signed",
                prompt,
                "Which numbers have that residue? Take the nearest to 0.",
                key,
            )
            .because(working),
        )
    }
}
