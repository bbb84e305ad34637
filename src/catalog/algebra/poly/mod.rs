//! The `poly-product` problem.

mod naive_story;
mod pipeline_story;
mod toom_story;
mod transforms;
mod value_story;

use crate::answer::Topic;
use naive_story::NaiveStory;
use toom_story::ToomStory;
use value_story::ValueStory;

use super::halving::{self, HalvingStory, Writing};
use super::integer::karatsuba_miscounts;
use super::interpolate::admit_elimination;
use super::{
    ARITHMETIC, EXACT, MIDDLE, NumberSize, RECURSIVE_ARITHMETIC, Scalars, default_cutoff,
    read_coefficients, read_middle, read_modulus, recursive_work, small_numbers, with_coefficients,
};
use crate::algorithms::algebra::karatsuba::{Middle, Plan};
use crate::algorithms::algebra::polynomial::{self, Polynomials, add_shifted, resized};
use crate::algorithms::algebra::toom::Toom;
use crate::algorithms::algebra::{Ring, point_value};
use crate::answer::{Expect, Polynomial, Question, Slip};
use crate::catalog::Field;
use crate::catalog::draw::Draw;
use crate::catalog::fields::read_cutoff;
use crate::catalog::fourier::NOT_DIVIDED;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report};
use crate::notation::phrase::{abridged, operand};
use crate::notation::{InputError, Inputs, Number, power_of_x, written_out};
use crate::trace::{Counter, Silent};

const SCHOOLBOOK_COUNT: Slip = Slip::new(
    "schoolbook-counted",
    "That is n², the schoolbook's count. With r ways, a call makes only 2r − 1 smaller products.",
);
const LEVELS_ADDED: Slip = Slip::new(
    "levels-added",
    "That adds 2r − 1 for each level. Every call makes that many, so the levels multiply.",
);
const POINTWISE: Slip = Slip::new(
    "coefficients-multiplied-pointwise",
    "That multiplies matching coefficients. It works for values, but every coefficient of one \
             factor meets every coefficient of the other.",
);
const WRAPPED: Slip = Slip::new(
    "no-padding",
    "The high coefficients have wrapped round onto the low ones. That is what a transform \
             gives when the factors are not padded.",
);
const ADDED: Slip = Slip::new("factors-added", "That is the sum of the two polynomials.");
const CORRELATED: Slip = Slip::new(
    "one-factor-reversed",
    "That pairs the coefficients in the same order. In a product, the degree in one factor falls as that in the other rises.",
);
const CROSS_TERM: Slip = Slip::new(
    "cross-term-left-out",
    "One of the products a[i]·b[j] is left out. Every coefficient of a meets every coefficient of b.",
);
const CROSS_SIGN: Slip =
    Slip::new("term-with-wrong-sign", "One of the products a[i]·b[j] has the wrong sign.");

const LEVEL_OFF: Slip = Slip::new(
    "levels-off-by-one",
    "That is the count for a tree with one level more, or one fewer. List the lengths, down to 1.",
);
const BOUND: Slip = Slip::new(
    "bound-for-count",
    "That is the bound, which is exact only when the length is a power of r. Follow the lengths down the tree.",
);
const ALL_BLOCKS: Slip = Slip::new(
    "every-pair-of-blocks",
    "That makes r² products, or r, in each call. It makes 2r − 1.",
);
const SIGNS_DROPPED: Slip =
    Slip::new("signs-dropped", "That takes every coefficient of the factors as positive.");

pub(crate) struct PolyProduct {
    /// Reduced, where there is a modulus.
    factors: [Vec<Number>; 2],
    ring: Scalars,
    ways: usize,
    middle: Middle,
    cutoff: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Fft,
    Ntt,
    Karatsuba,
    Toom,
    Split,
    PointValue,
    Naive,
}

impl PolyProduct {
    fn cutoff(&self) -> usize {
        self.cutoff.unwrap_or(default_cutoff(self.size(), 1024))
    }

    fn length(&self) -> usize {
        self.factors[0].len() + self.factors[1].len() - 1
    }

    /// Adds the slips of multiplying short polynomials by hand.
    fn misproducts(&self, key: Expect<Polynomial>, product: &[Number]) -> Expect<Polynomial> {
        let ([a, b], ring) = (&self.factors, self.ring);
        let answer = |coefficients: Vec<Number>| Polynomials(ring).answer(&coefficients);
        let reversed = |list: &[Number]| Vec::from_iter(list.iter().rev().cloned());
        let size = |number: &Number| ring.reduce(-number).min(number.clone());
        let sizes = |list: &[Number]| {
            Vec::from_iter(list.iter().map(|number| {
                if ring.0.is_some() { size(number) } else { number.clone().max(-number) }
            }))
        };
        let less = |times: i64| {
            let pairs = (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j)));
            pairs.map(move |(i, j)| {
                let mut wrong = product.to_vec();
                wrong[i + j] = &wrong[i + j] - &(&(&a[i] * &b[j]) * &times.into());
                answer(wrong)
            })
        };
        let mut sum = resized(&ring, a, self.size());
        add_shifted(&ring, &mut sum, b, 0);
        key.slip(Slip::REVERSED, answer(reversed(product)))
            .slip(ADDED, answer(sum))
            .slips(
                CORRELATED,
                [(a, &reversed(b)), (b, &reversed(a))]
                    .map(|(a, b)| answer(polynomial::naive(&ring, a, b, &mut Silent))),
            )
            .slips(CROSS_TERM, less(1))
            .slips(CROSS_SIGN, less(2))
            .slip(
                SIGNS_DROPPED,
                answer(polynomial::naive(&ring, &sizes(a), &sizes(b), &mut Silent)),
            )
    }

    fn number_size(&self) -> NumberSize {
        NumberSize::of(self.factors.iter().flatten())
    }
}

const fn method(
    id: &'static str,
    summary: &'static str,
    tuning: &'static [&'static str],
    run: usize,
    step: usize,
) -> Method {
    let counters = if tuning.is_empty() { ARITHMETIC } else { RECURSIVE_ARITHMETIC };
    Method { id, summary, tuning, counters, limit: Limit::Size { run, step } }
}

impl Instance for PolyProduct {
    type Algorithm = Algorithm;
    type Output = Vec<Number>;

    fn about() -> About {
        About {
            id: "poly-product".into(),
            title: "Polynomial product".into(),
            fields: vec![
                Field::required(
                    "a",
                    "coefficients from the lowest degree up, or terms as in 3x^2 - 1",
                ),
                Field::required("b", "another polynomial"),
                Field::optional("modulus", "from 2 to 2^62, for a product of residues"),
                Field::tuning(
                    "ways",
                    "the blocks that Toom–Cook cuts into, from 2 to 10; 3 by default",
                ),
                MIDDLE,
                Field::tuning("cutoff", "terms multiplied directly: 1, or 32 past 1024 terms"),
            ],
            example: "a=1 2 3 b=4 5 6".into(),
            edge_cases: [
                "a=3 b=4",
                "a=1 1 b=1 -1",
                "a=2 b=1 2 3",
                "a=1 2 3 b=4 5 6",
                "a=0 0 1 b=0 1",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::Length,
                Topic::Pointwise,
                Topic::Wrapped,
                Topic::Signed,
                Topic::Third,
                Topic::Middle,
                Topic::Combined,
                Topic::Points,
                Topic::Values,
                Topic::Block,
                Topic::Diagonal,
            ],
            unit: "terms",
            most_random: 1_000_000,
        }
    }

    const RACE: &str = "cutoff=32";
    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Fft,
            method(
                "fft",
                "by complex transforms, where rounding is provably safe; Θ(n log n)",
                &[],
                1_000_001,
                4096,
            ),
        ),
        (
            Algorithm::Ntt,
            method("ntt", "by transforms modulo a prime; Θ(n log n)", &[], 1_000_001, 4096),
        ),
        (
            Algorithm::Karatsuba,
            method(
                "karatsuba",
                "three products of halves; Θ(n^1.585)",
                &["middle", "cutoff"],
                100_001,
                256,
            ),
        ),
        (
            Algorithm::Toom,
            method(
                "toom",
                "2r − 1 products of r blocks; Θ(n^1.465) for r = 3",
                &["ways", "cutoff"],
                100_001,
                243,
            ),
        ),
        (
            Algorithm::Split,
            method("split", "four products of halves; Θ(n²)", &["cutoff"], 20_000, 128),
        ),
        (
            Algorithm::PointValue,
            method(
                "point-value",
                "evaluates at 0, 1, 2, …, multiplies, and interpolates; Θ(n³)",
                &[],
                75,
                24,
            ),
        ),
        (
            Algorithm::Naive,
            method("naive", "every coefficient times every other; Θ(n²)", &[], 1_000_001, 600),
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let ring = Scalars(read_modulus(inputs)?);
        let factor = |name| {
            let coefficients = read_coefficients(inputs, name)?;
            match coefficients
                .iter()
                .find(|number| ring.0.is_some_and(|modulus| number.modulo(modulus).is_none()))
            {
                Some(fraction) => Err(InputError::about(
                    name,
                    format!("with a modulus each must be whole, and {fraction} is not"),
                )),
                None => Ok(coefficients.into_iter().map(|number| ring.reduce(number)).collect()),
            }
        };
        let (factors, ways) =
            ([factor("a")?, factor("b")?], inputs.whole("ways", 2..=10)?.unwrap_or(3));
        Ok(Self { factors, ring, ways, middle: read_middle(inputs)?, cutoff: read_cutoff(inputs)? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default()
            .with("a", small_numbers(draw, draw.size))
            .with("b", small_numbers(draw, draw.size))
    }

    fn size(&self) -> usize {
        self.factors[0].len().max(self.factors[1].len())
    }

    fn caption(&self) -> String {
        let modulus = self.ring.0.map(|modulus| format!(" mod {modulus}")).unwrap_or_default();
        format!(
            "({}) × ({}){modulus}",
            abridged(&self.factors[0], 4),
            abridged(&self.factors[1], 4)
        )
    }

    fn admit(&self, algorithm: Algorithm, purpose: Purpose) -> Result<(), String> {
        let (n, cutoff, lg) = (self.size(), self.cutoff(), (self.size() as f64).log2());
        let in_ring = |more| {
            if self.ring.0.is_some() {
                NumberSize { bits: 0.0, denominator_bits: 0.0 }
            } else {
                self.number_size().squared(more)
            }
        };
        match algorithm {
            Algorithm::Fft | Algorithm::Ntt => transforms::admit(self, algorithm, purpose),
            Algorithm::Karatsuba => {
                in_ring(2.0 * lg).admit(recursive_work(n, cutoff, 2, 3, 2), purpose)
            }
            Algorithm::Split => in_ring(lg).admit(recursive_work(n, cutoff, 2, 4, 2), purpose),
            Algorithm::Naive => in_ring(lg)
                .admit(self.factors[0].len() as f64 * self.factors[1].len() as f64, purpose),
            Algorithm::Toom => {
                let (points, levels) = (
                    2 * self.ways - 1,
                    (n as f64 / cutoff as f64).log(self.ways as f64).ceil().max(0.0),
                );
                let growth = 2.0 * levels * (self.ways - 1) as f64 * (points as f64).log2();
                let work = recursive_work(n, cutoff, self.ways, points, 2)
                    + (points * n) as f64 * 2.0 * (points as f64 / self.ways as f64).powf(levels);
                self.number_size().squared(growth + lg).admit(work, purpose)
            }
            Algorithm::PointValue => {
                let NumberSize { bits, denominator_bits } = self.number_size().squared(0.0);
                admit_elimination(
                    self.length(),
                    lg + 1.0 + 2.0 * (bits + denominator_bits) / self.length() as f64,
                    true,
                    purpose,
                )
            }
        }
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Vec<Number> {
        let ([a, b], ring, cutoff) = (&self.factors, self.ring, self.cutoff());
        let product = match algorithm {
            Algorithm::Fft | Algorithm::Ntt => transforms::solve(self, algorithm, mode),
            Algorithm::Karatsuba | Algorithm::Split => {
                let plan = Plan {
                    middle: if algorithm == Algorithm::Split {
                        Middle::TwoProducts
                    } else {
                        self.middle
                    },
                    cutoff,
                };
                mode.run(
                    |tracer| polynomial::by_halves(ring, a, b, plan, tracer),
                    |_| HalvingStory { writing: Polynomials(ring), plan },
                )
            }
            Algorithm::Toom => {
                let toom = Toom::new(EXACT, self.ways, cutoff);
                mode.run(
                    |tracer| toom.multiply(a, b, tracer),
                    |_| ToomStory { toom: toom.clone(), ring },
                )
            }
            Algorithm::PointValue => mode.run(
                |tracer| point_value::multiply(&EXACT, a, b, tracer),
                |_| ValueStory { factors: self.factors.clone(), ring },
            ),
            Algorithm::Naive => mode.run(
                |tracer| polynomial::naive(&ring, a, b, tracer),
                |_| NaiveStory { factors: self.factors.clone(), ring },
            ),
        };
        product.into_iter().map(|coefficient| ring.reduce(coefficient)).collect()
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(match algorithm {
            Algorithm::Fft | Algorithm::Ntt => "n log n".into(),
            Algorithm::Karatsuba => "n^lg 3".into(),
            Algorithm::Toom => format!("n^log_{} {}", self.ways, 2 * self.ways - 1),
            Algorithm::Split | Algorithm::Naive => "n^2".into(),
            Algorithm::PointValue => "n^3".into(),
        })
    }

    fn stride(&self, algorithm: Algorithm) -> usize {
        if algorithm == Algorithm::Toom { self.ways } else { 2 }
    }

    fn report(&self, product: &Vec<Number>) -> Report {
        Report::list(product)
    }

    fn question(&self, algorithm: Algorithm, product: &Vec<Number>) -> Question {
        let ([a, b], writing, size) = (&self.factors, Polynomials(self.ring), self.size());
        let key = match algorithm {
            Algorithm::Karatsuba => halving::product_key(&writing, [a, b], size, product),
            _ => Expect::new(writing.answer(product)),
        };
        let mut wrapped = resized(&self.ring, &[], size.next_power_of_two());
        product
            .chunks(wrapped.len())
            .for_each(|chunk| add_shifted(&self.ring, &mut wrapped, chunk, 0));
        let key = key
            .steering_slip(
                POINTWISE,
                writing.answer(&a.iter().zip(b).map(|(p, q)| self.ring.mul(p, q)).collect()),
            )
            .steering_slip(
                WRAPPED,
                matches!(algorithm, Algorithm::Fft | Algorithm::Ntt)
                    .then(|| writing.answer(&wrapped)),
            );
        let padded = Number::from(self.length().next_power_of_two());
        let undivided =
            writing.answer(&product.iter().map(|coefficient| coefficient * &padded).collect());
        let key = key.steering_slip(
            NOT_DIVIDED,
            matches!(algorithm, Algorithm::Fft | Algorithm::Ntt).then_some(undivided),
        );
        let key = if size <= 8 { self.misproducts(key, product) } else { key };
        let hint = "The coefficient of degree k is the sum of a[i]·b[k − i], over every i that makes sense.";
        with_coefficients(
            Question::new(Topic::Result, "What is the product of a and b?", hint, key),
            product.len(),
        )
        .called(["product", "ab"])
        .because(format!("It is {}.", written_out(product, 9)))
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let n = self.size();
        match (algorithm, counter) {
            (Algorithm::Karatsuba, Counter::Multiplications) => karatsuba_miscounts(n, key),
            (Algorithm::Toom, Counter::Multiplications) => {
                let cut = |&size: &usize| (size > self.cutoff()).then(|| size.div_ceil(self.ways));
                let levels = std::iter::successors(Some(n), cut).count() - 1;
                let (points, power) = (2 * self.ways - 1, |base: usize, levels: usize| {
                    base.checked_pow(levels as u32).map(Number::from)
                });
                let bound = (n as f64).powf((points as f64).log(self.ways as f64));
                key.steering_slip(SCHOOLBOOK_COUNT, Number::from(n * n))
                    .steering_slip(LEVELS_ADDED, Number::from(levels * (2 * self.ways - 1)))
                    .slips(
                        LEVEL_OFF,
                        [levels.saturating_sub(1), levels + 1]
                            .into_iter()
                            .filter_map(|levels| power(points, levels)),
                    )
                    .slips(
                        ALL_BLOCKS,
                        [self.ways, self.ways * self.ways]
                            .into_iter()
                            .filter_map(|each| power(each, levels)),
                    )
                    .slips(
                        BOUND,
                        [bound.floor(), bound.ceil()].map(|count| Number::from(count as u64)),
                    )
            }
            _ => key,
        }
    }
}

/// A short list of coefficients as it stands in a product: `4`, `(−4)` or `(1 2)`.
fn listed(coefficients: &[Number]) -> String {
    match coefficients {
        [only] => operand(only),
        _ => format!("({})", abridged(coefficients, 7)),
    }
}

/// What to add to the last sentence of a method that works in whole numbers.
fn reduction(ring: Scalars) -> String {
    ring.0.map(|modulus| format!(" Each is then reduced modulo {modulus}.")).unwrap_or_default()
}

impl Writing for Polynomials<Scalars> {
    type Answer = Polynomial;
    const PLACE: &'static str = "coefficient";
    const HIGH_FIRST: bool = false;

    fn show(&self, value: &Vec<Number>) -> String {
        listed(value)
    }

    fn place(&self, value: &Vec<Number>, place: usize) -> Option<String> {
        value.get(place).map(Number::to_string)
    }

    fn places(&self, value: &Vec<Number>) -> usize {
        value.len()
    }

    fn shift(&self, places: usize) -> String {
        power_of_x(places)
    }

    fn shifted(&self, value: &Vec<Number>, places: usize) -> Vec<Number> {
        [&resized(&self.0, &[], places), &value[..]].concat()
    }

    fn answer(&self, value: &Vec<Number>) -> Polynomial {
        Polynomial { coefficients: value.clone(), modulus: self.0.0 }
    }
}
