//! A question whose answer its author states.

use serde::Deserialize;
use toml::Value;

use super::Exercise;
use crate::answer::{
    Bag, Bound, Exact, Expect, Key, Phrases, Pick, Sequence, Theta, Verdict, Written,
};
use crate::notation::formula::{Function, Shape};
use crate::notation::{Number, Unreadable, read_list};
use crate::recurrence::Rate;

pub(crate) struct Stated {
    prompt: String,
    answer: Answer,
    others: Vec<Answer>,
}

/// The keys of the block.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stating {
    answer: Value,
    #[serde(default)]
    also: Vec<Value>,
    #[serde(default)]
    any_order: bool,
    form: Option<Reading>,
}

/// How to read an answer that could be taken for something else.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Reading {
    Word,
    Formula,
}

#[derive(Clone)]
enum Answer {
    Number(Number),
    List(Vec<Number>),
    Set(Vec<Number>),
    Truth(bool),
    YesOrNo(bool),
    Growth(Box<Rate>),
    Bound(Bound),
    Exact(Exact),
    Words(Phrases),
}

/// Whether it has the signs of a formula, and no word but the names of functions.
fn is_like_a_formula(text: &str) -> bool {
    let names = ["Theta", "theta", "Omega", "sqrt", "floor", "ceil", "log", "lg", "ln"];
    let rest = names.iter().fold(text.to_string(), |rest, name| rest.replace(name, "*"));
    let commands =
        rest.split('\\').skip(1).map(|after| after.trim_start_matches(char::is_alphabetic));
    let rest = String::from_iter(rest.split('\\').take(1).chain(commands));
    let longest = rest.split(|c: char| !c.is_alphabetic()).map(|word| word.chars().count()).max();
    let has_a_sign = rest.contains(|c: char| !c.is_alphabetic() && c != ' ' || c == 'ⁿ');
    let is_a_bound =
        rest.trim_start_matches(['$', '{']).starts_with(['O', 'Θ', 'Ω', '*']) && rest.contains('(');
    text.trim() == "n" || has_a_sign && longest <= Some(if is_a_bound { 4 } else { 2 })
}

/// Whether it has nothing that a growth rate would leave out: a constant factor, a sum or a floor.
fn is_a_bare_rate(written: &Written) -> bool {
    let is_exact = |shape: &Shape| {
        matches!(
            shape,
            Shape::Sum(_)
                | Shape::Negative(_)
                | Shape::Apply(Function::Floor | Function::Ceiling | Function::Factorial, _)
        )
    };
    let has_coefficient = match &written.formula.shape {
        Shape::Product(factors) => factors.iter().any(|factor| factor.letters().next().is_none()),
        _ => false,
    };
    written.letters() == ['n']
        && !has_coefficient
        && !written.formula.parts().iter().any(|part| is_exact(&part.shape))
}

impl Answer {
    fn of_formula(written: Written) -> Result<Self, Unreadable> {
        let is_a_rate = written.sign.is_some() || is_a_bare_rate(&written);
        let is_in_n = written.letters().iter().all(|&letter| letter == 'n');
        match Rate::of(&written.formula, 'n') {
            _ if !is_a_rate => Exact::new(written).map(Self::Exact),
            Ok(rate) if is_in_n && written.sign != Some('Ω') => Ok(Self::Growth(rate.into())),
            _ => Bound::new(written).map(Self::Bound),
        }
    }

    fn of_text(text: &str) -> Result<Self, Unreadable> {
        let list = read_list(text).ok().filter(|list| !list.is_empty() && !text.contains('\n'));
        let is_a_code =
            text.len() > 1 && text.starts_with('0') && text.bytes().all(|c| c.is_ascii_digit());
        let written = Written::read(text);
        Ok(match (&*text.to_lowercase(), Number::read_count(text), list) {
            _ if is_a_code => Self::Words(Phrases::one(text)?),
            (_, Ok(number), _) => Self::Number(number),
            (_, _, Some(list)) => Self::List(list),
            (word @ ("yes" | "no"), ..) => Self::YesOrNo(word == "yes"),
            (word @ ("true" | "false"), ..) => Self::Truth(word == "true"),
            _ if is_like_a_formula(text)
                && (written.is_ok() || text.contains(['(', '\\', '^'])) =>
            {
                Self::of_formula(written?)?
            }
            _ => Self::Words(Phrases::one(text)?),
        })
    }

    fn of(value: &Value, Stating { form, any_order, .. }: &Stating) -> Result<Self, Unreadable> {
        let text = |item: &Value| item.as_str().map_or(item.to_string(), |text| text.trim().into());
        let answer = match (value, form) {
            (Value::Array(items), _) if !items.iter().any(Value::is_array) => {
                match items.iter().map(|item| text(item).parse().ok()).collect() {
                    Some(numbers) if form.is_none() => Self::List(numbers),
                    _ => Self::Words(Phrases::list(items.iter().map(text).collect(), *any_order)?),
                }
            }
            (Value::Array(_) | Value::Table(_) | Value::Datetime(_), _) => {
                return Err(Unreadable("give a number, a word, a formula or a list".into()));
            }
            (_, Some(Reading::Word)) => Self::Words(Phrases::one(&text(value))?),
            (_, Some(Reading::Formula)) => Self::Exact(Exact::new(Written::read(&text(value))?)?),
            (_, None) => Self::of_text(&text(value))?,
        };
        match answer {
            Self::List(list) if *any_order => Ok(Self::Set(list)),
            _ if *any_order && !value.is_array() => {
                Err(Unreadable("any_order is for a list".into()))
            }
            answer => Ok(answer),
        }
    }

    fn key(&self) -> Box<dyn Key> {
        match self.clone() {
            Self::Number(number) => Box::new(Expect::new(number)),
            Self::List(list) => Box::new(Expect::new(Sequence(list))),
            Self::Set(list) => Box::new(Expect::new(Bag::new(list))),
            Self::Truth(truth) => Box::new(Expect::new(Pick::true_or_false(truth))),
            Self::YesOrNo(is_yes) => Box::new(Expect::new(Pick::yes_or_no(is_yes))),
            Self::Growth(rate) => Box::new(Expect::new(Theta(*rate))),
            Self::Bound(bound) => Box::new(Expect::new(bound)),
            Self::Exact(formula) => Box::new(Expect::new(formula)),
            Self::Words(words) => Box::new(Expect::new(words)),
        }
    }
}

/// The first key speaks for all, but any may accept an answer.
struct AnyOf(Box<dyn Key>, Vec<Box<dyn Key>>);

impl Key for AnyOf {
    fn kind(&self) -> &'static str {
        self.0.kind()
    }

    fn form(&self) -> String {
        self.0.form()
    }

    fn answer(&self) -> String {
        self.0.answer()
    }

    fn has_few_options(&self) -> bool {
        self.0.has_few_options()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let is_right = self.1.iter().any(|other| other.judge(typed) == Ok(Verdict::Right));
        if is_right { Ok(Verdict::Right) } else { self.0.judge(typed) }
    }
}

impl Stated {
    pub fn new(prompt: String, stating: &Stating) -> Result<Self, Unreadable> {
        let read = |value| Answer::of(value, stating);
        let others = stating.also.iter().map(read).collect::<Result<_, _>>()?;
        Ok(Self { prompt, answer: read(&stating.answer)?, others })
    }

    pub(super) fn draw(&self) -> Exercise {
        let key = AnyOf(self.answer.key(), self.others.iter().map(Answer::key).collect());
        Exercise::fixed(self.prompt.clone(), Vec::new(), Box::new(key))
    }
}
