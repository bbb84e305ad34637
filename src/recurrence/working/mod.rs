//! The working for a solved recurrence, by each method that applies.

use super::equation::{Calls, Side};
use super::rate::bracketed;
use super::writing::scaled;
use super::{Case, Equation, Part, Rate, Real, Section, Shrink, Solution};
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
    /// The least size at which a call's tree is `levels` deep.
    fn size_with(&self, levels: i32) -> f64 {
        let strides = || self.calls.iter().map(|calls| calls.by.value);
        let (gentlest, base) = (
            strides().fold(f64::NAN, f64::min),
            self.bases.iter().map(|base| base.0).reduce(f64::max),
        );
        match self.shrink {
            Shrink::Subtract => {
                base.unwrap_or(1.0) + f64::from(levels) * strides().fold(1.0, f64::max)
            }
            Shrink::Divide => (base.unwrap_or(1.0).max(1.0) * gentlest.powi(-levels)).round(),
            Shrink::Root => base.unwrap_or(2.0).max(2.0).powf(gentlest.powi(-levels)),
        }
    }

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
            self.tree(),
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
        Section::new(
            "The recurrence",
            notes.into_iter().filter(|(applies, _)| *applies).map(|(_, note)| note),
        )
    }

    fn unrolling(&self) -> Option<Section> {
        let (equation, Equation { name, variable: n, .. }) = (&self.equation, &self.equation);
        let [calls] = &equation.calls[..] else { return None };
        if !equation.scale.is(0) {
            return None;
        }
        let is = equation.side.relation();
        let count = |level: i64| calls.times.power(&Real::whole(level)).to_string();
        let work = |levels: i64| {
            (0..levels).rev().filter(|_| equation.driving.leading().is_some()).map(move |level| {
                scaled(&count(level), &equation.driving_text(&equation.argument(calls, level)))
            })
        };
        let line = |depth: i64| {
            joined(
                [scaled(&count(depth), &format!("{name}({})", equation.argument(calls, depth)))]
                    .into_iter()
                    .chain(work(depth)),
                " + ",
            )
        };
        let stride = if equation.shrink == Shrink::Subtract {
            calls.by.clone()
        } else {
            calls.by.reciprocal()
        };
        let (times, step) = (bracketed(&calls.times.to_string()), bracketed(&stride.to_string()));
        let at = |index: &str, raised: &str| {
            let argument = match equation.shrink {
                Shrink::Subtract => format!("{n} − {}", scaled(&step, index)),
                Shrink::Divide => format!("{n}/{step}{raised}"),
                Shrink::Root => format!("{n}^(1/{step}{raised})"),
            };
            (if calls.times.is(1) { String::new() } else { format!("{times}{raised}") }, argument)
        };
        let ((calls_i, size_i), (calls_j, size_j)) = (at("i", "ⁱ"), at("j", "ʲ"));
        let sum = equation
            .driving
            .leading()
            .map(|_| {
                format!(
                    " + the sum, over j < i, of {}",
                    scaled(&calls_j, &equation.driving_text(&size_j))
                )
            })
            .unwrap_or_default();
        let log = logarithm(&stride);
        let depth = match equation.shrink {
            Shrink::Subtract if calls.by.is(1) => format!("{n} − 1"),
            Shrink::Subtract => format!("about {n}/{step}"),
            Shrink::Divide => format!("{log} {n}"),
            Shrink::Root => format!("{log} lg {n}"),
        };
        Some(Section::new(
            "Unrolling",
            [
                format!(
                    "Put the recurrence into itself, again and again:\n{name}({n}) {is} {}",
                    line(1)
                ),
                format!("     {is} {}", line(2)),
                format!("     {is} {}", line(3)),
                format!(
                    "After i lines it is {}{sum}.",
                    scaled(&calls_i, &format!("{name}({size_i})"))
                ),
                format!(
                    "That reaches the base case at i = {depth}, where the first term grows like {}.{}",
                    self.verdict.leaves.write(n),
                    self.level_sum(calls).unwrap_or_default()
                ),
            ],
        ))
    }

    /// What the unrolled sum comes to, where it is one of the plain kinds.
    fn level_sum(&self, calls: &Calls) -> Option<String> {
        let (equation, n) = (&self.equation, self.equation.variable);
        let lead = equation.driving.leading().filter(|lead| lead.has_only(Some(1)))?;
        let (f, whole) = (equation.driving_text(&n.to_string()), self.verdict.rate.write(n));
        let ratio = equation.weight_of(calls, &lead.rate.0[1]);
        let sum = match (equation.shrink, self.verdict.case) {
            (Shrink::Divide, Case::Even) => {
                format!("Every term of the sum is {f}, and there are i of them")
            }
            (Shrink::Divide, _) if (ratio.value - 1.0).abs() < 1e-3 => return None,
            (Shrink::Divide, Case::Root) => format!(
                "The sum starts at {f}, and each term is {ratio} times the one before, so it is at most {} times its first term",
                Real::whole(1).minus(&ratio).reciprocal()
            ),
            (Shrink::Divide, Case::Leaves) => format!(
                "The sum starts at {f}, and each term is {ratio} times the one before, so it grows like its last term, as the leaves do"
            ),
            _ if equation.is_chain() && lead.rate.0[1].is(0) => {
                format!("Every term of the sum is {f}, and there are i of them")
            }
            _ if equation.is_chain() && lead.rate.0[1].value > 0.0 => format!(
                "The sum has i terms. None is above {f}, and half of them are at least {}",
                equation.driving_text(&format!("{n}/2"))
            ),
            _ => return None,
        };
        Some(format!(" {sum}. So the whole grows like {whole}."))
    }

    fn tree(&self) -> Option<Section> {
        let equation = &self.equation;
        let depth = if equation.shrink == Shrink::Root { 3 } else { 4 };
        let n = equation.size_with(depth);
        let work = |size: f64| {
            equation
                .driving
                .leading()
                .map_or(0.0, |lead| lead.coefficient.value * lead.rate.ln_at(size).exp())
        };
        let (mut level, mut rows, mut totals) = (
            vec![(1.0, n)],
            vec![["level", "calls", "size", "work each", "total"].map(String::from).to_vec()],
            Vec::new(),
        );
        for index in 0..=depth {
            let (calls, total) = level.iter().fold((0.0, 0.0), |(calls, total), &(count, size)| {
                (calls + count, total + count * work(size))
            });
            let is_last = index == depth && equation.calls.len() == 1;
            let [least, most] = [f64::min, f64::max]
                .map(|pick| level.iter().map(|&(_, size)| size).fold(f64::NAN, pick));
            let range = |of: &dyn Fn(f64) -> f64| match [least, most]
                .map(|size| figure(of(size).round()))
            {
                _ if least == most => figure(of(least)),
                [low, high] if low == high => low,
                [low, high] => format!("{low} to {high}"),
            };
            let leaf = if is_last { equation.values().at(least.round())? } else { 0.0 };
            totals.push(if is_last { calls * leaf } else { total });
            rows.push(vec![
                if is_last { "leaves".into() } else { index.to_string() },
                figure(calls),
                range(&|size| size),
                if is_last { figure(leaf) } else { range(&work) },
                figure(totals[index as usize]),
            ]);
            let child = |(count, size): (f64, f64), calls: &Calls| match equation.shrink {
                Shrink::Subtract => (count * calls.times.value, size - calls.by.value),
                Shrink::Divide => (count * calls.times.value, size * calls.by.value),
                Shrink::Root => (
                    count
                        * calls.times.value
                        * size.powf(equation.scale.value * (1.0 - calls.by.value)),
                    size.powf(calls.by.value),
                ),
            };
            level = level
                .iter()
                .flat_map(|&node| equation.calls.iter().map(move |calls| child(node, calls)))
                .take(5000)
                .collect();
        }
        let longest = totals.iter().copied().fold(0.0, f64::max);
        let shape = match self.verdict.case {
            Case::Leaves => {
                "Leaf-heavy: for large sizes each level outweighs the last by a constant factor, so the leaves decide the total."
            }
            Case::Even if (totals[1] / totals[0] - 1.0).abs() > 1e-6 => {
                "Even: the levels do change, but by a factor that nears 1 at large sizes. So neither end decides, and they all have to be added up."
            }
            Case::Even => {
                "Even: each level above the leaves costs the same, so multiply by how many there are."
            }
            Case::Root => {
                "Root-heavy: for large sizes each level is lighter than the last by a constant factor or more, so the root decides the total."
            }
        };
        (longest.is_normal() && (2.0..1e15).contains(&n) && equation.calls.len() <= 8).then(|| {
            Section {
                title: "The recursion tree".into(),
                parts: vec![
                    Part::Text(format!(
                        "For {} = {}, level by level:",
                        equation.variable,
                        figure(n)
                    )),
                    Part::Table(rows, totals.iter().map(|total| total / longest).collect()),
                    Part::Text(shape.into()),
                ],
            }
        })
    }

    /// Where the critical part comes from.
    fn critical_lines(&self) -> Vec<String> {
        let (equation, n, critical) =
            (&self.equation, self.equation.variable, &self.verdict.critical);
        let value = format!("{} {critical}", if critical.ratio().is_some() { "=" } else { "≈" });
        let balance = |power: &dyn Fn(&Calls) -> String| {
            joined(
                equation.calls.iter().map(|calls| scaled(&calls.times.to_string(), &power(calls))),
                " + ",
            )
        };
        let by_power = || {
            format!("{} = 1, which gives p {value}", balance(&|calls| format!("({})ᵖ", calls.by)))
        };
        match (equation.shrink, &equation.calls[..]) {
            (Shrink::Divide, [calls]) => {
                let (a, b) = (&calls.times, calls.by.reciprocal());
                vec![format!(
                    "The number of calls is a = {a}, and they are b = {b} times smaller. The critical exponent is p = {} {value}.",
                    critical.formula().unwrap_or(format!(
                        "{} {}",
                        logarithm(&b),
                        bracketed(&a.to_string())
                    ))
                )]
            }
            (Shrink::Divide, _) => vec![format!(
                "The splits are uneven. Find the power {n}ᵖ that the calls exactly give back: {}.",
                by_power()
            )],
            _ if equation.is_chain() => {
                vec!["With one call the tree is a chain, with a single leaf.".into()]
            }
            (Shrink::Subtract, all) => {
                let longest = all.iter().map(|calls| calls.by.value).fold(0.0, f64::max);
                let power =
                    |exponent: f64| Rate::single(1, Real::whole(exponent as i64)).write('r');
                vec![format!(
                    "Try r^{n} for the calls alone, and divide by r^({n} − {longest}). That leaves the characteristic equation {} = {}, which gives r {value}.",
                    power(longest),
                    balance(&|calls| power(longest - calls.by.value))
                )]
            }
            (Shrink::Root, _) => {
                let first = (!equation.scale.is(0)).then(|| {
                    format!(
                        "First divide both sides by {}. That leaves a constant number of calls.",
                        Rate::single(1, equation.scale.clone()).write(n)
                    )
                });
                let second = format!(
                    "Put m = lg {n}. A root of {n} is then a fraction of m, so the master theorem applies in m. Its critical exponent solves {}.",
                    by_power()
                );
                first.into_iter().chain([second]).collect()
            }
        }
    }

    pub(crate) fn theorem(&self) -> Section {
        let (equation, verdict, n) = (&self.equation, &self.verdict, self.equation.variable);
        let (leaves, part, mut lines) =
            (verdict.leaves.write(n), equation.shrink as usize, self.critical_lines());
        let driving = equation.driving.leading().map(|lead| &lead.rate);
        let f = driving.map_or("0".into(), |rate| rate.write(n));
        let is_master = equation.shrink == Shrink::Divide && equation.calls.len() == 1;
        let case = |number: u8| if is_master { format!("Case {number}: ") } else { String::new() };
        let margin = ["an exponential factor", "a power of n", "a power of log n or more"][part];
        lines.push(match equation.is_chain() {
            true => format!("So the total is a sum of the driving term, {f}, over the sizes up to {n}. Compare that term with the leaf's cost, 1."),
            false => format!("So the leaves come to {leaves}. Compare the driving term, {f}, with that."),
        });
        lines.push(match (verdict.case, driving) {
            (Case::Even, Some(driving)) => {
                let ratio = driving.times(&verdict.leaves.power(&Real::whole(-1)));
                let (next, levels) = (&ratio.0[part + 1], Rate::single(part + 1, Real::whole(1)).write(n));
                match next.value {
                    0.0.. if equation.is_chain() => format!("The sum has on the order of {n} terms, and a fixed share of them are about as large as the last. So multiply by {n}."),
                    0.0.. => format!("{}their ratio is {}, so there is no gap of {margin}. There are about {levels} levels, and a fixed share of them cost about as much as the root. So multiply by {levels}.", case(2), ratio.write(n)),
                    k => format!(
                        "Their ratio is {}: smaller, but not by {margin}.{} Add the levels directly. Counting from the leaves, level i costs about {leaves} times {}, and that sum {}.",
                        ratio.write(n),
                        if is_master { " The three usual cases are silent here." } else { "" },
                        Rate([Real::whole(1), next.clone(), ratio.0.get(part + 2).cloned().unwrap_or(Real::whole(0)), Real::whole(0)]).write('i'),
                        match verdict.rate.times(&verdict.leaves.power(&Real::whole(-1))).write(n) {
                            sum if sum == "1" && k <= -1.0 => "stays below a constant".into(),
                            sum => format!("grows like {sum}"),
                        }
                    ),
                }
            }
            (Case::Root, Some(driving)) => {
                let own = equation.unscaled(driving, 1);
                let share = if own.order_of_first(part, &Rate::constant()).is_ok_and(|order| order.is_eq()) { Some(equation.weight(&own.0[part])).filter(|share| share.value < 0.999).map_or("over 0.999".into(), |share| format!("about {share}")) } else { "a vanishing share".into() };
                format!("{}it is larger, by {margin}. It is regular too: the calls' own driving terms add up to {share} of it, which is below 1. So the root decides.", case(3))
            }
            _ => format!("{}it is smaller, by {margin}. So the leaves decide.", case(1)),
        });
        let last = lines.len() - 1;
        lines[last] = crate::notation::phrase::capitalised(&lines[last]);
        lines.push(format!("{}.", self.conclusion()));
        let title = if self.method() == "unrolling" { "adding it up" } else { self.method() };
        Section::new(&crate::notation::phrase::capitalised(title), lines)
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
                Part::Text(format!("Here is {function} worked out from the recurrence itself, with 1 for any constant or base case that was not given. The ratio should level off.")),
                Part::Table(rows, Vec::new()),
            ],
        })
    }
}
