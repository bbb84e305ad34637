//! The story of multiplying by halves, and what its files share.

mod picture;
pub(crate) mod questions;
mod story;

use crate::algorithms::algebra::karatsuba::{Factors, Middle, Plan, Product};
use crate::algorithms::algebra::{Sign, karatsuba};
use crate::problems::prelude::*;

slips! {
    NOT_REDUCED "middle-not-reduced":
        "That uses the third product as the middle term. It holds the high and low products too, \
         and those have to be cancelled first.";
    HALF_REDUCED "middle-half-reduced":
        "That cancels only one of H and L. Expand P: both of them are in it.";
    ADDED_TO_SUMS "middle-wrong-sign":
        "That adds H and L. A product of sums is P = H + M + L, so they must be subtracted.";
    TAKEN_FROM_DIFFERENCES "middle-wrong-sign":
        "That subtracts H and L. A product of differences is P = M − H − L, so they must be added.";
    WRONG_SHIFT "wrong-shift":
        "The high product is shifted by too little. Each high half stands for itself times X, so \
         their product is shifted twice as far as the middle term.";
    NO_SHIFT "no-shift":
        "That is H + M + L, with no shifts. First multiply H by X² and M by X, which shifts them.";
    ENDS_SWAPPED "high-and-low-swapped":
        "That shifts L and leaves H where it is. H is the high term, so it goes with X².";
    ACROSS "halves-added-across":
        "That adds a half of one factor to a half of the other. Each factor's own two halves go \
         together.";
    WHOLE_PRODUCT "whole-product-for-middle":
        "That is the whole product. The question asks only for its middle term.";
    SHIFTED "middle-shifted": "That is the middle term times X. Give it before it is shifted.";
    ONE_CROSS "one-cross-product":
        "That is only one of a₁b₀ and a₀b₁. The middle term is their sum.";
    OFF_SHIFT "shift-off":
        "One of the terms is shifted by the wrong number of places. H goes with X², M with X, and \
         L with 1.";
    REDUCED_TWICE "middle-reduced-twice":
        "That subtracts H and L from M, as if it were P. M is the middle term already.";
}

/// How the things multiplied are written.
pub(crate) trait Writing: Factors<Value: Send> + Send + 'static {
    type Answer: Form;
    /// What one place is called.
    const PLACE: &'static str;
    /// Whether the highest place is written first.
    const HIGH_FIRST: bool;

    /// As it stands in a product, so in brackets if it needs them.
    fn show(&self, value: &Self::Value) -> String;

    /// The same, with at most `most` items of a value that is a list.
    fn show_within(&self, value: &Self::Value, _most: usize) -> String {
        self.show(value)
    }

    /// What stands at a place, and how many places there are.
    fn place(&self, value: &Self::Value, place: usize) -> Option<String>;
    fn places(&self, value: &Self::Value) -> usize;

    /// What shifts by this many places: `100`, or `x²`.
    fn shift(&self, places: usize) -> String;

    fn shifted(&self, value: &Self::Value, places: usize) -> Self::Value;

    fn answer(&self, value: &Self::Value) -> Self::Answer;

    /// What is set aside before the factors are multiplied, if anything is.
    fn set_aside(&self, _product: &Product<Self::Value>) -> Option<Aside<Self::Value>> {
        None
    }
}

pub(crate) enum Aside<V> {
    Signs,
    /// The factors without their carried 1s, and what the 1 of each adds, before it is shifted.
    Carries {
        rest: [V; 2],
        terms: [Option<V>; 2],
    },
}

pub(crate) struct HalvingStory<W> {
    pub writing: W,
    pub plan: Plan,
}

type Step<W> = karatsuba::Step<<W as Factors>::Value>;

/// What a call that cuts its factors works out.
struct Cut<'a, W: Factors> {
    call: Call<'a, Step<W>>,
    halves: &'a [W::Value; 4],
    products: Vec<Call<'a, Step<W>>>,
    middle: (usize, &'a W::Value),
    half: usize,
}

impl<'a, W: Factors> Cut<'a, W> {
    fn of(call: Call<'a, Step<W>>) -> Option<Self> {
        let ((_, karatsuba::Step::Cut(halves)), (at, karatsuba::Step::Middle(middle))) =
            (call.steps().next()?, call.steps().last()?)
        else {
            return None;
        };
        Some(Self {
            call,
            halves,
            products: call.children(),
            middle: (at, middle),
            half: call.args.size.div_ceil(2),
        })
    }
}

fn sum<W: Writing>(writing: &W, a: &W::Value, b: &W::Value, sign: Sign) -> W::Value {
    writing.sum::<Step<W>>(a, b, sign, &mut Silent)
}

/// The sum of some terms, each shifted by its number of places.
fn assembled<W: Writing>(writing: &W, terms: [&W::Value; 3], shifts: [usize; 3]) -> W::Answer {
    let [a, b, c] = [0, 1, 2].map(|term| writing.shifted(terms[term], shifts[term]));
    writing.answer(&sum(writing, &sum(writing, &a, &b, Sign::Plus), &c, Sign::Plus))
}

/// The sum of some terms, each shifted, and multiplied by a weight of 1, 0 or −1.
fn weighted<W: Writing>(writing: &W, terms: &[(&W::Value, usize)], weights: &[i64]) -> W::Answer {
    let zero = sum(writing, terms[0].0, terms[0].0, Sign::Minus);
    let used = terms.iter().zip(weights).filter(|&(_, &weight)| weight != 0);
    writing.answer(&used.fold(zero, |total, (&(term, places), &weight)| {
        sum(
            writing,
            &total,
            &writing.shifted(term, places),
            if weight < 0 { Sign::Minus } else { Sign::Plus },
        )
    }))
}

/// Adds the slips of putting H, M and L together.
fn misassembled<W: Writing>(
    key: Expect<W::Answer>,
    writing: &W,
    terms: [&W::Value; 3],
    half: usize,
) -> Expect<W::Answer> {
    let reduced =
        sum(writing, terms[1], &sum(writing, terms[0], terms[2], Sign::Plus), Sign::Minus);
    let shifts = [
        [2 * half, 0],
        [2 * half, 2 * half],
        [4 * half, 2 * half],
        [2, 1],
        [half, half / 2],
        [2 * half - 1, half],
        [2 * half + 1, half],
        [3 * half, half],
        [4 * half - 2, 2 * half - 1],
    ];
    key.slips(OFF_SHIFT, shifts.map(|[high, middle]| assembled(writing, terms, [high, middle, 0])))
        .slip(
            REDUCED_TWICE,
            assembled(writing, [terms[0], &reduced, terms[2]], [2 * half, half, 0]),
        )
        .sum_slips(3, |weights| {
            weighted(writing, &[(terms[0], 2 * half), (terms[1], half), (terms[2], 0)], weights)
        })
}

/// The values of some terms, for working that uses their letters. Only numbers have such working.
fn letters<W: Writing>(
    writing: &W,
    terms: &[(&'static str, &W::Value)],
) -> Vec<(&'static str, String)> {
    terms
        .iter()
        .map(|&(name, value)| (name, writing.show(value)))
        .filter(|_| W::HIGH_FIRST)
        .collect()
}

pub(crate) fn about<W: Writing>(story: &HalvingStory<W>, at: Moment<Step<W>>) -> Option<Question> {
    let cut = Cut::<W>::of(at.call)?;
    match at.event {
        Event::Step(karatsuba::Step::Mixed) => Some(third(story, &cut)),
        Event::Step(karatsuba::Step::Middle(_)) => Some(middle(story, &cut)),
        Event::Leave if story.writing.set_aside(at.call.args).is_none() => {
            Some(combined(&story.writing, &cut))
        }
        _ => None,
    }
}

fn third<W: Writing>(story: &HalvingStory<W>, cut: &Cut<W>) -> Question {
    let (writing, sign) = (&story.writing, story.plan.middle.sign());
    let across = sum(writing, &cut.halves[0], &cut.halves[2], sign);
    let key = Expect::new(writing.answer(&cut.products[2].args.factors[0]))
        .steering_slip(ACROSS, writing.answer(&across));
    let prompt = format!(
        "With {}, the third product P has two factors. What is the value of the factor that is made from a₁ and a₀?",
        story.halves_text(cut)
    );
    Question::new(Topic::Third, prompt, format!("The third product is {}.", story.names()[2]), key)
}

fn middle<W: Writing>(story: &HalvingStory<W>, cut: &Cut<W>) -> Question {
    let (writing, sign) = (&story.writing, story.plan.middle.sign());
    let [high, low, third] = [0, 1, 2].map(|at| cut.products[at].result);
    let with = |term: &W::Value, sign| writing.answer(&sum(writing, third, term, sign));
    let mut key = Expect::new(writing.answer(cut.middle.1));
    if story.plan.middle != Middle::TwoProducts {
        let wrong_sign = if sign == Sign::Minus { TAKEN_FROM_DIFFERENCES } else { ADDED_TO_SUMS };
        key = key
            .steering_slip(NOT_REDUCED, writing.answer(third))
            .steering_slip(wrong_sign, with(&sum(writing, high, low, Sign::Plus), sign))
            .steering_slip(HALF_REDUCED, with(high, sign.opposite()))
            .steering_slip(HALF_REDUCED, with(low, sign.opposite()))
            .slips(
                Slip::TERM_NEGATED,
                [[1, 1, -1], [1, -1, 1], [-1, 1, 1]]
                    .map(|weights| weighted(writing, &[(third, 0), (high, 0), (low, 0)], &weights)),
            );
    }
    let cross = [[0, 3], [1, 2]].map(|[a, b]| {
        writing.schoolbook::<Step<W>>(&cut.halves[a], &cut.halves[b], cut.half, &mut Silent)
    });
    let key = key
        .slip(Slip::NEGATED, weighted(writing, &[(cut.middle.1, 0)], &[-1]))
        .slip(SHIFTED, writing.answer(&writing.shifted(cut.middle.1, cut.half)))
        .slip(WHOLE_PRODUCT, writing.answer(cut.call.result))
        .slips(ONE_CROSS, cross.iter().map(|product| writing.answer(product)));
    let products = Vec::from_iter(
        story.names().iter().zip(&cut.products).map(|(name, call)| (&name[..1], call.result)),
    );
    let known = story.names().iter().zip(&cut.products);
    let known = known.map(|(name, call)| format!("{name} = {}", writing.show(call.result)));
    let prompt = format!(
        "{}. What is the middle term M, which is a₁b₀ + a₀b₁?",
        Vec::from_iter(known).join(", ")
    );
    let is_zero = with(third, Sign::Minus) == writing.answer(third);
    let hint = match story.plan.middle {
        Middle::TwoProducts => "Two of the four products are its terms.",
        _ => "Expand P, and see which of its terms are not wanted.",
    };
    Question::new(Topic::Middle, prompt, hint, key)
        .called(["M", "middle", "middle term", "a₁b₀ + a₀b₁", story.middle_formula()])
        .knowing(letters(writing, &products))
        .dull_if(is_zero)
}

fn combined<W: Writing>(writing: &W, cut: &Cut<W>) -> Question {
    let (terms, half) = ([cut.products[0].result, cut.middle.1, cut.products[1].result], cut.half);
    let key = misassembled(Expect::new(writing.answer(cut.call.result)), writing, terms, half)
        .steering_slip(WRONG_SHIFT, assembled(writing, terms, [half, half, 0]))
        .steering_slip(NO_SHIFT, assembled(writing, terms, [0; 3]))
        .steering_slip(ENDS_SWAPPED, assembled(writing, terms, [0, half, 2 * half]));
    let [high, middle, low] = terms.map(|term| writing.show(term));
    let [once, twice] = [half, 2 * half].map(|places| writing.shift(places));
    let prompt = format!(
        "The cut was at X = {once}. The high, middle and low terms are H = {high}, M = {middle} and L = {low}. What is the product?"
    );
    Question::new(Topic::Combined, prompt, "It is H·X² + M·X + L.", key)
        .called(["product", "ab", "xy", "c", "H·X² + M·X + L"])
        .knowing(letters(writing, &[("H", terms[0]), ("M", terms[1]), ("L", terms[2])]))
        .because(format!(
            "It is H·{twice} + M·{once} + L = {high}·{twice} + {middle}·{once} + {low}."
        ))
}

impl<W: Writing> HalvingStory<W> {
    fn names(&self) -> &'static [&'static str] {
        match self.plan.middle {
            Middle::TwoProducts => &["H = a₁b₁", "L = a₀b₀", "U = a₁b₀", "V = a₀b₁"],
            Middle::Sums => &["H = a₁b₁", "L = a₀b₀", "P = (a₁+a₀)(b₁+b₀)"],
            Middle::Differences => &["H = a₁b₁", "L = a₀b₀", "P = (a₁−a₀)(b₀−b₁)"],
        }
    }

    fn middle_formula(&self) -> &'static str {
        match self.plan.middle {
            Middle::TwoProducts => "U + V",
            Middle::Sums => "P − H − L",
            Middle::Differences => "P + H + L",
        }
    }

    fn times(&self, call: Call<Step<W>>) -> String {
        call.args.factors.each_ref().map(|factor| self.writing.show(factor)).join(" × ")
    }

    fn halves_text(&self, cut: &Cut<W>) -> String {
        let [a1, a0, b1, b0] = cut.halves.each_ref().map(|half| self.writing.show(half));
        format!("a₁ = {a1}, a₀ = {a0}; b₁ = {b1}, b₀ = {b0}")
    }
}
