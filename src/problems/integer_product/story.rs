//! The pseudocode and the sentences for a product of integers.

use super::LongStory;
use crate::algorithms::algebra::integer::Row;
use crate::problems::prelude::*;
use crate::problems::shared::halving::Writing;

impl Story for LongStory {
    type Step = Row;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each digit d of y, from the right:"),
            (Line::Body, "  multiply every digit of x by d"),
            (Line::Other, "  shift that row to stand under d"),
            (Line::Return, "add up the rows"),
        ])
    }

    fn narrate(&self, at: Moment<Row>) -> Narration {
        let [across, down] = self.factors.each_ref().map(|factor| factor.digits.len());
        match at.event {
            Event::Step(Row { place, partial }) => Line::Body.says(format!(
                    "{} = {}, using {}. That digit has the place value {}, so the row moves left by {}.",
                    self.row_sum(*place),
                    self.base.show(partial),
                    counted(across, "multiplication"),
                    self.base.shift(*place),
                    counted(*place, "place")
                )),
            Event::Enter => Line::Loop.says(format!(
                    "The number x has {}, and y has {down}. Every digit of x must be multiplied by every digit of y.",
                    counted(across, "digit")
                )),
            _ => Line::Return.says(format!(
                    "The product is {}, after {across} × {down} = {} of single digits. With twice as many digits, it would take four times as many.",
                    self.base.show(at.call.result),
                    so_far(at, Counter::Multiplications)
                )),
        }
    }
}
