//! A line of text being typed.

use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

use super::canvas::Canvas;
use super::keys::Key;
use super::theme::Ink;

/// In characters. Longer input belongs in a file.
const LONGEST: usize = 20_000;

#[derive(Default)]
pub(super) struct Field(Input);

impl Field {
    pub fn new(text: &str) -> Self {
        Self(Input::new(text.into()))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    pub fn press(&mut self, key: Key) {
        self.0.handle(match key {
            Key::Char(character) => InputRequest::InsertChar(character),
            Key::Named(KeyCode::Backspace) => InputRequest::DeletePrevChar,
            Key::Named(KeyCode::Delete) | Key::Ctrl('d') => InputRequest::DeleteNextChar,
            Key::Named(KeyCode::Left) | Key::Ctrl('b') => InputRequest::GoToPrevChar,
            Key::Named(KeyCode::Right) | Key::Ctrl('f') => InputRequest::GoToNextChar,
            Key::Named(KeyCode::Home) | Key::Ctrl('a') => InputRequest::GoToStart,
            Key::Named(KeyCode::End) | Key::Ctrl('e') => InputRequest::GoToEnd,
            Key::Ctrl('u') => InputRequest::DeleteLine,
            Key::Ctrl('w') => InputRequest::DeletePrevWord,
            Key::Ctrl('k') => InputRequest::DeleteTillEnd,
            _ => return,
        });
    }

    /// Takes pasted text whole, line breaks included, or else says why not.
    pub fn paste(&mut self, text: &str) -> Result<(), String> {
        let text = text.trim_end_matches(['\r', '\n']).replace("\r\n", "\n").replace('\r', "\n");
        let (cursor, added) = (self.0.cursor(), text.chars().count());
        if self.text().chars().count() + added > LONGEST {
            return Err("That is too long to paste. Save it in a file, and give @FILE.".into());
        }
        let (before, after) = (self.text().chars().take(cursor), self.text().chars().skip(cursor));
        self.0 = Input::new(before.chain(text.chars()).chain(after).collect())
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
        let cursor = if has_cursor { self.0.cursor() } else { 0 };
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
