//! The workbench's keys, which depend on what it is doing.

use super::{Mode, Workbench};

use crossterm::event::KeyCode;

use crate::ui::keys::Key::{Ctrl, Named};
use crate::ui::keys::{self, Action, Binding, bind};

const CHECK: Binding = bind(
    Action::Check,
    &[Ctrl('g'), Named(KeyCode::F(5))],
    "check",
    "judge the design; Esc stops that",
);
const STEP: Binding = bind(
    Action::ShowMe,
    &[Ctrl('s'), Named(KeyCode::F(3))],
    "step",
    "step through it, on the input that broke it if one did",
);
const MEANING: Binding = bind(
    Action::Meaning,
    &[Ctrl('t'), Named(KeyCode::F(7))],
    "meaning",
    "say what your function stands for, to be shown its first wrong cell; again for another",
);
const SOLVE: Binding = bind(
    Action::Solve,
    &[Ctrl('o'), Named(KeyCode::F(9))],
    "solve",
    "open its recurrence in the solver",
);
const HELP: Binding = Binding { keys: &[Named(KeyCode::F(1))], ..keys::HELP };
const SCROLLING: [Binding; 2] = [
    bind(Action::PageUp, &[Named(KeyCode::PageUp)], "", "scroll the message up"),
    bind(Action::PageDown, &[Named(KeyCode::PageDown)], "", "scroll the message down"),
];

pub(super) fn of(workbench: &Workbench) -> Vec<Binding> {
    let mut own = match (&workbench.mode, &workbench.posed) {
        (Mode::Running(_), _) => {
            return vec![keys::BACK.saying("stop", "stop the run"), keys::INTERRUPT];
        }
        (Mode::Asking(..), _) => vec![keys::CHECK, keys::HINT, keys::REVEAL, STEP],
        (Mode::Done, _) => vec![keys::ACCEPT.saying("go on", "go on to what is next"), STEP],
        (_, None) => vec![
            CHECK.saying("run", "run it on its example; Esc stops that"),
            STEP,
            keys::NOTATION,
            keys::EXTERNAL_EDITOR,
            keys::VERSIONS,
            keys::UNDO,
            keys::REDO,
        ],
        (_, Some(posed)) => {
            let meaning = (!posed.challenge.meanings.is_empty()).then_some(MEANING);
            let reveal = keys::REVEAL.saying("reveal", "show a right design; that counts as help");
            let rest = [
                keys::NOTATION,
                keys::EXTERNAL_EDITOR,
                reveal,
                keys::VERSIONS,
                keys::UNDO,
                keys::REDO,
            ];
            [CHECK, STEP, keys::HINT].into_iter().chain(meaning).chain(rest).collect()
        }
    };
    if workbench.recurrence().is_some() && !matches!(workbench.mode, Mode::Asking(..)) {
        own.insert(2, SOLVE);
    }
    let back = match workbench.mode {
        Mode::Editing => keys::BACK.saying("back", "go back; your draft is kept"),
        _ => keys::BACK.saying("edit", "back to editing"),
    };
    own.into_iter().chain(SCROLLING).chain([back, HELP, keys::INTERRUPT]).collect()
}
