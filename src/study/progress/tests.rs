use std::cell::Cell;
use std::fs;
use std::path::Path;
use std::rc::Rc;

use super::*;
use crate::answer::Verdict;

fn open(folder: &Path) -> Store {
    Store::open(Some(folder.into()), || 1000)
}

fn at(exercise: &str, seed: u64) -> Try<'_> {
    Try { exercise, seed, varies: true }
}

#[test]
fn solved_alone_is_kept_apart_from_revealed() {
    let home = tempfile::tempdir().unwrap();
    let mut store = open(home.path());
    assert_eq!(store.answer(at("a/b", 1), &Verdict::wrong(""), false), Outcome::Wrong);
    assert!(!store.progress().is_spent("a/b", 1));
    store.reveal(at("a/b", 1));
    assert_eq!(store.answer(at("a/b", 1), &Verdict::Right, false), Outcome::Assisted);

    let mut store = open(home.path());
    assert_eq!(store.progress().standing("a/b"), Some(Outcome::Assisted));
    assert!(store.progress().is_spent("a/b", 1));
    assert_eq!(store.answer(at("a/b", 2), &Verdict::Right, false), Outcome::Solved);
    store.reveal(at("a/b", 3));
    assert!(open(home.path()).progress().is_solved("a/b"));
}

#[test]
fn a_revealed_answer_that_never_changes_counts_only_after_a_wait() {
    let (home, now) = (tempfile::tempdir().unwrap(), Rc::new(Cell::new(0)));
    let clock = now.clone();
    let mut store = Store::open(Some(home.path().into()), move || clock.get());
    let fixed = |seed| Try { varies: false, ..at("a/b", seed) };
    store.reveal(fixed(1));
    assert_eq!(store.answer(fixed(2), &Verdict::Right, false), Outcome::Assisted);
    now.set(MEMORY);
    assert_eq!(store.answer(fixed(3), &Verdict::Right, false), Outcome::Solved);
}

#[test]
fn two_tutors_keep_each_others_answers() {
    let home = tempfile::tempdir().unwrap();
    let (mut one, mut two) = (open(home.path()), open(home.path()));
    one.answer(at("a/one", 1), &Verdict::Right, false);
    two.answer(at("a/two", 1), &Verdict::Right, false);
    one.visit(Bookmark { lesson: "a".into(), ..Bookmark::default() });
    one.flush();
    assert_eq!(Vec::from_iter(open(home.path()).progress().exercises()), ["a/one", "a/two"]);
}

#[test]
fn a_version_1_file_opens_whole() {
    let (home, text) =
        (tempfile::tempdir().unwrap(), include_str!("../../../tests/fixtures/progress-v1.jsonl"));
    fs::write(home.path().join("progress.jsonl"), text).unwrap();
    let store = open(home.path());
    assert_eq!((&store.news, store.trouble()), (&None, None));
    assert!(store.progress().is_solved("retired-lesson/gone"));
    assert_eq!(store.progress().standing("selection/rank"), Some(Outcome::Assisted));
    assert_eq!(store.progress().places()[0].open, Some(Open::Exercise { seed: 2 }));
    assert_eq!(format::write(store.progress()), text);
}

#[test]
fn a_damaged_file_is_kept_aside_and_the_rest_recovered() {
    let home = tempfile::tempdir().unwrap();
    let (path, mut store) = (home.path().join("progress.jsonl"), open(home.path()));
    for exercise in ["a/one", "a/two"] {
        store.answer(at(exercise, 1), &Verdict::Right, false);
    }
    let mut torn = fs::read(&path).unwrap();
    torn.truncate(torn.len() - 20);
    fs::write(&path, &torn).unwrap();

    let store = open(home.path());
    assert!(store.news.as_ref().unwrap().contains("1 line could not be read"));
    assert_eq!(Vec::from_iter(store.progress().exercises()), ["a/one"]);
    assert_eq!(fs::read(home.path().join("progress.damaged-1.jsonl")).unwrap(), torn);
    assert_eq!(open(home.path()).news, None);
}

#[test]
fn a_newer_file_is_left_alone() {
    for text in [
        "{\"format\":\"subproblem-progress\",\"version\":4}\n{\"new\":1}\n",
        "{\n  \"version\": 99\n}",
    ] {
        let home = tempfile::tempdir().unwrap();
        fs::write(home.path().join("progress.jsonl"), text).unwrap();
        let mut store = open(home.path());
        store.answer(at("a/b", 1), &Verdict::Right, false);
        assert!(store.trouble().unwrap().contains("newer") && store.progress().is_solved("a/b"));
        assert_eq!(fs::read_to_string(home.path().join("progress.jsonl")).unwrap(), text);
    }
}

#[test]
fn what_could_not_be_saved_goes_out_with_the_next_save() {
    let home = tempfile::tempdir().unwrap();
    let (obstacle, mut store) = (home.path().join("progress.draft"), open(home.path()));
    fs::create_dir(&obstacle).unwrap();
    store.answer(at("a/one", 1), &Verdict::Right, false);
    assert!(store.trouble().unwrap().starts_with("Progress is not being saved"));
    fs::remove_dir(&obstacle).unwrap();
    store.answer(at("a/two", 1), &Verdict::Right, false);
    assert_eq!(store.trouble(), None);
    assert_eq!(open(home.path()).progress().exercises().count(), 2);
}

#[test]
fn the_latest_draft_travels_with_an_export_and_makes_it_version_2() {
    let homes = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let (mut here, mut there) = (open(homes[0].path()), open(homes[1].path()));
    assert_eq!(here.progress().export()["version"], 1);
    here.keep_draft("a/one", None, "F(0) = 0");
    let older = here.progress().export().to_string();
    here.keep_draft("a/one", Some("F(0) = 0"), "F(0) = 1\nanswer = F(0)");
    assert_eq!(here.progress().export()["version"], 2);
    for export in [here.progress().export().to_string(), older] {
        there.import(&export).unwrap();
    }
    assert_eq!(open(homes[1].path()).progress().draft("a/one"), Some("F(0) = 1\nanswer = F(0)"));
}

fn texts(store: &Store, name: &str) -> Vec<String> {
    let versions = store.progress().versions(name).map_or(&[][..], Versions::oldest_first);
    versions.iter().map(|version| version.text.clone()).collect()
}

#[test]
fn files_of_versions_2_and_3_open_whole() {
    let [two, three] = [
        include_str!("../../../tests/fixtures/progress-v2.jsonl"),
        include_str!("../../../tests/fixtures/progress-v3.jsonl"),
    ];
    for (text, versions) in [(two, 0), (three, 2)] {
        let (progress, unreadable) = Progress::read_copy(text).unwrap();
        assert_eq!((unreadable, progress.count()), (0, 1));
        assert_eq!(progress.draft("blank page"), Some("answer = 1"));
        let kept = progress.versions("the-method/rod-cutting");
        assert_eq!(kept.map_or(0, |kept| kept.oldest_first().len()), versions);
        assert_eq!(format::write(&progress), text);
    }
}

#[test]
fn a_draft_that_was_not_seen_becomes_an_earlier_version() {
    let home = tempfile::tempdir().unwrap();
    let (mut one, mut two) = (open(home.path()), open(home.path()));
    one.keep_draft("a/b", None, "from one");
    one.flush();
    two.keep_draft("a/b", None, "from two");
    two.flush();
    assert!(two.news.unwrap().contains("Another tutor changed"));
    one.refresh();
    assert_eq!(one.progress().draft("a/b"), Some("from two"));
    assert_eq!(texts(&one, "a/b"), ["from one"]);
}

#[test]
fn a_save_that_is_tried_again_much_later_gives_way_to_what_was_typed_since() {
    let home = tempfile::tempdir().unwrap();
    let (obstacle, mut early) = (home.path().join("progress.draft"), open(home.path()));
    fs::create_dir(&obstacle).unwrap();
    early.keep_draft("a/b", None, "ear");
    early.keep_draft("a/b", Some("ear"), "early");
    early.flush();
    assert_eq!(Vec::from_iter(early.unsaved_drafts()), [("a/b", "early")]);
    fs::remove_dir(&obstacle).unwrap();
    let mut late = Store::open(Some(home.path().into()), || 5000);
    late.keep_draft("a/b", None, "late");
    late.flush();
    early.flush();
    assert_eq!((early.trouble(), early.progress().draft("a/b")), (None, Some("late")));
    assert_eq!(texts(&early, "a/b"), ["early"]);
}

#[test]
fn the_draft_that_solved_it_under_an_older_release_outlasts_the_bound() {
    let home = tempfile::tempdir().unwrap();
    let mut store = open(home.path());
    store.keep_draft("a/b", None, "the solution");
    store.answer(Try::fixed("a/b"), &Verdict::Right, false);
    store.keep_version("a/b", "the solution", Merit::Unchecked);
    (0..50).for_each(|count| store.keep_version("a/b", &count.to_string(), Merit::NotRight));
    assert_eq!(texts(&store, "a/b")[..2], ["the solution", "21"]);
}

#[test]
fn an_import_drops_no_text_and_a_second_one_changes_nothing() {
    let real = "F(0) = 0\nanswer = F(0)";
    let export = |text: &str| {
        let mut there = Store::open(None, || 9000);
        there.keep_draft("a/b", None, text);
        there.progress().export().to_string()
    };
    for (brought, draft, versions) in [
        (" ", real, &[][..]),
        ("F", real, &["F"]),
        ("F(0) = 1\nanswer = 1", "F(0) = 1\nanswer = 1", &[real]),
    ] {
        let home = tempfile::tempdir().unwrap();
        let mut here = open(home.path());
        here.keep_draft("a/b", None, real);
        let told = here.import(&export(brought)).unwrap();
        assert_eq!(here.progress().draft("a/b"), Some(draft));
        assert_eq!(texts(&here, "a/b"), versions);
        assert_eq!(
            (told.drafts.len(), told.set_aside.len()),
            ((draft != real).into(), (brought == "F").into())
        );
        let before = here.progress().clone();
        let told = here.import(&export(brought)).unwrap();
        assert!(*here.progress() == before && told.drafts.is_empty() && told.set_aside.is_empty());
    }
}
