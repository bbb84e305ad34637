//! A chart with both axes logarithmic. Each series ends in its number.

use super::braille::{Braille, DOTS};
use crate::story::{Bounds, Pen, Spot};
use crate::text::ascii::superscript;
use crate::ui::canvas::Canvas;
use crate::ui::theme::Ink;

pub(in crate::ui) fn ink(series: usize) -> Ink {
    [Ink::Low, Ink::High, Ink::Good, Ink::Plain, Ink::Bad][series % 5]
}

pub(in crate::ui) fn power_of_ten(power: i32) -> String {
    if (0..3).contains(&power) {
        10i32.pow(power as u32).to_string()
    } else {
        format!("10{}", superscript(power))
    }
}

/// `label` writes a power of ten on the vertical axis.
pub(in crate::ui) fn draw(
    canvas: &mut Canvas,
    title: &str,
    series: &[Vec<Spot>],
    label: fn(i32) -> String,
) {
    const LEFT: usize = 8;
    canvas.rule(0, &format!("{title}, against n"), Ink::Strong);
    let logs: Vec<Vec<Spot>> = series
        .iter()
        .map(|points| {
            points.iter().filter(|[_, y]| *y > 0.0).map(|point| point.map(f64::log10)).collect()
        })
        .collect();
    if canvas.height < 5 || logs.iter().all(Vec::is_empty) {
        return;
    }
    let (bounds, size) =
        (Bounds::of(logs.iter().flatten().copied()), [canvas.width - LEFT - 3, canvas.height - 2]);
    let dots = |point: Spot| {
        let share =
            [0, 1].map(|axis| (point[axis] - bounds.low[axis]) / bounds.size()[axis].max(1e-9));
        [
            share[0] * (size[0] as f64 * DOTS[0] - 1.0),
            (1.0 - share[1]) * (size[1] as f64 * DOTS[1] - 1.0),
        ]
    };
    let cell = |point: Spot| [0, 1].map(|axis| (dots(point)[axis] / DOTS[axis]) as usize);
    let decades = |axis: usize, room: usize| {
        (bounds.low[axis].ceil() as i32..=bounds.high[axis].floor() as i32)
            .step_by((bounds.size()[axis] / room as f64).ceil().max(1.0) as usize)
    };
    for power in decades(1, size[1].div_ceil(2)) {
        canvas.put_before(
            LEFT - 1,
            1 + cell([bounds.low[0], power.into()])[1],
            &label(power),
            Ink::Faint,
        );
    }
    for power in decades(0, size[0] / 7) {
        canvas.put_before(
            LEFT + 2 + cell([power.into(), bounds.low[1]])[0],
            canvas.height - 1,
            &power_of_ten(power),
            Ink::Faint,
        );
    }
    let (mut lines, mut area) =
        (Braille::new(size[0], size[1]), canvas.part(LEFT, 1, size[0] + 3, size[1]));
    for (index, points) in logs.iter().enumerate() {
        points
            .windows(2)
            .for_each(|pair| lines.line(dots(pair[0]), dots(pair[1]), Pen::Solid, ink(index)));
    }
    lines.draw(&mut area);
    let mut taken: Vec<(usize, usize)> = Vec::new();
    for (index, [x, y]) in
        logs.iter().enumerate().filter_map(|(index, points)| Some((index, cell(*points.last()?))))
    {
        // Numbers that touched would read as one, so a later one moves down or up.
        let is_clear = |&(x, y): &(usize, usize)| {
            y < area.height && taken.iter().all(|&(other, row)| row != y || x.abs_diff(other) > 1)
        };
        let rows = (0..area.height).flat_map(|away| [y + away, y.wrapping_sub(away)]);
        let (x, y) = rows.map(|y| (x + 1, y)).find(is_clear).unwrap_or((x + 1, y));
        taken.push((x, y));
        area.put(x, y, &(index + 1).to_string(), ink(index));
    }
}
