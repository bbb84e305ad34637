//! A page of text under a rule, scrolled by hand.

use super::{Axis, Scroll};
use crate::ui::canvas::Canvas;
use crate::ui::keys::Action;
use crate::ui::text::Line;
use crate::ui::theme::Ink;

#[derive(Default)]
pub(in crate::ui) struct Page {
    lines: Vec<Line>,
    height: usize,
    top: usize,
}

impl Page {
    /// `height` leaves out the rule.
    pub fn fill(&mut self, lines: Vec<Line>, height: usize) {
        (self.lines, self.height) = (lines, height);
        self.move_to(self.top);
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub fn overflows(&self) -> bool {
        self.lines.len() > self.height
    }

    fn move_to(&mut self, top: usize) {
        self.top = top.min(self.lines.len().saturating_sub(self.height));
    }

    pub fn scroll(&mut self, action: Action) {
        self.move_to(match action {
            Action::Up => self.top.saturating_sub(1),
            Action::Down => self.top + 1,
            Action::PageUp => self.top.saturating_sub(self.height - 1),
            Action::PageDown => self.top + self.height - 1,
            Action::First => 0,
            Action::Last => usize::MAX,
            _ => self.top,
        });
    }

    pub fn bring_into_view(&mut self, line: usize) {
        self.move_to(self.top.clamp((line + 1).saturating_sub(self.height.max(1)), line));
    }

    /// The row of the canvas that a line is drawn on, if it is in view.
    pub fn row_of(&self, line: usize) -> Option<usize> {
        line.checked_sub(self.top).filter(|&row| row < self.height).map(|row| row + 1)
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let mut scroll = Scroll::panned([0, self.top as isize]);
        let window = scroll.window(Axis::Down, self.lines.len(), self.height, 0..0);
        canvas.rule(0, "", Ink::Plain);
        scroll.draw_signs(canvas, 0);
        canvas.inset(2).lines(1, &self.lines[window]);
    }
}
