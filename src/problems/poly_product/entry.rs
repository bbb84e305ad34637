//! The inputs, methods, limits and generator for a product of polynomials.

use num_bigint::BigInt;
use num_traits::One;

use super::NaiveStory;
use super::pipeline::PipelineStory;
use super::toom::ToomStory;
use super::{Algorithm, PolyProduct, ValueStory};
use crate::algorithms::algebra::karatsuba::{Middle, Plan};
use crate::algorithms::algebra::modular::Modulo;
use crate::algorithms::algebra::polynomial::Polynomials;
use crate::algorithms::algebra::toom::{Point, Toom};
use crate::algorithms::algebra::{point_value, polynomial};
use crate::algorithms::fourier::convolution::{
    by_complex_numbers, by_residues, padded_length, primes_for, rounding_bound,
};
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{
    ARITHMETIC, EXACT, MIDDLE, NumberSize, RECURSIVE_ARITHMETIC, Scalars, admit_elimination,
    read_coefficients, read_middle, read_modulus, recursive_work, small_numbers,
};
use crate::problems::shared::fourier::{OnCircle, missing_root, prime_field};
use crate::problems::shared::halving::HalvingStory;
use crate::problems::shared::lists::read_cutoff;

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

/// The factors as whole numbers, and what the product must then be divided by.
struct Whole {
    factors: [Vec<BigInt>; 2],
    scale: Number,
}

impl Whole {
    fn of(input: &PolyProduct) -> Option<Self> {
        let (mut scale, mut factors) = (Number::one(), [Vec::new(), Vec::new()]);
        for (whole, factor) in factors.iter_mut().zip(&input.factors) {
            let own = Number::from(Number::common_scale(factor, 4000)?);
            // Residues are taken nearest to zero, which makes the rounding error least.
            let balanced = |number: &Number| match (input.ring.0, number.to_i64()) {
                (Some(modulus), Some(residue)) if residue > modulus / 2 => {
                    Some((residue - modulus).into())
                }
                _ => (number * &own).to_bigint(),
            };
            *whole = factor.iter().map(balanced).collect::<Option<_>>()?;
            scale = scale * own;
        }
        Some(Self { factors, scale })
    }

    /// The primes to work modulo: the one given, or else enough for an exact product.
    fn primes(&self, modulus: Option<i64>) -> Result<Vec<Modulo>, String> {
        let [a, b] = &self.factors;
        let Some(modulus) = modulus else { return Ok(primes_for(a, b)) };
        let (field, length) = (prime_field(modulus)?, padded_length(a.len(), b.len()));
        field.root_of_order(length).map(|_| vec![field]).ok_or_else(|| missing_root(field, length))
    }
}

fn admit_transforms(
    input: &PolyProduct,
    algorithm: Algorithm,
    purpose: Purpose,
) -> Result<(), String> {
    let number_size = input.number_size().squared(0.0);
    let (primes, length) = (
        (number_size.bits + number_size.denominator_bits) / 61.0 + 1.0,
        input.length().next_power_of_two() as f64,
    );
    let too_long = "with numbers of so many digits, an input of this size would take too long";
    if primes * (length * (500.0 + 30.0 * primes) + 1e5) > purpose.pick(8e9, 1e8) {
        return Err(too_long.into());
    }
    let whole = Whole::of(input).ok_or(too_long)?;
    match (algorithm, rounding_bound(&whole.factors[0], &whole.factors[1])) {
        (Algorithm::Ntt, _) => whole.primes(input.ring.0).map(drop),
        (_, bound) if bound < 0.5 => Ok(()),
        (_, bound) => Err(format!(
            "its rounding error could reach {}, and rounding is safe only below 1/2, so this needs an exact method",
            if bound.is_finite() { rounded(bound) } else { "any size".into() }
        )),
    }
}

fn by_transforms(input: &PolyProduct, algorithm: Algorithm, mode: &mut impl Mode) -> Vec<Number> {
    let whole = Whole::of(input).expect("`admit_transforms` has checked it");
    let (Whole { factors: [a, b], scale }, ring) = (&whole, input.ring);
    let product = if algorithm == Algorithm::Fft {
        let story = || {
            PipelineStory::new(
                vec![OnCircle::for_sizes(1.0)],
                input,
                scale,
                Some(rounding_bound(a, b)),
            )
        };
        mode.run(|tracer| by_complex_numbers(a, b, tracer), |_| story())
    } else {
        let primes = whole.primes(ring.0).expect("`admit_transforms` has checked it");
        mode.run(
            |tracer| by_residues(a, b, &primes, tracer),
            |_| PipelineStory::new(primes.clone(), input, scale, None),
        )
    };
    product.into_iter().map(|coefficient| &Number::from(coefficient) / scale).collect()
}

/// The points that Toom–Cook evaluates at, from `at`, or else from `ways`.
fn read_points(inputs: &Inputs) -> Result<Vec<Point>, InputError> {
    let ways = inputs.whole("ways", 2..=10)?;
    let Some(text) = inputs.text("at") else { return Ok(Point::consecutive(ways.unwrap_or(3))) };
    let blame = |cause: String| InputError::about("at", cause);
    let mut points = Vec::new();
    for word in text.split([' ', ',', '[', ']']).filter(|word| !word.is_empty()) {
        let (sizes, signs) =
            word.strip_prefix('±').map_or((word, &[1][..]), |size| (size, &[1, -1]));
        let whole =
            sizes.parse::<Number>().ok().and_then(|number| i8::try_from(number.to_i64()?).ok());
        match (&*word.to_lowercase(), whole) {
            ("inf" | "infinity" | "∞", _) => points.push(Point::Infinity),
            (_, Some(x @ -20..=20)) => points.extend(signs.iter().map(|sign| Point::At(sign * x))),
            _ => {
                return Err(blame(format!(
                    "each point is a whole number from −20 to 20, or inf, and {word} is not"
                )));
            }
        }
    }
    match (points.len(), ways) {
        _ if (1..points.len()).any(|at| points[..at].contains(&points[at])) => {
            Err(blame("the points must all be different".into()))
        }
        (count, Some(ways)) if count != 2 * ways - 1 => {
            Err(blame(format!("{ways} ways need {} points, not {count}", 2 * ways - 1)))
        }
        (count @ 3..=19, _) if count % 2 == 1 => Ok(points),
        (count, _) => Err(blame(format!(
            "r blocks need 2r − 1 points, so give an odd number of them from 3 to 19, not {count}"
        ))),
    }
}

impl PolyProduct {
    fn number_size(&self) -> NumberSize {
        NumberSize::of(self.factors.iter().flatten())
    }
}

impl Instance for PolyProduct {
    type Algorithm = Algorithm;
    type Output = Vec<Number>;

    const RACE: &str = "cutoff=32";
    const RANGES: Ranges =
        Ranges::up_to(300, "The numbers of the answer fit 64 bits, but may not fit 32.")
            .widening(&["a", "b"], &[(30_000, 1)]);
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
                &["ways", "at", "cutoff"],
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

    fn about() -> About {
        About {
            id: "poly-product".into(),
            title: "Polynomial product".into(),
            fields: vec![
                Field::data(
                    Kind::Coefficients,
                    "a",
                    "coefficients from the lowest degree up, or terms as in 3x^2 - 1",
                ),
                Field::data(Kind::Coefficients, "b", "another polynomial"),
                Field::optional("modulus", "from 2 to 2^62, for a product of residues"),
                Field::tuning(
                    "ways",
                    "the blocks that Toom–Cook cuts into, from 2 to 10; 3 by default",
                ),
                Field::tuning("at", "Toom–Cook's points, such as 0 1 -1 2 inf; 0 1 2 … by default"),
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
        let (factors, points) = ([factor("a")?, factor("b")?], read_points(inputs)?);
        Ok(Self {
            factors,
            ring,
            points,
            middle: read_middle(inputs)?,
            cutoff: read_cutoff(inputs)?,
        })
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
            Algorithm::Fft | Algorithm::Ntt => admit_transforms(self, algorithm, purpose),
            Algorithm::Karatsuba => {
                in_ring(2.0 * lg).admit(recursive_work(n, cutoff, 2, 3, 2), purpose)
            }
            Algorithm::Split => in_ring(lg).admit(recursive_work(n, cutoff, 2, 4, 2), purpose),
            Algorithm::Naive => in_ring(lg)
                .admit(self.factors[0].len() as f64 * self.factors[1].len() as f64, purpose),
            Algorithm::Toom => {
                let (points, levels) = (
                    2 * self.ways() - 1,
                    (n as f64 / cutoff as f64).log(self.ways() as f64).ceil().max(0.0),
                );
                let largest = self
                    .points
                    .iter()
                    .filter_map(|point| point.finite())
                    .fold(points, |most, x| most.max(x.unsigned_abs().into()));
                let growth = 2.0 * levels * (self.ways() - 1) as f64 * (largest as f64).log2();
                let work = recursive_work(n, cutoff, self.ways(), points, 2)
                    + (points * n) as f64 * 2.0 * (points as f64 / self.ways() as f64).powf(levels);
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
            Algorithm::Fft | Algorithm::Ntt => by_transforms(self, algorithm, mode),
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
                let toom = Toom::new(EXACT, self.points.clone(), cutoff);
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
            Algorithm::Toom => format!("n^log_{} {}", self.ways(), 2 * self.ways() - 1),
            Algorithm::Split | Algorithm::Naive => "n^2".into(),
            Algorithm::PointValue => "n^3".into(),
        })
    }

    fn stride(&self, algorithm: Algorithm) -> usize {
        if algorithm == Algorithm::Toom { self.ways() } else { 2 }
    }

    fn report(&self, product: &Vec<Number>) -> Report {
        Report::list(product)
    }
}
