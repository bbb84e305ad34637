//! The sentences for a design, which know its lines and its numbers, but not its meaning.

use std::collections::BTreeSet;

use super::{Traced, Worth};
use crate::algorithms::dp::Cell;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::{Join, Pseudocode, Table, Wording};
use crate::workbench::language::{Aggregate, Value};

impl Traced {
    /// The last few of the moves that do more than pass another cell's value on.
    fn choices_made(&self, moves: &[(Cell, usize)], most: usize) -> String {
        let graph = self.graph();
        let made = |&(at, alternative): &(Cell, usize)| {
            let (node, alternative) = (self.node(at), self.alternative(at, alternative));
            let read = Vec::from_iter(
                node.reads_of(alternative).map(|read| graph.name(&graph.nodes[read])),
            );
            let what = if alternative.is_a_turn() {
                graph.label(alternative)
            } else {
                graph.formula(node, alternative, &read)
            };
            (!read.contains(&what)).then(|| format!("{what} at {}", graph.name(node)))
        };
        let mut each = Vec::from_iter(moves.iter().filter_map(made));
        if each.len() > most {
            each.splice(..each.len() - most, ["…".to_string()]);
        }
        // A true value has no parts to list, so the cells say more.
        let is_truth = moves
            .first()
            .is_some_and(|&(at, _)| matches!(self.node(at).value, Some(Value::Bool(_))));
        if each.is_empty() || is_truth { self.path(moves) } else { each.join("; ") }
    }

    /// The last few cells of a traceback.
    fn path(&self, moves: &[(Cell, usize)]) -> String {
        let (graph, (earlier, last)) =
            (self.graph(), moves.split_at(moves.len().saturating_sub(3)));
        let end = last.last().and_then(|&(at, alternative)| {
            self.node(at).reads_of(self.alternative(at, alternative)).last()
        });
        let nodes = last.iter().map(|&(at, _)| self.node(at)).chain(end.map(|id| &graph.nodes[id]));
        let names = nodes.map(|node| graph.name(node));
        joined(earlier.first().map(|_| "…".into()).into_iter().chain(names), " → ")
    }
}

impl Wording for Traced {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Written(super::listing(&self.graph().design))
    }

    fn line(&self, at: Cell) -> Option<Line> {
        Some(Line::Written(self.graph().line(self.node(at))))
    }

    fn join(&self, at: Cell) -> Join {
        match self.node(at).choice {
            Some(Aggregate::Max) => Join::Function("max"),
            Some(Aggregate::Min) => Join::Function("min"),
            _ => Join::Infix("or"),
        }
    }

    fn subproblem(&self, at: Cell) -> String {
        let (graph, node) = (self.graph(), self.node(at));
        let given = graph
            .parameters(node)
            .into_iter()
            .map(|(name, value)| format!("{name} = {}", value.brief()));
        let given = series(given, "and");
        format!(
            "what does line {} give{}{given}?",
            graph.line(node),
            if given.is_empty() { "" } else { " for " }
        )
    }

    fn base_reason(&self, at: Option<Cell>) -> String {
        let graph = self.graph();
        let lines = match at {
            Some(at) => BTreeSet::from([graph.line(self.node(at))]),
            None => graph
                .nodes
                .iter()
                .filter(|node| node.is_base)
                .map(|node| graph.line(node))
                .collect(),
        };
        match lines.len() {
            0 => "This run has none.".into(),
            1 => format!("See line {}.", joined(lines, "")),
            _ => format!("See lines {}.", series(lines, "and")),
        }
    }

    fn action(&self, at: Cell, alternative: usize) -> String {
        match self.node(at).choice {
            Some(_) => format!("take {}", self.graph().label(self.alternative(at, alternative))),
            None => format!("follow line {}", self.graph().line(self.node(at))),
        }
    }

    fn formula(&self, at: Cell, alternative: usize, read: &[String]) -> String {
        self.graph().formula(self.node(at), self.alternative(at, alternative), read)
    }

    fn reason(&self, at: Cell, best: usize, worth: &Worth) -> String {
        let (graph, node) = (self.graph(), self.node(at));
        let (name, line, value) = (graph.name(node), graph.line(node), Self::show(worth));
        match &graph.failure {
            Some((failure, id)) if *id == self.0.nodes[&at] => {
                return format!(
                    "The run stops in {name}, on line {}. {}",
                    failure.place.line, failure.message
                );
            }
            _ if worth.value.is_none() => return format!("So {name} gets no value either."),
            _ => {}
        }
        let read = Vec::from_iter(
            node.reads_of(&node.alternatives[best]).map(|read| graph.name(&graph.nodes[read])),
        );
        let (formula, alternatives) = (self.formula(at, best, &read), node.alternatives.len());
        match node.choice {
            Some(Aggregate::Any) if value == "false" => {
                format!("On line {line}, no choice is true, so {name} is false.")
            }
            Some(Aggregate::Any) => format!(
                "On line {line}, {formula} is true. One true choice is enough, so {name} is true."
            ),
            Some(choice) if alternatives > 1 => {
                let best = if choice == Aggregate::Min { "least" } else { "largest" };
                format!(
                    "Line {line} has {alternatives} choices here, and the {best} is {formula}. So {name} = {value}."
                )
            }
            _ if node.has_empty_choice => {
                format!("On line {line}, a range is empty here. So {name} = {value}.")
            }
            _ if formula == value => format!("By line {line}, {name} = {value}."),
            _ => format!("By line {line}, {name} = {formula}, which is {value}."),
        }
    }

    fn conclusion(&self, worth: &Worth) -> String {
        match &self.graph().failure {
            Some((failure, _)) => format!(
                "There is no answer: it stopped on line {}. {}",
                failure.place.line, failure.message
            ),
            None => format!("The answer is {}.", Self::show(worth)),
        }
    }

    fn traced(&self, moves: &[(Cell, usize)]) -> String {
        format!("Its path: {}.", self.choices_made(moves, 5))
    }

    fn progress(&self, moves: &[(Cell, usize)]) -> String {
        format!("so far: {}", self.choices_made(moves, 1))
    }

    fn has_stopped(&self) -> bool {
        self.graph().failure.is_some()
    }
}
