//! A question whose answer its author states.

mod reading;

use crate::answer::AnswerKind;
pub(crate) use reading::Stating;
use reading::is_a_bare_rate;

use super::Exercise;
use crate::answer::{
    Bag, Exact, Expect, Form, Growth, Key, Measure, Phrases, Pick, Recurrence, Sequence, Verdict,
};

use crate::formula::{Bound, Rate, Real};
use crate::text::{InputError, Number, Unreadable};

pub(crate) struct Stated {
    prompt: String,
    answer: Answer,
    others: Vec<Answer>,
}

#[derive(Clone)]
enum Answer {
    Number(Number),
    Measure(f64),
    List(Vec<Number>),
    Set(Vec<Number>),
    Truth(bool),
    YesOrNo(bool),
    Growth(Box<Rate>),
    /// Such as `2^n`, which the author may have meant as a growth rate or as an exact count.
    RateOrCount(Box<Rate>),
    Bound(Growth),
    Exact(Exact),
    Recurrence(String),
    Words(Phrases),
}

impl Answer {
    fn key(&self) -> Result<Box<dyn Key>, InputError> {
        Ok(match self.clone() {
            // A fraction whose decimals never end may be rounded.
            Self::Number(number) if number.plain().contains('/') => {
                let own = number.clone();
                let check = move |given: &Number| {
                    let is_a_decimal = !given.plain().contains('/') && given.to_bigint().is_none();
                    let is_near = Measure(own.to_f64()) == Measure(given.to_f64());
                    if is_a_decimal && is_near { Ok(()) } else { Err(own.fault(given).to_string()) }
                };
                Expect::new(number).check(check).into()
            }
            Self::Number(number) => Expect::new(number).into(),
            Self::Measure(value) => Expect::new(Measure(value)).into(),
            Self::List(list) => Expect::new(Sequence(list)).into(),
            Self::Set(list) => Expect::new(Bag::new(list)).into(),
            Self::Truth(truth) => Expect::new(Pick::true_or_false(truth)).into(),
            Self::YesOrNo(is_yes) => Expect::new(Pick::yes_or_no(is_yes)).into(),
            Self::Growth(rate) | Self::RateOrCount(rate) => growth_key(*rate).into(),
            Self::Recurrence(text) => Box::new(
                Recurrence::new(&text).map_err(|error| InputError::about("answer", error))?,
            ),
            Self::Bound(bound) => Expect::new(bound).into(),
            Self::Exact(formula) => Expect::new(formula).into(),
            Self::Words(words) => Expect::new(words).into(),
        })
    }
}

/// An author's `n^2.81` stands for any exponent that rounds to it, such as lg 7.
fn growth_key(rate: Rate) -> Expect<Growth> {
    let right = Growth::of(rate.clone());
    Expect::new(right.clone()).check(move |given| {
        let agrees = |(own, given): (&Real, &Real)| {
            let is_rounded = [4.0, 10.0]
                .iter()
                .all(|scale| ((own.value * scale).round() - own.value * scale).abs() > 1e-6);
            (own.value - given.value).abs() <= if is_rounded { 0.0051 } else { 1e-9 }
        };
        match given.0.rate().is_ok_and(|given| rate.0.iter().zip(&given.0).all(agrees)) {
            true => Ok(()),
            false => Err(right.fault(given).to_string()),
        }
    })
}

/// The first key speaks for all, but any may accept an answer.
struct AnyOf {
    first: Box<dyn Key>,
    others: Vec<Box<dyn Key>>,
    /// Whether `2^n - 1` for `2^n` can be called neither right nor wrong.
    wants_a_bare_rate: bool,
}

impl Key for AnyOf {
    fn kind(&self) -> AnswerKind {
        self.first.kind()
    }

    fn form(&self) -> String {
        self.first.form()
    }

    fn answer(&self) -> String {
        self.first.answer()
    }

    fn has_few_options(&self) -> bool {
        self.first.has_few_options()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let verdict = self.first.judge(typed);
        let is_exact = |given: Bound| {
            given.side.is_none() && given.letters == ["n"] && !is_a_bare_rate(&given)
        };
        if self.others.iter().any(|other| other.judge(typed) == Ok(Verdict::Right)) {
            Ok(Verdict::Right)
        } else if self.wants_a_bare_rate
            && verdict == Ok(Verdict::Right)
            && Bound::read(typed).is_ok_and(is_exact)
        {
            Err(Unreadable(
                "give the growth rate alone, with no constant factor and no smaller terms".into(),
            ))
        } else {
            verdict
        }
    }
}

impl Stated {
    pub fn new(prompt: String, stating: &Stating) -> Result<Self, Unreadable> {
        let read = |value| Answer::of(value, stating);
        let others = stating.also.iter().map(read).collect::<Result<_, _>>()?;
        Ok(Self { prompt, answer: read(&stating.answer)?, others })
    }

    pub(super) fn draw(&self) -> Result<Exercise, InputError> {
        let key = AnyOf {
            first: self.answer.key()?,
            others: self.others.iter().map(Answer::key).collect::<Result<_, _>>()?,
            wants_a_bare_rate: matches!(self.answer, Answer::RateOrCount(_)),
        };
        Ok(Exercise::fixed(self.prompt.clone(), Vec::new(), Box::new(key)))
    }
}
