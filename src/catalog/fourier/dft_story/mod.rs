//! The story of a transform: the matrix in full, or the FFT's splits and butterflies.

use super::dft::{CONJUGATE, NOT_DIVIDED, Signal, Way};
use super::{Arena, circle, power_of_omega};
use crate::algorithms::fourier::Step;
use crate::answer::{Expect, Question, Slip};
use crate::notation::ascii::subscript;
use crate::notation::phrase::{abridged, counted, joined, operand};
use crate::story::{
    Asking, Figure, Grid, Label, Listing, Mark, Narration, Picture, Row, Story, lines, say,
};
use crate::trace::{Call, Counter, Event, Moment};

const HALVES: Slip = Slip {
    name: "halves-for-evens-and-odds",
    advice: "That is the first half of the list. The FFT takes every other coefficient, so that E holds the even powers of x.",
};
const ODDS: Slip = Slip {
    name: "odds-for-evens",
    advice: "Those are the odd coefficients. Places count from 0, so the very first is an even one.",
};
const ROOT_FORGOTTEN: Slip = Slip {
    name: "root-forgotten",
    advice: "That is E + O and E − O. First multiply O by the power of ω.",
};
const OUTPUTS_SWAPPED: Slip = Slip {
    name: "outputs-swapped",
    advice: "Those are the two values, the wrong way round. The first adds the product, and the second subtracts it.",
};
const SIGN_TWICE: Slip = Slip {
    name: "sign-applied-twice",
    advice: "Both outputs come out the same that way. The second root is −ωᵏ, so either use it or subtract, but not both.",
};

pub(super) struct DftStory<A: Arena> {
    arena: A,
    signal: Signal<A::Element>,
    way: Way,
    is_inverse: bool,
    is_clockwise: bool,
}

type At<'a, A> = Moment<'a, Step<<A as Arena>::Element>>;

impl<A: Arena> DftStory<A> {
    pub fn new(
        arena: A,
        signal: &Signal<A::Element>,
        way: Way,
        is_inverse: bool,
        is_clockwise: bool,
    ) -> Self {
        Self { arena, signal: signal.clone(), way, is_inverse, is_clockwise }
    }

    fn list(&self, values: &[A::Element], most: usize) -> String {
        let ends = values.iter().take(most).chain(values.iter().skip(most).last());
        // Without commas, 10 −2+2i would read as a subtraction.
        let shown = ends.map(|value| format!("{},", self.arena.show(value)));
        abridged(&Vec::from_iter(shown), most).trim_end_matches(',').into()
    }

    /// The k-th power of the root that a call on `n` values has.
    fn root(&self, k: usize, n: usize) -> String {
        self.arena.show_root(&self.signal.powers[k % n * (self.signal.powers.len() / n)])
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
        Row::new(label, values.len(), move |index| mark(index).on(self.arena.show(&values[index])))
    }

    fn ending(&self, at: At<A>) -> String {
        let n = at.call.args.len();
        let cost = counted(at.count(Counter::Multiplications), "multiplication");
        let against = if self.way == Way::Fft {
            format!(", where the matrix takes {}", n * n)
        } else {
            String::new()
        };
        let halves = match &at.call.children()[..] {
            [even, odd] if n <= 4 => format!(
                "From E = ({}) and O = ({}), the",
                self.list(even.result, 2),
                self.list(odd.result, 2)
            ),
            _ => "The".into(),
        };
        format!(
            "{halves} values at the {n} powers of ω are {}. That took {cost}{against}.",
            self.list(at.call.result, 4)
        )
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
                self.arena.show(&at.call.result[row])
            } else if is_current {
                "?".into()
            } else {
                String::new()
            };
            vec![
                Mark::Faded.on(format!("{}{}", ["E", "O"][side], subscript(k))),
                if is_current { Mark::Read } else { [Mark::Low, Mark::High][side] }
                    .on(self.arena.show(&halves[side].result[k])),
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
                    made => {
                        Mark::Active.when(made == at.index).on(self.arena.show(&call.result[place]))
                    }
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
                Mark::Active.when(Some(k) == current).on(self.arena.show(&at.call.result[k]))
            }
            None => {
                Mark::Active.when(Some(k) == current).on(if Some(k) == current { "?" } else { "" })
            }
        });
        let grid =
            grid.focus(current.map(|k| (k, 0))).row_headings(|k| format!("y{} =", subscript(k)));
        Figure::Grid(grid.column_headings("a", move |column| {
            column.checked_sub(1).map_or(String::new(), |j| self.arena.show(&values[j]))
        }))
    }
}

impl<A: Arena> Story for DftStory<A> {
    type Step = Step<A::Element>;

    fn code(&self) -> Vec<String> {
        let mut code = lines(match self.way {
            Way::Fft => &[
                "FFT(a, ω):",
                "  if a has one value: return it",
                "  E ← FFT(even, ω²);  O ← FFT(odd, ω²)",
                "  for each k below n/2:",
                "    y[k], y[k + n/2] ← E[k] ± ωᵏ·O[k]",
                "  return y",
            ],
            Way::Naive => {
                &["for each k below n:", "  y[k] ← the sum over j of a[j]·ωʲᵏ", "return y"]
            }
        });
        code.extend(self.is_inverse.then(|| "for the inverse: divide y by n".into()));
        code
    }

    fn stage(&self) -> crate::story::Stage {
        if self.way == Way::Naive && self.signal.values.len() > 4 {
            crate::story::Stage::Wide
        } else {
            crate::story::Stage::Standard
        }
    }

    fn label(&self, call: Call<Self::Step>) -> Label {
        Label::new("fft", self.list(call.args, 4), self.list(call.result, 4), call.args.len())
    }

    fn narrate(&self, at: At<A>) -> Narration {
        let (values, n, show) = (at.call.args, at.call.args.len(), |value| self.arena.show(value));
        let opening = match at.call.is_root() {
            true if self.is_inverse => {
                "To invert, transform the values with the opposite root: so here"
            }
            true => "Here",
            false => "This call's ω is the square of its caller's, so",
        };
        match (at.event, self.way) {
            (Event::Step(Step::Scaled(scaled)), _) => say(
                self.code().len(),
                format!(
                    "The transform gave {}. Going forward and back multiplies everything by {n}, so divide by it: {}.",
                    self.list(at.call.result, 4),
                    self.list(scaled, 6)
                ),
            ),
            (Event::Leaf, _) if n == 0 => say(1, "With no values, there is nothing to transform."),
            (Event::Leaf, _) => say(
                2,
                format!(
                    "A base case: the constant {0} has the value {0} everywhere.",
                    show(&values[0])
                ),
            ),
            (Event::Enter, Way::Fft) => say(
                3,
                format!(
                    "{opening} ω = {}. Write a(x) = E(x²) + x·O(x²), with the even coefficients in E and the odd in O. Squaring folds our {n} points onto {}.",
                    self.root(1, n),
                    if n == 2 {
                        "one".into()
                    } else {
                        format!("{}, so each is half the job", n / 2)
                    }
                ),
            ),
            (Event::Enter, Way::Naive) => say(
                1,
                format!(
                    "{opening} ω = {}. Evaluate the polynomial at each power of it. Row k of the matrix holds the powers of ωᵏ.",
                    self.root(1, n)
                ),
            ),
            (Event::Step(Step::Butterfly { k: 0, .. }), _) => say(
                5,
                format!(
                    "The points 1 and −1 both have the square 1, where the halves have the values E₀ and O₀. So a(1) = E₀ + O₀ = {}, and a(−1) = E₀ − O₀ = {}.",
                    show(&at.call.result[0]),
                    show(&at.call.result[n / 2])
                ),
            ),
            (Event::Step(Step::Butterfly { k, product }), _) => say(
                5,
                format!(
                    "{} = {} and {} are opposite, so they have one square, and share E{place} and O{place}. One product, {}, gives both values: add it, and subtract it.",
                    power_of_omega(*k),
                    self.root(*k, n),
                    power_of_omega(k + n / 2),
                    show(product),
                    place = subscript(k)
                ),
            ),
            (Event::Step(Step::Row(k)), _) => say(
                2,
                format!(
                    "y{} is the value at {} = {}. Each coefficient is multiplied by the entry under it, and they add up to {}.",
                    subscript(k),
                    power_of_omega(*k),
                    self.root(*k, n),
                    show(&at.call.result[*k])
                ),
            ),
            (Event::Leave, way) if at.call.is_root() => {
                say(if way == Way::Fft { 6 } else { 3 }, self.ending(at))
            }
            (Event::Leave, _) => say(
                6,
                format!(
                    "{} go back up: this half's values at the squares of its caller's points.",
                    self.list(at.call.result, 4)
                ),
            ),
        }
    }

    fn picture<'a>(&'a self, at: At<'a, A>, asking: Asking) -> Picture<'a> {
        // A base case is shown where it belongs, in its caller's split.
        let call = at.call.parent().filter(|_| matches!(at.event, Event::Leaf)).unwrap_or(at.call);
        let (values, n, shown) = (call.args, call.args.len(), usize::from(asking.is_none()));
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
                    .map(|value| operand(self.arena.show(value)));
                let working = format!(
                    "{}·O{} = {}·{o} = {}\ny{}, y{} = {e} ± {t}",
                    power_of_omega(*k),
                    subscript(k),
                    operand(self.root(*k, n)),
                    self.arena.show(product),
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
            (_, [even, odd]) => {
                let is_split = asking.is_none();
                let mut rows = vec![
                    Row::counting("j", 0..n),
                    self.row("a", values, move |j| [Mark::Low, Mark::High][j % 2].when(is_split)),
                ];
                for (side, half) in [*even, *odd].into_iter().enumerate().filter(|_| is_split) {
                    let mark = if half.id == at.call.id {
                        Mark::Active
                    } else {
                        [Mark::Low, Mark::High][side]
                    };
                    let item = move |j: usize| {
                        if j % 2 == side {
                            mark.on(self.arena.show(&half.args[j / 2]))
                        } else {
                            Mark::Plain.on("")
                        }
                    };
                    rows.push(Row::new(["even", "odd"][side], n, item));
                }
                (
                    "Even and odd".into(),
                    vec![
                        Figure::Columns(rows),
                        Figure::Text("a(x) = E(x²) + x·O(x²)".into()),
                        self.splits(call, is_split),
                    ],
                    None,
                )
            }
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
        if self.way == Way::Fft
            && asking.is_none()
            && !matches!(at.event, Event::Step(Step::Scaled(_)))
        {
            figures.extend(self.levels(at));
        }
        let is_splitting = matches!(at.event, Event::Enter | Event::Leaf) && self.way == Way::Fft;
        let mark = |k: usize| match current {
            Some(current) if k == current => Mark::Active,
            Some(current) => Mark::Read.when(self.way == Way::Fft && k == current + n / 2),
            None => Mark::Low.when(is_splitting && k.is_multiple_of(2)),
        };
        let picture = Picture::new(format!("{title}{}", self.arena.qualifier()), figures);
        if (1..=256).contains(&n) {
            picture.beside(format!("ω = {}", self.root(1, n)), vec![self.roots(n, mark)])
        } else {
            picture
        }
    }

    fn questions(&self, at: At<A>) -> Vec<Question> {
        let (values, result, n, arena) =
            (at.call.args, at.call.result, at.call.args.len(), &self.arena);
        let question = match (at.event, &at.call.children()[..]) {
            (Event::Enter, [even, odd]) if (4..=16).contains(&n) => {
                let key = Expect::new(arena.answer(even.args))
                    .slip(HALVES, arena.answer(&values[..n / 2]))
                    .slip(ODDS, arena.answer(odd.args));
                let prompt = format!(
                    "The FFT is called on {}. Which list does its first recursive call get?",
                    self.list(values, 16)
                );
                Question::new("evens", prompt, "Indices start at 0, which is even.", key)
                    .because("Those are the coefficients of degree 0, 2, 4 and so on.")
            }
            (Event::Step(Step::Butterfly { k, .. }), [even, odd]) => {
                let outputs = |first: usize, second: usize| {
                    arena.answer(&[result[first].clone(), result[second].clone()])
                };
                let key = Expect::new(outputs(*k, k + n / 2))
                    .slip(SIGN_TWICE, outputs(*k, *k))
                    .slip(OUTPUTS_SWAPPED, outputs(k + n / 2, *k))
                    .slip(
                        ROOT_FORGOTTEN,
                        (*k > 0).then(|| {
                            arena.answer(
                                &arena.sum_and_difference(&even.result[*k], &odd.result[*k]),
                            )
                        }),
                    );
                let (e, o, place) =
                    (arena.show(&even.result[*k]), arena.show(&odd.result[*k]), subscript(k));
                let prompt = format!(
                    "E{place} = {e}, O{place} = {o} and {} = {}{}. What are y{place} and y{}?",
                    power_of_omega(*k),
                    self.root(*k, n),
                    arena.qualifier(),
                    subscript(k + n / 2)
                );
                // With a root that is rounded on the screen, the answer could not be worked out exactly.
                if self.root(*k, n).contains('.') || e.contains('.') || o.contains('.') {
                    return Vec::new();
                }
                Question::new("butterfly", prompt, "Multiply O by the root. Add that to E for the first, and subtract it for the second.", key).dull_if(*k == 0)
            }
            (Event::Step(Step::Row(k)), _) if n <= 8 && !self.root(*k, n).contains('.') => {
                let key = Expect::new(arena.answer(&result[*k..=*k]))
                    .slip(CONJUGATE, arena.answer(&result[(n - k) % n..][..1]));
                let prompt = format!(
                    "What is y{}, the value at {} = {}{}?",
                    subscript(k),
                    power_of_omega(*k),
                    self.root(*k, n),
                    arena.qualifier()
                );
                Question::new(
                    "output",
                    prompt,
                    "Multiply each coefficient by the power under it, and add.",
                    key,
                )
            }
            (Event::Step(Step::Scaled(scaled)), _) if (1..=8).contains(&n) => {
                let key = Expect::new(arena.answer(scaled)).slip(NOT_DIVIDED, arena.answer(result));
                Question::new(
                    "scaled",
                    format!(
                        "The transform by ω⁻¹ gave {}. What is the inverse transform?",
                        self.list(result, 8)
                    ),
                    "One step is left.",
                    key,
                )
            }
            _ => return Vec::new(),
        };
        vec![question]
    }

    fn row(&self, at: At<A>) -> Option<usize> {
        matches!(at.event, Event::Step(Step::Butterfly { .. })).then_some(at.call.id)
    }
}
