//! Styles, named by role.
//!
//! Text keeps the terminal's own foreground and background. A terminal's own cyan and green are
//! faint on white, so where it has 256 colours, a teal and a green of middle lightness are used: each
//! has a contrast of over 4 to 1 with both black and white. Colour never carries a meaning alone.

use std::borrow::Cow;

use ratatui::style::{Color, Modifier, Style};
use unicode_width::UnicodeWidthStr;

use crate::story::Mark;
use crate::text::ascii::Charset;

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
    pub palette: Palette,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Palette {
    /// For any background.
    Middle,
    /// Of the sixteen colours, for a dark background or an unknown one.
    Dark,
    Light,
    None,
}

impl Palette {
    /// The terminal itself is never asked, as on a slow link the answer would hold up the start.
    pub fn of_environment(variable: impl Fn(&str) -> Option<String>) -> Self {
        let variable = |name| variable(name).filter(|value| !value.is_empty());
        // Some terminals set this to the numbers of their two colours, of which 7 and 15 are white.
        let is_white =
            variable("COLORFGBG").is_some_and(|both| both.ends_with(";7") || both.ends_with(";15"));
        let has_many = variable("COLORTERM").is_some()
            || variable("TERM").is_some_and(|name| {
                ["256", "kitty", "alacritty", "ghostty", "foot", "direct"]
                    .iter()
                    .any(|part| name.contains(part))
            });
        match variable("SUBPROBLEM_BACKGROUND") {
            _ if variable("NO_COLOR").is_some() => Self::None,
            Some(name) if name.eq_ignore_ascii_case("light") => Self::Light,
            None if has_many => Self::Middle,
            None if is_white => Self::Light,
            _ => Self::Dark,
        }
    }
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
        match (self.palette, colour) {
            (Palette::None, _) | (_, None) | (Palette::Light, Some(Color::Green)) => style,
            (Palette::Light, Some(Color::Cyan)) => style.fg(Color::Blue),
            (Palette::Middle, Some(Color::Cyan)) => style.fg(Color::Indexed(30)),
            (Palette::Middle, Some(Color::Green)) => style.fg(Color::Indexed(28)),
            (_, Some(colour)) => style.fg(colour),
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_light_background_gets_no_pale_colour() {
        let palette = |set: &[(&str, &str)]| {
            Palette::of_environment(|name| Some(set.iter().find(|pair| pair.0 == name)?.1.into()))
        };
        assert_eq!(palette(&[("TERM", "xterm-256color")]), Palette::Middle);
        assert_eq!(palette(&[("COLORFGBG", "15;0")]), Palette::Dark);
        assert_eq!(palette(&[("COLORFGBG", "0;15")]), Palette::Light);
        assert_eq!(
            palette(&[("COLORFGBG", "0;15"), ("SUBPROBLEM_BACKGROUND", "dark")]),
            Palette::Dark
        );
        assert_eq!(
            palette(&[("SUBPROBLEM_BACKGROUND", "light"), ("NO_COLOR", "1")]),
            Palette::None
        );
        let light = Theme {
            charset: Charset::Unicode,
            palette: palette(&[("SUBPROBLEM_BACKGROUND", "light")]),
        };
        assert_eq!(
            [Ink::Read, Ink::Good].map(|ink| light.style(ink).fg),
            [Some(Color::Blue), Some(Color::Reset)]
        );
    }
}
