//! The help screen: what the screen under it is for, and all of its keys.

use super::canvas::Canvas;
use super::keys::{self, Action, Binding};
use super::screen::{Context, Flow, Screen};
use super::text::Line;
use super::theme::Ink;
use super::widgets::Page;
use crate::text::phrase::joined;

pub(super) struct Help {
    about: &'static str,
    listed: Vec<Binding>,
    page: Page,
}

impl Help {
    pub fn new(about: &'static str, listed: Vec<Binding>) -> Self {
        Self { about, listed, page: Page::default() }
    }
}

impl Screen for Help {
    fn bindings(&self) -> Vec<Binding> {
        let close = Binding { action: Action::Back, ..keys::HELP.unlisted() };
        let enter = Binding { action: Action::Back, ..keys::ACCEPT.unlisted() };
        vec![
            keys::UP,
            keys::DOWN,
            keys::PAGE_UP,
            keys::PAGE_DOWN,
            keys::BACK,
            close,
            enter,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        self.about
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Flow {
        self.page.scroll(action);
        if action == Action::Back { Flow::Back } else { Flow::Stay }
    }

    fn prepare(&mut self, context: &Context) {
        let (theme, width) = (context.theme, context.size.0.min(100) - 4);
        let names = |binding: &Binding| joined(binding.keys.iter().map(|key| key.name(theme)), " ");
        let column =
            self.listed.iter().map(|binding| theme.width(&names(binding))).max().unwrap_or(0) + 2;
        let mut lines: Vec<_> = self
            .listed
            .iter()
            .flat_map(|binding| {
                let lead = Line::of(Ink::Accent, format!("{:column$}", names(binding)));
                Line::of(Ink::Plain, binding.help).hang(lead, width, theme)
            })
            .collect();
        lines.extend((!lines.is_empty()).then(Line::default));
        lines.extend(Line::of(Ink::Plain, self.about).wrap(width, theme));
        self.page.fill(lines, context.size.1 - 2);
    }

    fn draw(&self, canvas: &mut Canvas, _: &Context) {
        canvas.header("Help", "", "");
        self.page.draw(&mut canvas.rows(1, canvas.height));
    }
}
