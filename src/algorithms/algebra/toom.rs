//! Toom–Cook: cut each polynomial into r blocks, and treat the blocks as the coefficients of a
//! polynomial of degree r − 1. Evaluate both at 2r − 1 points, multiply the values recursively,
//! and interpolate. That takes 2r − 1 products in place of r², so the cost is n^(log_r (2r − 1)).

use super::polynomial::{add_shifted, naive, resized};
use super::{Field, vandermonde};
use crate::trace::{Counter, Silent, Steps, Tracer};

pub(crate) enum Step<E> {
    /// The value of each factor at each point. A value is a block's length long.
    Evaluated(Box<[Vec<Vec<E>>; 2]>),
    /// The product's block of this degree was interpolated.
    Block(usize, Vec<E>),
}

impl<E: Clone> Steps for Step<E> {
    type Args = [Vec<E>; 2];
    type Return = Vec<E>;
}

/// Where the polynomials are evaluated. The value at infinity is the top coefficient.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Point {
    At(i8),
    Infinity,
}

impl Point {
    /// 0, 1, …, 2r − 2, for r ways.
    pub fn consecutive(ways: usize) -> Vec<Self> {
        (0..).map(Self::At).take(2 * ways - 1).collect()
    }

    pub fn finite(self) -> Option<i8> {
        if let Self::At(x) = self { Some(x) } else { None }
    }
}

fn signed<F: Field>(field: &F, x: i8) -> F::Element {
    let size = field.whole(x.unsigned_abs().into());
    if x < 0 { field.sub(&field.zero(), &size) } else { size }
}

#[derive(Clone)]
pub(crate) struct Toom<F: Field> {
    field: F,
    pub ways: usize,
    pub points: Vec<Point>,
    cutoff: usize,
    /// Block j of a product is Σ weights[i][j] · (its value at point i), over the denominator.
    pub weights: Vec<Vec<F::Element>>,
    pub denominator: F::Element,
}

impl<F: Field> Toom<F> {
    /// For an odd number of different `points`. They never change, so their Vandermonde system is
    /// solved here, once.
    pub fn new(field: F, points: Vec<Point>, cutoff: usize) -> Self {
        let finite = Vec::from_iter(points.iter().filter_map(|point| point.finite()));
        let spread =
            finite.iter().max().zip(finite.iter().min()).map_or(0, |(a, b)| a.abs_diff(*b));
        // Scaling by the factorial of the spread makes every weight whole, which leaves one
        // division for a coefficient.
        let denominator = (1..=spread.into())
            .fold(field.one(), |product, factor| field.mul(&product, &field.whole(factor)));
        let weights_of = |&point: &Point| {
            // The weights of infinity are those of xᵐ, less what agrees with it at the m others.
            let height = |x: i8| match point {
                Point::At(own) if own == x => denominator.clone(),
                Point::At(_) => field.zero(),
                Point::Infinity => {
                    finite.iter().fold(field.sub(&field.zero(), &denominator), |power, _| {
                        field.mul(&power, &signed(&field, x))
                    })
                }
            };
            let heights = Vec::from_iter(finite.iter().map(|&x| [signed(&field, x), height(x)]));
            let mut weights = vandermonde::interpolate(&field, &heights, &mut Silent);
            weights.resize(
                points.len(),
                if point == Point::Infinity { denominator.clone() } else { field.zero() },
            );
            weights
        };
        let (weights, ways) = (points.iter().map(weights_of).collect(), points.len().div_ceil(2));
        Self { weights, field, ways, points, cutoff, denominator }
    }

    pub fn multiply(
        &self,
        a: &[F::Element],
        b: &[F::Element],
        tracer: &mut impl Tracer<Step<F::Element>>,
    ) -> Vec<F::Element> {
        let (field, size) = (&self.field, a.len().max(b.len()));
        tracer.enter(|| [a.to_vec(), b.to_vec()]);
        if size <= self.cutoff {
            let product = naive(field, a, b, &mut tracer.quietly());
            return tracer.leave(product);
        }
        let (block, points) = (size.div_ceil(self.ways), 0..self.weights.len());
        let values = [a, b].map(|factor| {
            let padded = resized(field, factor, block * self.ways);
            Vec::from_iter(self.points.iter().map(|&point| self.evaluate(&padded, block, point)))
        });
        // Multiples by these small fixed numbers are as cheap as additions, and are counted so.
        tracer.count(Counter::Additions, 2 * points.len() * block * (self.ways - 1));
        tracer.step(|| Step::Evaluated(Box::new(values.clone())));

        let products: Vec<_> =
            values[0].iter().zip(&values[1]).map(|(p, q)| self.multiply(p, q, tracer)).collect();

        let mut product = vec![field.zero(); a.len() + b.len() - 1];
        for degree in points {
            let coefficients = self.interpolate(&products, degree);
            tracer.count(Counter::Additions, products.len() * coefficients.len());
            add_shifted(field, &mut product, &coefficients, degree * block);
            tracer.step(|| Step::Block(degree, coefficients));
        }
        tracer.leave(product)
    }

    /// Horner's rule, with whole blocks for coefficients.
    fn evaluate(&self, factor: &[F::Element], block: usize, point: Point) -> Vec<F::Element> {
        let Point::At(x) = point else { return factor[factor.len() - block..].to_vec() };
        let (field, x) = (&self.field, &signed(&self.field, x));
        let at = |place: usize| {
            factor
                .chunks(block)
                .rev()
                .fold(field.zero(), |total, chunk| field.add(&field.mul(&total, x), &chunk[place]))
        };
        (0..block).map(at).collect()
    }

    fn interpolate(&self, products: &[Vec<F::Element>], degree: usize) -> Vec<F::Element> {
        let field = &self.field;
        let at = |place: usize| {
            let terms = self
                .weights
                .iter()
                .zip(products)
                .map(|(weights, value)| field.mul(&weights[degree], &value[place]));
            field.div(
                &terms.fold(field.zero(), |sum, term| field.add(&sum, &term)),
                &self.denominator,
            )
        };
        (0..products[0].len()).map(at).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::algebra::modular::Modulo;
    use crate::algorithms::algebra::testing::{convolution, factors};
    use crate::algorithms::algebra::{Plain, point_value};
    use crate::trace::Counts;

    #[test]
    fn every_number_of_ways_is_right_at_every_length() {
        for ways in 2..=5 {
            let toom = Toom::new(Plain::<i128>::RING, Point::consecutive(ways), 1);
            factors().for_each(|(a, b)| {
                assert_eq!(toom.multiply(&a, &b, &mut Silent), convolution(&a, &b))
            });
        }
    }

    #[test]
    fn negative_points_and_infinity_give_the_same_product() {
        use Point::{At, Infinity};
        for points in [
            vec![At(0), At(1), Infinity],
            vec![At(0), At(1), At(-1), At(2), Infinity],
            vec![Infinity, At(-3), At(4)],
        ] {
            let toom = Toom::new(Plain::<i128>::RING, points, 1);
            factors().for_each(|(a, b)| {
                assert_eq!(toom.multiply(&a, &b, &mut Silent), convolution(&a, &b))
            });
        }
    }

    #[test]
    fn the_plain_point_value_method_is_right_at_every_length() {
        let field = Modulo::prime(65_537).unwrap();
        let residues = |values: &[i128]| {
            Vec::from_iter(values.iter().map(|value| value.rem_euclid(65_537) as u64))
        };
        for (a, b) in factors().step_by(2) {
            assert_eq!(
                point_value::multiply(&field, &residues(&a), &residues(&b), &mut Silent),
                residues(&convolution(&a, &b))
            );
        }
    }

    #[test]
    fn r_to_the_k_terms_take_2r_minus_1_to_the_k_multiplications() {
        for (ways, k) in (2..=5usize).flat_map(|ways| (0..4).map(move |k| (ways, k))) {
            let (ones, mut counts) = (vec![1; ways.pow(k)], Counts::default());
            Toom::new(Plain::<i128>::RING, Point::consecutive(ways), 1).multiply(
                &ones,
                &ones,
                &mut counts,
            );
            assert_eq!(counts[Counter::Multiplications], (2 * ways as u64 - 1).pow(k));
        }
    }
}
