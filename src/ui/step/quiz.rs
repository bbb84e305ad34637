//! "Test me": the questions about one step.

use crate::answer::Topic;
use crate::answer::{Question, Verdict};
use crate::ui::canvas::Canvas;
use crate::ui::field::Field;
use crate::ui::keys::Action;
use crate::ui::text::Line;
use crate::ui::theme::{Ink, Theme};
use crate::ui::widgets::reply;

/// The run of right answers after which "test me" asks less.
const FLUENT: usize = 4;

#[derive(Default)]
pub(super) struct Score {
    /// Answered rightly at the first try.
    pub right: usize,
    pub asked: usize,
    /// The topics of the latest ones that were, back to the last miss.
    streak: Vec<Topic>,
}

impl Score {
    pub fn is_fluent(&self) -> bool {
        self.streak.len() >= FLUENT
    }

    /// Whether the learner has lately been right on this topic.
    pub fn knows(&self, topic: Topic) -> bool {
        self.streak.contains(&topic)
    }

    /// Of a step's several questions, leaves out those of a kind that is always got right. The
    /// last, which the others lead up to, stays.
    pub fn sift(&self, mut questions: Vec<Question>) -> Vec<Question> {
        let last = questions.pop();
        let times = |topic| self.streak.iter().filter(|&&known| known == topic).count();
        questions.retain(|question| times(question.topic) < FLUENT - 1);
        questions.extend(last);
        questions
    }

    pub fn summary(self) -> Line {
        Line::of(
            Ink::Accent,
            format!("No more questions: {} of {} right first time.", self.right, self.asked),
        )
    }
}

pub(super) struct Quiz {
    /// Those still to be settled, the current one last. Never empty.
    questions: Vec<Question>,
    pub field: Field,
    has_missed: bool,
    /// Feedback or a hint, or how the question before was settled.
    message: Option<Line>,
}

/// An answer within a sentence, where a word such as "right" or "above" could be misread.
fn spoken(answer: &str) -> String {
    match answer {
        "[]" => "\"none\"".into(),
        word if word.len() > 1 && word.chars().all(|c| c.is_ascii_lowercase()) => {
            format!("\"{word}\"")
        }
        other => other.into(),
    }
}

impl Quiz {
    pub fn new(mut questions: Vec<Question>) -> Option<Self> {
        questions.reverse();
        (!questions.is_empty()).then(|| Self {
            questions,
            field: Field::default(),
            has_missed: false,
            message: None,
        })
    }

    pub fn question(&self) -> &Question {
        &self.questions[self.questions.len() - 1]
    }

    /// Once the last question is settled, gives the words for how it was.
    pub fn update(&mut self, action: Action, score: &mut Score) -> Option<Line> {
        let question = self.question();
        let settled = match action {
            Action::Accept => {
                let verdict = question.key.judge(self.field.text());
                let aside = match &verdict {
                    Ok(Verdict::Right) => question.key.outcome_of(self.field.text()),
                    Ok(Verdict::Wrong(miss)) if miss.calls_for(&question.hint) => {
                        Some(question.hint.clone())
                    }
                    _ => None,
                };
                let aside = aside.map(|aside| format!(" {aside}")).unwrap_or_default();
                let words = reply(&verdict, &mut self.field).and(Ink::Plain, aside);
                self.has_missed |= matches!(verdict, Ok(Verdict::Wrong(_)));
                if verdict != Ok(Verdict::Right) {
                    self.message = Some(words);
                    return None;
                }
                score.right += usize::from(!self.has_missed);
                words
            }
            Action::Recall => {
                self.field.recall();
                return None;
            }
            Action::Reveal => {
                let working = question.working.as_ref().map(|working| format!(" {working}"));
                Line::of(Ink::Accent, format!("The answer is {}.", spoken(&question.key.answer())))
                    .and(Ink::Plain, working.unwrap_or_default())
            }
            _ => {
                self.message =
                    Some(Line::of(Ink::Accent, "Hint. ").and(Ink::Plain, &question.hint));
                return None;
            }
        };
        score.asked += 1;
        match action == Action::Accept && !self.has_missed {
            true => score.streak.push(self.question().topic),
            false => score.streak.clear(),
        }
        if self.questions.len() == 1 {
            return Some(settled);
        }
        let verdict =
            if action == Action::Accept { settled.and(Ink::Plain, " ") } else { Line::default() };
        let recap = format!(
            "The answer to the last question was {}. Now one more about this step.",
            spoken(&self.question().key.answer())
        );
        self.questions.pop();
        (self.field, self.has_missed) = (Field::default(), false);
        self.message = Some(verdict.and(Ink::Plain, recap));
        None
    }

    /// The lines above the field, and those below it.
    fn text(&self, width: usize, theme: Theme) -> [Vec<Line>; 2] {
        let form = || Line::of(Ink::Faint, format!("Type {}.", self.question().key.form()));
        [Line::of(Ink::Strong, &self.question().prompt), self.message.clone().unwrap_or_else(form)]
            .map(|line| line.wrap(width - 2, theme))
    }

    pub fn height(&self, width: usize, theme: Theme) -> usize {
        let [above, below] = self.text(width, theme);
        2 + above.len() + below.len().max(3)
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let [above, below] = self.text(canvas.width, canvas.theme);
        let gap = usize::from(canvas.height >= above.len() + below.len() + 4);
        canvas.rule(0, "Your turn", Ink::Accent);
        let mut canvas = canvas.inset(1);
        canvas.lines(1, &above);
        let y = 1 + above.len() + gap;
        canvas.put(0, y, ">", Ink::Accent);
        self.field.draw(&mut canvas.part(2, y, canvas.width, 1), true);
        canvas.lines(y + 1 + gap, &below);
    }
}
