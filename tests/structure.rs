//! The modules depend on each other in one direction only.

use std::path::Path;

/// Each may use only those before it, as the table in `src/lib.rs` says.
const ORDER: [&str; 17] = [
    "dice",
    "trace",
    "algorithms",
    "notation",
    "recurrence",
    "answer",
    "story",
    "catalog",
    "race",
    "check",
    "faulty",
    "exercise",
    "lesson",
    "progress",
    "mastery",
    "ui",
    "cli",
];

fn source(path: &Path) -> String {
    match path.read_dir() {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => std::fs::read_to_string(path.with_extension("rs")).unwrap_or_default(),
    }
}

#[test]
fn a_module_uses_only_those_above_it() {
    for (at, module) in ORDER.iter().enumerate() {
        let text = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module));
        assert!(!text.is_empty(), "{module}");
        for later in &ORDER[at + 1..] {
            assert!(!text.contains(&format!("crate::{later}:")), "{module} uses {later}");
        }
    }
}
