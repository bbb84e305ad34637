//! Lists, tuples and texts.
//!
//! Two invariants hold. Everything inside a frozen sequence is frozen. And no sequence is inside
//! itself, so counting references frees them all. Nesting has no bound, so no walk here recurses
//! without one.

use std::mem::take;
use std::ops::Deref;
use std::sync::{Arc, OnceLock, PoisonError, RwLock, RwLockReadGuard};

use rustc_hash::FxHashSet;

use super::{Value, memory};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SequenceKind {
    List,
    Tuple,
    Text,
}

pub(crate) struct Sequence {
    shape: SequenceKind,
    start: i64,
    /// The items move here for good when it is frozen, and are then read with no lock.
    frozen: OnceLock<Vec<Value>>,
    open: RwLock<Vec<Value>>,
}

/// A view of the items. A list must not be changed or frozen while one is held.
pub(crate) enum Items<'a> {
    Fixed(&'a [Value]),
    Open(RwLockReadGuard<'a, Vec<Value>>),
}

impl Deref for Items<'_> {
    type Target = [Value];

    #[inline]
    fn deref(&self) -> &[Value] {
        match self {
            Self::Fixed(items) => items,
            Self::Open(items) => items,
        }
    }
}

fn bytes(items: &Vec<Value>) -> isize {
    (items.capacity() * size_of::<Value>()) as isize
}

/// A sequence itself, with what the allocator adds to it and to its items.
const OVERHEAD: isize = size_of::<Sequence>() as isize + 48;

impl Sequence {
    pub(super) fn new(shape: SequenceKind, start: i64, items: Vec<Value>) -> Self {
        memory::adjust(OVERHEAD + bytes(&items));
        match shape != SequenceKind::List && items.iter().all(|item| item.open().is_none()) {
            true => Self { shape, start, frozen: items.into(), open: RwLock::default() },
            false => Self { shape, start, frozen: OnceLock::new(), open: items.into() },
        }
    }

    pub fn shape(&self) -> SequenceKind {
        self.shape
    }

    /// The index of the first item.
    pub fn start(&self) -> i64 {
        self.start
    }

    #[inline]
    pub fn items(&self) -> Items<'_> {
        match self.frozen.get() {
            Some(items) => Items::Fixed(items),
            None => Items::Open(self.open.read().unwrap_or_else(PoisonError::into_inner)),
        }
    }

    #[inline]
    pub fn get(&self, index: i64) -> Option<Value> {
        self.items().get(usize::try_from(index.checked_sub(self.start)?).ok()?).cloned()
    }

    /// `None` if it is frozen. The caller must not put the list inside itself.
    pub(in crate::workbench::language) fn change<T>(
        &self,
        edit: impl FnOnce(&mut Vec<Value>) -> T,
    ) -> Option<T> {
        if self.frozen.get().is_some() {
            return None;
        }
        let mut items = self.open.write().unwrap_or_else(PoisonError::into_inner);
        let before = bytes(&items);
        let result = edit(&mut items);
        memory::adjust(bytes(&items) - before);
        Some(result)
    }

    /// Empties it, and leaves in `orphans` the sequences that it held.
    fn release(&mut self, orphans: &mut Vec<Arc<Self>>) {
        let open = self.open.get_mut().unwrap_or_else(PoisonError::into_inner);
        let items = self.frozen.take().unwrap_or_else(|| take(open));
        memory::adjust(-bytes(&items));
        orphans.extend(items.into_iter().filter_map(|item| match item {
            Value::Sequence(inner) => Some(inner),
            _ => None,
        }));
    }
}

impl Drop for Sequence {
    fn drop(&mut self) {
        memory::adjust(-OVERHEAD);
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(orphan) = orphans.pop() {
            if let Some(mut last) = Arc::into_inner(orphan) {
                last.release(&mut orphans);
            }
        }
    }
}

impl Value {
    /// The sequence, if this is one that may still change or hold something that may.
    #[inline]
    fn open(&self) -> Option<&Arc<Sequence>> {
        match self {
            Self::Sequence(sequence) if sequence.frozen.get().is_none() => Some(sequence),
            _ => None,
        }
    }

    /// Forbids any change to it, or to anything in it. An item is visited once in its life.
    #[inline]
    pub(in crate::workbench::language) fn freeze(&self) {
        if let Some(sequence) = self.open() {
            freeze_all(vec![Arc::clone(sequence)]);
        }
    }

    /// Whether `list` is this value or is inside it, and how many items were looked at.
    pub(in crate::workbench::language) fn reaches(&self, list: &Arc<Sequence>) -> (bool, u64) {
        let mut waiting = Vec::from_iter(self.open().cloned());
        let (mut seen, mut visits) = (FxHashSet::default(), 0);
        while let Some(sequence) = waiting.pop() {
            if Arc::ptr_eq(&sequence, list) {
                return (true, visits);
            }
            let items = sequence.items();
            visits += 10 + items.len() as u64;
            let inner = items.iter().filter_map(Self::open);
            waiting.extend(inner.filter(|inner| seen.insert(Arc::as_ptr(inner))).cloned());
        }
        (false, visits)
    }

    /// Whether the two are one sequence, which then needs no comparing.
    pub fn is(&self, other: &Self) -> bool {
        matches!((self, other), (Self::Sequence(a), Self::Sequence(b)) if Arc::ptr_eq(a, b))
    }

    /// The index of the first item of a sequence.
    pub fn start(&self) -> Option<i64> {
        if let Self::Sequence(sequence) = self { Some(sequence.start) } else { None }
    }

    /// A copy that later changes to a list do not affect, for an observer to keep. Only the
    /// outer three levels are copied, and no more than about 100,000 items below the first.
    pub fn snapshot(&self) -> Self {
        self.copied(3, &mut 100_000)
    }

    fn copied(&self, levels: usize, room: &mut usize) -> Self {
        let Some(sequence) = self.open().filter(|_| levels > 0 && *room > 0) else {
            return self.clone();
        };
        let items = sequence.items();
        *room = room.saturating_sub(items.len());
        let items = items.iter().map(|item| item.copied(levels - 1, room)).collect();
        Self::sequence(sequence.shape, sequence.start, items)
    }
}

fn freeze_all(mut waiting: Vec<Arc<Sequence>>) {
    while let Some(sequence) = waiting.pop() {
        sequence.frozen.get_or_init(|| {
            let items = take(&mut *sequence.open.write().unwrap_or_else(PoisonError::into_inner));
            waiting.extend(items.iter().filter_map(Value::open).cloned());
            items
        });
    }
}
