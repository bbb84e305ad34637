//! A question whose answer its author states.

use toml::Value;

use super::Exercise;
use crate::answer::{Bag, Expect, Fault, Form, Key, Pick, Sequence, Theta, unframed};
use crate::notation::phrase::quoted;
use crate::notation::{Letter, Number, Unreadable, read_list};
use crate::recurrence::Rate;

pub(crate) struct Stated {
    prompt: String,
    answer: Answer,
}

#[derive(Clone)]
enum Answer {
    Number(Number),
    List(Vec<Number>),
    Set(Vec<Number>),
    Truth(bool),
    YesOrNo(bool),
    Growth(Box<Rate>),
    Words(Words),
}

/// A word or a phrase, in each of the forms that are right.
#[derive(Clone)]
struct Words(Vec<String>);

/// Without what never changes the meaning: case, hyphens, spaces and a leading article.
fn bare(text: &str) -> String {
    let text = String::from_iter(&Letter::all_of(&unframed(text).to_lowercase()));
    let text = ["the ", "an ", "a "]
        .iter()
        .find_map(|article| text.strip_prefix(article))
        .unwrap_or(&text);
    text.replace([' ', '-', '–', '"'], "")
}

impl PartialEq for Words {
    fn eq(&self, other: &Self) -> bool {
        self.0.iter().any(|own| other.0.iter().any(|given| bare(own) == bare(given)))
    }
}

impl Form for Words {
    const KIND: &'static str = "word";

    fn describe(&self) -> String {
        "a word or a short phrase".into()
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        match typed.contains(char::is_alphanumeric) {
            true => Ok(Self(vec![typed.into()])),
            false => Err(Unreadable(format!("{} has no word in it", quoted(typed)))),
        }
    }

    fn write(&self) -> String {
        self.0[0].clone()
    }

    fn fault(&self, given: &Self) -> Fault {
        format!("It is not {}.", quoted(&given.write())).into()
    }
}

impl Answer {
    fn of_text(text: &str) -> Option<Self> {
        let names = ["Theta", "theta", "sqrt", "log", "lg", "ln", "O(", "Θ("];
        let letters = names.iter().fold(text.to_string(), |rest, name| rest.replace(name, ""));
        let is_in_n = letters.chars().all(|c| !c.is_alphabetic() || "nⁿ".contains(c));
        let list = read_list(text).ok().filter(|list| !list.is_empty() && !text.contains('\n'));
        Some(match (&*text.trim().to_lowercase(), Number::read_count(text.trim()), list) {
            (_, Ok(number), _) => Self::Number(number),
            (_, _, Some(list)) => Self::List(list),
            (word @ ("yes" | "no"), ..) => Self::YesOrNo(word == "yes"),
            (word @ ("true" | "false"), ..) => Self::Truth(word == "true"),
            _ if is_in_n => Self::Growth(Rate::read(text).ok()?.into()),
            _ => Self::Words(Words(vec![text.trim().into()])),
        })
    }

    fn of(value: &Value) -> Option<Self> {
        let number = |item: &Value| item.as_str().map_or(item.to_string(), Into::into).parse().ok();
        let word = |item: &Value| {
            item.as_str().filter(|word| word.contains(char::is_alphabetic)).map(String::from)
        };
        match value {
            Value::String(text) => Self::of_text(text),
            Value::Boolean(truth) => Some(Self::Truth(*truth)),
            Value::Array(items) => match items.iter().map(number).collect() {
                Some(numbers) => Some(Self::List(numbers)),
                None => Some(Self::Words(Words(items.iter().map(word).collect::<Option<_>>()?))),
            },
            other => number(other).map(Self::Number),
        }
    }
}

impl Stated {
    pub fn new(
        prompt: String,
        answer: &Value,
        is_in_any_order: bool,
    ) -> Result<Self, &'static str> {
        let answer = match (Answer::of(answer), is_in_any_order) {
            (None, _) => {
                return Err(
                    "give a number, a list of numbers, a word, a list of right words, or a growth rate in n",
                );
            }
            (Some(Answer::List(list)), true) => Answer::Set(list),
            (_, true) => return Err("any_order is for a list of numbers"),
            (Some(answer), false) => answer,
        };
        Ok(Self { prompt, answer })
    }

    pub(super) fn draw(&self) -> Exercise {
        let key: Box<dyn Key> = match self.answer.clone() {
            Answer::Number(number) => Box::new(Expect::new(number)),
            Answer::List(list) => Box::new(Expect::new(Sequence(list))),
            Answer::Set(list) => Box::new(Expect::new(Bag::new(list))),
            Answer::Truth(truth) => Box::new(Expect::new(Pick::true_or_false(truth))),
            Answer::YesOrNo(is_yes) => Box::new(Expect::new(Pick::yes_or_no(is_yes))),
            Answer::Growth(rate) => Box::new(Expect::new(Theta(*rate))),
            Answer::Words(words) => Box::new(Expect::new(words)),
        };
        Exercise::fixed(self.prompt.clone(), Vec::new(), key)
    }
}
