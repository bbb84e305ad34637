//! Answers that are words: some text, or one of a few options.

use super::lists::means_nothing;
use super::{Fault, Form};
use crate::answer::AnswerKind;
use crate::text::Letter;
use crate::text::Unreadable;
use crate::text::phrase::{quoted, series};

/// Some characters, taken from a known alphabet.
#[derive(Clone)]
pub(crate) struct Letters {
    pub text: String,
    /// Every character of the input.
    alphabet: Vec<char>,
}

impl Letters {
    pub fn new(text: String, alphabet: impl IntoIterator<Item = char>) -> Self {
        Self { text, alphabet: Vec::from_iter(std::collections::BTreeSet::from_iter(alphabet)) }
    }

    /// The character that `typed` stands for. Case matters only if the input has both cases.
    fn character(&self, typed: char) -> Option<char> {
        let has = |case: fn(char) -> bool| self.alphabet.iter().any(|&own| case(own));
        let has_one_case = !(has(char::is_lowercase) && has(char::is_uppercase));
        let is_meant = |own: &char| {
            *own == typed || has_one_case && own.to_lowercase().eq(typed.to_lowercase())
        };
        self.alphabet.iter().copied().find(is_meant)
    }
}

impl PartialEq for Letters {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Form for Letters {
    const KIND: AnswerKind = AnswerKind::Text;

    fn describe(&self) -> String {
        "the characters, such as abc".into()
    }

    /// Outside quotes, spaces and commas may stand between single characters, if the input has none.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let typed = &*String::from_iter(&Letter::all_of(typed));
        let inside = |(open, close)| typed.strip_prefix(open)?.strip_suffix(close);
        let is_gap = |c: char| " ,-[]()'".contains(c) && !self.alphabet.contains(&c);
        let items = || typed.split(is_gap).filter(|item| !item.is_empty());
        let text = match [('"', '"'), ('\'', '\''), ('“', '”')].into_iter().find_map(inside) {
            Some(text) => text.into(),
            None if self.text.is_empty() && means_nothing(typed) => String::new(),
            None if items().next().is_some() && items().all(|item| item.chars().count() == 1) => {
                items().collect()
            }
            None => typed.to_string(),
        };
        // A length is read, so that giving it in place of the text can be named as a slip.
        let is_length = text.parse::<usize>().is_ok();
        let character = |typed: char| {
            let found = self.character(typed).or(is_length.then_some(typed));
            found.ok_or_else(|| Unreadable(format!("the input has no \"{typed}\" in it")))
        };
        Ok(Self {
            text: text.chars().map(character).collect::<Result<_, _>>()?,
            alphabet: Vec::new(),
        })
    }

    fn write(&self) -> String {
        let is_plain = !self.text.is_empty() && self.text.chars().all(char::is_alphanumeric);
        if is_plain { self.text.clone() } else { format!("\"{}\"", self.text) }
    }

    fn fault(&self, given: &Self) -> Fault {
        format!("It is not {}.", quoted(&given.text)).into()
    }
}

/// One of a few options. Each is a word, and then the other ways to say it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pick {
    options: &'static [&'static [&'static str]],
    index: usize,
}

impl Pick {
    pub fn new(options: &'static [&'static [&'static str]], index: usize) -> Self {
        Self { options, index }
    }

    pub fn yes_or_no(yes: bool) -> Self {
        Self::new(&[&["yes", "true", "t", "1", "✓"], &["no", "false", "f", "0"]], usize::from(!yes))
    }

    pub fn true_or_false(truth: bool) -> Self {
        const FALSE: &[&str] = &["false", "no", "n", "0", "∙", "·", "•", "."];
        Self::new(&[&["true", "yes", "y", "1", "✓"], FALSE], usize::from(!truth))
    }
}

impl Form for Pick {
    const KIND: AnswerKind = AnswerKind::Word;
    const HAS_FEW_OPTIONS: bool = true;

    fn describe(&self) -> String {
        series(self.options.iter().map(|words| words[0]), "or")
    }

    /// Takes the start of an option's word too, if no other starts that way.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let text = typed.to_lowercase().replace('-', " ");
        let means = |words: &[&str]| {
            !text.is_empty() && words[0].starts_with(&text) || words.contains(&&*text)
        };
        let mut meant = (0..self.options.len()).filter(|&index| means(self.options[index]));
        match (meant.next(), meant.next()) {
            (Some(index), None) => Ok(Self { index, ..*self }),
            _ => Err(Unreadable(format!("{} is not one of the choices", quoted(typed)))),
        }
    }

    fn write(&self) -> String {
        self.options[self.index][0].into()
    }

    fn fault(&self, given: &Self) -> Fault {
        format!("It is not \"{}\".", given.write()).into()
    }
}
