//! Papers: choosing the questions of a worksheet or a mock exam, and marking an exam.

mod open;
mod sitting;

pub(crate) use open::OpenExam;
pub(crate) use sitting::{Entry, Marked, Sitting};

use crate::course::exercise::{Kind, Spec};
use crate::course::lesson::Course;
use crate::dice::Dice;
use crate::order::Arrange;
use crate::study::progress::Time;
use crate::text::InputError;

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
    chosen.arrange_by_key(|&(at, _)| at);
    Ok(chosen.into_iter().map(|(at, seed)| (specs[at], seed)).collect())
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
        let marks = |answer: &str| Marked::new(marks(spec), &exercise, answer).marks;
        let half = format!("{}; n^7", right.split_once(';').unwrap().0);
        assert_eq!([marks(&right), marks(&half), marks("T(n) = 9T(n/2) + 1; n^7")], [2, 1, 0]);
    }
}
