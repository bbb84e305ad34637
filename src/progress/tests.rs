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
    one.visit(Place { lesson: "a".into(), ..Place::default() });
    assert_eq!(Vec::from_iter(open(home.path()).progress().exercises()), ["a/one", "a/two"]);
}

#[test]
fn a_version_1_file_opens_whole() {
    let (home, text) =
        (tempfile::tempdir().unwrap(), include_str!("../../tests/fixtures/progress-v1.jsonl"));
    fs::write(home.path().join("progress.jsonl"), text).unwrap();
    let store = open(home.path());
    assert_eq!((&store.news, &store.trouble), (&None, &None));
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
        "{\"format\":\"subproblem-progress\",\"version\":3}\n{\"new\":1}\n",
        "{\n  \"version\": 99\n}",
    ] {
        let home = tempfile::tempdir().unwrap();
        fs::write(home.path().join("progress.jsonl"), text).unwrap();
        let mut store = open(home.path());
        store.answer(at("a/b", 1), &Verdict::Right, false);
        assert!(
            store.trouble.as_ref().unwrap().contains("newer") && store.progress().is_solved("a/b")
        );
        assert_eq!(fs::read_to_string(home.path().join("progress.jsonl")).unwrap(), text);
    }
}

#[test]
fn what_could_not_be_saved_goes_out_with_the_next_save() {
    let home = tempfile::tempdir().unwrap();
    let (obstacle, mut store) = (home.path().join("progress.draft"), open(home.path()));
    fs::create_dir(&obstacle).unwrap();
    store.answer(at("a/one", 1), &Verdict::Right, false);
    assert!(store.trouble.as_ref().unwrap().starts_with("Progress is not being saved"));
    fs::remove_dir(&obstacle).unwrap();
    store.answer(at("a/two", 1), &Verdict::Right, false);
    assert_eq!(store.trouble, None);
    assert_eq!(open(home.path()).progress().exercises().count(), 2);
}

#[test]
fn the_latest_draft_travels_with_an_export_and_makes_it_version_2() {
    let homes = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let (mut here, mut there) = (open(homes[0].path()), open(homes[1].path()));
    assert_eq!(here.progress().export()["version"], 1);
    here.keep_draft("a/one", "F(0) = 0");
    let older = here.progress().export().to_string();
    here.keep_draft("a/one", "F(0) = 1\nanswer = F(0)");
    assert_eq!(here.progress().export()["version"], 2);
    for export in [here.progress().export().to_string(), older] {
        there.import(&export).unwrap();
    }
    assert_eq!(open(homes[1].path()).progress().draft("a/one"), Some("F(0) = 1\nanswer = F(0)"));
}
