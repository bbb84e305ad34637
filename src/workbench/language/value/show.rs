//! Values as text and as JSON. Whatever is nested very deeply, or is very long, becomes `…`.

use std::fmt::{self, Write};

use super::{SequenceKind, Sign, Value};

const MAX_LEVELS: usize = 40;
const MAX_ITEMS: u64 = 1_000_000;

struct Writer {
    text: String,
    /// How many more items may be written.
    room: u64,
    is_exact: bool,
}

impl Writer {
    fn write(&mut self, value: &Value, levels: usize) {
        self.room = self.room.saturating_sub(value.cost_to_write());
        match value {
            Value::Bool(truth) => self.text += if *truth { "true" } else { "false" },
            Value::None => self.text += "none",
            Value::Infinite(sign) => {
                self.text += match (sign, self.is_exact) {
                    (Sign::Plus, true) => "inf",
                    (Sign::Minus, true) => "-inf",
                    (Sign::Plus, false) => "∞",
                    (Sign::Minus, false) => "−∞",
                }
            }
            Value::Int(whole) if self.is_exact || *whole >= 0 => _ = write!(self.text, "{whole}"),
            Value::Big(big) if self.is_exact => _ = write!(self.text, "{}", big.ratio),
            Value::Int(_) | Value::Big(_) => {
                self.text.extend(value.to_number().map(|number| number.as_fraction()));
            }
            Value::Letter(_) | Value::Sequence(_) => self.write_items(value, levels),
        }
    }

    fn write_items(&mut self, value: &Value, levels: usize) {
        let (Some(shape), Some(items)) = (value.shape(), value.items()) else { return };
        let (open, separator, close) = match shape {
            SequenceKind::List => ("[", ", ", "]"),
            SequenceKind::Tuple => ("(", ", ", if items.len() == 1 { ",)" } else { ")" }),
            SequenceKind::Text => ("\"", "", "\""),
        };
        self.text += open;
        for (position, item) in items.iter().enumerate() {
            self.text += if position > 0 { separator } else { "" };
            match item {
                _ if self.room == 0 || levels == 0 => {
                    self.text.push('…');
                    break;
                }
                Value::Letter(letter) if shape == SequenceKind::Text => {
                    self.text.push(*letter);
                    self.room -= 1;
                }
                _ => self.write(item, levels - 1),
            }
        }
        self.text += close;
    }
}

impl Value {
    /// Turning a number into digits takes time that grows as the square of its length.
    fn cost_to_write(&self) -> u64 {
        self.words() + self.words().pow(2) / 100
    }

    fn written(&self, room: u64, is_exact: bool) -> String {
        let mut writer = Writer { text: String::new(), room, is_exact };
        writer.write(self, MAX_LEVELS);
        writer.text
    }

    /// With every digit, and with `-` and `inf`, as a design would write it.
    pub fn plain(&self) -> String {
        self.written(MAX_ITEMS, true)
    }

    /// For a sentence or a cell: only the first few items.
    pub fn brief(&self) -> String {
        self.within(12)
    }

    /// With at most `most` items, counting the lists within it.
    pub fn within(&self, most: usize) -> String {
        self.written(most as u64 + 1, false)
    }

    /// Numbers are as [`crate::text::Number::json`] has them, and `inf` is a string.
    pub fn json(&self) -> serde_json::Value {
        self.json_within(MAX_LEVELS, &mut { MAX_ITEMS })
    }

    fn json_within(&self, levels: usize, room: &mut u64) -> serde_json::Value {
        *room = room.saturating_sub(self.cost_to_write());
        let Some(items) = self.items() else {
            return match self {
                Self::Bool(truth) => (*truth).into(),
                Self::None => serde_json::Value::Null,
                _ => self.to_number().map_or_else(|| self.plain().into(), |number| number.json()),
            };
        };
        if let Some(text) = self.to_text() {
            *room = room.saturating_sub(items.len() as u64);
            return text.into();
        }
        let mut array = Vec::with_capacity(items.len().min(*room as usize + 1));
        for item in items.iter() {
            if levels == 0 || *room == 0 {
                array.push("…".into());
                break;
            }
            array.push(item.json_within(levels - 1, room));
        }
        array.into()
    }

    /// For a message about a value of the wrong kind: `the list [1, 2]`.
    pub(in crate::workbench::language) fn described(&self) -> String {
        let kind = match (self, self.shape()) {
            (Self::Bool(_) | Self::None | Self::Infinite(_), _) => "",
            (_, None) => "the number ",
            (_, Some(SequenceKind::List)) => "the list ",
            (_, Some(SequenceKind::Tuple)) => "the tuple ",
            (_, Some(SequenceKind::Text)) => "the text ",
        };
        format!("{kind}{}", self.brief())
    }
}

/// For the screen: with `−` and `∞`, and with the middle of a long number left out.
impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.written(MAX_ITEMS, false))
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.written(1000, true))
    }
}
