//! The workbench: write a design, have it judged, and step through it.

mod actions;
mod bindings;
mod draft;
mod editor;
mod keeper;
mod list;
mod task;
mod view;

use super::solver::Solver;
use crate::recurrence::Working;
use std::collections::VecDeque;
use std::time::Duration;

pub(super) use list::Challenges;

use self::draft::Draft;
use self::task::Task;
use super::burst::Typing;
use super::canvas::Canvas;
use super::external::{Edited, EditedFile};
use super::field::Field;
use super::help::Help;
use super::keys::{Action, Binding, Key};
use super::screen::{Context, Flow, Screen};
use super::text::Line;
use super::theme::Ink;
use super::versions::Earlier;
use super::widgets::Page;
use crate::answer::Question;
use crate::course::lesson::LessonChallenge;
use crate::study::progress::{Bookmark, Open, Store, Try};
use crate::text::phrase::counted;
use crate::workbench::judge::{Judgement, Pattern, with_next_meaning};
use crate::workbench::language::{Span, Value};
pub(super) use editor::Editor;

pub(super) const NOTATION: &str = include_str!("notation.txt");
const BLANK_PAGE: &str = "blank page";
const FIRST_PAGE: &str = "# example: A=3 1 4 1 5\ninput A[1..n]\n";
/// How long a draft may go unsaved, and how often a run is asked whether it has ended.
const SAVING: Duration = Duration::from_millis(700);
const POLLING: Duration = Duration::from_millis(20);

enum Finding {
    Judged(Judgement),
    /// On a blank page: the input, the answer, the steps taken, and how its calls split.
    Ran(String, Result<Value, (Span, String)>, u64, Option<(Pattern, String)>),
}

/// An input that broke the design.
struct Breaking {
    /// In the order of its inputs.
    values: Vec<String>,
    /// What to look for, and the step at which it shows.
    pointer: String,
    step: usize,
    /// The design as it was then.
    text: String,
}

enum Mode {
    Editing,
    Running(Task<Finding>),
    /// The questions that follow a right design, of which there is at least one left.
    Asking(VecDeque<Question>, Field),
    Done,
}

pub(super) struct Workbench {
    /// `None` on a blank page.
    posed: Option<LessonChallenge>,
    statement: Line,
    editor: Editor,
    draft: Draft,
    /// What `$EDITOR` was given, if it may still be open in a window.
    open_file: Option<EditedFile>,
    mode: Mode,
    /// The heading and the text of the lower panel.
    message: (&'static str, Line),
    /// The place of a fault, which holds for this text only.
    mark: Option<(Span, String)>,
    /// Whether the cursor has stood still since the mark was made.
    is_mark_new: bool,
    breaking: Option<Breaking>,
    /// What the last run showed of its recursion.
    pattern: Option<Pattern>,
    /// The last hint, which holds while the mark does.
    mending: Option<String>,
    hints_shown: usize,
    view: view::View,
    page: Page,
}

impl Workbench {
    pub fn new(posed: Option<LessonChallenge>, context: &Context) -> Self {
        let progress = context.store.progress();
        let (name, start) = posed.as_ref().map_or((BLANK_PAGE, FIRST_PAGE), |posed| {
            (&posed.spec().address, &posed.challenge.start)
        });
        let (draft, mut editor) =
            (progress.draft(name), Editor::new(progress.draft(name).unwrap_or(start)));
        // A review asks for the design again, unless it has been begun since it fell due.
        let due = progress
            .schedule(name)
            .map(|schedule| schedule.due)
            .filter(|&due| due <= context.store.now());
        let is_review =
            draft.is_some() && due.is_some_and(|due| !progress.has_draft_since(name, due));
        if is_review {
            editor.replace(start);
        }
        let statement = match &posed {
            Some(LessonChallenge { challenge, .. }) => {
                let example =
                    challenge.specification.example().unwrap_or_else(|error| error.to_string());
                Line::of(Ink::Plain, &challenge.statement)
                    .and(Ink::Faint, "\nExample: ")
                    .and(Ink::Plain, example)
            }
            None => Line::of(
                Ink::Plain,
                "Write any design. It runs on the input in its \"# example:\" line.",
            ),
        };
        let opening = match is_review {
            true => {
                "This is a review, so write it again. Your earlier design is kept, and Ctrl-P shows it."
            }
            false if posed.as_ref().is_some_and(|posed| posed.address().is_none()) => {
                "Edit it until it passes. Ctrl-G checks it, and then Ctrl-S steps through what breaks it."
            }
            false
                if posed
                    .as_ref()
                    .is_some_and(|posed| !posed.challenge.specification.model.has_equations()) =>
            {
                "Write a `def`, or name values a line at a time, and then answer = …. Ctrl-N shows the notation, and F1 the keys."
            }
            false => {
                "Write equations such as F(0) = 0 and F(i) = F(i-1) + i, and then answer = F(n). Ctrl-N shows the notation, and F1 the keys."
            }
        };
        Self {
            draft: Draft::new(name, start, &editor, &context.store),
            open_file: None,
            message: ("", Line::of(Ink::Faint, opening)),
            mode: Mode::Editing,
            mark: None,
            is_mark_new: false,
            breaking: None,
            pattern: None,
            mending: None,
            hints_shown: 0,
            view: view::View::default(),
            page: Page::default(),
            posed,
            statement,
            editor,
        }
    }

    fn say(&mut self, heading: &'static str, text: Line) {
        self.message = (heading, text);
        self.page.scroll(Action::First);
    }

    fn point_at(&mut self, span: Option<Span>) {
        self.hints_shown =
            self.hints_shown.min(self.posed.as_ref().map_or(0, |posed| posed.spec().hints.len()));
        (self.mark, self.is_mark_new, self.mending) =
            (span.map(|span| (span, self.editor.text())), true, None);
    }

    fn count_as_help(&self, store: &mut Store) {
        self.posed
            .iter()
            .filter_map(LessonChallenge::address)
            .for_each(|address| store.reveal(Try::fixed(address)));
    }

    fn recurrence(&self) -> Option<&str> {
        Some(&self.pattern.as_ref()?.reading.as_ref()?.recurrence)
    }

    fn current_mark(&self) -> Option<Span> {
        self.mark.as_ref().filter(|(_, text)| *text == self.editor.text()).map(|(span, _)| *span)
    }
}

impl Screen for Workbench {
    fn bindings(&self) -> Vec<Binding> {
        bindings::of(self)
    }

    fn about(&self) -> &'static str {
        "Any right design is right. It is run on small inputs against brute force, and its steps are \
         counted on large ones. That is testing, not proof, and a log factor in its cost may go \
         unseen. Ctrl-K, Ctrl-U and Ctrl-W delete to the end of the line, to its start, and a word. \
         With Ctrl or Alt, the left and right arrows move by words."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        self.save(context);
        match (action, &self.mode) {
            (Action::PageUp | Action::PageDown, _) => self.page.scroll(action),
            (Action::ShowMe, _) => return self.step_through(),
            (Action::Solve, _) => {
                let solver = self.recurrence().map(|text| Solver::new(text, None, Working::Full));
                return solver.map_or(Flow::Stay, |solver| Flow::Open(vec![Box::new(solver)]));
            }
            (Action::Back, Mode::Editing) => return Flow::Back,
            (Action::Back, mode) => {
                if let Mode::Running(_) = mode {
                    self.say("Stopped", Line::of(Ink::Plain, "The run was stopped."));
                }
                self.mode = Mode::Editing;
            }
            (_, Mode::Asking(..)) => self.answer(action),
            (Action::Accept, _) => return Flow::Onward,
            (Action::Check, _) => {
                return self
                    .check()
                    .map_or_else(|error| Flow::Notice(error.to_string()), |()| Flow::Stay);
            }
            (Action::Hint, _) => self.hint(&mut context.store),
            (Action::Reveal, _) => {
                self.count_as_help(&mut context.store);
                self.say("Revealed", self.model());
            }
            (Action::Meaning, _) => {
                let stated = self
                    .posed
                    .as_ref()
                    .map(|posed| with_next_meaning(&posed.challenge, &self.editor.text()));
                if let Some(text) = stated {
                    self.editor.replace(&text);
                    // The last verdict's line numbers may no longer hold.
                    self.say("Meaning", Line::of(Ink::Plain, "Ctrl-T again gives another meaning. Ctrl-G checks the design with this one."));
                }
            }
            (Action::Notation, _) => {
                return Flow::Open(vec![Box::new(Help::new(NOTATION.trim_end(), Vec::new()))]);
            }
            (Action::Edit, _) => return Flow::Edit(self.editor.text()),
            (Action::Versions, _) => {
                let versions = context.store.progress().versions(&self.draft.name);
                return Earlier::open(versions, &self.editor.text());
            }
            (Action::Undo, _) => self.editor.undo(),
            (Action::Redo, _) => self.editor.redo(),
            _ => {}
        }
        Flow::Stay
    }

    fn type_key(&mut self, key: Key) {
        self.is_mark_new = false;
        match &mut self.mode {
            Mode::Editing => self.editor.press(key),
            Mode::Asking(_, field) => field.press(key),
            Mode::Running(_) | Mode::Done => {}
        }
    }

    fn paste(&mut self, text: &str) -> Result<(), String> {
        match &mut self.mode {
            Mode::Editing => self.editor.paste(text),
            Mode::Asking(_, field) => field.paste(text),
            Mode::Running(_) | Mode::Done => Ok(()),
        }
    }

    fn typing(&mut self) -> Option<Typing> {
        match self.mode {
            Mode::Editing => Some(Typing::Lines { tab_moves_on: false }),
            Mode::Asking(..) => Some(Typing::Line),
            Mode::Running(_) | Mode::Done => None,
        }
    }

    fn take_edited(&mut self, Edited { text, open_file, .. }: Edited) {
        self.open_file = open_file.or(self.open_file.take());
        let Some(text) = text.filter(|text| *text != self.editor.text()) else { return };
        self.editor.replace(&text);
        // An input that broke the design is worth keeping in sight, but no other verdict is.
        if self.breaking.is_none() {
            self.say("", Line::of(Ink::Faint, "The text was replaced. Ctrl-Z undoes that."));
        }
    }

    fn catch_up(&mut self, context: &mut Context) -> bool {
        if matches!(self.mode, Mode::Editing)
            && self.draft.catch_up(&mut self.editor, &context.store)
        {
            let message = "This design was changed in another tutor, or by an import, and that text is now here. Ctrl-P shows the earlier versions.";
            self.say("A newer draft", Line::of(Ink::Plain, message));
        }
        true
    }

    fn save(&mut self, context: &mut Context) {
        let open_file = self.open_file.as_mut().filter(|_| matches!(self.mode, Mode::Editing));
        if let Some(mut edited) = open_file.and_then(EditedFile::read_changes) {
            context.store.news = edited.remark.take();
            self.take_edited(edited);
        }
        self.draft.save(&mut self.editor, &mut context.store);
    }

    fn time_to_tick(&self) -> Option<Duration> {
        match self.mode {
            Mode::Running(_) => Some(POLLING),
            _ => (self.open_file.is_some() || !self.draft.is_saved(&self.editor)).then_some(SAVING),
        }
    }

    fn tick(&mut self, context: &mut Context) {
        self.save(context);
        let Mode::Running(task) = &mut self.mode else { return };
        let Some(finding) = task.poll() else {
            let tried = Some(task.tried()).filter(|&tried| tried > 0);
            let tried = tried.map(|tried| format!("{} tried so far. ", counted(tried, "input")));
            return self
                .say("Running", Line::of(Ink::Faint, tried.unwrap_or_default() + "Esc stops it."));
        };
        self.mode = Mode::Editing;
        match finding {
            Ok(finding) => self.report(finding, &mut context.store),
            Err(error) => self.say(
                "It could not be run",
                Line::of(Ink::Plain, format!("The challenge may have a fault: {error}")),
            ),
        }
    }

    fn prepare(&mut self, context: &Context) {
        self.lay_out(context);
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        self.draw_all(canvas);
    }

    fn remember(&self, place: &mut Option<Bookmark>) {
        if let Some(place) = place.as_mut().filter(|_| {
            self.posed.as_ref().and_then(LessonChallenge::address).is_some()
                && !matches!(self.mode, Mode::Done)
        }) {
            place.open = Some(Open::Exercise { seed: 1 });
        }
    }
}
