//! The modules depend on each other in one direction only, and the problems share one layout.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// In each folder, a module may use only those before it, as the table in `src/lib.rs` says.
#[rustfmt::skip]
const ORDERS: [(&str, &[&str]); 4] = [
    ("crate", &[
        "dice", "order", "trace", "algorithms", "text", "formula", "recurrence", "answer", "story",
        "catalog", "problems", "race", "workbench", "course", "study", "ui", "cli",
    ]),
    ("workbench", &["language", "challenge", "playback", "judge"]),
    ("course", &["exercise", "lesson"]),
    ("study", &["progress", "mastery", "paper"]),
];

/// The files of a problem besides `mod.rs`. None uses another.
const PARTS: [&str; 4] = ["entry", "picture", "questions", "story"];

fn within(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    folder.read_dir().into_iter().flatten().map(|entry| entry.unwrap().path()).collect()
}

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

fn source(path: &Path) -> String {
    match path.is_dir() {
        true => entries(path).iter().map(|path| source(path)).collect(),
        // A test may call on anything.
        false if stem(path) == "tests" => String::new(),
        false => std::fs::read_to_string(path.with_extension("rs")).unwrap_or_default(),
    }
}

/// The names that follow `root::` in `text`, whether alone or in braces.
fn used<'a>(text: &'a str, root: &str) -> BTreeSet<&'a str> {
    let name =
        |path: &'a str| path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next();
    let mut names = BTreeSet::new();
    for rest in text.split(&format!("{root}::")).skip(1) {
        names.extend(name(rest));
        let mut depth = 0;
        for (at, character) in rest.char_indices() {
            depth += i32::from(character == '{') - i32::from(character == '}');
            match (depth, character) {
                (0, _) => break,
                (1, '{' | ',') => names.extend(name(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names.remove("");
    names
}

#[test]
fn every_form_of_import_is_seen() {
    let text = "use crate::{a, b::{x, y},\n c::z};\nuse crate::d;\nfn f() { crate::e::g(h, i) }";
    assert_eq!(used(text, "crate"), ["a", "b", "c", "d", "e"].into());
}

#[test]
fn a_module_uses_only_those_above_it() {
    for (root, order) in ORDERS {
        let folder = within("src").join(if root == "crate" { "" } else { root });
        for path in entries(&folder) {
            let module = stem(&path);
            if ["lib", "main", "mod", "snapshots", "testing"].contains(&module) {
                continue;
            }
            let at = order.iter().position(|&listed| listed == module).expect(module);
            let (text, top) = (source(&path), source(&path.join("mod")));
            let mut used = used(&text, root);
            // From the top of a module, `super` reaches its neighbours.
            used.extend(
                self::used(&top, "super").into_iter().chain(self::used(&text, "super::super")),
            );
            assert_eq!(
                order[at + 1..].iter().find(|&later| used.contains(later)),
                None,
                "{module}"
            );
        }
    }
}

#[test]
fn every_problem_has_the_same_files_and_they_do_not_use_each_other() {
    let mut folders = entries(&within("src/problems"));
    folders.retain(|path| path.is_dir() && stem(path) != "shared");
    assert!(folders.len() >= 23);
    for folder in &folders {
        let files =
            entries(folder).into_iter().filter(|path| path.is_file() && stem(path) != "mod");
        let names: BTreeSet<_> = files.map(|path| stem(&path).to_string()).collect();
        assert_eq!(Vec::from_iter(names), PARTS, "{folder:?}");
        let text = source(folder);
        assert_eq!(
            PARTS.iter().find(|&part| used(&text, "super").contains(part)),
            None,
            "{folder:?}"
        );
        let shared = source(&folder.join("mod"));
        assert_eq!(
            PARTS.iter().find(|part| shared.contains(&format!("use {part}::"))),
            None,
            "{folder:?}"
        );
    }
}
