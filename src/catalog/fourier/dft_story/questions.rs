//! What to ask about a transform, and the slips that go with it.

use super::{At, DftStory};
use crate::algorithms::fourier::Step;
use crate::answer::{Expect, Question, Slip};
use crate::catalog::fourier::dft::NOT_DIVIDED;
use crate::catalog::fourier::{Arena, power_of_omega};
use crate::notation::ascii::subscript;
use crate::trace::Event;

const HALVES: Slip = Slip {
    name: "halves-for-evens-and-odds",
    advice: "That is the first half of the list. The FFT takes every other coefficient, so that E holds the even powers of x.",
};
const ODDS: Slip = Slip {
    name: "odds-for-evens",
    advice: "Those are the odd coefficients. Places count from 0, so the very first is an even one.",
};
const ROOT_FORGOTTEN: Slip = Slip {
    name: "root-forgotten",
    advice: "That is E + O and E − O. First multiply O by the power of ω.",
};
const OUTPUTS_SWAPPED: Slip = Slip {
    name: "outputs-swapped",
    advice: "Those are the two values, the wrong way round. The first adds the product, and the second subtracts it.",
};
const SIGN_TWICE: Slip = Slip {
    name: "sign-applied-twice",
    advice: "Both outputs come out the same that way. The second root is −ωᵏ, so either use it or subtract, but not both.",
};

impl<A: Arena> DftStory<A> {
    pub(super) fn ask(&self, at: At<A>) -> Vec<Question> {
        let (values, result, n, arena) =
            (at.call.args, at.call.result, at.call.args.len(), &self.arena);
        let question = match (at.event, &at.call.children()[..]) {
            (Event::Enter, [even, odd]) if (4..=16).contains(&n) => {
                let key = Expect::new(arena.answer(even.args))
                    .slip(HALVES, arena.answer(&values[..n / 2]))
                    .slip(ODDS, arena.answer(odd.args));
                let prompt = format!(
                    "The FFT is called on {}. Which list does its first recursive call get?",
                    self.list(values, 16)
                );
                Question::new("evens", prompt, "Indices start at 0, which is even.", key)
                    .because("Those are the coefficients of degree 0, 2, 4 and so on.")
            }
            (Event::Step(Step::Butterfly { k, .. }), [even, odd]) => {
                return Vec::from_iter(self.butterfly(at, *k, [even.result, odd.result]));
            }
            (Event::Step(Step::Row(k)), _) if n <= 8 && !self.root(*k, n).contains('.') => {
                let key = Expect::new(arena.answer(&result[*k..=*k]))
                    .slip(A::OPPOSITE_ROOT, arena.answer(&result[(n - k) % n..][..1]));
                let prompt = format!(
                    "What is y{}, the value at {} = {}{}?",
                    subscript(k),
                    power_of_omega(*k),
                    self.root(*k, n),
                    arena.qualifier()
                );
                Question::new(
                    "output",
                    prompt,
                    "Multiply each coefficient by the power under it, and add.",
                    key,
                )
            }
            (Event::Step(Step::Scaled(scaled)), _) if (1..=8).contains(&n) => {
                let key = Expect::new(arena.answer(scaled)).slip(NOT_DIVIDED, arena.answer(result));
                Question::new(
                    "scaled",
                    format!(
                        "The transform by ω⁻¹ gave {}. What is the inverse transform?",
                        self.list(result, 8)
                    ),
                    "One step is left.",
                    key,
                )
            }
            _ => return Vec::new(),
        };
        vec![question]
    }

    fn butterfly(&self, at: At<A>, k: usize, [even, odd]: [&[A::Element]; 2]) -> Option<Question> {
        let (result, n, arena) = (at.call.result, at.call.args.len(), &self.arena);
        let outputs = |first: usize, second: usize| {
            arena.answer(&[result[first].clone(), result[second].clone()])
        };
        let key = Expect::new(outputs(k, k + n / 2))
            .slip(SIGN_TWICE, outputs(k, k))
            .slip(OUTPUTS_SWAPPED, outputs(k + n / 2, k))
            .slip(
                ROOT_FORGOTTEN,
                (k > 0).then(|| arena.answer(&arena.sum_and_difference(&even[k], &odd[k]))),
            );
        let (e, o, place) = (arena.show(&even[k]), arena.show(&odd[k]), subscript(k));
        let prompt = format!(
            "E{place} = {e}, O{place} = {o} and {} = {}{}. What are y{place} and y{}?",
            power_of_omega(k),
            self.root(k, n),
            arena.qualifier(),
            subscript(k + n / 2)
        );
        // With a root that is rounded on the screen, the answer could not be worked out exactly.
        if self.root(k, n).contains('.') || e.contains('.') || o.contains('.') {
            return None;
        }
        Some(Question::new("butterfly", prompt, "Multiply O by the root. Add that to E for the first, and subtract it for the second.", key).dull_if(n == 2))
    }
}
