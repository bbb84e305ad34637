//! Tests that send keys to the whole app, and read its screen.

mod course;
mod designing;
mod exam;
mod stepping;

use crossterm::event::KeyCode;
use tempfile::TempDir;

use super::Start;
use super::app::{App, Event};
use super::keys::Key;
use super::theme::{Palette, Theme};
use crate::catalog::Job;
use crate::course::lesson::Course;
use crate::study::progress::{HOUR, Store, Time};
use crate::text::ascii::Charset;

/// A week into 1970.
const NOW: Time = 7 * 24 * HOUR;
const SMALL: (usize, usize) = (80, 24);
const LARGE: (usize, usize) = (160, 48);

const NAMED: [(&str, KeyCode); 10] = [
    ("Enter", KeyCode::Enter),
    ("Esc", KeyCode::Esc),
    ("Tab", KeyCode::Tab),
    ("BackTab", KeyCode::BackTab),
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
    ("PageDown", KeyCode::PageDown),
    ("Backspace", KeyCode::Backspace),
];

struct Learner {
    app: App,
    theme: Theme,
    home: TempDir,
}

impl Learner {
    fn new(
        home: TempDir,
        start: impl FnOnce(&Course) -> Start,
        size: (usize, usize),
        charset: Charset,
    ) -> Self {
        let (course, theme) =
            (Course::load(None).unwrap(), Theme { charset, palette: Palette::Dark });
        let (start, store) = (start(&course), Store::open(Some(home.path().into()), || NOW));
        let mut learner = Self { app: App::new(course, store, theme, start), theme, home };
        learner.resize(size);
        learner
    }

    fn at_home(size: (usize, usize), charset: Charset) -> Self {
        Self::new(tempfile::tempdir().unwrap(), |_| Start::Home, size, charset)
    }

    fn at_home_in(home: TempDir) -> Self {
        Self::new(home, |_| Start::Home, SMALL, Charset::Unicode)
    }

    fn in_lesson(id: &str, size: (usize, usize), charset: Charset) -> Self {
        Self::new(
            tempfile::tempdir().unwrap(),
            |course| Start::Lesson(course.lesson(id).unwrap().clone()),
            size,
            charset,
        )
    }

    fn stepping(job: Job, size: (usize, usize), charset: Charset) -> Self {
        let run = job.record().unwrap();
        Self::new(tempfile::tempdir().unwrap(), |_| Start::Step(job, run), size, charset)
    }

    /// Quits, and starts again at the home screen.
    fn restart(mut self) -> Self {
        self.app.save_place();
        Self::new(self.home, |_| Start::Home, SMALL, self.theme.charset)
    }

    fn resize(&mut self, (width, height): (usize, usize)) {
        self.app.update(Event::Resize(width, height));
    }

    /// Each word is a key's name, `^r` for Ctrl-R, or characters to type.
    fn press(&mut self, words: &str) -> &mut Self {
        for word in words.split(' ') {
            let keys = match (NAMED.iter().find(|(name, _)| *name == word), word.strip_prefix('^'))
            {
                (Some(&(_, code)), _) => vec![Key::Named(code)],
                (_, Some(letter)) => letter.chars().map(Key::Ctrl).collect(),
                _ => word.chars().map(Key::Char).collect(),
            };
            keys.into_iter().for_each(|key| self.app.update(Event::Key(key)));
        }
        self
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.app.update(Event::Paste(text.into()));
        self
    }

    /// Lets a design be judged, and a draft be saved.
    fn wait(&mut self) -> &mut Self {
        while self.app.time_to_tick().is_some() {
            std::thread::sleep(std::time::Duration::from_millis(2));
            self.app.update(Event::Tick);
        }
        self
    }

    /// The screen, which must have lost no text, and be ASCII if that was asked for.
    fn screen(&self) -> String {
        let sheet = self.app.draw();
        let lines: Vec<_> = sheet
            .lines(self.theme)
            .iter()
            .map(|line| line.plain().trim_end().to_string())
            .collect();
        let screen = lines.join("\n");
        assert!(sheet.lost.is_empty(), "lost {:?} from\n{screen}", sheet.lost);
        let is_ascii = screen.is_ascii() && !screen.contains("U+");
        assert!(is_ascii || self.theme.charset == Charset::Unicode, "not ASCII:\n{screen}");
        screen
    }

    fn shows(&self, text: &str) -> bool {
        self.screen().contains(text)
    }

    #[track_caller]
    fn expect(&mut self, text: &str) -> &mut Self {
        assert!(self.shows(text), "expected {text:?} on\n{}", self.screen());
        self
    }

    /// The step shown in the header, and the number of steps.
    fn position(&self) -> (usize, usize) {
        let screen = self.screen();
        let (_, position) = screen.lines().next().unwrap().rsplit_once("step ").unwrap();
        position
            .split_once('/')
            .map(|(step, all)| (step.parse().unwrap(), all.parse().unwrap()))
            .unwrap()
    }
}
