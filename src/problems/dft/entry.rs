//! The inputs, methods, limits and generator for the Fourier transform.

use num_complex::Complex64;

use super::{Algorithm, Dft, DftStory, Numbers, Signal, Spectrum};
use crate::algorithms::algebra::Field;
use crate::algorithms::algebra::modular::Modulo;
use crate::algorithms::fourier::{
    Complexes, complex_roots, divide_by_length, fft, inverted, naive,
};
use crate::catalog::Field as Input;
use crate::formula::read_complex_list;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{read_modulus, small_numbers};
use crate::problems::shared::fourier::{Domain, OnCircle, missing_root, plain, prime_field};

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
}

impl Instance for Dft {
    type Algorithm = Algorithm;
    type Output = Spectrum;

    const RANGES: Ranges = Ranges::up_to(256, "");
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

    fn about() -> About {
        About {
            id: "dft".into(),
            title: "Fourier transform".into(),
            fields: vec![
                Input::data(
                    Kind::ComplexList,
                    "values",
                    "real or complex numbers, such as 1 2 1+2i -i",
                ),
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
}
