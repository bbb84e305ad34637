//! Where the panels of step mode go.

use crate::story::Stage;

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

/// A pane's place, its rule included: column, row, width and height.
pub(super) type Slot = (Pane, [usize; 4]);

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
    /// The most rows that the main picture could use. Only a large screen needs to know.
    pub main_rows: usize,
    /// Whether a question or the editor has taken the place of the lower panels.
    pub is_crowded: bool,
}

pub(super) fn arrange(needs: &Needs) -> Vec<Slot> {
    let has = |pane| needs.panes.contains(&pane);
    let left = if has(Pane::Lesson) { lesson_width(needs.screen) } else { 0 };
    let mut slots =
        if needs.stage == Stage::Tall { in_columns(needs, left) } else { in_rows(needs, left) };
    // A selected pane that has no place of its own borrows the last one.
    if has(needs.focus)
        && needs.focus != Pane::Lesson
        && !needs.is_crowded
        && slots.iter().all(|slot| slot.0 != needs.focus)
    {
        slots.last_mut().into_iter().for_each(|slot| slot.0 = needs.focus);
    }
    slots.extend((left > 0).then_some((Pane::Lesson, [0, 0, left, needs.height])));
    slots
}

/// The main picture takes the left, and the small panes are stacked on the right.
fn in_columns(needs: &Needs, left: usize) -> Vec<Slot> {
    let (width, height, is_large) = (needs.screen.0 - left, needs.height, is_large(needs.screen));
    let right = (width * 7 / 20).min(48);
    let (code, cost) = match is_large {
        true => ((needs.code_lines + 1).min(height / 3), 6),
        false if needs.is_crowded || height < 14 => (0, 0),
        false => (4, 4),
    };
    let calls =
        if needs.panes.contains(&Pane::Calls) && cost > 0 { (height - cost) * 2 / 5 } else { 0 };
    let (x, side) = (left + width - right, height - cost - calls);
    let slots = [
        (Pane::Main, [left, 0, width - right, height - code]),
        (Pane::Code, [left, height - code, width - right, code]),
        (Pane::Side, [x, 0, right, side]),
        (Pane::Calls, [x, side, right, calls]),
        (Pane::Cost, [x, side + calls, right, cost]),
    ];
    slots.into_iter().filter(|(_, [.., height])| *height > 0).collect()
}

/// The main picture is on top, and the pseudocode and the cost are at the bottom.
fn in_rows(needs: &Needs, left: usize) -> Vec<Slot> {
    let has = |pane| needs.panes.contains(&pane);
    let (width, height, is_large) = (needs.screen.0 - left, needs.height, is_large(needs.screen));
    let right = (width * 7 / 20).min(56);
    let mut slots: Vec<Slot> = Vec::new();
    let mut row = |panes: (Pane, Option<Pane>), y: usize, height: usize| match panes {
        _ if height == 0 => {}
        (only, None) => slots.push((only, [left, y, width, height])),
        (first, Some(second)) => {
            slots.extend([
                (first, [left, y, width - right, height]),
                (second, [left + width - right, y, right, height]),
            ]);
        }
    };

    let bottom = match is_large {
        true => needs.code_lines.max(5) + 1,
        false if needs.is_crowded || height < 14 => 0,
        false => (height / 3).min(needs.code_lines.max(5) + 1),
    };
    let bottom = bottom.min(height / 2);
    let middle = if is_large && has(Pane::Calls) {
        (needs.tree_rows + 1).min((height - bottom) * 9 / 20)
    } else {
        0
    };
    // What a small picture leaves over goes to the sentences so far.
    let left_over = (height - bottom - middle).saturating_sub(needs.main_rows.max(12) + 1);
    let history = if has(Pane::History) && left_over >= 5 { left_over } else { 0 };
    let beside: &[Pane] = match (is_large, history) {
        (true, 0) => &[Pane::Side, Pane::History],
        (true, _) => &[Pane::Side],
        (false, _) => &[Pane::Side, Pane::Calls],
    };
    let mut spare = beside.iter().copied().filter(|&pane| has(pane));
    let top_right = if needs.stage == Stage::Wide { None } else { spare.next() };
    let bottom_right = spare.find(|&pane| pane == Pane::Calls).unwrap_or(Pane::Cost);

    row((Pane::Main, top_right), 0, height - bottom - history - middle);
    row((Pane::Calls, None), height - bottom - history - middle, middle);
    row((Pane::History, None), height - bottom - history, history);
    row((Pane::Code, Some(bottom_right)), height - bottom, bottom);
    slots
}
