//! Multiplying polynomials: by the definition, and what Karatsuba's method needs.

use super::Ring;
use super::Sign;
use super::karatsuba::{self, Factors, Plan};
use crate::trace::{Counter, Steps, Tracer};

/// The coefficient of this degree was added up.
pub(crate) struct Diagonal<E>(pub usize, std::marker::PhantomData<E>);

impl<E: Clone> Steps for Diagonal<E> {
    type Args = ();
    type Return = Vec<E>;
}

/// The degrees i in the first factor whose partner, k − i, is a degree in the second.
pub(crate) fn diagonal(k: usize, first: usize, second: usize) -> std::ops::Range<usize> {
    (k + 1).saturating_sub(second)..first.min(k + 1)
}

/// The convolution c[k] = Σ a[i]·b[k − i], of factors that are not empty.
pub(crate) fn naive<R: Ring>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    tracer: &mut impl Tracer<Diagonal<R::Element>>,
) -> Vec<R::Element> {
    tracer.enter(|| ());
    let coefficient = |k: usize| {
        let degrees = diagonal(k, a.len(), b.len());
        tracer.count(Counter::Multiplications, degrees.len());
        tracer.count(Counter::Additions, degrees.len() - 1);
        tracer.step(|| Diagonal(k, std::marker::PhantomData));
        degrees.fold(ring.zero(), |sum, i| ring.add(&sum, &ring.mul(&a[i], &b[k - i])))
    };
    let product = (0..a.len() + b.len() - 1).map(coefficient).collect();
    tracer.leave(product)
}

/// `coefficients` with zeros added, or with zeros taken off, to make this length.
pub(crate) fn resized<R: Ring>(
    ring: &R,
    coefficients: &[R::Element],
    length: usize,
) -> Vec<R::Element> {
    coefficients.iter().cloned().chain(std::iter::repeat(ring.zero())).take(length).collect()
}

/// Adds `term`, times x^`shift`, into `total`. What would fall past its end must be zero.
pub(crate) fn add_shifted<R: Ring>(
    ring: &R,
    total: &mut [R::Element],
    term: &[R::Element],
    shift: usize,
) {
    total
        .iter_mut()
        .skip(shift)
        .zip(term)
        .for_each(|(sum, coefficient)| *sum = ring.add(sum, coefficient));
}

pub(crate) struct Polynomials<R>(pub R);

/// The product by halves, with the shorter factor padded and the padding taken off again.
pub(crate) fn by_halves<R: Ring>(
    ring: R,
    a: &[R::Element],
    b: &[R::Element],
    plan: Plan,
    tracer: &mut impl Tracer<karatsuba::Step<Vec<R::Element>>>,
) -> Vec<R::Element> {
    let size = a.len().max(b.len());
    let padded = [a, b].map(|factor| resized(&ring, factor, size));
    let mut product =
        karatsuba::multiply(&Polynomials(ring), padded.each_ref(), size, plan, tracer);
    product.truncate(a.len() + b.len() - 1);
    product
}

impl<R: Ring> Factors for Polynomials<R> {
    type Value = Vec<R::Element>;

    fn schoolbook<S: Steps>(
        &self,
        a: &Self::Value,
        b: &Self::Value,
        _: usize,
        tracer: &mut impl Tracer<S>,
    ) -> Self::Value {
        naive(&self.0, a, b, &mut tracer.quietly())
    }

    fn cut(&self, value: &Self::Value, half: usize, size: usize) -> [Self::Value; 2] {
        let (low, high) = value.split_at(half.min(value.len()));
        [resized(&self.0, high, size - half), resized(&self.0, low, half)]
    }

    fn sum<S: Steps>(
        &self,
        a: &Self::Value,
        b: &Self::Value,
        sign: Sign,
        tracer: &mut impl Tracer<S>,
    ) -> Self::Value {
        tracer.count(Counter::Additions, b.len());
        let mut total = resized(&self.0, a, a.len().max(b.len()));
        for (sum, term) in total.iter_mut().zip(b) {
            *sum = if sign == Sign::Minus { self.0.sub(sum, term) } else { self.0.add(sum, term) };
        }
        total
    }

    fn assemble<S: Steps>(
        &self,
        [high, middle, low]: [&Self::Value; 3],
        _: [&Self::Value; 2],
        size: usize,
        tracer: &mut impl Tracer<S>,
    ) -> Self::Value {
        let half = size.div_ceil(2);
        // Only the middle term overlaps the others.
        tracer.count(Counter::Additions, middle.len() - 1);
        let mut product = resized(&self.0, low, 2 * size - 1);
        add_shifted(&self.0, &mut product, middle, half);
        add_shifted(&self.0, &mut product, high, 2 * half);
        product
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::algebra::karatsuba::MIDDLES;
    use crate::algorithms::algebra::testing::{WHOLE, convolution, factors};
    use crate::trace::{Counts, Silent};

    #[test]
    fn every_method_is_right_at_every_length() {
        for (a, b) in factors() {
            let expected = convolution(&a, &b);
            assert_eq!(naive(WHOLE, &a, &b, &mut Silent), expected);
            for plan in
                MIDDLES.into_iter().flat_map(|middle| [1, 4].map(|cutoff| Plan { middle, cutoff }))
            {
                assert_eq!(
                    by_halves(
                        crate::algorithms::algebra::Plain::<i128>::RING,
                        &a,
                        &b,
                        plan,
                        &mut Silent
                    ),
                    expected
                );
            }
        }
    }

    #[test]
    fn two_to_the_k_terms_take_three_to_the_k_multiplications() {
        for k in 0..7 {
            let (ones, mut counts) = (vec![1; 1 << k], [(); 4].map(|()| Counts::default()));
            for (middle, counts) in MIDDLES.into_iter().zip(&mut counts) {
                by_halves(
                    crate::algorithms::algebra::Plain::<i128>::RING,
                    &ones,
                    &ones,
                    Plan { middle, cutoff: 1 },
                    counts,
                );
            }
            naive(WHOLE, &ones, &ones, &mut counts[3]);
            assert_eq!(
                counts.map(|counts| counts[Counter::Multiplications]),
                [4u64, 3, 3, 4].map(|products| products.pow(k))
            );
        }
    }
}
