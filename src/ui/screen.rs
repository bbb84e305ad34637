//! What every screen is, and what it may ask of the app.

use std::time::Duration;

use super::burst::Typing;
use super::canvas::Canvas;
use super::external::Edited;
use super::field::Field;
use super::keys::{Action, Binding, Key};
use super::theme::Theme;
use crate::course::lesson::Course;
use crate::study::paper::OpenExam;
use crate::study::progress::{Bookmark, Store};

/// What screens share.
pub(super) struct Context {
    pub course: Course,
    pub store: Store,
    /// An exam whose last save failed. It is held here, as its screen may be closed meanwhile.
    pub unsaved_exam: Option<OpenExam>,
    pub theme: Theme,
    /// The columns and rows that a screen has, which leaves out the footer and any notice.
    pub size: (usize, usize),
}

pub(super) enum Flow {
    Stay,
    /// Opens these, one over another.
    Open(Vec<Box<dyn Screen>>),
    Replace(Box<dyn Screen>),
    Back,
    /// Goes back, having finished what was opened.
    Onward,
    /// Stays, with a message until the next key.
    Notice(String),
    /// Hands this text to `$EDITOR`, and the result to [`Screen::take_edited`].
    Edit(String),
    /// Goes back, and hands this text to [`Screen::take_edited`].
    Return(String),
}

impl Flow {
    pub fn open(screen: Result<impl Screen + 'static, impl ToString>) -> Self {
        match screen {
            Ok(screen) => Self::Open(vec![Box::new(screen)]),
            Err(error) => Self::Notice(error.to_string()),
        }
    }
}

pub(super) trait Screen {
    fn bindings(&self) -> Vec<Binding>;

    /// What the help says about this screen, above its keys.
    fn about(&self) -> &'static str;

    fn update(&mut self, action: Action, context: &mut Context) -> Flow;

    fn draw(&self, canvas: &mut Canvas, context: &Context);

    /// Called before each event and each frame, to lay out again if anything has changed.
    fn prepare(&mut self, _context: &Context) {}

    /// Called when the screen above this one has been finished with.
    fn move_on(&mut self) {}

    /// Where keys go that are not bound, while something is being typed.
    fn field(&mut self) -> Option<&mut Field> {
        None
    }

    /// How long until [`Screen::tick`] is due, while something moves by itself.
    fn time_to_tick(&self) -> Option<Duration> {
        None
    }

    fn tick(&mut self, _context: &mut Context) {}

    /// Takes a key that is not bound.
    fn type_key(&mut self, key: Key) {
        self.field().into_iter().for_each(|field| field.press(key));
    }

    fn paste(&mut self, text: &str) -> Result<(), String> {
        self.field().map_or(Ok(()), |field| field.paste(text))
    }

    fn typing(&mut self) -> Option<Typing> {
        self.field().map(|_| Typing::Line)
    }

    fn take_edited(&mut self, _edited: Edited) {}

    /// Called before each key or paste, to take in what other tutors have saved. Gives whether the
    /// screen is still the one that the key was meant for.
    fn catch_up(&mut self, _context: &mut Context) -> bool {
        true
    }

    /// Saves what has been typed, as the screen may be about to go.
    fn save(&mut self, _context: &mut Context) {}

    /// Adds this screen's part of the learner's place. Screens are asked from the bottom up.
    fn remember(&self, _place: &mut Option<Bookmark>) {}
}
