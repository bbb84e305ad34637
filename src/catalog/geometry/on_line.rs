//! The `closest-pair-1d` problem, and its story.

use crate::answer::Topic;
use crate::story::{Code, Line, code};
use serde_json::json;

use crate::algorithms::geometry::closest_on_line::{self, Ends};
use crate::answer::{Bag, Expect, Pick, Question, Slip};
use crate::catalog::draw::Draw;
use crate::catalog::fields::VALUES;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Report};
use crate::notation::phrase::{abridged, counted, joined};
use crate::notation::{InputError, Inputs, Number};
use crate::story::{Asking, Figure, Grid, Mark, Narration, Picture, Row, Story};
use crate::trace::{Counter, Event, Moment};

const UNSORTED: Slip = Slip::new(
    "neighbours-before-sorting",
    "Those are the closest of the values that stand side by side in the input. The closest \
             pair is side by side only after sorting.",
);
const SMALLEST_TWO: Slip = Slip::new(
    "two-smallest",
    "Those are the two smallest values. We want the smallest gap, which can be anywhere.",
);
const GAP: Slip =
    Slip::new("distance-for-pair", "That is the distance. Give the two values themselves.");
const SECOND: Slip = Slip::new(
    "second-closest",
    "Those are close, but there is a smaller gap. Compare every two neighbours in sorted order.",
);

pub(crate) struct OnLine(Vec<Number>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Sorting,
    Brute,
}

fn gap(a: &Number, b: &Number) -> Number {
    a.max(b) - a.min(b)
}

impl Instance for OnLine {
    type Algorithm = Algorithm;
    type Output = Ends<Number>;

    fn about() -> About {
        About {
            id: "closest-pair-1d".into(),
            title: "Closest pair on a line".into(),
            fields: vec![VALUES],
            example: "values=31 4 58 17 45 27 10".into(),
            edge_cases: ["values=1 5", "values=4 4", "values=9 -2 1 -3", "values=0 10 11 21"]
                .map(String::from)
                .into(),
            topics: &[Topic::Closer],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Sorting,
            Method {
                id: "sorting",
                summary: "sorts, then measures between neighbours; Θ(n log n)",
                tuning: &[],
                counters: &[Counter::Comparisons, Counter::Distances],
                limit: Limit::Size { run: 2_000_000, step: 100_000 },
            },
        ),
        (
            Algorithm::Brute,
            Method {
                id: "brute",
                summary: "measures every pair; Θ(n²)",
                tuning: &[],
                counters: &[Counter::Distances],
                limit: Limit::Size { run: 10_000, step: 1000 },
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        match inputs.list("values")? {
            values if values.len() < 2 => {
                Err(InputError::about("values", "a pair needs at least two values"))
            }
            values => Ok(Self(values)),
        }
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default().with("values", joined(draw.values_up_to((3 * draw.size).max(99)), " "))
    }

    fn size(&self) -> usize {
        self.0.len()
    }

    fn caption(&self) -> String {
        counted(self.0.len(), "value")
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Ends<Number> {
        let found = mode.run(
            |tracer| match algorithm {
                Algorithm::Sorting => closest_on_line::by_sorting::<Number>(self.0.clone(), tracer),
                Algorithm::Brute => closest_on_line::brute::<Number>(&self.0, tracer),
            },
            |_| LineStory { values: self.0.clone(), algorithm },
        );
        found.expect("`read` requires two values")
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Sorting { "n log n" } else { "n^2" }.into())
    }

    fn report(&self, [low, high]: &Ends<Number>) -> Report {
        let distance = high - low;
        Report {
            text: format!("{} and {}, at distance {}", low.plain(), high.plain(), distance.plain()),
            json: json!({ "pair": [low.json(), high.json()], "distance": distance.json() }),
        }
    }

    fn question(&self, _: Algorithm, ends: &Ends<Number>) -> Question {
        let (all, least) = (Bag::new(self.0.clone()), gap(&ends[0], &ends[1]));
        let working = format!(
            "In order they are {}, and the least gap is {least}.",
            abridged(all.items(), 20)
        );
        let adjacent = self.0.windows(2).min_by_key(|pair| gap(&pair[0], &pair[1]));
        let second = all
            .items()
            .windows(2)
            .filter(|pair| gap(&pair[0], &pair[1]) > least)
            .min_by_key(|pair| gap(&pair[0], &pair[1]));
        let key = Expect::new(Bag::new(ends.clone()))
            .steering_slip(UNSORTED, adjacent.map(|pair| Bag::new(pair.to_vec())))
            .steering_slip(SMALLEST_TWO, Bag::new(all.items()[..2].to_vec()))
            .slip(GAP, Bag::new([least.clone()]))
            .slip(SECOND, second.map(|pair| Bag::new(pair.to_vec())))
            .fact(&["distance", "gap", "difference", "apart"], |given| {
                Some(gap(given.items().first()?, given.items().last()?).to_f64())
            })
            .check(move |given| match (given.items(), given.surplus_over(&all)) {
                ([_, _], Some(stray)) => Err(format!("{stray} is not there to be used.")),
                ([a, b], None) if gap(a, b) == least => Ok(()),
                ([a, b], None) => {
                    Err(format!("Those are {} apart, and two others are closer.", gap(a, b)))
                }
                _ => Err("Give the two values themselves.".into()),
            });
        Question::new(
            Topic::Result,
            "Which two values are closest together?",
            "Sort them, and look at the gaps.",
            key,
        )
        .called(["pair", "closest", "values"])
        .because(working)
    }
}

type Step = closest_on_line::Step<Number>;

struct LineStory {
    values: Vec<Number>,
    algorithm: Algorithm,
}

impl LineStory {
    /// The list that positions refer to at this step: sorted, once it has been.
    fn list<'a>(&'a self, at: Moment<'a, Step>) -> &'a [Number] {
        match at.call.steps().next() {
            Some((index, Step::Sorted(sorted))) if index <= at.index => sorted,
            _ => &self.values,
        }
    }

    /// The closest pair before this step.
    fn best_before(at: Moment<Step>) -> Option<[usize; 2]> {
        match at.call.trace().at(at.index.checked_sub(1)?).event {
            Event::Step(Step::Measure { best, .. }) => Some(*best),
            _ => None,
        }
    }
}

impl Story for LineStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(match self.algorithm {
            Algorithm::Sorting => &[
                (Line::Start, "sort the values"),
                (Line::Loop, "for each value and the one after it:"),
                (Line::Body, "  keep them if they are the closest so far"),
                (Line::Return, "return the closest"),
            ],
            Algorithm::Brute => &[
                (Line::Start, "no pair yet"),
                (Line::Loop, "for each pair of values:"),
                (Line::Body, "  keep it if it is the closest so far"),
                (Line::Return, "return the closest"),
            ],
        })
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (list, n) = (self.list(at), self.values.len());
        let apart = |[i, j]: [usize; 2]| gap(&list[i], &list[j]);
        match (at.event, at.call.result) {
            (Event::Step(Step::Sorted(_)), _) => Line::Start.says(format!(
                    "In sorted order only neighbours can be closest: a value between two others is nearer \
                 to each than they are to one another. That leaves {}.",
                    counted(n - 1, "gap")
                )),
            (Event::Step(Step::Measure { pair, best }), _) => Line::Body.says(format!(
                    "{} and {} are {} apart, {}.",
                    list[pair[0]],
                    list[pair[1]],
                    apart(*pair),
                    if pair == best {
                        "the closest so far".into()
                    } else {
                        format!("which does not beat {}", apart(*best))
                    }
                )),
            (Event::Leave, Some([low, high])) => {
                Line::Return.says(format!("The closest pair is {low} and {high}, at distance {}.", high - low))
            }
            _ => Line::Start.says(format!(
                    "Think of the values as points on a line. They make {}.",
                    counted(n * (n - 1) / 2, "pair")
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (list, before) = (self.list(at), Self::best_before(at));
        let (pair, best) = match at.event {
            Event::Step(Step::Measure { pair, best }) => {
                (Some(*pair), if asking.is_some() { before } else { Some(*best) })
            }
            _ => (None, before),
        };
        let last = pair.or(at.has_returned().then(|| [list.len() - 2, list.len() - 1]));
        let distance = move |[i, j]: [usize; 2]| match Some([i, j]) {
            here if here == pair => Mark::Active.on(if asking.is_some() {
                "?".into()
            } else {
                gap(&list[i], &list[j]).to_string()
            }),
            _ if i >= j || last.is_none_or(|[first, second]| (j, i) > (second, first)) => {
                Mark::Plain.on("")
            }
            here => Mark::Chosen.when(here == best).on(gap(&list[i], &list[j])),
        };
        let [column, row] = pair.or(best).unwrap_or_default();
        let legend =
            Figure::Legend(vec![(Mark::Active, "this gap"), (Mark::Chosen, "closest so far")]);
        if self.algorithm == Algorithm::Brute {
            let grid =
                Grid::new(list.len(), list.len(), move |row, column| distance([column, row]))
                    .focus([(row, column)]);
            let grid = grid
                .row_headings(|row| list[row].to_string())
                .column_headings("", |column| list[column].to_string());
            return Picture::new(
                "The distance between each pair",
                vec![Figure::Grid(grid), legend],
            );
        }
        let values = Row::of("values", list, move |index| {
            Mark::Read.when(pair.is_some_and(|pair| pair.contains(&index)))
        });
        let gaps = Row::new("gap before", list.len(), move |index| {
            distance([index.saturating_sub(1), index])
        });
        Picture::new(
            "The values, and the gaps between them",
            vec![Figure::Columns(vec![values.bars(list).focus(row), gaps]), legend],
        )
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let (Event::Step(Step::Measure { pair, best }), Some([i, j])) =
            (at.event, Self::best_before(at))
        else {
            return Vec::new();
        };
        let list = self.list(at);
        let (a, b, least) = (&list[pair[0]], &list[pair[1]], gap(&list[i], &list[j]));
        let key = Expect::new(Pick::yes_or_no(pair == best))
            .otherwise(format!("They are {} apart.", gap(a, b)));
        let prompt =
            format!("The least distance so far is {least}. Are {a} and {b} closer than that?");
        vec![Question::new(Topic::Closer, prompt, "A tie does not count as closer.", key)]
    }
}
