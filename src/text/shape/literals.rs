//! Columns as a program writes them: Python's dictionaries, or several named lists.

use super::table::Table;

/// The pieces between the commas that are outside quotes.
fn items(text: &str) -> impl Iterator<Item = &str> {
    let mut open = None;
    text.split(move |character| {
        match open {
            Some(quote) if quote == character => open = None,
            None if matches!(character, '"' | '\'') => open = Some(character),
            _ => {}
        }
        character == ',' && open.is_none()
    })
}

fn bare(text: &str) -> String {
    text.trim().trim_matches(['"', '\'']).into()
}

/// `[{'x': 1, 'y': 2}, …]`. There may be no number outside the dictionaries.
pub(super) fn dictionaries(text: &str) -> Option<Table> {
    let (mut headings, mut rows) = (Vec::new(), Vec::new());
    for piece in text.split('{') {
        let (inside, outside) = piece.split_once('}').unwrap_or(("", piece));
        if outside.contains(|c: char| c.is_ascii_digit()) {
            return None;
        } else if inside.is_empty() {
            continue;
        }
        let pair = |item: &str| item.split_once(':').map(|(key, value)| (bare(key), bare(value)));
        let pairs = items(inside).filter(|item| !item.trim().is_empty()).map(pair);
        let pairs = pairs.collect::<Option<Vec<_>>>().filter(|_| !inside.contains('['))?;
        if headings.is_empty() {
            headings = pairs.iter().map(|(key, _)| key.clone()).collect();
        }
        let value = |key| pairs.iter().find(|(own, _)| own == key).map(|pair| pair.1.clone());
        rows.push(headings.iter().map(|key| value(key).unwrap_or_default()).collect());
    }
    (!rows.is_empty()).then_some(Table { headings, rows, note: None })
}

/// `x = [1, 2]` and `y = [3, 4]`, or the same as one dictionary.
pub(super) fn lists(text: &str) -> Option<Table> {
    let mut pieces = text.split(']');
    pieces.next_back().filter(|end| !end.contains(char::is_alphanumeric))?;
    let column = |piece: &str| {
        let (name, list) = piece.split_once('[').filter(|(_, list)| !list.contains('['))?;
        let name = name.trim_end().strip_suffix(['=', ':'])?;
        let name = bare(name.trim_start_matches(|c: char| !c.is_alphanumeric()));
        let cells = list.split([',', ' ', '\n']).filter(|item| !item.is_empty()).map(String::from);
        name.chars().all(|c| c.is_alphanumeric() || c == '_').then(|| (name, cells.collect()))
    };
    let columns = pieces.map(column).collect::<Option<Vec<_>>>()?;
    (columns.len() > 1).then(|| Table::of_columns(columns))
}
