//! The `dft` problem.

use crate::answer::Topic;
use num_complex::Complex64;

use super::dft_story::DftStory;
use super::{Domain, OnCircle, missing_root, prime_field};
use crate::algorithms::algebra::Field;
use crate::algorithms::algebra::evaluate::horner;
use crate::algorithms::algebra::modular::Modulo;
use crate::algorithms::fourier::{
    Complexes, complex_roots, divide_by_length, fft, inverted, naive,
};
use crate::answer::{Expect, Question, Slip};
use crate::catalog::Field as Input;
use crate::catalog::algebra::{read_modulus, small_numbers};
use crate::catalog::draw::Draw;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report};
use crate::notation::phrase::{counted, joined};
use crate::notation::{InputError, Inputs, Number, read_complex_list, write_complex};
use crate::trace::{Counter, Silent};

pub(super) const CONJUGATE: Slip = Slip::new(
    "conjugate-convention",
    "That uses the opposite root. The forward transform uses ω, which on the circle turns \
             anticlockwise, and the inverse uses ω⁻¹.",
);
pub(super) const INVERSE_ROOT: Slip = Slip {
    advice: "That uses the inverse of the root that is wanted. It has the same order, but its \
             powers come backwards.",
    ..CONJUGATE
};
const BUTTERFLY_ORDER: Slip = Slip::new(
    "outputs-in-butterfly-order",
    "Those are the values, but with each butterfly's two side by side. They belong half \
             the list apart, at k and k + n/2.",
);
pub(in crate::catalog) const NOT_DIVIDED: Slip = Slip::new(
    "no-division-by-n",
    "Every value is the right one times the length of the transform. The inverse ends by dividing by that length.",
);
const GENERATOR: Slip = Slip::new(
    "generator-used-as-root",
    "That uses the powers of a generator, whose order is p − 1. The root must have order n exactly.",
);
const FORWARD: Slip = Slip::new(
    "forward-for-inverse",
    "That is the forward transform. The inverse uses ω⁻¹, and then divides by n.",
);
const DIVIDED: Slip =
    Slip::new("divided-by-n", "That divides by n, which only the inverse transform does.");
pub(super) const HIGHEST_FIRST: Slip = Slip::new(
    "coefficients-reversed",
    "That takes the list to start at the highest degree. It starts at the lowest.",
);
pub(super) const HALVES: Slip = Slip::new(
    "halves-for-evens-and-odds",
    "That splits the list into its first and second halves. The FFT takes the even places and the odd places.",
);
const NO_TWIDDLE: Slip = Slip::new(
    "root-forgotten",
    "That is E + O and E − O in the last butterflies. First multiply O by the power of ω.",
);
pub(super) const SIGN_TWICE: Slip = Slip::new(
    "sign-applied-twice",
    "Both halves of that are the same. The second root is −ωᵏ, so either use it or subtract, but not both.",
);
const OTHER_ROOT: Slip =
    Slip::new("root-of-another-order", "That uses the powers of a residue whose order is not n.");
const POWERS_FROM_ONE: Slip =
    Slip::new("powers-from-one", "That starts at ω. The first value is at ω⁰, which is 1.");
const MULTIPLIED: Slip = Slip::new(
    "multiplied-by-n",
    "That multiplies by n at the end. Divide by it, which modulo a prime is to multiply by its inverse.",
);

/// Values, with the powers of the root that they are to be transformed by.
#[derive(Clone)]
pub(crate) struct Signal<E> {
    pub(super) values: Vec<E>,
    pub(super) powers: Vec<E>,
}

enum Numbers {
    Complex(Signal<Complex64>, OnCircle),
    Residues(Signal<u64>, Modulo),
}

pub(crate) struct Dft {
    numbers: Numbers,
    is_inverse: bool,
    /// Whether the powers are those of ω⁻¹, for an inverse or for `sign=-1`, but not for both.
    is_clockwise: bool,
}

pub(crate) enum Spectrum {
    Complex(Vec<Complex64>),
    Residues(Vec<u64>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Fft,
    Naive,
}

fn read_residues(inputs: &Inputs, modulus: i64) -> Result<(Signal<u64>, Modulo), InputError> {
    let field = prime_field(modulus).map_err(|cause| InputError::about("modulus", cause))?;
    let residue = |name: &str, number: &Number| {
        number.modulo(modulus).map(i64::unsigned_abs).ok_or_else(|| {
            InputError::about(name, format!("with a modulus it takes whole numbers, not {number}"))
        })
    };
    let values: Vec<_> = inputs
        .list("values")?
        .iter()
        .map(|number| residue("values", number))
        .collect::<Result<_, _>>()?;
    let n = values.len().max(1);
    let least = field
        .root_of_order(n)
        .ok_or_else(|| InputError::about("modulus", missing_root(field, n)))?;
    let root = inputs
        .optional("root", str::parse)?
        .map_or(Ok(least), |number| residue("root", &number))?;
    if !field.has_order(root, n) {
        let order = (1..100_000)
            .find(|&order| field.power(root, order) == 1)
            .map_or("another order".into(), |order| format!("order {order}"));
        return Err(InputError::about(
            "root",
            format!("it must have order {n}, as {least} does, but {root} has {order}"),
        ));
    }
    Ok((Signal { powers: field.powers(root, values.len()), values }, field))
}

impl Dft {
    fn transform<F: Field<Element = A::Element>, A: Domain + Copy>(
        &self,
        field: &F,
        domain: A,
        signal: &Signal<A::Element>,
        algorithm: Algorithm,
        mode: &mut impl Mode,
    ) -> Vec<A::Element> {
        let Signal { values, powers } = signal;
        mode.run(
            |tracer| {
                let output = if algorithm == Algorithm::Fft {
                    fft::transform(field, values, powers, tracer)
                } else {
                    naive(field, values, powers, tracer)
                };
                if self.is_inverse { divide_by_length(field, output, tracer) } else { output }
            },
            |_| DftStory::new(domain, signal, algorithm, self.is_inverse, self.is_clockwise),
        )
    }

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

impl Instance for Dft {
    type Algorithm = Algorithm;
    type Output = Spectrum;

    fn about() -> About {
        About {
            id: "dft".into(),
            title: "Fourier transform".into(),
            fields: vec![
                Input::required("values", "real or complex numbers, such as 1 2 1+2i -i"),
                Input::optional("inverse", "true for the inverse transform"),
                Input::optional(
                    "sign",
                    "of the exponent in ω = e^(±2πi/n): +1 (the default) or -1",
                ),
                Input::optional("modulus", "a prime, for a transform of residues"),
                Input::optional("root", "ω, with a modulus; by default the least that has order n"),
            ],
            example: "values=1 2 3 4".into(),
            edge_cases: [
                "values=5",
                "values=1 2",
                "values=0 1 0 0",
                "values=1 1 1 1",
                "values=1 -2 3 -4 0 0 0 0",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::Evens,
                Topic::Butterfly,
                Topic::RoundedButterfly,
                Topic::Output,
                Topic::Scaled,
            ],
            unit: "values",
            most_random: 1 << 21,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Fft,
            Method {
                id: "fft",
                summary: "splits into even and odd, for a power of two; Θ(n log n)",
                tuning: &[],
                counters: &[Counter::Multiplications, Counter::Additions, Counter::Calls],
                limit: Limit::Size { run: 1 << 21, step: 1 << 14 },
            },
        ),
        (
            Algorithm::Naive,
            Method {
                id: "naive",
                summary: "multiplies by the DFT matrix, for any length; Θ(n²)",
                tuning: &[],
                counters: &[Counter::Multiplications, Counter::Additions],
                limit: Limit::Size { run: 20_000, step: 1024 },
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let is_inverse = inputs
            .word("inverse", &[("true", true), ("false", false), ("yes", true), ("no", false)])?
            .unwrap_or(false);
        let is_negative =
            match inputs.optional("sign", str::parse::<Number>)?.map(|sign| sign.to_i64()) {
                None | Some(Some(1)) => false,
                Some(Some(-1)) => true,
                _ => return Err(InputError::about("sign", "it must be +1 or -1")),
            };
        let is_clockwise = is_inverse != is_negative;
        fn turned<E>(signal: Signal<E>, is_clockwise: bool) -> Signal<E> {
            if is_clockwise { Signal { powers: inverted(signal.powers), ..signal } } else { signal }
        }
        let numbers = match read_modulus(inputs)? {
            Some(modulus) => read_residues(inputs, modulus)
                .map(|(signal, field)| Numbers::Residues(turned(signal, is_clockwise), field))?,
            None if inputs.has("root") => {
                return Err(InputError::about("root", "it needs a modulus too"));
            }
            None => {
                let values = inputs.required("values", read_complex_list)?;
                let total: f64 = values.iter().map(Complex64::l1_norm).sum();
                if total.is_nan() || total > 1e290 {
                    return Err(InputError::about(
                        "values",
                        "they are too large for floating point",
                    ));
                }
                let domain = OnCircle::for_sizes(
                    total / if is_inverse { values.len().max(1) as f64 } else { 1.0 },
                );
                Numbers::Complex(
                    turned(Signal { powers: complex_roots(values.len()), values }, is_clockwise),
                    domain,
                )
            }
        };
        Ok(Self { numbers, is_inverse, is_clockwise })
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default().with("values", small_numbers(draw, draw.size))
    }

    fn size(&self) -> usize {
        match &self.numbers {
            Numbers::Complex(signal, _) => signal.values.len(),
            Numbers::Residues(signal, _) => signal.values.len(),
        }
    }

    fn caption(&self) -> String {
        let modulus = if let Numbers::Residues(_, field) = &self.numbers {
            field.qualifier()
        } else {
            String::new()
        };
        format!(
            "{}{}{modulus}",
            if self.is_inverse { "inverse of " } else { "" },
            counted(self.size(), "value")
        )
    }

    fn admit(&self, algorithm: Algorithm, _: Purpose) -> Result<(), String> {
        match (algorithm, self.size()) {
            (Algorithm::Fft, n) if !n.is_power_of_two() => Err(format!(
                "it needs a power of two values, not {n}, and padding would change the transform"
            )),
            _ => Ok(()),
        }
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Spectrum {
        match &self.numbers {
            Numbers::Complex(signal, domain) => Spectrum::Complex(
                self.transform(&Complexes::RING, *domain, signal, algorithm, mode)
                    .into_iter()
                    .map(|value| domain.cleaned(value))
                    .collect(),
            ),
            Numbers::Residues(signal, field) => {
                Spectrum::Residues(self.transform(field, *field, signal, algorithm, mode))
            }
        }
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Fft { "n log n" } else { "n^2" }.into())
    }

    fn report(&self, spectrum: &Spectrum) -> Report {
        match spectrum {
            Spectrum::Complex(values) if !values.is_empty() => Report {
                text: joined(values.iter().map(|&value| plain(value)), " "),
                json: values.iter().map(|value| serde_json::json!([value.re, value.im])).collect(),
            },
            Spectrum::Complex(_) => Report::list(&[]),
            Spectrum::Residues(values) => {
                Report::list(&Vec::from_iter(values.iter().map(|&value| Number::from(value))))
            }
        }
    }

    fn question(&self, _: Algorithm, spectrum: &Spectrum) -> Question {
        let (kind, hint) = match self.is_inverse {
            true => ("inverse transform", "Evaluate at the powers of ω⁻¹, then divide by n."),
            false => {
                ("transform", "Take them as coefficients, and evaluate at 1, ω, ω², and so on.")
            }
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

/// In ASCII, with every digit that is not noise.
pub(super) fn plain(value: Complex64) -> String {
    let part = |size: f64| {
        if size == 0.0 || (1e-6..1e16).contains(&size) {
            size.to_string()
        } else {
            format!("{size:e}")
        }
    };
    write_complex(value, part).replace('−', "-")
}
