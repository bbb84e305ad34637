use super::*;
use crate::workbench::language::inputs::End;
use crate::workbench::language::vocabulary::BlackBox;

#[test]
fn inputs_have_their_declared_indices_and_lengths() {
    assert_eq!(
        answer("input d[0..n], k\nanswer = (n, d[0], k, [7][0])", "d=4 5 6 k=1/2"),
        "(2, 4, 1/2, 7)"
    );
    assert_eq!(
        answer("input n, A[0..n-1]\nanswer = (n, A[1..1][0], (8, 9)[1])", "A=4 5 n=2"),
        "(2, 5, 9)"
    );
    assert_eq!(
        answer("input G[1..m][0..n-1]\nanswer = (m, n, G[2][0], G[1, 2])", "G=1 2 3; 4 5 6"),
        "(2, 3, 4, 3)"
    );
    let words = "input text s[1..n], words D[1..m]\nanswer = (m, s[1..2] in D, D[2][1])";
    assert_eq!(answer(words, "s=abc D=ab, c"), "(2, true, \"c\")");
    assert_eq!(answer("input k\nanswer = [7][1]", "k=0"), "7");
}

#[test]
fn values_that_do_not_suit_are_explained() {
    for (line, typed, message) in [
        (
            "G[1..m][1..n]",
            "G=1 2; 3",
            "G: row 2 has 1 number, but row 1 has 2; all rows must have one length",
        ),
        ("G[1..n][1..3]", "G=1 2; 3 4", "G: it has 2 columns, but [1..3] needs 3"),
        (
            "a[1..n], b[0..n]",
            "a=1 2 b=1 2",
            "b: it has 2 items, but [0..n] needs 3, since a makes n = 2",
        ),
        ("w[1..n], W", "w=1 2", "W: it is missing"),
        ("a[1..n]", "a=1 2 n=3", "n: it comes from a length, which makes it 2; leave it out"),
    ] {
        let read = InputLine::parse(line).unwrap().read(&Inputs::from_line(typed).unwrap());
        assert_eq!(read.unwrap_err().to_string(), message);
    }
    let line = InputLine::parse("input text s[0..n-1], k").unwrap();
    assert_eq!(line.to_string(), "text s[0..n-1], k");
    let Input { kind: InputKind::Text, extents, .. } = &line.inputs()[0] else { panic!() };
    assert_eq!(extents, &[Extent { start: 0, end: End::Named { name: "n".into(), offset: -1 } }]);
    assert!(line.bind(&[1.into(), 1.into()]).unwrap_err().cause.contains("a text is needed"));
}

#[test]
fn a_challenge_supplies_the_line() {
    let line = InputLine::parse("a[1..m], b[1..n], k").unwrap();
    let rules = Rules { inputs: Some(&line), ..Rules::default() };
    let parse = |text, rules| Design::parse_with(text, rules).map_err(|error: Error| error.message);
    assert_eq!(parse("answer = m + k", rules).unwrap().input_line(), &line);
    let renamed = "input X[0..p-1], Y[0..q], t\nanswer = t";
    assert_eq!(parse(renamed, rules).unwrap().input_line().lengths(), ["p", "q"]);
    assert!(
        parse(renamed, Rules { has_fixed_starts: true, ..rules })
            .unwrap_err()
            .contains("start at 1")
    );
    for (text, cause) in [
        ("input a[1..m], k\nanswer = 1", "has 3 inputs, not 2"),
        ("input a[1..m], k, b[1..n]\nanswer = 1", "a list of numbers, not a number"),
        ("input a[1..n], b[1..n], k\nanswer = 1", "need not have this length"),
    ] {
        let message = parse(text, rules).unwrap_err();
        assert!(
            message.contains(cause) && message.contains("`input a[1..m], b[1..n], k`"),
            "{message}"
        );
    }
}

#[test]
fn withheld_features_are_refused_at_their_place() {
    let refused = |feature, text: &'static str| {
        let withheld = &[Feature::named(feature).unwrap()];
        Design::parse_with(text, Rules { withheld, ..Rules::default() })
            .err()
            .map(|e| e.span.of(text))
    };
    assert_eq!(refused("^", "answer = 2 ** 3"), Some("**"));
    assert_eq!(refused("^", "answer = 2²"), Some("²"));
    assert_eq!(refused("sort", "answer = sorted([1])"), Some("sorted"));
    assert_eq!(refused("sort", "answer = select([1], 1)"), None);
    assert_eq!(refused("black boxes", "answer = select([1], 1)"), Some("select"));
    assert_eq!(refused("sort", "def sort(L): return L\nanswer = sort([1])"), None);
    assert_eq!(Feature::named("lis"), Some(Feature::BlackBox(BlackBox::Lis)));
}
