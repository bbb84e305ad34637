//! The command line: arguments in, text or JSON out.

mod args;
mod check;
mod class;
mod design;
mod exercise;
mod list;
mod manual;
mod output;
mod progress;
mod run;
mod sheet;
mod solve;

use crate::problems;
use crate::study::paper::{self, Sitting};
use crate::study::progress::Try;
use crate::workbench::language::Design;
use crate::workbench::playback::DesignProblem;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use args::{Args, Command, ProgressAction};
use clap::Parser;
use output::Output;
use serde_json::json;

use crate::catalog::{Job, Problem};
use crate::course::lesson::{self, Course, LessonChallenge, Passed, Source};
use crate::race::{BUDGET, Race};
use crate::study::progress::Store;
use crate::text::ascii::Charset;
use crate::text::phrase::{counted, unknown};
use crate::text::{InputError, Inputs, Sources, files};
use crate::ui::{self, Start};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Done = 0,
    /// A wrong answer, a failed check, or a lesson with faults.
    Failed = 1,
    Unusable = 2,
}

impl Status {
    fn passing(passed: bool) -> Self {
        if passed { Self::Done } else { Self::Failed }
    }
}

#[derive(Debug, thiserror::Error)]
enum Error {
    #[error(transparent)]
    Input(#[from] InputError),
    #[error("can't write the output: {}", files::cause(.0))]
    Output(#[from] io::Error),
}

type Done = Result<Status, Error>;

/// Runs the `subproblem` command.
pub fn main() -> ExitCode {
    // Writing past `ulimit -f` ends the process, unless the signal is handled. Then it is an error.
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Arc::default());
    let args = Args::parse_from(args::with_negatives_joined(std::env::args_os()));
    let charset = if args.ascii { Charset::Ascii } else { Charset::of_locale() };
    let mut output = Output::new(charset, args.json);
    let status =
        dispatch(args, &mut output).and_then(|status| Ok(output.flush().map(|()| status)?));
    ExitCode::from(match status {
        Ok(status) => status,
        // Only a trace is cut short by this, and it has no verdict.
        Err(Error::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Status::Done,
        Err(error) => {
            output.warn(&format!("error: {error}"));
            Status::Unusable
        }
    } as u8)
}

fn dispatch(args: Args, output: &mut Output) -> Done {
    let folder = args.lessons.as_deref().map(Path::new).filter(|path| !path.as_os_str().is_empty());
    let course = |output: &Output| -> Result<Course, InputError> {
        let course = load_course(folder)?;
        course.faults.iter().for_each(|fault| output.warn(&format!("skipped a lesson: {fault}")));
        Ok(course)
    };
    let tutor = |course, start, output: &Output| -> Done {
        ui::run(course, start, output.charset)?;
        Ok(Status::Done)
    };
    match args.command {
        None => tutor(load_course(folder)?, Start::Home, output),
        Some(Command::Learn { lesson }) => {
            let course = load_course(folder)?;
            let lesson = course.lesson(&lesson)?.clone();
            tutor(course, Start::Lesson(lesson), output)
        }
        Some(Command::Step { problem, inputs }) => {
            let problem = find_problem(&problem, folder, true)?;
            let job = Job::or_example(&problem, read_inputs(&*problem, &inputs)?)?;
            let run = job.record()?;
            tutor(load_course(folder)?, Start::Step(job, run), output)
        }
        Some(Command::Run { problem, inputs, trace, picture }) => {
            let problem = find_problem(&problem, folder, trace || picture.is_some())?;
            let inputs = read_inputs(&*problem, &inputs)?;
            run::run(&Job::new(&problem, inputs)?, trace, picture.as_deref(), output)
        }
        Some(Command::Exercise(request)) => with_store(output, |store, output| {
            exercise::run(&course(output)?, &request, store, output)
        }),
        Some(Command::Solve { recurrence, guess }) => {
            solve::solve(&recurrence.join(" "), guess.as_deref(), output)
        }
        Some(Command::Race { problem, options, seconds }) => {
            let problem = problems::built_in().find(&problem)?.clone();
            let options = read_inputs(&*problem, &options)?;
            solve::race(Race::new(&problem, options, seconds.unwrap_or(BUDGET))?, output)
        }
        Some(Command::List) => list::run(&course(output)?, output),
        Some(Command::Lint { dir, seeds }) => lint(dir.as_deref().or(folder), seeds, output),
        Some(Command::Review) if io::stdout().is_terminal() && !output.json => {
            tutor(load_course(folder)?, Start::Review, output)
        }
        Some(Command::Review) => {
            with_store(output, |store, output| progress::due(&course(output)?, store, output))
        }
        Some(Command::Check(request)) => {
            let (problem, posed) = find_named(&request.problem, folder)?;
            with_store(output, |store, output| {
                check::run(&problem, posed.as_ref(), request, store, output)
            })
        }
        Some(Command::Design { challenge, file }) => {
            let (course, is_live) = (course(output)?, io::stdout().is_terminal() && !output.json);
            match (challenge.map(|name| course.challenge(&name)).transpose()?, file) {
                (Some(posed), Some(file)) => with_store(output, |store, output| {
                    design::judge_file(&posed, &file, store, output)
                }),
                (posed, _) if is_live => tutor(course, Start::Design(posed), output),
                (Some(posed), _) => design::state(&posed, output),
                (None, _) => {
                    with_store(output, |store, output| design::list(&course, store, output))
                }
            }
        }
        Some(Command::Sheet(request)) => sheet::run(&course(output)?, &request, output),
        Some(Command::Exam { lessons, questions, minutes, seed }) => {
            let (course, seed) =
                (course(output)?, seed.unwrap_or_else(|| rand::random::<u32>().into()));
            if !io::stdout().is_terminal() || output.json {
                let request = args::SheetArgs {
                    lessons,
                    seed,
                    answers: false,
                    questions: Some(questions),
                    html: false,
                };
                return sheet::run(&course, &request, output);
            }
            let sitting =
                Sitting::new(&paper::named(&course, &lessons)?, questions.into(), minutes, seed)?;
            tutor(course, Start::Exam(sitting), output)
        }
        Some(Command::Progress { action }) => match action {
            None => {
                with_store(output, |store, output| progress::show(&course(output)?, store, output))
            }
            Some(ProgressAction::Export) => {
                with_store(output, |store, output| progress::export(store, output))
            }
            Some(ProgressAction::Import { file }) => {
                with_store(output, |store, output| progress::import(&file, store, output))
            }
            Some(ProgressAction::Reset { yes }) => {
                with_store(output, |store, output| progress::reset(yes, store, output))
            }
            Some(ProgressAction::Report { files, csv }) => {
                class::report(&course(output)?, &files, csv, output)
            }
        },
        Some(Command::Manual) => {
            let page = manual::page();
            output.report(|| json!({ "page": page }), || page.trim_end().into())?;
            Ok(Status::Done)
        }
        Some(Command::Completions { shell }) => {
            let script = args::completions(shell, &course(output)?);
            output.report(
                || json!({ "shell": shell.to_string(), "script": script }),
                || script.trim_end().into(),
            )?;
            Ok(Status::Done)
        }
    }
}

fn load_course(folder: Option<&Path>) -> Result<Course, InputError> {
    let passed = || Passed::open(Store::default_folder().map(|home| home.join("lessons.passed")));
    Course::load(folder.map(|folder| (folder, passed())))
}

/// A built-in problem, or else the model design of a challenge.
fn find_named(
    name: &str,
    folder: Option<&Path>,
) -> Result<(Arc<dyn Problem>, Option<LessonChallenge>), InputError> {
    if let Ok(problem) = problems::built_in().find(name) {
        return Ok((problem.clone(), None));
    }
    let course = load_course(folder)?;
    let posed = course.challenge(name).map_err(|_| {
        let problems = course.catalog.problems().iter().map(|problem| problem.about().id.clone());
        let ids = Vec::from_iter(
            problems.chain(course.challenges().map(|posed| posed.spec().id.clone())),
        );
        InputError::new(unknown("problem", name, &ids))
    })?;
    Ok((posed.problem(posed.challenge.specification.model.clone())?, Some(posed)))
}

/// The same, or the design in a file. To be shown the steps of a model design is a reveal.
fn find_problem(
    name: &str,
    folder: Option<&Path>,
    is_shown: bool,
) -> Result<Arc<dyn Problem>, InputError> {
    if name.contains(['.', '/']) {
        let title = Path::new(name).file_name().map_or(name.into(), |file| file.to_string_lossy());
        return DesignProblem::create(
            name,
            &title,
            design::read(name.as_ref(), Design::parse)?,
            None,
        );
    }
    let (problem, posed) = find_named(name, folder)?;
    if let Some(posed) = posed.filter(|_| is_shown) {
        Store::open_default().reveal(Try::fixed(&posed.spec().address));
    }
    Ok(problem)
}

fn read_inputs(problem: &dyn Problem, words: &[String]) -> Result<Inputs, InputError> {
    let names = problem.about().field_names();
    let mut inputs = Inputs::from_words(words, &names)?;
    inputs.restore_case(&names);
    inputs.load_files(Sources::CommandLine)?;
    Ok(inputs)
}

/// Opens the learner's progress for a command, and afterwards reports any trouble with it.
fn with_store(output: &mut Output, command: impl FnOnce(&mut Store, &mut Output) -> Done) -> Done {
    let mut store = Store::open_default();
    let done = command(&mut store, output);
    store
        .news
        .as_deref()
        .into_iter()
        .chain(store.trouble())
        .for_each(|message| output.warn(message));
    done
}

fn lint(folder: Option<&Path>, seeds: u64, output: &mut Output) -> Done {
    let course = Course::read(folder.map_or(Source::BuiltIn, Source::Disk))?;
    if course.lessons.is_empty() && course.faults.is_empty() {
        return Err(
            InputError::new("there are no lesson files there; they are named NN-id.md").into()
        );
    }
    let faults = lesson::lint(&course, seeds);
    let exercises: usize = course.lessons.iter().map(|lesson| lesson.addresses.len()).sum();
    let (lessons, notes) = (course.lessons.len(), lesson::readings(&course));
    let as_text = || {
        let notes = notes.iter().map(|note| format!("note: {note}\n"));
        let listed =
            String::from_iter(notes.chain(faults.iter().map(|fault| format!("{fault}\n"))));
        let [faults, lessons, exercises, seeds] = [
            (faults.len(), "fault"),
            (lessons, "lesson"),
            (exercises, "exercise"),
            (seeds as usize, "seed"),
        ]
        .map(|(count, noun)| counted(count, noun));
        format!("{listed}{faults}; ran {lessons}, with {exercises} on {seeds} each")
    };
    let json = json!({
        "lessons": lessons, "exercises": exercises, "seeds": seeds, "faults": faults, "notes": notes
    });
    output.report(|| json, as_text)?;
    Ok(Status::passing(faults.is_empty()))
}
