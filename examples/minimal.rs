//! The least that a ratatui program can be: it counts keys. The benchmarks compare the tutor with it.

use crossterm::event::{self, KeyCode};

fn main() -> std::io::Result<()> {
    let mut terminal = ratatui::init();
    for count in 0.. {
        terminal
            .draw(|frame| frame.render_widget(format!("{count} keys, q quit"), frame.area()))?;
        if event::read()?.as_key_press_event().is_some_and(|key| key.code == KeyCode::Char('q')) {
            break;
        }
    }
    ratatui::restore();
    Ok(())
}
