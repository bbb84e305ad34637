//! The story of a product by transforms, with complex numbers or with residues.

use super::{PolyProduct, Scalars};
use crate::algorithms::fourier::convolution::{Stage, Step, padded_length};
use crate::answer::{Expect, Question, Slip};
use crate::catalog::fourier::Arena;
use crate::notation::Number;
use crate::notation::phrase::{abridged, operand, rounded};
use crate::story::{
    self, Asking, Figure, Label, Listing, Mark, Narration, Picture, Story, lines, say,
};
use crate::trace::{Call, Event, Moment};

const NO_PADDING: Slip = Slip {
    name: "no-padding",
    advice: "That holds a factor, but not the product, whose top coefficients would wrap round onto its bottom ones.",
};
const NOT_A_POWER: Slip = Slip {
    name: "length-not-a-power-of-two",
    advice: "That holds the product, but the transform halves its length again and again. Go up to a power of two.",
};

const STAGES: [&str; 5] = ["pad", "transform both", "multiply", "invert", "round"];

pub(super) struct PipelineStory<A> {
    /// One for each pass through the pipeline.
    arenas: Vec<A>,
    lengths: [usize; 2],
    ring: Scalars,
    scale: Number,
    /// The most that rounding could be out by, where there is any.
    bound: Option<f64>,
}

impl<A: Arena> PipelineStory<A> {
    pub fn new(arenas: Vec<A>, input: &PolyProduct, scale: &Number, bound: Option<f64>) -> Self {
        Self {
            arenas,
            lengths: input.factors.each_ref().map(Vec::len),
            ring: input.ring,
            scale: scale.clone(),
            bound,
        }
    }

    fn length(&self) -> usize {
        padded_length(self.lengths[0], self.lengths[1])
    }

    /// The pass that a step belongs to. Each has four steps.
    fn pass(&self, at: Moment<Step<A::Element>>) -> usize {
        (at.index.saturating_sub(1) / 4).min(self.arenas.len() - 1)
    }

    fn lists<'a>(&self, at: Moment<'a, Step<A::Element>>, stage: Stage) -> &'a [Vec<A::Element>] {
        if let Event::Step(step) = at.call.trace().at(1 + 4 * self.pass(at) + stage as usize).event
        {
            &step.1
        } else {
            &[]
        }
    }

    fn result(&self, at: Moment<Step<A::Element>>, degree: usize) -> Option<Number> {
        at.call
            .result
            .get(degree)
            .map(|whole| self.ring.reduce(&Number::from(whole.clone()) / &self.scale))
    }

    fn ending(&self, at: Moment<Step<A::Element>>) -> String {
        let product = abridged(
            &Vec::from_iter((0..at.call.result.len()).filter_map(|degree| self.result(at, degree))),
            7,
        );
        let how = match (self.bound, self.arenas.len(), self.ring.0) {
            (Some(bound), ..) => format!("Each value is provably within {} of a whole number, so rounding is safe", rounded(bound)),
            (_, _, Some(_)) => "Residues are exact, so nothing needs rounding".into(),
            (_, 1, _) => "Nothing needs rounding. A residue above half the prime stands for a negative number".into(),
            (_, primes, _) => format!("The residues modulo the {primes} primes fix each coefficient, by the Chinese remainder theorem"),
        };
        let scaled = if self.scale.to_i64() == Some(1) {
            String::new()
        } else {
            format!(" and dividing by {}", self.scale)
        };
        format!("{how}. Dropping the padding{scaled} leaves {product}.")
    }
}

impl<A: Arena> Story for PipelineStory<A> {
    type Step = Step<A::Element>;

    fn code(&self) -> Vec<String> {
        let last = if self.bound.is_some() {
            "round c, and drop the padding"
        } else {
            "read c from its residues; drop the padding"
        };
        lines(&[
            "pad a and b with zeros, to a power of two n",
            "A ← FFT(a, ω);  B ← FFT(b, ω)",
            "C[k] ← A[k]·B[k], for each k",
            "c ← FFT(C, ω⁻¹) / n",
            last,
        ])
    }

    fn stage(&self) -> story::Stage {
        story::Stage::Wide
    }

    fn label(&self, _: Call<Self::Step>) -> Label {
        Label::new("product", String::new(), "", 0)
    }

    fn narrate(&self, at: Moment<Self::Step>) -> Narration {
        let (n, [first, second], arena) =
            (self.length(), self.lengths, &self.arenas[self.pass(at)]);
        let whole = if self.scale.to_i64() == Some(1) {
            ""
        } else {
            " The factors are scaled to make them whole."
        };
        match at.event {
            Event::Step(Step(Stage::Padded, _)) => say(
                1,
                format!(
                    "The product has {first} + {second} − 1 = {} coefficients, so it takes that many values to fix it. The next power of two is {n}.{whole}",
                    first + second - 1
                ),
            ),
            Event::Step(Step(Stage::Transformed, _)) => say(
                2,
                format!(
                    "Two FFTs turn coefficients into values: A[k] and B[k] are the factors' values at ωᵏ, where {}.",
                    arena.describe_root(n)
                ),
            ),
            Event::Step(Step(Stage::Multiplied, _)) => say(
                3,
                format!(
                    "At any point, the product's value is just the product of the values. So this stage takes {n} multiplications, one for each k."
                ),
            ),
            Event::Step(Step(Stage::Inverted, _)) => say(
                4,
                format!(
                    "One more FFT, with ω⁻¹ for ω and then divided by {n}, turns the values back into coefficients."
                ),
            ),
            Event::Leave => say(5, self.ending(at)),
            _ => say(
                1,
                "Multiplying coefficients is slow, but multiplying values is quick. So go over to values, multiply there, and come back.",
            ),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Self::Step>, asking: Asking) -> Picture<'a> {
        let (arena, current) = (
            &self.arenas[self.pass(at)],
            if let Event::Step(step) = at.event {
                Some(step.0 as usize)
            } else {
                at.has_returned().then_some(4)
            },
        );
        let names = STAGES
            .map(|name| if name == "round" && self.bound.is_none() { "read off" } else { name });
        let stages = names.iter().enumerate().flat_map(|(stage, name)| {
            [Mark::Faded.on("→"), Mark::Active.when(Some(stage) == current).on(name)]
        });
        let finished = current.map_or(0, |stage| stage + usize::from(asking.is_none()));
        let all = [Stage::Padded, Stage::Transformed, Stage::Multiplied, Stage::Inverted];
        let columns: Vec<_> = all
            .iter()
            .take(finished.max(1))
            .flat_map(|&stage| self.lists(at, stage).iter().map(move |list| (stage, list)))
            .collect();
        let headings = &["k", "a", "b", "A = a(ωᵏ)", "B = b(ωᵏ)", "C = A·B", "c", "product"]
            [..1 + columns.len() + usize::from(finished == 5)];
        let listing = Listing::new(
            if finished == 0 { self.lengths[0].max(self.lengths[1]) } else { self.length() },
            move |k| {
                let cell = |(place, &(stage, list)): (usize, &(Stage, &Vec<A::Element>))| match self
                    .lengths
                    .get(place)
                {
                    Some(&length) if k >= length => {
                        Mark::Faded.on(if finished == 0 { "" } else { "0" })
                    }
                    _ => Mark::Low.when(Some(stage as usize) == current).on(arena.show(&list[k])),
                };
                let last = (finished == 5).then(|| {
                    self.result(at, k).map_or(Mark::Plain.on(""), |value| Mark::Chosen.on(value))
                });
                [Mark::Faded.on(k)]
                    .into_iter()
                    .chain(columns.iter().enumerate().map(cell))
                    .chain(last)
                    .collect()
            },
        );
        let figures = vec![
            Figure::Listing(Listing::of(vec![stages.skip(1).collect()])),
            Figure::Listing(listing.headings(headings).right_aligned(&[0, 1, 2, 3, 4, 5, 6, 7])),
        ];
        Picture::new(format!("The pipeline{}", arena.qualifier()), figures)
    }

    fn questions(&self, at: Moment<Self::Step>) -> Vec<Question> {
        let ([first, second], arena) = (self.lengths, &self.arenas[self.pass(at)]);
        match at.event {
            Event::Step(Step(Stage::Padded, _)) if at.index == 1 => {
                let key = Expect::new(Number::from(self.length()))
                    .slip(NO_PADDING, Number::from(first.max(second).next_power_of_two()))
                    .slip(NOT_A_POWER, Number::from(first + second - 1));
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
                // A quarter of the way round, the complex values are whole.
                let k = self.length() / 4;
                let [a, b] = [0, 1].map(|factor| {
                    operand(arena.show(&self.lists(at, Stage::Transformed)[factor][k]))
                });
                let prompt =
                    format!("A[{k}] = {a} and B[{k}] = {b}. What is C[{k}]{}?", arena.qualifier());
                vec![Question::new(
                    "pointwise",
                    prompt,
                    "It is just their product.",
                    Expect::new(arena.answer(&products[0][k..=k])),
                )]
            }
            _ => Vec::new(),
        }
    }
}
