//! Reading what a program prints, as its language would naturally print it.

use crate::answer::AnswerKind;
use crate::answer::{Key, Verdict};
use crate::text::{Unreadable, unwrapped};

/// `(re,im)`, as C++ prints a complex number, becomes `re+imi`.
fn from_pairs(text: &str) -> Option<String> {
    let number = |pair: &str| {
        let (re, im) =
            pair.trim_start_matches(['[', ',', ' ', '\n']).strip_prefix('(')?.split_once(',')?;
        Some(format!("{}{:+}i", re.trim().parse::<f64>().ok()?, im.trim().parse::<f64>().ok()?))
    };
    let pairs = text.trim_end_matches(']').strip_suffix(')')?.split(')');
    Some(pairs.map(number).collect::<Option<Vec<_>>>()?.join(", "))
}

pub(super) fn judge(key: &dyn Key, printed: &str) -> Result<Verdict, Unreadable> {
    let printed = printed.trim();
    let plain = match (printed, key.kind()) {
        // An empty list, or an empty text, is naturally printed as nothing.
        ("", AnswerKind::Text) => "\"\"".into(),
        (_, AnswerKind::Text) => printed.into(),
        ("" | "set()", _) => "[]".into(),
        ("-1", _) if key.may_be_none() => "none".into(),
        (_, AnswerKind::Complex) => from_pairs(printed).unwrap_or_else(|| unwrapped(printed)),
        _ => unwrapped(
            printed
                .strip_prefix("Some(")
                .and_then(|rest| rest.strip_suffix(')'))
                .unwrap_or(printed),
        ),
    };
    key.judge(&plain)
}

/// Whether a right answer stands among other words: after a prompt, or on a line of its own.
pub(super) fn is_cluttered(key: &dyn Key, printed: &str) -> bool {
    let last = printed.trim_end().lines().last().unwrap_or_default();
    let ends = last.match_indices([':', '?', '>']).take(8).map(|(at, _)| &last[at + 1..]);
    let mut parts =
        ends.chain([last]).chain(printed.lines().next()).filter(|part| !part.trim().is_empty());
    printed.contains(char::is_alphabetic)
        && parts.any(|part| judge(key, part) == Ok(Verdict::Right))
}

#[cfg(test)]
mod tests {
    use num_complex::Complex64;

    use super::*;
    use crate::answer::{Bag, Complexes, Expect, Maybe, Sequence};

    #[test]
    fn each_language_prints_in_its_own_way() {
        let list = Expect::new(Sequence(vec![2i64.into(), (-1i64).into()]));
        let (absent, empty) =
            (Expect::new(Maybe::<Bag>(None)), Expect::new(Maybe(Some(Bag::new([])))));
        let complex =
            Expect::new(Complexes(vec![Complex64::new(3.0, 0.0), Complex64::new(-1.5, 2.0)]));
        let keys: [(&dyn Key, &[&str]); 4] = [
            (
                &*list,
                &["[ 2 -1]", "array([ 2, -1])", "[np.int64(2), np.int64(-1)]", "Some([2, -1])"],
            ),
            (&*absent, &["-1", "None", "null"]),
            (&*empty, &["set()", ""]),
            (
                &*complex,
                &["(3,-0) (-1.5,2)", "(3.000,1e-17)\n(-1.500,2.000)\n", "[ 3. +0.j -1.5+2.j]"],
            ),
        ];
        for (key, spellings) in keys {
            spellings
                .iter()
                .for_each(|text| assert_eq!(judge(key, text), Ok(Verdict::Right), "{text}"));
        }
        assert_ne!(judge(&*empty, "-1"), Ok(Verdict::Right));
        assert!(
            is_cluttered(&*list, "Enter the list: 2 -1") && is_cluttered(&*list, "i=0\n2 -1\n")
        );
        assert!(!is_cluttered(&*list, "Enter the list: -1 2"));
    }
}
