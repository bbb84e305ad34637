//! Where the panels of step mode go.

use crate::story::Stage;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pane {
    Main,
    Side,
    Calls,
    Code,
    Cost,
    /// The sentences of the steps before this one.
    History,
    Lesson,
}

/// A pane's place, its rule included.
pub(super) type Slot = (Pane, Rect);

pub(super) fn is_large((width, height): (usize, usize)) -> bool {
    width >= 110 && height >= 33
}

/// The width of the lesson text, or 0 where there is no room for it.
pub(super) fn lesson_width(size: (usize, usize)) -> usize {
    if is_large(size) && size.0 >= 150 { (size.0 * 7 / 20).min(76) } else { 0 }
}

pub(super) struct Needs<'a> {
    pub panes: &'a [Pane],
    pub focus: Pane,
    pub stage: Stage,
    /// The size of the whole screen, and the rows of it that are left for panels.
    pub screen: (usize, usize),
    pub height: usize,
    pub code_lines: usize,
    /// The rows that the recursion tree would like, drawn from the top down.
    pub tree_rows: usize,
    /// The rows that the main picture wants, and the most that it could use. Only a large screen
    /// needs to know.
    pub main_rows: [usize; 2],
    /// Whether the input is so long that its picture needs the width more than the history does.
    pub is_long: bool,
    /// Whether a question or the editor has taken the place of the lower panels.
    pub is_crowded: bool,
}

pub(super) fn arrange(needs: &Needs) -> Vec<Slot> {
    let has = |pane| needs.panes.contains(&pane);
    let left = if has(Pane::Lesson) { lesson_width(needs.screen) } else { 0 };
    let whole = Rect::new(0, 0, needs.screen.0 as u16, needs.height as u16);
    let [lesson, rest] = whole.layout(&Layout::horizontal([Length(left as u16), Fill(1)]));
    let mut slots =
        if needs.stage == Stage::Tall { in_columns(needs, rest) } else { in_rows(needs, rest) };
    slots.retain(|(_, area)| !area.is_empty());
    // A selected pane that has no place of its own borrows the last one.
    if has(needs.focus)
        && needs.focus != Pane::Lesson
        && !needs.is_crowded
        && slots.iter().all(|slot| slot.0 != needs.focus)
    {
        slots.last_mut().into_iter().for_each(|slot| slot.0 = needs.focus);
    }
    slots.extend((left > 0).then_some((Pane::Lesson, lesson)));
    slots
}

/// Cuts rows of these heights off the bottom. The first part is what remains.
fn stacked<const N: usize>(area: Rect, heights: &[usize]) -> [Rect; N] {
    let lower = heights.iter().map(|&height| Length(height as u16));
    area.layout(&Layout::vertical([Fill(1)].into_iter().chain(lower)))
}

/// Cuts a narrow column off the right.
fn beside(area: Rect, widest: u16) -> [Rect; 2] {
    area.layout(&Layout::horizontal([Fill(1), Length((area.width * 7 / 20).min(widest))]))
}

/// The main picture takes the left, and the small panes are stacked on the right.
fn in_columns(needs: &Needs, area: Rect) -> Vec<Slot> {
    let (height, is_large) = (needs.height, is_large(needs.screen));
    let (code, cost) = match is_large {
        true => ((needs.code_lines + 1).min(height / 3), 6),
        false if needs.is_crowded || height < 14 => (0, 0),
        false => (4, 4),
    };
    let calls =
        if needs.panes.contains(&Pane::Calls) && cost > 0 { (height - cost) * 2 / 5 } else { 0 };
    let [left, right] = beside(area, 48);
    let ([main, code], [side, calls, cost]) =
        (stacked(left, &[code]), stacked(right, &[calls, cost]));
    vec![
        (Pane::Main, main),
        (Pane::Code, code),
        (Pane::Side, side),
        (Pane::Calls, calls),
        (Pane::Cost, cost),
    ]
}

/// The most columns for a pane to the right of another.
const SIDE: u16 = 56;

/// The main picture is on top, and the pseudocode and the cost are at the bottom.
fn in_rows(needs: &Needs, area: Rect) -> Vec<Slot> {
    let has = |pane| needs.panes.contains(&pane);
    let (height, is_large) = (needs.height, is_large(needs.screen));
    let bottom = match is_large {
        true => needs.code_lines.max(5) + 1,
        false if needs.stage == Stage::Code => (needs.code_lines + 1).min(height * 9 / 20),
        false if needs.is_crowded || height < 14 => 0,
        false => (height / 3).min(needs.code_lines.max(5) + 1),
    };
    let (bottom, [wanted, most]) = (bottom.min(height / 2), needs.main_rows);
    let middle = if is_large && has(Pane::Calls) {
        // The calls give way to a picture that can then be seen whole.
        let spare =
            (height - bottom).checked_sub(wanted.saturating_add(1)).filter(|&spare| spare >= 6);
        (needs.tree_rows + 1).min((height - bottom) * 9 / 20).min(spare.unwrap_or(usize::MAX))
    } else {
        0
    };
    // What a small picture leaves over goes to the sentences so far.
    let left_over = (height - bottom - middle).saturating_sub(most.max(12).saturating_add(1));
    let history = if has(Pane::History) && left_over >= 5 { left_over } else { 0 };
    let small: &[Pane] = match (is_large, history) {
        (true, 0) if !needs.is_long => &[Pane::Side, Pane::History],
        (true, _) => &[Pane::Side],
        (false, _) => &[Pane::Side, Pane::Calls],
    };
    let mut spare = small.iter().copied().filter(|&pane| has(pane));
    let is_wide = match needs.stage {
        Stage::Table(columns) => columns >= usize::from(beside(area, SIDE)[0].width) - 2,
        stage => stage == Stage::Wide,
    };
    let top_right = if is_wide { None } else { spare.next() };
    let is_table = matches!(needs.stage, Stage::Table(_));
    let bottom_right = spare
        .find(|&pane| pane == Pane::Calls || is_table && pane == Pane::Side)
        .unwrap_or(Pane::Cost);

    let rows = [
        (Pane::Main, top_right),
        (Pane::Calls, None),
        (Pane::History, None),
        (Pane::Code, Some(bottom_right).filter(|_| is_large || needs.stage != Stage::Code)),
    ];
    let divided = |(panes, area)| match panes {
        (only, None) => vec![(only, area)],
        (first, Some(second)) => [first, second].into_iter().zip(beside(area, SIDE)).collect(),
    };
    rows.into_iter().zip(stacked::<4>(area, &[middle, history, bottom])).flat_map(divided).collect()
}
