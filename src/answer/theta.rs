//! An answer that is a growth rate.

use super::{Fault, Form};
use crate::formula::Rate;
use crate::text::Unreadable;
use crate::text::ascii::Charset;
use crate::text::phrase::quoted;

#[derive(Clone)]
pub(crate) struct Theta(pub Rate);

impl PartialEq for Theta {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_meant_by(&other.0)
    }
}

impl Form for Theta {
    const KIND: &'static str = "growth";

    fn describe(&self) -> String {
        "a growth rate, such as n^5 log n or n^2.32 or 5^n".into()
    }

    fn names(&self) -> &'static [&'static str] {
        &[
            "T(n)",
            "bound",
            "tight bound",
            "time",
            "running time",
            "complexity",
            "grows like",
            "grows as",
            "order",
        ]
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let lower = typed.to_lowercase();
        if typed.contains(['Ω', 'ω', '≥', '≤', '>', '<']) || lower.contains("omega") {
            return Err(Unreadable(
                "that bounds one side only, and a tight bound is wanted".into(),
            ));
        }
        // Any of a, b, c, d and k would be taken for a constant, so a word could pass unseen.
        let words = [
            "theta",
            "sqrt",
            "frac",
            "cdot",
            "mathcal",
            "constant",
            "logarithmic",
            "linear",
            "quadratic",
            "cubic",
        ];
        let rest = words.iter().fold(lower, |text, word| text.replace(word, " "));
        if rest.contains(['=', '∈', 'a', 'b', 'd', 'k'])
            || rest.contains('c') && !rest.contains(['n', '('])
        {
            return Err(Unreadable(format!("{} is not a growth rate", quoted(typed))));
        }
        Rate::read(typed).map(Self).map_err(|error| Unreadable(error.to_string()))
    }

    fn write(&self) -> String {
        Charset::Ascii.render(&self.0.write_rounded('n')).into()
    }

    fn fault(&self, given: &Self) -> Fault {
        let is_near = self
            .0
            .0
            .iter()
            .zip(&given.0.0)
            .all(|(own, given)| (own.value - given.value).abs() < 0.051);
        let advice = if is_near {
            " It is close: give a number exactly, or to two decimal places."
        } else {
            ""
        };
        Fault::Other(match given.0.order(&self.0) {
            Ok(std::cmp::Ordering::Greater) => {
                format!("That is an upper bound, but it is not tight.{advice}")
            }
            _ => format!("The true bound grows faster than that.{advice}"),
        })
    }
}
