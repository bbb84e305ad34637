//! The keys. A screen's one list of bindings drives its input, its footer and its help.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::canvas::Canvas;
use super::theme::{Ink, Theme};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Char(char),
    Ctrl(char),
    Alt(char),
    Named(KeyCode),
    /// Left, Right, Backspace or Delete with Ctrl or Alt, which acts on a word.
    Word(KeyCode),
}

impl From<KeyEvent> for Key {
    fn from(event: KeyEvent) -> Self {
        let [ctrl, alt] =
            [KeyModifiers::CONTROL, KeyModifiers::ALT].map(|key| event.modifiers.contains(key));
        match (event.code, ctrl) {
            // Windows reports AltGr as both, with the sign that it types.
            (KeyCode::Char(sign), true) if alt && !sign.is_ascii_alphabetic() => Self::Char(sign),
            (KeyCode::Char('h'), true) if alt => Self::Word(KeyCode::Backspace),
            // Some terminals send these for Backspace and Enter.
            (KeyCode::Char('h'), true) => Self::Named(KeyCode::Backspace),
            (KeyCode::Char('j'), true) => Self::Named(KeyCode::Enter),
            (KeyCode::Char(character), true) => Self::Ctrl(character),
            (KeyCode::Char(character), false) if alt => Self::Alt(character),
            (KeyCode::Char(character), false) => Self::Char(character),
            (code @ (KeyCode::Left | KeyCode::Right | KeyCode::Backspace | KeyCode::Delete), _)
                if ctrl || alt =>
            {
                Self::Word(code)
            }
            (code, _) => Self::Named(code),
        }
    }
}

impl Key {
    pub fn name(self, theme: Theme) -> String {
        match self {
            Self::Char(' ') => "Space".into(),
            Self::Char(character) => character.into(),
            Self::Ctrl(character) => format!("Ctrl-{}", character.to_ascii_uppercase()),
            Self::Alt(character) => format!("Alt-{character}"),
            Self::Named(KeyCode::Left) => theme.pick("←", "Left").into(),
            Self::Named(KeyCode::Right) => theme.pick("→", "Right").into(),
            Self::Named(KeyCode::Up) => theme.pick("↑", "Up").into(),
            Self::Named(KeyCode::Down) => theme.pick("↓", "Down").into(),
            Self::Named(KeyCode::BackTab) => "Shift-Tab".into(),
            Self::Named(KeyCode::Enter) => "Enter".into(),
            Self::Named(code) => code.to_string(),
            Self::Word(code) => format!("Ctrl-{}", Self::Named(code).name(theme)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Quit,
    Help,
    Back,
    Accept,
    Up,
    Recall,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    First,
    Last,
    Next,
    Previous,
    NextPart,
    PreviousPart,
    Search,
    Over,
    NextRepeat,
    Open,
    Out,
    GoTo,
    Play,
    Faster,
    Slower,
    Test,
    Edit,
    Random,
    Method,
    Zoom,
    CloseUp,
    Toggle,
    Clear,
    Hint,
    Reveal,
    ShowMe,
    Fresh,
    Check,
    Undo,
    Redo,
    Versions,
    Meaning,
    Solve,
    Notation,
}

#[derive(Clone, Copy)]
pub(super) struct Binding {
    pub action: Action,
    pub keys: &'static [Key],
    /// Its word in the footer, if it has a place there. Neighbours with one word share an entry.
    pub word: &'static str,
    pub help: &'static str,
}

pub(super) const fn bind(
    action: Action,
    keys: &'static [Key],
    word: &'static str,
    help: &'static str,
) -> Binding {
    Binding { action, keys, word, help }
}

impl Binding {
    pub const fn saying(self, word: &'static str, help: &'static str) -> Self {
        Self { word, help, ..self }
    }

    /// The same, but left out of the footer.
    pub const fn unlisted(self) -> Self {
        Self { word: "", ..self }
    }

    /// The same by its first key only, for a screen on which letters are text.
    pub fn without_letters(self) -> Self {
        Self { keys: &self.keys[..1], ..self }
    }
}

use Key::{Char, Ctrl, Named};

pub(super) const QUIT: Binding =
    bind(Action::Quit, &[Char('q'), Ctrl('c')], "quit", "quit; your place is kept");
pub(super) const HELP: Binding =
    bind(Action::Help, &[Char('?'), Named(KeyCode::F(1))], "help", "this help");
pub(super) const BACK: Binding = bind(Action::Back, &[Named(KeyCode::Esc)], "back", "go back");
pub(super) const ACCEPT: Binding =
    bind(Action::Accept, &[Named(KeyCode::Enter)], "open", "open what is selected");
pub(super) const UP: Binding =
    bind(Action::Up, &[Named(KeyCode::Up), Char('k')], "scroll", "scroll up");
pub(super) const DOWN: Binding =
    bind(Action::Down, &[Named(KeyCode::Down), Char('j')], "scroll", "scroll down");
pub(super) const PAGE_UP: Binding =
    bind(Action::PageUp, &[Named(KeyCode::PageUp), Char('b')], "", "a page up");
pub(super) const PAGE_DOWN: Binding =
    bind(Action::PageDown, &[Char(' '), Named(KeyCode::PageDown)], "", "a page down");
pub(super) const FIRST: Binding =
    bind(Action::First, &[Char('g'), Named(KeyCode::Home)], "", "to the start");
pub(super) const LAST: Binding =
    bind(Action::Last, &[Char('G'), Named(KeyCode::End)], "", "to the end");
pub(super) const NEXT_PART: Binding = bind(Action::NextPart, &[Named(KeyCode::Tab)], "", "");
pub(super) const PREVIOUS_PART: Binding =
    bind(Action::PreviousPart, &[Named(KeyCode::BackTab)], "", "");
pub(super) const CHECK: Binding =
    ACCEPT.saying("check", "check the answer; text that can't be read costs nothing");
pub(super) const HINT: Binding = bind(Action::Hint, &[Named(KeyCode::Tab)], "hint", "a hint");
pub(super) const RECALL: Binding =
    bind(Action::Recall, &[Named(KeyCode::Up)], "last answer", "bring back your last answer");
pub(super) const REVEAL: Binding =
    bind(Action::Reveal, &[Ctrl('r'), Named(KeyCode::F(2))], "reveal", "reveal the answer");
pub(super) const EXTERNAL_EDITOR: Binding = bind(
    Action::Edit,
    &[Ctrl('e'), Named(KeyCode::F(8))],
    "$EDITOR",
    "edit it in the program that VISUAL or EDITOR names, or else in vi",
);
pub(super) const UNDO: Binding = bind(Action::Undo, &[Ctrl('z')], "", "undo");
pub(super) const REDO: Binding = bind(Action::Redo, &[Ctrl('y')], "", "redo");
pub(super) const VERSIONS: Binding = bind(
    Action::Versions,
    &[Ctrl('p'), Named(KeyCode::F(6))],
    "versions",
    "look through the earlier versions, and bring one back",
);
pub(super) const NOTATION: Binding = bind(
    Action::Notation,
    &[Ctrl('n'), Named(KeyCode::F(4))],
    "notation",
    "the notation, on one screen",
);
/// For a screen on which `q` is text.
pub(super) const INTERRUPT: Binding = Binding { keys: &[Ctrl('c')], ..QUIT.unlisted() };

/// Draws as many of the bindings as fit. The last two always do. A key with Ctrl shows its F-key
/// too if all of them fit. Ctrl-G always does, as some hosts take it for themselves.
pub(super) fn footer(canvas: &mut Canvas, bindings: &[Binding]) {
    let theme = canvas.theme;
    let listed: Vec<_> = bindings.iter().filter(|binding| !binding.word.is_empty()).collect();
    let entries_with = |has_room: bool| {
        let name = |binding: &&Binding| match *binding.keys {
            [key @ Ctrl(letter), Named(KeyCode::F(number))] if has_room || letter == 'g' => {
                format!("{}/F{number}", key.name(theme))
            }
            _ => binding.keys[0].name(theme),
        };
        let entry = |group: &[&Binding]| {
            let names: Vec<_> = group.iter().map(name).collect();
            let are_arrows = names.iter().all(|name| !name.is_ascii());
            (names.join(if are_arrows { "" } else { "/" }), group[0].word)
        };
        Vec::from_iter(listed.chunk_by(|a, b| a.word == b.word).map(entry))
    };
    let width = |entries: &[(String, &str)]| -> usize {
        entries.iter().map(|(keys, word)| theme.width(keys) + theme.width(word) + 3).sum()
    };
    let mut entries = entries_with(width(&entries_with(true)) <= canvas.width + 1);
    while width(&entries) > canvas.width + 1 && entries.len() > 2 {
        entries.remove(entries.len() - 3);
    }
    entries.iter().fold(1, |x, (keys, word)| {
        let x = canvas.put(x, 0, keys, Ink::Accent);
        canvas.put(x + 1, 0, word, Ink::Plain) + 2
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn alt_gr_types_its_sign() {
        let key = |sign, modifiers| Key::from(KeyEvent::new(KeyCode::Char(sign), modifiers));
        assert_eq!(key('[', KeyModifiers::CONTROL | KeyModifiers::ALT), Char('['));
        assert_eq!(
            [key('b', KeyModifiers::ALT), key('b', KeyModifiers::CONTROL)],
            [Key::Alt('b'), Ctrl('b')]
        );
    }
}
