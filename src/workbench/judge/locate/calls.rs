//! The first call of a `def` that returns a wrong value.

use super::{FirstWrong, Meaning, STEPS, other_arguments, renamed};
use crate::order::Arrange;
use crate::text::InputError;
use crate::trace::{Call, Outline, Trace};
use crate::workbench::challenge::Challenge;
use crate::workbench::challenge::Example;
use crate::workbench::language::{Design, FunctionId, Value};
use crate::workbench::language::{Runner, allowing};
use crate::workbench::playback::{RecordedLine, Replay};

pub(super) fn first_wrong(
    challenge: &Challenge,
    design: &Design,
    (stated, mended): (Option<&Meaning>, Option<&Design>),
    runner: Runner,
    Example { values, answer, .. }: &Example,
) -> Result<Option<FirstWrong>, InputError> {
    let Ok(Replay { trace, .. }) = Replay::record(runner, design, values) else { return Ok(None) };
    let root = trace.call(Outline::ROOT);
    // A call that meets changed inputs can't be made again on its own.
    let is_fresh = |call: &Call<RecordedLine>| {
        call.args.globals[..values.len()] == root.args.globals[..values.len()]
    };
    let mut calls =
        Vec::from_iter((1..trace.outline.calls()).map(|id| trace.call(id)).filter(is_fresh));
    calls.arrange_by_key(|call| call.last_step());
    // `right` says what a call should return, where it can.
    let search = |lead: String, right: &mut dyn FnMut(FunctionId, &[Value]) -> Option<Value>| {
        calls.iter().find_map(|call| {
            let (function, value) = (call.args.function?, call.result.value.as_ref()?);
            let right = right(function, &call.args.arguments).filter(|right| right != value)?;
            let name = design.call_text(function, &call.args.arguments);
            let words = format!(
                "{lead}{name} is the first call to go wrong: it returns {}, and should return {}.",
                value.brief(),
                right.brief()
            );
            let span = call
                .result
                .by
                .execution
                .map_or(design.function(function).span, |execution| execution.operand);
            Some(FirstWrong { span, words, step: Some(call.last_step()) })
        })
    };
    let held_to = |meaning: &Meaning, own: FunctionId, lead: String| {
        let (mut run, shift) = (
            runner.start(&meaning.design, values, allowing(STEPS)).ok()?,
            design.input_line().shift_to(meaning.design.input_line())?,
        );
        search(lead, &mut |function, arguments| {
            meaning.value(&mut run, arguments, shift).filter(|_| function == own)
        })
    };
    if let Some(meaning) = stated {
        let arity = meaning.design.function(FunctionId(0)).parameters.len();
        return Ok(
            match design.functions().first().filter(|first| first.parameters.len() == arity) {
                Some(_) => held_to(meaning, FunctionId(0), "By your meaning, ".into()),
                None => Some(other_arguments(design, meaning)),
            },
        );
    }
    if let Some(mended) = mended {
        let afresh = |function, arguments: &[Value]| {
            let copies = Vec::from_iter(arguments.iter().map(Value::snapshot));
            runner.start(mended, values, allowing(STEPS / 10)).ok()?.call(function, &copies).ok()
        };
        return Ok(search(String::new(), &mut { afresh }));
    }
    let Some((own, arguments)) = first_call(design, &trace) else { return Ok(None) };
    let name = &design.function(own).name;
    let passed = Vec::from_iter(design.names_in(design.answer_span()).map(|(_, name)| name));
    let inputs =
        design.input_line().inputs().iter().map(|input| &input.name).take(passed.len().max(1));
    if inputs.eq(&passed) && passed.len() == arguments.len() && values.starts_with(&arguments) {
        let mut solved = |function, arguments: &[Value]| {
            let values =
                [arguments, values.get(arguments.len()..).filter(|_| function == own)?].concat();
            challenge.specification.admits(runner, &values).ok().filter(|&admits| admits)?;
            Some(challenge.specification.by_model(runner, values).ok()?.answer)
        };
        return Ok(search(
            format!("If `{name}` is to solve the same problem for its arguments, then "),
            &mut solved,
        ));
    }
    // On a tiny input a meaning may fit by chance, so it must fit the challenge's example too.
    let example =
        challenge.specification.by_model(runner, challenge.specification.stated[0].clone())?;
    let Some((_, on_example)) = Replay::record(runner, design, &example.values)
        .ok()
        .and_then(|replay| first_call(design, &replay.trace))
    else {
        return Ok(None);
    };
    let fits = |meaning: &&Meaning| {
        let shift = design.input_line().shift_to(meaning.design.input_line());
        [(values, &arguments, answer), (&example.values, &on_example, &example.answer)]
            .into_iter()
            .all(|(values, arguments, answer)| {
                let run = runner.start(&meaning.design, values, allowing(STEPS)).ok();
                run.zip(shift)
                    .and_then(|(mut run, shift)| meaning.value(&mut run, arguments, shift))
                    .as_ref()
                    == Some(answer)
            })
    };
    let meaning = challenge.meanings.iter().filter(|meaning| !meaning.gives_index).find(fits);
    Ok(meaning.and_then(|meaning| {
        held_to(meaning, own, format!("If {}, then ", renamed(meaning, Some(name))))
    }))
}

/// The call that gives the answer, if one does so alone.
fn first_call(design: &Design, trace: &Trace<RecordedLine>) -> Option<(FunctionId, Vec<Value>)> {
    let calls = trace.call(Outline::ROOT).children();
    let first = calls.iter().find(|call| call.args.site == design.answer_span())?;
    Some((first.args.function?, first.args.arguments.clone()))
}
