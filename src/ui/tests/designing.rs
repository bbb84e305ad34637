//! The workbench.

use super::*;
use crate::ui::app::SMALLEST;
use crate::ui::external::Edited;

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
        learner.app.update(Event::Edited(Edited::text(ONE_SHORT.replace("j-1", "j"))));
        learner
            .press("^g")
            .wait()
            .expect("How many subproblems")
            .press("n^2 Enter")
            .press("n Enter");
        learner
            .expect("How much time")
            .press("O(n^2) Enter")
            .expect("b) j increasing")
            .press("a Enter b Enter");
        learner.expect("One right design").press("Enter").expect("1 of ");
    }
}

#[test]
fn the_edit_is_the_last_hint_and_counts_as_help() {
    let mut learner = designing("rod-cutting", SMALL, Charset::Unicode);
    learner.paste(ONE_SHORT).press("^g").wait().press("Tab Tab Tab").expect("counts as help");
    learner.press("Tab").expect("for i in 1..j)");
    learner.app.update(Event::Edited(Edited::text(ONE_SHORT.replace("j-1", "j"))));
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

const PEAK: &str = "def top(lo, hi):
    if lo = hi: return A[lo]
    mid = (lo + hi) // 2
    if A[mid] < A[mid+1]: return top(mid+1, hi)
    return top(lo, mid)
answer = top(1, n)";

#[test]
fn a_def_is_stepped_through_and_asked_about() {
    for (size, charset) in
        [(SMALL, Charset::Unicode), (SMALLEST, Charset::Ascii), (LARGE, Charset::Unicode)]
    {
        let mut learner = designing("", size, charset);
        let text = format!("# example: A=1 3 4 7 9 12 8 2\ninput A[1..n]\n{PEAK}");
        learner.press("Enter").app.update(Event::Edited(Edited::text(text)));
        learner.press("^s :9 Enter").expect("12 < 8");
        if size == SMALL {
            insta::assert_snapshot!("design_lines", learner.screen());
        }
        learner
            .press("t")
            .expect("Which call does top(5, 8) make next?")
            .expect("the call with its values");
        learner.paste("top(7, 8)").press("Enter").expect("lo is not 7");
        learner.press("^u").paste("lo=5, hi=6").press("Enter").expect("calls top(5, 6)");
        learner
            .press("Enter")
            .paste("6 6")
            .press("Enter Enter")
            .expect("What does top(6, 6) return?");
        learner.paste("12").press("Enter").expect("2/3").press("t g");
        (0..25).for_each(|_| _ = learner.press("Right").screen());
        learner.expect("The answer is 12");
    }
}

#[test]
fn a_wrong_def_opens_at_its_first_wrong_call_and_a_right_one_is_asked_its_recurrence() {
    let mut learner = designing("peak", SMALL, Charset::Unicode);
    learner.paste(&PEAK.replace('<', ">")).press("^g").wait().expect("top(1, 2) is the first call");
    learner.press("^s").expect("top(1, 2) returns").press("Esc");
    learner.app.update(Event::Edited(Edited::text(PEAK.into())));
    learner.press("^g").wait().expect("Write a recurrence");
    learner.paste("T(n) = 2T(n/2) + 1").press("Enter").expect("twice as many");
    learner.press("^u").paste("T(n/2) + c").press("Enter 1 Enter").expect("grows faster");
    learner.press("^u").paste("log n").press("Enter").expect("one call of half the size");
    learner.press("^o").expect("Recurrence solver").expect("Θ(log n)");
}

#[test]
fn a_design_with_no_known_place_of_fault_still_steps_with_the_right_answer() {
    let mut learner = designing("rod-cutting", SMALL, Charset::Unicode);
    learner.paste("R(0) = 0\nR(j) = max(p[j], p[1] + R(j-1))\nanswer = R(n)").press("^g").wait();
    learner.expect("Not yet").press("^s").expect("the answer should be 2");
}

#[test]
fn the_traceback_of_a_true_value_is_a_path_to_a_base_case() {
    let mut learner = designing("equal-halves", SMALL, Charset::Unicode);
    learner.paste("S(0) = true\nS(i) = S(i-1) or A[i] < 0\nanswer = S(2)");
    learner.press("^s G").expect("Its path: S(2) → S(1) → S(0).");
}
