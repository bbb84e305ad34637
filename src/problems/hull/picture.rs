//! The pictures of the convex hull.

use super::{Algorithm, HullStory, centroid};
use crate::algorithms::geometry::hull::Step;
use crate::algorithms::geometry::{Id, Turn};
use crate::problems::prelude::*;
use crate::problems::shared::points::{PlottedPoints, half_mark};
use crate::story::{Pen, Plot};

/// What the current call has done before this step.
#[derive(Default)]
struct Past<'a> {
    edges: Vec<[Id; 2]>,
    inner: Option<[Id; 3]>,
    sequences: Option<&'a [Vec<Id>; 3]>,
    order: &'a [Id],
    dropped: Vec<Id>,
}

impl<'a> Past<'a> {
    /// The steps before `end`.
    fn until(at: Moment<'a, Step>, end: usize) -> Self {
        let mut past = Self::default();
        for (_, step) in at.call.steps().take_while(|&(index, _)| index < end) {
            match step {
                Step::Edge { edge, objector: None }
                | Step::Found { bridge: edge, .. }
                | Step::Wrapped(edge) => past.edges.push(*edge),
                Step::Inner(triangle) => past.inner = Some(*triangle),
                Step::Sequences(sequences) => past.sequences = Some(sequences),
                Step::Ordered(order) => past.order = order,
                Step::Test { path, turn } if *turn != Turn::Left => past.dropped.push(path[1]),
                _ => {}
            }
        }
        past
    }

    /// The stack when `top` is on top of it.
    fn stack(&self, top: Id) -> Vec<Id> {
        let dropped: rustc_hash::FxHashSet<_> = self.dropped.iter().collect();
        let below =
            self.order.iter().take_while(|&&id| id != top).filter(|id| !dropped.contains(id));
        below.copied().chain([top]).collect()
    }
}

fn ring(plot: &mut Plot, chart: &PlottedPoints, corners: &[Id], pen: Pen, mark: Mark) {
    plot.path(chart.trail(corners).chain(chart.trail(corners).take(1)), pen, mark);
}

/// The points that stand out at a step.
fn marked(story: &HullStory, at: Moment<Step>, asking: Asking) -> Vec<(Id, Mark)> {
    let lowest = || {
        at.call
            .args
            .iter()
            .min_by_key(|&&id| (&story.chart.sites.0[id][1], &story.chart.sites.0[id][0]))
    };
    match (at.event, asking) {
        (_, Some(Topic::Result | Topic::Tangent | Topic::BaseHull)) => Vec::new(),
        (Event::Enter | Event::Step(Step::Ordered(_)), _)
            if matches!(story.algorithm, Algorithm::Graham | Algorithm::Jarvis) =>
        {
            Vec::from_iter(lowest().map(|&id| (id, Mark::Active)))
        }
        (Event::Step(Step::Test { path: [a, b, c], .. }), _) => {
            vec![(*b, Mark::Active), (*a, Mark::Read), (*c, Mark::Read)]
        }
        (Event::Step(Step::Walk { bridge: [a, b], neighbour, .. }), _) => {
            vec![(*neighbour, Mark::Active), (*a, Mark::Read), (*b, Mark::Read)]
        }
        (Event::Step(Step::Candidate { path: [corner, ..], .. }), Some(_)) => {
            vec![(*corner, Mark::Chosen)]
        }
        (Event::Step(Step::Candidate { path: [corner, best, other], .. }), None) => {
            vec![(*other, Mark::Active), (*best, Mark::Read), (*corner, Mark::Chosen)]
        }
        (Event::Step(Step::Wrapped(edge)), _) => edge.map(|id| (id, Mark::Chosen)).into(),
        (Event::Step(Step::Found { bridge, .. }), _) => bridge.map(|id| (id, Mark::Chosen)).into(),
        (Event::Step(Step::Edge { edge, objector }), _) => edge
            .iter()
            .map(|&id| (id, Mark::Read))
            .chain(objector.filter(|_| asking.is_none()).map(|id| (id, Mark::Active)))
            .collect(),
        _ => Vec::new(),
    }
}

fn legend(at: Moment<Step>, marked: &[(Id, Mark)]) -> Vec<(Mark, &'static str)> {
    match at.event {
        _ if marked.is_empty() => Vec::new(),
        Event::Step(Step::Test { .. }) => {
            vec![(Mark::Active, "tested"), (Mark::Read, "before and after it")]
        }
        Event::Step(Step::Walk { .. }) => {
            vec![(Mark::Active, "tested"), (Mark::Read, "the bridge's ends")]
        }
        Event::Step(Step::Edge { .. }) => {
            vec![(Mark::Read, "the pair"), (Mark::Active, "on the wrong side")]
        }
        Event::Step(Step::Candidate { .. } | Step::Wrapped(_)) => {
            let all =
                [(Mark::Chosen, "corner"), (Mark::Read, "candidate"), (Mark::Active, "tested")];
            all.into_iter()
                .filter(|entry| marked.iter().any(|(_, mark)| *mark == entry.0))
                .collect()
        }
        Event::Step(Step::Found { .. }) => vec![(Mark::Chosen, "the tangent's ends")],
        _ => vec![(Mark::Active, "the start")],
    }
}

/// Draws the stack and the turn being tested, and lists them.
fn draw_scan<'a>(
    plot: &mut Plot,
    chart: &'a PlottedPoints,
    past: Past,
    [a, b, c]: [Id; 3],
    is_dropped: bool,
) -> Vec<Figure<'a>> {
    let stack = past.stack(b);
    let rest: Vec<_> = past.order.iter().skip(1).skip_while(|&&id| id != c).copied().collect();
    plot.path(chart.trail(&rest), Pen::Dotted, Mark::Faded);
    plot.path(chart.trail(&stack), Pen::Solid, Mark::Chosen);
    plot.path(chart.trail(&[b, c]), Pen::Solid, Mark::Active);
    if is_dropped {
        plot.path(chart.trail(&[a, c]), Pen::Dotted, Mark::Read);
    }
    let top = stack.len() - 1;
    let rows = vec![
        chart.row("stack", stack, move |id| Mark::Active.when(id == b)).focus(top),
        chart.row("to come", rest, move |id| Mark::Read.when(id == c)),
        chart.row("dropped", past.dropped, |_| Mark::Plain),
    ];
    vec![Figure::Rows(rows), Figure::Text(chart.sites.listing([a, b, c]))]
}

/// Draws the rays that bound the sequences, or the polygon that they merge into, and lists them.
fn draw_angles<'a>(plot: &mut Plot, chart: &'a PlottedPoints, past: &Past) -> Figure<'a> {
    let named = past.sequences.into_iter().flatten().zip(["own", "far", "near"]);
    let mut rows: Vec<_> =
        named.map(|(ids, name)| chart.row(name, &ids[..], |_| Mark::Plain)).collect();
    match (past.order, past.inner.zip(past.sequences)) {
        ([], Some((triangle, [own, far, _]))) => {
            [own[0], far[0], far[far.len() - 1]].into_iter().for_each(|id| {
                plot.path([centroid(chart, triangle), chart.spots[id]], Pen::Dotted, Mark::Plain);
            })
        }
        (order, _) => {
            ring(plot, chart, order, Pen::Solid, Mark::Plain);
            rows.push(chart.row(
                "all",
                &order[..order.len() - usize::from(past.inner.is_some())],
                |_| Mark::Low,
            ));
        }
    }
    Figure::Rows(rows)
}

/// The hulls to the left that are waiting for this call's to be merged with.
fn draw_finished_hulls(plot: &mut Plot, chart: &PlottedPoints, at: Moment<Step>) {
    for outer in std::iter::successors(at.call.parent(), |call| call.parent()) {
        let left = outer.children()[0];
        if left.last_step() < at.call.first_step() {
            ring(plot, chart, left.result, Pen::Dotted, Mark::Faded);
        }
    }
}

impl Pictures for HullStory {
    fn stage(&self) -> Stage {
        Stage::Tall
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (chart, points, marked) = (&self.chart, at.call.args, marked(self, at, asking));
        let is_settled = asking.is_none() || asking == Some(Topic::Dropped);
        let is_test = matches!(at.event, Event::Step(Step::Test { .. }));
        let past = Past::until(at, at.index + usize::from(is_settled && !is_test));
        let halves: Vec<_> = at
            .call
            .children()
            .into_iter()
            .filter(|half| half.last_step() < at.index)
            .map(|half| half.result)
            .collect();
        let is_done = at.has_returned() && asking.is_none();
        let in_play: rustc_hash::FxHashSet<Id> = match is_done {
            true => at.call.result.iter().copied().collect(),
            false => halves.iter().flat_map(|half| half.iter().copied()).collect(),
        };
        let is_halved = matches!(self.algorithm, Algorithm::Halving(_))
            && points.len() > self.cutoff
            && asking != Some(Topic::Result);
        let mark_of = |id| marked.iter().find(|(marked, _)| *marked == id).map(|&(_, mark)| mark);
        let mut plot = chart.plot(points, |place, id| match mark_of(id) {
            Some(mark) => mark,
            None if is_done => Mark::Chosen.when(in_play.contains(&id)),
            None if !halves.is_empty() && !in_play.contains(&id) => Mark::Faded,
            None => half_mark(place, points.len()).when(is_halved),
        });
        draw_finished_hulls(&mut plot, chart, at);

        if is_done {
            ring(&mut plot, chart, at.call.result, Pen::Solid, Mark::Chosen);
            let side = vec![chart.table(at.call.result, Vec::new())];
            return Picture::new(
                format!("The hull of {} points", points.len()),
                vec![Figure::Plot(plot), Figure::Legend(vec![(Mark::Chosen, "a corner")])],
            )
            .beside("Corners, anticlockwise", side);
        }
        if past.order.is_empty() {
            halves
                .iter()
                .zip([Mark::Low, Mark::High])
                .for_each(|(half, mark)| ring(&mut plot, chart, half, Pen::Solid, mark));
        }
        past.edges.iter().for_each(|edge| plot.path(chart.trail(edge), Pen::Solid, Mark::Chosen));
        past.inner
            .into_iter()
            .for_each(|triangle| plot.marker(centroid(chart, triangle), Mark::Read, "+"));

        let (title, side): (&str, (&str, Vec<Figure>)) = match at.event {
            &Event::Step(Step::Test { path, turn }) => (
                "The scan",
                (
                    "The stack",
                    draw_scan(&mut plot, chart, past, path, turn != Turn::Left && asking.is_none()),
                ),
            ),
            &Event::Step(Step::Candidate { path: [corner, best, other], .. })
                if asking.is_none() =>
            {
                plot.path(chart.trail(&[corner, other]), Pen::Dotted, Mark::Plain);
                plot.path(chart.trail(&[corner, best]), Pen::Solid, Mark::Read);
                (
                    "The search for the next corner",
                    ("Points", vec![chart.table(points, marked.clone())]),
                )
            }
            Event::Step(Step::Sequences(_) | Step::Ordered(_))
                if past.sequences.is_some() || !past.order.is_empty() =>
            {
                ("In order of angle", ("Anticlockwise", vec![draw_angles(&mut plot, chart, &past)]))
            }
            Event::Step(Step::Walk { bridge, .. } | Step::Edge { edge: bridge, .. })
                if asking != Some(Topic::Tangent) =>
            {
                plot.line(bridge.map(|id| chart.spots[id]), Pen::Dotted, Mark::Plain);
                plot.path(chart.trail(bridge), Pen::Solid, Mark::Active);
                (
                    if halves.is_empty() { "Edges so far" } else { "The bridge" },
                    ("Points", vec![chart.table(points, marked.clone())]),
                )
            }
            _ => (
                if halves.is_empty() { "The points" } else { "The two hulls" },
                ("Points", vec![chart.table(points, marked.clone())]),
            ),
        };
        Picture::new(title, vec![Figure::Plot(plot), Figure::Legend(legend(at, &marked))])
            .beside(side.0, side.1)
    }
}
