//! Setting a lesson as lines of a given width.

use std::ops::Range;

use crate::course::exercise::Spec;
use crate::course::lesson::{Content, Demo, Emphasis, Lesson, Prose, Still, plain};
use crate::order::Arrange;
use crate::text::phrase::joined;
use crate::ui::text::{Line, fitted};
use crate::ui::theme::{Ink, Theme};
use crate::ui::widgets;

/// The room kept at the right of an exercise's card, for how it stands.
const STANDING_WIDTH: usize = 22;
const FIGURE_HEIGHT: usize = 14;

#[derive(Clone, Copy)]
pub(in crate::ui) enum Style<'a> {
    /// Everything, ending in a card for the lesson that is `next`.
    Full { next: Option<&'a str> },
    /// The text alone, to stand beside a run.
    Prose,
}

#[derive(Default)]
pub(in crate::ui) struct Document {
    pub width: usize,
    pub lines: Vec<Line>,
    /// The first line of each block, which is the blank one before it. The closing card counts as
    /// a block.
    starts: Vec<usize>,
    /// The blocks that can be opened.
    pub cards: Vec<usize>,
}

impl Document {
    pub fn new(lesson: &Lesson, style: Style, width: usize, theme: Theme) -> Self {
        let (mut document, setter) = (Self { width, ..Self::default() }, Setter { width, theme });
        let mut follows_item = false;
        // Beside a run there are no cards, so a heading over nothing else is left out too.
        let has_text_next = |heading: usize| {
            let section = lesson.blocks[heading + 1..].iter().map(|block| &block.content);
            section
                .take_while(|content| !matches!(content, Content::Heading(_)))
                .any(|content| !content.is_card())
        };
        for (index, block) in lesson.blocks.iter().enumerate() {
            let is_item =
                matches!(&block.content, Content::Item { marker, .. } if !marker.is_empty());
            let lines = match (&block.content, style) {
                (content, Style::Prose)
                    if content.is_card() || matches!(content, Content::Figure(_)) =>
                {
                    Vec::new()
                }
                (Content::Heading(_), Style::Prose) if !has_text_next(index) => Vec::new(),
                (content, _) => setter.block(content),
            };
            let is_card = block.content.is_card();
            document.add(lines, is_card, !(is_item && follows_item));
            follows_item = is_item;
        }
        if let Style::Full { next } = style {
            let title = next
                .map_or("The end of the course: back to the home screen".into(), |next| {
                    format!("Next lesson: {next}")
                });
            document.add(setter.card(&title, "", width), true, true);
            document.lines.push(Line::default());
        }
        document
    }

    fn add(&mut self, lines: Vec<Line>, is_card: bool, is_spaced: bool) {
        self.cards.extend(is_card.then_some(self.starts.len()));
        self.starts.push(self.lines.len());
        self.lines.extend((is_spaced && !lines.is_empty()).then(Line::default));
        self.lines.extend(lines);
    }

    pub fn lines_of(&self, block: usize) -> Range<usize> {
        let start = |block: usize| self.starts.get(block).copied().unwrap_or(self.lines.len());
        start(block)..start(block + 1)
    }

    pub fn card_line(&self, card: usize) -> usize {
        self.lines_of(card).start + 1
    }

    /// The block that holds a line, and the line's place in it.
    pub fn block_at(&self, line: usize) -> (usize, usize) {
        let block = self.starts.partition_point(|&start| start <= line).saturating_sub(1);
        (block, line - self.lines_of(block).start.min(line))
    }
}

fn styled(prose: &Prose) -> Line {
    let ink = |emphasis| match emphasis {
        Emphasis::None => Ink::Plain,
        Emphasis::Strong => Ink::Strong,
        Emphasis::Italic => Ink::Italic,
        Emphasis::Code => Ink::Low,
    };
    Line(prose.iter().map(|(emphasis, text)| (ink(*emphasis), text.clone())).collect())
}

struct Setter {
    width: usize,
    theme: Theme,
}

impl Setter {
    fn block(&self, content: &Content) -> Vec<Line> {
        let Self { width, theme } = *self;
        match content {
            Content::Heading(text) => {
                Line::of(Ink::Accent, plain(text)).hang(Line::of(Ink::Accent, "── "), width, theme)
            }
            Content::Paragraph(text) => styled(text).wrap(width, theme),
            Content::Item { depth, marker, text } => styled(text).hang(
                Line::of(Ink::Accent, format!("{}{marker:>2} ", "   ".repeat(*depth.min(&4)))),
                width,
                theme,
            ),
            Content::Quote(text) => {
                let lines = styled(text).wrap(width - 4, theme).into_iter();
                lines.map(|line| Line::of(Ink::Accent, "  │ ").then(line)).collect()
            }
            Content::Code(code) => {
                // The margin gives way before a line is broken.
                let widest = code.lines().map(|line| theme.width(line)).max().unwrap_or(0);
                let margin = width.checked_sub(widest).map_or(4, |spare| spare.min(4));
                let indented = |line: &str| {
                    let depth = (margin + line.len() - line.trim_start().len()).min(width / 2 + 8);
                    let rest = line.get(depth - margin..).unwrap_or(line);
                    Line::of(Ink::Plain, rest).hang(
                        Line::of(Ink::Plain, " ".repeat(depth)),
                        width,
                        theme,
                    )
                };
                code.lines().flat_map(indented).collect()
            }
            Content::Table(rows) => self.table(rows),
            Content::Rule => vec![Line::of(Ink::Faint, "─".repeat(width))],
            Content::Step(demo) => self.run(demo),
            Content::Race(demo) => {
                let title = demo.title.as_deref().unwrap_or(&demo.problem.about().title);
                let detail = "Counts and times the methods as the input grows.";
                self.card(&format!("Race: {title}"), detail, width)
            }
            Content::Solve { recurrence, guess, .. } => {
                let guess =
                    guess.as_ref().map(|guess| format!("Guess: {guess}")).unwrap_or_default();
                self.card(&format!("Solve: {recurrence}"), &guess, width)
            }
            Content::Figure(still) => self.figure(still),
            Content::Exercise(spec) => self.exercise(spec),
        }
    }

    /// The title takes one line, so that selecting the card can mark it. The rest goes under it.
    fn card(&self, title: &str, detail: &str, room: usize) -> Vec<Line> {
        let shown = fitted(title, room - 3, self.theme);
        let whole = Some(title).filter(|title| self.theme.text(title) != shown);
        let details = whole.into_iter().chain([detail]).filter(|detail| !detail.is_empty());
        let details = details
            .flat_map(|detail| Line::of(Ink::Plain, detail).wrap(self.width - 2, self.theme));
        let edge = || Line::of(Ink::High, "┃ ");
        [edge().and(Ink::Strong, &shown)]
            .into_iter()
            .chain(details.map(|line| edge().then(line)))
            .collect()
    }

    fn run(&self, demo: &Demo) -> Vec<Line> {
        let about = demo.problem.about();
        // The short ones come first, as the end of the line may be cut.
        let mut pairs: Vec<_> = demo.inputs.pairs().collect();
        pairs.arrange_by_key(|&(name, value)| (name != "method", value.len() > 12));
        let inputs = joined(
            pairs
                .iter()
                .map(|(name, value)| format!("{name}={}", value.trim().replace('\n', "; "))),
            "  ",
        );
        let title = format!("Step through: {}", demo.title.as_deref().unwrap_or(&about.title));
        self.card(
            &title,
            &fitted(&format!("{}  {inputs}", about.id), self.width - 2, self.theme),
            self.width,
        )
    }

    fn exercise(&self, spec: &Spec) -> Vec<Line> {
        let kind = if spec.challenge().is_some() { "Design" } else { "Exercise" };
        self.card(&format!("{kind}: {}", spec.name()), "", self.width - STANDING_WIDTH)
    }

    fn figure(&self, still: &Still) -> Vec<Line> {
        let mut lines = match still.find() {
            Ok((run, step)) => {
                widgets::still(&*run.playback, step, None, (self.width, FIGURE_HEIGHT), self.theme)
            }
            Err(error) => Line::of(Ink::Bad, format!("This figure can't be drawn: {error}"))
                .wrap(self.width, self.theme),
        };
        lines.extend(
            still
                .demo
                .title
                .iter()
                .flat_map(|title| Line::of(Ink::Italic, title).wrap(self.width, self.theme)),
        );
        lines
    }

    /// A table that is too wide for its columns, as a few lines for each row.
    fn records(&self, rows: &[Vec<Prose>]) -> Vec<Line> {
        let Some((headings, rows)) = rows.split_first() else { return Vec::new() };
        let field = |(column, (heading, cell)): (usize, (&Prose, &Prose))| {
            let name = Some(plain(heading)).filter(|name| !name.is_empty()).map(|name| name + ": ");
            let lead = Line::of(Ink::Accent, if column == 0 { "• " } else { "  " });
            Line::of(Ink::Faint, name.unwrap_or_default())
                .then(styled(cell))
                .hang(lead, self.width, self.theme)
        };
        rows.iter().flat_map(|row| headings.iter().zip(row).enumerate().flat_map(field)).collect()
    }

    /// Columns take the width that they need, and the widest give way when there isn't enough.
    fn table(&self, rows: &[Vec<Prose>]) -> Vec<Line> {
        let theme = self.theme;
        let natural = |column| {
            rows.iter()
                .filter_map(|row| row.get(column))
                .map(|cell| styled(cell).width(theme))
                .max()
        };
        let mut widths: Vec<usize> =
            (0..rows.first().map_or(0, Vec::len)).filter_map(natural).collect();
        let room = self.width.saturating_sub(2 * widths.len());
        let cap = (2..=self.width)
            .rev()
            .find(|&cap| widths.iter().map(|&width| width.min(cap)).sum::<usize>() <= room);
        let words = rows.iter().flatten().map(plain);
        let longest_word =
            words.filter_map(|cell| cell.split(' ').map(|word| theme.width(word)).max()).max();
        // In a narrow panel, columns that wrap are too short to read.
        let least = if self.width < 70 { 24 } else { 12 };
        if cap.unwrap_or(0) < longest_word.unwrap_or(0).max(least).min(self.width) {
            return self.records(rows);
        }
        widths.iter_mut().for_each(|width| *width = cap.unwrap_or(2).min(*width));

        let mut lines = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let line = |cell: &Prose| {
                if index == 0 { Line::of(Ink::Strong, plain(cell)) } else { styled(cell) }
            };
            let cells: Vec<_> = row
                .iter()
                .zip(&widths)
                .map(|(cell, &width)| line(cell).wrap(width, theme))
                .collect();
            for y in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
                lines.push(cells.iter().zip(&widths).fold(
                    Line::default(),
                    |line, (cell, &width)| {
                        let text = cell.get(y).cloned().unwrap_or_default();
                        let padding = " ".repeat(width.saturating_sub(text.width(theme)));
                        line.and(Ink::Plain, "  ").then(text).and(Ink::Plain, padding)
                    },
                ));
            }
            if index == 0 {
                lines.push(Line::of(
                    Ink::Faint,
                    joined(widths.iter().map(|&width| format!("  {}", "─".repeat(width))), ""),
                ));
            }
        }
        lines
    }
}
