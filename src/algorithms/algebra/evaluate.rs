//! A polynomial's value at a point. For degree d, Horner's rule takes d multiplications, where
//! working out each term afresh takes d(d + 1)/2.

use super::Ring;
use crate::trace::{Counter, Steps, Tracer};

/// The coefficient of this `degree` was taken in.
pub(crate) struct Term<E> {
    pub degree: usize,
    /// What was added to make the total: the term itself, or by Horner's rule the old total times x.
    pub part: E,
    pub total: E,
}

impl<E: Clone> Steps for Term<E> {
    type Args = ();
    type Return = E;
}

/// a₀ + x·(a₁ + x·(a₂ + …)), from the inside out.
pub(crate) fn horner<R: Ring>(
    ring: &R,
    a: &[R::Element],
    x: &R::Element,
    tracer: &mut impl Tracer<Term<R::Element>>,
) -> R::Element {
    tracer.enter(|| ());
    let mut total = a.last().cloned().unwrap_or_else(|| ring.zero());
    for (degree, coefficient) in a.iter().enumerate().rev().skip(1) {
        let part = ring.mul(&total, x);
        total = ring.add(&part, coefficient);
        tracer.count(Counter::Multiplications, 1);
        tracer.count(Counter::Additions, 1);
        tracer.step(|| Term { degree, part, total: total.clone() });
    }
    tracer.leave(total)
}

pub(crate) fn naive<R: Ring>(
    ring: &R,
    a: &[R::Element],
    x: &R::Element,
    tracer: &mut impl Tracer<Term<R::Element>>,
) -> R::Element {
    tracer.enter(|| ());
    let mut total = a.first().cloned().unwrap_or_else(|| ring.zero());
    for (degree, coefficient) in a.iter().enumerate().skip(1) {
        let part = (0..degree).fold(coefficient.clone(), |term, _| ring.mul(&term, x));
        total = ring.add(&total, &part);
        tracer.count(Counter::Multiplications, degree);
        tracer.count(Counter::Additions, 1);
        tracer.step(|| Term { degree, part, total: total.clone() });
    }
    tracer.leave(total)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::algebra::testing::WHOLE;
    use crate::testing::seeded;
    use crate::trace::Counts;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn both_follow_the_definition_at_their_costs(a in prop::collection::vec(-5i128..=5, 1..30), x in -4i128..=4) {
            let (expected, degree) = ((0..).zip(&a).map(|(i, c)| c * x.pow(i)).sum::<i128>(), a.len() as u64 - 1);
            let (mut fast, mut slow) = (Counts::default(), Counts::default());
            prop_assert_eq!([horner(WHOLE, &a, &x, &mut fast), naive(WHOLE, &a, &x, &mut slow)], [expected; 2]);
            prop_assert_eq!([fast, slow].map(|counts| counts[Counter::Multiplications]), [degree, degree * (degree + 1) / 2]);
        }
    }
}
