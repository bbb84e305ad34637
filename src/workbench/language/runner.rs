//! Making many runs on one thread.

use std::sync::atomic::{AtomicBool, Ordering};

use super::run::{Settings, Stack, with_deep_stack};
use super::{Design, Limits, Observer, Run, Strategy, Value};
use crate::text::InputError;

#[derive(Clone, Copy)]
pub(crate) struct Runner<'a> {
    stack: &'a Stack,
    cancel: &'a AtomicBool,
    pub strategy: Strategy,
}

/// Setting `cancel`, from any thread, makes `work` end soon with an error.
pub(crate) fn with_runner<R: Send>(
    cancel: Option<&AtomicBool>,
    work: impl FnOnce(Runner) -> Result<R, InputError> + Send,
) -> Result<R, InputError> {
    let cancel = cancel.unwrap_or(Settings::within(Limits::RUN).cancel);
    let outcome = with_deep_stack(|stack| work(Runner { stack, cancel, strategy: Strategy::Memo }));
    match cancel.load(Ordering::Relaxed) {
        true => Err(InputError::new("it was stopped")),
        false => outcome.map_err(|_| InputError::new("the system would not give it a thread"))?,
    }
}

impl<'a> Runner<'a> {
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
        let Self { stack, cancel, strategy } = self;
        if cancel.load(Ordering::Relaxed) {
            return Err(InputError::new("it was stopped"));
        }
        design.start(stack, values, Settings { limits, strategy, cancel }, observer)
    }
}

/// Limits that are all reached in about the time of this many steps.
pub(crate) fn allowing(steps: u64) -> Limits {
    let steps = steps.min(Limits::RUN.steps);
    Limits { steps, work: 2 * steps, ..Limits::RUN }
}
