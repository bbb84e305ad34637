//! Multiple choice, for concepts. The options are shuffled by the seed.

use serde::Deserialize;

use super::Exercise;
use crate::answer::{Key, Slip, Verdict};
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
        let options = Lettered(('a'..).zip(options).collect());
        Exercise {
            prompt: self.prompt.clone(),
            given: options
                .0
                .iter()
                .map(|(letter, o)| (format!("{letter})"), o.text.clone()))
                .collect(),
            hints: vec!["For each option, look for a small case that would make it false.".into()],
            working: options.right().map(|(_, option)| option.why.as_str()).collect(),
            key: Box::new(options),
            source: None,
            scene: None,
            varies: false,
        }
    }
}

struct Lettered(Vec<(char, ChoiceOption)>);

impl Lettered {
    fn right(&self) -> impl Iterator<Item = &(char, ChoiceOption)> {
        self.0.iter().filter(|(_, option)| option.right)
    }
}

impl Key for Lettered {
    fn kind(&self) -> &'static str {
        "choice"
    }

    fn form(&self) -> String {
        series(self.0.iter().map(|(letter, _)| letter), "or")
    }

    fn answer(&self) -> String {
        self.right().map(|(letter, _)| letter).collect()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let bare = |text: &str| text.trim().trim_matches(['(', ')', '.']).to_lowercase();
        let by_letter = self.0.iter().find(|(letter, _)| bare(typed) == letter.to_string());
        // Most of an option's words will do, where no other has them.
        let mut quoting = self.0.iter().filter(|(_, option)| {
            bare(typed).len() > 3 && bare(&option.text).contains(&bare(typed))
        });
        let by_words = quoting.next().filter(|_| quoting.next().is_none());
        let by_text = self.0.iter().find(|(_, option)| bare(typed) == bare(&option.text));
        match by_letter
            .or(by_text)
            .or(by_words.filter(|(_, option)| bare(typed).len() * 2 >= option.text.len()))
        {
            Some((_, option)) if option.right => Ok(Verdict::Right),
            Some((_, option)) => Ok(Verdict::Wrong { fault: option.why.clone(), slip: None }),
            None => Err(Unreadable(format!(
                "{} is not one of the options. Type {}",
                quoted(typed),
                self.form()
            ))),
        }
    }

    fn slips(&self) -> Vec<(Slip, String)> {
        Vec::new()
    }
}
