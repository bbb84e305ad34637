//! A mock exam: questions in any order, with no hint or verdict until it is handed in.

mod results;
mod setup;

use std::sync::Arc;
use std::time::Duration;

use super::canvas::Canvas;
use super::field::Field;
use super::help::Help;
use super::keys::{self, Action, Binding, Key, bind};
use super::screen::{Context, Flow, Screen};
use super::text::Line;
use super::theme::Ink;
use super::widgets::{Page, given_lines, still};
use super::workbench::{Editor, NOTATION};
use crate::design::Challenge;
use crate::exercise::Exercise;
use crate::notation::InputError;
use crate::notation::phrase::counted;
use crate::paper::{self, MINUTE, Marked, Sitting};
use crate::progress::{Store, Time, Try};

const ABOUT: &str = "There are no hints or verdicts until you hand in. Answer in any order. Your answers are \
    saved as you type, so you can leave, or lose your connection, and go on later. The clock runs only \
    while the exam is open.";
const HAND_IN: Binding =
    bind(Action::Check, &[Key::Ctrl('g')], "hand in", "hand in, and see the results");

struct Item {
    exercise: Exercise,
    lesson: String,
    marks: usize,
    challenge: Option<Arc<Challenge>>,
}

enum Writing {
    Line(Field),
    Design(Box<Editor>),
}

struct Exam {
    sitting: Sitting,
    saved: Option<Sitting>,
    items: Vec<Item>,
    writing: Writing,
    /// For each question, once it is handed in.
    marked: Vec<Marked>,
    is_confirming: bool,
    /// When the clock was last read.
    read_at: Time,
    page: Page,
    /// The rows above the place to write.
    top: usize,
    /// The exam to start once these results are closed.
    next: Option<Sitting>,
}

/// The exam that was left open, or else the screen that starts one.
pub(super) fn open(context: &Context) -> Box<dyn Screen> {
    match left_open(context) {
        Ok(Some(exam)) => Box::new(exam),
        other => Box::new(setup::Setup::new(context, other.err())),
    }
}

/// A new exam, after whatever has been left open.
pub(super) fn begin(new: Sitting, context: &mut Context) -> Result<Box<dyn Screen>, InputError> {
    Ok(match left_open(context) {
        Ok(Some(exam)) if !exam.sitting.is_handed_in => {
            context.store.news =
                Some("This is the exam that you left open. Hand it in to start another.".into());
            Box::new(exam)
        }
        Ok(Some(results)) => {
            context.store.news =
                Some("These are the results of your last exam. Esc starts the new one.".into());
            Box::new(Exam { next: Some(new), ..results })
        }
        Ok(None) => Box::new(Exam::new(new, context)?),
        Err(obstacle) => Box::new(setup::Setup::new(context, Some(obstacle))),
    })
}

fn left_open(context: &Context) -> Result<Option<Exam>, InputError> {
    Sitting::load(&context.store)?.map(|sitting| Exam::new(sitting, context)).transpose()
}

impl Exam {
    fn new(sitting: Sitting, context: &Context) -> Result<Self, InputError> {
        let item = |entry: &paper::Entry| {
            let spec = context.course.exercise(&entry.exercise)?;
            let lesson = context.course.lesson(spec.lesson_id())?;
            Ok(Item {
                exercise: spec.draw(entry.seed)?,
                lesson: lesson.title.clone(),
                marks: paper::marks(spec),
                challenge: spec.challenge().cloned(),
            })
        };
        let items = sitting.entries.iter().map(item).collect::<Result<_, InputError>>()?;
        let (saved, marked, page) = Default::default();
        let (writing, read_at) = (Writing::Line(Field::default()), context.store.now());
        let mut exam = Self {
            sitting,
            saved,
            items,
            writing,
            marked,
            is_confirming: false,
            read_at,
            page,
            top: 0,
            next: None,
        };
        exam.show(exam.sitting.current);
        if exam.sitting.is_handed_in {
            exam.mark(context)?;
        }
        Ok(exam)
    }

    fn show(&mut self, question: usize) {
        let answer = &self.sitting.entries[question].answer;
        self.writing = match &self.items[question].challenge {
            Some(challenge) => Writing::Design(Box::new(Editor::new(if answer.is_empty() {
                &challenge.start
            } else {
                answer
            }))),
            None => Writing::Line(Field::new(answer)),
        };
        (self.sitting.current, self.page) = (question, Page::default());
    }

    /// Copies what is being written into the sitting.
    fn note_answer(&mut self) {
        let text = match &self.writing {
            Writing::Line(field) => field.text().into(),
            Writing::Design(editor) => editor.text(),
        };
        let start = self.items[self.sitting.current]
            .challenge
            .as_ref()
            .map_or("", |challenge| &challenge.start);
        self.sitting.entries[self.sitting.current].answer =
            if text.trim() == start.trim() { String::new() } else { text };
    }

    /// Says that the answer can't be read, without a word on whether it is right.
    fn obstacle(&self) -> Option<String> {
        let (at, item) = (self.sitting.current, &self.items[self.sitting.current]);
        let (answer, key) = (
            Some(&self.sitting.entries[at].answer).filter(|answer| !answer.trim().is_empty())?,
            &item.exercise.key,
        );
        let cause = match &item.challenge {
            Some(challenge) => challenge.read(answer).err()?.to_string(),
            None => (key.follow_up(answer).is_none() && key.judge(answer).is_err())
                .then(|| format!("Type {}.", key.form()))?,
        };
        Some(format!("Your answer to question {} can't be read yet. {cause}", at + 1))
    }

    fn mark(&mut self, context: &Context) -> Result<(), InputError> {
        let each = self.sitting.entries.iter().zip(&self.items);
        let marked = each.map(|(entry, item)| {
            Ok(Marked::new(
                context.course.exercise(&entry.exercise)?,
                &item.exercise,
                &entry.answer,
            ))
        });
        (self.marked, self.page) = (marked.collect::<Result<_, InputError>>()?, Page::default());
        Ok(())
    }

    fn hand_in(&mut self, context: &mut Context) -> Result<(), InputError> {
        self.mark(context)?;
        self.sitting.is_handed_in = true;
        for ((entry, item), marked) in
            self.sitting.entries.iter().zip(&self.items).zip(&self.marked)
        {
            marked.record(
                Try { exercise: &entry.exercise, seed: entry.seed, varies: item.exercise.varies },
                &mut context.store,
            );
        }
        self.save(&mut context.store);
        Ok(())
    }

    fn answered(&self) -> impl Iterator<Item = bool> {
        self.sitting.entries.iter().map(|entry| !entry.answer.trim().is_empty())
    }
}

impl Screen for Exam {
    fn bindings(&self) -> Vec<Binding> {
        if self.sitting.is_handed_in {
            let close = keys::BACK.saying("close", "close the results");
            return vec![
                keys::UP,
                keys::DOWN,
                keys::PAGE_DOWN.saying("page", "a page down"),
                keys::PAGE_UP,
                close,
                keys::HELP,
                keys::QUIT,
            ];
        }
        let scroll = if self.page.overflows() { "scroll" } else { "" };
        let own = match self.writing {
            Writing::Line(_) => keys::ACCEPT.saying("", "the next question"),
            Writing::Design(_) => {
                bind(Action::Notation, &[Key::Ctrl('n')], "notation", "show the notation")
            }
        };
        vec![
            keys::NEXT_PART.saying("next", "the next question"),
            keys::PREVIOUS_PART.saying("", "the question before"),
            HAND_IN,
            bind(
                Action::PageDown,
                &[Key::Named(crossterm::event::KeyCode::PageDown)],
                scroll,
                "more of the question",
            ),
            keys::PAGE_UP.without_letters(),
            own,
            keys::BACK.saying("pause", "leave, and go on later"),
            bind(Action::Help, &[Key::Named(crossterm::event::KeyCode::F(1))], "help", "this help"),
            keys::INTERRUPT,
        ]
    }

    fn about(&self) -> &'static str {
        ABOUT
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        self.note_answer();
        let (count, was_confirming) = (self.items.len(), std::mem::take(&mut self.is_confirming));
        match action {
            Action::Back => {
                if self.sitting.is_handed_in {
                    self.sitting.close(&mut context.store);
                }
                return match self.next.take().map(|next| Self::new(next, context)) {
                    Some(Ok(exam)) => Flow::Replace(Box::new(exam)),
                    Some(Err(error)) => Flow::Notice(error.to_string()),
                    None => Flow::Back,
                };
            }
            Action::NextPart | Action::Accept | Action::PreviousPart => {
                let obstacle = self.obstacle();
                self.show(
                    (self.sitting.current
                        + if action == Action::PreviousPart { count - 1 } else { 1 })
                        % count,
                );
                return obstacle.map_or(Flow::Stay, Flow::Notice);
            }
            Action::Check if was_confirming => {
                return self
                    .hand_in(context)
                    .map_or_else(|error| Flow::Notice(error.to_string()), |()| Flow::Stay);
            }
            Action::Check => {
                self.is_confirming = true;
                let answered = self.answered().filter(|&is_answered| is_answered).count();
                let obstacle = self.obstacle().map_or(String::new(), |obstacle| obstacle + " ");
                return Flow::Notice(format!(
                    "{obstacle}You have answered {answered} of {count}. Press Ctrl-G again to hand in."
                ));
            }
            Action::Notation => {
                return Flow::Open(vec![Box::new(Help::new(NOTATION.trim_end(), Vec::new()))]);
            }
            _ => self.page.scroll(action),
        }
        Flow::Stay
    }

    fn type_key(&mut self, key: Key) {
        self.is_confirming = false;
        match &mut self.writing {
            _ if self.sitting.is_handed_in => {}
            Writing::Line(field) => field.press(key),
            Writing::Design(editor) => editor.press(key),
        }
    }

    fn paste(&mut self, text: &str) -> Result<(), String> {
        match &mut self.writing {
            _ if self.sitting.is_handed_in => Ok(()),
            Writing::Line(field) => field.paste(text),
            Writing::Design(editor) => editor.paste(text),
        }
    }

    fn time_to_tick(&self) -> Option<Duration> {
        let is_running =
            self.sitting.allowed.is_some() || self.saved.as_ref() != Some(&self.sitting);
        (is_running && !self.sitting.is_handed_in).then_some(Duration::from_secs(1))
    }

    fn tick(&mut self, context: &mut Context) {
        let now = context.store.now();
        let passed = now.saturating_sub(std::mem::replace(&mut self.read_at, now));
        // After a long gap, as when the tutor was suspended, the exam was not open.
        self.sitting.spent +=
            if self.sitting.allowed.is_some() && passed < 10 * MINUTE { passed } else { 0 };
        self.save(&mut context.store);
        if self.sitting.allowed.is_some_and(|allowed| self.sitting.spent >= allowed) {
            context.store.news = Some(
                self.hand_in(context)
                    .map_or_else(|error| error.to_string(), |()| "The time is over.".into()),
            );
        }
    }

    fn save(&mut self, store: &mut Store) {
        self.note_answer();
        // The clock alone is saved only every ten seconds.
        let is_saved = |saved: &Sitting| {
            self.sitting.spent - saved.spent < MINUTE / 6
                && *saved == Sitting { spent: saved.spent, ..self.sitting.clone() }
        };
        if !self.saved.as_ref().is_some_and(is_saved) {
            self.sitting.save(store);
            self.saved = Some(self.sitting.clone());
        }
    }

    fn prepare(&mut self, context: &Context) {
        self.note_answer();
        let (theme, width, height) =
            (context.theme, context.size.0.min(104) - 4, context.size.1 - 2);
        if self.sitting.is_handed_in {
            return self.page.fill(
                results::lines(&self.items, &self.sitting, &self.marked, width, theme),
                height,
            );
        }
        let exercise = &self.items[self.sitting.current].exercise;
        let mut lines = Line::of(Ink::Strong, &exercise.prompt).wrap(width, theme);
        lines.extend(given_lines(exercise, width, theme));
        let room = (width, height.saturating_sub(lines.len() + 3).max(9));
        lines.extend(
            exercise.scene.iter().flat_map(|scene| {
                still(&*scene.run.playback, scene.step, scene.asking, room, theme)
            }),
        );
        lines.extend(
            Line::of(Ink::Faint, format!("Type {}.", exercise.key.form())).wrap(width, theme),
        );
        let shown = lines.len().min(if matches!(self.writing, Writing::Design(_)) {
            height / 2
        } else {
            height - 2
        });
        self.top = 2 + shown;
        self.page.fill(lines, shown);
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        self.page.draw(&mut canvas.rows(1, canvas.height));
        if self.sitting.is_handed_in {
            return canvas.header("Mock exam", "results", "");
        }
        let Sitting { current, allowed, spent, .. } = self.sitting;
        let left = allowed.map(|allowed| allowed.saturating_sub(spent) / 1000);
        let clock = left.map(|seconds| format!("{}:{:02} left", seconds / 60, seconds % 60));
        let detail = format!(
            "question {} of {} · {}",
            current + 1,
            self.items.len(),
            counted(self.items[current].marks, "mark")
        );
        canvas.header("Mock exam", &detail, &clock.unwrap_or_default());
        let signs = self.answered().map(|is_answered| if is_answered { "●" } else { "○" });
        for (at, sign) in signs.enumerate() {
            canvas.put(2 + at, 1, sign, if at == current { Ink::Selected } else { Ink::Plain });
        }
        let mut below = canvas.rows(self.top, canvas.height);
        match &self.writing {
            Writing::Design(editor) => {
                editor.rows(below.width, None, below.theme).draw(&mut below, true, false)
            }
            Writing::Line(field) => {
                below.put(2, 1, ">", Ink::Accent);
                field.draw(&mut below.part(4, 1, below.width - 6, 1), true);
            }
        }
    }
}
