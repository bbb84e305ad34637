//! Naming a block so that it is found again after the lesson has been edited.

use crate::course::lesson::{Content, Lesson, plain};
use crate::study::progress::Spot;

/// A block's own name, if it has one. Headings with the same words are told apart by number.
fn anchor(lesson: &Lesson, block: usize) -> Option<String> {
    let heading = |at: usize| match &lesson.blocks.get(at)?.content {
        Content::Heading(text) => Some(plain(text)),
        _ => None,
    };
    if let Content::Exercise(spec) = &lesson.blocks.get(block)?.content {
        return Some(format!("exercise:{}", spec.id));
    }
    let words = heading(block)?;
    Some(match (0..block).filter(|&at| heading(at).as_ref() == Some(&words)).count() {
        0 => format!("heading:{words}"),
        earlier => format!("heading:{words}#{}", earlier + 1),
    })
}

pub(super) fn of(lesson: &Lesson, block: usize) -> Spot {
    let nearest = (0..=block)
        .rev()
        .find_map(|at| Some(Spot { anchor: anchor(lesson, at)?, after: block - at }));
    nearest.unwrap_or(Spot { anchor: String::new(), after: block })
}

/// The block, or the end of the lesson if it has become shorter; `None` if the anchor is gone.
pub(super) fn find(lesson: &Lesson, spot: &Spot) -> Option<usize> {
    let start = match spot.anchor.as_str() {
        "" => 0,
        name => (0..lesson.blocks.len()).find(|&at| anchor(lesson, at).as_deref() == Some(name))?,
    };
    Some(start.saturating_add(spot.after).min(lesson.blocks.len()))
}
