//! Where the statement, the editor and the message go.

use super::{Mode, Workbench};
use crate::ui::canvas::Canvas;
use crate::ui::keys::Action;
use crate::ui::screen::Context;
use crate::ui::text::Line;
use crate::ui::theme::Ink;

/// The editor's rule and three of its lines.
const LEAST_EDITOR: usize = 4;

#[derive(Default)]
pub(super) struct View {
    statement: Vec<Line>,
    /// The rows of the lower panel, with its rule.
    lower: usize,
    /// The line of the message that is typed on.
    field_line: Option<usize>,
    /// Whether to scroll to the end of the message, once.
    pub shows_the_end: bool,
    /// Whether the message is the reply to an answer that can't be read, which says what to type.
    pub has_told_the_form: bool,
}

impl Workbench {
    pub(super) fn lay_out(&mut self, context: &Context) {
        let (theme, (width, height)) = (context.theme, context.size);
        let wrap = |line: &Line| line.wrap(width.min(104) - 4, theme);
        let (mut statement, mut lines) =
            (self.statement.wrap(width.min(104) - 2, theme), wrap(&self.message.1));
        let is_editing = matches!(self.mode, Mode::Editing | Mode::Running(_));
        self.view.field_line = None;
        if let Mode::Asking(questions, _) = &self.mode {
            lines.extend(wrap(&Line::of(Ink::Strong, &questions[0].prompt)));
            let form = format!("Type {}.", questions[0].key.form());
            if !self.view.has_told_the_form {
                lines.extend(wrap(&Line::of(Ink::Faint, form)));
            }
            self.view.field_line = Some(lines.len());
            lines.push(Line::of(Ink::Accent, ">"));
        }
        // Once it is solved, the statement gives way. One that is too long follows the message.
        if !is_editing {
            statement.clear();
        } else if statement.len() > height * 2 / 5 {
            statement.clear();
            lines.extend([Line::default()].into_iter().chain(wrap(&self.statement)));
        }
        let room = height - 1 - statement.len();
        let wanted = self.editor.rows(width - 1, self.current_mark(), theme).lines.len() + 1;
        let editor = wanted
            .clamp(LEAST_EDITOR, (if is_editing { room / 2 } else { room / 3 }).max(LEAST_EDITOR));
        self.view.lower = (lines.len() + 1).min(room - editor);
        self.view.statement = statement;
        self.page.fill(lines, self.view.lower - 1);
        if std::mem::take(&mut self.view.shows_the_end) {
            self.page.scroll(Action::Last);
        }
        self.view.field_line.into_iter().for_each(|line| self.page.bring_into_view(line));
    }

    pub(super) fn draw_all(&self, canvas: &mut Canvas) {
        match &self.posed {
            Some(posed) if !posed.challenge.specification.is_timed() => {
                canvas.header("Fix", &posed.spec().name(), "")
            }
            Some(posed) => canvas.header(
                "Design",
                &posed.spec().name(),
                &format!("aim for O({})", posed.challenge.specification.aim),
            ),
            None => canvas.header("Design", "A blank page", ""),
        }
        canvas.inset(1).lines(1, &self.view.statement);
        let (top, bottom) = (1 + self.view.statement.len(), canvas.height - self.view.lower);
        let rows = self.editor.rows(canvas.width - 1, self.current_mark(), canvas.theme);
        rows.draw(
            &mut canvas.rows(top, bottom - top),
            matches!(self.mode, Mode::Editing),
            self.is_mark_new,
        );

        let mut lower = canvas.rows(bottom, self.view.lower);
        self.page.draw(&mut lower);
        if !self.message.0.is_empty() {
            let keys = if self.page.overflows() { " (Page Up, Page Down)" } else { "" };
            lower.put(1, 0, &format!(" {}{keys} ", self.message.0), Ink::Strong);
        }
        if let (Mode::Asking(_, field), Some(y)) =
            (&self.mode, self.view.field_line.and_then(|line| self.page.row_of(line)))
        {
            field.draw(&mut lower.part(4, y, lower.width - 6, 1), true);
        }
    }
}
