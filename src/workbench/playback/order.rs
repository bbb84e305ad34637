//! The orders in which loops could fill a design's table.

use crate::order::Arrange;
use crate::text::phrase::joined;
use crate::workbench::language::{Design, Value};
use crate::workbench::playback::{Graph, Node};

#[derive(Clone)]
pub(in crate::workbench) enum Order {
    /// From the outermost loop in: an argument's place, and whether it rises.
    Loops(Vec<(usize, bool)>),
    /// By the second argument less the first.
    Length,
}

impl Order {
    /// The usual orders, if all its equations have the same few arguments.
    pub fn all(design: &Design) -> Vec<Self> {
        let mut arities = design
            .functions()
            .iter()
            .filter(|function| function.is_remembered())
            .map(|function| function.parameters.len());
        let arity = arities
            .next()
            .filter(|&first| first <= 3 && arities.all(|other| other == first))
            .unwrap_or(0);
        let nestings: &[&[usize]] = match arity {
            0 => &[],
            1 => &[&[0]],
            2 => &[&[0, 1], &[1, 0]],
            _ => &[&[0, 1, 2], &[1, 0, 2], &[2, 0, 1]],
        };
        let directed = |nesting: &'static [usize]| {
            (0..1 << arity).map(move |falling: usize| {
                Self::Loops(
                    nesting
                        .iter()
                        .zip(0..)
                        .map(|(&place, bit)| (place, falling >> bit & 1 == 0))
                        .collect(),
                )
            })
        };
        nestings
            .iter()
            .copied()
            .flat_map(directed)
            .chain((arity == 2).then_some(Self::Length))
            .collect()
    }

    pub fn describe(&self, names: &[String]) -> String {
        match self {
            Self::Length => format!("by {} − {}, increasing", names[1], names[0]),
            Self::Loops(loops) => {
                let each = loops.iter().map(|&(place, rises)| {
                    format!("{} {}", names[place], if rises { "increasing" } else { "decreasing" })
                });
                joined(each, ", then in an inner loop ")
            }
        }
    }

    fn key(&self, node: &Node) -> Option<Vec<i128>> {
        let indices: Vec<_> = node
            .arguments
            .iter()
            .map(|value| Value::to_i64(value).map(i128::from))
            .collect::<Option<_>>()?;
        Some(match self {
            Self::Length => vec![indices.get(1)? - indices[0], indices[0]],
            Self::Loops(loops) => loops
                .iter()
                .map(|&(place, rises)| Some(indices.get(place)? * if rises { 1 } else { -1 }))
                .collect::<Option<_>>()?,
        })
    }

    /// A cell that would be filled before one that it reads. The base cases are filled first of
    /// all, and two functions at the same indices in whichever order works.
    pub fn obstacle<'a>(&self, graph: &'a Graph) -> Option<[&'a Node; 2]> {
        let cells = graph
            .finished
            .iter()
            .map(|&id| &graph.nodes[id])
            .filter(|node| node.function.is_some());
        let mut pairs =
            cells.flat_map(|node| node.reads().map(move |read| [node, &graph.nodes[read]]));
        pairs.find(|[node, read]| {
            !read.is_base && self.key(read).zip(self.key(node)).is_none_or(|(read, own)| read > own)
        })
    }
}

/// Every node after those that it reads: by loops, if some order of loops does that.
pub(crate) fn filling_order(graph: &Graph) -> Vec<usize> {
    let mut nodes = graph.finished.clone();
    if let Some(order) =
        Order::all(&graph.design).into_iter().find(|order| order.obstacle(graph).is_none())
    {
        nodes.arrange_by_key(|&id| (id == 0, order.key(&graph.nodes[id])));
    }
    nodes
}
