//! Toom–Cook: cut each polynomial into r blocks, and treat the blocks as the coefficients of a
//! polynomial of degree r − 1. Evaluate both at 0, 1, …, 2r − 2, multiply the values recursively,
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

#[derive(Clone)]
pub(crate) struct Toom<F: Field> {
    field: F,
    pub ways: usize,
    cutoff: usize,
    /// Block j of a product is Σ weights[i][j] · (its value at i), over the denominator.
    pub weights: Vec<Vec<F::Element>>,
    pub denominator: F::Element,
}

impl<F: Field> Toom<F> {
    /// The points never change, so their Vandermonde system is solved here, once.
    pub fn new(field: F, ways: usize, cutoff: usize) -> Self {
        let count = 2 * ways - 1;
        // Scaling by (2r − 2)! makes every weight whole, which leaves one division for a coefficient.
        let denominator = (1..count)
            .fold(field.one(), |product, factor| field.mul(&product, &field.whole(factor)));
        let weights_of = |point: usize| {
            let height = |x| if x == point { denominator.clone() } else { field.zero() };
            vandermonde::interpolate(
                &field,
                &Vec::from_iter((0..count).map(|x| [field.whole(x), height(x)])),
                &mut Silent,
            )
        };
        Self { weights: (0..count).map(weights_of).collect(), field, ways, cutoff, denominator }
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
            Vec::from_iter(points.clone().map(|x| self.evaluate(&padded, block, &field.whole(x))))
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
    fn evaluate(&self, factor: &[F::Element], block: usize, x: &F::Element) -> Vec<F::Element> {
        let field = &self.field;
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
            let toom = Toom::new(Plain::<i128>::RING, ways, 1);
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
            Toom::new(Plain::<i128>::RING, ways, 1).multiply(&ones, &ones, &mut counts);
            assert_eq!(counts[Counter::Multiplications], (2 * ways as u64 - 1).pow(k));
        }
    }
}
