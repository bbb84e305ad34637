//! A count of the bytes that values hold, kept for each thread.
//!
//! A run compares the count with what it was at the start. So it does not matter that a value
//! may be dropped on another thread than the one that made it.

use std::cell::Cell;

thread_local! {
    static HELD: Cell<isize> = const { Cell::new(0) };
}

pub(in crate::workbench::language) fn held() -> isize {
    HELD.get()
}

pub(super) fn adjust(bytes: isize) {
    HELD.set(HELD.get().wrapping_add(bytes));
}

/// Bytes that count as held until this is dropped.
#[derive(Default)]
pub(in crate::workbench::language) struct Lease(usize);

impl Lease {
    pub fn new(bytes: usize) -> Self {
        adjust(bytes as isize);
        Self(bytes)
    }

    pub fn grow(&mut self, bytes: usize) {
        adjust(bytes as isize);
        self.0 += bytes;
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        adjust(-(self.0 as isize));
    }
}
