//! The results of a mock exam.

use super::Item;
use crate::study::paper::{Marked, Sitting};
use crate::text::phrase::{counted, series};
use crate::ui::text::Line;
use crate::ui::theme::{Ink, Theme};
use crate::ui::widgets::{given_lines, still};

/// The score, the lessons to go back to, and each question with its answer and its working.
pub(super) fn lines(
    items: &[Item],
    sitting: &Sitting,
    marked: &[Marked],
    width: usize,
    theme: Theme,
) -> Vec<Line> {
    let (score, total) = (
        marked.iter().map(|own| own.marks).sum::<usize>(),
        items.iter().map(|item| item.marks).sum::<usize>(),
    );
    let missed = items.iter().zip(marked).filter(|(_, own)| !own.is_right);
    let mut lessons = Vec::from_iter(missed.map(|(item, _)| format!("\"{}\"", item.lesson)));
    lessons.dedup();
    let advice = match &lessons[..] {
        [] => "Every answer is right.".into(),
        lessons => format!(
            "Go back to {}. What you missed will come up in your review.",
            series(lessons, "and")
        ),
    };
    let heading =
        format!("You scored {score} of {} ({}%). ", counted(total, "mark"), 100 * score / total);
    let signed = |own: &Marked| if own.is_right { (Ink::Good, "✓") } else { (Ink::Bad, "✗") };
    let summary =
        (1..).zip(marked).fold(Line::of(Ink::Plain, "\nQuestions:"), |line, (number, own)| {
            line.and(signed(own).0, format!("  {}{number}", signed(own).1))
        });
    let mut lines =
        Line::of(Ink::Strong, heading).and(Ink::Plain, advice).then(summary).wrap(width, theme);
    for (number, ((item, entry), own)) in (1..).zip(items.iter().zip(&sitting.entries).zip(marked))
    {
        let (exercise, right) = (&item.exercise, item.exercise.key.answer());
        let (ink, sign) = signed(own);
        let title =
            format!("\n{sign} Question {number}: {} of {}", own.marks, counted(item.marks, "mark"));
        lines.extend(
            Line::of(ink, title)
                .and(Ink::Faint, format!(" · {}\n", item.lesson))
                .and(Ink::Plain, &exercise.prompt)
                .wrap(width, theme),
        );
        lines.extend(given_lines(exercise, width, theme));
        lines.extend(exercise.scene.iter().flat_map(|scene| {
            still(&*scene.run.playback, scene.step, scene.asking, (width, 14), theme)
        }));
        let labelled = |label: &str, text: &str| {
            let gap = if text.contains('\n') { "\n" } else { " " };
            Line::of(Ink::Accent, format!("{label}{gap}")).and(Ink::Plain, text).wrap(width, theme)
        };
        let parts = [
            (
                "Your answer:",
                Some(entry.answer.trim())
                    .filter(|answer| !answer.is_empty())
                    .unwrap_or("(not answered)"),
            ),
            ("Why not:", &own.feedback),
            ("A right answer:", &right),
            ("Working:", &exercise.working_for(&right)),
        ];
        lines.extend(
            parts
                .iter()
                .filter(|(_, text)| !text.is_empty())
                .flat_map(|(label, text)| labelled(label, text)),
        );
    }
    lines
}
