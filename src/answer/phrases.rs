//! An answer that is a word or a phrase, or a list of them.

use crate::answer::AnswerKind;
use std::collections::BTreeSet;

use super::working::unbracketed;
use super::{Fault, Form, unframed};
use crate::text::ascii::Charset;
use crate::text::phrase::{counted, quoted};
use crate::text::{Letter, Unreadable};

#[derive(Clone)]
pub(crate) struct Phrases {
    items: Vec<String>,
    is_in_any_order: bool,
}

/// Words that add nothing to a name.
const FILLERS: [&str; 6] = ["the", "an", "algorithm", "method", "approach", "technique"];
const DENIALS: [&str; 3] = ["not", "no", "non"];

/// In lower case. A letter that ASCII shows as one plain letter, such as í, is that letter, since
/// not everyone can type it.
fn folded(text: &str) -> String {
    let plain = |letter: &Letter| {
        let letter = letter.to_string();
        let ascii = Charset::Ascii.render(&letter);
        let is_accented = ascii.len() == 1 && letter.starts_with(|c| c < '\u{250}');
        if is_accented { ascii.into() } else { letter }
    };
    let text = unframed(text).to_lowercase().replace(['−', '–'], "-").replace('’', "'");
    String::from_iter(Letter::all_of(&text).iter().map(plain))
}

/// The words that carry its meaning. A hyphen joins words, unless it stands among other operators.
fn words(text: &str) -> Vec<String> {
    let text = folded(text);
    let text =
        ["it is ", "it's ", "0b"].iter().find_map(|lead| text.strip_prefix(lead)).unwrap_or(&text);
    let text =
        if text.starts_with("((") || text.ends_with("))") { unbracketed(text) } else { text };
    let has_a_word = text.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 3);
    let has_operators = !has_a_word && text.contains(['*', '+', '/', '^']) || text.starts_with('-');
    let all = text.split(|c| " ,\"".contains(c) || c == '-' && !has_operators);
    let all =
        Vec::from_iter(all.map(|word| word.trim_matches('\'')).filter(|word| !word.is_empty()));
    let is_filler = |at: usize| {
        let is_article = at == 0 && all[0] == "a" && all.get(1).is_some_and(|next| next.len() > 3);
        all.len() > 1 && (is_article || FILLERS.contains(&all[at]))
    };
    let stem = |word: &str| match word.strip_suffix("'s").unwrap_or(word) {
        "inf" | "infinity" | "infinite" => "∞".into(),
        "-inf" | "-infinity" => "-∞".into(),
        word => word.to_string(),
    };
    (0..all.len()).filter(|&at| !is_filler(at)).map(|at| stem(all[at])).collect()
}

/// Whether one phrase may be the other in a longer or a shorter form, as with "B+" and "B+ trees".
fn may_be_the_same(own: &str, given: &str) -> bool {
    let [own, given] = [own, given].map(|text| {
        let singular =
            |word: String| word.trim_matches(['(', ')']).trim_end_matches('s').to_string();
        BTreeSet::from_iter(words(text).into_iter().map(singular))
    });
    let is_denial = |word: &String| DENIALS.contains(&word.as_str());
    let is_a_name = |word: &String| word.chars().count() > 1 && word.contains(char::is_alphabetic);
    (own.is_subset(&given) || given.is_subset(&own))
        && own.intersection(&given).any(is_a_name)
        && !own.symmetric_difference(&given).any(is_denial)
}

impl Phrases {
    pub fn one(text: &str) -> Result<Self, Unreadable> {
        Self::list(vec![text.into()])
    }

    pub fn list(items: Vec<String>) -> Result<Self, Unreadable> {
        match items.iter().find(|item| !item.contains(|c: char| c.is_alphanumeric() || c == '∞'))
        {
            Some(item) => Err(Unreadable(format!("{} has no word in it", quoted(item)))),
            None => Ok(Self { items, is_in_any_order: false }),
        }
    }

    pub fn is_a_list(&self) -> bool {
        self.items.len() > 1
    }

    pub fn in_any_order(self) -> Self {
        Self { is_in_any_order: true, ..self }
    }

    /// Where every item is one word, spaces may separate them; and where it is one letter, nothing need.
    fn read_list(&self, typed: &str) -> Result<Self, Unreadable> {
        let typed = unframed(typed).replace("->", ",").replace(" and ", ",");
        let are_words = self.items.iter().all(|item| !item.contains(' '));
        let pieces =
            typed.split(|c| ",;→()[]{}".contains(c) || are_words && c == ' ').map(str::trim);
        let items = Vec::from_iter(pieces.filter(|piece| !piece.is_empty()).map(String::from));
        let items = match &items[..] {
            [] => vec![typed],
            [joined] if self.items.iter().all(|item| item.chars().count() == 1) => {
                joined.chars().filter(|&c| c != '-').map(String::from).collect()
            }
            _ => items,
        };
        Ok(Self { is_in_any_order: self.is_in_any_order, ..Self::list(items)? })
    }

    fn bare(&self) -> Vec<String> {
        let mut items = Vec::from_iter(self.items.iter().map(|item| words(item).concat()));
        if self.is_in_any_order {
            items.sort();
        }
        items
    }
}

impl PartialEq for Phrases {
    fn eq(&self, other: &Self) -> bool {
        self.bare() == other.bare()
    }
}

impl Form for Phrases {
    const KIND: AnswerKind = AnswerKind::Word;

    fn describe(&self) -> String {
        match (self.items.len(), self.is_in_any_order) {
            (1, _) => "a word or a short phrase",
            (_, true) => "a list in any order, with commas between its items",
            (_, false) => "a list in order, with commas between its items",
        }
        .into()
    }

    /// What may be the right answer in other words is refused, since it can't be called wrong.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let given = if self.items.len() == 1 { Self::one(typed)? } else { self.read_list(typed)? };
        let is_near = |given: &String, at: usize| {
            let mut own = self
                .items
                .iter()
                .enumerate()
                .filter(|&(place, _)| self.is_in_any_order || place == at);
            own.any(|(_, own)| words(own) == words(given) || may_be_the_same(own, given))
        };
        let bare = self.bare();
        let has_other_words = given.bare().iter().any(|item| !bare.contains(item));
        let is_unclear = given.items.len() == self.items.len()
            && has_other_words
            && given.items.iter().zip(0..).all(|(item, at)| is_near(item, at));
        match is_unclear {
            true => Err(Unreadable(
                "that can't be judged. Give the usual name in full, and nothing else".into(),
            )),
            false => Ok(given),
        }
    }

    fn write(&self) -> String {
        self.items.join(", ")
    }

    fn fault(&self, given: &Self) -> Fault {
        Fault::Other(match self.items.len() {
            wanted if wanted != given.items.len() => {
                format!("There should be {}, not {}.", counted(wanted, "item"), given.items.len())
            }
            _ => format!("It is not {}.", quoted(&given.write())),
        })
    }
}
