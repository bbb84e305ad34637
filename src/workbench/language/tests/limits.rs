use std::sync::atomic::{AtomicBool, Ordering};

use super::*;

fn forever(start: &str, turn: &str) -> String {
    format!("def f():\n    x = {start}\n    while true: {turn}\nanswer = f()")
}

fn doubled(name: &str) -> String {
    format!("{name}(0) = 1\n{name}(i) = ({name}(i-1), {name}(i-1))\n")
}

fn runaways() -> Vec<(String, Limit)> {
    vec![
        (forever("0", "x += 1"), Limit::Steps),
        ("answer = sum(1 for i in 1..10^18 if false)".into(), Limit::Steps),
        ("F(i) = F(i+1)\nanswer = F(0)".into(), Limit::Depth),
        ("def f(): return f()\nanswer = f()".into(), Limit::Depth),
        (forever("2", "x = x * x"), Limit::NumberSize),
        ("answer = 9^9^9^9".into(), Limit::NumberSize),
        ("answer = [0] * 10^15".into(), Limit::Memory),
        ("answer = 1..10^15".into(), Limit::Memory),
        (forever("[]", "x = [x, [0] * 9]"), Limit::Memory),
        (forever("[0] * 1000", "y = x[1..1000]"), Limit::Work),
        (forever("1/3", "x = 1 - x"), Limit::Work),
        (forever("2^8000", "y = x + x"), Limit::Work),
        (doubled("F") + "answer = sort([F(99), F(99)])", Limit::Work),
        (doubled("F") + &doubled("G") + "answer = F(99) = G(99)", Limit::Work),
    ]
}

#[test]
fn a_runaway_is_stopped_with_its_cause() {
    for (text, limit) in runaways() {
        let settings = Settings::within(Limits { memory: 1 << 20, ..Limits::TINY });
        let failure = run_with(&text, "", settings).0.unwrap_err();
        assert_eq!(failure.kind, FailureKind::Limit(limit), "{text}");
    }
}

#[test]
fn recursion_is_deep_and_never_overflows_the_stack() {
    let text = "input n\nF(0) = 0\nF(i) = max(1 + F(j) for j in i-1..i-1)\nanswer = F(n)";
    assert_eq!(answer(text, "n=50000"), "50000");
    let wide = format!("F(i) = F(i+1){}\nanswer = F(0)", " + 1".repeat(190));
    let unbounded = Settings::within(Limits { depth: usize::MAX, ..Limits::RUN });
    assert_eq!(
        run_with(&wide, "", unbounded).0.unwrap_err().kind,
        FailureKind::Limit(Limit::Depth)
    );
}

#[test]
fn deep_values_are_compared_shown_and_dropped_on_a_small_stack() {
    let text = "def nest():\n    x = []\n    for i in 1..50000: x = [x]\n    return x\nF(x) = x\nanswer = F(nest())";
    let [a, b] = [(); 2].map(|()| run_with(text, "", Settings::within(Limits::RUN)).0.unwrap());
    assert_eq!(a, b);
    assert!(a.to_string().contains('…') && a.json().to_string().contains('…'));
}

#[test]
fn a_list_cannot_hold_itself() {
    for turn in ["x.append(x)", "x[1] = (1, [x])", "x += [x]"] {
        assert_eq!(failure(&forever("[0]", turn), "").kind, FailureKind::ForbiddenChange);
    }
}

#[test]
fn memory_that_is_freed_is_not_counted() {
    let text = "answer = sum(len([0] * 1000) for i in 1..1000)";
    let settings = Settings::within(Limits { memory: 1 << 20, ..Limits::RUN });
    assert_eq!(run_with(text, "", settings).0, Ok(1_000_000.into()));
}

#[test]
fn another_thread_can_cancel() {
    let cancel = AtomicBool::new(false);
    let limits = Limits { steps: u64::MAX, ..Limits::RUN };
    let settings = Settings { limits, strategy: Strategy::Memo, cancel: &cancel };
    std::thread::scope(|scope| {
        let run = scope.spawn(|| run_with(&forever("0", "pass"), "", settings).0);
        std::thread::sleep(std::time::Duration::from_millis(20));
        cancel.store(true, Ordering::Relaxed);
        assert_eq!(run.join().unwrap().unwrap_err().kind, FailureKind::Cancelled);
    });
}

#[test]
fn steps_are_counted_as_on_paper() {
    let steps = |expression: &str| {
        let text = format!("input A[1..n], x\nanswer = {expression}");
        let typed = format!("A={} x=2^6400", "1 ".repeat(1024));
        run_with(&text, &typed, Settings::within(Limits::RUN)).1
    };
    for (expression, least) in [
        ("A[1..n]", 1),
        ("len(A)", 1),
        ("x + x", 1),
        ("n in 1..n", 1),
        ("x * x", 202),
        ("sum(A)", 1024),
        ("max(A)", 1024),
        ("0 in A", 1024),
        ("A + A", 2048),
        ("select(A, 1)", 10 * 1024),
        ("sort(A)", 10 * 1024),
        ("lis(A)", 10 * 1024),
        ("convolve(A, A)", 11 * 2048),
    ] {
        assert!(
            (least..least + 4).contains(&steps(expression)),
            "{expression}: {}",
            steps(expression)
        );
    }
}
