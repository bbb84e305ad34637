//! Handing some text to the learner's own editor. As in git, the editor is `VISUAL`, `EDITOR` or
//! `vi`, and one that fails changes nothing. A file is deleted only if it holds nothing new.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use super::workbench::Editor;
use crate::text::files::{cause, read_file};

const LARGEST_FILE: u64 = 1 << 20;
/// An editor that ends sooner than this, with nothing changed, may have gone on in a window.
const AT_ONCE: Duration = Duration::from_secs(3);

/// What came of editing.
#[derive(Default)]
pub(super) struct Edited {
    pub text: Option<String>,
    pub remark: Option<String>,
    /// The file, if an editor may still have it open.
    pub open_file: Option<EditedFile>,
}

impl Edited {
    pub fn text(text: String) -> Self {
        Self { text: Some(text), ..Self::default() }
    }

    pub fn remark(remark: String) -> Self {
        Self { remark: Some(remark), ..Self::default() }
    }
}

pub(super) struct EditedFile {
    path: PathBuf,
    /// What it held when it was last written or read here.
    known: Vec<u8>,
    /// Whether the tutor has all of that.
    is_spare: bool,
}

impl EditedFile {
    fn create(text: &str, folder: &Path) -> io::Result<Self> {
        let mut file =
            tempfile::Builder::new().prefix("design-").suffix(".txt").tempfile_in(folder)?;
        file.write_all(text.as_bytes())?;
        Ok(Self { path: file.keep()?.1, known: text.into(), is_spare: true })
    }

    /// Its start, if that differs from what is known.
    fn new_bytes(&self) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        let file = std::fs::File::open(Some(&self.path).filter(|path| path.is_file())?).ok()?;
        io::Read::read_to_end(&mut io::Read::take(file, LARGEST_FILE), &mut bytes).ok()?;
        (bytes != self.known).then_some(bytes)
    }

    /// What has been saved to it since it was last read, if anything.
    pub fn read_changes(&mut self) -> Option<Edited> {
        self.known = self.new_bytes()?;
        let kept = format!("The file is kept as {}.", self.path.display());
        let refused =
            |why: &str| Edited::remark(format!("The edited text is not used: {why}. {kept}"));
        let mut edited = match read_file(&self.path, LARGEST_FILE, true) {
            _ if self.known.len() > Editor::LONGEST => refused("it is too long for a design"),
            // An editor may empty the file for a moment as it saves.
            Ok(text) if text.trim().is_empty() => return Some(Edited::default()),
            Ok(text) => Edited::text(text),
            Err(why) if self.known.contains(&0) => refused(&why.0),
            Err(_) => Edited::text(String::from_utf8_lossy(&self.known).into()),
        };
        let is_damaged = |text: &str| text.contains(char::REPLACEMENT_CHARACTER);
        if let Some(text) = edited.text.as_ref().filter(|text| is_damaged(text)) {
            let line = 1 + text.lines().take_while(|line| !is_damaged(line)).count();
            edited.remark = Some(format!("Line {line} has a byte that is not UTF-8. {kept}"));
        }
        self.is_spare = edited.remark.is_none();
        Some(edited)
    }
}

impl Drop for EditedFile {
    fn drop(&mut self) {
        if self.is_spare && self.new_bytes().is_none() {
            let _ = std::fs::remove_file(&self.path);
        }
    }
}

pub(super) struct Editing {
    editor: String,
    file: EditedFile,
    child: Child,
    started: Instant,
}

impl Editing {
    /// The file goes in `folder` if it can, as that outlasts a restart of the machine.
    pub fn start(text: &str, folder: Option<&Path>) -> Result<Self, String> {
        let named = |name| std::env::var(name).ok().filter(|value| !value.trim().is_empty());
        let editor = named("VISUAL").or(named("EDITOR")).unwrap_or("vi".into());
        let start = || {
            let file = match folder.map(|folder| EditedFile::create(text, folder)) {
                Some(Ok(file)) => file,
                _ => EditedFile::create(text, &std::env::temp_dir())?,
            };
            let keyboard = std::fs::File::open("/dev/tty").map_or(Stdio::inherit(), Stdio::from);
            // The variable may hold options too, so the shell reads it. Ctrl-C is for the editor.
            let mut command = Command::new("sh");
            command.args(["-c", &format!("trap : INT QUIT; {editor} \"$1\""), "sh"]);
            let child = command.arg(&file.path).stdin(keyboard).spawn()?;
            Ok(Self { child, editor: editor.clone(), file, started: Instant::now() })
        };
        start().map_err(|error| format!("Can't start {editor}: {}.", cause(&error)))
    }

    pub fn has_ended(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    /// What has been saved so far, when the tutor must end before the editor does.
    pub fn abandon(mut self) -> Edited {
        let edited = self.file.read_changes().unwrap_or_default();
        self.file.is_spare = false;
        edited
    }

    pub fn finish(self) -> Edited {
        let Self { editor, mut file, mut child, started } = self;
        let failure = match child.wait().ok().and_then(|status| status.code()) {
            Some(0) => None,
            // The shell gives these for a command that it can't find or can't run.
            Some(126 | 127) => Some(format!(
                "Can't start {editor}. Name your editor, as in EDITOR=nano subproblem."
            )),
            Some(code @ ..128) => {
                Some(format!("{editor} ended with status {code}, so the design is unchanged."))
            }
            _ => Some(format!("{editor} was stopped, so the design is unchanged.")),
        };
        if let Some(failure) = failure {
            let kept = format!(" What it saved is kept as {}.", file.path.display());
            return Edited::remark(failure + file.new_bytes().map_or("", |_| &kept));
        }
        match file.read_changes() {
            Some(Edited { text: None, remark: None, .. }) => {
                Edited::remark(format!("{editor} saved an empty file, so the design is unchanged."))
            }
            Some(edited) => edited,
            None if started.elapsed() < AT_ONCE => {
                let remark = format!(
                    "{editor} ended with nothing changed. If it is still open in a window, save there, and the text comes here."
                );
                Edited { open_file: Some(file), ..Edited::remark(remark) }
            }
            None => Edited::default(),
        }
    }
}
