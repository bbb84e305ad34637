//! A challenge, as a lesson states it. `docs/challenges.md` says what each key means.

pub(crate) mod bugs;
mod examples;
mod inputs;
mod sizes;

use std::sync::{Arc, OnceLock};

use serde::Deserialize;

use self::examples::Generator;
pub(super) use self::examples::{Example, Family, as_typed};
pub(crate) use self::inputs::{any_values, fields, read_value, shown, written};
pub(super) use self::sizes::Sizes;
use crate::catalog::Problem;
use crate::text::{InputError, Inputs};
use crate::workbench::language::{Design, Error, Feature, InputLine, Rules, Span, Value};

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

/// A built-in problem that gives the right answers.
pub(crate) struct Core {
    pub problem: Arc<dyn Problem>,
    /// `result`, `length`, `exists`, a field of the result, or [`Core::ANY`].
    pub take: String,
}

impl Core {
    /// Whatever the problem's own exercises would accept, where several answers are right.
    pub const ANY: &str = "any";
}

pub(in crate::workbench) enum Definition {
    BruteForce(Box<Design>),
    Core(Core),
}

pub(crate) struct Challenge {
    pub statement: String,
    pub inputs: InputLine,
    /// Empty for a mending that is not timed.
    pub aim: String,
    pub model: Design,
    /// What the editor first holds.
    pub start: String,
    pub meanings: Vec<Meaning>,
    /// The example, and then the tests.
    pub stated: Vec<Vec<Value>>,
    pub(in crate::workbench) definition: Definition,
    pub(in crate::workbench) witness: Option<String>,
    pub(in crate::workbench) valid: Option<Design>,
    /// What to say of an input that is not valid.
    pub(in crate::workbench) requirement: String,
    pub(in crate::workbench) generator: Generator,
    pub(in crate::workbench) largest: usize,
    pub(in crate::workbench) hard: Vec<(String, Generator)>,
    /// Made when they are first needed.
    pub(in crate::workbench) examples: OnceLock<Vec<Example>>,
    pub(in crate::workbench) families: OnceLock<Vec<Family>>,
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
            Ok((hard.grows.clone(), Generator::parse("hard", &hard.generator)?))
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
        Ok(Self {
            model: parse("model", &source.model)?,
            start: format!("input {inputs}\n{}", source.start.as_deref().unwrap_or_default()),
            meanings: source.meanings.into_iter().map(meaning).collect::<Result<_, _>>()?,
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
            withheld: source.without.iter().map(feature).collect::<Result<_, _>>()?,
            has_fixed_starts: source.fixed_indices,
            statement: source.prompt.trim().into(),
            aim: source.aim.unwrap_or_default(),
            witness: source.witness,
            examples: OnceLock::new(),
            families: OnceLock::new(),
            definition,
            largest,
            inputs,
        })
    }

    pub fn is_timed(&self) -> bool {
        !self.hard.is_empty()
    }

    pub(in crate::workbench) fn has_a_core(&self) -> bool {
        matches!(self.definition, Definition::Core(_))
    }

    /// The built-in problem that judges answers, if more than one may be right.
    pub(in crate::workbench) fn judging_core(&self) -> Option<&Core> {
        match &self.definition {
            Definition::Core(core) if core.take == Core::ANY => Some(core),
            _ => None,
        }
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
