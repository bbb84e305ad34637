//! Reading the keyboard, on a thread of its own.

use std::sync::mpsc::{self, Sender};

use crossterm::event::{self, KeyCode, KeyEventKind, KeyModifiers};

use super::app::Event;
use super::burst;
use super::keys::{EXTERNAL_EDITOR, Key};
use super::terminal::Message;

/// In bytes. Past this, what has come is handed on.
const LONGEST_BURST: usize = 1 << 18;

/// Sends each event, with the text that arrives together as one, until nobody is listening.
pub(super) fn watch(sender: &Sender<Message>) {
    let (mut text, mut follows_return) = (String::new(), false);
    loop {
        let is_gathering = !text.is_empty()
            && text.len() < LONGEST_BURST
            && event::poll(burst::patience(&text)).unwrap_or(false);
        if !is_gathering && !hand_on(&mut text, sender) {
            return;
        }
        let Ok(event) = event::read() else { break };
        let press = event.as_key_event().filter(|press| press.kind != KeyEventKind::Release);
        let plain = press.filter(|press| !press.modifiers.contains(KeyModifiers::ALT));
        let is_return = plain.is_some_and(|press| press.code == KeyCode::Enter);
        match plain.and_then(|press| burst::character(press.into())) {
            // CR LF is one line break.
            Some('\n') if follows_return && !is_return && !text.is_empty() => {}
            Some(character) => text.push(character),
            None if hand_on(&mut text, sender) && send(event, sender) => {}
            None => return,
        }
        follows_return = is_return;
    }
    hand_on(&mut text, sender);
    let _ = sender.send(Message::Stop);
}

/// Gives whether anybody is listening.
fn hand_on(text: &mut String, sender: &Sender<Message>) -> bool {
    text.is_empty() || sender.send(Message::Event(Event::Burst(std::mem::take(text)))).is_ok()
}

/// Gives whether anybody is listening.
fn send(event: event::Event, sender: &Sender<Message>) -> bool {
    let key = |key| Message::Event(Event::Key(key));
    let (resume, resumed) = mpsc::channel();
    let messages = match event {
        event::Event::Key(press) if press.kind != KeyEventKind::Release => match Key::from(press) {
            pressed if EXTERNAL_EDITOR.keys.contains(&pressed) => {
                vec![key(pressed), Message::Pause(resume.clone())]
            }
            Key::Ctrl('l') => vec![Message::Repaint],
            // On a slow link, Esc and the next key can arrive together, which reads as Alt.
            pressed @ Key::Named(KeyCode::Enter) if press.modifiers.contains(KeyModifiers::ALT) => {
                vec![key(Key::Named(KeyCode::Esc)), key(pressed)]
            }
            pressed => vec![key(pressed)],
        },
        event::Event::Paste(text) => vec![Message::Event(Event::Paste(text))],
        event::Event::Resize(width, height) => {
            vec![Message::Event(Event::Resize(width.into(), height.into()))]
        }
        _ => Vec::new(),
    };
    let is_heard = messages.into_iter().all(|message| sender.send(message).is_ok());
    drop(resume);
    _ = resumed.recv();
    is_heard
}
