//! A program in a pseudo-terminal: send it keys, and read its screen.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only a failing test waits this long.
pub const PATIENCE: Duration = Duration::from_secs(30);

pub struct Terminal {
    pub child: Box<dyn Child + Send + Sync>,
    pub master: Box<dyn MasterPty + Send>,
    pub parser: vt100::Parser,
    /// Every byte that the program has written.
    pub output: Vec<u8>,
    keys: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
}

impl Terminal {
    pub fn start(home: &Path, words: &[&str], environment: &[(&str, &str)]) -> Self {
        Self::start_program(crate::common::BINARY.as_ref(), home, words, environment)
    }

    pub fn start_program(
        program: &Path,
        home: &Path,
        words: &[&str],
        environment: &[(&str, &str)],
    ) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(words);
        command.cwd(home);
        command.env_clear();
        command.env("SUBPROBLEM_HOME", home);
        for (name, value) in
            [("TERM", "xterm-256color"), ("LC_ALL", "C.UTF-8")].iter().chain(environment)
        {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, chunks)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut chunk = [0; 4096];
            while matches!(reader.read(&mut chunk), Ok(read @ 1..) if sender.send(chunk[..read].to_vec()).is_ok())
            {
            }
        });
        let keys = pair.master.take_writer().unwrap();
        Self {
            child,
            master: pair.master,
            parser: vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0),
            output: Vec::new(),
            keys,
            chunks,
        }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keys.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.parser.screen_mut().set_size(rows.try_into().unwrap(), cols.try_into().unwrap());
        self.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        self
    }

    pub fn screen(&self) -> String {
        self.parser.screen().rows(0, 200).collect::<Vec<_>>().join("\n")
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, is_done: impl Fn(&Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !is_done(self) {
            let Ok(chunk) =
                self.chunks.recv_timeout(deadline.saturating_duration_since(Instant::now()))
            else {
                panic!("waited in vain for {what:?} on\n{}", self.screen());
            };
            self.take_in(chunk);
        }
        self
    }

    /// Reads until the program has been silent for a `pause`.
    pub fn drain(&mut self, pause: Duration) {
        while let Ok(chunk) = self.chunks.recv_timeout(pause) {
            self.take_in(chunk);
        }
    }

    fn take_in(&mut self, chunk: Vec<u8>) {
        self.parser.process(&chunk);
        self.output.extend(chunk);
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        self.until(text, |terminal| terminal.screen().contains(text))
    }

    /// Waits until the terminal is as it was found, and the program has ended well.
    #[track_caller]
    pub fn expect_clean_exit(&mut self) {
        self.expect_restored();
        assert!(self.child.wait().unwrap().success());
        assert!(!self.is_raw());
    }

    #[track_caller]
    pub fn expect_restored(&mut self) {
        self.until("the terminal to be restored", |terminal| {
            let screen = terminal.parser.screen();
            !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste()
        });
    }

    pub fn is_raw(&self) -> bool {
        !format!("{:?}", self.master.get_termios().unwrap().local_flags).contains("ICANON")
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        // It has usually ended already.
        let _ = self.child.kill();
    }
}
