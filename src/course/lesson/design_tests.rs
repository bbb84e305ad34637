//! The built-in challenges, judged and stepped through.

use super::{Course, LessonChallenge, Source, lint};
use crate::answer::Verdict;
use crate::catalog::Job;
use crate::text::Inputs;
use crate::workbench::judge::{Judgement, Pattern, judge};
use crate::workbench::language::Design;
use crate::workbench::language::with_runner;
use crate::workbench::playback::DesignProblem;

/// Each design follows a line of `== CHALLENGE VERDICT`.
const DESIGNS: &str = include_str!("designs.txt");

fn designs() -> impl Iterator<Item = [&'static str; 3]> {
    DESIGNS.split("\n== ").skip(1).map(|entry| {
        let (head, text) = entry.split_once('\n').unwrap();
        let (name, verdict) = head.trim().split_once(' ').unwrap();
        [name, verdict, text]
    })
}

pub(super) fn judged(posed: &LessonChallenge, text: &str) -> Judgement {
    let challenge = &*posed.challenge;
    let design = challenge.read(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
    with_runner(None, |runner| judge(challenge, &design, runner)).unwrap()
}

fn rod_cutting(text: &str) -> (String, String) {
    let posed = Course::load(None).unwrap().challenge("rod-cutting").unwrap();
    let judgement = judged(&posed, text);
    (judgement.explanation(), judgement.span().map_or("", |span| span.of(text)).into())
}

#[test]
fn each_challenge_takes_two_right_designs_and_no_usual_wrong_one() {
    let course = Course::load(None).unwrap();
    for [name, verdict, text] in designs() {
        let posed = course.challenge(name).unwrap();
        let judgement = judged(&posed, text);
        assert_eq!(judgement.name(), verdict, "{name}\n{text}\n{}", judgement.explanation());
    }
    for posed in course.challenges() {
        let count = |wanted| {
            designs()
                .filter(|&[name, verdict, _]| name == posed.spec().id && verdict == wanted)
                .count()
        };
        assert!(count("right") >= 2 && count("wrong") >= 2, "{}", posed.spec().id);
        let is_about_speed = posed.lesson.unit == "Designing by divide and conquer";
        assert!(!is_about_speed || count("too-slow") >= 1, "{}", posed.spec().id);
    }
}

#[test]
fn a_fault_is_told_with_its_input_its_first_cell_and_its_place() {
    let (words, place) =
        rod_cutting("R(0) = 0\nR(j) = max(p[i] + R(j-i) for i in 1..j-1)\nanswer = R(n)");
    assert!(
        words.starts_with("On p = [0] it gives −∞") && words.contains("R(1) is the first"),
        "{words}"
    );
    assert_eq!(place, "1..j-1");
    let (words, _) =
        rod_cutting("R(0) = 0\nR(j) = max(p[j], R(j) + R(j-1), 0 * R(j))\nanswer = R(n)");
    assert!(words.contains("needs its own value") && words.contains("R(1) → R(1)"), "{words}");
    let (words, _) = rod_cutting("R(j) = R(j+1) + R(j+2)\nanswer = R(n)");
    assert!(words.contains("calls: R(1) → R(2) → R(3)"), "{words}");
    let (words, _) = rod_cutting("def f():\n    while true: pass\nanswer = f()");
    assert!(words.contains("does not finish"), "{words}");
}

#[test]
fn a_stated_meaning_finds_the_first_wrong_cell_where_no_one_edit_would_do() {
    let design = "R(0) = 0\nR(j) = p[j]\nanswer = R(n)";
    assert!(!rod_cutting(design).0.contains("first to go wrong"));
    let (words, place) = rod_cutting(&format!("# meaning 1\n{design}"));
    assert!(words.contains("R(2) is the first to go wrong") && place == "p[j]", "{words}");
}

#[test]
fn the_questions_that_follow_are_judged_against_the_design_itself() {
    let posed = Course::load(None).unwrap().challenge("rod-cutting").unwrap();
    let rising = "R(0) = 0\nR(j) = max(p[i] + R(j-i) for i in 1..j)\nanswer = R(n)";
    let two_indices = "R(i, 0) = 0\nR(i, j) = -inf if i > n or j < 0\nR(i, j) = max(R(i+1, j), p[i] + R(i, j-i))\nanswer = R(1, n)";
    for (text, right, wrong, order) in [
        (rising, "O(n)", "n^2", "j increasing"),
        (two_indices, "n²", "n", "i decreasing, then in an inner loop j increasing"),
    ] {
        let Judgement::Right(_, questions, _) = judged(&posed, text) else { panic!("{text}") };
        let is_right =
            |at: usize, typed: &str| questions[at].key.judge(typed).unwrap() == Verdict::Right;
        assert!(is_right(0, right) && !is_right(0, wrong));
        assert!(is_right(1, "n*n") && !is_right(1, "n") && !is_right(1, "n^3"));
        for (letter, option) in
            questions[2].prompt.lines().skip(1).filter_map(|line| line.trim().split_once(") "))
        {
            assert_eq!(is_right(2, letter), option == order, "{option}");
        }
    }
}

#[test]
fn every_design_steps_by_every_method_to_the_answer_that_it_runs_to() {
    let course = Course::load(None).unwrap();
    for [name, _, text] in designs() {
        let posed = course.challenge(name).unwrap();
        let design = posed.challenge.read(text).unwrap();
        let job = Job::or_example(&posed.problem(design).unwrap(), Inputs::default()).unwrap();
        let answer = job.run().map(|outcome| outcome.solved.report().text);
        for job in job.problem.methods().iter().map(|method| job.with_method(method.id)) {
            let playback = match job.record() {
                Ok(run) => run.playback,
                Err(error)
                    if job.inputs.text("method") != Some("memo")
                        && error.name.as_deref() == Some("method")
                        || error.cause.contains("no equations to show") =>
                {
                    continue;
                }
                Err(error) => panic!("{text}\n{error}"),
            };
            assert_eq!(
                job.run().map(|outcome| outcome.solved.report().text).ok(),
                answer.clone().ok(),
                "{text}"
            );
            for step in 0..playback.outline().steps().min(150) {
                let (narration, _) = (playback.narrate(step), playback.picture(step, None));
                assert!(playback.code().iter().any(|(line, _)| *line == narration.line), "{text}");
                for question in playback.questions(step) {
                    assert_eq!(
                        question.key.judge(&question.key.answer()),
                        Ok(Verdict::Right),
                        "{text}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_traceback_lists_the_moves_that_add_something() {
    let posed = Course::load(None).unwrap().challenge("write-lcs").unwrap();
    let problem = posed.problem(posed.challenge.specification.model.clone()).unwrap();
    let playback = Job::new(&problem, Inputs::from_line("a=xay b=xby").unwrap())
        .unwrap()
        .record()
        .unwrap()
        .playback;
    let last = playback.narrate(playback.outline().steps() - 1).sentence;
    assert!(last.ends_with("path: 1 + L(2, 2) at L(3, 3); 1 + L(0, 0) at L(1, 1)."), "{last}");
}

#[test]
fn a_design_counts_what_the_built_in_recurrence_does() {
    let text = "input n\nF(1) = F(2) = 1\nF(i) = F(i-1) + F(i-2)\nanswer = F(n)";
    let own = DesignProblem::create("mine", "Mine", Design::parse(text).unwrap(), None).unwrap();
    for method in ["memo", "naive"] {
        let inputs = Inputs::default().with("n", 12).with("method", method);
        let [own, built_in] = [&own, &crate::problems::tests::find("fibonacci").unwrap()]
            .map(|problem| Job::new(problem, inputs.clone()).unwrap().run().unwrap());
        assert_eq!(own.solved.report().text, "144");
        assert!(
            own.method
                .counters
                .iter()
                .all(|&counter| own.counts[counter] == built_in.counts[counter]),
            "{method}"
        );
    }
}

#[test]
fn lint_checks_the_model_against_the_definition_and_the_aim() {
    let page = include_str!("../../../docs/challenges.md");
    let block = page.split("````text\n").nth(1).unwrap().split("````").next().unwrap();
    let faults = |from: &str, to: &str| faults_in(&block.replace(from, to));
    assert_eq!(faults("Climbing", "Going up"), "");
    for (from, to, expected) in [
        ("min(C(i-1)", "max(C(i-1)", "and the definition"),
        ("aim = \"n\"", "aim = \"log n\"", "4 times as large"),
        ("aim = \"n\"", "aim = \"k\"", "can name only"),
        ("size, 0, 9", "size, -1, 9", "not valid"),
        ("c = draws(size, 0, 9)", "d = 1", "does not set c"),
        ("{stairs}", "{steps}", "never sets"),
        ("tests =", "test =", "unknown field"),
    ] {
        assert!(faults(from, to).contains(expected), "{to}: {}", faults(from, to));
    }
}

fn pattern_of(body: &str) -> Pattern {
    let design = Design::parse(&format!("input A[1..n]\n{body}")).unwrap();
    with_runner(None, |runner| Pattern::on_the_hardest_inputs(runner, &design, 5_000_000))
        .unwrap()
        .unwrap()
        .0
}

#[test]
fn the_recurrence_of_a_def_is_read_off_its_run() {
    for (calls, work, expected) in [
        ("F(m // 2)", "pass", "T(n/2) + 1"),
        ("F(m // 2) + F(m - m // 2)", "s = sum(A[1..m])", "2T(n/2) + n"),
        ("F(m // 2) + F(m // 2)", "s = sort(A[1..m])[1]", "2T(n/2) + n log n"),
        (
            "sum(F(m // 3) for i in 1..5)",
            "s = sum(i*j for i in 1..m for j in 1..i)",
            "5T(n/3) + n²",
        ),
        ("F(m // 5) + F(7 * m // 10)", "for i in 1..m: s += 1", "T(7n/10) + T(n/5) + n"),
        ("F(m - 1) + F(m - 2)", "pass", "T(n − 1) + T(n − 2) + 1"),
        ("F(m - 1)", "while 2^s < m: s += 1", "T(n − 1) + log n"),
        ("F(m // 4) + F(m // 4)", "while s * s < m: s += 1", "2T(n/4) + √n"),
    ] {
        let text = format!(
            "def F(m):\n    if m < 2: return 0\n    s = 0\n    {work}\n    return max(s, {calls})\nanswer = F(n)"
        );
        let pattern = pattern_of(&text);
        let read = pattern.reading.map(|reading| reading.recurrence);
        assert_eq!(read, Some(format!("T(n) = {expected}")), "{}", pattern.account);
    }
    let uneven = "def F(m):\n    if m < 2: return 0\n    cut = 1 + (m - 2) * A[m] // 10\n    return F(cut) + F(m - cut)\nanswer = F(n)";
    assert!(pattern_of(uneven).account.contains("did not follow a single pattern"));
}

#[test]
fn a_slow_def_is_told_why() {
    let posed = Course::load(None).unwrap().challenge("inversions").unwrap();
    let text = "def count(L):
    if len(L) < 2: return 0
    left, right = L[1..len(L)//2], L[len(L)//2+1..len(L)]
    return count(left) + count(right) + len([1 for x in left for y in right if x > y])
answer = count(A)";
    let words = judged(&posed, text).explanation();
    assert!(
        words.contains(
            "two calls of half the size and about n² work to combine them. So T(n) = 2T(n/2) + n²"
        ),
        "{words}"
    );
    let words = judged(&posed, &text.replace(" + count(right)", "").replace("x > y", "x >= y"))
        .explanation();
    assert!(words.contains("solve the same problem") && words.contains("first call"), "{words}");
}

pub(super) fn faults_in(block: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let text = format!("+++\ntitle = \"T\"\nunit = \"U\"\n+++\n{block}");
    std::fs::write(folder.path().join("99-mine.md"), text).unwrap();
    let faults = lint(&Course::read(Source::Disk(folder.path())).unwrap(), 1);
    faults.into_iter().map(|fault| fault.message).collect()
}

#[test]
fn lint_runs_the_code_of_a_recurrence_and_the_listing_of_a_bug() {
    let mut blocks = include_str!("../../../docs/lessons.md").split("````");
    let [reading, bug] = ["read-the-loop", "break-the-gap"]
        .map(|id| blocks.find(|block| block.contains(id)).unwrap());
    assert_eq!(faults_in(reading) + &faults_in(bug), "");
    for (block, from, to, expected) in [
        (reading, "work = \"n\"", "work = \"n^2\"", "is not what was counted"),
        (reading, "F(n // {b})", "F(n // 4)", "is not what was counted"),
        (reading, "1..{a}", "1..{c}", "gives nothing for {c}"),
        (bug, "A=5 1", "A=1 5", "breaks: On that input it gives 4"),
        (bug, "A=1 5 3", "A=5 3 1", "example: It gives 4"),
        (bug, "min(A[1..j])", "A[1]", "and the definition"),
        (bug, "[\"min(A)\"", "[\"A\"", "in the listing once"),
    ] {
        let faults = faults_in(&block.replace(from, to));
        assert!(faults.contains(expected), "{to}: {faults}");
    }
}

#[test]
fn a_right_function_with_a_wrong_answer_line_is_told_so() {
    let posed = Course::load(None).unwrap().challenge("rod-cutting").unwrap();
    let text =
        "# meaning 1\nR(0) = 0\nR(j) = max(p[i] + R(j-i) for i in 1..j)\nanswer = R(n) + R(n // 2)";
    let words = judged(&posed, text).explanation();
    assert!(words.contains("agrees with your meaning"), "{words}");
}

#[test]
fn the_log_of_a_black_box_is_not_left_out_of_the_time() {
    let posed = Course::load(None).unwrap().challenge("bridges").unwrap();
    let text = "P = sort(zip(a, b))\nanswer = len(lis([y for (x, y) in P]))";
    let Judgement::Right(_, questions, _) = judged(&posed, text) else { panic!("it is right") };
    let time = &questions[0].key;
    assert_eq!(time.judge("n log n"), Ok(Verdict::Right));
    assert!(time.judge("n").unwrap().miss().unwrap().feedback().contains("`sort` costs"));
}
