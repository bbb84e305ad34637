//! Locking a folder, and replacing a file in one step.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// A tutor that is suspended while it holds the lock must not hang the others.
const PATIENCE: Duration = Duration::from_secs(5);
const PAUSE: Duration = Duration::from_millis(3);

/// The progress folder, which no other tutor writes to until this is dropped.
pub(crate) struct Folder {
    path: PathBuf,
    _lock: Lock,
}

impl Folder {
    pub(super) fn lock(path: &Path) -> io::Result<Self> {
        fs::create_dir_all(path)?;
        Ok(Self { path: path.into(), _lock: Lock::take(path)? })
    }

    pub fn replace(&self, name: &str, text: &str) -> io::Result<()> {
        replace(&self.path.join(name), text)
    }

    /// Copies the file to a name that is not in use.
    pub fn copy_aside(&self, name: &str, why: &str) -> io::Result<PathBuf> {
        let aside = self.unused_name(name, why);
        fs::copy(self.path.join(name), &aside)
            .map(|_| drop(File::open(&aside).and_then(|copy| copy.sync_all())))
            .inspect_err(|_| drop(fs::remove_file(&aside)))?;
        Ok(aside)
    }

    /// Writes what can't go into the file, to a name that is not in use.
    pub fn write_aside(&self, name: &str, why: &str, text: &str) -> io::Result<PathBuf> {
        let aside = self.unused_name(name, why);
        replace(&aside, text).map(|()| aside)
    }

    fn unused_name(&self, name: &str, why: &str) -> PathBuf {
        let file = self.path.join(name);
        let ending = file.extension().unwrap_or_default().display().to_string();
        let mut names = (1..).map(|number| file.with_extension(format!("{why}-{number}.{ending}")));
        names.find(|name| !name.exists()).unwrap_or_default()
    }
}

/// Keeps other tutors from saving, until it is dropped.
struct Lock {
    _file: File,
    /// Where the file system has no locks, the folder whose existence stands for one.
    marker: Option<PathBuf>,
}

impl Lock {
    /// The system lets go of its own lock when the process ends in any way.
    fn take(folder: &Path) -> io::Result<Self> {
        Self::take_by(folder, File::try_lock)
    }

    fn take_by(folder: &Path, try_lock: fn(&File) -> Result<(), TryLockError>) -> io::Result<Self> {
        // Windows locks only a file that is open for reading or for writing, and not for appending.
        let file = File::options()
            .create(true)
            .truncate(false)
            .read(true)
            .write(true)
            .open(folder.join("progress.lock"))?;
        let started = Instant::now();
        loop {
            match try_lock(&file) {
                Ok(()) => return Ok(Self { _file: file, marker: None }),
                Err(TryLockError::Error(_)) => {
                    return Ok(Self { _file: file, marker: Some(mark(folder)?) });
                }
                Err(TryLockError::WouldBlock) if started.elapsed() > PATIENCE => {
                    return Err(io::Error::other("another subproblem is holding the lock"));
                }
                Err(TryLockError::WouldBlock) => std::thread::sleep(PAUSE),
            }
        }
    }
}

/// Making a folder succeeds for only one process at a time, even on NFS. A save takes a moment, so
/// a marker that outlasts our patience was left by a tutor that was killed, and is taken over.
fn mark(folder: &Path) -> io::Result<PathBuf> {
    let (marker, started) = (folder.join("progress.busy"), Instant::now());
    loop {
        match fs::create_dir(&marker) {
            Err(error) if error.kind() != io::ErrorKind::AlreadyExists => return Err(error),
            Err(_) if started.elapsed() < PATIENCE => std::thread::sleep(PAUSE),
            _ => return Ok(marker),
        }
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        // A marker that stays only delays the next save.
        let _ = self.marker.as_ref().map(fs::remove_dir);
    }
}

/// Writes through a symbolic link, and keeps the file's mode. The draft always has one name, so
/// that a tutor that was killed leaves at most one behind.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let followed = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let target = std::iter::successors(Some(path.to_path_buf()), followed)
        .take(40)
        .last()
        .unwrap_or_default();
    let folder = target.parent().unwrap_or(path);
    let mut draft = tempfile::Builder::new()
        .prefix("progress.draft")
        .rand_bytes(0)
        .make_in(folder, |path| File::create(path))?;
    if let Ok(old) = fs::metadata(&target) {
        // Some file systems have no modes, and saving matters more.
        let _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.as_file_mut().write_all(text.as_bytes())?;
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    // A power cut can undo the rename until the folder is synced. Not every system can do that.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn with_no_locks_saves_still_take_turns() {
        let folder = tempfile::tempdir().unwrap();
        let (folder, count) = (folder.path(), &folder.path().join("count"));
        replace(count, "").unwrap();
        let add = || {
            let _lock =
                Lock::take_by(folder, |_| Err(TryLockError::Error(io::Error::other("no locks"))))
                    .unwrap();
            replace(count, &(fs::read_to_string(count).unwrap() + "x")).unwrap();
        };
        std::thread::scope(|scope| {
            (0..4).for_each(|_| _ = scope.spawn(|| (0..5).for_each(|_| add())))
        });
        assert_eq!(fs::read_to_string(count).unwrap().len(), 20);
        assert!(!folder.join("progress.busy").exists());
    }

    #[cfg(unix)]
    #[test]
    fn a_link_and_a_mode_are_kept() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let [link, real] = ["link", "real"].map(|name| folder.path().join(name));
        symlink("real", &link).unwrap();
        replace(&link, "first").unwrap();
        fs::set_permissions(&real, fs::Permissions::from_mode(0o600)).unwrap();
        replace(&link, "second").unwrap();
        assert!(link.is_symlink() && fs::read_to_string(&real).unwrap() == "second");
        assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o600);
    }
}
