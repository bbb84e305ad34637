//! Keeping the editor and the stored draft in step, while another tutor may change the draft too.

use super::Editor;
use crate::study::progress::{Merit, Store};

pub(super) struct Draft {
    pub name: String,
    /// The page as it is first given, which is not worth keeping as a version.
    start: String,
    /// The stored draft that the editor's text was made from.
    seen: Option<String>,
    /// The editor's text as the store last had it, or as it was opened.
    saved: String,
}

impl Draft {
    pub fn new(name: &str, start: &str, editor: &Editor, store: &Store) -> Self {
        let seen = store.progress().draft(name).map(String::from);
        Self { name: name.into(), start: start.into(), seen, saved: editor.text() }
    }

    pub fn is_saved(&self, editor: &Editor) -> bool {
        editor.text() == self.saved
    }

    /// What the store can't write, it holds and tries again.
    pub fn save(&mut self, editor: &mut Editor, store: &mut Store) {
        if self.is_saved(editor) {
            return;
        }
        for text in editor.take_versions().iter().filter(|text| text.trim() != self.start.trim()) {
            store.keep_version(&self.name, text, Merit::Unchecked);
        }
        self.saved = editor.text();
        let seen = self.seen.replace(self.saved.clone());
        if seen != self.seen {
            store.keep_draft(&self.name, seen.as_deref(), &self.saved);
        }
        store.flush();
    }

    /// Puts a draft that was saved elsewhere into the editor, and gives whether there was one.
    pub fn catch_up(&mut self, editor: &mut Editor, store: &Store) -> bool {
        let stored = store.progress().draft(&self.name);
        let newer = stored.filter(|_| stored != self.seen.as_deref() && self.is_saved(editor));
        let Some(newer) = newer else { return false };
        editor.replace(newer);
        self.seen = Some(newer.into());
        std::mem::replace(&mut self.saved, editor.text()) != self.saved
    }
}
