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
use crate::notation::phrase::capitalised;
use crate::recurrence::{self, Error, Part, Rate, Section, Solution, Working};

const EXAMPLES: &str = "Type a recurrence, and press Enter. For example:\n\n  T(n) = 2T(n/2) + n log n\n  T(n) <= T(n/5) + T(7n/10 + 6) + cn\n  \
    T(n) = T(n-1) + T(n-2), T(0) = 0, T(1) = 1\n  T(n) = sqrt(n) T(sqrt(n)) + n";
const INDUCTION: &str = "Guess and induct";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Typing {
    Recurrence,
    Guess,
}

pub(super) struct Solver {
    recurrence: Field,
    guess: Field,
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
            .map(Rate::read_guess)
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
            let error = self
                .error
                .iter()
                .map(|error| Line::of(Ink::Bad, format!("{}.\n", capitalised(&error.to_string()))));
            return error
                .chain([Line::of(Ink::Plain, EXAMPLES)])
                .flat_map(|line| line.wrap(width, theme))
                .collect();
        };
        // Earlier sections stay, so that a large screen shows the whole working so far.
        let mut lines = Vec::new();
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
                keys::ACCEPT.saying("solve", "solve it"),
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
        "It solves recurrences whose calls are on a fraction of n, on n less a whole number, or on a \
         root of n. The rest may have powers, logarithms (lg, ln, log^2 n), cⁿ, constants such as c, \
         and O( ) or Theta( ). Floors, ceilings and small offsets are allowed, and base cases may \
         follow after a comma."
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Flow {
        let steps = self.steps();
        let last = steps.len().saturating_sub(1);
        match (action, self.typing) {
            (Action::Back, Some(_)) if self.solved.is_some() => {
                (self.typing, self.error) = (None, None)
            }
            (Action::Back, _) => return Flow::Back,
            (Action::Accept, _) => self.solve(),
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
        self.typing.map(|typing| {
            if typing == Typing::Guess { &mut self.guess } else { &mut self.recurrence }
        })
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        let status = if self.typing.is_none() {
            format!("step {}/{}", self.step + 1, self.steps().len())
        } else {
            String::new()
        };
        canvas.header("Recurrence solver", "", &status);
        let (label, field) = if self.typing == Some(Typing::Guess) {
            ("Your guess, such as n^2: ", &self.guess)
        } else {
            ("", &self.recurrence)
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
                    Working::Full => format!("{}, by {}", solution.conclusion(), solution.method()),
                    Working::Elementary | Working::AtSize(_) => {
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
