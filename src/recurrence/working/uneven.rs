//! The levels of a tree whose calls have different sizes, so that its paths end at different depths.

use std::collections::BTreeMap;

use super::tree::shape;
use super::{figure, logarithm};
use crate::recurrence::equation::Calls;
use crate::recurrence::{Case, Part, Shrink, Solution};

const MOST_ROWS: usize = 12;
const MOST_LEVELS: usize = 400;
const MOST_SIZES: usize = 2000;

struct Level {
    calls: f64,
    sizes: [f64; 2],
    total: f64,
    has_leaves: bool,
}

impl Solution {
    fn all_levels(&self, size: f64) -> Option<Vec<Level>> {
        let (equation, mut level, mut levels) = (&self.equation, vec![(1.0, size)], Vec::new());
        while !level.is_empty() {
            if levels.len() > MOST_LEVELS || level.len() > MOST_SIZES {
                return None;
            }
            levels.push(Level {
                calls: level.iter().map(|(count, _)| count).sum(),
                sizes: [f64::min, f64::max]
                    .map(|pick| level.iter().map(|&(_, size)| size).fold(f64::NAN, pick)),
                total: level.iter().map(|&(count, size)| count * equation.work(size)).sum(),
                has_leaves: level.iter().any(|&(_, size)| equation.is_base(size)),
            });
            let mut next = BTreeMap::<i64, (f64, f64)>::new();
            for &node in level.iter().filter(|(_, size)| !equation.is_base(*size)) {
                for (count, size) in equation.calls.iter().map(|calls| equation.child(node, calls))
                {
                    next.entry((size.asinh() * 1e7).round() as i64).or_insert((0.0, size)).0 +=
                        count;
                }
            }
            level = next.into_values().collect();
        }
        Some(levels)
    }

    pub(super) fn uneven_levels(&self) -> Option<[Part; 3]> {
        let (equation, n) = (&self.equation, self.equation.variable);
        let size = equation.size_with(if equation.shrink == Shrink::Root { 2 } else { 4 });
        let levels = self.all_levels(size).filter(|_| (2.0..1e15).contains(&size))?;
        let (shortest, longest) =
            (levels.iter().position(|level| level.has_leaves)?, levels.len() - 1);
        let largest = Some(levels.iter().map(|level| level.total).fold(0.0, f64::max))
            .filter(|total| total.is_normal() && shortest > 0)?;
        let stride =
            (longest - shortest).div_ceil(MOST_ROWS.saturating_sub(shortest + 1).max(2)).max(1);
        let shown = Vec::from_iter(
            (0..=longest)
                .filter(|&at| at <= shortest || at == longest || (at - shortest) % stride == 0),
        );
        let row = |&at: &usize| {
            let Level { calls, sizes, total, .. } = levels[at];
            let sizes = match sizes.map(|size| figure(size.round().max(size.min(1.0).ceil()))) {
                [low, high] if low == high => low,
                [low, high] => format!("{low} to {high}"),
            };
            let note = if at == shortest {
                "first leaf"
            } else if at == longest {
                "last leaf"
            } else {
                ""
            };
            vec![at.to_string(), figure(calls), sizes, figure(total), note.into()]
        };
        let rows = [["level", "calls", "size", "total", ""].map(String::from).to_vec()]
            .into_iter()
            .chain(shown.iter().map(row));

        let path = |calls: Option<&Calls>, depth: usize| {
            let calls = calls?;
            let length = match equation.shrink {
                Shrink::Subtract if calls.by.is(1) => n.to_string(),
                Shrink::Subtract => format!("{n}/{}", calls.by),
                Shrink::Divide => format!("{} {n}", logarithm(&calls.by.reciprocal())),
                Shrink::Root => format!("{} lg {n}", logarithm(&calls.by.reciprocal())),
            };
            Some(format!(
                "always follows the call on {}, and ends after about {length} levels: here {depth}",
                equation.argument(calls, 1)
            ))
        };
        let by_size = |a: &&Calls, b: &&Calls| {
            equation.child((1.0, size), a).1.total_cmp(&equation.child((1.0, size), b).1)
        };
        let paths = format!(
            "The shortest path {}. The longest {}. Between these two depths, more and more paths end, so the levels are not full.",
            path(equation.calls.iter().min_by(by_size), shortest)?,
            path(equation.calls.iter().max_by(by_size), longest)?
        );
        let totals = Vec::from_iter(levels.iter().map(|level| level.total));
        let sum = match self.verdict.case {
            Case::Even if (totals[1] / totals[0] - 1.0).abs() <= 1e-6 => {
                "Each full level costs the same. On a later level, the calls that are not leaves cost no more than that, and each leaf adds a constant. So the total is about that cost times a number between the two depths, and these depths differ by a constant factor."
            }
            Case::Leaves => {
                "While the levels are full, each one costs more than the one above by a constant factor. So the leaves dominate the total, though they are spread over many levels."
            }
            case => shape(case, &totals),
        };
        let bars = shown.iter().map(|&at| totals[at] / largest).collect();
        Some([
            equation.table_heading(size),
            Part::Table(rows.collect(), bars),
            Part::Text(format!("{paths} {sum}")),
        ])
    }
}
