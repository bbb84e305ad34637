//! Multiple choice, for concepts. The options are shuffled by the seed.

use crate::answer::AnswerKind;
use crate::order::Arrange;
use serde::Deserialize;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::Exercise;
use crate::answer::{Expect, Fault, Form};
use crate::dice::Dice;
use crate::text::Unreadable;
use crate::text::ascii::Charset;
use crate::text::phrase::{joined, quoted, series};

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ChoiceOption {
    pub text: String,
    /// Why it is right, or why it is not.
    pub why: String,
    #[serde(default)]
    pub right: bool,
    /// Whether it stays at the end, as "none of these" must.
    #[serde(default)]
    last: bool,
}

pub(crate) struct MultipleChoice {
    prompt: String,
    options: Vec<ChoiceOption>,
}

impl MultipleChoice {
    pub fn new(prompt: String, options: Vec<ChoiceOption>) -> Result<Self, &'static str> {
        if !(2..=8).contains(&options.len()) {
            return Err("there must be from 2 to 8 options");
        }
        if !options.iter().any(|option| option.right) {
            return Err("at least one option must have right = true");
        }
        Ok(Self { prompt, options })
    }

    pub(super) fn draw(&self, dice: &mut Dice) -> Exercise {
        let mut options = self.options.clone();
        dice.shuffle(&mut options);
        options.arrange_by_key(|option| option.last);
        let indices = Vec::from_iter((0..options.len()).filter(|&at| options[at].right));
        let given = ('a'..)
            .zip(&options)
            .map(|(letter, o)| (format!("{letter})"), o.text.clone()))
            .collect();
        Exercise {
            hints: vec!["For each option, look for a small case that would make it false.".into()],
            working: joined(indices.iter().map(|&at| &options[at].why), " "),
            ..Exercise::fixed(
                self.prompt.clone(),
                given,
                Expect::new(Chosen { options: options.clone().into(), indices: indices.clone() })
                    .into(),
            )
        }
    }
}

struct Chosen {
    options: Arc<[ChoiceOption]>,
    /// In rising order.
    indices: Vec<usize>,
}

fn letter(index: usize) -> char {
    char::from(b'a' + index as u8)
}

fn bare(text: &str) -> String {
    text.trim().trim_matches(['(', ')', '.']).trim().to_lowercase()
}

/// Words as a keyboard can type them, and with no spaces, which differ round signs.
fn typable(text: &str) -> String {
    bare(&Charset::Ascii.render(text)).replace([' ', '`', '"'], "")
}

impl Chosen {
    /// The one option that is named by its letter, its words or both. The first half of the words
    /// will do, where no other option starts that way.
    fn meant_by(&self, typed: &str) -> Option<usize> {
        let typed = &bare(typed);
        let text = |index: usize| bare(&self.options[index].text);
        let words = |index| {
            let rest =
                typed.strip_prefix(letter(index)).filter(|rest| rest.starts_with([')', '.']));
            rest.map_or(typed.clone(), bare)
        };
        let starts = |text: &str, words: &str| {
            text.starts_with(words)
                && words.len() * 2 >= text.len()
                && !text[words.len()..].starts_with(char::is_alphanumeric)
        };
        let in_ascii = |text: &str| bare(&Charset::Ascii.render(text));
        let ways: [&dyn Fn(usize) -> bool; 5] = [
            &|index| *typed == letter(index).to_string(),
            &|index| text(index) == *typed,
            &|index| {
                typable(&text(index)) == typable(&words(index))
                    || typable(&self.options[index].text) == typable(&words(index))
            },
            &|index| starts(&text(index), &words(index)),
            &|index| starts(&in_ascii(&self.options[index].text), &words(index)),
        ];
        let meant = |means: &&dyn Fn(usize) -> bool| {
            Vec::from_iter((0..self.options.len()).filter(|&index| means(index)))
        };
        match ways.iter().map(meant).find(|meant| !meant.is_empty())?[..] {
            [index] => Some(index),
            _ => None,
        }
    }
}

impl PartialEq for Chosen {
    fn eq(&self, other: &Self) -> bool {
        self.indices == other.indices
    }
}

impl Form for Chosen {
    const KIND: AnswerKind = AnswerKind::Choice;
    const HAS_FEW_OPTIONS: bool = true;

    fn describe(&self) -> String {
        let letters = || (0..self.options.len()).map(letter);
        match self.indices.len() {
            1 => series(letters(), "or"),
            _ => format!(
                "all the right ones among {}, with spaces between them",
                series(letters(), "and")
            ),
        }
    }

    fn names(&self) -> &'static [&'static str] {
        &["option", "choice"]
    }

    /// Takes a letter, an option's words, or both. Where several are right, it takes several.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let several = || {
            let letters = bare(typed).replace(" and ", " ").replace([' ', ',', ')', '('], "");
            let index = |own| (0..self.options.len()).find(|&at| letter(at) == own);
            let by_letter = letters.chars().map(index).collect::<Option<BTreeSet<_>>>();
            let by_words = |joint| typed.split(joint).map(|part| self.meant_by(part)).collect();
            by_letter.or_else(|| ["\n", ";", " and ", ", ", ". "].into_iter().find_map(by_words))
        };
        let alone = || self.meant_by(typed).map(|index| BTreeSet::from([index]));
        let indices = (self.indices.len() > 1).then(several).flatten().or_else(alone);
        match indices.filter(|indices| !indices.is_empty()) {
            Some(indices) => {
                Ok(Self { options: self.options.clone(), indices: Vec::from_iter(indices) })
            }
            None => Err(Unreadable(format!("{} is not one of the options", quoted(&bare(typed))))),
        }
    }

    fn write(&self) -> String {
        joined(self.indices.iter().copied().map(letter), " ")
    }

    fn fault(&self, given: &Self) -> Fault {
        let wrong = given.indices.iter().map(|&at| &self.options[at]).find(|option| !option.right);
        wrong
            .map_or("That is right, but so is another option. Give all the right ones.", |option| {
                &option.why
            })
            .into()
    }
}
