use super::*;

pub(super) const PALINDROME: &str = "\
# The longest subsequence that is a palindrome
input text s[1..n]
P(i, j) = 0                          if i > j
        = 1                          if i = j
        = 2 + P(i+1, j-1)            if s[i] = s[j]
        = max(P(i+1, j), P(i, j-1))  otherwise
answer = P(1, n)";

#[test]
fn a_recurrence_runs_with_or_without_its_memo() {
    let naive = Settings { strategy: Strategy::Naive, ..Settings::within(Limits::RUN) };
    let (slow, many) = run_with(PALINDROME, "s=xcharacterzuv", naive);
    let (quick, few) = run_with(PALINDROME, "s=xcharacterzuv", Settings::within(Limits::RUN));
    assert_eq!((slow, quick), (Ok(5.into()), Ok(5.into())));
    assert!(many > 5 * few);
}

#[test]
fn one_recurrence_can_be_written_in_many_ways() {
    for lines in [
        "F(0) = F(1) = 1\nF(i) = F(i-1) + F(i-2)",
        "F[i] = F[i-1] + F[i-2]\r\nF[0] = 1, F[1] = 1.\r",
        "F(n) = F(n-1) + F(n-2), for n ≥ 2.\nF(0) = 1; F(1) = 1",
        "F(i) = 1 if i == 0 or i == 1\n = F(i-1) + F(i-2) else",
        "F(i) = 1, when i < 2\nF(i) = F(i-1) + F(i-2), otherwise",
        "F(i) = 1 if i < 2 else F(i-1) + F(i-2)",
        "F(i) = { 1, i = 0 or i = 1\n  F(i-1) + F(i-2), i > 1 }",
        "F(i) = 1, i = 0\nF(1) = 1\nF(i) = sum{F(j) where i-2 <= j < i}, i > 1",
        "F(i) = 1 if i < 2, F(i-1) + F(i-2) otherwise",
        "F(i) = 1 if i < 2\n  else F(i-1) + F(i-2)",
        "F(i) = { 1 if i < 2\n         F(i-1) + F(i-2) otherwise }",
        "F(i) = { 1, if i < 2\n       { F(i-1) + F(i-2), if i > 1, i <= n",
        "F(i) = {\n  1 if i < 2,\n  F(i-1) + F(i-2)\n}",
        "F(i) =\n  1 if i < 2\n  F(i-1) + F(i-2)\n    if i >= 2",
        "F(i) ← 1 if i in {0, 1}\nF(i) := F(i-1) + F(i-2) for i = 2..n",
        "F_0 = F_1 = 1\nF_i = F_{i-1} + F_{i-2} for all i",
        "if i < 2: F(i) = 1\nelse:\n    F(i) = F(i-1) + F(i-2)",
        "F(i) = G(i-1) + F(i-1) if i > 0\nF(0) = 1\nG(0) = 0\nG(i') = F(i'-1)",
        "n2 = 2\nF(i) = 1 if i < n2  # base\n\n// step\nF(i) = sum{F(j) : i-2 <= j < i}",
    ] {
        assert_eq!(answer(&format!("input n\n{lines}\nanswer = F(n)"), "n=10"), "89", "{lines}");
    }
    assert_eq!(answer("Input: n\nF(i) = 2i\nAnswer: F(n).", "n=4"), "8");
    assert_eq!(answer("input n\nanswer = 1 if n = 0\n = 2 otherwise", "n=4"), "2");
}

#[test]
fn lines_are_tried_fixed_then_conditional_then_plain() {
    let text = "F(i, j) = 'plain'\nF(i, j) = 'if' if i < 2\nF(i, j) = 'later' if i < 3\n\
                F(i, i) = 'same'\nF(0, j) = 'zero'\nF(i, i+1) = 'next'\n\
                answer = [F(0, 0), F(0, 5), F[1][5], F[2, 5], F(3, 5), F(4, 5)]";
    assert_eq!(answer(text, ""), r#"["same", "zero", "if", "later", "plain", "next"]"#);
}

#[test]
fn an_input_in_a_head_is_fixed_only_beside_a_free_name() {
    let suffix = "input A[0..n-1]\nF(n) = 0\nF(i) = A[i] + F(i+1)\nanswer = F(0)";
    assert_eq!(answer(suffix, "A=1 2 3"), "6");
    assert_eq!(
        answer("input A[1..n]\nF(n+1) = 0\nF(i) = A[i] + F(i+1)\nanswer = F(1)", "A=1 2"),
        "3"
    );
    assert_eq!(answer("input n\nF(0) = 1\nF(n) = n * F(n-1)\nanswer = F(n)", "n=5"), "120");
    assert_refused("F(i+1) = F(i)\nanswer = 1", "i+1", "Write `F(i) = …`, and put `i-1` in place");
}

#[test]
fn a_second_equals_sign_compares_unless_a_head_precedes_it() {
    let text = "input text s[1..n]\nP(i, j) = s[i] = s[j]\nanswer = (P(1, 2), P(1, 3))";
    assert_eq!(answer(text, "s=aba"), "(false, true)");
    assert_eq!(
        answer("E(0) = true\nE(i) = E(i-1) = false\nanswer = (E(3), E(4))", ""),
        "(false, true)"
    );
    assert_eq!(answer("D(0, j) = D(i, 0) = 7\nanswer = D(0, 1) + D(2, 0)", ""), "14");
}

#[test]
fn arguments_are_of_any_kind() {
    let text = "input text s[1..n]\nL('') = 0\nL(t) = 1 + L(t[2..len(t)])\nS((a, b), true) = a + b\n\
                S(p, false) = p\nR([]) = []\nR(M) = R(M[2..len(M)]) + [M[1]]\n\
                answer = (L(s), S((1, 2), true), S((1, 2), false)[2], R([1, 2, 3]))";
    assert_eq!(answer(text, "s=abc"), "(3, 3, 2, [3, 2, 1])");
    assert_eq!(
        answer("input A[1..m], B[0..n]\nF(L) = L[1]\nanswer = (F(A), F(B))", "A=4 5 B=4 5"),
        "(4, 5)"
    );
}

#[test]
fn a_failure_has_the_chain_of_calls() {
    for (lines, kind, chain) in [
        ("F(i) = F(i-1) if i > 0", FailureKind::NoLineMatches, "F(2) F(1) F(0)"),
        ("F(i) = F(3 - i)", FailureKind::Circle, "F(2) F(1) F(2)"),
        ("F(i) = A[i] + F(i-1)", FailureKind::OutOfRange, "F(2) F(1) F(0)"),
        ("F(i) = answer", FailureKind::Circle, "F(2)"),
        ("F(i) = 0 if i or n = 0", FailureKind::Type, "F(2)"),
    ] {
        let text = format!("input A[1..n]\n{lines}\nanswer = F(n)");
        let (design, failure) = (parsed(&text), failure(&text, "A=1 2"));
        let calls: Vec<_> =
            failure.chain.iter().map(|c| design.call_text(c.function, &c.arguments)).collect();
        assert_eq!((failure.kind, calls.join(" ").as_str()), (kind, chain));
    }
}

#[test]
fn a_function_can_be_called_and_its_memo_read_even_after_a_failure() {
    let design =
        parsed("input A[1..n]\nfirst = A[1]\nS(1) = first\nS(i) = S(i-1) + A[i]\nanswer = S(n+1)");
    let sums = crate::workbench::language::FunctionId(0);
    assert_eq!(design.function(sums).parameters, ["i"]);
    let work = |stack: &Stack| {
        let settings = Settings::within(Limits::TINY);
        let mut run = design.start(stack, &[Value::list([4, 5, 6])], settings, None).unwrap();
        assert_eq!(run.call(sums, &[2.into()]), Ok(9.into()));
        for _ in 0..2 {
            assert_eq!(run.answer().unwrap_err().kind, FailureKind::OutOfRange);
        }
        assert_eq!(run.call(sums, &[]).unwrap_err().kind, FailureKind::Type);
        assert_eq!(run.value("n"), Some(&3.into()));
        run.met(sums)
    };
    assert_eq!(with_deep_stack(work).unwrap(), 4);
}

#[test]
fn a_parameter_that_hides_a_list_is_named_as_the_cause() {
    let failure = super::failure("input w[1..n]\nK(w) = w[1]\nanswer = K(2)", "w=3");
    assert!(failure.message.contains("`w` hides the list"), "{}", failure.message);
}
