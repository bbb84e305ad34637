//! The questions about a product by transforms, and their slips.

use num_traits::{One, Signed};

use super::PipelineStory;
use crate::algorithms::fourier::convolution::{Stage, Step};
use crate::problems::prelude::*;
use crate::problems::shared::fourier::Domain;

slips! {
    NO_PADDING "no-padding":
        "That is long enough for a factor, but not for the product. Its high coefficients would wrap around onto its low ones.";
    NOT_A_POWER "length-not-a-power-of-two":
        "That is long enough for the product, but the transform halves its length at every level. Round up to a \
         power of two.";
    CUT_OFF "high-terms-dropped":
        "That drops the high coefficients. They are not lost, but wrap around and are added to the low ones.";
    OVERWRITTEN "low-terms-overwritten":
        "The high coefficients do move to those positions, but they are added to the low ones. \
         They do not replace them.";
    SIGN_LOST "residue-taken-from-the-prime":
        "That is the prime minus the residue, which has the wrong sign. Subtract the prime from the residue.";
    RESIDUE_KEPT "residue-kept":
        "That is above half the prime, and no coefficient is that large. It stands for a negative number.";
    ADDED "values-added": "That is A[k] + B[k]. The values are multiplied.";
    DOUBLED "padded-too-far": "That would work, but a smaller power of two would too.";
    TOP_FIRST "wrapped-onto-the-top":
        "That adds the high coefficients at the wrong places. With length N, degree N is added to \
         degree 0, degree N + 1 to degree 1, and so on.";
    SUBTRACTED "wrapped-with-a-minus":
        "That subtracts the high coefficients. At these points the N-th power is 1, not −1, so \
         they are added.";
    OFF_BY_ONE "prime-off-by-one":
        "That subtracts one less than the prime, or one more. Subtract the prime itself.";
}

impl<A: Domain> PipelineStory<A> {
    fn pointwise(&self, at: Moment<Step<A::Element>>, products: &[A::Element]) -> Question {
        // A quarter of the way round, the complex values are whole.
        let (domain, k) = (&self.domains[self.pass(at)], self.length() / 4);
        let [a, b] =
            [0, 1].map(|factor| &self.lists(at, self.pass(at), Stage::Transformed)[factor][k]);
        let slips = domain.misproducts(a, b).into_iter();
        let key = slips.fold(Expect::new(domain.answer(&products[k..=k])), |key, (slip, wrong)| {
            key.steering_slip(slip, domain.answer(&[wrong]))
        });
        let key = key.slip(ADDED, domain.answer(&domain.sum_and_difference(a, b)[..1]));
        let [a, b] = [a, b].map(|value| operand(domain.show(value)));
        let prompt =
            format!("A[{k}] = {a} and B[{k}] = {b}. What is C[{k}]{}?", domain.qualifier());
        Question::new(Topic::Pointwise, prompt, "It is just their product.", key)
            .called([format!("C[{k}]"), format!("A[{k}]B[{k}]")])
            .knowing([(format!("A[{k}]"), &a), (format!("B[{k}]"), &b)])
            .because(format!("{a}·{b} = {}{}.", domain.show(&products[k]), domain.qualifier()))
            .dull_if(self.is_exact())
    }

    /// Asks what a transform of half the length would have made of the product.
    fn wrapped(&self, at: Moment<Step<A::Element>>) -> Option<Question> {
        let [product, wrapped] = self.wrapped_round(at)?;
        let half = wrapped.len();
        let overwritten = [&product[half..], &product[product.len() - half..half]].concat();
        let folded = |place: &dyn Fn(usize) -> usize, sign: i64| {
            let mut low = product[..half].to_vec();
            for (at, high) in product[half..].iter().enumerate() {
                low[place(at)] = &low[place(at)] + &(high * &sign.into());
            }
            Sequence(low)
        };
        let key = Expect::new(Sequence(wrapped))
            .slip(SUBTRACTED, folded(&|at| at, -1))
            .slips(
                TOP_FIRST,
                [
                    folded(&|at| half - 1 - at, 1),
                    folded(&|at| (at + 1) % half, 1),
                    folded(&|_| half - 1, 1),
                ],
            )
            .steering_slip(CUT_OFF, Sequence(product[..half].to_vec()))
            .steering_slip(OVERWRITTEN, Sequence(overwritten));
        let prompt = format!(
            "The true product is {}. What would the result be if the transforms had a length of only {half}?",
            abridged(&product, 16)
        );
        let hint =
            format!("Such a transform evaluates only at points x where {} = 1.", power_of_x(half));
        let reason = format!(
            "Each coefficient of degree {half} or more is added to the one whose degree is {half} lower."
        );
        Some(
            Question::new(Topic::Wrapped, prompt, hint, key)
                .called(["c", "coefficients"])
                .with_parts(&["c"], 0..half)
                .taking_terms_if(true)
                .because(reason),
        )
    }

    /// Asks for a negative coefficient, from its residue.
    fn signed(&self, at: Moment<Step<A::Element>>) -> Option<Question> {
        let [domain] = &self.domains[..] else { return None };
        let k = at
            .call
            .result
            .iter()
            .position(Signed::is_negative)
            .filter(|_| self.is_exact() && self.scale.is_one())?;
        let residue = domain.show(&self.lists(at, 0, Stage::Inverted)[0][k]);
        let right = self.result(at, k)?;
        let key = Expect::new(right.clone())
            .steering_slip(RESIDUE_KEPT, residue.parse::<Number>().ok())
            .steering_slip(SIGN_LOST, -&right)
            .slips(OFF_BY_ONE, [-1i64, 1].map(|by| &right + &by.into()));
        let prompt = format!(
            "The inverse transform gives c[{k}] = {residue}{}. The prime is more than twice the absolute value of any coefficient. What is the true coefficient?",
            domain.qualifier()
        );
        let working = "It is the residue minus the prime, the only candidate that is small enough.";
        Some(
            Question::new(
                Topic::Signed,
                prompt,
                "Which numbers have that residue? Take the nearest to 0.",
                key,
            )
            .called([format!("c[{k}]"), "coefficient".into(), "true coefficient".into()])
            .because(working),
        )
    }
}

impl<A: Domain> Questions for PipelineStory<A> {
    fn questions(&self, at: Moment<Self::Step>) -> Vec<Question> {
        let [first, second] = self.lengths;
        match at.event {
            Event::Step(Step(Stage::Padded, _)) if at.index == 1 => {
                let key = Expect::new(Number::from(self.length()))
                    .steering_slip(NO_PADDING, Number::from(first.max(second).next_power_of_two()))
                    .steering_slip(NOT_A_POWER, Number::from(first + second - 1))
                    .slips(
                        NOT_A_POWER,
                        Some(first + second).filter(|sum| !sum.is_power_of_two()).map(Number::from),
                    )
                    .slip(DOUBLED, Number::from(2 * self.length()))
                    .slip(NO_PADDING, Number::from(first.max(second)));
                let needed = Number::from(first + second - 1);
                let key = key.check(move |given| {
                    Err(match given.to_usize().is_some_and(usize::is_power_of_two) {
                        _ if *given < needed => "That is too short to hold the product.".into(),
                        true => "That would work, but a smaller power of two would too.".into(),
                        false => NOT_A_POWER.advice.into(),
                    })
                });
                let prompt = format!(
                    "The factors have {first} and {second} coefficients. What is the smallest padded length that gives the correct product?"
                );
                vec![
                    Question::new(
                        Topic::Length,
                        prompt,
                        "How many coefficients does the product have? And which lengths can the FFT take?",
                        key,
                    )
                    .called(["N", "length", "pad to", "padded to", "size"]),
                ]
            }
            Event::Step(Step(Stage::Multiplied, products)) => {
                vec![self.pointwise(at, &products[0])]
            }
            Event::Leave if self.bound.is_some() => Vec::from_iter(self.wrapped(at)),
            Event::Leave => Vec::from_iter(self.signed(at)),
            _ => Vec::new(),
        }
    }
}
