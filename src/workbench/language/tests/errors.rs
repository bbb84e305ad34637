//! Each error has a small design in `errors`. A folder's snapshot has the message for each of its
//! designs, as a learner sees it.

use std::path::Path;

use super::*;
use crate::workbench::language::vocabulary::BlackBox;

fn messages(folder: &str, message: &dyn Fn(&str) -> Option<String>) -> String {
    let folder =
        Path::new(env!("CARGO_MANIFEST_DIR")).join(file!()).with_extension("").join(folder);
    let files = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let entry = |file: std::path::PathBuf| {
        let (name, text) = (file.file_stem().unwrap(), std::fs::read_to_string(&file).unwrap());
        let message = message(&text).unwrap_or_else(|| panic!("{file:?} gives no such error"));
        format!("{}: {message}\n\n", name.display())
    };
    std::collections::BTreeSet::from_iter(files).into_iter().map(entry).collect()
}

fn refusal(text: &str, rules: Rules) -> Option<String> {
    let error = Design::parse_with(text, rules).err()?;
    Some(format!("{error}{}", error.place.underlined(text)))
}

#[test]
fn errors_of_grammar() {
    insta::assert_snapshot!(messages("grammar", &|text| refusal(text, Rules::default())));
}

#[test]
fn errors_of_names() {
    insta::assert_snapshot!(messages("names", &|text| refusal(text, Rules::default())));
}

#[test]
fn errors_against_a_challenge() {
    let line = InputLine::parse("A[1..n], k").unwrap();
    let withheld = &[Feature::BlackBox(BlackBox::Sort)];
    let rules = Rules { inputs: Some(&line), has_fixed_starts: true, withheld };
    insta::assert_snapshot!(messages("challenge", &|text| refusal(text, rules)));
}

#[test]
fn errors_of_a_run() {
    let explained = |text: &str| Some(parsed(text).explain(&failure(text, "")));
    insta::assert_snapshot!(messages("running", &explained));
}
