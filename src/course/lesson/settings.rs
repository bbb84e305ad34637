//! The TOML of front matter and blocks, taken a key at a time so that each fault has its line.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use toml::{Spanned, Value};

use super::LineError;
use crate::order::Arrange;
use crate::text::phrase::quoted;
use crate::text::{Inputs, stray_command, typeset, with_dollars, with_formulas};

struct Setting {
    name: String,
    line: usize,
    value: Value,
    source: String,
}

pub(super) struct Settings {
    /// The line of the fence that opens them.
    pub line: usize,
    /// In the order of the file.
    remaining: Vec<Setting>,
    lines: BTreeMap<String, usize>,
    /// What `lint` names, though the lesson opens in spite of it.
    pub remarks: Vec<LineError>,
}

/// The keys whose values are sentences.
const PROSE: [&str; 9] =
    ["title", "summary", "prompt", "hint", "hints", "explain", "purpose", "options", "coach"];
/// What TOML makes of the start of `\times`, `\frac` and the like, between double quotes.
const ESCAPES: [(char, &str); 6] = [
    ('\t', "\\t"),
    ('\x0c', "\\f"),
    ('\x08', "\\b"),
    ('\r', "\\r"),
    ('\n', "\\n"),
    ('\x1b', "\\e"),
];
const QUOTING: &str =
    "Between double quotes a backslash starts an escape, so put LaTeX between single quotes";

/// Sets the formulas in every text of `value`, which was typed as `source`.
fn set_formulas(value: &mut Value, source: &str, remark: &mut dyn FnMut(String)) {
    match value {
        Value::String(text) => {
            let marked = with_dollars(text);
            stray_command(&with_formulas(&marked, |_| String::new()))
                .into_iter()
                .for_each(&mut *remark);
            *text = with_formulas(&marked, |typed| {
                let eaten = ESCAPES.iter().filter(|(_, escape)| source.contains(escape));
                let latex = eaten
                    .fold(typed.to_string(), |latex, (sign, escape)| latex.replace(*sign, escape));
                if latex != typed {
                    remark(format!("TOML took a backslash out of ${latex}$. {QUOTING}"));
                }
                typeset(&latex).unwrap_or_else(|cause| {
                    remark(cause);
                    format!("${latex}$")
                })
            })
        }
        Value::Array(items) => items.iter_mut().for_each(|item| set_formulas(item, source, remark)),
        Value::Table(table) => {
            table.iter_mut().for_each(|(_, item)| set_formulas(item, source, remark))
        }
        _ => {}
    }
}

impl Settings {
    pub fn parse(source: &str, line: usize) -> Result<Self, LineError> {
        // Word processors put these where TOML wants a space and a hyphen.
        let mended = source
            .replace('\u{a0}', " ")
            .replace("= −", "= -")
            .replace(", −", ", -")
            .replace("[−", "[-");
        Self::parse_exactly(source, line)
            .or_else(|flaw| Self::parse_exactly(&mended, line).map_err(|_| flaw))
    }

    fn parse_exactly(source: &str, line: usize) -> Result<Self, LineError> {
        let line_at = |offset: usize| {
            line + 1 + source.bytes().take(offset).filter(|&byte| byte == b'\n').count()
        };
        let table: BTreeMap<String, Spanned<Value>> = toml::from_str(source).map_err(|error| {
            let at = line_at(error.span().map_or(0, |span| span.start));
            let text = source.lines().nth(at - line - 1).unwrap_or_default();
            let advice = if text.contains('\\') { format!(". {QUOTING}") } else { String::new() };
            (
                at,
                format!(
                    "this is not TOML: {}, in {}{advice}",
                    error.message().trim(),
                    quoted(text)
                ),
            )
        })?;
        let mut remaining: Vec<_> = table
            .into_iter()
            .map(|(name, value)| Setting {
                name,
                line: line_at(value.span().start),
                source: source.get(value.span()).unwrap_or_default().into(),
                value: value.into_inner(),
            })
            .collect();
        remaining.arrange_by_key(|setting| setting.line);
        let lines = remaining.iter().map(|setting| (setting.name.clone(), setting.line)).collect();
        let mut remarks = Vec::new();
        for Setting { line, value, source, .. } in
            remaining.iter_mut().filter(|setting| PROSE.contains(&&*setting.name))
        {
            set_formulas(value, source, &mut |remark| remarks.push((*line, remark)));
        }
        Ok(Self { line, remaining, lines, remarks })
    }

    pub fn flaw(&self, name: &str, message: impl std::fmt::Display) -> LineError {
        (self.lines.get(name).copied().unwrap_or(self.line), message.to_string())
    }

    pub fn has(&self, name: &str) -> bool {
        self.lines.contains_key(name)
    }

    pub fn take<T: DeserializeOwned>(&mut self, name: &str) -> Result<Option<T>, LineError> {
        let Some(at) = self.remaining.iter().position(|setting| setting.name == name) else {
            return Ok(None);
        };
        let value = self.remaining.remove(at).value.try_into();
        value
            .map(Some)
            .map_err(|error| self.flaw(name, format!("{name}: {}", error.message().trim())))
    }

    /// Text that must be there, and not be blank.
    pub fn text(&mut self, name: &str) -> Result<String, LineError> {
        let text = self.take::<String>(name)?.filter(|text| !text.trim().is_empty());
        text.ok_or_else(|| self.flaw(name, format!("{name} is missing: add {name} = \"…\"")))
    }

    /// All the keys that have not been taken, as a problem's inputs.
    pub fn take_inputs(&mut self) -> Inputs {
        self.remaining.drain(..).fold(Inputs::default(), |inputs, setting| match setting.value {
            Value::String(text) => inputs.with(&setting.name, text),
            Value::Integer(whole) => inputs.with(&setting.name, whole),
            // The source, since a float would round the digits as they were typed.
            _ => inputs.with(&setting.name, setting.source.replace(',', ", ")),
        })
    }

    /// All the keys that have not been taken, as one value.
    pub fn take_rest<T: DeserializeOwned>(&mut self) -> Result<T, LineError> {
        let table = toml::Table::from_iter(
            self.remaining.drain(..).map(|setting| (setting.name, setting.value)),
        );
        table.try_into().map_err(|error| (self.line, error.to_string().trim().replace('\n', " ")))
    }

    /// The keys that have not been taken, with their lines.
    pub fn left(&self) -> impl Iterator<Item = (usize, &str)> {
        self.remaining.iter().map(|setting| (setting.line, &*setting.name))
    }

    pub fn finish(self) -> Result<(), LineError> {
        match self.remaining.first() {
            Some(stray) => Err((stray.line, format!("{} means nothing here", stray.name))),
            None => Ok(()),
        }
    }
}
