//! Looking for one small edit that makes a wrong design right.

use super::coverage::{Coverage, Reached};
use super::examination::{Finding, examine};
use super::trial::Trial;
use crate::order::Arrange;
use crate::text::InputError;
use crate::workbench::challenge::Challenge;
use crate::workbench::challenge::Example;
use crate::workbench::language::Runner;
use crate::workbench::language::{
    Aggregate, Design, Highlight, Operator, Relation, Role, Site, Span, highlight,
};

/// The steps that the search may take in all, and those that one run may.
const SEARCH: u64 = 20_000_000;
const ONE_RUN: u64 = 60_000;
/// How many edits may be examined in full.
const FINALISTS: usize = 3;

pub(crate) struct Edit {
    /// What to point at: it holds the text that changes, and gives the change away no further.
    pub place: Span,
    pub line: usize,
    pub part: &'static str,
    pub span: Span,
    pub new: String,
}

impl Edit {
    pub fn applied(&self, source: &str) -> String {
        let mut text = source.to_string();
        text.replace_range(self.span.bytes(), &self.new);
        text
    }

    /// The edit itself, for the last hint.
    pub fn advice(&self, source: &str) -> String {
        let mended = self.applied(source);
        format!(
            "Make line {} read:\n{}",
            self.line,
            mended.lines().nth(self.line - 1).unwrap_or_default().trim()
        )
    }
}

/// `text` with 1 added or taken away, in its simplest form.
fn shifted(text: &str, by: i64) -> String {
    let (stem, offset) = match text.rfind(['+', '-', '−']).map(|at| text.split_at(at)) {
        _ if text.parse::<i32>().is_ok() => ("", text),
        Some((stem, offset)) => (stem.trim_end(), offset),
        None => (text, "0"),
    };
    match (
        stem,
        offset
            .replace(' ', "")
            .replace('−', "-")
            .parse::<i32>()
            .map(|offset| i64::from(offset) + by),
    ) {
        ("", Ok(sum)) => sum.to_string(),
        (_, Ok(0)) => stem.into(),
        (_, Ok(sum)) => format!("{stem}{sum:+}"),
        (_, Err(_)) => format!("{text}{by:+}"),
    }
}

/// What a part is called, and what might stand in its place.
fn alternatives(role: Role, text: &str, names: &[&str]) -> (&'static str, Vec<String>) {
    let among = |options: &[&str]| options.iter().map(|&option| option.to_string()).collect();
    let nudged = || vec![shifted(text, 1), shifted(text, -1)];
    match role {
        Role::RangeStart | Role::RangeEnd => ("a range", nudged()),
        Role::Index => ("an index", nudged()),
        Role::Argument => ("the argument of a call", nudged()),
        Role::FixedArgument => ("the argument of a base case", nudged()),
        Role::Compared => ("a condition", nudged()),
        Role::Result => ("a value", nudged()),
        Role::Constant => ("a constant", among(&["0", "1", "inf", "-inf", "true", "false"])),
        Role::Choice(Aggregate::Any | Aggregate::All) => ("a choice", among(&["any", "all"])),
        Role::Choice(_) => ("a choice", among(&["max", "min", "sum"])),
        Role::Relation(Relation::In | Relation::NotIn) | Role::Range | Role::Condition => {
            ("", Vec::new())
        }
        Role::Relation(_) => ("a condition", among(&["<", "<=", ">", ">=", "=", "!="])),
        Role::Operator(Operator::Add | Operator::Subtract | Operator::Multiply) => {
            ("a sign", among(&["+", "-", "*"]))
        }
        Role::Operator(_) => ("", Vec::new()),
        Role::Name => ("a name", among(names)),
    }
}

/// Every small edit, the likelier kinds first.
fn edits(design: &Design) -> Vec<Edit> {
    let source = design.source();
    let mut names = Vec::from_iter(
        design
            .sites()
            .iter()
            .filter(|site| site.role == Role::Name)
            .map(|site| site.span.of(source)),
    );
    names.extend(design.input_line().lengths().iter().map(String::as_str));
    names.sort_unstable();
    names.dedup();
    let mut sites = design.sites().to_vec();
    sites.arrange_by_key(|site| match site.role {
        Role::Choice(_) | Role::RangeStart | Role::RangeEnd => 0,
        Role::Argument | Role::Index | Role::Relation(_) => 1,
        Role::Name => 3,
        _ => 2,
    });
    let of_site = |Site { span, role }: Site| {
        let holds = |outer: &&Site| outer.role == Role::Range && outer.span.contains(span);
        let range = design
            .sites()
            .iter()
            .find(holds)
            .filter(|_| matches!(role, Role::RangeStart | Role::RangeEnd));
        let (place, (part, options)) =
            (range.map_or(span, |range| range.span), alternatives(role, span.of(source), &names));
        let options = options.into_iter().filter(move |new| new != span.of(source));
        options.map(move |new| Edit { place, line: span.place(source).line, part, span, new })
    };
    // A number that stands for infinity may be a whole expression, such as 10^9.
    let infinities = design.expressions().into_iter().filter_map(|expr| {
        let new = match expr.constant()? {
            100.. => "inf",
            ..=-100 => "-inf",
            _ => return None,
        };
        let line = expr.span.place(source).line;
        Some(Edit { place: expr.span, line, part: "a constant", span: expr.span, new: new.into() })
    });
    other_start(design)
        .into_iter()
        .chain(infinities)
        .chain(sites.into_iter().flat_map(of_site))
        .collect()
}

/// Counting from 0 in place of 1, or from 1 in place of 0.
fn other_start(design: &Design) -> Option<Edit> {
    let source = design.source();
    let is_input = |&(span, kind): &(Span, Highlight)| {
        kind == Highlight::Keyword && span.of(source) == "input"
    };
    let start = highlight(source).into_iter().find(is_input)?.0.bytes().start;
    let span = Span::new(start..start + source[start..].lines().next()?.trim_end().len());
    let line = design.input_line();
    let new = format!("input {}", line.shifted(if line.origin() == 0 { 1 } else { -1 }));
    Some(Edit {
        place: span,
        line: span.place(source).line,
        part: "where the indices start (for tuples too)",
        span,
        new,
    })
}

/// The parts of a design that the first inputs reach.
fn reached(trial: &mut Trial, examples: &[Example]) -> Result<Vec<Reached>, InputError> {
    let mut coverage = Coverage::new(trial.design);
    for example in examples {
        trial.run(example, ONE_RUN, Some(&mut coverage))?.ok();
    }
    Ok(coverage.counts.into_keys().collect())
}

impl Edit {
    /// Whether a part that was of use before the edit is never of use after it.
    fn switches_off(&self, before: &[Reached], after: &[Reached]) -> bool {
        let old = self.span.bytes();
        let moved = |at: usize| if at >= old.end { at + self.new.len() - old.len() } else { at };
        before.iter().any(|&part| {
            let (Reached::Ran(span) | Reached::Won(span)) = part;
            let new = Span::new(moved(span.bytes().start)..moved(span.bytes().end));
            let same =
                if let Reached::Ran(_) = part { Reached::Ran(new) } else { Reached::Won(new) };
            !self.span.contains(span) && !after.contains(&same)
        })
    }
}

/// The first edit after which the design would be judged right, and that switches nothing off.
pub(super) fn find(
    challenge: &Challenge,
    design: &Design,
    runner: Runner,
    breaking: &Example,
) -> Result<Option<Edit>, InputError> {
    let (specification, mut suspects) = (&challenge.specification, vec![breaking.clone()]);
    let (examples, mut spent, mut examined, mut before) =
        (specification.examples(runner)?, 0, 0, None);
    for edit in edits(design) {
        spent += 20 * design.source().len() as u64;
        if spent > SEARCH || examined == FINALISTS {
            break;
        }
        let Ok(edited) = challenge.read(&edit.applied(design.source())) else { continue };
        let (mut trial, mut is_right) = (Trial::new(specification, &edited, runner), true);
        for example in suspects.iter().chain(examples) {
            let given = trial.run(example, ONE_RUN + 100 * example.steps, None)?;
            is_right = spent + trial.maker.spent <= SEARCH
                && given.is_ok_and(|given| specification.accepts(example, &given));
            if !is_right {
                break;
            }
        }
        spent += trial.maker.spent;
        if !is_right {
            continue;
        }
        if before.is_none() {
            before = Some(reached(&mut Trial::new(specification, design, runner), examples)?);
        }
        if edit.switches_off(before.as_deref().unwrap_or_default(), &reached(&mut trial, examples)?)
        {
            continue;
        }
        examined += 1;
        match examine(specification, &edited, runner, 0)? {
            Finding::Wrong(example, _) => suspects.push(example),
            Finding::Tested(tested) if tested.is_too_slow(specification)? => {}
            Finding::Tested(_) => return Ok(Some(edit)),
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shift_is_written_in_its_simplest_form() {
        let shifts =
            [("j-1", 1), ("j - 1", -1), ("j", -1), ("0", -1), ("-1", 1), ("j-i", 1), ("A[i-1]", 1)];
        assert_eq!(
            shifts.map(|(text, by)| shifted(text, by)),
            ["j", "j-2", "j-1", "-1", "0", "j-i+1", "A[i-1]+1"]
        );
    }
}
