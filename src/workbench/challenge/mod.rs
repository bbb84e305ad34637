//! A challenge, as a lesson states it. `docs/challenges.md` says what each key means.

pub(crate) mod bugs;
mod contour;
mod core;
mod corpus;
mod examples;
mod families;
mod generator;
mod inputs;
mod mutation;
mod sizes;
mod sketch;
mod specification;

use std::sync::OnceLock;

use serde::Deserialize;

pub(super) use self::contour::Contour;
pub(crate) use self::core::Core;
pub(super) use self::core::as_typed;
pub(super) use self::corpus::{Maker, OVERHEAD, Reach};
pub(super) use self::examples::Example;
use self::families::Recipe;
pub(super) use self::families::{FEWEST_MEMBERS, Family, Lineage, Reshaping, cells};
use self::generator::Generator;
pub(crate) use self::inputs::{any_values, fields, read_value, shown, written};
pub(super) use self::mutation::Amounts;
pub(super) use self::sizes::Sizes;
pub(super) use self::sketch::Sketch;
use self::specification::Definition;
pub(crate) use self::specification::Specification;
use crate::text::{InputError, Inputs};
use crate::workbench::language::{Design, Error, Feature, InputLine, Rules, Span};

/// What a learner is to fill in.
pub(crate) const BLANK: &str = "___";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ChallengeKeys {
    prompt: String,
    input: String,
    example: String,
    aim: Option<String>,
    model: String,
    generator: String,
    #[serde(default)]
    hard: Vec<FamilyKeys>,
    definition: Option<String>,
    witness: Option<String>,
    valid: Option<String>,
    valid_in_words: Option<String>,
    #[serde(default)]
    valid_is_complete: bool,
    time: Option<String>,
    subproblems: Option<String>,
    start: Option<String>,
    largest: Option<usize>,
    #[serde(default)]
    tests: Vec<String>,
    #[serde(default)]
    meanings: Vec<MeaningKeys>,
    #[serde(default)]
    without: Vec<String>,
    #[serde(default)]
    fixed_indices: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FamilyKeys {
    grows: String,
    generator: String,
    largest: Option<usize>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct MeaningKeys {
    says: String,
    design: Option<String>,
    #[serde(default)]
    indices: Vec<usize>,
    #[serde(default)]
    gives_index: bool,
}

/// Something that a learner's function may stand for.
pub(crate) struct Meaning {
    pub says: String,
    /// Its first function has this meaning.
    pub(in crate::workbench) design: Design,
    /// Which arguments, from 1, are positions in an input, and so move with its first index.
    pub(in crate::workbench) indices: Vec<usize>,
    /// Whether its value is such a position too.
    pub(in crate::workbench) gives_index: bool,
}

/// A specification, with what a lesson adds to it.
pub(crate) struct Challenge {
    pub specification: Specification,
    pub statement: String,
    /// What the editor first holds.
    pub start: String,
    pub meanings: Vec<Meaning>,
    /// The model's own bounds, where its author states them.
    pub(in crate::workbench) time: Option<String>,
    pub(in crate::workbench) subproblems: Option<String>,
    withheld: Vec<Feature>,
    has_fixed_starts: bool,
}

impl Challenge {
    /// An error has the name of the key at fault.
    pub fn new(source: ChallengeKeys, core: Option<Core>) -> Result<Self, InputError> {
        match source.aim {
            Some(_) => Self::from_source(source, core),
            None => Err(InputError::about("aim", "it is missing: add aim = \"…\"")),
        }
    }

    /// One that starts from a faulty `listing`, and needs no aim.
    pub fn mending(
        source: ChallengeKeys,
        core: Option<Core>,
        listing: &str,
    ) -> Result<Self, InputError> {
        Ok(Self { start: format!("{listing}\n"), ..Self::from_source(source, core)? })
    }

    fn from_source(source: ChallengeKeys, core: Option<Core>) -> Result<Self, InputError> {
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
        let meaning = |MeaningKeys { says, design, indices, gives_index }| {
            let design = parse(
                "meanings",
                &design.map_or(source.model.clone(), |text: String| format!("{text}\nanswer = 0")),
            )?;
            match design.functions().is_empty() {
                false => Ok(Meaning { says, design, indices, gives_index }),
                true => Err(InputError::about("meanings", "each needs a design with a function")),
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
        let family = |hard: &FamilyKeys| {
            if hard.largest.is_some_and(|largest| largest < 1 << FEWEST_MEMBERS) {
                return Err(InputError::about(
                    "hard",
                    format!("largest must be at least {}", 1 << FEWEST_MEMBERS),
                ));
            }
            let generator = Generator::parse("hard", &hard.generator)?;
            Ok(Recipe { grows: hard.grows.clone(), generator, largest: hard.largest })
        };
        let (example, tests) =
            (read("example", &source.example), source.tests.iter().map(|line| read("tests", line)));
        let largest = source.largest.unwrap_or(7);
        if inputs.inputs().is_empty()
            || source.hard.is_empty() != source.aim.is_none()
            || !(1..=64).contains(&largest)
        {
            return Err(InputError::new(
                "a challenge needs an input, a hard family for its aim, and largest from 1 to 64",
            ));
        }
        let meanings = source.meanings.into_iter().map(meaning).collect::<Result<_, _>>();
        let specification = Specification {
            model: parse("model", &source.model)?,
            stated: [example].into_iter().chain(tests).collect::<Result<_, _>>()?,
            requirement: source.valid_in_words.unwrap_or_else(|| {
                format!("it must satisfy {}", source.valid.as_deref().unwrap_or_default().trim())
            }),
            valid: source
                .valid
                .map(|text| parse("valid", &format!("answer = ({})", text.trim())))
                .transpose()?,
            generator: Generator::parse("generator", &source.generator)?,
            hard: source.hard.iter().map(family).collect::<Result<_, InputError>>()?,
            aim: source.aim.unwrap_or_default(),
            witness: source.witness,
            is_valid_complete: source.valid_is_complete,
            examples: OnceLock::new(),
            bound: OnceLock::new(),
            corpus: OnceLock::new(),
            families: OnceLock::new(),
            definition,
            largest,
            inputs,
        };
        Ok(Self {
            start: format!("input {}\n{}", specification.inputs, source.start.unwrap_or_default()),
            meanings: meanings?,
            time: source.time,
            subproblems: source.subproblems,
            withheld: source.without.iter().map(feature).collect::<Result<_, _>>()?,
            has_fixed_starts: source.fixed_indices,
            statement: source.prompt.trim().into(),
            specification,
        })
    }

    /// Reads a design for this challenge.
    pub fn read(&self, text: &str) -> Result<Design, Error> {
        let rules = Rules {
            inputs: Some(&self.specification.inputs),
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
