//! The recurrence solver's screen: type one, and step through its working.

use crossterm::event::KeyCode;

use super::canvas::Canvas;
use super::field::Field;
use super::keys::Key::{Char, Named};
use super::keys::{self, Action, Binding, bind};
use super::screen::{Context, Flow, Screen};
use super::text::Line;
use super::theme::Ink;
use super::widgets::{Page, table_lines};
use crate::formula::Rate;
use crate::recurrence::{self, Error, Guess, INDUCTION, Part, Section, Solution, Working};
use crate::text::phrase::capitalised;

const EXAMPLES: &str = "Type a recurrence, and press Enter. For example:\n\n  T(n) = 2T(n/2) + n log n\n  T(n) <= T(n/5) + T(7n/10 + 6) + cn\n  \
    T(n) = T(n-1) + T(n-2), T(0) = 0, T(1) = 1\n  T(n) = sqrt(n) T(sqrt(n)) + n";

const GUESSES: &str =
    "Type a guess, such as n log n or cn - d. For a lower bound, type Omega(n log n).";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Typing {
    Recurrence,
    /// The bound, before it is shown.
    Prediction,
    Guess,
}

pub(super) struct Solver {
    recurrence: Field,
    guess: Field,
    prediction: Field,
    /// How the prediction came out.
    remark: Option<Line>,
    working: Working,
    typing: Option<Typing>,
    error: Option<Error>,
    solved: Option<(Solution, Vec<Section>)>,
    /// Counted over the parts of all the sections.
    step: usize,
    page: Page,
    has_moved: bool,
}

impl Solver {
    pub fn new(recurrence: &str, guess: Option<&str>, working: Working) -> Self {
        let (error, solved, page) = Default::default();
        let (typing, guess) = (Some(Typing::Recurrence), Field::new(guess.unwrap_or_default()));
        let mut solver = Self {
            recurrence: Field::new(recurrence),
            guess,
            prediction: Field::default(),
            remark: None,
            working,
            typing,
            error,
            solved,
            step: 0,
            page,
            has_moved: false,
        };
        if !recurrence.is_empty() {
            solver.solve();
        }
        solver
    }

    fn solve(&mut self) {
        let guess = Some(self.guess.text())
            .filter(|text| !text.trim().is_empty())
            .map(Guess::read)
            .transpose();
        match (recurrence::solve(self.recurrence.text()), guess) {
            (Err(error), _) => (self.typing, self.error) = (Some(Typing::Recurrence), Some(error)),
            (_, Err(error)) => (self.typing, self.error) = (Some(Typing::Guess), Some(error)),
            (Ok(solution), Ok(guess)) => {
                let sections = solution.sections(guess.as_ref(), self.working);
                let after = sections
                    .iter()
                    .position(|section| section.title == INDUCTION)
                    .map_or(1, |at| at + 1);
                let shown: usize =
                    sections[..after].iter().map(|section| section.parts.len()).sum();
                self.step = if guess.is_some() { shown - 1 } else { 0 };
                (self.solved, self.typing, self.error) = (Some((solution, sections)), None, None);
            }
        }
    }

    /// Takes what was typed. A new recurrence waits for a prediction of its bound.
    fn accept(&mut self) {
        let (typing, typed) = (self.typing, self.prediction.text().trim().to_string());
        if typing != Some(Typing::Prediction) {
            self.solve();
        }
        let bound = self
            .solved
            .as_ref()
            .and_then(|(solution, _)| Some((solution.tight_rate()?, solution.equation.variable)));
        match (typing, bound.filter(|_| self.typing != Some(Typing::Recurrence))) {
            (Some(Typing::Recurrence), bound) => {
                (self.prediction, self.remark) = (Field::default(), None);
                self.typing = bound.map(|_| Typing::Prediction).or(self.typing);
            }
            (Some(Typing::Prediction), Some((bound, n))) if !typed.is_empty() => {
                match Rate::read(&typed.replace(n, "n")) {
                    Ok(rate) => {
                        let (ink, outcome) = match rate.order(bound) {
                            _ if bound.is_meant_by(&rate) => (Ink::Good, "is right"),
                            Ok(std::cmp::Ordering::Greater) => {
                                (Ink::Bad, "is too high. The working shows why")
                            }
                            _ => (Ink::Bad, "is too low. The working shows why"),
                        };
                        self.remark = Some(Line::of(
                            ink,
                            format!("Your prediction, {}, {outcome}.", rate.write(n)),
                        ));
                        (self.typing, self.error) = (None, None);
                    }
                    Err(error) => self.error = Some(error),
                }
            }
            (Some(Typing::Prediction), _) => (self.typing, self.error) = (None, None),
            _ => {}
        }
    }

    /// Each step's section, and its place in that.
    fn steps(&self) -> Vec<(usize, usize)> {
        let sections = self.solved.iter().flat_map(|(_, sections)| sections).enumerate();
        sections
            .flat_map(|(at, section)| (0..section.parts.len()).map(move |part| (at, part)))
            .collect()
    }

    fn lines(&self, context: &Context) -> Vec<Line> {
        let (width, theme) = (context.size.0.min(110) - 4, context.theme);
        let (Some((_, sections)), None, None | Some(Typing::Guess)) =
            (&self.solved, &self.error, self.typing)
        else {
            let help = match self.typing {
                Some(Typing::Prediction) => format!(
                    "{}\n\nWhat do you think its tight bound is? Type a rate, such as n^2 log n. Enter alone shows the bound.",
                    self.recurrence.text()
                ),
                Some(Typing::Guess) => GUESSES.into(),
                _ => EXAMPLES.into(),
            };
            let error = self
                .error
                .iter()
                .map(|error| Line::of(Ink::Bad, format!("{}.\n", capitalised(&error.to_string()))));
            return error
                .chain([Line::of(Ink::Plain, help)])
                .flat_map(|line| line.wrap(width, theme))
                .collect();
        };
        // Earlier sections stay, so that a large screen shows the whole working so far.
        let mut lines =
            Vec::from_iter(self.remark.iter().flat_map(|remark| remark.wrap(width, theme)));
        for (step, (section, part)) in self.steps().into_iter().enumerate().take(self.step + 1) {
            if part == 0 {
                lines.extend((step > 0).then(Line::default));
                lines.push(Line::of(Ink::Accent, format!("── {}", sections[section].title)));
            }
            lines.extend(match &sections[section].parts[part] {
                Part::Text(text) => {
                    Line::of(if step == self.step { Ink::Strong } else { Ink::Plain }, text)
                        .wrap(width, theme)
                }
                Part::Table(rows, bars) => table_lines(rows, bars, width, theme),
                Part::Tree(drawing) => drawing
                    .lines(width, |text| theme.width(text))
                    .into_iter()
                    .map(|line| Line::of(Ink::Plain, line))
                    .collect(),
            });
        }
        lines
    }
}

impl Screen for Solver {
    fn bindings(&self) -> Vec<Binding> {
        if self.typing.is_some() {
            let clear = bind(Action::Clear, &[keys::Key::Ctrl('u')], "clear", "clear the line");
            return vec![
                match self.typing {
                    Some(Typing::Prediction) => keys::ACCEPT
                        .saying("show the bound", "check your prediction, if you made one"),
                    _ => keys::ACCEPT.saying("solve", "solve it"),
                },
                clear,
                keys::BACK,
                keys::HELP,
                keys::INTERRUPT,
            ];
        }
        vec![
            bind(Action::Previous, &[Named(KeyCode::Left), Char('h')], "step", "a step back"),
            bind(
                Action::Next,
                &[Named(KeyCode::Right), Char('l'), Char(' '), Named(KeyCode::Enter)],
                "step",
                "the next step of the working",
            ),
            bind(Action::Over, &[Char('n')], "over", "to the end of this method"),
            bind(
                Action::Test,
                &[Char('t')],
                "test a guess",
                "try a guess of your own, by induction",
            ),
            bind(Action::Edit, &[Char('e')], "edit", "edit the recurrence"),
            keys::FIRST,
            keys::LAST,
            keys::UP.unlisted(),
            keys::DOWN.unlisted(),
            keys::BACK,
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        "Type or paste a recurrence as your problem sheet has it: in plain text or LaTeX, with cases, \
         conditions and base cases. Its calls may be on a fraction of n, on n less a constant, or on \
         a root of n. With base cases, it finds the exact solution too, where there is a simple one."
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Flow {
        let steps = self.steps();
        let last = steps.len().saturating_sub(1);
        match (action, self.typing) {
            (Action::Back, Some(_)) if self.solved.is_some() => {
                (self.typing, self.error) = (None, None)
            }
            (Action::Back, _) => return Flow::Back,
            (Action::Accept, _) => self.accept(),
            (Action::Clear, _) => {
                self.field().into_iter().for_each(|field| *field = Field::default())
            }
            (Action::Edit, _) => {
                (self.typing, self.guess) = (Some(Typing::Recurrence), Field::default())
            }
            (Action::Test, _) => {
                (self.typing, self.guess) = (Some(Typing::Guess), Field::default())
            }
            (Action::Next, _) => self.step = (self.step + 1).min(last),
            (Action::Previous, _) => self.step = self.step.saturating_sub(1),
            (Action::Over, _) => {
                self.step = steps
                    .iter()
                    .rposition(|step| step.0 == steps[(self.step + 1).min(last)].0)
                    .unwrap_or(last)
            }
            (Action::First, _) => self.step = 0,
            (Action::Last, _) => self.step = last,
            _ => self.page.scroll(action),
        }
        self.has_moved = !matches!(action, Action::Up | Action::Down);
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let is_new = self.page.is_empty();
        self.page.fill(self.lines(context), context.size.1 - 4);
        if std::mem::take(&mut self.has_moved) || is_new {
            self.page.scroll(if self.typing == Some(Typing::Recurrence) {
                Action::First
            } else {
                Action::Last
            });
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.typing.map(|typing| match typing {
            Typing::Recurrence => &mut self.recurrence,
            Typing::Prediction => &mut self.prediction,
            Typing::Guess => &mut self.guess,
        })
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        let status = if self.typing.is_none() {
            format!("step {}/{}", self.step + 1, self.steps().len())
        } else {
            String::new()
        };
        canvas.header("Recurrence solver", "", &status);
        let (label, field) = match self.typing {
            Some(Typing::Guess) => ("Your guess, such as n^2: ", &self.guess),
            Some(Typing::Prediction) => ("Your prediction: ", &self.prediction),
            _ => ("", &self.recurrence),
        };
        let x = canvas.put(2, 1, label, Ink::Accent);
        field.draw(&mut canvas.part(x, 1, canvas.width - x - 1, 1), self.typing.is_some());
        match (self.error.as_ref().and_then(Error::position), &self.solved, self.typing) {
            (Some(at), ..) if canvas.theme.width(field.text()) + x + 6 < canvas.width => {
                canvas.put(
                    x + canvas.theme.width(&String::from_iter(field.text().chars().take(at))),
                    2,
                    "^",
                    Ink::Bad,
                );
            }
            (_, Some((solution, _)), None) => {
                let (name, n) = (solution.equation.name, solution.equation.variable);
                let claim = match self.working {
                    _ if self.working == Working::Full || solution.tight_rate().is_none() => {
                        format!("{}, by {}", solution.conclusion(), solution.method())
                    }
                    _ => {
                        format!("{name}({n}) grows like {}", solution.verdict.rate.write(n))
                    }
                };
                canvas.put_fitted(2, 2, &claim, Ink::Good);
            }
            _ => {}
        }
        self.page.draw(&mut canvas.rows(3, canvas.height));
    }
}
