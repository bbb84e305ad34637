//! A picture in the plane. It is drawn to one scale on both axes.

use super::Mark;

pub(crate) type Spot = [f64; 2];

#[derive(Clone, Copy, Default)]
pub(crate) struct Bounds {
    pub low: Spot,
    pub high: Spot,
}

impl Bounds {
    pub fn of(spots: impl IntoIterator<Item = Spot>) -> Self {
        let mut spots = spots.into_iter();
        let first = spots.next().unwrap_or_default();
        spots.fold(Self { low: first, high: first }, Self::including)
    }

    pub fn including(self, spot: Spot) -> Self {
        Self {
            low: [0, 1].map(|axis| self.low[axis].min(spot[axis])),
            high: [0, 1].map(|axis| self.high[axis].max(spot[axis])),
        }
    }

    pub fn size(self) -> [f64; 2] {
        [0, 1].map(|axis| self.high[axis] - self.low[axis])
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pen {
    Solid,
    Dotted,
}

pub(crate) struct Dot {
    pub at: Spot,
    pub mark: Mark,
    pub name: String,
    /// Whether the name is drawn in its place, as for something that is not one of the points.
    pub is_marker: bool,
}

/// Later parts are drawn over earlier ones.
pub(crate) struct Plot {
    pub whole: Bounds,
    /// What a close-up shows.
    pub detail: Bounds,
    /// The true coordinates of the spot [0, 0], if the axes are to be numbered.
    pub origin: Option<Spot>,
    pub dots: Vec<Dot>,
    pub strokes: Vec<([Spot; 2], Pen, Mark)>,
    /// Vertical lines across the whole picture, each at its x.
    pub walls: Vec<(f64, Pen, Mark)>,
}

impl Plot {
    pub fn new(whole: Bounds) -> Self {
        let (dots, strokes, walls) = Default::default();
        Self { whole, detail: whole, origin: None, dots, strokes, walls }
    }

    pub fn with_axes(self, origin: Spot) -> Self {
        Self { origin: Some(origin), ..self }
    }

    pub fn dot(&mut self, at: Spot, mark: Mark, name: String) {
        self.dots.push(Dot { at, mark, name, is_marker: false });
    }

    pub fn marker(&mut self, at: Spot, mark: Mark, text: &str) {
        self.dots.push(Dot { at, mark, name: text.into(), is_marker: true });
    }

    /// The line through two different spots, from one side of the picture to the other.
    pub fn line(&mut self, [a, b]: [Spot; 2], pen: Pen, mark: Mark) {
        let (mut least, mut most) = (f64::MIN, f64::MAX);
        for axis in [0, 1].into_iter().filter(|&axis| a[axis] != b[axis]) {
            let [low, high] = [self.whole.low, self.whole.high]
                .map(|side| (side[axis] - a[axis]) / (b[axis] - a[axis]));
            (least, most) = (least.max(low.min(high)), most.min(low.max(high)));
        }
        let along = |share: f64| [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
        self.path([along(least), along(most)], pen, mark);
    }

    /// Joins each spot to the next.
    pub fn path(&mut self, spots: impl IntoIterator<Item = Spot>, pen: Pen, mark: Mark) {
        let spots: Vec<_> = spots.into_iter().collect();
        self.strokes.extend(spots.windows(2).map(|pair| ([pair[0], pair[1]], pen, mark)));
    }
}
