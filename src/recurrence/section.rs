//! The pieces that working is laid out in: text, tables with bars, and trees.

use crate::text::phrase::joined;

pub(crate) struct Section {
    pub title: String,
    pub parts: Vec<Part>,
}

pub(crate) enum Part {
    Text(String),
    /// The first row holds the headings. Each later row may have a bar, as a share of the longest.
    Table(Vec<Vec<String>>, Vec<f64>),
    Tree(Drawing),
}

/// The first levels of a tree in which every node has as many children.
pub(crate) struct Drawing(pub(super) Vec<Level>);

pub(super) struct Level {
    pub nodes: Vec<String>,
    pub sum: String,
}

impl Drawing {
    /// As many levels as fit in `width`. Of too many children, the first few are drawn.
    pub fn lines(&self, width: usize, measure: impl Fn(&str) -> usize) -> Vec<String> {
        let widest =
            |level: &Level| level.nodes.iter().map(|node| measure(node)).max().unwrap_or(0) + 1;
        let room = width
            .saturating_sub(self.0.iter().map(|level| measure(&level.sum)).max().unwrap_or(0) + 5)
            .clamp(8, 64);
        let fitting =
            self.0.iter().take_while(|level| level.nodes.len() * widest(level) <= room).count();
        let levels = &self.0[..fitting.max(2)];
        let count = |level: &Level| level.nodes.len().min(room / widest(level).max(4)).max(1);
        let count = |level: &Level| if fitting < 2 { count(level) } else { level.nodes.len() };
        let leaves = count(&levels[levels.len() - 1]);
        let room = room / leaves * leaves;
        let centre = |at: usize, among: usize| (2 * at + 1) * room / (2 * among);
        let row = |labels: &mut dyn Iterator<Item = (usize, &str)>| {
            labels.fold(String::new(), |line, (x, label)| {
                let gap = x
                    .saturating_sub(measure(label) / 2 + measure(&line))
                    .max(usize::from(!line.is_empty()));
                line + &" ".repeat(gap) + label
            })
        };
        let mut lines = Vec::new();
        for (depth, level) in levels.iter().enumerate() {
            let (shown, parents) =
                (count(level), depth.checked_sub(1).map_or(0, |above| count(&levels[above])));
            let mut edges = vec![' '; room];
            for parent in 0..parents {
                let each = shown / parents;
                let [first, last] = [0, each - 1].map(|child| centre(parent * each + child, shown));
                edges[first..=last].fill('─');
                (0..each).for_each(|child| edges[centre(parent * each + child, shown)] = '┬');
                (edges[first], edges[last]) = ('┌', '┐');
                let joint = &mut edges[centre(parent, parents)];
                *joint = if each == 1 {
                    '│'
                } else if *joint == '─' {
                    '┴'
                } else {
                    '┼'
                };
            }
            lines.extend((parents > 0).then(|| String::from_iter(edges).trim_end().to_string()));
            let is_cut = |at: usize| shown < level.nodes.len() && at + 1 == shown;
            let nodes = row(&mut (0..shown)
                .map(|at| (centre(at, shown), if is_cut(at) { "…" } else { &*level.nodes[at] })));
            lines.push(format!(
                "{nodes}{}  → {}",
                " ".repeat(room.saturating_sub(measure(&nodes))),
                level.sum
            ));
        }
        lines.push(row(&mut (0..leaves).map(|at| (centre(at, leaves), "⋮"))));
        lines
    }
}

impl Part {
    /// Its lines, with bars of up to `bar` cells.
    pub fn lines(&self, bar: usize, measure: impl Fn(&str) -> usize) -> Vec<String> {
        let (rows, bars) = match self {
            Self::Text(text) => return vec![text.clone()],
            Self::Tree(drawing) => return drawing.lines(76, measure),
            Self::Table(rows, bars) => (rows, bars),
        };
        let width = |column: usize| rows.iter().map(|row| measure(&row[column])).max().unwrap_or(0);
        let line = |(index, row): (usize, &Vec<String>)| {
            let cells = row.iter().enumerate().map(|(column, cell)| {
                format!("{}{cell}", " ".repeat(width(column) - measure(cell)))
            });
            let length = index
                .checked_sub(1)
                .and_then(|row| bars.get(row))
                .map_or(0, |share| (share * bar as f64).ceil() as usize);
            format!("  {}  {}", joined(cells, "  "), "█".repeat(length)).trim_end().to_string()
        };
        rows.iter().enumerate().map(line).collect()
    }
}

impl Section {
    pub(super) fn new(title: &str, lines: impl IntoIterator<Item = String>) -> Self {
        Self { title: title.into(), parts: lines.into_iter().map(Part::Text).collect() }
    }

    pub fn lines(&self) -> Vec<String> {
        [format!("{}.", self.title)]
            .into_iter()
            .chain(self.parts.iter().flat_map(|part| part.lines(24, |text| text.chars().count())))
            .collect()
    }
}
