//! How the calls of a run split, and what each does itself.

use std::collections::BTreeMap;

use super::Seen;
use crate::order::Arrange;

/// The first call must be this large for its split to say anything.
const LEAST_SIZE: f64 = 12.0;
/// How far rounding, and a middle item that is left out, may move the size of a part.
const ROUNDING: f64 = 2.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Less(u8),
    Share(u8, u8),
}

impl Part {
    /// The simplest fraction that is near.
    fn share(part: f64, whole: f64) -> Option<Self> {
        let all = (2..=20).flat_map(|below| (1..below).map(move |above| (above, below)));
        let doubt = |&(above, below): &(u8, u8)| {
            (Self::Share(above, below).of(whole) - part).abs() + f64::from(below) / 4.0
        };
        all.min_by(|a, b| doubt(a).total_cmp(&doubt(b)))
            .map(|(above, below)| Self::Share(above, below))
    }

    fn less(part: f64, whole: f64) -> Option<Self> {
        (1..=4).map(Self::Less).find(|less| less.of(whole) == part)
    }

    fn of(self, whole: f64) -> f64 {
        match self {
            Self::Less(by) => whole - f64::from(by),
            Self::Share(above, below) => whole * f64::from(above) / f64::from(below),
        }
    }

    fn fits(self, part: f64, whole: f64) -> bool {
        (self.of(whole) - part).abs() <= if let Self::Less(_) = self { 0.0 } else { ROUNDING }
    }

    pub fn formula(self) -> String {
        match self {
            Self::Less(by) => format!("n − {by}"),
            Self::Share(1, below) => format!("n/{below}"),
            Self::Share(above, below) => format!("{above}n/{below}"),
        }
    }
}

/// The parts that every large call splits into, largest first.
pub(super) fn split(calls: &[Seen], sizes: &[f64]) -> Option<Vec<Part>> {
    let parts = |id: usize| {
        let mut parts = Vec::from_iter(calls[id].parts.iter().map(|&part| sizes[part]));
        parts.arrange_by(|a, b| b.total_cmp(a));
        parts
    };
    let dividing = (0..calls.len()).filter(|&id| !calls[id].parts.is_empty());
    let top = dividing
        .clone()
        .max_by(|&a, &b| sizes[a].total_cmp(&sizes[b]))
        .filter(|&top| sizes[top] >= LEAST_SIZE)?;
    // A tree that is cut short is no recurrence, though a chain may end early.
    let least = dividing.clone().map(|id| sizes[id]).fold(sizes[top], f64::min);
    let is_cut_short = |id: usize| calls[id].parts.is_empty() && sizes[id] > 2.0 * least + ROUNDING;
    if calls[top].parts.len() > 1 && (0..calls.len()).any(is_cut_short) {
        return None;
    }
    let holds = |rule: &Vec<Part>| {
        dividing.clone().filter(|&id| sizes[id] > 4.0).all(|id| {
            let parts = parts(id);
            parts.len() == rule.len()
                && rule.iter().zip(parts).all(|(own, part)| own.fits(part, sizes[id]))
        })
    };
    let rule = |kind: fn(f64, f64) -> Option<Part>| {
        parts(top).into_iter().map(|part| kind(part, sizes[top])).collect()
    };
    [Part::less, Part::share].into_iter().filter_map(rule).find(holds)
}

/// Four sizes that are spread over the large calls, each with the mean of its own work.
pub(super) fn work_by_size(calls: &[Seen], sizes: &[f64]) -> Option<[(f64, f64); 4]> {
    let mut groups = BTreeMap::<i32, [f64; 3]>::new();
    for (call, &size) in
        calls.iter().zip(sizes).filter(|(call, size)| !call.parts.is_empty() && **size >= 2.0)
    {
        let own = call.steps - call.parts.iter().map(|&part| calls[part].steps).sum::<u64>();
        let [count, all_sizes, work] =
            groups.entry((2.0 * size.log2()).round() as i32).or_default();
        (*count, *all_sizes, *work) = (*count + 1.0, *all_sizes + size, *work + own as f64);
    }
    let means = Vec::from_iter(
        groups.values().rev().map(|[count, size, work]| (size / count, work / count)),
    );
    let large = means.iter().take_while(|(size, _)| size * 80.0 >= means[0].0).count().max(4);
    (means.len() >= 4).then(|| [3, 2, 1, 0].map(|place| means[place * (large - 1) / 3]))
}

/// Whether even the small calls do work like that of a pass over the whole input. The cost is then
/// no function of a call's own size.
pub(super) fn follows_the_whole([(small, least), .., (whole, most)]: [(f64, f64); 4]) -> bool {
    whole >= 64.0 && 8.0 * small <= whole && least >= whole && most < 4.0 * least
}
