//! From a lesson file's text to its blocks.

use crate::catalog::Catalog;
use crate::text::phrase::unknown;
use crate::text::{is_no_formula, stray_command, typeset, with_dollars, with_formulas};
use std::borrow::Cow;
use std::cell::LazyCell;
use std::mem::take;
use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use super::settings::Settings;
use super::{Block, Content, Emphasis, Lesson, LineError, Prose, blocks, front_matter};

/// Reads a lesson, or finds all of its flaws.
pub(super) fn parse(
    id: &str,
    file: &str,
    text: &str,
    folder: &Path,
    catalog: &Catalog,
) -> Result<Lesson, Vec<LineError>> {
    let (front, body_start) = front_matter::read(text).map_err(|flaw| vec![flaw])?;
    let Builder { blocks, flaws, remarks, .. } = body(id, text, body_start, folder, catalog);
    let addresses = blocks.iter().filter_map(|block| match &block.content {
        Content::Exercise(spec) => Some(spec.address.clone()),
        _ => None,
    });
    match lesson(id, file, front, addresses.collect(), || blocks) {
        Ok(lesson) if flaws.is_empty() => {
            Ok(Lesson { remarks: [lesson.remarks, remarks].concat(), ..lesson })
        }
        Ok(_) => Err(flaws),
        Err(flaw) => Err([flaw].into_iter().chain(flaws).collect()),
    }
}

/// Leaves the body unread until it is wanted, since reading every lesson would more than double the
/// time to start, and add 1 MB. This is for a lesson that is known to have no flaws, to read no
/// file, and to have the addresses that [`skimmed_addresses`] finds. A test shows that of the built-in ones.
pub(super) fn skim(
    id: &str,
    file: &str,
    text: Cow<'static, str>,
    catalog: &Catalog,
) -> Result<Lesson, LineError> {
    let (front, body_start) = front_matter::read(&text)?;
    let (addresses, own_id) = (skimmed_addresses(id, &text), id.to_string());
    let catalog = catalog.clone();
    lesson(id, file, front, addresses, move || {
        body(&own_id, &text, body_start, Path::new("lessons"), &catalog).blocks
    })
}

pub(super) fn skimmed_addresses(id: &str, text: &str) -> Vec<String> {
    let address =
        |line: &str| Some(format!("{id}/{}", line.strip_prefix("id = \"")?.strip_suffix('"')?));
    text.lines().filter_map(address).collect()
}

/// The last of these are the instructor's own affair, and are not read.
const FRONT_KEYS: [&str; 11] = [
    "title", "unit", "summary", "author", "authors", "date", "course", "version", "license",
    "tags", "notes",
];

fn lesson(
    id: &str,
    file: &str,
    mut front: Settings,
    addresses: Vec<String>,
    blocks: impl FnOnce() -> Vec<Block> + 'static,
) -> Result<Lesson, LineError> {
    let strays = front.left().filter(|(_, key)| !FRONT_KEYS.contains(key));
    let strays = strays.map(|(line, key)| (line, unknown("key", key, &FRONT_KEYS)));
    Ok(Lesson {
        remarks: strays.chain(front.remarks.clone()).collect(),
        id: id.into(),
        title: front.text("title")?,
        unit: front.text("unit")?,
        summary: front.take("summary")?.unwrap_or_default(),
        file: file.into(),
        addresses,
        blocks: LazyCell::new(Box::new(blocks)),
    })
}

const OPTIONS: Options = Options::ENABLE_TABLES.union(Options::ENABLE_MATH);

/// Outside code, rewrites the formulas that Markdown would break: those between `\(` and `\)`, and
/// those in a table that have a bar. Every line stays where it was.
fn with_formulas_fenced(text: &str) -> Cow<'_, str> {
    if !text.contains(['\\', '$']) {
        return text.into();
    }
    let row = |line: &str| match line.starts_with('|') && !line.contains("$$") {
        true => with_formulas(line, |latex| {
            format!("${}$", latex.replace("\\|", "|").replace('|', "\\vert{}"))
        }),
        false => line.into(),
    };
    let fenced =
        |prose: &str| with_dollars(&String::from_iter(prose.split_inclusive('\n').map(row)));
    let (mut done, mut from) = (String::new(), 0);
    for (event, range) in Parser::new_ext(text, OPTIONS).into_offset_iter() {
        if matches!(event, Event::Code(_) | Event::Start(Tag::CodeBlock(_))) {
            done = done + &fenced(&text[from..range.start]) + &text[range.clone()];
            from = range.end;
        }
    }
    (done + &fenced(&text[from..])).into()
}

fn body(id: &str, text: &str, start: usize, folder: &Path, catalog: &Catalog) -> Builder {
    let home = blocks::Home { id: id.into(), folder: folder.into(), catalog: catalog.clone() };
    let mut builder = Builder { home, ..Builder::default() };
    let first_line = 1 + text[..start].matches('\n').count();
    let text = &*with_formulas_fenced(&text[start..]);
    let line_ends: Vec<_> = text.match_indices('\n').map(|(at, _)| at).collect();
    let mut cell_end = 0;
    for (event, range) in Parser::new_ext(text, OPTIONS).into_offset_iter() {
        let line = first_line + line_ends.partition_point(|&at| at < range.start);
        let (before, after) = (&text[..range.start], &text[range.end..]);
        match event {
            Event::End(TagEnd::TableCell) => cell_end = range.end,
            Event::End(TagEnd::TableRow)
                if text
                    .get(cell_end..range.end)
                    .is_some_and(|rest| rest.contains(char::is_alphanumeric)) =>
            {
                builder
                    .remarks
                    .push((line, "this row has more cells than the table's heading".into()))
            }
            _ => {}
        }
        let follows_an_operand =
            before.ends_with(|c: char| c.is_alphanumeric() || ")]".contains(c));
        let is_a_product = follows_an_operand && text[range.start..].starts_with('*');
        let event = match event {
            Event::Start(Tag::Emphasis) | Event::End(TagEnd::Emphasis) if is_a_product => {
                Event::Text("*".into())
            }
            Event::Start(Tag::Strong) | Event::End(TagEnd::Strong) if is_a_product => {
                Event::Text("**".into())
            }
            Event::InlineMath(latex) if is_no_formula(before, &latex, after) => {
                Event::Text(text[range.clone()].into())
            }
            other => other,
        };
        builder.feed(event, line);
    }
    builder.flaws.extend(repeated_ids(&builder.blocks));
    builder
}

fn repeated_ids(blocks: &[Block]) -> Vec<LineError> {
    let mut seen = std::collections::BTreeMap::new();
    let repeated = |block: &Block| {
        let Content::Exercise(spec) = &block.content else { return None };
        let first = seen.insert(spec.id.clone(), block.line)?;
        Some((block.line, format!("the id \"{}\" is already used on line {first}", spec.id)))
    };
    blocks.iter().filter_map(repeated).collect()
}

#[derive(Default)]
struct Builder {
    home: blocks::Home,
    in_comment: bool,
    blocks: Vec<Block>,
    flaws: Vec<LineError>,
    remarks: Vec<LineError>,
    /// The line on which the block in hand began.
    line: usize,
    prose: Prose,
    emphasis: Vec<Emphasis>,
    /// For each list that is open, its next number if it has numbers.
    lists: Vec<Option<u64>>,
    marker: String,
    quotes: usize,
    /// The kind and the text of a code block that is open.
    code: Option<(String, String)>,
    table: Vec<Vec<Prose>>,
    links: Vec<String>,
}

impl Builder {
    fn feed(&mut self, event: Event, line: usize) {
        if self.prose.is_empty() && self.code.is_none() && self.table.is_empty() {
            self.line = line;
        }
        match event {
            Event::Start(tag) => self.start(tag, line),
            Event::End(tag) => self.end(tag),
            Event::Text(text) => match &mut self.code {
                Some((_, code)) => code.push_str(&text),
                None => {
                    self.remarks.extend(stray_command(&text).map(|remark| (line, remark)));
                    self.write(&text)
                }
            },
            Event::Code(text) => self.prose.push((Emphasis::Code, text.to_string())),
            Event::InlineMath(latex) | Event::DisplayMath(latex) => match typeset(&latex) {
                Ok(formula) => self.write(&formula),
                Err(cause) => {
                    self.remarks.push((line, cause));
                    self.write(&format!("${latex}$"))
                }
            },
            Event::SoftBreak => self.write(" "),
            Event::HardBreak => self.write("\n"),
            Event::Rule => self.push(Content::Rule),
            // What looks like a tag may be mathematics, as in a<b and c>d.
            Event::InlineHtml(text) | Event::Html(text) if !self.is_comment(&text) => {
                self.write(&text.replace('\n', " "))
            }
            _ => {}
        }
    }

    /// A comment of several lines comes a line at a time.
    fn is_comment(&mut self, html: &str) -> bool {
        let is_comment = self.in_comment || html.trim_start().starts_with("<!--");
        self.in_comment = is_comment && !html.contains("-->");
        is_comment
    }

    fn start(&mut self, tag: Tag, line: usize) {
        match tag {
            Tag::Strong => self.emphasis.push(Emphasis::Strong),
            Tag::Emphasis => self.emphasis.push(Emphasis::Italic),
            Tag::BlockQuote(_) => self.quotes += 1,
            Tag::List(first) => {
                self.flush();
                self.lists.push(first);
            }
            Tag::Item => {
                self.marker = match self.lists.last_mut() {
                    Some(Some(number)) => format!("{}.", std::mem::replace(number, *number + 1)),
                    _ => "•".into(),
                };
            }
            Tag::CodeBlock(kind) => {
                self.flush();
                self.line = line;
                let kind = if let CodeBlockKind::Fenced(kind) = kind {
                    kind.to_string()
                } else {
                    String::new()
                };
                self.code = Some((kind, String::new()));
            }
            Tag::TableHead | Tag::TableRow => self.table.push(Vec::new()),
            Tag::Link { dest_url, .. } => self.links.push(dest_url.to_string()),
            Tag::Image { dest_url, .. } => {
                self.remarks.push((line, format!("the image {dest_url} can't be shown. Use a `figure` block, or draw it in a code block")));
                self.links.push(dest_url.to_string())
            }
            _ => {}
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Strong | TagEnd::Emphasis => drop(self.emphasis.pop()),
            TagEnd::BlockQuote(_) => self.quotes -= 1,
            TagEnd::List(_) => drop(self.lists.pop()),
            TagEnd::Paragraph | TagEnd::Item | TagEnd::HtmlBlock => self.flush(),
            TagEnd::Heading(_) => {
                let text = take(&mut self.prose);
                self.push(Content::Heading(text));
            }
            TagEnd::CodeBlock => {
                let (kind, source) = self.code.take().unwrap_or_default();
                match blocks::read(&kind, &source, self.line, &self.home, &mut self.remarks) {
                    Ok(content) => self.push(content),
                    Err(flaw) => self.flaws.push(flaw),
                }
            }
            TagEnd::TableCell => {
                let cell = take(&mut self.prose);
                self.table.last_mut().into_iter().for_each(|row| row.push(cell.clone()));
            }
            TagEnd::Table => {
                let rows = take(&mut self.table);
                self.push(Content::Table(rows));
            }
            TagEnd::Link | TagEnd::Image => {
                let shown =
                    |address: &String| self.prose.last().is_some_and(|(_, text)| text == address);
                if let Some(address) = self.links.pop().filter(|address| !shown(address)) {
                    self.write(&format!(" ({address})"));
                }
            }
            _ => {}
        }
    }

    fn write(&mut self, text: &str) {
        self.prose.push((self.emphasis.last().copied().unwrap_or(Emphasis::None), text.into()));
    }

    fn flush(&mut self) {
        let text = take(&mut self.prose);
        match (self.lists.len(), self.quotes) {
            _ if text.is_empty() => {}
            (0, 0) => self.push(Content::Paragraph(text)),
            (0, _) => self.push(Content::Quote(text)),
            (depth, _) => {
                let marker = take(&mut self.marker);
                self.push(Content::Item { depth: depth - 1, marker, text });
            }
        }
    }

    fn push(&mut self, content: Content) {
        self.blocks.push(Block { line: self.line, content });
    }
}
