//! The questions about a product of polynomials, and their slips.

use super::{Algorithm, Diagonal, NaiveStory, PolyProduct, Step, ValueStory, degree};
use crate::algorithms::algebra::polynomial::{Polynomials, add_shifted, diagonal, resized};
use crate::algorithms::algebra::{Ring, polynomial};
use crate::answer::Polynomial;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::sum_of_products;
use crate::problems::shared::arithmetic::{TOO_FEW_POINTS, total, weighted, with_coefficients};
use crate::problems::shared::fourier::NOT_DIVIDED;
use crate::problems::shared::halving::Writing;
use crate::problems::shared::halving::questions::{karatsuba_miscounts, product_key};

slips! {
    SCHOOLBOOK_COUNT "schoolbook-counted":
        "That is n², the count for the direct method. With r blocks in each factor, a call makes only 2r − 1 smaller \
         products.";
    LEVELS_ADDED "levels-added":
        "That adds 2r − 1 for each level. Every call makes 2r − 1 calls, so each level multiplies the count by 2r − 1.";
    POINTWISE "coefficients-multiplied-pointwise":
        "That multiplies matching coefficients. It works for values, but every coefficient of one factor must be multiplied by every coefficient of the other.";
    WRAPPED "no-padding":
        "The high coefficients have wrapped around onto the low ones. That is what a transform \
         gives when the factors are not padded.";
    ADDED "factors-added": "That is the sum of the two polynomials.";
    CORRELATED "one-factor-reversed":
        "That pairs the coefficients in the same order. In a product, the degree in one factor \
         falls as that in the other rises.";
    CROSS_TERM "cross-term-left-out":
        "One of the products a[i]·b[j] is left out. Every a[i] must be multiplied by every b[j].";
    CROSS_SIGN "term-with-wrong-sign": "One of the products a[i]·b[j] has the wrong sign.";
    LEVEL_OFF "levels-off-by-one":
        "That is the count for a tree with one level more, or one fewer. List the lengths, down to \
         1.";
    BOUND "bound-for-count":
        "That is the bound, which is exact only when the length is a power of r. Follow the \
         lengths down the tree.";
    ALL_BLOCKS "every-pair-of-blocks":
        "That makes r² products, or r, in each call. It makes 2r − 1.";
    SIGNS_DROPPED "signs-dropped": "That takes every coefficient of the factors as positive.";
    NEXT_DEGREE "degree-off-by-one":
        "That is the coefficient of a degree next to it. Degrees count from 0.";
    SAME_ORDER "one-factor-reversed":
        "That pairs a[i] with b[i]. The two degrees must add up to k, so one falls as the other \
         rises.";
    FROM_THE_TOP "coefficients-reversed":
        "That assumes that the lists start at the highest degree. They start at the lowest.";
    ONE_TOO_MANY "lengths-added":
        "That would work, but it is one more than is needed. Add the degrees, not the lengths. \
         A degree is one less than the length of its list.";
    MULTIPLIED "lengths-multiplied":
        "That multiplies the lengths, or the degrees. In a product, the degrees add.";
    POWER_OF_TWO "padded-to-a-power-of-two":
        "Only the FFT needs a power of two. Here any number of points can be used, so take the fewest that are enough.";
}

const ENOUGH_FOR_A_FACTOR: Slip = Slip {
    advice: "That many points determine one factor. But they must determine the product, which has more coefficients.",
    ..TOO_FEW_POINTS
};

/// Asks how many points a product needs, whose factors have so many `parts`.
pub(crate) fn points_needed(parts: [usize; 2], noun: &str) -> Question {
    let key = Expect::new(Number::from(parts[0] + parts[1] - 1))
        .steering_slip(ENOUGH_FOR_A_FACTOR, Number::from(parts[0].max(parts[1])))
        .steering_slip(TOO_FEW_POINTS, Number::from(parts[0] + parts[1] - 2))
        .steering_slip(ONE_TOO_MANY, Number::from(parts[0] + parts[1]))
        .slips(MULTIPLIED, [parts[0] * parts[1], (parts[0] - 1) * (parts[1] - 1)].map(Number::from))
        .slip(POWER_OF_TWO, Number::from((parts[0] + parts[1] - 1).next_power_of_two()))
        .or_a_sum();
    let prompt = format!(
        "The factors have {} and {} {noun}. What is the least number of points at which they must be evaluated?",
        parts[0], parts[1]
    );
    let degree = parts[0] + parts[1] - 2;
    Question::new(
        Topic::Points,
        prompt,
        "The values must determine the product. What is its degree?",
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

impl PolyProduct {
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
}

impl Graded for PolyProduct {
    fn question(&self, algorithm: Algorithm, product: &Vec<Number>) -> Question {
        let ([a, b], writing, size) = (&self.factors, Polynomials(self.ring), self.size());
        let key = match algorithm {
            Algorithm::Karatsuba => product_key(&writing, [a, b], size, product),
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
        let sum = |k| sum_of_products(diagonal(k, a.len(), b.len()).map(|i| (&a[i], &b[k - i])));
        let sums = match size <= 4 {
            true => format!(
                "From degree 0 up, the coefficients come from {}. ",
                joined((0..product.len()).map(sum), "; ")
            ),
            false => String::new(),
        };
        let hint = "The coefficient of degree k is the sum of a[i]·b[k − i], over every i for which both exist.";
        with_coefficients(
            Question::new(Topic::Result, "What is the product of a(x) and b(x)?", hint, key),
            product.len(),
        )
        .called(["product", "ab"])
        .because(format!("{sums}It is {}.", written_out(product, 9)))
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
                let cut =
                    |&size: &usize| (size > self.cutoff()).then(|| size.div_ceil(self.ways()));
                let levels = std::iter::successors(Some(n), cut).count() - 1;
                let (points, power) = (2 * self.ways() - 1, |base: usize, levels: usize| {
                    base.checked_pow(levels as u32).map(Number::from)
                });
                let bound = (n as f64).powf((points as f64).log(self.ways() as f64));
                key.steering_slip(SCHOOLBOOK_COUNT, Number::from(n * n))
                    .steering_slip(LEVELS_ADDED, Number::from(levels * (2 * self.ways() - 1)))
                    .slips(
                        LEVEL_OFF,
                        [levels.saturating_sub(1), levels + 1]
                            .into_iter()
                            .filter_map(|levels| power(points, levels)),
                    )
                    .slips(
                        ALL_BLOCKS,
                        [self.ways(), self.ways() * self.ways()]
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

impl Questions for NaiveStory {
    fn questions(&self, at: Moment<Diagonal>) -> Vec<Question> {
        let (Some(k), [a, b]) = (degree(at), &self.factors) else { return Vec::new() };
        let (ring, right) = (self.ring, at.call.result[k].clone());
        let key = Expect::new(right.clone())
            .steering_slip(POINTWISE, a.get(k).zip(b.get(k)).map(|(p, q)| ring.mul(p, q)));
        let (product, pairs) = (at.call.result, diagonal(k, a.len(), b.len()));
        let terms = Vec::from_iter(pairs.clone().take(10).map(|i| ring.mul(&a[i], &b[k - i])));
        let key = key
            .sum_slips(terms.len(), |weights| ring.reduce(total(weighted(&terms, weights))))
            .slips(
                NEXT_DEGREE,
                [k.wrapping_sub(1), k + 1].into_iter().filter_map(|k| product.get(k).cloned()),
            )
            .slip(FROM_THE_TOP, product[product.len() - 1 - k].clone())
            .slip(
                SAME_ORDER,
                ring.reduce(total(pairs.take(10).filter_map(|i| Some(&a[i] * b.get(i)?)))),
            );
        let key = key.check(move |given| {
            if ring.reduce(given.clone()) == right {
                Ok(())
            } else {
                Err(format!("Take every pair of terms whose degrees add up to {k}."))
            }
        });
        let prompt = format!("What is c[{k}], the product's coefficient of degree {k}?");
        vec![
            Question::new(
                Topic::Diagonal,
                prompt,
                format!("Multiply a[i] by b[{k} − i] for each i, and add the products."),
                key,
            )
            .called([format!("c[{k}]"), "coefficient".into()])
            .dull_if(diagonal(k, a.len(), b.len()).len() < 3),
        ]
    }
}

impl Questions for ValueStory {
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
