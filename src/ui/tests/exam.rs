//! A mock exam, from its start to the review.

use super::{Charset, Learner, SMALL, Start};
use crate::study::paper::{Sitting, named};
use crate::study::progress::{HOUR, Store};
use crate::ui::app::Event;

fn sitting(minutes: Option<u16>, spent: u64) -> Learner {
    let start = |course: &super::Course| {
        let names =
            ["tour/largest", "selection/new-rank", "the-method/rod-cutting"].map(String::from);
        Start::Exam(Sitting {
            spent,
            ..Sitting::new(&named(course, &names).unwrap(), 3, minutes, 5).unwrap()
        })
    };
    Learner::new(tempfile::tempdir().unwrap(), start, SMALL, Charset::Unicode)
}

#[test]
fn an_exam_gives_no_verdict_survives_a_restart_and_sends_misses_to_the_review() {
    let course = super::Course::load(None).unwrap();
    let right = |address| course.exercise(address).unwrap().draw(5).unwrap().key.answer();
    let mut learner = sitting(None, 0);
    learner.press("what Tab").expect("question 1 can't be read yet").press("777 Tab");
    assert!(!learner.shows("Not") && !learner.shows("hint"));
    learner.press("Up ^k").paste(&right("the-method/rod-cutting"));
    let mut learner = learner.restart();
    learner.press("/ mock Enter").expect("question 3 of 3").expect("answer = R(n)");
    learner.press("Tab ^u").paste(&right("tour/largest")).press("^g").expect("answered 3 of 3");
    learner
        .press("^g")
        .expect("You scored 6 of 7 marks")
        .expect("Go back to")
        .expect("Your answer: 777");
    let later = Store::open(Some(learner.home.path().into()), || super::NOW + 13 * HOUR);
    let due = crate::study::mastery::due(&course, &later);
    assert_eq!(Vec::from_iter(due.iter().map(|due| &due.spec().address)), ["selection/new-rank"]);
    assert_ne!(crate::study::mastery::next_seed(due[0].spec(), later.progress(), None), 5);
    assert_eq!(
        crate::study::mastery::units(&course, later.progress())
            .iter()
            .map(|unit| unit.solved)
            .sum::<usize>(),
        2
    );
    learner
        .press("Esc Enter")
        .expect("choose what it covers")
        .press("r")
        .expect("You scored 6 of 7")
        .press("Esc Enter")
        .expect("question 1 of");
}

#[test]
fn the_exam_is_handed_in_when_its_time_is_over() {
    sitting(Some(2), 30_000).expect("1:30 left");
    let mut learner = sitting(Some(1), 60_000);
    learner.app.update(Event::Tick);
    learner.expect("The time is over").expect("You scored 0 of 7");
}

#[test]
fn an_open_exam_that_cannot_be_shown_is_named_and_is_not_overwritten() {
    let of_a_missing_lesson = r#"{"entries": [{"exercise": "gone/one", "seed": 1, "answer": "42"}],
        "current": 0, "allowed": null, "spent": 0, "is_handed_in": false}"#;
    for (text, cause) in [(of_a_missing_lesson, "gone"), ("{\"entries\": [", "can't be read")] {
        let home = tempfile::tempdir().unwrap();
        std::fs::write(home.path().join("exam.json"), text).unwrap();
        let start = |course: &super::Course| {
            Start::Exam(Sitting::new(&named(course, &[]).unwrap(), 2, None, 1).unwrap())
        };
        let mut learner = Learner::new(home, start, SMALL, Charset::Unicode);
        learner.expect("An exam is open, but").expect(cause).press("Enter").expect("question 1 of");
        let kept = std::fs::read_to_string(learner.home.path().join("exam.unfinished-1.json"));
        assert_eq!(kept.unwrap(), text);
    }
}

#[test]
fn results_that_were_not_closed_come_before_the_next_exam() {
    let mut learner = sitting(None, 0);
    learner.press("^g ^g").expect("You scored 0 of 7");
    let start = |course: &super::Course| {
        Start::Exam(Sitting::new(&named(course, &[]).unwrap(), 2, None, 1).unwrap())
    };
    let mut learner = Learner::new(learner.home, start, SMALL, Charset::Unicode);
    learner.expect("You scored 0 of 7").press("Esc").expect("question 1 of 2");
}
