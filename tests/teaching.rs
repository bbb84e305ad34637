//! The commands that an instructor uses: sheets, pictures for slides, and the report on a class.

#[allow(dead_code, reason = "each test file uses its own part of it")]
mod common;

use std::fs;

use common::run;
use serde_json::json;
use tempfile::tempdir;

#[test]
fn a_page_keeps_a_lessons_text_as_text_and_takes_a_count() {
    let home = tempdir().unwrap();
    let lesson = "+++\ntitle = '<script>'\nunit = 'u'\n+++\n```exercise\nid = 'e'\nprompt = 'Is a<b & é?'\nanswer = '<img>'\n```\n";
    fs::write(home.path().join("1-own.md"), lesson).unwrap();
    let page = |more: &[&str]| {
        run(home.path(), &[&["--lessons", ".", "sheet", "own/e", "--html"], more].concat()).stdout
    };
    let (sheet, key) = (page(&[]), page(&["--answers"]));
    assert!(
        sheet.contains("a&#60;b &#38; &#233;") && sheet.contains("Name") && !sheet.contains("img")
    );
    assert!(key.contains("&#60;img&#62;") && !key.contains("<script"));
    let counted =
        run(home.path(), &["sheet", "selection/new-rank", "--questions", "3", "--json"]).json();
    assert_eq!(counted["exercises"].as_array().unwrap().len(), 3);
}

#[test]
fn a_step_is_printed_as_a_picture() {
    let home = tempdir().unwrap();
    let picture =
        |step| run(home.path(), &["run", "search", "values=1 4 9", "target=4", "--picture", step]);
    assert!(picture("2").stdout.contains("mid") && picture("last").stdout.contains("{4}"));
    assert!(picture("99").status == 2 && picture("0").stderr.contains("from 1 to"));
}

#[test]
fn a_report_names_a_bad_file_guards_its_cells_and_leaves_the_readers_progress() {
    let (teacher, student) = (tempdir().unwrap(), tempdir().unwrap());
    run(student.path(), &["exercise", "selection/new-rank", "--seed", "5", "--answer", "9"]);
    let export = run(student.path(), &["progress", "export"]).stdout;
    for (name, text) in [("=1+1.json", &*export), ("second.json", &export), ("bad.json", "?")] {
        fs::write(teacher.path().join(name), text).unwrap();
    }
    let report = |form| {
        run(teacher.path(), &["progress", "report", "=1+1.json", "second.json", "bad.json", form])
    };
    let (json, csv) = (report("--json").json(), report("--csv"));
    assert_eq!(
        json["missed"],
        json!([{ "exercise": "selection/new-rank", "missed": 2, "tried": 2 }])
    );
    assert_eq!(
        [&json["slips"][0]["slip"], &json["students"][1]["name"]],
        ["rank-not-reduced", "second"]
    );
    assert!(
        csv.status == 0
            && csv.stdout.contains("mastery,'=1+1,")
            && csv.stderr.contains("skipped bad.json")
    );
    assert!(!teacher.path().join("progress.jsonl").exists());
}

#[test]
#[cfg(unix)]
fn a_checked_program_is_not_reported_as_work_on_a_missing_lesson() {
    let home = tempdir().unwrap();
    let sorting = ["check", "sort", "--cases", "3", "--", "sh", "-c", "tr ' ' '\\n' | sort -n"];
    assert_eq!(run(home.path(), &sorting).status, 0);
    let export = run(home.path(), &["progress", "export"]).stdout;
    assert!(export.contains("my-programs/sort"));
    std::fs::write(home.path().join("mine.json"), export).unwrap();
    let report = run(home.path(), &["progress", "report", "mine.json"]);
    assert_eq!((report.status, &*report.stderr), (0, ""));
}

#[test]
fn a_report_keeps_names_in_any_locale_and_a_slip_cannot_forge_a_row() {
    let home = tempdir().unwrap();
    run(home.path(), &["exercise", "selection/new-rank", "--seed", "5", "--answer", "9"]);
    let export = run(home.path(), &["progress", "export"]).stdout;
    let forged = export.replace("rank-not-reduced", "a, \\\"b\\\"\\n  99  forged");
    fs::write(home.path().join("李明.json"), forged).unwrap();
    let report = |form: &[&str]| {
        let words = [&["progress", "report", "李明.json"], form].concat();
        common::finish(common::command(home.path(), &words).env("LC_ALL", "C"), "").stdout
    };
    assert!(report(&[]).contains("forged") && !report(&[]).contains("\n  99"));
    let text = report(&["--csv"]);
    let rows = Vec::from_iter(
        csv::Reader::from_reader(text.as_bytes()).into_records().map(Result::unwrap),
    );
    assert_eq!([&rows[0][1], &rows[rows.len() - 1][9]], ["李明", "a, \"b\"   99  forged"]);
}
