//! Papers: choosing the questions of a worksheet or a mock exam, and marking an exam.

use serde::{Deserialize, Serialize};

use crate::answer::{Slip, Verdict};
use crate::dice::Dice;
use crate::exercise::{Exercise, Kind, Spec};
use crate::lesson::Course;
use crate::notation::InputError;
use crate::notation::phrase::capitalised;
use crate::progress::{Store, Time, Try};

/// The file, beside the progress, that holds an exam until it is closed.
const FILE: &str = "exam.json";
/// The last exam that was closed, whose results can be read again.
const LAST: &str = "exam.last.json";
pub(crate) const USUAL_QUESTIONS: usize = 8;
pub(crate) const MINUTE: Time = 60_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Skill {
    Designing,
    Analysing,
    Tracing,
    Explaining,
}

impl Skill {
    /// The questions of a paper take these in turn. With their marks, designs are 15 of every 22,
    /// as they are 59 of 86 questions in the papers of six university courses.
    const TURNS: [Self; 8] = {
        use Skill::{Analysing, Designing, Explaining, Tracing};
        [Designing, Analysing, Tracing, Designing, Explaining, Analysing, Designing, Tracing]
    };

    fn of(spec: &Spec) -> Self {
        match spec.kind {
            Kind::Design(_) => Self::Designing,
            Kind::Recurrence(_) | Kind::Finding(_) => Self::Analysing,
            Kind::Computed(_) => Self::Tracing,
            Kind::Choice(_) | Kind::Stated(_) | Kind::Break { .. } => Self::Explaining,
        }
    }
}

pub(crate) fn marks(spec: &Spec) -> usize {
    match Skill::of(spec) {
        Skill::Designing => 5,
        Skill::Analysing => 2,
        Skill::Tracing | Skill::Explaining => 1,
    }
}

/// The exercises that `LESSON` or `LESSON/ID` names, each once. No names means all but the tour's.
pub(crate) fn named<'a>(course: &'a Course, names: &[String]) -> Result<Vec<&'a Spec>, InputError> {
    let all = course.lessons.iter().filter(|lesson| names.is_empty() && lesson.id != "tour");
    let mut specs = Vec::from_iter(all.flat_map(|lesson| lesson.exercises()));
    for name in names {
        // A lesson may be named by the path of its file.
        let own = match course.lesson(name) {
            Ok(lesson) if !name.contains('/') || name.ends_with(".md") => {
                lesson.exercises().collect()
            }
            Err(error) if !name.contains('/') => return Err(error),
            _ => vec![course.exercise(name)?],
        };
        let new =
            own.into_iter().filter(|spec| specs.iter().all(|known| known.address != spec.address));
        specs.extend(Vec::from_iter(new));
    }
    Ok(specs)
}

/// Up to `count` questions, each with its seed, in the order of `specs`. When every exercise has
/// been taken, those whose numbers vary come again with others.
pub(crate) fn choose<'a>(
    specs: &[&'a Spec],
    count: usize,
    seed: u64,
) -> Result<Vec<(&'a Spec, u64)>, InputError> {
    let mut left = Vec::from_iter(0..specs.len());
    Dice::named(seed, "paper").shuffle(&mut left);
    let mut chosen = Vec::<(usize, u64)>::new();
    for skill in Skill::TURNS.iter().cycle().take(count.min(specs.len())) {
        // Of those with that skill, one from a lesson that has had the fewest questions.
        let lesson = |at: usize| specs[at].lesson_id();
        let rank = |&place: &usize| {
            let same = chosen.iter().filter(|&&(at, _)| lesson(at) == lesson(left[place]));
            (Skill::of(specs[left[place]]) != *skill, same.count())
        };
        let next = (0..left.len()).min_by_key(rank).unwrap_or(0);
        chosen.push((left.remove(next), seed));
    }
    let mut drawn = chosen
        .iter()
        .map(|&(at, _)| Ok((at, specs[at].draw(seed)?)))
        .collect::<Result<Vec<_>, InputError>>()?;
    drawn.retain(|(_, exercise)| exercise.varies);
    let varying = Vec::from_iter(drawn.iter().map(|&(at, _)| at));
    for (turn, &at) in (1..).zip(varying.iter().cycle()).take(4 * count) {
        if chosen.len() == count {
            break;
        }
        let (own, exercise) =
            (seed.wrapping_add(turn << 20), specs[at].draw(seed.wrapping_add(turn << 20))?);
        if drawn.iter().all(|(_, earlier)| !earlier.is_same_as(&exercise)) {
            chosen.push((at, own));
            drawn.push((at, exercise));
        }
    }
    chosen.sort_by_key(|&(at, _)| at);
    Ok(chosen.into_iter().map(|(at, seed)| (specs[at], seed)).collect())
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub exercise: String,
    pub seed: u64,
    pub answer: String,
}

/// A mock exam, as far as it has been sat.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sitting {
    pub entries: Vec<Entry>,
    pub current: usize,
    /// What the clock allows, if there is one. It runs only while the exam is open.
    pub allowed: Option<Time>,
    pub spent: Time,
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
    pub fn new(spec: &Spec, exercise: &Exercise, answer: &str) -> Self {
        let miss = |marks, feedback, slip| Self { marks, is_right: false, feedback, slip };
        let has_a_right_start = answer
            .rsplit_once(';')
            .is_some_and(|(start, _)| exercise.key.follow_up(start).is_some());
        match exercise.key.judge(answer) {
            _ if answer.trim().is_empty() => miss(0, String::new(), None),
            Ok(Verdict::Right) => Self { is_right: true, ..miss(marks(spec), String::new(), None) },
            Ok(Verdict::Wrong(wrong)) if has_a_right_start => {
                miss(marks(spec) / 2, wrong.feedback(), wrong.sure_slip())
            }
            Ok(Verdict::Wrong(wrong)) => miss(0, wrong.feedback(), wrong.sure_slip()),
            Err(_) if exercise.key.follow_up(answer).is_some() => miss(
                marks(spec) / 2,
                "The recurrence is right, but its bound is missing.".into(),
                None,
            ),
            Err(cause) => miss(0, format!("It can't be read. {}.", capitalised(&cause.0)), None),
        }
    }

    pub fn record(&self, attempt: Try, store: &mut Store) {
        match self.is_right {
            true => _ = store.answer(attempt, &Verdict::Right, false),
            false => store.miss_in_an_exam(attempt, self.slip),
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
        };
        let entries = Vec::from_iter(choose(specs, count, seed)?.into_iter().map(entry));
        if entries.is_empty() {
            return Err(InputError::new("those lessons have no exercises"));
        }
        let allowed = minutes.map(|minutes| Time::from(minutes) * MINUTE);
        Ok(Self { entries, current: 0, allowed, spent: 0, is_handed_in: false })
    }

    /// The exam that was left open, if there is one.
    pub fn load(store: &Store) -> Result<Option<Self>, InputError> {
        Self::read(store, FILE)
    }

    pub fn last(store: &Store) -> Result<Option<Self>, InputError> {
        Self::read(store, LAST)
    }

    fn read(store: &Store, file: &str) -> Result<Option<Self>, InputError> {
        let damaged = |cause: String| InputError::new(format!("{file} can't be read: {cause}"));
        let text = store.side_file(file).map_err(|cause| damaged(cause.0))?;
        if text.trim().is_empty() {
            return Ok(None);
        }
        let sitting: Self =
            serde_json::from_str(&text).map_err(|error| damaged(error.to_string()))?;
        match sitting.current < sitting.entries.len() {
            true => Ok(Some(sitting)),
            false => Err(damaged("it is open at a question that it does not have".into())),
        }
    }

    /// Copies the exam that was left open to where a new one will not replace it.
    pub fn keep_aside(store: &Store) -> std::io::Result<std::path::PathBuf> {
        store.keep_aside(FILE, "unfinished")
    }

    pub fn save(&self, store: &mut Store) {
        store.keep_side_file(FILE, &serde_json::json!(self).to_string());
    }

    pub fn close(&self, store: &mut Store) {
        store.keep_side_file(LAST, &serde_json::json!(self).to_string());
        store.keep_side_file(FILE, "");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_paper_is_weighted_and_repeats_an_exercise_only_with_other_numbers() {
        let course = Course::load(None).unwrap();
        let all = named(&course, &[]).unwrap();
        let paper = |seed| {
            Vec::from_iter(
                choose(&all, 8, seed)
                    .unwrap()
                    .into_iter()
                    .map(|(spec, _)| (&spec.address, marks(spec))),
            )
        };
        assert_eq!(paper(1).iter().map(|(_, marks)| marks).sum::<usize>(), 22);
        assert!(paper(1) == paper(1) && paper(1) != paper(2));

        let one = named(&course, &["selection/new-rank".into()]).unwrap();
        let seeds = std::collections::BTreeSet::from_iter(
            choose(&one, 5, 1).unwrap().into_iter().map(|(_, seed)| seed),
        );
        assert_eq!(seeds.len(), 5);
        assert_eq!(
            choose(&named(&course, &["the-method/rod-cutting".into()]).unwrap(), 5, 1)
                .unwrap()
                .len(),
            1
        );
    }

    #[test]
    fn a_paper_takes_from_each_lesson_and_gives_marks_for_a_right_recurrence() {
        let course = Course::load(None).unwrap();
        let names = ["selection", "karatsuba", "knapsack", "the-method"].map(String::from);
        let specs = named(&course, &names).unwrap();
        for seed in 1..=5 {
            let chosen = choose(&specs, 8, seed).unwrap();
            assert!(
                names
                    .iter()
                    .all(|name| chosen.iter().any(|(spec, _)| spec.address.starts_with(name))),
                "{seed}"
            );
        }
        let spec = course.exercise("selection/find-recurrence").unwrap();
        let exercise = spec.draw(1).unwrap();
        let right = exercise.key.answer();
        let marks = |answer: &str| Marked::new(spec, &exercise, answer).marks;
        let half = format!("{}; n^7", right.split_once(';').unwrap().0);
        assert_eq!([marks(&right), marks(&half), marks("T(n) = 9T(n/2) + 1; n^7")], [2, 1, 0]);
    }
}
