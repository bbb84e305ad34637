//! The story of multiplying by halves, which is the same for integers and for polynomials.

mod questions;

use crate::story::last_shown;
use crate::story::{Code, Line, code};
use std::ops::Range;

pub(super) use questions::{product_key, product_terms, product_working};

use crate::algorithms::algebra::karatsuba::{self, Factors, Middle, Plan, Product};
use crate::answer::{Form, Question};
use crate::story::{Asking, Figure, Grid, Label, Listing, Mark, Narration, Picture, Story};
use crate::trace::{Call, Counter, Event, Moment};

/// How the things multiplied are written.
pub(super) trait Writing: Factors<Value: Send> + Send + 'static {
    type Answer: Form;
    /// What one place is called.
    const PLACE: &'static str;
    /// Whether the highest place is written first.
    const HIGH_FIRST: bool;

    /// As it stands in a product, so in brackets if it needs them.
    fn show(&self, value: &Self::Value) -> String;

    /// What stands at a place, and how many places there are.
    fn place(&self, value: &Self::Value, place: usize) -> Option<String>;
    fn places(&self, value: &Self::Value) -> usize;

    /// What shifts by this many places: `100`, or `x²`.
    fn shift(&self, places: usize) -> String;

    fn shifted(&self, value: &Self::Value, places: usize) -> Self::Value;

    fn answer(&self, value: &Self::Value) -> Self::Answer;

    /// A term for digits that were carried, and a remark on what was set aside at the cut.
    fn set_aside(&self, _product: &Product<Self::Value>) -> (Option<Self::Value>, String) {
        (None, String::new())
    }
}

pub(super) struct HalvingStory<W> {
    pub writing: W,
    pub plan: Plan,
}

type Step<W> = karatsuba::Step<<W as Factors>::Value>;

/// What a call that cuts its factors works out.
struct Cut<'a, W: Factors> {
    call: Call<'a, Step<W>>,
    halves: &'a [W::Value; 4],
    products: Vec<Call<'a, Step<W>>>,
    middle: (usize, &'a W::Value),
    half: usize,
}

impl<'a, W: Factors> Cut<'a, W> {
    fn of(call: Call<'a, Step<W>>) -> Option<Self> {
        let ((_, karatsuba::Step::Cut(halves)), (at, karatsuba::Step::Middle(middle))) =
            (call.steps().next()?, call.steps().last()?)
        else {
            return None;
        };
        Some(Self {
            call,
            halves,
            products: call.children(),
            middle: (at, middle),
            half: call.args.size.div_ceil(2),
        })
    }
}

impl<W: Writing> HalvingStory<W> {
    fn names(&self) -> &'static [&'static str] {
        match self.plan.middle {
            Middle::TwoProducts => &["H = a₁b₁", "L = a₀b₀", "U = a₁b₀", "V = a₀b₁"],
            Middle::Sums => &["H = a₁b₁", "L = a₀b₀", "P = (a₁+a₀)(b₁+b₀)"],
            Middle::Differences => &["H = a₁b₁", "L = a₀b₀", "P = (a₁−a₀)(b₀−b₁)"],
        }
    }

    fn middle_formula(&self) -> &'static str {
        match self.plan.middle {
            Middle::TwoProducts => "U + V",
            Middle::Sums => "P − H − L",
            Middle::Differences => "P + H + L",
        }
    }

    /// The middle term's formula, with the products' values in it.
    fn middle_sum(&self, cut: &Cut<W>) -> String {
        let value = |letter: char| {
            self.names()
                .iter()
                .position(|name| name.starts_with(letter))
                .map_or(letter.to_string(), |at| self.writing.show(cut.products[at].result))
        };
        self.middle_formula().chars().map(value).collect()
    }

    fn times(&self, call: Call<Step<W>>) -> String {
        call.args.factors.each_ref().map(|factor| self.writing.show(factor)).join(" × ")
    }

    fn halves_text(&self, cut: &Cut<W>) -> String {
        let [a1, a0, b1, b0] = cut.halves.each_ref().map(|half| self.writing.show(half));
        format!("a₁ = {a1}, a₀ = {a0}; b₁ = {b1}, b₀ = {b0}")
    }

    /// Values lined up by place, each shifted by its own amount.
    fn columns<'a>(
        &'a self,
        rows: Vec<(String, W::Value, usize)>,
        mark: impl Fn(usize, usize) -> Mark + 'a,
    ) -> Figure<'a> {
        let places = rows
            .iter()
            .map(|(_, value, shift)| self.writing.places(value) + shift)
            .max()
            .unwrap_or(1);
        let (labels, count): (Vec<_>, _) =
            (rows.iter().map(|(label, ..)| label.clone()).collect(), rows.len());
        let place = move |column: usize| if W::HIGH_FIRST { places - 1 - column } else { column };
        let grid = Grid::new(count, places, move |row, column| {
            let (_, value, shift) = &rows[row];
            match place(column).checked_sub(*shift) {
                Some(own) => self
                    .writing
                    .place(value, own)
                    .map_or(Mark::Plain.on(""), |text| mark(row, own).on(text)),
                None => Mark::Faded.on("∙"),
            }
        });
        let grid = Grid {
            is_tight: W::HIGH_FIRST,
            ..grid.row_headings(move |row| labels[row].clone()).focus([(count - 1, 0)])
        };
        Figure::Grid(if W::HIGH_FIRST {
            grid
        } else {
            grid.column_headings("", |column| self.writing.shift(column))
        })
    }

    fn factor_columns<'a>(&'a self, call: Call<Step<W>>, high: Range<usize>) -> Figure<'a> {
        let rows = ["a", "b"]
            .into_iter()
            .zip(&call.args.factors)
            .map(|(name, factor)| (name.into(), factor.clone(), 0))
            .collect();
        self.columns(rows, move |_, place| {
            if high.contains(&place) { Mark::High } else { Mark::Low.when(place < high.start) }
        })
    }

    /// The products, as far as they are known once `step` is done.
    fn products<'a>(&self, cut: &Cut<W>, step: usize, current: usize) -> Figure<'a> {
        let row = |(name, call): (&&str, &Call<Step<W>>)| {
            let mark = Mark::Active.when(
                call.last_step() == current
                    || call.first_step() == current + 1
                        && call.id == cut.products[2].id
                        && self.plan.middle != Middle::TwoProducts,
            );
            let is_formed = call.first_step() <= step + 1
                || call.id != cut.products[2].id
                || self.plan.middle == Middle::TwoProducts;
            let result = if call.last_step() <= step {
                format!("= {}", self.writing.show(call.result))
            } else {
                String::new()
            };
            vec![
                Mark::Plain.on(name),
                mark.on(if is_formed { self.times(*call) } else { "?".into() }),
                Mark::Plain.on(result),
            ]
        };
        Figure::Listing(Listing::of(self.names().iter().zip(&cut.products).map(row).collect()))
    }

    fn column_sum<'a>(&'a self, cut: &Cut<W>) -> Figure<'a> {
        let (writing, half) = (&self.writing, cut.half);
        let label = |name: &str, shift| match W::HIGH_FIRST {
            true => name.into(),
            false => format!("{name}·{}", writing.shift(shift)),
        };
        let mut rows = vec![
            (label("H", 2 * half), cut.products[0].result.clone(), 2 * half),
            (label("M", half), cut.middle.1.clone(), half),
            ("L".into(), cut.products[1].result.clone(), 0),
        ];
        rows.extend(
            writing
                .set_aside(cut.call.args)
                .0
                .map(|term| ("carry".into(), term, cut.call.args.size)),
        );
        let total = rows.len();
        rows.push(("sum".into(), cut.call.result.clone(), 0));
        self.columns(rows, move |row, _| if row == total { Mark::High } else { Mark::Plain })
    }

    fn narrate_cut(&self, at: Moment<Step<W>>, cut: &Cut<W>) -> Narration {
        let (writing, size, is_split) =
            (&self.writing, at.call.args.size, self.plan.middle == Middle::TwoProducts);
        let (once, twice) = (writing.shift(cut.half), writing.shift(2 * cut.half));
        match at.event {
            Event::Step(karatsuba::Step::Cut(_)) => Line::Divide.says(format!(
                    "Cut at X = {once}, so that a = a₁X + a₀ and b = b₁X + b₀. Then ab = a₁b₁X² + (a₁b₀ + a₀b₁)X + a₀b₀.{}",
                    writing.set_aside(at.call.args).1
                )),
            Event::Step(karatsuba::Step::Mixed) => Line::Recurse.says(format!(
                    "The middle term a₁b₀ + a₀b₁ seems to need two more products. But {} contains both{}, and it is only one product.",
                    self.times(cut.products[2]),
                    if self.plan.middle == Middle::Sums {
                        ", along with H and L"
                    } else {
                        ", less H and L"
                    }
                )),
            Event::Step(karatsuba::Step::Middle(middle)) => Line::Combine.says(match is_split {
                    true => format!(
                        "The middle term is M = U + V = {}. It took two of the four products, though only their sum is wanted.",
                        writing.show(middle)
                    ),
                    false => format!(
                        "H and L are known already, so cancelling them costs only additions. M = {} = {} is a₁b₀ + a₀b₁.",
                        self.middle_formula(),
                        writing.show(middle)
                    ),
                }),
            Event::Leave if at.call.is_root() => Line::Return.says(format!(
                    "H·{twice} + M·{once} + L = {}. That took {} multiplications of single {}s, where the schoolbook takes {} for two factors of this size.",
                    writing.show(at.call.result),
                    at.count(Counter::Multiplications),
                    W::PLACE,
                    size * size
                )),
            Event::Leave => Line::Return.says(format!(
                    "Multiplying by {twice} or {once} is only a shift. So line up H, M and L, and add them{} {}.",
                    match writing.set_aside(at.call.args) {
                        (Some(_), _) =>
                            " to the carry's row, which is the other factor, shifted under a 1 that was set aside. The sum is",
                        (None, remark) if !remark.is_empty() => ". With its sign put back, that is",
                        _ => ":",
                    },
                    writing.show(at.call.result)
                )),
            _ => Line::Start.says(format!(
                    "{} has size {size}, counted in {}s{}. It will be made from {} products of half that size.",
                    self.times(at.call),
                    W::PLACE,
                    if writing.set_aside(at.call.args).0.is_some() {
                        " and leaving out a carried 1"
                    } else {
                        ""
                    },
                    cut.products.len()
                )),
        }
    }
}

impl<W: Writing> Story for HalvingStory<W> {
    type Step = Step<W>;

    fn code(&self) -> Code {
        let third = match self.plan.middle {
            Middle::TwoProducts => "U ← Mul(a₁, b₀);  V ← Mul(a₀, b₁)",
            Middle::Sums => "P ← Mul(a₁ + a₀, b₁ + b₀)",
            Middle::Differences => "P ← Mul(a₁ − a₀, b₀ − b₁)",
        };
        code(&[
            (Line::Start, "Mul(a, b):"),
            (Line::Base, "  if they are small: multiply directly"),
            (Line::Divide, "  cut: a = a₁X + a₀,  b = b₁X + b₀"),
            (Line::Other, "  H ← Mul(a₁, b₁);  L ← Mul(a₀, b₀)"),
            (Line::Recurse, &format!("  {third}")),
            (Line::Combine, &format!("  M ← {}", self.middle_formula())),
            (Line::Return, "  return H·X² + M·X + L"),
        ])
    }

    fn label(&self, call: Call<Step<W>>) -> Label {
        Label::new(
            "mul",
            self.times(call).replace(" × ", "×"),
            self.writing.show(call.result),
            call.args.size,
        )
    }

    fn narrate(&self, at: Moment<Step<W>>) -> Narration {
        if let Some(cut) = Cut::<W>::of(at.call) {
            return self.narrate_cut(at, &cut);
        }
        let place = at.call.place();
        let name = place
            .map(|place| format!(", which is {}", &self.names()[place][..1]))
            .unwrap_or_default();
        Line::Base.says(format!(
            "A base case{name}: {} = {}.{}",
            self.times(at.call),
            self.writing.show(at.call.result),
            if self.writing.set_aside(at.call.args).0.is_some() {
                " A leading 1 is a carry, and costs only an addition."
            } else {
                ""
            }
        ))
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step<W>>, asking: Asking) -> Picture<'a> {
        // A base case is shown where it belongs, among its caller's products.
        let Some(cut) = Cut::<W>::of(at.call).or_else(|| at.call.parent().and_then(Cut::of)) else {
            return Picture::new(self.times(at.call), vec![self.factor_columns(at.call, 0..0)]);
        };
        let (known, title) = (last_shown(at, asking), self.times(cut.call));
        let products = self.products(&cut, known, at.index);
        let middle = Figure::Text(format!(
            "M = {} = {}",
            self.middle_sum(&cut),
            self.writing.show(cut.middle.1)
        ));
        Picture::new(
            title,
            match at.event {
                Event::Enter => vec![self.factor_columns(cut.call, cut.half..cut.call.args.size)],
                Event::Leave if asking.is_some() => vec![products, middle],
                Event::Leave => vec![products, middle, self.column_sum(&cut)],
                _ => {
                    let cut_up = [
                        self.factor_columns(cut.call, cut.half..cut.call.args.size),
                        Figure::Text(self.halves_text(&cut)),
                        products,
                    ];
                    cut_up.into_iter().chain((cut.middle.0 <= known).then_some(middle)).collect()
                }
            },
        )
    }

    fn questions(&self, at: Moment<Step<W>>) -> Vec<Question> {
        Vec::from_iter(questions::about(self, at))
    }
}
