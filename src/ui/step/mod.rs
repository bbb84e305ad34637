//! Step mode: a recorded run, a cursor in it, and everything that moves or replaces them.

mod bindings;
mod editor;
mod inspecting;
mod layout;
mod panels;
mod placer;
mod quiz;
mod testing;
mod view;

use super::theme::Ink;
use crate::algorithms::dp;
use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use editor::Editor;
use layout::Pane;
use quiz::{Quiz, Score};

use super::canvas::Canvas;
use super::field::Field;
use super::keys::{Action, Binding};
use super::reader::{Document, Style};
use super::screen::{Context, Flow, Screen};
use super::text::Line;
use super::widgets::{Axis, Pan};
use crate::catalog::{Job, Run};
use crate::course::lesson::{Activity, Content, Cue, Lesson};
use crate::study::progress::{Bookmark, Open};
use crate::text::phrase::quoted;
use crate::text::{InputError, Number};
use crate::trace::Cursor;

/// Milliseconds a step, from the slowest speed to the fastest.
const DELAYS: [u64; 7] = [6000, 4000, 2400, 1200, 600, 200, 40];
const USUAL_SPEED: usize = 3;

enum Mode {
    Watching,
    Playing,
    GoingTo(Field),
    Editing(Editor),
    /// A cursor is on this cell of the finished table.
    Inspecting(dp::Cell),
    /// The current step is being asked about, and is not shown yet.
    Asking(Quiz),
}

/// The lesson text that stands beside the run on a large screen.
struct Companion {
    lesson: Rc<Lesson>,
    block: usize,
    /// Whether the run is that block's own, and so part of the learner's place.
    is_its_run: bool,
    document: Document,
}

pub(super) struct Stepper {
    job: Job,
    run: Run,
    step: usize,
    mode: Mode,
    speed: usize,
    /// The score, while "test me" is on.
    testing: Option<Score>,
    /// Stands before the sentence until the next key.
    remark: Option<Line>,
    focus: Pane,
    is_zoomed: bool,
    is_close_up: bool,
    /// Drawing cuts this down to what had any effect, as only drawing knows where the ends are.
    pan: Cell<Pan>,
    coach: Vec<Cue>,
    companion: Option<Companion>,
    /// Finding a lesson for a run reads all those before it, so that waits until there is room for it.
    seeks_a_companion: bool,
    /// How many of this step's details have been opened. Enter takes them in turn.
    opened: usize,
    /// The seed of the next random input.
    next_seed: u64,
}

/// What was assumed in reading the job's input, to stand before its first sentence.
fn noted(job: &Job) -> Option<Line> {
    let notes = job.notes();
    (!notes.is_empty())
        .then(|| Line::of(Ink::Accent, "Note. ").and(Ink::Plain, notes.join(". ") + "."))
}

impl Stepper {
    fn new(job: Job, run: Run, companion: Option<Companion>) -> Self {
        Self {
            job,
            run,
            step: 0,
            mode: Mode::Watching,
            speed: USUAL_SPEED,
            testing: None,
            remark: None,
            focus: Pane::Main,
            is_zoomed: false,
            is_close_up: false,
            pan: Cell::default(),
            coach: Vec::new(),
            seeks_a_companion: companion.is_none(),
            companion,
            opened: 0,
            next_seed: 2,
        }
    }

    pub fn alone(job: Job, run: Run) -> Self {
        Self { remark: noted(&job), ..Self::new(job, run, None) }
    }

    pub fn in_lesson(
        job: Job,
        step: usize,
        lesson: Rc<Lesson>,
        block: usize,
    ) -> Result<Self, InputError> {
        let coach = match &lesson.blocks[block].content {
            Content::Step(demo) if step == 0 => demo.coach.clone(),
            _ => Vec::new(),
        };
        let run = job.record()?;
        let companion =
            Companion { lesson, block, is_its_run: true, document: Document::default() };
        Ok(Self { coach, ..Self::new(job, run, Some(companion)) }.at(step))
    }

    /// With `remark` before the first sentence.
    pub fn remarking(self, remark: Option<Line>) -> Self {
        Self { remark, ..self }
    }

    /// The same, on this step or the last.
    pub fn at(self, step: usize) -> Self {
        Self { step: step.min(self.cursor().last()), ..self }
    }

    fn cursor(&self) -> Cursor<'_> {
        Cursor { outline: self.run.playback.outline(), step: self.step }
    }

    fn go(&mut self, step: usize) {
        (self.step, self.opened) = (step, 0);
        self.pan.take();
    }

    /// Moves on by one step, stopping before it if "test me" has something to ask.
    fn advance(&mut self) {
        let next = self.cursor().next();
        if next > self.step {
            self.go(next);
            self.ask();
        }
    }

    fn load(&mut self, job: Job) -> Result<(), InputError> {
        self.run = job.record()?;
        (self.remark, self.job, self.mode) = (noted(&job), job, Mode::Watching);
        self.testing = self.testing.take().map(|_| Score::default());
        self.go(0);
        Ok(())
    }

    /// Moves to the next method that can take the input, and says why any were passed over.
    fn next_method(&mut self) -> Flow {
        let methods = self.job.problem.methods().to_vec();
        let current = self.run.method.id;
        let others = methods.iter().cycle().skip_while(|method| method.id != current).skip(1);
        let mut refusal = None;
        for method in others.take(methods.len() - 1) {
            match self.load(self.job.with_method(method.id)) {
                Ok(()) => return refusal.map_or(Flow::Stay, Flow::Notice),
                Err(error) => refusal = refusal.or(Some(error.to_string())),
            }
        }
        Flow::Notice(refusal.unwrap_or("This problem has just the one method.".into()))
    }

    fn randomise(&mut self) -> Flow {
        self.next_seed += 1;
        let job = self.job.with_method(self.run.method.id).another(self.next_seed);
        job.and_then(|job| self.load(job))
            .map_or_else(|error| Flow::Notice(error.to_string()), |()| Flow::Stay)
    }

    fn find_repeat(&mut self) -> Flow {
        let (playback, outline) = (&self.run.playback, self.run.playback.outline());
        let found = (outline.begun(self.step)..outline.calls())
            .find(|&call| playback.label(call).repeat.is_some());
        match found.map(|call| outline.first_step(call)) {
            Some(step) => self.go(step),
            None => return Flow::Notice("No subproblem is met again after this step.".into()),
        }
        Flow::Stay
    }

    fn pan_by(&mut self, axis: Axis, amount: isize) {
        self.pan.get_mut()[axis as usize] += amount;
    }

    fn watch(&mut self, action: Action, context: &Context) -> Flow {
        let was_playing = matches!(self.mode, Mode::Playing);
        if !matches!(
            action,
            Action::Faster | Action::Slower | Action::NextPart | Action::Zoom | Action::CloseUp
        ) {
            (self.mode, self.remark) = (Mode::Watching, None);
        }
        match action {
            Action::Next => self.advance(),
            Action::Previous => self.go(self.step.saturating_sub(1)),
            Action::Over => self.go(self.cursor().over(|step| self.run.playback.row(step))),
            Action::NextRepeat => return self.find_repeat(),
            Action::Open => {
                return self.open(context).unwrap_or_else(|error| Flow::Notice(error.to_string()));
            }
            Action::Out => self.go(self.cursor().out()),
            Action::First => self.go(0),
            Action::Last => self.go(self.cursor().last()),
            Action::GoTo => self.mode = Mode::GoingTo(Field::default()),
            Action::Play if !was_playing => {
                self.go(if self.step == self.cursor().last() { 0 } else { self.step });
                self.mode = Mode::Playing;
            }
            Action::Faster => self.speed = (self.speed + 1).min(DELAYS.len() - 1),
            Action::Slower => self.speed = self.speed.saturating_sub(1),
            Action::Test if self.testing.is_none() => return self.start_testing(),
            Action::Test => self.testing = None,
            Action::Accept if !self.seek_question() => {
                self.go(self.cursor().last());
                self.remark = self.testing.take().map(Score::summary);
            }
            Action::Edit => self.mode = Mode::Editing(Editor::new(&self.job)),
            Action::Random => return self.randomise(),
            Action::Method => return self.next_method(),
            Action::NextPart | Action::PreviousPart => {
                self.move_focus(action == Action::NextPart, context)
            }
            Action::CloseUp => self.is_close_up = !self.is_close_up,
            Action::Zoom => self.is_zoomed = !self.is_zoomed,
            Action::Up | Action::Down => {
                self.pan_by(Axis::Down, if action == Action::Up { -1 } else { 1 })
            }
            Action::Left | Action::Right => {
                self.pan_by(Axis::Across, if action == Action::Left { -3 } else { 3 })
            }
            Action::Back if was_playing => {}
            Action::Back if self.is_zoomed => self.is_zoomed = false,
            Action::Back if self.testing.is_some() => self.testing = None,
            Action::Back => return Flow::Back,
            _ => {}
        }
        if matches!(action, Action::Faster | Action::Slower) && !was_playing {
            return Flow::Notice(format!(
                "Speed {} of {}. Press p to play.",
                self.speed + 1,
                DELAYS.len()
            ));
        }
        Flow::Stay
    }

    fn move_focus(&mut self, forwards: bool, context: &Context) {
        let panes = self.panes(&self.run.playback.picture(self.step, None), context.size);
        let at = panes.iter().position(|&pane| pane == self.focus).unwrap_or(0);
        self.focus = panes[(at + if forwards { 1 } else { panes.len() - 1 }) % panes.len()];
        self.pan.take();
    }

    fn go_to_typed(&mut self, typed: &str) -> Flow {
        let steps = self.cursor().last() + 1;
        match Number::read_count(typed).ok().and_then(|number| number.to_usize()) {
            Some(step @ 1..) if step <= steps => self.go(step - 1),
            _ if typed.trim().is_empty() => {}
            _ => {
                return Flow::Notice(format!(
                    "The steps run from 1 to {steps}, and {} is not one.",
                    quoted(typed)
                ));
            }
        }
        self.mode = Mode::Watching;
        Flow::Stay
    }

    fn apply_edits(&mut self) {
        let Mode::Editing(editor) = &self.mode else { return };
        match (editor.job().and_then(|job| self.load(job)), &mut self.mode) {
            (Err(error), Mode::Editing(editor)) => editor.blame(error),
            _ => self.did(Activity::Apply),
        }
    }

    /// Moves the coaching on, if this is what it was waiting for.
    fn did(&mut self, activity: Activity) {
        if self.coach.first().is_some_and(|cue| cue.until == Some(activity)) {
            self.coach.remove(0);
        }
    }
}

impl Screen for Stepper {
    fn bindings(&self) -> Vec<Binding> {
        bindings::of(self)
    }

    fn about(&self) -> &'static str {
        bindings::ABOUT
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        match (&mut self.mode, action) {
            (Mode::Watching | Mode::Playing, _) => {
                bindings::activity(action).into_iter().for_each(|activity| self.did(activity));
                return self.watch(action, context);
            }
            (Mode::Asking(_), Action::Back) => {
                (self.mode, self.testing) = (Mode::Watching, None);
                self.go(self.step - 1);
                self.did(Activity::Answer);
            }
            (_, Action::Back) => self.mode = Mode::Watching,
            (&mut Mode::Inspecting(cursor), _) => self.move_cursor(cursor, action),
            (Mode::GoingTo(field), _) => {
                let typed = field.text().to_string();
                return self.go_to_typed(&typed);
            }
            (Mode::Editing(_), Action::Accept) => self.apply_edits(),
            (Mode::Editing(editor), _) => editor.update(action),
            (Mode::Asking(quiz), _) => {
                if let Some(remark) = quiz.update(action, self.testing.get_or_insert_default()) {
                    (self.mode, self.remark) = (Mode::Watching, Some(remark));
                    self.did(Activity::Answer);
                }
            }
        }
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let width = layout::lesson_width(context.size).saturating_sub(3);
        if width > 0 && std::mem::take(&mut self.seeks_a_companion) {
            let found =
                context.course.introduction(&self.job.problem.about().id, self.run.method.id);
            self.companion = found.map(|(lesson, block)| Companion {
                lesson,
                block,
                is_its_run: false,
                document: Document::default(),
            });
        }
        if let Some(companion) = self
            .companion
            .as_mut()
            .filter(|companion| width > 0 && companion.document.width != width)
        {
            companion.document =
                Document::new(&companion.lesson, Style::Prose, width, context.theme);
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        match &mut self.mode {
            Mode::GoingTo(field) => Some(field),
            Mode::Editing(editor) => editor.field(),
            Mode::Asking(quiz) => Some(&mut quiz.field),
            Mode::Watching | Mode::Playing | Mode::Inspecting(_) => None,
        }
    }

    fn time_to_tick(&self) -> Option<Duration> {
        matches!(self.mode, Mode::Playing).then(|| Duration::from_millis(DELAYS[self.speed]))
    }

    fn tick(&mut self, _: &mut Context) {
        self.remark = None;
        self.advance();
        if self.step == self.cursor().last() && matches!(self.mode, Mode::Playing) {
            self.mode = Mode::Watching;
        }
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        self.draw_all(canvas);
    }

    fn remember(&self, place: &mut Option<Bookmark>) {
        if let Some(place) =
            place.as_mut().filter(|_| self.companion.as_ref().is_some_and(|c| c.is_its_run))
        {
            let inputs =
                self.job.given.pairs().map(|(name, value)| (name.into(), value.into())).collect();
            place.open = Some(Open::Run { inputs, step: self.shown_step() });
        }
    }
}
