//! Telling what kind of answer an author has written.

use serde::Deserialize;
use toml::Value;

use super::Answer;
use crate::answer::{Exact, Growth, Phrases, Recurrence};
use crate::formula::{Bound, Formula, Function, Rate, Side, Structure, read_exact, read_value};
use crate::text::{Number, Unreadable, read_list};

/// The keys of the block.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stating {
    pub(super) answer: Value,
    #[serde(default)]
    pub(super) also: Vec<Value>,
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

/// Whether it is digits with a leading zero, which a number would lose.
fn is_a_code(text: &str) -> bool {
    text.len() > 1 && text.starts_with('0') && text.bytes().all(|c| c.is_ascii_digit())
}

/// The name of the function that `text` calls on n, as `2T(n/2) + n` calls T.
fn function_called(text: &str) -> Option<char> {
    let names = text.match_indices("(n").filter_map(|(at, _)| text[..at].chars().next_back());
    names.into_iter().find(|&name| name.is_ascii_uppercase() && name != 'O')
}

/// Whether it has the signs of a formula, and no word but the names of functions.
fn is_like_a_formula(text: &str) -> bool {
    let names = ["Theta", "theta", "Omega", "sqrt", "floor", "ceil", "log", "lg", "ln"];
    let rest = names.iter().fold(text.to_string(), |rest, name| rest.replace(name, "*"));
    let commands =
        rest.split('\\').skip(1).map(|after| after.trim_start_matches(char::is_alphabetic));
    let rest = String::from_iter(rest.split('\\').take(1).chain(commands));
    let longest = rest.split(|c: char| !c.is_alphabetic()).map(|word| word.chars().count()).max();
    let has_a_sign = text.contains('\\')
        || rest.contains(|c: char| !c.is_alphabetic() && !" ()".contains(c) || c == 'ⁿ');
    let is_a_bound =
        rest.trim_start_matches(['$', '{']).starts_with(['O', 'Θ', 'Ω', '*']) && rest.contains('(');
    text.trim_matches('$') == "n"
        || (has_a_sign || is_a_bound) && longest <= Some(if is_a_bound { 4 } else { 2 })
}

/// Whether it has nothing that a growth rate would leave out: a constant factor, a sum or a floor.
pub(super) fn is_a_bare_rate(written: &Bound) -> bool {
    let is_exact = |shape: &Structure| {
        matches!(
            shape,
            Structure::Sum(_)
                | Structure::Negative(_)
                | Structure::Apply(Function::Floor | Function::Ceiling | Function::Factorial, _)
        )
    };
    let has_coefficient = match &written.formula.shape {
        Structure::Product(factors) => {
            factors.iter().any(|factor| factor.letters().next().is_none())
        }
        _ => false,
    };
    written.letters == ["n"]
        && !has_coefficient
        && !written.formula.parts().iter().any(|part| is_exact(&part.shape))
}

impl Answer {
    fn of_formula(written: Bound) -> Result<Self, Unreadable> {
        let is_a_rate = written.side.is_some() || is_a_bare_rate(&written);
        let is_in_n = written.letters.iter().all(|letter| letter == "n");
        match Rate::of(&written.formula, 'n') {
            _ if !is_a_rate => Exact::new(written).map(Self::Exact),
            Ok(rate) if written.side.is_none() && rate.0[2].is(0) && rate.0[3].is(0) => {
                Ok(Self::RateOrCount(rate.into()))
            }
            Ok(rate) if is_in_n && written.side != Some(Side::Lower) => {
                Ok(Self::Growth(rate.into()))
            }
            _ => Growth::stated(written).map(Self::Bound),
        }
    }

    fn of_recurrence(text: String) -> Result<Self, Unreadable> {
        Recurrence::new(&text).map_err(|error| Unreadable(error.to_string()))?;
        Ok(Self::Recurrence(text))
    }

    fn of_text(text: &str) -> Result<Self, Unreadable> {
        let text = match text.trim_matches('$').trim() {
            "\\infty" => "∞",
            "-\\infty" => "-∞",
            inner => inner,
        };
        let (left, right) = text.split_once('=').unwrap_or(("", text));
        match (function_called(left), function_called(right)) {
            (Some(_), None) => return Self::of_text(right.trim()),
            (Some(_), Some(_)) => return Self::of_recurrence(text.into()),
            (None, Some(name)) if is_like_a_formula(text) => {
                return Self::of_recurrence(format!("{name}(n) = {text}"));
            }
            _ => {}
        }
        let list = read_list(text).ok().filter(|list| !list.is_empty() && !text.contains('\n'));
        let (written, is_a_set) = (Bound::read(text), text.starts_with('{'));
        // `C(4, 2)` is the name of a thing, and not its value.
        let is_a_formula = written.as_ref().is_ok_and(|written| {
            let is_a_call = |part: &&Formula| matches!(part.shape, Structure::Call(..));
            !written.letters.is_empty() || !written.formula.parts().iter().any(is_a_call)
        });
        let is_meant_as_a_formula = text.contains(['\\', '^']) || text.starts_with(['O', 'Θ', 'Ω']);
        let constant = read_value(text).ok().filter(|value| value.im == 0.0 && text != "e");
        let items = Vec::from_iter(
            text.trim_matches(['{', '}', '[', ']']).split(',').map(|item| item.trim().to_string()),
        );
        let is_a_list = items.len() > 1 && items.iter().all(|item| !item.contains([' ', '(']));
        let number =
            Number::read_count(text).ok().or_else(|| list.is_none().then(|| read_exact(text))?);
        Ok(match (&*text.to_lowercase(), number, list) {
            _ if is_a_code(text) => Self::Words(Phrases::one(text)?),
            (_, Some(number), _) => Self::Number(number),
            (_, _, Some(list)) if is_a_set => Self::Set(list),
            (_, _, Some(list)) => Self::List(list),
            (word @ ("yes" | "no"), ..) => Self::YesOrNo(word == "yes"),
            (word @ ("true" | "false"), ..) => Self::Truth(word == "true"),
            _ if is_a_list => Self::Words(
                Phrases::list(items)
                    .map(|list| if is_a_set { list.in_any_order() } else { list })?,
            ),
            _ if is_like_a_formula(text) && (is_a_formula || is_meant_as_a_formula) => {
                match constant {
                    Some(value) => Self::Measure(value.re),
                    None => Self::of_formula(written?)?,
                }
            }
            _ => Self::Words(Phrases::one(text)?),
        })
    }

    pub(super) fn of(
        value: &Value,
        Stating { form, any_order, .. }: &Stating,
    ) -> Result<Self, Unreadable> {
        let text = |item: &Value| item.as_str().map_or(item.to_string(), |text| text.trim().into());
        let answer = match (value, form) {
            (Value::Array(items), _) if !items.iter().any(Value::is_array) => {
                match items
                    .iter()
                    .map(|item| Some(text(item)).filter(|text| !is_a_code(text))?.parse().ok())
                    .collect()
                {
                    Some(numbers) if form.is_none() => Self::List(numbers),
                    _ => Self::Words(Phrases::list(items.iter().map(text).collect())?),
                }
            }
            (Value::Array(_) | Value::Table(_) | Value::Datetime(_), _) => {
                return Err(Unreadable("give a number, a word, a formula or a list".into()));
            }
            (_, Some(Reading::Word)) => Self::Words(Phrases::one(&text(value))?),
            (_, Some(Reading::Formula)) => Self::Exact(Exact::new(Bound::read(&text(value))?)?),
            (_, None) => Self::of_text(&text(value))?,
        };
        match answer {
            Self::List(list) | Self::Set(list) if *any_order => Ok(Self::Set(list)),
            Self::Words(list) if *any_order && list.is_a_list() => {
                Ok(Self::Words(list.in_any_order()))
            }
            _ if *any_order => Err(Unreadable("any_order is for a list".into())),
            answer => Ok(answer),
        }
    }
}
