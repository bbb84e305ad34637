//! The built-in problems, a folder each. Every folder has the same files:
//!
//! | File | Holds |
//! |---|---|
//! | `mod.rs` | The input, and whatever the other four share. They use it, and not each other |
//! | `entry.rs` | Reading the input, the methods, their limits, and the generator |
//! | `story.rs` | The pseudocode, and a sentence for each step |
//! | `picture.rs` | A picture for each step |
//! | `questions.rs` | The questions about the result and about each step, with their slips |

mod binomial;
mod closest_pair;
mod closest_pair_1d;
mod coin_change;
mod dft;
mod edit_distance;
mod evaluate;
mod fibonacci;
mod hull;
mod integer_product;
mod interpolate;
mod knapsack;
mod lcs;
mod lis;
mod matrix_chain;
mod matrix_product;
mod max;
mod poly_product;
pub(crate) mod prelude;
mod roots;
mod search;
mod select;
pub(crate) mod shared;
mod sort;
mod subset_sum;
#[cfg(test)]
pub(crate) mod tests;

use crate::algorithms::dp::alignment::{EditDistance, Lcs};
use crate::algorithms::dp::binomial::Binomial;
use crate::algorithms::dp::coin_change::CoinChange;
use crate::algorithms::dp::fibonacci::Fibonacci;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::algorithms::dp::subset_sum::SubsetSum;
use crate::catalog::Catalog;

pub(crate) fn built_in() -> Catalog {
    Catalog::default()
        .with::<max::Max>()
        .with::<search::Search>()
        .with::<sort::Sort>()
        .with::<select::Select>()
        .with::<closest_pair_1d::OnLine>()
        .with::<closest_pair::ClosestPair>()
        .with::<hull::Hull>()
        .with::<integer_product::IntegerProduct>()
        .with::<matrix_product::MatrixProduct>()
        .with::<evaluate::Evaluate>()
        .with::<interpolate::Interpolate>()
        .with::<poly_product::PolyProduct>()
        .with::<roots::RootsOfUnity>()
        .with::<dft::Dft>()
        .with::<Fibonacci>()
        .with::<Binomial>()
        .with::<SubsetSum>()
        .with::<lis::Lis>()
        .with::<knapsack::Knapsack>()
        .with::<CoinChange>()
        .with::<Lcs>()
        .with::<EditDistance>()
        .with::<MatrixChain>()
}
