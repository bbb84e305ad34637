//! `subproblem design`, and reading a design from a file.

use std::path::Path;

use serde_json::{Map, Value, json};

use super::exercise::full_prompt;
use super::{Done, Output, Status};
use crate::answer::Verdict;
use crate::course::lesson::{Course, LessonChallenge};
use crate::study::progress::{Outcome, Store, Try};
use crate::text::phrase::joined;
use crate::text::{InputError, files};
use crate::workbench::judge::{Judgement, judge};
use crate::workbench::language::with_runner;
use crate::workbench::language::{self, Design, Place};

/// Far more than the notation takes, so that it is the one to say what is too long.
const LARGEST_FILE: u64 = 1 << 20;

/// `-` is standard input.
pub(super) fn read(
    path: &Path,
    parse: impl FnOnce(&str) -> Result<Design, language::Error>,
) -> Result<Design, InputError> {
    let text = match path == Path::new("-") {
        true => files::read_stream(std::io::stdin().lock(), LARGEST_FILE),
        false => files::read_file(path, LARGEST_FILE, false),
    };
    let text =
        text.map_err(|cause| InputError::new(format!("can't read {}: {cause}", path.display())))?;
    parse(&text).map_err(|error| {
        InputError::new(format!("{}, {error}{}", path.display(), error.place.underlined(&text)))
    })
}

fn about(posed: &LessonChallenge) -> Value {
    let (spec, challenge) = (posed.spec(), &posed.challenge);
    json!({
        "id": spec.id, "title": spec.name(), "exercise": spec.address, "lesson": posed.lesson.id,
        "input": challenge.specification.inputs.to_string(), "aim": challenge.specification.aim, "statement": challenge.statement,
    })
}

pub(super) fn list(course: &Course, store: &Store, output: &mut Output) -> Done {
    let (all, progress) = (Vec::from_iter(course.challenges()), store.progress());
    let entry = |posed: &LessonChallenge| {
        let mut json = about(posed);
        json["solved"] = progress.is_solved(&posed.spec().address).into();
        json
    };
    let line = |posed: &LessonChallenge| {
        let (spec, aim) = (posed.spec(), &posed.challenge.specification.aim);
        format!(
            "  {:<22} {}, in O({aim}){}",
            spec.id,
            spec.name(),
            if progress.is_solved(&spec.address) { "; solved" } else { "" }
        )
    };
    let lessons = all.chunk_by(|a, b| a.lesson.id == b.lesson.id);
    output.report(
        || json!({ "challenges": Value::from_iter(all.iter().map(entry)) }),
        || {
            joined(
                lessons.map(|own| {
                    format!("{}\n{}", own[0].lesson.title, joined(own.iter().map(line), "\n"))
                }),
                "\n",
            )
        },
    )?;
    Ok(Status::Done)
}

pub(super) fn state(posed: &LessonChallenge, output: &mut Output) -> Done {
    let (spec, challenge) = (posed.spec(), &posed.challenge);
    let prompt = full_prompt(&spec.draw(1)?, output.charset);
    let start = match challenge.start.trim() {
        begun if begun.contains('\n') => format!("\n\nTo begin with:\n{begun}"),
        _ => String::new(),
    };
    let mut json = about(posed);
    (json["example"], json["start"], json["hints"]) = (
        challenge.specification.example()?.into(),
        challenge.start.clone().into(),
        spec.hints.clone().into(),
    );
    json["meanings"] = challenge.meanings.iter().map(|meaning| meaning.says.clone()).collect();
    output.report(
        || json,
        || match posed.address() {
        Some(_) => format!("{}\n\n{prompt}{start}\n\nAim for O({}). Write a design in a file, and judge it with\n  subproblem design {} FILE", spec.name(), challenge.specification.aim, spec.id),
        None => format!("# {}\n# Then judge it: subproblem design {} FILE\n{}", challenge.statement, spec.address, challenge.start.trim()),
    },
    )?;
    Ok(Status::Done)
}

pub(super) fn judge_file(
    posed: &LessonChallenge,
    path: &Path,
    store: &mut Store,
    output: &mut Output,
) -> Done {
    let (spec, challenge) = (posed.spec(), &posed.challenge);
    let design = read(path, |text| challenge.read(text))?;
    let judgement = with_runner(None, |runner| judge(challenge, &design, runner))?;
    let is_right = matches!(judgement, Judgement::Right(..));
    let account = judgement.pattern().filter(|_| is_right).map(|pattern| pattern.account.clone());
    let explanation = joined([judgement.explanation()].into_iter().chain(account), " ");
    let verdict = if is_right { Verdict::Right } else { Verdict::wrong(&explanation) };
    let outcome = match posed.address() {
        Some(address) => store.answer(Try::fixed(address), &verdict, false),
        None if is_right => Outcome::Solved,
        None => Outcome::Wrong,
    };
    // A verdict on a bug that has not been broken yet shows how to break it.
    if posed.address().is_none() && !store.progress().is_solved(&spec.address) {
        store.reveal(Try::fixed(&spec.address));
    }
    let place = judgement.span().map(|span| span.place(design.source()));

    let mut json = json!({ "challenge": spec.id, "verdict": judgement.name(), "feedback": explanation, "outcome": outcome });
    let remark = if outcome == Outcome::Wrong { "Not yet." } else { outcome.remark(false) };
    let mut text = format!(
        "{remark} {explanation}{}",
        place.map(|place| place.underlined(design.source())).unwrap_or_default()
    );
    let reading = judgement.pattern().and_then(|pattern| pattern.reading.as_ref());
    json["recurrence"] = json!(reading.map(|reading| &reading.recurrence));
    if let Judgement::Wrong(found) = &judgement {
        json["input"] =
            Map::from_iter(found.inputs.pairs().map(|(name, text)| (name.into(), text.into())))
                .into();
        (json["answer"], json["given"]) =
            (found.right.json(), json!(found.given.as_ref().ok().map(language::Value::json)));
        json["place"] = json!(place.map(|Place { line, column, length }| json!({ "line": line, "column": column, "length": length })));
        let words =
            joined(found.inputs.pairs().map(|(name, text)| format!("{name}=\"{text}\"")), " ");
        let stands_alone = Design::parse(design.source()).is_ok();
        if stands_alone && words.len() < 400 {
            let file = if path.to_string_lossy().contains(['.', '/']) {
                path.into()
            } else {
                Path::new(".").join(path)
            };
            text += &format!(
                "\nTo step through it on that input{}:\n  subproblem step {} {words}",
                found
                    .step()
                    .map(|step| format!(", where that is step {}", step + 1))
                    .unwrap_or_default(),
                file.display()
            );
        }
    }
    output.report(|| json, || text)?;
    Ok(Status::passing(is_right))
}
