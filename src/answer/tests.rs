use num_complex::Complex64;

use super::*;
use crate::text::{Number, read_rows};

const SLIP: Slip = Slip::new("slip", "Advice.");
const OTHER: Slip = Slip::new("other", "More advice.");

fn number(whole: i64) -> Number {
    whole.into()
}

fn asking(key: impl Into<Box<dyn Key>>) -> Question {
    Question::new(Topic::Result, "", "", key)
}

/// Checks that each of `right` is accepted, each of `wrong` marked wrong, and each of `refused` not read.
#[track_caller]
fn marks(question: &Question, right: &[&str], wrong: &[&str], refused: &[&str]) {
    let key = &question.key;
    for typed in right {
        assert_eq!(key.judge(typed), Ok(Verdict::Right), "{typed}");
    }
    for typed in wrong {
        assert!(
            matches!(key.judge(typed), Ok(Verdict::Wrong(_))),
            "{typed}: {:?}",
            key.judge(typed)
        );
    }
    for typed in refused.iter().chain(&["", "?", "please help", "#", ","]) {
        assert!(key.judge(typed).is_err(), "{typed}: {:?}", key.judge(typed));
    }
}

#[test]
fn every_word_and_all_working_is_read() {
    let middle = asking(Expect::new(number(27))).called(["M", "multiplications"]).knowing([
        ("P", 45),
        ("H", 6),
        ("L", 12),
    ]);
    marks(
        &middle,
        &[
            "27",
            " 27. ",
            "M = 27",
            "it is 27",
            "27 multiplications",
            "45-6-12 = 27",
            "27 = 45 − 6 − 12",
            "M = P - H - L = 27",
            "H = 6, L = 12, so M = 27",
            "27 (3^3)",
            "the answer is 27",
            "2.7e1",
        ],
        &["28", "45+6+12 = 27", "H = 7, M = 27", "P + H = 27"],
        &[
            "27 squared",
            "minus 27",
            "over 27",
            "51 or 27",
            "M = 51 or M = 27",
            "M = 51, M = 27",
            "P = 27",
            "M² = 27",
            "M <= 27",
            "M != 27",
            "not 27",
            "about 27",
            "27 M",
            "M + 27",
            "27 # or 28",
            "45-6-12",
            "27 calls",
            "1 2",
        ],
    );
}

#[test]
fn only_a_count_may_be_left_as_a_sum() {
    let count = asking(Expect::new(number(49)).or_a_sum()).knowing([("n", 49)]);
    marks(
        &count,
        &["7x7", "7 × 7", "10+9+...+4", "2^5 + 17", "n + 0"],
        &["7*8"],
        &["n", "n = 49", "7 by 7"],
    );
    marks(&asking(Expect::new(number(13_529))), &["13,529", "1.3529e4"], &["seven"], &["13 529"]);
}

#[test]
fn a_least_value_may_be_given_as_a_lower_bound() {
    let least = asking(Expect::new(number(12))).called(["c", "c ≥", "at least"]);
    marks(
        &least,
        &["c = 12", "c >= 12", "c ≥ 12", "at least 12"],
        &["c >= 11"],
        &["c <= 12", "12 ≥ c", "c > 12", "at most 12"],
    );
}

#[test]
fn labels_place_values() {
    let pair = Complexes(vec![Complex64::new(1.0, -3.0), Complex64::new(1.0, 3.0)]);
    marks(
        &asking(Expect::new(pair)).with_parts(&["y"], [1, 3]),
        &[
            "y1=1-3i, y3=1+3i",
            "y3=1+3i, y1=1-3i",
            "1 - 3i and 1 + 3i",
            "y₁ = 1 - 3i y₃ = 1 + 3i",
            "(y3, y1) = (1+3i, 1-3i)",
            "y[1] = 1 + i*(-3) = 1-3i; y[3] = 1+3i",
        ],
        &["y3=1-3i, y1=1+3i", "y3, y1 = 1-3i, 1+3i", "1 ± 3i"],
        &["y1=1-3i, y2=1+3i", "y1=1-3i, y1=1+3i", "y3=1+3i", "y1 = 1-3i, 1+3i"],
    );
    let product = Polynomial { coefficients: [-3, 5, 4].map(number).into(), modulus: None };
    marks(
        &asking(Expect::new(product)).with_parts(&["c"], 0..3),
        &[
            "-3 5 4",
            "4x^2 + 5x - 3",
            "c0=-3, c1=5, c2=4",
            "c2=4, c0=-3, c1=5",
            "-3, 5, 4, 0",
            "x(4x + 5) - 3 = 4x² + 5x − 3",
        ],
        &["4 5 -3", "c0=4, c1=5, c2=-3", "(x + 1)(4x - 3) = 4x² + 5x − 3"],
        &["c0=-3, c2=4", "not\n-3 5 4"],
    );
    let matrix = asking(Expect::new(Rows(read_rows("1 2; 3 4").unwrap()))).with_entries("c", 2, 2);
    marks(
        &matrix,
        &["[[1,2],[3,4]]", "1 2 3 4", "c21=3, c11=1, c12=2, c22=4"],
        &["1 3; 2 4"],
        &["not (1,2) (3,4)"],
    );
}

#[test]
fn numbers_are_judged_in_their_setting() {
    let residues = asking(Expect::new(Residues { values: vec![8, 10], modulus: 17 }));
    marks(
        &residues,
        &["8 10", "-9 27", "8, 10 (mod 17)", "8 mod 17, 10 mod 17"],
        &["8", "10 8"],
        &["8, 10 (mod 13)", "8 10 mod 170"],
    );
    let delta = asking(Expect::new(Measure(17f64.sqrt()))).called(["δ"]);
    marks(
        &delta,
        &["4.12", "√17 ≈ 4.12", "δ = sqrt(17) ≈ 4.1", "about 4.12", "delta = min(5, √17) = 4.123"],
        &["4.1", "17", "max(5, √17) = 4.12"],
        &["δ² = 4.12", "√18 = 4.12"],
    );
    let half = 0.5f64.sqrt();
    marks(
        &asking(Expect::new(Complexes(vec![Complex64::new(half, -half)]))),
        &[
            "0.71-0.71i",
            "0.7 -0.7j",
            "√2/2 − √2/2 i",
            "(0.71, -0.71)",
            "e^(2πi·7/8) = 0.71 - 0.71i",
        ],
        &["0.71+0.71i", "0.68-0.71i"],
        &["e^(2*pi*i*7/8)", "(1-i) * (0.71)", "(1-i)(0.71)"],
    );
}

#[test]
fn lists_cells_and_words_are_read_whole() {
    let sum = |Maybe(given): &Maybe<Bag>| Some(given.as_ref()?.sum().to_f64());
    let bag = Expect::new(Maybe(Some(Bag::new([4, 5, 5].map(number))))).fact(&["sum"], sum);
    marks(
        &asking(bag),
        &["5 4 5", "{4, 5, 5}", "4 + 5 + 5 = 14", "one 4 and two 5s", "4, 5, 5 (sum 14)"],
        &["none", "4 5", "4 5 5, sum = 15"],
        &["4 + 5 + 5 = 15", "4 5 5 or 14", "sum 14"],
    );
    marks(
        &asking(Expect::new(Sequence(vec![number(4), number(5)]))),
        &["[4,5]", "4 < 5", "4 → 5"],
        &["5 4"],
        &["5 < 4", "4 5 # 6"],
    );
    let name = Naming { table: "S".into(), is_cell: true };
    marks(
        &asking(Expect::new(Cells::new(name, [vec![2, 9], vec![2, 4]]))),
        &["S[2][4] S[2][9]", "(2,9), (2,4)", "2 4 and 2 9", "s(2, 9-5) + S(2, 9)"],
        &["S[2][4]"],
        &["S[2][4] or S[2][9]", "not S[2][4] S[2][9]", "K[2][4] K[2][9]", "2 4 2 -9"],
    );
    marks(
        &asking(Expect::new(Pick::true_or_false(true))),
        &["T", "yes", "it is True"],
        &["no"],
        &["maybe", "not true", "untrue", "true or false"],
    );
    let letters =
        |alphabet: &str| asking(Expect::new(Letters::new("tat".into(), alphabet.chars())));
    marks(
        &letters("aerst"),
        &["tat", "TAT", "t, a, t", "\"tat\"", "it is tat"],
        &["are", "3"],
        &["not tat"],
    );
    marks(&letters("atAT"), &["tat"], &["TAT"], &[]);
}

#[test]
fn every_slip_that_gives_a_wrong_answer_is_named() {
    let key = Expect::new(number(9))
        .steering_slip(SLIP, number(7))
        .steering_slip(SLIP, number(9))
        .slips(OTHER, [7, 6].map(number));
    let miss = |typed| key.judge(typed).unwrap().miss().unwrap().clone();
    assert_eq!(key.judge("9"), Ok(Verdict::Right));
    assert_eq!((miss("6").feedback(), miss("6").sure_slip()), ("More advice.".into(), Some(OTHER)));
    assert_eq!(
        miss("7").feedback(),
        "Two different mistakes give that answer. (1) Advice. (2) More advice."
    );
    assert_eq!(miss("7").sure_slip(), None);
    assert_eq!(miss("8").feedback(), "8 is too low.");
    assert_eq!(miss("it is 2*5 = 10").feedback(), "It was read as 10. 10 is too high.");
    // A slip that does not steer leaves the draw alone, though it makes another one unsure.
    assert_eq!((key.steering().shown, key.steering().hidden), (1, 1));
}

#[test]
fn a_letter_alone_is_a_name_and_never_a_constant() {
    let index = asking(Expect::new(Maybe(Some(number(1))))).called(["index"]);
    marks(&index, &["i = 1", "index i = 1", "j=1"], &["i = 2"], &["e = 1", "x = 1"]);
    marks(&asking(Expect::new(number(1))), &[], &[], &["i = 1", "e = 1"]);
}

#[test]
fn a_decimal_comma_is_read_where_the_answer_has_a_fraction() {
    marks(&asking(Expect::new(Measure(9.85))), &["9,85", "about 9,85"], &["9,5"], &["9,8,5"]);
    let values = [(3.25, 0.0), (1.0, -1.75)].map(|(re, im)| Complex64::new(re, im));
    let complex = asking(Expect::new(Complexes(values.into())));
    marks(&complex, &["3,25; 1-1,75i", "3,25, 1 - 1,75i", "3,25 1-1,75i"], &["3,5; 1-1,75i"], &[]);
    marks(&asking(Expect::new(Complexes(vec![0.5.into()]))), &["0,5"], &["0,6"], &[]);
    let whole = asking(Expect::new(Sequence(vec![number(3), number(25)])));
    marks(&whole, &["3,25"], &["3,26"], &[]);
}

#[test]
fn a_product_in_a_bag_is_a_number_of_copies() {
    let coins = asking(Expect::new(Maybe(Some(Bag::new([4, 4, 5].map(number))))));
    marks(
        &coins,
        &["2x4 + 1x5", "2 × 4 + 5", "5, 2*4", "2x4 + 1x5 = 13", "two 4s and 5"],
        &["3x4 + 1x5"],
        &["2x4 + 1x5 = 14", "4x2 + 5x1", "9999999999x4", "2x"],
    );
}
