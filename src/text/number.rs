//! Exact numbers, as they were typed.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Unreadable;
use super::phrase::{grouped, quoted};
use super::scan::has_thousands;

/// The most digits that a number may have, those implied by an exponent included.
const MAX_DIGITS: usize = 200_000;
const MAX_PLACES: u8 = 18;

/// A rational number. `Display` is for the screen, and shortens it; [`Number::plain`] is exact.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Number(pub(super) Form);

/// A value has one form only, so derived equality is equality of values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Form {
    /// `units` / 10^`places`, with no trailing zero after the point.
    Decimal {
        units: i64,
        places: u8,
    },
    Other(Arc<BigRational>),
}

impl Number {
    pub(super) fn decimal(mut units: i128, mut places: u8) -> Self {
        while places > 0 && units % 10 == 0 {
            (units, places) = (units / 10, places - 1);
        }
        match i64::try_from(units) {
            Ok(units) if places <= MAX_PLACES => Self(Form::Decimal { units, places }),
            _ if places == 0 => BigInt::from(units).into(),
            _ => Self(Form::Other(Arc::new(BigRational::new(units.into(), ten_to(places.into()))))),
        }
    }

    pub fn ratio(&self) -> BigRational {
        match &self.0 {
            Form::Decimal { units, places: 0 } => BigRational::from_integer((*units).into()),
            Form::Decimal { units, places } => {
                BigRational::new((*units).into(), ten_to((*places).into()))
            }
            Form::Other(ratio) => (**ratio).clone(),
        }
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Form::Decimal { units, places: 0 } => Some(units),
            _ => None,
        }
    }

    pub fn to_bigint(&self) -> Option<BigInt> {
        match &self.0 {
            Form::Other(ratio) => ratio.is_integer().then(|| ratio.numer().clone()),
            Form::Decimal { .. } => self.to_i64().map(BigInt::from),
        }
    }

    /// The bits of its numerator, and those that its denominator has beyond the first.
    pub fn bits(&self) -> [u64; 2] {
        match &self.0 {
            Form::Decimal { units, places } => [
                (u64::BITS - units.unsigned_abs().leading_zeros()).into(),
                (u64::from(*places) * 10).div_ceil(3),
            ],
            Form::Other(ratio) => [ratio.numer().bits(), ratio.denom().bits() - 1],
        }
    }

    /// For the screen, as `−1/4` where `Display` would give `−0.25`.
    pub fn as_fraction(&self) -> String {
        let ratio = self.ratio();
        match ratio.is_integer() {
            true => self.to_string(),
            false => format!(
                "{}/{}",
                Self::from(ratio.numer().clone()),
                Self::from(ratio.denom().clone())
            ),
        }
    }

    pub fn to_usize(&self) -> Option<usize> {
        self.to_i64().and_then(|whole| whole.try_into().ok())
    }

    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Form::Decimal { units, places } => *units as f64 / 10f64.powi((*places).into()),
            Form::Other(ratio) => ratio.to_f64().unwrap_or(f64::NAN),
        }
    }

    /// The least number by which all of these can be multiplied to make them whole, or a small
    /// multiple of it; `None` if it has more than `most_bits`.
    pub fn common_scale<'a>(
        numbers: impl IntoIterator<Item = &'a Self>,
        most_bits: u64,
    ) -> Option<BigInt> {
        let (mut most_places, mut others) = (0, BigInt::from(1));
        for number in numbers {
            match &number.0 {
                Form::Decimal { places, .. } => most_places = most_places.max(*places),
                Form::Other(ratio) if ratio.denom().bits().max(others.bits()) > most_bits => {
                    return None;
                }
                Form::Other(ratio) => others = others.lcm(ratio.denom()),
            }
        }
        Some(others.lcm(&ten_to(most_places.into()))).filter(|scale| scale.bits() <= most_bits)
    }

    /// This number times a `scale` that makes it whole, if that fits.
    pub fn scaled(&self, scale: i128) -> Option<i128> {
        match &self.0 {
            Form::Decimal { units, places } => {
                (scale / 10i128.pow((*places).into())).checked_mul((*units).into())
            }
            Form::Other(ratio) => {
                (scale / ratio.denom().to_i128()?).checked_mul(ratio.numer().to_i128()?)
            }
        }
    }

    pub(super) fn heap_bytes(&self) -> usize {
        match &self.0 {
            Form::Decimal { .. } => 0,
            Form::Other(ratio) => (ratio.numer().bits() + ratio.denom().bits()) as usize / 8,
        }
    }

    /// Reads a number that stands alone, where `13,529` can only have a thousands mark.
    pub fn read_count(text: &str) -> Result<Self, Unreadable> {
        match has_thousands(text.trim()) {
            true => text.replace(',', "").parse(),
            false => text.parse(),
        }
    }

    /// The exact value in ASCII: a decimal where one exists, else a fraction.
    pub fn plain(&self) -> String {
        let (units, places) = match &self.0 {
            Form::Decimal { units, places } => (units.to_string(), usize::from(*places)),
            Form::Other(ratio) => match decimal_places(ratio.denom()) {
                Some(places) => {
                    ((ratio.numer() * (ten_to(places) / ratio.denom())).to_string(), places)
                }
                None => return ratio.to_string(),
            },
        };
        if places == 0 {
            return units;
        }
        let (sign, digits) = units.split_at(usize::from(units.starts_with('-')));
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + digits;
        let (whole, fraction) = digits.split_at(digits.len() - places);
        format!("{sign}{whole}.{fraction}")
    }

    /// A JSON number where a double gives the same digits back, and a string otherwise.
    pub fn json(&self) -> serde_json::Value {
        match self.0 {
            Form::Decimal { units, places: 0 } if units.unsigned_abs() <= 1 << 53 => units.into(),
            Form::Decimal { units, places: 1.. } if units.unsigned_abs() < 10u64.pow(15) => {
                self.to_f64().into()
            }
            _ => self.plain().into(),
        }
    }
}

pub(super) fn ten_to(power: usize) -> BigInt {
    num_traits::pow(BigInt::from(10), power)
}

/// How many places a fraction with this denominator has as a decimal, if it ever ends.
fn decimal_places(denominator: &BigInt) -> Option<usize> {
    let twos = denominator.trailing_zeros().unwrap_or(0) as usize;
    let odd: BigInt = denominator >> twos;
    // 5^k has ⌊k lg 5⌋ + 1 bits, which leaves one power to try.
    let fives = (odd.bits() as f64 / 5f64.log2()) as usize;
    (num_traits::pow(BigInt::from(5), fives) == odd).then_some(twos.max(fives))
}

impl From<BigRational> for Number {
    fn from(ratio: BigRational) -> Self {
        let small = || {
            let (numerator, denominator) = (ratio.numer().to_i64()?, ratio.denom().to_i64()?);
            let (scale, rest) = 10i64.pow(MAX_PLACES.into()).div_rem(&denominator);
            let units = i128::from(numerator) * i128::from(scale);
            (rest == 0).then(|| Self::decimal(units, MAX_PLACES))
        };
        small().unwrap_or_else(|| Self(Form::Other(Arc::new(ratio))))
    }
}

impl From<BigInt> for Number {
    fn from(whole: BigInt) -> Self {
        match whole.to_i64() {
            Some(small) => small.into(),
            None => BigRational::from_integer(whole).into(),
        }
    }
}

impl From<BigUint> for Number {
    fn from(whole: BigUint) -> Self {
        BigInt::from(whole).into()
    }
}

impl From<i64> for Number {
    fn from(units: i64) -> Self {
        Self(Form::Decimal { units, places: 0 })
    }
}

impl From<u64> for Number {
    fn from(whole: u64) -> Self {
        Self::decimal(whole.into(), 0)
    }
}

impl From<usize> for Number {
    fn from(whole: usize) -> Self {
        (whole as u64).into()
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = self.plain();
        if text.len() > 26 {
            text = format!("{}…{}", &text[..10], &text[text.len() - 6..]);
        }
        out.pad(&text.replace('-', "−"))
    }
}

impl FromStr for Number {
    type Err = Unreadable;

    /// Reads `12`, `−0.5`, `1e3`, `3/4`, `10^6` and `1_000`.
    fn from_str(text: &str) -> Result<Self, Unreadable> {
        if let Ok(whole) = text.parse::<i64>() {
            return Ok(whole.into());
        }
        let clean: String = text.trim().chars().filter(|&c| c != '_').map(plain_sign).collect();
        read(&clean).map_err(|error| {
            Unreadable(match error {
                NumberError::Shape => format!("{} is not a number", quoted(text)),
                NumberError::ZeroDivisor => format!("{} divides by zero", quoted(text)),
                NumberError::Size => {
                    format!("{} has more than {} digits", quoted(text), grouped(MAX_DIGITS))
                }
            })
        })
    }
}

/// The dashes that word processors put in place of a minus sign.
pub(crate) fn plain_sign(character: char) -> char {
    match character {
        '−' | '–' | '‒' | '‐' | '‑' | '－' => '-',
        other => other,
    }
}

enum NumberError {
    Shape,
    Size,
    ZeroDivisor,
}

fn read(text: &str) -> Result<Number, NumberError> {
    if let Some((above, below)) = text.split_once('/') {
        let (above, below) = (read_decimal(above.trim())?, read_decimal(below.trim())?);
        if below.is_zero() {
            return Err(NumberError::ZeroDivisor);
        }
        return Ok((above.ratio() / below.ratio()).into());
    }
    let Some((base, exponent)) = text.split_once('^') else { return read_decimal(text) };
    let base: BigInt = base.trim().parse().map_err(|_| NumberError::Shape)?;
    let exponent =
        usize::try_from(read_exponent(exponent.trim())?).map_err(|_| NumberError::Shape)?;
    if base.magnitude().to_f64().unwrap_or(f64::MAX).log10() * exponent as f64 > MAX_DIGITS as f64 {
        return Err(NumberError::Size);
    }
    // As in algebra, −2^2 is −(2^2).
    let power = num_traits::pow(base.abs(), exponent);
    Ok(if base.is_negative() { -power } else { power }.into())
}

fn read_exponent(text: &str) -> Result<i64, NumberError> {
    use std::num::IntErrorKind::{NegOverflow, PosOverflow};
    text.parse::<i32>().map(i64::from).map_err(|error| match error.kind() {
        PosOverflow | NegOverflow => NumberError::Size,
        _ => NumberError::Shape,
    })
}

fn read_decimal(text: &str) -> Result<Number, NumberError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = [whole, fraction].concat();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(NumberError::Shape);
    }
    let exponent = read_exponent(exponent)?;
    if digits.len() + exponent.unsigned_abs() as usize > MAX_DIGITS {
        return Err(NumberError::Size);
    }
    let places = fraction.len() as i64 - exponent;
    let size = match (digits.parse::<i128>(), u8::try_from(places)) {
        (Ok(units), Ok(places)) => Number::decimal(units, places),
        _ => {
            let units: BigInt = digits.parse().map_err(|_| NumberError::Shape)?;
            match ten_to(places.unsigned_abs() as usize) {
                scale if places <= 0 => (units * scale).into(),
                scale => BigRational::new(units, scale).into(),
            }
        }
    };
    Ok(if mantissa.starts_with('-') { -&size } else { size })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn number(text: &str) -> Number {
        text.parse().unwrap()
    }

    #[test]
    fn every_spelling_is_read_exactly() {
        for (typed, plain) in [
            ("−0.50", "-0.5"),
            ("+7", "7"),
            ("1e3", "1000"),
            ("2.5E-3", "0.0025"),
            (".5", "0.5"),
            ("-0.0", "0"),
            ("6/8", "0.75"),
            ("-1/3", "-1/3"),
            ("10^6", "1000000"),
            ("-2^2", "-4"),
            ("1_000", "1000"),
            ("1e-20", "0.00000000000000000001"),
            ("123456789012345678901234567890", "123456789012345678901234567890"),
        ] {
            assert_eq!(number(typed).plain(), plain, "{typed}");
        }
    }

    #[test]
    fn flaws_are_named() {
        for (typed, cause) in [
            ("", "not a number"),
            ("1.2.3", "not a number"),
            ("NaN", "not a number"),
            ("--1", "not a number"),
            ("1/0", "divides by zero"),
            ("1e999999999", "digits"),
            ("1e99999999999999999999", "digits"),
            ("10^999999999", "digits"),
        ] {
            assert!(typed.parse::<Number>().unwrap_err().0.contains(cause), "{typed}");
        }
    }

    #[test]
    fn json_is_a_string_where_a_double_would_lose_digits() {
        let json = |text| number(text).json().to_string();
        assert_eq!(json("9007199254740992"), "9007199254740992");
        assert_eq!(json("9007199254740993"), "\"9007199254740993\"");
        assert_eq!(json("0.1"), "0.1");
        assert_eq!(json("0.1234567890123456789"), "\"0.1234567890123456789\"");
    }

    fn any_number() -> impl Strategy<Value = Number> {
        (prop_oneof![-9i64..9, any::<i64>()], -22i32..3)
            .prop_map(|(units, exponent)| number(&format!("{units}e{exponent}")))
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn arithmetic_agrees_with_fractions(a in any_number(), b in any_number()) {
            prop_assert_eq!(&a + &b, (a.ratio() + b.ratio()).into());
            prop_assert_eq!(&a - &b, (a.ratio() - b.ratio()).into());
            prop_assert_eq!(&a * &b, (a.ratio() * b.ratio()).into());
            if !b.is_zero() {
                prop_assert_eq!(&a / &b, (a.ratio() / b.ratio()).into());
            }
            prop_assert_eq!(a.cmp(&b), a.ratio().cmp(&b.ratio()));
            prop_assert_eq!(number(&a.plain()), a);
        }
    }
}
