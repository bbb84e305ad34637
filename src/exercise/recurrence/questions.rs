//! What to ask about a recurrence, and the slips that go with it.

use super::Wanted;
use super::forms::{Heavy, Theta};
use crate::answer::{Expect, Form, Question, Slip};
use crate::notation::phrase::abridged;
use crate::notation::phrase::joined;
use crate::notation::{InputError, Number};
use crate::recurrence::{Case, Part, Rate, Real, Shrink, Solution};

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

/// `given` is the size for a value or the levels, and the guess for a constant.
pub(super) fn about(
    solution: &Solution,
    wanted: Wanted,
    given: &str,
) -> Result<Question, InputError> {
    match wanted {
        Wanted::Bound => Ok(bound(solution)),
        Wanted::Case => Ok(case(solution)),
        Wanted::Levels => Ok(levels(&descent(solution, given)?)),
        Wanted::Value => value(solution, &descent(solution, given)?),
        Wanted::Constant => constant(solution, given),
    }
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

fn bound(solution: &Solution) -> Question {
    let prompt = format!("How does {}(n) grow? Give its tight bound.", solution.equation.name);
    let hint = "Compare the work at the root with that of all the leaves. If they differ by less than a power of n, every level counts.";
    Question::new(Question::RESULT, prompt, hint, bound_key(solution)).because(reasoning(solution))
}

fn case(solution: &Solution) -> Question {
    let has_log =
        solution.equation.driving.leading().is_some_and(|lead| lead.rate.0[2].value > 0.0);
    let tempts = has_log && solution.verdict.case == Case::Even;
    let key =
        Expect::new(Heavy(solution.verdict.case)).slip(NO_GAP, tempts.then_some(Heavy(Case::Root)));
    let prompt = "Is the work of this tree mostly at the leaves, even across the levels, or mostly at the root?";
    let hint =
        "Each call on level 1 does the driving term's work at its own, smaller size. Add those up.";
    Question::new(Question::RESULT, prompt, hint, key).because(reasoning(solution))
}

/// The sizes from the one `given` down to the base case, for a recurrence with one kind of call.
fn descent(solution: &Solution, given: &str) -> Result<Vec<f64>, InputError> {
    let n = given.parse::<Number>().ok().and_then(|n| n.to_usize());
    let n = n
        .filter(|n| (1..=100_000).contains(n))
        .ok_or_else(|| InputError::about("n", "give a size from 1 to 100,000"))?;
    let (shrink @ (Shrink::Divide | Shrink::Subtract), [calls]) =
        (solution.equation.shrink, &solution.equation.calls[..])
    else {
        return Err(InputError::about(
            "ask",
            "this needs a recurrence with one kind of call, on n/b or n − k",
        ));
    };
    let smaller = |n: f64| match shrink {
        Shrink::Divide => (n * calls.by.value + 1e-9).floor(),
        _ => n - calls.by.value,
    };
    Ok(std::iter::successors(Some(n as f64), |&n| (n > 1.0).then(|| smaller(n))).collect())
}

fn levels(sizes: &[f64]) -> Question {
    let key = Expect::new(Number::from(sizes.len()))
        .slip(LEVELS_OFF_BY_ONE, Number::from(sizes.len() - 1));
    let prompt = format!(
        "The base case is n = 1. How many levels has the recursion tree for n = {}, counting the root and the leaves?",
        sizes[0]
    );
    Question::new(Question::RESULT, prompt, "List the sizes, from n down to 1.", key)
        .because(format!("The sizes are {}.", abridged(sizes, 14)))
}

fn value(solution: &Solution, sizes: &[f64]) -> Result<Question, InputError> {
    let (equation, mut values) = (&solution.equation, solution.equation.values());
    let whole = |value: f64| {
        Some(Number::from(value.round() as i64))
            .filter(|_| (value - value.round()).abs() < 1e-6 && value < 1e15)
    };
    let found: Option<Vec<_>> =
        sizes.iter().rev().map(|&size| values.at(size).and_then(whole)).collect();
    let found =
        found.ok_or_else(|| InputError::about("ask", "the values must be whole numbers"))?;
    let (base, value) = (&found[0], &found[found.len() - 1]);
    let leaves = equation.calls[0].times.value.powi(sizes.len() as i32 - 1);
    let with_base = |cost: f64| whole(value.to_f64() + (cost - base.to_f64()) * leaves);
    let key = Expect::new(value.clone())
        .slip(LEAVES_LEFT_OUT, with_base(0.0))
        .slip(BASE_TAKEN_AS_ONE, with_base(1.0));
    let prompt = format!("What is {}({})?", equation.name, sizes[0]);
    Ok(Question::new(Question::RESULT, prompt, "Start from the base case, and work upwards.", key)
        .because(format!("From the base case up, the values are {}.", abridged(&found, 14))))
}

fn constant(solution: &Solution, guess: &str) -> Result<Question, InputError> {
    let attempt = Rate::read(guess)
        .and_then(|guess| solution.induct(&guess))
        .map_err(|error| InputError::about("guess", error))?;
    let least = attempt.constant.as_ref().and_then(Real::ratio);
    let least =
        least.ok_or_else(|| InputError::about("guess", "it must force a rational constant"))?;
    let coefficient = solution.equation.driving.leading().and_then(|lead| lead.coefficient.ratio());
    let key = Expect::new(Number::from(least.clone()))
        .slip(COEFFICIENT_DROPPED, coefficient.map(|own| Number::from(least / own)));
    let prompt = format!(
        "You want to prove {}(n) ≤ c·{guess} by induction. What is the least c for which the inductive step works?",
        solution.equation.name
    );
    let hint = "Put the guess into the calls. What is left of it must cover the driving term.";
    Ok(Question::new(Question::RESULT, prompt, hint, key)
        .because(attempt.lines[1..attempt.lines.len() - 1].join(" ")))
}
