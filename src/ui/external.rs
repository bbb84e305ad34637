//! Handing some text to the learner's own editor.

use std::io::Write;
use std::process::{Child, Command, Stdio};

use tempfile::NamedTempFile;

use crate::notation::files::{cause, read_file};

const LARGEST_FILE: u64 = 1 << 20;

pub(super) struct Editing {
    editor: String,
    file: NamedTempFile,
    child: Child,
}

impl Editing {
    pub fn start(text: &str) -> Result<Self, String> {
        let named = |name| std::env::var(name).ok().filter(|value| !value.trim().is_empty());
        let editor = named("VISUAL").or(named("EDITOR")).ok_or(
            "No editor is named. Start the tutor with, for example, EDITOR=nano subproblem.",
        )?;
        let start = || {
            let mut file = tempfile::Builder::new().prefix("design-").suffix(".txt").tempfile()?;
            file.write_all(text.as_bytes())?;
            let keyboard = std::fs::File::open("/dev/tty").map_or(Stdio::inherit(), Stdio::from);
            // The variable may hold options too, so the shell reads it.
            let mut command = Command::new("sh");
            command.args(["-c", &format!("{editor} \"$1\""), "sh"]).arg(file.path());
            Ok(Self { child: command.stdin(keyboard).spawn()?, editor: editor.clone(), file })
        };
        start().map_err(|error| format!("Can't start {editor}: {}.", cause(&error)))
    }

    pub fn has_ended(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    /// What has been saved so far.
    pub fn text(&self) -> Result<String, String> {
        read_file(self.file.path(), LARGEST_FILE, true)
            .map_err(|cause| format!("Can't read what {} saved: {cause}.", self.editor))
    }

    pub fn finish(mut self) -> Result<String, String> {
        // The shell gives these for a command that it can't find or can't run.
        match self.child.wait().ok().and_then(|status| status.code()) {
            Some(126 | 127) => {
                Err(format!("Can't start {}. Check VISUAL and EDITOR.", self.editor))
            }
            _ => self.text(),
        }
    }
}
