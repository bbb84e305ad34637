//! The pseudocode and the sentences for the roots of unity.

use super::RootsOfUnity;
use crate::algorithms::fourier::roots::{Roots, Step};
use crate::problems::prelude::*;

impl Story for RootsOfUnity {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each root r:"),
            (Line::Body, "  its order is the least m ≥ 1 with rᵐ = 1"),
            (Line::Finish, "square each root"),
            (Line::Return, "return the roots, with their orders"),
        ])
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (n, found, name) = (self.size(), at.call.result, |root| self.name(root));
        match at.event {
            Event::Step(Step::Powers(powers)) if powers.len() == 1 => {
                Line::Body.says("The first root is the number 1 itself, so its order is 1.")
            }
            Event::Step(Step::Powers(powers)) => Line::Body.says(format!(
                    "The powers of {} are {}. They first reach 1 after {}, so that is its order{}.",
                    name(powers[0]),
                    abridged(&Vec::from_iter(powers.iter().map(|&power| name(power))), 10),
                    counted(powers.len(), "step"),
                    if powers.len() == n {
                        ". They include every root, so it is called primitive".into()
                    } else {
                        format!(". The order divides {n}")
                    }
                )),
            Event::Step(Step::Square(root, square)) => {
                let twin = found
                    .iter()
                    .map(|&(other, _)| other)
                    .find(|&other| other < *root && self.0.times(other, other) == *square);
                Line::Finish.says(match (twin, self.0) {
                        (Some(twin), _) => format!(
                            "{0} squared is {1}. That is also the square of {2}, since {0} is the negative of {2}.",
                            name(*root),
                            name(*square),
                            name(twin)
                        ),
                        (None, Roots::OnCircle { .. }) => format!(
                            "Squaring doubles the angle, so {} squared is {}.",
                            name(*root),
                            name(*square)
                        ),
                        (None, _) => format!("{root} squared is {square}{}.", self.qualifier()),
                    })
            }
            Event::Leave if n % 2 == 0 => Line::Return.says(format!(
                    "The {n} roots have only {}, because r and −r have the same square. This halving makes the fast Fourier transform (FFT) fast.",
                    counted(n / 2, "square")
                )),
            Event::Leave => Line::Return.says(format!(
                    "With {n} odd, no root is the negative of another, so squaring only reorders them. The number of points is not halved."
                )),
            _ => Line::Loop.says(match self.0 {
                    Roots::OnCircle { .. } => format!(
                        "The solutions of xⁿ = 1 for n = {n} are spaced evenly around the unit circle. They are the powers of ω, which is 1/{n} of a turn from 1."
                    ),
                    Roots::Residues { field, .. } => format!(
                        "Modulo {}, the equation xⁿ = 1 for n = {n} has {}. They behave just as the roots on the circle do.",
                        field.modulus(),
                        counted(n, "solution")
                    ),
                }),
        }
    }
}
