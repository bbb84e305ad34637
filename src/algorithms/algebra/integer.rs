//! Multiplying whole numbers digit by digit: long multiplication, and what Karatsuba's method needs.
//!
//! A sum of two halves can carry into an extra digit, and recursing on that length might never end.
//! So a factor of size n may have a leading 1 beyond its n digits. That 1 and the sign are set aside
//! when the factor is cut, and are put back by shifts and additions alone. Hence the size always
//! halves, and 2^k digits take exactly 3^k multiplications.

use num_bigint::BigInt;

use super::Sign;
use super::digits::{Base, Digits};
use super::karatsuba::{self, Factors, Middle, Plan};
use crate::trace::{Counter, Silent, Steps, Tracer};

/// `x` times `y`, by Karatsuba's method on decimal digits.
pub fn karatsuba(x: &BigInt, y: &BigInt) -> BigInt {
    let base = Base(10);
    let (x, y, plan) = (base.digits(x), base.digits(y), Plan { middle: Middle::Sums, cutoff: 32 });
    base.value(&karatsuba::multiply(&base, [&x, &y], size_of_product(&x, &y), plan, &mut Silent))
}

/// The digits of the longer factor.
pub(crate) fn size_of_product(x: &Digits, y: &Digits) -> usize {
    x.digits.len().max(y.digits.len()).max(1)
}

impl Base {
    /// What the carried 1s add to the product, before it is shifted by `size` places: for
    /// a = c·X + a′ and b = d·X + b′, those are c·b and d·a′.
    pub fn carry_terms(self, [a, b]: [&Digits; 2], size: usize) -> [Option<Digits>; 2] {
        let [_, a_within] = a.cut(size);
        [(a, Digits::new(false, b.digits.clone())), (b, a_within)]
            .map(|(by, term)| (by.digit(size) == 1).then_some(term))
    }

    /// Puts the carried 1s and the signs of the `factors` back into their `product`.
    fn restore<S: Steps>(
        self,
        mut product: Digits,
        [a, b]: [&Digits; 2],
        size: usize,
        tracer: &mut impl Tracer<S>,
    ) -> Digits {
        if size_of_product(a, b) > size {
            let [of_a, of_b] = self.carry_terms([a, b], size).map(Option::unwrap_or_default);
            product = Factors::sum(
                &self,
                &product,
                &self.sum(&of_a, &of_b, Sign::Plus).shifted(size),
                Sign::Plus,
                tracer,
            );
        }
        product.negated_if(a.is_negative != b.is_negative)
    }
}

impl Factors for Base {
    type Value = Digits;

    fn schoolbook<S: Steps>(
        &self,
        a: &Digits,
        b: &Digits,
        size: usize,
        tracer: &mut impl Tracer<S>,
    ) -> Digits {
        tracer.count(Counter::Multiplications, size * size);
        tracer.count(Counter::Additions, (size - 1) * (size - 1));
        let mut columns = vec![0; 2 * size];
        let digits: Vec<u32> = (0..size).map(|place| b.digit(place).into()).collect();
        for place in 0..size {
            let digit = u32::from(a.digit(place));
            columns[place..]
                .iter_mut()
                .zip(&digits)
                .for_each(|(column, other)| *column += digit * other);
        }
        self.restore(self.carried(columns), [a, b], size, tracer)
    }

    fn cut(&self, value: &Digits, half: usize, size: usize) -> [Digits; 2] {
        let [_, within] = value.cut(size);
        within.cut(half)
    }

    fn sum<S: Steps>(
        &self,
        a: &Digits,
        b: &Digits,
        sign: Sign,
        tracer: &mut impl Tracer<S>,
    ) -> Digits {
        tracer.count(Counter::Additions, size_of_product(a, b));
        Base::sum(*self, a, b, sign)
    }

    fn assemble<S: Steps>(
        &self,
        [high, middle, low]: [&Digits; 3],
        factors: [&Digits; 2],
        size: usize,
        tracer: &mut impl Tracer<S>,
    ) -> Digits {
        let half = size.div_ceil(2);
        let upper = Factors::sum(self, &high.shifted(half), middle, Sign::Plus, tracer);
        let product = Factors::sum(self, &upper.shifted(half), low, Sign::Plus, tracer);
        self.restore(product, factors, size, tracer)
    }
}

/// One row of a long multiplication: the first factor times the second's digit at `place`.
pub(crate) struct Row {
    pub place: usize,
    pub partial: Digits,
}

impl Steps for Row {
    type Args = ();
    type Return = Digits;
}

/// Long multiplication: each digit of one factor meets each digit of the other.
pub(crate) fn long_multiplication(
    base: Base,
    x: &Digits,
    y: &Digits,
    tracer: &mut impl Tracer<Row>,
) -> Digits {
    tracer.enter(|| ());
    let mut columns = vec![0; x.digits.len() + y.digits.len()];
    for (place, &digit) in y.digits.iter().enumerate() {
        let row = x.digits.iter().map(|&other| u32::from(digit) * u32::from(other));
        tracer.count(Counter::Multiplications, x.digits.len());
        tracer.count(
            Counter::Additions,
            if place == 0 { 0 } else { x.digits.len().saturating_sub(1) },
        );
        tracer.step(|| Row { place, partial: base.carried(row.clone()) });
        columns[place..].iter_mut().zip(row).for_each(|(column, product)| *column += product);
    }
    tracer.leave(base.carried(columns).negated_if(x.is_negative != y.is_negative))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::algebra::karatsuba::{MIDDLES, multiply};
    use crate::dice::Dice;
    use crate::trace::Counts;

    #[test]
    fn every_method_is_right_at_every_length_in_both_bases() {
        let mut dice = Dice::new(1);
        for (base, length) in [Base(10), Base(2)]
            .into_iter()
            .flat_map(|base| (1..=70).map(move |length| (base, length)))
        {
            let mut draw = |length: usize| {
                Digits::new(
                    dice.below(2) == 0,
                    (0..length).map(|_| dice.below(base.0.into()) as u8).collect(),
                )
            };
            // All nines carry at every level.
            let nines = Digits::new(false, vec![base.0 - 1; length]);
            for (x, y) in [
                (draw(length), draw(length)),
                (draw(length / 3), draw(length)),
                (nines.clone(), nines),
            ] {
                let expected = base.digits(&(base.value(&x) * base.value(&y)));
                assert_eq!(long_multiplication(base, &x, &y, &mut Silent), expected);
                for plan in MIDDLES
                    .into_iter()
                    .flat_map(|middle| [1, 3].map(|cutoff| Plan { middle, cutoff }))
                {
                    assert_eq!(
                        multiply(&base, [&x, &y], size_of_product(&x, &y), plan, &mut Silent),
                        expected
                    );
                }
            }
        }
        assert_eq!(karatsuba(&(-1234).into(), &5678.into()), (-7_006_652).into());
    }

    #[test]
    fn two_to_the_k_digits_take_three_to_the_k_multiplications() {
        for k in 0..7 {
            let nines = Digits::new(false, vec![9; 1 << k]);
            let counts = MIDDLES.map(|middle| {
                let mut counts = Counts::default();
                multiply(
                    &Base(10),
                    [&nines, &nines],
                    1 << k,
                    Plan { middle, cutoff: 1 },
                    &mut counts,
                );
                counts[Counter::Multiplications]
            });
            assert_eq!(counts, [4u64, 3, 3].map(|products| products.pow(k)));
        }
    }
}
