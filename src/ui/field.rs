//! A line of text being typed.

use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

use super::canvas::Canvas;
use super::keys::Key;
use super::theme::Ink;

/// In characters. Longer input belongs in a file.
const LONGEST: usize = 20_000;

#[derive(Default)]
pub(super) struct Field {
    input: Input,
    /// The text that was last sent.
    last: String,
}

impl Field {
    pub fn new(text: &str) -> Self {
        Self { input: Input::new(text.into()), last: String::new() }
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    pub fn clear(&mut self) {
        self.input.reset();
    }

    pub fn remember(&mut self) {
        if !self.text().trim().is_empty() {
            self.last = self.text().into();
        }
    }

    /// Whether [`Field::recall`] would bring anything back.
    pub fn can_recall(&self) -> bool {
        !self.last.is_empty() && self.text() != self.last
    }

    pub fn recall(&mut self) {
        self.input = Input::new(self.last.clone());
    }

    pub fn press(&mut self, key: Key) {
        self.input.handle(match key {
            Key::Char(character) => InputRequest::InsertChar(character),
            Key::Named(KeyCode::Backspace) => InputRequest::DeletePrevChar,
            Key::Named(KeyCode::Delete) | Key::Ctrl('d') => InputRequest::DeleteNextChar,
            Key::Named(KeyCode::Left) | Key::Ctrl('b') => InputRequest::GoToPrevChar,
            Key::Named(KeyCode::Right) | Key::Ctrl('f') => InputRequest::GoToNextChar,
            Key::Named(KeyCode::Home) | Key::Ctrl('a') => InputRequest::GoToStart,
            Key::Named(KeyCode::End) | Key::Ctrl('e') => InputRequest::GoToEnd,
            Key::Alt('b') => InputRequest::GoToPrevWord,
            Key::Alt('f') => InputRequest::GoToNextWord,
            Key::Alt('d') => InputRequest::DeleteNextWord,
            Key::Ctrl('u') => InputRequest::DeleteLine,
            Key::Ctrl('w') => InputRequest::DeletePrevWord,
            Key::Ctrl('k') => InputRequest::DeleteTillEnd,
            _ => return,
        });
    }

    /// Takes pasted text whole, line breaks included, or else says why not.
    pub fn paste(&mut self, text: &str) -> Result<(), String> {
        let text = text.trim_end_matches(['\r', '\n']).replace("\r\n", "\n").replace('\r', "\n");
        let (cursor, added) = (self.input.cursor(), text.chars().count());
        if self.text().chars().count() + added > LONGEST {
            return Err("That is too long to paste. Save it in a file, and give @FILE.".into());
        }
        let (before, after) = (self.text().chars().take(cursor), self.text().chars().skip(cursor));
        self.input = Input::new(before.chain(text.chars()).chain(after).collect())
            .with_cursor(cursor + added);
        Ok(())
    }

    /// Draws it on the canvas's first row, scrolled to keep the cursor in sight.
    pub fn draw(&self, canvas: &mut Canvas, has_cursor: bool) {
        let theme = canvas.theme;
        let shown = |character| {
            if character == '\n' {
                theme.pick("↵", "|").to_string()
            } else {
                String::from(character)
            }
        };
        let cells: Vec<_> = self.text().chars().map(shown).collect();
        let cursor = if has_cursor { self.input.cursor() } else { 0 };
        let (room, mut used) = (canvas.width.saturating_sub(5), 0);
        let behind = cells[..cursor].iter().rev().take_while(|cell| {
            used += theme.width(cell);
            used <= room
        });
        let start = cursor - behind.count();
        let mut x =
            if start > 0 { canvas.put(0, 0, theme.pick("…", "<"), Ink::Faint) } else { 0 };
        x = canvas.put(x, 0, &cells[start..cursor].concat(), Ink::Plain);
        canvas.put_fitted(x, 0, &cells[cursor..].concat(), Ink::Plain);
        if has_cursor {
            canvas.show_cursor(x, 0);
        }
    }
}
