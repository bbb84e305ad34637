//! Answers about a recurrence: a growth rate, or where the work of a tree is.

use crate::answer::Form;
use crate::notation::Unreadable;
use crate::notation::ascii::Charset;
use crate::notation::phrase::quoted;
use crate::recurrence::{Case, Rate};

#[derive(Clone)]
pub(super) struct Theta(pub Rate);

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

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        Rate::read(typed).map(Self).map_err(|error| Unreadable(error.to_string()))
    }

    fn write(&self) -> String {
        Charset::Ascii.render(&self.0.write('n')).into()
    }

    fn fault(&self, given: &Self) -> String {
        let is_near = self
            .0
            .0
            .iter()
            .zip(&given.0.0)
            .all(|(own, given)| (own.value - given.value).abs() < 0.05);
        let advice = if is_near {
            " It is close: give a number exactly, or to two decimal places."
        } else {
            ""
        };
        match given.0.order(&self.0) {
            Ok(std::cmp::Ordering::Greater) => {
                format!("That is an upper bound, but it is not tight.{advice}")
            }
            _ => format!("The recurrence grows faster than that.{advice}"),
        }
    }
}

/// Where the work of a tree is, by name or by the master theorem's number for it.
#[derive(PartialEq)]
pub(super) struct Heavy(pub Case);

impl Form for Heavy {
    const KIND: &'static str = "word";

    fn describe(&self) -> String {
        "leaves, even or root".into()
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let names = [
            (Case::Leaves, ["lea", "1", "bottom"]),
            (Case::Even, ["even", "2", "equal"]),
            (Case::Root, ["root", "3", "top"]),
        ];
        let text = typed.to_lowercase();
        let mut meant =
            names.iter().filter(|(_, names)| names.iter().any(|name| text.contains(name)));
        match (meant.next(), meant.next()) {
            (Some(&(case, _)), None) if !text.contains("not") => Ok(Self(case)),
            _ => Err(Unreadable(format!("{} is not one of the choices", quoted(typed)))),
        }
    }

    fn write(&self) -> String {
        ["leaves", "even", "root"][self.0 as usize].into()
    }

    fn fault(&self, _: &Self) -> String {
        "Work out the totals of the first two levels, and compare them.".into()
    }
}
