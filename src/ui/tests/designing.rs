//! The workbench.

use super::*;
use crate::ui::app::SMALLEST;

const ONE_SHORT: &str = "R(0) = 0\nR(j) = max(p[i] + R(j-i) for i in 1..j-1)\nanswer = R(n)";

fn designing(name: &str, size: (usize, usize), charset: Charset) -> Learner {
    let start = |course: &Course| Start::Design(course.challenge(name).ok());
    Learner::new(tempfile::tempdir().unwrap(), start, size, charset)
}

#[test]
fn a_learner_breaks_rod_cutting_mends_it_and_is_asked_about_it() {
    for (size, charset) in
        [(SMALL, Charset::Unicode), (SMALLEST, Charset::Ascii), (LARGE, Charset::Unicode)]
    {
        let mut learner = designing("rod-cutting", size, charset);
        learner
            .paste(ONE_SHORT)
            .press("^g")
            .expect("Running")
            .wait()
            .expect("Not yet")
            .expect("  ~~~~~~\n");
        if size == SMALL {
            insta::assert_snapshot!("workbench", learner.screen());
        }
        learner.press("^s").expect("p = [0]").expect("should be 0").press("Esc Up");
        (0..41).for_each(|_| _ = learner.press("Right").screen());
        learner.app.update(Event::Edited(Ok(ONE_SHORT.replace("j-1", "j"))));
        learner
            .press("^g")
            .wait()
            .expect("How many subproblems")
            .press("n^2 Enter")
            .press("n Enter");
        learner
            .expect("How much time")
            .press("O(n^2) Enter")
            .expect("b) j rising")
            .press("a Enter b Enter");
        learner.expect("One right design").press("Enter").expect("1 of ");
    }
}

#[test]
fn the_edit_is_the_last_hint_and_counts_as_help() {
    let mut learner = designing("rod-cutting", SMALL, Charset::Unicode);
    learner.paste(ONE_SHORT).press("^g").wait().press("Tab Tab Tab").expect("counts as help");
    learner.press("Tab").expect("for i in 1..j)");
    learner.app.update(Event::Edited(Ok(ONE_SHORT.replace("j-1", "j"))));
    learner.press("^g").wait().expect("Right, with help");
}

#[test]
fn undo_takes_back_a_word_a_paste_or_a_meaning_and_the_draft_is_kept() {
    let mut learner = designing("rod-cutting", SMALL, Charset::Unicode);
    learner
        .press("zzz( yyy")
        .paste("\r\nsecond\tline")
        .press("^t")
        .expect("# meaning 1")
        .expect("second    line");
    assert!(!learner.press("^z").shows("# meaning") && !learner.press("^z").shows("second"));
    learner
        .press("^z")
        .expect("zzz(\n")
        .press("^y")
        .expect("zzz(yyy")
        .press("^g")
        .expect("can't be read");
    learner.restart().press("/design Enter Down Enter").expect("zzz(yyy");
}

#[test]
fn a_blank_page_runs_as_a_tree_a_memo_and_a_table() {
    let mut learner = designing("", SMALL, Charset::Unicode);
    learner
        .press("Enter")
        .paste("B(i) = 0 if i <= 0\nB(i) = max(B(i-1), A[i] + B(i-2))\nanswer = B(n)");
    learner
        .press("^g")
        .wait()
        .expect("the answer is 12")
        .press("^s")
        .expect("memo")
        .press("m")
        .expect("naive");
    insta::assert_snapshot!("design_table", learner.press("m :6 Enter").expect("table").screen());
    learner.press("G").expect("traceback").press("g t").expect("Your turn");
}

#[test]
fn a_run_that_never_ends_can_be_stopped() {
    let mut learner = designing("", SMALL, Charset::Unicode);
    learner.press("Enter").paste("def f():\n    while true: pass\nanswer = f()");
    learner
        .press("^g")
        .expect("Running")
        .press("Esc")
        .expect("Stopped")
        .press("^n")
        .expect("# example");
    assert!(!learner.shows("more"));
}
