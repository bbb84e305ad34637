//! Lines at eight dots to a cell.

use crate::story::{Pen, Spot};
use crate::ui::canvas::Canvas;
use crate::ui::theme::Ink;

/// The dots across a cell, and down it. A cell is twice as tall as it is wide, so dots are square.
pub(super) const DOTS: [f64; 2] = [2.0, 4.0];

#[derive(Clone, Copy, Default)]
struct Cell {
    dots: u8,

    ink: Ink,
}

pub(super) struct Braille {
    width: usize,
    height: usize,
    cells: Vec<Cell>,
}

impl Braille {
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, cells: vec![Cell::default(); width * height] }
    }

    /// A line between two places, given in dots from the top left. Either may be far off the grid.
    pub fn line(&mut self, from: Spot, to: Spot, pen: Pen, ink: Ink) {
        let Some([from, to]) = self.clip(from, to) else { return };
        let (dx, dy) = (to[0] - from[0], to[1] - from[1]);

        let steps = dx.abs().max(dy.abs()).ceil().max(1.0);
        for step in (0..=steps as usize).step_by(if pen == Pen::Dotted { 3 } else { 1 }) {
            let along = step as f64 / steps;
            let (x, y) = ((from[0] + dx * along) as usize, (from[1] + dy * along) as usize);
            if x / 2 < self.width && y / 4 < self.height {
                let cell = &mut self.cells[y / 4 * self.width + x / 2];
                let bit = [[0, 1, 2, 6], [3, 4, 5, 7]][x % 2][y % 4];
                *cell = Cell { dots: cell.dots | 1 << bit, ink };
            }
        }
    }

    /// The part of a line that is on the grid.
    fn clip(&self, from: Spot, to: Spot) -> Option<[Spot; 2]> {
        let (mut enters, mut leaves) = (0.0f64, 1.0f64);
        for (axis, cells) in [self.width, self.height].into_iter().enumerate() {
            let (run, limit) = (to[axis] - from[axis], cells as f64 * DOTS[axis]);
            if run == 0.0 && !(0.0..limit).contains(&from[axis]) {
                return None;
            } else if run != 0.0 {
                let (a, b) = (-from[axis] / run, (limit - from[axis]) / run);
                (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
            }
        }
        let at = |along: f64| {
            [0, 1].map(|axis| (from[axis] + (to[axis] - from[axis]) * along).clamp(0.0, 4000.0))
        };
        (enters <= leaves).then(|| [at(enters), at(leaves)])
    }

    pub fn is_blank(&self, x: usize, y: usize) -> bool {
        self.cells[y * self.width + x].dots == 0
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        for (index, cell) in self.cells.iter().enumerate().filter(|(_, cell)| cell.dots != 0) {
            let pattern = char::from_u32(0x2800 + u32::from(cell.dots)).unwrap_or(' ');
            canvas.put_signs(
                index % self.width,
                index / self.width,
                pattern.encode_utf8(&mut [0; 4]),
                cell.ink,
            );
        }
    }
}
