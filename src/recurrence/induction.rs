//! Trying to prove T(n) ≤ c·G(n) by induction, for someone's guess G.
//!
//! Putting the guess into the calls gives back some share of c·G(n). What is left of it is the slack,
//! and the proof goes through if the slack covers the driving term.

use std::cmp::Ordering;

use super::bound::standing;
use super::equation::Side;
use super::writing::scaled;
use super::{Case, Error, Rate, Real, Shrink, Solution};

pub(crate) struct Attempt {
    pub lines: Vec<String>,
    /// The least constant that works, as a multiple of the driving term's own, where one is forced.
    pub constant: Option<Real>,
}

impl Solution {
    /// The slack's size and rate for a guess whose calls give back all of its leading part. It
    /// comes from the first later part, as in lg(n/2) = lg n − 1.
    fn fine_slack(&self, guess: &Rate) -> Option<(Real, Rate)> {
        let (equation, part) = (&self.equation, self.equation.shrink as usize);
        let first = (part + 1..4).find(|&later| !guess.0[later].is(0))?;
        let stride = |by: &Real| {
            if equation.shrink == Shrink::Subtract {
                by.clone()
            } else {
                by.reciprocal().log(&Real::whole(2))
            }
        };
        let mean = equation.calls.iter().fold(Real::whole(0), |sum, calls| {
            sum.plus(&equation.weight_of(calls, &guess.0[part]).times(&stride(&calls.by)))
        });
        let per_logarithm =
            Real::inexact(std::f64::consts::LOG2_E).power(&Real::whole((first - part - 1) as i64));
        let mut rate = guess.clone();
        (part + 1..=first).for_each(|later| rate.0[later] = rate.0[later].minus(&Real::whole(1)));
        Some((guess.0[first].times(&mean).times(&per_logarithm), rate))
    }

    pub(crate) fn induct(&self, guess: &Rate) -> Result<Attempt, Error> {
        let (equation, n, part) =
            (&self.equation, self.equation.variable, self.equation.shrink as usize);
        // A rounded exponent stands for the exact one, which may be known only as an equation's root.
        let is_tight = self.verdict.rate.is_meant_by(guess);
        let guess = if is_tight { &self.verdict.rate } else { guess };
        let height = if is_tight { Ordering::Equal } else { guess.order(&self.verdict.rate)? };
        let lead = equation.driving.leading();
        let c = if lead.is_some_and(|lead| lead.symbol == Some('c')) { "C" } else { "c" };
        let (goal, f, own) = (
            scaled(c, &guess.write(n)),
            equation.driving_text(&n.to_string()),
            equation.unscaled(guess, 1),
        );
        let order = match is_tight && self.verdict.case != Case::Root {
            true => Ordering::Equal,
            false => standing(equation, &own, &self.verdict.critical)?,
        };
        let is_of_another_kind = own.order_of_first(part, &Rate::constant())?.is_ne();
        let share = equation.weight(&own.0[part]);
        let calls = equation.calls.iter().map(|calls| {
            scaled(
                &equation.multiplier(calls),
                &scaled(c, &guess.write(equation.argument(calls, 1))),
            )
        });
        let has_log = goal.contains("log") || f.contains("log");
        let mut lines = vec![
            format!(
                "{}Guess that {}({n}) ≤ {goal}, and suppose that it holds for all smaller sizes.{}",
                if equation.side == Side::Lower {
                    "No upper bound follows from a lower one, so for this part suppose that the recurrence holds with equality. "
                } else {
                    ""
                },
                equation.name,
                if has_log { " (Logarithms are to base 2.)" } else { "" }
            ),
            format!(
                "Then {}({n}) ≤ {}{}{}.",
                equation.name,
                Vec::from_iter(calls).join(" + "),
                if lead.is_some() { format!(" + {f}") } else { String::new() },
                if equation.driving.0.len() > 1 { ", give or take smaller terms" } else { "" }
            ),
        ];
        let slack = match order {
            Ordering::Greater if is_of_another_kind => Some((Real::whole(1), own.clone())),
            Ordering::Greater => Some((Real::whole(1).minus(&share), own.clone())),
            Ordering::Equal => self.fine_slack(&own),
            Ordering::Less => None,
        };
        let slack = slack
            .filter(|(size, _)| size.value > 0.0)
            .map(|(size, rate)| (size, equation.unscaled(&rate, -1)));
        let is_rough = equation.is_tidied
            || equation.driving.0.len() > 1
            || is_of_another_kind
            || (part + 1..4).any(|later| {
                !(own.0[later].is(0) || (later == part + 1 && own.0[later].is(1) && order.is_eq()))
            });
        let about = if is_rough { "about " } else { "" };
        let mut constant = None;
        match (slack, lead) {
            (None, _) if order.is_lt() => lines.push(match is_of_another_kind {
                true => format!("The calls alone come to far more than {goal}, so no {c} can work."),
                false => format!("The calls alone come to {about}{}. That leaves {} over, so no {c} can work.", scaled(&share.to_string(), &goal), scaled(&share.minus(&Real::whole(1)).to_string(), &goal)),
            }),
            (None, None) if height.is_ge() => lines.push(format!("The calls come to {about}{goal}, as wanted. So any {c} works that covers the base cases.")),
            (None, _) => lines.push(format!("The calls already use up all of {goal}. So the term {f} is left over, and no {c} can absorb it. It is not enough that the total is still O({}): the same {c} must come back.", guess.write(n))),
            (Some((size, rate)), _) => {
                let spare = scaled(&size.to_string(), &scaled(c, &rate.write(n)));
                lines.push(match is_of_another_kind {
                    true => format!("The calls come to a vanishing share of {goal}. So the proof works if nearly all of {goal} covers {f}."),
                    false => format!("The calls come to {about}{goal} − {spare}. So the proof works if {spare} ≥ {f}."),
                });
                lines.push(match lead.map(|lead| Ok::<_, Error>((lead, lead.rate.order(&rate)?))).transpose()? {
                    Some((_, Ordering::Greater)) => format!("But {f} grows faster than that. It is left over for large {n}, whatever {c} is."),
                    Some((lead, Ordering::Equal)) => {
                        let least = lead.coefficient.times(&size.reciprocal());
                        let bound = scaled(&least.to_string(), &lead.symbol.map_or("1".into(), String::from));
                        constant = Some(least);
                        match is_rough {
                            true => format!("That holds for large {n} with any {c} > {bound}. Take {c} large enough for the smaller sizes too."),
                            false if goal.contains("log") => format!("That holds when {c} ≥ {bound}. A logarithm is 0 at {n} = 1, so start above that, with {c} large enough for the first few sizes."),
                            false => format!("That holds when {c} ≥ {bound}. Take {c} large enough for the base cases too."),
                        }
                    }
                    _ => format!("That holds for large {n} with any {c} > 0. Take {c} large enough for the smaller sizes too."),
                });
            }
        }
        let is_proved = lines
            .last()
            .is_some_and(|line| line.starts_with("That holds") || line.contains("as wanted"));
        lines.push(match (height, is_proved) {
            (Ordering::Less, _) if equation.side == Side::Upper => "The guess is too low to follow from this recurrence. Try a faster rate.".into(),
            (Ordering::Less, _) => "The guess is too low. Try a faster rate.".into(),
            (Ordering::Equal, true) if equation.side == Side::Both => "So the guess is proved, as an upper bound. The sum of the tree shows that it is also tight.".into(),
            (Ordering::Equal, true) => "So the guess is proved, and no slower rate could be.".into(),
            (Ordering::Greater, _) => {
                format!("So O({0}) is true, but it is not tight, and Θ({0}) is false. The least that holds is O({1}).", guess.write(n), self.verdict.rate.write(n))
            }
            (Ordering::Equal, false) => self.strengthened(&goal),
        });
        Ok(Attempt { lines, constant })
    }

    /// Advice for a guess that is right, but too weak to carry itself.
    fn strengthened(&self, goal: &str) -> String {
        let (equation, opening) = (
            &self.equation,
            "Yet the guess is right. It is only too weak to carry the induction, so claim more, by subtracting a smaller term",
        );
        let lower = equation
            .driving
            .leading()
            .filter(|lead| equation.scale.is(0) && lead.has_only(Some(equation.shrink as usize)));
        match lower.map(|lead| (lead, equation.weight(&lead.rate.0[equation.shrink as usize]))) {
            Some((lead, share)) if share.value > 1.0 => {
                let (term, least) = (
                    scaled("d", &lead.rate.write(equation.variable)),
                    lead.coefficient.times(&share.minus(&Real::whole(1)).reciprocal()),
                );
                let least =
                    scaled(&least.to_string(), &lead.symbol.map_or("1".into(), String::from));
                format!(
                    "{opening}: {goal} − {term}. The calls then subtract {}, and the spare part covers the driving term once d ≥ {least}.",
                    scaled(&share.to_string(), &term)
                )
            }
            _ => format!("{opening}."),
        }
    }
}
