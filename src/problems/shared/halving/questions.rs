//! The questions about multiplying by halves, and their slips.

use num_bigint::BigInt;

use super::{
    ADDED_TO_SUMS, ENDS_SWAPPED, HALF_REDUCED, HalvingStory, NO_SHIFT, NOT_REDUCED, Step,
    WRONG_SHIFT, Writing, about, assembled, letters, misassembled, sum,
};
use crate::algorithms::algebra::Sign;
use crate::problems::prelude::*;

slips! {
    FOUR_PRODUCTS "four-products-counted":
        "That is n², the count with four products at each level. Karatsuba makes three.";
    PADDED "padded-to-a-power-of-two":
        "That is the count for the next power of two. An odd size has a shorter high half, which \
         costs less.";
    ONE_LEVEL "saving-at-one-level":
        "That saves a quarter once, at the top. The three smaller products are done by the same \
         trick, so the saving is made at every level.";
    BOUND "bound-for-count":
        "That is n^1.585, which is exact only when n is a power of two. Follow the sizes down the \
         tree.";
    ROUNDED_DOWN "size-rounded-down":
        "That is the count for the power of two below. An odd size has a longer low half.";
    THREE_EACH "three-for-each-digit":
        "That adds three products for each level, or for each digit. Every call makes three, so \
         the levels multiply.";
}

/// The usual miscounts of Karatsuba's multiplications on `size` places.
pub(crate) fn karatsuba_miscounts(size: usize, key: Expect<Number>) -> Expect<Number> {
    let power = (size as f64).powf(3f64.log2());
    let padded =
        (!size.is_power_of_two()).then(|| BigInt::from(3).pow(size.next_power_of_two().ilog2()));
    key.steering_slip(FOUR_PRODUCTS, Number::from(size * size))
        .steering_slip(PADDED, padded.map(Number::from))
        .steering_slip(ONE_LEVEL, (size > 2).then(|| Number::from(3 * size.div_ceil(2).pow(2))))
        .slips(BOUND, [power.floor(), power.ceil()].map(|count| Number::from(count as u64)))
        .slip(ROUNDED_DOWN, Number::from(3u64.pow(size.max(1).ilog2())))
        .slips(
            THREE_EACH,
            [size, size.next_power_of_two().ilog2() as usize].map(|count| Number::from(3 * count)),
        )
}

/// H, M, L and the product of the sums, for factors that are short enough to ask about.
fn terms<W: Writing>(writing: &W, [a, b]: [&W::Value; 2], size: usize) -> Option<[W::Value; 4]> {
    let half = Some(size.div_ceil(2)).filter(|_| (2..=64).contains(&size))?;
    let ([a1, a0], [b1, b0]) = (writing.cut(a, half, size), writing.cut(b, half, size));
    let times = |a: &W::Value, b: &W::Value| writing.schoolbook::<Step<W>>(a, b, half, &mut Silent);
    let add = |a: &W::Value, b: &W::Value| sum(writing, a, b, Sign::Plus);
    let (high, middle, low) =
        (times(&a1, &b1), add(&times(&a1, &b0), &times(&a0, &b1)), times(&a0, &b0));
    let all = add(&add(&high, &middle), &low);
    Some([high, middle, low, all])
}

/// Asks for a whole product, with the slips of Karatsuba's method.
pub(crate) fn product_key<W: Writing>(
    writing: &W,
    factors: [&W::Value; 2],
    size: usize,
    product: &W::Value,
) -> Expect<W::Answer> {
    let (key, half) = (Expect::new(writing.answer(product)), size.div_ceil(2));
    let Some([high, middle, low, all]) = &terms(writing, factors, size) else { return key };
    let partly = [high, low].map(|term| sum(writing, all, term, Sign::Minus));
    misassembled(key, writing, [high, middle, low], half)
        .slip(NO_SHIFT, assembled(writing, [high, middle, low], [0; 3]))
        .slip(ENDS_SWAPPED, assembled(writing, [low, middle, high], [2 * half, half, 0]))
        .slips(
            HALF_REDUCED,
            partly
                .iter()
                .map(|middle| assembled(writing, [high, middle, low], [2 * half, half, 0])),
        )
        .slip(
            ADDED_TO_SUMS,
            assembled(
                writing,
                [high, &sum(writing, &sum(writing, all, high, Sign::Plus), low, Sign::Plus), low],
                [2 * half, half, 0],
            ),
        )
        .steering_slip(NOT_REDUCED, assembled(writing, [high, all, low], [2 * half, half, 0]))
        .steering_slip(WRONG_SHIFT, assembled(writing, [high, middle, low], [half, half, 0]))
}

/// H, M, L and P by name, for working.
pub(crate) fn product_terms<W: Writing>(
    writing: &W,
    factors: [&W::Value; 2],
    size: usize,
) -> Vec<(&'static str, String)> {
    terms(writing, factors, size).map_or(Vec::new(), |[high, middle, low, all]| {
        letters(writing, &[("H", &high), ("M", &middle), ("L", &low), ("P", &all)])
    })
}

pub(crate) fn product_working<W: Writing>(
    writing: &W,
    factors: [&W::Value; 2],
    size: usize,
) -> Option<String> {
    let [high, middle, low, all] = terms(writing, factors, size)?.map(|term| writing.show(&term));
    let [once, twice] = [1, 2].map(|halves| writing.shift(halves * size.div_ceil(2)));
    Some(format!(
        "H = {high}, L = {low} and P = {all}, so M = P − H − L = {middle}. The product is H·{twice} + M·{once} + L."
    ))
}

impl<W: Writing> Questions for HalvingStory<W> {
    fn questions(&self, at: Moment<Step<W>>) -> Vec<Question> {
        Vec::from_iter(about(self, at))
    }
}
