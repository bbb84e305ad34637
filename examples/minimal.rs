//! The least that a ratatui program can be. The benchmarks compare the tutor's start with it.

use crossterm::event;

fn main() -> std::io::Result<()> {
    let mut terminal = ratatui::init();
    terminal.draw(|frame| frame.render_widget("q quit", frame.area()))?;
    while !event::read()?.is_key_press() {}
    ratatui::restore();
    Ok(())
}
