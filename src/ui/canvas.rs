//! A rectangle of the screen to draw in.
//!
//! All text reaches the terminal through [`Canvas::put`], which clips it, removes control
//! characters and, where that is needed, spells it in ASCII. Signs and drawings are left to
//! [`Sheet::drawn`].

use crate::text::ascii::Charset;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::text::{Line, fitted};
use super::theme::{Ink, Theme};
use crate::story::Item;

/// Everything that one frame is drawn on.
pub(super) struct Sheet {
    pub buffer: Buffer,
    pub cursor: Option<Position>,
    /// Text that did not fit, and was cut off with no sign of it. The tests allow none.
    pub lost: Vec<String>,
}

impl Sheet {
    pub fn drawn(
        (width, height): (usize, usize),
        theme: Theme,
        draw: impl FnOnce(&mut Canvas),
    ) -> Self {
        let area = Rect::new(0, 0, width as u16, height as u16);
        let mut sheet = Self { buffer: Buffer::empty(area), cursor: None, lost: Vec::new() };
        draw(&mut Canvas { sheet: &mut sheet, left: 0, top: 0, width, height, theme });
        if theme.charset == Charset::Ascii {
            super::ascii::convert(&mut sheet.buffer);
        }
        sheet
    }

    /// What is drawn, as lines that can be set among other text.
    pub fn lines(&self, theme: Theme) -> Vec<Line> {
        use Ink::*;
        let inks = [Plain, Strong, Italic, Faint, Accent, Selected, Good, Bad, Low, High];
        let rows = self.buffer.content.chunks(usize::from(self.buffer.area.width).max(1));
        let line = |row: &[ratatui::buffer::Cell]| {
            let (mut line, mut covered) = (Line::default(), 0);
            for cell in row {
                if covered > 0 {
                    covered -= 1;
                    continue;
                }
                let is_its = |ink: &Ink| {
                    (theme.style(*ink).fg, theme.style(*ink).add_modifier)
                        == (Some(cell.fg), cell.modifier)
                };
                let ink = inks.into_iter().find(is_its).unwrap_or_default();
                cell.symbol().chars().for_each(|character| line.push(ink, character));
                covered = cell.symbol().width().saturating_sub(1);
            }
            line
        };
        rows.map(line).collect()
    }
}

pub(super) struct Canvas<'a> {
    sheet: &'a mut Sheet,
    left: usize,
    top: usize,
    pub width: usize,
    pub height: usize,
    pub theme: Theme,
}

impl Canvas<'_> {
    /// A part of this canvas, cut down to fit inside it.
    pub fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Canvas<'_> {
        let (x, y) = (x.min(self.width), y.min(self.height));
        let (width, height) = (width.min(self.width - x), height.min(self.height - y));
        Canvas {
            sheet: self.sheet,
            left: self.left + x,
            top: self.top + y,
            width,
            height,
            theme: self.theme,
        }
    }

    pub fn rows(&mut self, y: usize, height: usize) -> Canvas<'_> {
        self.part(0, y, self.width, height)
    }

    /// This canvas, less a margin on the left and on the right.
    pub fn inset(&mut self, margin: usize) -> Canvas<'_> {
        self.part(margin, 0, self.width.saturating_sub(2 * margin), self.height)
    }

    /// Draws `text`, and gives the column after it.
    pub fn put(&mut self, x: usize, y: usize, text: &str, ink: Ink) -> usize {
        self.put_signs(x, y, &self.theme.text(text), ink)
    }

    /// Draws signs or pieces of a drawing, which take one cell each in ASCII too.
    pub fn put_signs(&mut self, x: usize, y: usize, text: &str, ink: Ink) -> usize {
        if (y >= self.height || x + text.trim_end().width() > self.width) && !text.trim().is_empty()
        {
            self.sheet.lost.push(text.to_string());
        }
        if y < self.height && x < self.width {
            let (column, row) = ((self.left + x) as u16, (self.top + y) as u16);
            self.sheet.buffer.set_stringn(column, row, text, self.width - x, self.theme.style(ink));
        }
        x + text.width()
    }

    /// Fills the canvas with one of ratatui's widgets.
    pub fn render(&mut self, widget: impl Widget) {
        let [x, y, width, height] =
            [self.left, self.top, self.width, self.height].map(|at| at as u16);
        widget.render(Rect { x, y, width, height }, &mut self.sheet.buffer);
    }

    /// Draws `text` so that it ends just before column `end`.
    pub fn put_before(&mut self, end: usize, y: usize, text: &str, ink: Ink) -> usize {
        let x = end.saturating_sub(self.theme.width(text));
        self.put(x, y, text, ink);
        x
    }

    /// Draws as much of `text` as there is room for, with an ellipsis if that is not all.
    pub fn put_fitted(&mut self, x: usize, y: usize, text: &str, ink: Ink) -> usize {
        self.put(x, y, &fitted(text, self.width.saturating_sub(x), self.theme), ink)
    }

    pub fn line(&mut self, x: usize, y: usize, line: &Line) -> usize {
        line.0.iter().fold(x, |x, (ink, text)| self.put(x, y, text, *ink))
    }

    pub fn lines<'l>(&mut self, y: usize, lines: impl IntoIterator<Item = &'l Line>) {
        for (y, line) in (y..).zip(lines) {
            self.line(0, y, line);
        }
    }

    /// Draws an item so that its text ends just before column `end`, with its mark around it.
    pub fn item(&mut self, end: usize, y: usize, item: &Item) {
        let (ink, open, close) = self.theme.mark(item.mark);
        let start = self.put_before(end, y, &item.text, ink);
        self.put_before(start - usize::from(item.text.is_empty() && start > 0), y, open, ink);
        self.put(end, y, close, ink);
    }

    /// A rule across the canvas, with a title in it.
    pub fn rule(&mut self, y: usize, title: &str, ink: Ink) {
        self.put(0, y, &"─".repeat(self.width), Ink::Faint);
        if !title.is_empty() {
            let title = fitted(title, self.width.saturating_sub(3), self.theme);
            self.put(1, y, &format!(" {title} "), ink);
        }
    }

    /// The top line of a screen.
    pub fn header(&mut self, title: &str, detail: &str, status: &str) {
        // Everywhere else a dot multiplies, and is a star in ASCII.
        let dot = self.theme.pick(" · ", " - ");
        let (detail, status) = (detail.replace(" · ", dot), status.replace(" · ", dot));
        let end = self.put_before(self.width.saturating_sub(1), 0, &status, Ink::Strong);
        let mut room = self.part(1, 0, end.saturating_sub(3), 1);
        let x = room.put_fitted(0, 0, title, Ink::Accent);
        if !detail.is_empty() {
            room.put_fitted(x, 0, &format!("{dot}{detail}"), Ink::Plain);
        }
    }

    pub fn show_cursor(&mut self, x: usize, y: usize) {
        if x < self.width && y < self.height {
            self.sheet.cursor = Some(Position::new((self.left + x) as u16, (self.top + y) as u16));
        }
    }
}
