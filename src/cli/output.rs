//! Printing, as text or as JSON, in what the terminal can show.

use std::io::{self, BufWriter, Stdout, Write};

use serde_json::Value;

use crate::text::ascii::Charset;

pub(super) struct Output {
    pub charset: Charset,
    pub json: bool,
    stdout: BufWriter<Stdout>,
}

impl Output {
    pub fn new(charset: Charset, json: bool) -> Self {
        Self { charset, json, stdout: BufWriter::new(io::stdout()) }
    }

    /// Prints whichever of the two was asked for.
    pub fn report(
        &mut self,
        json: impl FnOnce() -> Value,
        text: impl FnOnce() -> String,
    ) -> io::Result<()> {
        unless_unread(match self.json {
            true => writeln!(self.stdout, "{}", escaped(&json().to_string(), self.charset)),
            false => self.line(&text()),
        })
    }

    pub fn line(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.stdout, "{}", self.charset.render(text))
    }

    /// Prints a file's contents as they are, whatever the terminal can show.
    pub fn bytes(&mut self, bytes: &[u8]) -> io::Result<()> {
        unless_unread(self.stdout.write_all(bytes))
    }

    pub fn warn(&self, text: &str) {
        // With standard error gone, there is nowhere left to complain to.
        let _ = writeln!(io::stderr(), "{}", self.charset.render(text));
    }

    /// With nothing of its own to send it does nothing, as the tutor's terminal may be dead by now.
    pub fn flush(&mut self) -> io::Result<()> {
        if self.stdout.buffer().is_empty() { Ok(()) } else { unless_unread(self.stdout.flush()) }
    }
}

/// That nobody reads a report is no error, and must not take the place of the command's own status.
fn unless_unread(written: io::Result<()>) -> io::Result<()> {
    written.or_else(
        |error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) },
    )
}

/// JSON with `\u` escapes for what the terminal must not be sent. Its meaning is unchanged.
fn escaped(json: &str, charset: Charset) -> String {
    let mut text = String::with_capacity(json.len());
    for character in json.chars() {
        if !character.is_control() && (character.is_ascii() || charset == Charset::Unicode) {
            text.push(character);
        } else {
            text.extend(
                character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")),
            );
        }
    }
    text
}
