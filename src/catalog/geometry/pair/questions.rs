//! What to ask about the closest pair, and the slips that go with it.

use super::story::{Division, PairStory, best_before};
use crate::algorithms::geometry::Id;
use crate::algorithms::geometry::closest_pair::{Pair, Step};
use crate::answer::{Arrangement, Expect, Measure, Pick, Points, Question, Slip};
use crate::catalog::geometry::Sites;
use crate::notation::phrase::rounded;
use crate::trace::{Event, Moment};

pub(super) const NO_STRIP: Slip = Slip {
    name: "strip-not-checked",
    advice: "That is the best within a half. A closer pair has one point on each side of the \
             dividing line, which is what the strip is for.",
};
const BY_VALUE: Slip = Slip {
    name: "split-by-x-value",
    advice: "That is every point at or left of the line, which may be far more than half. Points on \
             the line are shared out by y.",
};
const SQUARED: Slip = Slip {
    name: "squared-distance",
    advice: "That is dx² + dy², the square of the distance. Take its square root.",
};
const LARGER_DELTA: Slip = Slip {
    name: "larger-delta",
    advice: "That is the larger of the two. δ is the distance to beat, so it is the smaller.",
};
const HALF_WIDTH: Slip = Slip {
    name: "strip-too-narrow",
    advice: "That is a strip δ wide in all. It reaches δ to each side of the line, so it is 2δ wide.",
};
const WHOLE_STRIP: Slip = Slip {
    name: "whole-strip-measured",
    advice: "That is everything above it in the strip, which could be nearly all the points. Stop \
             at the first that is δ or more above.",
};
const ONLY_NEXT: Slip = Slip {
    name: "only-the-next-point",
    advice: "The next point up is not always the nearest. Every point less than δ above is measured.",
};

/// Listing more points than this is a chore.
const MOST_POINTS: usize = 14;

fn set(sites: &Sites, ids: &[Id]) -> Points {
    sites.answer(ids, Arrangement::AnyOrder)
}

pub(super) fn about(story: &PairStory, at: Moment<Step>) -> Vec<Question> {
    let (sites, points, division) = (&story.chart.sites, at.call.args, Division::of(at.call));
    let mut questions = Vec::new();
    match (at.event, &division) {
        (Event::Enter, Some(_)) if points.len() <= MOST_POINTS => {
            let prompt = format!(
                "Which of these {} points go in the left half? An odd one out goes left.",
                points.len()
            );
            let (left, right) = points.split_at(points.len().div_ceil(2));
            let by_value: Vec<_> = points
                .iter()
                .copied()
                .filter(|&id| sites.0[id][0] <= sites.0[left[left.len() - 1]][0])
                .collect();
            let is_unclear = sites.0[left[left.len() - 1]] == sites.0[right[0]];
            let key = Expect::new(set(sites, left)).slip(BY_VALUE, set(sites, &by_value));
            questions.push(
                Question::new(
                    "left-half",
                    prompt,
                    "Order them by x, and by y where x is the same.",
                    key,
                )
                .because(format!(
                    "In order of x, then y, they are {}.",
                    sites.names(points, MOST_POINTS)
                ))
                .dull_if(is_unclear),
            );
        }
        (Event::Step(Step::Delta(Some(pair))), Some(division)) => {
            questions.push(delta(sites, *pair, division))
        }
        (Event::Step(Step::Strip(strip)), Some(division)) if strip.len() <= MOST_POINTS => {
            questions.extend(division.delta.map(|delta| in_strip(story, points, delta, division)));
        }
        (Event::Step(Step::EmptyBox(id)), Some(division)) => {
            questions.extend(in_box(story, at, *id, division))
        }
        (Event::Step(Step::Measure { pair, best }), _) => {
            questions.extend(
                division.as_ref().and_then(|division| in_box(story, at, pair[0], division)),
            );
            let is_routine = division.is_none() && !at.call.is_root();
            let rival = best_before(at).filter(|old| !pair.iter().all(|id| old.contains(id)));
            questions.extend(
                rival.map(|old| closer(sites, *pair, old, pair == best).dull_if(is_routine)),
            );
        }
        (Event::Leave, Some(division)) => questions.extend(
            at.call.result.map(|pair| distance(sites, pair, division).dull_if(!at.call.is_root())),
        ),
        _ => {}
    }
    questions
}

fn measure(sites: &Sites, pair: Pair) -> Expect<Measure> {
    Expect::new(Measure(sites.distance(pair))).slip(SQUARED, Measure(sites.squared(pair).to_f64()))
}

const PYTHAGORAS: &str = "The distance between two points is the square root of dx² + dy².";

fn delta(sites: &Sites, pair: Pair, division: &Division) -> Question {
    let pairs = || division.halves.into_iter().flatten();
    let key = measure(sites, pair).slip(
        LARGER_DELTA,
        pairs().find(|&other| other != pair).map(|other| Measure(sites.distance(other))),
    );
    let listed: Vec<_> = pairs().map(|pair| sites.listing(pair)).collect();
    Question::new(
        "delta",
        format!("The halves return {}. What is δ?", listed.join(", and ")),
        PYTHAGORAS,
        key,
    )
}

fn in_strip(story: &PairStory, points: &[Id], delta: Pair, division: &Division) -> Question {
    let sites = &story.chart.sites;
    let is_near = |&id: &Id| {
        2.0 * sites.arrow([division.median, id])[0].to_f64().abs() < sites.distance(delta)
    };
    let narrow: Vec<_> = division.strip.iter().copied().filter(is_near).collect();
    let key = Expect::new(set(sites, division.strip)).slip(HALF_WIDTH, set(sites, &narrow));
    let (line, pair, delta) = (&sites.0[division.median][0], delta, story.length(Some(delta)));
    let prompt = format!(
        "The line is x = {line}, and δ = {delta}. Which points are in the strip, strictly less than δ from the line?"
    );
    let question = Question::new(
        "strip",
        prompt,
        "Only x matters. A point on the line is in the strip too.",
        key,
    );
    let (x, reach) = (line.to_f64(), sites.distance(pair));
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
    let key = Expect::new(set(sites, &measured))
        .slip(WHOLE_STRIP, set(sites, above))
        .slip(ONLY_NEXT, set(sites, &above[..1]));
    let prompt = format!(
        "Going up, the strip holds {} and then {}. With δ = {}, which points is {} measured to? (Perhaps none.)",
        sites.name(from),
        sites.names(above, 8),
        story.length(division.delta),
        sites.name(from)
    );
    Some(
        Question::new(
            "box",
            prompt,
            "Only y matters: take those whose y is less than δ greater.",
            key,
        )
        .because(format!("Those are the ones with a y below {}.", rounded(top)))
        .dull_if(measured.is_empty()),
    )
}

fn closer(sites: &Sites, pair: Pair, old: Pair, is_closer: bool) -> Question {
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
        "closer",
        prompt,
        "Compare dx² + dy² for the two pairs. A tie is not closer.",
        key,
    )
}

fn distance(sites: &Sites, pair: Pair, division: &Division) -> Question {
    let key = measure(sites, pair)
        .slip(NO_STRIP, division.delta.map(|delta| Measure(sites.distance(delta))));
    Question::new(
        "distance",
        "What is the least distance between two of these points?",
        PYTHAGORAS,
        key,
    )
}
