//! Making random inputs.
//!
//! A seed must go on giving the same input, so the order of draws in a generator never changes.

use super::fields::read_seed;
use super::problem::About;
use crate::dice::Dice;
use crate::text::phrase::joined;
use crate::text::{InputError, Inputs};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    /// Distinct values in no order.
    Random,
    Repeats,
    Sorted,
    Reversed,
    Equal,
}

pub(crate) struct Draw {
    pub size: usize,
    pub shape: Shape,
    pub dice: Dice,
}

impl Draw {
    /// What `random=`, `seed=` and `shape=` ask for, if `random=` is given.
    pub fn read(about: &About, inputs: &Inputs) -> Result<Option<Self>, InputError> {
        let shapes = [
            ("random", Shape::Random),
            ("repeats", Shape::Repeats),
            ("sorted", Shape::Sorted),
            ("reversed", Shape::Reversed),
            ("equal", Shape::Equal),
        ];
        let (shape, seed) = (inputs.word("shape", &shapes)?, read_seed(inputs)?);
        match inputs.whole("random", 0..=about.most_random)? {
            Some(size) => Ok(Some(Self {
                size,
                shape: shape.unwrap_or(Shape::Random),
                dice: Dice::new(seed),
            })),
            None if shape.is_some() => Err(InputError::about("shape", "it needs random=N too")),
            None => Ok(None),
        }
    }

    /// Positive values in the shape asked for, of two digits at most while the list is short.
    pub fn values(&mut self) -> Vec<usize> {
        self.values_up_to((3 * self.size).max(50))
    }

    /// `top` must be at least the size.
    pub fn values_up_to(&mut self, top: usize) -> Vec<usize> {
        let mut values: Vec<usize> = (1..=top.max(1)).collect();
        self.dice.shuffle(&mut values);
        let kinds = match self.shape {
            Shape::Repeats => self.size.div_ceil(2),
            Shape::Equal => 1,
            _ => self.size,
        };
        values.truncate(kinds.min(self.size));
        while values.len() < self.size {
            values.push(values[self.dice.below(kinds)]);
        }
        match self.shape {
            Shape::Repeats => self.dice.shuffle(&mut values),
            Shape::Sorted => values.sort_unstable(),
            Shape::Reversed => values.sort_unstable_by(|a, b| b.cmp(a)),
            Shape::Random | Shape::Equal => {}
        }
        values
    }

    /// The whole input of a problem that takes just a list.
    pub fn list(&mut self) -> Inputs {
        Inputs::default().with("values", joined(self.values(), " "))
    }
}
