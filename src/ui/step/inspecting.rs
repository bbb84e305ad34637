//! Looking inside a step: a cursor in its table, or another run that shows it in full.

use super::{Mode, Stepper};
use crate::algorithms::dp::Cell;
use crate::catalog::Job;
use crate::story::{Detail, Picture};
use crate::text::InputError;
use crate::ui::keys::Action;
use crate::ui::screen::{Context, Flow};

impl Stepper {
    pub(super) fn detail(&self) -> Option<Detail<'_>> {
        let details = self.run.playback.details(self.step);
        let next = self.opened.checked_rem(details.len())?;
        details.into_iter().nth(next)
    }

    /// Opens a detail of this step, or else puts a cursor in its table.
    pub(super) fn open(&mut self, context: &Context) -> Result<Flow, InputError> {
        if let Some(table) = self.run.playback.inspection(self.step) {
            self.mode = Mode::Inspecting(table.start());
        }
        let Some(Detail { problem, inputs, .. }) = self.detail() else { return Ok(Flow::Stay) };
        let job = Job::new(context.course.catalog.find(problem)?, inputs())?;
        self.opened += 1;
        let run = job.record()?;
        Ok(Flow::Open(vec![Box::new(Self::alone(job, run))]))
    }

    pub(super) fn picture(&self) -> Picture<'_> {
        match (&self.mode, self.run.playback.inspection(self.step)) {
            (Mode::Inspecting(cursor), Some(table)) => table.picture_at(*cursor),
            _ => self.run.playback.picture(self.step, self.asking()),
        }
    }

    pub(super) fn move_cursor(&mut self, from: Cell, action: Action) {
        let by = match action {
            Action::Up => [-1, 0],
            Action::Down => [1, 0],
            Action::Left => [0, -1],
            _ => [0, 1],
        };
        let table = self.run.playback.inspection(self.step);
        self.mode =
            Mode::Inspecting(table.and_then(|table| table.neighbour(from, by)).unwrap_or(from));
    }
}
