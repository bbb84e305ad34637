//! "Test me": finding the steps that are worth a question.

use super::quiz::{Quiz, Score};
use super::{Mode, Stepper};
use crate::answer::Question;
use crate::ui::screen::Flow;

impl Stepper {
    pub(super) fn ask(&mut self) -> bool {
        let Some(score) = &self.testing else { return false };
        let mut questions = score.sift(self.run.playback.questions(self.step));
        // The step's own sentence follows the last answer, and may be all the working it needs.
        if let Some(last) = questions.last_mut() {
            let sentence = self.run.playback.narrate(self.step).sentence;
            last.working.take_if(|working| sentence.contains(working.as_str()));
        }
        let quiz = Quiz::new(questions);
        quiz.map(|quiz| self.mode = Mode::Asking(quiz)).is_some()
    }

    /// Moves to the next step that has a question, if there is one.
    pub(super) fn seek_question(&mut self) -> bool {
        let (playback, last) = (&self.run.playback, self.cursor().last());
        // A learner who keeps being right has no need of more of the same in this row.
        let fluent = self.testing.as_ref().filter(|score| score.is_fluent());
        let is_known = |step: usize, question: &Question| {
            let is_same_row =
                playback.row(step).is_some() && playback.row(step) == playback.row(self.step);
            is_same_row && fluent.is_some_and(|score| score.knows(question.topic))
        };
        // Routine questions are passed over, unless the run has no others.
        let has_better = (0..=last)
            .any(|step| playback.questions(step).iter().any(|question| !question.is_routine));
        let found = (self.step + 1..=last).find(|&step| {
            let questions = playback.questions(step);
            questions.iter().any(|question| !(has_better && question.is_routine))
                && !questions.last().is_some_and(|question| is_known(step, question))
        });
        found.is_some_and(|step| {
            self.go(step);
            self.ask()
        })
    }

    pub(super) fn start_testing(&mut self) -> Flow {
        let from = self.step;
        self.testing = Some(Score::default());
        // Past the last question, begin again from the top.
        if self.seek_question() || {
            self.step = 0;
            self.seek_question()
        } {
            return match self.step <= from {
                true => {
                    Flow::Notice("No questions were left, so this is the first one again.".into())
                }
                false => Flow::Stay,
            };
        }
        (self.step, self.testing) = (from, None);
        Flow::Notice("This run is too short to ask about. Press e or r for another input.".into())
    }
}
