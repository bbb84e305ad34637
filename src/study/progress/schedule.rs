//! When a solved exercise should come back.

use super::{Outcome, Progress, Time};

pub(crate) const HOUR: Time = 60 * 60 * 1000;

/// The wait at each stage. Stage 0 follows a miss, and is long enough for a revealed answer to lapse.
const WAITS: [Time; 7] = [12, 24, 3 * 24, 7 * 24, 16 * 24, 35 * 24, 80 * 24];
/// Solved, and then recalled at two reviews running.
const MASTERED: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Schedule {
    stage: usize,
    pub due: Time,
}

impl Schedule {
    fn at(stage: usize, from: Time) -> Self {
        let stage = stage.min(WAITS.len() - 1);
        Self { stage, due: from.saturating_add(WAITS[stage] * HOUR) }
    }

    pub fn is_mastered(self) -> bool {
        self.stage >= MASTERED
    }
}

impl Progress {
    /// `None` until it is solved, or missed in an exam. Solving it again before it is due changes nothing.
    pub fn schedule(&self, exercise: &str) -> Option<Schedule> {
        let attempts = self.attempts(exercise);
        let first = attempts
            .iter()
            .position(|attempt| attempt.outcome == Outcome::Solved || attempt.exam)?;
        let start =
            Schedule::at(usize::from(first == 0 && !attempts[first].exam), attempts[first].at);
        Some(attempts[first + 1..].iter().fold(start, |schedule, attempt| match attempt.outcome {
            Outcome::Solved if attempt.at < schedule.due => schedule,
            Outcome::Solved => Schedule::at(schedule.stage + 1, attempt.at),
            _ => Schedule::at(0, attempt.at),
        }))
    }
}
