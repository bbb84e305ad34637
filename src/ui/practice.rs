//! The exercise screen.

use super::workbench::Workbench;
use crate::study::mastery;
use std::rc::Rc;

use crossterm::event::KeyCode;

use super::canvas::Canvas;
use super::field::Field;
use super::keys::{self, Action, Binding, Key, bind};
use super::screen::{Context, Flow, Screen};
use super::solver::Solver;
use super::step::Stepper;
use super::text::Line;
use super::theme::Ink;
use super::widgets::{self, Page, reply};
use crate::answer::Verdict;
use crate::course::exercise::{Exercise, Origin, Spec};
use crate::course::lesson::{Lesson, LessonChallenge};
use crate::study::progress::{Bookmark, Open, Outcome, Try};
use crate::text::InputError;

const SHOW_ME: Binding = bind(
    Action::ShowMe,
    &[Key::Ctrl('s'), Key::Named(KeyCode::F(3))],
    "show me",
    "step through this very input; before you answer, that counts as a reveal",
);
const FORMULA: Binding =
    keys::HINT.saying("formula", "the formula with its numbers in; that counts as help");
const MEND: Binding = keys::EXTERNAL_EDITOR.saying("fix it", "edit the listing until it passes");
const CURE: Binding = keys::HINT.saying("show the bug", "say where the bug is");
const FRESH: Binding = bind(
    Action::Fresh,
    &[Key::Ctrl('n'), Key::Named(KeyCode::F(4))],
    "new numbers",
    "the same exercise with new numbers",
);

pub(super) struct Practice {
    lesson: Rc<Lesson>,
    /// Its place among the lesson's exercises.
    number: usize,
    seed: u64,
    exercise: Exercise,
    field: Field,
    hints_shown: usize,
    /// The first part of the answer once it is right, and the question that follows it.
    first_part: Option<(String, String)>,
    response: Option<Line>,
    /// How it ended, once it has.
    ending: Option<Outcome>,
    page: Page,
    /// The line of the page that is typed on.
    field_line: usize,
    /// Whether something was added at the end of the page that has to be brought into view.
    has_news: bool,
}

impl Practice {
    /// The screen for an exercise: this one, or for a challenge the workbench.
    pub fn open(
        lesson: Rc<Lesson>,
        id: &str,
        seed: Option<u64>,
        context: &Context,
    ) -> Result<Box<dyn Screen>, InputError> {
        Ok(match LessonChallenge::new(&lesson, id) {
            Some(posed) => Box::new(Workbench::new(Some(posed), context)),
            None => Box::new(Self::new(lesson, id, seed, context)?),
        })
    }

    /// Opens on `seed`, or else on one that the tutor chooses.
    fn new(
        lesson: Rc<Lesson>,
        id: &str,
        seed: Option<u64>,
        context: &Context,
    ) -> Result<Self, InputError> {
        let found = lesson.exercises().enumerate().find(|(_, spec)| spec.id == id);
        let (number, spec) = found.ok_or_else(|| InputError::new("that exercise is gone"))?;
        let seed = seed.unwrap_or_else(|| mastery::next_seed(spec, context.store.progress(), None));
        let (exercise, (field, response, ending, page)) = (spec.draw(seed)?, Default::default());
        Ok(Self {
            lesson,
            number,
            seed,
            exercise,
            field,
            hints_shown: 0,
            first_part: None,
            response,
            ending,
            page,
            field_line: 0,
            has_news: false,
        })
    }

    fn spec(&self) -> &Spec {
        self.lesson.exercises().nth(self.number).expect("`new` found it there")
    }

    fn attempt(&self) -> Try<'_> {
        Try { exercise: &self.spec().address, seed: self.seed, varies: self.exercise.varies }
    }

    fn check(&mut self, context: &mut Context) {
        let typed = self.field.text().to_string();
        if let (None, Some(next)) = (&self.first_part, self.exercise.key.follow_up(&typed)) {
            (self.first_part, self.field) = (Some((typed, next)), Field::default());
            return (self.response, self.hints_shown) = (None, 0);
        }
        let first = self.first_part.as_ref().map(|(first, _)| format!("{first}; "));
        let verdict = self.exercise.key.judge(&(first.unwrap_or_default() + &typed));
        let outcome = verdict.as_ref().ok().map(|verdict| {
            context.store.answer(self.attempt(), verdict, self.exercise.is_given_away_by(verdict))
        });
        if verdict.as_ref().is_ok_and(|verdict| self.exercise.hint_for(verdict).is_some()) {
            self.hints_shown = self.hints_shown.max(1);
        }
        self.response = Some(match (&verdict, outcome) {
            (Ok(Verdict::Right), Some(outcome)) => {
                self.ending = Some(outcome);
                // The working of a bug says how to mend it, which the learner may now try alone.
                let working = match self
                    .spec()
                    .mending()
                    .and_then(|_| self.exercise.key.outcome_of(&typed))
                {
                    Some(outcome) => {
                        format!("{outcome}\nCan you fix it? Ctrl-E opens it in the editor.")
                    }
                    None => self.exercise.working_for(&typed),
                };
                Line::of(Ink::Good, outcome.remark(self.exercise.varies))
                    .and(Ink::Plain, format!(" {working}"))
            }
            _ => reply(&verdict, &mut self.field),
        });
    }

    fn reveal(&mut self, context: &mut Context) {
        context.store.reveal(self.attempt());
        self.ending = Some(Outcome::Revealed);
        let answer =
            Line::of(Ink::Accent, format!("The answer is {}.", self.exercise.key.answer()));
        let working = self.exercise.working_for(&self.exercise.key.answer());
        self.response = Some(answer.and(Ink::Plain, format!(" {working}")));
    }

    fn show_me(&mut self, context: &mut Context) -> Flow {
        let flow = match &self.exercise.source {
            Some(Origin::Run { job, step }) => {
                Flow::open(job.record().map(|run| Stepper::alone(job.clone(), run).at(*step)))
            }
            Some(Origin::Recurrence(text, working)) => {
                Flow::Open(vec![Box::new(Solver::new(text, None, *working))])
            }
            None => Flow::Stay,
        };
        if self.ending.is_none() && matches!(flow, Flow::Open(_)) {
            context.store.reveal(self.attempt());
        }
        flow
    }

    fn again(&self, context: &Context) -> Flow {
        let seed = mastery::next_seed(self.spec(), context.store.progress(), Some(self.seed));
        match Self::new(self.lesson.clone(), &self.spec().id, Some(seed), context) {
            Ok(fresh) => Flow::Replace(Box::new(fresh)),
            Err(error) => Flow::Notice(error.to_string()),
        }
    }

    /// Whether Enter should lead to another try, as it was not solved alone and can yet be.
    fn deserves_another_try(&self) -> bool {
        self.exercise.varies && self.ending != Some(Outcome::Solved)
    }
}

impl Screen for Practice {
    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = match self.ending {
            None => {
                let recall = self.field.can_recall().then_some(keys::RECALL.unlisted());
                let hint = if self.exercise.hint_tells { FORMULA } else { keys::HINT };
                [keys::CHECK].into_iter().chain(recall).chain([hint, keys::REVEAL]).collect()
            }
            Some(_) if self.deserves_another_try() => {
                vec![keys::ACCEPT.saying("try new numbers", "try again, with new numbers")]
            }
            Some(_) => vec![keys::ACCEPT.saying("go on", "go on with the lesson or the review")],
        };
        if self.ending.is_some() && self.spec().mending().is_some() {
            bindings.extend([MEND, CURE]);
        }
        bindings.extend(self.exercise.source.is_some().then_some(SHOW_ME));
        let is_offered = self.ending == Some(Outcome::Solved);
        bindings.extend(self.exercise.varies.then_some(if is_offered {
            FRESH
        } else {
            FRESH.unlisted()
        }));
        let scrolling = [keys::UP, keys::DOWN].map(Binding::without_letters);
        if self.page.overflows() {
            let after_recall = 1 + usize::from(self.ending.is_none() && self.field.can_recall());
            bindings.splice(after_recall..after_recall, scrolling);
        } else {
            bindings.extend(scrolling.map(Binding::unlisted));
        }
        bindings
            .extend([keys::BACK.saying("back", "back to the lesson or the review"), keys::HELP]);
        bindings.push(if self.ending.is_some() { keys::QUIT } else { keys::INTERRUPT });
        bindings
    }

    fn about(&self) -> &'static str {
        "Answers are judged by what they mean, so any usual way of writing one will do, and where \
         several are right any of them is. Try as often as you like. An exercise counts as solved \
         alone when you get it right without being shown its answer or its formula. A choice \
         among a few options must be right the first time."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        match (action, self.ending) {
            (Action::Accept, None) => self.check(context),
            (Action::Accept, Some(_)) if self.deserves_another_try() => return self.again(context),
            (Action::Accept, _) => return Flow::Onward,
            (Action::Back, _) => return Flow::Back,
            (Action::Recall, _) => self.field.recall(),
            (Action::Hint, Some(_)) => {
                self.response = Some(Line::of(Ink::Plain, &self.exercise.working))
            }
            (Action::Edit, _) => {
                let posed = LessonChallenge::mending(&self.lesson, &self.spec().id);
                return Flow::Replace(Box::new(Workbench::new(posed, context)));
            }
            (Action::Hint, _) => {
                if self.exercise.hint_tells && self.hints_shown == 0 {
                    context.store.reveal(self.attempt());
                }

                self.hints_shown = (self.hints_shown + 1).min(self.exercise.hints.len())
            }
            (Action::Reveal, _) => self.reveal(context),
            (Action::ShowMe, _) => return self.show_me(context),
            (Action::Fresh, _) => return self.again(context),
            _ => self.page.scroll(action),
        }
        self.has_news = !matches!(action, Action::Up | Action::Down);
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let (theme, width, height) =
            (context.theme, context.size.0.min(104) - 4, context.size.1 - 2);
        let mut lines = Line::of(Ink::Strong, &self.exercise.prompt).wrap(width, theme);
        lines.extend((!self.exercise.given.is_empty()).then(Line::default));
        lines.extend(widgets::given_lines(&self.exercise, width, theme));
        let hints =
            self.exercise.hints[..self.hints_shown].iter().filter(|_| self.ending.is_none());
        let hints = hints.map(|hint| Line::of(Ink::Accent, "Hint. ").and(Ink::Plain, hint));
        let mut messages = Vec::new();
        for message in self.response.clone().into_iter().chain(hints) {
            messages.extend((self.exercise.scene.is_none()).then(Line::default));
            messages.extend(message.wrap(width, theme));
        }
        // Blank lines and the reminder of what to type give way to the messages before the picture
        // does, and the picture before the question.
        let is_tight = self.exercise.scene.is_some() && !messages.is_empty() && height < 30;
        let gap = (!is_tight).then(Line::default);
        if let Some(scene) = &self.exercise.scene {
            let around =
                if is_tight { (messages.len() + 1).max(5) } else { messages.len().max(1) + 4 };
            let room = (width, height.saturating_sub(lines.len() + around).max(9));
            lines.extend(gap.clone());
            lines.extend(widgets::still(
                &*scene.run.playback,
                scene.step,
                scene.asking,
                room,
                theme,
            ));
        }
        lines.extend(gap);
        if let Some((first, next)) = &self.first_part {
            let settled = Line::of(Ink::Good, "Right: ").and(Ink::Plain, format!("{first}. "));
            lines.extend(settled.and(Ink::Strong, next).wrap(width, theme));
        } else if self.ending.is_none() && !is_tight {
            let recall = self
                .field
                .can_recall()
                .then(|| format!(" {} brings back your last answer.", theme.pick("↑", "Up")));
            lines.extend(
                Line::of(
                    Ink::Faint,
                    format!("Type {}.{}", self.exercise.key.form(), recall.unwrap_or_default()),
                )
                .wrap(width, theme),
            );
        }
        self.field_line = lines.len();
        lines.push(Line::of(Ink::Accent, ">"));
        lines.extend(messages);
        self.page.fill(lines, height);
        if std::mem::take(&mut self.has_news) {
            self.page.scroll(Action::Last);
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.page.bring_into_view(self.field_line);
        self.ending.is_none().then_some(&mut self.field)
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        let status = format!("exercise {}/{}", self.number + 1, self.lesson.addresses.len());
        canvas.header(&self.spec().name(), &self.lesson.title, &status);
        let mut canvas = canvas.rows(1, canvas.height);
        self.page.draw(&mut canvas);
        if let Some(y) = self.page.row_of(self.field_line) {
            self.field.draw(&mut canvas.part(4, y, canvas.width - 6, 1), self.ending.is_none());
        }
    }

    fn remember(&self, place: &mut Option<Bookmark>) {
        if let Some(place) = place.as_mut().filter(|_| self.ending.is_none()) {
            place.open = Some(Open::Exercise { seed: self.seed });
        }
    }
}
