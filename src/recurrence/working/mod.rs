//! The working for a solved recurrence, by each method that applies.

mod drawing;
mod theorem;
mod tree;
mod uneven;
mod unrolling;

use super::induction::INDUCTION;
use super::symbolic::Branch;
use super::{Equation, Guess, Lead, Part, Route, Section, Shrink, Solution};
use crate::formula::Side;
use crate::formula::bracketed;
use crate::formula::{Rate, Real};
use crate::text::ascii::subscript;
use crate::text::phrase::{grouped, joined, rounded, series};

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
    pub(crate) fn sections(&self, guess: Option<&Guess>, working: Working) -> Vec<Section> {
        let is_full = working == Working::Full;
        let exact = self.exact.as_ref().map(|exact| exact.section(&self.equation, is_full));
        let mut sections = vec![Some(self.reading())];
        match &self.route {
            Route::Cases(branches) => sections.push(Some(self.cases(branches))),
            Route::ClosedForm(lead) => sections.extend([exact, Some(self.largest_terms(*lead))]),
            Route::Tree if self.equation.coefficient.is_some() => {
                sections.extend([Some(self.dividing_through()), self.check()])
            }
            Route::Tree => sections.extend([
                self.unrolling(),
                self.tree(if let Working::AtSize(size) = working {
                    Some(size as f64)
                } else {
                    None
                }),
                is_full.then(|| self.theorem()),
                (is_full || guess.is_some()).then(|| self.induction(guess)),
                exact,
                self.check(),
            ]),
        }
        let is_untried =
            guess.is_some() && !sections.iter().flatten().any(|section| section.title == INDUCTION);
        sections.extend(is_untried.then(|| Some(Section::new(INDUCTION, ["A guess can be tried only where the numbers of calls are known, positive and constant.".into()]))));
        sections.into_iter().flatten().collect()
    }

    fn cases(&self, branches: &[Branch]) -> Section {
        let Equation { name, variable: n, side, .. } = self.equation;
        let case = |branch: &Branch| {
            format!(
                "If {}, {}: {name}({n}) = {}({}).",
                branch.condition,
                branch.reason,
                side.symbol(),
                branch.rate.write(n)
            )
        };
        let opening = format!(
            "Without the driving term it would grow like {}. That is the cost of the leaves.",
            self.verdict.leaves.write(n)
        );
        Section::new("Cases", [opening].into_iter().chain(branches.iter().map(case)))
    }

    fn largest_terms(&self, lead: Lead) -> Section {
        let words = match lead {
            Lead::Positive => "The largest term of the exact solution dominates.",
            Lead::Signed => {
                "The largest term is negative, or changes its sign, so the bound is on its absolute value."
            }
            Lead::Unsteady => {
                "The largest terms can cancel at some sizes, so only an upper bound on the absolute value follows."
            }
        };
        let sizes = self
            .exact
            .iter()
            .filter(|_| self.equation.shrink == Shrink::Divide)
            .map(|exact| format!(", {}", exact.sizes()));
        Section::new(
            "The bound",
            [format!("{words} {}{}.", self.conclusion(), String::from_iter(sizes))],
        )
    }

    fn dividing_through(&self) -> Section {
        let (equation, n) = (&self.equation, self.equation.variable);
        let (name, product) = (equation.name, &self.verdict.leaves);
        let divided = |rate: &Rate| rate.times(&product.power(&Real::whole(-1))).write(n);
        let sum = match equation.driving.leading() {
            Some(lead) => format!(
                "S({n}) = S({n} − 1) + f({n})/P({n}), where f is the driving term. That is a plain sum of terms that grow like {}, and it grows like {}",
                divided(&lead.rate),
                divided(&self.verdict.rate)
            ),
            None => format!("S({n}) = S({n} − 1), so S is constant"),
        };
        Section::new(
            "Dividing through",
            [
                format!(
                    "Let P({n}) be the product of the coefficient {} over the sizes up to {n}. It grows like {}.",
                    equation.multiplier(&equation.calls[0]),
                    product.write(n)
                ),
                format!(
                    "Divide both sides by P({n}), and put S({n}) = {name}({n})/P({n}). Then {sum}."
                ),
                format!("Multiply by P({n}) again: {}.", self.conclusion()),
            ],
        )
    }

    fn reading(&self) -> Section {
        let equation = &self.equation;
        let is_by_tree = matches!(self.route, Route::Tree);
        let is_as_typed = matches!(self.route, Route::Cases(_)) || !equation.alternating.is_empty();
        let text = match is_as_typed {
            true => format!(
                "{}({}) {} {}",
                equation.name,
                equation.variable,
                equation.side.relation(),
                equation.rules.right
            ),
            false => equation.text(!is_by_tree),
        };
        let notes = [
            (true, format!("It is read as {text}.")),
    (!equation.rules.notes.is_empty(), equation.rules.notes.join(" ")),
    (!equation.minor.is_empty(), format!("That leaves out {}. On so small a size, even the final bound is negligible beside the other calls, and the check at the end includes it.", series(&equation.minor, "and"))),
            (equation.is_tidied, "Rounding and small offsets in the calls are left out, as they change only the constant factor.".into()),
            (is_by_tree && equation.driving.0.len() > 1, "The work outside the calls is the driving term. Only its fastest-growing part is kept here, because the rest changes the total by at most a constant factor. The check at the end includes the rest.".into()),
            (equation.side == Side::Upper, "Only an upper bound was given, so only an O follows. It is tight if the recurrence holds with equality.".into()),
            (equation.side == Side::Lower, "Only a lower bound was given, so only an Ω follows. It is tight if the recurrence holds with equality.".into()),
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
                Part::Text(format!("Here is {function} computed from the recurrence itself, with 1 for any constant or base case that was not given. A size too small for the calls to shrink is a base case. The last column divides each value by the bound. This ratio should become nearly constant.")),
                Part::Table(rows, Vec::new()),
            ],
        })
    }
}
