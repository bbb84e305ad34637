//! A polynomial product by evaluating at 0, 1, 2, …, multiplying the values, and interpolating.
//!
//! The multiplying is linear, but at such points the evaluating is n², and the interpolating more.

use super::{Field, evaluate, vandermonde};
use crate::trace::{Counter, Steps, Tracer};

pub(crate) enum Step<E> {
    /// The values of each factor at the points.
    Evaluated([Vec<E>; 2]),
    Multiplied(Vec<E>),
}

impl<E: Clone> Steps for Step<E> {
    type Args = ();
    type Return = Vec<E>;
}

pub(crate) fn multiply<F: Field>(
    field: &F,
    a: &[F::Element],
    b: &[F::Element],
    tracer: &mut impl Tracer<Step<F::Element>>,
) -> Vec<F::Element> {
    tracer.enter(|| ());
    // One point for each coefficient of the product.
    let xs: Vec<_> = (0..a.len() + b.len() - 1).map(|x| field.whole(x)).collect();
    let values = [a, b].map(|factor| {
        Vec::from_iter(xs.iter().map(|x| evaluate::horner(field, factor, x, &mut tracer.quietly())))
    });
    tracer.step(|| Step::Evaluated(values.clone()));

    let products: Vec<_> = values[0].iter().zip(&values[1]).map(|(p, q)| field.mul(p, q)).collect();
    tracer.count(Counter::Multiplications, products.len());
    tracer.step(|| Step::Multiplied(products.clone()));

    let points: Vec<_> = xs.into_iter().zip(products).map(|(x, y)| [x, y]).collect();
    let product = vandermonde::interpolate(field, &points, &mut tracer.quietly());
    tracer.leave(product)
}
