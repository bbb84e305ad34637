//! Tests of the notation as a whole: text goes in, and a value or a message comes out.

mod equations;
mod errors;
mod fuzz;
mod inputs;
mod limits;
mod observing;
mod refusals;
mod spellings;
mod statements;
mod values;

use super::run::{Settings, Stack, with_deep_stack};
use super::*;
use crate::text::Inputs;

fn parsed(text: &str) -> Design {
    Design::parse(text).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

fn given(design: &Design, typed: &str) -> Vec<Value> {
    design.input_line().read(&Inputs::from_line(typed).unwrap()).unwrap()
}

/// The outcome, and the steps taken.
fn run_with(text: &str, typed: &str, settings: Settings) -> (Result<Value, Failure>, u64) {
    let design = parsed(text);
    let work = |stack: &Stack| {
        let mut run = design.start(stack, &given(&design, typed), settings, None).unwrap();
        (run.answer(), run.steps())
    };
    with_deep_stack(work).unwrap()
}

#[track_caller]
fn answer(text: &str, typed: &str) -> String {
    match run_with(text, typed, Settings::within(Limits::RUN)).0 {
        Ok(value) => value.plain(),
        Err(failure) => panic!("{text}\n{failure}"),
    }
}

#[track_caller]
fn failure(text: &str, typed: &str) -> Failure {
    run_with(text, typed, Settings::within(Limits::TINY)).0.expect_err(text)
}

/// Asserts that the text is refused at the part `marked`, with a message that has `advice` in it.
#[track_caller]
fn assert_refused(text: &str, marked: &str, advice: &str) {
    let Err(error) = Design::parse(text) else { panic!("accepted: {text}") };
    assert!(error.span.of(text) == marked && error.message.contains(advice), "{text}\n{error:?}");
}
