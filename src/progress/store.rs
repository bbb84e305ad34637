//! Keeping progress on disk, safely, with other tutors writing beside this one.
//!
//! A save takes a lock, reads the file again, adds what is new here, and renames a complete copy
//! over it. What could not be saved stays in memory, and goes out with the next save.

use super::disk::{Lock, replace};
use crate::notation::Unreadable;
use std::fs::{self};

use std::io::{self};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use etcetera::BaseStrategy;

use super::format::{self, Newer};
use super::{Attempt, Draft, Outcome, Place, Progress, Time};
use crate::answer::{Miss, Slip, Verdict};
use crate::notation::files::cause;
use crate::notation::phrase::counted;

const FILE: &str = "progress.jsonl";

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

pub(crate) struct Store {
    folder: Option<PathBuf>,
    progress: Progress,
    unsaved: Progress,
    clock: Box<dyn Fn() -> Time>,
    /// Why progress is not being saved, for as long as that lasts.
    pub trouble: Option<String>,
    /// Something to tell the learner once.
    pub news: Option<String>,
}

fn system_time() -> Time {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.as_millis() as Time)
}

impl Store {
    /// Opens the learner's own progress.
    pub fn open_default() -> Self {
        let chosen = std::env::var_os("SUBPROBLEM_HOME").filter(|path| !path.is_empty());
        let usual = || {
            etcetera::base_strategy::choose_native_strategy()
                .ok()
                .map(|base| base.data_dir().join("subproblem"))
        };
        Self::open(chosen.map(PathBuf::from).or_else(usual), system_time)
    }

    pub fn open(folder: Option<PathBuf>, clock: impl Fn() -> Time + 'static) -> Self {
        let (progress, unsaved, trouble, news) = Default::default();
        let mut store = Self { folder, progress, unsaved, clock: Box::new(clock), trouble, news };
        match store.read() {
            Ok(parsed) => {
                store.progress = parsed.progress;
                if !parsed.damaged.is_empty() {
                    store.save();
                }
            }
            Err(error) => store.note(Err(error)),
        }
        store
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    pub fn now(&self) -> Time {
        (self.clock)()
    }

    /// Merges in another record. Gives how many attempts were new, and how many records unreadable.
    pub fn import(&mut self, text: &str) -> io::Result<(usize, usize)> {
        let (other, unreadable) = Progress::read_copy(text).map_err(io::Error::other)?;
        let before = self.progress.count();
        self.progress.merge(other.clone());
        self.unsaved.merge(other);
        let added = self.progress.count() - before;
        self.try_save().map(|()| (added, unreadable))
    }

    /// Starts afresh. Gives where the old record is kept, if there was one.
    pub fn reset(&mut self) -> io::Result<Option<PathBuf>> {
        let folder = self.folder()?.to_path_buf();
        if !folder.join(FILE).exists() {
            return Ok(None);
        }
        let _lock = Lock::take(&folder)?;
        self.read()?;
        let aside = self.keep_aside(FILE, "reset")?;
        (self.progress, self.unsaved) = Default::default();
        replace(&folder.join(FILE), &format::write(&self.progress)).map(|()| Some(aside))
    }

    pub fn path(&self) -> Option<PathBuf> {
        self.folder.as_ref().map(|folder| folder.join(FILE))
    }

    /// Records a verdict. `helps` is whether its feedback gives the answer away.
    pub fn answer(&mut self, attempt: Try, verdict: &Verdict, helps: bool) -> Outcome {
        let outcome = match verdict {
            Verdict::Right if self.progress.was_helped(attempt, (self.clock)()) => {
                Outcome::Assisted
            }
            Verdict::Right => Outcome::Solved,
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

    /// The results of an exam show the answer, so this counts as help too.
    pub fn miss_in_an_exam(&mut self, attempt: Try, slip: Option<Slip>) {
        self.record(Attempt {
            helped: true,
            exam: true,
            ..self.attempt(attempt, Outcome::Wrong, slip)
        });
    }

    /// The text of a file that is kept beside the record, and is no part of it. It is
    /// empty if there is none.
    pub fn side_file(&self, name: &str) -> Result<String, Unreadable> {
        match self.folder.as_ref().map(|folder| folder.join(name)).filter(|path| path.exists()) {
            Some(path) => crate::notation::files::read_file(&path, 1 << 24, true),
            None => Ok(String::new()),
        }
    }

    pub fn keep_side_file(&mut self, name: &str, text: &str) {
        let outcome = self.folder().and_then(|folder| {
            fs::create_dir_all(folder)?;
            let _lock = Lock::take(folder)?;
            replace(&folder.join(name), text)
        });
        if outcome.is_err() || self.unsaved == Progress::default() {
            self.note(outcome);
        }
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
        self.progress.add(attempt.clone());
        self.unsaved.add(attempt);
        self.save();
    }

    /// Makes `place` the latest of all, unless it is that already.
    pub fn visit(&mut self, mut place: Place) {
        let latest = self.progress.places().first().map(|&latest| latest.clone());
        place.at = latest.as_ref().map_or(0, |latest| latest.at);
        if latest.as_ref() != Some(&place) || self.unsaved != Progress::default() {
            place.at = (self.clock)().max(place.at.saturating_add(1));
            self.progress.visit(place.clone());
            self.unsaved.visit(place);
            self.save();
        }
    }

    /// Keeps `text` as the draft of this name, unless it is that already.
    pub fn keep_draft(&mut self, name: &str, text: &str) {
        let known = self.progress.drafts.get(name);
        if known.is_none_or(|known| known.text != text) {
            let at = (self.clock)().max(known.map_or(0, |known| known.at.saturating_add(1)));
            let draft = Draft { name: name.into(), at, text: text.into() };
            self.progress.keep(draft.clone());
            self.unsaved.keep(draft);
            self.save();
        }
    }

    fn save(&mut self) {
        let outcome = self.try_save();
        self.note(outcome);
    }

    fn note(&mut self, outcome: io::Result<()>) {
        let place = self
            .folder
            .as_ref()
            .map(|folder| format!(" in {}", folder.display()))
            .unwrap_or_default();
        self.trouble = outcome.err().map(|error| {
            format!(
                "Progress is not being saved: {}{place}. SUBPROBLEM_HOME can name another folder.",
                cause(&error)
            )
        });
    }

    fn folder(&self) -> io::Result<&Path> {
        self.folder.as_deref().ok_or_else(|| io::Error::other("there is no home folder"))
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
        let folder = self.folder()?.to_path_buf();
        fs::create_dir_all(&folder)?;
        let _lock = Lock::take(&folder)?;
        let format::Parsed { mut progress, damaged } = self.read()?;
        if !damaged.is_empty() {
            let aside = self.keep_aside(FILE, "damaged")?;
            progress.merge(self.progress.clone());
            self.news = Some(format!(
                "The progress file was damaged: {} could not be read. The rest is recovered, and the file as it was is kept as {}.",
                counted(damaged.len(), "line"),
                aside.display()
            ));
        }
        progress.merge(self.unsaved.clone());
        replace(&folder.join(FILE), &format::write(&progress))?;
        (self.progress, self.unsaved) = (progress, Progress::default());
        Ok(())
    }

    /// Copies the file to a name that is not in use.
    pub fn keep_aside(&self, name: &str, why: &str) -> io::Result<PathBuf> {
        let file = self.folder()?.join(name);
        let ending = file.extension().unwrap_or_default().display().to_string();
        let mut names = (1..).map(|number| file.with_extension(format!("{why}-{number}.{ending}")));
        let aside = names.find(|name| !name.exists()).unwrap_or_default();
        fs::copy(file, &aside).inspect_err(|_| drop(fs::remove_file(&aside)))?;
        Ok(aside)
    }
}
