//! Home, lessons and exercises.

use super::*;
use crate::course::lesson::Content;
use crate::dice::Dice;
use crate::problems::tests::job;
use crate::problems::tests::problems;
use crate::study::mastery::next_seed;
use crate::study::progress::Progress;
use crate::study::progress::Try;
use crate::ui::app::SMALLEST;
use crate::ui::external::Edited;

#[test]
fn every_lesson_run_and_exercise_opens_with_no_text_lost() {
    let course = Course::load(None).unwrap();
    for (lesson, charset) in course
        .lessons
        .iter()
        .flat_map(|lesson| [(lesson, Charset::Unicode), (lesson, Charset::Ascii)])
    {
        let mut learner = Learner::in_lesson(&lesson.id, SMALL, charset);
        while !learner.shows("100%") {
            learner.press("PageDown");
        }
        let mut learner = Learner::in_lesson(&lesson.id, SMALL, charset);
        if !learner.shows("Enter open") {
            learner.press("Tab");
        }
        for block in lesson.blocks.iter() {
            match &block.content {
                Content::Step(_) => {
                    let steps = learner.press("Enter").position().1;
                    for step in (1..=steps).step_by(steps / 60 + 1) {
                        assert_eq!(learner.press(&format!(":{step} Enter")).position().0, step);
                    }
                    learner.press("Esc Tab");
                }
                Content::Exercise(spec) if spec.challenge().is_some() => {
                    learner
                        .press("Enter")
                        .expect("aim for")
                        .expect("Example")
                        .press("Tab")
                        .expect("Hints");
                    let model = spec.challenge().unwrap().specification.model.source();
                    learner.app.update(Event::Edited(Edited::text(model.into())));
                    for keys in ["^s", "m", "m"] {
                        let steps = learner.press(keys).position().1;
                        for step in (1..=steps).rev().step_by(steps / 8 + 1) {
                            learner.press(&format!(":{step} Enter")).screen();
                        }
                    }
                    learner.press("Esc Esc Tab");
                }
                Content::Exercise(spec) => {
                    learner.press("Enter").expect("exercise ");
                    assert!(
                        !learner.screen().lines().nth(1).unwrap().contains("more"),
                        "{}",
                        learner.screen()
                    );
                    let exercise = spec.draw(next_seed(spec, &Progress::default(), None)).unwrap();
                    learner.press("Tab").expect("Hint.");
                    learner.paste(&exercise.key.answer()).press("Enter");
                    match exercise.hint_tells {
                        true => learner.expect("Right, with help.").press("Esc Tab"),
                        false => {
                            learner.expect("Right.").press("Esc").expect("solved").press("Tab")
                        }
                    };
                }
                Content::Solve { .. } => {
                    let steps = learner.press("Enter g").position().1;
                    (1..=steps).for_each(|step| {
                        assert_eq!((learner.position().0, learner.press("Right")).0, step)
                    });
                    learner.press("Esc Tab");
                }
                Content::Race(_) => {
                    _ = learner
                        .press("Enter")
                        .expect("running")
                        .press("Esc")
                        .expect("stopped")
                        .press("Esc Tab")
                }
                _ => {}
            }
        }
    }
}

#[test]
fn the_solver_points_at_a_mistake_and_tries_a_guess() {
    let mut learner = Learner::at_home(SMALL, Charset::Unicode);
    learner
        .press("/solve Enter")
        .paste("T(n) = 2T(n/2 + n")
        .press("Enter")
        .expect("\n           ^")
        .expect("never closed");
    assert!(!learner.press("Left Left Left Left ) Enter").expect("Your prediction").shows("Θ"));
    learner.press("n Enter").expect("n, is too low").expect("T(n) = Θ(n log n), by master theorem");
    insta::assert_snapshot!("solver", learner.press("n n").screen());
    learner.press("t n Enter").expect("the term n is left over");
}

#[test]
fn a_race_fills_in_until_it_is_stopped() {
    for charset in [Charset::Unicode, Charset::Ascii] {
        let mut learner = Learner::at_home(SMALL, charset);
        learner.press("/race Enter").expect("running");
        while learner.screen().matches(" - ").count() > 1 {
            learner.app.update(Event::Tick);
        }
        learner.press("Esc").expect("Operations counted").press("Tab").expect("comparisons");
        assert_eq!(learner.app.time_to_tick(), None);
        learner
            .press("e group=1 Enter")
            .expect("group: it must be")
            .press("^u group=7 Enter s")
            .expect("group=7 shape=sorted");
    }
}

#[test]
fn the_tour_can_be_followed_from_its_own_words() {
    let mut learner = Learner::at_home(SMALL, Charset::Unicode);
    insta::assert_snapshot!("tour", learner.expect("New here?").press("Enter").screen());
    learner.press("Enter");
    for (cue, keys) in [
        ("right arrow", "Right"),
        ("left arrow", "Left"),
        ("Press n", "n"),
        ("Press G", "G"),
        ("Press t", "t"),
        ("Type your answer", "31 Enter"),
        ("Press e", "e"),
        ("add a space", "Left Right"),
        ("add a space", "0 Enter"),
        ("Press m", "m"),
        ("Press p", "p"),
        ("Press Esc", "Esc Esc Esc"),
    ] {
        learner.expect(cue).press(keys);
    }
    learner.expect("Below is a card");
}

#[test]
fn a_reveal_leads_to_new_numbers_and_only_those_count() {
    let mut learner = Learner::in_lesson("tour", SMALL, Charset::Unicode);
    let values = |learner: &Learner| {
        learner.screen().lines().find(|line| line.contains("values =")).unwrap().to_string()
    };
    let largest =
        |line: &str| line.split(' ').filter_map(|word| word.parse::<u8>().ok()).max().unwrap();
    let first = values(learner.press("Tab Enter"));
    learner.press("what Enter").expect("such as 42").press("Esc").expect("not tried");
    learner.press("Enter ^r").expect(&format!("The answer is {}", largest(&first)));
    let second = values(learner.press("Enter"));
    assert_ne!(first, second);
    learner
        .press("^s")
        .expect("step 1/")
        .press(&format!("Esc {} Enter", largest(&second)))
        .expect("Right, with help");
    let third = values(learner.press("Enter"));
    learner.press(&format!("{} Enter Enter", largest(&third))).expect("● solved");
}

#[test]
fn continuing_reopens_the_very_screen_that_was_left() {
    for keys in [
        "PageDown PageDown Down",
        "Tab Enter e ^u random=12 Down ^u Enter Right Right",
        "Tab Tab Enter ^n",
    ] {
        let mut learner = Learner::in_lesson("median-of-medians", SMALL, Charset::Unicode);
        let left = learner.press(keys).screen();
        let mut learner = learner.restart();
        learner.expect("Continue where you left off: Median of medians");
        assert_eq!(learner.press("Enter").screen(), left);
    }
}

#[test]
fn search_finds_titles_text_and_methods() {
    let mut learner = Learner::at_home(SMALL, Charset::Unicode);
    learner.press("/pseudo-poly").expect("Mentioned in").expect("Subset sum");
    learner
        .press("zzz")
        .expect("Nothing matches")
        .press("^u quickselect")
        .expect("Step through any input");
    learner.press("^u fibon Enter").expect("staircase");
}

/// At home, a week after solving two exercises, one of them after a slip.
fn with_reviews_due() -> Learner {
    let (home, course) = (tempfile::tempdir().unwrap(), Course::load(None).unwrap());
    let mut store = Store::open(Some(home.path().into()), || 1);
    for (exercise, slips) in [("divide-and-conquer/calls", 1), ("master-theorem/leaves", 0)] {
        let key = course.exercise(exercise).unwrap().draw(1).unwrap().key;
        for typed in
            key.slips().into_iter().take(slips).map(|(_, typed)| typed).chain([key.answer()])
        {
            store.answer(
                Try { exercise, seed: 1, varies: true },
                &key.judge(&typed).unwrap(),
                false,
            );
        }
    }
    Learner::at_home_in(home)
}

#[test]
fn a_review_brings_fresh_numbers_and_leaves_the_list_once_it_is_answered() {
    let mut learner = with_reviews_due();
    learner.expect("2 due").press("Down Enter").expect("2 exercises due").press("Enter");
    let (course, store) =
        (Course::load(None).unwrap(), Store::open(Some(learner.home.path().into()), || 1));
    let spec = course.exercise("divide-and-conquer/calls").unwrap();
    let fresh = spec.draw(next_seed(spec, store.progress(), None)).unwrap();
    assert_ne!(spec.draw(1).unwrap().given, fresh.given);
    learner.expect(&fresh.given[0].1).paste(&fresh.key.answer()).press("Enter Enter");
    learner.expect("1 exercise due").press("Esc Down Enter");
    insta::assert_snapshot!("progress", learner.screen());
}

#[test]
fn breaking_an_algorithm_shows_both_results_and_leads_to_mending_it() {
    let mut learner = Learner::in_lesson("coin-change", SMALL, Charset::Unicode);
    while !learner.screen().lines().any(|line| line.contains('▶') && line.contains("Break")) {
        learner.press("Tab");
    }
    learner.press("Enter").paste("1 2 target=5").press("Enter").expect("which is right");
    insta::assert_snapshot!(
        "break",
        learner.press("^u").paste("1 5 7 target=10").press("Enter").screen()
    );
    learner.press("^e").expect("Edit it until it passes").press("^g").wait().expect("Not yet");
    let mended = "def fewest(s): return [] if s = 0 else none\nanswer = fewest(t)";
    learner.app.update(Event::Edited(Edited::text(mended.into())));
    learner.press("^g").wait().expect("Not yet");
    let bug =
        crate::workbench::challenge::bugs::find("greedy", &crate::problems::built_in()).unwrap();
    learner.app.update(Event::Edited(Edited::text(
        bug.challenge().unwrap().specification.model.source().into(),
    )));
    learner.press("^g").wait().expect("Fixed.");
}

#[test]
fn resizing_keeps_the_place() {
    let mut learner = Learner::in_lesson("median-of-medians", SMALL, Charset::Unicode);
    let before = learner.press("PageDown Down").screen();
    learner.resize((20, 5));
    learner.expect("Too small").press("Down");
    learner.resize(LARGE);
    learner.resize(SMALL);
    assert_eq!(learner.screen(), before);
}

#[test]
fn random_keys_and_sizes_never_panic_or_leak_control_characters() {
    let keys = "Enter Enter Enter Tab Tab BackTab Esc Up Down Down Left Right Right Right PageDown Backspace \
                n o g G t e r m z p : ? / < > 1 7 - ; 世 ^r ^s ^n ^u";
    let keys: Vec<_> = keys.split_whitespace().collect();
    let lessons = Course::load(None).unwrap().lessons;
    let readers =
        lessons.iter().map(|lesson| Learner::in_lesson(&lesson.id, SMALL, Charset::Unicode));
    let steppers = problems()
        .into_iter()
        .map(|p| Learner::stepping(job(&p.about().id), SMALL, Charset::Ascii));
    let tools = ["/review", "/your", "/solve", "/race"].repeat(3).into_iter().map(|search| {
        let mut learner = with_reviews_due();
        learner.press(search).press("Enter");
        learner
    });
    for (seed, mut learner) in (0..).zip(readers.chain(steppers).chain(tools)) {
        let mut dice = Dice::new(seed);
        for _ in 0..250 {
            match dice.below(24) {
                0 => learner.resize((dice.below(200), dice.below(60))),
                1 => learner.resize([SMALL, LARGE, SMALLEST][dice.below(3)]),
                2 => learner.app.update(Event::Paste("\x1b[2J\n7\t\u{9b}".into())),
                3 => learner.app.update(Event::Tick),
                _ => _ = learner.press(keys[dice.below(keys.len())]),
            }
            let buffer = learner.app.draw().buffer;
            assert!(buffer.content.iter().all(|cell| !cell.symbol().contains(char::is_control)));
        }
    }
}

#[test]
fn up_brings_back_the_last_answer() {
    let mut learner = Learner::in_lesson("tour", SMALL, Charset::Unicode);
    while !learner.press("Enter").shows("exercise 1/") {
        learner.press("Esc Tab");
    }
    assert!(!learner.press("999 Enter").expect("Not \"999\".").shows("> 999"));
    learner.press("Up").expect("> 999");
}

#[test]
fn a_search_within_a_lesson_goes_to_the_words() {
    let mut learner = Learner::in_lesson("fft", SMALL, Charset::Unicode);
    assert!(!learner.shows("twiddle"));
    learner.press("/ TWIDDLE Enter").expect("twiddle");
}
