//! The fenced blocks that run something: `step`, `figure`, `solve`, `race` and `exercise`.

use crate::workbench::challenge::{Challenge, Core};
use crate::workbench::language::Design;
use crate::workbench::playback::DesignProblem;
use std::path::PathBuf;
use std::sync::Arc;

use super::settings::Settings;
use super::{Content, Demo, Instant, LineError, Still};
use crate::catalog::{Catalog, Job, Problem};
use crate::course::exercise::{
    Ask, Computed, Generated, Kind, MultipleChoice, Spec, Stated, Wanted,
};
use crate::formula::Rate;
use crate::race::{BUDGET, Race};
use crate::recurrence::{self, Guess};
use crate::text::phrase::{series, unknown};
use crate::text::{InputError, Inputs, Sources};
use crate::workbench::challenge::bugs::{self, Bug};

const KINDS: [&str; 5] = ["step", "figure", "exercise", "solve", "race"];

/// The lesson that a block is in.
#[derive(Default)]
pub(super) struct Home {
    pub id: String,
    /// Where its data files are.
    pub folder: PathBuf,
    pub catalog: Catalog,
}

pub(super) fn read(
    kind: &str,
    source: &str,
    line: usize,
    home: &Home,
    remarks: &mut Vec<LineError>,
) -> Result<Content, LineError> {
    let kind = kind.split_whitespace().next().unwrap_or_default().to_lowercase();
    if !KINDS.contains(&&*kind) {
        // Showing a misspelt exercise as code would lose it without a word.
        return match is_misspelt(&kind, &KINDS) {
            true => Err((line, unknown("kind of block", &kind, &KINDS))),
            false => Ok(Content::Code(source.trim_end().into())),
        };
    }
    let mut settings = Settings::parse(source, line)?;
    remarks.append(&mut settings.remarks);
    let content = match &*kind {
        "step" => Content::Step(demo(&mut settings, home)?),
        "solve" => solve(&mut settings)?,
        "race" => race(&mut settings, home)?,
        "figure" => Content::Figure(still(&mut settings, home)?),
        _ => Content::Exercise(exercise(&mut settings, home)?),
    };
    settings.finish().map(|()| content)
}

fn blame(settings: &Settings, error: &InputError) -> LineError {
    settings.flaw(error.name.as_deref().unwrap_or_default(), error)
}

fn problem(settings: &mut Settings, home: &Home) -> Result<Arc<dyn Problem>, LineError> {
    home.catalog
        .find(&settings.text("problem")?)
        .cloned()
        .map_err(|error| settings.flaw("problem", error))
}

/// Takes every key that is left, so it comes last.
fn inputs(
    settings: &mut Settings,
    problem: &dyn Problem,
    home: &Home,
) -> Result<Inputs, LineError> {
    let mut inputs = settings.take_inputs();
    for (name, value) in inputs.pairs() {
        Job::check_names(problem, &Inputs::default().with(name, value))
            .map_err(|error| settings.flaw(name, error))?;
    }
    inputs.load_files(Sources::Folder(&home.folder)).map_err(|error| blame(settings, &error))?;
    Ok(inputs)
}

fn demo(settings: &mut Settings, home: &Home) -> Result<Demo, LineError> {
    let (problem, title) = (problem(settings, home)?, settings.take("title")?);
    let coach = settings.take("coach")?.unwrap_or_default();
    let demo = Demo { inputs: inputs(settings, &*problem, home)?, problem, title, coach };
    if !demo.inputs.has("random") {
        demo.job().map_err(|error| blame(settings, &error))?;
    }
    Ok(demo)
}

/// A `bound` is the lesson's own claim, which the solver must confirm.
fn solve(settings: &mut Settings) -> Result<Content, LineError> {
    let (recurrence, guess, bound) = (
        settings.text("recurrence")?,
        settings.take::<String>("guess")?,
        settings.take::<String>("bound")?,
    );
    let working = settings.take("working")?.unwrap_or_default();
    let solution =
        recurrence::solve(&recurrence).map_err(|error| settings.flaw("recurrence", error))?;
    guess.as_deref().map(Guess::read).transpose().map_err(|error| settings.flaw("guess", error))?;
    match bound
        .as_deref()
        .map(Rate::read)
        .transpose()
        .map_err(|error| settings.flaw("bound", error))?
    {
        Some(claim) if !solution.tight_rate().is_some_and(|rate| rate.is_meant_by(&claim)) => {
            Err(settings.flaw("bound", format!("the solver finds {}", solution.theta())))
        }
        _ => Ok(Content::Solve { recurrence, guess, working }),
    }
}

fn race(settings: &mut Settings, home: &Home) -> Result<Content, LineError> {
    let (problem, title) = (problem(settings, home)?, settings.take("title")?);
    let methods: Option<String> = settings.take("method")?;
    let mut inputs = inputs(settings, &*problem, home)?;
    methods.into_iter().for_each(|methods| inputs.set("method", methods));
    Race::new(&problem, inputs.clone(), BUDGET).map_err(|error| blame(settings, &error))?;
    Ok(Content::Race(Demo { problem, title, coach: Vec::new(), inputs }))
}

fn still(settings: &mut Settings, home: &Home) -> Result<Still, LineError> {
    let at = match settings.take("at")? {
        None => Instant::Last,
        Some(toml::Value::String(word)) if word == "last" => Instant::Last,
        Some(toml::Value::String(topic)) => Instant::Topic(topic),
        Some(toml::Value::Integer(step @ 1..)) => Instant::Step(step as usize),
        Some(_) => {
            return Err(
                settings.flaw("at", "at: give a step's number, a question's name or \"last\"")
            );
        }
    };
    Ok(Still { at, demo: demo(settings, home)? })
}

fn exercise(settings: &mut Settings, home: &Home) -> Result<Spec, LineError> {
    let id = settings.text("id")?;
    if !is_id(&id) {
        return Err(settings.flaw("id", "id: use only letters, digits, - and _"));
    }
    let (title, mut explain) = (settings.take("title")?, settings.take::<String>("explain")?);
    let mut hints: Vec<String> = settings.take("hint")?.into_iter().collect();
    hints.extend(settings.take::<Vec<String>>("hints")?.unwrap_or_default());
    let kind = match KindKey::of(settings)? {
        KindKey::Options => {
            let options = settings.take("options")?.unwrap_or_default();
            let choice = MultipleChoice::new(settings.text("prompt")?, options);
            Kind::Choice(choice.map_err(|cause| settings.flaw("options", cause))?)
        }
        KindKey::Model => Kind::Design(Arc::new(challenge(settings, home)?)),
        KindKey::Answer => {
            let stated = Stated::new(settings.text("prompt")?, &settings.take_rest()?);
            Kind::Stated(
                stated.map_err(|cause| settings.flaw("answer", format!("answer: {cause}")))?,
            )
        }
        KindKey::Design => {
            let design = Design::parse(&settings.text("design")?)
                .map_err(|error| settings.flaw("design", error))?;
            let problem = DesignProblem::create(&id, "The design", design, None)
                .map_err(|error| settings.flaw("design", error))?;
            Kind::Computed(computed(problem, settings, home)?)
        }
        KindKey::Faulty | KindKey::Bug => {
            let prompt = settings.take("prompt")?;
            let bug = match settings.take::<String>("bug")? {
                Some(name) => bugs::find(&name, &home.catalog),
                None => Bug::new(settings.take_rest()?, &home.catalog),
            };
            let bug = bug.map_err(|error| blame(settings, &error))?;
            hints.extend(bug.hint.clone().filter(|_| hints.is_empty()));
            explain = bug
                .cure
                .clone()
                .into_iter()
                .chain(explain)
                .reduce(|cure, own| format!("{cure} {own}"));
            Kind::Break { bug: Arc::new(bug), prompt }
        }
        KindKey::Recurrence => match settings.take::<Wanted>("ask")? {
            Some(Wanted::Recurrence) => Kind::Finding(settings.take_rest()?),
            ask => Kind::Recurrence(Generated {
                template: settings.text("recurrence")?,
                ask: ask.unwrap_or_default(),
                given: settings.take("guess")?.or(settings
                    .take::<toml::Value>("n")?
                    .map(|n| n.as_str().map_or(n.to_string(), Into::into))),
                prompt: settings.take("prompt")?,
            }),
        },
        KindKey::Problem => Kind::Computed(computed(problem(settings, home)?, settings, home)?),
    };
    Ok(Spec { address: format!("{}/{id}", home.id), id, title, hints, explain, kind })
}

fn is_misspelt(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| strsim::damerau_levenshtein(known, word) <= known.len() / 4)
}

/// The key that says what kind of exercise a block is. Where it has several, the first here decides,
/// and the others must be keys of that kind.
#[derive(Clone, Copy, PartialEq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
enum KindKey {
    Options,
    Model,
    Answer,
    Design,
    Bug,
    Faulty,
    Recurrence,
    Problem,
}

impl KindKey {
    fn of(settings: &Settings) -> Result<Self, LineError> {
        use strum::VariantArray;
        // The core works out a problem's answer, so beside one a stated answer is a stray key.
        let decides = |key: &Self| {
            settings.has(key.into()) && !(*key == Self::Answer && settings.has("problem"))
        };
        let keys = Vec::from_iter(Self::VARIANTS.iter().rev().map(<&str>::from));
        match (
            Self::VARIANTS.iter().copied().find(decides),
            settings.left().find(|(_, key)| is_misspelt(key, &keys)),
        ) {
            (Some(key), _) => Ok(key),
            (None, Some((line, key))) => Err((line, unknown("key", key, &keys))),
            (None, None) => Err((
                settings.line,
                format!("problem is missing. An exercise needs {}", series(keys, "or")),
            )),
        }
    }
}

fn challenge(settings: &mut Settings, home: &Home) -> Result<Challenge, LineError> {
    let core = match settings.has("problem") {
        true => Some(Core { problem: problem(settings, home)?, take: settings.text("take")? }),
        false => None,
    };
    Challenge::new(settings.take_rest()?, core).map_err(|error| blame(settings, &error))
}

fn computed(
    problem: Arc<dyn Problem>,
    settings: &mut Settings,
    home: &Home,
) -> Result<Computed, LineError> {
    let prompt = settings.take("prompt")?;
    let name = settings.take::<String>("ask")?.unwrap_or("result".into());
    let mut ask = Ask::named(&name, &*problem).map_err(|cause| settings.flaw("ask", cause))?;
    if let Ask::Topic { which, depth, .. } = &mut ask {
        *which = settings.take("which")?.unwrap_or_default();
        *depth = settings.take("depth")?;
    }
    let given = settings.take("given")?.unwrap_or(true);
    let picture = settings.take("picture")?.unwrap_or(false);
    Ok(Computed {
        inputs: inputs(settings, &*problem, home)?,
        problem,
        ask,
        picture,
        given,
        prompt,
    })
}

pub(super) fn is_id(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_'))
}
