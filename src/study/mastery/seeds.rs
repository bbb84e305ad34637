//! Choosing the seed that a learner meets next.
//!
//! What a seed draws is fixed, and some exercises have one answer on most seeds. So the tutor looks
//! at several, and makes each answer among them about as likely as the others.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::hash::BuildHasher;

use rand::SeedableRng;
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;

use crate::course::exercise::Spec;
use crate::study::progress::Progress;

/// How many seeds are drawn and compared.
const LOOKED_AT: usize = 16;
/// Fewer are drawn once they have tried this many inputs, so that no exercise is slow to open.
const MOST_TRIES: usize = 1200;
/// The choice is made among this many of the best, each with an answer of its own.
const SHORTLIST: usize = 5;
/// How many of the latest answers count as recent.
const REMEMBERED: usize = 4;

/// The seed to open `spec` on, after `leaving` one if the learner asks for other numbers. It stays
/// the same until the learner has finished with it.
pub(crate) fn next_seed(spec: &Spec, progress: &Progress, leaving: Option<u64>) -> u64 {
    let (attempts, is_fresh) =
        (progress.attempts(&spec.address), |seed: &u64| !progress.is_spent(&spec.address, *seed));
    if let (None, Some(seed)) = (leaving, attempts.last().map(|last| last.seed).filter(is_fresh)) {
        return seed;
    }
    let finished = attempts.iter().rev().filter(|attempt| attempt.showed_the_answer());
    let mut recent =
        Vec::from_iter(leaving.into_iter().chain(finished.map(|attempt| attempt.seed)));
    recent.dedup();
    let latest = recent.first().copied().unwrap_or(0);
    let mut fresh = (1..).map(|offset| latest.wrapping_add(offset)).filter(is_fresh).peekable();
    let first = fresh.peek().copied().unwrap_or(latest);
    if !spec.draw(first).is_ok_and(|exercise| exercise.varies) {
        return first;
    }

    let seen =
        Vec::from_iter(recent.iter().take(REMEMBERED).filter_map(|&seed| spec.draw(seed).ok()));
    let answers = Vec::from_iter(seen.iter().map(|exercise| exercise.key.answer()));
    let drawn = fresh.take(LOOKED_AT).filter_map(|seed| Some((seed, spec.draw(seed).ok()?)));
    let drawn = drawn.scan(0, |tries, (seed, exercise)| {
        *tries += exercise.tries;
        (*tries <= MOST_TRIES).then_some((seed, exercise))
    });
    let mut ranked: Vec<_> = drawn
        .filter(|(_, exercise)| seen.first().is_none_or(|last| !last.is_same_as(exercise)))
        .map(|(seed, exercise)| {
            let answer = exercise.key.answer();
            (answers.contains(&answer), Reverse(exercise.key.slips_told_apart()), seed, answer)
        })
        .collect();
    ranked.sort();
    let mut taken = BTreeSet::new();
    ranked.retain(|(.., answer)| taken.insert(answer.clone()));
    // An answer may come twice running, or a learner could rule it out. It never comes three times.
    if ranked.len() > 1 {
        ranked.retain(|(.., answer)| answers.iter().take_while(|&last| last == answer).count() < 2);
    }
    if answers.len() == REMEMBERED && ranked.iter().any(|&(is_recent, ..)| !is_recent) {
        ranked.retain(|&(is_recent, ..)| !is_recent);
    }
    ranked.truncate(SHORTLIST);
    let mut rng =
        SmallRng::seed_from_u64(rustc_hash::FxBuildHasher.hash_one((latest, &spec.address)));
    ranked.choose(&mut rng).map_or(first, |&(_, _, seed, _)| seed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::answer::Verdict;
    use crate::course::lesson::Course;
    use crate::study::progress::Outcome;
    use crate::study::progress::{Store, Try};

    /// The answers that a learner meets, solving an exercise twelve times.
    fn answers_met(address: &str) -> Vec<String> {
        let (course, mut store) = (Course::load(None).unwrap(), Store::open(None, || 0));
        let spec = course.exercise(address).unwrap();
        let meet = |_| {
            let seed = next_seed(spec, store.progress(), None);
            let attempt = Try { exercise: address, seed, varies: true };
            store.answer(attempt, &Verdict::wrong(""), false);
            assert_eq!(next_seed(spec, store.progress(), None), seed);
            assert_eq!(store.answer(attempt, &Verdict::Right, false), Outcome::Solved);
            spec.draw(seed).unwrap().key.answer()
        };
        (0..12).map(meet).collect()
    }

    #[test]
    fn no_answer_can_be_guessed() {
        for address in ["lcs-and-edit-distance/distance", "binary-search/first-index"] {
            let answers = answers_met(address);
            let times = |answer| answers.iter().filter(|&other| other == answer).count();
            assert!(answers.iter().all(|answer| times(answer) <= 6), "{address}: {answers:?}");
            assert!(
                answers.windows(3).all(|run| run[0] != run[1] || run[1] != run[2]),
                "{answers:?}"
            );
        }
    }

    #[test]
    fn the_rare_cases_are_met() {
        for (address, rare) in [
            ("convex-hull/turn-on-a-grid", "straight"),
            ("closest-pair/any-box", "none"),
            ("master-theorem/silent", "none"),
        ] {
            let answers = answers_met(address);
            assert!(answers.iter().any(|answer| answer == rare), "{address}: {answers:?}");
        }
    }
}
