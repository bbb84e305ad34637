//! Choosing which texts of an editor are worth keeping as earlier versions.

/// A deletion of fewer bytes than this is a correction.
const LEAST_LOSS: usize = 12;

pub(super) struct Keeper {
    /// The text as it was opened or put in whole, until it is first changed.
    untouched: Option<String>,
    /// The longest text since the last one that was kept for being cut down.
    longest: Option<String>,
    length: usize,
    chosen: Vec<String>,
}

impl Keeper {
    pub fn new(text: String) -> Self {
        Self { length: text.len(), untouched: Some(text), longest: None, chosen: Vec::new() }
    }

    /// Takes the text after an edit. One long deletion keeps one version: the text before it.
    pub fn see(&mut self, text: String) {
        self.chosen.extend(self.untouched.take_if(|untouched| *untouched != text));
        let has_grown = std::mem::replace(&mut self.length, text.len()) < text.len();
        match self.longest.as_ref().map(String::len) {
            Some(most) if text.len() + LEAST_LOSS.max(most / 4) <= most => {
                self.chosen.extend(self.longest.take())
            }
            Some(most) if text.len() < most => {}
            None if !has_grown => {}
            _ => self.longest = Some(text),
        }
    }

    pub fn see_replaced(&mut self, before: String, after: String) {
        let mut chosen = std::mem::take(&mut self.chosen);
        chosen.push(before);
        *self = Self { chosen, ..Self::new(after) };
    }

    pub fn take(&mut self) -> Vec<String> {
        std::mem::take(&mut self.chosen)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_keeps_what_was_opened_and_what_a_long_deletion_began_from() {
        let whole = "F(0) = 0\nF(i) = F(i-1) + i\nanswer = F(n)";
        let mut keeper = Keeper::new(whole[..8].into());
        // Typing, with a correction, and then deleting it all a letter at a time.
        let lengths =
            (9..=20).chain([19, 18]).chain(19..=whole.len()).chain((0..whole.len()).rev());
        lengths.for_each(|length| keeper.see(whole[..length].into()));
        assert_eq!(keeper.take(), [&whole[..8], whole]);
    }
}
