//! Step mode.

use super::*;
use crate::answer::Topic;
use crate::problems::tests::problems;
use crate::problems::tests::{job, samples};

fn examples() -> impl Iterator<Item = (String, Job)> {
    let all = problems();
    let lines = all.iter().flat_map(|problem| {
        problem.methods().iter().map(|m| format!("{} method={}", problem.about().id, m.id))
    });
    Vec::from_iter(lines).into_iter().map(|line| (line.replace(" method=", "_"), job(&line)))
}

fn stepping(line: &str) -> Learner {
    Learner::stepping(job(line), SMALL, Charset::Unicode)
}

#[test]
fn stepping_back_or_jumping_gives_the_screen_that_stepping_forward_gave() {
    for (name, job) in examples() {
        let mut learner = Learner::stepping(job, SMALL, Charset::Unicode);
        let steps = learner.position().1;
        let forward: Vec<_> =
            (0..steps).map(|_| (learner.app.draw().buffer, learner.press("Right")).0).collect();
        for step in (0..steps).rev() {
            assert!(learner.app.draw().buffer == forward[step], "{name}: back to step {step}");
            learner.press("Left");
        }
        for (jump, keys) in
            (0..12).map(|turn| (turn * 7919 % steps + 1, ["", "n", "o", "G"][turn % 4]))
        {
            learner.press(&format!(":{jump} Enter {keys}"));
            assert!(
                learner.app.draw().buffer == forward[learner.position().0 - 1],
                "{name}: {jump} {keys}"
            );
        }
    }
}

#[test]
fn a_middle_screen_of_every_method() {
    for (name, job) in examples() {
        let mut learner = Learner::stepping(job, SMALL, Charset::Unicode);
        learner.press(&format!(":{} Enter", learner.position().1 * 3 / 5 + 1));
        insta::assert_snapshot!(name, learner.screen());
    }
}

#[test]
fn a_large_screen_shows_the_tree_the_code_and_the_lesson() {
    let mut learner = Learner::stepping(job("select k=18"), LARGE, Charset::Unicode);
    insta::assert_snapshot!(learner.press(":17 Enter").screen());
}

#[test]
fn no_step_of_an_example_loses_text_or_needs_a_fourth_line() {
    for (size, charset) in
        [(SMALL, Charset::Unicode), (SMALL, Charset::Ascii), (LARGE, Charset::Ascii)]
    {
        for (name, job) in examples() {
            let mut learner = Learner::stepping(job, size, charset);
            for _ in 0..learner.position().1 {
                let screen = learner.screen();
                let timeline = screen.lines().nth(size.1 - 5).unwrap();
                assert!(charset == Charset::Ascii || timeline.contains('●'), "{name}:\n{screen}");
                learner.press("Right");
            }
        }
    }
}

#[test]
fn every_question_of_every_example_can_be_answered() {
    for charset in [Charset::Unicode, Charset::Ascii] {
        for (name, job) in examples() {
            let playback = job.record().unwrap().playback;
            let mut learner = Learner::stepping(job, SMALL, charset);
            let mut asked = Vec::new();
            learner.press("t");
            while learner.shows("Your turn") {
                let questions = playback.questions(learner.position().0 - 1);
                for (number, question) in (1..).zip(&questions) {
                    // A leading question is dropped once it has been got right three times.
                    let times = asked.iter().filter(|&&topic| topic == question.topic).count();
                    if number < questions.len() && times >= 3 {
                        continue;
                    }
                    learner
                        .press("Tab")
                        .expect("Hint.")
                        .paste(&question.key.answer())
                        .press("Enter");
                    assert!(learner.shows("Right."), "{name}:\n{}", learner.screen());
                    asked.push(question.topic);
                }
                learner.press("Enter");
            }
            learner.expect(&format!("{0} of {0} right first time", asked.len()));
        }
    }
}

#[test]
fn odd_inputs_can_be_drawn_at_every_step() {
    for job in problems().iter().flat_map(|problem| samples(problem).into_iter().skip(1).step_by(2))
    {
        let mut learner = Learner::stepping(job.clone(), SMALL, Charset::Unicode);
        for _ in job.problem.methods() {
            let steps = learner.position().1;
            for step in (1..=steps).step_by(steps / 8 + 1) {
                assert_eq!(learner.press(&format!(":{step} Enter")).position().0, step);
            }
            learner.press("m");
        }
    }
}

#[test]
fn a_question_hides_its_answer_and_names_a_slip() {
    let mut learner = stepping("select k=18");
    learner.press(":9 Enter t above Enter").expect("Which rank is that");
    assert!(!learner.shows("k=3 ▶") && !learner.shows("18 − 15"));
    learner
        .press("18 Enter")
        .expect("That is the old rank")
        .press("3 Enter")
        .expect("Right.")
        .expect("1/2 at first try");
}

#[test]
fn a_question_on_a_call_shows_that_call_but_not_whether_it_is_a_hit() {
    let mut learner = stepping("fibonacci method=naive n=6");
    learner.press("t").expect("[F(5)]").press("Esc :9 Enter t").expect("[*F(3)]");
    learner.press("1 Enter").expect("with memoization").press("3 Enter").expect("Right.");
    let mut learner = stepping("fibonacci method=memo n=6");
    learner.press(":7 Enter t").expect("Is it in the memo?");
    assert!(!learner.shows("✓F(2)") && !learner.shows("[1]"));
}

#[test]
fn a_sort_shows_the_whole_list_as_it_stands() {
    let list = |learner: &mut Learner, keys: &str| {
        let screen = learner.press(keys).screen();
        let row = screen.lines().find(|line| line.starts_with(" list")).unwrap();
        let values = row.split('│').next().unwrap().split_whitespace().skip(1);
        values.collect::<Vec<_>>().join(" ")
    };
    let merge = &mut stepping("sort method=merge values=8 7 6 5 4 3 2 1");
    assert_eq!(list(merge, ":19 Enter"), "5 6 7 8 4 [3] 2 1");
    let quick = &mut stepping("sort method=quick pivot=first values=5 9 2 8 1 7");
    assert_eq!(list(quick, ":10 Enter"), "{1} {2} {5} 9 8 7");
}

#[test]
fn the_editor_shows_an_error_in_place_and_keeps_the_text() {
    let mut learner = stepping("select k=18");
    learner
        .press("e ^u")
        .paste("5 3 x")
        .press("Enter")
        .expect("values = 5 3 x")
        .expect("\"x\" is not a number");
    learner.press("Backspace 8 Enter").expect("▶       k = 18").expect("from 1 to 3, not 18");
    learner.press("^u 3 Enter").expect("rank 3 of 3").press("G").expect("is 8.");
    learner
        .press("e ^u")
        .paste("values=9 4 k=1 method=sorting")
        .press("Enter")
        .expect("sorting · rank 1 of 2");
    learner.press("e ^u random=12 Enter").expect("rank 1 of 12");
}

#[test]
fn play_moves_on_ticks_and_stops_at_a_question_or_the_end() {
    let mut learner = stepping("max values=1 2 3 method=scan");
    let usual = learner.press("p").app.time_to_tick().unwrap();
    assert!(learner.press("+").app.time_to_tick().unwrap() < usual);
    (0..3).for_each(|_| learner.app.update(Event::Tick));
    assert_eq!((learner.position(), learner.app.time_to_tick()), ((4, 4), None));
    learner.press("g t 2 Enter p").app.update(Event::Tick);
    assert_eq!(learner.expect("Your turn").app.time_to_tick(), None);
}

#[test]
fn views_follow_the_action_and_can_be_panned() {
    let mut learner = stepping("subset-sum random=30 target=200");
    let followed = learner.press(":5000 Enter").expect("more ←→↑↓").screen();
    assert!(followed.contains("[T]") || followed.contains("[∙]"));
    assert_ne!(learner.press("Up < <").screen(), followed);
    assert_eq!(learner.press("Right Left").screen(), followed);
}

#[test]
fn the_next_method_passes_over_one_that_declines_and_says_why() {
    stepping("fibonacci n=40 method=memo")
        .press("m")
        .expect("· table ·")
        .expect("204,668,309 calls");
}

#[test]
fn points_are_placed_and_removed_with_a_cursor_on_the_plot() {
    let mut learner = stepping("closest-pair points=0 0; 20 10");
    learner
        .press("e Tab")
        .expect("the cursor is at (10, 5)")
        .press("Right Up Backspace Right Backspace")
        .expect("4 points");
    learner.press("Left Backspace").expect("3 points").press("Tab").expect("0 0; 20 10; 12 6");
    learner.press("Enter G").expect("are C and B").expect("√80");
    learner.press("e Tab ^u Enter").expect("at least two points, not 0");
}

#[test]
fn a_close_up_shows_just_the_current_call() {
    let mut learner = stepping("closest-pair");
    assert!(learner.press(":3 Enter").shows("24"));
    assert!(!learner.press("c").expect("●A").shows("24"));
}

#[test]
fn wide_characters_keep_the_table_aligned() {
    let mut learner = stepping("lcs a=你a好 b=好e你");
    let screen = learner.press(":11 Enter").screen();
    let rules = screen
        .lines()
        .skip(2)
        .take(6)
        .map(|line| learner.theme.width(line.split('│').next().unwrap()));
    assert_eq!(Vec::from_iter(rules), [52; 6]);
    insta::assert_snapshot!(screen);
}

/// The answers that "test me" asks for on this topic, from a learner who is always right.
fn answers_tested(line: &str, topics: &[Topic]) -> Vec<String> {
    let (playback, mut answers) = (job(line).record().unwrap().playback, Vec::new());
    let mut learner = Learner::stepping(job(line), LARGE, Charset::Unicode);
    learner.press("t");
    while learner.shows("Your turn") {
        let screen = learner.screen();
        let ahead = learner.position().0 - 1..playback.outline().steps();
        let mut questions = ahead.flat_map(|step| playback.questions(step));
        let asked = questions.find(|question| screen.contains(&question.prompt)).unwrap();
        answers.extend(topics.contains(&asked.topic).then(|| asked.key.answer()));
        if !learner.paste(&asked.key.answer()).press("Enter").expect("Right.").shows("Your turn") {
            learner.press("Enter");
        }
    }
    answers
}

#[test]
fn test_me_reaches_the_hard_steps() {
    let transform = "dft values=1 2 0 -1 3 1 2 5";
    assert_eq!(
        answers_tested(transform, &[Topic::RoundedButterfly]).first().unwrap(),
        "2.95-5.536i, -6.95+1.536i"
    );
    assert_eq!(answers_tested(transform, &[Topic::Butterfly])[0], "4, -2");
    let hits = answers_tested("fibonacci n=6 method=memo", &[Topic::Hit]);
    assert_eq!(hits, ["no", "no", "no", "yes", "yes", "yes"]);
}

#[test]
fn f_goes_to_each_repeat_and_then_says_that_there_are_no_more() {
    let mut learner = stepping("fibonacci n=5 method=memo");
    let first = learner.press("f").expect("✓").position().0;
    assert!(first > 1 && learner.press("f").position().0 > first);
    learner.press("G f").expect("No subproblem is met again");
}

#[test]
fn a_cursor_on_a_finished_table_explains_each_cell() {
    let mut learner = stepping("lcs a=ab b=cb");
    learner.press("G Enter").expect("L[2][2]").press("Up Left").expect("L[1][1]");
    assert!(!learner.shows("L[2][2] is"));
    learner.press("Esc").expect("traceback is finished");
}

#[test]
fn enter_opens_each_transform_of_a_product() {
    let mut learner = stepping("poly-product a=1 2 b=3 4 method=fft");
    learner.press("Right Right").expect("open FFT of a").press("Enter G").expect("1−2i");
    learner.press("Esc").expect("open FFT of b").press("Enter G").expect("3−4i");
}

#[test]
fn a_label_is_as_long_as_its_room_allows() {
    let line = "sort values=12 11 10 9 8 7 6 5 4 3 2 1";
    stepping(line).expect("12 11 10 9 8 7 … 1");
    let mut learner = Learner::stepping(job(line), LARGE, Charset::Unicode);
    learner.expect("[12 11 10 9 8 7 6 5 4 3 2 1]");
}

#[test]
fn a_wide_matrix_chain_shows_its_splits() {
    for size in [SMALL, (150, 42)] {
        let chain = job("matrix-chain dims=30 35 15 5 10 20 25");
        Learner::stepping(chain, size, Charset::Unicode).press("G").expect("S[i][j]");
    }
}

#[test]
fn a_search_of_a_long_list_shows_both_ends_of_its_window() {
    let mut learner = stepping("search random=1000 seed=3");
    learner.press("Right").expect(" 499 ").expect(" 999");
    let screen = learner.screen();
    assert!(screen.lines().any(|line| line.split_whitespace().eq(["lo", "mid", "hi"])), "{screen}");
}
