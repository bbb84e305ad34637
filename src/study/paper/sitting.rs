//! A mock exam's questions and answers, and their marks.

use serde::{Deserialize, Serialize};

use super::{MINUTE, choose};
use crate::answer::{Slip, Verdict};
use crate::course::exercise::{Exercise, Spec};
use crate::study::progress::{Merit, Store, Time, Try, Version, Versions};
use crate::text::InputError;
use crate::text::phrase::capitalised;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub exercise: String,
    pub seed: u64,
    pub answer: String,
    #[serde(default, skip_serializing_if = "Versions::is_empty")]
    pub earlier: Versions,
}

impl Entry {
    pub fn keep_version(&mut self, text: &str, now: Time) {
        let at = self.earlier.next_time(now);
        self.earlier.keep(Version { at, text: text.into(), merit: Merit::Unchecked });
    }
}

/// A mock exam, as far as it has been sat.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sitting {
    /// Tells two sittings of one paper apart. An older release wrote none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<u32>,
    pub entries: Vec<Entry>,
    pub current: usize,
    /// What the clock allows, if there is one. It runs only while the exam is open.
    pub allowed: Option<Time>,
    pub spent: Time,
    /// The tutor in which the clock runs, which is the last one that was used.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub holder: Option<u32>,
    pub is_handed_in: bool,
}

/// What an answer earned, and why.
pub(crate) struct Marked {
    pub marks: usize,
    pub is_right: bool,
    pub feedback: String,
    slip: Option<Slip>,
}

impl Marked {
    /// `full` is what a right answer earns.
    pub fn new(full: usize, exercise: &Exercise, answer: &str) -> Self {
        let miss = |marks, feedback, slip| Self { marks, is_right: false, feedback, slip };
        let has_a_right_start = answer
            .rsplit_once(';')
            .is_some_and(|(start, _)| exercise.key.follow_up(start).is_some());
        match exercise.key.judge(answer) {
            _ if answer.trim().is_empty() => miss(0, String::new(), None),
            Ok(Verdict::Right) => Self { is_right: true, ..miss(full, String::new(), None) },
            Ok(Verdict::Wrong(wrong)) if has_a_right_start => {
                miss(full / 2, wrong.feedback(), wrong.sure_slip())
            }
            Ok(Verdict::Wrong(wrong)) => miss(0, wrong.feedback(), wrong.sure_slip()),
            Err(_) if exercise.key.follow_up(answer).is_some() => {
                miss(full / 2, "The recurrence is right, but its bound is missing.".into(), None)
            }
            Err(cause) => miss(0, format!("It can't be read. {}.", capitalised(&cause.0)), None),
        }
    }
}

impl Sitting {
    pub fn new(
        specs: &[&Spec],
        count: usize,
        minutes: Option<u16>,
        seed: u64,
    ) -> Result<Self, InputError> {
        let entry = |(spec, seed): (&Spec, u64)| Entry {
            exercise: spec.address.clone(),
            seed,
            answer: String::new(),
            earlier: Versions::default(),
        };
        let entries = Vec::from_iter(choose(specs, count, seed)?.into_iter().map(entry));
        if entries.is_empty() {
            return Err(InputError::new("those lessons have no exercises"));
        }
        let allowed = minutes.map(|minutes| Time::from(minutes) * MINUTE);
        let id = Some(rand::random());
        Ok(Self { id, entries, current: 0, allowed, spent: 0, holder: None, is_handed_in: false })
    }

    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        let is_same = |(a, b): (&Entry, &Entry)| (&a.exercise, a.seed) == (&b.exercise, b.seed);
        self.id.zip(other.id).is_none_or(|(own, other)| own == other)
            && self.entries.len() == other.entries.len()
            && self.entries.iter().zip(&other.entries).all(is_same)
    }

    /// Records question `at`, once however many tutors hand it in. It is saved by [`Store::flush`].
    pub fn record(&self, at: usize, marked: &Marked, varies: bool, store: &mut Store) {
        let Entry { exercise, seed, .. } = &self.entries[at];
        let id = format!("{:08x}{at:08x}", self.id.unwrap_or_else(rand::random));
        let mark = if marked.is_right { Ok(()) } else { Err(marked.slip) };
        store.answer_in_an_exam(id, Try { exercise, seed: *seed, varies }, mark);
    }
}
