//! Trying to prove T(n) ≤ c·G(n) by induction, for someone's guess G.
//!
//! Putting the guess into the calls gives back some share of c·G(n). What is left of it is the slack,
//! and the proof goes through if the slack covers the driving term.

mod guess;
mod lower_bound;

use std::cmp::Ordering;

pub(crate) use self::guess::Guess;

use super::bound::standing;
use super::writing::scaled;
use super::{Case, Error, Section, Shrink, Solution};
use crate::formula::Side;
use crate::formula::{Rate, Real};
use crate::text::phrase::joined;

pub(crate) const INDUCTION: &str = "Guess and induct";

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

    /// Tries `guess`, or else the bound itself from each side that is known.
    pub(super) fn induction(&self, guess: Option<&Guess>) -> Section {
        let own = Guess { side: self.equation.side, ..Guess::from(self.verdict.rate.clone()) };
        let guess = guess.unwrap_or(&own);
        let upper =
            (guess.side != Side::Lower).then(|| self.induct(guess).map(|attempt| attempt.lines));
        let lower = (guess.side != Side::Upper)
            .then(|| Hypothesis::new(self, &guess.rate)?.lower_bound(guess));
        let lines = upper.into_iter().chain(lower).flat_map(|lines| {
            lines.unwrap_or_else(|error| vec![format!("This guess can't be tried: {error}.")])
        });
        Section::new(INDUCTION, lines)
    }

    /// As an upper bound.
    pub(crate) fn induct(&self, guess: &Guess) -> Result<Attempt, Error> {
        let trial = Hypothesis::new(self, &guess.rate)?;
        let (slack, mut aside) = (trial.slack(), None);
        let (opening, ending) = match (&guess.lower, slack) {
            (Some(lower), None)
                if trial.order.is_eq() && self.equation.driving.leading().is_some() =>
            {
                trial.with_lower_term(lower)?
            }
            (lower, slack) => {
                aside = lower.as_ref().map(|_| "The smaller term of the guess changes nothing for large sizes here, so it is left out.".to_string());
                (
                    trial.opening(None),
                    slack.map_or(Ok(trial.without_slack()), |(size, rate)| {
                        trial.with_slack(&size, &rate)
                    })?,
                )
            }
        };
        let Ending { lines: ending, is_proved, constant } = ending;
        let lines =
            aside.into_iter().chain(opening).chain(ending).chain([trial.judgement(is_proved)]);
        Ok(Attempt { lines: lines.collect(), constant })
    }

    /// Advice for a guess that is right, but too weak to carry itself.
    fn strengthened(&self, goal: &str) -> String {
        let (equation, opening) = (
            &self.equation,
            "But the guess is true. It is only too weak for the inductive step, so strengthen it by subtracting a lower-order term",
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
                let least = scaled(
                    &least.rounded_towards(Ordering::Greater),
                    &lead.symbol.map_or("1".into(), String::from),
                );
                format!(
                    "{opening}: {goal} − {term}. The calls then subtract {}, which is more than the guess subtracts. The difference is at least the driving term when d ≥ {least}.",
                    scaled(&share.to_string(), &term)
                )
            }
            _ => format!("{opening}."),
        }
    }
}

/// A guess, held against a recurrence.
struct Hypothesis<'a> {
    solution: &'a Solution,
    guess: &'a Rate,
    /// The guess with any factor of n that the calls share divided out.
    own: Rate,
    /// How the guess stands to the tight bound, and to the leaves.
    height: Ordering,
    order: Ordering,
    /// Whether it differs from the leaves even before their critical part, as 2ⁿ does from n².
    is_of_another_kind: bool,
    /// The constant's letter, the guess with that constant, and the driving term, as written.
    c: &'static str,
    goal: String,
    f: String,
}

/// How the inductive step comes out.
struct Ending {
    lines: Vec<String>,
    is_proved: bool,
    constant: Option<Real>,
}

impl<'a> Hypothesis<'a> {
    fn new(solution: &'a Solution, guess: &'a Rate) -> Result<Self, Error> {
        let (equation, verdict) = (&solution.equation, &solution.verdict);
        // A rounded exponent stands for the exact one, which may be known only as an equation's root.
        let is_tight = verdict.rate.is_meant_by(guess);
        let guess = if is_tight { &verdict.rate } else { guess };
        let own = equation.unscaled(guess, 1);
        let is_taken = equation.driving.leading().is_some_and(|lead| lead.symbol == Some('c'));
        let c = if is_taken { "C" } else { "c" };
        Ok(Self {
            height: if is_tight { Ordering::Equal } else { guess.order(&verdict.rate)? },
            order: match is_tight && verdict.case != Case::Root {
                true => Ordering::Equal,
                false => standing(equation, &own, &verdict.critical)?,
            },
            is_of_another_kind: own
                .order_of_first(equation.shrink as usize, &Rate::constant())?
                .is_ne(),
            goal: scaled(c, &guess.write(equation.variable)),
            f: equation.driving_text(&equation.variable.to_string()),
            solution,
            guess,
            own,
            c,
        })
    }

    /// How much of the guess the calls give back.
    fn share(&self) -> Real {
        let equation = &self.solution.equation;
        equation.weight(&self.own.0[equation.shrink as usize])
    }

    /// Whether the working leaves out smaller terms.
    fn is_rough(&self) -> bool {
        let (equation, part) = (&self.solution.equation, self.solution.equation.shrink as usize);
        let is_exact = |later: usize| {
            self.own.0[later].is(0)
                || (later == part + 1 && self.own.0[later].is(1) && self.order.is_eq())
        };
        equation.is_tidied
            || equation.driving.0.len() > 1
            || !equation.minor.is_empty()
            || self.is_of_another_kind
            || !(part + 1..4).all(is_exact)
    }

    fn about(&self) -> &'static str {
        if self.is_rough() { "about " } else { "" }
    }

    /// The size and the rate of what the calls leave of the guess, if they leave anything.
    fn slack(&self) -> Option<(Real, Rate)> {
        let (size, rate) = match self.order {
            Ordering::Greater if self.is_of_another_kind => (Real::whole(1), self.own.clone()),
            Ordering::Greater => (Real::whole(1).minus(&self.share()), self.own.clone()),
            Ordering::Equal => self.solution.fine_slack(&self.own)?,
            Ordering::Less => return None,
        };
        (size.value > 0.0).then(|| (size, self.solution.equation.unscaled(&rate, -1)))
    }

    /// The right side with the guess in its calls. `lower` gives a smaller term at some size.
    fn substituted(&self, lower: Option<&dyn Fn(&str) -> String>) -> String {
        let (equation, Self { c, f, .. }) = (&self.solution.equation, self);
        let calls = equation.calls.iter().map(|calls| {
            let (argument, multiplier) = (equation.argument(calls, 1), equation.multiplier(calls));
            let own = scaled(
                c,
                &if self.is_linear() {
                    format!("({argument})")
                } else {
                    self.guess.write(&argument)
                },
            );
            scaled(
                &multiplier,
                &lower.map_or(own.clone(), |lower| format!("({own}{})", lower(&argument))),
            )
        });
        let rest = if equation.driving.0.len() > 1 || !equation.minor.is_empty() {
            ", ignoring lower-order terms"
        } else {
            ""
        };
        let dropped = if equation.is_tidied {
            ", with the rounding and offsets in the calls dropped"
        } else {
            ""
        };
        format!(
            "{}{rest}{dropped}",
            joined(calls.chain(equation.driving.leading().map(|_| f.clone())), " + ")
        )
    }

    fn is_linear(&self) -> bool {
        self.guess.is_meant_by(&Rate::single(1, Real::whole(1)))
    }

    /// What rounding up and offsets do to the constant of a linear guess, whose slack is `size`·c·n.
    fn with_offsets(&self, size: &Real, least: &Real, symbol: &str) -> Option<String> {
        let (equation, c) = (&self.solution.equation, self.c);
        let is_all = self.is_linear()
            && equation.shrink == Shrink::Divide
            && equation.driving.0.len() == 1
            && equation.minor.is_empty();
        let (excess, n) = (
            equation.excess.as_ref().filter(|excess| is_all && excess.value > 0.0)?,
            equation.variable,
        );
        let (two, turn) = (Real::whole(2), excess.times(&size.reciprocal()));
        Some(format!(
            "Now put the rounding and offsets back. They add at most {excess} to the sizes, and so {} to the calls. The proof then needs {c}·({} − {excess}) ≥ {}, which no {c} gives until {n} > {turn}. From {n} = {} on, it holds when {c} ≥ {}. Take {c} large enough for the smaller sizes too.",
            scaled(&excess.to_string(), c),
            scaled(&size.to_string(), &n.to_string()),
            self.f,
            turn.times(&two).value.ceil(),
            scaled(&least.times(&two).rounded_towards(Ordering::Greater), symbol)
        ))
    }

    fn opening(&self, lower: Option<&dyn Fn(&str) -> String>) -> [String; 2] {
        let (equation, Self { f, .. }) = (&self.solution.equation, self);
        let function = format!("{}({})", equation.name, equation.variable);
        let goal = format!(
            "{}{}",
            self.goal,
            lower.map(|lower| lower(&equation.variable.to_string())).unwrap_or_default()
        );
        let preface = match equation.side {
            Side::Lower => {
                "No upper bound follows from a lower one, so for this part suppose that the recurrence holds with equality. "
            }
            _ => "",
        };
        let base = if goal.contains("log") || f.contains("log") {
            " (Logarithms are to base 2.)"
        } else {
            ""
        };
        [
            format!(
                "{preface}Guess that {function} ≤ {goal}, and suppose that it holds for all smaller sizes.{base}"
            ),
            format!("Then {function} ≤ {}.", self.substituted(lower)),
        ]
    }

    fn without_slack(&self) -> Ending {
        let (equation, about, Self { c, goal, f, .. }) =
            (&self.solution.equation, self.about(), self);
        let is_proved =
            self.order.is_ge() && equation.driving.leading().is_none() && self.height.is_ge();
        let line = match self.order {
            Ordering::Less if self.is_of_another_kind => {
                format!("The calls alone add up to far more than {goal}, so no {c} can work.")
            }
            Ordering::Less => format!(
                "The calls alone add up to {about}{}. That is too large by {}, so no {c} can work.",
                scaled(&self.share().to_string(), goal),
                scaled(&self.share().minus(&Real::whole(1)).to_string(), goal)
            ),
            _ if is_proved => format!(
                "The calls add up to {about}{goal}, as wanted. So any {c} works that is large enough for the base cases."
            ),
            _ => format!(
                "The calls alone already add up to {goal}. So the term {f} is left over, for every \
                 choice of {c}. It is not enough that the total is still O({}): the step must end with the same constant {c}.",
                self.guess.write(equation.variable)
            ),
        };
        Ending { lines: vec![line], is_proved, constant: None }
    }

    fn with_slack(&self, size: &Real, rate: &Rate) -> Result<Ending, Error> {
        let (equation, about, Self { c, goal, f, .. }) =
            (&self.solution.equation, self.about(), self);
        let (n, lead) = (equation.variable, equation.driving.leading());
        let spare = scaled(&size.to_string(), &scaled(c, &rate.write(n)));
        let need = match self.is_of_another_kind {
            true => format!(
                "The calls add up to a fraction of {goal} that tends to 0. So the proof works if nearly all of {goal} is at least {f}."
            ),
            false => format!(
                "The calls add up to {about}{goal} − {spare}. So the proof works if {spare} ≥ {f}."
            ),
        };
        let order = lead.map_or(Ok(Ordering::Less), |lead| lead.rate.order(rate))?;
        let forced = lead.filter(|_| order.is_eq());
        let constant = forced.map(|lead| lead.coefficient.times(&size.reciprocal()));
        let symbol = forced.and_then(|lead| lead.symbol).map_or("1".into(), String::from);
        let offsets = constant.as_ref().and_then(|least| self.with_offsets(size, least, &symbol));
        let outcome = match constant
            .as_ref()
            .map(|least| scaled(&least.rounded_towards(Ordering::Greater), &symbol))
        {
            Some(least) if offsets.is_some() => {
                format!("With the sizes exact, that would hold when {c} ≥ {least}.")
            }
            _ if order.is_gt() => {
                format!(
                    "But {f} grows faster than that. It is left over for large {n}, whatever {c} is."
                )
            }
            Some(least) if !self.is_rough() && goal.contains("log") => format!(
                "That holds when {c} ≥ {least}. Start at a size where the logarithms are positive, with \
                 {c} large enough for the first few sizes."
            ),
            Some(least) if !self.is_rough() => {
                format!(
                    "That holds when {c} ≥ {least}. Take {c} large enough for the base cases too."
                )
            }
            least => format!(
                "That holds for large {n} with any {c} > {}. Take {c} large enough for the smaller sizes too.",
                least.unwrap_or("0".into())
            ),
        };
        Ok(Ending {
            lines: [need, outcome].into_iter().chain(offsets).collect(),
            is_proved: order.is_le(),
            constant,
        })
    }

    fn judgement(&self, is_proved: bool) -> String {
        let (side, n) = (self.solution.equation.side, self.solution.equation.variable);
        match (self.height, is_proved) {
            (Ordering::Less, _) if side == Side::Upper => {
                "The guess is too low to follow from this recurrence. Try a faster-growing function.".into()
            }
            (Ordering::Less, _) => "The guess is too low. Try a faster-growing function.".into(),
            (Ordering::Equal, true) if side == Side::Both => {
                "So the guess is proved, as an upper bound. It is tight too.".into()
            }
            (Ordering::Equal, true) => {
                "So the guess is proved, and no slower-growing bound can be proved.".into()
            }
            (Ordering::Equal, false) => self.solution.strengthened(&self.goal),
            (Ordering::Greater, _) => format!(
                "So O({0}) is true, but it is not tight, and Θ({0}) is false. The best upper bound that follows is O({1}).",
                self.guess.write(n),
                self.solution.verdict.rate.write(n)
            ),
        }
    }
}
