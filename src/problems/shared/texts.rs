//! The problems about two texts, and what they share: reading, drawing and quoting them.

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::alignment::Texts;
use crate::problems::prelude::*;

pub(crate) const FIELDS: &[Field] =
    &[Field::data(Kind::Text, "a", "some text"), Field::data(Kind::Text, "b", "some more")];
pub(crate) const TOPICS: &[Topic] =
    &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat, Topic::Traceback];

pub(crate) fn read_texts(inputs: &Inputs) -> Result<Texts, InputError> {
    Ok(Texts::new(inputs.words("a")?, inputs.words("b")?))
}

pub(crate) fn random_texts(draw: &mut Draw) -> Inputs {
    let mut letter = || {
        if draw.shape == Shape::Equal { 'a' } else { ['a', 'e', 'r', 's', 't'][draw.dice.below(5)] }
    };
    let [a, b] = [(); 2].map(|()| (0..draw.size).map(|_| letter()).collect::<String>());
    Inputs::default().with("a", a).with("b", b)
}

/// Some text in quotes, with its start left out if it is long.
pub(crate) fn quote(text: &[Letter]) -> String {
    let shown = &text[text.len().saturating_sub(12)..];
    format!(
        "\"{}{}\"",
        if shown.len() < text.len() { "…" } else { "" },
        String::from_iter(shown).replace('\n', "↵").replace(char::is_control, " ")
    )
}

pub(crate) fn count(value: u32) -> Number {
    i64::from(value).into()
}

impl Texts {
    pub fn caption(&self) -> String {
        format!("{}, {}", quote(&self.a), quote(&self.b))
    }

    pub fn row_heading(&self, row: usize) -> String {
        format!("{row} {}", row.checked_sub(1).map_or(" ".into(), |i| self.a[i].visible()))
    }

    pub fn column_label(&self, column: usize) -> String {
        column.checked_sub(1).map(|j| self.b[j].visible()).unwrap_or_default()
    }

    /// The last characters of the two prefixes, where they have any.
    pub fn lasts(&self, at: Cell) -> [String; 2] {
        [(&self.a, at.row), (&self.b, at.column)]
            .map(|(text, end)| quote(&text[end.saturating_sub(1)..end]))
    }
}
