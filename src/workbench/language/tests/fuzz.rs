//! Working designs are changed at random. Whatever comes of it must end, with no panic.

use super::*;
use crate::dice::Dice;

const DESIGNS: &[&str] = &[
    equations::PALINDROME,
    statements::MERGE_SORT,
    "input A[1..n], k\nF_0 = 1\nF_i = max{F_{j} + A[i] : 0 <= j < i, j != k}\nanswer = F_n / 2 + ⌊n^2/3⌋",
    "input A[1..n]\nB = sort([(x, -x) for x in A])\nanswer = (select(B, 1), lis(A), convolve(A, A)[0..1], gcd(n, 4))",
    "input G[1..m][1..n]\nD(0, j) = D(i, 0) = 0\nD[i][j] = { 1 if G[i, j] in {1, 2}\n  D(i-1, j) * 2 otherwise }\nanswer = D(m, n)",
];

const PIECES: &str = "( ) [ ] { } , : ; . .. = == < <= ← += + - * / // ^ mod | _ ' \" ² ∞ ⌊ é \\ # \n \n\t 0 1 -1 \
    1/2 2^63 9223372036854775807 (-2^63) 10^30 none true 'ab' [] () (1,2) [A] A n i j s L F(i) x_ x_i if else \
    otherwise for in and or not def return while input answer max sum any len range downto .append .pop()";

fn mutated(text: &str, dice: &mut Dice) -> String {
    let (spans, pieces) = (highlight(text), Vec::from_iter(PIECES.split(' ')));
    let operands =
        spans.iter().filter(|(_, kind)| matches!(kind, Highlight::Name | Highlight::Constant));
    let among = if dice.below(2) == 0 { operands.copied().collect() } else { spans.clone() };
    let bytes = among[dice.below(among.len())].0.bytes();
    let piece = match dice.below(5) {
        0 => "",
        1 => spans[dice.below(spans.len())].0.of(text),
        _ => pieces[dice.below(pieces.len())],
    };
    let end = if dice.below(4) == 0 { bytes.start } else { bytes.end };
    format!("{}{piece}{}", &text[..bytes.start], &text[end..])
}

fn sample(input: &Input) -> Value {
    match input.kind {
        InputKind::Number => 2.into(),
        InputKind::List => Value::list([3, -1, 2]),
        InputKind::Grid => Value::list([Value::list([1, 5]), Value::list([0, 7])]),
        InputKind::Text => Value::text("abca"),
        InputKind::Words => Value::list(["a", "bc"].map(Value::text)),
    }
}

struct Watching;

impl Observer for Watching {}

/// Whether the text was good enough to run.
fn try_out(text: &str, stack: &Stack) -> bool {
    let design = match Design::parse(text) {
        Ok(design) => design,
        Err(error) => {
            assert!(text.get(error.span.bytes()).is_some(), "{text}\n{error:?}");
            return false;
        }
    };
    let values: Vec<_> = design.input_line().inputs().iter().map(sample).collect();
    let settings = Settings::within(Limits { steps: 5000, depth: 100, ..Limits::TINY });
    let Ok(mut plain) = design.start(stack, &values, settings, None) else { return false };
    let outcome = (plain.answer(), plain.steps());
    let mut watching = Watching;
    let mut watched = design.start(stack, &values, settings, Some(&mut watching)).unwrap();
    assert_eq!(outcome, (watched.answer(), watched.steps()), "{text}");
    true
}

#[test]
fn changed_designs_never_panic_or_hang() {
    let work = |stack: &Stack| {
        assert!(DESIGNS.iter().all(|text| try_out(text, stack)));
        let mut dice = Dice::new(17);
        let trials = (0..4000).map(|trial| {
            let start = DESIGNS[trial % DESIGNS.len()].to_string();
            (0..=dice.below(3)).fold(start, |text, _| mutated(&text, &mut dice))
        });
        trials.filter(|text| try_out(text, stack)).count()
    };
    assert!(with_deep_stack(work).unwrap() > 200);
}
