//! The questions about the matrix chain, and their slips.

use crate::answer::Brackets;
use crate::problems::shared::dp::wording::Wording;
use std::collections::BTreeSet;

use super::cost;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips;
use crate::problems::shared::dp::wording::{CellQuestions, Known, Table};

slips! {
    LEFT_TO_RIGHT "left-to-right" of [slips::CHOICE_LEFT_OUT]:
        "That multiplies from left to right. Another order is cheaper.";
    GREEDY "greedy":
        "That does the cheapest product first, each time. But a cheap product can keep a large dimension, which makes later products expensive.";
    PARTS_FORGOTTEN "parts-not-counted":
        "That is the cost of one last product alone. Its two parts have to be made first.";
    LAST_PRODUCT_FORGOTTEN "last-product-not-counted" of [slips::TERM_LEFT_OUT]:
        "That is the cost of making the two parts. They still have to be multiplied together.";
    SINGLES_FORGOTTEN "single-matrices-not-read":
        "That leaves out the parts that are a single matrix. They cost 0, but their cells are read \
         too.";
    RIGHT_TO_LEFT "right-to-left":
        "That multiplies from right to left. Another order is cheaper.";
    ALL_SIDES "all-sides-multiplied":
        "That multiplies all the dimensions together. A p×q matrix times a q×r matrix costs p·q·r, and these costs are added.";
    DEAREST "min-for-max":
        "That is the cost of an expensive order. The question asks for the cheapest.";
    SIDE_OFF "side-off-by-one":
        "That uses a wrong dimension for the last product. Splitting after Ak costs dᵢ·dₖ₊₁·dⱼ₊₁.";
    NEIGHBOURS_ONLY "ends-only":
        "That only removes the first matrix or the last one. Every split is tried, and each reads both of its parts.";
    OVERLAP "parts-overlap": "That has matrix k in both parts. The right part starts at k + 1.";
}

impl MatrixChain {
    /// The cost of always doing next the product that `rank` puts first, given its place and cost.
    fn by_rule(&self, rank: fn(usize, u128) -> u128) -> u128 {
        let (mut left, mut total) = (self.dimensions.clone(), 0);
        let price = |three: &[u32]| three.iter().map(|&side| u128::from(side)).product::<u128>();
        while let Some((at, cost)) =
            left.windows(3).map(price).enumerate().min_by_key(|&(at, cost)| rank(at, cost))
        {
            left.remove(at + 1);
            total += cost;
        }
        total
    }
}

impl Graded for MatrixChain {
    fn question(&self, _: Strategy, solution: &Solution<Self>) -> Question {
        let last = solution.moves.first().map(|&(at, k)| self.last_product(at, k));
        let key = Expect::new(cost(solution.value))
            .steering_slip(LEFT_TO_RIGHT, cost(self.by_rule(|at, _| at as u128)))
            .steering_slip(GREEDY, cost(self.by_rule(|_, cost| cost)))
            .slip(RIGHT_TO_LEFT, cost(self.by_rule(|at, _| u128::MAX - at as u128)))
            .slip(DEAREST, cost(self.by_rule(|_, cost| u128::MAX - cost)))
            .slip(
                ALL_SIDES,
                self.dimensions
                    .iter()
                    .try_fold(1u128, |all, &side| all.checked_mul(side.into()))
                    .map(cost),
            )
            .slip(PARTS_FORGOTTEN, last.map(cost))
            .slip(LAST_PRODUCT_FORGOTTEN, last.map(|last| cost(solution.value - last)));
        let products = solution.moves.iter().rev().map(|&(at, k)| {
            joined([at.row, k + 1, at.column + 1].map(|side| self.dimensions[side]), "·")
        });
        let products = products.chain(solution.moves.is_empty().then(|| "0".into()));
        let prompt = "Matrix Ai has dims[i] rows and dims[i+1] columns. What is the minimum number of scalar multiplications needed for their product?";
        Question::new(
            Topic::Result,
            prompt,
            "Find the minimum cost for each chain of two matrices, then for each chain of three, and so on.",
            key,
        )
        .called([
            "multiplications".into(),
            "scalar multiplications".into(),
            "cost".into(),
            "minimum".into(),
            self.bracketed(&solution.moves),
            self.naming(Strategy::Table).of(&[0, self.dimensions.len() - 2]),
        ])
        .because(format!("The order is {}. Its products cost {} = {}.", self.answer(&solution.moves), joined(products, " + "), solution.value))
    }

    /// Equal sides hide which of them goes into a product.
    fn is_dull(&self, _: &Solution<Self>) -> bool {
        (3..=6).contains(&self.dimensions.len())
            && self.dimensions.iter().collect::<BTreeSet<_>>().len() < self.dimensions.len()
    }
}

impl CellQuestions for MatrixChain {
    type Answer = Number;

    const UNITS: &[&str] = &["multiplications", "cost"];

    /// Any cheapest order is right.
    fn whole_answer(&self, moves: &[(Cell, usize)]) -> Option<Question> {
        let count = Some(self.dimensions.len() - 1).filter(|count| (3..=8).contains(count))?;
        let right = Brackets::new(count, moves.iter().map(|&(at, k)| [at.row, k, at.column]));
        let chain = self.clone();
        let price = move |order: &Brackets| {
            order.products().map(|[i, k, j]| chain.last_product(cell(i, j), k)).sum::<u128>()
        };
        let least = price(&right);
        let from_the_left = Brackets::new(count, (1..count).map(|j| [0, j - 1, j]));
        let from_the_right = Brackets::new(count, (1..count).map(|k| [k - 1, k - 1, count - 1]));
        let is_dull = price(&from_the_left) == least;
        let slips = [(LEFT_TO_RIGHT, from_the_left), (RIGHT_TO_LEFT, from_the_right)];
        let slips = Vec::from_iter(slips.into_iter().filter(|(_, order)| price(order) > least));
        let key =
            slips.into_iter().fold(Expect::new(right), |key, (slip, order)| key.slip(slip, order));
        let key = key.check(move |given| match price(given) {
            total if total == least => Ok(()),
            total => Err(format!(
                "That order takes {total} multiplications, but the cheapest takes {least}."
            )),
        });
        let prompt = format!(
            "Write the product of A0 to A{} with the brackets of a cheapest order.",
            count - 1
        );
        let hint = "Find the minimum cost of each shorter chain, and then the best split of the whole chain. That split is the last product. Then do the same for each of its two parts.";
        let cuts =
            moves.iter().map(|(at, k)| format!("M[{}][{}] splits after A{k}", at.row, at.column));
        let question =
            Question::new(Topic::Brackets, prompt, hint, key).called(["order", "product"]);
        Some(question.because(format!("{}.", series(cuts, "and"))).dull_if(is_dull))
    }

    fn is_near_the_base(&self, at: Cell) -> bool {
        at.column - at.row < 2
    }

    fn as_answer(value: &u128) -> Number {
        cost(*value)
    }

    fn value_key(&self, at: Cell, total: &u128, known: Known<Self>) -> Expect<Number> {
        let in_turn = known(cell(at.row, at.column - 1))
            .map(|first| cost(first + self.last_product(at, at.column - 1)));
        let last_alone = (at.row..at.column).map(|k| self.last_product(at, k)).min().map(cost);
        let parts = |k: usize| Some(known(cell(at.row, k))? + known(cell(k + 1, at.column))?);
        let cuts =
            (at.row..at.column).filter_map(|k| Some((k, parts(k)?, self.last_product(at, k))));
        let cuts: Vec<_> = cuts.collect();
        let best = cuts.iter().min_by_key(|(_, parts, last)| parts + last);
        let with_side = |shift: [usize; 3]| {
            let side = |at: usize, place: usize| {
                self.dimensions
                    .get((at + shift[place]).wrapping_sub(1))
                    .map(|&side| u128::from(side))
            };
            cuts.iter()
                .filter_map(|&(k, parts, _)| {
                    Some(parts + side(at.row, 0)? * side(k + 1, 1)? * side(at.column + 1, 2)?)
                })
                .min()
                .map(cost)
        };
        let key = Expect::new(cost(*total))
            .slips(
                SIDE_OFF,
                [[1, 0, 1], [1, 1, 0], [1, 0, 0], [2, 1, 1]].into_iter().filter_map(with_side),
            )
            .slip(LAST_PRODUCT_FORGOTTEN, cuts.iter().map(|&(_, parts, _)| parts).min().map(cost))
            .slip(PARTS_FORGOTTEN, best.map(|&(.., last)| cost(last)))
            .steering_slip(LEFT_TO_RIGHT, in_turn)
            .steering_slip(PARTS_FORGOTTEN, last_alone)
            .steering_slip(LAST_PRODUCT_FORGOTTEN, best.map(|&(_, parts, _)| cost(parts)));
        key.remark(move |given| {
            let (k, ..) = cuts.iter().find(|(_, parts, last)| cost(parts + last) == *given)?;
            Some(format!("That is the cost of splitting after A{k}. Another split is cheaper."))
        })
    }

    fn other_misreads(&self, Cell { row: i, column: j }: Cell) -> Vec<(Slip, Vec<Cell>)> {
        let ends = vec![cell(i, j - 1), cell(i + 1, j)];
        let overlapping = (i..j).flat_map(|k| [cell(i, k), cell(k, j)]).collect();
        vec![
            (NEIGHBOURS_ONLY, [&ends[..], &[cell(i, i), cell(j, j)]].concat()),
            (NEIGHBOURS_ONLY, ends),
            (OVERLAP, overlapping),
            (
                OVERLAP,
                (i..j)
                    .flat_map(|k| [cell(i, k), cell(k, j)])
                    .filter(|part| *part != cell(i, j))
                    .collect(),
            ),
        ]
    }

    fn misreads(&self, at: Cell) -> Vec<(Slip, Vec<Cell>)> {
        let parts = (at.row..at.column).flat_map(|k| [cell(at.row, k), cell(k + 1, at.column)]);
        let longer: Vec<_> = parts.filter(|part| part.row < part.column).collect();
        Vec::from_iter((!longer.is_empty()).then_some((SINGLES_FORGOTTEN, longer)))
    }
}
