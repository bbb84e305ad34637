//! The keys of step mode.

use crate::trace::Counter;
use crossterm::event::KeyCode;

use super::{Mode, Stepper};
use crate::course::lesson::Activity;
use crate::ui::keys::Key::{Char, Named};
use crate::ui::keys::{self, Action, Binding, bind};

pub(super) const ABOUT: &str = "In a picture:\n  [x]  being worked on\n  (x)  being read or compared\n  \
    {x}  part of the answer\n\nAmong the calls:\n  ▶  the current call\n  ▸  finished, with its own \
    calls folded away\n  *  a subproblem that is being solved again\n  ✓  a subproblem that was found \
    in the memo\n\nIn the editor, any field takes name=value, and @FILE reads a file. Ctrl-U clears a line.";

const PREVIOUS: Binding =
    bind(Action::Previous, &[Named(KeyCode::Left), Char('h')], "step", "a step back");
const NEXT: Binding =
    bind(Action::Next, &[Named(KeyCode::Right), Char('l'), Char(' ')], "step", "the next step");
const OVER: Binding =
    bind(Action::Over, &[Char('n')], "over", "over a call, or to the end of a table's row");
const OUT: Binding = bind(Action::Out, &[Char('o')], "out", "out of the current call");
const NEXT_REPEAT: Binding =
    bind(Action::NextRepeat, &[Char('f')], "repeat", "find the next repeated call, or memo hit");
const OPEN: Binding = bind(
    Action::Open,
    &[Named(KeyCode::Enter)],
    "cells",
    "move a cursor over the table, to see why each cell has its value",
);
const GO_TO: Binding = bind(Action::GoTo, &[Char(':')], "", "go to a step by its number");
const PLAY: Binding = bind(Action::Play, &[Char('p')], "play", "play or pause");
const FASTER: Binding = bind(Action::Faster, &[Char('+'), Char('=')], "speed", "play faster");
const SLOWER: Binding = bind(Action::Slower, &[Char('-')], "speed", "play slower");
const TEST: Binding =
    bind(Action::Test, &[Char('t')], "test me", "test me: predict steps before they are shown");
const EDIT: Binding = bind(Action::Edit, &[Char('e')], "edit", "edit the input");
const RANDOM: Binding = bind(Action::Random, &[Char('r')], "random", "a random input");
const METHOD: Binding =
    bind(Action::Method, &[Char('m')], "method", "the next method, on the same input");
const ZOOM: Binding =
    bind(Action::Zoom, &[Char('z')], "zoom", "zoom the selected panel, or put it back");
const CLOSE_UP: Binding = bind(
    Action::CloseUp,
    &[Char('c')],
    "close-up",
    "zoom the plot to the current call, or back out",
);
const PAN_LEFT: Binding =
    bind(Action::Left, &[Char('<'), Char(',')], "", "scroll the selected panel left");
const PAN_RIGHT: Binding =
    bind(Action::Right, &[Char('>'), Char('.')], "", "scroll the selected panel right");

pub(super) fn of(stepper: &Stepper) -> Vec<Binding> {
    let cancel = keys::BACK.saying("cancel", "go back, changing nothing");
    match &stepper.mode {
        Mode::GoingTo(_) => {
            vec![keys::ACCEPT.saying("go", "go to that step"), cancel, keys::INTERRUPT]
        }
        Mode::Editing(editor) => [editor.bindings(), vec![cancel, keys::INTERRUPT]].concat(),
        Mode::Asking(quiz) => {
            let stop = keys::BACK.saying("stop testing", "stop testing");
            let recall = quiz.field.can_recall().then_some(keys::RECALL);
            [keys::CHECK]
                .into_iter()
                .chain(recall)
                .chain([keys::HINT, keys::REVEAL, stop, keys::HELP, keys::INTERRUPT])
                .collect()
        }
        Mode::Inspecting(_) => vec![
            Binding { action: Action::Left, ..PREVIOUS.saying("move", "the cell to the left") },
            Binding { action: Action::Right, ..NEXT.saying("move", "the cell to the right") },
            keys::UP.saying("move", "the cell above"),
            keys::DOWN.saying("move", "the cell below"),
            keys::BACK.saying("steps", "back to the steps"),
            keys::HELP,
            keys::QUIT,
        ],
        Mode::Watching | Mode::Playing => watching(stepper),
    }
}

/// Every key works in each of these states. Those that matter most come first, for the footer.
fn watching(stepper: &Stepper) -> Vec<Binding> {
    let is_last = stepper.step == stepper.cursor().last();
    let mut bindings = match stepper.mode {
        Mode::Playing => vec![PLAY.saying("pause", PLAY.help), FASTER, SLOWER],
        _ if stepper.testing.is_some() => {
            vec![
                keys::ACCEPT.saying("next question", "on to the next question"),
                PREVIOUS,
                NEXT,
                TEST.saying("stop testing", "stop testing"),
            ]
        }
        _ if stepper.is_zoomed => vec![
            PREVIOUS,
            NEXT,
            ZOOM.saying("unzoom", ZOOM.help),
            keys::NEXT_PART.saying("panel", "select the next panel"),
        ],
        _ if is_last => vec![PREVIOUS, NEXT, keys::BACK, TEST, EDIT, RANDOM, METHOD],
        _ => Vec::new(),
    };
    if stepper.job.problem.about().fields.first().is_some_and(|field| field.is_plotted())
        && stepper.run.playback.outline().calls() > 1
    {
        if bindings.is_empty() {
            bindings.extend([PREVIOUS, NEXT, OVER, TEST, EDIT, keys::BACK]);
        }
        bindings.push(if stepper.is_close_up {
            CLOSE_UP.saying("whole", CLOSE_UP.help)
        } else {
            CLOSE_UP
        });
    }
    let opening = match stepper.detail() {
        Some(detail) => Some(OPEN.saying(detail.name, "step through this transform")),
        None => stepper.run.playback.inspection(stepper.step).map(|_| OPEN),
    };
    let counters = stepper.run.method.counters;
    let special = opening
        .filter(|_| stepper.testing.is_none())
        .or(counters.contains(&Counter::Subproblems).then_some(NEXT_REPEAT));
    if let Some(special) = special {
        if bindings.is_empty() {
            bindings.extend([PREVIOUS, NEXT]);
        }
        bindings.insert(
            bindings.len().min(
                if matches!(stepper.mode, Mode::Watching) && stepper.testing.is_none() {
                    2
                } else {
                    4
                },
            ),
            special,
        );
    }
    let rest = [
        PREVIOUS,
        NEXT,
        OVER,
        PLAY,
        TEST,
        EDIT,
        METHOD,
        keys::BACK,
        OUT,
        RANDOM,
        FASTER.unlisted(),
        SLOWER.unlisted(),
        keys::FIRST.saying("", "the first step"),
        keys::LAST.saying("", "the last step"),
        GO_TO,
        keys::NEXT_PART.saying("panel", "select the next panel"),
        keys::PREVIOUS_PART.saying("", "select the panel before"),
        ZOOM,
        keys::UP.saying("", "scroll the selected panel up"),
        keys::DOWN.saying("", "scroll the selected panel down"),
        PAN_LEFT,
        PAN_RIGHT,
        keys::HELP,
        keys::QUIT,
    ];
    let first: Vec<_> = bindings.iter().map(|binding| binding.action).collect();
    bindings.extend(rest.into_iter().filter(|binding| !first.contains(&binding.action)));
    bindings
}

/// What a lesson's coaching calls an action.
pub(super) fn activity(action: Action) -> Option<Activity> {
    Some(match action {
        Action::Next => Activity::Next,
        Action::Previous => Activity::Back,
        Action::Over => Activity::Over,
        Action::Out => Activity::Out,
        Action::First => Activity::First,
        Action::Last => Activity::Last,
        Action::Play => Activity::Play,
        Action::Test => Activity::Test,
        Action::Edit => Activity::Edit,
        Action::Random => Activity::Random,
        Action::Method => Activity::Method,
        Action::NextPart => Activity::Panel,
        Action::Zoom => Activity::Zoom,
        _ => return None,
    })
}
