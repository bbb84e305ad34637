//! Comparing and hashing values.
//!
//! A list can hold another many times over, so a small value may have very many items when it is
//! read in full. Each walk therefore has an allowance.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::{SequenceKind, Sign, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::workbench::language) enum Comparison {
    Ordered(Ordering),
    /// They first differ in kind, as a number and a text do. The order of kinds is arbitrary.
    Unlike(Ordering),
    TooLong,
}

impl Comparison {
    pub fn is_equal(self) -> bool {
        self == Self::Ordered(Ordering::Equal)
    }
}

/// What a comparison has used, and may use.
#[derive(Default)]
pub(in crate::workbench::language) struct Effort {
    pub items: u64,
    pub work: u64,
    pub allowed: u64,
}

impl Effort {
    pub fn up_to(allowed: u64) -> Self {
        Self { allowed, ..Self::default() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Family {
    None,
    Number,
    Text,
    List,
}

fn family(value: &Value) -> Family {
    match value.shape() {
        Some(SequenceKind::Text) => Family::Text,
        Some(_) => Family::List,
        None if value.is_number() => Family::Number,
        None => Family::None,
    }
}

/// Sequences are ordered by their first difference, as words are in a dictionary.
pub(in crate::workbench::language) fn compare(
    a: &Value,
    b: &Value,
    effort: &mut Effort,
) -> Comparison {
    if let Some(comparison) = compare_outside(a, b, effort) {
        return comparison;
    }
    let (mut present, mut waiting) = ((a.clone(), b.clone(), 0), Vec::new());
    loop {
        effort.work += 6;
        match compare_from(&present.0, &present.1, &mut present.2, effort) {
            Err((a, b)) => waiting.push(std::mem::replace(&mut present, (a, b, 0))),
            Ok(comparison) => match waiting.pop().filter(|_| comparison.is_equal()) {
                Some(outer) => present = outer,
                None => return comparison,
            },
        }
    }
}

/// Compares two sequences from item `next` on, or stops at a pair that must be opened first.
fn compare_from(
    a: &Value,
    b: &Value,
    next: &mut usize,
    effort: &mut Effort,
) -> Result<Comparison, (Value, Value)> {
    let (Some(a), Some(b)) = (a.items(), b.items()) else { return Ok(Comparison::TooLong) };
    while let (Some(x), Some(y)) = (a.get(*next), b.get(*next)) {
        *next += 1;
        effort.items += 1;
        effort.work += 1;
        if effort.work > effort.allowed {
            return Ok(Comparison::TooLong);
        }
        match compare_outside(x, y, effort) {
            Some(comparison) if comparison.is_equal() => {}
            Some(comparison) => return Ok(comparison),
            None => return Err((x.clone(), y.clone())),
        }
    }
    Ok(Comparison::Ordered(a.len().cmp(&b.len())))
}

/// `None` if the answer depends on their items.
#[inline]
fn compare_outside(a: &Value, b: &Value, effort: &mut Effort) -> Option<Comparison> {
    Some(Comparison::Ordered(match (a, b) {
        (Value::Int(a), Value::Int(b)) => a.cmp(b),
        (Value::Letter(a), Value::Letter(b)) => a.cmp(b),
        (Value::Sequence(a), Value::Sequence(b)) if Arc::ptr_eq(a, b) => Ordering::Equal,
        _ => match (family(a), family(b)) {
            (a, b) if a != b => return Some(Comparison::Unlike(a.cmp(&b))),
            (Family::None, _) => Ordering::Equal,
            (Family::Number, _) => compare_numbers(a, b, effort),
            _ => return None,
        },
    }))
}

fn compare_numbers(a: &Value, b: &Value, effort: &mut Effort) -> Ordering {
    let rank = |value: &Value| match value {
        Value::Infinite(Sign::Minus) => -1,
        Value::Infinite(Sign::Plus) => 1,
        _ => 0,
    };
    if let (Some(a), Some(b)) = (a.to_i64(), b.to_i64()) {
        return a.cmp(&b);
    }
    let (Some(x), Some(y)) = (a.to_ratio(), b.to_ratio()) else { return rank(a).cmp(&rank(b)) };
    effort.work += 10 + (a.words() + b.words()) / 8;
    if x.denom() == y.denom() {
        return x.numer().cmp(y.numer());
    }
    effort.work += 10 + a.words() * b.words() / 4;
    (x.numer() * y.denom()).cmp(&(y.numer() * x.denom()))
}

impl Value {
    /// The order of `<`. `None` for values that have none between them, as a number and a text.
    pub fn order(&self, other: &Self) -> Option<Ordering> {
        match compare(self, other, &mut Effort::up_to(200_000_000)) {
            Comparison::Ordered(ordering) => Some(ordering),
            _ => None,
        }
    }

    /// Hashes no more items than `room`, which it lowers. Equal values hash alike.
    pub(in crate::workbench::language) fn hash_within(
        &self,
        state: &mut impl Hasher,
        room: &mut u64,
    ) {
        self.hash_levels(state, 6, room);
    }

    fn hash_levels(&self, state: &mut impl Hasher, levels: usize, room: &mut u64) {
        *room = room.saturating_sub(1 + self.words() / 4);
        match self {
            Self::Int(whole) => state.write_i64(*whole),
            Self::Bool(truth) => state.write_i64((*truth).into()),
            Self::Letter(letter) => letter.hash(state),
            Self::Infinite(sign) => sign.hash(state),
            Self::None => state.write_u8(2),
            Self::Big(big) => (big.ratio.numer(), big.ratio.denom()).hash(state),
            Self::Sequence(sequence) => match &sequence.items()[..] {
                [Self::Letter(letter)] => letter.hash(state),
                items => {
                    state.write_usize(items.len());
                    for item in items {
                        if levels == 0 || *room == 0 {
                            break;
                        }
                        item.hash_levels(state, levels - 1, room);
                    }
                }
            },
        }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.order(other) == Some(Ordering::Equal)
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.hash_within(state, &mut 1000);
    }
}
