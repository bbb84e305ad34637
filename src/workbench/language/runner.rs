//! Making many runs on one thread.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::run::{Settings, Stack, with_deep_stack};
use super::{Design, Limits, Observer, Run, Strategy, Value};
use crate::text::InputError;

/// What another thread can see of some work, and do to it.
#[derive(Default)]
pub(crate) struct Control {
    /// Setting it makes the work end soon, with an error.
    pub cancel: AtomicBool,
    /// How many inputs a design has been tried on.
    pub tried: AtomicUsize,
}

#[derive(Clone, Copy)]
pub(crate) struct Runner<'a> {
    stack: &'a Stack,
    control: &'a Control,
    pub strategy: Strategy,
}

pub(crate) fn with_runner<R: Send>(
    control: Option<&Control>,
    work: impl FnOnce(Runner) -> Result<R, InputError> + Send,
) -> Result<R, InputError> {
    let own = Control::default();
    let control = control.unwrap_or(&own);
    let outcome =
        with_deep_stack(|stack| work(Runner { stack, control, strategy: Strategy::Memo }));
    match control.cancel.load(Ordering::Relaxed) {
        true => Err(InputError::new("it was stopped")),
        false => outcome.map_err(|_| InputError::new("the system would not give it a thread"))?,
    }
}

impl<'a> Runner<'a> {
    /// Fails once the work has been told to stop.
    pub fn go_on(self) -> Result<(), InputError> {
        match self.control.cancel.load(Ordering::Relaxed) {
            true => Err(InputError::new("it was stopped")),
            false => Ok(()),
        }
    }

    pub fn count_an_input(self) {
        self.control.tried.fetch_add(1, Ordering::Relaxed);
    }

    pub fn start(
        self,
        design: &'a Design,
        values: &[Value],
        limits: Limits,
    ) -> Result<Run<'a>, InputError> {
        self.begin(design, values, limits, None)
    }

    pub fn watch(
        self,
        design: &'a Design,
        values: &[Value],
        limits: Limits,
        observer: &'a mut dyn Observer,
    ) -> Result<Run<'a>, InputError> {
        self.begin(design, values, limits, Some(observer))
    }

    fn begin(
        self,
        design: &'a Design,
        values: &[Value],
        limits: Limits,
        observer: Option<&'a mut dyn Observer>,
    ) -> Result<Run<'a>, InputError> {
        let Self { stack, control: Control { cancel, .. }, strategy } = self;
        self.go_on()?;
        design.start(stack, values, Settings { limits, strategy, cancel }, observer)
    }
}

/// Limits that are all reached in about the time of this many steps.
pub(crate) fn allowing(steps: u64) -> Limits {
    let steps = steps.min(Limits::RUN.steps);
    Limits { steps, work: 2 * steps, ..Limits::RUN }
}
