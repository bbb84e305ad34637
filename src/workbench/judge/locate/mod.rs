//! The first cell or call that is wrong although all that it reads is right.
//!
//! That depends on what the function is meant to be. A learner says so in a comment, such as
//! `# meaning 2`. Without one, the design as one edit would mend it stands in for the meaning. Failing
//! that, a `def` is held to any meaning that would make its first call give the right answer.

mod calls;

use super::repair::Edit;
use crate::workbench::challenge::Example;
use crate::workbench::challenge::{Challenge, Meaning};
use crate::workbench::playback::Graph;

use crate::text::InputError;
use crate::workbench::language::{Design, FunctionId, Run, Span, Value};
use crate::workbench::language::{Runner, allowing};

const LEAD: &str = "# meaning ";
const STEPS: u64 = 400_000;

pub(super) struct FirstWrong {
    pub span: Span,
    pub words: String,
    /// Where it returns, in the run by lines.
    pub step: Option<usize>,
}

impl Meaning {
    /// What a call should give, in a design whose indices start `shift` earlier than the meaning's.
    /// A call that has no value is outside what the meaning speaks of.
    fn value(&self, run: &mut Run, arguments: &[Value], shift: i64) -> Option<Value> {
        let moved = |value: &Value, by: i64| {
            value.to_i64().map_or(value.clone(), |index| Value::Int(index.saturating_add(by)))
        };
        let argument = |(value, place)| {
            if self.indices.contains(&place) { moved(value, shift) } else { value.clone() }
        };
        let value = run
            .call(FunctionId(0), &Vec::from_iter(arguments.iter().zip(1..).map(argument)))
            .ok()?;
        Some(if self.gives_index { moved(&value, -shift) } else { value })
    }
}

/// The number, from 1, of the meaning that the text states.
fn stated(text: &str) -> Option<usize> {
    let rest = text.lines().find_map(|line| line.strip_prefix(LEAD))?;
    rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

/// `text` stating the next meaning in the challenge's list; after the last, none.
pub(crate) fn with_next_meaning(challenge: &Challenge, text: &str) -> String {
    let next = stated(text).unwrap_or(0);
    let own = text.lines().find_map(|line| {
        line.trim_start_matches("def ")
            .split_once(['(', '['])
            .map(|(word, _)| word)
            .filter(is_a_name)
    });
    let comment = challenge.meanings.get(next).map(|meaning| {
        let says = renamed(meaning, own);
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
    example: &Example,
) -> Result<Option<FirstWrong>, InputError> {
    // Where several answers are right, a call that differs from the standard need not be wrong.
    if challenge.specification.judging_core().is_some() {
        return Ok(None);
    }
    let meaning =
        stated(design.source()).and_then(|number| challenge.meanings.get(number.checked_sub(1)?));
    let mended = edit.and_then(|edit| challenge.read(&edit.applied(design.source())).ok());
    // Where the indices start elsewhere, the two do not speak of the same cells.
    let mended =
        mended.filter(|mended| design.input_line().shift_to(mended.input_line()) == Some(0));
    if !design.has_equations() {
        return calls::first_wrong(challenge, design, (meaning, mended.as_ref()), runner, example);
    }
    let values = &example.values;
    let Some(standard) = meaning.map(|meaning| &meaning.design).or(mended.as_ref()) else {
        return Ok(None);
    };
    let arity =
        |design: &Design| design.functions().first().map(|function| function.parameters.len());
    if arity(standard) != arity(design) {
        return Ok(meaning.map(|meaning| other_arguments(design, meaning)));
    }

    let graph = Graph::record(runner, design, values, allowing(STEPS))?;
    let mut run = runner.start(standard, values, allowing(STEPS))?;
    let Some(shift) = design.input_line().shift_to(standard.input_line()) else { return Ok(None) };
    let mut is_all_checked = true;
    for node in graph.finished.iter().map(|&id| &graph.nodes[id]) {
        let (Some(function), Some(value)) = (node.function, &node.value) else { continue };
        let right = match meaning {
            Some(meaning) => (function == FunctionId(0))
                .then(|| meaning.value(&mut run, &node.arguments, shift))
                .flatten(),
            None => run.call(function, &node.arguments).ok(),
        };
        is_all_checked &= right.is_some();
        let Some(right) = right else { continue };
        if right != *value {
            let by =
                if meaning.is_some() { "by your meaning it should be" } else { "it should be" };
            let empty = if node.has_empty_choice {
                " It takes a choice, such as max, over an empty range."
            } else {
                ""
            };
            let words = format!(
                "{} is the first to go wrong: it is {value}, and {by} {right}.{empty}",
                graph.name(node)
            );
            return Ok(Some(FirstWrong { span: node.span, words, step: None }));
        }
    }
    // If the run ends and every call is right, only the line that uses them can be wrong.
    let has_calls = graph.nodes.iter().any(|node| node.function.is_some());
    let is_cleared = meaning.is_some() && is_all_checked && has_calls && graph.failure.is_none();
    let answer = graph.nodes.iter().find(|node| node.function.is_none()).filter(|_| is_cleared);
    let words = "On this input, every value of your function agrees with your meaning. So check the answer line.";
    Ok(answer.map(|node| FirstWrong { span: node.span, words: words.into(), step: None }))
}

fn other_arguments(design: &Design, meaning: &Meaning) -> FirstWrong {
    let words = format!(
        "Its first function does not have the arguments of the meaning that you chose: {}.",
        meaning.says
    );
    FirstWrong {
        span: design.functions().first().map_or(Span::default(), |first| first.span),
        words,
        step: None,
    }
}

/// What a meaning says, of the learner's own function.
fn renamed(meaning: &Meaning, own: Option<&str>) -> String {
    match (own, meaning.says.split_once('(')) {
        (Some(own), Some((name, rest))) if is_a_name(&name) => format!("{own}({rest}"),
        _ => meaning.says.clone(),
    }
}

fn is_a_name(word: &&str) -> bool {
    !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// Each meaning must give a value for some small arguments.
pub(super) fn verify(challenge: &Challenge, runner: Runner) -> Result<(), InputError> {
    for meaning in &challenge.meanings {
        let arity = meaning.design.function(FunctionId(0)).parameters.len();
        let mut run = runner.start(
            &meaning.design,
            &challenge.specification.stated[0],
            allowing(10 * STEPS),
        )?;
        let small = |code: usize| {
            Vec::from_iter(
                (0..arity as u32).map(|at| Value::Int((code / 7usize.pow(at.min(5)) % 7) as i64)),
            )
        };
        let own = challenge.specification.stated[0].iter().cycle().take(arity).cloned().collect();
        let mut tried = [own].into_iter().chain((0..7usize.pow(arity.min(5) as u32)).map(small));
        let has_value = tried.any(|arguments: Vec<_>| run.call(FunctionId(0), &arguments).is_ok());
        if !has_value || meaning.indices.iter().any(|place| !(1..=arity).contains(place)) {
            return Err(InputError::about(
                "meanings",
                format!(
                    "\"{}\" has no value for arguments from 0 to 6 on the example, or has an index that is no argument",
                    meaning.says
                ),
            ));
        }
    }
    Ok(())
}
