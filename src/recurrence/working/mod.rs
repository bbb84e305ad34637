//! The working for a solved recurrence, by each method that applies.

mod theorem;
mod tree;
mod unrolling;

use super::equation::Side;
use super::rate::bracketed;
use super::{Equation, Part, Rate, Real, Section, Shrink, Solution};
use crate::notation::ascii::subscript;
use crate::notation::phrase::{grouped, joined, rounded};

/// How much of the working to show.
#[derive(Clone, Copy, Default, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Working {
    #[default]
    Full,
    /// Unrolling, the tree and the check, for a learner who has met no theorem yet.
    Elementary,
    /// The same, with the tree drawn for this size.
    #[serde(skip)]
    AtSize(usize),
}

fn figure(value: f64) -> String {
    if (1000.0..1e12).contains(&value) { grouped(value.round()) } else { rounded(value) }
}

/// `log₂`, or `log_(3/2)`.
fn logarithm(base: &Real) -> String {
    match base.to_whole() {
        Some(whole) => format!("log{}", subscript(whole)),
        None => format!("log_{}", bracketed(&base.to_string())),
    }
}

impl Equation {
    fn is_chain(&self) -> bool {
        self.shrink == Shrink::Subtract && matches!(&self.calls[..], [calls] if calls.times.is(1))
    }
}

impl Solution {
    /// Every section that applies. The induction is on `guess`, or else on the bound itself.
    pub(crate) fn sections(&self, guess: Option<&Rate>, working: Working) -> Vec<Section> {
        let induction = match self.induct(guess.unwrap_or(&self.verdict.rate)) {
            Ok(attempt) => attempt.lines,
            Err(error) => vec![format!("This guess can't be tried: {error}.")],
        };
        let is_full = working == Working::Full;
        [
            Some(self.reading()),
            self.unrolling(),
            self.tree(if let Working::AtSize(size) = working { Some(size as f64) } else { None }),
            is_full.then(|| self.theorem()),
            (is_full || guess.is_some()).then(|| Section::new("Guess and induct", induction)),
            self.check(),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    fn reading(&self) -> Section {
        let (equation, rate) = (&self.equation, self.verdict.rate.write(self.equation.variable));
        let notes = [
            (true, format!("It is read as {}.", equation.text())),
            (equation.is_tidied, "Rounding and small offsets in the calls are left out, as they change only the constant factor.".into()),
            (equation.driving.0.len() > 1, "Of the work outside the calls, the driving term, only the fastest-growing part is kept. The rest can change no more than a constant factor, and the check at the end includes it.".into()),
            (equation.side == Side::Upper, format!("Only an upper bound was given, so only O({rate}) follows. It is tight if the recurrence holds with equality.")),
            (equation.side == Side::Lower, format!("Only a lower bound was given, so only Ω({rate}) follows. It is tight if the recurrence holds with equality.")),
        ];
        // In one step, so that nothing seems to be misread before the reason for it is given.
        let notes = notes.into_iter().filter(|(applies, _)| *applies).map(|(_, note)| note);
        Section::new("The recurrence", [joined(notes, " ")])
    }

    fn check(&self) -> Option<Section> {
        let (equation, rate, mut values) =
            (&self.equation, &self.verdict.rate, self.equation.values());
        let (function, bound) =
            (format!("{}({})", equation.name, equation.variable), rate.write(equation.variable));
        let row = |n: f64| {
            values.at(n).map(|value| {
                vec![
                    figure(n),
                    figure(value),
                    figure(rate.ln_at(n).exp()),
                    rounded(value / rate.ln_at(n).exp()),
                ]
            })
        };
        let mut rows: Vec<_> =
            equation.sample_sizes(!rate.0[0].is(1)).into_iter().map_while(row).collect();
        let has_values = rows.len() > 1;
        rows.insert(0, vec![equation.variable.into(), function.clone(), bound, "ratio".into()]);
        has_values.then(|| Section {
            title: "A check".into(),
            parts: vec![
                Part::Text(format!("Here is {function} worked out from the recurrence itself, with 1 for any constant or base case that was not given. A size too small for the calls to shrink is a base case. The ratio should level off.")),
                Part::Table(rows, Vec::new()),
            ],
        })
    }
}
