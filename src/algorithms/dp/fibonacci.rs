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

    fn traces_back(&self) -> bool {
        false
    }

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
    use crate::algorithms::dp::forecast::forecast;
    use crate::algorithms::dp::testing::{counts, solutions};
    use crate::trace::Counter;

    #[test]
    fn every_strategy_follows_the_sequence() {
        let (mut current, mut next) = (0u32, 1);
        for n in 0..22 {
            assert!(solutions(&Fibonacci { n }).iter().all(|found| found.value == current.into()));
            (current, next) = (next, current + next);
        }
        assert_eq!(fibonacci(100).to_string(), "354224848179261915075");
    }

    #[test]
    fn counts_follow_the_bounds() {
        let [table, memo, naive] = counts(&Fibonacci { n: 20 });
        assert_eq!([naive[Counter::Calls], naive[Counter::Subproblems]], [13_529, 20]);
        assert_eq!([memo[Counter::Calls], table[Counter::Cells]], [2 * 20 - 3, 21]);
        assert_eq!(counts(&Fibonacci { n: 6 })[2][Counter::Calls], 15);
    }

    #[test]
    fn the_forecast_matches_the_run() {
        let forecast = forecast(&Fibonacci { n: 20 }, 100, 100).unwrap();
        assert_eq!((10f64.powf(forecast.log_calls).round(), forecast.depth), (13_529.0, 19));
    }
}
