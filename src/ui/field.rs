//! A line of text being typed.

use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

use super::canvas::Canvas;
use super::keys::Key;
use super::theme::Ink;

/// In characters. Longer input belongs in a file.
const LONGEST: usize = 20_000;
const MOST_UNDOS: usize = 200;

#[derive(Default)]
pub(super) struct Field {
    input: Input,
    /// The text that was last sent.
    last: String,
    /// What undo goes back to, and what redo does.
    done: Vec<Input>,
    undone: Vec<Input>,
    /// Whether the next letter belongs to the same step of undo as the last.
    is_in_a_word: bool,
}

impl Field {
    pub fn new(text: &str) -> Self {
        Self { input: Input::new(text.into()), ..Self::default() }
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

    /// Puts `text` in place of all of it, as one step that can be undone.
    pub fn replace(&mut self, text: &str) {
        self.change_to(Input::new(text.into()), false);
    }

    fn change_to(&mut self, input: Input, is_a_letter: bool) {
        let before = std::mem::replace(&mut self.input, input);
        let goes_on = std::mem::replace(&mut self.is_in_a_word, is_a_letter) && is_a_letter;
        if before.value() != self.text() && !goes_on {
            self.done.drain(..self.done.len().saturating_sub(MOST_UNDOS));
            self.done.push(before);
            self.undone.clear();
        }
    }

    pub fn undo(&mut self) {
        self.is_in_a_word = false;
        self.undone.extend(self.done.pop().map(|input| std::mem::replace(&mut self.input, input)));
    }

    pub fn redo(&mut self) {
        self.is_in_a_word = false;
        self.done.extend(self.undone.pop().map(|input| std::mem::replace(&mut self.input, input)));
    }

    pub fn press(&mut self, key: Key) {
        let mut input = self.input.clone();
        input.handle(match key {
            Key::Char(character) => InputRequest::InsertChar(character),
            Key::Named(KeyCode::Backspace) => InputRequest::DeletePrevChar,
            Key::Named(KeyCode::Delete) | Key::Ctrl('d') => InputRequest::DeleteNextChar,
            Key::Named(KeyCode::Left) | Key::Ctrl('b') => InputRequest::GoToPrevChar,
            Key::Named(KeyCode::Right) | Key::Ctrl('f') => InputRequest::GoToNextChar,
            Key::Named(KeyCode::Home) | Key::Ctrl('a') => InputRequest::GoToStart,
            Key::Named(KeyCode::End) | Key::Ctrl('e') => InputRequest::GoToEnd,
            Key::Word(KeyCode::Left) | Key::Alt('b') => InputRequest::GoToPrevWord,
            Key::Word(KeyCode::Right) | Key::Alt('f') => InputRequest::GoToNextWord,
            Key::Word(KeyCode::Delete) | Key::Alt('d') => InputRequest::DeleteNextWord,
            Key::Ctrl('u') => InputRequest::DeleteLine,
            Key::Word(KeyCode::Backspace) | Key::Ctrl('w') => InputRequest::DeletePrevWord,
            Key::Ctrl('k') => InputRequest::DeleteTillEnd,
            _ => return,
        });
        self.change_to(input, matches!(key, Key::Char(typed) if typed.is_alphanumeric()));
    }

    /// Takes pasted text whole, line breaks included, or else says why not.
    pub fn paste(&mut self, text: &str) -> Result<(), String> {
        let text = text.trim_end_matches(['\r', '\n']).replace("\r\n", "\n").replace('\r', "\n");
        let (cursor, added) = (self.input.cursor(), text.chars().count());
        if self.text().chars().count() + added > LONGEST {
            return Err("That is too long to paste. Save it in a file, and give @FILE.".into());
        }
        let (before, after) = (self.text().chars().take(cursor), self.text().chars().skip(cursor));
        let input = Input::new(before.chain(text.chars()).chain(after).collect());
        self.change_to(input.with_cursor(cursor + added), false);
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
