//! What plain recursion would cost, so that a hopeless run can be declined before it starts.

use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use rustc_hash::FxHashMap;

use super::{Cell, Recurrence};

pub(crate) struct Forecast {
    /// The base-10 logarithm of the calls made without a memo, which can be too many for a double.
    pub log_calls: f64,
    /// The longest chain of calls.
    pub depth: usize,
}

/// Counts the calls by the recurrence calls(c) = 1 + Σ calls(cells that c reads), itself memoised.
/// Gives up once it has met `most_cells` subproblems or followed `most_reads` links.
pub(crate) fn forecast<R: Recurrence>(
    recurrence: &R,
    most_cells: usize,
    most_reads: usize,
) -> Option<Forecast> {
    let mut known: FxHashMap<Cell, (f64, usize)> = FxHashMap::default();
    let (mut pending, mut smaller, mut reads) = (vec![(recurrence.goal(), false)], Vec::new(), 0);
    while let Some((at, is_ready)) = pending.pop() {
        if known.contains_key(&at) {
            continue;
        }
        smaller.clear();
        if recurrence.base(at).is_none() {
            recurrence.choices(at).for_each(|choice| smaller.extend_from_slice(choice.reads()));
        }
        if is_ready || smaller.is_empty() {
            let costs = || smaller.iter().map(|cell| known[cell]);
            let most = costs().map(|(calls, _)| calls).fold(0.0, f64::max);
            let sum: f64 = costs().map(|(calls, _)| (calls - most).exp()).sum();
            let depth = 1 + costs().map(|(_, depth)| depth).max().unwrap_or(0);
            known.insert(at, (most + (sum + (-most).exp()).ln(), depth));
        } else {
            reads += smaller.len();
            pending.push((at, true));
            pending.extend(smaller.iter().filter(|c| !known.contains_key(c)).map(|&c| (c, false)));
        }
        if known.len().max(pending.len()) > most_cells || reads > most_reads {
            return None;
        }
    }
    let (ln_calls, depth) = known[&recurrence.goal()];
    Some(Forecast { log_calls: ln_calls / 10f64.ln(), depth })
}

/// Where there are too many subproblems to count the calls, an estimate of their logarithm.
///
/// It is Knuth's: walk from the root to a leaf at random, and multiply the numbers of branches on
/// the way. Gives up if the walks are too long.
pub(crate) fn sampled_calls<R: Recurrence>(recurrence: &R) -> Option<f64> {
    const WALKS: usize = 16;
    let (mut rng, mut smaller, mut work, mut most) =
        (SmallRng::seed_from_u64(1), Vec::new(), 0, 0f64);
    for _ in 0..WALKS {
        let (mut at, mut log) = (recurrence.goal(), 0.0);
        while recurrence.base(at).is_none() {
            smaller.clear();
            recurrence.choices(at).for_each(|choice| smaller.extend_from_slice(choice.reads()));
            (at, log, work) = (
                smaller[rng.random_range(0..smaller.len())],
                log + (smaller.len() as f64).log10(),
                work + smaller.len(),
            );
            if work > 20_000_000 {
                return None;
            }
        }
        most = most.max(log);
    }
    // The largest of the estimates makes up nearly all of their mean.
    Some(most - (WALKS as f64).log10())
}
