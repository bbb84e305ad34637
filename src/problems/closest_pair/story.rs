//! The pseudocode and the sentences for the closest pair.

use super::{Algorithm, Division, PairStory, best_before};
use crate::algorithms::geometry::closest_pair::{Pair, Step};
use crate::problems::prelude::*;

impl PairStory {
    fn measurement(&self, at: Moment<Step>, pair: Pair, best: Pair) -> String {
        let sites = &self.chart.sites;
        let verdict = match best_before(at) {
            None => "the first pair measured".into(),
            Some(old) if pair == best && old != pair => {
                format!("closer than {} at {}", sites.segment(old), self.short_length(Some(old)))
            }
            Some(old) if old == [pair[1], pair[0]] || old == pair => {
                "already found in its half".into()
            }
            Some(old) => {
                format!("no closer than {} at {}", sites.segment(old), self.short_length(Some(old)))
            }
        };
        format!("{} is {}, {verdict}.", sites.segment(pair), sites.length(pair))
    }

    fn ending(&self, at: Moment<Step>, remark: &str) -> String {
        let Some(pair) = *at.call.result else {
            return "One point makes no pair, so its distance counts as ∞.".into();
        };
        let (sites, n) = (&self.chart.sites, at.call.args.len());
        let found = format!(
            "The closest of these {n} points are {} and {}, at distance {}{remark}.",
            sites.name(pair[0]),
            sites.name(pair[1]),
            sites.length(pair)
        );
        let measured = at.count(Counter::Distances);
        match at.call.is_root() {
            true => format!(
                "{found} The algorithm computes {}, out of {}.",
                counted(measured, "distance"),
                counted(n * (n - 1) / 2, "pair")
            ),
            false => found,
        }
    }

    fn narrate_all_pairs(&self, at: Moment<Step>) -> Narration {
        let n = at.call.args.len();
        let (line, sentence) = match at.event {
            Event::Step(Step::Measure { pair, best }) => {
                (Line::Body, self.measurement(at, *pair, *best))
            }
            Event::Enter if self.algorithm == Algorithm::Brute => (
                Line::Start,
                format!(
                    "{n} points make {n}·{}/2 = {} pairs. Measure them all.",
                    n - 1,
                    grouped(n * (n - 1) / 2)
                ),
            ),
            Event::Enter => (
                Line::Start,
                format!(
                    "A base case: {n} points make only {}, so measure directly.",
                    counted(n * (n - 1) / 2, "pair")
                ),
            ),
            _ => (Line::Return, self.ending(at, "")),
        };
        (if self.algorithm == Algorithm::Brute { line } else { Line::Base }).says(sentence)
    }

    fn narrate_division(&self, at: Moment<Step>, division: &Division) -> Narration {
        let (sites, points, delta) =
            (&self.chart.sites, at.call.args, self.short_length(division.delta));
        let (left, right) = points.split_at(points.len().div_ceil(2));
        match at.event {
            Event::Step(Step::Delta(_)) => Line::Combine.says(format!(
                    "The minimum distance is {} in the left half and {} in the right, so δ = {delta}. But neither call \
                 saw a pair with one point on each side, and such a pair might be closer.",
                    self.short_length(division.halves[0]),
                    self.short_length(division.halves[1])
                )),
            Event::Step(Step::Strip(strip)) => Line::Prepare.says(format!(
                    "Only points less than δ = {delta} from the line can be in a closer pair that crosses it. They form the strip: {} of the {} points. {}",
                    strip.len(),
                    points.len(),
                    match self.algorithm {
                        _ if strip.len() < 2 => "So there is no pair to try.",
                        Algorithm::Presorted =>
                            "They are filtered from the list Y, so they are in order of y.",
                        _ => "To have them in order of y, this call had to sort its points.",
                    }
                )),
            Event::Step(Step::EmptyBox(id)) => Line::Loop.says(format!(
                    "The next point of the strip is δ = {delta} or more above {}, and the later points are at least as high. So no distance is measured from this point.",
                    sites.name(*id)
                )),
            Event::Step(Step::Measure { pair, best }) => Line::Body.says(format!(
                    "{} is less than δ above {}, so it is in the box. {}{}",
                    sites.name(pair[1]),
                    sites.name(pair[0]),
                    self.measurement(at, *pair, *best),
                    if best_before(at) == Some(*best) {
                        ""
                    } else {
                        " But δ stays the same during the scan."
                    }
                )),
            Event::Leave => Line::Return.says(self.ending(
                    at,
                    match *at.call.result == division.delta {
                        true => ": nothing across the line was closer",
                        false => ": a pair that only the strip could find",
                    },
                )),
            _ => Line::Divide.says(format!(
                    "Divide the {} points at the line x = {}, through {}: {} on the left and {} on the right.{}",
                    points.len(),
                    sites.0[division.median][0],
                    sites.name(division.median),
                    sites.names(left, 6),
                    sites.names(right, 6),
                    if self.algorithm == Algorithm::Presorted && at.call.is_root() {
                        " They were sorted by x and by y just once, at the start."
                    } else {
                        ""
                    }
                )),
        }
    }
}

impl Story for PairStory {
    type Step = Step;

    fn code(&self) -> Code {
        let (head, halve, strip) = match self.algorithm {
            Algorithm::Brute => {
                return code(&[
                    (Line::Start, "no pair yet"),
                    (Line::Loop, "for each pair of points:"),
                    (Line::Body, "  keep it if it is the closest so far"),
                    (Line::Return, "return the closest"),
                ]);
            }
            Algorithm::Presorted => (
                "Closest(P by x, Y by y):",
                "  halve P at a line; filter Y to match",
                "  strip ← points of Y less than δ from line",
            ),
            Algorithm::Resorting => (
                "Closest(P by x):",
                "  halve P at a line",
                "  strip ← P sorted by y, less than δ from line",
            ),
        };
        code(&[
            (Line::Start, head),
            (
                Line::Base,
                if self.cutoff == 3 {
                    "  if |P| ≤ 3: measure every pair"
                } else {
                    "  if |P| ≤ cutoff: measure every pair"
                },
            ),
            (Line::Divide, halve),
            (Line::Recurse, "  δL ← Closest(left);  δR ← Closest(right)"),
            (Line::Combine, "  δ ← min(δL, δR)"),
            (Line::Prepare, strip),
            (Line::Loop, "  for each p in the strip, going up:"),
            (Line::Body, "    check each point less than δ above p"),
            (Line::Return, "  return the closest pair seen"),
        ])
    }

    fn label(&self, call: Call<Step>, _: usize) -> Label {
        let sites = &self.chart.sites;
        let args = if call.args.len() <= 6 && sites.len() <= 26 {
            sites.names(call.args, 6).replace(' ', "")
        } else {
            format!("n={}", call.args.len())
        };
        Label::new("closest", args, self.short_length(*call.result), call.args.len())
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        match Division::of(at.call) {
            Some(division) => self.narrate_division(at, &division),
            None => self.narrate_all_pairs(at),
        }
    }

    fn row(&self, at: Moment<Step>) -> Option<usize> {
        if let Event::Step(Step::Measure { pair, .. }) = at.event { Some(pair[0]) } else { None }
    }
}
