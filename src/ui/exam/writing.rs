//! The place where one answer of an exam is written.

use crate::ui::canvas::Canvas;
use crate::ui::field::Field;
use crate::ui::keys::Key;
use crate::ui::theme::Ink;
use crate::ui::workbench::Editor;

pub(super) enum Writing {
    Line(Field),
    /// With the page as it is first given, which counts as no answer.
    Design(Box<Editor>, String),
}

impl Writing {
    pub fn new(answer: &str, start: Option<&str>) -> Self {
        match start {
            Some(start) => {
                let text = if answer.is_empty() { start } else { answer };
                Self::Design(Box::new(Editor::new(text)), start.into())
            }
            None => Self::Line(Field::new(answer)),
        }
    }

    pub fn is_a_design(&self) -> bool {
        matches!(self, Self::Design(..))
    }

    fn is_an_answer(&self, text: &str) -> bool {
        text.trim() != if let Self::Design(_, start) = self { start.trim() } else { "" }
    }

    pub fn answer(&self) -> String {
        let text = match self {
            Self::Line(field) => field.text().into(),
            Self::Design(editor, _) => editor.text(),
        };
        if self.is_an_answer(&text) { text } else { String::new() }
    }

    /// The answers that have been left behind since the last call, and are worth keeping.
    pub fn take_versions(&mut self) -> Vec<String> {
        let Self::Design(editor, _) = self else { return Vec::new() };
        editor.take_versions().into_iter().filter(|text| self.is_an_answer(text)).collect()
    }

    pub fn replace(&mut self, answer: &str) {
        match self {
            Self::Line(field) => field.replace(answer),
            Self::Design(editor, start) => {
                editor.replace(if answer.is_empty() { start } else { answer })
            }
        }
    }

    pub fn press(&mut self, key: Key) {
        match self {
            Self::Line(field) => field.press(key),
            Self::Design(editor, _) => editor.press(key),
        }
    }

    pub fn paste(&mut self, text: &str) -> Result<(), String> {
        match self {
            Self::Line(field) => field.paste(text),
            Self::Design(editor, _) => editor.paste(text),
        }
    }

    pub fn undo(&mut self) {
        match self {
            Self::Line(field) => field.undo(),
            Self::Design(editor, _) => editor.undo(),
        }
    }

    pub fn redo(&mut self) {
        match self {
            Self::Line(field) => field.redo(),
            Self::Design(editor, _) => editor.redo(),
        }
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        match self {
            Self::Design(editor, _) => {
                editor.rows(canvas.width, None, canvas.theme).draw(canvas, true, false)
            }
            Self::Line(field) => {
                canvas.put(2, 1, ">", Ink::Accent);
                field.draw(&mut canvas.part(4, 1, canvas.width - 6, 1), true);
            }
        }
    }
}
