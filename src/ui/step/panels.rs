//! The contents of step mode's panels.

use super::layout::Pane;
use super::{Mode, Stepper};
use crate::course::lesson::Content;
use crate::story::{self, Figure, Picture, Repeat};
use crate::text::phrase::grouped;
use crate::trace::Counter;
use crate::ui::canvas::Canvas;
use crate::ui::text::Line;
use crate::ui::theme::Ink;
use crate::ui::widgets::{Axis, Calls, Scroll, draw_columns, draw_figures};

/// Explains the mark on repeated calls, if one was drawn.
fn repeat_key(scroll: &Scroll) -> &'static str {
    match scroll.repeat_shown {
        Some(Repeat::SolvedAgain) => " (* a repeat)",
        Some(Repeat::MemoHit) => " (✓ memo hit)",
        None => "",
    }
}

impl Stepper {
    /// Draws a pane's contents, and gives its title.
    pub(super) fn draw_pane(
        &self,
        pane: Pane,
        picture: &Picture,
        canvas: &mut Canvas,
        scroll: &mut Scroll,
    ) -> String {
        let calls = Calls::at(&*self.run.playback, self.step, self.asking());
        let (title, lines, focus) = match (pane, &picture.side) {
            (Pane::Side, Some(panel)) => {
                draw_figures(canvas, &panel.figures, calls, scroll);
                return panel.title.clone();
            }
            (Pane::Main | Pane::Side, _) => {
                draw_figures(canvas, &picture.main.figures, calls, scroll);
                return format!("{}{}", picture.main.title, repeat_key(scroll));
            }
            (Pane::Calls, _) => {
                draw_figures(canvas, &[Figure::Calls], calls, scroll);
                return format!("Calls{}", repeat_key(scroll));
            }
            (Pane::Code, _) => self.code(canvas),
            (Pane::Cost, _) => return self.draw_cost(canvas, scroll),
            (Pane::History, _) => self.history(canvas),
            (Pane::Lesson, _) => return self.draw_lesson(canvas, scroll),
        };
        canvas.lines(0, &lines[scroll.window(Axis::Down, lines.len(), canvas.height, focus)]);
        title
    }

    fn code(&self, canvas: &Canvas) -> (String, Vec<Line>, std::ops::Range<usize>) {
        let current = self.run.playback.narrate(self.shown_step()).line;
        let (mut lines, mut focus) = (Vec::new(), 0..0);
        let code = self.run.playback.code();
        let digits =
            if code.len() > 9 && matches!(current, story::Line::Written(_)) { 3 } else { 2 };
        for (number, (line, text)) in (1..).zip(code) {
            let is_current = line == current && !matches!(self.mode, Mode::Asking(_));
            let indent = " ".repeat(text.len() - text.trim_start().len());
            let (mark, ink) = if is_current { ("▶", Ink::Strong) } else { (" ", Ink::Plain) };
            let lead =
                Line::of(Ink::Accent, mark).and(Ink::Faint, format!("{number:<digits$}{indent}"));
            let start = lines.len();
            lines.extend(Line::of(ink, text.trim_start()).hang(lead, canvas.width, canvas.theme));
            if line == current {
                focus = start.saturating_sub(usize::from(canvas.height > lines.len() - start))
                    ..lines.len();
            }
        }
        ("Pseudocode".into(), lines, focus)
    }

    /// Each count so far, with its growth over the run. They share a scale, to be compared.
    fn draw_cost(&self, canvas: &mut Canvas, scroll: &mut Scroll) -> String {
        let (playback, step, theme) = (&self.run.playback, self.shown_step(), canvas.theme);
        let (outline, counters) = (playback.outline(), self.run.method.counters);
        let last = outline.steps() - 1;
        let top =
            counters.iter().map(|&counter| outline.count_at(counter, last)).max().unwrap_or(0);
        let label_width = counters.iter().map(|counter| counter.label().len()).max().unwrap_or(0);
        let count_width = grouped(top).len() + 1;
        let room = canvas.width.saturating_sub(label_width + count_width + 1);
        let cells = (room * (step + 1)).div_ceil(last + 1);
        // A line of text, and the sparkline that follows it.
        let row = |&counter: &Counter| {
            let count = |step| outline.count_at(counter, step);
            let share = |cell: usize| {
                count(((cell + 1) * last / room).min(step)) as f64 / top.max(1) as f64
            };
            let label = Line::of(Ink::Plain, format!("{:label_width$}", counter.label()));
            let text = label.and(Ink::Strong, format!("{:>count_width$} ", grouped(count(step))));
            (text, Vec::from_iter((0..cells).map(share)), Ink::Low)
        };
        let mut rows = Vec::from_iter(counters.iter().map(row));
        if let Some(whole) =
            playback.label(0).size.filter(|_| outline.calls() > 1 && canvas.height > rows.len())
        {
            let (label, begun) = ("size by call ", outline.begun(step));
            let latest = begun.saturating_sub(canvas.width.saturating_sub(label.len()))..begun;
            let share = |call| playback.label(call).size.unwrap_or(0) as f64 / whole.max(1) as f64;
            rows.push((Line::of(Ink::Plain, label), latest.map(share).collect(), Ink::High));
        }
        if let Some(words) = playback.yardstick() {
            let lines = Line::of(Ink::Faint, words).wrap(canvas.width, theme);
            rows.extend(lines.into_iter().map(|line| (line, Vec::new(), Ink::Plain)));
        }
        let shown = scroll.window(Axis::Down, rows.len(), canvas.height, 0..0);
        for (y, (text, shares, ink)) in rows.drain(shown).enumerate() {
            let x = canvas.line(0, y, &text);
            draw_columns(&mut canvas.part(x, y, shares.len(), 1), shares, ink);
        }
        "Cost".into()
    }

    fn history(&self, canvas: &Canvas) -> (String, Vec<Line>, std::ops::Range<usize>) {
        let entry = |step: usize| {
            let sentence = Line::of(Ink::Plain, self.run.playback.narrate(step).sentence);
            sentence.hang(
                Line::of(Ink::Faint, format!("{:>3} │ ", step + 1)),
                canvas.width,
                canvas.theme,
            )
        };
        let mut lines: Vec<_> =
            (self.step.saturating_sub(canvas.height)..self.step).flat_map(entry).collect();
        if lines.is_empty() {
            let summary = format!("{}: {}.", self.run.method.id, self.run.method.summary);
            lines = Line::of(Ink::Plain, summary).wrap(canvas.width, canvas.theme);
        }
        let end = lines.len();
        ("So far".into(), lines, end - 1..end)
    }

    /// Shows the lesson from the heading above the run, or as near to it as leaves the run's place in view.
    fn draw_lesson(&self, canvas: &mut Canvas, scroll: &mut Scroll) -> String {
        let Some(companion) = &self.companion else { return String::new() };
        let (document, blocks) = (&companion.document, &companion.lesson.blocks);
        let heading = (0..companion.block)
            .rfind(|&at| matches!(blocks[at].content, Content::Heading(_)))
            .unwrap_or(0);
        let start = (document.lines_of(heading).start + 1)
            .max(document.lines_of(companion.block).start.saturating_sub(canvas.height));
        let window = scroll.window(
            Axis::Down,
            document.lines.len(),
            canvas.height,
            start..start + 2 * canvas.height,
        );
        canvas.lines(0, &document.lines[window]);
        companion.lesson.title.clone()
    }
}
