//! The questions about binomial coefficients, and their slips.

use num_bigint::BigUint;

use crate::algorithms::dp::binomial::{Binomial, binomial};
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips;
use crate::problems::shared::dp::slips::LEAVES_ONLY;
use crate::problems::shared::dp::wording::{CellQuestions, Known};

slips! {
    SAME_ROW "current-row-read" of [slips::INDEX_OFF_BY_ONE, slips::NEIGHBOUR]:
        "That reads the cell to the left. Whether the last thing is in or out, there is one thing \
         fewer to choose from, so both cells are in the row above.";
    ORDERED "order-counted":
        "That counts each choice once for every order that its things could be picked in. The \
         order doesn't matter.";
    CORNER "corner-counted":
        "That counts all (k + 1)(n − k + 1) pairs. But C(1, 0) and C(1, 1) are base cases, so nothing calls C(0, \
         0).";
    WHOLE_TABLE "unreached-cells-counted":
        "That counts every pair (i, j). A memo holds only those that some call reaches.";
    REPEATS "repeats-allowed":
        "That is nᵏ, which lets a thing be picked twice, and counts each order.";
    PRODUCT "n-times-k": "That is n times k. Use Pascal's identity, or n!/(k!(n − k)!).";
    NEXT_ENTRY "triangle-from-one":
        "That is a neighbouring entry of Pascal's triangle. Rows, and positions in a row, both count from 0.";
    HALF_DIVIDED "one-factorial-left-out": "That divides n! by k! alone. Divide by (n − k)! too.";
    DOUBLING "doubling-assumed":
        "That assumes that every call makes two calls, for n levels. Many branches reach a base case sooner.";
}

impl Graded for Binomial {
    fn question(&self, _: Strategy, solution: &Solution<Self>) -> Question {
        let Self { n, k } = *self;
        let ordered = (k <= n.min(20))
            .then(|| Number::from((n - k + 1..=n).map(BigUint::from).product::<BigUint>()));
        let key = Expect::new(Number::from(solution.value.clone())).steering_slip(ORDERED, ordered);
        let key = match (1..=n).contains(&k) && n <= 20 {
            true => key
                .slip(REPEATS, Number::from(BigUint::from(n).pow(k as u32)))
                .slip(PRODUCT, Number::from(n * k))
                .slip(
                    HALF_DIVIDED,
                    Number::from((k + 1..=n).map(BigUint::from).product::<BigUint>()),
                )
                .slips(
                    NEXT_ENTRY,
                    [(n - 1, k - 1), (n - 1, k), (n, k - 1), (n, k + 1), (n + 1, k)]
                        .map(|(n, k)| binomial(n, k).into()),
                ),
            false => key,
        };
        let working = if (1..n.min(60)).contains(&k) && n < 60 {
            format!(
                "It is C({}, {}) + C({0}, {k}) = {} + {}.",
                n - 1,
                k - 1,
                binomial(n - 1, k - 1),
                binomial(n - 1, k)
            )
        } else {
            String::new()
        };
        Question::new(
            Topic::Result,
            format!("In how many ways can {k} things be chosen from {n}?"),
            "Build Pascal's triangle, a row at a time.",
            key,
        )
        .called([
            "ways".into(),
            format!("C({n},{k})"),
            format!("{n} choose {k}"),
            format!("{n}C{k}"),
        ])
        .because(working)
    }

    fn miscounts(
        &self,
        strategy: Strategy,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let Self { n, k } = *self;
        match (strategy, counter) {
            (Strategy::Naive, Counter::Calls) => {
                key.steering_slip(LEAVES_ONLY, Number::from(binomial(n, k))).slips(
                    DOUBLING,
                    (n < 32)
                        .then(|| [(1usize << n) - 1, 1 << n, (2 << n) - 1].map(Number::from))
                        .into_iter()
                        .flatten(),
                )
            }
            (_, Counter::Subproblems) if k <= n => key
                .steering_slip(CORNER, Number::from((k + 1).saturating_mul(n - k + 1)))
                .steering_slip(WHOLE_TABLE, Number::from((k + 1).saturating_mul(n + 1))),
            _ => key,
        }
    }
}

impl CellQuestions for Binomial {
    type Answer = Number;

    const UNITS: &[&str] = &["ways"];
    const READS_HINT: Option<&str> = Some(
        "The last thing is chosen, or it is not. In each case, how many are still to be chosen, and from how many?",
    );

    fn as_answer(value: &BigUint) -> Number {
        value.clone().into()
    }

    fn value_key(
        &self,
        Cell { row: i, column: j }: Cell,
        value: &BigUint,
        known: Known<Self>,
    ) -> Expect<Number> {
        let beside = known(cell(i, j - 1))
            .zip(known(cell(i - 1, j)))
            .map(|(left, above)| Number::from(left + above));
        Expect::new(Number::from(value.clone())).steering_slip(SAME_ROW, beside)
    }

    fn misreads(&self, Cell { row: i, column: j }: Cell) -> Vec<(Slip, Vec<Cell>)> {
        vec![(SAME_ROW, vec![cell(i, j - 1), cell(i - 1, j)])]
    }

    fn other_misreads(&self, Cell { row: i, column: j }: Cell) -> Vec<(Slip, Vec<Cell>)> {
        vec![(SAME_ROW, vec![cell(i, j - 1), cell(i - 1, j - 1)])]
    }
}
