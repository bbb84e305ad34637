//! What progress says about the course: what is due, what is mastered, and the usual slips.

mod seeds;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(crate) use seeds::next_seed;

use crate::course::exercise::Spec;
use crate::course::lesson::{Course, Lesson};
use crate::order::Arrange;
use crate::study::progress::{Attempt, HOUR, Progress, Schedule, Store, Time};
use crate::text::phrase::counted;

const MOST_SLIPS: usize = 5;

pub(crate) struct Due {
    pub lesson: Rc<Lesson>,
    number: usize,
}

impl Due {
    pub fn spec(&self) -> &Spec {
        self.lesson.exercises().nth(self.number).expect("each address is that of an exercise")
    }
}

/// The lesson's exercises that come back for review, by their places among its exercises.
fn scheduled(lesson: &Lesson, progress: &Progress) -> Vec<(Schedule, usize)> {
    let addresses = lesson.addresses.iter().zip(0..);
    addresses.filter_map(|(address, number)| Some((progress.schedule(address)?, number))).collect()
}

/// The exercises that are due: the longest overdue first, with the lessons taking turns.
pub(crate) fn due(course: &Course, store: &Store) -> Vec<Due> {
    let mut due = Vec::new();
    for lesson in &course.lessons {
        let mut own = scheduled(lesson, store.progress());
        own.retain(|(schedule, _)| schedule.due <= store.now());
        own.arrange_by_key(|(schedule, _)| schedule.due);
        due.extend(own.into_iter().enumerate().map(|(turn, (schedule, number))| {
            ((turn, schedule.due), Due { lesson: lesson.clone(), number })
        }));
    }
    due.arrange_by_key(|(order, _)| *order);
    due.into_iter().map(|(_, due)| due).collect()
}

/// A sentence on what is due, or on when something will be.
pub(crate) fn outlook(course: &Course, store: &Store) -> String {
    let all = course.lessons.iter().flat_map(|lesson| scheduled(lesson, store.progress()));
    let waits: Vec<Time> =
        all.map(|(schedule, _)| schedule.due.saturating_sub(store.now())).collect();
    match waits.iter().min().map(|wait| wait.div_ceil(HOUR) as usize) {
        None => "Nothing is due. An exercise comes up for review a day after you solve it.".into(),
        Some(0) => format!(
            "{} due for review.",
            counted(waits.iter().filter(|&&wait| wait == 0).count(), "exercise")
        ),
        Some(hours @ ..48) => {
            format!("Nothing is due. The next review is in {}.", counted(hours, "hour"))
        }
        Some(hours) => {
            format!("Nothing is due. The next review is in {}.", counted((hours + 12) / 24, "day"))
        }
    }
}

#[derive(serde::Serialize)]
pub(crate) struct Unit<'a> {
    pub unit: &'a str,
    pub exercises: usize,
    pub solved: usize,
    pub mastered: usize,
}

pub(crate) fn units<'a>(course: &'a Course, progress: &Progress) -> Vec<Unit<'a>> {
    let units = course.lessons.chunk_by(|a, b| a.unit == b.unit).map(|lessons| {
        let planned: Vec<_> =
            lessons.iter().flat_map(|lesson| scheduled(lesson, progress)).collect();
        Unit {
            unit: &lessons[0].unit,
            exercises: lessons.iter().map(|lesson| lesson.addresses.len()).sum(),
            solved: lessons
                .iter()
                .flat_map(|lesson| &lesson.addresses)
                .filter(|address| progress.is_solved(address))
                .count(),
            mastered: planned.iter().filter(|(schedule, _)| schedule.is_mastered()).count(),
        }
    });
    units.collect()
}

/// A slip that the learner has made, with the lesson whose exercises caught it.
#[derive(serde::Serialize)]
pub(crate) struct Habit {
    pub slip: String,
    pub times: usize,
    pub lesson: String,
    pub title: String,
    pub advice: Option<&'static str>,
}

/// The most frequent slips. One name may mean different things in two lessons, so they count apart.
pub(crate) fn habits(course: &Course, progress: &Progress) -> Vec<Habit> {
    let mut made: BTreeMap<(usize, &str), Vec<(&Spec, &Attempt)>> = BTreeMap::new();
    for (place, lesson) in course.lessons.iter().enumerate() {
        for spec in lesson.exercises() {
            for attempt in progress.attempts(&spec.address) {
                if let Some(slip) = &attempt.slip {
                    made.entry((place, slip)).or_default().push((spec, attempt));
                }
            }
        }
    }
    let mut made = Vec::from_iter(made);
    made.arrange_by_key(|(_, times)| Reverse(times.len()));
    let habits = made.into_iter().take(MOST_SLIPS).map(|((place, name), times)| {
        let (lesson, (spec, attempt)) = (&course.lessons[place], times[0]);
        let slips =
            spec.draw(attempt.seed).map(|exercise| exercise.key.slips()).unwrap_or_default();
        Habit {
            slip: name.into(),
            times: times.len(),
            lesson: lesson.id.clone(),
            title: lesson.title.clone(),
            advice: slips.iter().find(|(slip, _)| slip.name == name).map(|(slip, _)| slip.advice),
        }
    });
    habits.collect()
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::answer::Verdict;
    use crate::study::progress::Try;

    const CALLS: &str = "divide-and-conquer/calls";

    struct Learner {
        course: Course,
        store: Store,
        hour: Rc<Cell<Time>>,
    }

    impl Learner {
        fn new() -> Self {
            let hour = Rc::new(Cell::new(0));
            let clock = hour.clone();
            Self {
                course: Course::load(None).unwrap(),
                store: Store::open(None, move || clock.get() * HOUR),
                hour,
            }
        }

        fn answer(&mut self, exercise: &str, verdict: &Verdict) {
            self.store.answer(Try { exercise, seed: 1, varies: true }, verdict, false);
        }

        /// Lets time pass until something is due, and says how many hours that took.
        fn wait(&self) -> Time {
            let start = self.hour.get();
            while due(&self.course, &self.store).is_empty() {
                self.hour.set(self.hour.get() + 1);
            }
            self.hour.get() - start
        }

        fn mastered(&self) -> usize {
            units(&self.course, self.store.progress()).iter().map(|unit| unit.mastered).sum()
        }
    }

    #[test]
    fn waits_grow_with_each_recall_and_shrink_after_a_miss() {
        let mut learner = Learner::new();
        for (days, mastered) in [(1, 0), (3, 0), (7, 1), (16, 1)] {
            learner.answer(CALLS, &Verdict::Right);
            assert_eq!((learner.wait(), learner.mastered()), (days * 24, mastered));
        }
        learner.answer(CALLS, &Verdict::wrong(""));
        learner.answer(CALLS, &Verdict::Right);
        assert_eq!((learner.wait(), learner.mastered()), (12, 0));
    }

    #[test]
    fn cramming_masters_nothing_and_the_unsolved_are_never_due() {
        let mut learner = Learner::new();
        (0..5).for_each(|_| learner.answer(CALLS, &Verdict::Right));
        learner.answer("divide-and-conquer/cutoff", &Verdict::wrong(""));
        learner.answer("absent/exercise", &Verdict::Right);
        assert_eq!(
            outlook(&learner.course, &learner.store),
            "Nothing is due. The next review is in 24 hours."
        );
        assert_eq!((learner.wait(), learner.mastered()), (24, 0));
        assert_eq!(outlook(&learner.course, &learner.store), "1 exercise due for review.");
    }

    #[test]
    fn lessons_take_turns() {
        let mut learner = Learner::new();
        for exercise in
            [CALLS, "divide-and-conquer/cutoff", "master-theorem/leaves", "master-theorem/mixed"]
        {
            learner.answer(exercise, &Verdict::Right);
            learner.hour.set(learner.hour.get() + 1);
        }
        learner.hour.set(100);
        let order = Vec::from_iter(
            due(&learner.course, &learner.store).into_iter().map(|due| due.spec().id.clone()),
        );
        assert_eq!(order, ["calls", "leaves", "cutoff", "mixed"]);
    }

    #[test]
    fn the_most_frequent_slip_comes_first_with_its_lesson() {
        let mut learner = Learner::new();
        for exercise in [CALLS, "master-theorem/leaves", "master-theorem/leaves"] {
            let key = learner.course.exercise(exercise).unwrap().draw(1).unwrap().key;
            learner.answer(exercise, &key.judge(&key.slips()[0].1).unwrap());
        }
        let found = habits(&learner.course, learner.store.progress());
        assert_eq!(
            (&*found[0].slip, found[0].times, &*found[0].lesson),
            ("log-inverted", 2, "master-theorem")
        );
        assert!(found.len() == 2 && found.iter().all(|habit| habit.advice.is_some()));
    }
}
