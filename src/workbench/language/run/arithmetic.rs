//! Exact arithmetic. The effort of an operation on long numbers is charged before it is made.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::failure::{Failure, FailureKind, Limit, Outcome, failure};
use super::meter::Meter;
use crate::workbench::language::error::Span;
use crate::workbench::language::syntax::Operator::{
    self, Add, Divide, Multiply, Power, Quotient, Remainder, Subtract,
};
use crate::workbench::language::value::{Sign, Value, bits};

/// `None` where the result is not an `i64`, or is less simple to find.
#[inline(always)]
pub(super) fn small(operator: Operator, a: i64, b: i64) -> Option<i64> {
    match operator {
        Add => a.checked_add(b),
        Subtract => a.checked_sub(b),
        Multiply => a.checked_mul(b),
        Divide => (a.checked_rem(b)? == 0).then(|| a / b),
        Quotient => (b > 0).then(|| a.div_euclid(b)),
        Remainder => (b > 0).then(|| a.rem_euclid(b)),
        Power => a.checked_pow(b.try_into().ok()?),
    }
}

/// Both must be numbers.
#[inline(never)]
pub(super) fn exact(
    operator: Operator,
    a: &Value,
    b: &Value,
    meter: &mut Meter,
    span: Span,
) -> Outcome<Value> {
    if matches!(operator, Divide | Quotient | Remainder) && b.to_i64() == Some(0) {
        return Err(failure(FailureKind::Arithmetic, span, format!("This divides {a} by zero.")));
    }
    if matches!(a, Value::Infinite(_)) || matches!(b, Value::Infinite(_)) {
        return infinite(operator, a, b).ok_or_else(|| undefined(operator, a, b, span));
    }
    let (m, n) = (a.words(), b.words());
    meter.charge_work(25 + (m + n) / 4, span)?;
    if !matches!(operator, Add | Subtract | Power) {
        meter.charge(if m.min(n) > 1 { m + n } else { 0 }, span)?;
        meter.charge_work(m * n / 4, span)?;
    }
    let (Some(x), Some(y)) = (a.to_ratio(), b.to_ratio()) else {
        return Err(undefined(operator, a, b, span));
    };
    let result = match operator {
        Power => power(&x, &y, meter, span)?,
        _ if x.is_integer() && y.is_integer() && operator != Divide => {
            on_integers(operator, x.numer(), y.numer()).into()
        }
        _ => {
            meter.charge_work(gcd_work(m + n), span)?;
            on_fractions(operator, x, y)
        }
    };
    meter.check_bits(bits(&result), span)?;
    Ok(result.into())
}

/// The binary method takes a pass over the words for each bit.
pub(super) fn gcd_work(words: u64) -> u64 {
    words * (100 + 8 * words)
}

fn on_integers(operator: Operator, a: &BigInt, b: &BigInt) -> BigInt {
    match operator {
        Add => a + b,
        Subtract => a - b,
        Multiply => a * b,
        Remainder => a.mod_floor(b),
        _ => a.div_floor(b),
    }
}

fn on_fractions(operator: Operator, a: BigRational, b: BigRational) -> BigRational {
    match operator {
        Add => a + b,
        Subtract => a - b,
        Multiply => a * b,
        Quotient => (a / b).floor(),
        Remainder => &a - (&a / &b).floor() * b,
        _ => a / b,
    }
}

fn power(
    base: &BigRational,
    exponent: &BigRational,
    meter: &mut Meter,
    span: Span,
) -> Outcome<BigRational> {
    let impossible = |message| Err(failure(FailureKind::Arithmetic, span, message));
    if !exponent.is_integer() {
        return impossible("An exponent must be a whole number, since numbers are exact.");
    }
    let exponent = exponent.numer();
    if base.is_zero() && exponent.is_negative() {
        return impossible("A negative power of 0 divides by zero.");
    }
    if exponent.is_zero() || base.abs().is_one() && exponent.is_even() {
        return Ok(BigRational::one());
    }
    if base.is_zero() || base.abs().is_one() {
        return Ok(base.clone());
    }
    let Some(exponent) = exponent.to_i32() else {
        return Err(meter.exceeded(Limit::NumberSize, span));
    };
    // The result has at least this many bits, and at most a few times as many.
    let least_bits = (bits(base) - 1) * u64::from(exponent.unsigned_abs());
    meter.check_bits(least_bits, span)?;
    let words = least_bits / 64;
    meter.charge(words, span)?;
    meter.charge_work(50 + words * words / 4, span)?;
    Ok(base.pow(exponent))
}

/// `None` for zero.
pub(super) fn sign(number: &Value) -> Option<Sign> {
    let is_negative = match number {
        Value::Infinite(sign) => return Some(*sign),
        Value::Big(big) => big.ratio().is_negative(),
        _ => number.to_i64().filter(|&whole| whole != 0)? < 0,
    };
    Some(if is_negative { Sign::Minus } else { Sign::Plus })
}

/// At least one of them is infinite.
fn infinite(operator: Operator, a: &Value, b: &Value) -> Option<Value> {
    use Value::Infinite;
    let product = || Some(if sign(a)? == sign(b)? { Sign::Plus } else { Sign::Minus });
    match (operator, a, b) {
        (Add, Infinite(a), Infinite(b)) if a != b => None,
        (Subtract, Infinite(a), Infinite(b)) if a == b => None,
        (Add | Subtract, Infinite(sign), _) | (Add, _, Infinite(sign)) => Some(Infinite(*sign)),
        (Subtract, _, Infinite(sign)) => Some(Infinite(-*sign)),
        (Divide | Quotient, Infinite(_), Infinite(_)) => None,
        (Multiply, ..) | (Divide | Quotient, Infinite(_), _) => product().map(Infinite),
        (Divide, ..) => Some(Value::Int(0)),
        (Power, Infinite(sign), Value::Int(exponent @ 1..)) => {
            Some(Infinite(if exponent % 2 == 0 { Sign::Plus } else { *sign }))
        }
        _ => None,
    }
}

pub(super) fn spelling(operator: Operator) -> &'static str {
    match operator {
        Add => "+",
        Subtract => "-",
        Multiply => "*",
        Divide => "/",
        Quotient => "//",
        Remainder => "mod",
        Power => "^",
    }
}

fn undefined(operator: Operator, a: &Value, b: &Value, span: Span) -> Box<Failure> {
    let message = format!(
        "{a} {} {b} has no value. Use `if` to leave out the infinite case.",
        spelling(operator)
    );
    failure(FailureKind::Arithmetic, span, message)
}
