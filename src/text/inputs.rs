//! `name=value` inputs, which are the same on the command line, in the editor and in lessons.

use std::fmt;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::Arc;

use super::named::{self, Named, unquoted};
use super::phrase::{grouped, joined, quoted, series};
use super::shape::Data;
use super::{Kind, Number, Unreadable, files, read_list};

const MAX_FILE_BYTES: u64 = 64 << 20;
/// 10¹⁸, or on a 32-bit machine 10⁹.
const MAX_AMOUNT: usize = 10usize.pow(usize::BITS / 32 * 9);

/// Input that can't be used, and the name that it was given under, if one is to blame.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) struct InputError {
    pub name: Option<String>,
    pub cause: String,
}

impl InputError {
    pub fn new(cause: impl fmt::Display) -> Self {
        Self { name: None, cause: cause.to_string() }
    }

    pub fn about(name: &str, cause: impl fmt::Display) -> Self {
        Self { name: Some(name.into()), cause: cause.to_string() }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.name {
            Some(name) => write!(out, "{name}: {}", self.cause),
            None => write!(out, "{}", self.cause),
        }
    }
}

/// Where `name=@FILE` may read from.
#[derive(Clone, Copy)]
pub(crate) enum Sources<'a> {
    /// Anything that a shell can name, pipes and standard input included.
    CommandLine,
    /// Ordinary files only, relative to this folder.
    Folder(&'a Path),
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Input {
    name: String,
    typed: Arc<str>,
    /// The text of the file that `typed` names, once it is loaded.
    contents: Option<Arc<str>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Inputs(Vec<Input>);

impl Inputs {
    /// Reads the words of a command line. A word with no name continues the value before it, so
    /// `values=3 1 2` needs no quotes. One word may hold several of `names`, as they are printed.
    pub fn from_words(words: &[String], names: &[&str]) -> Result<Self, InputError> {
        let is_known = |name: &str| names.iter().any(|known| known.eq_ignore_ascii_case(name));
        let has_a_word = |name: &str| {
            words.iter().filter_map(|word| named::leading(word)).any(|own| own.name == name)
        };
        let mut pairs: Vec<(String, String, bool)> = Vec::new();
        let mut words = words.iter().cloned().peekable();
        while let Some(mut word) = words.next() {
            if named::leading(&format!("{word}=")).is_some_and(|named| named.name == word) {
                word.extend(
                    words.next_if(|next| next.starts_with('=')).map(|next| format!(" {next}")),
                );
            }
            let awaits_a_value = pairs.last().is_some_and(|(_, value, _)| value.is_empty());
            let first = named::leading(&word).filter(|first| {
                !first.is_spaced
                    || first.value.is_empty()
                    || is_known(first.name)
                    || !awaits_a_value
            });
            match (first, pairs.last_mut()) {
                (Some(first), _) => {
                    let is_another = |name: &str| is_known(name) && !has_a_word(name);
                    let (start, others) = named::cut(first.value, &is_another);
                    // In `a=b=c`, the text is `b=c`. Where a word is one input, its spaces count.
                    let is_one = others.is_empty() || start.is_empty();
                    let value = match (is_one, first.is_spaced) {
                        (true, false) => first.value,
                        (true, true) => first.value.trim(),
                        (false, _) => start,
                    };
                    let all = [Named { value, ..first }]
                        .into_iter()
                        .chain(others.into_iter().filter(|_| !is_one));
                    pairs.extend(all.map(|own| (own.name.into(), own.value.into(), own.is_spaced)));
                }
                (None, Some((_, value, _))) => {
                    value.extend([if value.is_empty() { "" } else { " " }, &word]);
                }
                (None, None) => return Err(has_no_name(&word)),
            }
        }
        let pairs = pairs.iter().map(|(name, value, is_spaced)| Named {
            name,
            value,
            is_spaced: *is_spaced,
        });
        Self::from_named(&Vec::from_iter(pairs), |value| unquoted(value).into())
    }

    /// Reads a line: `values="3 1 2" k=2` with or without the quotes, or `s = "ab", k = 2`.
    pub fn from_line(line: &str) -> Result<Self, InputError> {
        let (start, pairs) = named::cut(line, &|_| true);
        if let Some(word) = start.split_whitespace().next() {
            return Err(has_no_name(word));
        }
        Self::from_named(&pairs, |value| {
            let inside = |quote| value.strip_prefix(quote)?.strip_suffix(quote);
            match inside('"').or_else(|| inside('\'')) {
                Some(inner) => inner.replace(char::is_whitespace, " "),
                None => joined(value.split_whitespace(), " "),
            }
        })
    }

    /// Reads what is typed in the place for one input, which may set others of `names` too.
    pub fn from_field(name: &str, text: &str, names: &[&str]) -> Result<Self, InputError> {
        let (start, mut pairs) = named::cut(text, &|name| names.contains(&name));
        if !start.is_empty() || pairs.is_empty() {
            pairs.insert(0, Named { name, value: start, is_spaced: true });
        }
        let mut inputs = Self::from_named(&pairs, |value| unquoted(value).into())?;
        inputs.restore_case(names);
        Ok(inputs)
    }

    fn from_named(pairs: &[Named], plain: fn(&str) -> String) -> Result<Self, InputError> {
        let mut inputs = Self::default();
        for (at, &Named { name, value, is_spaced }) in pairs.iter().enumerate() {
            // Case counts only between two names that differ in nothing else, such as w and W.
            let has_twin = pairs
                .iter()
                .any(|other| other.name != name && other.name.eq_ignore_ascii_case(name));
            let name = if has_twin { name.into() } else { name.to_lowercase() };
            if inputs.has(&name) {
                return Err(InputError::about(&name, "it is given twice"));
            }
            let is_last = at + 1 == pairs.len();
            inputs.set(
                &name,
                plain(if is_last { value } else { named::without_comma(value, is_spaced) }),
            );
        }
        Ok(inputs)
    }

    /// Loads each `@FILE`. `@@` stands for a literal `@`.
    pub fn load_files(&mut self, sources: Sources) -> Result<(), InputError> {
        let mut stdin_is_free = true;
        for input in self.0.iter_mut().filter(|input| input.contents.is_none()) {
            let Some(path) = input.typed.strip_prefix('@') else { continue };
            let contents = match (path, sources) {
                _ if path.starts_with('@') => Ok(path.to_string()),
                ("-", Sources::CommandLine) if std::mem::take(&mut stdin_is_free) => {
                    files::read_stream(std::io::stdin().lock(), MAX_FILE_BYTES)
                }
                ("-", _) => Err(Unreadable("standard input is already in use".into())),
                (_, Sources::CommandLine) => files::read_file(path.as_ref(), MAX_FILE_BYTES, false),
                (_, Sources::Folder(at)) => files::read_file(&at.join(path), MAX_FILE_BYTES, true),
            };
            let blame =
                |cause| InputError::about(&input.name, format!("can't read {path}: {cause}"));
            input.contents = Some(contents.map_err(blame)?.into());
        }
        Ok(())
    }

    pub fn set(&mut self, name: &str, value: impl fmt::Display) {
        let input = Input { name: name.into(), typed: value.to_string().into(), contents: None };
        match self.0.iter_mut().find(|input| input.name == name) {
            Some(existing) => *existing = input,
            None => self.0.push(input),
        }
    }

    pub fn with(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.set(name, value);
        self
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|input| input.name != name);
    }

    /// Gives back their capital letters to the inputs that are among `names` but for those.
    pub fn restore_case(&mut self, names: &[&str]) {
        for name in names.iter().filter(|name| !names.contains(&&*name.to_lowercase())) {
            if !self.has(name)
                && let Some(input) =
                    self.0.iter_mut().find(|input| input.name == name.to_lowercase())
            {
                input.name = name.to_string();
            }
        }
    }

    /// Adds those of `defaults` that are not given here.
    pub fn fill_from(&mut self, defaults: &Self) {
        let missing: Vec<_> = defaults.0.iter().filter(|e| !self.has(&e.name)).cloned().collect();
        self.0.extend(missing);
    }

    /// Each name with its value as it was typed, so with `@FILE` for a file.
    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|input| (input.name.as_str(), &*input.typed))
    }

    pub fn typed(&self, name: &str) -> Option<&str> {
        self.pairs().find(|&(given, _)| given == name).map(|(_, typed)| typed)
    }

    pub fn has(&self, name: &str) -> bool {
        self.typed(name).is_some()
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        let input = self.0.iter().find(|input| input.name == name)?;
        Some(input.contents.as_ref().unwrap_or(&input.typed))
    }

    /// Puts an input in the plain form for its `kind`, and gives what was assumed in doing so.
    pub fn make_plain(&mut self, name: &str, kind: Kind) -> Result<Vec<String>, InputError> {
        let Some(input) = self.0.iter_mut().find(|input| input.name == name) else {
            return Ok(Vec::new());
        };
        let text = input.contents.clone().unwrap_or(input.typed.clone());
        let is_file = input.typed.starts_with('@') && !input.typed.starts_with("@@");
        let data = Data::read(&text, name, kind, is_file)
            .map_err(|cause| InputError::about(name, cause))?;
        if let std::borrow::Cow::Owned(plain) = data.text {
            input.contents = Some(plain.into());
        }
        Ok(data.notes.iter().map(|note| format!("{name}: {note}")).collect())
    }

    pub fn optional<T>(
        &self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, Unreadable>,
    ) -> Result<Option<T>, InputError> {
        self.text(name).map(read).transpose().map_err(|cause| InputError::about(name, cause))
    }

    pub fn required<T>(
        &self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, Unreadable>,
    ) -> Result<T, InputError> {
        self.optional(name, read)?.ok_or_else(|| InputError::about(name, "it is missing"))
    }

    /// Text as it stands, but for the line break that ends a file.
    pub fn words(&self, name: &str) -> Result<&str, InputError> {
        let text = self.text(name).ok_or_else(|| InputError::about(name, "it is missing"))?;
        let is_file = self.typed(name).is_some_and(|typed| typed.starts_with('@'));
        Ok(text.strip_suffix('\n').filter(|_| is_file).unwrap_or(text))
    }

    pub fn list(&self, name: &str) -> Result<Vec<Number>, InputError> {
        self.required(name, read_list)
    }

    pub fn number(&self, name: &str) -> Result<Number, InputError> {
        self.required(name, |text| text.trim().parse())
    }

    /// A whole number within `range`, if one is given.
    pub fn whole(
        &self,
        name: &str,
        range: RangeInclusive<usize>,
    ) -> Result<Option<usize>, InputError> {
        self.optional(name, |text| {
            let number = Number::read_count(text)?;
            number.to_usize().filter(|whole| range.contains(whole)).ok_or_else(|| {
                let (least, most) = (range.start(), grouped(range.end()));
                Unreadable(format!(
                    "it must be a whole number from {least} to {most}, not {number}"
                ))
            })
        })
    }

    pub fn required_whole(
        &self,
        name: &str,
        range: RangeInclusive<usize>,
    ) -> Result<usize, InputError> {
        self.whole(name, range)?.ok_or_else(|| InputError::about(name, "it is missing"))
    }

    /// A sum, a weight or the like: a whole number that is not negative.
    pub fn amount(&self, name: &str) -> Result<usize, InputError> {
        self.required_whole(name, 0..=MAX_AMOUNT)
    }

    /// A list of amounts, none below `least`.
    pub fn amounts(&self, name: &str, least: usize) -> Result<Vec<usize>, InputError> {
        let amount = |number: &Number| {
            number.to_usize().filter(|whole| (least..=MAX_AMOUNT).contains(whole)).ok_or_else(
                || {
                    InputError::about(
                        name,
                        format!(
                            "each must be a whole number from {least} to {}, not {number}",
                            grouped(MAX_AMOUNT)
                        ),
                    )
                },
            )
        };
        self.list(name)?.iter().map(amount).collect()
    }

    /// The meaning of whichever of the `words` is given, if any is.
    pub fn word<T: Copy>(&self, name: &str, words: &[(&str, T)]) -> Result<Option<T>, InputError> {
        self.optional(name, |text| {
            let found = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(text.trim()));
            found.map(|&(_, meaning)| meaning).ok_or_else(|| {
                let choices = series(words.iter().map(|(word, _)| word), "or");
                Unreadable(format!("it must be {choices}, not {}", quoted(text)))
            })
        })
    }
}

fn has_no_name(word: &str) -> InputError {
    InputError::new(format!("{} has no name; write inputs as name=value", quoted(word)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_runs_on_to_the_next_name() {
        for line in [
            "values=3 1 2 k=2",
            "values=\"3 1 2\" K=2",
            "values= 3 1 2  k='2'",
            "values = 3 1 2 k =2",
        ] {
            let inputs = Inputs::from_line(line).unwrap();
            assert_eq!(Vec::from_iter(inputs.pairs()), [("values", "3 1 2"), ("k", "2")]);
        }
    }

    #[test]
    fn inputs_are_read_as_they_are_printed() {
        let names = ["s", "D", "k"];
        let words = |words: &[&str]| {
            Inputs::from_words(&Vec::from_iter(words.iter().map(|&word| word.into())), &names)
        };
        let printed = r#"s = "a, k = 1  b", D = ["x", "y"], k = 2"#;
        for inputs in [
            Inputs::from_line(printed),
            Inputs::from_line(r#"s="a, k = 1  b",D=["x", "y"],k=2"#),
            Inputs::from_field("k", printed, &names),
            Inputs::from_field("s", &printed[4..], &names),
            words(&[printed]),
            words(&["s", "=", "a, k = 1  b,", "D", "=", r#"["x","#, r#""y"],"#, "k=2"]),
            words(&[r#"s="a, k = 1  b""#, r#"D=["x", "y"]"#, "k = 2"]),
        ] {
            let inputs = inputs.unwrap();
            let values = Vec::from_iter(inputs.pairs().map(|(_, value)| value));
            assert_eq!(values, ["a, k = 1  b", r#"["x", "y"]"#, "2"]);
        }
        // What is not printed in that way is all text.
        for text in ["yes,", " a ", "it's", r#""a" or "b""#, "k=1", "so k=1", "x = 1, y = 2"] {
            let inputs = words(&[&format!("s={text}"), "k=2"]).unwrap();
            assert_eq!(inputs.typed("s"), Some(text));
        }
    }

    #[test]
    fn errors_name_the_input() {
        let error = |line| Inputs::from_line(line).and_then(|i| i.whole("k", 1..=5)).unwrap_err();
        assert_eq!(error("k=1 k=2").to_string(), "k: it is given twice");
        assert_eq!(error("k=2.5").to_string(), "k: it must be a whole number from 1 to 5, not 2.5");
        assert!(error("3 k=1").cause.contains("name=value"));
    }
}
