//! An answer that is a recurrence. Only its calls and the rate of its driving term matter.

use super::{Key, Miss, Slip, Verdict, slips, unframed};
use crate::answer::AnswerKind;
use crate::formula::{Rate, Real};
use crate::recurrence::{self, Error, Solution};
use crate::text::Unreadable;
use crate::text::ascii::Charset;

slips! {
    WRONG_COUNT "wrong-number-of-calls":
        "The number of calls is not right. Count the recursive calls that one call really makes. A \
         loop repeats its calls, but a number that multiplies a result does not.";
    COUNTED_TWICE "call-counted-twice":
        "That has twice as many recursive calls as are made. A result that is used twice comes from one call. Of two alternative calls, only one is made. Other work is not a call.";
    WRONG_SIZE "wrong-call-size":
        "The number of calls is right, but not their size. If a call gets an input of size n, \
         what size does each recursive call get?";
    WORK_MISSED "loop-work-missed":
        "The calls are right, but a call does more work than that outside them. Count every loop, \
         and every pass over its input.";
    NO_WORK "own-work-left-out":
        "The calls are right, but the work outside them is missing. Even constant work is a term.";
    WORK_OVERCOUNTED "work-overcounted":
        "The calls are right, but a call does less work than that outside them. Count only the steps that the call does itself. The T terms already count the work inside the recursive calls.";
}

pub(crate) struct Recurrence {
    text: String,
    pub solution: Solution,
    /// Whether it was read off a run, where a log factor in the work may go unseen.
    is_measured: bool,
}

impl Recurrence {
    pub fn new(text: &str) -> Result<Self, Error> {
        Ok(Self { text: text.into(), solution: recurrence::solve(text)?, is_measured: false })
    }

    pub fn measured(self) -> Self {
        Self { is_measured: true, ..self }
    }

    /// Whether this is the same recurrence, but for constant factors in its work.
    pub fn is(&self, other: &str) -> bool {
        self.judge(other) == Ok(Verdict::Right)
    }

    fn slip_in(&self, given: &Solution) -> Option<Slip> {
        if !given.is_plain() {
            return Some(WRONG_COUNT);
        }
        let (own, given) = (&self.solution.equation, &given.equation);
        let is_same = |a: &Real, b: &Real| a.order(b).is_some_and(|order| order.is_eq());
        let [own_count, given_count] = [own, given]
            .map(|equation| equation.calls.iter().map(|calls| calls.times.value).sum::<f64>());
        let has_the_calls = own.shrink == given.shrink
            && own.calls.len() == given.calls.len()
            && own.calls.iter().all(|a| {
                given.calls.iter().any(|b| is_same(&a.by, &b.by) && is_same(&a.times, &b.times))
            });
        let work = |lead: Option<&Rate>| {
            let mut rate = lead?.clone();
            if self.is_measured && rate.0[2].is(1) && !rate.0[1].is(0) {
                rate.0[2] = Real::whole(0);
            }
            Some(rate)
        };
        match [own, given].map(|equation| work(equation.driving.leading().map(|lead| &lead.rate))) {
            _ if given_count == 2.0 * own_count => Some(COUNTED_TWICE),
            _ if given_count != own_count || !is_same(&own.scale, &given.scale) => {
                Some(WRONG_COUNT)
            }
            _ if !has_the_calls => Some(WRONG_SIZE),
            [Some(own), Some(given)] if own.is_meant_by(&given) => None,
            [Some(own), Some(given)] if own.order(&given).is_ok_and(|order| order.is_gt()) => {
                Some(WORK_MISSED)
            }
            [Some(own), None] => {
                Some(if own.is_meant_by(&Rate::constant()) { NO_WORK } else { WORK_MISSED })
            }
            [_, Some(_)] => Some(WORK_OVERCOUNTED),
            [None, None] => None,
        }
    }
}

impl Key for Recurrence {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Recurrence
    }

    fn form(&self) -> String {
        "a recurrence, such as T(n) = 6T(n/7) + n^5".into()
    }

    fn answer(&self) -> String {
        Charset::Ascii.render(&self.text).into()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let typed = unframed(typed);
        let has_a_left_side = typed.contains(['=', '≤', '<', '≥', '>']) || typed.contains("\\le");
        let own = self.solution.equation.name;
        let name = if typed.contains(&format!("{own}(")) { own } else { 'T' };
        let text = if has_a_left_side { typed.into() } else { format!("{name}(n) = {typed}") };
        let given =
            recurrence::solve(&text).map_err(|error| match crate::formula::Rate::read(typed) {
                Ok(_) => Unreadable(format!("that is a bound. First type {}", self.form())),
                Err(_) => Unreadable(format!("{error}. Type {}", self.form())),
            })?;
        if given.equation.side.symbol() == 'Ω' {
            return Err(Unreadable("that bounds the time from below only. Write it with =".into()));
        }
        let miss =
            |slip: Slip| Miss { fault: slip.advice.into(), slips: vec![slip], preface: None };
        Ok(self.slip_in(&given).map(miss).map_or(Verdict::Right, Verdict::Wrong))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recurrence_is_judged_by_its_calls_and_its_rate_of_work() {
        let key = Recurrence::new("T(n) = 2T(n/2) + n").unwrap();
        for (typed, slip) in [
            ("T(n) = T(floor(n/2)) + T(ceil(n/2)) + 3n - 1, T(1) = 1", None),
            ("2T(n/2) + O(n)", None),
            ("C(m) <= 2C(m/2) + cm", None),
            ("T(n) = 4T(n/2) + n", Some(COUNTED_TWICE)),
            ("T(n) = 3T(n/2) + n", Some(WRONG_COUNT)),
            ("T(n) = 2T(n-1) + n", Some(WRONG_SIZE)),
            ("T(n) = T(n/2) + T(n/3) + n", Some(WRONG_SIZE)),
            ("T(n) = 2T(n/2) + 1", Some(WORK_MISSED)),
            ("T(n) = 2T(n/2)", Some(WORK_MISSED)),
            ("T(n) = 2T(n/2) + n log n", Some(WORK_OVERCOUNTED)),
        ] {
            assert_eq!(key.judge(typed).unwrap().slips().first().copied(), slip, "{typed}");
        }
        assert!(
            ["n log n", "", "T(n) >= 2T(n/2) + n"].iter().all(|typed| key.judge(typed).is_err())
        );
        assert!(key.measured().is("T(n) = 2T(n/2) + n log n"));
    }
}
