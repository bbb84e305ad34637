//! A note of the added lessons that have passed the check at the start, so that each is checked
//! once and not at every start. Losing the note costs only that time.

use std::collections::BTreeSet;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::time::SystemTime;

use crate::text::files::read_file;

/// Past this many, the note starts again with those in use.
const MOST: usize = 2000;

#[derive(Default)]
pub(crate) struct Passed {
    file: Option<PathBuf>,
    /// Tells builds of the tutor apart, since another may judge a lesson differently.
    build: Option<(u64, SystemTime)>,
    known: BTreeSet<u64>,
    in_use: BTreeSet<u64>,
}

impl Passed {
    pub fn open(file: Option<PathBuf>) -> Self {
        let program = std::env::current_exe().and_then(fs::metadata).ok();
        let build = program.and_then(|program| Some((program.len(), program.modified().ok()?)));
        // Whatever is in the place of the file, if it is no ordinary one, is left alone.
        let file = file.filter(|file| build.is_some() && (file.is_file() || !file.exists()));
        let text = file.as_ref().and_then(|file| read_file(file, 1 << 20, true).ok());
        let known = text.iter().flat_map(|text| text.lines()).flat_map(str::parse).collect();
        Self { file, build, known, in_use: BTreeSet::new() }
    }

    fn key(&self, id: &str, text: &str) -> u64 {
        let mut hasher = DefaultHasher::new();
        (self.build, id, text).hash(&mut hasher);
        hasher.finish()
    }

    pub(super) fn has(&self, id: &str, text: &str) -> bool {
        self.known.contains(&self.key(id, text))
    }

    pub(super) fn add(&mut self, id: &str, text: &str) {
        self.in_use.insert(self.key(id, text));
    }

    pub(super) fn save(self) {
        let Some(file) = self.file.filter(|_| !self.in_use.is_subset(&self.known)) else { return };
        let older = self.known.difference(&self.in_use).filter(|_| self.known.len() < MOST);
        let lines =
            String::from_iter(self.in_use.iter().chain(older).map(|key| format!("{key}\n")));
        let _ = file.parent().map(fs::create_dir_all);
        let _ = fs::write(file, lines);
    }
}
