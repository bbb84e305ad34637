//! The pictures of the closest pair.

use super::{Algorithm, Division, PairStory, best_before};
use crate::algorithms::geometry::Id;
use crate::algorithms::geometry::closest_pair::{Pair, Step};
use crate::order::Arrange;
use crate::problems::prelude::*;
use crate::problems::shared::points::half_mark;
use crate::story::{Pen, Plot};

/// What is on show at a step.
#[derive(Default)]
struct Shown {
    /// The line, and which half each point is in.
    line: bool,
    halves: bool,
    strip: bool,
    /// The point whose box is drawn.
    boxed: Option<Id>,
    measured: Option<Pair>,
    best: Option<Pair>,
}

fn shown(at: Moment<Step>, asking: Asking) -> Shown {
    let (line, halves, strip, before) = (true, true, true, best_before(at));
    match (at.event, asking) {
        (_, Some(Topic::Result | Topic::LeftHalf | Topic::Distance)) => Shown::default(),
        (Event::Step(Step::Delta(_)), Some(_)) => Shown { line, halves, ..Shown::default() },
        (Event::Step(Step::Delta(delta)), None) => {
            Shown { line, halves, best: *delta, ..Shown::default() }
        }
        (Event::Step(Step::Strip(_)), _) => {
            Shown { line, strip: asking.is_none(), best: before, ..Shown::default() }
        }
        (Event::Step(Step::EmptyBox(_) | Step::Measure { .. }), Some(Topic::Box)) => {
            Shown { line, strip, best: before, ..Shown::default() }
        }
        (Event::Step(Step::EmptyBox(id)), _) => {
            Shown { line, strip, boxed: Some(*id), best: before, ..Shown::default() }
        }
        (Event::Step(Step::Measure { pair, best }), _) => {
            let best = if asking.is_some() { before } else { Some(*best) };
            Shown { line, strip, boxed: Some(pair[0]), measured: Some(*pair), best, halves: false }
        }
        (Event::Enter, _) => Shown { line, ..Shown::default() },
        (Event::Leave | Event::Leaf, _) => {
            Shown { line, best: *at.call.result, ..Shown::default() }
        }
    }
}

/// The strip's edges, and the box that stands on the height `foot`.
fn draw_strip(plot: &mut Plot, line: f64, delta: f64, foot: Option<f64>) {
    plot.walls.extend([line - delta, line + delta].map(|x| (x, Pen::Dotted, Mark::Plain)));
    if let Some(y) = foot {
        let corners = [(-1.0, 0.0), (1.0, 0.0), (1.0, 1.0), (-1.0, 1.0), (-1.0, 0.0)];
        plot.path(
            corners.map(|(across, up)| [line + across * delta, y + up * delta]),
            Pen::Solid,
            Mark::Plain,
        );
    }
}

/// The points, and the lines of the calls that this one is within.
fn backdrop(story: &PairStory, at: Moment<Step>, marked: &[(Id, Mark)], is_halved: bool) -> Plot {
    let (chart, points) = (&story.chart, at.call.args);
    let mut plot =
        chart.plot(points, |place, id| match marked.iter().find(|(marked, _)| *marked == id) {
            Some(&(_, mark)) => mark,
            None => half_mark(place, points.len()).when(is_halved),
        });
    let outer_calls = std::iter::successors(at.call.parent(), |call| call.parent());
    plot.walls.extend(
        outer_calls
            .filter_map(Division::of)
            .map(|outer| (chart.spots[outer.median][0], Pen::Solid, Mark::Faded)),
    );
    plot
}

/// The list Y, over the lists that one pass filters from it: the halves' own, or the strip.
fn filtering<'a>(story: &'a PairStory, at: Moment<'a, Step>) -> Option<Figure<'a>> {
    let (sites, points, division) = (&story.chart.sites, at.call.args, Division::of(at.call)?);
    let (left, right) = points.split_at(points.len().div_ceil(2));
    let lists = match at.event {
        Event::Enter => vec![("left Y", left, Mark::Low), ("right Y", right, Mark::High)],
        Event::Step(Step::Strip(_)) => vec![("strip", division.strip, Mark::Low)],
        _ => return None,
    };
    let mut by_y = points.clone();
    by_y.arrange_by_key(|&id| &sites.0[id][1]);
    let filtered = lists.into_iter().map(|(name, kept, mark)| {
        let by_y = by_y.clone();
        Row::new(name, by_y.len(), move |place| match kept.contains(&by_y[place]) {
            true => mark.on(sites.name(by_y[place])),
            false => Default::default(),
        })
    });
    let all = story.chart.row("Y (by y)", by_y.clone(), |_| Mark::Plain);
    Some(Figure::Columns([all].into_iter().chain(filtered).collect()))
}

impl Pictures for PairStory {
    fn stage(&self) -> Stage {
        Stage::Tall
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (chart, points, shown, division) =
            (&self.chart, at.call.args, shown(at, asking), Division::of(at.call));
        let mut marked: Vec<(Id, Mark)> =
            shown.boxed.map(|id| (id, Mark::Active)).into_iter().collect();
        marked.extend(shown.measured.map(|[_, other]| (other, Mark::Read)));
        marked.extend(shown.best.into_iter().flatten().map(|id| (id, Mark::Chosen)));
        let mut plot = backdrop(self, at, &marked, shown.line && division.is_some());

        let (mut title, mut notes, mut table) =
            (format!("{} points", points.len()), Vec::new(), ("Points", &points[..]));
        let describe = |name: &str, pair: Option<Pair>| {
            let segment =
                pair.map(|pair| format!("{} = ", chart.sites.segment(pair))).unwrap_or_default();
            format!("{name}{segment}{}", self.short_length(pair))
        };
        if let Some(division) = division.filter(|_| shown.line) {
            let line = chart.spots[division.median][0];
            title = format!("{title}, divided at x = {}", chart.sites.0[division.median][0]);
            for (pair, (name, mark)) in division
                .halves
                .into_iter()
                .zip([("δL: ", Mark::Low), ("δR: ", Mark::High)])
                .filter(|_| shown.halves)
            {
                plot.path(
                    chart.trail(&Vec::from_iter(pair.into_iter().flatten())),
                    Pen::Solid,
                    mark,
                );
                notes.push(if asking.is_some() {
                    format!(
                        "{name}{}",
                        pair.map_or("none".into(), |pair| chart.sites.segment(pair))
                    )
                } else {
                    describe(name, pair)
                });
            }
            if let Some(delta) =
                division.delta.map(|pair| chart.sites.distance(pair)).filter(|_| shown.strip)
            {
                title = format!(
                    "Strip: less than δ = {} from x = {}",
                    self.short_length(division.delta),
                    chart.sites.0[division.median][0]
                );
                draw_strip(&mut plot, line, delta, shown.boxed.map(|id| chart.spots[id][1]));
            }
            if shown.strip {
                table = ("The strip, going up", division.strip);
            }
            plot.walls.push((line, Pen::Solid, Mark::Plain));
        }
        shown
            .measured
            .into_iter()
            .for_each(|pair| plot.path(chart.trail(&pair), Pen::Dotted, Mark::Read));
        shown
            .best
            .into_iter()
            .for_each(|pair| plot.path(chart.trail(&pair), Pen::Solid, Mark::Chosen));
        if !shown.halves {
            notes.extend(shown.best.map(|best| describe("best: ", Some(best))));
        }
        let mut legend =
            vec![(Mark::Active, "from"), (Mark::Read, "measured to"), (Mark::Chosen, "best")];
        legend.retain(|(mark, _)| marked.iter().any(|(_, drawn)| drawn == mark));
        let side =
            notes.into_iter().map(Figure::Text).chain([chart.table(table.1, marked)]).collect();
        let has_list = self.algorithm == Algorithm::Presorted && asking.is_none();
        let under =
            has_list.then(|| filtering(self, at)).flatten().unwrap_or(Figure::Legend(legend));
        Picture::new(title, vec![Figure::Plot(plot), under]).beside(table.0, side)
    }
}
