//! Cutting typed or saved data into lines and chunks, before anything is read as a number.

use super::Unreadable;
use super::phrase::quoted;

const MAX_NESTING: usize = 8;
pub(super) const MAX_HEADING_LINES: usize = 4;

#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    /// Counted from 1; `None` where the text has this line only.
    number: Option<usize>,
    pub text: &'a str,
}

impl Line<'_> {
    pub fn blame(&self, cause: Unreadable) -> Unreadable {
        match self.number {
            Some(number) => Unreadable(format!("line {number}: {cause}")),
            None => cause,
        }
    }
}

/// The lines that hold data: not blank ones, `#` comments or the heading.
pub(crate) fn data_lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    filled_lines(text).skip(heading(text).len())
}

pub(crate) fn filled_lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let several = text.trim().contains('\n');
    let numbered = text.lines().enumerate().map(move |(index, line)| Line {
        number: several.then_some(index + 1),
        text: without_comment(line).trim(),
    });
    numbered.filter(|line| !line.text.chars().all(|c| is_gap(c) || c == ','))
}

/// What a spreadsheet writes for a failed cell, such as `#N/A`, is not a comment.
pub(super) fn without_comment(line: &str) -> &str {
    let errors = ["DIV/0", "N/A", "VALUE!", "REF!", "NAME?", "NUM!", "NULL!"];
    match line.split_once('#') {
        Some((data, rest)) if !errors.iter().any(|error| rest.starts_with(error)) => data,
        _ => line,
    }
}

/// Whether a line, with this many above it, could be a title or column names.
pub(super) fn is_a_heading(line: &str, above: usize) -> bool {
    let cells = || chunks(line).flat_map(|chunk| chunk.split(','));
    let is_word = |cell: &&str| cell.starts_with(char::is_alphabetic);
    let missing = |cell: &str| ["nan", "inf", "na", "n/a"].contains(&&*cell.to_lowercase());
    // A title may hold a year. Further down, a number with a word before it is a spoilt row.
    cells().next().is_some_and(|first| is_word(&first) && !missing(first))
        && 2 * cells().filter(is_word).count() >= cells().count()
        && (above == 0 || cells().all(|cell| cell.parse::<f64>().is_err()))
}

/// A title or column names: leading lines that begin with a word, and have data below them.
pub(crate) fn heading(text: &str) -> Vec<Line<'_>> {
    let first = filled_lines(text).take(MAX_HEADING_LINES).enumerate();
    let first = first.take_while(|(index, line)| is_a_heading(line.text, *index));
    let lines: Vec<_> = first.map(|(_, line)| line).collect();
    match filled_lines(text).nth(lines.len()) {
        Some(_) => lines,
        None => Vec::new(),
    }
}

pub(crate) fn is_opening(character: char) -> bool {
    matches!(character, '(' | '[' | '{' | '⟨')
}

pub(crate) fn is_closing(character: char) -> bool {
    matches!(character, ')' | ']' | '}' | '⟩')
}

fn is_gap(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, ';' | '|' | '"' | '\'' | '“' | '”' | '\u{feff}')
}

/// The stretches between spaces, semicolons, quotes and brackets. A comma stays only where it is
/// inside one, which is where it may be part of a number.
pub(crate) fn chunks(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c| is_gap(c) || is_opening(c) || is_closing(c))
        .map(|chunk| chunk.trim_matches(','))
        .filter(|chunk| !chunk.is_empty())
}

pub(super) fn check_brackets(text: &str) -> Result<(), Unreadable> {
    let (mut depth, mut has_bare_number) = (0usize, false);
    for line in data_lines(text) {
        for character in line.text.chars() {
            has_bare_number |= depth == 0 && character.is_ascii_digit();
            let flaw = match character {
                c if is_opening(c) && depth == MAX_NESTING => "brackets are nested too deeply",
                c if is_closing(c) && depth == 0 => "a bracket is closed that was never opened",
                c => {
                    depth = depth + usize::from(is_opening(c)) - usize::from(is_closing(c));
                    continue;
                }
            };
            return Err(line.blame(Unreadable(format!("{flaw} in {}", quoted(line.text)))));
        }
    }
    match depth {
        0 if has_bare_number && text.contains('(') => {
            data_lines(text).try_for_each(check_accounting)
        }
        0 => Ok(()),
        _ => Err(Unreadable("a bracket is opened and never closed".into())),
    }
}

/// Among bare numbers, `(3.5)` may be an accountant's −3.5.
fn check_accounting(line: Line) -> Result<(), Unreadable> {
    let mut insides = line.text.split('(').skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
    match insides.find(|inside| inside.parse::<f64>().is_ok()) {
        Some(number) => Err(line.blame(Unreadable(format!(
            "{} is ambiguous: write it with a minus sign, or without the brackets",
            quoted(&format!("({number})"))
        )))),
        None => Ok(()),
    }
}

/// Whether the chunk is a number with a comma before every three digits, as in `1,234.5`.
pub(super) fn has_thousands(chunk: &str) -> bool {
    let whole = chunk.trim_start_matches(['-', '−', '+']).split('.').next().unwrap_or_default();
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let after_point = chunk.split_once('.').map_or("", |(_, fraction)| fraction);
    whole.split_once(',').is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && digits(first)
            && digits(after_point)
            && rest.split(',').all(|group| group.len() == 3 && digits(group))
    })
}

/// Whether the chunk's commas could all be inside one number: `2,25`, `1.000,5` or `1,000,000`.
pub(super) fn may_be_one_number(chunk: &str) -> bool {
    let decimal_comma = chunk.split_once(',').is_some_and(|(whole, fraction)| {
        let digits = fraction.split(['e', 'E']).next().unwrap_or_default();
        whole.split('.').skip(1).all(|group| group.len() == 3)
            && !fraction.contains(',')
            && digits.bytes().all(|byte| byte.is_ascii_digit())
    });
    decimal_comma || has_thousands(chunk)
}

/// Refuses what only makes sense as the tail of a longer number: the `000` of `1,000` or `1 000`,
/// or three digits tied to the digits before them by a narrow or non-breaking space.
pub(super) fn check_digit_groups(line: &str) -> Result<(), Unreadable> {
    let is_tie = |c| matches!(c, '\u{a0}' | '\u{202f}' | '\u{2009}');
    let has_other_gaps =
        || line.contains([' ', '\t', ';', ',']) || line.matches(is_tie).count() == 1;
    for (at, mark) in line.match_indices(|c| is_tie(c) || matches!(c, ',' | ' ' | '\'')) {
        let (before, after) = (&line[..at], &line[at + mark.len()..]);
        let head = before.bytes().rev().take(4).take_while(u8::is_ascii_digit).count();
        let tail = after.bytes().take(4).take_while(u8::is_ascii_digit).count();
        let is_fraction = before[..before.len() - head].ends_with('.');
        if !(1..=3).contains(&head) || tail != 3 || is_fraction {
            continue;
        }
        // In a column padded with zeros, such as 007 012, the first number is padded too.
        let padded =
            line.starts_with('0') && line.as_bytes().get(1).is_some_and(u8::is_ascii_digit);
        let tied = mark == "'" || (mark.starts_with(is_tie) && has_other_gaps());
        if (after.starts_with('0') && !padded) || tied {
            return Err(ambiguous(&line[at - head..at + mark.len() + 3]));
        }
    }
    Ok(())
}

pub(super) fn ambiguous(chunk: &str) -> Unreadable {
    Unreadable(format!(
        "{} is ambiguous: it may be one number or several. Write decimals with a point and no \
         thousands marks, and put a space after a comma that separates",
        quoted(chunk)
    ))
}
