//! Exercises on generated recurrences, graded by the solver.

use serde::Deserialize;

use super::Exercise;
use crate::answer::{Expect, Form, Key, Question, Slip};
use crate::dice::Dice;
use crate::notation::phrase::{joined, quoted};
use crate::notation::{InputError, Number, Unreadable};
use crate::recurrence::{self, Case, Part, Rate, Real, Shrink, Solution};

const LOG_INVERTED: Slip = Slip {
    name: "log-inverted",
    advice: "That exponent is log_a b. The leaves number a to the power of the depth, which is n to the power log_b a.",
};
const LOG_DROPPED: Slip = Slip {
    name: "case-2-log-dropped",
    advice: "That is the cost of one level. Here no level outweighs the others, so they all have to be added up.",
};
const NO_GAP: Slip = Slip {
    name: "no-polynomial-gap",
    advice: "The root decides only if the driving term beats the leaves by a power of n. A factor of log n is not enough.",
};
const WRONG_END: Slip = Slip {
    name: "wrong-end-of-the-tree",
    advice: "That is the cost at one end of the tree, but it is the lighter end. Compare the root with the leaves again.",
};
const LEVELS_OFF_BY_ONE: Slip = Slip {
    name: "levels-off-by-one",
    advice: "That is how many times the size shrinks. There is one more level than that, since the root is a level too.",
};
const LEAVES_LEFT_OUT: Slip = Slip {
    name: "leaves-left-out",
    advice: "That adds up the driving terms, but leaves out what the base cases cost.",
};

const BASE_TAKEN_AS_ONE: Slip = Slip {
    name: "base-case-taken-as-one",
    advice: "That is the value if each base case cost 1. Look again at what one costs here.",
};
const COEFFICIENT_DROPPED: Slip = Slip {
    name: "coefficient-dropped",
    advice: "That covers the driving term without the number in front of it. What is left of the guess must cover all of it.",
};

const CANDIDATES: usize = 16;

pub(crate) struct Generated {
    /// A recurrence in which `{2..5}` stands for a number of that range, and `{n|n²}` for one of those.
    pub template: String,
    pub ask: Wanted,
    /// The size for a question about values or levels, and the guess for one about a constant.
    pub given: Option<String>,
    pub prompt: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Wanted {
    #[default]
    Bound,
    Case,
    Value,
    Levels,
    Constant,
}

#[derive(Clone)]
struct Theta(Rate);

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
        crate::notation::ascii::Charset::Ascii.render(&self.0.write('n')).into()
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
struct Heavy(Case);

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

/// Makes each choice in a template.
fn filled(template: &str, dice: &mut Dice) -> String {
    let mut pieces = template.split('{');
    let start = pieces.next().unwrap_or_default().to_string();
    pieces.fold(start, |text, piece| match piece.split_once('}') {
        Some((choices, rest)) if choices.contains('|') => {
            let choices: Vec<_> = choices.split('|').collect();
            text + choices[dice.below(choices.len())] + rest
        }
        Some((choices, rest)) if super::range(choices).is_some() => {
            format!("{text}{}{rest}", super::range(choices).map_or(0, |range| dice.within(range)))
        }
        _ => format!("{text}{{{piece}"),
    })
}

/// The fact about the tree that settles its sum, where there is one that needs no theorem.
fn clue(solution: &Solution) -> Option<String> {
    let (equation, n) = (&solution.equation, solution.equation.variable);
    let lead = equation.driving.leading()?;
    Some(match (equation.shrink, &equation.calls[..]) {
        (Shrink::Divide, [calls]) if lead.has_only(Some(1)) => format!(
            "On level 1 the number of calls is {}, each with {} times the root's work, so that level costs {} times as much.",
            calls.times,
            calls.by.power(&lead.rate.0[1]),
            equation.weight(&lead.rate.0[1])
        ),
        (Shrink::Divide, all) if lead.has_only(Some(1)) && lead.rate.0[1].is(1) => format!(
            "The calls' sizes are {} = {} times the root's, and so is the cost of level 1.",
            joined(all.iter().map(|calls| calls.times.times(&calls.by)), " + "),
            equation.weight(&Real::whole(1))
        ),
        (Shrink::Subtract, [calls]) if calls.times.is(1) => format!(
            "The tree is a chain whose length grows like {n}, and half of its calls do nearly the root's work."
        ),
        (Shrink::Subtract, [calls]) if calls.by.is(1) => {
            format!("The number of calls is multiplied by {} on each of {n} levels.", calls.times)
        }
        (Shrink::Root, [calls]) if equation.scale.is(0) && lead.has_only(Some(2)) => format!(
            "With m = lg {n} it becomes S(m) = {}S(m/{}) + {}.",
            if calls.times.is(1) { String::new() } else { calls.times.to_string() },
            calls.by.reciprocal(),
            Rate::single(1, lead.rate.0[2].clone()).write('m')
        ),
        _ => return None,
    })
}

fn reasoning(solution: &Solution) -> String {
    let (equation, verdict) = (&solution.equation, &solution.verdict);
    if let Some(clue) = clue(solution) {
        let so = match verdict.case {
            Case::Leaves => format!(
                "The levels grow, so the leaves decide, and they come to {}",
                verdict.leaves.write(equation.variable)
            ),
            Case::Even => "So multiply the root's work by the number of levels".into(),
            Case::Root => "The levels shrink, so the root decides".into(),
        };
        return format!("{clue} {so}: {}.", solution.conclusion());
    }
    let section = solution
        .theorem()
        .parts
        .into_iter()
        .filter_map(|part| if let Part::Text(line) = part { Some(line) } else { None });
    joined(section, " ")
}

fn bound_key(solution: &Solution) -> Expect<Theta> {
    let (equation, verdict) = (&solution.equation, &solution.verdict);
    let (key, driving) = (
        Expect::new(Theta(verdict.rate.clone())),
        equation.driving.leading().map(|lead| Theta(lead.rate.clone())),
    );
    let inverted = match &equation.calls[..] {
        [calls] if equation.shrink == Shrink::Divide && calls.times.value > 1.0 => {
            Some(Theta(Rate::single(1, calls.by.reciprocal().log(&calls.times))))
        }
        _ => None,
    };
    let (right, clue) = (Theta(verdict.rate.clone()), clue(solution).unwrap_or_default());
    let key =
        key.check(move |given| Err(format!("{} {clue}", right.fault(given)).trim_end().into()));
    match verdict.case {
        Case::Leaves => key.slip(LOG_INVERTED, inverted).slip(WRONG_END, driving),
        Case::Even
            if equation.shrink == Shrink::Divide
                && driving.as_ref().is_some_and(|Theta(rate)| rate.0[2].value > 0.0) =>
        {
            key.slip(NO_GAP, driving)
        }
        Case::Even => key.slip(LOG_DROPPED, driving),
        Case::Root => key.slip(WRONG_END, Theta(verdict.leaves.clone())),
    }
}

impl Generated {
    pub(super) fn draw(&self, dice: &mut Dice) -> Result<Exercise, InputError> {
        let candidates =
            (0..CANDIDATES).map(|_| self.candidate(dice)).collect::<Result<Vec<_>, _>>()?;
        candidates
            .into_iter()
            .min_by_key(|exercise| exercise.key.hidden_slips())
            .ok_or_else(|| InputError::new("there is nothing to draw"))
    }

    fn candidate(&self, dice: &mut Dice) -> Result<Exercise, InputError> {
        let (text, given) = (
            filled(&self.template, dice),
            self.given.as_ref().map(|given| filled(given, dice)).unwrap_or_default(),
        );
        let solution = recurrence::solve(&text)
            .map_err(|error| InputError::about("recurrence", format!("{text}: {error}")))?;
        let Question { prompt, hint, key, working, .. } = self.question(&solution, &given)?;
        let prompt =
            self.prompt.as_ref().map_or(prompt.clone(), |own| own.replace("{question}", &prompt));
        let varies = [Some(&self.template), self.given.as_ref()]
            .into_iter()
            .flatten()
            .any(|template| filled(template, &mut Dice::new(0)) != *template);
        Ok(Exercise {
            prompt,
            given: vec![(String::new(), text.clone())],
            key,
            hints: vec![hint],
            working: working.unwrap_or_default(),
            source: Some(super::Source::Recurrence(text)),
            scene: None,
            varies,
        })
    }

    fn question(&self, solution: &Solution, given: &str) -> Result<Question, InputError> {
        let (equation, name) = (&solution.equation, solution.equation.name);
        let size = || {
            given
                .parse::<Number>()
                .ok()
                .and_then(|n| n.to_usize())
                .filter(|n| (1..=100_000).contains(n))
                .ok_or_else(|| InputError::about("n", "give a size from 1 to 100,000"))
        };
        // The sizes from n down to the base case, for a recurrence with one kind of call.
        let descent = |n: usize| match &equation.calls[..] {
            [calls] if equation.shrink != Shrink::Root => {
                let next = |&n: &f64| {
                    (n > 1.0).then(|| {
                        if equation.shrink == Shrink::Divide {
                            (n * calls.by.value + 1e-9).floor()
                        } else {
                            n - calls.by.value
                        }
                    })
                };
                Ok((calls.times.value, Vec::from_iter(std::iter::successors(Some(n as f64), next))))
            }
            _ => Err(InputError::about(
                "ask",
                "this needs a recurrence with one kind of call, on n/b or n − k",
            )),
        };
        let (prompt, hint, key, working): (String, _, Box<dyn Key>, String) = match self.ask {
            Wanted::Bound => (
                format!("How does {name}(n) grow? Give its tight bound."),
                "Compare the work at the root with that of all the leaves.",
                Box::new(bound_key(solution)),
                reasoning(solution),
            ),
            Wanted::Case => {
                let has_log =
                    equation.driving.leading().is_some_and(|lead| lead.rate.0[2].value > 0.0)
                        && solution.verdict.case == Case::Even;
                let key = Expect::new(Heavy(solution.verdict.case))
                    .slip(NO_GAP, has_log.then_some(Heavy(Case::Root)));
                ("Is the work of this tree mostly at the leaves, even across the levels, or mostly at the root?".into(), "Level 1 has a calls, each doing the driving term's work at its smaller size.", Box::new(key), reasoning(solution))
            }
            Wanted::Levels => {
                let (n, (_, sizes)) = (size()?, descent(size()?)?);
                let key = Expect::new(Number::from(sizes.len()))
                    .slip(LEVELS_OFF_BY_ONE, Number::from(sizes.len() - 1));
                let prompt = format!(
                    "The base case is n = 1. How many levels has the recursion tree for n = {n}, counting the root and the leaves?"
                );
                (
                    prompt,
                    "List the sizes, from n down to 1.",
                    Box::new(key),
                    format!("The sizes are {}.", crate::notation::phrase::abridged(&sizes, 14)),
                )
            }
            Wanted::Value => {
                let (n, (times, sizes), mut values) =
                    (size()?, descent(size()?)?, equation.values());
                let whole = |value: f64| {
                    Some(Number::from(value.round() as i64))
                        .filter(|_| (value - value.round()).abs() < 1e-6 && value < 1e15)
                };
                let found: Option<Vec<_>> =
                    sizes.iter().rev().map(|&size| values.at(size).and_then(whole)).collect();
                let found = found
                    .ok_or_else(|| InputError::about("ask", "the values must be whole numbers"))?;
                let (base, value) = (&found[0], &found[found.len() - 1]);
                let leaves = times.powi(sizes.len() as i32 - 1);
                let with_base = |cost: f64| whole(value.to_f64() + (cost - base.to_f64()) * leaves);
                let key = Expect::new(value.clone())
                    .slip(LEAVES_LEFT_OUT, with_base(0.0))
                    .slip(BASE_TAKEN_AS_ONE, with_base(1.0));
                (
                    format!("What is {name}({n})?"),
                    "Start from the base case, and work upwards.",
                    Box::new(key),
                    format!(
                        "From the base case up, the values are {}.",
                        crate::notation::phrase::abridged(&found, 14)
                    ),
                )
            }
            Wanted::Constant => {
                let attempt = Rate::read(given)
                    .and_then(|guess| solution.induct(&guess))
                    .map_err(|error| InputError::about("guess", error))?;
                let least = attempt.constant.as_ref().and_then(Real::ratio).ok_or_else(|| {
                    InputError::about("guess", "it must force a rational constant")
                })?;
                let coefficient =
                    equation.driving.leading().and_then(|lead| lead.coefficient.ratio());
                let key = Expect::new(Number::from(least.clone()))
                    .slip(COEFFICIENT_DROPPED, coefficient.map(|own| Number::from(least / own)));
                let prompt = format!(
                    "You want to prove {name}(n) ≤ c·{given} by induction. What is the least c for which the inductive step works?"
                );
                (
                    prompt,
                    "Put the guess into the calls. What is left of it must cover the driving term.",
                    Box::new(key),
                    attempt.lines[1..attempt.lines.len() - 1].join(" "),
                )
            }
        };
        Ok(Question {
            topic: Question::RESULT,
            prompt,
            hint: hint.into(),
            key,
            working: Some(working),
            is_dull: false,
        })
    }
}
