//! The problems about roots of unity, and the two domains that transforms are told in.

use num_complex::Complex64;

use crate::algorithms::algebra::Ring;
use crate::algorithms::algebra::modular::Modulo;
use crate::algorithms::fourier::complex_root;
use crate::answer::{Complexes, Residues};
use crate::formula::write_complex;
use crate::problems::prelude::*;
use crate::story::{Bounds, Pen, Plot};

slips! {
    CONJUGATE "conjugate-convention":
        "That uses ω⁻¹ where ω is needed, or the opposite. The forward transform uses ω, which on the circle turns \
         anticlockwise, and the inverse uses ω⁻¹.";
    pub(crate) NOT_DIVIDED "no-division-by-n":
        "Every value is the right one times the length of the transform. The inverse ends by \
         dividing by that length.";
    PART_BY_PART "multiplied-part-by-part":
        "That multiplies the real parts and the imaginary parts separately. Expand the \
         brackets: there are four terms.";
    pub(crate) I_SQUARED "i-squared-taken-as-one": "That takes i² as +1. It is −1.";
}

const INVERSE_ROOT: Slip = Slip {
    advice: "That uses the inverse of the root that is wanted. It has the same order, but its \
             powers come backwards.",
    ..CONJUGATE
};

/// How the elements of a ring are shown and asked for.
pub(crate) trait Domain: Send + 'static {
    type Element: Clone + Send;
    type Answer: Form;
    /// The slip of going round the roots the wrong way.
    const OPPOSITE_ROOT: Slip;

    fn show(&self, value: &Self::Element) -> String;

    /// A root is of size 1, whatever the scale of the values.
    fn show_root(&self, root: &Self::Element) -> String {
        self.show(root)
    }

    fn answer(&self, values: &[Self::Element]) -> Self::Answer;

    /// a + b and a − b.
    fn sum_and_difference(&self, a: &Self::Element, b: &Self::Element) -> [Self::Element; 2];

    fn times(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// The element that is this whole number.
    fn whole(&self, number: i64) -> Self::Element;

    /// The sum of some products.
    fn dot(
        &self,
        pairs: impl IntoIterator<Item = (Self::Element, Self::Element)>,
    ) -> Self::Element {
        pairs.into_iter().fold(self.whole(0), |total, (a, b)| {
            let [sum, _] = self.sum_and_difference(&total, &self.times(&a, &b));
            sum
        })
    }

    /// What the usual mistakes make of a·b.
    fn misproducts(&self, _a: &Self::Element, _b: &Self::Element) -> Vec<(Slip, Self::Element)> {
        Vec::new()
    }

    /// The value that is furthest from being whole, in full, if any is not whole.
    fn least_whole(&self, _values: &[Self::Element]) -> Option<f64> {
        None
    }

    /// Says what the usual root of order `n` is: "ω = i".
    fn describe_root(&self, n: usize) -> String;

    /// The inputs of the `dft` problem that stand for these values.
    fn inputs(&self, values: &[Self::Element]) -> Inputs;

    /// ", modulo 17", or nothing.
    fn qualifier(&self) -> String {
        String::new()
    }
}

/// Complex numbers, with anything no larger than the rounding noise taken as 0.
#[derive(Clone, Copy)]
pub(crate) struct OnCircle {
    noise: f64,
}

impl OnCircle {
    /// For values that are sums of terms whose sizes add up to `total`.
    pub fn for_sizes(total: f64) -> Self {
        Self { noise: total * 1e-14 }
    }

    /// The value without the digits that are only noise.
    pub fn cleaned(self, value: Complex64) -> Complex64 {
        let clean = |part: f64| match (part.abs() / self.noise).log10() {
            _ if part.abs() <= self.noise => 0.0,
            digits => {
                format!("{part:.*e}", digits.clamp(0.0, 16.0) as usize).parse().unwrap_or(part)
            }
        };
        Complex64::new(clean(value.re), clean(value.im))
    }
}

impl Domain for OnCircle {
    type Element = Complex64;
    type Answer = Complexes;
    const OPPOSITE_ROOT: Slip = CONJUGATE;

    fn show(&self, value: &Complex64) -> String {
        // Two places, as they would be written by hand, unless all the values are tiny.
        let is_tiny = self.noise < 1e-15;
        write_complex(self.cleaned(*value), |size| {
            rounded(if is_tiny { size } else { (size * 100.0).round() / 100.0 })
        })
    }

    fn show_root(&self, root: &Complex64) -> String {
        Self::for_sizes(1.0).show(root)
    }

    fn inputs(&self, values: &[Complex64]) -> Inputs {
        let values = values.iter().map(|&value| self.cleaned(value));
        Inputs::default()
            .with("values", joined(values.map(|z| format!("{}{:+}i", z.re, z.im)), ", "))
    }

    fn answer(&self, values: &[Complex64]) -> Complexes {
        Complexes(values.to_vec())
    }

    fn sum_and_difference(&self, a: &Complex64, b: &Complex64) -> [Complex64; 2] {
        [a + b, a - b]
    }

    fn times(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a * b
    }

    fn whole(&self, number: i64) -> Complex64 {
        (number as f64).into()
    }

    fn misproducts(&self, a: &Complex64, b: &Complex64) -> Vec<(Slip, Complex64)> {
        vec![
            (PART_BY_PART, Complex64::new(a.re * b.re, a.im * b.im)),
            (I_SQUARED, a * b + 2.0 * a.im * b.im),
        ]
    }

    fn least_whole(&self, values: &[Complex64]) -> Option<f64> {
        let error = |value: &f64| (value - value.round()).abs();
        let inexact = values
            .iter()
            .map(|value| value.re)
            .filter(|value| error(value) > 0.0 && value.abs() > 0.5);
        inexact.max_by(|a, b| error(a).total_cmp(&error(b)))
    }

    fn describe_root(&self, n: usize) -> String {
        format!("ω = {} is 1/{n} of a turn", self.show_root(&complex_root(1 % n, n)))
    }
}

impl Domain for Modulo {
    type Element = u64;
    type Answer = Residues;
    const OPPOSITE_ROOT: Slip = INVERSE_ROOT;

    fn show(&self, value: &u64) -> String {
        value.to_string()
    }

    fn inputs(&self, values: &[u64]) -> Inputs {
        Inputs::default().with("values", joined(values, " ")).with("modulus", self.modulus())
    }

    fn answer(&self, values: &[u64]) -> Residues {
        Residues { values: values.to_vec(), modulus: self.modulus() }
    }

    fn sum_and_difference(&self, a: &u64, b: &u64) -> [u64; 2] {
        [self.add(a, b), self.sub(a, b)]
    }

    fn times(&self, a: &u64, b: &u64) -> u64 {
        self.mul(a, b)
    }

    fn whole(&self, number: i64) -> u64 {
        number.rem_euclid(self.modulus() as i64).unsigned_abs()
    }

    fn describe_root(&self, n: usize) -> String {
        format!(
            "ω = {} has order {n} modulo {}",
            self.root_of_order(n).unwrap_or(1),
            self.modulus()
        )
    }

    fn qualifier(&self) -> String {
        format!(", modulo {}", self.modulus())
    }
}

pub(crate) fn prime_field(modulus: i64) -> Result<Modulo, String> {
    Modulo::prime(modulus.unsigned_abs())
        .ok_or_else(|| format!("the modulus must be prime, and {modulus} is not"))
}

pub(crate) fn missing_root(field: Modulo, n: usize) -> String {
    let (p, other) =
        (field.modulus(), Modulo::with_root(n, field.modulus()).next().map_or(0, Modulo::modulus));
    format!(
        "modulo {p} there is no root of unity of order {n}, as {n} does not divide {p} − 1; the next prime that has one is {other}"
    )
}

pub(crate) fn power_of_omega(exponent: usize) -> String {
    format!("ω{}", superscript(exponent))
}

/// The `n` roots on the unit circle. Root k is at `direction` times k/n of a turn.
pub(crate) fn circle(
    n: usize,
    direction: f64,
    name: impl Fn(usize) -> String,
    mark: impl Fn(usize) -> Mark,
) -> Plot {
    let mut plot = Plot::new(Bounds { low: [-1.3, -1.0], high: [1.3, 1.0] });
    let spot = |k, n| [complex_root(k, n).re, direction * complex_root(k, n).im];
    plot.path((0..=72).map(|k| spot(k % 72, 72)), Pen::Solid, Mark::Faded);
    for k in 0..n {
        let is_plain = matches!(mark(k), Mark::Plain | Mark::Faded | Mark::Low | Mark::High);
        if !is_plain {
            plot.path([[0.0; 2], spot(k, n)], Pen::Dotted, mark(k));
        }
        plot.dot(spot(k, n), mark(k), if is_plain && n > 16 { String::new() } else { name(k) });
    }
    plot.marker([0.0; 2], Mark::Plain, "+");
    plot
}

/// In ASCII, with every digit that is not noise.
pub(crate) fn plain(value: Complex64) -> String {
    let part = |size: f64| {
        if size == 0.0 || (1e-6..1e16).contains(&size) {
            size.to_string()
        } else {
            format!("{size:e}")
        }
    };
    write_complex(value, part).replace('−', "-")
}
