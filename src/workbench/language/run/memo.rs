//! The remembered values of one function.
//!
//! Arguments lie end to end in one vector, so a new cell allocates nothing of its own.

use std::hash::Hasher;

use hashbrown::HashTable;
use rustc_hash::FxHasher;

use super::failure::Outcome;
use super::meter::Meter;
use crate::workbench::language::error::Span;
use crate::workbench::language::value::Value;
use crate::workbench::language::value::memory::Lease;

/// The most items of one list that go into a hash.
const HASHED_ITEMS: u64 = 10_000;
/// A larger table is outside the processor's cache, and each look in it takes many times longer.
const CACHED_CELLS: usize = 1 << 20;

pub(super) enum Cell {
    Unknown,
    /// To meet such a cell again is a circle.
    InProgress,
    Known(Value),
}

pub(super) struct Memo {
    arity: usize,
    /// A hash and the position of a cell. With the hash at hand, growing reads no arguments.
    table: HashTable<(u32, u32)>,
    arguments: Vec<Value>,
    pub cells: Vec<Cell>,
    lease: Lease,
}

/// The table finds a bucket by the low bits, and tells its neighbours apart by the high ones.
fn widened(hash: u32) -> u64 {
    u64::from(hash.wrapping_mul(0x9e37_79b9)) << 32 | u64::from(hash)
}

impl Memo {
    pub fn new(arity: usize) -> Self {
        Self {
            arity,
            table: HashTable::new(),
            arguments: Vec::new(),
            cells: Vec::new(),
            lease: Lease::default(),
        }
    }

    /// The position of the cell for these arguments, which is added if it is new. They are frozen.
    #[inline]
    pub fn position(
        &mut self,
        arguments: &[Value],
        meter: &mut Meter,
        span: Span,
    ) -> Outcome<usize> {
        if self.cells.len() > CACHED_CELLS {
            meter.charge_work(28, span)?;
        }
        let hash = hash(arguments, meter, span)?;
        for &(_, position) in self.table.iter_hash(widened(hash)).filter(|entry| entry.0 == hash) {
            if are_same(self.arguments_at(position as usize), arguments, meter, span)? {
                return Ok(position as usize);
            }
        }
        let position = self.cells.len();
        self.table.insert_unique(widened(hash), (hash, position as u32), |entry| widened(entry.0));
        self.arguments.extend_from_slice(arguments);
        self.cells.push(Cell::Unknown);
        self.lease.grow(size_of_val(arguments) + size_of::<Cell>() + 32);
        Ok(position)
    }

    fn arguments_at(&self, position: usize) -> &[Value] {
        &self.arguments[position * self.arity..][..self.arity]
    }
}

/// A recurrence reads cells that are near each other. So the low bits of whole arguments are added
/// on at the end, which puts such cells in the same part of the processor's cache.
#[inline]
fn hash(arguments: &[Value], meter: &mut Meter, span: Span) -> Outcome<u32> {
    let (mut hasher, mut offset) = (FxHasher::default(), 0u32);
    for argument in arguments {
        if let Some(whole) = argument.to_i64() {
            hasher.write_i64(whole >> 3);
            offset = offset.rotate_left(3) ^ (whole & 7) as u32;
        } else {
            argument.freeze();
            let mut room = HASHED_ITEMS;
            argument.hash_within(&mut hasher, &mut room);
            meter.charge_work(HASHED_ITEMS - room, span)?;
        }
    }
    Ok((hasher.finish() as u32).wrapping_add(offset.wrapping_mul(3)))
}

#[inline]
fn are_same(known: &[Value], given: &[Value], meter: &mut Meter, span: Span) -> Outcome<bool> {
    for pair in known.iter().zip(given) {
        let is_same = match pair {
            (Value::Int(a), Value::Int(b)) => a == b,
            // Equal lists with different indices can give different values.
            (Value::Sequence(a), Value::Sequence(b)) if a.start() != b.start() => false,
            (a, b) => meter.compare(a, b, span)?.0.is_equal(),
        };
        if !is_same {
            meter.charge_work(2, span)?;
            return Ok(false);
        }
    }
    Ok(true)
}
