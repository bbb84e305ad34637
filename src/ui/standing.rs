//! The progress screen: mastery by unit, and the learner's usual slips.

use super::canvas::Canvas;
use super::keys::{self, Action, Binding};
use super::screen::{Context, Flow, Screen};
use super::text::{Line, fitted};
use super::theme::{Ink, Theme};
use super::widgets::Page;
use crate::course::lesson::Course;
use crate::study::mastery::{self, Habit, Unit};
use crate::study::progress::{PROGRAMS, Store};
use crate::text::phrase::{capitalised, counted, series};

pub(super) struct Standing {
    habits: Vec<Habit>,
    page: Page,
}

impl Standing {
    pub fn new(context: &Context) -> Self {
        Self {
            habits: mastery::habits(&context.course, context.store.progress()),
            page: Page::default(),
        }
    }
}

fn unit_line(unit: &Unit, width: usize, theme: Theme) -> Line {
    let (name_width, bar) = ((width / 2).min(30), width.saturating_sub(56).min(30));
    let name = fitted(unit.unit, name_width - 1, theme);
    let cells = |count: usize| (count * bar).div_ceil(unit.exercises.max(1));
    let (mastered, solved) = (cells(unit.mastered), cells(unit.solved));
    Line::of(Ink::Plain, format!("{name}{}", " ".repeat(name_width - theme.width(&name))))
        .and(
            Ink::Plain,
            format!("{:>3} of {:<3}{:>10}   ", unit.solved, unit.exercises, unit.mastered),
        )
        .and(Ink::Good, theme.pick("█", "#").repeat(mastered))
        .and(Ink::Accent, theme.pick("▒", "+").repeat(solved - mastered))
        .and(Ink::Faint, theme.pick("·", ".").repeat(bar - solved))
}

pub(super) fn lines(
    course: &Course,
    store: &Store,
    habits: &[Habit],
    width: usize,
    theme: Theme,
) -> Vec<Line> {
    let mut lines = vec![Line::of(
        Ink::Accent,
        format!("{:1$}   Solved  Mastered", "Unit", (width / 2).min(30)),
    )];
    lines.extend(
        mastery::units(course, store.progress()).iter().map(|unit| unit_line(unit, width, theme)),
    );
    let note = format!(
        "\nMastered means solved, and then answered correctly in two reviews in a row.\n{}",
        mastery::outlook(course, store)
    );
    lines.extend(Line::of(Ink::Plain, note).wrap(width, theme));
    let programs = Vec::from_iter(
        store.progress().exercises().filter_map(|address| address.strip_prefix(PROGRAMS)),
    );
    if !programs.is_empty() {
        let passed =
            format!("Your own programs have passed `check` for {}.", series(programs, "and"));
        lines.extend(Line::of(Ink::Plain, passed).wrap(width, theme));
    }
    if !habits.is_empty() {
        lines.extend([Line::default(), Line::of(Ink::Accent, "Your most frequent slips")]);
    }
    for habit in habits {
        let head = Line::of(Ink::Strong, capitalised(&habit.slip.replace('-', " ")));
        lines.extend(
            head.and(
                Ink::Plain,
                format!(", {}. See the lesson \"{}\".", counted(habit.times, "time"), habit.title),
            )
            .wrap(width, theme),
        );
        lines.extend(habit.advice.into_iter().flat_map(|advice| {
            Line::of(Ink::Faint, advice).hang(Line::of(Ink::Plain, "  "), width, theme)
        }));
    }
    lines
}

impl Screen for Standing {
    fn bindings(&self) -> Vec<Binding> {
        vec![
            keys::UP,
            keys::DOWN,
            keys::PAGE_UP,
            keys::PAGE_DOWN,
            keys::BACK,
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        "Each bar shows the exercises of a unit that are mastered, then those that are only solved. \
         To carry progress between machines, use `subproblem progress export` on one and \
         `subproblem progress import` on the other."
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Flow {
        self.page.scroll(action);
        if action == Action::Back { Flow::Back } else { Flow::Stay }
    }

    fn prepare(&mut self, context: &Context) {
        let lines = lines(
            &context.course,
            &context.store,
            &self.habits,
            context.size.0.min(100) - 4,
            context.theme,
        );
        self.page.fill(lines, context.size.1 - 2);
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        canvas.header("Your progress", "", "");
        self.page.draw(&mut canvas.rows(1, canvas.height));
    }
}
