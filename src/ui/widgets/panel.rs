//! Stacking a panel's figures in the room that there is.

use super::call_tree::Tree;
use super::rows::Lists;
use super::{Axis, Heights, Scroll, blocks, call_outline, grid, listing, network, plot};
use crate::story::{Asking, Block, Figure, Grid, Listing, Mark, Network, Playback, Plot};
use crate::trace::CallId;
use crate::ui::canvas::{Canvas, Sheet};
use crate::ui::text::Line;
use crate::ui::theme::{Ink, Theme};

/// The calls of a run, as they stand at a step.
#[derive(Clone, Copy)]
pub(in crate::ui) struct Calls<'a> {
    pub playback: &'a dyn Playback,
    pub step: usize,
    pub current: CallId,
}

impl<'a> Calls<'a> {
    /// While a step is asked about they stand as they did before it, with its call marked if that
    /// has begun.
    pub fn at(playback: &'a dyn Playback, step: usize, asking: Asking) -> Self {
        let is_hidden = asking.is_some_and(|topic| !playback.names_its_call(topic));
        let (outline, shown) = (playback.outline(), step.saturating_sub(is_hidden.into()));
        let own = Some(outline.call_at(step)).filter(|&call| call < outline.begun(shown));
        Self { playback, step: shown, current: own.unwrap_or(outline.call_at(shown)) }
    }
}

/// A figure, measured for a width.
enum Part<'a> {
    Lists(Lists<'a>),
    Grid(&'a Grid<'a>),
    Listing(&'a Listing<'a>),

    Blocks(&'a [Block<'a>]),
    Network(&'a Network),
    Plot(&'a Plot, Heights),
    Calls(Calls<'a>, Vec<Tree>),
    Text(Vec<Line>),
    Legend(Vec<Line>),
}

impl<'a> Part<'a> {
    fn new(figure: &'a Figure<'a>, calls: Calls<'a>, width: usize, theme: Theme) -> Self {
        match figure {
            Figure::Rows(rows) => Self::Lists(Lists::new(rows.chunks(1).collect(), width, theme)),
            Figure::Columns(rows) => Self::Lists(Lists::new(vec![rows], width, theme)),
            Figure::Grid(grid) => Self::Grid(grid),
            Figure::Plot(figure) => Self::Plot(figure, plot::heights(figure, width)),
            Figure::Listing(listing) => Self::Listing(listing),

            Figure::Blocks(blocks) => Self::Blocks(blocks),
            Figure::Network(network) => Self::Network(network),
            Figure::Calls => Self::Calls(calls, Tree::fitting(calls.playback, width, theme)),
            Figure::Text(text) => Self::Text(Line::of(Ink::Plain, text).wrap(width, theme)),
            Figure::Legend(entries) => Self::Legend(legend(entries, width, theme)),
        }
    }

    fn is_table(&self) -> bool {
        matches!(self, Self::Grid(_) | Self::Network(_))
    }

    fn heights(&self) -> Heights {
        match self {
            Self::Lists(lists) => lists.heights(),
            Self::Grid(grid) => grid::heights(grid),
            Self::Listing(figure) => listing::heights(figure),
            Self::Blocks(figure) => blocks::heights(figure),
            Self::Network(figure) => network::heights(figure),
            Self::Plot(_, heights) => *heights,
            Self::Calls(calls, trees) => {
                let listed = calls.playback.outline().calls().min(200);
                let drawn = || trees.iter().map(Tree::height);
                Heights {
                    least: listed.min(3),
                    wanted: drawn().min().unwrap_or(listed),
                    most: drawn().max().unwrap_or(listed),
                }
            }
            Self::Text(lines) => {
                Heights { least: lines.len(), wanted: lines.len(), most: lines.len() }
            }
            Self::Legend(lines) => Heights { least: 0, wanted: 0, most: lines.len() },
        }
    }

    fn draw(&self, canvas: &mut Canvas, scroll: &mut Scroll) {
        match self {
            Self::Lists(lists) => lists.draw(canvas, scroll),
            Self::Grid(grid) => grid::draw(canvas, grid, scroll),
            Self::Calls(calls, trees) => {
                match trees.iter().find(|tree| tree.height() <= canvas.height) {
                    Some(tree) => tree.draw(canvas, *calls, scroll),
                    None => call_outline::draw(canvas, *calls, scroll),
                }
            }
            Self::Listing(figure) => listing::draw(canvas, figure, scroll),
            Self::Blocks(figure) => blocks::draw(canvas, figure),
            Self::Network(figure) => network::draw(canvas, figure, scroll),
            Self::Plot(figure, _) => plot::draw(canvas, figure, scroll.is_close_up),
            Self::Text(lines) => canvas.lines(0, lines),
            Self::Legend(lines) => canvas.lines(0, lines.iter().take(canvas.height)),
        }
    }
}

fn legend(entries: &[(Mark, &str)], width: usize, theme: Theme) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    for &(mark, meaning) in entries {
        let (ink, open, close) = theme.mark(mark);
        let (sample, space) = match (open, close) {
            ("", "") => (String::new(), ""),
            ("", _) => (format!("x{close}"), " "),
            _ => (format!("{open} {close}"), " "),
        };
        let entry = Line::of(ink, sample).and(Ink::Faint, format!("{space}{meaning}"));
        match lines.last_mut().filter(|last| last.width(theme) + 3 + entry.width(theme) <= width) {
            Some(last) => *last = std::mem::take(last).and(Ink::Plain, "   ").then(entry),
            None => lines.extend((entry.width(theme) <= width).then_some(entry)),
        }
    }
    lines
}

/// Shares out `height`: first what each needs, then what each wants, the calls last; then
/// legends, a blank row between figures, and what more they can use. Gives the heights and the gap.
fn share(parts: &[Part], height: usize) -> (Vec<usize>, usize) {
    let wishes: Vec<_> = parts.iter().map(Part::heights).collect();
    let (mut given, mut left) = (vec![0; parts.len()], height);
    let mut grant = |left: &mut usize, wish: fn(&Part, Heights) -> usize| {
        for ((part, wishes), given) in parts.iter().zip(&wishes).zip(&mut given) {
            let more = wish(part, *wishes).saturating_sub(*given).min(*left);
            (*given, *left) = (*given + more, *left - more);
        }
    };
    grant(&mut left, |_, wishes| wishes.least);
    grant(
        &mut left,
        |part, wishes| if matches!(part, Part::Calls(..)) { 0 } else { wishes.wanted },
    );
    grant(
        &mut left,
        |part, wishes| if matches!(part, Part::Legend(_)) { 0 } else { wishes.wanted },
    );
    grant(
        &mut left,
        |part, wishes| if matches!(part, Part::Legend(_)) { wishes.most.min(1) } else { 0 },
    );
    grant(&mut left, |part, wishes| if matches!(part, Part::Plot(..)) { wishes.most } else { 0 });
    grant(&mut left, |part, wishes| if matches!(part, Part::Legend(_)) { wishes.most } else { 0 });
    let gaps = parts.len().saturating_sub(1);

    let gap = usize::from(left >= gaps);
    left = left.saturating_sub(gap * gaps);
    grant(&mut left, |part, wishes| if matches!(part, Part::Calls(..)) { wishes.most } else { 0 });
    grant(&mut left, |part, wishes| if part.is_table() { 0 } else { wishes.most });
    // Tables are double-spaced only on a large screen, where they can stay so from step to step.
    for ((_, wishes), given) in
        parts.iter().zip(&wishes).zip(&mut given).filter(|((part, _), _)| part.is_table())
    {
        if height >= wishes.most.max(8) + 3 && left >= wishes.most - *given {
            (*given, left) = (wishes.most, left - (wishes.most - *given));
        }
    }
    (given, gap)
}

/// The rows that the figures want at this width, and the most that they could put to use.
pub(in crate::ui) fn rows_for(
    figures: &[Figure],
    calls: Calls,
    width: usize,
    theme: Theme,
) -> [usize; 2] {
    let heights = figures.iter().map(|figure| Part::new(figure, calls, width, theme).heights());
    heights.fold([0usize; 2], |[wanted, most], own| {
        [wanted.saturating_add(own.wanted), most.saturating_add(own.most).saturating_add(1)]
    })
}

pub(in crate::ui) fn draw_figures(
    canvas: &mut Canvas,
    figures: &[Figure],
    calls: Calls,
    scroll: &mut Scroll,
) {
    let parts: Vec<_> =
        figures.iter().map(|figure| Part::new(figure, calls, canvas.width, canvas.theme)).collect();
    let texts: Option<Vec<&[Line]>> = parts
        .iter()
        .map(|part| if let Part::Text(lines) = part { Some(&lines[..]) } else { None })
        .collect();
    if let Some(texts) = texts {
        let is_roomy = texts.iter().map(|text| text.len() + 1).sum::<usize>() <= canvas.height + 1;
        let lines = if is_roomy { texts.join(&Line::default()) } else { texts.concat() };
        let window = scroll.window(Axis::Down, lines.len(), canvas.height, 0..0);
        return canvas.lines(0, &lines[window]);
    }
    let (heights, gap) = share(&parts, canvas.height);
    let mut y = 0;
    for (part, height) in parts.iter().zip(heights) {
        if height < part.heights().least {
            scroll.note_more_below();
        } else if height > 0 {
            part.draw(&mut canvas.rows(y, height), scroll);
            y += height + gap;
        }
    }
}

/// The main picture of a step under its title, no larger than `room`, to set among text.
pub(in crate::ui) fn still(
    playback: &dyn Playback,
    step: usize,
    asking: Asking,
    room: (usize, usize),
    theme: Theme,
) -> Vec<Line> {
    let (panel, mut scroll) = (playback.picture(step, asking).main, Scroll::default());
    let calls = Calls::at(playback, step, asking);
    let sheet = Sheet::drawn(room, theme, |canvas| {
        canvas.rule(0, &panel.title, Ink::Plain);
        draw_figures(&mut canvas.inset(1).rows(1, room.1), &panel.figures, calls, &mut scroll);
        scroll.draw_signs(canvas, theme.width(&panel.title));
    });
    let mut lines = sheet.lines(theme);
    lines.truncate(
        lines.iter().rposition(|line| !line.plain().trim().is_empty()).map_or(0, |last| last + 1),
    );
    lines
}
