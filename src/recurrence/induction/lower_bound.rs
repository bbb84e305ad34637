//! Proving T(n) ≥ c·G(n). Here the driving term must make up for what the calls leave of the guess.

use std::cmp::Ordering;

use super::{Guess, Hypothesis};
use crate::formula::Side;
use crate::recurrence::Error;
use crate::recurrence::writing::scaled;

impl Hypothesis<'_> {
    pub(super) fn lower_bound(&self, guess: &Guess) -> Result<Vec<String>, Error> {
        let (equation, Self { c, goal, f, .. }) = (&self.solution.equation, self);
        let (name, n, about) = (equation.name, equation.variable, self.about());
        let preface = match equation.side {
            Side::Upper => {
                "No lower bound follows from an upper one, so for this part suppose that the recurrence holds with equality. "
            }
            _ => "",
        };
        let aside = if guess.lower.is_some() { " It needs no smaller term." } else { "" };
        let ending = format!("Take {c} small enough for the base cases too.");
        let step = match self.slack() {
            None if self.height.is_gt() => format!(
                "The calls add up to {about}{goal}, but no positive {c} makes the guess true at the first sizes and keeps it so."
            ),
            None => format!(
                "The calls alone add up to {about}{goal} or more, and the driving term only adds to that. {ending}"
            ),
            Some((size, rate)) => {
                let spare = scaled(&size.to_string(), &scaled(c, &rate.write(n)));
                let lead = equation.driving.leading();
                let outcome =
                    match lead.map_or(Ok(Ordering::Less), |lead| lead.rate.order(&rate))? {
                        Ordering::Less => format!("But {spare} grows faster, whatever {c} is."),
                        Ordering::Greater => format!("That holds for large {n}. {ending}"),
                        Ordering::Equal => {
                            let most = lead.map(|lead| {
                                scaled(
                                    &lead
                                        .coefficient
                                        .times(&size.reciprocal())
                                        .rounded_towards(Ordering::Less),
                                    &lead.symbol.map_or("1".into(), String::from),
                                )
                            });
                            format!(
                                "That holds {} {}. {ending}",
                                if self.is_rough() {
                                    format!("for large {n} when {c} <")
                                } else {
                                    format!("when {c} ≤")
                                },
                                most.unwrap_or_default()
                            )
                        }
                    };
                match self.is_of_another_kind {
                    true => format!(
                        "The calls add up to a fraction of {goal} that tends to 0, so the proof works if {f} ≥ {spare}. {outcome}"
                    ),
                    false => format!(
                        "The calls add up to {about}{goal} − {spare}. So the proof works if {f} ≥ {spare}. {outcome}"
                    ),
                }
            }
        };
        let (own, tight) = (self.guess.write(n), self.solution.verdict.rate.write(n));
        Ok(vec![
            format!(
                "{preface}For a lower bound, guess that {name}({n}) ≥ {goal} with {c} > 0, and suppose that it holds for all smaller sizes.{aside}"
            ),
            format!("Then {name}({n}) ≥ {}.", self.substituted(None)),
            step,
            match self.height {
                Ordering::Greater => "The guess is too high. Try a slower-growing function.".into(),
                Ordering::Equal => {
                    format!(
                        "So Ω({own}) is proved. No higher lower bound follows from the recurrence."
                    )
                }
                Ordering::Less => format!(
                    "So Ω({own}) is true, but it is not tight. The best lower bound that follows is Ω({tight})."
                ),
            },
        ])
    }
}
