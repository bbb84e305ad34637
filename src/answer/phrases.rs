//! An answer that is a word or a phrase, or a list of them.

use super::{Fault, Form, unframed};
use crate::notation::ascii::Charset;
use crate::notation::phrase::{counted, quoted};
use crate::notation::{Letter, Unreadable};

#[derive(Clone)]
pub(crate) struct Phrases {
    items: Vec<String>,
    is_in_any_order: bool,
}

/// Without what never changes the meaning: case, hyphens, spaces and a leading article. A letter
/// that ASCII shows as one plain letter, such as í, is that letter, since not everyone can type it.
fn bare(text: &str) -> String {
    let plain = |letter: &Letter| {
        let letter = letter.to_string();
        let ascii = Charset::Ascii.render(&letter);
        let is_accented = ascii.len() == 1 && letter.starts_with(|c| c < '\u{250}');
        if is_accented { ascii.into() } else { letter }
    };
    let text = String::from_iter(Letter::all_of(&unframed(text).to_lowercase()).iter().map(plain));
    let mut articles = ["the ", "an ", "a "].iter();
    let rest =
        articles.find_map(|article| text.strip_prefix(article).filter(|rest| rest.len() > 3));
    rest.unwrap_or(&text).replace([' ', '-', '–', '"'], "")
}

impl Phrases {
    pub fn one(text: &str) -> Result<Self, Unreadable> {
        Self::list(vec![text.into()], false)
    }

    pub fn list(items: Vec<String>, is_in_any_order: bool) -> Result<Self, Unreadable> {
        match items.iter().find(|item| !item.contains(char::is_alphanumeric)) {
            Some(item) => Err(Unreadable(format!("{} has no word in it", quoted(item)))),
            None => Ok(Self { items, is_in_any_order }),
        }
    }

    fn bare(&self) -> Vec<String> {
        let mut items = Vec::from_iter(self.items.iter().map(|item| bare(item)));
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
    const KIND: &'static str = "word";

    fn describe(&self) -> String {
        match (self.items.len(), self.is_in_any_order) {
            (1, _) => "a word or a short phrase",
            (_, true) => "a list in any order, with commas between its items",
            (_, false) => "a list in order, with commas between its items",
        }
        .into()
    }

    /// Where every item is one word, spaces may separate them; and where it is one letter, nothing need.
    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        if self.items.len() == 1 {
            return Self::one(typed);
        }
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
        Self::list(items, self.is_in_any_order)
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
