//! The pseudocode and the sentences for the matrix chain.

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Pseudocode;
use crate::problems::shared::dp::wording::{Join, Wording};

fn chain(from: usize, to: usize) -> String {
    match to - from {
        0 => format!("A{from}"),
        1 => format!("A{from} A{to}"),
        _ => format!("A{from} to A{to}"),
    }
}

impl Wording for MatrixChain {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(i, i) = 0",
            rule: &["the minimum, over k, of", "@(i, k) + @(k+1, j) + dᵢ·dₖ₊₁·dⱼ₊₁"],
            order: "for each chain i..j, the shorter first:",
        }
    }

    fn join(&self, _: Cell) -> Join {
        Join::Function("min")
    }

    fn subproblem(&self, at: Cell) -> String {
        format!("what is the minimum number of multiplications for {}?", chain(at.row, at.column))
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "A single matrix needs no multiplications.".into()
    }

    fn action(&self, _: Cell, k: usize) -> String {
        format!("split after A{k}")
    }

    fn formula(&self, at: Cell, k: usize, read: &[String]) -> String {
        format!("{}+{}+{}", read[0], read[1], joined(self.sides(at, k), "·"))
    }

    fn reason(&self, at: Cell, k: usize, total: &u128) -> String {
        let ([p, q, r], last) = (self.sides(at, k), self.last_product(at, k));
        match at.column - at.row {
            1 => format!(
                "Two matrices have only one split. Multiplying a {p}×{q} matrix by a {q}×{r} matrix costs {p}·{q}·{r} = {total}."
            ),
            ways => format!(
                "Of the {ways} possible splits, the best is after A{k}. The last product, {p}×{q} times {q}×{r}, costs {last}. The two parts cost {} together, so the total is {total}.",
                total - last
            ),
        }
    }

    fn conclusion(&self, total: &u128) -> String {
        format!("The cheapest order takes {total} multiplications.")
    }

    fn progress(&self, moves: &[(Cell, usize)]) -> String {
        match self.dimensions.len() - 1 {
            ..=9 => self.tree(moves),
            _ => format!("so far: {}", self.answer(moves)),
        }
    }

    fn answer(&self, moves: &[(Cell, usize)]) -> String {
        let order = self.bracketed(moves);
        if order.len() > 70 { format!("{}…", &order[..70]) } else { order }
    }
}
