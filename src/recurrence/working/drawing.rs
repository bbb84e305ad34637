//! The first levels of a recursion tree, with the work of each node.

use crate::formula::Real;
use crate::recurrence::equation::Calls;
use crate::recurrence::section::{Drawing, Level};
use crate::recurrence::writing::scaled;
use crate::recurrence::{Equation, Shrink};

const MOST_CALLS: i64 = 64;
const MOST_NODES: usize = 16;
const DEEPEST: usize = 3;

impl Equation {
    pub(super) fn drawing(&self) -> Option<Drawing> {
        let lead = self.driving.leading().filter(|_| self.scale.is(0))?;
        let copies = |calls: &Calls| {
            Some(vec![
                calls.by.clone();
                usize::try_from(calls.times.to_whole().filter(|&times| times <= MOST_CALLS)?)
                    .ok()?
            ])
        };
        let children = self.calls.iter().map(copies).collect::<Option<Vec<_>>>()?.concat();
        let work = |by: &Real| {
            let text = self
                .driving_text(&self.argument(&Calls { times: Real::whole(1), by: by.clone() }, 1));
            let bare = text
                .strip_prefix('(')
                .and_then(|text| text.strip_suffix(')'))
                .filter(|inner| !inner.contains('('));
            bare.unwrap_or(&text).to_string()
        };
        let root = self.driving_text(&self.variable.to_string());
        let mut levels = vec![Level { nodes: vec![root.clone()], sum: root.clone() }];
        let mut level = children.clone();
        while levels.len() == 1 || level.len() <= MOST_NODES && levels.len() <= DEEPEST {
            let nodes = Vec::from_iter(level.iter().map(work));
            let sum = if lead.has_only(None) {
                scaled(&nodes.len().to_string(), &root)
            } else if self.shrink == Shrink::Divide && lead.has_only(Some(1)) {
                scaled(
                    &self
                        .weight(&lead.rate.0[1])
                        .power(&Real::whole(levels.len() as i64))
                        .to_string(),
                    &root,
                )
            } else if self.calls.len() == 1 {
                scaled(
                    &nodes.len().to_string(),
                    &if nodes.len() == 1 {
                        nodes[0].clone()
                    } else {
                        self.driving_text(&self.argument(&self.calls[0], levels.len() as i64))
                    },
                )
            } else {
                format!("{} calls", nodes.len())
            };
            levels.push(Level { nodes, sum });
            let step = |by: &Real, more: &Real| {
                if self.shrink == Shrink::Subtract { by.plus(more) } else { by.times(more) }
            };
            level =
                level.iter().flat_map(|by| children.iter().map(|more| step(by, more))).collect();
        }
        Some(Drawing(levels))
    }
}
