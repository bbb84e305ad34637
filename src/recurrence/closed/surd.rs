//! Numbers a + b√d, with a and b rational, and the roots of polynomials that are such numbers.

use std::fmt;
use std::ops::{Add, Mul, Neg};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::formula::Real;
use crate::order::Arrange;

/// Coefficients above this are not searched for divisors.
const LARGEST: u64 = 1_000_000_000;

/// All those that meet in one calculation have the same d, unless their b is 0. It may be negative.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Surd {
    a: BigRational,
    b: BigRational,
    d: i64,
}

impl From<BigRational> for Surd {
    fn from(a: BigRational) -> Self {
        Self { a, b: BigRational::zero(), d: 0 }
    }
}

impl Surd {
    fn new(a: BigRational, b: BigRational, d: i64) -> Self {
        Self { d: if b.is_zero() { 0 } else { d }, a, b }
    }

    pub fn whole(whole: i64) -> Self {
        BigRational::from(BigInt::from(whole)).into()
    }

    pub fn is_zero(&self) -> bool {
        self.a.is_zero() && self.b.is_zero()
    }

    /// It must not be 0.
    pub fn reciprocal(&self) -> Self {
        let norm = &self.a * &self.a - &self.b * &self.b * BigInt::from(self.d);
        Self::new(&self.a / &norm, -&self.b / &norm, self.d)
    }

    pub fn power(&self, exponent: i64) -> Self {
        let base = if exponent < 0 { self.reciprocal() } else { self.clone() };
        (0..exponent.abs()).fold(Self::whole(1), |power, _| &power * &base)
    }

    fn parts(&self) -> [f64; 2] {
        let [a, b] = [&self.a, &self.b].map(|part| part.to_f64().unwrap_or(f64::NAN));
        [a, b * (self.d as f64).abs().sqrt()]
    }

    /// `None` if it is complex.
    pub fn real(&self) -> Option<Real> {
        let [a, b] = self.parts();
        match self.d {
            0 => Some(Real::rational(self.a.clone())),
            ..0 => None,
            _ if self.a.is_zero() && self.b.is_positive() => Some(self.modulus()),
            _ => Some(Real::named(self.to_string().replace("(1 + √5)/2", "φ"), a + b)),
        }
    }

    pub fn modulus(&self) -> Real {
        let square = &self.a * &self.a + &self.b * &self.b * BigInt::from(self.d.abs());
        match self.parts() {
            _ if self.d < 0 || self.a.is_zero() || self.b.is_zero() => {
                Real::rational(square).power(&Real::whole(2).reciprocal())
            }
            [a, b] => if a + b < 0.0 { -self } else { self.clone() }
                .real()
                .unwrap_or(Real::inexact((a + b).abs())),
        }
    }

    /// Whether it is written with a minus sign in front.
    pub fn is_negated(&self) -> bool {
        self.a.is_negative() || self.a.is_zero() && self.b.is_negative()
    }
}

impl Add for &Surd {
    type Output = Surd;

    fn add(self, other: Self) -> Surd {
        Surd::new(
            &self.a + &other.a,
            &self.b + &other.b,
            if self.d == 0 { other.d } else { self.d },
        )
    }
}

impl Mul for &Surd {
    type Output = Surd;

    fn mul(self, other: Self) -> Surd {
        let d = if self.d == 0 { other.d } else { self.d };
        Surd::new(
            &self.a * &other.a + &self.b * &other.b * BigInt::from(d),
            &self.a * &other.b + &self.b * &other.a,
            d,
        )
    }
}

impl Neg for &Surd {
    type Output = Surd;

    fn neg(self) -> Surd {
        Surd::new(-&self.a, -&self.b, self.d)
    }
}

impl fmt::Display for Surd {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let below = num_integer::lcm(self.a.denom().clone(), self.b.denom().clone());
        let [a, b] = [&self.a, &self.b].map(|part| (part * &below).to_integer());
        let root = match self.d {
            -1 => "i".into(),
            ..0 => format!("i√{}", -self.d),
            d => format!("√{d}"),
        };
        let root = if b.abs().is_one() { root } else { format!("{}{root}", b.abs()) };
        let sign = if b.is_negative() { "-" } else { "+" };
        let above = match (a.is_zero(), b.is_zero()) {
            (_, true) => a.to_string(),
            (true, _) => format!("{}{root}", sign.trim_matches('+')),
            _ if below.is_one() => format!("{a} {sign} {root}"),
            _ => format!("({a} {sign} {root})"),
        };
        let text = if below.is_one() { above } else { format!("{above}/{below}") };
        write!(out, "{}", text.replace('-', "−"))
    }
}

fn divisors(whole: &BigInt) -> Option<Vec<BigInt>> {
    let whole = whole.abs().to_u64().filter(|&whole| whole <= LARGEST)?;
    let small = (1..=whole.isqrt()).filter(|divisor| whole % divisor == 0);
    Some(small.flat_map(|divisor| [divisor, whole / divisor]).map(BigInt::from).collect())
}

/// Each root as often as it occurs, if all but two at most are rational. The highest power comes
/// first, with the coefficient 1, and the last coefficient is not 0.
pub(super) fn roots(mut polynomial: Vec<BigRational>) -> Option<Vec<Surd>> {
    let scale = polynomial
        .iter()
        .map(|coefficient| coefficient.denom().clone())
        .fold(BigInt::one(), num_integer::lcm);
    let (above, below) =
        (divisors(&(polynomial.last()? * &scale).to_integer())?, divisors(&scale)?);
    let candidates = above
        .iter()
        .flat_map(|above| below.iter().map(|below| BigRational::new(above.clone(), below.clone())));
    let mut roots = Vec::new();
    for candidate in candidates.take(5000).flat_map(|candidate| [candidate.clone(), -candidate]) {
        // Horner's rule gives the quotient, and last the remainder.
        while polynomial.len() > 1 {
            let step = |sum: &mut BigRational, next: &BigRational| {
                *sum = &*sum * &candidate + next;
                Some(sum.clone())
            };
            let mut quotient = Vec::from_iter(polynomial.iter().scan(BigRational::zero(), step));
            if quotient.pop_if(|remainder| remainder.is_zero()).is_none() {
                break;
            }
            polynomial = quotient;
            roots.push(Surd::from(candidate.clone()));
        }
    }
    match &polynomial[..] {
        [_] => {}
        [_, linear, constant] => {
            let middle = -linear / BigInt::from(2);
            let square = &middle * &middle - constant;
            let whole = square.numer() * square.denom();
            let outside = divisors(&whole)?
                .into_iter()
                .filter(|divisor| (&whole % (divisor * divisor)).is_zero())
                .max()?;
            let (d, b) = (
                (&whole / (&outside * &outside)).to_i64().filter(|&d| d != 1)?,
                BigRational::new(outside, square.denom().clone()),
            );
            roots.extend([b.clone(), -b].map(|b| Surd::new(middle.clone(), b, d)));
        }
        _ => return None,
    }
    roots.arrange_by(|a, b| {
        b.modulus().value.total_cmp(&a.modulus().value).then(a.is_negated().cmp(&b.is_negated()))
    });
    Some(roots)
}

/// Solves square linear equations, each a row with its right side last.
pub(super) fn solve(mut rows: Vec<Vec<Surd>>) -> Option<Vec<Surd>> {
    for column in 0..rows.len() {
        let pivot = (column..rows.len()).find(|&row| !rows[row][column].is_zero())?;
        rows.swap(column, pivot);
        let scale = rows[column][column].reciprocal();
        let pivot = Vec::from_iter(rows[column].iter().map(|entry| entry * &scale));
        for row in &mut rows {
            let factor = -&row[column];
            row.iter_mut().zip(&pivot).for_each(|(entry, own)| *entry = &*entry + &(own * &factor));
        }
        rows[column] = pivot;
    }
    rows.into_iter().map(|mut row| row.pop()).collect()
}
