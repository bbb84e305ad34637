//! Drawing step mode: the header, the panels, and what stands under them.

use super::layout::{self, Needs, Pane};
use super::{DELAYS, Mode, Stepper};
use crate::course::lesson::{Activity, Cue};
use crate::story::{Asking, Figure, Picture, Stage};
use crate::ui::canvas::Canvas;
use crate::ui::text::Line;
use crate::ui::theme::Ink;
use crate::ui::widgets::{Calls, Scroll, rows_for};
use ratatui::layout::Rect;

const SENTENCE_ROWS: usize = 3;

impl Stepper {
    pub(super) fn asking(&self) -> Asking {
        if let Mode::Asking(quiz) = &self.mode { Some(quiz.question().topic) } else { None }
    }

    /// The last step that the learner may see: while one is asked about, the one before it.
    pub(super) fn shown_step(&self) -> usize {
        self.step - usize::from(self.asking().is_some())
    }

    pub(super) fn panes(&self, picture: &Picture, screen: (usize, usize)) -> Vec<Pane> {
        let shows_calls = picture.main.figures.iter().any(|figure| matches!(figure, Figure::Calls));
        [
            (Pane::Main, true),
            (Pane::Side, picture.side.is_some()),
            (Pane::Calls, self.run.playback.outline().calls() > 1 && !shows_calls),
            (Pane::Code, true),
            (Pane::Cost, true),
            (Pane::History, layout::is_large(screen) && self.run.playback.stage() != Stage::Tall),
            (Pane::Lesson, self.companion.is_some() && layout::lesson_width(screen) > 0),
        ]
        .into_iter()
        .filter_map(|(pane, is_there)| is_there.then_some(pane))
        .collect()
    }

    pub(super) fn draw_all(&self, canvas: &mut Canvas) {
        let (width, theme) = (canvas.width, canvas.theme);
        self.draw_header(canvas);
        let applies = |cue: &&Cue| match self.mode {
            Mode::Asking(_) => cue.until == Some(Activity::Answer),
            Mode::Editing(_) => cue.until == Some(Activity::Apply),
            _ => true,
        };
        let cue = self.coach.first().filter(applies).map(|cue| Line::of(Ink::Strong, &cue.say));
        let cue = cue
            .map(|cue| {
                cue.hang(Line::of(Ink::Selected, " Try ").and(Ink::Plain, " "), width - 1, theme)
            })
            .unwrap_or_default();
        let height = canvas.height - 1 - cue.len().min(3);
        canvas.lines(1 + height, &cue);

        let sentence = self.sentence().wrap(width.min(130) - 2, theme);
        let lower = match &self.mode {
            Mode::Asking(quiz)
                if layout::is_large((width, canvas.height))
                    || matches!(self.run.playback.stage(), Stage::Tall | Stage::Code) =>
            {
                quiz.height(width, theme)
            }
            // The panels above stay as they were, where the question allows it.
            Mode::Asking(quiz) => quiz
                .height(width, theme)
                .max(1 + SENTENCE_ROWS + (height - 1 - SENTENCE_ROWS) / 3 - 1),
            Mode::Editing(editor) => editor.height(width, theme).min(height),
            _ => 1 + sentence.len().max(SENTENCE_ROWS),
        };
        let upper = height.saturating_sub(lower);
        if upper >= 4 {
            let screen = (width, canvas.height);
            self.draw_panels(&mut canvas.rows(1, upper), screen);
        }
        let mut canvas = canvas.rows(1 + upper, height - upper);
        match &self.mode {
            Mode::Asking(quiz) => quiz.draw(&mut canvas),
            Mode::Editing(editor) => editor.draw(&mut canvas),
            Mode::GoingTo(field) => {
                self.draw_timeline(&mut canvas);
                let x = canvas.put(
                    1,
                    1,
                    &format!("Go to step (1 to {}): ", self.cursor().last() + 1),
                    Ink::Accent,
                );
                field.draw(&mut canvas.part(x, 1, width, 1), true);
            }
            Mode::Watching | Mode::Playing | Mode::Inspecting(_) => {
                self.draw_timeline(&mut canvas);
                canvas.inset(1).lines(1, &sentence);
            }
        }
    }

    fn sentence(&self) -> Line {
        if let (Mode::Inspecting(cursor), Some(table)) =
            (&self.mode, self.run.playback.inspection(self.step))
        {
            return Line::of(Ink::Plain, table.sentence_at(*cursor));
        }
        // A long remark is about the question, and must not read as part of the step's sentence.
        let spaced = |remark: Line| {
            let gap = if remark.plain().len() > 8 { "\n" } else { " " };
            remark.and(Ink::Plain, gap)
        };
        let remark = self.remark.clone().map(spaced).unwrap_or_default();
        remark.and(Ink::Plain, self.run.playback.narrate(self.step).sentence)
    }

    fn draw_header(&self, canvas: &mut Canvas) {
        let state = match (&self.mode, &self.testing) {
            (Mode::Playing, _) => format!("playing, speed {}/{} · ", self.speed + 1, DELAYS.len()),
            (_, Some(score)) if score.asked > 0 => {
                format!("{}/{} at first try · ", score.right, score.asked)
            }
            _ => String::new(),
        };
        let status = format!("{state}step {}/{}", self.step + 1, self.cursor().last() + 1);
        canvas.header(
            &self.job.problem.about().title,
            &format!("{} · {}", self.run.method.id, self.job.caption()),
            &status,
        );
    }

    fn draw_timeline(&self, canvas: &mut Canvas) {
        let at = (canvas.width - 1) * self.step / self.cursor().last().max(1);
        canvas.rule(0, "", Ink::Plain);
        canvas.put(0, 0, &"━".repeat(at), Ink::Low);
        canvas.put(at, 0, "●", Ink::Accent);
    }

    /// Taken over a few steps spread through the run, so that the panels stay put from step to step.
    fn main_rows(&self, canvas: &Canvas) -> [usize; 2] {
        let (playback, last) = (&*self.run.playback, self.cursor().last());
        let steps = [0, last / 3, last / 2, last * 3 / 4, last.saturating_sub(1), last, self.step];
        let rows = |step| {
            let figures = playback.picture(step, None).main.figures;
            rows_for(&figures, Calls::at(playback, step, None), canvas.width * 2 / 5, canvas.theme)
        };
        steps
            .into_iter()
            .map(rows)
            .fold([0; 2], |so_far, own| [0, 1].map(|at| so_far[at].max(own[at])))
    }

    fn draw_panels(&self, canvas: &mut Canvas, screen: (usize, usize)) {
        let playback = &*self.run.playback;
        let (picture, outline, theme) = (self.picture(), playback.outline(), canvas.theme);
        let panes = self.panes(&picture, screen);
        let focus = if panes.contains(&self.focus) { self.focus } else { Pane::Main };
        let levels =
            1 + (0..outline.calls().min(200)).map(|call| outline.depth(call)).max().unwrap_or(0);
        let needs = Needs {
            panes: &panes,
            focus,
            stage: playback.stage(),
            screen,
            height: canvas.height,
            code_lines: playback.code().len(),
            tree_rows: (3 * levels).max(outline.calls().min(12)),
            main_rows: if layout::is_large(screen) { self.main_rows(canvas) } else { [0; 2] },
            is_long: self.job.size() > 25,
            is_crowded: matches!(self.mode, Mode::Asking(_) | Mode::Editing(_)),
        };
        let slots = match self.is_zoomed && !needs.is_crowded {
            true => vec![(focus, Rect::new(0, 0, canvas.width as u16, canvas.height as u16))],
            false => layout::arrange(&needs),
        };
        for &(pane, area) in &slots {
            let [x, y, width, height] = [area.x, area.y, area.width, area.height].map(usize::from);
            let mut slot = canvas.part(x, y, width, height);
            let mut scroll = Scroll::panned(if pane == focus { self.pan.get() } else { [0, 0] });
            scroll.is_close_up = self.is_close_up;
            let edge = usize::from(x > 0);
            let title = self.draw_pane(
                pane,
                &picture,
                &mut slot.part(edge + 1, 1, width - edge - 2, height),
                &mut scroll,
            );
            let is_marked = pane == focus && (focus != Pane::Main || self.is_zoomed);
            slot.rule(0, &title, if is_marked { Ink::Selected } else { Ink::Strong });
            scroll.draw_signs(&mut slot, theme.width(&title));
            for row in (0..height).filter(|_| x > 0) {
                slot.put(
                    0,
                    row,
                    if row > 0 {
                        "│"
                    } else if y == 0 {
                        "┬"
                    } else if slots.iter().any(|(_, other)| other.y == area.y && other.x < area.x) {
                        "┼"
                    } else {
                        "├"
                    },
                    Ink::Faint,
                );
            }
            if pane == focus {
                self.pan.set(scroll.used);
            }
        }
    }
}
