use proptest::prelude::*;

use super::{Rate, solve};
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
    ] {
        assert_eq!(theta(text).replace('m', "n"), "Θ(n log n)", "{text}");
    }
}

#[test]
fn each_kind_has_its_bound() {
    for (right, bound) in [
        ("3T(n/2) + n", "n^1.585"),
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
        ("3T(n/2) + n^(lg 3)", "n^1.585 log n"),
        ("T(n/5) + T(7n/10 + 6) + n", "n"),
        ("T(n/4) + T(n/9) + T(n/36) + √n", "√n log n"),
        ("T(3n/5) + T(4n/5) + n(n-1)/2", "n² log n"),
        ("T(n−1) + 1/n", "log n"),
        ("T(n-1) + 1/(n log n)", "log log n"),
        ("T(n-1) + 1/n²", "1"),
        ("2T(n−1) + 1", "2ⁿ"),
        ("2T(n-1) + n 2^n", "2ⁿ n²"),
        ("T(n−1) + T(n−2), T(0) = 0, T(1) = 1", "1.618ⁿ"),
        ("T(n-1) + 2T(n-2) + 2^n", "2ⁿ n"),
        ("2T(√n) + log n", "log n log log n"),
        ("√n·T(√n) + n", "n log log n"),
        ("2√n T(√n) + n", "n log n"),
        ("√n T(√n) + √n", "n"),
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
        ("T(n) = T(n/2) + T(n-1)", "different ways", Some(16)),
        ("T(n) = 2T(n-1) - T(n-2)", "subtracted", Some(17)),
        ("T(n) = T(n/2)^2", "only be multiplied", Some(7)),
        ("T(n) = T(n/2) + n!", "no method here", Some(16)),
        ("T(n) = T(n/2) + m", "m is unknown", Some(16)),
        ("T(n) = 2T(n/2) - n", "negative", None),
        ("T(n) = 2T(n/2) + cn - n", "may cancel", None),
        ("T(n) = 2T(n/2), T(1) = 0", "stay at 0", None),
        ("T(n) = 2T(n/2) + n/(log n log log n)", "log log log", None),
        ("T(n) = n + 1", "not a recurrence", None),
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
        ("4T(n/2) + n", "n", "leaves c·n over"),
        ("2T(n/2) + 1", "n", "c·n − d. The calls then subtract 2·d"),
        ("T(n-1) + n", "n^2", "any c > 1/2"),
    ] {
        let lines = solve(&format!("T(n) = {right}"))
            .unwrap()
            .induct(&Rate::read(guess).unwrap())
            .unwrap()
            .lines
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
        ("T(n) = T(n-1) + T(n-2) + 1", "Yet the guess is right"),
        ("T(n) >= 2T(n/2) + n", "No upper bound follows"),
        ("T(n) = 2T(n/2) + O(n)", "≤ 4·T(n/4)"),
        ("T(n) = 2T(√n) + n", "a vanishing share of c·n"),
        ("T(n) = 2T(n//2) + n, T(2) = 5", "leaves 16 2 5 80"),
    ] {
        let steps = solve(text).unwrap().steps().join(" ");
        assert!(Vec::from_iter(steps.split_whitespace()).join(" ").contains(expected), "{steps}");
    }
    assert!(["Ω(n^2)", "cn - d"].iter().all(|guess| Rate::read_guess(guess).is_err()));
    assert!(!Rate::read("n^0.51").unwrap().is_meant_by(&Rate::read("n^0.514").unwrap()));
    assert_eq!(Rate::read("n log_{4/3} n").unwrap().write('n'), "n log n");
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
    fn no_text_panics(text in r"T\(n\) ?[=≤] ?([0-9.]{1,3}|T\(n/[0-9]\)|T\(n-[0-9]\)|T\(|[-+*/^()√n,=!]|log |c|O\(){0,9}") {
        if let Ok(solution) = solve(&text) {
            prop_assert!(solution.growth().power.is_finite() && solution.steps().len() > 3);
        }
    }
}
