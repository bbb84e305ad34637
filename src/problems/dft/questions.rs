//! The questions about the Fourier transform, and their slips.

use super::{Algorithm, At, Dft, DftStory, Numbers, Signal, Spectrum};
use crate::algorithms::algebra::Field;
use crate::algorithms::algebra::evaluate::horner;
use crate::algorithms::fourier::{Complexes, Step, divide_by_length, inverted};
use crate::problems::prelude::*;
use crate::problems::shared::fourier::{Domain, I_SQUARED, NOT_DIVIDED, power_of_omega};

slips! {
    BUTTERFLY_ORDER "outputs-in-butterfly-order":
        "Those are the values, but the two outputs of each butterfly are next to each other. They belong at indices k and k + n/2.";
    GENERATOR "generator-used-as-root":
        "That uses the powers of a generator, whose order is p − 1. The root must have order n \
         exactly.";
    FORWARD "forward-for-inverse":
        "That is the forward transform. The inverse uses ω⁻¹, and then divides by n.";
    DIVIDED "divided-by-n": "That divides by n, which only the inverse transform does.";
    HIGHEST_FIRST "coefficients-reversed":
        "That assumes that the list starts at the highest degree. It starts at the lowest.";
    HALVES "halves-for-evens-and-odds":
        "That splits the list into its first and second halves. The FFT splits it into the even indices and the odd indices.";
    NO_TWIDDLE "root-forgotten":
        "That is E + O and E − O in the last butterflies. First multiply O by the twiddle factor ωᵏ.";
    SIGN_TWICE "sign-applied-twice":
        "Both halves of that are the same. For the second output, either use −ωᵏ or subtract the product, but do not do both.";
    OTHER_ROOT "root-of-another-order": "That uses the powers of a residue whose order is not n.";
    POWERS_FROM_ONE "powers-from-one": "That starts at ω. The first value is at ω⁰, which is 1.";
    MULTIPLIED "multiplied-by-n":
        "That multiplies by n at the end. Divide by n instead. Modulo a prime, that means multiplying by the inverse of n.";
    ODDS "odds-for-evens":
        "Those are the coefficients at odd indices. Indices start at 0, so the first coefficient has an even index.";
    ROOT_FORGOTTEN "root-forgotten": "That is E + O and E − O. First multiply O by the twiddle factor ωᵏ.";
    OUTPUTS_SWAPPED "outputs-swapped":
        "Those are the two values, in the wrong order. The first adds the product, and the second \
         subtracts it.";
    EVEN_VALUES "even-values-for-even-places":
        "Those are the values that are even numbers. Take the values whose indices are even.";
    ROOT_ON_E "root-applied-to-e":
        "That multiplies E by the twiddle factor. Multiply O instead, since a(x) = E(x²) + x·O(x²).";
    HALVES_SWAPPED "e-and-o-swapped":
        "That is O ± ωᵏ·E, or the product minus E. Each output is E, plus or minus the product.";
    OTHER_OUTPUT "output-off-by-one":
        "That is the value at the next power of ω, or the one before. Outputs count from 0.";
    ROW_POWERS_FROM_ONE "powers-from-one":
        "That multiplies by the point once too often. The first coefficient is multiplied by 1.";
    SAME_POWER "powers-left-out":
        "That multiplies every later coefficient by the same point. Multiply coefficient j by the \
         j-th power of the point.";
}

impl Dft {
    /// Adds the slips of transforming a short list by hand.
    fn mistransforms<F: Field<Element = A::Element>, A: Domain>(
        &self,
        key: Expect<A::Answer>,
        field: &F,
        domain: &A,
        Signal { values, powers }: &Signal<A::Element>,
        right: &[A::Element],
    ) -> Expect<A::Answer> {
        let (n, half) = (values.len(), values.len() / 2);
        let divided = |list: Vec<A::Element>| divide_by_length(field, list, &mut Silent);
        let finished = |list| domain.answer(&if self.is_inverse { divided(list) } else { list });
        let at = |values: &[A::Element], points: &[A::Element]| {
            Vec::from_iter(points.iter().map(|x| horner(field, values, x, &mut Silent)))
        };
        let reordered = |place: &dyn Fn(usize) -> usize| {
            finished(at(&Vec::from_iter((0..n).map(|j| values[place(j)].clone())), powers))
        };
        let untwiddled = (0..n).map(|k| {
            let root = |j: usize| {
                field.mul(
                    &powers[j / 2 * 2 * k % n],
                    &domain.whole(if j % 2 == 1 && k >= half { -1 } else { 1 }),
                )
            };
            domain.dot((0..n).map(|j| (values[j].clone(), root(j))))
        });
        let is_split = n >= 4 && n.is_power_of_two();
        let key = key
            .slip(HIGHEST_FIRST, reordered(&|j| n - 1 - j))
            .slip(Slip::REVERSED, domain.answer(&Vec::from_iter(right.iter().rev().cloned())))
            .slip(POWERS_FROM_ONE, domain.answer(&[&right[1..], &right[..1]].concat()))
            .slip(HALVES, is_split.then(|| reordered(&|j| j % 2 * half + j / 2)))
            .slip(NO_TWIDDLE, is_split.then(|| finished(untwiddled.collect())))
            .slip(SIGN_TWICE, is_split.then(|| domain.answer(&[&right[..half]; 2].concat())));
        match self.is_inverse {
            true => key
                .slip(
                    MULTIPLIED,
                    domain.answer(&Vec::from_iter(
                        right.iter().map(|value| field.mul(value, &field.whole(n * n))),
                    )),
                )
                .slip(FORWARD, domain.answer(&at(values, &inverted(powers.clone())))),
            false => key.slip(DIVIDED, domain.answer(&divided(right.to_vec()))),
        }
    }

    /// The key for the result. `wrong_root` holds the powers of a generator, where that is a likely slip.
    fn key<F: Field<Element = A::Element>, A: Domain>(
        &self,
        field: &F,
        domain: &A,
        signal: &Signal<A::Element>,
        right: &[A::Element],
        wrong_root: Option<Vec<A::Element>>,
    ) -> Expect<A::Answer> {
        let n = field.whole(right.len());
        let undivided: Vec<_> = right.iter().map(|value| field.mul(value, &n)).collect();
        let by_generator = wrong_root.map(|points| {
            Vec::from_iter(points.iter().map(|x| horner(field, &signal.values, x, &mut Silent)))
        });
        let (low, high) = right.split_at(right.len() / 2);
        let paired = low.iter().zip(high).flat_map(|(low, high)| [low.clone(), high.clone()]);
        let is_split = right.len() >= 4 && right.len().is_power_of_two();
        let key = Expect::new(domain.answer(right))
            .steering_slip(A::OPPOSITE_ROOT, domain.answer(&inverted(right.to_vec())))
            .steering_slip(NOT_DIVIDED, self.is_inverse.then(|| domain.answer(&undivided)))
            .steering_slip(GENERATOR, by_generator.map(|values| domain.answer(&values)))
            .steering_slip(
                BUTTERFLY_ORDER,
                is_split.then(|| domain.answer(&Vec::from_iter(paired))),
            );
        if (2..=16).contains(&right.len()) {
            self.mistransforms(key, field, domain, signal, right)
        } else {
            key
        }
    }
}

impl<A: Domain> DftStory<A> {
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
        let hint = "Multiply O by the twiddle factor, the power of ω. Add the product to E for the first output, and subtract it from E for the second.";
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

impl Graded for Dft {
    fn question(&self, _: Algorithm, spectrum: &Spectrum) -> Question {
        let (kind, hint) = match self.is_inverse {
            true => ("inverse transform", "Evaluate at the powers of ω⁻¹, then divide by n."),
            false => (
                "transform",
                "Take the values as coefficients, and evaluate at 1, ω, ω², and so on.",
            ),
        };
        let root = match &self.numbers {
            Numbers::Complex(..) if self.is_clockwise == self.is_inverse => ", with ω = e^(2πi/n)",
            Numbers::Complex(..) => ", with ω = e^(−2πi/n)",
            Numbers::Residues(..) => "",
        };
        let prompt = format!("What is the {kind} of these values{root}?");
        let question = match (&self.numbers, spectrum) {
            (Numbers::Residues(signal, field), Spectrum::Residues(right)) => {
                let order = (field.modulus() - 1) as usize;
                let is_likely = order < 1000 && order > right.len() && !self.is_inverse;
                let others =
                    (2..field.modulus()).take_while(|_| is_likely && order < 32).filter(|&root| {
                        ![right.len(), order].iter().any(|&n| field.has_order(root, n))
                    });
                let others = others.map(|root| {
                    Vec::from_iter(
                        field
                            .powers(root, right.len())
                            .iter()
                            .map(|x| horner(field, &signal.values, x, &mut Silent)),
                    )
                });
                let wrong = is_likely
                    .then(|| field.root_of_order(order))
                    .flatten()
                    .map(|generator| field.powers(generator, right.len()));
                Question::new(
                    Topic::Result,
                    prompt,
                    hint,
                    self.key(field, field, signal, right, wrong)
                        .slips(OTHER_ROOT, others.map(|values| field.answer(&values))),
                )
            }
            (Numbers::Complex(signal, domain), Spectrum::Complex(right)) => Question::new(
                Topic::Result,
                prompt,
                hint,
                self.key(&Complexes::RING, domain, signal, right, None),
            ),
            _ => unreachable!("a transform is in the ring of its input"),
        };
        let (letters, names): (&[_], &[_]) = match self.is_inverse {
            true => (&["a", "c", "x"], &["a", "c", "x", "coefficients", "inverse"]),
            false => (&["y", "X", "A"], &["y", "X", "A", "DFT", "transform"]),
        };
        let root = match &self.numbers {
            Numbers::Residues(signal, _) if !self.is_clockwise => signal.powers.get(1).copied(),
            _ => None,
        };
        question
            .with_parts(letters, 0..self.size())
            .taking_terms_if(self.is_inverse)
            .called(names.iter().copied())
            .knowing(root.into_iter().flat_map(|root| [("ω", root), ("w", root)]))
    }

    /// Real values are the same whichever way round the circle they were found.
    fn is_dull(&self, spectrum: &Spectrum) -> bool {
        matches!(spectrum, Spectrum::Complex(values) if values.iter().all(|value| value.im == 0.0))
    }
}

impl<A: Domain> Questions for DftStory<A> {
    fn questions(&self, at: At<A>) -> Vec<Question> {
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
                    .slip(ROW_POWERS_FROM_ONE, value(&|j| values[j].clone(), &|j| j + 1))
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
                    "Multiply coefficient j by the j-th power of this point, for each j from 0. Then add.",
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
}
