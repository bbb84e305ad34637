//! A challenge, as a lesson states it. `docs/challenges.md` says what each key means.

use std::sync::{Arc, OnceLock};

use serde::Deserialize;

use super::examples::{Example, Family, Generator};
use crate::catalog::Problem;
use crate::language::{Design, Error, Feature, InputLine, Rules, Span, Value};
use crate::notation::{InputError, Inputs};

/// What a learner is to fill in.
const BLANK: &str = "___";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Source {
    prompt: String,
    input: String,
    example: String,
    aim: String,
    model: String,
    generator: String,
    hard: Vec<FamilySource>,
    definition: Option<String>,
    witness: Option<String>,
    valid: Option<String>,
    start: Option<String>,
    largest: Option<usize>,
    #[serde(default)]
    tests: Vec<String>,
    #[serde(default)]
    meanings: Vec<MeaningSource>,
    #[serde(default)]
    without: Vec<String>,
    #[serde(default)]
    fixed_indices: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FamilySource {
    grows: String,
    generator: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct MeaningSource {
    says: String,
    design: Option<String>,
    #[serde(default)]
    indices: Vec<usize>,
}

/// Something that a learner's function may stand for.
pub(crate) struct Meaning {
    pub says: String,
    /// Its first function has this meaning.
    pub(super) design: Design,
    /// Which arguments, from 1, are positions in an input, and so move with its first index.
    pub(super) indices: Vec<usize>,
}

/// A built-in problem that gives the right answers.
pub(crate) struct Core {
    pub problem: Arc<dyn Problem>,
    /// `result`, `length`, `exists`, or a field of the result.
    pub take: String,
}

pub(super) enum Definition {
    BruteForce(Box<Design>),
    Core(Core),
}

pub(crate) struct Challenge {
    pub statement: String,
    pub inputs: InputLine,
    pub aim: String,
    pub model: Design,
    /// What the editor first holds.
    pub start: String,
    pub meanings: Vec<Meaning>,
    /// The example, and then the tests.
    pub stated: Vec<Vec<Value>>,
    pub(super) definition: Definition,
    pub(super) witness: Option<String>,
    pub(super) valid: Option<Design>,
    pub(super) generator: Generator,
    pub(super) largest: usize,
    pub(super) hard: Vec<(String, Generator)>,
    /// Made when they are first needed.
    pub(super) examples: OnceLock<Vec<Example>>,
    pub(super) families: OnceLock<Vec<Family>>,
    withheld: Vec<Feature>,
    has_fixed_starts: bool,
}

impl Challenge {
    /// An error has the name of the key at fault.
    pub fn new(source: Source, core: Option<Core>) -> Result<Self, InputError> {
        let inputs =
            InputLine::parse(&source.input).map_err(|error| InputError::about("input", error))?;
        let parse = |key: &str, text: &str| {
            let rules = Rules { inputs: Some(&inputs), ..Rules::default() };
            Design::parse_with(text, rules).map_err(|error| InputError::about(key, error))
        };
        let read = |key: &str, line: &String| {
            let values = Inputs::from_line(line).and_then(|typed| inputs.read(&typed));
            values.map_err(|error| InputError::about(key, format!("{line}: {error}")))
        };
        let definition = match (&source.definition, core) {
            (Some(text), None) => Definition::BruteForce(Box::new(parse("definition", text)?)),
            (None, Some(core)) => Definition::Core(core),
            _ => return Err(InputError::about("definition", "give either this or a problem")),
        };
        let meaning = |MeaningSource { says, design, indices }| {
            let design = parse(
                "meanings",
                &design.map_or(source.model.clone(), |text: String| format!("{text}\nanswer = 0")),
            )?;
            match design.functions().first().is_some_and(|first| first.is_remembered()) {
                true => Ok(Meaning { says, design, indices }),
                false => Err(InputError::about("meanings", "each needs a design with an equation")),
            }
        };
        let feature = |name: &String| {
            Feature::named(name).ok_or_else(|| {
                InputError::about(
                    "without",
                    format!("{name} is not ^, \"black boxes\" or one of those"),
                )
            })
        };
        let family = |hard: &FamilySource| {
            Ok((hard.grows.clone(), Generator::parse("hard", &hard.generator)?))
        };
        let (example, tests) =
            (read("example", &source.example), source.tests.iter().map(|line| read("tests", line)));
        let largest = source.largest.unwrap_or(7);
        if inputs.inputs().is_empty() || source.hard.is_empty() || !(1..=64).contains(&largest) {
            return Err(InputError::new(
                "a challenge needs an input, a hard family, and largest from 1 to 64",
            ));
        }
        Ok(Self {
            model: parse("model", &source.model)?,
            start: format!("input {inputs}\n{}", source.start.as_deref().unwrap_or_default()),
            meanings: source.meanings.into_iter().map(meaning).collect::<Result<_, _>>()?,
            stated: [example].into_iter().chain(tests).collect::<Result<_, _>>()?,
            valid: source
                .valid
                .map(|text| parse("valid", &format!("answer = ({})", text.trim())))
                .transpose()?,
            generator: Generator::parse("generator", &source.generator)?,
            hard: source.hard.iter().map(family).collect::<Result<_, InputError>>()?,
            withheld: source.without.iter().map(feature).collect::<Result<_, _>>()?,
            has_fixed_starts: source.fixed_indices,
            statement: source.prompt.trim().into(),
            aim: source.aim,
            witness: source.witness,
            examples: OnceLock::new(),
            families: OnceLock::new(),
            definition,
            largest,
            inputs,
        })
    }

    /// Reads a design for this challenge.
    pub fn read(&self, text: &str) -> Result<Design, Error> {
        let rules = Rules {
            inputs: Some(&self.inputs),
            has_fixed_starts: self.has_fixed_starts,
            withheld: &self.withheld,
        };
        Design::parse_with(text, rules).map_err(|error| match text.find(BLANK) {
            Some(at) => {
                let span = Span::new(at..at + BLANK.len());
                Error { span, place: span.place(text), message: "Fill in this blank.".into() }
            }
            None => error,
        })
    }
}
