//! Reading a text file, in whichever encoding it was saved.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Unreadable;

const HELD_IN_MEMORY: u64 = 2 << 20;
/// The encoding is judged from this many bytes.
const START: usize = 1 << 16;

/// Reads at most `limit` bytes. With `only_regular`, a pipe or a device, which might never
/// answer, is refused.
pub(crate) fn read_file(path: &Path, limit: u64, only_regular: bool) -> Result<String, Unreadable> {
    let metadata = path.metadata().map_err(unreadable)?;
    if metadata.is_dir() {
        return Err(Unreadable("it is a folder, not a file".into()));
    }
    if only_regular && !metadata.is_file() {
        return Err(Unreadable("it is not an ordinary file".into()));
    }
    if metadata.len() > limit {
        return Err(too_large(limit));
    }
    let file = File::open(path).map_err(unreadable)?;
    if metadata.is_file() { read_text(file, limit) } else { read_stream(file, limit) }
}

/// Reads a source whose length is known only at its end, if it has one. All but a short one waits
/// in a temporary file, so that refusing an endless one takes little memory.
pub(crate) fn read_stream(mut source: impl Read, limit: u64) -> Result<String, Unreadable> {
    let mut start = Vec::new();
    source.by_ref().take(HELD_IN_MEMORY).read_to_end(&mut start).map_err(unreadable)?;
    // Looking at the start first refuses a stream of zeros or noise at once.
    encoding_of(&start)?;
    if (start.len() as u64) < HELD_IN_MEMORY {
        return read_text(&start[..], limit);
    }
    let whole = start.chain(source);
    let Ok(mut spool) = tempfile::tempfile() else { return read_text(whole, limit) };
    let failed =
        |error| Unreadable(format!("{} while copying it to a temporary file", cause(&error)));
    if io::copy(&mut whole.take(limit + 1), &mut spool).map_err(failed)? > limit {
        return Err(too_large(limit));
    }
    spool.rewind().map_err(failed)?;
    read_text(spool, limit)
}

fn read_text(source: impl Read, limit: u64) -> Result<String, Unreadable> {
    let mut bytes = Vec::new();
    source.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > limit {
        return Err(too_large(limit));
    }
    let encoding = encoding_of(&bytes)?;
    let text = match encoding.decode(&bytes) {
        (text, used, true) if used == UTF_8 => {
            // In Windows-1252, hardly any bytes past ASCII happen to be good UTF-8.
            let is_good = |c: char| !c.is_ascii() && c != char::REPLACEMENT_CHARACTER;
            if text.contains(is_good) || Encoding::for_bom(&bytes).is_some() {
                let line = 1 + text
                    .lines()
                    .take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER))
                    .count();
                return Err(Unreadable(format!(
                    "it is UTF-8 text, but line {line} has a damaged byte"
                )));
            }
            WINDOWS_1252.decode(&bytes).0
        }
        (_, _, true) => return Err(Unreadable("it is damaged UTF-16 text".into())),
        (text, ..) => text,
    };
    Ok(match text.contains('\r') {
        true => text.replace("\r\n", "\n").replace('\r', "\n"),
        false => text.into_owned(),
    })
}

fn encoding_of(bytes: &[u8]) -> Result<&'static Encoding, Unreadable> {
    let start = &bytes[..bytes.len().min(START)];
    let zeros = |from| start.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count();
    // Mostly-ASCII text in UTF-16 has a zero in every other byte.
    let encoding = match (Encoding::for_bom(start), zeros(0), zeros(1)) {
        (Some((marked, _)), ..) => marked,
        (None, 0, 0) => UTF_8,
        (None, even, odd) if odd > even => UTF_16LE,
        _ => UTF_16BE,
    };
    let unmarked_wide = encoding != UTF_8 && Encoding::for_bom(start).is_none();
    let implausible = unmarked_wide && zeros(0).max(zeros(1)) < start.len() / 4;
    if implausible || encoding.decode(start).0.contains('\0') {
        return Err(Unreadable("it is not text; save it as plain text in UTF-8".into()));
    }
    Ok(encoding)
}

fn too_large(limit: u64) -> Unreadable {
    Unreadable(format!("it is larger than the limit of {} MB", limit >> 20))
}

fn unreadable(error: io::Error) -> Unreadable {
    Unreadable(cause(&error))
}

/// What went wrong, without the system's error number.
pub(crate) fn cause(error: &io::Error) -> String {
    let message = error.to_string();
    message.split(" (os error").next().unwrap_or_default().to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> Result<String, Unreadable> {
        read_stream(bytes, 1 << 20)
    }

    #[test]
    fn every_usual_encoding_gives_the_same_text() {
        let text = "café\r\n1\r2";
        let wide = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        let (little, big): (Vec<u8>, Vec<u8>) = (wide(u16::to_le_bytes), wide(u16::to_be_bytes));
        for bytes in [
            text.as_bytes(),
            &[b"\xef\xbb\xbf", text.as_bytes()].concat(),
            &[b"\xff\xfe", &little[..]].concat(),
            &[b"\xfe\xff", &big[..]].concat(),
            &little,
            &big,
            b"caf\xe9\r\n1\r2",
        ] {
            assert_eq!(read(bytes).unwrap(), "café\n1\n2");
        }
    }

    #[test]
    fn one_bad_byte_does_not_change_the_encoding() {
        assert!(
            read(b"caf\xc3\xa9\nna\xefve").unwrap_err().0.contains("line 2 has a damaged byte")
        );
    }

    #[test]
    fn an_endless_stream_is_refused() {
        assert!(read_stream(io::repeat(0), 3 << 20).unwrap_err().0.contains("not text"));
        assert!(read_stream(io::repeat(b'1'), 3 << 20).unwrap_err().0.contains("limit of 3 MB"));
    }

    #[test]
    fn a_long_stream_comes_back_whole() {
        let text = "é 1\n".repeat(600_000);
        assert!(read_stream(text.as_bytes(), 3 << 20).unwrap() == text);
    }
}
