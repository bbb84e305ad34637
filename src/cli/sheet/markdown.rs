//! A worksheet as Markdown.

use super::Question;

/// Text that Markdown will show as it is, with its line breaks kept.
fn escaped(text: &str) -> String {
    let escape = |text: String, mark| text.replace(mark, &format!("\\{mark}"));
    ['\\', '*', '_', '`', '<', '[', '$', '&']
        .into_iter()
        .fold(text.into(), escape)
        .replace('\n', "  \n")
}

/// Under a fence that nothing in it can close.
fn block(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("\n{fence}text\n{text}\n{fence}\n")
}

pub(super) fn page(title: &str, preface: Option<&str>, questions: &[Question]) -> String {
    let mut text = format!("# {title}\n");
    text.extend(preface.map(|words| format!("\n{}\n", escaped(words))));
    for (number, Question { lesson, name, exercise, figure, solution, .. }) in (1..).zip(questions)
    {
        text.extend(lesson.iter().map(|lesson| format!("\n## {}\n", escaped(lesson))));
        text += &format!("\n### {number}. {}\n\n{}\n", escaped(name), escaped(&exercise.prompt));
        text.extend((!figure.is_empty()).then(|| block(figure)));
        text += &match solution {
            Some((answer, working)) if answer.contains(['\n', '`']) => {
                format!("\n**Answer:**\n{}\n{}\n", block(answer), escaped(working))
            }
            Some((answer, working)) => {
                format!("\n**Answer:** `{answer}`\n\n{}\n", escaped(working))
            }
            None => format!("\nGive {}.\n", escaped(&exercise.key.form())),
        };
    }
    text.trim_end().into()
}
