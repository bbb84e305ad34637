//! The questions about coin change, and their slips.

use crate::algorithms::dp::coin_change::{CoinChange, paid};
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips;
use crate::problems::shared::dp::slips::VALUE_ONLY;
use crate::problems::shared::dp::wording::{CellQuestions, Known};

slips! {
    GREEDY "greedy":
        "That is the greedy result: always take the largest coin that fits. With these coins, another choice does better.";
    LAST_COIN_FORGOTTEN "last-coin-not-counted" of [slips::TERM_LEFT_OUT]:
        "That is the minimum of the cells that are read. Add 1 for the last coin.";
    COINS_FOR_AMOUNTS "coins-for-amounts":
        "Those are the coins themselves. Each cell is an amount: what is left once that coin is \
         paid?";
    KINDS "each-coin-listed-once":
        "That lists each kind of coin once. List a coin as many times as it is used.";
    SMALLEST "smallest-coins-used":
        "That uses the smallest coin throughout. Larger coins would make it with fewer.";
    COIN_FOR_COUNT "coin-for-count":
        "That is the coin that comes last. The cell holds how many coins there are.";
    COINS_ADDED "coin-added-to-the-amount":
        "That adds a coin to the amount. Subtract it instead, to get the amount that remains.";
    ONE_BACK "previous-cell-assumed":
        "That reads the previous cell, or the previous two. Go back by the value of each coin.";
}

fn bag(coins: &[usize]) -> Bag {
    Bag::new(coins.iter().map(|&coin| coin.into()))
}

impl CoinChange {
    /// How many of each coin, largest first, go into `amount`; `None` if something is left over.
    fn greedily(&self, mut amount: usize) -> Option<Vec<(usize, usize)>> {
        let mut used = Vec::new();
        for &coin in self.coins.iter().rev() {
            used.push((coin, amount / coin));
            amount %= coin;
        }
        (amount == 0).then_some(used)
    }
}

impl Graded for CoinChange {
    fn question(&self, _: Strategy, solution: &Solution<Self>) -> Question {
        let (Self { coins, target }, fewest) = (self.clone(), solution.value);
        let greedy = self.greedily(target).map(|used| {
            bag(&Vec::from_iter(used.into_iter().flat_map(|(coin, times)| vec![coin; times])))
        });
        let working = match (fewest, greedy.as_ref().map(|coins| coins.items().len())) {
            (None, _) => format!("No combination of these coins adds up to {target}."),
            (Some(fewest), by_greed) => format!(
                "It takes {}. The greedy method, which always takes the largest coin that fits, {}.",
                counted(fewest as usize, "coin"),
                by_greed.map_or("finds no solution".into(), |coins| format!("takes {coins}"))
            ),
        };
        let key = Expect::new(Maybe(paid(solution).as_deref().map(bag)))
            .steering_slip(GREEDY, Maybe(greedy))
            .steering_slip(VALUE_ONLY, fewest.map(|coins| Maybe(Some(bag(&[coins as usize])))))
            .slip(
                KINDS,
                paid(solution).map(|used| {
                    Maybe(Some(bag(&Vec::from_iter(std::collections::BTreeSet::from_iter(used)))))
                }),
            )
            .slip(
                SMALLEST,
                coins
                    .first()
                    .filter(|&&coin| target <= 64 && target.is_multiple_of(coin))
                    .map(|&coin| Maybe(Some(bag(&vec![coin; target / coin])))),
            )
            .fact(&["coins"], |Maybe(given)| Some(given.as_ref()?.items().len() as f64))
            .fact(&["sum"], |Maybe(given)| Some(given.as_ref()?.sum().to_f64()))
            .check(move |Maybe(given)| {
                let given = given.as_ref().ok_or(format!("{target} can be made."))?;
                let (sum, given) = (given.sum(), given.items());
                match given
                    .iter()
                    .find(|coin| coin.to_usize().is_none_or(|coin| !coins.contains(&coin)))
                {
                    Some(stray) => {
                        Err(format!("There is no coin of {stray}. List the coins themselves."))
                    }
                    None if sum != target.into() => {
                        Err(format!("These add up to {sum}, not {target}."))
                    }
                    None if fewest == Some(given.len() as u32) => Ok(()),
                    None => Err(format!(
                        "That is {}, and it can be done with fewer.",
                        counted(given.len(), "coin")
                    )),
                }
            });
        let prompt = format!(
            "Which coins make {}, using as few as possible? List each coin that you use.",
            self.target
        );
        Question::new(
            Topic::Result,
            prompt,
            "Find the minimum number of coins for the amounts 1, 2, 3 and so on. For each amount, try every coin as the last one.",
            key,
        )
        .called(["coins"])
        .because(working)
    }
}

impl CellQuestions for CoinChange {
    type Answer = Maybe<Number>;

    const UNITS: &[&str] = &["coins"];

    fn as_answer(value: &Option<u32>) -> Maybe<Number> {
        Maybe(value.map(|coins| i64::from(coins).into()))
    }

    fn value_key(
        &self,
        at: Cell,
        value: &Option<u32>,
        known: Known<Self>,
    ) -> Expect<Maybe<Number>> {
        let count = |coins: Option<usize>| Maybe(coins.map(Number::from));
        let greedy =
            self.greedily(at.column).map(|used| used.iter().map(|&(_, times)| times).sum());
        let last_coins = self.coins.iter().filter(|&&coin| {
            value.is_some()
                && at
                    .column
                    .checked_sub(coin)
                    .and_then(|rest| known(cell(0, rest))?)
                    .map(|coins| coins + 1)
                    == *value
        });
        let fewest = value.map(|coins| coins as usize);
        Expect::new(count(fewest))
            .steering_slip(GREEDY, count(greedy))
            .steering_slip(LAST_COIN_FORGOTTEN, fewest.map(|coins| count(Some(coins - 1))))
            .slips(COIN_FOR_COUNT, last_coins.map(|&coin| count(Some(coin))))
    }

    fn misreads(&self, at: Cell) -> Vec<(Slip, Vec<Cell>)> {
        let fitting = self.coins.iter().filter(|&&coin| coin <= at.column);
        vec![(COINS_FOR_AMOUNTS, fitting.map(|&coin| cell(0, coin)).collect())]
    }

    fn other_misreads(&self, Cell { column: amount, .. }: Cell) -> Vec<(Slip, Vec<Cell>)> {
        let back = |count: usize| {
            (amount.saturating_sub(count)..amount).map(|rest| cell(0, rest)).collect()
        };
        let added = self.coins.iter().map(|&coin| cell(0, amount + coin)).collect();
        vec![(COINS_ADDED, added), (ONE_BACK, back(1)), (ONE_BACK, back(2))]
    }
}
