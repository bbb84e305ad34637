//! The questions about the roots of unity, and their slips.

use num_complex::Complex64;

use super::RootsOfUnity;
use crate::algorithms::fourier::complex_root;
use crate::algorithms::fourier::roots::{Roots, Step};
use crate::answer::Complexes;
use crate::problems::prelude::*;

slips! {
    ALWAYS_N "every-root-primitive":
        "Every root does reach 1 by that power, but this one reaches 1 sooner. The order is the smallest positive exponent that gives 1.";
    ONE_SHORT "order-one-short":
        "That counts the powers before 1 is reached. The order is the exponent that gives 1.";
    EXPONENT_SQUARED "exponent-squared":
        "That squares the exponent. Squaring a root doubles its angle, and so its exponent.";
    NOT_REDUCED "exponent-not-reduced":
        "That is the right root, but past a whole turn. Since ωⁿ = 1, subtract n from the exponent.";
    CLOCKWISE "conjugate-convention":
        "That goes clockwise around the circle. Here ω is the first root anticlockwise from 1.";
    GCD "gcd-for-order":
        "That is the greatest common divisor of the exponent and n. The order is n divided by it.";
    ROOT_ITSELF "root-for-order":
        "That is the root, or its exponent. The order is the smallest positive exponent that raises the root to 1.";
    MINUS_ONE "stopped-at-minus-one": "That power is −1. The exponent must be twice as large to give 1.";
    INVERSE "inverse-for-order":
        "That is the root's inverse, the last power before 1. The order is the exponent that gives \
         1.";
    MODULUS "modulus-for-order": "That is the modulus. An order divides p − 1.";
    NEXT_ROOT "power-off-by-one":
        "That is the next root, or the one before. ω⁰ is 1, and ω¹ is one step from it.";
    PARTS_SWAPPED "sine-and-cosine-swapped":
        "That has the two parts exchanged. The real part is the cosine.";
    QUADRANT "wrong-quadrant":
        "The absolute values are right, but the real part has the wrong sign. Find the quadrant of the angle \
         first.";
    HALF_TURN "turn-taken-as-pi": "That assumes that a whole turn is π. It is 2π.";
    NO_SCALE "off-the-unit-circle":
        "That is in the right direction, but a root of unity has absolute value 1.";
    TWO_ADDED "exponent-plus-two":
        "That adds 2 to the exponent, or halves it. Squaring doubles it.";
    HALF_TURN_OFF "reduced-by-half-a-turn":
        "That subtracts n/2 from the exponent, which changes the sign. Only a whole turn, n, may be subtracted.";
}

impl RootsOfUnity {
    /// What a question has to say first about ω.
    fn setting(&self) -> String {
        if self.is_circle() {
            format!("The angle of ω is 1/{} of a turn. ", self.size())
        } else {
            String::new()
        }
    }

    fn ask_order(&self, powers: &[u64]) -> Question {
        let (root, order) = (powers[0], powers.len());
        let modulus =
            if let Roots::Residues { field, .. } = self.0 { Some(field.modulus()) } else { None };
        let key = Expect::new(Number::from(order))
            .steering_slip(ALWAYS_N, Number::from(self.size()))
            .steering_slip(ONE_SHORT, Number::from(order - 1))
            .slip(GCD, Number::from(self.size() / order))
            .slip(ROOT_ITSELF, Number::from(root))
            .slip(MINUS_ONE, order.is_multiple_of(2).then(|| Number::from(order / 2)))
            .slip(INVERSE, (!self.is_circle()).then(|| Number::from(powers[order - 2])))
            .slip(MODULUS, modulus.map(Number::from));
        let prompt = format!(
            "{}What is the order of {}{}?",
            self.setting(),
            self.name(root),
            self.qualifier()
        );
        Question::new(
            Topic::Order,
            prompt,
            "Compute its powers one after another, and count them until you get 1.",
            key,
        )
        .called([
            "order".into(),
            format!("ord({})", self.name(root)),
            format!("order of {}", self.name(root)),
        ])
        .called(modulus.map(|p| format!("mod {p}")))
    }

    /// Only for a multiple of 15°, whose sine and cosine can be worked out by hand.
    fn ask_value(&self, root: u64) -> Option<Question> {
        let n = self.size();
        if !self.is_circle() || !(24 * root as usize).is_multiple_of(n) {
            return None;
        }
        let degrees = 360 * root as usize / n;
        let (value, one) = (self.value(root), |value| Complexes(vec![value]));
        let key = Expect::new(Complexes(vec![self.value(root)]))
            .steering_slip(CLOCKWISE, Complexes(vec![self.value(root).conj()]))
            .slips(
                NEXT_ROOT,
                [root + n as u64 - 1, root + 1].map(|root| one(self.value(root % n as u64))),
            )
            .slip(PARTS_SWAPPED, one(Complex64::new(value.im, value.re)))
            .slips(QUADRANT, [-value.conj(), -value].map(one))
            .slip(HALF_TURN, one(complex_root(root as usize, 2 * n)))
            .slip(NO_SCALE, one(value / value.re.abs().max(value.im.abs())));
        let prompt = format!("{}What is {}, as a + bi?", self.setting(), self.name(root));
        let hint = format!(
            "Its angle θ is {degrees}°, and it is cos θ + i·sin θ. If you type cos or sin, give θ in radians."
        );
        let working = format!("Its angle is {root}/{n} of a turn, or {degrees}°.");
        Some(
            Question::new(Topic::Value, prompt, hint, key)
                .called([self.name(root), format!("w^{root}"), format!("ω{n}^{root}")])
                .because(working),
        )
    }

    fn ask_square(&self, root: u64, square: u64) -> Question {
        let n = self.size() as u64;
        let key = Expect::new(Number::from(square))
            .steering_slip(EXPONENT_SQUARED, Number::from(root * root % n))
            .steering_slip(NOT_REDUCED, Number::from(2 * root))
            .slip(EXPONENT_SQUARED, Number::from(root * root))
            .slips(
                TWO_ADDED,
                [(root + 2) % n]
                    .into_iter()
                    .chain(root.is_multiple_of(2).then_some(root / 2))
                    .map(Number::from),
            )
            .slip(HALF_TURN_OFF, n.is_multiple_of(2).then(|| Number::from((square + n / 2) % n)));
        let prompt = format!(
            "{}{} squared is ωᵏ for which k, from 0 to {}?",
            self.setting(),
            self.name(root),
            n - 1
        );
        Question::new(Topic::Square, prompt, format!("A whole turn is {n} steps."), key)
            .called(["k", "exponent", "ω^", "w^"])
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
        let hint = "Given one such root, the others are its powers whose exponents are coprime to its order (they share no factor with it except 1).";
        let working = match self.is_circle() {
            true => format!(
                "For k = {}, the powers of ωᵏ include all {n} roots.",
                joined(&primitive, ", ")
            ),
            false => format!(
                "For each of {}, the powers include all {n} roots.",
                joined(&primitive, ", ")
            ),
        };
        Question::new(Topic::Primitive, prompt, hint, Expect::new(Bag::new(primitive)))
            .called(["k"])
            .because(working)
    }
}

impl Graded for RootsOfUnity {
    fn question(&self, (): (), found: &Self::Output) -> Question {
        let key = Expect::new(Sequence(found.iter().map(|&(_, order)| order.into()).collect()));
        let prompt = format!(
            "What is the order of each of {}?",
            abridged(&Vec::from_iter(found.iter().map(|&(root, _)| self.name(root))), 12)
        );
        Question::new(Topic::Result, prompt, "The order of r is the least m ≥ 1 with rᵐ = 1.", key)
    }
}

impl Questions for RootsOfUnity {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        match at.event {
            Event::Step(Step::Powers(powers)) if powers.len() > 1 => {
                let order = self.ask_order(powers);
                self.ask_value(powers[0]).into_iter().chain([order]).collect()
            }
            Event::Step(Step::Square(root @ 2.., square)) if self.is_circle() => {
                vec![self.ask_square(*root, *square)]
            }
            Event::Enter if self.size() <= 30 => vec![self.ask_primitive(at.call.result)],
            _ => Vec::new(),
        }
    }
}
