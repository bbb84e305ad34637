//! The review screen: the exercises that are due.

use super::canvas::Canvas;
use super::keys::{self, Action, Binding};
use super::practice::Practice;
use super::screen::{Context, Flow, Screen};
use super::text::{Line, fitted};
use super::theme::Ink;
use super::widgets::Page;
use crate::study::mastery::{self, Due};

#[derive(Default)]
pub(super) struct Review {
    due: Vec<Due>,
    selected: usize,
    page: Page,
}

impl Screen for Review {
    fn bindings(&self) -> Vec<Binding> {
        let choosing = [
            keys::UP.saying("choose", "the one above"),
            keys::DOWN.saying("choose", "the one below"),
            keys::ACCEPT,
        ];
        choosing
            .into_iter()
            .filter(|_| !self.due.is_empty())
            .chain([keys::BACK, keys::HELP, keys::QUIT])
            .collect()
    }

    fn about(&self) -> &'static str {
        "An exercise that you have solved comes back after a day, with fresh numbers where it has \
         any. Each time that you recall it, it stays away longer: 3, 7, 16, 35 and then 80 days. \
         After a miss it is back in 12 hours, and starts again."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        match (action, self.due.get(self.selected)) {
            (Action::Up, _) => self.selected = self.selected.saturating_sub(1),
            (Action::Down, _) => self.selected += 1,
            (Action::Accept, Some(due)) => {
                return match Practice::open(due.lesson.clone(), &due.spec().id, None, context) {
                    Ok(screen) => Flow::Open(vec![screen]),
                    Err(error) => Flow::Notice(error.to_string()),
                };
            }
            (Action::Back, _) => return Flow::Back,
            _ => {}
        }
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        self.due = mastery::due(&context.course, &context.store);
        self.selected = self.selected.min(self.due.len().saturating_sub(1));
        let (theme, width) = (context.theme, context.size.0 - 4);
        let mut lines = Line::of(Ink::Strong, mastery::outlook(&context.course, &context.store))
            .wrap(width, theme);
        lines.push(Line::default());
        if self.due.is_empty() {
            lines.extend(Line::of(Ink::Plain, self.about()).wrap(width.min(90), theme));
        }
        let first = lines.len();
        lines.extend(self.due.iter().enumerate().map(|(index, due)| {
            let (mark, ink) =
                if index == self.selected { ("▶", Ink::Selected) } else { (" ", Ink::Plain) };
            let name = format!(" {} ", fitted(&due.spec().name(), width / 2, theme));
            let lesson =
                fitted(&due.lesson.title, width.saturating_sub(theme.width(&name) + 2), theme);
            Line::of(Ink::Strong, mark).and(ink, name).and(Ink::Faint, format!(" {lesson}"))
        }));
        self.page.fill(lines, context.size.1 - 2);
        self.page.bring_into_view(if self.selected == 0 { 0 } else { first + self.selected });
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        canvas.header("Review", "", "");
        self.page.draw(&mut canvas.rows(1, canvas.height));
    }
}
