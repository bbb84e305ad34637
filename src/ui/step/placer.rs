//! Placing and removing points with a cursor on the plot.

use crossterm::event::KeyCode;

use crate::story::{Bounds, Mark, Plot, Spot};
use crate::text::phrase::counted;
use crate::text::{Coordinates, Number, Unreadable, point_name, read_points, write_points};
use crate::ui::canvas::Canvas;
use crate::ui::keys::Key::{Char, Ctrl, Named};
use crate::ui::keys::{self, Action, Binding, bind};
use crate::ui::theme::Ink;
use crate::ui::widgets::plot;

pub(super) const BINDINGS: [Binding; 6] = [
    bind(Action::Left, &[Named(KeyCode::Left), Char('h')], "move", "move left"),
    bind(Action::Right, &[Named(KeyCode::Right), Char('l')], "move", "move right"),
    keys::UP.saying("move", "move up"),
    keys::DOWN.saying("move", "move down"),
    bind(
        Action::Toggle,
        &[Char(' '), Named(KeyCode::Backspace)],
        "add or remove",
        "add a point here, or remove the one here",
    ),
    bind(Action::Clear, &[Ctrl('u')], "clear", "remove all the points"),
];

pub(super) struct Placer {
    points: Vec<Coordinates>,
    /// The cursor moves on a grid of this spacing, and is at these multiples of it.
    spacing: Number,
    cursor: [i64; 2],
    /// What is in view. It only grows, so that the plot holds still as points come and go.
    view: Bounds,
}

fn spot([x, y]: &Coordinates) -> Spot {
    [x.to_f64(), y.to_f64()]
}

impl Placer {
    pub fn new(text: &str) -> Result<Self, Unreadable> {
        if text.trim_start().starts_with('@') {
            return Err(Unreadable("points from a file can't be moved on the plot".into()));
        }
        let points = read_points(text)?;
        let mut view = Bounds::of(points.iter().map(spot));
        let extent = view.size()[0].max(view.size()[1]);
        let are_whole = points.iter().flatten().all(|number| number.to_i64().is_some());
        // A spacing of 1, 2 or 5 times a power of ten, so that the points placed are round numbers.
        let wanted =
            if extent == 0.0 || are_whole { (extent / 40.0).max(1.0) } else { extent / 40.0 };
        let power = wanted.log10().floor();
        let digit = [1.0, 2.0, 5.0]
            .into_iter()
            .find(|digit| digit * 10f64.powf(power) >= wanted)
            .unwrap_or(10.0);
        let spacing: Number = format!("{digit}e{power}").parse()?;
        let step = spacing.to_f64();
        if view
            .low
            .iter()
            .chain(&view.high)
            .any(|edge| (edge / step).abs() > 1e12 || !edge.is_finite())
        {
            return Err(Unreadable(
                "these points are too far out to place others among them".into(),
            ));
        }
        view = view.including([view.low[0] + 20.0 * step, view.low[1] + 10.0 * step]);
        let cursor =
            [0, 1].map(|axis| (view.low[axis].midpoint(view.high[axis]) / step).round() as i64);
        Ok(Self { points, spacing, cursor, view })
    }

    fn place(&self) -> Coordinates {
        self.cursor.map(|multiple| &self.spacing * &multiple.into())
    }

    /// The point nearest the cursor, if it is nearer to that than to any other place on the grid.
    fn under_cursor(&self) -> Option<usize> {
        let [x, y] = spot(&self.place());
        let offsets = self
            .points
            .iter()
            .map(spot)
            .map(|[px, py]| (px - x).abs().max((py - y).abs()))
            .enumerate();
        offsets
            .filter(|&(_, offset)| offset <= self.spacing.to_f64() / 2.0)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(index, _)| index)
    }

    /// Gives the points as text, if they changed.
    pub fn update(&mut self, action: Action) -> Option<String> {
        match (action, self.under_cursor()) {
            (Action::Left, _) => self.cursor[0] -= 1,
            (Action::Right, _) => self.cursor[0] += 1,
            (Action::Down, _) => self.cursor[1] -= 1,
            (Action::Up, _) => self.cursor[1] += 1,
            (Action::Toggle, Some(index)) => _ = self.points.remove(index),
            (Action::Toggle, None) => self.points.push(self.place()),
            _ => self.points.clear(),
        }
        self.view = self.view.including(spot(&self.place()));
        matches!(action, Action::Toggle | Action::Clear).then(|| write_points(&self.points))
    }

    pub fn draw(&self, canvas: &mut Canvas, has_cursor: bool) {
        let (mut figure, under) = (
            Plot::new(self.view).with_axes([0.0, 0.0]),
            self.under_cursor().filter(|_| has_cursor),
        );
        for (index, point) in self.points.iter().enumerate() {
            figure.dot(
                spot(point),
                Mark::Active.when(Some(index) == under),
                point_name(index, self.points.len()),
            );
        }
        let ([x, y], count) = (self.place(), counted(self.points.len(), "point"));
        if has_cursor && under.is_none() {
            figure.marker(spot(&self.place()), Mark::Active, "+");
        }
        canvas.rule(
            0,
            &if has_cursor { format!("{count}; the cursor is at ({x}, {y})") } else { count },
            Ink::Accent,
        );
        plot::draw(&mut canvas.inset(1).rows(1, usize::MAX), &figure, false);
    }
}
