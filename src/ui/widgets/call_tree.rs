//! The recursion tree, drawn from the top down, for a run that is small enough.
//!
//! It is laid out for the whole run, so that no call moves as others appear.

use super::call_outline::{ink_of, repeat_mark};
use super::{Calls, Scroll};
use crate::story::{Label, Playback};
use crate::trace::{CallId, Outline};
use crate::ui::canvas::Canvas;
use crate::ui::theme::{Ink, Theme};

const MOST_CALLS: usize = 160;

struct Node {
    /// What the call is, and what is added once it returns.
    call: String,
    result: String,
    centre: usize,
}

pub(super) struct Tree {
    nodes: Vec<Node>,
    /// Whether a result stands under its call, and not beside it.
    is_stacked: bool,
    levels: usize,
    width: usize,
}

impl Tree {
    /// The ways to draw the tree within `width`, the roomiest first.
    pub fn fitting(playback: &dyn Playback, width: usize, theme: Theme) -> Vec<Self> {
        let outline = playback.outline();
        if outline.calls() > MOST_CALLS {
            return Vec::new();
        }
        let mut forms = Vec::<Vec<Label>>::new();
        for most in Label::LENGTHS {
            let labels =
                Vec::from_iter((0..outline.calls()).map(|call| playback.label_within(call, most)));
            if forms.last() == Some(&labels) {
                break;
            }
            forms.push(labels);
        }
        let layout = |is_stacked| {
            let fitting = |labels: &Vec<Label>| {
                let mut trees = [6, 4, 2]
                    .into_iter()
                    .map(|gap| Self::new(outline, labels, is_stacked, gap, theme));
                trees.find(|tree| tree.width <= width)
            };
            forms.iter().map_while(fitting).last()
        };
        [true, false].into_iter().filter_map(layout).collect()
    }

    fn new(
        outline: &Outline,
        labels: &[Label],
        is_stacked: bool,
        gap: usize,
        theme: Theme,
    ) -> Self {
        let node = |label: &Label| {
            let result = match (label.name, is_stacked) {
                _ if label.result == label.args => String::new(),
                ("", false) => format!("={}", label.result),
                ("", true) => format!("= {}", label.result),
                (_, false) => format!(" → {}", label.result),
                (_, true) => format!("→ {}", label.result),
            };
            Node { call: format!("{}{}", repeat_mark(label.repeat), label.args), result, centre: 0 }
        };
        let mut nodes: Vec<_> = labels.iter().map(node).collect();
        let own = |node: &Node| {
            let (call, result) = (theme.width(&node.call), theme.width(&node.result));
            gap + if is_stacked { call.max(result) } else { call + result }
        };
        // Calls are numbered in preorder, so children come after their parents.
        let (mut widths, mut below) = (vec![0; nodes.len()], vec![0; nodes.len()]);
        for call in (0..nodes.len()).rev() {
            widths[call] = own(&nodes[call]).max(below[call]);
            outline.parent(call).into_iter().for_each(|parent| below[parent] += widths[call]);
        }
        let (mut starts, mut next) = (vec![0; nodes.len()], vec![0; nodes.len()]);
        for call in 0..nodes.len() {
            if let Some(parent) = outline.parent(call) {
                starts[call] = next[parent];
                next[parent] += widths[call];
            }
            next[call] = starts[call] + (widths[call] - below[call]) / 2;
        }
        for call in (0..nodes.len()).rev() {
            let centres: Vec<_> =
                outline.children(call, usize::MAX).map(|child| nodes[child].centre).collect();
            let half = own(&nodes[call]) / 2;
            let over_children =
                centres.first().zip(centres.last()).map(|(last, first)| first.midpoint(*last));
            let (least, most) =
                (starts[call] + half, starts[call] + widths[call] - (own(&nodes[call]) - half));
            nodes[call].centre = over_children.unwrap_or(least).clamp(least, most);
        }
        let levels = 1 + (0..nodes.len()).map(|call| outline.depth(call)).max().unwrap_or(0);
        Self { nodes, is_stacked, levels, width: widths[Outline::ROOT] }
    }

    fn stride(&self) -> usize {
        if self.is_stacked { 3 } else { 2 }
    }

    pub fn height(&self) -> usize {
        self.levels * self.stride() - 1
    }

    pub fn draw(&self, canvas: &mut Canvas, calls: Calls, scroll: &mut Scroll) {
        let (outline, theme) = (calls.playback.outline(), canvas.theme);
        let mut canvas = canvas.part((canvas.width - self.width) / 2, 0, self.width, self.height());
        for call in 0..outline.begun(calls.step) {
            let (node, y) = (&self.nodes[call], outline.depth(call) * self.stride());
            let has_returned = outline.last_step(call) <= calls.step;
            let result = if has_returned { node.result.as_str() } else { "" };
            let beside = if self.is_stacked { "" } else { result };
            let x = node.centre - (theme.width(&node.call) + theme.width(beside)) / 2;
            let repeat = calls.playback.label(call).repeat;
            scroll.repeat_shown = scroll.repeat_shown.or(repeat);
            let ink = ink_of(calls, call, repeat);
            let end = canvas.put(x, y, &node.call, ink);
            let result_ink = if ink == Ink::Selected { ink } else { Ink::Good };
            let end = canvas.put(end, y, beside, result_ink);
            if ink == Ink::Selected {
                canvas.put(x - 1, y, "[", ink);
                canvas.put(end, y, "]", ink);
            }
            if self.is_stacked {
                let text =
                    if result.is_empty() && outline.children(call, calls.step).next().is_some() {
                        "│"
                    } else {
                        result
                    };
                canvas.put(
                    node.centre - theme.width(text) / 2,
                    y + 1,
                    text,
                    if result.is_empty() { Ink::Faint } else { Ink::Good },
                );
            }
            self.draw_branches(&mut canvas, calls, call, y + self.stride() - 1);
        }
    }

    /// The line that joins a call to those that it has made so far.
    fn draw_branches(&self, canvas: &mut Canvas, calls: Calls, call: CallId, y: usize) {
        let stem = self.nodes[call].centre;
        let ends: Vec<_> = calls
            .playback
            .outline()
            .children(call, calls.step)
            .map(|child| self.nodes[child].centre)
            .collect();
        let Some((last, first)) = ends.first().zip(ends.last()) else { return };
        let (from, to) = (stem.min(*first), stem.max(*last));
        for x in from..=to {
            let piece = match (x == stem, ends.contains(&x), x > from, x < to) {
                (true, true, false, false) => "│",
                (true, true, true, true) => "┼",
                (true, true, true, false) => "┤",
                (true, true, false, true) => "├",
                (true, false, true, true) => "┴",
                (true, false, true, false) => "┘",
                (true, false, false, _) => "└",
                (false, true, true, true) => "┬",
                (false, true, true, false) => "┐",
                (false, true, false, _) => "┌",
                (false, false, ..) => "─",
            };
            canvas.put(x, y, piece, Ink::Faint);
        }
    }
}
