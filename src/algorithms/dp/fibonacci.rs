//! Fibonacci numbers: F(0) = 0, F(1) = F(2) = 1, and F(n) = F(n − 1) + F(n − 2).
//!
//! There are n + 1 subproblems, where plain recursion makes 2F(n) − 1 calls.

use num_bigint::BigUint;

use super::{Cell, Choice, Recurrence, Strategy, cell, solve};
use crate::trace::Silent;

/// F(`n`). The table keeps every number on the way, which takes about n²/23 bytes.
pub fn fibonacci(n: usize) -> BigUint {
    solve(&Fibonacci { n }, Strategy::Table, &mut Silent).value
}

#[derive(Clone)]
pub(crate) struct Fibonacci {
    pub n: usize,
}

impl Recurrence for Fibonacci {
    type Value = BigUint;
    type Move = ();
    const TRACES_BACK: bool = false;

    fn shape(&self) -> (usize, usize) {
        (1, self.n + 1)
    }

    fn base(&self, Cell { column: n, .. }: Cell) -> Option<BigUint> {
        (n <= 2).then(|| n.min(1).into())
    }

    fn choices(&self, Cell { column: n, .. }: Cell) -> impl Iterator<Item = Choice<()>> {
        [Choice::new((), [cell(0, n - 1), cell(0, n - 2)])].into_iter()
    }

    fn worth(&self, _: Cell, (): (), read: &[BigUint]) -> BigUint {
        &read[0] + &read[1]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::dp::STRATEGIES;
    use crate::algorithms::dp::top_down::forecast;
    use crate::trace::{Counter, Counts};

    fn count(n: usize, strategy: Strategy, counter: Counter) -> u64 {
        let mut counts = Counts::default();
        solve(&Fibonacci { n }, strategy, &mut counts);
        counts[counter]
    }

    #[test]
    fn every_strategy_follows_the_sequence() {
        let (mut current, mut next) = (0u32, 1);
        for n in 0..22 {
            for strategy in STRATEGIES {
                assert_eq!(solve(&Fibonacci { n }, strategy, &mut Silent).value, current.into());
            }
            (current, next) = (next, current + next);
        }
        assert_eq!(fibonacci(100).to_string(), "354224848179261915075");
    }

    #[test]
    fn counts_follow_the_bounds() {
        assert_eq!([6, 20].map(|n| count(n, Strategy::Naive, Counter::Calls)), [15, 13_529]);
        assert_eq!(count(20, Strategy::Naive, Counter::Subproblems), 20);
        assert_eq!(count(20, Strategy::Memo, Counter::Calls), 2 * 20 - 3);
        assert_eq!(count(20, Strategy::Table, Counter::Cells), 21);
    }

    #[test]
    fn the_forecast_matches_the_run() {
        let forecast = forecast(&Fibonacci { n: 20 }, 100, 100).unwrap();
        assert_eq!((10f64.powf(forecast.log_calls).round(), forecast.depth), (13_529.0, 19));
    }
}
