//! The first cell that is wrong although all that it reads is right.
//!
//! That depends on what the function is meant to be. A learner says so in a comment, such as
//! `# meaning 2`. Without one, the design as one edit would mend it stands in for the meaning.

use super::challenge::Challenge;
use super::graph::Graph;
use super::repair::Edit;
use super::runner::{Runner, allowing};
use crate::language::{Design, FunctionId, Span, Value};
use crate::notation::InputError;

const LEAD: &str = "# meaning ";
const STEPS: u64 = 400_000;

/// The number, from 1, of the meaning that the text states.
fn stated(text: &str) -> Option<usize> {
    let rest = text.lines().find_map(|line| line.strip_prefix(LEAD))?;
    rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

/// `text` stating the next meaning in the challenge's list; after the last, none.
pub(crate) fn with_next_meaning(challenge: &Challenge, text: &str) -> String {
    let next = stated(text).unwrap_or(0);
    let is_a_name =
        |word: &&str| !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_');
    let own = text
        .lines()
        .find_map(|line| line.split_once(['(', '[']).map(|(word, _)| word).filter(is_a_name));
    let comment = challenge.meanings.get(next).map(|meaning| {
        let says = match (own, meaning.says.split_once('(')) {
            (Some(own), Some((name, rest))) if is_a_name(&name) => format!("{own}({rest}"),
            _ => meaning.says.clone(),
        };
        format!("{LEAD}{}: {says}\n", next + 1)
    });
    let rest = text.split_inclusive('\n').filter(|line| stated(line).is_none());
    comment.unwrap_or_default() + &rest.collect::<String>()
}

pub(super) fn first_wrong(
    challenge: &Challenge,
    design: &Design,
    edit: Option<&Edit>,
    runner: Runner,
    values: &[Value],
) -> Result<Option<(Span, String)>, InputError> {
    let meaning =
        stated(design.source()).and_then(|number| challenge.meanings.get(number.checked_sub(1)?));
    let mended = edit.and_then(|edit| challenge.read(&edit.applied(design.source())).ok());
    // Where the indices start elsewhere, the two do not speak of the same cells.
    let mended =
        mended.filter(|mended| design.input_line().shift_to(mended.input_line()) == Some(0));
    let Some(standard) = meaning.map(|meaning| &meaning.design).or(mended.as_ref()) else {
        return Ok(None);
    };
    let arity =
        |design: &Design| design.functions().first().map(|function| function.parameters.len());
    if arity(standard) != arity(design) {
        return Ok(meaning.map(|meaning| (design.functions().first().map_or(Span::default(), |first| first.span), format!("Its first function does not have the arguments of the meaning that you chose: {}.", meaning.says))));
    }

    let graph = Graph::record(runner, design, values, allowing(STEPS))?;
    let mut run = runner.start(standard, values, allowing(STEPS))?;
    let Some(shift) = design.input_line().shift_to(standard.input_line()) else { return Ok(None) };
    for node in graph.finished.iter().map(|&id| &graph.nodes[id]) {
        let (Some(function), Some(value)) = (node.function, &node.value) else { continue };
        let moved = |(value, place): (&Value, usize)| match value.to_i64() {
            Some(index) if meaning.is_some_and(|meaning| meaning.indices.contains(&place)) => {
                Value::Int(index.saturating_add(shift))
            }
            _ => value.clone(),
        };
        let arguments = Vec::from_iter(node.arguments.iter().zip(1..).map(moved));
        let is_covered = meaning.is_none() || function == FunctionId(0);
        // A call that the standard can't answer is outside what the meaning speaks of.
        let Some(right) = is_covered.then(|| run.call(function, &arguments).ok()).flatten() else {
            continue;
        };
        if right != *value {
            let by =
                if meaning.is_some() { "by your meaning it should be" } else { "it should be" };
            let empty = if node.has_empty_choice {
                " It has a choice with nothing to choose from."
            } else {
                ""
            };
            return Ok(Some((
                node.span,
                format!(
                    "{} is the first to go wrong: it is {value}, and {by} {right}.{empty}",
                    graph.name(node)
                ),
            )));
        }
    }
    Ok(None)
}

/// Each meaning must give a value for some small arguments.
pub(super) fn verify(challenge: &Challenge, runner: Runner) -> Result<(), InputError> {
    for meaning in &challenge.meanings {
        let arity = meaning.design.function(FunctionId(0)).parameters.len();
        let mut run = runner.start(&meaning.design, &challenge.stated[0], allowing(10 * STEPS))?;
        let has_value =
            (0..=2).any(|index| run.call(FunctionId(0), &vec![Value::Int(index); arity]).is_ok());
        if !has_value || meaning.indices.iter().any(|place| !(1..=arity).contains(place)) {
            return Err(InputError::about(
                "meanings",
                format!(
                    "\"{}\" has no value at 0, 1 or 2 on the example, or has an index that is no argument",
                    meaning.says
                ),
            ));
        }
    }
    Ok(())
}
