//! What must hold of the marking of every exercise in the course.

use super::Course;
use crate::answer::AnswerKind;
use crate::answer::{Key, Verdict, split_outside_brackets};
use crate::course::exercise::Kind;
use crate::text::Number;

/// Calls `test` with each exercise's key and revealed answer, on a few seeds. Gives how many of
/// the calls say that they tested something.
fn each_key(test: impl Fn(&str, &mut dyn Key, &str) -> bool) -> usize {
    let course = Course::load(None).unwrap();
    let specs = course
        .lessons
        .iter()
        .flat_map(|lesson| lesson.exercises())
        .filter(|spec| spec.challenge().is_none());
    let draws = specs.flat_map(|spec| (1..=3).map(move |seed| (spec, seed)));
    let tested = draws.filter(|(spec, seed)| {
        let mut key = spec.draw(*seed).unwrap().key;
        let answer = key.answer();
        test(&format!("{} on seed {seed}", spec.address), &mut *key, &answer)
    });
    tested.count()
}

#[track_caller]
fn assert_not_accepted(about: &str, key: &dyn Key, typed: &str) {
    assert_ne!(key.judge(typed), Ok(Verdict::Right), "{about}: {typed}");
}

#[test]
fn no_answer_is_accepted_with_a_qualifier() {
    let qualified = [
        "not @",
        "minus @",
        "over @",
        "under @",
        "twice @",
        "@ squared",
        "@ or so",
        "@ or 77",
        "77 or @",
        "< @",
        "q <= @",
        "un@",
        "Ω(@)",
        "zeta = @",
        "@ is wrong",
        "@ # no",
        "not\n@",
    ];
    let tested = each_key(|about, key, answer| {
        // Any words may stand in an input that is text.
        if key.kind() == AnswerKind::Input && answer.ends_with(char::is_alphabetic) {
            return false;
        }
        qualified
            .iter()
            .for_each(|form| assert_not_accepted(about, key, &form.replace('@', answer)));
        assert!(key.judge("?").is_err(), "{about}");
        true
    });
    assert!(tested > 500);
}

#[test]
fn an_answer_may_stand_in_a_sentence() {
    each_key(|about, key, answer| {
        for form in
            ["the answer is @", "Answer: @."].iter().filter(|_| key.kind() != AnswerKind::Input)
        {
            assert_eq!(
                key.judge(&form.replace('@', answer)),
                Ok(Verdict::Right),
                "{about}: {answer}"
            );
        }
        true
    });
}

#[test]
fn working_is_accepted_only_if_it_is_true() {
    let tested = each_key(|about, key, answer| {
        assert_not_accepted(about, key, &format!("7000 + 1 = {answer}"));
        let is_number = answer.parse::<Number>().is_ok()
            && [AnswerKind::Number, AnswerKind::Measure, AnswerKind::Complex].contains(&key.kind());
        if is_number {
            assert_eq!(
                key.judge(&format!("3 + {answer} - 3 = {answer}")),
                Ok(Verdict::Right),
                "{about}"
            );
            assert_not_accepted(about, key, &format!("3 + {answer} - 2 = {answer}"));
        }
        is_number
    });
    assert!(tested > 150, "{tested}");
}

#[test]
fn labels_are_accepted_in_any_order_but_never_swapped() {
    let tested = each_key(|about, key, answer| {
        let labels = key.vocabulary().map(|own| own.places.clone()).unwrap_or_default();
        let mut values = split_outside_brackets(answer, |c| " ,;".contains(c));
        values.retain(|value| !value.is_empty());
        let Some(other) =
            values.iter().position(|value| *value != values[0]).filter(|_| !labels.is_empty())
        else {
            return false;
        };
        let labelled = |values: &[&str]| {
            let pairs = labels
                .iter()
                .zip(values)
                .rev()
                .map(|(label, value)| format!("{} = {value}", label[0]));
            Vec::from_iter(pairs).join(", ")
        };
        assert_eq!(key.judge(&labelled(&values)), Ok(Verdict::Right), "{about}");
        values.swap(0, other);
        assert_not_accepted(about, key, &labelled(&values));
        true
    });
    assert!(tested > 25, "{tested}");
}

#[test]
fn each_slip_is_right_by_luck_or_else_named() {
    each_key(|about, key, _| {
        for (slip, answer) in key.slips() {
            let verdict =
                key.judge(&answer).unwrap_or_else(|cause| panic!("{about}: {answer}: {cause}"));
            let is_named = verdict
                .slips()
                .iter()
                .any(|named| named.name == slip.name || named.instance_of.contains(&slip.name));
            assert!(is_named || verdict == Verdict::Right, "{about}: {} gives {answer}", slip.name);
        }
        true
    });
}

#[test]
fn usual_mistakes_in_a_growth_rate_are_named() {
    for (recurrence, typed, name) in [
        ("6T(n/3) + n", "n^2", "ratio-as-exponent"),
        ("6T(n/3) + n", "n log n", "root-times-height"),
        ("6T(n/3) + n", "n^1.63 log n", "leaves-times-height"),
        ("T(n/3) + log n", "n log^2 n", "leaves-taken-as-n"),
        ("4T(n/2) + n^3 log n", "n^3", "log-lost"),
        ("T(n-1) + n", "n log n", "height-taken-as-log"),
        ("3T(n-1) + n", "2^n", "base-of-the-exponential"),
        ("4T(√n) + lg n", "n^2", "substitution-not-undone"),
    ] {
        let template = format!("T(n) = {recurrence}");
        let generated = crate::course::exercise::Generated {
            template,
            ask: Default::default(),
            given: None,
            prompt: None,
        };
        let (id, address, title, hints, explain) = Default::default();
        let spec = crate::course::exercise::Spec {
            id,
            address,
            title,
            hints,
            explain,
            kind: Kind::Recurrence(generated),
        };
        let verdict = spec.draw(1).unwrap().key.judge(typed).unwrap();
        assert!(verdict.slips().iter().any(|slip| slip.name == name), "{recurrence}: {verdict:?}");
    }
}
