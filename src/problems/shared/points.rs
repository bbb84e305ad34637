//! The problems about points, and what they share: reading, naming, measuring and plotting them.

use std::sync::Arc;

use num_traits::ToPrimitive;
use serde_json::Value;

use crate::algorithms::geometry::{Coordinate, Id, Plane};
use crate::answer::{Arrangement, Points};
use crate::problems::prelude::*;
use crate::story::{Bounds, Plot, Spot};
use crate::text::{Coordinates, point_name, read_points};

pub(crate) const POINTS: Field =
    Field::data(Kind::Points, "points", "x and y for each, such as 1 2; 3 4");

/// Reads the points, and puts them on a grid of whole numbers.
pub(crate) fn read_plane(inputs: &Inputs) -> Result<(Arc<[Coordinates]>, Plane), InputError> {
    let points = inputs.required("points", read_points)?;
    let on_grid = || {
        let scale = Number::common_scale(points.iter().flatten(), 126)?.to_i128()?;
        let whole = |number: &Number| {
            number.scaled(scale).filter(|units| units.unsigned_abs() <= i128::LIMIT)
        };
        points.iter().map(|[x, y]| Some((whole(x)?, whole(y)?))).collect::<Option<Vec<_>>>()
    };
    let too_fine = "the coordinates may span at most 37 digits, from the highest place of any of them to the lowest";
    let plane =
        Plane::new(on_grid().ok_or_else(|| InputError::about("points", too_fine))?.iter().copied());
    Ok((points.into(), plane))
}

/// Points in a frame that suits a panel. In the usual shape no two share an x, and while they are
/// few they are kept far enough apart to be named on a plot.
pub(crate) fn random_points(draw: &mut Draw) -> Inputs {
    let width = (2 * draw.size).max(26);
    let mut points: Vec<(i64, i64)> = Vec::new();
    for x in draw.values_up_to(width).into_iter().map(|x| x as i64) {
        let is_clear = |y: i64| {
            points.len() > 26 || points.iter().all(|p| (p.0 - x).pow(2) + (p.1 - y).pow(2) >= 5)
        };
        points.push(match draw.shape {
            Shape::Equal => (x, x),
            Shape::Repeats => (x % 5 * 5, draw.dice.within(0..=4) * 2),
            _ => {
                let mut heights =
                    (0..8).rev().map(|left| (left, draw.dice.within(0..=width as i64 * 2 / 5)));
                (x, heights.find(|&(left, y)| left == 0 || is_clear(y)).map_or(0, |(_, y)| y))
            }
        });
    }
    Inputs::default().with("points", joined(points.iter().map(|(x, y)| format!("{x} {y}")), "; "))
}

pub(crate) fn place_json([x, y]: &Coordinates) -> Value {
    [x.json(), y.json()].into()
}

/// The input's points, for telling about.
#[derive(Clone)]
pub(crate) struct NamedPoints(pub Arc<[Coordinates]>);

impl NamedPoints {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn name(&self, id: Id) -> String {
        point_name(id, self.len())
    }

    pub fn names(&self, ids: &[Id], most: usize) -> String {
        let ends = ids.iter().take(most).chain(ids.iter().skip(most).last());
        abridged(&ends.map(|&id| self.name(id)).collect::<Vec<_>>(), most)
    }

    /// `AB` for a segment, or `P1–P2`.
    pub fn segment(&self, ids: [Id; 2]) -> String {
        ids.map(|id| self.name(id)).join(if self.len() <= 26 { "" } else { "–" })
    }

    /// `A(1,2) B(3,4)`.
    pub fn listing(&self, ids: impl IntoIterator<Item = Id>) -> String {
        joined(
            ids.into_iter()
                .map(|id| format!("{}({},{})", self.name(id), self.0[id][0], self.0[id][1])),
            " ",
        )
    }

    pub fn arrow(&self, [from, to]: [Id; 2]) -> Coordinates {
        [0, 1].map(|axis| &self.0[to][axis] - &self.0[from][axis])
    }

    pub fn squared(&self, pair: [Id; 2]) -> Number {
        let [dx, dy] = self.arrow(pair);
        &dx * &dx + &dy * &dy
    }

    pub fn distance(&self, pair: [Id; 2]) -> f64 {
        let [dx, dy] = self.arrow(pair);
        dx.to_f64().hypot(dy.to_f64())
    }

    /// `5`, or `√13 ≈ 3.61`.
    pub fn length(&self, pair: [Id; 2]) -> String {
        let (squared, shown) = (self.squared(pair), rounded(self.distance(pair)));
        match shown.parse::<Number>() {
            Ok(root) if &root * &root == squared => shown,
            _ if squared.to_string().len() <= 6 => format!("√{squared} ≈ {shown}"),
            _ => format!("about {shown}"),
        }
    }

    pub fn answer(&self, ids: &[Id], arrangement: Arrangement) -> Points {
        Points::new(&self.0, ids, arrangement)
    }
}

/// The points with their places on a plot.
pub(crate) struct PlottedPoints {
    pub sites: NamedPoints,
    /// Measured from the first point, so that points far from the origin keep their differences.
    pub spots: Vec<Spot>,
}

impl PlottedPoints {
    pub fn new(sites: &NamedPoints) -> Self {
        let spots =
            (0..sites.len()).map(|id| sites.arrow([0, id]).map(|offset| offset.to_f64())).collect();
        Self { sites: sites.clone(), spots }
    }

    /// Every point. Those outside `call` are faded, and the rest marked by their place in it and id.
    pub fn plot(&self, call: &[Id], mark: impl Fn(usize, Id) -> Mark) -> Plot {
        let origin = self.sites.0.first().map_or([0.0; 2], |[x, y]| [x.to_f64(), y.to_f64()]);
        let mut plot = Plot::new(Bounds::of(self.spots.iter().copied())).with_axes(origin);
        plot.detail = Bounds::of(self.trail(call));
        let mut marks = vec![Mark::Faded; self.spots.len()];
        call.iter().enumerate().for_each(|(place, &id)| marks[id] = mark(place, id));
        for (id, mark) in marks.into_iter().enumerate() {
            plot.dot(
                self.spots[id],
                mark,
                if mark == Mark::Faded { String::new() } else { self.sites.name(id) },
            );
        }
        plot
    }

    pub fn trail<'a>(&'a self, ids: &'a [Id]) -> impl Iterator<Item = Spot> + 'a {
        ids.iter().map(|&id| self.spots[id])
    }

    /// A table of points, with the first of `marked` in sight.
    pub fn table<'a>(&'a self, ids: &'a [Id], marked: Vec<(Id, Mark)>) -> Figure<'a> {
        let focus: Vec<_> = marked
            .iter()
            .filter_map(|&(id, _)| Some((ids.iter().position(|&other| other == id)?, 0)))
            .collect();
        let grid = Grid::new(ids.len(), 3, move |row, column| match column {
            0 => marked
                .iter()
                .find(|&&(id, _)| id == ids[row])
                .map_or(Mark::Plain, |&(_, mark)| mark)
                .on(self.sites.name(ids[row])),
            axis => Mark::Plain.on(&self.sites.0[ids[row]][axis - 1]),
        });
        Figure::Grid(grid.focus(focus).column_headings("", |column| ["", "x", "y"][column].into()))
    }

    pub fn row<'a>(
        &'a self,
        label: &str,
        ids: impl Into<Vec<Id>>,
        mark: impl Fn(Id) -> Mark + 'a,
    ) -> Row<'a> {
        let ids = ids.into();
        Row::new(label, ids.len(), move |index| mark(ids[index]).on(self.sites.name(ids[index])))
    }
}

/// The mark for the half that a point of a call is in.
pub(crate) fn half_mark(place: usize, count: usize) -> Mark {
    if place < count.div_ceil(2) { Mark::Low } else { Mark::High }
}
