//! Work on a thread of its own, so that the screen stays alive.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::thread::{self, JoinHandle};

use crate::text::InputError;
use crate::workbench::language::{Control, Runner, with_runner};

/// Dropping it stops the work.
pub(super) struct Task<R> {
    control: Arc<Control>,
    thread: Option<JoinHandle<Result<R, InputError>>>,
}

impl<R: Send + 'static> Task<R> {
    pub fn start(
        work: impl FnOnce(Runner) -> Result<R, InputError> + Send + 'static,
    ) -> std::io::Result<Self> {
        let control = Arc::<Control>::default();
        let shared = control.clone();
        Ok(Self {
            thread: Some(thread::Builder::new().spawn(move || with_runner(Some(&shared), work))?),
            control,
        })
    }

    /// How many inputs it has tried so far.
    pub fn tried(&self) -> usize {
        self.control.tried.load(Ordering::Relaxed)
    }

    /// Its result, once, when it has one.
    pub fn poll(&mut self) -> Option<Result<R, InputError>> {
        let thread = self.thread.take_if(|thread| thread.is_finished())?;
        Some(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    }
}

impl<R> Drop for Task<R> {
    fn drop(&mut self) {
        self.control.cancel.store(true, Ordering::Relaxed);
    }
}
