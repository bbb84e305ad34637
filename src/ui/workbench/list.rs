//! The list of challenges, with a blank page at its head.

use super::Workbench;
use crate::course::lesson::LessonChallenge;
use crate::order::Arrange;
use crate::ui::canvas::Canvas;
use crate::ui::keys::{self, Action, Binding};
use crate::ui::screen::{Context, Flow, Screen};
use crate::ui::text::{Line, fitted};
use crate::ui::theme::Ink;
use crate::ui::widgets::{Page, standing_mark};

pub(in crate::ui) struct Challenges {
    /// `None` is the blank page.
    entries: Vec<Option<LessonChallenge>>,
    selected: usize,
    page: Page,
}

impl Challenges {
    pub fn new(context: &Context) -> Self {
        // A lesson's only challenge rehearses that lesson, so the lessons on designing come first.
        let mut all = Vec::from_iter(context.course.challenges());
        all.arrange_by_key(|posed| {
            posed.lesson.exercises().filter_map(|spec| spec.challenge()).count() * 2
                < posed.lesson.addresses.len()
        });
        Self {
            entries: [None].into_iter().chain(all.into_iter().map(Some)).collect(),
            selected: 0,
            page: Page::default(),
        }
    }
}

impl Screen for Challenges {
    fn bindings(&self) -> Vec<Binding> {
        let (up, down) = (
            keys::UP.saying("choose", "the one above"),
            keys::DOWN.saying("choose", "the one below"),
        );
        vec![
            up,
            down,
            keys::ACCEPT,
            keys::PAGE_UP,
            keys::PAGE_DOWN,
            keys::FIRST,
            keys::LAST,
            keys::BACK,
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        "A challenge states a problem, and you write an algorithm for it. The lesson above each \
         group teaches its kind. The blank page runs any design, such as one from your homework."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        let wanted = match action {
            Action::Accept => {
                return Flow::Open(vec![Box::new(Workbench::new(
                    self.entries[self.selected].clone(),
                    context,
                ))]);
            }
            Action::Back => return Flow::Back,
            Action::Up => self.selected.saturating_sub(1),
            Action::PageUp => self.selected.saturating_sub(10),
            Action::First => 0,
            Action::Down => self.selected + 1,
            Action::PageDown => self.selected + 10,
            _ => usize::MAX,
        };
        self.selected = wanted.min(self.entries.len() - 1);
        Flow::Stay
    }

    fn move_on(&mut self) {
        self.selected = (self.selected + 1).min(self.entries.len() - 1);
    }

    fn prepare(&mut self, context: &Context) {
        let (theme, width) = (context.theme, context.size.0.min(84) - 4);
        let (mut lines, mut at, mut lesson) = (Vec::new(), 0, "");
        for (index, entry) in self.entries.iter().enumerate() {
            let (name, status) = match entry {
                None => ("A blank page, for a problem of your own".into(), Line::default()),
                Some(posed) => {
                    if std::mem::replace(&mut lesson, &posed.lesson.id) != posed.lesson.id {
                        lines.extend([
                            Line::default(),
                            Line::of(Ink::Accent, fitted(&posed.lesson.title, width, theme)),
                        ]);
                    }
                    let (ink, mark, _) = standing_mark(
                        context.store.progress().standing(&posed.spec().address),
                        theme,
                    );
                    (
                        posed.spec().name(),
                        Line::of(
                            Ink::Faint,
                            fitted(
                                &format!("O({}) ", posed.challenge.specification.aim),
                                20,
                                theme,
                            ),
                        )
                        .and(ink, mark),
                    )
                }
            };
            let (mark, ink) =
                if index == self.selected { ("▶", Ink::Selected) } else { (" ", Ink::Plain) };
            let room = width - status.width(theme) - 3;
            let name = fitted(&name, room, theme);
            let gap = " ".repeat(room - theme.width(&name));
            at = if index == self.selected { lines.len() } else { at };
            lines.push(
                Line::of(Ink::Strong, mark)
                    .and(ink, format!(" {name} "))
                    .and(Ink::Plain, gap)
                    .then(status),
            );
        }
        self.page.fill(lines, context.size.1 - 2);
        self.page.bring_into_view(at.saturating_sub(1));
        self.page.bring_into_view(at);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let solved = self
            .entries
            .iter()
            .flatten()
            .filter(|posed| context.store.progress().is_solved(&posed.spec().address));
        canvas.header(
            "Design",
            "",
            &format!("{} of {} solved", solved.count(), self.entries.len() - 1),
        );
        self.page.draw(&mut canvas.rows(1, canvas.height));
    }
}
