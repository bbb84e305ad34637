//! The story of a product by transforms, with complex numbers or with residues.

mod questions;

use super::{PolyProduct, Scalars};
use crate::algorithms::fourier::convolution::{Stage, Step, padded_length};
use crate::answer::Question;
use crate::catalog::fourier::Domain;
use crate::notation::Number;
use crate::notation::phrase::{abridged, joined, operand, rounded};
use crate::story::{self, Asking, Figure, Listing, Mark, Narration, Picture, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Event, Moment};

const STAGES: [&str; 5] = ["pad", "transform both", "multiply", "invert", "round"];

pub(super) struct PipelineStory<A> {
    /// One for each pass through the pipeline.
    domains: Vec<A>,
    lengths: [usize; 2],
    ring: Scalars,
    scale: Number,
    /// The most that rounding could be out by, where there is any.
    bound: Option<f64>,
}

impl<A: Domain> PipelineStory<A> {
    pub fn new(domains: Vec<A>, input: &PolyProduct, scale: &Number, bound: Option<f64>) -> Self {
        Self {
            domains,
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
        (at.index.saturating_sub(1) / 4).min(self.domains.len() - 1)
    }

    fn lists<'a>(
        &self,
        at: Moment<'a, Step<A::Element>>,
        pass: usize,
        stage: Stage,
    ) -> &'a [Vec<A::Element>] {
        match at.call.trace().at(1 + 4 * pass + stage as usize).event {
            Event::Step(step) => &step.1,
            _ => &[],
        }
    }

    /// Whether it works modulo primes of its own choice, to find whole numbers.
    fn is_exact(&self) -> bool {
        self.bound.is_none() && self.ring.0.is_none()
    }

    fn opening(&self) -> String {
        let plan = "Multiplying coefficients is slow, but multiplying values is quick. So go over to values, multiply there, and come back";
        match &self.domains[..] {
            [only] if self.is_exact() => format!(
                "All of this is{}, a prime that has a root of order {}, and is over twice the most that factors of this size could give. A negative number becomes its residue.",
                only.qualifier().trim_start_matches(','),
                self.length()
            ),
            [_] => format!("{plan}."),
            primes => format!(
                "The primes used here are about 2⁶¹, and one is too small to be sure of this product. So it is found {} times, modulo a different prime each time.",
                primes.len()
            ),
        }
    }

    /// The residues from each pass, beside the product that they fix.
    fn combination<'a>(&'a self, at: Moment<'a, Step<A::Element>>) -> Picture<'a> {
        let passes = self.domains.len().min(2);
        let listing = Listing::new(at.call.result.len(), move |k| {
            let residue = |pass: usize| {
                Mark::Plain
                    .on(self.domains[pass].show(&self.lists(at, pass, Stage::Inverted)[0][k]))
            };
            let product = self.result(at, k).map(|value| Mark::Chosen.on(value));
            [Mark::Faded.on(k)].into_iter().chain((0..passes).map(residue)).chain(product).collect()
        });
        let listing = listing.headings(&["k", "c, first prime", "c, second prime", "product"]);
        Picture::new(
            "Combining the residues",
            vec![Figure::Listing(listing.right_aligned(&[0, 1, 2, 3]))],
        )
    }

    fn result(&self, at: Moment<Step<A::Element>>, degree: usize) -> Option<Number> {
        at.call
            .result
            .get(degree)
            .map(|whole| self.ring.reduce(&Number::from(whole.clone()) / &self.scale))
    }

    fn product(&self, at: Moment<Step<A::Element>>) -> Vec<Number> {
        (0..at.call.result.len()).filter_map(|degree| self.result(at, degree)).collect()
    }

    /// The product, and what transforms of half the length would give instead, if they hold the
    /// factors and are short.
    fn wrapped_round(&self, at: Moment<Step<A::Element>>) -> Option<[Vec<Number>; 2]> {
        let half = Some(self.length() / 2)
            .filter(|half| (self.lengths[0].max(self.lengths[1]).max(2)..=8).contains(half))?;
        let product = self.product(at);
        let (mut low, high) = (product[..half].to_vec(), &product[half..]);
        low.iter_mut().zip(high).for_each(|(low, high)| *low = self.ring.reduce(&*low + high));
        high.iter().any(|high| *high != Number::default()).then_some([product, low])
    }

    /// Under the finished product, what too little padding would have made of it.
    fn wrapping(&self, at: Moment<Step<A::Element>>) -> Option<Figure<'static>> {
        let [product, wrapped] = self.wrapped_round(at)?;
        let half = wrapped.len();
        let place = |k: usize| match product.get(k + half) {
            Some(high) => format!("{}+{}", product[k], operand(high)),
            None => product[k].to_string(),
        };
        let line = format!(
            "With N = {half} the top would wrap round: {}",
            joined((0..half).map(place), ", ")
        );
        Some(Figure::Text(line))
    }

    fn ending(&self, at: Moment<Step<A::Element>>) -> String {
        let product = abridged(&self.product(at), 7);
        let how = match (self.bound, self.domains.len(), self.ring.0) {
            (Some(bound), ..) => {
                let raw = self.domains[0].least_whole(&self.lists(at, self.pass(at), Stage::Inverted)[0]);
                let example = raw.map(|raw| format!(" (one is really {raw})")).unwrap_or_default();
                format!("Each value is provably within {} of a whole number{example}, so rounding is safe", rounded(bound))
            }
            (_, _, Some(_)) => "Residues are exact, so nothing needs rounding".into(),
            (_, 1, _) => "Nothing needs rounding. A residue above half the prime stands for a negative number".into(),
            (_, primes, _) => format!("The residues modulo the {primes} primes fix each coefficient, by the Chinese remainder theorem"),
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

    fn stage(&self) -> story::Stage {
        story::Stage::Wide
    }

    fn narrate(&self, at: Moment<Self::Step>) -> Narration {
        let (n, [first, second], domain) =
            (self.length(), self.lengths, &self.domains[self.pass(at)]);
        let whole = if self.scale.to_i64() == Some(1) {
            ""
        } else {
            " The factors are scaled to make them whole."
        };
        match at.event {
            Event::Step(Step(Stage::Padded, _)) if self.pass(at) > 0 => Line::Start.says(format!(
                    "That gave the product's residues for one prime. Now the same again{}.",
                    domain.qualifier()
                )),
            Event::Step(Step(Stage::Padded, _)) => Line::Start.says(format!(
                    "The product has {first} + {second} − 1 = {} coefficients, so it takes that many values to fix it. The next power of two is {n}.{whole}",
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
                    "One more FFT, with ω⁻¹ for ω and then divided by {n}, turns the values back into coefficients."
                )),
            Event::Leave => Line::Return.says(self.ending(at)),
            _ => Line::Start.says(self.opening()),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Self::Step>, asking: Asking) -> Picture<'a> {
        if at.has_returned() && self.domains.len() > 1 {
            return self.combination(at);
        }
        let (domain, current) = (
            &self.domains[self.pass(at)],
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
            .flat_map(|&stage| {
                self.lists(at, self.pass(at), stage).iter().map(move |list| (stage, list))
            })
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
                    _ => Mark::Low.when(Some(stage as usize) == current).on(domain.show(&list[k])),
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
        let mut figures = vec![
            Figure::Listing(Listing::of(vec![stages.skip(1).collect()])),
            Figure::Listing(listing.headings(headings).right_aligned(&[0, 1, 2, 3, 4, 5, 6, 7])),
        ];
        if finished == 5 && self.bound.is_some() {
            figures.extend(self.wrapping(at));
        }
        Picture::new(format!("The pipeline{}", domain.qualifier()), figures)
    }

    fn questions(&self, at: Moment<Self::Step>) -> Vec<Question> {
        self.questions_at(at)
    }
}
