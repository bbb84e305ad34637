//! Choosing the part of something large to show.
//!
//! The choice depends only on what is in focus and on how far the learner has panned, never on
//! what was shown before. So a step looks the same however it was reached.

use std::ops::Range;

use crate::story::Repeat;
use crate::ui::canvas::Canvas;
use crate::ui::theme::Ink;

#[derive(Clone, Copy)]
pub(in crate::ui) enum Axis {
    Across,
    Down,
}

/// How far the view has been moved by hand, along each axis.
pub(in crate::ui) type Pan = [isize; 2];

#[derive(Default)]
pub(in crate::ui) struct Scroll {
    pub wanted: Pan,
    /// As much of the pan as had any effect.
    pub used: Pan,
    /// Whether a plot shows only its current part.
    pub is_close_up: bool,
    /// The kind of repeated call that is in view, if any is.
    pub repeat_shown: Option<Repeat>,
    /// For each axis, whether something is hidden before the view, and after it.
    hidden: [[bool; 2]; 2],
}

impl Scroll {
    pub fn panned(wanted: Pan) -> Self {
        Self { wanted, ..Self::default() }
    }

    /// Which `room` of `len` things to show. It moves in strides, as a view that shifted at every
    /// step would be hard to follow. If the focus doesn't fit, its start is kept.
    pub fn window(
        &mut self,
        axis: Axis,
        len: usize,
        room: usize,
        focus: Range<usize>,
    ) -> Range<usize> {
        let (room, axis) = (room.min(len), axis as usize);
        let needed = focus.end.saturating_add(room / 6).saturating_sub(room);
        let natural = needed.next_multiple_of((room / 3).max(1)).min(focus.start).min(len - room);
        let start = natural.saturating_add_signed(self.wanted[axis]).min(len - room);
        let moved = start.wrapping_sub(natural) as isize;
        if moved.abs() > self.used[axis].abs() {
            self.used[axis] = moved;
        }
        self.hidden[axis][0] |= start > 0;
        self.hidden[axis][1] |= start + room < len;
        start..start + room
    }

    pub fn note_more_below(&mut self) {
        self.hidden[Axis::Down as usize][1] = true;
    }

    /// Shows in which directions there is more, at the right of the canvas's first row: a rule,
    /// whose title takes `taken` columns.
    pub fn draw_signs(&self, canvas: &mut Canvas, taken: usize) {
        let signs = ['←', '→', '↑', '↓'];
        let shown = self.hidden.as_flattened().iter().zip(signs).filter(|(hidden, _)| **hidden);
        let signs: String = shown.map(|(_, sign)| sign).collect();
        if !signs.is_empty() {
            let has_room = taken + signs.chars().count() + 10 <= canvas.width;
            let more = format!(" {}{signs} ", if has_room { "more " } else { "" });
            canvas.put_signs(
                canvas.width.saturating_sub(1 + more.chars().count()),
                0,
                &more,
                Ink::Strong,
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_focus_is_always_in_the_window() {
        for (len, room) in [(1, 1), (10, 3), (100, 11), (5, 20)] {
            for focus in 0..len {
                let window = Scroll::default().window(Axis::Down, len, room, focus..focus + 1);
                assert!(
                    window.contains(&focus) && window.end <= len && window.len() == room.min(len)
                );
            }
        }
    }

    #[test]
    fn panning_stops_at_the_ends() {
        let mut scroll = Scroll::panned([0, 50]);
        assert_eq!(scroll.window(Axis::Down, 10, 4, 0..1), 6..10);
        assert_eq!(scroll.used, [0, 6]);
    }
}
