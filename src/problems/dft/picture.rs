//! The pictures of the Fourier transform.

use super::{Algorithm, At, DftStory};
use crate::algorithms::fourier::Step;
use crate::problems::prelude::*;
use crate::problems::shared::fourier::{Domain, circle, power_of_omega};
use crate::story::Network;

impl<A: Domain> DftStory<A> {
    fn halving<'a>(
        &'a self,
        at: At<'a, A>,
        call: Call<'a, Step<A::Element>>,
        halves: [Call<'a, Step<A::Element>>; 2],
        is_split: bool,
    ) -> Vec<Figure<'a>> {
        let (values, n) = (call.args, call.args.len());
        let mut rows = vec![
            Row::counting("j", 0..n),
            self.row("a", values, move |j| [Mark::Low, Mark::High][j % 2].when(is_split)),
        ];
        for (side, half) in halves.into_iter().enumerate().filter(|_| is_split) {
            let mark =
                if half.id == at.call.id { Mark::Active } else { [Mark::Low, Mark::High][side] };
            let item = move |j: usize| {
                if j % 2 == side {
                    mark.on(self.domain.show(&half.args[j / 2]))
                } else {
                    Mark::Plain.on("")
                }
            };
            rows.push(Row::new(["even", "odd"][side], n, item));
        }
        vec![
            Figure::Columns(rows),
            Figure::Text("a(x) = E(x²) + x·O(x²)".into()),
            self.splits(call, is_split),
        ]
    }

    fn roots(&self, n: usize, mark: impl Fn(usize) -> Mark) -> Figure<'static> {
        let name = |k| {
            if n <= 4 {
                format!("{}={}", power_of_omega(k), self.root(k, n))
            } else {
                power_of_omega(k)
            }
        };
        Figure::Plot(circle(n, if self.is_clockwise { -1.0 } else { 1.0 }, name, mark))
    }

    fn row<'a>(
        &'a self,
        label: &str,
        values: &'a [A::Element],
        mark: impl Fn(usize) -> Mark + 'a,
    ) -> Row<'a> {
        Row::new(label, values.len(), move |index| mark(index).on(self.domain.show(&values[index])))
    }

    /// The lists at each level of the tree, as far down as the halves of `call`.
    fn splits(&self, call: Call<Step<A::Element>>, is_shown: bool) -> Figure<'static> {
        let depth = call.trace().outline.depth(call.id) + 1;
        let levels = std::iter::successors(Some(vec![call.root()]), |level| {
            Some(level.iter().flat_map(|call| call.children()).collect())
        });
        let line = |level: Vec<Call<Step<A::Element>>>| {
            joined(level.iter().map(|call| self.list(call.args, 8)), " | ")
        };
        let count = if is_shown && self.signal.values.len() <= 8 { depth + 1 } else { 0 };
        Figure::Text(if count == 0 {
            String::new()
        } else {
            format!("The splits, from the top:\n{}", joined(levels.take(count).map(line), "\n"))
        })
    }

    fn butterflies<'a>(&'a self, at: At<'a, A>, current: Option<usize>, done: usize) -> Figure<'a> {
        let (halves, n) = (at.call.children(), at.call.args.len());
        let pair = current.map(|k| [k, k + n / 2]);
        let listing = Listing::new(n, move |row| {
            let (side, k) = (row / (n / 2), row % (n / 2));
            let is_current = pair.is_some_and(|pair| pair.contains(&row));
            let wire = match pair {
                Some([top, _]) if row == top => "━━━━━┳━ + ▶".to_string(),
                Some([top, bottom]) if row == bottom => format!("×{} ━┻━ − ▶", power_of_omega(top)),
                Some([top, bottom]) if (top..bottom).contains(&row) => "┃     ".into(),
                _ => String::new(),
            };
            let output = if k < done {
                self.domain.show(&at.call.result[row])
            } else if is_current {
                "?".into()
            } else {
                String::new()
            };
            vec![
                Mark::Faded.on(format!("{}{}", ["E", "O"][side], subscript(k))),
                if is_current { Mark::Read } else { [Mark::Low, Mark::High][side] }
                    .on(self.domain.show(&halves[side].result[k])),
                Mark::Plain.on(wire),
                Mark::Faded.on(format!("y{}", subscript(row))),
                Mark::Active.when(is_current).on(output),
            ]
        });
        Figure::Listing(
            listing
                .right_aligned(&[1, 2])
                .focus(pair.map_or(0..0, |[top, bottom]| top..bottom + 1)),
        )
    }

    /// Whether the whole network can be drawn.
    fn has_network(&self) -> bool {
        self.algorithm == Algorithm::Fft && (4..=16).contains(&self.signal.values.len())
    }

    /// Every call's values so far. A level of the tree is a column, with the leaves on the left.
    fn network<'a>(&self, at: At<'a, A>) -> Figure<'static> {
        let n = self.signal.values.len();
        let below = |level: &Vec<Call<'a, Step<A::Element>>>| {
            Some(Vec::from_iter(level.iter().flat_map(|call| call.children())))
                .filter(|next| !next.is_empty())
        };
        let mut levels = Vec::from_iter(std::iter::successors(Some(vec![at.call.root()]), below));
        levels.reverse();
        // A row's value in a column, and the step that finds it.
        let value = |stage: usize, row: usize| {
            let (call, place) = (levels[stage][row >> stage], row % (1 << stage));
            let butterfly =
                call.steps().nth(place % (1usize << stage).div_ceil(2)).filter(|_| stage > 0);
            (
                self.domain.show(&call.result[place]),
                butterfly.map_or(call.first_step(), |(index, _)| index),
            )
        };
        let is_found_now = |stage, row| stage < levels.len() && value(stage, row).1 == at.index;
        let item = |stage, row| match value(stage, row) {
            (_, found) if found > at.index && stage > 0 => Mark::Faded.on("∙"),
            (text, _) if is_found_now(stage, row) => Mark::Active.on(text),
            (text, _) if is_found_now(stage + 1, row) => Mark::Read.on(text),
            (text, _) => Mark::Low.when(levels[stage][row >> stage].id == at.call.id).on(text),
        };
        let (stages, bits) = (0..levels.len(), levels.len() - 1);
        let input = |row: usize| {
            let j = row.reverse_bits() >> (usize::BITS as usize - bits);
            format!("{j:0bits$b} a{}", subscript(j))
        };
        let own = bits - at.call.trace().outline.depth(at.call.id);
        let first = levels[own].iter().position(|call| call.id == at.call.id).unwrap_or(0) << own;
        Figure::Network(Network {
            names: [
                (0..n).map(input).collect(),
                (0..n).map(|k| format!("y{}", subscript(k))).collect(),
            ],
            headings: stages
                .clone()
                .map(|stage| {
                    if stage == 0 { "bit-reversed".into() } else { format!("size {}", 1 << stage) }
                })
                .collect(),
            columns: stages
                .clone()
                .map(|stage| (0..n).map(|row| item(stage, row)).collect())
                .collect(),
            widths: stages
                .map(|stage| {
                    (0..n).map(|row| value(stage, row).0.chars().count()).max().unwrap_or(1)
                })
                .collect(),
            factors: (0..n / 2).map(power_of_omega).collect(),
            focus: (first..n).find(|&row| is_found_now(own, row)).unwrap_or(first),
        })
    }

    fn matrix<'a>(&'a self, at: At<'a, A>, current: Option<usize>, done: usize) -> Figure<'a> {
        let (values, n) = (at.call.args, at.call.args.len());
        let grid = Grid::new(n, n, move |k, j| {
            Mark::Read.when(Some(k) == current).on(if n <= 4 {
                self.root(j * k, n)
            } else {
                power_of_omega(j * k % n)
            })
        });
        let outputs = at.call.result.iter().take(64).map(|y| self.domain.show(y).chars().count());
        let width = outputs.max().unwrap_or(0);
        let output = move |k: usize| match k {
            _ if k < done => self.domain.show(&at.call.result[k]),
            _ => if Some(k) == current { "?" } else { "" }.into(),
        };
        let grid = grid
            .focus(current.map(|k| (k, 0)))
            .row_headings(move |k| format!("y{} = {:width$}", subscript(k), output(k)));
        Figure::Grid(grid.column_headings("a", move |j| self.domain.show(&values[j])))
    }
}

impl<A: Domain> Pictures for DftStory<A> {
    fn stage(&self) -> Stage {
        let most = if self.algorithm == Algorithm::Naive {
            7
        } else if self.has_network() {
            4
        } else {
            usize::MAX
        };
        if self.signal.values.len() > most { Stage::Wide } else { Stage::Standard }
    }

    fn picture<'a>(&'a self, at: At<'a, A>, asking: Asking) -> Picture<'a> {
        let call = call_shown(at);
        let (n, shown) = (call.args.len(), usize::from(asking.is_none()));
        let shows_network = self.has_network() && asking.is_none();
        let (title, figures, current) = match (at.event, &call.children()[..]) {
            (Event::Step(Step::Scaled(scaled)), _) => {
                let mut rows = vec![self.row("y", call.result, |_| Mark::Plain)];
                rows.extend(
                    asking.is_none().then(|| self.row(&format!("y/{n}"), scaled, |_| Mark::High)),
                );
                ("Dividing by n".into(), vec![Figure::Columns(rows)], None)
            }
            (Event::Step(Step::Butterfly { k, product }), [even, odd]) => {
                let [e, o, t] = [&even.result[*k], &odd.result[*k], product]
                    .map(|value| operand(self.domain.show(value)));
                // The network names the outputs of the whole transform.
                let whose = if shows_network && !call.is_root() { " of this call" } else { "" };
                let working = format!(
                    "{}·O{} = {}·{o} = {}\ny{}, y{}{whose} = {e} ± {t}",
                    power_of_omega(*k),
                    subscript(k),
                    operand(self.root(*k, n)),
                    self.domain.show(product),
                    subscript(k),
                    subscript(k + n / 2)
                );
                let figures = [if shows_network {
                    self.network(at)
                } else {
                    self.butterflies(at, Some(*k), k + shown)
                }]
                .into_iter()
                .chain(asking.is_none().then_some(Figure::Text(working)));
                (format!("Butterflies of size {n}"), figures.collect(), Some(*k))
            }
            (Event::Leave | Event::Leaf, _) if shows_network => {
                ("The butterfly network".into(), vec![self.network(at)], None)
            }
            (Event::Enter, _) if shows_network && n == 2 => {
                ("The butterfly network".into(), vec![self.network(at)], None)
            }
            (Event::Leave, [_, _]) => {
                (format!("Butterflies of size {n}"), vec![self.butterflies(at, None, n)], None)
            }
            (_, [even, odd]) => (
                "Even and odd".into(),
                self.halving(at, call, [*even, *odd], asking.is_none()),
                None,
            ),
            (Event::Step(Step::Row(k)), _) => (
                "The matrix of powers".into(),
                vec![self.matrix(at, Some(*k), k + shown)],
                Some(*k),
            ),
            _ => (
                "The matrix of powers".into(),
                vec![self.matrix(
                    at,
                    None,
                    if at.has_returned() && asking.is_none() { n } else { 0 },
                )],
                None,
            ),
        };
        let is_splitting =
            matches!(at.event, Event::Enter | Event::Leaf) && self.algorithm == Algorithm::Fft;
        let mark = |k: usize| match current {
            Some(current) if k == current => Mark::Active,
            Some(current) => {
                Mark::Read.when(self.algorithm == Algorithm::Fft && k == current + n / 2)
            }
            None => Mark::Low.when(is_splitting && k.is_multiple_of(2)),
        };
        let picture = Picture::new(format!("{title}{}", self.domain.qualifier()), figures);
        if (1..=256).contains(&n) {
            picture.beside(format!("ω = {}", self.root(1, n)), vec![self.roots(n, mark)])
        } else {
            picture
        }
    }
}
