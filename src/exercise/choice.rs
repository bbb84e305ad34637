//! Multiple choice, for concepts. The options are shuffled by the seed.

use serde::Deserialize;
use std::sync::Arc;

use super::Exercise;
use crate::answer::{Expect, Fault, Form};
use crate::dice::Dice;
use crate::notation::Unreadable;
use crate::notation::phrase::{quoted, series};

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ChoiceOption {
    pub text: String,
    /// Why it is right, or why it is not.
    pub why: String,
    #[serde(default)]
    pub right: bool,
}

pub(crate) struct Choice {
    prompt: String,
    options: Vec<ChoiceOption>,
}

impl Choice {
    pub fn new(prompt: String, options: Vec<ChoiceOption>) -> Result<Self, &'static str> {
        if !(2..=8).contains(&options.len()) {
            return Err("there must be from 2 to 8 options");
        }
        if options.iter().filter(|option| option.right).count() != 1 {
            return Err("exactly one option must have right = true");
        }
        Ok(Self { prompt, options })
    }

    pub(super) fn draw(&self, dice: &mut Dice) -> Exercise {
        let mut options = self.options.clone();
        dice.shuffle(&mut options);
        let right = options.iter().position(|option| option.right).unwrap_or_default();
        Exercise {
            prompt: self.prompt.clone(),
            given: ('a'..)
                .zip(&options)
                .map(|(letter, o)| (format!("{letter})"), o.text.clone()))
                .collect(),
            hint_tells: false,
            hints: vec!["For each option, look for a small case that would make it false.".into()],
            working: options[right].why.clone(),
            key: Box::new(Expect::new(Chosen { options: options.into(), index: right })),
            source: None,
            scene: None,
            varies: false,
        }
    }
}

struct Chosen {
    options: Arc<[ChoiceOption]>,
    index: usize,
}

fn letter(index: usize) -> char {
    char::from(b'a' + index as u8)
}

impl PartialEq for Chosen {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

impl Form for Chosen {
    const KIND: &'static str = "choice";
    const HAS_FEW_OPTIONS: bool = true;

    fn describe(&self) -> String {
        series((0..self.options.len()).map(letter), "or")
    }

    fn names(&self) -> &'static [&'static str] {
        &["option", "choice"]
    }

    /// Takes a letter, an option's words, or both. The first half of the words will do, where no
    /// other option starts that way.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let bare = |text: &str| text.trim().trim_matches(['(', ')', '.']).trim().to_lowercase();
        let typed = &bare(typed);
        let is_quoted =
            |index: usize, words: &str, is_whole: bool| match bare(&self.options[index].text) {
                text if is_whole => text == words,
                text => {
                    text.starts_with(words)
                        && words.len() * 2 >= text.len()
                        && !text[words.len()..].starts_with(char::is_alphanumeric)
                }
            };
        let after_letter = |index| {
            typed.strip_prefix(letter(index)).filter(|rest| rest.starts_with([')', '.'])).map(bare)
        };
        let ways: [&dyn Fn(usize) -> bool; 3] = [
            &|index| *typed == letter(index).to_string(),
            &|index| is_quoted(index, typed, true),
            &|index| is_quoted(index, &after_letter(index).unwrap_or(typed.clone()), false),
        ];
        let meant =
            ways.map(|means| Vec::from_iter((0..self.options.len()).filter(|&index| means(index))));
        match meant.iter().find(|meant| !meant.is_empty()).map(Vec::as_slice) {
            Some(&[index]) => Ok(Self { options: self.options.clone(), index }),
            _ => Err(Unreadable(format!("{} is not one of the options", quoted(typed)))),
        }
    }

    fn write(&self) -> String {
        letter(self.index).into()
    }

    fn fault(&self, given: &Self) -> Fault {
        self.options[given.index].why.clone().into()
    }
}
