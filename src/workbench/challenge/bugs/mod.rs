//! Algorithms with one believable bug each, for a learner to break and then to mend.
//!
//! A bug is a design in the notation, so the listing that is shown is the thing that runs. Its
//! mended form is the model of a challenge, which judges the learner's own mending. `bugs.toml` has
//! those that lessons can name, in the form in which a lesson can state its own.

mod floating;

use std::sync::Arc;

use serde::Deserialize;
use toml::Table;

use self::floating::Transform;
use crate::catalog::{Catalog, Problem};
use crate::text::phrase::unknown;
use crate::text::{InputError, Inputs};
use crate::workbench::challenge::{Challenge, Core};
use crate::workbench::language::Design;

const BUILT_IN: &str = include_str!("bugs.toml");

/// Every other key is one of a challenge.
#[derive(Deserialize)]
struct BugKeys {
    /// Where the bug is also a slip, this is the slip's name.
    #[serde(default)]
    name: String,
    purpose: String,
    faulty: String,
    /// A part of the listing, and what should stand there.
    mend: Option<[String; 2]>,
    example: String,
    breaks: String,
    problem: Option<String>,
    take: Option<String>,
    hint: Option<String>,
    cure: Option<String>,
    #[serde(flatten)]
    challenge: Table,
}

pub(crate) struct Bug {
    pub(in crate::workbench) name: String,
    /// Completes "This is meant to …".
    pub purpose: String,
    pub listing: String,
    /// An input on which it is right, and one on which it is not.
    pub harmless: String,
    pub witness: String,
    pub hint: Option<String>,
    /// Which line is wrong, and how to mend it.
    pub cure: Option<String>,
    /// What the inputs are called: by the built-in problem if there is one, or else by the listing.
    pub(in crate::workbench) fields: Vec<String>,
    pub(in crate::workbench) problem: Option<Arc<dyn Problem>>,
    pub(in crate::workbench) runs: Runs,
}

pub(in crate::workbench) enum Runs {
    Design(Box<Design>, Arc<Challenge>),
    Transform(Transform),
}

pub(in crate::workbench) fn built_in() -> Vec<Table> {
    let mut file: std::collections::BTreeMap<String, Vec<Table>> =
        toml::from_str(BUILT_IN).unwrap_or_default();
    file.remove("bug").unwrap_or_default()
}

pub(crate) fn find(name: &str, catalog: &Catalog) -> Result<Bug, InputError> {
    let all = built_in();
    let names = Vec::from_iter(all.iter().filter_map(|bug| bug.get("name")?.as_str()));
    match names.iter().position(|own| *own == name) {
        Some(at) => Bug::new(all[at].clone(), catalog),
        None => Err(InputError::about("bug", unknown("bug", name, &names))),
    }
}

impl Bug {
    /// An error has the name of the key at fault.
    pub fn new(keys: Table, catalog: &Catalog) -> Result<Self, InputError> {
        let unread =
            |error: toml::de::Error| InputError::new(error.to_string().trim().replace('\n', " "));
        let mut source: BugKeys = keys.try_into().map_err(unread)?;
        let problem = source.problem.map(|id| catalog.find(&id).cloned()).transpose();
        let problem = problem.map_err(|error| InputError::about("problem", error))?;
        let example = Inputs::from_line(&source.example)
            .map_err(|error| InputError::about("example", error))?;
        let (listing, fields) = (
            source.faulty.trim(),
            Vec::from_iter(example.pairs().map(|(name, _)| name.to_string())),
        );
        let runs = match floating::named(&source.name).filter(|_| problem.is_some()) {
            Some(transform) => Runs::Transform(transform),
            None => {
                let faulty =
                    Design::parse(listing).map_err(|error| InputError::about("faulty", error))?;
                let mend = source.mend.filter(|[wrong, _]| listing.matches(wrong).count() == 1);
                let [wrong, right] = mend.ok_or_else(|| {
                    InputError::about(
                        "mend",
                        "give a text that is in the listing once, and what should stand there",
                    )
                })?;
                let (line, names) = (
                    faulty.input_line(),
                    faulty.input_line().inputs().iter().map(|input| &input.name),
                );
                let own =
                    names.zip(example.pairs()).map(|(name, (_, text))| format!("{name}={text} "));
                source.challenge.extend(
                    [
                        (
                            "prompt",
                            format!(
                                "This is meant to {}, but it has a bug. Fix it.",
                                source.purpose
                            ),
                        ),
                        ("input", line.to_string()),
                        (
                            "example",
                            if problem.is_some() { own.collect() } else { source.example.clone() },
                        ),
                        ("model", listing.replace(&wrong, &right)),
                    ]
                    .map(|(key, text)| (key.into(), text.into())),
                );
                let core = problem
                    .clone()
                    .map(|problem| Core { problem, take: source.take.unwrap_or(Core::ANY.into()) });
                let challenge = Challenge::mending(
                    source.challenge.try_into().map_err(unread)?,
                    core,
                    listing,
                )?;
                Runs::Design(Box::new(faulty), Arc::new(challenge))
            }
        };
        Ok(Self {
            name: source.name,
            purpose: source.purpose,
            listing: listing.into(),
            harmless: source.example,
            witness: source.breaks,
            hint: source.hint,
            cure: source.cure,
            fields,
            problem,
            runs,
        })
    }

    /// What judges a learner's mending, if the listing runs.
    pub fn challenge(&self) -> Option<&Arc<Challenge>> {
        if let Runs::Design(_, challenge) = &self.runs { Some(challenge) } else { None }
    }
}
