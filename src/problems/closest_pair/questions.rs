//! The questions about the closest pair, and their slips.

use super::{Algorithm, ClosestPair, Division, PairStory, best_before};
use crate::algorithms::geometry::closest_pair::{Pair, Step};
use crate::algorithms::geometry::{Id, closest_pair, on_plane};
use crate::answer::{Arrangement, Measure, Points};
use crate::order::Arrange;
use crate::problems::prelude::*;
use crate::problems::shared::points::NamedPoints;

slips! {
    NO_STRIP "strip-not-checked":
        "That is the best within a half. A closer pair has one point on each side of the dividing \
         line, which is what the strip is for.";
    BY_VALUE "split-by-x-value":
        "That is every point at or left of the line, which may be far more than half. Points on the line are divided between the halves by their y.";
    SQUARED "squared-distance":
        "That is dx² + dy², the square of the distance. Take its square root.";
    LARGER_DELTA "larger-delta":
        "That is the larger of the two. δ is the minimum distance found so far, so take the smaller one.";
    HALF_WIDTH "strip-too-narrow":
        "That strip has a total width of δ. The strip extends δ to each side of the line, so it is 2δ wide.";
    WHOLE_STRIP "whole-strip-measured":
        "That is everything above it in the strip, which could be nearly all the points. Stop at \
         the first that is δ or more above.";
    ONLY_NEXT "only-the-next-point":
        "The next point up is not always the nearest. Every point less than δ above is measured.";
    MANHATTAN "differences-added":
        "That adds dx and dy. The distance is the square root of dx² + dy².";
    ONE_AXIS "one-coordinate-only":
        "That measures along one axis only. The distance is the square root of dx² + dy².";
    SECOND "second-closest":
        "That pair is close, but another is closer. Compare dx² + dy² for each likely pair.";
    NEAREST_IN_X "neighbours-in-x-only":
        "That is the best of the pairs that are next to each other in x. In the plane, other \
         points can lie between the closest two in x.";
    ACROSS "pair-across-the-line":
        "That is the closest pair of all, which crosses the line. δ comes from the two halves \
         alone.";
    TOO_WIDE "strip-too-wide":
        "That extends 2δ, or δ², to each side of the line. The strip extends only δ to each side.";
    EDGE_KEPT "edge-included":
        "That includes a point whose distance is δ or a little more. It must be less than δ.";
    LINE_LEFT_OUT "point-on-the-line-left-out":
        "That leaves out the point on the line. Its distance from the line is 0.";
    ONE_SIDE "one-side-only":
        "That takes only the points on one side of the line. Take those on both sides.";
    BY_DISTANCE "distance-for-height":
        "That takes only the points within a distance of δ. The method can't know that before it \
         measures, so it uses only y.";
    BELOW_TOO "points-below-measured":
        "That includes points below it. Those pairs were handled earlier, from the lower point.";
    STRICTLY_LEFT "line-left-out":
        "That is only the points strictly left of the line. Some of those on the line go left too, \
         so that the halves are balanced.";
    TIES "ties-not-by-y":
        "That divides the points on the line between the halves in another way. Those with the lower y go left.";
    OTHER_HALF "wrong-half": "Those are the points of the right half.";
    INPUT_ORDER "split-in-input-order":
        "That is the first half of the list as it is given. Order the points by x first.";
    TOO_TALL "box-too-tall": "That includes points up to 2δ higher. Take only those that are less than δ higher.";
}

/// Listing more points than this is a chore.
const MOST_POINTS: usize = 14;
const PYTHAGORAS: &str = "The distance between two points is the square root of dx² + dy².";

fn set(sites: &NamedPoints, ids: &[Id]) -> Points {
    sites.answer(ids, Arrangement::AnyOrder)
}

/// The pairs that are taken for the closest of `points`, in place of `best`.
fn rivals(sites: &NamedPoints, points: &[Id], best: Pair) -> Vec<(Slip, Pair)> {
    let mut by_x = if points.len() <= MOST_POINTS { points.to_vec() } else { Vec::new() };
    by_x.arrange_by_key(|&id| &sites.0[id]);
    let pairs =
        by_x.iter().enumerate().flat_map(|(at, &a)| by_x[..at].iter().map(move |&b| [a, b]));
    let others = Vec::from_iter(pairs.filter(|&pair| sites.squared(pair) > sites.squared(best)));
    let least = others.iter().map(|&pair| sites.squared(pair)).min();
    let seconds = others
        .iter()
        .filter(|&&pair| Some(sites.squared(pair)) == least)
        .map(|&pair| (SECOND, pair));
    let in_x =
        by_x.windows(2).map(|pair| [pair[0], pair[1]]).min_by_key(|&pair| sites.squared(pair));
    seconds.chain(in_x.map(|pair| (NEAREST_IN_X, pair))).collect()
}

fn measure(sites: &NamedPoints, pair: Pair) -> Expect<Measure> {
    let [dx, dy] = sites.arrow(pair).map(|side| side.to_f64().abs());
    Expect::new(Measure(sites.distance(pair)))
        .steering_slip(SQUARED, Measure(sites.squared(pair).to_f64()))
        .slip(MANHATTAN, Measure(dx + dy))
        .slips(ONE_AXIS, [dx, dy].map(Measure))
}

/// What the length of `pair` may be called.
fn lengths(sites: &NamedPoints, [a, b]: Pair) -> impl Iterator<Item = String> {
    [[a, b], [b, a]].into_iter().flat_map(|pair| {
        let ([a, b], segment) = (pair.map(|id| sites.name(id)), sites.segment(pair));
        [
            format!("|{segment}|"),
            format!("d({a},{b})"),
            format!("{a} and {b}"),
            format!("between {a} and {b}"),
            segment,
        ]
    })
}

fn delta(sites: &NamedPoints, pair: Pair, division: &Division, best: Option<Pair>) -> Question {
    let pairs = || division.halves.into_iter().flatten();
    let key = measure(sites, pair)
        .steering_slip(
            LARGER_DELTA,
            pairs().find(|&other| other != pair).map(|other| Measure(sites.distance(other))),
        )
        .slip(ACROSS, best.map(|best| Measure(sites.distance(best))));
    let listed: Vec<_> = pairs().map(|pair| sites.listing(pair)).collect();
    Question::new(
        Topic::Delta,
        format!("The halves return {}. What is δ?", listed.join(", and ")),
        PYTHAGORAS,
        key,
    )
    .called(["δ", "d", "distance"])
    .called(lengths(sites, pair))
    .knowing(
        ["δL", "δR"]
            .into_iter()
            .zip(division.halves)
            .filter_map(|(name, pair)| Some((name, sites.distance(pair?)))),
    )
}

fn in_strip(story: &PairStory, points: &[Id], delta: Pair, division: &Division) -> Question {
    let sites = &story.chart.sites;
    let is_near = |&id: &Id| {
        2.0 * sites.arrow([division.median, id])[0].to_f64().abs() < sites.distance(delta)
    };
    let narrow: Vec<_> = division.strip.iter().copied().filter(is_near).collect();
    let reach = sites.distance(delta);
    let with = |is_in: &dyn Fn(f64) -> bool| {
        set(
            sites,
            &Vec::from_iter(
                points
                    .iter()
                    .take(4 * MOST_POINTS)
                    .copied()
                    .filter(|&id| is_in(sites.arrow([division.median, id])[0].to_f64())),
            ),
        )
    };
    let key = Expect::new(set(sites, division.strip))
        .steering_slip(HALF_WIDTH, set(sites, &narrow))
        .slips(TOO_WIDE, [2.0 * reach, reach * reach].map(|far| with(&|dx| dx.abs() < far)))
        .slip(EDGE_KEPT, with(&|dx| dx.abs() <= reach.ceil()))
        .slip(LINE_LEFT_OUT, with(&|dx| dx != 0.0 && dx.abs() < reach))
        .slips(
            ONE_SIDE,
            [1.0, -1.0].into_iter().flat_map(|side| {
                [0.0, f64::MIN_POSITIVE]
                    .map(|from| with(&|dx| (from..reach).contains(&(side * dx))))
            }),
        );
    let (line, delta) = (&sites.0[division.median][0], story.length(Some(delta)));
    let prompt = format!(
        "The line is x = {line}, and δ = {delta}. Which points are in the strip, strictly less than δ from the line?"
    );
    let question = Question::new(
        Topic::Strip,
        prompt,
        "Only x matters. A point on the line is in the strip too.",
        key,
    )
    .called(["strip", "in", "S"]);
    let x = line.to_f64();
    let working = format!(
        "Those have an x strictly between {} and {}.",
        rounded(x - reach),
        rounded(x + reach)
    );
    question
        .because(working)
        .dull_if(division.strip.len() < 3 || division.strip.len() == points.len())
}

/// Asked at the first step from a point of the strip.
fn in_box(story: &PairStory, at: Moment<Step>, from: Id, division: &Division) -> Option<Question> {
    let (sites, trace) = (&story.chart.sites, at.call.trace());
    let partner = |index: usize| match trace.at(index).event {
        Event::Step(Step::Measure { pair, .. }) if pair[0] == from => Some(pair[1]),
        _ => None,
    };
    if partner(at.index - 1).is_some() {
        return None;
    }
    let measured: Vec<_> = (at.index..).map_while(partner).collect();
    let top = sites.0[from][1].to_f64() + sites.distance(division.delta?);
    let above = &division.strip[division.strip.iter().position(|&id| id == from)? + 1..];
    let reach = sites.distance(division.delta?);
    let with = |ids: &[Id], is_in: &dyn Fn([f64; 2]) -> bool| {
        let near = ids
            .iter()
            .take(4 * MOST_POINTS)
            .filter(|&&id| is_in(sites.arrow([from, id]).map(|side| side.to_f64())));
        set(sites, &Vec::from_iter(near.copied()))
    };
    let key = Expect::new(set(sites, &measured))
        .steering_slip(WHOLE_STRIP, set(sites, above))
        .steering_slip(ONLY_NEXT, set(sites, &above[..1]))
        .slip(BY_DISTANCE, with(above, &|[dx, dy]| dx.hypot(dy) < reach))
        .slip(EDGE_KEPT, with(above, &|[_, dy]| dy <= reach.ceil()))
        .slip(BELOW_TOO, with(division.strip, &|[dx, dy]| dy.abs() < reach && [dx, dy] != [0.0; 2]))
        .slip(TOO_TALL, with(above, &|[_, dy]| dy < 2.0 * reach));
    let prompt = format!(
        "Going up, the strip holds {} and then {}. With δ = {}, which points is {} compared with? (Perhaps none.)",
        sites.name(from),
        sites.names(above, 8),
        story.length(division.delta),
        sites.name(from)
    );
    Some(
        Question::new(
            Topic::Box,
            prompt,
            "Only y matters: take the points that are less than δ above it.",
            key,
        )
        .called(["to", "measured to", "box"])
        .because(format!(
            "A later point of the strip is in the box if its y is below {}.",
            rounded(top)
        ))
        .dull_if(measured.is_empty())
        .routine_if(false),
    )
}

fn closer(sites: &NamedPoints, pair: Pair, old: Pair, is_closer: bool) -> Question {
    let key = Expect::new(Pick::yes_or_no(is_closer)).otherwise(format!(
        "Here dx² + dy² is {}, against {}.",
        sites.squared(pair),
        sites.squared(old)
    ));
    let prompt = format!(
        "The best so far is {}. Are {} closer than that?",
        sites.length(old),
        sites.listing(pair).replace(' ', " and ")
    );
    Question::new(
        Topic::Closer,
        prompt,
        "Compare dx² + dy² for the two pairs. A tie is not closer.",
        key,
    )
}

fn distance(sites: &NamedPoints, points: &[Id], pair: Pair, division: &Division) -> Question {
    let key = measure(sites, pair)
        .steering_slip(NO_STRIP, division.delta.map(|delta| Measure(sites.distance(delta))));
    let key = rivals(sites, points, pair)
        .into_iter()
        .fold(key, |key, (slip, rival)| key.slip(slip, Measure(sites.distance(rival))));
    Question::new(
        Topic::Distance,
        "What is the minimum distance between two of these points?",
        PYTHAGORAS,
        key,
    )
    .called(["d", "δ", "distance", "least distance", "min distance", "minimum distance"])
    .called(lengths(sites, pair))
}

impl ClosestPair {
    /// The closest pair that lies within one half.
    fn within_halves(&self) -> Option<Pair> {
        on_plane!(&self.plane, points => {
            let mut by_x = points.clone();
            by_x.sort();
            let halves = by_x.chunks(by_x.len().div_ceil(2));
            halves.filter_map(|half| closest_pair::presorted(half, 3, &mut Silent)).min_by_key(|&pair| self.sites.squared(pair))
        })
    }
}

impl Graded for ClosestPair {
    fn question(&self, _: Algorithm, &pair: &Pair) -> Question {
        let (sites, answer) =
            (self.sites.clone(), |pair: Pair| self.sites.answer(&pair, Arrangement::AnyOrder));
        let key = Expect::new(answer(pair))
            .steering_slip(NO_STRIP, self.within_halves().map(answer))
            .fact(&["distance", "dist", "d", "δ", "apart"], {
                let sites = sites.clone();
                move |given| Some(sites.distance(given.chosen[..].try_into().ok()?))
            });
        let all = Vec::from_iter(0..sites.len());
        let key = rivals(&sites, &all, pair)
            .into_iter()
            .fold(key, |key, (slip, rival)| key.slip(slip, answer(rival)));
        let key = key.check(move |given| match given.chosen[..] {
            [a, b] if sites.squared([a, b]) == sites.squared(pair) => Ok(()),
            [a, b] => Err(format!(
                "{} is {}, and another pair is closer.",
                sites.segment([a, b]),
                sites.length([a, b])
            )),
            _ => Err("Give exactly two points.".into()),
        });
        let hint = "Look for the pairs that seem closest, then compare dx² + dy² for each.";
        Question::new(Topic::Result, "Which two points are closest together?", hint, key)
            .called(["pair", "closest", "at"])
            .because(format!("{} is {}.", self.sites.segment(pair), self.sites.length(pair)))
    }

    /// It is the strip that there is to learn, so it should find the pair.
    fn is_dull(&self, &pair: &Pair) -> bool {
        self.within_halves()
            .is_some_and(|inner| self.sites.squared(inner) == self.sites.squared(pair))
    }
}

impl Questions for PairStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let (sites, points, division) = (&self.chart.sites, at.call.args, Division::of(at.call));
        let mut questions = Vec::new();
        match (at.event, &division) {
            (Event::Enter, Some(_)) if points.len() <= MOST_POINTS => {
                let prompt = format!(
                    "Which of these {} points go in the left half? If the number is odd, the left half gets the extra point.",
                    points.len()
                );
                let (left, right) = points.split_at(points.len().div_ceil(2));
                let by_value: Vec<_> = points
                    .iter()
                    .copied()
                    .filter(|&id| sites.0[id][0] <= sites.0[left[left.len() - 1]][0])
                    .collect();
                let line = &sites.0[left[left.len() - 1]][0];
                let half_by = |order: &dyn Fn(Id) -> (Number, Number)| {
                    let mut ordered = points.to_vec();
                    ordered.arrange_by_key(|&id| order(id));
                    set(sites, &ordered[..left.len()])
                };
                let is_unclear = sites.0[left[left.len() - 1]] == sites.0[right[0]];
                let key = Expect::new(set(sites, left))
                    .steering_slip(BY_VALUE, set(sites, &by_value))
                    .slip(
                        STRICTLY_LEFT,
                        set(
                            sites,
                            &Vec::from_iter(
                                points.iter().copied().filter(|&id| sites.0[id][0] < *line),
                            ),
                        ),
                    )
                    .slips(
                        TIES,
                        [
                            half_by(&|id| (sites.0[id][0].clone(), id.into())),
                            half_by(&|id| (sites.0[id][0].clone(), -&sites.0[id][1])),
                        ],
                    )
                    .slip(INPUT_ORDER, half_by(&|id| (id.into(), id.into())))
                    .slip(OTHER_HALF, set(sites, right));
                questions.push(
                    Question::new(
                        Topic::LeftHalf,
                        prompt,
                        "Order them by x, and by y where x is the same.",
                        key,
                    )
                    .called(["left", "left half", "L"])
                    .because(format!(
                        "In order of x, then y, they are {}.",
                        sites.names(points, MOST_POINTS)
                    ))
                    .dull_if(is_unclear),
                );
            }
            (Event::Step(Step::Delta(Some(pair))), Some(division)) => {
                questions.push(delta(sites, *pair, division, *at.call.result))
            }
            (Event::Step(Step::Strip(strip)), Some(division)) if strip.len() <= MOST_POINTS => {
                questions
                    .extend(division.delta.map(|delta| in_strip(self, points, delta, division)));
            }
            (Event::Step(Step::EmptyBox(id)), Some(division)) => {
                questions.extend(in_box(self, at, *id, division))
            }
            (Event::Step(Step::Measure { pair, best }), _) => {
                questions.extend(
                    division.as_ref().and_then(|division| in_box(self, at, pair[0], division)),
                );
                let is_routine = division.is_none() && !at.call.is_root();
                let rival = best_before(at).filter(|old| !pair.iter().all(|id| old.contains(id)));
                questions.extend(
                    rival.map(|old| closer(sites, *pair, old, pair == best).dull_if(is_routine)),
                );
            }
            (Event::Leave, Some(division)) => {
                questions.extend(at.call.result.map(|pair| {
                    distance(sites, points, pair, division).dull_if(!at.call.is_root())
                }))
            }
            _ => {}
        }
        questions
    }
}
