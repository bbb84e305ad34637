//! A learner's guess, and the step for one that has a smaller term, as c·n − d has.

use super::{Ending, Hypothesis};
use crate::formula::Relation;
use crate::formula::Side;
use crate::formula::claimed;
use crate::formula::{CONSTANTS, Term, Terms};
use crate::formula::{Rate, Real};
use crate::recurrence::writing::scaled;
use crate::recurrence::{Error, Shrink};

pub(crate) struct Guess {
    pub(super) rate: Rate,
    pub(super) lower: Option<Term>,
    /// Which bound it claims.
    pub(super) side: Side,
}

impl From<Rate> for Guess {
    fn from(rate: Rate) -> Self {
        Self { rate, lower: None, side: Side::Upper }
    }
}

impl Guess {
    /// Reads `n log n`, `cn − d`, `Ω(n²)`, `T(n) ≥ cn` and the like. `Θ(…)` claims both bounds.
    pub fn read(text: &str) -> Result<Self, Error> {
        let (relation, formula) = claimed(text)?;
        let wrapped = Side::around(&formula);
        let is_lower = matches!(relation, Relation::Above | Relation::AtLeast);
        let (side, formula) =
            wrapped.unwrap_or((if is_lower { Side::Lower } else { Side::Upper }, &formula));
        let variable = formula
            .letters()
            .find(|letter| !CONSTANTS.contains(*letter) && !"eπφ".contains(*letter));
        let terms = Terms::of(formula, variable.unwrap_or('n'))?;
        match terms.0.len() {
            ..=2 => Ok(Self { rate: Rate::leading(&terms)?, lower: terms.0.get(1).cloned(), side }),
            _ => Err(Error::beyond(
                "a guess may have one smaller term, as in cn^2 - dn, but no more",
            )),
        }
    }
}

impl Hypothesis<'_> {
    /// For a leading term that the calls give back whole, so that only the smaller can leave a slack.
    pub(super) fn with_lower_term(&self, lower: &Term) -> Result<([String; 2], Ending), Error> {
        let (equation, Self { goal, f, .. }) = (&self.solution.equation, self);
        let (n, part, is_subtracted) =
            (equation.variable, equation.shrink as usize, lower.coefficient.value < 0.0);
        let size = lower.coefficient.times(&Real::whole(if is_subtracted { -1 } else { 1 }));
        let letter = if equation.driving.leading().is_some_and(|lead| lead.symbol == Some('d')) {
            "D"
        } else {
            "d"
        };
        let d = if lower.symbol.is_some() { letter.into() } else { size.to_string() };
        let term = |at: &str| {
            let is_compound =
                lower.has_only(Some(1)) && lower.rate.0[1].is(1) && at.chars().count() > 1;
            scaled(&d, &if is_compound { format!("({at})") } else { lower.rate.write(at) })
        };
        let sign = if is_subtracted { '−' } else { '+' };
        let (own, h) = (equation.unscaled(&lower.rate, 1), term(&n.to_string()));
        let share = equation.weight(&own.0[part]);
        let is_exact = !self.is_rough() && (part + 1..4).all(|later| own.0[later].is(0));
        let about = if is_exact { "" } else { "about " };
        let mut lines = vec![format!(
            "The calls add up to {about}{goal} {sign} {}.",
            scaled(&share.to_string(), &h)
        )];
        let (spare, lead) = (
            share.minus(&Real::whole(1)),
            equation.driving.leading().ok_or_else(|| Error::beyond("it has no driving term"))?,
        );
        let order = lead.rate.order(&lower.rate)?;
        let least = lead.coefficient.times(&spare.reciprocal());
        let is_enough = order.is_lt()
            || order.is_eq()
                && (lower.symbol.is_some()
                    || lead.symbol.is_none() && size.value >= least.value - 1e-12);
        let is_proved = is_subtracted && spare.value > 1e-9 && is_enough;
        let need = format!(
            "That is {} below the guess, so the proof works if this difference is at least {f}.",
            scaled(&spare.to_string(), &h)
        );
        let least = scaled(&least.to_string(), &lead.symbol.map_or("1".into(), String::from));
        lines.push(match (is_subtracted && spare.value > 1e-9, order) {
            (false, _) if equation.shrink == Shrink::Subtract && equation.calls.len() == 1 && equation.calls[0].times.is(1) => {
                return Err(Error::beyond("with one call on a smaller size, give just the leading rate"));
            }
            (false, _) => format!("That is not below the guess, so the term {f} is left over."),
            (_, std::cmp::Ordering::Greater) => format!("{need} But {f} grows faster, so it is left over."),
            (_, std::cmp::Ordering::Less) => format!("{need} It is, for large {n}. Take {} large enough for the smaller sizes.", self.c),
            _ if !is_enough => format!("{need} It is not: in place of {d}, it needs at least {least}."),
            _ if lower.symbol.is_none() => format!("{need} It is. Take {} large enough for the base cases.", self.c),
            _ => format!("{need} That holds when {d} {} {least}. Then take {} large enough for the base cases.", if is_exact { '≥' } else { '>' }, self.c),
        });
        Ok((
            self.opening(Some(&|at| format!(" {sign} {}", term(at)))),
            Ending { lines, is_proved, constant: None },
        ))
    }
}
