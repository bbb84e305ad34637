//! The settings between the two `+++` lines at the top of a lesson file.

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::LineError;
use super::settings::Settings;

const FENCE: &str = "+++";

/// The front matter, and the offset of what follows it.
pub(super) fn read(text: &str) -> Result<(Settings, usize), LineError> {
    let missing =
        "a lesson starts with front matter: +++, then title = \"…\" and unit = \"…\", then +++";
    let (line, strict) = tightened(text).ok_or((1, missing.into()))?;
    let parser = Parser::new_ext(&strict, Options::ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS);
    let Some((Event::Start(Tag::MetadataBlock(_)), block)) = parser.into_offset_iter().next()
    else {
        let is_empty = strict.lines().nth(1) == Some(FENCE);
        let cause = if is_empty { missing } else { "the front matter has no closing +++" };
        return Err((line, cause.into()));
    };
    let block = strict[block].trim_end();
    let source = block.strip_prefix("+++\n").and_then(|rest| rest.strip_suffix(FENCE));
    let above_the_body = text.split_inclusive('\n').take(line - 1 + block.lines().count());
    Ok((Settings::parse(source.unwrap_or(block), line)?, above_the_body.map(str::len).sum()))
}

/// The number of the opening fence's line, and the text from there in the form that pulldown-cmark
/// takes. Lesson format 1 is looser: it allows a title above, spaces round a fence, and a blank
/// first line, which here becomes an empty comment.
fn tightened(text: &str) -> Option<(usize, String)> {
    let written = text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
    let (above, _) = written.take(2).find(|(_, line)| line.trim() == FENCE)?;
    let lines = text.lines().skip(above).enumerate().map(|(index, line)| match line.trim() {
        FENCE => FENCE,
        "" if index == 1 => "#",
        _ => line,
    });
    Some((above + 1, lines.flat_map(|line| [line, "\n"]).collect()))
}
