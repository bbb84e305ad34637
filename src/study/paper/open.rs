//! The exam that is open, kept in step with its file while other tutors may have it open too.
//!
//! Each tutor remembers the file as it last saw it. So it can tell its own changes from those of
//! others, writes only when it has some, and never writes over what it has not taken in.

use std::io;
use std::path::PathBuf;

use super::{MINUTE, Sitting};
use crate::study::progress::{Folder, Store, Time};
use crate::text::InputError;

/// The file, beside the progress, that holds an exam until it is closed. Then it is empty.
const FILE: &str = "exam.json";
/// The last exam that was closed, whose results can be read again.
const LAST: &str = "exam.last.json";
/// The clock alone is saved only this often.
const CLOCK_SAVING: Time = MINUTE / 6;

#[derive(Clone)]
pub(crate) struct OpenExam {
    pub sitting: Sitting,
    /// The sitting without the changes that are still to be saved. `None` before its first save.
    base: Option<Sitting>,
    /// Stands for this tutor in [`Sitting::holder`].
    tutor: u32,
    /// Whether it is no longer the open exam, so that nothing is written for it.
    is_closed: bool,
}

fn read(store: &Store, file: &str) -> Result<Option<Sitting>, InputError> {
    let damaged = |cause: String| InputError::new(format!("{file} can't be read: {cause}"));
    let text = store.side_file(file).map_err(|cause| damaged(cause.0))?.unwrap_or_default();
    if text.trim().is_empty() {
        return Ok(None);
    }
    let sitting: Sitting =
        serde_json::from_str(&text).map_err(|error| damaged(error.to_string()))?;
    match sitting.current < sitting.entries.len() {
        true => Ok(Some(sitting)),
        false => Err(damaged("it is open at a question that it does not have".into())),
    }
}

fn written(sitting: &Sitting) -> String {
    serde_json::json!(sitting).to_string()
}

impl OpenExam {
    pub fn new(sitting: Sitting) -> Self {
        Self { sitting, base: None, tutor: rand::random(), is_closed: false }
    }

    /// The exam that was left open, if there is one.
    pub fn load(store: &Store) -> Result<Option<Self>, InputError> {
        let saved = |sitting: Sitting| Self { base: Some(sitting.clone()), ..Self::new(sitting) };
        Ok(read(store, FILE)?.map(saved))
    }

    pub fn last(store: &Store) -> Result<Option<Self>, InputError> {
        Ok(read(store, LAST)?.map(|sitting| Self { is_closed: true, ..Self::new(sitting) }))
    }

    /// Moves the exam that was left open to where a new one will not replace it.
    pub fn set_aside(store: &Store) -> io::Result<PathBuf> {
        let folder = store.lock()?;
        let aside = folder.copy_aside(FILE, "unfinished")?;
        folder.replace(FILE, "").map(|()| aside)
    }

    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    /// Makes this the one tutor in which the clock runs.
    pub fn claim_clock(&mut self) {
        if self.sitting.allowed.is_some() && !self.sitting.is_handed_in {
            self.sitting.holder = Some(self.tutor);
        }
    }

    pub fn has_clock(&self) -> bool {
        self.sitting.holder == Some(self.tutor)
    }

    pub fn has_unsaved_changes(&self) -> bool {
        let is_saved = |base: &Sitting| {
            self.sitting.spent.saturating_sub(base.spent) < CLOCK_SAVING
                && *base == Sitting { spent: base.spent, ..self.sitting.clone() }
        };
        !self.is_closed && !self.base.as_ref().is_some_and(is_saved)
    }

    /// The answers that exist only in memory, each with the number of its question.
    pub fn unsaved_answers(&self) -> Vec<(usize, &str)> {
        let saved = |at: usize| self.base.as_ref().map_or("", |base| &base.entries[at].answer);
        let answers = self.sitting.entries.iter().map(|entry| entry.answer.as_str()).enumerate();
        let unsaved = answers.filter(|&(at, answer)| !answer.is_empty() && answer != saved(at));
        unsaved.filter(|_| !self.is_closed).map(|(at, answer)| (at + 1, answer)).collect()
    }

    /// Takes in what other tutors have saved.
    pub fn catch_up(&mut self, store: &mut Store) {
        match read(store, FILE) {
            _ if self.is_closed => {}
            Ok(Some(theirs)) if self.can_go_on_from(&theirs) => self.merge(theirs, store),
            // It may have ended, and that is settled under the lock.
            Ok(_) if self.base.is_some() && !self.has_unsaved_changes() && Self::is_gone(store) => {
            }
            Ok(_) => self.sync(store),
            Err(_) => {}
        }
    }

    pub fn save(&mut self, store: &mut Store) {
        if self.has_unsaved_changes() {
            self.sync(store);
        }
    }

    /// Makes way for another exam, once this one is handed in. If that fails, its results are
    /// shown again next time.
    pub fn close(&mut self, store: &mut Store) {
        self.save(store);
        let outcome = store.lock().and_then(|folder| match read(store, FILE) {
            Ok(Some(open)) if open.is_handed_in && open.is_same_as(&self.sitting) => {
                folder.replace(LAST, &written(&open))?;
                folder.replace(FILE, "")
            }
            _ => Ok(()),
        });
        if !self.is_closed && !self.has_unsaved_changes() {
            self.is_closed = true;
            store.note_side_file(outcome);
        }
    }

    /// Whether the file was deleted. A tutor that closes an exam leaves it empty.
    fn is_gone(store: &Store) -> bool {
        matches!(store.side_file(FILE), Ok(None))
    }

    fn can_go_on_from(&self, theirs: &Sitting) -> bool {
        let was_handed_in = self.base.as_ref().is_some_and(|base| base.is_handed_in);
        self.base.is_some()
            && theirs.is_same_as(&self.sitting)
            && theirs.is_handed_in == was_handed_in
    }

    fn sync(&mut self, store: &mut Store) {
        let outcome = store.lock().and_then(|folder| self.sync_in(&folder, store));
        store.note_side_file(outcome);
    }

    fn sync_in(&mut self, folder: &Folder, store: &mut Store) -> io::Result<()> {
        let is_new = self.base.is_none();
        match read(store, FILE) {
            Ok(Some(theirs)) if self.can_go_on_from(&theirs) => self.merge(theirs, store),
            Ok(Some(results)) if is_new && results.is_handed_in => {
                folder.replace(LAST, &written(&results))?
            }
            Ok(None) if is_new || Self::is_gone(store) => {}
            Ok(open) => return self.end(open, folder, store),
            Err(_) => {
                let aside = folder.copy_aside(FILE, "damaged")?;
                store.news = Some(format!(
                    "{FILE} could not be read, so it is written again. It is kept as {}.",
                    aside.display()
                ));
            }
        }
        // An exam of an older release has no id yet.
        self.sitting.id.get_or_insert_with(rand::random);
        folder.replace(FILE, &written(&self.sitting))?;
        self.base = Some(self.sitting.clone());
        Ok(())
    }

    /// Another tutor has handed this exam in, or has put `open` in its place.
    fn end(&mut self, open: Option<Sitting>, folder: &Folder, store: &mut Store) -> io::Result<()> {
        let mut kept = String::new();
        if !self.unsaved_answers().is_empty() {
            let aside = folder.write_aside(FILE, "unfinished", &written(&self.sitting))?;
            kept = format!(" What was typed here since then is kept in {}.", aside.display());
        }
        let is_its_result =
            |theirs: &Sitting| theirs.is_handed_in && theirs.is_same_as(&self.sitting);
        let still_open = open.filter(is_its_result);
        self.is_closed = still_open.is_none();
        let results = still_open.or(read(store, LAST).ok().flatten().filter(is_its_result));
        let what = match results {
            Some(_) if self.sitting.is_handed_in && kept.is_empty() => None,
            Some(_) => Some("This exam was handed in from another tutor."),
            None => Some("Another tutor has closed this exam, or has started another."),
        };
        store.news = what.map(|what| format!("{what}{kept}")).or(store.news.take());
        if let Some(results) = results {
            (self.sitting, self.base) = (results.clone(), Some(results));
        }
        Ok(())
    }

    /// An answer that only they changed is taken. If both did, theirs becomes an earlier version.
    fn merge(&mut self, theirs: Sitting, store: &mut Store) {
        let (ours, Some(base)) = (&mut self.sitting, &self.base) else { return };
        let each = ours.entries.iter_mut().zip(&theirs.entries).zip(&base.entries);
        for (number, ((own, other), before)) in (1..).zip(each) {
            own.earlier.merge(&other.earlier);
            if other.answer == before.answer || other.answer == own.answer {
                continue;
            }
            if own.answer == before.answer {
                own.answer = other.answer.clone();
                store.news =
                    Some("Answers that were typed in another tutor are now here too.".into());
            } else {
                own.keep_version(&other.answer, store.now());
                store.news = Some(format!(
                    "Another tutor answered question {number} too. Its text is kept as an earlier version."
                ));
            }
        }
        ours.id = theirs.id.or(ours.id);
        ours.spent = ours.spent.max(theirs.spent);
        if ours.holder == base.holder {
            ours.holder = theirs.holder;
        }
        // Each tutor stays at its own question.
        self.base = Some(Sitting { current: base.current, ..theirs });
    }
}
