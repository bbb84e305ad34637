//! What a step looks like, apart from any terminal.
//!
//! Rows and grids hand out their items on demand, so drawing costs what is on screen.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::Range;

use crate::text::Number;

/// The room that a story's main picture needs on a small screen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    /// Most of the width, with the calls beside it.
    Standard,
    /// All of the width.
    Wide,
    /// A table of so many columns of text. Its side panel goes under it, if not beside it.
    Table(usize),
    /// All of the height, with the pseudocode cut down to a few lines.
    Tall,
    /// Half of the height, with a learner's own code under it even while a question is asked.
    Code,
}

impl Stage {
    /// The columns inside the main panel of the standard stage, at 80×24.
    pub const STANDARD_WIDTH: usize = 50;
}

pub(crate) struct Picture<'a> {
    pub main: Panel<'a>,
    pub side: Option<Panel<'a>>,
}

impl<'a> Picture<'a> {
    pub fn new(title: impl Into<String>, figures: Vec<Figure<'a>>) -> Self {
        Self { main: Panel { title: title.into(), figures }, side: None }
    }

    pub fn beside(self, title: impl Into<String>, figures: Vec<Figure<'a>>) -> Self {
        Self { side: Some(Panel { title: title.into(), figures }), ..self }
    }
}

pub(crate) struct Panel<'a> {
    pub title: String,
    /// From top to bottom.
    pub figures: Vec<Figure<'a>>,
}

pub(crate) enum Figure<'a> {
    /// Separate lists, each of which wraps or scrolls by itself.
    Rows(Vec<Row<'a>>),
    /// Lists of one length that belong together, and move with the first.
    Columns(Vec<Row<'a>>),
    Grid(Grid<'a>),
    Listing(Listing<'a>),
    /// Matrices, side by side.
    Blocks(Vec<Block<'a>>),
    Network(Network),
    Plot(super::Plot),
    /// The recursion tree so far.
    Calls,
    /// A line of working.
    Text(String),
    /// A key to the marks, which is the first thing to go when room is short.
    Legend(Vec<(Mark, &'static str)>),
}

/// Why an item stands out. Each is drawn with brackets of its own as well as a colour, except
/// those that a label or a position must explain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mark {
    #[default]
    Plain,
    /// `[x]`: being worked on.
    Active,
    /// `(x)`: being read or compared.
    Read,
    /// `{x}`: part of the answer.
    Chosen,
    /// `x≤`: known to be on the low side.
    AtMost,
    /// `x≥`: known to be on the high side.
    AtLeast,
    /// Out of play.
    Faded,
    Low,
    High,
}

#[derive(Clone, Default)]
pub(crate) struct Item {
    pub text: String,
    pub mark: Mark,
    pub bar: Bar,
}

/// What stands over an item, in a row that has bars.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Bar {
    /// The item is blank, or still to be found.
    #[default]
    None,
    Value,
    Infinite,
}

impl Mark {
    pub fn on(self, text: impl Display) -> Item {
        Item { text: text.to_string(), mark: self, bar: Bar::Value }
    }

    /// An item that is still to be found.
    pub fn unknown(self) -> Item {
        Item { bar: Bar::None, ..self.on("?") }
    }

    /// This mark if `applies`, and otherwise none.
    pub fn when(self, applies: bool) -> Self {
        if applies { self } else { Self::Plain }
    }
}

/// A labelled bracket under some items of a row, or a pointer to a single one.
pub(crate) struct Span {
    pub items: Range<usize>,
    pub label: String,
}

pub(crate) struct Row<'a> {
    pub label: String,
    pub len: usize,
    pub item: Box<dyn Fn(usize) -> Item + 'a>,
    /// The item to keep in sight.
    pub focus: usize,
    pub note: String,
    pub spans: Vec<Span>,
    /// Values to draw as bars above the items, where there is room.
    pub bars: Option<Cow<'a, [Number]>>,
}

impl<'a> Row<'a> {
    pub fn new(label: impl Into<String>, len: usize, item: impl Fn(usize) -> Item + 'a) -> Self {
        let (note, spans) = Default::default();
        Self { label: label.into(), len, item: Box::new(item), focus: 0, note, spans, bars: None }
    }

    pub fn of(
        label: impl Into<String>,
        values: &'a [impl Display],
        mark: impl Fn(usize) -> Mark + 'a,
    ) -> Self {
        Self::new(label, values.len(), move |index| mark(index).on(&values[index]))
    }

    /// Positions, to stand under another row.
    pub fn counting(label: &str, positions: Range<usize>) -> Self {
        Self::new(label, positions.len(), move |index| Mark::Faded.on(positions.start + index))
    }

    /// Rows that put each name under its item. Names for one item are stacked.
    pub fn pointers(len: usize, names: &[(usize, &'a str)]) -> Vec<Self> {
        let mut levels = Vec::<Vec<(usize, &str)>>::new();
        for &(at, name) in names {
            match levels.iter_mut().find(|level| level.iter().all(|&(other, _)| other != at)) {
                Some(level) => level.push((at, name)),
                None => levels.push(vec![(at, name)]),
            }
        }
        let row = |level: Vec<(usize, &'a str)>| {
            Self::new("", len, move |index| {
                Mark::High
                    .on(level.iter().find(|&&(at, _)| at == index).map_or("", |(_, name)| name))
            })
        };
        levels.into_iter().map(row).collect()
    }

    pub fn focus(self, focus: usize) -> Self {
        Self { focus, ..self }
    }

    pub fn bars(self, values: impl Into<Cow<'a, [Number]>>) -> Self {
        Self { bars: Some(values.into()), ..self }
    }

    pub fn span(mut self, items: Range<usize>, label: impl Into<String>) -> Self {
        self.spans.push(Span { items, label: label.into() });
        self
    }
}

type Arrows<'a> = Box<dyn Fn(usize, usize) -> Option<char> + 'a>;
type Heading<'a> = Box<dyn Fn(usize) -> String + 'a>;

/// A table. Its headings stay in place when it scrolls.
pub(crate) struct Grid<'a> {
    pub rows: usize,
    pub columns: usize,
    pub item: Box<dyn Fn(usize, usize) -> Item + 'a>,
    /// Rows and columns to keep in sight, the most important first.
    pub focus: Vec<(usize, usize)>,
    pub row_heading: Heading<'a>,
    /// Lines above the table: the text in the corner, and that over each column.
    pub column_headings: Vec<(String, Heading<'a>)>,
    /// The arrow before a cell, which points to where its value came from.
    pub arrow: Option<Arrows<'a>>,
    /// The least width of a column, which keeps it steady as cells fill.
    pub width: usize,
    /// Whether its columns stand close together, as the digits of a number do.
    pub is_tight: bool,
}

impl<'a> Grid<'a> {
    pub fn new(rows: usize, columns: usize, item: impl Fn(usize, usize) -> Item + 'a) -> Self {
        Self {
            rows,
            columns,
            item: Box::new(item),
            focus: Vec::new(),
            row_heading: Box::new(|_| String::new()),
            column_headings: Vec::new(),
            arrow: None,
            width: 1,
            is_tight: false,
        }
    }

    pub fn focus(self, focus: impl IntoIterator<Item = (usize, usize)>) -> Self {
        Self { focus: focus.into_iter().collect(), ..self }
    }

    pub fn row_headings(self, heading: impl Fn(usize) -> String + 'a) -> Self {
        Self { row_heading: Box::new(heading), ..self }
    }

    pub fn column_headings(mut self, corner: &str, heading: impl Fn(usize) -> String + 'a) -> Self {
        self.column_headings.push((corner.into(), Box::new(heading)));
        self
    }
}

/// Lines of working, in columns that are each as wide as they need to be.
pub(crate) struct Listing<'a> {
    pub rows: usize,
    pub row: Box<dyn Fn(usize) -> Vec<Item> + 'a>,
    pub headings: Vec<String>,
    pub right_aligned: &'static [usize],
    /// The rows to keep in sight.
    pub focus: Range<usize>,
}

impl<'a> Listing<'a> {
    pub fn new(rows: usize, row: impl Fn(usize) -> Vec<Item> + 'a) -> Self {
        Self { rows, row: Box::new(row), headings: Vec::new(), right_aligned: &[], focus: 0..0 }
    }

    pub fn of(rows: Vec<Vec<Item>>) -> Self {
        Self::new(rows.len(), move |row| rows[row].clone())
    }

    pub fn headings(self, headings: &[&str]) -> Self {
        Self { headings: headings.iter().map(|&heading| heading.into()).collect(), ..self }
    }

    pub fn right_aligned(self, columns: &'static [usize]) -> Self {
        Self { right_aligned: columns, ..self }
    }

    pub fn focus(self, focus: Range<usize>) -> Self {
        Self { focus, ..self }
    }
}

/// The butterflies of a whole transform. Between one column and the next, each row is joined to
/// the row that is 1, 2, 4, … away from it.
pub(crate) struct Network {
    /// The names of the rows, on the left and on the right.
    pub names: [Vec<String>; 2],
    pub headings: Vec<String>,
    pub columns: Vec<Vec<Item>>,
    /// The least width of each column, which keeps it steady as values come.
    pub widths: Vec<usize>,
    /// What the lower input of each butterfly of a call is multiplied by, from the first on.
    pub factors: Vec<String>,
    /// The row to keep in sight.
    pub focus: usize,
}

/// A named matrix.
pub(crate) struct Block<'a> {
    pub name: String,
    pub rows: usize,
    pub columns: usize,
    pub item: Box<dyn Fn(usize, usize) -> Item + 'a>,
    /// Whether its quadrants are ruled off. If not, `focus` is kept in sight.
    pub is_ruled: bool,
    pub focus: (usize, usize),
}

impl<'a> Block<'a> {
    pub fn new(
        name: impl Into<String>,
        rows: usize,
        columns: usize,
        item: impl Fn(usize, usize) -> Item + 'a,
    ) -> Self {
        Self {
            name: name.into(),
            rows,
            columns,
            item: Box::new(item),
            is_ruled: false,
            focus: (0, 0),
        }
    }
}
