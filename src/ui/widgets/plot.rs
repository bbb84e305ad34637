//! A plot, with one scale on both axes, and names set where they hide the least.

use std::ops::Range;

use super::Heights;
use super::braille::{Braille, DOTS};
use crate::order::Arrange;
use crate::story::{Bounds, Dot, Mark, Pen, Plot, Spot};
use crate::text::phrase::rounded;
use crate::ui::canvas::Canvas;
use crate::ui::theme::Ink;

/// With more points than this in view, only those that stand out are named.
const MOST_NAMES: usize = 40;
/// The columns kept clear at each side, for the names of the outermost points.
const MARGIN: f64 = 2.0;

pub(super) fn heights(plot: &Plot, width: usize) -> Heights {
    let [across, down] = plot.whole.size();
    let natural =
        if across > 0.0 { (width as f64 * down / across / 2.0).min(60.0) as usize + 3 } else { 60 };
    Heights { least: 4, wanted: natural.clamp(4, 10), most: 60 }
}

/// From the plane to dots, counted from the top left.
struct Projection {
    centre: Spot,
    middle: Spot,
    scale: f64,
    size: [usize; 2],
}

impl Projection {
    fn new(bounds: Bounds, size: [usize; 2]) -> Self {
        let room =
            [(size[0] as f64 - 1.0 - 2.0 * MARGIN) * DOTS[0], (size[1] as f64 - 1.0) * DOTS[1]];
        let scale = (room[0] / bounds.size()[0]).min(room[1] / bounds.size()[1]);
        Self {
            centre: [0, 1].map(|axis| bounds.low[axis].midpoint(bounds.high[axis])),
            middle: [0, 1].map(|axis| size[axis] as f64 * DOTS[axis] / 2.0),
            scale: if scale.is_finite() && scale > 0.0 { scale } else { 1.0 },
            size,
        }
    }

    fn dots(&self, [x, y]: Spot) -> Spot {
        [
            self.middle[0] + (x - self.centre[0]) * self.scale,
            self.middle[1] - (y - self.centre[1]) * self.scale,
        ]
    }

    fn along(&self, axis: usize, spot: Spot) -> Option<usize> {
        let cell = self.dots(spot)[axis] / DOTS[axis];
        (0.0..self.size[axis] as f64).contains(&cell).then_some(cell as usize)
    }

    fn cell(&self, spot: Spot) -> Option<(usize, usize)> {
        self.along(0, spot).zip(self.along(1, spot))
    }
}

fn stands_out(mark: Mark) -> bool {
    matches!(mark, Mark::Active | Mark::Read | Mark::Chosen)
}

pub(in crate::ui) fn draw(canvas: &mut Canvas, plot: &Plot, is_close_up: bool) {
    let (bounds, theme) = (if is_close_up { plot.detail } else { plot.whole }, canvas.theme);
    let numbers = |axis: usize| {
        plot.origin.map(|origin| {
            [bounds.low, bounds.high].map(|end| (end, rounded(origin[axis] + end[axis])))
        })
    };
    let left = numbers(1)
        .iter()
        .flatten()
        .map(|(_, text)| theme.width(text))
        .max()
        .unwrap_or(0)
        .min(canvas.width / 3);
    let size = [canvas.width - left, canvas.height - usize::from(plot.origin.is_some())];
    let projection = Projection::new(bounds, size);
    for (end, text) in
        numbers(1).into_iter().flatten().filter(|(_, text)| theme.width(text) <= left)
    {
        projection
            .along(1, end)
            .into_iter()
            .for_each(|y| _ = canvas.put_before(left, y, &text, Ink::Faint));
    }
    let mut free_from = 0;
    for (end, text) in numbers(0).into_iter().flatten() {
        let centred =
            (left + projection.along(0, end).unwrap_or(0)).saturating_sub(theme.width(&text) / 2);
        let x = centred.min(canvas.width.saturating_sub(theme.width(&text)));
        if x >= free_from {
            free_from = canvas.put_fitted(x, size[1], &text, Ink::Faint) + 1;
        }
    }

    let mut canvas = canvas.part(left, 0, size[0], size[1]);
    let ink = |mark| if mark == Mark::Active { Ink::Strong } else { theme.mark(mark).0 };
    for &(x, pen, mark) in &plot.walls {
        let piece = if pen == Pen::Solid { "│" } else { "┊" };
        for (x, y) in projection
            .along(0, [x, 0.0])
            .into_iter()
            .flat_map(|x| (0..size[1]).map(move |y| (x, y)))
        {
            canvas.put_signs(
                x,
                y,
                if mark == Mark::Faded && y % 2 == 1 { "" } else { piece },
                ink(mark),
            );
        }
    }
    let mut lines = Braille::new(size[0], size[1]);
    for &([from, to], pen, mark) in &plot.strokes {
        lines.line(projection.dots(from), projection.dots(to), pen, ink(mark));
    }
    lines.draw(&mut canvas);
    draw_dots(&mut canvas, plot, &projection, &lines);
}

/// The best free columns and row for the name of the point in this cell.
fn place_name(
    canvas: &Canvas,
    (x, y): (usize, usize),
    text: &str,
    taken: &[bool],
    lines: &Braille,
) -> Option<(Range<usize>, usize)> {
    let width = canvas.theme.width(text) as isize;
    // Beside the point is best, as a name above or below might be taken for another's.
    let offsets = [
        (1, 0),
        (-width, 0),
        (-width / 2, -1),
        (-width / 2, 1),
        (1, -1),
        (1, 1),
        (-width, -1),
        (-width, 1),
        (2, 0),
    ];
    let places = offsets.into_iter().filter_map(|(dx, dy)| {
        let (x, y) = (x.checked_add_signed(dx)?, y.checked_add_signed(dy)?);
        let cells = x..x + width as usize;
        let is_free = cells.end <= canvas.width
            && y < canvas.height
            && cells.clone().all(|x| !taken[y * canvas.width + x]);
        let touches = |x: usize| is_free && x < canvas.width && taken[y * canvas.width + x];
        let neighbours = usize::from(x > 0 && touches(x - 1)) + usize::from(touches(cells.end));
        let is_crowding = neighbours > usize::from(dy == 0 && dx != 2);
        is_free.then(|| {
            (
                (is_crowding, dy != 0, cells.clone().filter(|&x| !lines.is_blank(x, y)).count()),
                cells,
                y,
            )
        })
    });
    places.min_by_key(|(cost, ..)| *cost).map(|(_, cells, y)| (cells, y))
}

fn draw_dots(canvas: &mut Canvas, plot: &Plot, projection: &Projection, lines: &Braille) {
    let theme = canvas.theme;
    let mut shown: Vec<(&Dot, (usize, usize))> =
        plot.dots.iter().filter_map(|dot| Some((dot, projection.cell(dot.at)?))).collect();
    shown.arrange_by_key(|(dot, _)| (!stands_out(dot.mark), dot.mark == Mark::Faded));
    let is_crowded = shown.iter().filter(|(dot, _)| dot.mark != Mark::Faded).count() > MOST_NAMES;
    let mut taken = vec![false; canvas.width * canvas.height];
    for &(dot, (x, y)) in &shown {
        if !std::mem::replace(&mut taken[y * canvas.width + x], true) {
            let glyph = match dot.mark {
                _ if dot.is_marker => &theme.text(&dot.name),
                Mark::Faded => "·",
                _ if is_crowded && !stands_out(dot.mark) => "•",
                _ => "●",
            };
            let ink = if dot.mark == Mark::Active && !dot.is_marker {
                Ink::Strong
            } else {
                theme.mark(dot.mark).0
            };
            canvas.put_signs(x, y, glyph, ink);
        }
    }

    let is_named = |dot: &Dot| {
        !dot.is_marker
            && !dot.name.is_empty()
            && dot.mark != Mark::Faded
            && (!is_crowded || stands_out(dot.mark))
    };
    for &(dot, (x, y)) in shown.iter().filter(|(dot, _)| is_named(dot)).take(MOST_NAMES) {
        let (ink, open, close) = theme.mark(dot.mark);
        let text = format!("{open}{}{close}", dot.name);
        if let Some((cells, y)) = place_name(canvas, (x, y), &text, &taken, lines) {
            canvas.put(cells.start, y, &text, ink);
            taken[y * canvas.width..][cells].fill(true);
        }
    }
}
