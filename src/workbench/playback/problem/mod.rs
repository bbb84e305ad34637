//! A learner's design as a problem. A run of it becomes a [`Recurrence`] like any other.

mod entry;
mod lines;
mod picture;
mod questions;
mod story;

use std::cmp::Ordering;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::algorithms::dp::{self, Cell, Recurrence, cell};
use crate::problems::prelude::*;
use crate::workbench::challenge::Challenge;
use crate::workbench::language::{Aggregate, Design, Value};
use crate::workbench::playback::{Alternative, Graph, Node, filling_order};

/// A traceback that would be longer than this is left out.
const LONGEST_TRACEBACK: usize = 5000;

pub(crate) struct DesignProblem {
    about: About,
    methods: Vec<Method>,
    design: Arc<Design>,
    /// What says which inputs there are, if the design is for a challenge.
    challenge: Option<Arc<Challenge>>,
}

fn listing(design: &Design) -> Code {
    (1..)
        .zip(design.source().lines())
        .map(|(number, text)| (Line::Written(number), text.into()))
        .collect()
}

/// What a design gave as its answer.
#[derive(Clone, PartialEq)]
struct Answer(Value);

#[derive(Clone, Default)]
struct Worth {
    /// `None` where the run stopped first.
    value: Option<Value>,
    /// How a better value compares with a worse, if there is a choice.
    wanted: Option<Ordering>,
}

impl PartialEq for Worth {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

/// Where the subproblems stand in a table. The last argument goes across, and the function with
/// its other arguments goes down.
struct Layout {
    rows: Vec<String>,
    columns: Vec<String>,
    /// For each node.
    cells: Vec<Cell>,
    is_flat: bool,
    /// Whether each subproblem's row and column are its own arguments.
    is_indexed: bool,
}

struct Placed {
    graph: Graph,
    layout: Layout,
    nodes: FxHashMap<Cell, usize>,
    order: Vec<Cell>,
    traces_back: bool,
    /// The name of the first function, its last parameter, and the table's title.
    heading: [String; 3],
}

#[derive(Clone)]
struct Traced(Arc<Placed>);

impl Layout {
    fn of(graph: &Graph) -> Self {
        let nodes = &graph.nodes[1..];
        let is_one_function = nodes.iter().all(|node| node.function == nodes[0].function);
        let arity = nodes.first().map_or(0, |node| node.arguments.len());
        let is_full_enough =
            |rows: usize, columns: usize| rows.saturating_mul(columns) <= 400 + 20 * nodes.len();
        let index = |value: &Value| {
            if let Value::Int(whole) = value { usize::try_from(*whole).ok() } else { None }
        };
        let own_cell = |node: &Node| match &node.arguments[..] {
            [only] => Some(cell(0, index(only)?)),
            [row, column] => Some(cell(index(row)?, index(column)?)),
            _ => None,
        };
        let own: Option<Vec<_>> = nodes.iter().map(own_cell).collect();
        let extent = |cells: &[Cell], part: fn(&Cell) -> usize| {
            cells.iter().map(part).max().unwrap_or(0) + 1
        };
        let shape =
            |cells: Vec<Cell>| (extent(&cells, |at| at.row), extent(&cells, |at| at.column), cells);
        let (is_flat, numbered) = (is_one_function && arity == 1, |count: usize| {
            (0..count).map(|at| at.to_string()).collect()
        });
        if let Some((rows, columns, cells)) = own.map(shape).filter(|&(rows, columns, _)| {
            is_one_function && arity > 0 && is_full_enough(rows, columns)
        }) {
            return Self {
                rows: numbered(rows),
                columns: numbered(columns),
                cells,
                is_flat,
                is_indexed: true,
            };
        }

        let key = |value: &Value| (value.to_i64(), value.plain());
        let row = |node: &Node| {
            (Vec::from_iter(node.arguments.iter().rev().skip(1).rev().map(key)), node.function)
        };
        let column = |node: &Node| node.arguments.last().map(key);
        let rows = Vec::from_iter(std::collections::BTreeSet::from_iter(nodes.iter().map(row)));
        let columns =
            Vec::from_iter(std::collections::BTreeSet::from_iter(nodes.iter().map(column)));
        let are_indices = columns.iter().all(|column| matches!(column, Some((Some(_), _))));
        if nodes.is_empty() || !are_indices || !is_full_enough(rows.len(), columns.len()) {
            let (rows, cells) =
                nodes.iter().zip(0..).map(|(node, row)| (graph.name(node), cell(row, 0))).unzip();
            return Self {
                rows,
                columns: vec![String::new()],
                cells,
                is_flat: false,
                is_indexed: false,
            };
        }
        let place = |node: &Node| {
            cell(
                rows.partition_point(|own| *own < row(node)),
                columns.partition_point(|own| *own < column(node)),
            )
        };
        let cells = nodes.iter().map(place).collect();
        let heading = |(arguments, function): &(Vec<(_, String)>, Option<_>)| {
            let name = function
                .filter(|_| !is_one_function)
                .map(|id| graph.design.function(id).name.as_str());
            joined(name.into_iter().chain(arguments.iter().map(|(_, text)| text.as_str())), " ")
        };
        let columns = columns.into_iter().flatten().map(|(_, text)| text).collect();
        Self {
            rows: rows.iter().map(heading).collect(),
            columns,
            cells,
            is_flat,
            is_indexed: false,
        }
    }

    /// Makes room for the answer's own cell, and puts it first, as its node is.
    fn with_answer(mut self, is_shown: bool) -> Self {
        let at = if self.is_flat { cell(0, self.columns.len()) } else { cell(self.rows.len(), 0) };
        let headings = if self.is_flat { &mut self.columns } else { &mut self.rows };
        headings.extend(is_shown.then(|| "★".into()));
        self.cells.insert(0, at);
        self
    }
}

impl Traced {
    fn new(graph: Graph) -> Self {
        let goal = graph.goal();
        let layout = Layout::of(&graph).with_answer(goal == 0);
        let filled =
            Vec::from_iter(filling_order(&graph).into_iter().filter(|&id| id != 0 || goal == 0));
        let mut lengths = vec![0; graph.nodes.len()];
        for &id in &graph.finished {
            let node = &graph.nodes[id];
            let longest = node
                .alternatives
                .iter()
                .map(|alternative| node.reads_of(alternative).map(|read| lengths[read]).sum())
                .max();
            lengths[id] = (1 + longest.unwrap_or(0)).min(LONGEST_TRACEBACK);
        }
        let traces_back = lengths[goal] < LONGEST_TRACEBACK
            && graph.nodes.iter().all(|node| node.is_traceable)
            && graph.nodes.iter().any(|node| node.choice.is_some());

        let functions = graph.design.functions().iter().filter(|function| function.is_remembered());
        let heads = functions
            .clone()
            .map(|function| format!("{}({})", function.name, function.parameters.join(", ")));
        let first =
            graph.nodes.iter().find_map(|node| node.function).map(|id| graph.design.function(id));
        let title = format!(
            "{}: the cells needed{}",
            joined(heads, ", "),
            if goal == 0 { "; ★ is the answer" } else { "" }
        );
        let across =
            first.and_then(|first| first.parameters.last()).filter(|_| layout.columns != [""]);
        Self(Arc::new(Placed {
            nodes: filled.iter().map(|&id| (layout.cells[id], id)).collect(),
            order: filled.iter().map(|&id| layout.cells[id]).collect(),
            heading: [
                first.map(|first| first.name.clone()).unwrap_or_default(),
                across.cloned().unwrap_or_default(),
                title,
            ],
            graph,
            layout,
            traces_back,
        }))
    }

    fn graph(&self) -> &Graph {
        &self.0.graph
    }

    fn node(&self, at: Cell) -> &Node {
        &self.graph().nodes[self.0.nodes[&at]]
    }

    fn alternative(&self, at: Cell, alternative: usize) -> &Alternative {
        &self.node(at).alternatives[alternative]
    }
}

impl Recurrence for Traced {
    type Value = Worth;
    /// A place among the node's ways.
    type Move = usize;

    fn traces_back(&self) -> bool {
        self.0.traces_back
    }

    fn shape(&self) -> (usize, usize) {
        (self.0.layout.rows.len(), self.0.layout.columns.len())
    }

    fn goal(&self) -> Cell {
        self.0.layout.cells[self.graph().goal()]
    }

    fn holds(&self, at: Cell) -> bool {
        self.0.nodes.contains_key(&at)
    }

    fn order(&self) -> impl Iterator<Item = Cell> {
        self.0.order.iter().copied()
    }

    fn base(&self, at: Cell) -> Option<Worth> {
        let node = self.node(at);
        node.is_base.then(|| Worth { value: node.value.clone(), wanted: None })
    }

    fn choices(&self, at: Cell) -> impl Iterator<Item = dp::Choice<usize>> {
        let (node, cells) = (self.node(at), &self.0.layout.cells);
        let choice = move |(place, alternative)| {
            dp::Choice::new(
                place,
                Vec::from_iter(node.reads_of(alternative).map(|read| cells[read])),
            )
        };
        node.alternatives.iter().enumerate().map(choice)
    }

    /// The interpreter has worked it out, from these same cells.
    fn worth(&self, at: Cell, alternative: usize, _read: &[Worth]) -> Worth {
        let wanted =
            |choice| if choice == Aggregate::Min { Ordering::Less } else { Ordering::Greater };
        Worth {
            value: self.alternative(at, alternative).worth.clone(),
            wanted: self.node(at).choice.map(wanted),
        }
    }

    fn better(new: &Worth, old: &Worth) -> bool {
        new.wanted.is_some()
            && new.value.as_ref().zip(old.value.as_ref()).and_then(|(new, old)| new.order(old))
                == new.wanted
    }

    fn is_feasible(worth: &Worth) -> bool {
        !matches!(worth.value, None | Some(Value::Infinite(_) | Value::Bool(false)))
    }
}

impl crate::catalog::Solved for Answer {
    fn report(&self) -> Report {
        let is_number = |item: &Value| matches!(item, Value::Int(_) | Value::Big(_));
        // This stops at a limit, with an ellipsis.
        let plain = self.0.plain();
        let text = match self.0.items() {
            Some(items) if !items.is_empty() && items.iter().all(is_number) => {
                plain.trim_matches(['[', ']', '(', ')']).replace(',', "")
            }
            _ => plain,
        };
        Report { text, json: self.0.json() }
    }

    fn question(&self) -> Question {
        Question::new(
            Topic::Result,
            "What is the answer?",
            "Work it out for a smaller input first.",
            Expect::new(self.clone()),
        )
    }

    fn miscounts(&self, _counter: Counter, key: Expect<Number>) -> Expect<Number> {
        key
    }

    fn is_dull(&self) -> bool {
        self.0 == Value::Int(0)
    }
}
