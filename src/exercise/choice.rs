//! Multiple choice, for concepts. The options are shuffled by the seed.

use serde::Deserialize;
use std::sync::Arc;

use super::Exercise;
use crate::answer::{Expect, Fault, Form};
use crate::dice::Dice;
use crate::notation::Unreadable;
use crate::notation::phrase::{joined, quoted, series};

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

pub(crate) struct Choice {
    prompt: String,
    options: Vec<ChoiceOption>,
}

impl Choice {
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
        options.sort_by_key(|option| option.last);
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
                Box::new(Expect::new(Chosen {
                    options: options.clone().into(),
                    indices: indices.clone(),
                })),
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

impl PartialEq for Chosen {
    fn eq(&self, other: &Self) -> bool {
        self.indices == other.indices
    }
}

impl Form for Chosen {
    const KIND: &'static str = "choice";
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

    /// Takes a letter, an option's words, or both. The first half of the words will do, where no
    /// other option starts that way.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let bare = |text: &str| text.trim().trim_matches(['(', ')', '.']).trim().to_lowercase();
        let typed = &bare(typed);
        if self.indices.len() > 1 {
            let letters = typed.replace(" and ", " ").replace([' ', ',', ')', '('], "");
            let index = |own| (0..self.options.len()).find(|&at| letter(at) == own);
            let indices =
                letters.chars().map(index).collect::<Option<std::collections::BTreeSet<_>>>();
            if let Some(indices) = indices.filter(|indices| !indices.is_empty()) {
                return Ok(Self {
                    options: self.options.clone(),
                    indices: indices.into_iter().collect(),
                });
            }
        }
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
            Some(&[index]) => Ok(Self { options: self.options.clone(), indices: vec![index] }),
            _ => Err(Unreadable(format!("{} is not one of the options", quoted(typed)))),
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
