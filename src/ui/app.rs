//! The stack of screens, and the routing of events to the one on top.

use super::exam;
use super::workbench::{Challenges, Workbench};
use crossterm::event::KeyCode;
use std::path::PathBuf;
use std::time::Duration;

use super::Start;
use super::burst;
use super::canvas::{Canvas, Sheet};
use super::external::Edited;
use super::help::Help;
use super::home::Home;
use super::keys::{self, Action, Key};
use super::reader::Reader;
use super::review::Review;
use super::screen::{Context, Flow, Screen};
use super::step::Stepper;
use super::text::Line;
use super::theme::{Ink, Theme};
use crate::course::lesson::Course;
use crate::study::progress::Store;

pub(super) const SMALLEST: (usize, usize) = (60, 18);
/// Past this, more room is left blank, which bounds the cost of a frame.
const LARGEST: (usize, usize) = (500, 200);

pub(super) enum Event {
    Key(Key),
    /// Keys that arrived together, which may be typing or a paste.
    Burst(String),
    Paste(String),
    Resize(usize, usize),
    Tick,
    Edited(Edited),
}

pub(super) struct App {
    context: Context,
    /// Never empty: home is at the bottom.
    screens: Vec<Box<dyn Screen>>,
    size: (usize, usize),
    notice: Option<String>,
    /// Whether the trouble with saving has been shown in full.
    trouble_is_known: bool,
    pub has_quit: bool,
    /// Text that is waiting to be handed to `$EDITOR`.
    pub to_edit: Option<String>,
}

impl App {
    pub fn new(course: Course, store: Store, theme: Theme, start: Start) -> Self {
        let mut context = Context { course, store, unsaved_exam: None, theme, size: (80, 23) };
        let mut screens: Vec<Box<dyn Screen>> = vec![Box::new(Home::default())];
        match start {
            Start::Home => {}
            Start::Design(posed) => {
                screens.push(Box::new(Challenges::new(&context)));
                screens.extend(
                    posed.map(|posed| Box::new(Workbench::new(Some(posed), &context)) as _),
                );
            }
            Start::Exam(new) => match exam::begin(new, &mut context) {
                Ok(screen) => screens.push(screen),
                Err(error) => context.store.news = Some(error.to_string()),
            },
            Start::Review => screens.push(Box::new(Review::default())),
            Start::Lesson(lesson) => screens.push(Box::new(Reader::new(lesson, &context))),
            Start::Step(job, run) => screens.push(Box::new(Stepper::alone(job, run))),
        }
        let mut app = Self {
            context,
            screens,
            size: (80, 24),
            notice: None,
            trouble_is_known: false,
            has_quit: false,
            to_edit: None,
        };
        app.prepare();
        app
    }

    fn top(&self) -> &dyn Screen {
        &*self.screens[self.screens.len() - 1]
    }

    fn is_too_small(&self) -> bool {
        self.size.0 < SMALLEST.0 || self.size.1 < SMALLEST.1
    }

    pub fn time_to_tick(&self) -> Option<Duration> {
        self.top().time_to_tick().filter(|_| !self.is_too_small())
    }

    pub fn binds(&self, key: Key) -> bool {
        self.top().bindings().iter().any(|binding| binding.keys.contains(&key))
    }

    pub fn update(&mut self, event: Event) {
        let top = self.screens.len() - 1;
        if matches!(event, Event::Key(_) | Event::Burst(_) | Event::Paste(_)) {
            self.context.store.refresh();
            let is_meant = self.screens[top].catch_up(&mut self.context);
            if !is_meant && !matches!(event, Event::Key(Key::Ctrl('c'))) {
                return self.prepare();
            }
        }
        // What was found in catching up is shown after all of the event's keys.
        let news = self.context.store.news.take();
        match event {
            Event::Resize(width, height) => {
                self.size = (width.min(LARGEST.0), height.min(LARGEST.1))
            }
            Event::Tick => self.screens[top].tick(&mut self.context),
            Event::Edited(mut edited) => {
                self.notice = edited.remark.take();
                self.screens[top].take_edited(edited);
                self.save_place();
            }
            Event::Key(key) => self.take_key(key),
            Event::Burst(text) => self.take_burst(&text),
            Event::Paste(text) => self.notice = self.screens[top].paste(&text).err(),
        }
        self.context.store.news = self.context.store.news.take().or(news);
        self.prepare();
    }

    /// The first keys may open the screen into which the rest is pasted.
    fn take_burst(&mut self, text: &str) {
        let mut judged_for = None;
        for (at, character) in text.char_indices() {
            let top = self.screens.len() - 1;
            let typing = self.screens[top].typing();
            let is_new = std::mem::replace(&mut judged_for, typing) != typing;
            if is_new && typing.is_some_and(|typing| burst::is_a_paste(&text[at..], typing)) {
                return self.notice = self.screens[top].paste(&text[at..]).err();
            }
            self.take_key(burst::key(character));
            if self.has_quit {
                return;
            }
            self.prepare();
        }
    }

    fn take_key(&mut self, key: Key) {
        match key {
            _ if self.is_too_small() => self.has_quit |= keys::QUIT.keys.contains(&key),
            // While text is being typed, these move and delete by words.
            Key::Alt('b' | 'f' | 'd') if !self.binds(Key::Char('q')) => self.press(key),
            // On a slow link, Esc and the next key can arrive together, which reads as Alt.
            Key::Alt(next) => [Key::Named(KeyCode::Esc), Key::Char(next)]
                .into_iter()
                .for_each(|key| self.press(key)),
            Key::Word(code) if self.binds(Key::Named(code)) => self.press(Key::Named(code)),
            _ => self.press(key),
        }
    }

    fn press(&mut self, key: Key) {
        self.notice = None;
        self.trouble_is_known = self.trouble().is_some();
        let bindings = self.top().bindings();
        let action = bindings
            .iter()
            .find(|binding| binding.keys.contains(&key))
            .map(|binding| binding.action);
        let top = self.screens.len() - 1;
        let flow = match action {
            Some(Action::Quit) => return self.has_quit = true,
            Some(Action::Help) => {
                return self.screens.push(Box::new(Help::new(self.top().about(), bindings)));
            }
            Some(action) => self.screens[top].update(action, &mut self.context),
            None => return self.screens[top].type_key(key),
        };
        match flow {
            Flow::Stay => return,
            Flow::Notice(message) => return self.notice = Some(message),
            Flow::Edit(text) => self.to_edit = Some(text),
            Flow::Open(screens) => self.screens.extend(screens),
            Flow::Replace(screen) => {
                self.save_place();
                self.screens[top] = screen;
            }
            Flow::Onward => {
                self.save_place();
                self.screens.pop();
                self.screens[top - 1].move_on();
            }
            Flow::Return(text) => {
                self.screens.pop();
                self.screens[top - 1].take_edited(Edited::text(text));
            }
            Flow::Back => {
                self.save_place();
                self.screens.truncate(top.max(1));
            }
        }
        self.prepare();
        self.save_place();
    }

    pub fn save_place(&mut self) {
        self.screens.iter_mut().for_each(|screen| screen.save(&mut self.context));
        if let Some(mut exam) = self.context.unsaved_exam.take() {
            exam.save(&mut self.context.store);
            self.context.unsaved_exam = exam.has_unsaved_changes().then_some(exam);
        }
        let mut place = None;
        self.screens.iter().for_each(|screen| screen.remember(&mut place));
        place.into_iter().for_each(|place| self.context.store.visit(place));
        self.context.store.flush();
    }

    /// What the learner wrote that could not be saved, each under a heading.
    pub fn unsaved_text(&self) -> String {
        let drafts = self.context.store.unsaved_drafts().into_iter();
        let answers = self.context.unsaved_exam.iter().flat_map(|exam| exam.unsaved_answers());
        drafts
            .map(|(name, text)| format!("\nYour design for {name}:\n{text}\n"))
            .chain(answers.map(|(at, text)| format!("\nYour answer to question {at}:\n{text}\n")))
            .collect()
    }

    /// Where progress is kept.
    pub fn folder(&self) -> Option<PathBuf> {
        Some(self.context.store.path()?.parent()?.into())
    }

    /// Why the last save failed, if it did.
    pub fn trouble(&self) -> Option<&str> {
        self.context.store.trouble()
    }

    fn prepare(&mut self) {
        self.notice = self.context.store.news.take().or(self.notice.take());
        if !self.is_too_small() {
            self.context.size = (self.size.0, self.size.1 - 1 - self.banner().len());
            self.screens.iter_mut().for_each(|screen| screen.prepare(&self.context));
        }
    }

    fn banner(&self) -> Vec<Line> {
        let trouble = self
            .trouble()
            .map(|full| if self.trouble_is_known { "Progress is not being saved." } else { full });
        let messages = self.notice.as_deref().into_iter().chain(trouble);
        let hang = |message| {
            Line::of(Ink::Plain, message).hang(
                Line::of(Ink::Bad, " ! "),
                self.size.0 - 1,
                self.context.theme,
            )
        };
        messages.flat_map(hang).take(4).collect()
    }

    pub fn draw(&self) -> Sheet {
        Sheet::drawn(self.size, self.context.theme, |canvas| {
            if self.is_too_small() {
                return too_small(canvas);
            }
            let height = self.context.size.1;
            self.top().draw(&mut canvas.rows(0, height), &self.context);
            canvas.lines(height, &self.banner());
            keys::footer(&mut canvas.rows(self.size.1 - 1, 1), &self.top().bindings());
        })
    }
}

fn too_small(canvas: &mut Canvas) {
    let (width, height) = SMALLEST;
    let message =
        format!("Too small: this needs {width}x{height}. Enlarge the window, or press q to quit.");
    canvas.lines(0, &Line::of(Ink::Plain, message).wrap(canvas.width, canvas.theme));
}
