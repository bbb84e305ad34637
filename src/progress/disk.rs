//! Locking a folder, and replacing a file in one step.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// A tutor that is suspended while it holds the lock must not hang the others.
const PATIENCE: Duration = Duration::from_secs(5);
const PAUSE: Duration = Duration::from_millis(3);

/// Keeps other tutors from saving, until it is dropped.
pub(super) struct Lock {
    _file: File,
    /// Where the file system has no locks, the folder whose existence stands for one.
    marker: Option<PathBuf>,
}

impl Lock {
    /// The system lets go of its own lock when the process ends in any way.
    pub fn take(folder: &Path) -> io::Result<Self> {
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
pub(super) fn replace(path: &Path, text: &str) -> io::Result<()> {
    let followed = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let target = std::iter::successors(Some(path.to_path_buf()), followed)
        .take(40)
        .last()
        .unwrap_or_default();
    let mut draft = tempfile::Builder::new()
        .prefix("progress.draft")
        .rand_bytes(0)
        .make_in(target.parent().unwrap_or(path), |path| File::create(path))?;
    if let Ok(old) = fs::metadata(&target) {
        // Some file systems have no modes, and saving matters more.
        let _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.as_file_mut().write_all(text.as_bytes())?;
    draft.as_file().sync_all()?;
    draft.persist(target)?;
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
