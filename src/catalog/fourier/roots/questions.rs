//! What to ask about the roots of unity, and the slips that go with it.

use super::RootsOfUnity;
use crate::algorithms::fourier::roots::Step;
use crate::answer::{Bag, Complexes, Expect, Question, Slip};
use crate::catalog::problem::Problem;
use crate::notation::Number;
use crate::notation::phrase::joined;
use crate::trace::{Event, Moment};

const ALWAYS_N: Slip = Slip {
    name: "every-root-primitive",
    advice: "Every root does reach 1 by that power, but this one gets there sooner. The order is the first time.",
};
const ONE_SHORT: Slip = Slip {
    name: "order-one-short",
    advice: "That counts the powers before 1 is reached. The order is the exponent that gives 1.",
};
const EXPONENT_SQUARED: Slip = Slip {
    name: "exponent-squared",
    advice: "That squares the exponent. Squaring a root doubles its angle, and so its exponent.",
};
const NOT_REDUCED: Slip = Slip {
    name: "exponent-not-reduced",
    advice: "That is the right root, but past a whole turn. Since ωⁿ = 1, take n off the exponent.",
};
const CLOCKWISE: Slip = Slip {
    name: "conjugate-convention",
    advice: "That goes round clockwise. Here ω is the first root anticlockwise from 1.",
};

impl RootsOfUnity {
    pub(super) fn ask(&self, at: Moment<Step>) -> Vec<Question> {
        match at.event {
            Event::Step(Step::Powers(powers)) if powers.len() > 1 => {
                let order = self.ask_order(powers[0], powers.len());
                self.ask_value(powers[0]).into_iter().chain([order]).collect()
            }
            Event::Step(Step::Square(root @ 2.., square)) if self.is_circle() => {
                vec![self.ask_square(*root, *square)]
            }
            Event::Enter if self.size() <= 30 => vec![self.ask_primitive(at.call.result)],
            _ => Vec::new(),
        }
    }

    /// What a question has to say first about ω.
    fn setting(&self) -> String {
        if self.is_circle() {
            format!("ω is 1/{} of a turn. ", self.size())
        } else {
            String::new()
        }
    }

    fn ask_order(&self, root: u64, order: usize) -> Question {
        let key = Expect::new(Number::from(order))
            .slip(ALWAYS_N, Number::from(self.size()))
            .slip(ONE_SHORT, Number::from(order - 1));
        let prompt = format!(
            "{}What is the order of {}{}?",
            self.setting(),
            self.name(root),
            self.qualifier()
        );
        Question::new("order", prompt, "Keep multiplying by it, until you come to 1.", key)
    }

    /// Only for a multiple of 15°, whose sine and cosine can be worked out by hand.
    fn ask_value(&self, root: u64) -> Option<Question> {
        let n = self.size();
        if !self.is_circle() || !(24 * root as usize).is_multiple_of(n) {
            return None;
        }
        let degrees = 360 * root as usize / n;
        let key = Expect::new(Complexes(vec![self.value(root)]))
            .slip(CLOCKWISE, Complexes(vec![self.value(root).conj()]));
        let prompt = format!("{}What is {}, as a + bi?", self.setting(), self.name(root));
        let hint = format!(
            "Its angle θ is {degrees}°, and it is cos θ + i·sin θ. If you type cos or sin, give θ in radians."
        );
        let working = format!("Its angle is {root}/{n} of a turn, or {degrees}°.");
        Some(Question::new("value", prompt, hint, key).because(working))
    }

    fn ask_square(&self, root: u64, square: u64) -> Question {
        let n = self.size() as u64;
        let key = Expect::new(Number::from(square))
            .slip(EXPONENT_SQUARED, Number::from(root * root % n))
            .slip(NOT_REDUCED, Number::from(2 * root));
        let prompt = format!(
            "{}{} squared is ωᵏ for which k, from 0 to {}?",
            self.setting(),
            self.name(root),
            n - 1
        );
        Question::new("square", prompt, format!("A whole turn is {n} steps."), key)
            .dull_if(2 * root < n)
    }

    fn ask_primitive(&self, orders: &[(u64, usize)]) -> Question {
        let n = self.size();
        let primitive = orders.iter().filter(|&&(_, order)| order == n);
        let primitive = Vec::from_iter(primitive.map(|&(root, _)| Number::from(root)));
        let prompt = match self.is_circle() {
            true => format!(
                "{}For which k, from 0 to {}, does ωᵏ have order {n}?",
                self.setting(),
                n - 1
            ),
            false => format!("Which residues have order {n}{}?", self.qualifier()),
        };
        let hint = "Given one such root, the others are its powers to exponents that share no factor with its order.";
        let working = format!(
            "Each of {} reaches all {n} roots before it comes to 1.",
            joined(&primitive, ", ")
        );
        Question::new("primitive", prompt, hint, Expect::new(Bag::new(primitive))).because(working)
    }
}
