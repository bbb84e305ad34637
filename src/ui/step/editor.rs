//! The input editor: a line for each input, with any error shown at the line that caused it.

use super::placer::{self, Placer};
use crate::catalog::{self, Job, Problem};
use crate::text::phrase::{joined, series};
use crate::text::{InputError, Inputs, Sources};
use crate::ui::canvas::Canvas;
use crate::ui::field::Field;
use crate::ui::keys::{self, Action, Binding, Key, bind};
use crate::ui::text::Line;
use crate::ui::theme::{Ink, Theme};
use std::sync::Arc;

/// A random input longer than this is shown as `random=N`, and not written out.
const LONGEST_SHOWN: usize = 600;

pub(super) struct Editor {
    problem: Arc<dyn Problem>,
    /// What it opened with, files already read.
    original: Inputs,
    lines: Vec<(catalog::Field, Field)>,
    selected: usize,
    error: Option<InputError>,
    /// The cursor on the plot, while points are being placed there.
    placer: Option<Placer>,
}

impl Editor {
    pub fn new(job: &Job) -> Self {
        let is_long = job.inputs.pairs().any(|(_, text)| text.len() > LONGEST_SHOWN);
        let original = if is_long { &job.given } else { &job.inputs }.clone();
        let line = |about: &catalog::Field| {
            (about.clone(), Field::new(original.typed(&about.name).unwrap_or_default().trim()))
        };
        let lines = job.problem.fields().into_iter().map(line).collect();
        Self {
            problem: job.problem.clone(),
            original,
            lines,
            selected: 0,
            error: None,
            placer: None,
        }
    }

    /// Whether the first line holds points.
    fn has_plot(&self) -> bool {
        self.lines[0].0.is_plotted()
    }

    pub fn bindings(&self) -> Vec<Binding> {
        let run = keys::ACCEPT.saying("run", "run on this input");
        if self.placer.is_some() {
            return [
                &placer::BINDINGS[..],
                &[run, keys::NEXT_PART.saying("type", "back to typing")],
            ]
            .concat();
        }
        vec![
            run,
            keys::UP.saying("line", "the line above").without_letters(),
            keys::DOWN.saying("line", "the line below").without_letters(),
            keys::NEXT_PART
                .saying(if self.has_plot() { "place on the plot" } else { "" }, "the line below"),
            keys::PREVIOUS_PART.saying("", "the line above"),
            bind(Action::Clear, &[Key::Ctrl('u')], "clear the line", "clear the line"),
        ]
    }

    pub fn update(&mut self, action: Action) {
        let count = self.lines.len();
        self.error = None;
        match (&mut self.placer, action) {
            (Some(_), Action::NextPart) => self.placer = None,
            (Some(placer), _) => {
                if let Some(text) = placer.update(action) {
                    self.lines[0].1 = Field::new(&text);
                }
            }
            (None, Action::NextPart) if self.lines[0].0.is_plotted() => {
                self.selected = 0;
                match Placer::new(self.lines[0].1.text()) {
                    Ok(placer) => self.placer = Some(placer),
                    Err(cause) => {
                        self.error = Some(InputError::about(&self.lines[0].0.name, cause))
                    }
                }
            }
            (None, Action::Up | Action::PreviousPart) => {
                self.selected = (self.selected + count - 1) % count
            }
            (None, Action::Down | Action::NextPart) => self.selected = (self.selected + 1) % count,
            (None, _) => self.lines[self.selected].1 = Field::default(),
        }
    }

    pub fn field(&mut self) -> Option<&mut Field> {
        self.placer.is_none().then_some(&mut self.lines[self.selected].1)
    }

    /// The inputs that were changed, and those that were not. A line may set others too, by name.
    fn inputs(&self) -> Result<(Inputs, Inputs), InputError> {
        let (mut changed, mut kept) = (Inputs::default(), self.original.clone());
        let names = Vec::from_iter(self.lines.iter().map(|(about, _)| &*about.name));
        for (about, field) in &self.lines {
            let text = field.text().trim();
            if text == self.original.typed(&about.name).unwrap_or_default().trim() {
                continue;
            }
            kept.remove(&about.name);
            if !text.is_empty() || about.is_required() {
                let typed = Inputs::from_field(&about.name, text, &names);
                changed.fill_from(&typed.map_err(|error| InputError::about(&about.name, error))?);
            }
        }
        Ok((changed, kept))
    }

    pub fn job(&self) -> Result<Job, InputError> {
        let (mut inputs, mut kept) = self.inputs()?;
        let required = || {
            self.problem
                .about()
                .fields
                .iter()
                .filter(|field| field.is_required())
                .map(|field| &*field.name)
        };
        // Whichever was just asked for, a random input or a typed one, replaces the other.
        if inputs.has("random") {
            for name in required() {
                kept.remove(name);
                if inputs.typed(name) == Some("") {
                    inputs.remove(name);
                }
            }
        } else if inputs.has(&self.lines[0].0.name) {
            ["random", "shape"].into_iter().for_each(|name| kept.remove(name));
        }
        inputs.fill_from(&kept);
        inputs.load_files(Sources::Folder("".as_ref()))?;
        Job::new(&self.problem, inputs)
    }

    pub fn blame(&mut self, error: InputError) {
        let at_fault =
            self.lines.iter().position(|(about, _)| Some(&*about.name) == error.name.as_deref());
        self.selected = at_fault.unwrap_or(self.selected);
        (self.error, self.placer) = (Some(error), None);
    }

    fn help(&self, about: &catalog::Field) -> String {
        match &*about.name {
            "method" => joined(self.problem.methods().iter().map(|method| method.id), ", "),
            name => {
                let all = self.problem.methods();
                let readers: Vec<_> =
                    all.iter().filter(|method| method.tuning.contains(&name)).collect();
                match (1..all.len()).contains(&readers.len()) {
                    true => format!(
                        "for {} only: {}",
                        series(readers.iter().map(|method| method.id), "and"),
                        about.help
                    ),
                    false => about.help.to_string(),
                }
            }
        }
    }

    /// The error, or else the help for the selected line.
    fn message(&self, width: usize, theme: Theme) -> Vec<Line> {
        match &self.error {
            Some(error) => {
                Line::of(Ink::Bad, error.to_string()).hang(Line::of(Ink::Bad, "✗ "), width, theme)
            }
            None => {
                Line::of(Ink::Faint, self.help(&self.lines[self.selected].0)).wrap(width, theme)
            }
        }
    }

    /// With a plot of its own, it takes all that there is.
    pub fn height(&self, width: usize, theme: Theme) -> usize {
        if self.has_plot() { usize::MAX } else { self.form_height(width, theme) }
    }

    fn form_height(&self, width: usize, theme: Theme) -> usize {
        1 + self.lines.len() + self.message(width - 14, theme).len().max(2)
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        if let Some(placer) = &self.placer {
            return placer.draw(canvas, true);
        }
        let top = canvas.height.saturating_sub(self.form_height(canvas.width, canvas.theme));
        if let Some(preview) =
            Placer::new(self.lines[0].1.text()).ok().filter(|_| self.has_plot() && top > 4)
        {
            preview.draw(&mut canvas.rows(0, top), false);
        }
        self.draw_form(&mut canvas.rows(top, canvas.height));
    }

    fn draw_form(&self, canvas: &mut Canvas) {
        canvas.rule(0, "Edit the input", Ink::Accent);
        let at_fault = self.error.as_ref().and_then(|error| error.name.as_deref());
        let under = self
            .lines
            .iter()
            .position(|(about, _)| Some(&*about.name) == at_fault)
            .unwrap_or(self.lines.len() - 1);
        let message = self.message(canvas.width - 14, canvas.theme);
        let mut y = 1;
        for (index, (about, field)) in self.lines.iter().enumerate() {
            let is_selected = index == self.selected;
            canvas.put(1, y, if is_selected { "▶" } else { "" }, Ink::Strong);
            canvas.put_before(
                12,
                y,
                &format!("{} =", about.name),
                if is_selected { Ink::Accent } else { Ink::Plain },
            );
            let mut room = canvas.part(13, y, canvas.width - 14, 1);
            if field.text().is_empty() && !is_selected {
                room.put_fitted(0, 0, &format!("  ({})", self.help(about)), Ink::Faint);
            }
            field.draw(&mut room, is_selected);
            y += 1;
            if index == under {
                canvas.part(13, y, canvas.width, message.len()).lines(0, &message);
                y += message.len();
            }
        }
    }
}
