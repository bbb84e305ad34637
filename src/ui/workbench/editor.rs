//! The text of a design being typed. It is drawn here, so that it has colours, ASCII and a mark.

use crate::workbench::challenge::BLANK;
use crossterm::event::KeyCode;
use ratatui_textarea::{CursorMove, DataCursor, TextArea};

use super::keeper::Keeper;
use crate::ui::canvas::Canvas;
use crate::ui::keys::Key;
use crate::ui::text::Line;
use crate::ui::theme::{Ink, Theme};
use crate::ui::widgets::{Axis, Scroll};
use crate::workbench::language::{Highlight, Span, highlight};

const INDENT: &str = "    ";
const GUTTER: usize = 5;

pub(in crate::ui) struct Editor {
    area: TextArea<'static>,
    /// How many of the area's own edits each step of undo takes back, and each step of redo repeats.
    done: Vec<usize>,
    undone: Vec<usize>,
    /// Whether the next letter belongs to the same step as the last.
    is_in_a_word: bool,
    keeper: Keeper,
}

/// The text as rows of the screen.
pub(in crate::ui) struct Rows {
    pub lines: Vec<Line>,
    cursor: (usize, usize),
    /// The row under the marked place.
    mark: Option<usize>,
}

fn tidied(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', INDENT)
}

impl Editor {
    /// In bytes, as the notation has it.
    pub const LONGEST: usize = 50_000;

    pub fn new(text: &str) -> Self {
        let mut area = TextArea::from(tidied(text).split('\n'));
        area.set_max_histories(100_000);
        let blank = area
            .lines()
            .iter()
            .enumerate()
            .find_map(|(row, line)| Some((row, line[..line.find(BLANK)?].chars().count())));
        let (row, column) = blank.unwrap_or((usize::MAX, usize::MAX));
        area.move_cursor(CursorMove::Jump(row.min(0xffff) as u16, column.min(0xffff) as u16));
        let keeper = Keeper::new(tidied(text));
        Self { area, done: Vec::new(), undone: Vec::new(), is_in_a_word: false, keeper }
    }

    /// The texts that have been left behind since the last call, and are worth keeping.
    pub fn take_versions(&mut self) -> Vec<String> {
        self.keeper.take()
    }

    pub fn text(&self) -> String {
        self.area.lines().join("\n")
    }

    /// Makes these edits one step of undo.
    fn note(&mut self, edits: &[bool], is_a_letter: bool) {
        let count = edits.iter().filter(|&&was_made| was_made).count();
        match self.done.last_mut().filter(|_| is_a_letter && self.is_in_a_word) {
            Some(last) => *last += count,
            None => self.done.extend((count > 0).then_some(count)),
        }
        self.undone.retain(|_| count == 0);
        self.is_in_a_word = is_a_letter;
    }

    pub fn press(&mut self, key: Key) {
        let DataCursor(row, column) = self.area.cursor();
        let line = self.area.lines()[row].clone();
        let (before, after) =
            line.split_at(line.char_indices().nth(column).map_or(line.len(), |(at, _)| at));
        let (area, indent) = (&mut self.area, before.len() - before.trim_start_matches(' ').len());
        let mut go = |to| {
            area.move_cursor(to);
            vec![]
        };
        let edits = match key {
            Key::Named(KeyCode::Left) | Key::Ctrl('b') => go(CursorMove::Back),
            Key::Named(KeyCode::Right) | Key::Ctrl('f') => go(CursorMove::Forward),
            Key::Named(KeyCode::Up) => {
                go(CursorMove::Jump(row.saturating_sub(1) as u16, column as u16))
            }
            Key::Named(KeyCode::Down) => go(CursorMove::Jump(row as u16 + 1, column as u16)),
            Key::Named(KeyCode::Home) | Key::Ctrl('a') => go(CursorMove::Head),
            Key::Word(KeyCode::Left) | Key::Alt('b') => go(CursorMove::WordBack),
            Key::Word(KeyCode::Right) | Key::Alt('f') => go(CursorMove::WordForward),
            Key::Named(KeyCode::End) => go(CursorMove::End),
            // Typing at a blank replaces it.
            Key::Char(typed) if after.starts_with(BLANK) => {
                vec![area.delete_str(3), area.insert_str(typed.to_string())]
            }
            Key::Char(typed) => vec![area.insert_str(typed.to_string())],
            Key::Named(KeyCode::Enter) => {
                let depth = match before.trim() {
                    opening if opening.ends_with(':') => indent + INDENT.len(),
                    ending if ending.starts_with("return ") => indent.saturating_sub(INDENT.len()),
                    _ => indent,
                };
                vec![area.insert_str(format!("\n{}", " ".repeat(depth)))]
            }
            Key::Named(KeyCode::Backspace) if indent > 0 && indent == column => {
                (0..=(indent - 1) % INDENT.len()).map(|_| area.delete_char()).collect()
            }
            Key::Named(KeyCode::Backspace) => vec![area.delete_char()],
            Key::Named(KeyCode::Delete) | Key::Ctrl('d') => vec![area.delete_next_char()],
            Key::Word(KeyCode::Delete) | Key::Alt('d') => vec![area.delete_next_word()],
            Key::Word(KeyCode::Backspace) | Key::Ctrl('w') => vec![area.delete_word()],
            Key::Ctrl('k') => vec![area.delete_line_by_end()],
            Key::Ctrl('u') => vec![area.delete_line_by_head()],
            _ => return,
        };
        self.note(&edits, matches!(key, Key::Char(typed) if typed.is_alphanumeric()));
        self.keeper.see(self.text());
    }

    pub fn paste(&mut self, text: &str) -> Result<(), String> {
        if self.text().len() + text.len() > Self::LONGEST {
            return Err("That is too long for a design.".into());
        }
        let edit = self.area.insert_str(tidied(text));
        self.note(&[edit], false);
        self.keeper.see(self.text());
        Ok(())
    }

    /// Puts `text` in place of all of it, as one step that can be undone.
    pub fn replace(&mut self, text: &str) {
        let (DataCursor(row, column), lines) = (self.area.cursor(), self.area.lines().len());
        if tidied(text) != self.text() {
            self.keeper.see_replaced(self.text(), tidied(text));
            let edits = [self.area.clear(), self.area.insert_str(tidied(text))];
            self.note(&edits, false);
            let row = (row + self.area.lines().len()).saturating_sub(lines);
            self.area.move_cursor(CursorMove::Jump(row as u16, column as u16));
        }
    }

    pub fn undo(&mut self) {
        self.is_in_a_word = false;
        self.undone.extend(
            self.done.pop().inspect(|&count| (0..count).for_each(|_| _ = self.area.undo())),
        );
        self.keeper.see(self.text());
    }

    pub fn redo(&mut self) {
        self.is_in_a_word = false;
        self.done.extend(
            self.undone.pop().inspect(|&count| (0..count).for_each(|_| _ = self.area.redo())),
        );
        self.keeper.see(self.text());
    }

    /// Long lines wrap. The first line of `mark` gets a row of tildes under it.
    pub fn rows(&self, width: usize, mark: Option<Span>, theme: Theme) -> Rows {
        let (text, DataCursor(row, column)) = (self.text(), self.area.cursor());
        let mut inks = vec![Ink::Plain; text.len() + 1];
        for (span, kind) in highlight(&text) {
            inks[span.bytes()].fill(match kind {
                Highlight::Keyword => Ink::Accent,
                Highlight::Builtin => Ink::High,
                Highlight::Constant | Highlight::Text => Ink::Low,
                Highlight::Comment => Ink::Faint,
                Highlight::Unknown => Ink::Bad,
                Highlight::Name | Highlight::Operator | Highlight::Punctuation => Ink::Plain,
            });
        }
        let (place, mut offset) = (mark.map(|span| span.place(&text)), 0);
        let mut rows = Rows { lines: Vec::new(), cursor: (0, 0), mark: None };
        for (at, line) in self.area.lines().iter().enumerate() {
            let marked = place
                .filter(|place| place.line == at + 1)
                .map(|place| place.column - 1..place.column - 1 + place.length);
            let mut own = Line::of(Ink::Bad, if marked.is_some() { "▶" } else { " " })
                .and(Ink::Faint, format!("{:>3} ", at + 1));
            let (mut x, mut under) = (GUTTER, " ".repeat(GUTTER));
            for (index, (byte, character)) in
                line.char_indices().chain([(line.len(), ' ')]).enumerate()
            {
                let room = theme.width(character.encode_utf8(&mut [0; 4]));
                if x + room > width {
                    rows.push(
                        std::mem::replace(&mut own, Line::of(Ink::Plain, " ".repeat(GUTTER))),
                        &under,
                    );
                    (x, under) = (GUTTER, " ".repeat(GUTTER));
                }
                if (at, index) == (row, column) {
                    rows.cursor = (x, rows.lines.len());
                }
                // Each is turned into ASCII by itself, so that the columns add up.
                own = own.and(inks[offset + byte], theme.text(character.encode_utf8(&mut [0; 4])));
                under += &if marked.as_ref().is_some_and(|marked| marked.contains(&index)) {
                    "~"
                } else {
                    " "
                }
                .repeat(room);
                x += room;
            }
            rows.push(own, &under);
            offset += line.len() + 1;
        }
        rows
    }
}

impl Rows {
    fn push(&mut self, line: Line, under: &str) {
        self.lines.push(line);
        if under.contains('~') {
            self.mark = self.mark.or(Some(self.lines.len()));
            self.lines.push(Line::of(Ink::Bad, under));
        }
    }

    /// Draws them under a rule, with the mark in view if `shows_mark`, and otherwise the cursor.
    pub fn draw(&self, canvas: &mut Canvas, has_cursor: bool, shows_mark: bool) {
        let (mut scroll, (x, y)) = (Scroll::default(), self.cursor);
        let focus = self.mark.filter(|_| shows_mark).map_or(y..y + 1, |mark| mark - 1..mark + 1);
        let window = scroll.window(Axis::Down, self.lines.len(), canvas.height - 1, focus);
        canvas.rule(0, "Your design", Ink::Strong);
        scroll.draw_signs(canvas, 0);
        canvas.lines(1, &self.lines[window.clone()]);
        if has_cursor && window.contains(&y) {
            canvas.show_cursor(x, 1 + y - window.start);
        }
    }
}
