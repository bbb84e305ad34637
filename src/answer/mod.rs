//! Questions, and judging typed answers to them by what they mean.

mod algebra;
mod brackets;
mod cells;
mod erased;
mod expect;
mod expected;
mod formulas;
mod growth;
mod kind;
mod lists;
mod numbers;
mod phrases;
mod points;
mod reader;
mod recurrences;
mod respelling;
mod statement;
#[cfg(test)]
mod tests;
mod topic;
mod verdict;
mod vocabulary;
mod words;
mod working;

use std::borrow::Cow;

pub(crate) use algebra::{Complexes, Polynomial, Residues, Rows};
pub(crate) use brackets::Brackets;
pub(crate) use cells::{Cells, Naming};
pub(crate) use expect::Expect;
pub(crate) use formulas::Exact;
pub(crate) use growth::Growth;
pub(crate) use kind::AnswerKind;
pub(crate) use lists::{Bag, Maybe, Sequence};
pub(crate) use numbers::Measure;
pub(crate) use phrases::Phrases;
pub(crate) use points::{Arrangement, Points};
pub(crate) use recurrences::Recurrence;
pub(crate) use statement::{clauses, unframed};
pub(crate) use topic::Topic;
pub(crate) use verdict::{Fault, Miss, Slip, Verdict, slips};
pub(crate) use vocabulary::{Name, Vocabulary};
pub(crate) use words::{Letters, Pick};
pub(crate) use working::{Working, split_outside_brackets};

use crate::text::Unreadable;
use crate::text::ascii::subscript;

/// A little over a hundredth, so that two places pass whether they are rounded or cut off.
const TOLERANCE: f64 = 0.010_001;

pub(crate) struct Question {
    pub topic: Topic,
    pub prompt: String,
    pub hint: String,
    /// Whether the hint is the formula with the numbers in, which leaves only arithmetic to do.
    pub hint_tells: bool,
    pub key: Box<dyn Key>,
    /// How the answer comes about, where the sentence of the question's own step doesn't say.
    pub working: Option<String>,
    /// Whether it is too easy to make an exercise of. What a seed draws depends on this.
    pub is_dull: bool,
    /// Whether "test me" passes over it.
    pub is_routine: bool,
}

impl Question {
    pub fn new(
        topic: Topic,
        prompt: impl Into<String>,
        hint: impl Into<String>,
        key: impl Into<Box<dyn Key>>,
    ) -> Self {
        Self {
            topic,
            prompt: prompt.into(),
            hint: hint.into(),
            hint_tells: false,
            key: key.into(),
            working: None,
            is_dull: false,
            is_routine: false,
        }
    }

    pub fn because(self, working: impl Into<String>) -> Self {
        Self { working: Some(working.into()), ..self }
    }

    pub fn dull_if(self, is_dull: bool) -> Self {
        Self { is_dull, is_routine: is_dull, ..self }
    }

    /// Overrules [`Question::dull_if`] for "test me".
    pub fn routine_if(self, is_routine: bool) -> Self {
        Self { is_routine, ..self }
    }

    pub fn with_telling_hint(self) -> Self {
        Self { hint_tells: true, ..self }
    }

    fn with_vocabulary(mut self, add: impl FnOnce(&mut Vocabulary)) -> Self {
        if let Some(vocabulary) = self.key.vocabulary() {
            add(vocabulary);
        }
        self
    }

    /// Adds names and units for what is asked.
    pub fn called(self, names: impl IntoIterator<Item: Into<Name>>) -> Self {
        self.with_vocabulary(|own| own.names.extend(names.into_iter().map(Into::into)))
    }

    /// Labels the parts of the answer: each of `letters`, with each of `indices` in turn.
    pub fn with_parts(self, letters: &[&str], indices: impl IntoIterator<Item = usize>) -> Self {
        let labels =
            |index| letters.iter().map(|letter| format!("{letter}{}", subscript(index))).collect();
        self.with_vocabulary(|own| own.places = indices.into_iter().take(32).map(labels).collect())
    }

    /// Lets those parts be given as the terms of a polynomial, if they are its coefficients.
    pub fn taking_terms_if(self, takes_terms: bool) -> Self {
        self.with_vocabulary(|own| own.takes_terms = takes_terms)
    }

    /// Labels the entries of a matrix, row by row: `c₁₁`, `c₁₂` and so on.
    pub fn with_entries(self, letter: &str, rows: usize, columns: usize) -> Self {
        let labels = |at: usize| {
            ["", ","]
                .map(|gap| format!("{letter}{}{gap}{}", at / columns + 1, at % columns + 1))
                .into()
        };
        self.with_vocabulary(|own| own.places = (0..rows * columns).take(32).map(labels).collect())
    }

    /// Lets working use these other quantities by name.
    pub fn knowing(
        self,
        known: impl IntoIterator<Item = (impl Into<Name>, impl ToString)>,
    ) -> Self {
        let known = known.into_iter().map(|(name, value)| (name.into(), value.to_string()));
        self.with_vocabulary(|own| own.known.extend(known))
    }
}

/// Of the slips that steer draws, how many a draw shows, and how many would go unnoticed or be
/// taken for another.
#[derive(Clone, Copy, Default)]
pub(crate) struct Steering {
    pub shown: usize,
    pub hidden: usize,
}

/// Knows the right answer to a question, and judges others.
pub(crate) trait Key: Send {
    fn kind(&self) -> AnswerKind;

    /// How to write an answer, as in "a number, such as 42".
    fn form(&self) -> String;

    /// A right answer, as a learner would type it.
    fn answer(&self) -> String;

    /// The same, for where no picture gives names to things.
    fn unnamed_answer(&self) -> String {
        self.answer()
    }

    /// Whether it could be found by trying each option in turn.
    fn has_few_options(&self) -> bool {
        false
    }

    /// Whether "none" is one of the answers.
    fn may_be_none(&self) -> bool {
        false
    }

    /// The words that an answer may use, if it is read by the shared reader.
    fn vocabulary(&mut self) -> Option<&mut Vocabulary> {
        None
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable>;

    /// Each slip with the answer that it leads to, which may by luck be right.
    fn slips(&self) -> Vec<(Slip, String)> {
        Vec::new()
    }

    fn steering(&self) -> Steering {
        Steering::default()
    }

    /// How many slips lead to a wrong answer that no other leads to.
    fn slips_told_apart(&self) -> usize {
        0
    }

    /// What to ask next, if `typed` is the first part of an answer and is right. The whole answer
    /// is the two parts with a semicolon between them.
    fn follow_up(&self, _typed: &str) -> Option<String> {
        None
    }

    /// What a right answer leads to, where that depends on which one it is.
    fn outcome_of(&self, _typed: &str) -> Option<String> {
        None
    }
}

impl<K: Key + 'static> From<K> for Box<dyn Key> {
    fn from(key: K) -> Self {
        Box::new(key)
    }
}

/// A kind of answer. The methods are called on the right answer, which may shape the reading:
/// it knows the options of a choice, for one.
pub(crate) trait Form: PartialEq + Sized + Send + 'static {
    const KIND: AnswerKind;
    const HAS_FEW_OPTIONS: bool = false;
    const MAY_BE_NONE: bool = false;
    /// Whether it is judged to within a tolerance, so that "about" may stand before it.
    const IS_APPROXIMATE: bool = false;

    fn describe(&self) -> String;

    /// What any answer of this kind may be called.
    fn names(&self) -> &'static [&'static str] {
        &[]
    }

    /// Reads a bare value, and refuses any text that has more in it.
    fn read(&self, text: &str) -> Result<Self, Unreadable>;

    /// `text` less what only repeats the question's setting, as `(mod 17)` does.
    fn without_setting<'a>(&self, text: &'a str) -> Cow<'a, str> {
        text.into()
    }

    /// `text` as it reads by another convention, if there is one that is as common.
    fn by_another_convention(&self, _text: &str) -> Option<String> {
        None
    }

    /// Whether `working` comes to this value; `None` if it is no working for such a value.
    fn is_result_of(&self, _working: Working) -> Option<bool> {
        None
    }

    fn worked_out(_working: Working) -> Option<Self> {
        None
    }

    /// An answer with just one part, if answers of this kind have parts that can be labelled.
    fn part(&self) -> Option<Self> {
        None
    }

    fn is_one_part(&self) -> bool {
        false
    }

    fn write(&self) -> String;

    fn write_unnamed(&self) -> String {
        self.write()
    }

    /// The clearest way to show a learner what their answer was taken to be.
    fn echo(&self) -> String {
        self.write()
    }

    /// What is wrong with `given`, which is not this answer.
    fn fault(&self, given: &Self) -> Fault;
}
