//! What to ask about a transform, and the slips that go with it.

use super::{At, DftStory};
use crate::algorithms::fourier::Step;
use crate::answer::Topic;
use crate::answer::{Expect, Form, Question, Slip};
use crate::catalog::fourier::dft::{HALVES, HIGHEST_FIRST, NOT_DIVIDED, SIGN_TWICE};
use crate::catalog::fourier::{Domain, I_SQUARED, power_of_omega};
use crate::notation::ascii::subscript;
use crate::trace::Event;

const ODDS: Slip = Slip::new(
    "odds-for-evens",
    "Those are the odd coefficients. Places count from 0, so the very first is an even one.",
);
const ROOT_FORGOTTEN: Slip =
    Slip::new("root-forgotten", "That is E + O and E − O. First multiply O by the power of ω.");
const OUTPUTS_SWAPPED: Slip = Slip::new(
    "outputs-swapped",
    "Those are the two values, the wrong way round. The first adds the product, and the second subtracts it.",
);
const EVEN_VALUES: Slip = Slip::new(
    "even-values-for-even-places",
    "Those are the values that are even numbers. It is their places in the list that must be even.",
);
const ROOT_ON_E: Slip = Slip::new(
    "root-applied-to-e",
    "That multiplies E by the root. It is O that is multiplied, since a(x) = E(x²) + x·O(x²).",
);
const HALVES_SWAPPED: Slip = Slip::new(
    "e-and-o-swapped",
    "That is O ± ωᵏ·E, or the product less E. Each output is E, plus or minus the product.",
);
const OTHER_OUTPUT: Slip = Slip::new(
    "output-off-by-one",
    "That is the value at the next power of ω, or the one before. Outputs count from 0.",
);
const POWERS_FROM_ONE: Slip = Slip::new(
    "powers-from-one",
    "That multiplies by the point once too often. The first coefficient is multiplied by 1.",
);
const SAME_POWER: Slip = Slip::new(
    "powers-left-out",
    "That multiplies every later coefficient by the same point. Coefficient j goes with its j-th power.",
);

impl<A: Domain> DftStory<A> {
    pub(super) fn ask(&self, at: At<A>) -> Vec<Question> {
        let (values, result, n, domain) =
            (at.call.args, at.call.result, at.call.args.len(), &self.domain);
        let question = match (at.event, &at.call.children()[..]) {
            (Event::Enter, [even, odd]) if (4..=16).contains(&n) => {
                let key = Expect::new(domain.answer(even.args))
                    .steering_slip(HALVES, domain.answer(&values[..n / 2]))
                    .steering_slip(ODDS, domain.answer(odd.args))
                    .slip(
                        EVEN_VALUES,
                        domain.answer(&Vec::from_iter(
                            values
                                .iter()
                                .filter(|value| {
                                    domain.show(value).ends_with(['0', '2', '4', '6', '8'])
                                })
                                .cloned(),
                        )),
                    );
                let prompt = format!(
                    "The FFT is called on {}. Which list does its first recursive call get?",
                    self.list(values, 16)
                );
                Question::new(Topic::Evens, prompt, "Indices start at 0, which is even.", key)
                    .called(["even", "E", "coefficients", "a_even", "aₑ"])
                    .because("Those are the coefficients of degree 0, 2, 4 and so on.")
            }
            (Event::Step(Step::Butterfly { k, .. }), [even, odd]) => {
                self.butterfly(at, *k, [even.result, odd.result])
            }
            (Event::Step(Step::Row(k)), _) if n <= 8 && !self.root(*k, n).contains('.') => {
                let value =
                    |coefficient: &dyn Fn(usize) -> A::Element, power: &dyn Fn(usize) -> usize| {
                        domain.answer(&[domain.dot((0..n).map(|j| {
                            (coefficient(j), self.signal.powers[k * power(j) % n].clone())
                        }))])
                    };
                let key = Expect::new(domain.answer(&result[*k..=*k]))
                    .steering_slip(A::OPPOSITE_ROOT, domain.answer(&result[(n - k) % n..][..1]))
                    .sum_slips(n, |weights| {
                        value(&|j| domain.times(&values[j], &domain.whole(weights[j])), &|j| j)
                    })
                    .slip(HIGHEST_FIRST, value(&|j| values[n - 1 - j].clone(), &|j| j))
                    .slip(POWERS_FROM_ONE, value(&|j| values[j].clone(), &|j| j + 1))
                    .slip(SAME_POWER, value(&|j| values[j].clone(), &|j| j.min(1)))
                    .slip(
                        I_SQUARED,
                        self.root(*k, n)
                            .ends_with('i')
                            .then(|| value(&|j| values[j].clone(), &|j| j % 2)),
                    )
                    .slips(
                        OTHER_OUTPUT,
                        [n - 1, 1].map(|by| domain.answer(&result[(k + by) % n..][..1])),
                    );
                let prompt = format!(
                    "What is y{}, the value at {} = {}{}?",
                    subscript(k),
                    power_of_omega(*k),
                    self.root(*k, n),
                    domain.qualifier()
                );
                Question::new(
                    Topic::Output,
                    prompt,
                    "Multiply each coefficient by the power under it, and add.",
                    key,
                )
                .called([
                    format!("y{k}"),
                    format!("a({})", self.root(*k, n)),
                    format!("a({})", power_of_omega(*k)),
                ])
            }
            (Event::Step(Step::Scaled(scaled)), _) if (1..=8).contains(&n) => {
                let key = Expect::new(domain.answer(scaled))
                    .steering_slip(NOT_DIVIDED, domain.answer(result));
                Question::new(
                    Topic::Scaled,
                    format!(
                        "The transform by ω⁻¹ gave {}. What is the inverse transform?",
                        self.list(result, 8)
                    ),
                    "One step is left.",
                    key,
                )
                .with_parts(&["a"], 0..n)
            }
            _ => return Vec::new(),
        };
        vec![question]
    }

    fn butterfly(&self, at: At<A>, k: usize, [even, odd]: [&[A::Element]; 2]) -> Question {
        let (result, n, domain) = (at.call.result, at.call.args.len(), &self.domain);
        let outputs = |first: usize, second: usize| {
            domain.answer(&[result[first].clone(), result[second].clone()])
        };
        let key = Expect::new(outputs(k, k + n / 2))
            .steering_slip(SIGN_TWICE, outputs(k, k))
            .steering_slip(OUTPUTS_SWAPPED, outputs(k + n / 2, k))
            .steering_slip(
                ROOT_FORGOTTEN,
                (k > 0).then(|| domain.answer(&domain.sum_and_difference(&even[k], &odd[k]))),
            );
        let power = |k: usize| &self.signal.powers[k % n * (self.signal.powers.len() / n)];
        let pair = |a: &A::Element, b: &A::Element| domain.answer(&domain.sum_and_difference(a, b));
        let (on_e, on_o) = (domain.times(power(k), &even[k]), domain.times(power(k), &odd[k]));
        let key = key
            .slip(ROOT_ON_E, pair(&on_e, &odd[k]))
            .slip(ROOT_ON_E, pair(&on_e, &on_o))
            .slips(HALVES_SWAPPED, [pair(&odd[k], &on_e), pair(&on_o, &even[k])])
            .slip(
                A::OPPOSITE_ROOT,
                (4 * k != n).then(|| pair(&even[k], &domain.times(power(n - k), &odd[k]))),
            );
        let (e, o, root, place) =
            (domain.show(&even[k]), domain.show(&odd[k]), self.root(k, n), subscript(k));
        // Numbers that are rounded on the screen give a slightly different answer, which is right too.
        let is_rounded = [&e, &o, &root].iter().any(|shown| shown.contains('.'));
        let as_shown =
            domain.answer(&[]).read(&format!("{e} + ({root})*({o}), {e} - ({root})*({o})")).ok();
        let right = outputs(k, k + n / 2);
        let key = match as_shown.filter(|_| is_rounded) {
            Some(as_shown) => key.check(move |given| {
                if *given == as_shown { Ok(()) } else { Err(right.fault(given).to_string()) }
            }),
            None => key,
        };
        let prompt = format!(
            "E{place} = {e}, O{place} = {o} and {} = {root}{}. What are y{place} and y{}?",
            power_of_omega(k),
            domain.qualifier(),
            subscript(k + n / 2)
        );
        let hint =
            "Multiply O by the root. Add that to E for the first, and subtract it for the second.";
        let mut known = vec![
            (format!("E{k}"), &e),
            (format!("O{k}"), &o),
            ("E".into(), &e),
            ("O".into(), &o),
            (power_of_omega(k), &root),
        ];
        known.extend(
            (k == 1).then(|| [("ω".into(), &root), ("w".into(), &root)]).into_iter().flatten(),
        );
        Question::new(
            if is_rounded { Topic::RoundedButterfly } else { Topic::Butterfly },
            prompt,
            hint,
            key,
        )
        .with_parts(&["y"], [k, k + n / 2])
        .knowing(known)
        .dull_if(n == 2)
        .routine_if(false)
    }
}
