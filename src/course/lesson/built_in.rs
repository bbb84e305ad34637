//! The files of the built-in lessons: each one's name and text, in the order of their names.

use std::borrow::Cow;
use std::path::PathBuf;

#[cfg(not(lessons_on_disk))]
pub(super) fn files() -> Vec<(PathBuf, Cow<'static, str>)> {
    use include_dir::{Dir, include_dir};

    static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/lessons");
    let texts = FOLDER.files().map(|file| (file.path(), file.contents_utf8().unwrap_or_default()));
    texts.map(|(name, text)| (name.into(), text.into())).collect()
}

/// For the `quick` profile, which is run only beside the source that it was built from.
#[cfg(lessons_on_disk)]
pub(super) fn files() -> Vec<(PathBuf, Cow<'static, str>)> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/lessons");
    let read = |entry: std::io::Result<std::fs::DirEntry>| {
        let entry = entry?;
        Ok((entry.file_name().into(), std::fs::read_to_string(entry.path())?.into()))
    };
    let files: std::io::Result<std::collections::BTreeMap<_, _>> =
        std::fs::read_dir(folder).and_then(|entries| entries.map(read).collect());
    files.expect("a quick build reads the lessons from its source folder").into_iter().collect()
}
