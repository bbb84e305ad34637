//! Choosing the lessons, the length and the clock of a mock exam.

use crate::text::phrase::capitalised;
use crossterm::event::KeyCode;

use super::Exam;
use crate::study::paper::{self, OpenExam, Sitting, USUAL_QUESTIONS};
use crate::text::InputError;
use crate::ui::canvas::Canvas;
use crate::ui::keys::{self, Action, Binding, Key, bind};
use crate::ui::screen::{Context, Flow, Screen};
use crate::ui::text::Line;
use crate::ui::theme::Ink;
use crate::ui::widgets::Page;

/// The rows above those of the lessons.
const SETTINGS: usize = 2;

pub(super) struct Setup {
    questions: usize,
    /// 0 for no clock.
    minutes: u16,
    /// For each lesson of the course.
    chosen: Vec<bool>,
    selected: usize,
    page: Page,
    /// Why the exam that was left open can't be shown.
    obstacle: Option<InputError>,
}

impl Setup {
    /// The lessons that the learner has worked on are chosen, or else all.
    pub fn new(context: &Context, obstacle: Option<InputError>) -> Self {
        let (lessons, progress) = (context.course.lessons.iter(), context.store.progress());
        let begun = lessons.clone().map(|lesson| {
            lesson.id != "tour" && lesson.addresses.iter().any(|at| progress.standing(at).is_some())
        });
        let chosen = match Vec::from_iter(begun) {
            begun if begun.contains(&true) => begun,
            _ => lessons.map(|lesson| lesson.id != "tour").collect(),
        };
        Self {
            questions: USUAL_QUESTIONS,
            minutes: 0,
            chosen,
            selected: 0,
            page: Page::default(),
            obstacle,
        }
    }

    /// Another tutor may have started an exam since this screen was opened. Then that one is shown.
    fn start(&self, context: &mut Context) -> Result<Box<dyn Screen>, InputError> {
        let lessons =
            context.course.lessons.iter().zip(&self.chosen).filter(|(_, is_chosen)| **is_chosen);
        let names = Vec::from_iter(lessons.map(|(lesson, _)| lesson.id.clone()));
        if names.is_empty() {
            return Err(InputError::new("Choose at least one lesson, with Space."));
        }
        let (specs, minutes) = (
            paper::named(&context.course, &names)?,
            Some(self.minutes).filter(|&minutes| minutes > 0),
        );
        let sitting = Sitting::new(&specs, self.questions, minutes, rand::random::<u32>().into())?;
        if self.obstacle.is_some() && super::left_open(context).is_err() {
            let aside = OpenExam::set_aside(&context.store).map_err(|error| {
                InputError::new(format!("The open exam could not be copied, so it stays: {error}"))
            })?;
            context.store.news =
                Some(format!("The unfinished exam is kept in {}", aside.display()));
        }
        super::begin(sitting, context)
    }

    fn last_results(&self, context: &Context) -> Result<Exam, InputError> {
        match OpenExam::last(&context.store)? {
            Some(last) => Exam::new(last, context),
            None => Err(InputError::new("You have not finished an exam yet.")),
        }
    }

    fn warning(&self, context: &Context) -> Vec<Line> {
        let Some(obstacle) = &self.obstacle else { return Vec::new() };
        let advice = "If it needs a lessons folder, start again with that --lessons. If you \
            start another exam here, the open one is first copied to a file of its own.";
        let warning = Line::of(Ink::Bad, "An exam is open, but it can't be shown. ")
            .and(Ink::Plain, format!("{}.\n{advice}", capitalised(&obstacle.to_string())));
        warning.wrap(context.size.0 - 4, context.theme)
    }
}

impl Screen for Setup {
    fn bindings(&self) -> Vec<Binding> {
        vec![
            keys::ACCEPT.saying("start", "start the exam"),
            keys::UP.saying("", "the row above"),
            keys::DOWN.saying("", "the row below"),
            bind(
                Action::Left,
                &[Key::Named(KeyCode::Left)],
                "change",
                "fewer questions, or less time",
            ),
            bind(
                Action::Right,
                &[Key::Named(KeyCode::Right)],
                "change",
                "more questions, or more time",
            ),
            bind(Action::Toggle, &[Key::Char(' ')], "choose", "put a lesson in, or leave it out"),
            bind(Action::Clear, &[Key::Char('a')], "all", "choose all the lessons, or none"),
            bind(
                Action::Reveal,
                &[Key::Char('r')],
                "last results",
                "the results of your last exam",
            ),
            keys::BACK,
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        super::ABOUT
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        match (action, self.selected) {
            (Action::Back, _) => return Flow::Back,
            (Action::Accept, _) => {
                return self
                    .start(context)
                    .map_or_else(|error| Flow::Notice(error.to_string()), Flow::Replace);
            }
            (Action::Reveal, _) => {
                return self.last_results(context).map_or_else(
                    |error| Flow::Notice(error.to_string()),
                    |results| Flow::Open(vec![Box::new(results)]),
                );
            }
            (Action::Up, row) => self.selected = row.saturating_sub(1),
            (Action::Down, row) => self.selected = (row + 1).min(SETTINGS + self.chosen.len() - 1),
            (Action::Clear, _) => {
                self.chosen = vec![!self.chosen.contains(&true); self.chosen.len()]
            }
            (Action::Left, 0) => self.questions = (self.questions - 1).max(1),
            (_, 0) => self.questions = (self.questions + 1).min(40),
            (Action::Left, 1) => self.minutes = self.minutes.saturating_sub(15),
            (_, 1) => self.minutes = (self.minutes + 15).min(300),
            (_, row) => self.chosen[row - SETTINGS] ^= true,
        }
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let clock =
            if self.minutes == 0 { "none".into() } else { format!("{} minutes", self.minutes) };
        let lessons = context.course.lessons.iter().zip(&self.chosen);
        let lessons = lessons.map(|(lesson, &is_chosen)| {
            format!("[{}] {}", if is_chosen { 'x' } else { ' ' }, lesson.title)
        });
        let rows = [format!("Questions: {}", self.questions), format!("Clock: {clock}")]
            .into_iter()
            .chain(lessons);
        let line = |(at, text)| match at == self.selected {
            true => Line::of(Ink::Strong, "▶ ").and(Ink::Selected, text),
            false => Line::of(Ink::Plain, "  ").and(Ink::Plain, text),
        };
        let mut lines = self.warning(context);
        let above = lines.len();
        lines.extend(rows.enumerate().map(line));
        self.page.fill(lines, context.size.1 - 2);
        self.page.bring_into_view(above + self.selected);
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        canvas.header("Mock exam", "choose what it covers", "");
        self.page.draw(&mut canvas.rows(1, canvas.height));
    }
}
