//! The words and symbols that an answer to one question may use.
//!
//! A word is understood only if it is listed here, so none can change an answer's meaning unseen.

use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::cell::OnceCell;

use crate::text::ascii::{lowered, raised};

/// Words that add nothing to any answer.
#[rustfmt::skip]
const NEUTRAL: &[&str] = &[
    "the", "an", "it", "it's", "its", "they", "there", "that", "that's", "this", "these", "those",
    "answer", "ans", "result", "output", "final", "my", "number of", "in all", "in total", "total",
    "a total of", "altogether", "overall", "exactly", "just", "only", "so", "thus", "hence",
    "therefore", "then", "we", "I get", "I got", "get", "have", "has", "need", "needed", "give",
    "return", "returned", "make", "made", "use", "used", "will", "would", "be", "and",
];

/// In bytes. No name is longer, which bounds the search for one.
const LONGEST_NAME: usize = 48;

pub(crate) type Name = Cow<'static, str>;

/// Where a name may stand, if no sign joins it to a value.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// On either side.
    Word,
    /// Just before it, as in `k 3`.
    Symbol,
    /// Before it, as in `c ≥ 12`.
    Relation,
}

#[derive(Default)]
pub(crate) struct Vocabulary {
    /// Names and units for what is asked: `M`, `middle term`, `multiplications`.
    pub names: Vec<Name>,
    /// For each part of the answer in turn, its labels: `y₁`, then `y₃`.
    pub places: Vec<Vec<String>>,
    /// Other quantities that working may use, each with its value as it would be typed.
    pub known: Vec<(Name, String)>,
    /// Whether the parts are coefficients, and so may be given as a polynomial's terms.
    pub takes_terms: bool,
    /// The names and the neutral words by their spellings, made when the first answer is read.
    index: OnceCell<FxHashMap<String, Role>>,
}

/// A name in one spelling, so that `K[2][5]`, `k(2, 5)` and `K₂,₅` are alike.
pub(super) fn spelled(name: &str) -> String {
    let mut text = String::new();
    let mut was_raised = false;
    for character in name.chars().flat_map(char::to_lowercase) {
        let is_raised = !character.is_ascii() && raised(character).is_some();
        text.extend((is_raised && !was_raised).then_some('^'));
        was_raised = is_raised;
        let level =
            (!character.is_ascii()).then(|| raised(character).or(lowered(character))).flatten();
        match level.unwrap_or(character) {
            '[' | '{' => text.push('('),
            ']' | '}' => text.push(')'),
            '−' | '–' => text.push('-'),
            '′' | '’' => text.push('\''),
            '_' | '\\' | '$' | '*' | '·' | '×' => {}
            other => text.extend((!other.is_whitespace()).then_some(other)),
        }
    }
    let text = text.replace("omega", "ω").replace("delta", "δ").replace(")(", ",");
    // Brackets round indices are dropped. Those round a sum are not, as they change its meaning.
    let is_index =
        |item: &str| item.chars().all(|c| c.is_ascii_digit()) || item.chars().count() == 1;
    let mut pieces = text.split('(');
    let start = pieces.next().unwrap_or_default().to_string();
    pieces.fold(start, |text, piece| match piece.split_once(')') {
        Some((inside, rest)) if inside.split(',').all(is_index) => text + inside + rest,
        _ => text + "(" + piece,
    })
}

/// Whether a name is a word, and not a symbol such as `k` or `F(9)`.
fn is_word(name: &str) -> bool {
    name.chars().take(3).filter(|c| c.is_alphabetic() || *c == ' ').count() == 3
}

/// A name, and for a word its plural or its singular.
fn spellings(name: &str) -> impl Iterator<Item = String> + use<> {
    let own = spelled(name);
    let other = own.strip_suffix('s').map_or(format!("{own}s"), String::from);
    [own].into_iter().chain(is_word(name).then_some(other))
}

pub(super) fn is_called(text: &str, name: &str) -> bool {
    let text = spelled(text);
    spellings(name).any(|spelling| spelling == text)
}

/// The places at which `text` can be cut without cutting a word or a number, its ends included.
pub(super) fn cuts(text: &str) -> impl DoubleEndedIterator<Item = usize> {
    let is_inside = |at: usize| {
        text[..at].ends_with(char::is_alphanumeric) && text[at..].starts_with(char::is_alphanumeric)
    };
    text.char_indices().map(|(at, _)| at).chain([text.len()]).filter(move |&at| !is_inside(at))
}

impl Vocabulary {
    pub(super) fn of(names: &[&'static str]) -> Self {
        Self { names: names.iter().map(|&name| name.into()).collect(), ..Self::default() }
    }

    fn role(&self, text: &str) -> Option<Role> {
        let index = self.index.get_or_init(|| {
            let own = self.names.iter().map(|name| match name {
                _ if name.ends_with(['≥', '^']) => (&**name, Role::Relation),
                _ => (&**name, if is_word(name) { Role::Word } else { Role::Symbol }),
            });
            let is_an_index = self.names.iter().any(|name| name == "index");
            let letters = ["i", "j", "idx"]
                .into_iter()
                .filter(|it| is_an_index && self.value_of(it).is_none());
            let own = own.chain(letters.map(|letter| (letter, Role::Symbol)));
            let all = own.chain(NEUTRAL.iter().map(|&word| (word, Role::Word)));
            all.flat_map(|(name, role)| spellings(name).map(move |spelling| (spelling, role)))
                .collect()
        });
        index.get(&spelled(text)).copied()
    }

    /// Whether `text` only says what is asked for, as `the middle term` does.
    pub(super) fn is_name(&self, text: &str) -> bool {
        let mut rest = text.trim();
        while let Some((_, after)) = self.first_name(rest) {
            rest = after.trim_start_matches([' ', ',']);
        }
        rest.is_empty()
    }

    /// The longest name that `text` starts with, and what follows it.
    fn first_name<'a>(&self, text: &'a str) -> Option<(Role, &'a str)> {
        let ends = Vec::from_iter(cuts(text).skip(1).take_while(|&end| end <= LONGEST_NAME));
        let mut ends = ends.into_iter().rev().filter(|&end| !text[..end].ends_with(' '));
        ends.find_map(|end| Some((self.role(&text[..end])?, &text[end..])))
    }

    /// `text` less its first name, unless that is a term in a sum, as in `k + 2`.
    fn without_first<'a>(&self, text: &'a str) -> Option<&'a str> {
        let (role, rest) = self.first_name(text)?;
        let value = rest.trim_start();
        let stands_apart = match role {
            Role::Word => !["+", "- ", "− "].iter().any(|operator| value.starts_with(operator)),
            Role::Relation => true,
            Role::Symbol => rest.starts_with(' ') && value.starts_with(char::is_alphanumeric),
        };
        stands_apart.then_some(value)
    }

    /// `text` less its last word. A symbol there would be a factor, as in `27 k`.
    fn without_last<'a>(&self, text: &'a str) -> Option<&'a str> {
        let starts = Vec::from_iter(
            cuts(text).rev().skip(1).take_while(|start| text.len() - start <= LONGEST_NAME),
        );
        let start = starts.into_iter().rev().find(|&start| {
            text[..start].ends_with([' ', '-']) && self.role(&text[start..]) == Some(Role::Word)
        })?;
        let rest = &text[..start];
        Some(
            rest.strip_suffix('-')
                .filter(|rest| rest.ends_with(char::is_alphabetic))
                .unwrap_or(rest)
                .trim_end(),
        )
    }

    /// `text`, and then the same with more and more of the names at its ends left out.
    pub(super) fn trimmings<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> {
        let starts = std::iter::successors(Some(text.trim()), |text| self.without_first(text));
        let all = starts
            .flat_map(|text| std::iter::successors(Some(text), |text| self.without_last(text)));
        all.filter(|text| !text.is_empty()).take(64)
    }

    /// The part of the answer that `text` is a label for.
    pub(super) fn place(&self, text: &str) -> Option<usize> {
        let has = |text: &str| {
            self.places.iter().position(|labels| labels.iter().any(|label| is_called(text, label)))
        };
        self.trimmings(text).take_while(|_| !self.places.is_empty()).find_map(has)
    }

    /// The value of the other quantity that is called exactly this.
    pub(super) fn value_of(&self, text: &str) -> Option<&str> {
        let found = self.known.iter().find(|(name, _)| is_called(text, name));
        found.map(|(_, value)| value.as_str())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_has_one_spelling() {
        for name in ["K[2][5]", "k(2, 5)", "K_{2,5}", "K₂,₅"] {
            assert_eq!(spelled(name), "k2,5");
        }
        assert_eq!(spelled("ω⁷"), spelled("\\omega^{7}"));
        assert_ne!(spelled("δ²"), spelled("δ2"));
        assert_ne!(spelled("(A0 A1) A2"), spelled("A0 (A1 A2)"));
        assert_ne!(spelled("P-(H-L)"), spelled("P-H-L"));
    }
}
