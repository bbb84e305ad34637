//! Asking for a closed form, which is judged by its values.

use crate::answer::AnswerKind;
use crate::answer::unframed;
use crate::answer::{Key, Miss, Question, Slip, Topic, Verdict, slips};
use crate::formula::Real;
use crate::recurrence::Shrink;
use crate::recurrence::{ClosedForm, Solution};
use crate::text::ascii::Charset;
use crate::text::phrase::joined;
use crate::text::{InputError, Unreadable};

slips! {
    SHIFTED "closed-form-shifted":
        "That gives the right values, but each at the next size up or down. Check how many steps \
         there are down to the base case.";
    OFFSET "closed-form-constant-missed":
        "That is off by the same amount at every size. Try it on the base case.";
}

struct Exact {
    form: ClosedForm,
    name: char,
    variable: char,
}

/// For one kind of call on n/b, which is taught by unrolling, before characteristic equations.
fn unrolling(solution: &Solution) -> Option<String> {
    let equation = &solution.equation;
    let (Shrink::Divide, [calls]) = (equation.shrink, &equation.calls[..]) else { return None };
    let (name, n, b) = (equation.name, equation.variable, calls.by.reciprocal());
    let times = match calls.times.to_whole().filter(|_| solution.is_plain())? {
        1 => String::new(),
        many => format!("{many}ⁱ·"),
    };
    Some(format!(
        "After i steps of unrolling, {name}({n}) is {times}{name}({n}/{b}ⁱ) plus the driving terms of the i levels above. Choose the i that reaches the base case, and add up those terms. That gives"
    ))
}

pub(super) fn question(solution: &Solution) -> Result<Question, InputError> {
    let is_askable = |form: &ClosedForm| !form.has_constants() && !form.text().contains('i');
    let form = solution.exact.clone().filter(is_askable);
    let form = form.ok_or_else(|| {
        InputError::about(
            "ask",
            "this needs base cases, and a closed form with no constants or complex numbers",
        )
    })?;
    let (name, n) = (solution.equation.name, solution.equation.variable);
    let prompt =
        format!("Find an exact formula for {name}({n}), {}.", form.sizes()).replace("….", "…");
    let hint = "Work out the first few values. Then unroll it, or solve its characteristic equation, and check your formula on them.";
    let unrolling = unrolling(solution);
    let section = form.section(&solution.equation, unrolling.is_none()).lines();
    let working = joined(unrolling.iter().chain(&section[1..]), " ");
    Ok(Question::new(Topic::Result, prompt, hint, Exact { form, name, variable: n })
        .because(working))
}

impl Key for Exact {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Formula
    }

    fn form(&self) -> String {
        "a formula, such as 7*5^n - n lg n + 6".into()
    }

    fn answer(&self) -> String {
        Charset::Ascii.render(&self.form.text()).into()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let refusal = |cause: String| Unreadable(format!("{cause}. Type {}", self.form()));
        if typed.contains(['<', '>', '≤', '≥']) {
            return Err(refusal("that is a bound, and the exact value is wanted".into()));
        }
        let sides = unframed(typed).split('=').map(str::trim);
        let sides =
            sides.skip_while(|side| side.starts_with(self.name) && side.len() <= "T_{n}".len());
        let sides =
            sides.map(|side| self.form.values_of(side).map_err(|error| refusal(error.to_string())));
        let sides = sides.collect::<Result<Vec<_>, _>>()?;
        let given = sides.last().ok_or_else(|| refusal("the formula is missing".into()))?;
        let agrees = |side: &Vec<Option<Real>>| {
            side.iter()
                .zip(given)
                .all(|(a, b)| a.as_ref().zip(b.as_ref()).is_none_or(|(a, b)| a.is_near(b)))
        };
        if !sides.iter().all(agrees) {
            return Err(refusal("the two sides of an = are not equal".into()));
        }
        let own = &self.form.values;
        let differs =
            |at: &usize| !given[*at].as_ref().is_some_and(|given| given.is_near(&own[*at].1));
        let Some(first) = (0..own.len()).find(differs) else { return Ok(Verdict::Right) };
        let ((size, right), name, n) = (&own[first], self.name, self.variable);
        let fault = match &given[first] {
            Some(value) => {
                format!("At {n} = {size} that gives {value}, but {name}({size}) is {right}.")
            }
            None => format!("At {n} = {size} that has no value, but {name}({size}) is {right}."),
        };
        let fits = |expected: &dyn Fn(usize) -> Real| {
            (1..own.len() - 1)
                .all(|at| given[at].as_ref().is_some_and(|given| given.is_near(&expected(at))))
        };
        let gap = given[1].as_ref().map(|given| given.minus(&own[1].1)).filter(|gap| !gap.is(0));
        let slip: Option<Slip> = match gap {
            Some(gap) if fits(&|at| own[at].1.plus(&gap)) => Some(OFFSET),
            _ => (fits(&|at| own[at - 1].1.clone()) || fits(&|at| own[at + 1].1.clone()))
                .then_some(SHIFTED),
        };
        Ok(Verdict::Wrong(Miss { fault: fault.into(), slips: Vec::from_iter(slip), preface: None }))
    }
}
