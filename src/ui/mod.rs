//! The full-screen tutor: state, `update` for each event, and drawing that only reads the state.
//!
//! It knows the kinds of picture, and no particular algorithm.

mod app;
mod ascii;
mod burst;
mod canvas;
mod exam;
mod external;
mod field;
mod help;
mod home;
mod keyboard;
mod keys;
mod practice;
mod racetrack;
mod reader;
mod review;
mod screen;
mod solver;
mod standing;
mod step;
mod terminal;
#[cfg(test)]
mod tests;
mod text;
mod theme;
mod versions;
mod widgets;
mod workbench;

use std::rc::Rc;

use crate::catalog::{Job, Run};
use crate::course::exercise::Scene;
use crate::course::lesson::{Course, Lesson, LessonChallenge};
use crate::race::Race;
use crate::study::mastery::Habit;
use crate::study::progress::Store;
use crate::text::InputError;
use crate::text::ascii::Charset;
use crate::text::phrase::joined;
use theme::{Palette, Theme};

pub(crate) enum Start {
    Home,
    Review,
    /// This exam, unless another was left open.
    Exam(crate::study::paper::Sitting),
    Lesson(Rc<Lesson>),
    Step(Job, Run),
    /// The list of challenges, with one of them open.
    Design(Option<LessonChallenge>),
}

pub(crate) fn run(course: Course, start: Start, charset: Charset) -> Result<(), InputError> {
    terminal::check()?;
    let palette = Palette::of_environment(|name| std::env::var(name).ok());
    let mut app = app::App::new(course, Store::open_default(), Theme { charset, palette }, start);
    terminal::run(&mut app)
}

/// An exercise's picture as plain text.
pub(crate) fn scene_text(scene: &Scene, charset: Charset) -> String {
    let theme = Theme { charset, palette: Palette::None };
    let lines = widgets::still(&*scene.run.playback, scene.step, scene.asking, (78, 18), theme);
    plain(&lines)
}

/// The same, with the step's sentence under it.
pub(crate) fn slide_text(scene: &Scene, charset: Charset) -> String {
    let theme = Theme { charset, palette: Palette::None };
    let sentence =
        text::Line::of(theme::Ink::Plain, scene.run.playback.narrate(scene.step).sentence);
    format!("{}\n\n{}", scene_text(scene, charset), plain(&sentence.wrap(78, theme)))
}

/// The progress screen as plain text.
pub(crate) fn standing_text(
    course: &Course,
    store: &Store,
    habits: &[Habit],
    charset: Charset,
) -> String {
    plain(&standing::lines(course, store, habits, 78, Theme { charset, palette: Palette::None }))
}

/// A race's two charts as plain text, with a key to their numbers.
pub(crate) fn race_charts(race: &Race, charset: Charset) -> String {
    let theme = Theme { charset, palette: Palette::None };
    let sheet =
        canvas::Sheet::drawn((80, 14), theme, |canvas| racetrack::draw_charts(canvas, race));
    let key = race
        .runners
        .iter()
        .zip(1..)
        .map(|(runner, number)| format!("{number} {}", runner.method.id));
    format!("{}\n  {}", plain(&sheet.lines(theme)), joined(key, "  "))
}

fn plain(lines: &[text::Line]) -> String {
    joined(lines.iter().map(|line| line.plain().trim_end().to_string()), "\n")
}
