use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;

use super::{Content, Course, Source, lint};
use crate::answer::Verdict;
use crate::course::exercise;
use crate::course::exercise::Kind;
use crate::problems::tests::problems;

const FRONT: &str = "+++\ntitle = \"Mine\"\nunit = \"Selection\"\n+++\n";

fn built_in() -> Course {
    Course::load(None).unwrap()
}

fn faults_of(body: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("90-mine.md"), body).unwrap();
    let faults = lint(&Course::read(Source::Disk(folder.path())).unwrap(), 5);
    faults.iter().map(|fault| format!("{}: {}", fault.line, fault.message)).collect()
}

#[test]
fn the_built_in_lessons_have_no_faults() {
    assert_eq!(lint(&built_in(), 6), []);
}

#[test]
fn every_problem_is_taught_with_at_least_two_slips_diagnosed() {
    let course = built_in();
    for problem in &problems() {
        let specs = course.lessons.iter().flat_map(|lesson| lesson.exercises());
        let own = specs.filter(|spec| matches!(&spec.kind, Kind::Computed(c) if c.problem.about().id == problem.about().id));
        let mut named = BTreeSet::new();
        for key in own.flat_map(|spec| (1..=4).map(|seed| spec.draw(seed).unwrap().key)) {
            for (_, answer) in key.slips() {
                named.extend(key.judge(&answer).unwrap().slips().iter().map(|slip| slip.name));
            }
        }
        assert!(named.len() >= 2, "{} diagnoses only {named:?}", problem.about().id);
    }
}

#[test]
fn lessons_have_enough_exercises_and_most_are_generated() {
    for lesson in built_in().lessons.iter().filter(|lesson| lesson.id != "tour") {
        let all = lesson.exercises().count();
        let choices =
            lesson.exercises().filter(|spec| matches!(spec.kind, Kind::Choice(_))).count();
        // A design takes far longer than any other exercise, so it counts twice.
        let all = all + lesson.exercises().filter_map(|spec| spec.challenge()).count();
        assert!(all >= 4 && choices * 4 <= all, "{}: {choices} choices among {all}", lesson.id);
        assert!(!lesson.summary.is_empty());
    }
}

#[test]
fn no_exercise_has_one_answer_for_every_seed() {
    for lesson in built_in().lessons {
        for spec in lesson
            .exercises()
            .filter(|spec| !matches!(spec.kind, Kind::Break { .. } | Kind::Design(_)))
        {
            let first = spec.draw(1).unwrap().key.answer();
            let differs = |seed| spec.draw(seed).unwrap().key.judge(&first) != Ok(Verdict::Right);
            assert!((2..=16).any(differs), "{} is always {first}", spec.address.clone());
        }
    }
}

/// Worksheets that were handed out depend on these: add lines, but never change one.
#[test]
fn a_seed_always_gives_the_same_exercise() {
    let mut drawn = String::new();
    for lesson in built_in().lessons {
        for spec in lesson.exercises().filter(|spec| spec.challenge().is_none()) {
            let exercise = spec.draw(7).unwrap();
            let inputs: String = match &exercise.source {
                Some(exercise::Origin::Run { job, .. }) => {
                    let inputs =
                        job.inputs.pairs().filter(|(name, _)| !["seed", "method"].contains(name));
                    inputs.map(|(name, value)| format!(" {name}={value}")).collect()
                }
                Some(exercise::Origin::Recurrence(text, _)) => format!(" {text}"),
                None => String::new(),
            };
            writeln!(drawn, "{}{inputs} => {}", spec.address.clone(), exercise.key.answer())
                .unwrap();
        }
    }
    insta::assert_snapshot!(drawn);
}

#[test]
fn faults_have_their_lines() {
    let block = |kind: &str, text: &str| format!("{FRONT}\nProse.\n\n```{kind}\n{text}\n```\n");
    for (body, expected) in [
        ("Just prose.".into(), "1: a lesson starts with front matter"),
        ("+++\ntitle = \"T\"\n+++\n".into(), "1: unit is missing"),
        (
            block("step", "problem = \"selct\""),
            "9: there is no problem \"selct\"; did you mean select?",
        ),
        (
            block("step", "problem = \"select\"\nvalues = \"1 x\""),
            "10: values: \"x\" is not a number",
        ),
        (block("step", "problem = \"select\"\nvalues = 1 2"), "10: this is not TOML"),
        (
            block("step", "problem = \"fibonacci\"\nn = 50\nmethod = \"naive\""),
            "8: method naive declines",
        ),
        (block("exercize", "id = \"a\""), "8: there is no kind of block"),
        (block("exercise", "problem = \"max\""), "8: id is missing"),
        (
            block("exercise", "id = \"a\"\nproblem = \"max\"\nrandom = 5\nask = \"pivot\""),
            "12: there is no question",
        ),
        (
            block("exercise", "id = \"a\"\nproblem = \"max\"\nrandom = 5\nanswer = 3"),
            "12: there is no input",
        ),
        (
            block("exercise", "id = \"a\"\nproblem = \"select\"\nrandom = 4\nask = \"pivot\""),
            "8: exercise a, seed 1: ask: the run never",
        ),
        (
            block("exercise", "id = \"a\"\nproblem = \"select\"\nrandom = \"3..6\"\nk = 6"),
            "8: exercise a, seed",
        ),
        (block("exercise", "id = \"a\"\nprompt = \"?\"\noptions = []"), "11: there must be from 2"),
        (
            block("exercise", "id = 'a'\nanwser = 3"),
            "10: there is no key \"anwser\"; did you mean answer?",
        ),
        (block("exercise", "id = 'a'\nanswer = 'O(sin(n))'\nprompt = '?'"), "10: answer: "),
        (
            block("exercise", "id = 'a'\nproblem = 'max'\nrandom = 5\nprompt = 'Of {n}?'"),
            "8: exercise a: nothing fills in {n}",
        ),
        (block("figure", "problem = \"max\"\nat = 999"), "8: at: the run has no such step"),
    ] {
        let faults = faults_of(&body);
        assert!(faults.len() == 1 && faults[0].starts_with(expected), "{body}: {faults:?}");
    }
    let twice = "```exercise\nid = \"a\"\nproblem = \"max\"\nrandom = 5\n```\n".repeat(2);
    assert_eq!(
        faults_of(&format!("{FRONT}{twice}")),
        ["10: the id \"a\" is already used on line 5"]
    );
}

#[test]
fn added_lessons_join_their_unit_replace_their_namesakes_and_are_skipped_if_broken() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    write("data.txt", "0.30000000000000000001\n0.3\n");
    write(
        "99-mine.md",
        &format!("{FRONT}```step\nproblem = \"max\"\nvalues = \"@data.txt\"\n```\n"),
    );
    write("30-selection.md", &format!("\u{feff}{FRONT}Replaced.").replace('\n', "\r\n"));
    write("10-tour.md", "broken");
    write("README.md", "Not a lesson.");
    let course = Course::load(Some((folder.path(), super::Passed::default()))).unwrap();

    let unit: Vec<_> = course
        .lessons
        .iter()
        .skip_while(|l| l.unit != "Selection")
        .take(3)
        .map(|l| &*l.id)
        .collect();
    assert_eq!(unit, ["selection", "median-of-medians", "mine"]);
    assert_eq!(course.lesson("selection").unwrap().title, "Mine");
    assert_eq!(course.lesson("tour").unwrap().title, "The tour");
    assert!(matches!(&course.faults[..], [fault] if fault.file.ends_with("10-tour.md")));
    let Content::Step(demo) = &course.lesson("mine").unwrap().blocks[0].content else {
        panic!("not a run")
    };
    assert_eq!(demo.job().unwrap().run().unwrap().solved.report().text, "0.30000000000000000001");
}

#[test]
fn front_matter_may_be_spaced_out_or_follow_a_title() {
    for opening in ["+++\n\n", "  +++ \n", "Mine\n+++\n", "# Mine\n\n+++\n"] {
        let text = format!("{opening}title = \"Mine\"\nunit = \"U\"\n +++\nOne paragraph.\n");
        let lesson =
            super::markdown::parse("mine", "mine.md", &text, ".".as_ref(), &Default::default())
                .unwrap();
        assert_eq!((&*lesson.title, lesson.blocks.len()), ("Mine", 1), "{opening}");
    }
}

#[test]
fn skimming_the_built_in_lessons_finds_what_reading_them_does() {
    let (skimmed, read) = (Course::load(None).unwrap(), Course::read(Source::BuiltIn).unwrap());
    assert_eq!((read.faults.len(), read.lessons.len()), (0, skimmed.lessons.len()));
    for lesson in &read.lessons {
        let other = skimmed.lesson(&lesson.id).unwrap();
        assert_eq!(
            (&other.addresses, other.blocks.len()),
            (&lesson.addresses, lesson.blocks.len())
        );
    }
}

/// A course with a lesson of this body, which must open.
fn with_own(body: &str) -> Course {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("90-mine.md"), format!("{FRONT}{body}")).unwrap();
    let course = Course::load(Some((folder.path(), super::Passed::default()))).unwrap();
    assert_eq!(course.faults, []);
    course
}

#[test]
fn mathematics_is_set_and_what_cannot_be_shown_is_named_but_still_opens() {
    let body = "It takes 2*n*m *steps*, or $n^2$, at $3-$4.\n\n$\\zork$ ![tree](tree.png)\n\n```exercise\nid = \"e\"\nprompt = \"An $n \\times n$ grid of {valeus}\"\nanswer = 1\n```\n";
    let course = with_own(body);
    let Content::Paragraph(first) = &course.lesson("mine").unwrap().blocks[0].content else {
        panic!()
    };
    assert_eq!(super::plain(first), "It takes 2*n*m steps, or n², at $3-$4.");
    assert!(
        course.exercise("mine/e").unwrap().draw(1).unwrap().prompt.starts_with("An n × n grid")
    );
    let faults =
        faults_of(&format!("{}{body}", FRONT.replace("unit", "sumary = 'x'\nunit"))).join("\n");
    for named in ["sumary", "\\zork is not known", "tree.png", "TOML took a backslash", "{valeus}"]
    {
        assert!(faults.contains(named), "{named}: {faults}");
    }
}

#[test]
fn an_authors_own_answer_is_judged_by_meaning() {
    let options = "options = [{ text = 'None', why = '.', last = true }, { text = 'P', why = '.', right = true }, { text = 'Q', why = '.', right = true }]";
    for (keys, right, wrong) in [
        ("answer = 0.5", "it is 1/2", "2"),
        ("answer = [1, 2]", "(1,2)", "2 1"),
        ("answer = '1 2'\nany_order = true", "2, 1", "1"),
        ("answer = 'tri fusion'\nalso = ['merge sort']", "Merge-Sort", "quicksort"),
        ("answer = 'montículo'", "Monticulo", "montaculo"),
        ("answer = ['a', 'b', 'c']", "A B C", "c"),
        ("answer = ['a', 'b', 'c']", "a -> b -> c", "acb"),
        ("answer = ['merge sort', 'heap']\nany_order = true", "heap and mergesort", "heap"),
        ("answer = '011'", "011", "11"),
        ("answer = 'n(n-1)/2'", "n^2/2 - n/2", "n(n+1)/2"),
        ("answer = 'n-1'", "it is N - 1", "n"),
        ("answer = '2^n - 1'", "2*2^(n-1) - 1", "2^(n-1)"),
        ("answer = '⌈lg n⌉'", "floor(log2(n-1)) + 1", "floor(lg n) + 1"),
        ("answer = 'n^2'\nform = 'formula'", "n*n", "2n^2"),
        ("answer = 'n^2'", "O(3n^2 + n)", "n^3"),
        ("answer = \"Dijkstra's algorithm\"", "dijkstra", "Prim's algorithm"),
        ("answer = 'NP-complete'", "it is NP complete", "not NP-complete"),
        ("answer = 'ab-c*'", "a b - c *", "abc*"),
        ("answer = [0, -2, 'inf']", "0, -2, ∞", "0 2 inf"),
        ("answer = ['00', '1']", "00 1", "0, 1"),
        ("answer = '(AB)C'", "((AB)C)", "A(BC)"),
        ("answer = 's, u, t'", "s u t", "s t u"),
        ("answer = 's, u, t'\nany_order = true", "t s u", "s t"),
        ("answer = '2n - 1'", "T(n) = n + n - 1", "2n"),
        ("answer = 'O(n^2.81)'", "T(n) = O(n^log2(7))", "n^2.8"),
        ("answer = 'T(n) = 2T(n/2) + n'", "2T(n/2) + O(n)", "2T(n/2) + 1"),
        ("answer = 'W(n-1) + W(n-2)'", "W(n-2) + W(n-1)", "W(n) = 2W(n-1)"),
        ("answer = 'T(n) = 2^n - 1'", "2^n - 1", "2^n"),
        ("answer = '{2, 3, 5}'", "5 3 2", "2 3"),
        ("answer = '1/3'", "0.333", "0.3"),
        ("answer = '1/e'", "0.368", "0.5"),
        ("answer = '2^10 - 1'", "1023", "1024"),
        (r"answer = '$\frac{1}{1-\alpha}$'", "1/(1-α)", "1-α"),
        ("answer = 'n!'", "n(n-1)!", "n^n"),
        ("answer = 'm + n - 1'", "n + m - 1", "2n - 1"),
        ("answer = 'O(n!)'", "n (n-1)!", "2^n"),
        ("answer = '⌈log_3 n⌉'", "ceil(log(n)/log(3))", "floor(log(n)/log(3))"),
        ("answer = 'O(log log n)'", "log(log(n))", "log(n)"),
        ("answer = 'O(n^(log_3 6))'", "n^log(6, 3)", "n^log(3, 6)"),
        ("answer = 'O(min(m, n))'", "min(n, m)", "max(m, n)"),
        ("answer = 'O(nm)'", "Θ(m*n + n)", "n + m"),
        (r"answer = '$O(|V| + |E|)$'", "O(e + v)", "O(E)"),
        ("answer = 'O((m+n)^2)'", "m^2 + n^2", "mn"),
        ("answer = 'O(n log k)'", "n lg k", "n log n"),
        ("answer = 'O(n 2^k)'", "2^k n", "2^k"),
        ("answer = 'O(E log V)'\nalso = ['O(E log E)']", "E log E", "E"),
        ("answer = 'Ω(n log n)'", "Omega(n lg n)", "n"),
        ("answer = 'k-means'", "K means", "k-medians"),
        ("answer = 'Θ(n log n)'", "O(n lg n)", "n"),
        ("answer = 'no'", "No", "yes"),
        (options, "b and a", "a"),
        (options, "a, b", "a b c"),
        ("design = \"input A[1..n], k\\nanswer = k * n\"\nrandom = 4\nk = '5..5'", "20", "16"),
    ] {
        let course = with_own(&format!("```exercise\nid = \"e\"\nprompt = \"?\"\n{keys}\n```\n"));
        for key in (1..=4).map(|seed| course.exercise("mine/e").unwrap().draw(seed).unwrap().key) {
            assert_eq!(key.judge(right), Ok(Verdict::Right), "{keys}");
            assert_eq!(key.judge(&key.answer()), Ok(Verdict::Right), "{keys}");
            assert!(matches!(key.judge(wrong), Ok(Verdict::Wrong(_))), "{keys}");
        }
    }
}

#[test]
fn latex_brackets_bars_in_a_table_and_prices_lose_nothing() {
    let body = "\\( n^2 \\) and \\[ \\sum_i x_i \\], not \\[1\\] or `\\(x\\)`. US$5. Or 5$ today.\n\n\
        | a | b |\n|---|---|\n| $|S|$ | 7 |\n";
    let course = with_own(body);
    let blocks = &course.lesson("mine").unwrap().blocks;
    let (Content::Paragraph(text), Content::Table(rows)) = (&blocks[0].content, &blocks[1].content)
    else {
        panic!()
    };
    assert_eq!(super::plain(text), "n² and Σᵢ xᵢ, not [1] or \\(x\\). US$5. Or 5$ today.");
    assert_eq!(Vec::from_iter(rows[1].iter().map(super::plain)), ["|S|", "7"]);
    assert!(faults_of(&format!("{FRONT}{body}")).is_empty());
    let faults = faults_of(&format!("{FRONT}{body}| 1 | 2 | 3 |\n"));
    assert!(faults.len() == 1 && faults[0].contains("more cells"), "{faults:?}");
    let faults = faults_of(&format!("{FRONT}It is $ n \\log n $."));
    assert!(faults.len() == 1 && faults[0].contains("outside a formula"), "{faults:?}");
}

#[test]
fn what_may_or_may_not_be_an_authors_answer_gets_no_verdict() {
    for (answer, typed) in
        [("2^n", "2^n - 1"), ("n", "2n"), ("B+ tree", "B+"), ("BFS", "breadth-first search (BFS)")]
    {
        let course =
            with_own(&format!("```exercise\nid = 'e'\nprompt = '?'\nanswer = '{answer}'\n```\n"));
        let key = course.exercise("mine/e").unwrap().draw(1).unwrap().key;
        assert!(key.judge(typed).is_err(), "{typed} for {answer}");
    }
}

#[test]
fn an_added_lesson_is_checked_again_only_when_it_changes() {
    let folder = tempfile::tempdir().unwrap();
    let (lesson, note) = (folder.path().join("99-mine.md"), folder.path().join("passed"));
    let passed = || super::Passed::open(Some(note.clone()));
    let text = |k| {
        format!(
            "{FRONT}```exercise\nid = \"a\"\nproblem = \"select\"\nvalues = \"3 1 2\"\nk = {k}\n```\n"
        )
    };
    for (k, is_sound) in [(2, true), (2, true), (7, false), (7, false)] {
        std::fs::write(&lesson, text(k)).unwrap();
        let course = Course::load(Some((folder.path(), passed()))).unwrap();
        assert_eq!(
            (course.faults.is_empty(), passed().has("mine", &text(k))),
            (is_sound, is_sound)
        );
        assert_eq!(course.exercise("mine/a").is_ok_and(|spec| spec.draw(1).is_ok()), is_sound);
    }
}

#[test]
fn an_option_can_be_answered_in_its_own_words_as_any_terminal_shows_them() {
    let course = built_in();
    let specs = course.lessons.iter().flat_map(|lesson| lesson.exercises());
    for spec in specs.filter(|spec| matches!(spec.kind, crate::course::exercise::Kind::Choice(_))) {
        let exercise = spec.draw(1).unwrap();
        let is_right =
            |typed: &str| exercise.key.judge(typed).map(|verdict| verdict.miss().is_none());
        for (label, text) in &exercise.given {
            let ascii = crate::text::ascii::Charset::Ascii.render(text);
            for typed in [text, &*ascii, &format!("{label} {ascii}")] {
                assert_eq!(is_right(typed), is_right(&label[..1]), "{}: {typed}", spec.address);
            }
        }
        let right = exercise.key.answer();
        let chosen = exercise.given.iter().filter(|(label, _)| right.contains(&label[..1]));
        let words = crate::text::phrase::joined(chosen.map(|(_, text)| text), "; ");
        assert_eq!(is_right(&words), Ok(true), "{words}");
    }
}

#[test]
fn every_input_that_a_challenge_prints_is_read_back() {
    use crate::text::Inputs;
    use crate::workbench::challenge::shown;
    use crate::workbench::language::with_runner;
    for posed in built_in().challenges() {
        let (challenge, mut dice) = (&posed.challenge, crate::dice::Dice::new(1));
        let (line, mut all) =
            (&challenge.specification.inputs, challenge.specification.stated.clone());
        let random = |size| {
            with_runner(None, |runner| challenge.specification.random(runner, size, &mut dice))
        };
        all.extend((1..4).flat_map(random));
        let names = Vec::from_iter(line.inputs().iter().map(|input| &*input.name));
        for values in all {
            let printed = shown(line, &values);
            let words = Vec::from_iter(printed.split(' ').map(String::from));
            for typed in [
                Inputs::from_line(&printed),
                Inputs::from_field(names[0], &printed, &names),
                Inputs::from_words(&words, &names),
                Inputs::from_words(std::slice::from_ref(&printed), &names),
            ] {
                let read = typed.and_then(|typed| line.read(&typed));
                assert_eq!(read.map(|read| shown(line, &read)), Ok(printed.clone()));
            }
        }
    }
}
