//! The pictures of the Fourier transform.

use super::{Algorithm, At, DftStory};
use crate::algorithms::fourier::Step;
use crate::problems::prelude::*;
use crate::problems::shared::fourier::{Domain, circle, power_of_omega};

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

    /// Every call's values so far, a level of the tree to a column.
    fn levels<'a>(&'a self, at: At<'a, A>) -> Option<Figure<'a>> {
        let n = Some(self.signal.values.len()).filter(|n| (4..=16).contains(n))?;
        let below = |level: &Vec<Call<'a, Step<A::Element>>>| {
            Some(Vec::from_iter(level.iter().flat_map(|call| call.children())))
                .filter(|next| !next.is_empty())
        };
        let mut levels = Vec::from_iter(std::iter::successors(Some(vec![at.call.root()]), below));
        levels.reverse();
        let headings = (0..levels.len()).map(|level| format!("size {}", 1 << level)).collect();
        let listing = Listing::new(n, move |row| {
            let item = |level: &Vec<Call<Step<A::Element>>>| {
                let size = n / level.len();
                let (call, place) = (level[row / size], row % size);
                let butterfly = call.steps().nth(place % size.div_ceil(2)).filter(|_| size > 1);
                match butterfly.map_or(call.first_step(), |(index, _)| index) {
                    made if made > at.index => Mark::Faded.on("∙"),
                    made => Mark::Active
                        .when(made == at.index)
                        .on(self.domain.show(&call.result[place])),
                }
            };
            levels.iter().map(item).collect()
        });
        Some(Figure::Aside(Listing { headings, ..listing.right_aligned(&[0, 1, 2, 3, 4]) }))
    }

    fn matrix<'a>(&'a self, at: At<'a, A>, current: Option<usize>, done: usize) -> Figure<'a> {
        let (values, n) = (at.call.args, at.call.args.len());
        let grid = Grid::new(n, n + 1, move |k, column| match column.checked_sub(1) {
            Some(j) => Mark::Read.when(Some(k) == current).on(if n <= 4 {
                self.root(j * k, n)
            } else {
                power_of_omega(j * k % n)
            }),
            None if k < done => {
                Mark::Active.when(Some(k) == current).on(self.domain.show(&at.call.result[k]))
            }
            None => {
                Mark::Active.when(Some(k) == current).on(if Some(k) == current { "?" } else { "" })
            }
        });
        let grid =
            grid.focus(current.map(|k| (k, 0))).row_headings(|k| format!("y{} =", subscript(k)));
        Figure::Grid(grid.column_headings("a", move |column| {
            column.checked_sub(1).map_or(String::new(), |j| self.domain.show(&values[j]))
        }))
    }
}

impl<A: Domain> Pictures for DftStory<A> {
    fn stage(&self) -> Stage {
        if self.algorithm == Algorithm::Naive && self.signal.values.len() > 4 {
            Stage::Wide
        } else {
            Stage::Standard
        }
    }

    fn picture<'a>(&'a self, at: At<'a, A>, asking: Asking) -> Picture<'a> {
        let call = call_shown(at);
        let (n, shown) = (call.args.len(), usize::from(asking.is_none()));
        let (title, mut figures, current) = match (at.event, &call.children()[..]) {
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
                let working = format!(
                    "{}·O{} = {}·{o} = {}\ny{}, y{} = {e} ± {t}",
                    power_of_omega(*k),
                    subscript(k),
                    operand(self.root(*k, n)),
                    self.domain.show(product),
                    subscript(k),
                    subscript(k + n / 2)
                );
                let figures = [self.butterflies(at, Some(*k), k + shown)]
                    .into_iter()
                    .chain(asking.is_none().then_some(Figure::Text(working)));
                (format!("Butterflies of size {n}"), figures.collect(), Some(*k))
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
        if self.algorithm == Algorithm::Fft
            && asking.is_none()
            && !matches!(at.event, Event::Step(Step::Scaled(_)))
        {
            figures.extend(self.levels(at));
        }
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
