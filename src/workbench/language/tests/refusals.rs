use super::*;

#[test]
fn what_has_two_readings_is_refused_with_both() {
    for (expression, marked, advice) in [
        ("a + b mod m", "a + b mod m", "`(a + b) mod m` or `a + (b mod m)`"),
        ("a mod 10^9 + 7", "a mod 10^9 + 7", "`a mod (10^9 + 7)` or `(a mod 10^9) + 7`"),
        ("1/2i", "1/2i", "`(1/2)*i` or `1/(2*i)`"),
        ("2^2i", "2^2i", "`(2^2)*i` or `2^(2*i)`"),
        ("k ∈ [i, j]", "[i, j]", "`i..j` for a range, or `{i, j}`"),
        ("A[i:j]", "A[i:j]", "`A[i..j]` to include both ends, or `A[i..j-1]`"),
    ] {
        assert_refused(&format!("answer = {expression}"), marked, advice);
    }
    assert_refused(
        "def f():\n    i = j = 0",
        "i = j = 0",
        "`i, j = 0, 0` to set both, or `i = (j = 0)`",
    );
}

#[test]
fn an_error_says_what_would_work() {
    for (lines, marked, advice) in [
        ("F(i) = Σ A[k]", "A", "sum(A[k] for k in i..j)"),
        ("F(i) = min_{j<i} F(j)", "j<i", "1 <= j < i"),
        ("F(i) = min{F(j) : j < i}", "j < i", "1 <= j < i"),
        ("F(i) = max(F(j)) for j in 1..i", "j", "inside the brackets"),
        ("F(i) = max(F(j) for j in 1..i, i > 2)", "i > 2", "put `if`"),
        ("F(i) = max(0 F(i))", "F", "`*` or a comma"),
        ("F(i) = max(0, F(i)", "(", "never closed"),
        ("F(i) = (A[i)]", ")", "needs `]`"),
        ("F(i) = a[i]", "a", "Did you mean `A`?"),
        ("F(i) = n(i+1)", "n(i+1)", "`n * (…)`"),
        ("F(i) = F(i, 1)", "F(i, 1)", "takes 1 argument"),
        ("F(i) = 0 if i = 0 or 1", "1", "not true or false"),
        ("F(i) = 1 + (2 if i > 0)", "2", "x if c else y"),
        ("F(i) = len({x for x in A})", "{x for x in A}", "no sets"),
        ("F(i) = 0\nF(j) = 1", "F(j)", "Line 2 has no condition either"),
        ("F(i) = 0\nF(i, j) = 1", "F(i, j)", "1 argument on line 2"),
        ("F(i) = max(1,000)", "000", "no commas"),
        ("F(0) = true and F(1) = false", "F(1) = false", "line of its own"),
        ("def f(y): x = 1, y = 2", "y = 2", "`;`"),
        ("F(i) == 0", "F(i)", "one `=`"),
        ("F(i) = 0\nF(n)", "F(n)", "answer = F(n)"),
        ("A[0] = 0", "A[0]", "is an input"),
        ("A = sort(A)", "A", "new name"),
        ("for i in 1..n:\n  F(i) = 0", "for", "only in a `def`"),
        ("if i = 0:\n  F(i) = 0\n  G(i) = 0", "G", "its own `if`"),
        ("def f(x):\nreturn x", ")", "Indent"),
        ("def f(x):\n    x = 1\n      return x", "return", "as far as the others"),
        ("def f(x): n += 1", "n", "outside it"),
        ("def f(x): break", "break", "only in a loop"),
        ("def f(x): sort(x)", "sort(x)", "not used"),
        ("input B[m]", "m", "`A[1..n]`"),
    ] {
        assert_refused(&format!("input A[1..n]\n{lines}\nanswer = 0"), marked, advice);
    }
    assert_refused("F(i) = 1\n", "", "`answer = F(…)`");
    assert_refused("", "", "`answer = …`");
}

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
