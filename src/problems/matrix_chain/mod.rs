//! The `matrix-chain` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use num_bigint::BigUint;

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::problems::prelude::*;

fn cost(value: u128) -> Number {
    BigUint::from(value).into()
}

impl MatrixChain {
    /// The products that these moves have fixed, as a tree over the matrices. A part that is not
    /// yet split ends in `?`.
    fn tree(&self, moves: &[(Cell, usize)]) -> String {
        const PITCH: usize = 5;
        type Lines = Vec<Vec<char>>;

        /// Draws the part from `from` to `to`, and gives the column and the height of its top.
        fn draw(lines: &mut Lines, moves: &[(Cell, usize)], [from, to]: [usize; 2]) -> [usize; 2] {
            let split = moves.iter().find(|(at, _)| [at.row, at.column] == [from, to]);
            let ([left, right], middle) = match split {
                _ if from == to => return [from * PITCH, 0],
                Some(&(_, k)) => {
                    ([[from, k], [k + 1, to]].map(|part| draw(lines, moves, part)), '┴')
                }
                None => ([from, to].map(|leaf| [leaf * PITCH, 0]), '?'),
            };
            let (level, centre) = (left[1].max(right[1]), left[0].midpoint(right[0]));
            lines.resize(lines.len().max(level + 1), Vec::new());
            for (height, line) in lines.iter_mut().enumerate().take(level + 1) {
                line.resize(line.len().max(right[0] + 1), ' ');
                [left, right]
                    .iter()
                    .filter(|top| top[1] <= height)
                    .for_each(|top| line[top[0]] = '│');
            }
            let line = &mut lines[level];
            line[left[0]..right[0]].fill('─');
            (line[left[0]], line[centre], line[right[0]]) = ('┌', middle, '┐');
            [centre, level + 1]
        }

        let (count, mut lines) = (self.dimensions.len() - 1, Lines::new());
        draw(&mut lines, moves, [0, count - 1]);
        let names: String = (0..count).map(|i| format!("{:PITCH$}", format!("A{i}"))).collect();
        let lines = lines.iter().rev().map(|line| String::from_iter(line).trim_end().to_string());
        joined(lines.chain([names.trim_end().into()]), "\n")
    }

    /// The chain with a bracket round each product that these moves have fixed.
    fn bracketed(&self, moves: &[(Cell, usize)]) -> String {
        let mut names: Vec<_> = (0..self.dimensions.len() - 1).map(|i| format!("A{i}")).collect();
        let parts = moves.iter().flat_map(|&(at, k)| [(at.row, k), (k + 1, at.column)]);
        for (from, to) in parts.filter(|(from, to)| from < to) {
            names[from].insert(0, '(');
            names[to].push(')');
        }
        names.join(" ")
    }
}
