//! An answer that is a bound, in one letter or in several.

use crate::answer::AnswerKind;
use std::cmp::Ordering;

use super::{Fault, Form};
use crate::formula::{Bound, Rate, Side};
use crate::text::Unreadable;
use crate::text::ascii::Charset;
use crate::text::phrase::{quoted, series};

#[derive(Clone)]
pub(crate) struct Growth(pub Bound);

impl Growth {
    /// What a bound on time may be called.
    pub const NAMES: &[&str] = &[
        "T(n)",
        "bound",
        "tight bound",
        "time",
        "running time",
        "complexity",
        "grows like",
        "grows as",
        "order",
    ];

    pub fn of(rate: Rate) -> Self {
        Self(rate.into())
    }

    /// An author's own.
    pub fn stated(bound: Bound) -> Result<Self, Unreadable> {
        match bound.letters.len() {
            ..=Bound::MOST_LETTERS if bound.varies() => Ok(Self(bound)),
            ..=Bound::MOST_LETTERS => Err(Unreadable("its growth can't be worked out".into())),
            _ => Err(Unreadable(format!("it has more than {} variables", Bound::MOST_LETTERS))),
        }
    }

    /// Reads a bare bound in these letters. It must not claim less than `wanted` does.
    pub fn typed(
        text: &str,
        letters: &[String],
        wanted: Option<Side>,
    ) -> Result<Bound, Unreadable> {
        const ONE_SIDE: &str = "that bounds one side only, and a tight bound is wanted";
        let refusal = |cause: &str| Err(Unreadable(cause.into()));
        if text.contains(['ω', '≥', '≤', '>', '<'])
            || text.contains("\\le")
            || text.contains("\\ge")
        {
            return refusal(ONE_SIDE);
        } else if text.contains(['=', '∈']) {
            return refusal(&format!("{} is not a growth rate", quoted(text)));
        }
        let given = Bound::read_in(text, letters)?;
        match (given.side, wanted) {
            (Some(Side::Upper), Some(Side::Lower)) => refusal("a lower bound is wanted"),
            (Some(Side::Lower), None) => refusal(ONE_SIDE),
            (Some(Side::Lower), Some(Side::Upper | Side::Both)) => {
                refusal("that is a lower bound only")
            }
            _ => Ok(given),
        }
    }
}

impl PartialEq for Growth {
    fn eq(&self, other: &Self) -> bool {
        self.0.compare(&other.0) == Some(Ordering::Equal)
    }
}

impl Form for Growth {
    const KIND: AnswerKind = AnswerKind::Growth;

    fn describe(&self) -> String {
        match self.0.is_solved() {
            true => "a growth rate, such as n^5 log n or n^2.32 or 5^n".into(),
            false => format!("a growth rate in {}", series(&self.0.letters, "and")),
        }
    }

    fn names(&self) -> &'static [&'static str] {
        Self::NAMES
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let given = Self::typed(typed, &self.0.letters, self.0.side)?;
        match (self.0.compare(&given), given.rate()) {
            (Some(_), Ok(rate)) if self.0.is_solved() => Ok(Self::of(rate)),
            (Some(_), _) => Ok(Self(given)),
            (None, Err(error)) if self.0.is_solved() => Err(error.into()),
            (None, _) => {
                Err(Unreadable("its growth can't be worked out. Use a sum of products".into()))
            }
        }
    }

    fn write(&self) -> String {
        in_ascii(&self.0)
    }

    fn fault(&self, given: &Self) -> Fault {
        let is_slower = self.0.compare(&given.0) == Some(Ordering::Less);
        if !self.0.is_solved() {
            let pace = if is_slower { "slowly" } else { "fast" };
            let when =
                if self.0.letters.len() > 1 { ", for some values of the variables" } else { "" };
            return format!("That grows too {pace}{when}.").into();
        }
        let is_near = self.0.rate().ok().zip(given.0.rate().ok()).is_some_and(|(own, given)| {
            own.0.iter().zip(&given.0).all(|(own, given)| (own.value - given.value).abs() < 0.051)
        });
        let advice = if is_near {
            " It is close: give a number exactly, or to two decimal places."
        } else {
            ""
        };
        Fault::Other(match is_slower {
            true => format!("The true bound grows faster than that.{advice}"),
            false => format!("That is an upper bound, but it is not tight.{advice}"),
        })
    }
}

/// A Greek letter stays as it is, since it has no name that a formula could have.
pub(super) fn in_ascii(bound: &Bound) -> String {
    match bound.letters.iter().all(|letter| letter.is_ascii()) {
        true => Charset::Ascii.render(&bound.to_string()).into(),
        false => bound.to_string(),
    }
}
