//! The questions about the convex hull, and their slips.

use num_traits::Zero;

use super::{Algorithm, Hull, HullStory, centroid, starts_a_walk};
use crate::algorithms::geometry::hull::{Step, Tangent, graham};
use crate::algorithms::geometry::{Id, Turn, on_plane};
use crate::answer::Arrangement;
use crate::order::Arrange;
use crate::problems::prelude::*;
use crate::problems::shared::points::NamedPoints;

slips! {
    NO_RETEST "one-test-for-each-point":
        "That is one test for each point. The first two points need none. After a drop the scan tests again, unless only the start point remains.";
    DROPS_ONLY "drops-counted":
        "That is the number of points dropped. A test that finds a left turn counts too.";
    COLLINEAR_KEPT "collinear-point-kept":
        "That includes a point in the middle of an edge. It is on the boundary, but it is not a \
         corner.";
    CLOCKWISE "clockwise":
        "Those are the corners, but clockwise. Going anticlockwise, every turn is to the left.";
    SIGN_FLIPPED "turn-sign":
        "That is the opposite sign. Look along the first vector: a positive cross product means that the second one turns left.";
    BY_X "ordered-by-x":
        "That is the order from right to left. The order wanted is that of a ray turning \
         anticlockwise.";
    RAY_CLOCKWISE "ray-turned-clockwise":
        "That is the order of a ray turning clockwise. Turn it the other way: up on the right, \
         down on the left.";
    EXTREME_POINTS "tangent-at-extremes":
        "That joins the two hulls' lowest, or highest, corners. But a sloping line can cut through \
         a hull on its way to such a corner.";
    CORNER_MISSED "corner-missed":
        "One corner is left out. Where the boundary looks straight, check the orientation with a cross product.";
    DENT_KEPT "inner-point-kept": "One of those is inside the hull, so the path turns right there.";
    ALPHABETICAL "corners-not-in-order":
        "Those are the corners, in the order of their names. Give them in order around the hull.";
    KEPT "kept-for-dropped": "Those are the corners, which it keeps. Give the others.";
    NO_BACKING_UP "one-drop-for-each-point":
        "That drops one point at most for each new one. After a drop, test the new top of the \
         stack too.";
    DROP_MISSED "drop-missed":
        "All of those are dropped, but there are more. Test every three consecutive points that remain.";
    NEW_DROPPED "new-point-dropped":
        "That drops the new point at a right turn. The middle point of the three is the one to drop.";
    HULL_BY_HULL "sequences-not-merged":
        "That takes one hull and then the other. The ray meets their corners mixed together.";
    BY_AN_AXIS "ordered-by-a-coordinate":
        "That is the order by x or by y. The order wanted is that of a ray turning anticlockwise.";
    NEIGHBOURS_SWAPPED "close-angles-swapped":
        "Two neighbours in that order must be exchanged. A cross product shows which is first.";
    OTHER_TANGENT "other-tangent": "That is the other tangent.";
    STOPPED_EARLY "walk-stopped-early":
        "The search for the tangent tries that pair, but it does not stop there. Move an end to the next corner until no corner is outside the line.";
    WRAPPED_CLOCKWISE "clockwise":
        "That is the next corner going clockwise. Going anticlockwise, all points are to the left \
         of each edge.";
    NEAREST_POINT "nearest-point":
        "That is the nearest point. The next corner is found by direction, and not by distance.";
    TAKEN_AS_STRAIGHT "nearly-straight": "The path is straight only if the cross product is exactly 0.";
}

/// Listing more points than this is a chore.
const MOST_POINTS: usize = 14;

/// Asks for the hull of `points`.
fn corners(topic: Topic, sites: &NamedPoints, points: &[Id], corners: &[Id]) -> Question {
    let ring = |ids: &[Id]| sites.answer(ids, Arrangement::Ring);
    let mut boundary = Vec::new();
    for (&a, &b) in corners.iter().zip(corners.iter().cycle().skip(1)).filter(|_| corners.len() > 2)
    {
        let mut on_edge: Vec<_> = points
            .iter()
            .copied()
            .filter(|&c| sites.0[c] != sites.0[b] && sites.cross([a, b, c]).is_zero())
            .collect();
        on_edge.arrange_by_key(|&c| sites.squared([a, c]));
        on_edge.dedup_by_key(|c| &sites.0[*c]);
        boundary.extend(on_edge);
    }
    let few = if points.len() <= MOST_POINTS && corners.len() > 2 { corners.len() } else { 0 };
    let inner = points
        .iter()
        .take(MOST_POINTS)
        .filter(|&&id| boundary.iter().all(|&on| sites.0[on] != sites.0[id]));
    let mut by_name = corners.to_vec();
    by_name.sort_unstable();
    let key = Expect::new(ring(corners))
        .steering_slip(CLOCKWISE, ring(&Vec::from_iter(corners.iter().rev().copied())))
        .steering_slip(COLLINEAR_KEPT, (corners.len() > 2).then(|| ring(&boundary)))
        .slips(
            CORNER_MISSED,
            (0..few).map(|at| ring(&[&corners[..at], &corners[at + 1..]].concat())),
        )
        .slips(
            DENT_KEPT,
            inner
                .flat_map(|&id| {
                    (0..few).map(move |at| [&corners[..at], &[id], &corners[at..]].concat())
                })
                .map(|ids| ring(&ids)),
        )
        .slip(ALPHABETICAL, ring(&by_name));
    let prompt = "What are the corners of the convex hull, going anticlockwise? Start anywhere.";
    Question::new(
        topic,
        prompt,
        "Imagine a rubber band around the points. Where it looks straight, check the orientation with a cross product.",
        key,
    )
    .called([
        "hull",
        "convex hull",
        "corners",
        "vertices",
        "anticlockwise",
        "counterclockwise",
        "ccw",
    ])
}

fn scan(story: &HullStory, at: Moment<Step>, order: &[Id]) -> Vec<Question> {
    let order = &order[..order.len() - usize::from(story.algorithm != Algorithm::Graham)];
    vec![by_angle(story, at, order), dropped(&story.chart.sites, at, order)]
}

fn by_angle(story: &HullStory, at: Moment<Step>, order: &[Id]) -> Question {
    let (sites, is_graham) = (&story.chart.sites, story.algorithm == Algorithm::Graham);
    let mut by_x = order.to_vec();
    by_x[1..].arrange_by(|&a, &b| sites.0[b].cmp(&sites.0[a]));
    let in_turn = |ids: &[Id]| sites.answer(ids, Arrangement::InOrder);
    let mut clockwise = order.to_vec();
    clockwise[1..].reverse();
    let halves = at.call.children();
    let sorted_by = |rank: &dyn Fn(Id) -> Number| {
        let mut sorted = order.to_vec();
        sorted[1..].arrange_by_key(|&id| rank(id));
        in_turn(&sorted)
    };
    let (whole, rest) = (in_turn(order), in_turn(&order[1..]));
    let key = Expect::new(whole.clone())
        .steering_slip(BY_X, is_graham.then(|| in_turn(&by_x)))
        .steering_slip(RAY_CLOCKWISE, in_turn(&clockwise))
        .slips(BY_AN_AXIS, [0, 1].map(|axis| sorted_by(&|id| sites.0[id][axis].clone())))
        .slip(
            HULL_BY_HULL,
            halves
                .iter()
                .find(|half| half.result.contains(&order[0]))
                .map(|own| sorted_by(&|id| usize::from(!own.result.contains(&id)).into())),
        )
        .slips(
            NEIGHBOURS_SWAPPED,
            (2..order.len()).map(|at| {
                let mut swapped = order.to_vec();
                swapped.swap(at - 1, at);
                in_turn(&swapped)
            }),
        )
        .check(
            move |given| if *given == rest { Ok(()) } else { Err(whole.fault(given).to_string()) },
        );
    let inner = at.call.steps().find_map(|(_, step)| {
        if let Step::Inner(triangle) = step { Some(*triangle) } else { None }
    });
    let (first, met) = (
        sites.name(order[0]),
        if is_graham { "the points" } else { "the corners of the two hulls" },
    );
    let centre = inner.map_or("that point".into(), |triangle| {
        let mean =
            |axis: usize| triangle.iter().map(|&id| sites.0[id][axis].to_f64()).sum::<f64>() / 3.0;
        format!("the inner point +, at about ({}, {})", rounded(mean(0)), rounded(mean(1)))
    });
    let prompt = format!(
        "Start with {first}. In what order does a ray meet {met}, as it turns anticlockwise around {centre}? In a tie, the nearer is first."
    );
    let in_order = Question::new(
        Topic::Order,
        prompt,
        "If two angles are close, use a cross product to decide which is first.",
        key,
    )
    .called(["order", "anticlockwise", "counterclockwise", "ccw"]);

    let [x, y] =
        inner.map_or(story.chart.spots[order[0]], |triangle| centroid(&story.chart, triangle));
    let angles: Vec<_> = story
        .chart
        .trail(&order[usize::from(is_graham)..])
        .map(|spot| (spot[1] - y).atan2(spot[0] - x))
        .collect();
    // Rays within about ten degrees can't be told apart by eye.
    in_order.dull_if(angles.windows(2).any(|pair| (pair[1] - pair[0]).abs() < 0.18))
}

/// What a scan drops if it tests each new point once, and drops the one at this `place` of the three.
fn dropped_with_one_test(sites: &NamedPoints, order: &[Id], place: usize) -> Vec<Id> {
    let (mut stack, mut dropped) = (Vec::new(), Vec::new());
    for &id in order {
        stack.push(id);
        if let [.., a, b, c] = stack[..]
            && sites.cross([a, b, c]) <= Zero::zero()
        {
            dropped.push(stack.remove(stack.len() - 3 + place));
        }
    }
    dropped
}

fn dropped(sites: &NamedPoints, at: Moment<Step>, order: &[Id]) -> Question {
    let dropped: Vec<_> = order.iter().copied().filter(|id| !at.call.result.contains(id)).collect();
    let (known, ring, corners) = (sites.clone(), order.to_vec(), at.call.result.clone());
    let set = |ids: &[Id]| sites.answer(ids, Arrangement::AnyOrder);
    let key = Expect::new(set(&dropped))
        .slip(KEPT, set(&corners))
        .slip(NO_BACKING_UP, set(&dropped_with_one_test(sites, order, 1)))
        .slip(NEW_DROPPED, set(&dropped_with_one_test(sites, order, 2)))
        .slips(
            DROP_MISSED,
            (0..dropped.len())
                .filter(|_| dropped.len() > 1)
                .map(|at| set(&[&dropped[..at], &dropped[at + 1..]].concat())),
        )
        .slips(DROP_MISSED, dropped.chunks(1).map(set));
    let key = key.check(move |given| {
        if let Some(&corner) = given.chosen.iter().find(|id| corners.contains(id)) {
            return Err(format!("{} is a corner: the path turns left there.", known.name(corner)));
        }
        let kept: Vec<_> = ring.iter().copied().filter(|id| !given.chosen.contains(id)).collect();
        let mut bends = (0..kept.len()).map(|at| [0, 1, 2].map(|on| kept[(at + on) % kept.len()]));
        Err(match bends.find(|&path| known.cross(path) <= Zero::zero()) {
            Some(path) => format!(
                "That leaves {}, which is not a left turn.",
                known.names(&path, 3).replace(' ', " → ")
            ),
            None => "Give only points that the scan visits.".into(),
        })
    });
    let prompt = format!(
        "The scan will visit {}. Which of these will it drop? (Perhaps none.)",
        sites.names(order, MOST_POINTS)
    );
    let hint = "After one point is dropped, the point before it may have to be dropped too.";
    Question::new(Topic::Dropped, prompt, hint, key)
        .called(["drops", "dropped", "pops", "popped", "removes", "removed"])
        .because(format!("What is left is the hull, {}.", sites.names(at.call.result, MOST_POINTS)))
        .dull_if(dropped.len() < 2)
}

fn which_way(sites: &NamedPoints, path: [Id; 3], turn: Turn) -> Question {
    const TURNS: &[&[&str]] = &[
        &[
            "left",
            "anticlockwise",
            "anti clockwise",
            "counterclockwise",
            "counter clockwise",
            "ccw",
        ],
        &["right", "clockwise", "cw"],
        &["straight", "straight on", "collinear", "colinear", "neither", "none", "no"],
    ];
    let pick = |turn: Turn| Pick::new(TURNS, turn as usize);
    let cross = sites.cross(path).to_f64();
    let opposite = match turn {
        Turn::Left => Some(pick(Turn::Right)),
        Turn::Right => Some(pick(Turn::Left)),
        Turn::Straight => None,
    };
    let hint = "If the two steps of the path are the vectors (a, b) and (c, d), the cross product is a·d − b·c. Positive means left, negative means right, and 0 means straight.";
    let key = Expect::new(pick(turn))
        .steering_slip(SIGN_FLIPPED, opposite)
        .slip(TAKEN_AS_STRAIGHT, pick(Turn::Straight))
        .fact(&["cross product", "cross", "determinant", "test"], move |_| Some(cross))
        .otherwise(hint);
    Question::new(
        Topic::Turn,
        format!("Which way does the path {} turn?", sites.listing(path).replace(' ', " → ")),
        hint,
        key,
    )
    .called(["turn", "a", "to", "path", "line"])
    .because(format!("The cross product is {}.", sites.turn_test(path)))
}

fn where_it_ends(sites: &NamedPoints, at: Moment<Step>, wanted: Tangent) -> Option<Question> {
    let bridge = at.call.steps().find_map(|(_, step)| match step {
        Step::Found { tangent, bridge } if *tangent == wanted => Some(bridge),
        _ => None,
    })?;
    let extreme = |half: &Vec<Id>| {
        let heights = half.iter().map(|&id| (&sites.0[id][1], id));
        if wanted == Tangent::Lower { heights.min() } else { heights.max() }.map(|(_, id)| id)
    };
    let extremes: Vec<_> =
        at.call.children().iter().filter_map(|half| extreme(half.result)).collect();
    let is_tied = |(half, &extreme): (&Call<Step>, &Id)| {
        half.result
            .iter()
            .any(|&other| other != extreme && sites.0[other][1] == sites.0[extreme][1])
    };
    let has_tie = at.call.children().iter().zip(&extremes).any(is_tied);
    let bridges = |is_other: bool| {
        at.call
            .steps()
            .filter_map(move |(_, step)| match step {
                Step::Found { tangent, bridge } if is_other && *tangent != wanted => Some(bridge),
                Step::Walk { tangent, bridge, .. } if !is_other && *tangent == wanted => {
                    Some(bridge)
                }
                _ => None,
            })
            .map(|bridge| sites.answer(bridge, Arrangement::AnyOrder))
    };
    let key = Expect::new(sites.answer(bridge, Arrangement::AnyOrder))
        .steering_slip(EXTREME_POINTS, sites.answer(&extremes, Arrangement::AnyOrder))
        .slips(OTHER_TANGENT, bridges(true))
        .slips(STOPPED_EARLY, bridges(false));
    let (known, hulls) =
        (sites.clone(), Vec::from_iter(at.call.children().iter().map(|half| half.result.clone())));
    let key = key.check(move |given| {
        let end = |hull: &Vec<Id>| given.chosen.iter().copied().find(|id| hull.contains(id));
        let (Some(a), Some(b), 2) = (end(&hulls[0]), end(&hulls[1]), given.chosen.len()) else {
            return Err("Give one corner of each hull.".into());
        };
        let side = |&c: &Id| known.cross([a, b, c]);
        let all = hulls.iter().flatten().copied();
        let worst =
            if wanted == Tangent::Lower { all.min_by_key(side) } else { all.max_by_key(side) };
        Err(match worst.filter(|c| !side(c).is_zero()) {
            Some(c) => format!(
                "{} is {} the line through {}.",
                known.name(c),
                wanted.beyond(),
                known.segment([a, b])
            ),
            None => "That is the correct line, but it touches a corner further out.".into(),
        })
    });
    let prompt =
        format!("Which two corners, one from each hull, does the {} tangent join?", wanted.name());
    Some(
        Question::new(
            Topic::Tangent,
            prompt,
            format!("No corner of either hull may be {} the line through them.", wanted.beyond()),
            key,
        )
        .called([
            format!("{} tangent", wanted.name()),
            "tangent".into(),
            "joins".into(),
            "corners".into(),
            "segment".into(),
        ])
        .because(format!("No corner is {} the line {}.", wanted.beyond(), sites.segment(*bridge)))
        .dull_if(has_tie),
    )
}

impl Graded for Hull {
    fn question(&self, _: Algorithm, hull: &Vec<Id>) -> Question {
        let all: Vec<_> = (0..self.sites.len()).collect();
        corners(Topic::Result, &self.sites, &all, hull)
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        if (algorithm, counter) != (Algorithm::Graham, Counter::TurnTests) {
            return key;
        }
        let (n, corners) = (
            self.sites.len(),
            on_plane!(&self.plane, points => graham::hull(points, &mut Silent)).len(),
        );
        key.slips(NO_RETEST, [n.saturating_sub(2), n.saturating_sub(1), n].map(Number::from))
            .slip(DROPS_ONLY, Number::from(n - corners))
    }

    fn is_dull(&self, corners: &Vec<Id>) -> bool {
        corners.len() < 4 || corners.len() + 2 > self.sites.len()
    }
}

/// Asks which corner Jarvis's march finds after `corner`.
fn next_corner(sites: &NamedPoints, hull: &[Id], corner: Id) -> Option<Question> {
    let place = hull.iter().position(|&id| id == corner)?;
    let [next, before] = [1, hull.len() - 1].map(|steps| hull[(place + steps) % hull.len()]);
    let point = |id: Id| sites.answer(&[id], Arrangement::Alone);
    let others = || (0..sites.len()).filter(|&id| sites.0[id] != sites.0[corner]);
    let key = Expect::new(point(next))
        .slip(WRAPPED_CLOCKWISE, point(before))
        .slips(
            COLLINEAR_KEPT,
            others().filter(|&id| sites.cross([corner, next, id]).is_zero()).map(point),
        )
        .slip(NEAREST_POINT, others().min_by_key(|&id| sites.squared([corner, id])).map(point));
    let [from, to] = [corner, next].map(|id| sites.name(id));
    let prompt = format!(
        "The march is at the corner {from}, going anticlockwise. Which point is the next corner?"
    );
    let hint = format!(
        "Draw an arrow from {from} to the point that you choose. No point may be to the right of that arrow."
    );
    let question = Question::new(Topic::Next, prompt, hint, key)
        .called(["next", "corner", "next corner"])
        .because(format!("No point is to the right of the arrow from {from} to {to}. The march finds it by testing each point."));
    Some(question.dull_if(next == hull[0]))
}

impl Questions for HullStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let (sites, points) = (&self.chart.sites, at.call.args);
        let yes_or_no = |topic, prompt: String, hint: &str, yes| {
            Question::new(topic, prompt, hint, Expect::new(Pick::yes_or_no(yes)).otherwise(hint))
        };
        match at.event {
            Event::Leaf if !at.call.is_root() && (3..=MOST_POINTS).contains(&points.len()) => {
                let question = corners(Topic::BaseHull, sites, points, at.call.result);
                vec![Question {
                    prompt: format!(
                        "The next call is on {}. {}",
                        sites.names(points, MOST_POINTS),
                        question.prompt
                    ),
                    ..question
                }]
            }
            Event::Step(Step::Edge { edge, objector }) => {
                let hint = "It is an edge if all the other points are on one side of its line, or between its ends.";
                vec![yes_or_no(
                    Topic::Edge,
                    format!("Is {} an edge of the hull?", sites.segment(*edge)),
                    hint,
                    objector.is_none(),
                )]
            }
            Event::Step(Step::Ordered(order)) if (3..=MOST_POINTS).contains(&order.len()) => {
                scan(self, at, order)
            }
            Event::Step(Step::Candidate { path, .. })
                if !matches!(
                    at.call.trace().at(at.index - 1).event,
                    Event::Step(Step::Candidate { .. })
                ) =>
            {
                Vec::from_iter(next_corner(sites, at.call.result, path[0]))
            }
            Event::Step(Step::Test { path, turn }) => vec![which_way(sites, *path, *turn)],
            &Event::Step(Step::Walk { tangent, bridge, neighbour, moves }) => {
                let prompt = format!(
                    "We want the {} tangent. The bridge is {}. Does one end move to {}?",
                    tangent.name(),
                    sites.segment(bridge),
                    sites.name(neighbour)
                );
                let hint = format!(
                    "It moves if that corner is {} the bridge's line, or on it and further out.",
                    tangent.beyond()
                );
                let goal = starts_a_walk(at).then(|| where_it_ends(sites, at, tangent)).flatten();
                goal.into_iter().chain([yes_or_no(Topic::Moves, prompt, &hint, moves)]).collect()
            }
            _ => Vec::new(),
        }
    }
}
