//! A worksheet as one page that prints well. It has no script, loads nothing, and is all ASCII.

use unicode_width::UnicodeWidthChar;

use super::Question;
use crate::text::ascii::Charset;

const STYLE: &str = "@page { margin: 18mm }
body { font: 11pt/1.4 Georgia, serif; max-width: 175mm; margin: auto; color: black; background: white }
h1 { font-size: 16pt } h2 { font-size: 13pt; border-bottom: 1px solid } h3 { font-size: 11pt; margin-bottom: 0 }
section, pre { break-inside: avoid }
p { white-space: pre-wrap; margin: .4em 0 }
pre { font: 9pt/1.15 'DejaVu Sans Mono', Menlo, Consolas, monospace; white-space: pre-wrap; margin: .5em 0 }
pre i, pre b { font: inherit; display: inline-block; width: 1ch; text-align: center } pre b { width: 2ch }
.name { margin: 1.5em 0; display: flex; gap: 1em } .name span { flex: 1; border-bottom: 1px solid }
.form { font-style: italic }
.room { height: 20mm; border: 1px solid #999 } .room.design { height: 70mm }";

fn character(sign: char) -> String {
    match sign {
        '<' | '>' | '&' | '"' | '\'' | '\u{80}'.. => format!("&#{};", u32::from(sign)),
        _ => sign.into(),
    }
}

fn escaped(text: &str) -> String {
    Charset::Unicode.render(text).chars().map(character).collect()
}

/// A sign that comes from another font still takes just its own columns, so a figure keeps its shape.
fn figure(text: &str) -> String {
    let cell = |sign: char| match sign.width() {
        Some(1) if !sign.is_ascii() => format!("<i>{}</i>", character(sign)),
        Some(2) => format!("<b>{}</b>", character(sign)),
        _ => character(sign),
    };
    format!("<pre>{}</pre>\n", String::from_iter(Charset::Unicode.render(text).chars().map(cell)))
}

pub(super) fn page(title: &str, preface: Option<&str>, questions: &[Question]) -> String {
    let mut page = format!(
        "<!DOCTYPE html>\n<html>\n<meta charset=\"utf-8\">\n<title>{0}</title>\n<style>\n{STYLE}\n</style>\n<h1>{0}</h1>\n",
        escaped(title)
    );
    if questions.iter().all(|question| question.solution.is_none()) {
        page += "<div class=\"name\">Name <span></span></div>\n";
    }
    page.extend(preface.map(|words| format!("<p>{}</p>\n", escaped(words))));
    for (number, question) in (1..).zip(questions) {
        let key = &question.exercise.key;
        // Inside the section, a lesson's title stays on the page of its first question.
        page += "<section>\n";
        page.extend(question.lesson.iter().map(|lesson| format!("<h2>{}</h2>\n", escaped(lesson))));
        page += &format!(
            "<h3>{number}. {}</h3>\n<p>{}</p>\n",
            escaped(&question.name),
            escaped(&question.exercise.prompt)
        );
        page.extend((!question.figure.is_empty()).then(|| figure(&question.figure)));
        page += &match &question.solution {
            Some((answer, working)) => format!(
                "<p><strong>Answer</strong></p>\n{}<p>{}</p>\n",
                figure(answer),
                escaped(working)
            ),
            None => format!(
                "<p class=\"form\">Give {}.</p>\n<div class=\"room {}\"></div>\n",
                escaped(&key.form()),
                key.kind()
            ),
        };
        page += "</section>\n";
    }
    page + "</html>"
}
