//! The pseudocode and the sentences for a product by transforms.

use super::PipelineStory;
use crate::algorithms::fourier::convolution::{Stage, Step};
use crate::problems::prelude::*;
use crate::problems::shared::fourier::Domain;

impl<A: Domain> PipelineStory<A> {
    fn opening(&self) -> String {
        let plan = "Multiplying coefficients is slow, but multiplying values is quick. So convert to values, multiply them, and convert back";
        match &self.domains[..] {
            [only] if self.is_exact() => format!(
                "We work{}. This prime has a root of order {}, and is more than twice any possible coefficient of the product. Negative numbers are replaced by their residues.",
                only.qualifier().trim_start_matches(','),
                self.length()
            ),
            [_] => format!("{plan}."),
            primes => format!(
                "The primes used here are about 2⁶¹, and one such prime is too small to determine this product. So it is found {} times, modulo a different prime each time.",
                primes.len()
            ),
        }
    }

    fn ending(&self, at: Moment<Step<A::Element>>) -> String {
        let product = abridged(&self.product(at), 7);
        let how = match (self.bound, self.domains.len(), self.ring.0) {
            (Some(bound), ..) => {
                let raw = self.domains[0].least_whole(&self.lists(at, self.pass(at), Stage::Inverted)[0]);
                let example = raw.map(|raw| format!(" (one came out as {raw})")).unwrap_or_default();
                format!("The error in each value is proved to be at most {}{example}, so rounding is safe", rounded(bound))
            }
            (_, _, Some(_)) => "Residues are exact, so nothing needs rounding".into(),
            (_, 1, _) => "Nothing needs rounding. A residue above half the prime stands for a negative number".into(),
            (_, primes, _) => format!("The residues modulo the {primes} primes determine each coefficient, by the Chinese remainder theorem"),
        };
        let scaled = if self.scale.to_i64() == Some(1) {
            String::new()
        } else {
            format!(" and dividing by {}", self.scale)
        };
        match at.call.result.len() < self.length() || !scaled.is_empty() {
            true => format!("{how}. Dropping the padding{scaled} leaves {product}."),
            false => format!("{how}. The product is {product}."),
        }
    }
}

impl<A: Domain> Story for PipelineStory<A> {
    type Step = Step<A::Element>;

    fn code(&self) -> Code {
        let last = if self.bound.is_some() {
            "round c, and drop the padding"
        } else {
            "read c from its residues; drop the padding"
        };
        code(&[
            (Line::Start, "pad a and b with zeros, to a power of two N"),
            (Line::Evaluate, "A ← FFT(a, ω);  B ← FFT(b, ω)"),
            (Line::Multiply, "C[k] ← A[k]·B[k], for each k"),
            (Line::Combine, "c ← FFT(C, ω⁻¹) / N"),
            (Line::Return, last),
        ])
    }

    fn narrate(&self, at: Moment<Self::Step>) -> Narration {
        let (n, [first, second], domain) =
            (self.length(), self.lengths, &self.domains[self.pass(at)]);
        let whole = if self.scale.to_i64() == Some(1) {
            ""
        } else {
            " The factors are scaled to make their coefficients integers."
        };
        match at.event {
            Event::Step(Step(Stage::Padded, _)) if self.pass(at) > 0 => Line::Start.says(format!(
                    "That gave the product's residues for one prime. Now repeat the same steps{}.",
                    domain.qualifier()
                )),
            Event::Step(Step(Stage::Padded, _)) => Line::Start.says(format!(
                    "The product has {first} + {second} − 1 = {} coefficients, so we need at least as many values. Rounding up to a power of two gives {n}.{whole}",
                    first + second - 1
                )),
            Event::Step(Step(Stage::Transformed, _)) => Line::Evaluate.says(format!(
                    "Two FFTs turn coefficients into values: A[k] and B[k] are the factors' values at ωᵏ, where {}.",
                    domain.describe_root(n)
                )),
            Event::Step(Step(Stage::Multiplied, _)) => Line::Multiply.says(format!(
                    "At any point, the product's value is just the product of the values. So this stage takes {n} multiplications, one for each k."
                )),
            Event::Step(Step(Stage::Inverted, _)) => Line::Combine.says(format!(
                    "One more FFT, with ω⁻¹ in place of ω and then a division by {n}, turns the values back into coefficients."
                )),
            Event::Leave => Line::Return.says(self.ending(at)),
            _ => Line::Start.says(self.opening()),
        }
    }
}
