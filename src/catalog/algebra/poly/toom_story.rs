//! The story of Toom–Cook.

use crate::answer::Topic;
use crate::story::call_shown;
use crate::story::last_shown;
use crate::story::so_far;
use crate::story::{Code, Line, code};
use num_traits::Zero;

use super::value_story::points_needed;
use super::{Scalars, listed, reduction};
use crate::algorithms::algebra::toom::{self, Toom};
use crate::answer::{Expect, Question, Slip};
use crate::catalog::algebra::polynomial;
use crate::notation::ascii::subscript;
use crate::notation::phrase::{abridged, counted, joined};
use crate::notation::{Number, power_of_x};
use crate::story::{Asking, Figure, Grid, Label, Listing, Mark, Narration, Picture, Story};
use crate::trace::{Call, Counter, Event, Moment};

const BLOCKS_REVERSED: Slip = Slip::new(
    "blocks-reversed",
    "That gives the largest weight to the first block. The first is the lowest, and is multiplied by 1.",
);
const WEIGHTS_NOT_POWERS: Slip = Slip::new(
    "weights-not-powers",
    "That multiplies every later block by 2. Block j is multiplied by 2 to the power j.",
);
const OTHER_POINT: Slip = Slip::new(
    "wrong-point",
    "That is the value at another of the points. With t = 2, the weights are 1, 2, 4 and so on.",
);
const MULTIPLES: Slip = Slip::new(
    "weights-as-multiples",
    "That has the wrong weights. Block j is multiplied by 2 to the power j, counting from 0.",
);

type Step = toom::Step<Number>;

pub(super) struct ToomStory {
    pub toom: Toom<Scalars>,
    pub ring: Scalars,
}

fn size(call: Call<Step>) -> usize {
    call.args[0].len().max(call.args[1].len())
}

fn bare(coefficients: &[Number]) -> String {
    abridged(coefficients, 5)
}

impl ToomStory {
    fn block(&self, call: Call<Step>) -> usize {
        size(call).div_ceil(self.toom.ways)
    }

    /// Block `degree` as a sum of the products, in exact fractions.
    fn formula(&self, degree: usize, product: impl Fn(usize) -> String) -> String {
        let weights = self
            .toom
            .weights
            .iter()
            .map(|weights| &weights[degree] / &self.toom.denominator)
            .enumerate();
        weights.filter(|(_, weight)| !weight.is_zero()).fold(
            String::new(),
            |text, (point, weight)| {
                let is_negative = weight < Number::zero();
                let size = if is_negative { -&weight } else { weight }.as_fraction();
                let sign = [["", "−"], [" + ", " − "]][usize::from(!text.is_empty())]
                    [usize::from(is_negative)];
                format!(
                    "{text}{sign}{}{}",
                    if size == "1" { String::new() } else { size + "·" },
                    product(point)
                )
            },
        )
    }

    /// A factor's blocks, padded with zeros.
    fn blocks(&self, call: Call<Step>, factor: usize) -> Vec<Vec<Number>> {
        let mut padded = call.args[factor].clone();
        padded.resize(self.block(call) * self.toom.ways, Number::zero());
        padded.chunks(self.block(call)).map(<[_]>::to_vec).collect()
    }

    /// The product's blocks, each shifted into its place, over their sum.
    fn overlap<'a>(blocks: Vec<&'a Vec<Number>>, shift: usize, sum: &'a [Number]) -> Figure<'a> {
        let count = blocks.len();
        let grid = Grid::new(count + 1, sum.len(), move |row, degree| match blocks.get(row) {
            Some(block) => {
                let own = degree.checked_sub(row * shift).and_then(|place| block.get(place));
                Mark::Plain.on(own.map(Number::to_string).unwrap_or_default())
            }
            None => Mark::High.on(&sum[degree]),
        });
        let name =
            move |row| if row < count { format!("c{}", subscript(row)) } else { "sum".into() };
        Figure::Grid(
            grid.row_headings(name)
                .column_headings("x^", |degree| degree.to_string())
                .focus([(count, 0)]),
        )
    }

    fn in_names(&self, degree: usize) -> String {
        format!(
            "c{} = {}",
            subscript(degree),
            self.formula(degree, |point| format!("v{}", subscript(point)))
        )
    }
}

impl Story for ToomStory {
    type Step = Step;

    fn code(&self) -> Code {
        let ways = self.toom.ways;
        code(&[
            (Line::Start, "Mul(a, b):"),
            (Line::Base, "  if they are small: multiply directly"),
            (Line::Divide, &format!("  cut each into {ways} blocks: a polynomial in t")),
            (Line::Evaluate, &format!("  evaluate both at t = 0, 1, …, {}", 2 * ways - 2)),
            (Line::Recurse, "  v[t] ← Mul(a at t, b at t), for each t"),
            (Line::Combine, "  interpolate the product's blocks from v"),
            (Line::Return, "  shift the blocks into place, and add"),
        ])
    }

    fn label(&self, call: Call<Step>) -> Label {
        Label::new(
            "mul",
            call.args.each_ref().map(|factor| listed(factor)).join("×"),
            listed(call.result),
            size(call),
        )
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (ways, points, block, [a, b]) =
            (self.toom.ways, self.toom.weights.len(), self.block(at.call), at.call.args);
        match at.event {
            Event::Leaf => Line::Base.says(format!("A base case: {} × {} = {}.", listed(a), listed(b), listed(at.call.result))),
            Event::Enter => Line::Divide.says(format!(
                    "Cut each factor into {ways} blocks of {}, and write t for {}. Each is then a polynomial in t of degree {}, and their product has degree {}.",
                    counted(block, "coefficient"),
                    power_of_x(block),
                    ways - 1,
                    points - 1
                )),
            Event::Step(Step::Evaluated(_)) => Line::Evaluate.says(format!(
                    "{points} values fix that product, so {points} products will do, where block by block would take {}. Evaluating takes only sums and small multiples.",
                    ways * ways
                )),
            Event::Step(Step::Block(degree, value)) => Line::Combine.says(match (degree, format!("c{} = {}", subscript(degree), listed(value))) {
                    (0, found) => format!(
                        "Now interpolate. The lowest block is just the value at t = 0: {found}."
                    ),
                    (1, found) => format!(
                        "The points never change, so their equations were solved once, in advance. That makes each block a fixed combination of the values, and this one gives {found}."
                    ),
                    (_, found) if degree + 1 == points => {
                        format!(
                            "The last combination gives the top block, {found}. None of this took a product of blocks."
                        )
                    }
                    (_, found) => format!(
                        "Other weights on the same values give {found}. The fractions cancel exactly."
                    ),
                }),
            Event::Leave if at.call.is_root() => Line::Return.says(format!(
                    "Each block goes {} above the last, and they are added where they overlap: {}.{} That took {}, for the schoolbook's {}.",
                    counted(block, "place"),
                    abridged(at.call.result, 7),
                    reduction(self.ring),
                    so_far(at, Counter::Multiplications),
                    a.len() * b.len()
                )),
            Event::Leave => Line::Return.says(format!(
                    "Each block goes {} above the last, and they are added where they overlap: {}.",
                    counted(block, "place"),
                    abridged(at.call.result, 7)
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let call = call_shown(at);
        let (known, block, products) = (last_shown(at, asking), self.block(call), call.children());
        let cut = |factor| joined(self.blocks(call, factor).iter().map(|block| bare(block)), " | ");
        let mut figures = vec![Figure::Text(format!("a = {}\nb = {}", cut(0), cut(1)))];
        let blocks = call.steps().filter_map(|(index, step)| {
            if let Step::Block(_, value) = step { (index <= known).then_some(value) } else { None }
        });
        let blocks: Vec<_> = blocks.collect();
        if matches!(at.event, Event::Leave) {
            return Picture::new("Shift and add", vec![Self::overlap(blocks, block, call.result)]);
        }
        let current =
            if let Event::Step(Step::Block(degree, _)) = at.event { Some(*degree) } else { None };
        let row = |(t, product): (usize, &Call<Step>)| {
            let value =
                if product.last_step() <= known { bare(product.result) } else { String::new() };
            let mut row = vec![
                Mark::Faded.on(t),
                Mark::Plain.on(bare(&product.args[0])),
                Mark::Plain.on(bare(&product.args[1])),
            ];
            row.push(Mark::Active.when(product.last_step() == at.index).on(value));
            row
        };
        if call.steps().next().is_some_and(|(index, _)| index <= known) {
            let focus =
                products.iter().position(|product| product.last_step() == at.index).unwrap_or(0);
            let table = Listing::of(products.iter().enumerate().map(row).collect())
                .headings(&["t", "a at t", "b at t", "v"]);
            figures.push(Figure::Listing(table.right_aligned(&[1, 2, 3]).focus(focus..focus + 1)));
        }
        if let Some(degree) = current {
            figures.remove(0);
            figures.push(Figure::Text(self.in_names(degree)));
            figures.extend((block == 1).then(|| {
                Figure::Text(format!(
                    "   = {}",
                    self.formula(degree, |t| listed(products[t].result))
                ))
            }));
            let found = blocks
                .iter()
                .enumerate()
                .map(|(at, value)| format!("c{}={}", subscript(at), listed(value)));
            figures.push(Figure::Text(joined(found.skip(blocks.len().saturating_sub(5)), "  ")));
        }
        Picture::new(format!("Toom–Cook, {} ways", self.toom.ways), figures)
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        match at.event {
            Event::Step(Step::Evaluated(values)) => {
                let prompt =
                    format!("With t for {}, what is a at t = 2?", power_of_x(self.block(at.call)));
                let blocks = self.blocks(at.call, 0);
                let weighted = |weight: &dyn Fn(usize) -> usize| {
                    let at = |place: usize| {
                        let terms = blocks
                            .iter()
                            .enumerate()
                            .map(|(j, block)| &block[place] * &weight(j).into());
                        terms.fold(Number::zero(), |sum, term| sum + term)
                    };
                    polynomial(&Vec::from_iter((0..blocks[0].len()).map(at)))
                };
                let terms = blocks
                    .iter()
                    .enumerate()
                    .map(|(j, block)| format!("{}·{}", 1 << j, listed(block)));
                let value = Question::new(
                    Topic::Values,
                    prompt,
                    "Take the first block, plus 2 times the second, plus 4 times the third, and so on.",
                    Expect::new(polynomial(&values[0][2]))
                        .steering_slip(BLOCKS_REVERSED, weighted(&|j| 1 << (blocks.len() - 1 - j)))
                        .steering_slip(WEIGHTS_NOT_POWERS, weighted(&|j| 1 << j.min(1))).slips(OTHER_POINT, values[0].iter().map(|value| polynomial(value))).slips(MULTIPLES, [weighted(&|j| j + 1), weighted(&|j| 2 * j + 2), weighted(&|j| 2 << j)]),
                ).called(["a(2)", "a at 2"]).knowing([("t", 2)]);
                vec![
                    points_needed([self.toom.ways; 2], "blocks"),
                    value.because(format!("That is {}.", joined(terms, " + "))),
                ]
            }
            Event::Step(Step::Block(degree, value)) if *degree == 0 || self.toom.ways == 2 => {
                let prompt = format!("What is the product's block c{}?", subscript(degree));
                vec![
                    Question::new(
                        Topic::Block,
                        prompt,
                        self.in_names(*degree),
                        Expect::new(polynomial(value)),
                    )
                    .called([format!("c{degree}")])
                    .with_telling_hint(),
                ]
            }
            _ => Vec::new(),
        }
    }
}
