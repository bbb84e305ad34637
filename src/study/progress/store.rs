//! Keeping progress on disk, safely, with other tutors writing beside this one.
//!
//! A save takes a lock, reads the file again, makes this tutor's changes to it, and renames a
//! complete copy over it. What could not be saved stays in memory, and goes out with the next save.

use std::collections::BTreeMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use etcetera::BaseStrategy;

use super::change::Change;
use super::format::{self, Newer};
use super::{Attempt, Bookmark, Draft, Earlier, Folder, Merit, Outcome, Progress, Time, Version};
use crate::answer::{Miss, Slip, Verdict};
use crate::text::Unreadable;
use crate::text::files::cause;
use crate::text::phrase::counted;

const FILE: &str = "progress.jsonl";
const TWO_DRAFTS: &str = "Another tutor changed this design too. The later text is the draft, and the other is kept as an earlier version.";

/// One drawing of an exercise.
#[derive(Clone, Copy)]
pub(crate) struct Try<'a> {
    pub exercise: &'a str,
    pub seed: u64,
    /// Whether another seed gives other numbers.
    pub varies: bool,
}

impl<'a> Try<'a> {
    /// Of an exercise that has no numbers to draw.
    pub fn fixed(exercise: &'a str) -> Self {
        Self { exercise, seed: 1, varies: false }
    }
}

/// What an import changed.
pub(crate) struct Imported {
    pub attempts: usize,
    /// The designs that now open on the imported draft.
    pub drafts: Vec<String>,
    /// The designs that keep their own draft, and have the imported one as an earlier version.
    pub set_aside: Vec<String>,
    pub unreadable: usize,
}

pub(crate) struct Store {
    folder: Option<PathBuf>,
    /// The file as it was last read, with `unsaved` applied.
    progress: Progress,
    unsaved: Vec<Change>,
    /// The length of the file and the time of its last change, when it was last read.
    stamp: Option<(u64, SystemTime)>,
    clock: Box<dyn Fn() -> Time>,
    /// Why the record is not being saved, for as long as that lasts.
    trouble: Option<String>,
    /// The same for a file beside it.
    side_trouble: Option<String>,
    /// Something to tell the learner once.
    pub news: Option<String>,
}

fn system_time() -> Time {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.as_millis() as Time)
}

impl Store {
    /// Opens the learner's own progress.
    pub fn open_default() -> Self {
        Self::open(Self::default_folder(), system_time)
    }

    pub fn default_folder() -> Option<PathBuf> {
        let chosen = std::env::var_os("SUBPROBLEM_HOME").filter(|path| !path.is_empty());
        let usual = || {
            etcetera::base_strategy::choose_native_strategy()
                .ok()
                .map(|base| base.data_dir().join("subproblem"))
        };
        chosen.map(PathBuf::from).or_else(usual)
    }

    pub fn open(folder: Option<PathBuf>, clock: impl Fn() -> Time + 'static) -> Self {
        let (progress, unsaved, stamp, trouble, side_trouble, news) = Default::default();
        let clock = Box::new(clock);
        let mut store =
            Self { folder, progress, unsaved, stamp, clock, trouble, side_trouble, news };
        store.stamp = store.read_stamp();
        match store.read() {
            Ok(parsed) => {
                store.progress = parsed.progress;
                if !parsed.damaged.is_empty() {
                    store.save();
                }
            }
            Err(error) => store.trouble = Some(store.complaint(&error)),
        }
        store
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    pub fn now(&self) -> Time {
        (self.clock)()
    }

    /// Why something is not being saved, for as long as that lasts.
    pub fn trouble(&self) -> Option<&str> {
        self.trouble.as_deref().or(self.side_trouble.as_deref())
    }

    /// Takes in what other tutors have saved.
    pub fn refresh(&mut self) {
        let stamp = self.read_stamp();
        // A file that is damaged, or can't be read, is left for the next save to deal with.
        if std::mem::replace(&mut self.stamp, stamp) != stamp
            && let Ok(format::Parsed { mut progress, damaged }) = self.read()
            && damaged.is_empty()
        {
            self.unsaved.iter().for_each(|change| _ = change.clone().apply(&mut progress));
            self.progress = progress;
        }
    }

    /// Tries again to save whatever could not be saved.
    pub fn flush(&mut self) {
        if !self.unsaved.is_empty() {
            self.save();
        }
    }

    /// The drafts that exist only in memory, by name.
    pub fn unsaved_drafts(&self) -> BTreeMap<&str, &str> {
        let drafts = self.unsaved.iter().filter_map(|change| match change {
            Change::Draft(draft, _) => Some((draft.name.as_str(), draft.text.as_str())),
            _ => None,
        });
        drafts.collect()
    }

    /// Merges in another record.
    pub fn import(&mut self, text: &str) -> io::Result<Imported> {
        let (other, unreadable) = Progress::read_copy(text).map_err(io::Error::other)?;
        let before = self.progress.clone();
        self.change(Change::Import(other.clone()));
        let attempts = self.progress.count() - before.count();
        self.try_save()?;
        let (mut drafts, mut set_aside) = (Vec::new(), Vec::new());
        for Draft { name, text, .. } in other.drafts.into_values() {
            let is_draft = |progress: &Progress| progress.draft(&name) == Some(&text);
            let is_version = |progress: &Progress| progress.has_version(&name, &text);
            if is_draft(&self.progress) && !is_draft(&before) {
                drafts.push(name);
            } else if !is_draft(&before) && is_version(&self.progress) && !is_version(&before) {
                set_aside.push(name);
            }
        }
        Ok(Imported { attempts, drafts, set_aside, unreadable })
    }

    /// Starts afresh. Gives where the old record is kept, if there was one.
    pub fn reset(&mut self) -> io::Result<Option<PathBuf>> {
        if !self.folder()?.join(FILE).exists() {
            return Ok(None);
        }
        let folder = self.lock()?;
        self.read()?;
        let aside = folder.copy_aside(FILE, "reset")?;
        (self.progress, self.unsaved) = Default::default();
        folder.replace(FILE, &format::write(&self.progress)).map(|()| Some(aside))
    }

    pub fn path(&self) -> Option<PathBuf> {
        self.folder.as_ref().map(|folder| folder.join(FILE))
    }

    /// Records a verdict. `helps` is whether its feedback gives the answer away.
    pub fn answer(&mut self, attempt: Try, verdict: &Verdict, helps: bool) -> Outcome {
        let outcome = match verdict {
            Verdict::Right => self.credit(attempt),
            Verdict::Wrong(_) => Outcome::Wrong,
        };
        self.record(Attempt {
            helped: helps,
            ..self.attempt(attempt, outcome, verdict.miss().and_then(Miss::sure_slip))
        });
        outcome
    }

    pub fn reveal(&mut self, attempt: Try) {
        self.record(self.attempt(attempt, Outcome::Revealed, None));
    }

    fn credit(&self, attempt: Try) -> Outcome {
        if self.progress.was_helped(attempt, self.now()) {
            Outcome::Assisted
        } else {
            Outcome::Solved
        }
    }

    /// Records a question of an exam, unless an attempt has this `id` already. The results show
    /// the answer, so a miss counts as help too.
    pub fn answer_in_an_exam(&mut self, id: String, attempt: Try, mark: Result<(), Option<Slip>>) {
        let made = match mark {
            Ok(()) => self.attempt(attempt, self.credit(attempt), None),
            Err(slip) => {
                Attempt { helped: true, exam: true, ..self.attempt(attempt, Outcome::Wrong, slip) }
            }
        };
        self.change(Change::Attempt(Attempt { id, ..made }));
    }

    /// The text of a file that is kept beside the record, and is no part of it.
    pub fn side_file(&self, name: &str) -> Result<Option<String>, Unreadable> {
        let path = self.folder.as_ref().map(|folder| folder.join(name));
        let read = |path: PathBuf| crate::text::files::read_file(&path, 1 << 26, true);
        path.filter(|path| path.exists()).map(read).transpose()
    }

    /// Keeps other tutors out, so that a side file can be read and then replaced. The record
    /// can't be saved meanwhile.
    pub fn lock(&self) -> io::Result<Folder> {
        Folder::lock(self.folder()?)
    }

    /// Takes the outcome of saving a side file, for [`Store::trouble`].
    pub fn note_side_file(&mut self, outcome: io::Result<()>) {
        self.side_trouble = outcome.err().map(|error| self.complaint(&error));
    }

    fn attempt(
        &self,
        Try { exercise, seed, .. }: Try,
        outcome: Outcome,
        slip: Option<Slip>,
    ) -> Attempt {
        // Attempts keep their order, even if the clock is coarse or is set back.
        let previous =
            self.progress.attempts(exercise).last().map_or(0, |last| last.at.saturating_add(1));
        let at = (self.clock)().max(previous);
        let id = format!("{:016x}", rand::random::<u64>());
        let slip = slip.map(|slip| slip.name.into());
        Attempt {
            id,
            at,
            exercise: exercise.into(),
            seed,
            outcome,
            slip,
            helped: false,
            exam: false,
        }
    }

    fn record(&mut self, attempt: Attempt) {
        self.change(Change::Attempt(attempt));
        self.save();
    }

    /// Makes `place` the latest of all, unless it is that already. It is saved by [`Store::flush`].
    pub fn visit(&mut self, mut place: Bookmark) {
        let latest = self.progress.places().first().map(|&latest| latest.clone());
        place.at = latest.as_ref().map_or(0, |latest| latest.at);
        if latest.as_ref() != Some(&place) {
            place.at = (self.clock)().max(place.at.saturating_add(1));
            self.change(Change::Visit(place));
        }
    }

    /// Keeps `text` as the draft of this name. `seen` is the draft that it was made from, and no
    /// other is dropped for it. It is saved by [`Store::flush`].
    pub fn keep_draft(&mut self, name: &str, seen: Option<&str>, text: &str) {
        let known = self.progress.drafts.get(name).filter(|known| Some(&*known.text) == seen);
        let at = (self.clock)().max(known.map_or(0, |known| known.at.saturating_add(1)));
        let draft = Draft { name: name.into(), at, text: text.into() };
        self.change(Change::Draft(draft, seen.map(String::from)));
    }

    /// Keeps `text` as an earlier version of this design. It is saved by [`Store::flush`].
    pub fn keep_version(&mut self, name: &str, text: &str, merit: Merit) {
        let progress = &self.progress;
        let draft = progress.drafts.get(name).filter(|draft| draft.text == text);
        let merit = draft.map_or(merit, |draft| merit.max(progress.presumed_merit(draft)));
        let at = progress.versions(name).map_or(self.now(), |known| known.next_time(self.now()));
        let version = Version { at, text: text.into(), merit };
        self.change(Change::Earlier(Earlier { name: name.into(), version }));
    }

    fn change(&mut self, change: Change) {
        if change.clone().apply(&mut self.progress) {
            self.news = Some(TWO_DRAFTS.into());
        }
        change.join(&mut self.unsaved);
    }

    fn save(&mut self) {
        self.trouble = self.try_save().err().map(|error| self.complaint(&error));
    }

    fn complaint(&self, error: &io::Error) -> String {
        let place = self.folder.as_ref().map(|folder| format!(" in {}", folder.display()));
        format!(
            "Progress is not being saved: {}{}. SUBPROBLEM_HOME can name another folder.",
            cause(error),
            place.unwrap_or_default()
        )
    }

    fn folder(&self) -> io::Result<&Path> {
        self.folder.as_deref().ok_or_else(|| io::Error::other("there is no home folder"))
    }

    fn read_stamp(&self) -> Option<(u64, SystemTime)> {
        let metadata = fs::metadata(self.path()?).ok()?;
        Some((metadata.len(), metadata.modified().ok()?))
    }

    fn read(&self) -> io::Result<format::Parsed> {
        let path = self.folder()?.join(FILE);
        let bytes = match fs::metadata(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
            Ok(metadata) if !metadata.is_file() => {
                return Err(io::Error::other("the record is not an ordinary file"));
            }
            _ => fs::read(path)?,
        };
        format::parse(&encoding_rs::UTF_8.decode(&bytes).0).map_err(|Newer(version)| {
            io::Error::other(format!(
                "a newer subproblem wrote the record (version {version}), so it is left as it is"
            ))
        })
    }

    fn try_save(&mut self) -> io::Result<()> {
        let folder = self.lock()?;
        let format::Parsed { mut progress, damaged } = self.read()?;
        if !damaged.is_empty() {
            let aside = folder.copy_aside(FILE, "damaged")?;
            progress.merge(self.progress.clone());
            self.news = Some(format!(
                "The progress file was damaged: {} could not be read. The rest is recovered, and the file as it was is kept as {}.",
                counted(damaged.len(), "line"),
                aside.display()
            ));
        }
        let met = self.unsaved.iter().filter(|&change| change.clone().apply(&mut progress)).count();
        folder.replace(FILE, &format::write(&progress))?;
        if met > 0 {
            self.news = Some(TWO_DRAFTS.into());
        }
        (self.progress, self.unsaved, self.stamp) = (progress, Vec::new(), self.read_stamp());
        Ok(())
    }
}
