use proptest::prelude::*;

use super::{Guess, solve};
use crate::formula::Rate;
use crate::testing::seeded;

fn theta(text: &str) -> String {
    let solution = solve(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert!(
        solution.steps().iter().all(|step| !step.contains("NaN") && !step.contains("inf")),
        "{text}: {:?}",
        solution.steps()
    );
    solution.theta()
}

#[test]
fn every_spelling_is_read() {
    for text in [
        "T(n) = 2T(n/2) + n",
        "f(m)=m+2*f(m/2)",
        "T(n) ≤ T(⌊n/2⌋) + T(⌈n/2⌉) + cn, T(1) = 1",
        "T(1) = Θ(1); T(n) <= 2T(floor(n/2) + 17) + O(n) for n > 1",
        "T(n) = 2(T(0.5n) + n − 1).",
        "T(n) = T(n/3) + T(2n/3) + c₁n + c_2",
        "T(n) = 2T(\\frac{n}{2}) + \\Theta(n)",
        "T(n) = T(n-1) + ln(n+1)",
        "T(n) = { 1  n ≤ 1; 2T(n/2) + n  n > 1 }",
        "T(n) = { Θ(1) if n = 1,\n 2T(n/2) + Θ(n) if n > 1.",
        "T(n) = 1 if n = 0, 1; T(n) = 2T(n/2) + n otherwise",
        "T(n) = 2T(n/2) + n if n > 1 else 0",
        "For n > 2, T(n) = 2T(n/2) + n. T(n) is constant for small n",
        "T(n) = 2T(n/2) + pn (n = 2^k, k ≥ 1), where p is a positive constant",
        "T(1) = 1 T(n) = 2T(n/2)\n + n, where n is a power of 2",
        r"$T(n) = \begin{cases} c & \text{if } n < n_0 \\ 2\,T\!\left(\frac n2\right) + \mathcal{O}(n) & \text{otherwise} \end{cases}$",
        r"T(n) \le \left\{\begin{array}{ll} 0 & 1 \le n \le 3 \\ 3T(\lceil \tfrac{n}{3} \rceil) + c1 n & n \geq 4 \end{array}\right.",
        r"T(n) = n^{2/3} T(\sqrt[3]{n}) + n \log n",
        "a_n = a_{n-1} + lg n",
        "xₙ₊₁ − xₙ = log n",
        "T(2^k) = 2T(2^{k-1}) + 2^k",
        "time(2n) = 2 time(n) + n",
        "nT(n) = (n + 1)T(n − 1) + 2n",
        "T(n) = T(αn) + T((1 − α)n) + cn, 0 < α < 1",
        "T(n) = 2T(n/2) + T(√n) + n",
    ] {
        assert_eq!(theta(text).replace('m', "n"), "Θ(n log n)", "{text}");
    }
}

#[test]
fn each_kind_has_its_bound() {
    for (right, bound) in [
        ("3T(n/2) + n", "n^(log₂ 3)"),
        ("4T(n/2) + n² lg^2 n", "n² log³ n"),
        ("2T(n/2) + n/√(log n)", "n (log n)^(1/2)"),
        ("2T(n/2) + n/log n", "n log log n"),
        ("2T(n/2) + n/log^2 n", "n"),
        ("T(n/3) + log n", "log² n"),
        ("4T(n/2) + 2^(n/2)", "(√2)ⁿ"),
        ("2T(n/2) + log(n!)", "n log² n"),
        ("2T(n/4) + n^0.51", "n^0.51"),
        ("2T(n/4) + n^0.500000000000000000001", "n^0.500000000000000000001"),
        ("2T(n/4) + n^0.499999999999999999999", "√n"),
        ("√2 T(n/2) + √n", "√n log n"),
        ("3T(n/2) + n^(lg 3)", "n^(log₂ 3) log n"),
        ("T(n/5) + T(7n/10 + 6) + n", "n"),
        ("T(n/4) + T(n/9) + T(n/36) + √n", "√n log n"),
        ("T(3n/5) + T(4n/5) + n(n-1)/2", "n² log n"),
        ("T(n−1) + 1/n", "log n"),
        ("T(n-1) + 1/(n log n)", "log log n"),
        ("T(n-1) + 1/n²", "1"),
        ("2T(n−1) + 1", "2ⁿ"),
        ("2T(n-1) + n 2^n", "2ⁿ n²"),
        ("T(n−1) + T(n−2), T(0) = 0, T(1) = 1", "φⁿ"),
        ("T(n-1) + 2T(n-2) + 2^n", "2ⁿ n"),
        ("2T(√n) + log n", "log n log log n"),
        ("√n·T(√n) + n", "n log log n"),
        ("2√n T(√n) + n", "n log n"),
        ("√n T(√n) + √n", "n"),
        ("T(n/2) + T(n/4) + 1", "n^p"),
        ("2T(n-1) + T(n-2)", "(1 + √2)ⁿ"),
        ("T(n-k) + T(k) + cn", "n²"),
        ("T(n-1) + n^c", "n^(c + 1)"),
        ("T(n-1) + c^n, c > 1", "cⁿ"),
        ("n/(n+2) T(n-1) + 1", "n"),
        ("2T(n-1) - T(n-2), T(0) = 1, T(1) = 3", "n"),
        ("2T(n-1) - T(n-2), T(0) = T(1) = 3", "1"),
        ("2T(n-1) + n - 5, T(0) = 3", "n"),
    ] {
        assert_eq!(theta(&format!("T(n) = {right}")), format!("Θ({bound})"), "{right}");
    }
}

#[test]
fn what_it_cannot_solve_it_declines_with_the_reason_and_the_place() {
    for (text, cause, at) in [
        ("T(n) = 2T(n/2 + n", "never closed", Some(9)),
        ("T(n) = 2T(n/2) + n #", "no meaning", Some(19)),
        ("2T(n/2) + n", "= is missing", Some(0)),
        ("T(n) = T(n) + 1", "never ends", Some(9)),
        ("T(n) = aT(n/2) + n", "known positive number", Some(8)),
        ("T(n) = nT(n-1)", "known positive number", Some(8)),
        ("T(n) = T(n/2) + T(n-1)", "different ways", Some(7)),
        ("T(n) = 2T(n-1) - T(n-2)", "subtracted", Some(17)),
        ("T(n) = T(n/2)^2", "only be multiplied", Some(7)),
        ("T(n) = T(n/2) + n!", "no method here", Some(16)),
        ("T(n) = T(n/2) + m", "m is unknown", Some(16)),
        ("T(n) = 2T(n/2) - n", "negative", None),
        ("T(n) = 2T(n/2) + cn - n", "may cancel", None),
        ("T(n) = 2T(n/2), T(1) = 0", "stay at 0", None),
        ("T(n) = 2T(n/2) + n/(log n log log n)", "log log log", None),
        ("T(n) = n + 1", "not a recurrence", None),
        ("T(n) = T(n/2) + 1 if n is even else T(n-1) + n", "second recursive rule", Some(36)),
        ("T(n) = T(n-1) + 1 for even n", "even ones alone", None),
        ("T(n) = T(n/2) + 1 for n < 9", "all large sizes", Some(7)),
        ("T(n) = T(n/2) + 1 for n > m^2", "condition can't be used", Some(22)),
        ("T(n) = T(n/2) + 1, T(n) = O(n)", "for which sizes", Some(26)),
        ("T(n) = T(n/2) + 1 unless tired", "\"unless\" is not understood", Some(18)),
        ("T(n) = 4T(n/2) + n2", "write n^2", Some(18)),
        ("T(m, n) = T(m - 1, n) + 1", "two variables", Some(0)),
        ("T(n) = 2T(n-k) + 1", "depend on the value of k", None),
        ("T(n) = T(n/2) + T(√n) + 1", "different ways", Some(16)),
        (&"(".repeat(10_000), "longer than", None),
    ] {
        let error = solve(text).err().unwrap_or_else(|| panic!("{text} was solved"));
        assert!(
            error.to_string().contains(cause) && error.position() == at,
            "{text}: {error} at {:?}",
            error.position()
        );
    }
}

#[test]
fn induction_gives_the_constant_or_the_term_left_over() {
    for (right, guess, expected) in [
        ("T(n/5) + T(3n/4) + kn", "n", "c ≥ 20·k"),
        ("2T(n/2) + n", "n lg n", "c ≥ 1."),
        ("2T(n/2) + n", "n", "the term n is left over"),
        ("2T(n/2) + n", "n^2", "not tight"),
        ("4T(n/2) + n", "n", "too large by c·n"),
        ("2T(n/2) + 1", "n", "c·n − d. The calls then subtract 2·d"),
        ("T(n-1) + n", "n^2", "any c > 1/2"),
        ("2T(n/2) + 1", "cn - d", "That holds when d ≥ 1."),
        ("2T(n/2) + 3", "cn - 1", "it needs at least 3"),
        ("2T(n/2) + 1", "cn + d", "not below the guess"),
        ("4T(n/2) + n", "T(n) <= c_1 n^2 - c_2 n", "That holds when d ≥ 1."),
        ("4T(n/2) + n", "cn^2 - d", "But n grows faster"),
        ("2T(n/2) + n", "cn - d", "too low"),
        ("2T(n/2) + 3n", "Ω(n log n)", "when c ≤ 3."),
        ("2T(n/2) + n", "T(n) >= cn^2", "too high"),
        ("4T(n/2) + n", "Omega(n)", "The best lower bound that follows is Ω(n²)"),
        ("T(⌈n/5⌉) + T(7n/10 + 6) + an", "n", "From n = 140 on, it holds when c ≥ 20·a."),
        ("2T(n/2 + 17) + n", "n lg n", "offsets in the calls dropped"),
    ] {
        let lines = solve(&format!("T(n) = {right}"))
            .unwrap()
            .induction(Some(&Guess::read(guess).unwrap()))
            .lines()
            .join("\n");
        assert!(lines.contains(expected), "{right}, {guess}:\n{lines}");
    }
}

#[test]
fn the_working_of_a_worked_example() {
    insta::assert_snapshot!(solve("T(n) ≤ 3T(n/2) + n").unwrap().steps().join("\n"));
}

#[test]
fn any_spelling_of_a_rate_is_one_answer() {
    let means = |rate: &str, given: &str| {
        Rate::read(rate).unwrap().is_meant_by(&Rate::read(given).unwrap())
    };
    assert!(
        ["n lg n", "Θ(nlogn)", "O(n·log(n))", "T(n) = theta(N ln N)", "3n log_2 n + n", "log(n!)"]
            .iter()
            .all(|given| means("n log n", given))
    );
    assert!(
        ["n^1.585", "n^1.58", "n^(log_2 3)", "n^lg3", "3^(lg n)", "n^(log 3/log 2)"]
            .iter()
            .all(|given| means("n^log_2(3)", given))
    );
    assert!(
        !means("n log n", "n")
            && !means("n^2", "n^2.005")
            && !means("n^1.585", "n^1.5")
            && !means("log^2 n", "log log n")
    );
}

#[test]
fn the_working_claims_no_more_than_was_given() {
    for (text, expected) in [
        ("T(n) = T(n-1) + T(n-2) + 1", "But the guess is true"),
        ("T(n) >= 2T(n/2) + n", "For a lower bound, guess"),
        ("T(n) = 2T(n/2) + O(n)", "≤ 4·T(n/4)"),
        ("T(n) = 2T(√n) + n", "a fraction of c·n that tends to 0"),
        ("T(n) = 2T(n//2) + n, T(2) = 5", "leaves 16 2 5 80"),
    ] {
        let steps = solve(text).unwrap().steps().join(" ");
        assert!(Vec::from_iter(steps.split_whitespace()).join(" ").contains(expected), "{steps}");
    }
    assert!(Guess::read("n^2 - n + 1").is_err());
    assert!(!Rate::read("n^0.51").unwrap().is_meant_by(&Rate::read("n^0.514").unwrap()));
    assert_eq!(Rate::read("n log_{4/3} n").unwrap().write('n'), "n log n");
}

#[test]
fn a_bound_that_depends_on_a_constant_is_given_by_cases() {
    assert_eq!(theta("T(n) = T(n-1) + c^n"), "Θ(cⁿ) if c > 1; Θ(n) if c = 1; Θ(1) if c < 1");
    assert_eq!(
        theta("T(n) = 4T(n/2) + n^d"),
        "Θ(n^d) if d > 2; Θ(n² log n) if d = 2; Θ(n²) if d < 2"
    );
    assert!(solve("T(n) = T(n-1) + n^c").unwrap().growth().power.is_nan());
}

#[test]
fn closed_forms_are_written_plainly_and_only_where_the_values_are_fixed() {
    for (text, exact) in [
        ("T(1) = 1, T(n) = 2T(n-1) + n", Some("2·2ⁿ − n − 2")),
        ("T(n) = 2T(n/2) + cn, T(1) = d", Some("c·n·lg n + d·n")),
        ("T(n) = 3T(n/2) + n, T(1) = 1", Some("3·n^(log₂ 3) − 2·n")),
        ("T(n) = T(n/3) + n for n > 3, T(n) = n otherwise", Some("(3/2)·n − 3/2")),
        ("a_{n+2} - 4a_{n+1} + 4a_n = 0, a_0 = 1, a_1 = 6", Some("2·n·2ⁿ + 2ⁿ")),
        (
            "F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1",
            Some("(√5/5)·((1 + √5)/2)ⁿ − (√5/5)·((1 − √5)/2)ⁿ"),
        ),
        ("T(n) = 2T(n/2) + n", None),
        ("T(n) ≤ 2T(n/2) + n, T(1) = 1", None),
        ("T(n) = 2T(n/2) + Θ(n), T(1) = 1", None),
        ("T(n) = 2T(n/2) + c₁n, T(1) = c₂", None),
        ("T(n) = T(n-1) + T(n-2), T(1) = 1", None),
        ("T(n) = T(n-1) + 1 for n > 5, T(1) = 1", None),
    ] {
        assert_eq!(solve(text).unwrap().exact().as_deref(), exact, "{text}");
    }
    let conclusion = |text| solve(text).unwrap().conclusion();
    assert_eq!(conclusion("T(n) = -2T(n-1), T(0) = 1"), "|T(n)| = Θ(2ⁿ)");
    assert_eq!(conclusion("T(n) = T(n-1) - T(n-2), T(0) = 0, T(1) = 1"), "|T(n)| = O(1)");
}

#[test]
fn the_logarithm_of_a_factorial_has_its_true_value() {
    let solution = solve("T(n) = T(n-1) + ln(n!), T(1) = 0").unwrap();
    let sum: f64 = (1..=40).flat_map(|n| 1..=n).map(|factor: i32| f64::from(factor).ln()).sum();
    assert!((solution.equation.values().at(40.0).unwrap() - sum).abs() < 1e-6);
}

#[test]
fn an_uneven_tree_shows_its_shortest_and_longest_paths() {
    let solution = solve("T(n) = T(n/3) + T(2n/3) + n").unwrap();
    let sections = solution.sections(None, Default::default());
    insta::assert_snapshot!(sections[1].lines().join("\n"));
}

/// The closed form as it is printed, read back by the reader of complex numbers.
fn value_of(closed: &str, n: i64) -> f64 {
    let text = closed.replace('ⁿ', "^n").replace('n', &format!("({n})"));
    crate::formula::read_value(&text).unwrap_or_else(|_| panic!("{text}")).re
}

fn recurrences() -> impl Strategy<Value = (String, [f64; 2])> {
    let driving =
        (0..7u8, -2..3i8).prop_map(|(halves, log)| format!("n^({halves}/2) log^({log}) n"));
    prop_oneof![
        (1..10u8, 2..5u8, driving.clone()).prop_map(|(a, b, f)| (
            format!("{a}T(n/{b}) + {f}"),
            [60, 90].map(|power| f64::from(b).powi(power))
        )),
        (1..4u8, 1..4u8, driving.clone()).prop_map(|(a, b, f)| (
            format!("{a}T(n/2) + {b}T(n/4) + {f}"),
            [60, 120].map(|power| 2f64.powi(power))
        )),
        // Sums with a negative power of log settle too slowly to show at these sizes.
        (1..4u8, 0..7u8, 0..3u8).prop_map(|(k, halves, log)| (
            format!("T(n-{k}) + n^({halves}/2 - 1) log^{log} n"),
            [300.0, 30_000.0]
        )),
        (1..4u8, 1..3u8, 1..5u8)
            .prop_map(|(a, b, base)| (format!("{a}T(n-1) + {b}T(n-2) + {base}^n"), [150.0, 450.0])),
        (1..5u8, 0..3u8).prop_map(|(a, log)| (
            format!("{a}T(√n) + log^{log} n"),
            [2f64.powi(32), 2f64.powi(512)]
        )),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, ..seeded() })]

    /// Between the two sizes, one more factor of log n (or of n, for an exponential) would move the
    /// ratio by a half or more.
    #[test]
    fn the_bound_keeps_pace_with_computed_values((right, sizes) in recurrences()) {
        let solution = solve(&format!("T(n) = {right}, T(2) = 1")).unwrap();
        // A narrow gap between the exponents outweighs the logs only beyond what a double can hold.
        let driving = solution.equation.driving.leading().unwrap().rate.0[1].value;
        let gap = (driving - solution.verdict.leaves.0[1].value).abs();
        prop_assume!(!(1e-9..0.2).contains(&gap));
        let mut values = solution.equation.values();
        let [near, far] = sizes.map(|n| values.at(n).unwrap().ln() - solution.verdict.rate.ln_at(n));
        prop_assert!((far - near).abs() < 1.4f64.ln(), "{} moves by {}", solution.theta(), (far - near).exp());
    }

    #[test]
    fn a_linear_closed_form_gives_the_computed_values(
        (a, b) in (-4..5i64, -4..5i64), (p, degree) in (-3..4i64, 0..3u32), (q, base) in (-2..3i64, 2..4i64), first in [-3..4i64, -3..4i64]
    ) {
        prop_assume!(b != 0 && first != [0, 0]);
        let text = format!("T(n) = {a}T(n-1) + {b}T(n-2) + {p}n^{degree} + {q}*{base}^n, T(0) = {}, T(1) = {}", first[0], first[1]);
        let closed = solve(&text).unwrap().exact().unwrap();
        let mut values = first.to_vec();
        for n in 2..20 {
            values.push(a * values[n - 1] + b * values[n - 2] + p * (n as i64).pow(degree) + q * base.pow(n as u32));
        }
        for (n, &value) in (0..).zip(&values) {
            prop_assert!((value_of(&closed, n) - value as f64).abs() < 1e-6 + 1e-11 * 5f64.powi(n as i32), "{text}: {closed} at {n}");
        }
    }

    #[test]
    fn a_dividing_closed_form_gives_the_computed_values(a in 1..10i64, b in 2..5i64, degree in 0..3u32, logs in 0..2u32, rest in -2..3i64, first in 1..5i64) {
        prop_assume!(degree + logs > 0);
        let text = format!("T(n) = {a}T(n/{b}) + 3n^{degree} (log_{b} n)^{logs} + {rest}, T(1) = {first}");
        let (closed, mut value) = (solve(&text).unwrap().exact().unwrap(), first);
        for k in 1..9 {
            value = a * value + 3 * b.pow(k * degree) * i64::from(k).pow(logs) + rest;
            prop_assert!((value_of(&closed, b.pow(k)) / value as f64 - 1.0).abs() < 1e-9, "{text}: {closed} at {b}^{k}");
        }
    }

    #[test]
    fn no_text_panics(text in r"T\(n\) ?[=≤] ?([0-9.]{1,3}|T\(n/[0-9]\)|T\(n-[0-9]\)|T\(|[-+*/^()√n,=!]|log |c|O\(| if | else |\{|\}|_|>|\\frac|\\|T\(1\)=1|n\^c){0,9}") {
        if let Ok(solution) = solve(&text) {
            prop_assert!(!solution.growth().power.is_infinite() && solution.steps().len() > 3);
        }
    }
}

#[test]
fn a_constant_is_rounded_to_the_side_on_which_the_proof_works() {
    let working = |text| solve(text).unwrap().steps().join(" ");
    let uneven = working("T(n) = T(n/3) + T(2n/3) + n");
    assert!(uneven.contains("c ≥ 1.089") && uneven.contains("c ≤ 1.088"), "{uneven}");
    assert!(working("T(n) = 2T(n/2) + n/lg n").contains("c > 0.694"));
}

#[test]
fn a_base_case_may_have_a_letter_of_its_own() {
    let exact = |text| solve(text).unwrap().exact();
    for text in [
        "T(n) = 2T(n/3) + n, T(k) = 1 for k <= 2",
        "T(k) = 1 for k < 3, T(n) = 2T(n/3) + n",
        "T(n) = 2T(n/3) + n for n > 2; T(m) = 1 if 1 <= m <= 2",
    ] {
        assert_eq!(theta(text), "Θ(n)");
        assert_eq!(exact(text).unwrap(), exact("T(n) = 2T(n/3) + n, T(1) = 1").unwrap(), "{text}");
    }
}

#[test]
fn a_driving_term_may_alternate() {
    type Rule = fn(f64, i32) -> f64;
    let rules: [(&str, Rule, &str); 5] = [
        ("2T(n-1) + (-1)^n", |t, n| 2.0 * t + (-1f64).powi(n), "Θ(2ⁿ)"),
        ("T(n-1) + (1 + (-1)^n)/2", |t, n| t + f64::from(1 - n % 2), "Θ(n)"),
        (
            "T(n-1) + n^2 - n(-1)^(n+1)",
            |t, n| t + f64::from(n * n) + f64::from(n) * (-1f64).powi(n),
            "Θ(n³)",
        ),
        ("2T(n-1) + (-3)^n", |t, n| 2.0 * t + (-3f64).powi(n), "Θ(3ⁿ)"),
        ("T(n-1) + (-1)^(2n)", |t, _| t + 1.0, "Θ(n)"),
    ];
    for (right, rule, bound) in rules {
        let solution = solve(&format!("T(n) = {right}, T(0) = 1")).unwrap();
        assert_eq!(solution.theta(), bound, "{right}");
        assert!(
            solution.steps().iter().any(|line| line.contains("read as") && line.contains(")^"))
        );
        (1..12).fold(1.0, |before, n| {
            let closed = value_of(&solution.exact().unwrap(), n.into());
            assert!((closed - rule(before, n)).abs() < 1e-6, "{right} at {n}");
            rule(before, n)
        });
    }
    for text in [
        "T(n) = 2T(n-1) + (-1)^n",
        "T(n) = 2T(n/2) + (-1)^n, T(1) = 1",
        "T(n) = T(n-1) + (-1)^(n/2), T(0) = 1",
    ] {
        assert!(solve(text).is_err(), "{text}");
    }
}
