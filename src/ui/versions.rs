//! The earlier versions of a design or an answer: look through them, and bring one back.

use super::canvas::Canvas;
use super::keys::{self, Action, Binding};
use super::screen::{Context, Flow, Screen};
use super::text::Line;
use super::theme::Ink;
use super::widgets::Page;
use crate::study::progress::{Merit, Time, Version, Versions};
use crate::text::phrase::counted;

const LISTED: usize = 6;

pub(super) struct Earlier {
    /// The latest first. There is at least one.
    versions: Vec<Version>,
    /// The text that is being written now.
    current: String,
    selected: usize,
    list: Page,
    preview: Page,
}

impl Earlier {
    pub fn open(versions: Option<&Versions>, current: &str) -> Flow {
        let all = versions.map_or(&[][..], Versions::oldest_first);
        let versions = Vec::from_iter(all.iter().rev().cloned());
        let Some(selected) = versions.iter().position(|version| version.text != current) else {
            return Flow::Notice("There is no earlier version yet.".into());
        };
        let (list, preview) = Default::default();
        Flow::Open(vec![Box::new(Self {
            versions,
            current: current.into(),
            selected,
            list,
            preview,
        })])
    }

    fn row(&self, at: usize, now: Time) -> Line {
        let Version { at: time, text, merit } = &self.versions[at];
        let size = counted(text.trim().lines().count(), "line");
        let name = format!("{:<16}{size:<10}", age(now.saturating_sub(*time)));
        let line = match at == self.selected {
            true => Line::of(Ink::Strong, "▶ ").and(Ink::Selected, name),
            false => Line::of(Ink::Plain, "  ").and(Ink::Plain, name),
        };
        let (ink, verdict) = match merit {
            Merit::Unchecked => (Ink::Plain, ""),
            Merit::OpenWhenSolved => (Ink::Plain, " saved before you solved it"),
            Merit::NotRight => (Ink::Bad, " ✗ did not pass"),
            Merit::Right => (Ink::Good, " ✓ right"),
        };
        line.and(ink, verdict)
            .and(Ink::Faint, if *text == self.current { " (open now)" } else { "" })
    }

    fn rows_listed(&self) -> usize {
        self.versions.len().min(LISTED)
    }
}

fn age(time: Time) -> String {
    match (time / 60_000) as usize {
        0 => "just now".into(),
        minutes @ ..60 => counted(minutes, "minute") + " ago",
        minutes @ ..2880 => counted(minutes / 60, "hour") + " ago",
        minutes => counted(minutes / 1440, "day") + " ago",
    }
}

impl Screen for Earlier {
    fn bindings(&self) -> Vec<Binding> {
        vec![
            keys::UP.saying("choose", "a later version"),
            keys::DOWN.saying("choose", "an earlier version"),
            keys::ACCEPT.saying("bring back", "bring it back; the text that it replaces is kept"),
            keys::PAGE_DOWN
                .saying(if self.preview.overflows() { "more" } else { "" }, "more of its text"),
            keys::PAGE_UP,
            keys::BACK,
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        const _: () = assert!(Versions::MOST == 30);
        "A version is kept when a design is checked, when you first change it after opening it, and \
         when much of it is deleted or replaced. Up to 30 are kept, and the oldest goes first. The \
         last one that was right always stays."
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Flow {
        match action {
            Action::Back => return Flow::Back,
            Action::Accept => return Flow::Return(self.versions[self.selected].text.clone()),
            Action::Up => self.selected = self.selected.saturating_sub(1),
            Action::Down => self.selected = (self.selected + 1).min(self.versions.len() - 1),
            _ => {}
        }
        let is_paging = matches!(action, Action::PageUp | Action::PageDown);
        self.preview.scroll(if is_paging { action } else { Action::First });
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let rows = (0..self.versions.len()).map(|at| self.row(at, context.store.now()));
        self.list.fill(rows.collect(), self.rows_listed());
        self.list.bring_into_view(self.selected);
        let text = Line::of(Ink::Plain, self.versions[self.selected].text.trim_end());
        let lines = text.wrap(context.size.0 - 4, context.theme);
        self.preview.fill(lines, context.size.1.saturating_sub(3 + self.rows_listed()).max(1));
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        let place = format!("{} of {}", self.selected + 1, self.versions.len());
        canvas.header("Earlier versions", "", &place);
        self.list.draw(&mut canvas.rows(1, 1 + self.rows_listed()));
        self.preview.draw(&mut canvas.rows(2 + self.rows_listed(), canvas.height));
    }
}
