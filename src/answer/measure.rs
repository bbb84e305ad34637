//! An answer that is measured, and so judged to within a tolerance.

use super::Form;
use super::forms::value_part;
use crate::notation::Unreadable;
use crate::notation::formula::read_value;
use crate::notation::phrase::rounded;

/// A little over a hundredth, so that two places pass whether they are rounded or cut off.
pub(super) const TOLERANCE: f64 = 0.010_001;

#[derive(Clone, Copy)]
pub(crate) struct Measure(pub f64);

impl PartialEq for Measure {
    /// Below 1 the tolerance shrinks with the value, or all small values would be alike.
    fn eq(&self, other: &Self) -> bool {
        let size = self.0.abs().max(other.0.abs());
        (self.0 - other.0).abs() <= (TOLERANCE * size.min(1.0)).max(size * 1e-12)
    }
}

impl Form for Measure {
    const KIND: &'static str = "measure";

    fn describe(&self) -> String {
        let accuracy = if self.0.abs() < 1.0 { "1%" } else { "0.01" };
        format!("a number to within {accuracy}, such as 9.85 or sqrt(97)")
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let value = read_value(value_part(typed).trim_start_matches(['≈', '~']))?;
        if value.im == 0.0 {
            Ok(Self(value.re))
        } else {
            Err(Unreadable("it must be a real number".into()))
        }
    }

    fn write(&self) -> String {
        if self.0.abs() < 1e12 {
            rounded(self.0).replace('−', "-")
        } else {
            format!("{:e}", self.0)
        }
    }

    fn fault(&self, given: &Self) -> String {
        match (given.0 - self.0).abs() < 0.05 * self.0.abs() {
            true => {
                "That is close, but not close enough. Give two decimal places, or the root itself."
                    .into()
            }
            false => format!(
                "{} is too {}.",
                rounded(given.0),
                if given.0 < self.0 { "low" } else { "high" }
            ),
        }
    }
}
