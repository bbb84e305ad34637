//! Forms that come from programming languages and from mathematics.

use super::*;

fn with_list(lines: &str) -> String {
    format!("input A[1..n]\n{lines}")
}

#[track_caller]
fn assert_answers(cases: &[(&str, &str)]) {
    for (lines, expected) in cases {
        assert_eq!(answer(&with_list(lines), "A=3,1,2"), *expected, "{lines}");
    }
}

#[test]
fn the_spellings_of_java_and_c_are_taken() {
    assert_answers(&[
        ("answer = n > 3 ? 1 : n > 2 ? 2 : 3", "2"),
        ("answer = A[n > 2 && !(n > 5 || false) ? 1 : 2]", "3"),
        ("answer = max{k > 1 ? k : 9 : 1 <= k <= n}", "9"),
        ("answer = Math.max(1, Math.abs(-4)) + std::min(1, 2)", "5"),
        ("answer = Integer.MAX_VALUE = INT_MAX = INF = math.inf = float('inf')", "true"),
        ("answer = Long.MIN_VALUE = INT_MIN = Double.NEGATIVE_INFINITY = -inf", "true"),
        ("n = A.length\nanswer = A.length + A.length() + A.size()", "9"),
        ("/* half */\nanswer = 7 // 2; // 3", "3"),
    ]);
}

#[test]
fn the_last_line_can_give_the_answer() {
    for start in ["return ", "", "ans = ", "result = ", "answer = "] {
        let text = with_list(&format!("F(i) = 2i\n{start}(F(n) + 1)"));
        assert_eq!(answer(&text, "A=3,1,2"), "7");
        let design = parsed(&text);
        assert_eq!(design.answer_span().of(&text), "(F(n) + 1)");
        assert!(design.sites().contains(&Site { span: design.answer_span(), role: Role::Result }));
    }
    assert_answers(&[("answer = 1\nresult = 2", "1"), ("ans = 1\nans + 1", "2")]);
}

#[test]
fn a_choice_can_be_written_as_in_mathematics() {
    assert_answers(&[
        ("answer = 1 + min_{0<k<n} A[k]", "2"),
        ("answer = max_{1<=k<=n, k != 1} (A[k] + 1) + 1", "4"),
        ("answer = max_{1<=k<=n}{A[k] + 1}", "4"),
        ("answer = Σ_{k=2}^{n} k * A[k]", "8"),
        ("sum(j) = ∑_{k=1}^j A[k]\nanswer = sum(2)", "4"),
        ("answer = Σ{A[k] : 1 <= k < n}", "4"),
        ("answer = ∃ k ∈ {1, …, n} : A[k] = 2 ∧ k > 2", "true"),
        ("answer = ∀ k ∈ 1..n : A[k] > 1", "false"),
        ("answer = max A[k] + k for k in 1..n", "5"),
        ("answer = min({5} ∪ {A[k] : 1 <= k <= n})", "1"),
    ]);
}

#[test]
fn numbers_can_share_a_comparison_but_a_truth_value_stays_a_condition() {
    assert_answers(&[
        ("F(i, j) = 1 + F(i-1, j-1) if i, j > 0\nF(i, j) = 0\nanswer = F(2, 5)", "2"),
        ("F(b, j) = 1 if b, j = 0\nF(b, j) = 0\nanswer = F(true, 0)", "1"),
    ]);
}

#[test]
fn what_is_not_certain_is_refused() {
    for (lines, marked, advice) in [
        ("x = Σ_{k=1}^n k + 1", "Σ_{k=1}^n k + 1", "`Σ_{k=1}^n (k + 1)` or `(Σ_{k=1}^n k) + 1`"),
        ("x = Σ_{k=1}^n k mod 2", "Σ_{k=1}^n k mod 2", "two ways"),
        ("x = Σ_{k=1}^n-1 k", "-", "in brackets"),
        ("x = Σ_{k<1}^n k", "^", "first value"),
        ("x = max_{0<k<n} (k, 1)", "(k, 1)", "one value"),
        ("x = ∃ k ∈ A : k > 1 or n = 0", "∃ k ∈ A : k > 1 or n = 0", "two ways"),
        ("x = ∀ k ∈ A : k > 1 and n = 0", "∀ k ∈ A : k > 1 and n = 0", "two ways"),
        ("x = max k for k in A if n > 1", "n > 1", "two ways"),
        ("x = n > 1 ? 1 : 2 if n > 2 else 3", "n > 1 ? 1 : 2", "brackets"),
        ("x = n > 1 ? 1", "", "`c ? x : y`"),
        ("x = ?", "?", "Replace"),
        ("x = min({1..2} ∪ {3..4})", "∪", "only"),
        ("x = A ∪ A", "∪", "only"),
        ("x = max(A, default=0)", "default", "if len(L) > 0 else x"),
        ("x = Double.MIN_VALUE", "MIN_VALUE", "`-inf`"),
        ("x = A.charAt(1)", "charAt", "`A[i]`"),
        ("@cache\ndef f(x): return x", "@", "`f(x) = 0 if x = 0`"),
        ("return 1\nx = 2", "return", "`answer = …`"),
        ("answer = 1\nreturn 2", "return", "`answer = …`"),
        ("F(i) = i\n- 1", "-", "Expected"),
        ("F(i) = i\nF(n) == 1", "F(n)", "one `=`"),
        ("ans = 1\nx = ans + 1", "", "Say what the result is"),
        ("ans = 1\nresult = 2", "", "Say what the result is"),
        ("def f(L): L[1] = 0\nresult = [1]\nf(result)", "", "Say what the result is"),
    ] {
        assert_refused(&with_list(lines), marked, advice);
    }
}
