//! What a question is about.

/// A picture hides the answer by its question's topic, and a lesson asks for one by its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[rustfmt::skip]
pub(crate) enum Topic {
    Result, Count,
    // Searching, sorting and selection.
    Returned, Best, Middle, Side, Stop, MergeCost, Next, Below, Medians, Pivot, Corner, NewRank, Ranked,
    Partitioned,
    // Geometry.
    Closer, LeftHalf, Delta, Strip, Box, Distance, BaseHull, Edge, Order, Dropped, Turn, Moves, Tangent,
    // Products.
    Third, Combined, Row, Product, Quadrant, Entry, Total, Coefficient, Length, Pointwise, Wrapped,
    Signed, Points, Values, Block, Diagonal,
    // Roots of unity and transforms.
    Value, Square, Primitive, Evens, Butterfly, RoundedButterfly, Output, Scaled,
    // Dynamic programming.
    CellsRead, Cell, Hit, Repeat, Traceback, NextSubset, Pile, Link, Brackets,
}

impl Topic {
    /// What a lesson writes after `ask =`, which never changes.
    pub fn name(self) -> &'static str {
        self.into()
    }
}
