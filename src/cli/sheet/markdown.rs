//! A worksheet as Markdown.

use super::Question;
use crate::text::phrase::joined;

/// Text that Markdown will show as it is, with its line breaks kept.
fn escaped(text: &str) -> String {
    let escape = |text: String, mark| text.replace(mark, &format!("\\{mark}"));
    let text =
        ['\\', '*', '_', '`', '<', '[', '$', '&', '~', '|'].into_iter().fold(text.into(), escape);
    joined(text.split('\n').map(with_a_plain_start), "  \n")
}

/// A line that can't start a heading, a rule, a list, a quotation or a block of code.
fn with_a_plain_start(line: &str) -> String {
    let text = line.trim_start_matches([' ', '\t']);
    let indent = "&nbsp;".repeat(if text.is_empty() { 0 } else { line.len() - text.len() });
    let (number, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(0));
    let is_marked = match number {
        "" => rest.starts_with(['#', '>', '-', '+', '=']),
        _ => rest
            .strip_prefix(['.', ')'])
            .is_some_and(|more| more.is_empty() || more.starts_with([' ', '\t'])),
    };
    format!("{indent}{number}{}{rest}", if is_marked { "\\" } else { "" })
}

/// Text for a heading, which ends at a line break.
fn heading(text: &str) -> String {
    escaped(&text.replace('\n', " "))
}

/// Under a fence that nothing in it can close.
fn block(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("\n{fence}text\n{text}\n{fence}\n")
}

pub(super) fn page(title: &str, preface: Option<&str>, questions: &[Question]) -> String {
    let mut text = format!("# {}\n", heading(title));
    text.extend(preface.map(|words| format!("\n{}\n", escaped(words))));
    for (number, Question { lesson, name, exercise, figure, solution, .. }) in (1..).zip(questions)
    {
        text.extend(lesson.iter().map(|lesson| format!("\n## {}\n", heading(lesson))));
        text += &format!("\n### {number}. {}\n\n{}\n", heading(name), escaped(&exercise.prompt));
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

#[cfg(test)]
mod tests {
    use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

    use super::*;

    #[test]
    fn any_text_stays_a_paragraph_of_that_text() {
        let text = "a\n# b\nc\n===\nd\n---\n> e\n- f\n+ g\n1. h\n2) i\n~~~\n*j* | k\n-|-\n3.5 `l`";
        let mut shown = String::new();
        for event in
            Parser::new_ext(&escaped(text), Options::all() - Options::ENABLE_SMART_PUNCTUATION)
        {
            match event {
                Event::Text(part) => shown += &part,
                Event::HardBreak => shown += "\n",
                Event::Start(Tag::Paragraph) | Event::End(TagEnd::Paragraph) => {}
                other => panic!("{other:?}"),
            }
        }
        assert_eq!(shown, text);
        assert_eq!(escaped("a\n\n    b"), format!("a  \n  \n{}b", "&nbsp;".repeat(4)));
    }
}
