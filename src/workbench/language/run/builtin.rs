//! The provided functions. The black boxes run the tutor's own algorithms, and are paid for
//! beforehand, since they can't be stopped midway.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;

use super::expression::unordered;
use super::failure::{FailureKind, Outcome, failure, wrong_type};
use super::lists::{items_of, whole_index};
use super::{Run, arithmetic};
use crate::algorithms::{
    longest_increasing_subsequence, median_of_medians, merge_sort, polynomial_product,
};
use crate::workbench::language::error::Span;
use crate::workbench::language::program::Expr;
use crate::workbench::language::syntax::Operator;
use crate::workbench::language::value::order::{Comparison, Effort, compare};
use crate::workbench::language::value::{SequenceKind, Sign, Value};
use crate::workbench::language::vocabulary::{BlackBox, Builtin};

impl<'a> Run<'a> {
    #[inline(never)]
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        arguments: &'a [Expr],
        span: Span,
    ) -> Outcome<Value> {
        self.meter.tick();
        let first = self.value_of(&arguments[0])?;
        let second = arguments.get(1).map_or(Ok(Value::None), |second| self.value_of(second))?;
        self.apply(builtin, &first, &second, span)
    }

    #[inline(never)]
    fn apply(&mut self, builtin: Builtin, a: &Value, b: &Value, span: Span) -> Outcome<Value> {
        match builtin {
            Builtin::Size if a.is_number() => self.apply(Builtin::Abs, a, b, span),
            Builtin::Len | Builtin::Size => Ok(Value::Int(items_of(a, span)?.len() as i64)),
            Builtin::Abs | Builtin::Floor | Builtin::Ceil if !a.is_number() => {
                Err(wrong_type(span, "A number is needed", a))
            }
            Builtin::Abs => {
                let is_negative = arithmetic::sign(a) == Some(Sign::Minus);
                let operator = if is_negative { Operator::Subtract } else { Operator::Add };
                self.operate(operator, &Value::Int(0), a, span)
            }
            Builtin::Floor | Builtin::Ceil => self.round(builtin, a, span),
            Builtin::Gcd => self.gcd(a, b, span),
            Builtin::List | Builtin::Reversed => self.copy(builtin, a, span),
            Builtin::Zip => self.zip(a, b, span),
            Builtin::BlackBox(BlackBox::Sort) => self.sort(&items_of(a, span)?, span),
            Builtin::BlackBox(BlackBox::Select) => self.select(&items_of(a, span)?, b, span),
            Builtin::BlackBox(BlackBox::Lis) => self.lis(&items_of(a, span)?, span),
            Builtin::BlackBox(BlackBox::Convolve) => self.convolve(a, b, span),
        }
    }

    fn round(&mut self, direction: Builtin, number: &Value, span: Span) -> Outcome<Value> {
        let Value::Big(big) = number else {
            return Ok(number.to_i64().map_or(number.clone(), Value::Int));
        };
        self.meter.charge_work(25 + number.words().pow(2) / 4, span)?;
        let (above, below) = (big.ratio().numer(), big.ratio().denom());
        Ok(if direction == Builtin::Floor { above.div_floor(below) } else { above.div_ceil(below) }
            .into())
    }

    fn gcd(&mut self, a: &Value, b: &Value, span: Span) -> Outcome<Value> {
        if let (Some(a), Some(b)) = (a.to_i64(), b.to_i64()) {
            self.meter.charge_work(10, span)?;
            let divisor = a.unsigned_abs().gcd(&b.unsigned_abs());
            return Ok(
                i64::try_from(divisor).map_or_else(|_| BigInt::from(divisor).into(), Value::Int)
            );
        }
        let words = a.words() + b.words();
        self.meter.charge(words, span)?;
        self.meter.charge_work(arithmetic::gcd_work(words), span)?;
        Ok(whole(a, span)?.gcd(&whole(b, span)?).into())
    }

    fn copy(&mut self, builtin: Builtin, list: &Value, span: Span) -> Outcome<Value> {
        let items = items_of(list, span)?;
        self.reserve(items.len() as u64, span)?;
        match (builtin, list.shape()) {
            (Builtin::Reversed, Some(shape)) => {
                self.make(shape, items.iter().rev().cloned().collect(), span)
            }
            _ => self.make(SequenceKind::List, items.to_vec(), span),
        }
    }

    fn zip(&mut self, a: &Value, b: &Value, span: Span) -> Outcome<Value> {
        let (a, b) = (items_of(a, span)?, items_of(b, span)?);
        let mut pairs = Vec::new();
        for (x, y) in a.iter().zip(b.iter()) {
            self.meter.charge(1, span)?;
            pairs.push(self.make(SequenceKind::Tuple, vec![x.clone(), y.clone()], span)?);
        }
        self.make(SequenceKind::List, pairs, span)
    }

    fn sort(&mut self, items: &[Value], span: Span) -> Outcome<Value> {
        let rounds = levels(items.len());
        let sorted = merge_sort(self.keys(items, rounds, rounds, span)?);
        self.make(SequenceKind::List, sorted.into_iter().map(|key| key.0.clone()).collect(), span)
    }

    fn select(&mut self, items: &[Value], rank: &Value, span: Span) -> Outcome<Value> {
        let wanted = whole_index(rank, span)
            .map_err(|_| wrong_type(span, "A rank must be a whole number", rank))?;
        // Median of medians makes about ten comparisons for each item.
        let keys = self.keys(items, 10, 20, span)?;
        let found = usize::try_from(wanted).ok().and_then(|k| median_of_medians(keys, k));
        found.map(|key| key.0.clone()).ok_or_else(|| {
            let message = format!("There is no rank {rank}: the ranks are 1..{}.", items.len());
            failure(FailureKind::OutOfRange, span, message)
        })
    }

    fn lis(&mut self, items: &[Value], span: Span) -> Outcome<Value> {
        let rounds = levels(items.len());
        let positions = longest_increasing_subsequence(&self.keys(items, rounds, rounds, span)?);
        self.make(
            SequenceKind::List,
            positions.into_iter().map(|at| items[at].clone()).collect(),
            span,
        )
    }

    /// Checks that the items have an order, and pays for comparing each of them `passes` times.
    fn keys<'v>(
        &mut self,
        items: &'v [Value],
        steps_each: u64,
        passes: u64,
        span: Span,
    ) -> Outcome<Vec<Key<'v>>> {
        self.meter.make_room(2 * items.len() as u64, span)?;
        self.meter.charge(items.len() as u64 * steps_each, span)?;
        for (position, item) in items.iter().enumerate() {
            let before = &items[position.saturating_sub(1)];
            if let (Comparison::Unlike(_), _) = self.meter.compare(before, item, span)? {
                return Err(unordered(before, item, span));
            }
            self.pay_for_comparing(item, passes, span)?;
        }
        Ok(items.iter().map(Key).collect())
    }

    /// A comparison reads no more than the whole of one side.
    fn pay_for_comparing(&mut self, item: &Value, passes: u64, span: Span) -> Outcome<()> {
        let mut waiting = Vec::new();
        let mut next = Some(item.clone());
        while let Some(value) = next.take().or_else(|| waiting.pop()) {
            let work = match &value {
                Value::Big(_) => 20 + value.words().pow(2),
                Value::Sequence(sequence) => {
                    self.meter.make_room((waiting.len() + sequence.items().len()) as u64, span)?;
                    waiting.extend_from_slice(&sequence.items());
                    6
                }
                _ => 1,
            };
            self.meter.charge_work(work * passes, span)?;
        }
        Ok(())
    }

    fn convolve(&mut self, a: &Value, b: &Value, span: Span) -> Outcome<Value> {
        let (a, b) = (items_of(a, span)?, items_of(b, span)?);
        let longest = |items: &[Value]| items.iter().map(Value::words).max().unwrap_or(1);
        let (length, words) = (a.len() + b.len(), longest(&a) + longest(&b));
        self.meter.check_bits(64 * (words - 2), span)?;
        self.meter.make_room(length as u64 * (12 + words), span)?;
        self.meter.charge(length as u64 * levels(length), span)?;
        // For each word a prime is found, and then there are transforms and remainders.
        self.meter
            .charge_work(words * (1000 + length as u64 * (levels(length) + 10 + words)), span)?;
        let coefficients = |items: &[Value]| {
            items.iter().map(|item| whole(item, span)).collect::<Outcome<Vec<_>>>()
        };
        let product = polynomial_product(&coefficients(&a)?, &coefficients(&b)?);
        Ok(Value::sequence(SequenceKind::List, 0, product.into_iter().map(Value::from).collect()))
    }
}

/// ⌈lg n⌉, and at least 1.
fn levels(n: usize) -> u64 {
    n.max(2).next_power_of_two().ilog2().into()
}

fn whole(value: &Value, span: Span) -> Outcome<BigInt> {
    value.to_bigint().ok_or_else(|| wrong_type(span, "Whole numbers are needed", value))
}

/// A value under a total order, which the algorithms need.
#[derive(Clone, Copy)]
struct Key<'a>(&'a Value);

impl Ord for Key<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Value::Int(a), Value::Int(b)) = (self.0, other.0) {
            return a.cmp(b);
        }
        match compare(self.0, other.0, &mut Effort::up_to(u64::MAX)) {
            Comparison::Ordered(ordering) | Comparison::Unlike(ordering) => ordering,
            Comparison::TooLong => Ordering::Equal,
        }
    }
}

impl PartialOrd for Key<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Key<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Key<'_> {}
