//! The two faulty transforms. The notation has no complex or floating-point numbers, so these run
//! as Rust, and their listings are only shown.

use std::f64::consts::TAU;

use num_bigint::BigInt;
use num_complex::Complex64;
use num_traits::FromPrimitive;

use crate::formula::{read_complex_list, read_polynomial};
use crate::text::phrase::joined;
use crate::text::{InputError, Inputs, Number};

/// Gives the result as a learner would type it.
pub(in crate::workbench) type Transform = fn(&Inputs) -> Result<String, InputError>;

pub(in crate::workbench) fn named(bug: &str) -> Option<Transform> {
    match bug {
        "sign-applied-twice" => Some(sign_applied_twice),
        "rounding-trusted" => Some(rounded_product),
        _ => None,
    }
}

fn sign_applied_twice(inputs: &Inputs) -> Result<String, InputError> {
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
    Ok(complexes(&fft(&values, 1.0)))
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

fn fft(values: &[Complex64], second_sign: f64) -> Vec<Complex64> {
    let n = values.len();
    if n == 1 {
        return values.to_vec();
    }
    let [evens, odds] = [0, 1]
        .map(|start| fft(&Vec::from_iter(values[start..].iter().copied().step_by(2)), second_sign));
    let output =
        |k: usize, sign| evens[k] + sign * Complex64::cis(TAU * k as f64 / n as f64) * odds[k];
    Vec::from_iter(
        [1.0, second_sign].into_iter().flat_map(|sign| (0..n / 2).map(move |k| output(k, sign))),
    )
}

fn rounded_product(inputs: &Inputs) -> Result<String, InputError> {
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
    let transform = |values: Vec<Complex64>| fft(&values, -1.0);
    let [left, right] = [&a, &b].map(|terms| {
        transform((0..n).map(|at| terms.get(at).map_or(0.0, Number::to_f64).into()).collect())
    });
    // Transforming twice gives n times the list, with its places negated.
    let back = transform(left.iter().zip(right).map(|(left, right)| left * right).collect());
    let term =
        |k: usize| BigInt::from_f64((back[(n - k) % n].re / n as f64).round()).unwrap_or_default();
    Ok(format!("[{}]", joined((0..length).map(term), " ")))
}
