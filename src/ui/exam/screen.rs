//! The exam's keys and its picture.

use std::time::Duration;

use crossterm::event::KeyCode;

use super::{ABOUT, Exam, Stage, results};
use crate::study::paper::{MINUTE, OpenExam, Sitting};
use crate::text::phrase::counted;
use crate::ui::burst::Typing;
use crate::ui::canvas::Canvas;
use crate::ui::external::Edited;
use crate::ui::help::Help;
use crate::ui::keys::{self, Action, Binding, Key, bind};
use crate::ui::screen::{Context, Flow, Screen};
use crate::ui::text::Line;
use crate::ui::theme::Ink;
use crate::ui::versions::Earlier;
use crate::ui::widgets::{given_lines, still};
use crate::ui::workbench::NOTATION;

const HAND_IN: Binding = bind(
    Action::Check,
    &[Key::Ctrl('g'), Key::Named(KeyCode::F(5))],
    "hand in",
    "hand in, and see the results",
);
const GONE: &str = "This exam is no longer the open one. Go back, and choose the mock exam again.";

impl Screen for Exam {
    fn bindings(&self) -> Vec<Binding> {
        if self.stage != Stage::Writing {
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
        let own = match self.writing().is_a_design() {
            true => keys::NOTATION,
            false => keys::ACCEPT.saying("", "the next question"),
        };
        let has_versions = !self.entry().earlier.is_empty();
        vec![
            keys::NEXT_PART.saying("next", "the next question"),
            keys::PREVIOUS_PART.saying("", "the question before"),
            HAND_IN,
            bind(
                Action::PageDown,
                &[Key::Named(KeyCode::PageDown)],
                scroll,
                "more of the question",
            ),
            keys::PAGE_UP.without_letters(),
            own,
            if has_versions { keys::VERSIONS } else { keys::VERSIONS.unlisted() },
            keys::UNDO,
            keys::REDO,
            keys::BACK.saying("pause", "leave, and go on later"),
            bind(Action::Help, &[Key::Named(KeyCode::F(1))], "help", "this help"),
            keys::INTERRUPT,
        ]
    }

    fn about(&self) -> &'static str {
        ABOUT
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        self.note_answer(context.store.now());
        let (count, was_confirming) = (self.items.len(), std::mem::take(&mut self.is_confirming));
        match action {
            Action::Back => {
                if self.stage == Stage::Results {
                    self.open.close(&mut context.store);
                }
                return match self.next.take().map(|next| Self::new(OpenExam::new(next), context)) {
                    Some(Ok(exam)) => Flow::Replace(Box::new(exam)),
                    Some(Err(error)) => Flow::Notice(error.to_string()),
                    None => Flow::Back,
                };
            }
            Action::NextPart | Action::Accept | Action::PreviousPart => {
                let obstacle = self.obstacle();
                let step = if action == Action::PreviousPart { count - 1 } else { 1 };
                self.show((self.open.sitting.current + step) % count);
                return obstacle.map_or(Flow::Stay, Flow::Notice);
            }
            Action::Check if was_confirming => self.hand_in(context),
            Action::Check => {
                self.is_confirming = true;
                let answered = self.answered().filter(|&is_answered| is_answered).count();
                let obstacle = self.obstacle().map_or(String::new(), |obstacle| obstacle + " ");
                return Flow::Notice(format!(
                    "{obstacle}You have answered {answered} of {count}. Press Ctrl-G or F5 again to hand in."
                ));
            }
            Action::Notation => {
                return Flow::Open(vec![Box::new(Help::new(NOTATION.trim_end(), Vec::new()))]);
            }
            Action::Versions => {
                return Earlier::open(Some(&self.entry().earlier), &self.entry().answer);
            }
            Action::Undo => self.writing_mut().undo(),
            Action::Redo => self.writing_mut().redo(),
            _ => self.page.scroll(action),
        }
        Flow::Stay
    }

    fn type_key(&mut self, key: Key) {
        self.is_confirming = false;
        if self.stage == Stage::Writing {
            self.writing_mut().press(key);
        }
    }

    fn paste(&mut self, text: &str) -> Result<(), String> {
        if self.stage == Stage::Writing { self.writing_mut().paste(text) } else { Ok(()) }
    }

    fn typing(&mut self) -> Option<Typing> {
        // On one line, Enter and Tab lead to the next question, so they are always keys.
        (self.stage == Stage::Writing && self.writing().is_a_design())
            .then_some(Typing::Lines { tab_moves_on: true })
    }

    fn take_edited(&mut self, edited: Edited) {
        if let Some(text) = edited.text.filter(|_| self.stage == Stage::Writing) {
            let (current, now) = (self.open.sitting.current, self.read_at);
            let entry = &mut self.open.sitting.entries[current];
            entry.keep_version(&entry.answer.clone(), now);
            self.writing_mut().replace(&text);
        }
    }

    fn catch_up(&mut self, context: &mut Context) -> bool {
        let stage = self.stage;
        self.sync(OpenExam::catch_up, context);
        self.open.claim_clock();
        stage == self.stage
    }

    fn time_to_tick(&self) -> Option<Duration> {
        let is_running = self.open.sitting.allowed.is_some() || self.open.has_unsaved_changes();
        (is_running && self.stage == Stage::Writing).then_some(Duration::from_secs(1))
    }

    fn tick(&mut self, context: &mut Context) {
        self.sync(OpenExam::catch_up, context);
        let now = context.store.now();
        let passed = now.saturating_sub(std::mem::replace(&mut self.read_at, now));
        let is_timed_here = self.open.has_clock() && self.stage == Stage::Writing;
        // After a long gap, as when the tutor was suspended, the exam was not open.
        self.open.sitting.spent += if is_timed_here && passed < 10 * MINUTE { passed } else { 0 };
        self.save(context);
        let Sitting { allowed, spent, .. } = self.open.sitting;
        if is_timed_here && allowed.is_some_and(|allowed| spent >= allowed) {
            context.store.news = Some("The time is over.".into());
            self.hand_in(context);
        }
    }

    fn save(&mut self, context: &mut Context) {
        let was_open = !self.open.is_closed();
        self.sync(OpenExam::save, context);
        if was_open {
            context.unsaved_exam = self.open.has_unsaved_changes().then(|| self.open.clone());
        }
    }

    fn prepare(&mut self, context: &Context) {
        self.note_answer(context.store.now());
        let (theme, width, height) =
            (context.theme, context.size.0.min(104) - 4, context.size.1 - 2);
        let lines = match self.stage {
            Stage::Writing => None,
            Stage::Results => {
                Some(results::lines(&self.items, &self.open.sitting, &self.marked, width, theme))
            }
            Stage::Gone => Some(Line::of(Ink::Plain, GONE).wrap(width, theme)),
        };
        if let Some(lines) = lines {
            return self.page.fill(lines, height);
        }
        let exercise = &self.items[self.open.sitting.current].exercise;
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
        let shown =
            lines.len().min(if self.writing().is_a_design() { height / 2 } else { height - 2 });
        self.top = 2 + shown;
        self.page.fill(lines, shown);
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        self.page.draw(&mut canvas.rows(1, canvas.height));
        match self.stage {
            Stage::Writing => {}
            Stage::Results => return canvas.header("Mock exam", "results", ""),
            Stage::Gone => return canvas.header("Mock exam", "closed", ""),
        }
        let Sitting { current, allowed, spent, .. } = self.open.sitting;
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
        self.writing().draw(&mut canvas.rows(self.top, canvas.height));
    }
}
