//! The workbench: write a design, have it judged, and step through it.

mod editor;
mod list;
mod task;
mod view;

use std::collections::VecDeque;
use std::time::Duration;

use crossterm::event::KeyCode;
pub(super) use list::Challenges;

use self::editor::Editor;
use self::task::Task;
use super::canvas::Canvas;
use super::field::Field;
use super::help::Help;
use super::keys::Key::{Ctrl, Named};
use super::keys::{self, Action, Binding, Key, bind};
use super::screen::{Context, Flow, Screen};
use super::step::Stepper;
use super::text::Line;
use super::theme::Ink;
use super::widgets::{Page, reply};
use crate::answer::{Question, Verdict};
use crate::catalog::Job;
use crate::design::{Judgement, judge, with_next_meaning};
use crate::language::{self, Design, Failure, Limits, Span, Value};
use crate::lesson::Posed;
use crate::notation::phrase::{capitalised, grouped};
use crate::notation::{InputError, Inputs};
use crate::problems::DesignProblem;
use crate::progress::{Open, Place, Store, Try};

const NOTATION: &str = include_str!("notation.txt");
const BLANK_PAGE: &str = "blank page";
const FIRST_PAGE: &str = "# example: A=3 1 4 1 5\ninput A[1..n]\n";
/// How long a draft may go unsaved, and how often a run is asked whether it has ended.
const SAVING: Duration = Duration::from_millis(700);
const POLLING: Duration = Duration::from_millis(20);

const CHECK: Binding = bind(
    Action::Check,
    &[Ctrl('g'), Named(KeyCode::F(5))],
    "check",
    "judge the design; Esc stops that",
);
const STEP: Binding = bind(
    Action::ShowMe,
    &[Ctrl('s'), Named(KeyCode::F(3))],
    "step through",
    "step through it, on the input that broke it if one did",
);
const MEANING: Binding = bind(
    Action::Meaning,
    &[Ctrl('t')],
    "meaning",
    "say what your function stands for, to be shown its first wrong cell; again for another",
);
const SHOW_NOTATION: Binding = bind(
    Action::Notation,
    &[Ctrl('n'), Named(KeyCode::F(4))],
    "notation",
    "the notation, on one screen",
);
const UNDO: Binding = bind(Action::Undo, &[Ctrl('z')], "", "undo");
const REDO: Binding = bind(Action::Redo, &[Ctrl('y')], "", "redo");
const HELP: Binding = Binding { keys: &[Named(KeyCode::F(1))], ..keys::HELP };
const SCROLLING: [Binding; 2] = [
    bind(Action::PageUp, &[Named(KeyCode::PageUp)], "", "scroll the message up"),
    bind(Action::PageDown, &[Named(KeyCode::PageDown)], "", "scroll the message down"),
];

enum Finding {
    Judged(Judgement),
    /// On a blank page: the input, the answer, and the steps taken.
    Ran(String, Result<Value, Failure>, u64),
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
    posed: Option<Posed>,
    statement: Line,
    editor: Editor,
    /// The text as it was last saved, or as it was opened.
    saved: String,
    mode: Mode,
    /// The heading and the text of the lower panel.
    message: (&'static str, Line),
    /// The place of a fault, which holds for this text only.
    mark: Option<(Span, String)>,
    /// Whether the cursor has stood still since the mark was made.
    is_mark_new: bool,
    /// The values that broke the design, in the order of its inputs.
    breaking: Option<Vec<String>>,
    /// The last hint, which holds while the mark does.
    mending: Option<String>,
    hints_shown: usize,
    view: view::View,
    page: Page,
}

impl Workbench {
    pub fn new(posed: Option<Posed>, context: &Context) -> Self {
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
            Some(Posed { challenge, .. }) => {
                let example = challenge.example().unwrap_or_else(|error| error.to_string());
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
            true => "This is a review, so write it again. Ctrl-Z brings back your earlier design.",
            false => {
                "Write equations such as F(0) = 0 and F(i) = F(i-1) + i, and then answer = F(n). Ctrl-N shows the notation."
            }
        };
        Self {
            saved: editor.text(),
            message: ("", Line::of(Ink::Faint, opening)),
            mode: Mode::Editing,
            mark: None,
            is_mark_new: false,
            breaking: None,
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

    fn current_mark(&self) -> Option<Span> {
        self.mark.as_ref().filter(|(_, text)| *text == self.editor.text()).map(|(span, _)| *span)
    }

    /// The design, or else a message that says why it can't be read.
    fn read(&mut self) -> Option<Design> {
        let text = self.editor.text();
        match self
            .posed
            .as_ref()
            .map_or_else(|| Design::parse(&text), |posed| posed.challenge.read(&text))
        {
            Ok(design) => return Some(design),
            Err(language::Error { span, place, message }) => {
                self.point_at(Some(span));
                self.say(
                    "It can't be read yet",
                    Line::of(Ink::Plain, format!("Line {}: {message}", place.line)),
                );
            }
        }
        None
    }

    fn job(&self, design: Design) -> Result<Job, InputError> {
        let names = design.input_line().inputs().iter().map(|input| &input.name);
        let given = names
            .zip(self.breaking.iter().flatten())
            .fold(Inputs::default(), |all, (name, text)| all.with(name, text));
        let problem = match &self.posed {
            Some(posed) => posed.problem(design)?,
            None => DesignProblem::create("design", "Your design", design, None)?,
        };
        Job::or_example(&problem, given).map_err(|error| InputError::about("its example", error))
    }

    fn check(&mut self) -> Result<(), InputError> {
        let Some(design) = self.read() else { return Ok(()) };
        let task = match self.posed.as_ref().map(|posed| posed.challenge.clone()) {
            Some(challenge) => {
                Task::start(move |runner| judge(&challenge, &design, runner).map(Finding::Judged))
            }
            None => {
                let job = self.job(design.clone())?;
                let (caption, values) = (job.caption(), design.input_line().read(&job.inputs)?);
                Task::start(move |runner| {
                    let mut run = runner.start(&design, &values, Limits::RUN)?;
                    Ok(Finding::Ran(caption, run.answer(), run.steps()))
                })
            }
        };
        self.mode = Mode::Running(task.map_err(InputError::new)?);
        self.point_at(None);
        self.say("Running", Line::of(Ink::Faint, "Esc stops it."));
        Ok(())
    }

    fn report(&mut self, finding: Finding, store: &mut Store) {
        let (judgement, posed) = match (finding, self.posed.clone()) {
            (Finding::Judged(judgement), Some(posed)) => (judgement, posed),
            (Finding::Ran(input, outcome, steps), _) => {
                let on = if input.is_empty() { "Here".into() } else { format!("On {input}") };
                self.point_at(outcome.as_ref().err().map(|failure| failure.span));
                return match outcome {
                    Ok(answer) => self.say(
                        "It ran",
                        Line::of(
                            Ink::Plain,
                            format!(
                                "{on} the answer is {}, after {} steps. Ctrl-S steps through it.",
                                answer.brief(),
                                grouped(steps)
                            ),
                        ),
                    ),
                    Err(failure) => self.say(
                        "It stopped",
                        Line::of(
                            Ink::Plain,
                            format!(
                                "{on} it stops on line {}. {}",
                                failure.place.line, failure.message
                            ),
                        ),
                    ),
                };
            }
            _ => return,
        };
        let explanation = judgement.explanation(&posed.challenge);
        let verdict = if let Judgement::Right(..) = judgement {
            Verdict::Right
        } else {
            Verdict::wrong(&explanation)
        };
        let outcome = store.answer(Try::fixed(&posed.spec().address), &verdict, false);
        self.point_at(judgement.span());
        self.breaking = None;
        match judgement {
            Judgement::Right(_, questions) => self.ask(
                questions.into(),
                Line::of(Ink::Good, outcome.remark(false))
                    .and(Ink::Plain, format!(" {explanation}")),
            ),
            Judgement::TooSlow(_) => self.say("Too slow", Line::of(Ink::Plain, explanation)),
            Judgement::Wrong(found) => {
                self.breaking = Some(found.inputs.pairs().map(|(_, text)| text.into()).collect());
                self.mending = found.edit.map(|edit| edit.advice(&self.editor.text()));
                self.say("Not yet", Line::of(Ink::Plain, explanation));
            }
        }
    }

    /// Goes on to the first of `questions`, or after the last to the model design.
    fn ask(&mut self, questions: VecDeque<Question>, response: Line) {
        if questions.is_empty() {
            self.mode = Mode::Done;
            return self.say("Solved", response.and(Ink::Plain, "\n").then(self.model()));
        }
        self.mode = Mode::Asking(questions, Field::default());
        self.say("About your design", response);
    }

    fn model(&self) -> Line {
        let Some(posed) = &self.posed else { return Line::default() };
        let comment = posed
            .spec()
            .explain
            .as_ref()
            .map(|words| format!("\n{}", words.trim()))
            .unwrap_or_default();
        Line::of(Ink::Accent, "One right design:\n")
            .and(Ink::Strong, posed.challenge.model.source().trim())
            .and(Ink::Plain, comment)
    }

    fn answer(&mut self, action: Action) {
        let Mode::Asking(questions, field) = &mut self.mode else { return };
        let question = &questions[0];
        let shown = match question.key.kind() {
            "choice" => format!("The answer is {}.", question.key.answer()),
            _ => format!("{}.", capitalised(&question.key.answer())),
        };
        let response = match (action, question.key.judge(field.text())) {
            (Action::Hint, _) => {
                Err(Line::of(Ink::Accent, "Hint. ").and(Ink::Plain, &question.hint))
            }
            (Action::Reveal, _) => Ok(Line::of(Ink::Plain, shown)),
            (_, Ok(Verdict::Right)) if question.key.kind() == "choice" => {
                Ok(Line::of(Ink::Good, "Right."))
            }
            (_, Ok(Verdict::Right)) => {
                Ok(Line::of(Ink::Good, "That fits what was measured. ").and(Ink::Plain, shown))
            }
            (_, verdict) => Err(reply(&verdict, field)),
        };
        match response {
            Ok(response) => {
                let rest = questions.drain(..).skip(1).collect();
                self.ask(rest, response)
            }
            Err(response) => self.say("About your design", response),
        }
    }

    /// The lesson's hints in turn. After those comes the edit that would mend it, which is help.
    fn hint(&mut self, store: &mut Store) {
        let Some(posed) = self.posed.clone() else { return };
        let hints = &posed.spec().hints;
        let mending = self.mending.clone().filter(|_| self.current_mark().is_some());
        match mending {
            Some(advice) if self.hints_shown > hints.len() => {
                store.reveal(Try::fixed(&posed.spec().address));
                return self.say("Last hint", Line::of(Ink::Plain, advice));
            }
            _ => self.hints_shown = (self.hints_shown + 1).min(hints.len()),
        }
        let numbered = |(hint, number)| {
            Line::of(Ink::Accent, format!("{}{number}. ", if number > 1 { "\n" } else { "" }))
                .and(Ink::Plain, hint)
        };
        let mut text = hints[..self.hints_shown]
            .iter()
            .zip(1..)
            .map(numbered)
            .fold(Line::default(), Line::then);
        let more = match (self.hints_shown == hints.len(), mending) {
            (false, _) => "Tab gives another.",
            (true, None) => "There are no more. Ctrl-R shows a right design.",
            (true, Some(_)) => {
                self.hints_shown += 1;
                "Tab once more gives the change that would mend it, and counts as help."
            }
        };
        text = text.and(Ink::Faint, format!(" {more}"));
        self.say("Hints", text);
        self.view.shows_the_end = true;
    }

    fn step_through(&mut self, context: &Context) -> Flow {
        let Some(design) = self.read() else { return Flow::Stay };
        Flow::open(self.job(design).and_then(|job| {
            let run = job.record()?;
            Ok(Stepper::alone(job, run, context))
        }))
    }
}

impl Screen for Workbench {
    fn bindings(&self) -> Vec<Binding> {
        let own = match (&self.mode, &self.posed) {
            (Mode::Running(_), _) => {
                return vec![keys::BACK.saying("stop", "stop the run"), keys::INTERRUPT];
            }
            (Mode::Asking(..), _) => vec![keys::CHECK, keys::HINT, keys::REVEAL, STEP],
            (Mode::Done, _) => vec![keys::ACCEPT.saying("go on", "go on to what is next"), STEP],
            (_, None) => vec![
                CHECK.saying("run", "run it on its example; Esc stops that"),
                STEP,
                SHOW_NOTATION,
                keys::EXTERNAL_EDITOR,
                UNDO,
                REDO,
            ],
            (_, Some(posed)) => {
                let meaning = (!posed.challenge.meanings.is_empty()).then_some(MEANING);
                let reveal =
                    keys::REVEAL.saying("reveal", "show a right design; that counts as help");
                let rest = [SHOW_NOTATION, keys::EXTERNAL_EDITOR, reveal, UNDO, REDO];
                [CHECK, STEP, keys::HINT].into_iter().chain(meaning).chain(rest).collect()
            }
        };
        let back = match self.mode {
            Mode::Editing => keys::BACK.saying("back", "go back; your draft is kept"),
            _ => keys::BACK.saying("edit", "back to editing"),
        };
        own.into_iter().chain(SCROLLING).chain([back, HELP, keys::INTERRUPT]).collect()
    }

    fn about(&self) -> &'static str {
        "Any right design is right. It is run on small inputs against brute force, and its steps are \
         counted on large ones. That is testing, not proof, and a log factor in its cost may go \
         unseen. Ctrl-K, Ctrl-U and Ctrl-W delete to the end of the line, to its start, and a word."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        self.save(&mut context.store);
        match (action, &self.mode) {
            (Action::PageUp | Action::PageDown, _) => self.page.scroll(action),
            (Action::ShowMe, _) => return self.step_through(context),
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
                self.posed
                    .iter()
                    .for_each(|posed| context.store.reveal(Try::fixed(&posed.spec().address)));
                self.say("Revealed", self.model());
            }
            (Action::Meaning, _) => {
                let stated = self
                    .posed
                    .as_ref()
                    .map(|posed| with_next_meaning(&posed.challenge, &self.editor.text()));
                stated.into_iter().for_each(|text| self.editor.replace(&text));
            }
            (Action::Notation, _) => {
                return Flow::Open(vec![Box::new(Help::new(NOTATION.trim_end(), Vec::new()))]);
            }
            (Action::Edit, _) => return Flow::Edit(self.editor.text()),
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

    fn take_edited(&mut self, text: &str) {
        self.editor.replace(text);
    }

    fn save(&mut self, store: &mut Store) {
        let text = self.editor.text();
        if text != self.saved {
            store.keep_draft(
                self.posed.as_ref().map_or(BLANK_PAGE, |posed| &posed.spec().address),
                &text,
            );
            self.saved = text;
        }
    }

    fn time_to_tick(&self) -> Option<Duration> {
        match self.mode {
            Mode::Running(_) => Some(POLLING),
            _ => (self.editor.text() != self.saved).then_some(SAVING),
        }
    }

    fn tick(&mut self, context: &mut Context) {
        self.save(&mut context.store);
        let Mode::Running(task) = &mut self.mode else { return };
        let Some(finding) = task.poll() else { return };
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

    fn remember(&self, place: &mut Option<Place>) {
        if let Some(place) =
            place.as_mut().filter(|_| self.posed.is_some() && !matches!(self.mode, Mode::Done))
        {
            place.open = Some(Open::Exercise { seed: 1 });
        }
    }
}
