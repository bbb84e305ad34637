//! Running a program that may crash, hang or flood, and leaving nothing of it behind.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use signal_hook::consts::TERM_SIGNALS;

use crate::text::InputError;
use crate::text::files::cause;
use crate::text::phrase::quoted;

/// The most bytes of an answer. Standard error may hold sixteen times as many.
pub(crate) const MOST_OUTPUT: usize = 64 << 10;

pub(crate) struct Program {
    command: Vec<OsString>,
    pub patience: Duration,
    is_interrupted: Arc<AtomicBool>,
    /// A shell may leave us children of its own, as for `> >(tee log)`. They are not ours to end.
    strangers: system::Children,
}

#[derive(Clone, Copy)]
pub(crate) enum Ending {
    Crash(ExitStatus),
    Hang,
    Flood,
}

pub(super) struct Finished {
    pub printed: String,
    pub errors: String,
    /// `None` if it ended by itself, with success.
    pub ending: Option<Ending>,
    took: Duration,
}

impl Program {
    /// The program has a process group of its own, so Ctrl-C is caught here and passed on.
    pub fn new(command: Vec<OsString>, patience: Duration) -> io::Result<Self> {
        let is_interrupted = Arc::new(AtomicBool::new(false));
        for &signal in TERM_SIGNALS.iter().chain(system::OTHER_SIGNALS) {
            signal_hook::flag::register(signal, is_interrupted.clone())?;
        }
        Ok(Self { command, patience, is_interrupted, strangers: system::children() })
    }

    fn start(&self, answer: Stdio) -> Result<Child, InputError> {
        let (name, arguments) =
            self.command.split_first().ok_or_else(|| InputError::new("give a command after --"))?;
        let mut command = Command::new(name);
        command.args(arguments).stdin(Stdio::piped()).stdout(answer).stderr(Stdio::piped());
        system::isolate(&mut command);
        command.spawn().map_err(|error| {
            let name = name.to_string_lossy();
            let advice = match error.kind() {
                io::ErrorKind::NotFound if name.contains(' ') => " No shell is used, so give each word of the command by itself, without quotes around them all.".into(),
                io::ErrorKind::NotFound if std::path::Path::new(&*name).is_file() && !name.contains('/') => format!(" For the file in this folder, write ./{name}."),
                io::ErrorKind::NotFound => String::new(),
                _ => " For a script, name its interpreter first, as in: -- python3 FILE".into(),
            };
            InputError::new(format!("can't run {}: {}.{advice}", quoted(&name), cause(&error)))
        })
    }

    pub(super) fn run(&self, input: String) -> Result<Finished, InputError> {
        self.run_into(input, Stdio::piped())
    }

    /// How long it takes, with its answer thrown away.
    pub(super) fn time(&self, input: String) -> Result<(Duration, Option<Ending>), InputError> {
        self.run_into(input, Stdio::null()).map(|finished| (finished.took, finished.ending))
    }

    fn run_into(&self, input: String, answer: Stdio) -> Result<Finished, InputError> {
        let (mut child, started) = (self.start(answer)?, Instant::now());
        if let Some(mut stdin) = child.stdin.take() {
            // A program is free not to read it all.
            thread::spawn(move || stdin.write_all(input.as_bytes()));
        }
        let is_flooding = Arc::new(AtomicBool::new(false));
        let outputs = [
            collect(child.stdout.take(), MOST_OUTPUT, &is_flooding),
            collect(child.stderr.take(), 16 * MOST_OUTPUT, &is_flooding),
        ];
        let is_stopped =
            || [&is_flooding, &self.is_interrupted].iter().any(|flag| flag.load(Ordering::SeqCst));
        let status = loop {
            match child.try_wait() {
                Ok(None) if started.elapsed() < self.patience && !is_stopped() => {
                    thread::sleep(Duration::from_millis(1))
                }
                waited => break waited.ok().flatten(),
            }
        };
        let took = started.elapsed();
        system::end(&mut child, &self.strangers);
        if self.is_interrupted.load(Ordering::SeqCst) {
            return Err(InputError::new("the check was interrupted"));
        }
        let [printed, errors] =
            outputs.map(|text| text.recv_timeout(Duration::from_secs(1)).unwrap_or_default());
        let ending = match status {
            _ if is_flooding.load(Ordering::SeqCst) => Some(Ending::Flood),
            Some(status) => (!status.success()).then_some(Ending::Crash(status)),
            None => Some(Ending::Hang),
        };
        Ok(Finished { printed, errors, ending, took })
    }
}

/// Reads a pipe on another thread, until it closes or holds more than `most` bytes.
fn collect(
    pipe: Option<impl Read + Send + 'static>,
    most: usize,
    is_flooding: &Arc<AtomicBool>,
) -> mpsc::Receiver<String> {
    let ((sender, receiver), is_flooding) = (mpsc::channel(), is_flooding.clone());
    if let Some(pipe) = pipe {
        thread::spawn(move || {
            let (mut pipe, mut bytes) = (pipe.take(most as u64 + 1), Vec::new());
            // After an error, what was read before it is all that there is.
            let _ = pipe.read_to_end(&mut bytes);
            is_flooding.fetch_or(bytes.len() > most, Ordering::SeqCst);
            sender.send(encoding_rs::UTF_8.decode(&bytes).0.into_owned())
        });
    }
    receiver
}

/// Errors are ignored here, since they mean that a process is gone already.
#[cfg(unix)]
mod system {
    use std::os::unix::process::CommandExt;
    use std::process::{Child, Command};

    use rustix::process::{self, Pid, Signal, WaitOptions};

    pub type Children = Vec<Pid>;

    pub const OTHER_SIGNALS: &[i32] = &[signal_hook::consts::SIGHUP];

    pub fn isolate(command: &mut Command) {
        command.process_group(0);
        // Descendants that leave the group become our children when their parents end.
        #[cfg(target_os = "linux")]
        let _ = process::set_child_subreaper(Some(process::getpid()));
    }

    pub fn end(child: &mut Child, strangers: &Children) {
        let _ = process::kill_process_group(Pid::from_child(child), Signal::KILL);
        let _ = child.kill().and_then(|()| child.wait());
        while let Some(orphan) = children().into_iter().find(|&pid| {
            !strangers.contains(&pid) && process::kill_process(pid, Signal::KILL).is_ok()
        }) {
            let _ = process::waitpid(Some(orphan), WaitOptions::empty());
        }
    }

    /// Our children, where the system lists them.
    pub fn children() -> Children {
        let own = std::process::id().to_string();
        let processes = std::fs::read_dir("/proc").into_iter().flatten().flatten();
        let listed = std::fs::read_to_string(format!("/proc/{own}/task/{own}/children"));
        let ids = listed.unwrap_or_else(|_| {
            let child = |entry: std::fs::DirEntry| {
                let stat = std::fs::read_to_string(entry.path().join("stat")).ok()?;
                let parent = stat.rsplit_once(')')?.1.split_whitespace().nth(1)?;
                (parent == own).then(|| format!("{} ", entry.file_name().display()))
            };
            processes.filter_map(child).collect()
        });
        ids.split_whitespace().filter_map(|id| Pid::from_raw(id.parse().ok()?)).collect()
    }
}

#[cfg(not(unix))]
mod system {
    use std::process::{Child, Command};

    pub const OTHER_SIGNALS: &[i32] = &[];

    pub fn isolate(_: &mut Command) {}

    pub struct Children;

    pub fn children() -> Children {
        Children
    }

    pub fn end(child: &mut Child, _: &Children) {
        let _ = child.kill().and_then(|()| child.wait());
    }
}
