//! "Find the recurrence": from unseen code, or from words, to T(n) and then to its bound.

use crate::answer::AnswerKind;
use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Wanted, questions};
use crate::answer::{Key, Miss, Recurrence, Verdict};
use crate::catalog::Job;
use crate::course::exercise::{Exercise, Origin, numbered, range};
use crate::dice::Dice;
use crate::recurrence::Working;
use crate::text::{InputError, Inputs, Unreadable};
use crate::workbench::judge::Pattern;
use crate::workbench::language::Design;
use crate::workbench::language::with_runner;
use crate::workbench::playback::DesignProblem;

/// How many of a template's variants `lint` runs, and the steps that one run may take.
const MOST_VERIFIED: usize = 36;
const MOST_STEPS: u64 = 20_000_000;
const QUESTION: &str = "Write a recurrence for its running time T(n) in the worst case.";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Finding {
    recurrence: String,
    prompt: Option<String>,
    code: Option<String>,
    /// Code that only `lint` sees, for a question in words.
    hidden_code: Option<String>,
    #[serde(default)]
    choose: BTreeMap<String, toml::Value>,
}

/// A text for each `{name}` and `{name.field}`.
type Filling = Vec<(String, String)>;

fn options(name: &str, choice: &toml::Value) -> Result<Vec<Filling>, InputError> {
    let text = |value: &toml::Value| {
        value.as_str().map_or(value.to_string(), |text| text.trim_end().into())
    };
    let option = |value: &toml::Value| match value.as_table() {
        Some(fields) => fields
            .iter()
            .map(|(field, value)| (format!("{{{name}.{field}}}"), text(value)))
            .collect(),
        None => vec![(format!("{{{name}}}"), text(value))],
    };
    let numbers =
        choice.as_str().and_then(range).filter(|numbers| numbers.clone().nth(1000).is_none());
    let all = numbers
        .map(|numbers| numbers.map(toml::Value::from).collect())
        .or(choice.as_array().cloned());
    let all = all.filter(|all| !all.is_empty());
    let all = all.ok_or_else(|| {
        InputError::about(
            "choose",
            format!("{name} must be a short range such as \"2..4\", or a list"),
        )
    })?;
    Ok(all.iter().map(option).collect())
}

/// What is put in may have placeholders of its own. Its later lines are indented like its first.
fn filled(key: &str, template: &str, filling: &Filling) -> Result<String, InputError> {
    let pass = |text: String| {
        let line = |line: &str| {
            let indent = format!("\n{}", &line[..line.len() - line.trim_start().len()]);
            filling.iter().fold(line.to_string(), |line, (name, text)| {
                line.replace(name, &text.replace('\n', &indent))
            })
        };
        Vec::from_iter(text.lines().map(line)).join("\n")
    };
    let text = pass(pass(template.into()));
    let is_a_name = |inside: &&str| {
        inside.starts_with(char::is_alphabetic)
            && inside.chars().all(|c| c.is_alphanumeric() || "._".contains(c))
    };
    match text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0)).find(is_a_name) {
        Some(name) => Err(InputError::about(key, format!("`choose` gives nothing for {{{name}}}"))),
        None => Ok(text),
    }
}

impl Finding {
    fn choices(&self) -> Result<Vec<Vec<Filling>>, InputError> {
        self.choose.iter().map(|(name, choice)| options(name, choice)).collect()
    }

    fn claim(&self, filling: &Filling) -> Result<Recurrence, InputError> {
        let text = filled("recurrence", &self.recurrence, filling)?.replace(" 1T(", " T(");
        Recurrence::new(&text)
            .map_err(|error| InputError::about("recurrence", format!("{text}: {error}")))
    }

    fn design(code: &str, filling: &Filling) -> Result<Design, InputError> {
        let code = filled("code", code, filling)?;
        Design::parse(&code)
            .map_err(|error| InputError::about("code", format!("{error} The code is:\n{code}")))
    }

    pub(in crate::course::exercise) fn draw(
        &self,
        dice: &mut Dice,
    ) -> Result<Exercise, InputError> {
        let choices = self.choices()?;
        let mut filling = Vec::from_iter(
            choices.iter().flat_map(|options| options[dice.below(options.len())].clone()),
        );
        filling.push(("{question}".into(), QUESTION.into()));
        let (recurrence, code) = (self.claim(&filling)?, self.code.as_deref());
        let design = code.map(|code| Self::design(code, &filling)).transpose()?;
        let prompt = self.prompt.as_deref().or(code.map(|_| "Read this code. {question}"));
        let prompt = prompt
            .ok_or_else(|| InputError::new("give code, or a prompt that describes the method"))?;
        let bound = questions::about(&recurrence.solution, Wanted::Bound, "")?;
        let given = design.as_ref().map_or(Vec::new(), |design| numbered(design.source()));
        let source = match design {
            Some(design) => {
                let problem = DesignProblem::create("code", "The code", design, None)?;
                Origin::Run {
                    job: Job::new(&problem, Inputs::default().with("random", 6))?,
                    step: 0,
                }
            }
            None => Origin::Recurrence(recurrence.answer(), Working::Full),
        };
        Ok(Exercise {
            prompt: filled("prompt", prompt, &filling)?,
            given,
            key: Box::new(Both { recurrence, bound: bound.key }),
            hints: vec!["Follow one call on size n. How many calls does it make, how large is each, and what else does it do?".into()],
            hint_tells: false,
            working: bound.working.unwrap_or_default(),
            source: Some(source),
            scene: None,
            varies: choices.iter().any(|options| options.len() > 1),
            tries: 1,
        })
    }

    /// Runs the code of each variant, and compares the recurrence with what is counted.
    pub fn verify(&self) -> Result<(), InputError> {
        let Some(code) = self.code.as_ref().or(self.hidden_code.as_ref()) else { return Ok(()) };
        let choices = self.choices()?;
        let count =
            choices.iter().fold(1, |count: usize, options| count.saturating_mul(options.len()));
        let mut dice = Dice::new(1);
        for variant in 0..count.min(MOST_VERIFIED) {
            let (mut rest, mut filling) =
                (if count > MOST_VERIFIED { dice.below(count) } else { variant }, Vec::new());
            for options in &choices {
                filling.extend(options[rest % options.len()].clone());
                rest /= options.len();
            }
            let (claim, design) = (self.claim(&filling)?, Self::design(code, &filling)?);
            let pattern = with_runner(None, |runner| {
                Pattern::on_the_hardest_inputs(runner, &design, MOST_STEPS)
            })?
            .map(|(pattern, _)| pattern);
            let reading = pattern.as_ref().and_then(|pattern| pattern.reading.as_ref());
            if !reading
                .is_some_and(|reading| reading.is_the_whole_cost && claim.is(&reading.recurrence))
            {
                let found = pattern.map_or(
                    "On a small random input it fails, or no `def` calls itself.".into(),
                    |pattern| pattern.account,
                );
                return Err(InputError::about(
                    "recurrence",
                    format!(
                        "{} is not what was counted. {found} The code is:\n{}",
                        claim.answer(),
                        design.source()
                    ),
                ));
            }
        }
        Ok(())
    }
}

/// A recurrence, and then its bound.
struct Both {
    recurrence: Recurrence,
    bound: Box<dyn Key>,
}

impl Key for Both {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Recurrence
    }

    fn form(&self) -> String {
        "the recurrence and then its bound, such as T(n) = 6T(n/7) + n^5; n^5".into()
    }

    fn answer(&self) -> String {
        format!("{}; {}", self.recurrence.answer(), self.bound.answer())
    }

    fn follow_up(&self, typed: &str) -> Option<String> {
        self.recurrence.is(typed).then(|| "How does it grow? Give its tight bound.".into())
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        const JOINTS: [&str; 10] =
            [";", ", so ", " so ", ", which is ", "=>", "->", "⇒", "→", ",", "="];
        let alone = match self.recurrence.judge(typed) {
            Ok(Verdict::Right) => {
                return Err(Unreadable(
                    "the recurrence is right. Now add a semicolon and its bound".into(),
                ));
            }
            Ok(wrong) => return Ok(wrong),
            Err(cause) => cause,
        };
        let cuts = JOINTS
            .iter()
            .flat_map(|joint| typed.rmatch_indices(joint))
            .map(|(at, joint)| (&typed[..at], &typed[at + joint.len()..]));
        let mut cuts = cuts.filter_map(|(first, second)| {
            Some((
                self.recurrence.judge(first).ok()?,
                self.bound.judge(second.trim().trim_start_matches("so ")),
            ))
        });
        match cuts.clone().find(|(_, bound)| bound.is_ok()).or_else(|| cuts.next()) {
            Some((Verdict::Right, Ok(Verdict::Wrong(miss)))) => Ok(Verdict::Wrong(Miss {
                preface: Some("The recurrence is right, but its bound is not.".into()),
                ..miss
            })),
            Some((Verdict::Right, bound)) => bound,
            Some((wrong, _)) => Ok(wrong),
            None => Err(alone),
        }
    }
}
