use super::*;

fn design(expression: &str) -> String {
    format!("input A[1..n], text s[1..m]\nanswer = {expression}")
}

const TYPED: &str = "A=5 3 8 1 s=ab1";

#[track_caller]
fn assert_values(cases: &[(&str, &str)]) {
    for (expression, expected) in cases {
        assert_eq!(answer(&design(expression), TYPED), *expected, "{expression}");
    }
}

#[test]
fn arithmetic_is_exact_with_the_precedence_of_python() {
    assert_values(&[
        ("1/3 + 1/6", "1/2"),
        ("0.1 + 0.2 = 0.3", "true"),
        ("2^64 + 1", "18446744073709551617"),
        ("9223372036854775807 + 1 - 1", "9223372036854775807"),
        ("-(-2^63)", "9223372036854775808"),
        ("(-2^2, 2^3^2, 2^-2, (-1)^(10^30), 0^0)", "(-4, 512, 1/4, 1, 1)"),
        ("(-7 // 2, 7 // -2, -7 mod 3, 7 % -3, (7/2) mod 1)", "(-4, -4, 2, -2, 1/2)"),
        ("(1 + 7 % 4, 2 * 7 mod 4, 7 mod 4 + 1)", "(4, 2, 4)"),
        ("true + true - false", "2"),
        ("(floor(-7/2), ceil(7/2), abs(-3), gcd(12, -18), gcd(2^70, 6))", "(-4, 4, 3, 6, 2)"),
        ("(inf + 1, 1 - inf, -2 * inf, 1 / inf, inf > 10^99)", "(inf, -inf, -inf, 0, true)"),
    ]);
}

#[test]
fn comparisons_chain_and_logic_stops_early() {
    assert_values(&[
        ("(1 < 2 <= 2, 1 < 3 < 2, 2 = 2 == 2, 1 != 1)", "(true, false, true, false)"),
        ("not 1 = 2 and 3 in A and 4 not in A", "true"),
        ("(n = 4 or A[9] = 0, n = 0 and A[9] = 0)", "(true, false)"),
        ("(any(A[i] = 3 for i in 1..9), all(A[i] = 5 for i in 1..9))", "(true, false)"),
        ("1 if n < 4 else 2 if n < 5 else 3", "2"),
        ("(n in 1..n-1, n in 1+1..2*2, 4 in range(0, 9, 2))", "(false, true, true)"),
        ("(s[1] = 'a', s[1..1] = 'a', 'b1' in s, s[1] < s[2])", "(true, true, true, true)"),
        ("((1, 2) < (1, 3), none = none, none = 0, [[1]] = [[1]])", "(true, true, false, true)"),
    ]);
}

#[test]
fn ranges_and_slices_include_both_ends() {
    assert_values(&[
        ("(2..n, 3..2, [1..2], 3 downto 2)", "([2, 3, 4], [], [1, 2], [3, 2])"),
        ("(range(3), range(1, 3), range(5, 0, -2))", "([0, 1, 2], [1, 2], [5, 3, 1])"),
        ("(A[2..3], A[9..8], A[0..-1], s[1..2], A[2..3][1])", "([3, 8], [], [], \"ab\", 3)"),
        ("([1] + A[4..4], [0] * 2, 2 * 'ab', s + 'c')", "([1, 1], [0, 0], \"abab\", \"ab1c\")"),
        ("[(i, j) for i in 1..2 for j in i..2]", "[(1, 1), (1, 2), (2, 2)]"),
        ("[a * b for a, b in zip(A, reversed(A))]", "[5, 24, 24, 5]"),
    ]);
}

#[test]
fn choices_take_arguments_a_list_or_a_loop() {
    assert_values(&[
        ("(max(1, 4, 2), min(A), sum(A), max(7), max{1, 2})", "(4, 1, 17, 7, 2)"),
        ("(max([]), min(1..0), sum([]), any([]), all([]))", "(-inf, inf, 0, false, true)"),
        ("max(A[k] for k in 1..n if A[k] < 8)", "5"),
        ("(max(1, A[9] if n > 8), min(0 if n < 0))", "(1, inf)"),
        ("sum{A[k] : 1 <= k < n, A[k] > 3}", "13"),
        ("sum{A[k] | n >= k > 1 and A[k] > 1}", "11"),
        ("sum{1 : 1 <= i < j <= n, A[i] > A[j]}", "4"),
        ("sum{k : k > 1, 1/2 < k <= 7/2}", "5"),
        ("sum{x * k : x in A, k = 1..2}", "51"),
        ("sum{n : 1 <= n <= 3}", "6"),
        ("sum{k : 0 <= k < 3 <= 2}", "0"),
        ("sum(i * j for i in 1..2, j in 1..2)", "9"),
        ("(sum(k for k = 1 to n), sum(k for 1 <= k < n), sum(k for k in {1, 5}))", "(10, 6, 6)"),
        ("max(0, -x for x in A)", "0"),
        ("max((A[k], k) for k in 1..n)", "(8, 3)"),
        ("max([x for x in A], [6])", "[6]"),
    ]);
}

#[test]
fn black_boxes_give_what_their_algorithms_do() {
    assert_values(&[
        ("sort(A)", "[1, 3, 5, 8]"),
        ("sort([(2, 1), (1, 9), (1, 1/2)])", "[(1, 1/2), (1, 9), (2, 1)]"),
        ("(select(A, 1), select(A, n))", "(1, 8)"),
        ("(convolve([1, 2], [3, 4]), convolve([1, 2], [3, 4])[0])", "([3, 10, 8], 3)"),
        ("lis([1, 3, 3, 9, 4, 5])", "[1, 3, 4, 5]"),
    ]);
}

#[test]
fn ordinary_spellings_are_taken() {
    assert_values(&[
        ("(−∞ < 0 ≤ 1 ≠ 2, Infinity, True, None, float('-inf'))", "(true, inf, true, none, -inf)"),
        ("(⌊7/2⌋, ⌈7/2⌉, |1 - n|, |A|, 2 × 3 · 4, 7 div 2)", "(3, 4, 3, 4, 24, 3)"),
        ("(A(2), A_2, A_n, A_{n-1}, sum(A_i for i in 1..2))", "(3, 3, 1, 8, 8)"),
        ("(2n, 2n^2, 2(n-1), (n-1)(n+1), -2n, 1/(2n), 2A[1])", "(8, 32, 6, 15, -8, 1/8, 10)"),
        ("(n², n**2, 2^{n-1}, 1e3, 1_000, math.inf)", "(16, 16, 8, 1000, 1000, inf)"),
        ("n > 1 && !(n > 5) ∧ 3 ∈ A AND MAX(A) = 8", "true"),
        ("if n = 4 then 1 else 2", "1"),
        ("1 +\n  2\n  + 3.", "6"),
    ]);
}

#[test]
fn what_has_no_value_is_an_error_at_its_place() {
    use FailureKind::{Arithmetic, OutOfRange, Type};
    for (expression, kind, marked, advice) in [
        ("1 + A[n+1]", OutOfRange, "A[n+1]", "`A` has no index 5: its indices are 1..4."),
        ("A[-1]", OutOfRange, "A[-1]", "no index −1"),
        ("A[10^30]", OutOfRange, "A[10^30]", "1..4"),
        ("A[2..5]", OutOfRange, "A[2..5]", "no index 5"),
        ("select(A, 0)", OutOfRange, "select(A, 0)", "1..4"),
        ("A[3/2]", Type, "3/2", "//"),
        ("sum(k for k in 1..3/2)", Type, "3/2", "//"),
        ("inf - inf", Arithmetic, "inf - inf", "no value"),
        ("0 * inf", Arithmetic, "0 * inf", "no value"),
        ("1 mod 0", Arithmetic, "1 mod 0", "zero"),
        ("4^(1/2)", Arithmetic, "4^(1/2)", "whole"),
        ("1 if A[1] else 2", Type, "A[1]", "true or false"),
        ("any(A)", Type, "A", "true or false"),
        ("A + 1", Type, "A + 1", "L + [x]"),
        ("s[3] = 1", Type, "s[3] = 1", "'1'"),
        ("sort([1, 'a'])", Type, "sort([1, 'a'])", "no order"),
    ] {
        let text = design(expression);
        let failure = failure(&text, TYPED);
        assert_eq!((failure.kind, failure.span.of(&text)), (kind, marked));
        assert!(failure.message.contains(advice) && failure.place.line == 2, "{failure}");
    }
}

#[test]
fn values_are_shown_and_compared_by_meaning() {
    let text = "answer = [-1/2, -inf, true, none, 'ab', (1,), 2^100]";
    let value = run_with(text, "", Settings::within(Limits::TINY)).0.unwrap();
    assert_eq!(value.to_string(), "[−1/2, −∞, true, none, \"ab\", (1,), 1267650600…205376]");
    let json = r#"[-0.5,"-inf",true,null,"ab",[1],"1267650600228229401496703205376"]"#;
    assert_eq!(value.json().to_string(), json);
    assert_eq!(
        Value::list([1, 0]),
        Value::sequence(
            crate::workbench::language::SequenceKind::Tuple,
            1,
            vec![true.into(), false.into()]
        )
    );
    assert_eq!(Value::text("a"), Value::Letter('a'));
    assert_ne!(Value::text("a"), Value::sequence(SequenceKind::List, 0, vec![Value::Letter('a')]));
    assert!(Value::list(1..100).brief().ends_with("12, …]"));
    assert!(Value::Infinite(Sign::Minus).order(&Value::Int(0)).unwrap().is_lt());
    assert_eq!(size_of::<Value>(), 16);
}
