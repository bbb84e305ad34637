//! The recursion tree as an indented list, which suits a run of any size.
//!
//! The calls that are under way are always unfolded. Finished ones are unfolded a level at a
//! time, the latest first, while there is room.

use super::{Axis, Calls, Scroll};
use crate::story::{Label, Repeat};
use crate::trace::{CallId, Outline};
use crate::ui::canvas::Canvas;
use crate::ui::text::fitted;
use crate::ui::theme::{Ink, Theme};

/// The width from which a label begins with the function's name.
const NAMED_FROM: usize = 40;

pub(super) fn repeat_mark(repeat: Option<Repeat>) -> &'static str {
    match repeat {
        Some(Repeat::SolvedAgain) => "*",
        Some(Repeat::MemoHit) => "✓",
        None => "",
    }
}

pub(super) fn ink_of(calls: Calls, call: CallId, repeat: Option<Repeat>) -> Ink {
    let outline = calls.playback.outline();
    match repeat {
        _ if calls.current == call => Ink::Selected,
        Some(Repeat::SolvedAgain) => Ink::High,
        Some(Repeat::MemoHit) => Ink::Read,
        None if outline.last_step(call) > calls.step => Ink::Strong,
        None => Ink::Plain,
    }
}

struct OutlineRow {
    call: CallId,
    /// For each level above it, whether a later call hangs from that level.
    guides: Vec<bool>,
    is_folded: bool,
}

struct Lister<'a> {
    calls: Calls<'a>,
    /// The most children listed for one call, and the most ancestors.
    reach: usize,
    unfolded: Vec<CallId>,
    entries: Vec<OutlineRow>,
}

impl Lister<'_> {
    fn list(&mut self, call: CallId, guides: &mut Vec<bool>) {
        let outline = self.calls.playback.outline();
        let children: Vec<_> = outline.children(call, self.calls.step).take(self.reach).collect();
        let is_open = self.unfolded.contains(&call)
            || outline.last_step(call) >= self.calls.step
            || call == self.calls.current;
        self.entries.push(OutlineRow {
            call,
            guides: guides.clone(),
            is_folded: !is_open && !children.is_empty(),
        });
        for (later, &child) in children.iter().enumerate().rev().filter(|_| is_open) {
            guides.push(later > 0);
            self.list(child, guides);
            guides.pop();
        }
    }
}

fn entries(calls: Calls, room: usize) -> Vec<OutlineRow> {
    let outline = calls.playback.outline();
    let ancestors = std::iter::successors(Some(calls.current), |&call| outline.parent(call));
    let top = ancestors.take(room + 1).last().unwrap_or_default();
    let mut lister =
        Lister { calls, reach: (room + 1).max(20), unfolded: Vec::new(), entries: Vec::new() };
    loop {
        lister.list(top, &mut Vec::new());
        let (entries, before) = (std::mem::take(&mut lister.entries), lister.unfolded.len());
        let mut spare = room.saturating_sub(entries.len());
        for entry in entries.iter().rev().filter(|entry| entry.is_folded) {
            let hidden = outline.children(entry.call, calls.step).take(spare + 1).count();
            if hidden <= spare {
                spare -= hidden;
                lister.unfolded.push(entry.call);
            }
        }
        if lister.unfolded.len() == before {
            return entries;
        }
    }
}

/// `text` within `width`. Where it can, it ends between two items, as half a number would mislead.
fn cut_between_items(text: &str, width: usize, theme: Theme) -> String {
    let ends = text.rmatch_indices([' ', ',']).map(|(at, _)| text[..=at].trim_end_matches("… "));
    let mut shorter =
        ends.filter(|start| start.contains(char::is_alphanumeric)).map(|start| format!("{start}…"));
    match theme.width(text) > width {
        true => {
            shorter.find(|text| theme.width(text) <= width).unwrap_or(fitted(text, width, theme))
        }
        false => text.into(),
    }
}

pub(super) fn draw(canvas: &mut Canvas, calls: Calls, scroll: &mut Scroll) {
    let entries =
        entries(calls, canvas.height + scroll.wanted[Axis::Down as usize].unsigned_abs().min(300));
    let current = calls.current;
    let at = entries.iter().position(|entry| entry.call == current).unwrap_or(0);
    let shown =
        &entries[scroll.window(Axis::Down, entries.len(), canvas.height, at..entries.len())];

    // Levels that every line shares say nothing, and deep ones must leave room for the text.
    let depths = || shown.iter().map(|entry| entry.guides.len());
    let (shallowest, deepest) = (depths().min().unwrap_or(0), depths().max().unwrap_or(0));
    let is_narrow = (deepest - shallowest) * 2 > canvas.width / 3;
    let skipped = shallowest.saturating_sub(1).max(deepest.saturating_sub(canvas.width / 3));
    for (y, entry) in shown.iter().enumerate() {
        let mut x = 0;
        for (level, &has_later) in entry.guides.iter().enumerate().skip(skipped) {
            let guide = match (level + 1 == entry.guides.len(), has_later) {
                (true, true) => "├",
                (true, false) => "└",
                (false, true) => "│",
                (false, false) => " ",
            };
            x = canvas.put_signs(x, y, guide, Ink::Faint) + usize::from(!is_narrow);
        }
        let lead = match entry.is_folded {
            _ if entry.call == current => "▶",
            true => "▸",
            false => "",
        };
        x = canvas.put_signs(x, y, lead, Ink::Strong);
        let label = longest_label(calls, entry.call, canvas.width.saturating_sub(x), canvas.theme);
        scroll.repeat_shown = scroll.repeat_shown.or(label.repeat);
        draw_label(&mut canvas.part(x, y, canvas.width, 1), calls, entry.call, &label);
    }
}

/// What follows a call once it has returned.
fn result_of(calls: Calls, call: CallId, label: &Label) -> String {
    let has_returned = calls.playback.outline().last_step(call) <= calls.step;
    match label.name {
        _ if !has_returned || label.result == label.args => String::new(),
        "" => format!(" = {}", label.result),
        _ => format!(" → {}", label.result),
    }
}

fn longest_label(calls: Calls, call: CallId, width: usize, theme: Theme) -> Label {
    let fits = |label: &Label| {
        let name = if width >= NAMED_FROM { label.name.len() + 1 } else { 0 };
        let marked = [repeat_mark(label.repeat), &label.args, &result_of(calls, call, label)];
        name + theme.width(&marked.concat()) <= width
    };
    let forms = Label::LENGTHS.into_iter().map(|most| calls.playback.label_within(call, most));
    forms.take_while(fits).last().unwrap_or_else(|| calls.playback.label(call))
}

fn draw_label(canvas: &mut Canvas, calls: Calls, call: CallId, label: &Label) {
    let (theme, result) = (canvas.theme, result_of(calls, call, label));
    let result = cut_between_items(
        &result,
        canvas.width.saturating_sub(theme.width(&label.args)).max(canvas.width * 2 / 5),
        theme,
    );
    let room = canvas.width - theme.width(&result);
    let name = if (canvas.width >= NAMED_FROM
        || call == Outline::ROOT && theme.width(&label.args) + label.name.len() < room)
        && !label.name.is_empty()
    {
        format!("{} ", label.name)
    } else {
        String::new()
    };
    let text = cut_between_items(
        &format!("{}{name}{}", repeat_mark(label.repeat), label.args),
        room,
        theme,
    );
    let x = canvas.put(0, 0, &text, ink_of(calls, call, label.repeat));
    canvas.put(x, 0, &result, Ink::Good);
}
