//! Reading the input that a learner offers, in the names of the problem or of the pseudocode.

use crate::answer::{clauses, split_outside_brackets};
use crate::text::phrase::{quoted, series};
use crate::text::{InputError, Inputs};
use crate::workbench::language::Design;

/// What an input may be written as a call of, besides the listing's own functions.
const FUNCTIONS: [&str; 9] =
    ["select", "sort", "median", "search", "closest", "mul", "fft", "c", ""];

/// What the listings and the lessons call an input.
fn other_names(field: &str) -> &'static [&'static str] {
    match field {
        "values" => &["a", "v", "s", "list", "array"],
        "target" => &["t", "amount", "sum"],
        "points" => &["p"],
        "coins" => &["c"],
        "k" => &["rank"],
        _ => &[],
    }
}

/// The values of an input that has no names: `[1, 2], 2`, `Select([4, 4], 1)` or `4 choose 2`.
fn by_position(typed: &str, count: usize, listing: Option<&Design>) -> Option<Vec<String>> {
    let call = typed.strip_suffix(')').and_then(|call| call.split_once('('));
    let call = call.filter(|(name, inside)| {
        let own = listing.into_iter().flat_map(Design::functions).map(|function| &*function.name);
        own.chain(FUNCTIONS).any(|known| known.eq_ignore_ascii_case(name))
            && (!name.is_empty() || count > 1 && !inside.contains(')'))
    });
    let text = call.map_or(typed, |(_, inside)| inside);
    let parts = match count {
        1 => vec![text.to_string()],
        _ => {
            let text = [" choose ", " and ", "×", "*", "x"]
                .iter()
                .fold(text.into(), |text: String, joint| text.replace(joint, " "));
            let parts = split_outside_brackets(&text, |c| " ,;".contains(c));
            parts.into_iter().filter(|part| !part.is_empty()).map(String::from).collect()
        }
    };
    (parts.len() == count).then_some(parts)
}

/// Reads a value for each of `fields`. The first name may be left out, or all of them.
pub(super) fn inputs(
    typed: &str,
    fields: &[String],
    listing: Option<&Design>,
) -> Result<Inputs, InputError> {
    let field = |label: &str| {
        let label =
            ["and ", "with "].iter().find_map(|word| label.strip_prefix(word)).unwrap_or(label);
        let (lower, all) = (label.to_lowercase(), fields.iter().map(String::as_str));
        let own = listing
            .into_iter()
            .flat_map(|design| design.input_line().inputs())
            .map(|input| &*input.name);
        let mut names = all.clone().zip(all.clone()).chain(own.zip(all.clone()));
        let named = names
            .clone()
            .find(|(name, _)| *name == label)
            .or_else(|| names.find(|(name, _)| name.to_lowercase() == lower));
        named
            .map(|(_, field)| field)
            .or_else(|| all.clone().find(|field| other_names(field).contains(&&*lower)))
    };
    let mut given = clauses(typed, |label| field(label).is_some());
    if typed.contains(['#', '\n']) {
        return Err(InputError::new("give just the input, on one line"));
    }
    if let Some(values) =
        (given.concat().len() == 1).then(|| by_position(typed, fields.len(), listing)).flatten()
    {
        given = fields
            .iter()
            .zip(values)
            .map(|(field, value)| vec![field.to_string(), value])
            .collect();
    } else if let Some(first) =
        given.first_mut().filter(|first| first.len() == 1 && field(&first[0]).is_none())
    {
        let named = first[0]
            .split_once(' ')
            .and_then(|(name, value)| Some((field(name)?, value.to_string())));
        let (name, value) =
            named.unwrap_or((fields.first().map_or("", String::as_str), first[0].clone()));
        *first = vec![name.into(), value];
    }
    // A message uses the names that the listing has.
    let own = listing.map(|design| design.input_line().inputs()).unwrap_or_default();
    let shown = Vec::from_iter(
        fields.iter().enumerate().map(|(at, field)| own.get(at).map_or(field, |input| &input.name)),
    );
    let mut inputs = Inputs::default();
    for clause in &given {
        let (Some(name), [_, value]) = (field(&clause[0]), &clause[..]) else {
            let (wanted, stray) = (series(&shown, "and"), quoted(&clause.join(" = ")));
            return Err(InputError::new(format!(
                "{stray} is not understood; give one value for each of {wanted}"
            )));
        };
        if inputs.has(name) {
            return Err(InputError::about(name, "it is given twice"));
        }
        inputs.set(name, value.trim_matches(['"', '\'']));
    }
    match fields.iter().zip(shown).find(|(name, _)| !inputs.has(name)) {
        Some((_, missing)) => Err(InputError::new(format!("the value of {missing} is missing"))),
        None => Ok(inputs),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_input_may_use_the_names_of_the_pseudocode_or_none() {
        let read = |typed| {
            inputs(typed, &["values", "target"].map(String::from), None)
                .map(|inputs| Vec::from_iter(inputs.pairs().map(|(_, value)| value.to_string())))
        };
        for typed in [
            "A=[1,2] t=2",
            "t = 2, A = [1,2]",
            "values=[1,2] and target=2",
            "[1,2],t=2",
            "[1,2], 2",
            "Search([1,2], 2)",
        ] {
            let mut values = read(typed).unwrap();
            values.sort();
            assert_eq!(values, ["2", "[1,2]"], "{typed}");
        }
        for typed in ["A=[1,2]", "A=[1] t=2 t=3", "B=[1] t=2", "1 not 2", "A=[1] t=2 k=1"] {
            assert!(read(typed).is_err(), "{typed}");
        }
    }
}
