//! What to ask about a recurrence.

use super::Wanted;
use super::slips::{self, LOG_INVERTED};
use crate::answer::{Expect, Form, Growth, Pick, Question, Topic, slips};
use crate::formula::claimed;
use crate::formula::{Rate, Real};
use crate::recurrence::{Case, Part, Shrink, Solution};
use crate::text::phrase::{abridged, joined};
use crate::text::{InputError, Number};
use num_traits::{One, Zero};

slips! {
    LOG_DROPPED "case-2-log-dropped":
        "That is the cost of one level. Here no level dominates the others, so they all have to be \
         added up.";
    NO_GAP "no-polynomial-gap":
        "The root dominates only if the driving term is larger than the cost of the leaves by a power of n. A factor of \
         log n is not enough.";
    WRONG_END "wrong-end-of-the-tree":
        "That is the cost at one end of the tree, but it is the end that costs less. Compare the root with \
         the leaves again.";
    LEVELS_OFF_BY_ONE "levels-off-by-one":
        "That is how many times the size shrinks. There is one more level than that, since the \
         root is a level too.";
    LEAVES_LEFT_OUT "leaves-left-out":
        "That adds up the driving terms, but leaves out what the base cases cost.";
    BASE_TAKEN_AS_ONE "base-case-taken-as-one":
        "That is the value if each base case cost 1. Look again at what one costs here.";
    COEFFICIENT_DROPPED "coefficient-dropped":
        "That leaves out the coefficient of the driving term. What remains of the guess must be at least the whole driving term.";
    RATIO_INVERTED "level-ratio-inverted":
        "That is the other end of the tree. If level 1 costs more than the root, the levels grow and the leaves dominate. If it costs less, the root dominates.";
    SIZE_IGNORED "smaller-size-ignored":
        "That follows if each call on level 1 does as much work as the root. Those calls are on \
         smaller inputs, so each does less.";
    EVEN_ASSUMED "levels-assumed-equal":
        "That holds only if level 1 costs just as much as the root, as in merge sort. Work out its \
         total here.";
    TAKEN_AS_LINEAR "driving-term-taken-as-linear":
        "That follows if the driving term is n. Put the smaller size into the driving term that is \
         given.";
    APPLIED_ANYWAY "theorem-applied-anyway":
        "The master theorem needs calls of one size n/b. Cases 1 and 3 also need f(n) to differ \
         from the leaves by a power of n. Case 2 allows extra factors of log n, but no division by log n.";
    ONE_CALL "number-of-calls-ignored":
        "That is the value with one call on each level. Multiply the smaller value by the number \
         of calls.";
    WORK_NOT_SHRUNK "driving-term-not-shrunk":
        "That adds the same driving term at every size. At a smaller size, it is smaller too.";
    ONE_LEVEL_OFF "stopped-a-level-off": "That is the value at the next size up or down.";
    FACTOR_DROPPED "coefficient-dropped":
        "That is the value without the number in front of the driving term.";
    ROOT_WORK_LEFT_OUT "top-level-left-out":
        "That is the cost of the calls alone. Add the driving term at this size.";
    HALVED "base-two-assumed":
        "That is the number of levels if the size is halved each time. Look at how it shrinks \
         here.";
    DIVIDED_ONCE "size-for-levels":
        "That is the size of a call on level 1. Count how many times the size can shrink.";
    LEAVES_COUNTED "leaves-for-levels":
        "That is the number of leaves. The question asks for the number of levels.";
    SHARE_USED "share-used-for-share-left":
        "That divides by the fraction of cn that the calls use. The driving term must fit in the fraction that remains.";
    NOT_INVERTED "share-not-inverted":
        "That is the fraction of cn that remains, or that fraction times the driving term. Divide the driving term by the fraction.";
    CALL_LEFT_OUT "call-left-out": "That is the constant with one of the calls left out.";
    NODES "nodes-for-levels":
        "That is the number of calls in the tree. The question asks for the number of levels.";
    JUST_COEFFICIENT "calls-ignored":
        "That covers the driving term alone. The calls use a fraction of cn too.";
}

/// `given` is the size for a value or the levels, and the guess for a constant.
pub(super) fn about(
    solution: &Solution,
    wanted: Wanted,
    given: &str,
) -> Result<Question, InputError> {
    match wanted {
        Wanted::Exact => super::exact::question(solution),
        Wanted::Bound if !solution.is_plain() && solution.tight_rate().is_some() => {
            let prompt = format!("How does {} grow? Give its tight bound.", function(solution));
            let key = Expect::new(Growth::of(solution.verdict.rate.clone()));
            Ok(Question::new(
                Topic::Result,
                prompt,
                format!("It is solved by {}.", solution.method()),
                key,
            )
            .called([function(solution)])
            .because(format!("{}.", solution.conclusion())))
        }
        _ if !solution.is_plain() => Err(InputError::about(
            "ask",
            "this needs a recurrence with known, positive numbers of calls of one kind",
        )),
        Wanted::Bound | Wanted::Recurrence => Ok(bound(solution)),
        Wanted::Case => Ok(case(solution)),
        Wanted::Theorem => Ok(theorem(solution)),
        Wanted::Levels => Ok(levels(solution, &descent(solution, given)?)),
        Wanted::Value => value(solution, &descent(solution, given)?),
        Wanted::Constant => constant(solution, given),
    }
}

/// The fact about the tree that settles its sum, where there is one that needs no theorem.
fn clue(solution: &Solution) -> Option<String> {
    let (equation, n) = (&solution.equation, solution.equation.variable);
    let lead = equation.driving.leading()?;
    Some(match (equation.shrink, &equation.calls[..]) {
        (Shrink::Divide, [_]) if lead.has_only(Some(1)) && equation.weight(&lead.rate.0[1]).is(1) => {
        "The calls on level 1 together do as much work as the root, and so does each later level.".into()
    }
    (Shrink::Divide, [calls]) if lead.has_only(Some(1)) => format!(
            "Take the root's work as 1. On level 1 the number of calls is {0}, and each costs {1}. So that level costs {0} × {1} = {2}.",
            calls.times,
            calls.by.power(&lead.rate.0[1]),
            equation.weight(&lead.rate.0[1])
        ),
        (Shrink::Divide, all) if lead.has_only(Some(1)) && lead.rate.0[1].is(1) => format!(
            "Take the root's work as 1. The work is linear in the size, so level 1 costs {} = {}.",
            joined(all.iter().map(|calls| calls.times.times(&calls.by)), " + "),
            equation.weight(&Real::whole(1))
        ),
        (Shrink::Subtract, [calls]) if calls.times.is(1) && solution.verdict.case == Case::Even => format!("The tree is a single path, whose length grows like {n}. Half of its calls each cost about as much as the first call."
        ),
        (Shrink::Subtract, [calls]) if calls.by.is(1) && !calls.times.is(1) => {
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
                "The levels grow, so the leaves dominate, and they cost {}",
                verdict.leaves.write(equation.variable)
            ),
            Case::Even => "So multiply the root's work by the number of levels".into(),
            Case::Root => "The levels shrink, so the root dominates".into(),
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

fn bound_key(solution: &Solution) -> Expect<Growth> {
    let (equation, verdict) = (&solution.equation, &solution.verdict);
    let (key, driving) = (
        Expect::new(Growth::of(verdict.rate.clone())),
        equation.driving.leading().map(|lead| Growth::of(lead.rate.clone())),
    );
    let inverted = match &equation.calls[..] {
        [calls] if equation.shrink == Shrink::Divide && calls.times.value > 1.0 => {
            Some(Growth::of(Rate::single(1, calls.by.reciprocal().log(&calls.times))))
        }
        _ => None,
    };
    let (right, clue) = (Growth::of(verdict.rate.clone()), clue(solution).unwrap_or_default());
    let key =
        key.check(move |given| Err(format!("{} {clue}", right.fault(given)).trim_end().into()));
    let key = slips::of_a_bound(solution)
        .into_iter()
        .fold(key, |key, (slip, rate)| key.slip(slip, Growth::of(rate)));
    match verdict.case {
        Case::Leaves => key.steering_slip(LOG_INVERTED, inverted).steering_slip(WRONG_END, driving),
        Case::Even
            if equation.shrink == Shrink::Divide
                && driving.as_ref().is_some_and(|growth| {
                    growth.0.rate().is_ok_and(|rate| rate.0[2].value > 0.0)
                }) =>
        {
            key.steering_slip(NO_GAP, driving)
        }
        Case::Even => key.steering_slip(LOG_DROPPED, driving),
        Case::Root => key.steering_slip(WRONG_END, Growth::of(verdict.leaves.clone())),
    }
}

/// `T(n)`.
fn function(solution: &Solution) -> String {
    format!("{}({})", solution.equation.name, solution.equation.variable)
}

fn bound(solution: &Solution) -> Question {
    let prompt = format!("How does {}(n) grow? Give its tight bound.", solution.equation.name);
    let hint = "Compare the work at the root with that of all the leaves. If they differ by less than a power of n, add up all the levels.";
    Question::new(Topic::Result, prompt, hint, bound_key(solution))
        .called([function(solution)])
        .because(reasoning(solution))
}

/// Where the work of a tree is, by name or by the master theorem's number for it.
fn heaviest(case: Case) -> Pick {
    const PLACES: &[&[&str]] = &[
        &["leaves", "leaf", "bottom", "1", "case 1"],
        &["even", "evenly", "equal", "equally", "balanced", "same", "2", "case 2"],
        &["root", "top", "3", "case 3"],
    ];
    Pick::new(PLACES, case as usize)
}

/// Where the work is, if level 1 costs this many times as much as the root.
fn by_ratio(ratio: f64) -> Pick {
    heaviest(if (ratio - 1.0).abs() < 1e-9 {
        Case::Even
    } else if ratio > 1.0 {
        Case::Leaves
    } else {
        Case::Root
    })
}

fn case(solution: &Solution) -> Question {
    let (equation, case) = (&solution.equation, solution.verdict.case);
    let has_log = equation.driving.leading().is_some_and(|lead| lead.rate.0[2].value > 0.0);
    let opposite = [Case::Root, Case::Even, Case::Leaves][case as usize];
    let with_power = |power| {
        (equation.shrink == Shrink::Divide)
            .then(|| by_ratio(equation.weight(&Real::whole(power)).value))
    };
    let key = Expect::new(heaviest(case))
        .steering_slip(NO_GAP, (has_log && case == Case::Even).then(|| heaviest(Case::Root)))
        .slip(RATIO_INVERTED, heaviest(opposite))
        .slip(SIZE_IGNORED, with_power(0))
        .slip(TAKEN_AS_LINEAR, with_power(1))
        .slip(EVEN_ASSUMED, heaviest(Case::Even))
        .otherwise("Work out the totals of the first two levels, and compare them.");
    let prompt = "In the recursion tree, is most of the work at the leaves, is it spread evenly over the levels, or is most of it at the root?";
    let hint =
        "Each call on level 1 does the driving term's work at its own, smaller size. Add those up.";
    let words = [
        "work",
        "most of the work",
        "mostly",
        "mainly",
        "at",
        "in",
        "on",
        "across",
        "spread",
        "all levels",
        "each level",
        "every level",
        "levels",
        "dominates",
        "dominated",
        "decides",
        "heavy",
        "tree",
    ];
    Question::new(Topic::Result, prompt, hint, key).called(words).because(reasoning(solution))
}

fn theorem(solution: &Solution) -> Question {
    const CASES: &[&[&str]] = &[
        &["1", "one", "leaves"],
        &["2", "two", "even"],
        &["3", "three", "root"],
        &[
            "none",
            "no",
            "no case",
            "none of them",
            "neither",
            "silent",
            "does not apply",
            "not applicable",
        ],
    ];
    let (applies, n) = (solution.method() == "master theorem", solution.equation.variable);
    let case = |case: Case| Pick::new(CASES, case as usize);
    let right = if applies { case(solution.verdict.case) } else { Pick::new(CASES, 3) };
    let wrong_cases =
        [Case::Leaves, Case::Even, Case::Root].map(case).into_iter().filter(|_| !applies);
    let hint =
        "First check that it has the form a·T(n/b) + f(n). Then compare f(n) with the leaves.";
    let key = Expect::new(right)
        .slips(APPLIED_ANYWAY, wrong_cases)
        .otherwise("The conditions for that answer do not hold here.");
    let so = format!("so no case applies. The tree still gives {}.", solution.conclusion());
    let working = match (solution.equation.shrink, solution.equation.calls.len()) {
        _ if applies => reasoning(solution),
        (Shrink::Divide, 1) => format!(
            "The leaves cost {}. The driving term is less, but not by a power of {n}, {so}",
            solution.verdict.leaves.write(n)
        ),
        (Shrink::Divide, _) => format!("The calls have different sizes, {so}"),
        _ => format!("The size is not divided by a constant, {so}"),
    };
    let prompt = "Which case of the master theorem applies: 1, 2 or 3? If no case does, say none.";
    Question::new(Topic::Result, prompt, hint, key)
        .called(["case", "applies", "theorem", "master theorem"])
        .because(working)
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

fn whole(value: f64) -> Option<Number> {
    Some(Number::from(value.round() as i64))
        .filter(|_| (value - value.round()).abs() < 1e-6 && value < 1e15)
}

fn levels(solution: &Solution, sizes: &[f64]) -> Question {
    let key = Expect::new(Number::from(sizes.len()))
        .steering_slip(LEVELS_OFF_BY_ONE, Number::from(sizes.len() - 1))
        .slips(HALVED, [0, 1].map(|root| Number::from(sizes[0].log2().round() as usize + root)))
        .slip(DIVIDED_ONCE, sizes.get(1).map(|&size| Number::from(size as i64)))
        .slip(
            LEAVES_COUNTED,
            whole(solution.equation.calls[0].times.value.powi(sizes.len() as i32 - 1)),
        )
        .slip(
            NODES,
            whole(
                (0..sizes.len())
                    .map(|level| solution.equation.calls[0].times.value.powi(level as i32))
                    .sum(),
            ),
        )
        .or_a_sum();
    let prompt = format!(
        "The base case is n = 1. How many levels does the recursion tree have for n = {}, counting the root and the leaves?",
        sizes[0]
    );
    Question::new(Topic::Result, prompt, "List the sizes, from n down to 1.", key)
        .called(["levels"])
        .knowing([("n", sizes[0])])
        .because(format!("The sizes are {}.", abridged(sizes, 14)))
}

fn value(solution: &Solution, sizes: &[f64]) -> Result<Question, InputError> {
    let (equation, mut values) = (&solution.equation, solution.equation.values());

    let found: Option<Vec<_>> =
        sizes.iter().rev().map(|&size| values.at(size).and_then(whole)).collect();
    let found =
        found.ok_or_else(|| InputError::about("ask", "the values must be whole numbers"))?;
    let (base, value) = (&found[0], &found[found.len() - 1]);
    let leaves = equation.calls[0].times.value.powi(sizes.len() as i32 - 1);
    let with_base = |cost: f64| whole(value.to_f64() + (cost - base.to_f64()) * leaves);
    let calls = equation.calls[0].times.value;
    let works =
        Vec::from_iter(found.windows(2).map(|pair| pair[1].to_f64() - calls * pair[0].to_f64()));
    let top = works.last().copied().unwrap_or(0.0);
    let unrolled = |calls: f64, work: &dyn Fn(f64) -> f64| {
        whole(works.iter().fold(base.to_f64(), |below, &own| calls * below + work(own)))
    };
    let factor = equation.driving.leading().map_or(1.0, |lead| lead.coefficient.value);
    let smaller = found.len().checked_sub(2).map(|at| found[at].clone());
    let larger = values
        .at(sizes[0] / equation.calls[0].by.value)
        .filter(|_| equation.shrink == Shrink::Divide);
    let name = |size: &f64| format!("{}({size})", equation.name);
    let known = Vec::from_iter(
        sizes.iter().rev().map(name).zip(found.iter().map(Number::plain)).take(sizes.len() - 1),
    );
    let key = Expect::new(value.clone())
        .steering_slip(LEAVES_LEFT_OUT, with_base(0.0))
        .steering_slip(BASE_TAKEN_AS_ONE, with_base(1.0))
        .slip(ONE_CALL, unrolled(1.0, &|work| work))
        .slip(WORK_NOT_SHRUNK, unrolled(calls, &|_| top))
        .slip(FACTOR_DROPPED, unrolled(calls, &|work| work / factor))
        .slip(ROOT_WORK_LEFT_OUT, whole(value.to_f64() - top))
        .slips(ONE_LEVEL_OFF, smaller.into_iter().chain(larger.and_then(whole)));
    let prompt = format!("What is {}({})?", equation.name, sizes[0]);
    Ok(Question::new(Topic::Result, prompt, "Start from the base case, and work upwards.", key)
        .called([name(&sizes[0]), function(solution), "value".into()])
        .knowing(known)
        .because(format!("From the base case up, the values are {}.", abridged(&found, 14))))
}

fn constant(solution: &Solution, guess: &str) -> Result<Question, InputError> {
    let attempt = claimed(guess)
        .and_then(|(_, formula)| Rate::of(&formula, 'n'))
        .and_then(|guess| solution.induct(&guess.into()))
        .map_err(|error| InputError::about("guess", error))?;
    let least = attempt.constant.as_ref().and_then(Real::ratio);
    let least =
        least.ok_or_else(|| InputError::about("guess", "it must force a rational constant"))?;
    let coefficient = solution.equation.driving.leading().and_then(|lead| lead.coefficient.ratio());
    let equation = &solution.equation;
    let (c, k) = (
        Number::from(least.clone()),
        coefficient.cloned().map(Number::from).filter(|k| !k.is_zero()),
    );
    // The guess works when `left`·c covers the driving term's coefficient k.
    let left = k.as_ref().filter(|_| !c.is_zero()).map(|k| k / &c);
    let covering =
        |share: Number| Some(k.as_ref()? / Some(&share).filter(|share| !share.is_zero())?);
    let without = equation.calls.iter().filter(|_| guess.trim() == "n" && equation.calls.len() > 1);
    let without = without.filter_map(|calls| {
        covering(left.as_ref()? + &calls.times.times(&calls.by).ratio()?.clone().into())
    });
    let key = Expect::new(Number::from(least.clone()))
        .steering_slip(COEFFICIENT_DROPPED, coefficient.map(|own| Number::from(least / own)))
        .slip(SHARE_USED, left.as_ref().and_then(|left| covering(&Number::one() - left)))
        .slips(NOT_INVERTED, left.iter().zip(&k).flat_map(|(left, k)| [left.clone(), left * k]))
        .slips(CALL_LEFT_OUT, without)
        .slip(JUST_COEFFICIENT, k.clone());
    let prompt = format!(
        "You want to prove {}(n) ≤ c·{guess} by induction. What is the smallest c for which the inductive step works?",
        solution.equation.name
    );
    let hint = "Substitute the guess into the calls. The guess minus their total must be at least the driving term.";
    Ok(Question::new(Topic::Result, prompt, hint, key)
        .called([
            "c",
            "least c",
            "smallest c",
            "minimum c",
            "constant",
            "c ≥",
            "any c ≥",
            "≥",
            "at least",
            "or more",
            "works",
        ])
        .because(attempt.lines[1..attempt.lines.len() - 1].join(" ")))
}
