//! What a verdict on a design says is true: its fix, its cost, and on an author's own challenge.

use super::design_tests::{faults_in, judged};
use super::{Course, LessonChallenge, Source};
use crate::answer::{Question, Verdict};
use crate::workbench::judge::{Judgement, Pattern};
use crate::workbench::language::{Design, with_runner};

fn built_in(name: &str) -> LessonChallenge {
    Course::load(None).unwrap().challenge(name).unwrap()
}

/// Mistakes of idea and of detail, each with `# here` on the line that has it.
const MISTAKES: [(&str, &str); 12] = [
    ("write-fibonacci", "F(0) = 0\nF(1) = 1\nF(i) = 2 * F(i-1) - F(i-2) # here\nanswer = F(n)"),
    (
        "write-binomial",
        "C(i, 0) = 1\nC(0, j) = 1 # here\nC(i, j) = C(i-1, j) + C(i-1, j-1)\nanswer = C(n, k)",
    ),
    (
        "write-lis",
        "L(i) = 1 + max(0, max(L(j) for j in 1..i-1 if a[j] < a[i]))\nanswer = L(n) # here",
    ),
    (
        "write-knapsack",
        "K(0, r) = 0\nK(i, r) = K(i-1, r) if w[i] >= r # here\nK(i, r) = max(K(i-1, r), v[i] + K(i-1, r-w[i]))\nanswer = K(n, W)",
    ),
    (
        "write-coin-change",
        "C(0) = 0\nC(t) = min(9999, min(1 + C(t-x) for x in c if x <= t)) # here\nanswer = C(n)",
    ),
    (
        "write-lcs",
        "L(i, j) = 0 if i = 0 or j = 0\nL(i, j) = 1 + L(i-1, j) if a[i] = b[j] # here\nL(i, j) = max(L(i-1, j), L(i, j-1))\nanswer = L(m, n)",
    ),
    (
        "write-edit-distance",
        "D(0, j) = 0 # here\nD(i, 0) = i\nD(i, j) = min(D(i-1, j) + 1, D(i, j-1) + 1, D(i-1, j-1) + (a[i] != b[j]))\nanswer = D(m, n)",
    ),
    (
        "max-subarray",
        "E(0) = 0\nE(i) = max(0, E(i-1) + A[i]) # here\nanswer = max(E(i) for i in 1..n)",
    ),
    (
        "no-neighbours",
        "S(i) = 0 if i <= 0\nS(i) = max(S(i-1), A[i] + S(i-3)) # here\nanswer = S(n)",
    ),
    (
        "grid-path",
        "M(1, 1) = G[1][1]\nM(i, j) = 10^6 if i = 0 or j = 0 # here\nM(i, j) = G[i][j] + min(M(i-1, j), M(i, j-1))\nanswer = M(m, n)",
    ),
    (
        "palindrome",
        "P(i, j) = 0 if i > j\nP(i, j) = 1 if i = j\nP(i, j) = 1 + P(i+1, j-1) if s[i] = s[j] # here\nP(i, j) = max(P(i+1, j), P(i, j-1))\nanswer = P(1, n)",
    ),
    (
        "peak",
        "def top(lo, hi):\n    if lo = hi: return A[lo]\n    mid = (lo + hi) // 2\n    if A[mid] < A[mid+1]: return top(mid, hi) # here\n    return top(lo, mid)\nanswer = top(1, n)",
    ),
];

#[test]
fn a_suggested_change_is_on_the_line_at_fault_and_makes_the_design_right() {
    let (course, mut suggested) = (Course::load(None).unwrap(), 0);
    for (name, text) in MISTAKES {
        let posed = course.challenge(name).unwrap();
        let Judgement::Wrong(found) = judged(&posed, text) else { panic!("{text}") };
        let Some(edit) = &found.edit else { continue };
        assert!(
            text.lines().nth(edit.line - 1).unwrap().ends_with("# here"),
            "{}",
            edit.advice(text)
        );
        assert_eq!(judged(&posed, &edit.applied(text)).name(), "right", "{}", edit.advice(text));
        suggested += 1;
    }
    assert!(suggested >= 7, "{suggested}");
}

#[test]
fn no_change_is_suggested_that_only_switches_code_off_or_hides_the_fault() {
    let rule = "R(j) = max(p[i] + R(j-i) for i in 1..j)\nanswer = R(n)";
    for shortcut in
        ["R(j) = p[j] if j > 0 and p[j] > 2 * p[1]", "R(j) = j * p[1] if j > 3 and p[1] >= p[2]"]
    {
        let text = format!("R(0) = 0\n{shortcut}\n{rule}");
        let Judgement::Wrong(found) = judged(&built_in("rod-cutting"), &text) else {
            panic!("{text}")
        };
        assert_eq!(found.edit.map(|edit| edit.advice(&text)), None);
    }
}

fn questions(name: &str, text: Option<&str>) -> Vec<Question> {
    let posed = built_in(name);
    match judged(&posed, text.unwrap_or(posed.challenge.specification.model.source())) {
        Judgement::Right(_, questions, _) => questions,
        other => panic!("{}", other.explanation()),
    }
}

#[track_caller]
fn marks(question: &Question, right: &[&str], wrong: &[&str]) {
    for typed in right.iter().chain(wrong) {
        let verdict = question.key.judge(typed).unwrap_or_else(|cause| panic!("{typed}: {cause}"));
        assert_eq!(verdict == Verdict::Right, right.contains(typed), "{typed}: {verdict:?}");
    }
}

#[test]
fn a_bound_is_read_as_in_an_exercise_and_must_be_tight() {
    let right = ["\\Theta(n^2)", "quadratic", "T(n) = O(N²)", "n(n+1)/2"];
    marks(&questions("rod-cutting", None)[1], &right, &["n^2.4", "n^2 log n", "n log n", "1"]);
    marks(&questions("trades", None)[1], &["nk", "O(k·n)"], &["n", "k", "n + k", "n^2 k"]);
}

#[test]
fn a_bound_is_in_the_learners_own_letters() {
    let text = "input price[1..size]\nR(0) = 0\nR(j) = max(price[i] + R(j-i) for i in 1..j)\nanswer = R(size)";
    let time = &questions("rod-cutting", Some(text))[1];
    marks(time, &["size^2", "quadratic"], &["size"]);
    assert!(time.key.answer().starts_with("when size is made"), "{}", time.key.answer());
}

#[test]
fn a_search_inside_a_search_is_read_with_its_log() {
    let text = "def has(y):
    lo, hi = 1, n
    while lo < hi:
        mid = (lo + hi) // 2
        if A[mid] < y: lo = mid + 1
        else: hi = mid
    return A[lo] = y and lo = y
def gap(lo, hi):
    if lo = hi: return lo
    mid = (lo + hi) // 2
    return gap(mid + 1, hi) if has(mid) else gap(lo, mid)
answer = gap(1, n + 1)";
    let words = judged(&built_in("missing"), text).explanation();
    assert!(words.contains("too slow") && words.contains("T(n) = T(n/2) + log n"), "{words}");
}

#[test]
fn a_def_that_recurses_through_a_memo_has_no_recurrence() {
    let text = "def best(j): return max(p[i] + R(j-i) for i in 1..j)\nR(0) = 0\nR(j) = best(j)\nanswer = R(n)";
    let judgement = judged(&built_in("rod-cutting"), text);
    assert!(judgement.name() == "right" && judgement.pattern().is_none());
}

#[test]
fn with_no_challenge_the_worst_shape_is_read() {
    let text = "input A[1..n]
def same(lo, hi):
    if lo = hi: return true
    mid = (lo + hi) // 2
    left, right = same(lo, mid), same(mid + 1, hi)
    return left and right and all(A[i] = A[lo] for i in lo..hi)
answer = same(1, n)";
    let design = Design::parse(text).unwrap();
    let read =
        with_runner(None, |runner| Pattern::on_the_hardest_inputs(runner, &design, 2_000_000));
    let (pattern, inputs) = read.unwrap().unwrap();
    assert!(pattern.account.contains("grows like n log n"), "{}", pattern.account);
    assert_eq!(inputs, "inputs with all values equal");
}

/// Its statement allows only sorted lists of positive values, and it has no `valid` to say so.
const WIDEST_GAP: &str = "```exercise
id = 'gap'
prompt = 'A is a sorted list of positive values. What is the largest difference between two of them?'
input = 'A[1..n]'
example = 'A=1 5 7'
aim = 'n'
generator = 'A = sort(draws(size, 1, 50))'
hard = [{ grows = 'n', generator = 'A = sort(draws(size, 1, 50))' }]
definition = 'answer = max(x - y for x in A for y in A)'
model = 'answer = max(A) - min(A)'
```";

fn verdicts(block: &str, designs: &[&str]) -> Vec<&'static str> {
    let folder = tempfile::tempdir().unwrap();
    let text = format!("+++\ntitle = \"T\"\nunit = \"U\"\n+++\n{block}");
    std::fs::write(folder.path().join("99-mine.md"), text).unwrap();
    let posed = Course::read(Source::Disk(folder.path())).unwrap().challenge("gap").unwrap();
    designs.iter().map(|text| judged(&posed, text).name()).collect()
}

#[test]
fn inputs_leave_the_generator_only_where_valid_is_complete() {
    let designs = [
        "answer = A[n] - A[1]",
        "answer = max(0, max(A)) - min(10^9, min(A))",
        "answer = A[n] - A[1] if sum(1 for x in A if x = A[1]) != 12 else 0",
        "answer = sort(A)[n] - A[1]",
    ];
    assert_eq!(verdicts(WIDEST_GAP, &designs), ["right", "right", "wrong", "too-slow"]);
    let valid =
        "valid = 'A[1] > 0 and all(A[i-1] <= A[i] for i in 2..n)'\nvalid_is_complete = true\naim =";
    assert_eq!(
        verdicts(&WIDEST_GAP.replace("aim =", valid), &designs),
        ["right", "wrong", "wrong", "too-slow"]
    );
}

#[test]
fn every_built_in_challenge_says_that_its_valid_is_complete() {
    let lessons = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/lessons")).unwrap();
    let texts = Vec::from_iter(
        lessons.map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap()),
    );
    let blocks = texts.iter().flat_map(|text| text.split("```"));
    let blocks = Vec::from_iter(
        blocks.filter(|block| block.starts_with("exercise") && block.contains("\ngenerator = ")),
    );
    assert!(blocks.len() >= 48);
    for block in blocks {
        assert!(block.contains("\nvalid_is_complete = true\n"), "{block}");
    }
}

#[test]
fn lint_puts_a_model_through_its_own_questions() {
    let with = |keys: &str| faults_in(&WIDEST_GAP.replace("aim =", &format!("{keys}\naim =")));
    assert_eq!(with("time = 'n'"), "");
    assert!(with("time = 'n^2'").contains("n^2 is marked wrong for the model"));
    assert!(with("subproblems = 'n'").contains("nothing of that kind"));
    // No family makes k matter.
    let idle = WIDEST_GAP.replace("'A[1..n]'", "'A[1..n], k'").replace("5 7'", "5 7 k=3'");
    let idle =
        idle.replace("50))'", "50)); k = 3'").replace("aim = 'n'", "aim = 'nk'\ntime = 'nk'");
    assert!(faults_in(&idle).contains("passes with k left out"), "{}", faults_in(&idle));
    let short = WIDEST_GAP.replace("grows = 'n',", "grows = 'n', largest = 8,");
    assert!(faults_in(&short).contains("at least 16"));
}
