//! The `lis` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::dp::lis::Step;
use crate::algorithms::dp::{Strategy, lis};
use crate::problems::prelude::*;

pub(crate) type Lis = lis::Lis<Number>;

#[derive(Clone, Copy)]
pub(crate) enum Algorithm {
    By(Strategy),
    Patience,
}

struct PatienceStory(Vec<Number>);

/// The positions on each pile, from the bottom up, once the steps before `end` are done.
fn piles(call: Call<Step>, end: usize) -> Vec<Vec<usize>> {
    let mut piles: Vec<Vec<usize>> = Vec::new();
    for (_, step) in call.steps().take_while(|&(index, _)| index < end) {
        if let Step::Place { position, pile, .. } = step {
            piles.resize(piles.len().max(pile + 1), Vec::new());
            piles[*pile].push(*position);
        }
    }
    piles
}

impl Lis {
    fn at(&self, positions: &[usize]) -> Vec<Number> {
        positions.iter().map(|&position| self.values[position].clone()).collect()
    }
}
