use super::*;

#[test]
fn a_place_is_counted_in_characters() {
    let error = Design::parse("# é\nanswer = −∞ + lenn(1)").unwrap_err();
    assert_eq!(error.place, Place { line: 2, column: 15, length: 4 });
    assert_eq!(error.to_string(), "line 2, column 15: `lenn` is not defined. Did you mean `len`?");
}

#[test]
fn a_text_of_any_shape_leaves_the_stack_alone() {
    for piece in [
        "(",
        "[",
        "-",
        "not ",
        "2^",
        "1+",
        "1 if true else ",
        "f(",
        "| ",
        "if ",
        "true ? 1 : ",
        "Σ_{k=1}^2 ",
        "∃ k ∈ A : ",
    ] {
        let closing = match piece {
            "(" | "f(" => ")",
            "[" => "]",
            _ => "",
        };
        let text = format!("answer = {}1{}", piece.repeat(3000), closing.repeat(3000));
        assert!(
            Design::parse(&text).unwrap_err().message.contains("Give a part of it a name"),
            "{piece}"
        );
    }
    assert!(Design::parse(&" ".repeat(60_000)).unwrap_err().message.contains("at most"));
}

#[test]
fn unfinished_text_is_highlighted() {
    use Highlight::*;
    let text = "input text s\nF(i) = max(∞, 'a' if $ # note";
    let kinds: Vec<_> =
        highlight(text).into_iter().map(|(span, kind)| (span.of(text), kind)).collect();
    assert_eq!(kinds[..3], [("input", Keyword), ("text", Keyword), ("s", Name)]);
    assert_eq!(
        kinds[7..11],
        [("=", Operator), ("max", Builtin), ("(", Punctuation), ("∞", Constant)]
    );
    assert_eq!(kinds[12..], [("'a'", Text), ("if", Keyword), ("$", Unknown), ("# note", Comment)]);
}

#[test]
fn the_places_for_small_edits_are_known() {
    let design = parsed(
        "input p[1..n]\nR(0) = 0\nR(j) = max(p[i] + R(j-i) for i in 1..j-1 if i < 9)\nanswer = R(n)",
    );
    let with = |role| {
        let sites = design.sites().iter().filter(move |site: &&Site| site.role == role);
        Vec::from_iter(sites.map(|site| site.span.of(design.source())))
    };
    assert_eq!(with(Role::Range), ["1..j-1"]);
    assert_eq!(with(Role::RangeEnd), ["j-1"]);
    assert_eq!(with(Role::Argument), ["j-i", "n"]);
    assert_eq!(with(Role::Choice(Aggregate::Max)), ["max"]);
    assert_eq!(with(Role::Operator(Operator::Add)), ["+"]);
    assert_eq!(with(Role::Relation(Relation::Less)), ["<"]);
}
