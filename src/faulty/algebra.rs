//! Faulty multiplication and transforms.

use std::f64::consts::TAU;

use num_bigint::BigInt;
use num_complex::Complex64;
use num_integer::Integer;
use num_traits::{FromPrimitive, Signed, Zero};

use super::{Bug, Log, list};
use crate::notation::phrase::joined;
use crate::notation::{InputError, Inputs, Number, read_complex_list, read_polynomial};

pub(super) const BUGS: &[Bug] = &[
    Bug {
        name: "carry-lost",
        problem: "integer-product",
        fields: &["x", "y"],
        purpose: "multiply two whole numbers by Karatsuba's method",
        listing: &[
            "Mul(x, y):",
            "  if both have one digit: return x·y",
            "  h ← half the longer length, rounded up",
            "  with X = 10^h, write x = a₁X + a₀ and y = b₁X + b₀",
            "  s ← a₁ + a₀, t ← b₁ + b₀, each held in h digits",
            "  H ← Mul(a₁, b₁), L ← Mul(a₀, b₀), P ← Mul(s, t)",
            "  return H·X² + (P − H − L)·X + L",
        ],
        harmless: "x=12 y=34",
        witness: "x=78 y=12",
        hint: "How long can the sum of two numbers of h digits be?",
        cure: "The sums of line 5 can have h + 1 digits, and the carry must be kept.",
        run: |inputs, log| {
            let whole = |name| {
                inputs.number(name)?.to_bigint().filter(|n| !n.is_negative()).ok_or_else(|| {
                    InputError::about(name, "give a whole number that is not negative")
                })
            };
            Ok(karatsuba(&whole("x")?, &whole("y")?, log).to_string())
        },
    },
    Bug {
        name: "sign-applied-twice",
        problem: "dft",
        fields: &["values"],
        purpose: "transform a list whose length n is a power of 2, with ω = e^(2πi/n)",
        listing: &[
            "FFT(A):",
            "  if n = 1: return A",
            "  E ← FFT(the even places), O ← FFT(the odd places)",
            "  for k from 0 to n/2 − 1:",
            "    Y[k] ← E[k] + ω^k·O[k]",
            "    Y[k + n/2] ← E[k] − ω^(k + n/2)·O[k]",
            "  return Y",
        ],
        harmless: "values=3 0 0 0",
        witness: "values=1 2",
        hint: "What is ω^(n/2)?",
        cure: "ω^(k + n/2) is already −ω^k, so line 6 applies the sign twice. It needs E[k] − ω^k·O[k].",
        run: |inputs, log| {
            let values = inputs.required("values", read_complex_list)?;
            if !values.len().is_power_of_two() {
                return Err(InputError::about("values", "the length must be a power of 2"));
            }
            if values.iter().any(|value| value.re.fract() != 0.0 || value.im.fract() != 0.0) {
                return Err(InputError::about(
                    "values",
                    "use whole numbers, so that rounding hides nothing",
                ));
            }
            let second_sign = if log.is_faulty { 1.0 } else { -1.0 };
            let mut note =
                |values: &[Complex64]| log.note(format!("a call returns {}", complexes(values)));
            Ok(complexes(&fft(&values, second_sign, &mut note)))
        },
    },
    Bug {
        name: "rounding-trusted",
        problem: "poly-product",
        fields: &["a", "b"],
        purpose: "multiply polynomials with whole coefficients exactly, lowest degree first",
        listing: &[
            "pad a and b with zeros to a power of 2, at least len(a) + len(b) − 1",
            "A ← FFT(a), B ← FFT(b), in 64-bit floating point",
            "C[k] ← A[k]·B[k] for each k",
            "c ← InverseFFT(C)",
            "return c, with each coefficient rounded to a whole number",
        ],
        harmless: "a=1 2 3 b=4 5",
        witness: "a=999999999 1 b=999999999",
        hint: "A 64-bit float holds about 16 digits.",
        cure: "Line 5 is right only while the error is under 1/2. Beyond that, work modulo primes.",
        run: rounded_product,
    },
];

fn karatsuba(x: &BigInt, y: &BigInt, log: &mut Log) -> BigInt {
    log.note(format!("Mul({x}, {y})"));
    let digits = x.max(y).to_string().len() as u32;
    if digits == 1 {
        return x * y;
    }
    let shift = BigInt::from(10).pow(digits.div_ceil(2));
    let ((a, b), (c, d)) = (x.div_rem(&shift), y.div_rem(&shift));
    let [s, t] = [&a + &b, &c + &d].map(|sum| if log.is_faulty { sum % &shift } else { sum });
    log.note(format!("s = {s} and t = {t}"));
    let (p, q, r) = (karatsuba(&a, &c, log), karatsuba(&b, &d, log), karatsuba(&s, &t, log));
    &p * &shift * &shift + (r - &p - &q) * shift + q
}

fn complexes(values: &[Complex64]) -> String {
    // Adding zero turns −0 into 0.
    let short = |part: f64| (part * 1e6).round() / 1e6 + 0.0;
    let written = values.iter().map(|value| match (short(value.re), short(value.im)) {
        (re, 0.0) => re.to_string(),
        (re, im) => format!("{re}{im:+}i"),
    });
    format!("[{}]", joined(written, ", "))
}

fn fft(
    values: &[Complex64],
    second_sign: f64,
    note: &mut dyn FnMut(&[Complex64]),
) -> Vec<Complex64> {
    let n = values.len();
    if n == 1 {
        return values.to_vec();
    }
    let [evens, odds] = [0, 1].map(|start| {
        fft(&Vec::from_iter(values[start..].iter().copied().step_by(2)), second_sign, note)
    });
    let output =
        |k: usize, sign| evens[k] + sign * Complex64::cis(TAU * k as f64 / n as f64) * odds[k];
    let result = Vec::from_iter(
        [1.0, second_sign].into_iter().flat_map(|sign| (0..n / 2).map(move |k| output(k, sign))),
    );
    note(&result);
    result
}

fn rounded_product(inputs: &Inputs, log: &mut Log) -> Result<String, InputError> {
    let read = |name| {
        let terms = inputs.required(name, read_polynomial)?;
        let fits = |term: &Number| term.to_i64().is_some();
        match (1..=32).contains(&terms.len()) && terms.iter().all(fits) {
            true => Ok(terms),
            false => Err(InputError::about(name, "give 1 to 32 whole numbers of up to 18 digits")),
        }
    };
    let (a, b) = (read("a")?, read("b")?);
    let length = a.len() + b.len() - 1;
    let n = length.next_power_of_two();
    let transform = |values: Vec<Complex64>| fft(&values, -1.0, &mut |_| ());
    let [left, right] = [&a, &b].map(|terms| {
        transform((0..n).map(|at| terms.get(at).map_or(0.0, Number::to_f64).into()).collect())
    });
    // Transforming twice gives n times the list, with its places negated.
    let back = transform(left.iter().zip(right).map(|(left, right)| left * right).collect());
    let product = (0..length).map(|k| {
        let term = match log.is_faulty {
            true => BigInt::from_f64((back[(n - k) % n].re / n as f64).round())
                .unwrap_or_default()
                .into(),
            false => (0..=k)
                .filter_map(|i| Some(a.get(i)? * b.get(k - i)?))
                .fold(Number::zero(), |sum, term| sum + term),
        };
        log.note(format!("c[{k}] = {}", term.plain()));
        term
    });
    Ok(list(&Vec::from_iter(product)))
}
