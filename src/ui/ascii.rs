//! The last pass over a frame on a terminal without Unicode: each sign or piece of a drawing
//! becomes one ASCII character.
//!
//! Words and mathematics cannot wait for this pass. In ASCII `≤` takes two columns, so they are
//! spelled out before they are laid out, by [`crate::text::ascii`].

use ratatui::buffer::Buffer;

const BARS: &str = "▁▂▃▄▅▆▇█";
const SIGNS: (&str, &str) = ("←→↑↓↖↘↗↙⇖├│└┊▸▶·●•", r"<>^v\\//x||`:+>,**");

pub(super) fn convert(buffer: &mut Buffer) {
    for at in buffer.area.positions() {
        let Some(sign) = buffer[at].symbol().chars().find(|sign| !sign.is_ascii()) else {
            continue;
        };
        // A bar of one row needs a character for each level, and a taller bar needs a flat top.
        let is_tall = buffer.cell((at.x, at.y + 1)).is_some_and(|below| below.symbol() == "█");
        let levels = if is_tall { "___#####" } else { "_.:-=+*#" };
        let listed = |from: &str, to: &str| {
            from.chars().zip(to.chars()).find_map(|(from, to)| (from == sign).then_some(to))
        };
        let dots = u32::from(sign).checked_sub(0x2800).and_then(|dots| u8::try_from(dots).ok());
        let plain = listed(SIGNS.0, SIGNS.1).or(listed(BARS, levels)).or(dots.map(slope));
        buffer[at].set_char(plain.unwrap_or('?'));
    }
}

/// The character that runs the way that a Braille cell's dots do. Dots apart are a dotted line.
fn slope(dots: u8) -> char {
    // The bit of each dot, by its row and then its column.
    const BITS: [u8; 8] = [0, 3, 1, 4, 2, 5, 6, 7];
    let places = (0i8..).zip(BITS).filter(|(_, bit)| dots >> bit & 1 == 1);
    let places: Vec<_> = places.map(|(place, _)| (place % 2, place / 2)).collect();
    let [(left, top), .., (right, bottom)] = places[..] else { return '.' };
    match (right - left, bottom - top) {
        (_, down) if down as usize >= places.len() => '.',
        (_, 0) => '-',
        (0, _) => '|',
        (1, _) => '\\',
        _ => '/',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signs_bars_and_lines_each_keep_one_cell() {
        let mut buffer = Buffer::with_lines(["a→●▁▅█ ⠒⡇⢣⡜⡁⠂"]);
        convert(&mut buffer);
        assert_eq!(buffer, Buffer::with_lines(["a>*_=# -|\\/.."]));
    }
}
