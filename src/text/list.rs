//! Lists of numbers.

use super::phrase::grouped;
use super::scan::{self, chunks, data_lines};
use super::{Number, Unreadable};

/// Above every problem's own limit, so that those can give their more helpful message.
pub(crate) const MAX_ITEMS: usize = 5_000_000;
/// In bytes. It stops a short text such as `9e99999 9e99999 …` from filling the memory.
const MAX_BULK: usize = 64 << 20;

/// Reads `3 1 2`, `[3, 1, 2]`, one item a line, and the like.
pub(crate) fn read_list(text: &str) -> Result<Vec<Number>, Unreadable> {
    scan::check_brackets(text)?;
    check_commas(text)?;
    let mut reader = Reader::default();
    let mut list = Vec::new();
    for line in data_lines(text) {
        reader.read_into(&mut list, line.text).map_err(|cause| line.blame(cause))?;
    }
    Ok(list)
}

/// Commas separate items, unless something else does that job and each could be inside a number.
fn check_commas(text: &str) -> Result<(), Unreadable> {
    if !text.contains(',') {
        return Ok(());
    }
    let all = data_lines(text).flat_map(|line| chunks(line.text).map(move |chunk| (line, chunk)));
    let mut with_commas = all.clone().filter(|(_, chunk)| chunk.contains(',')).peekable();
    let Some(&(line, first)) = with_commas.peek() else { return Ok(()) };
    let among_others = all.clone().nth(1).is_some();
    match among_others && with_commas.all(|(_, chunk)| scan::may_be_one_number(chunk)) {
        true => Err(line.blame(scan::ambiguous(first))),
        false => Ok(()),
    }
}

/// Reads numbers while keeping their count and their total size within limits.
#[derive(Default)]
pub(super) struct Reader {
    items: usize,
    bulk: usize,
}

impl Reader {
    pub fn read_into(&mut self, list: &mut Vec<Number>, text: &str) -> Result<(), Unreadable> {
        scan::check_digit_groups(text)?;
        for cell in chunks(text).flat_map(|chunk| chunk.split(',')).filter(|cell| !cell.is_empty())
        {
            let number: Number = cell.parse()?;
            self.items += 1;
            // Building a long number takes more than linear time, so length is charged for twice.
            self.bulk += number.heap_bytes() * (1 + number.heap_bytes() / 1000);
            if self.items > MAX_ITEMS {
                return Err(Unreadable(format!("there are over {} numbers", grouped(MAX_ITEMS))));
            }
            if self.bulk > MAX_BULK {
                return Err(Unreadable("the numbers have too many digits between them".into()));
            }
            list.push(number);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::phrase::joined;

    fn read(text: &str) -> Result<String, Unreadable> {
        read_list(text).map(|list| joined(list.iter().map(Number::plain), " "))
    }

    #[test]
    fn ordinary_spellings_agree() {
        for text in [
            "3 -1 2.5",
            "[3, −1, 2.5]",
            "3,-1,2.5,",
            "{3;-1;2.5}",
            "3\n\n-1\n2.5\n",
            "Marks 2026\nvalue\n\"3\"\n\"-1\"\n\"2.5\"",
            "# three values\n3\t-1\u{a0}25e-1 # the last",
        ] {
            assert_eq!(read(text).as_deref(), Ok("3 -1 2.5"), "{text:?}");
        }
        assert_eq!(read("100,200,300").unwrap(), "100 200 300");
        assert_eq!(read("1,2,3\n4,5").unwrap(), "1 2 3 4 5");
        assert_eq!(read("007 012").unwrap(), "7 12");
        assert_eq!([read("").unwrap(), read("[]").unwrap()], ["", ""]);
    }

    #[test]
    fn a_mark_that_may_be_inside_a_number_is_not_guessed_at() {
        for text in [
            "1,5;2,25",
            "1,000 2,500",
            "1,5\n2\n3,25",
            "1,000",
            "1 000 2",
            "5; 1\u{a0}250",
            "12\n(3.5)\n7",
        ] {
            assert!(read(text).unwrap_err().0.contains("ambiguous"), "{text:?}");
        }
    }

    #[test]
    fn errors_give_the_line_and_the_text() {
        assert_eq!(read("1\n2\n3x\n").unwrap_err().0, "line 3: \"3x\" is not a number");
        assert_eq!(read("one").unwrap_err().0, "\"one\" is not a number");
        assert!(read("1\n#DIV/0!\n2").unwrap_err().0.starts_with("line 2: \"#DIV/0!"));
        assert!(read("value\nabout 12\n7").unwrap_err().0.starts_with("line 2"));
        assert!(read("NaN\n1").unwrap_err().0.starts_with("line 1"));
        assert!(read("[1, 2").unwrap_err().0.contains("never closed"));
        assert!(read(&"[".repeat(100_000)).unwrap_err().0.contains("too deeply"));
        assert!(read(&"9e99999 ".repeat(5000)).unwrap_err().0.contains("too many digits"));
    }
}
