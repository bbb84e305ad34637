//! The pseudocode and the sentences for the convex hull.

use num_traits::Zero;

use super::{Algorithm, HullStory, starts_a_walk};
use crate::algorithms::geometry::hull::{Merge, Step, Tangent};
use crate::algorithms::geometry::{Id, Turn};
use crate::problems::prelude::*;

impl HullStory {
    fn opening(&self, call: Call<Step>) -> Narration {
        let (sites, points, n) = (&self.chart.sites, call.args, call.args.len());
        let (left, right) = points.split_at(n.div_ceil(2));
        match self.algorithm {
            Algorithm::Brute => Line::Base.says(format!(
                    "A pair of points is an edge of the hull if all the others are on one side of it. There are {} to try.",
                    counted(n * (n - 1) / 2, "pair")
                )),
            Algorithm::Graham | Algorithm::Jarvis => Line::Base.says("Start from the lowest point (the leftmost, if there are several). Nothing is below it, so it is sure to be a corner."),
            Algorithm::Halving(_) => Line::Divide.says(format!(
                    "Divide by x: {} on the left and {} on the right. A point inside the hull of its half \
                 is inside the whole hull too, so only the halves' corners will matter.",
                    sites.names(left, 6),
                    sites.names(right, 6)
                )),
        }
    }

    fn test(&self, path: [Id; 3], turn: Turn) -> String {
        let sites = &self.chart.sites;
        let ([a, b, c], sum) = (path.map(|id| sites.name(id)), sites.turn_test(path));
        match turn {
            Turn::Left => format!(
                "The cross product for {a} → {b} → {c} is {sum}. That is positive, so it is a left turn, and {b} stays for now."
            ),
            Turn::Right => format!(
                "The cross product for {a} → {b} → {c} is {sum}. That is negative: a right turn. So {b} is on the inner side of the line from {a} to {c}, and is dropped."
            ),
            Turn::Straight => format!(
                "The cross product for {a} → {b} → {c} is {sum}. The three points are collinear, so {b} is not a corner, and is dropped."
            ),
        }
    }

    fn edge(&self, [a, b]: [Id; 2], objector: Option<Id>) -> String {
        let (sites, name) = (&self.chart.sites, self.chart.sites.segment([a, b]));
        match objector {
            None => format!(
                "No point is to the right of the arrow from {} to {}, so {name} is an edge.",
                sites.name(a),
                sites.name(b)
            ),
            Some(c) if sites.cross([a, b, c]) == Number::zero() => format!(
                "{} is collinear with {name} and beyond its end, so {name} is not a whole edge.",
                sites.name(c)
            ),
            Some(c) => format!(
                "{} is on the other side of {name} from the points tried before it. So {name} cuts through the hull, and is not an edge.",
                sites.name(c)
            ),
        }
    }

    fn walk(
        &self,
        tangent: Tangent,
        bridge: [Id; 2],
        neighbour: Id,
        moves: bool,
        is_first: bool,
    ) -> String {
        let sites = &self.chart.sites;
        let is_left = sites.0[neighbour] < sites.0[bridge[1]];
        let (name, end, next, beyond) = (
            sites.segment(bridge),
            sites.name(bridge[usize::from(!is_left)]),
            sites.name(neighbour),
            tangent.beyond(),
        );
        let seeking = match is_first {
            true => format!(
                "For the {} tangent, start with the bridge {name}, between the corners nearest in x. The corner after {end} is {next}.",
                tangent.name()
            ),
            false => format!("The corner after {end} is {next}."),
        };
        match (moves, sites.cross([bridge[0], bridge[1], neighbour]).is_zero()) {
            (true, true) => format!(
                "{seeking} It is collinear with the bridge {name} and further out, so that end moves to {next}."
            ),
            (true, false) => format!(
                "{seeking} It is {beyond} the dotted line through {name}, so that line is not a tangent: the end moves to {next}."
            ),
            (false, _) => format!(
                "{seeking} It is not {beyond} the dotted line through {name}, so {end} stays for now."
            ),
        }
    }

    fn candidate(&self, path: [Id; 3], is_better: bool) -> String {
        let sites = &self.chart.sites;
        let [p, q, r] = path.map(|id| sites.name(id));
        let finding = match (sites.cross(path).is_zero(), is_better) {
            (true, true) => format!(
                "The three are on one line, and {r} is further away, so it is the new candidate."
            ),
            (true, false) => {
                format!("The three are on one line, and {r} is no further away, so {q} stays.")
            }
            (false, true) => format!(
                "So {r} is to the right of the arrow from {p} to {q}, and is the new candidate."
            ),
            (false, false) => {
                format!("So {r} is to the left of the arrow from {p} to {q}, and {q} stays.")
            }
        };
        format!("The turn test for {p} → {q} → {r} gives {}. {finding}", sites.turn_test(path))
    }

    fn ending(&self, call: Call<Step>) -> String {
        let (sites, corners) = (&self.chart.sites, call.result);
        let merged: usize = call.children().iter().map(|half| half.result.len()).sum();
        let hull = match corners.len() {
            0 => return "With no points, the hull is empty.".into(),
            1 => return format!("The hull is the one point {}.", sites.name(corners[0])),
            2 => format!("the segment {}", sites.segment([corners[0], corners[1]])),
            _ => format!("{}, going anticlockwise", sites.names(corners, 12)),
        };
        match self.algorithm {
            Algorithm::Halving(_) if merged == 0 => format!(
                "A base case: with only {}, trying every pair as an edge is cheap. The hull is {hull}.",
                counted(call.args.len(), "point")
            ),
            Algorithm::Halving(_) => format!(
                "The merged hull is {hull}. It keeps {} of the halves' {merged} corners, in time proportional to their number.",
                corners.len()
            ),
            Algorithm::Graham => format!(
                "The points that remain on the stack make only left turns. They are the hull: {hull}."
            ),
            Algorithm::Jarvis => format!(
                "The march is back at its start. The hull is {hull}. Each corner took one pass over the points."
            ),
            Algorithm::Brute => format!("Together these edges form the hull: {hull}."),
        }
    }
}

impl Story for HullStory {
    type Step = Step;

    fn code(&self) -> Code {
        let base = if self.cutoff == 5 {
            "  if |P| ≤ 5: try every pair as an edge"
        } else {
            "  if |P| ≤ cutoff: try every pair as an edge"
        };
        let start = [
            (Line::Start, "Hull(P by x):"),
            (Line::Base, base),
            (Line::Divide, "  L ← Hull(left half);  R ← Hull(right half)"),
        ];
        let rest: &[_] = match self.algorithm {
            Algorithm::Brute => {
                return code(&[
                    (Line::Base, "for each pair of points:"),
                    (Line::Body, "  it is an edge if the rest are on one side"),
                    (Line::Return, "join the edges in order"),
                ]);
            }
            Algorithm::Graham => {
                return code(&[
                    (Line::Base, "s ← the lowest point"),
                    (Line::Order, "sort the others by angle around s"),
                    (Line::Loop, "for each point p, in that order:"),
                    (Line::Body, "  while the top two and p don't turn left: pop"),
                    (Line::Other, "  push p"),
                    (Line::Return, "return the stack"),
                ]);
            }
            Algorithm::Jarvis => {
                return code(&[
                    (Line::Base, "p ← the lowest point"),
                    (Line::Loop, "repeat: q ← any other point; for each r:"),
                    (Line::Body, "    if r is to the right of p → q: q ← r"),
                    (Line::Combine, "  q is the next corner; p ← q"),
                    (Line::Return, "until p is the lowest point again"),
                ]);
            }
            Algorithm::Halving(Merge::Graham) => &[
                (Line::Prepare, "  take a point inside one of the hulls"),
                (Line::Combine, "  cut the other into two chains, by angle"),
                (Line::Order, "  merge the three sequences by angle"),
                (Line::Loop, "  for each point p, and then the first again:"),
                (Line::Body, "    pop while there is no left turn; push p"),
                (Line::Return, "  return the stack"),
            ],
            Algorithm::Halving(Merge::Tangents) => &[
                (Line::Prepare, "  for the lower tangent, then the upper:"),
                (Line::Order, "    bridge ← rightmost of L, leftmost of R"),
                (Line::Body, "    while a neighbour is outside it: move there"),
                (Line::Return, "  return the outer arcs, joined by the tangents"),
            ],
        };
        code(&[&start, rest].concat())
    }

    fn label(&self, call: Call<Step>, _: usize) -> Label {
        let sites = &self.chart.sites;
        let result = if sites.len() <= 26 {
            sites.names(call.result, 26).replace(' ', "")
        } else {
            counted(call.result.len(), "corner")
        };
        Label::new("hull", format!("n={}", call.args.len()), result, call.args.len())
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let sites = &self.chart.sites;
        let step = match at.event {
            Event::Enter => return self.opening(at.call),
            Event::Leaf => return Line::Base.says(self.ending(at.call)),
            Event::Leave => return Line::Return.says(self.ending(at.call)),
            Event::Step(step) => step,
        };
        match step {
            Step::Edge { edge, objector } => Line::Body.says(self.edge(*edge, *objector)),
            Step::Tiny => Line::Prepare.says("Each hull is just a point or a segment, with no inside. They have four corners at most, so we merge them by trying every pair."),
            Step::Inner(triangle) => Line::Prepare.says(format!(
                    "The average of the corners {} is inside their hull: it is marked +. Seen from there, \
                 that hull's corners are in order of angle already.",
                    sites.names(triangle, 3)
                )),
            Step::Sequences(sequences) => Line::Combine.says(format!(
                    "From +, the other hull spans the angles from {} to {}. The angle increases along its far \
                 side, and along its near side too. So we have three sorted sequences.",
                    sites.name(sequences[1][0]),
                    sites.name(sequences[1][sequences[1].len() - 1])
                )),
            Step::Ordered(order) if self.algorithm == Algorithm::Graham => Line::Order.says(format!(
                    "Sort the other points by their angle around {}, anticlockwise. If we join the points in this order, we get a polygon that never crosses itself, but may not be convex.",
                    sites.name(order[0])
                )),
            Step::Ordered(order) => Line::Order.says(format!(
                    "Merge the three sorted sequences, as merge sort does. This puts all {} corners in order of angle. If we join them in this order, we get a polygon that never crosses itself, but may not be convex.",
                    order.len() - 1
                )),
            Step::Test { path, turn } => Line::Body.says(self.test(*path, *turn)),
            Step::Candidate { path, is_better } => Line::Body.says(self.candidate(*path, *is_better)),
            Step::Wrapped([from, to]) => Line::Combine.says(format!(
                "No point is to the right of the arrow from {} to {1}. So that is an edge, and {1} is the next corner.",
                sites.name(*from), sites.name(*to))),
            Step::Walk { tangent, bridge, neighbour, moves } => {
                Line::Body.says(self.walk(*tangent, *bridge, *neighbour, *moves, starts_a_walk(at)))
            }
            Step::Found { tangent, bridge } => Line::Body.says(format!(
                    "Neither end can move, so no corner of either hull is {} the line. {} is the {} tangent.",
                    tangent.beyond(),
                    sites.segment(*bridge),
                    tangent.name()
                )),
        }
    }

    fn row(&self, at: Moment<Step>) -> Option<usize> {
        match at.event {
            Event::Step(Step::Test { .. } | Step::Edge { .. }) => Some(0),
            Event::Step(
                Step::Candidate { path: [corner, ..], .. } | Step::Wrapped([corner, _]),
            ) => Some(*corner),
            Event::Step(Step::Walk { tangent, .. } | Step::Found { tangent, .. }) => {
                Some(*tangent as usize)
            }
            _ => None,
        }
    }
}
