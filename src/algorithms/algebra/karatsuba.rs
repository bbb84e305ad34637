//! Multiplying by halves, for integers and polynomials alike.
//!
//! Write a = a₁·X + a₀ and b = b₁·X + b₀, where X is a shift by half of the length. Then
//! ab = a₁b₁·X² + (a₁b₀ + a₀b₁)·X + a₀b₀. Four products of half the size cost n². Karatsuba gets the
//! middle term from one more product instead of two, which costs n^(lg 3), or about n^1.585.

use super::Sign;
use crate::trace::{Steps, Tracer};

/// Things that are multiplied by halves. The operations count their own work.
pub(crate) trait Factors {
    type Value: Clone;

    fn schoolbook<S: Steps>(
        &self,
        a: &Self::Value,
        b: &Self::Value,
        size: usize,
        tracer: &mut impl Tracer<S>,
    ) -> Self::Value;

    /// The high and low parts, where the low one has `half` of the `size` places.
    fn cut(&self, value: &Self::Value, half: usize, size: usize) -> [Self::Value; 2];

    /// `a + b` or `a − b`.
    fn sum<S: Steps>(
        &self,
        a: &Self::Value,
        b: &Self::Value,
        sign: Sign,
        tracer: &mut impl Tracer<S>,
    ) -> Self::Value;

    /// Puts the product of `factors` together from its high, middle and low terms.
    fn assemble<S: Steps>(
        &self,
        terms: [&Self::Value; 3],
        factors: [&Self::Value; 2],
        size: usize,
        tracer: &mut impl Tracer<S>,
    ) -> Self::Value;
}

/// How the middle term is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Middle {
    /// a₁b₀ + a₀b₁.
    TwoProducts,
    /// (a₁ + a₀)(b₁ + b₀) − a₁b₁ − a₀b₀.
    Sums,
    /// (a₁ − a₀)(b₀ − b₁) + a₁b₁ + a₀b₀.
    Differences,
}

impl Middle {
    /// How the two halves of a factor are put together for the third product.
    pub fn sign(self) -> Sign {
        if self == Self::Differences { Sign::Minus } else { Sign::Plus }
    }
}

pub(crate) struct Product<V> {
    pub factors: [V; 2],
    pub size: usize,
}

pub(crate) enum Step<V> {
    /// a₁, a₀, b₁ and b₀.
    Cut(Box<[V; 4]>),
    /// The factors of the third product were formed.
    Mixed,
    Middle(V),
}

impl<V: Clone> Steps for Step<V> {
    type Args = Product<V>;
    type Return = V;
}

#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub middle: Middle,
    pub cutoff: usize,
}

/// The product of two factors of `size` places.
pub(crate) fn multiply<F: Factors>(
    kind: &F,
    [a, b]: [&F::Value; 2],
    size: usize,
    plan: Plan,
    tracer: &mut impl Tracer<Step<F::Value>>,
) -> F::Value {
    tracer.enter(|| Product { factors: [a.clone(), b.clone()], size });
    if size <= plan.cutoff {
        let product = kind.schoolbook(a, b, size, tracer);
        return tracer.leave(product);
    }
    let half = size.div_ceil(2);
    let ([a1, a0], [b1, b0]) = (kind.cut(a, half, size), kind.cut(b, half, size));
    tracer.step(|| Step::Cut(Box::new([&a1, &a0, &b1, &b0].map(Clone::clone))));

    let high = multiply(kind, [&a1, &b1], size - half, plan, tracer);
    let low = multiply(kind, [&a0, &b0], half, plan, tracer);
    let middle = if plan.middle == Middle::TwoProducts {
        let one = multiply(kind, [&a1, &b0], half, plan, tracer);
        let other = multiply(kind, [&a0, &b1], half, plan, tracer);
        kind.sum(&one, &other, Sign::Plus, tracer)
    } else {
        let sign = plan.middle.sign();
        let p = kind.sum(&a1, &a0, sign, tracer);
        let q = kind.sum(&b0, &b1, sign, tracer);
        tracer.step(|| Step::Mixed);
        let mixed = multiply(kind, [&p, &q], half, plan, tracer);
        let outer = kind.sum(&high, &low, Sign::Plus, tracer);
        kind.sum(&mixed, &outer, sign.opposite(), tracer)
    };
    tracer.step(|| Step::Middle(middle.clone()));
    let product = kind.assemble([&high, &middle, &low], [a, b], size, tracer);
    tracer.leave(product)
}

#[cfg(test)]
pub(crate) const MIDDLES: [Middle; 3] = [Middle::TwoProducts, Middle::Sums, Middle::Differences];
