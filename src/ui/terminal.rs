//! The real terminal: taking it over, the event loop, and always giving it back.
//!
//! Keys and signals come from threads of their own, through one channel. When a connection drops,
//! crossterm's `read` may never return, so the main thread wakes once a second to see whether the
//! terminal is still there. Nothing is drawn unless an event came.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::{Duration, Instant};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, queue};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;

use super::app::{App, Event};
use super::canvas::Sheet;
use super::external::{Edited, Editing};
use super::keyboard;
use super::keys::Key;
use crate::text::InputError;
use crate::text::files::cause;

const WATCH: Duration = Duration::from_millis(1100);
/// The least time between frames, so that a held key can't queue them up on a slow link.
const FRAME: Duration = Duration::from_millis(25);

/// While it is set, the place is saved and the terminal given back, so a signal to end does so at
/// once. Otherwise `kill %1` would wake the tutor only for it to stop again, in the background.
static IS_SUSPENDED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
/// Set by SIGINT and SIGQUIT. Those that come while `$EDITOR` runs were meant for it, and it is
/// cleared when that ends, as their messages may come later still.
static IS_INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

pub(super) enum Message {
    Event(Event),
    Suspend,
    /// No more keys are read until this is dropped, so that an editor can have them.
    Pause(Sender<()>),
    /// The screen may have been written over.
    Repaint,
    Interrupt,
    Stop,
}

pub(super) fn check() -> Result<(), InputError> {
    let obstacle = match std::env::var("TERM").as_deref() {
        _ if !io::stdout().is_terminal() => "the output is not a terminal",
        _ if !has_keyboard() => "the input is not a terminal",
        Ok("dumb") => "TERM=dumb says that this one can't move its cursor",
        _ => return Ok(()),
    };
    Err(InputError::new(format!(
        "the tutor needs a terminal (over SSH, try ssh -t),\nand {obstacle}.\nThese commands \
         work without one: run (with --trace for each step),\ndesign, solve, race, exercise, check, sheet, list, lint and progress."
    )))
}

/// Where standard input held the data, keys come from the controlling terminal.
fn has_keyboard() -> bool {
    io::stdin().is_terminal() || std::fs::File::open("/dev/tty").is_ok()
}

pub(super) fn run(app: &mut App) -> Result<(), InputError> {
    let blame = |error| InputError::new(format!("can't use the terminal: {}", cause(&error)));
    let (sender, messages) = mpsc::channel();
    watch_signals(sender.clone()).map_err(blame)?;
    release_on_panic();

    let mut display = Display::open(app).inspect_err(|_| release()).map_err(blame)?;
    thread::spawn(move || keyboard::watch(&sender));
    // An error here means that the terminal has gone, and there is nobody left to tell.
    let _ = event_loop(app, &mut display, &messages);
    app.save_place();
    release();
    if app.trouble().is_some() {
        let unsaved = app.unsaved_text();
        let _ = write!(io::stderr(), "subproblem: your progress could not be saved\n{unsaved}");
    }
    Ok(())
}

fn event_loop(
    app: &mut App,
    display: &mut Display,
    messages: &Receiver<Message>,
) -> io::Result<()> {
    let (mut next_tick, mut drawn_at) = (None::<Instant>, None::<Instant>);
    let mut is_stale = true;
    while !app.has_quit {
        let now = Instant::now();
        next_tick =
            app.time_to_tick().map(|pace| next_tick.map_or(now + pace, |due| due.min(now + pace)));
        let next_frame = is_stale.then(|| drawn_at.map_or(now, |at| at + FRAME));
        let due = next_frame.into_iter().chain(next_tick).min();
        // Whatever is waiting is handled before a frame is drawn, so frames never lag behind keys.
        let wait = due.map_or(WATCH, |due| due.saturating_duration_since(now).min(WATCH));
        match messages.recv_timeout(wait) {
            Ok(Message::Event(Event::Key(key @ Key::Ctrl('z')))) if !app.binds(key) => {
                *display = away(app, suspend_job)?
            }
            Ok(Message::Pause(_keys)) => {
                if let Some(text) = app.to_edit.take() {
                    release();
                    let (edited, has_hung_up) = edit(&text, app.folder().as_deref(), messages);
                    app.update(Event::Edited(edited));
                    if has_hung_up {
                        break;
                    }
                    *display = Display::open(app)?;
                }
            }
            Ok(Message::Event(event)) => {
                if matches!(event, Event::Resize(..)) {
                    display.shown = None;
                }
                app.update(event);
            }
            Ok(Message::Suspend) => *display = away(app, suspend)?,
            Ok(Message::Repaint) => {
                // After SIGSTOP the shell has set the terminal its own way, unknown to crossterm.
                terminal::disable_raw_mode()?;
                *display = Display::open(app)?
            }
            Ok(Message::Interrupt) if !IS_INTERRUPTED.load(Ordering::SeqCst) => continue,
            Ok(Message::Interrupt | Message::Stop) | Err(RecvTimeoutError::Disconnected) => break,
            Err(RecvTimeoutError::Timeout) if !io::stdout().is_terminal() => break,
            Err(RecvTimeoutError::Timeout)
                if next_frame.is_some_and(|due| due <= Instant::now()) =>
            {
                display.show(app.draw())?;
                (is_stale, drawn_at) = (false, Some(Instant::now()));
                continue;
            }
            Err(RecvTimeoutError::Timeout)
                if next_tick.is_some_and(|due| due <= Instant::now()) =>
            {
                next_tick = None;
                app.update(Event::Tick);
            }
            Err(RecvTimeoutError::Timeout) => continue,
        }
        is_stale = true;
    }
    Ok(())
}

/// Gives the terminal back for as long as `stop` lasts.
fn away(app: &mut App, stop: fn()) -> io::Result<Display> {
    app.save_place();
    release();
    IS_SUSPENDED.store(true, Ordering::SeqCst);
    stop();
    Display::open(app).inspect(|_| IS_SUSPENDED.store(false, Ordering::SeqCst))
}

/// Waits for `$EDITOR`. Also gives whether the tutor was told to stop meanwhile.
fn edit(text: &str, folder: Option<&Path>, messages: &Receiver<Message>) -> (Edited, bool) {
    // An editor in a window of its own leaves this terminal empty.
    let _ = writeln!(io::stdout(), "subproblem: waiting for your editor to close the file");
    let mut editing = match Editing::start(text, folder) {
        Ok(editing) => editing,
        Err(why) => return (Edited::remark(why), false),
    };
    while !editing.has_ended() {
        match messages.recv_timeout(FRAME) {
            Ok(Message::Suspend) => suspend(),
            Ok(Message::Stop) => return (editing.abandon(), true),
            _ => {}
        }
    }
    IS_INTERRUPTED.store(false, Ordering::SeqCst);
    (editing.finish(), false)
}

/// Sends only what differs from the last frame. Unlike ratatui's own `Terminal`, it never asks
/// the terminal anything, and prints nothing when it is dropped.
struct Display {
    backend: CrosstermBackend<BufWriter<Stdout>>,
    shown: Option<Buffer>,
}

impl Display {
    fn open(app: &mut App) -> io::Result<Self> {
        seize()?;
        // A serial line may report no size at all.
        let (width, height) =
            terminal::size().ok().filter(|&(width, _)| width > 0).unwrap_or((80, 24));
        app.update(Event::Resize(width.into(), height.into()));
        Ok(Self {
            backend: CrosstermBackend::new(BufWriter::with_capacity(1 << 15, io::stdout())),
            shown: None,
        })
    }

    fn show(&mut self, sheet: Sheet) -> io::Result<()> {
        let before = match self.shown.take().filter(|shown| shown.area == sheet.buffer.area) {
            Some(shown) => shown,
            None => {
                queue!(self.backend, Clear(ClearType::All))?;
                Buffer::empty(sheet.buffer.area)
            }
        };
        queue!(self.backend, cursor::Hide)?;
        self.backend.draw(before.diff(&sheet.buffer).into_iter())?;
        if let Some(at) = sheet.cursor {
            queue!(self.backend, cursor::MoveTo(at.x, at.y), cursor::Show)?;
        }
        self.shown = Some(sheet.buffer);
        Write::flush(&mut self.backend)
    }
}

fn seize() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, EnableBracketedPaste, cursor::Hide)
}

/// The terminal is given back first, so that the panic's message stays in sight.
fn release_on_panic() {
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        release();
        report_panic(panic);
    }));
}

/// Puts the terminal back as it was. It may be dead by now, so failures pass in silence.
fn release() {
    let _ = execute!(io::stdout(), DisableBracketedPaste, LeaveAlternateScreen, cursor::Show);
    let _ = terminal::disable_raw_mode();
}

#[cfg(unix)]
fn watch_signals(sender: Sender<Message>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
        signal_hook::flag::register_conditional_shutdown(
            signal,
            128 + signal,
            IS_SUSPENDED.clone(),
        )?;
    }
    for signal in [SIGINT, SIGQUIT] {
        signal_hook::flag::register(signal, IS_INTERRUPTED.clone())?;
    }
    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT])?;
    thread::spawn(move || {
        signals.forever().try_for_each(|signal| {
            sender.send(match signal {
                SIGTSTP => Message::Suspend,
                SIGCONT => Message::Repaint,
                SIGINT | SIGQUIT => Message::Interrupt,
                _ => Message::Stop,
            })
        })
    });
    Ok(())
}

#[cfg(not(unix))]
fn watch_signals(_: Sender<Message>) -> io::Result<()> {
    Ok(())
}

/// Stops the process, and returns when the shell continues it.
fn suspend() {
    #[cfg(unix)]
    let _ = signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP);
}

/// Stops the whole job, as the terminal would. A shell waits for a wrapper script too.
fn suspend_job() {
    #[cfg(unix)]
    let _ = rustix::process::kill_current_process_group(rustix::process::Signal::STOP);
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    use super::*;

    /// No input makes the tutor panic, so this test runs itself in a pseudo-terminal and does.
    #[test]
    fn a_panic_gives_the_terminal_back_and_leaves_its_message() {
        if std::env::var_os("PANIC_ON_PURPOSE").is_some() {
            release_on_panic();
            seize().unwrap();
            panic!("on purpose");
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_gives_the_terminal_back", "--nocapture"]);
        command.env("PANIC_ON_PURPOSE", "1");
        command.env("RUST_BACKTRACE", "0");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = Vec::new();
        pair.master.try_clone_reader().unwrap().read_to_end(&mut output).unwrap();
        assert!(!child.wait().unwrap().success());

        let mut parser = vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0);
        parser.process(&output);
        let screen = parser.screen();
        assert!(String::from_utf8_lossy(&output).contains("\x1b[?1049h"));
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert!(screen.contents().contains("on purpose"));
        assert!(format!("{:?}", pair.master.get_termios().unwrap().local_flags).contains("ICANON"));
    }
}
