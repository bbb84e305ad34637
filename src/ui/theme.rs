//! Styles, named by role.
//!
//! Text keeps the terminal's own foreground and background. Of the sixteen colours only cyan,
//! magenta, green and red are used, since those can be read on light and dark alike. Colour never
//! carries a meaning alone.

use std::borrow::Cow;

use ratatui::style::{Color, Modifier, Style};
use unicode_width::UnicodeWidthStr;

use crate::notation::ascii::Charset;
use crate::story::Mark;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Ink {
    #[default]
    Plain,
    Strong,
    Italic,
    Faint,
    /// Headings, keys and names.
    Accent,
    /// The one thing that is selected, or being worked on.
    Selected,
    Good,
    Bad,
    Read,
    Low,
    High,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Theme {
    pub charset: Charset,
    pub colour: bool,
}

impl Theme {
    pub fn style(self, ink: Ink) -> Style {
        let (colour, modifier) = match ink {
            Ink::Plain => (None, Modifier::empty()),
            Ink::Strong => (None, Modifier::BOLD),
            Ink::Italic => (None, Modifier::ITALIC),
            Ink::Faint => (None, Modifier::DIM),
            Ink::Selected => (None, Modifier::BOLD | Modifier::REVERSED),
            Ink::Accent | Ink::Read => (Some(Color::Cyan), Modifier::BOLD),
            Ink::Good => (Some(Color::Green), Modifier::BOLD),
            Ink::Bad => (Some(Color::Red), Modifier::BOLD),
            Ink::Low => (Some(Color::Cyan), Modifier::empty()),
            Ink::High => (Some(Color::Magenta), Modifier::empty()),
        };
        // Under NO_COLOR, crossterm turns any colour into a reset that takes bold with it.
        let style = Style::reset().add_modifier(modifier);
        colour.filter(|_| self.colour).map_or(style, |colour| style.fg(colour))
    }

    pub fn text(self, text: &str) -> Cow<'_, str> {
        self.charset.render(text)
    }

    /// The columns that `text` takes, once it is made fit for the terminal.
    pub fn width(self, text: &str) -> usize {
        self.text(text).width()
    }

    /// A symbol whose ASCII form must take the same room.
    pub fn pick<T>(self, unicode: T, ascii: T) -> T {
        match self.charset {
            Charset::Unicode => unicode,
            Charset::Ascii => ascii,
        }
    }

    /// A mark's ink, and what stands before and after the text that it is on.
    pub fn mark(self, mark: Mark) -> (Ink, &'static str, &'static str) {
        match mark {
            Mark::Plain => (Ink::Plain, "", ""),
            Mark::Active => (Ink::Selected, "[", "]"),
            Mark::Read => (Ink::Read, "(", ")"),
            Mark::Chosen => (Ink::Good, "{", "}"),
            Mark::AtMost => (Ink::Low, "", self.pick("≤", "<")),
            Mark::AtLeast => (Ink::High, "", self.pick("≥", ">")),
            Mark::Faded => (Ink::Faint, "", ""),
            Mark::Low => (Ink::Low, "", ""),
            Mark::High => (Ink::High, "", ""),
        }
    }
}
