//! What a learner is asked once their design is right. Each answer is judged against that design.

use std::sync::Arc;

use super::claim::Counted;
use super::pattern::{Pattern, Reading};
use super::series::{Count, Series};
use crate::answer::{AnswerKind, Expect, Growth, Key, Question, Recurrence, Topic, Verdict};
use crate::order::Arrange;
use crate::text::phrase::joined;
use crate::text::{InputError, Unreadable};
use crate::workbench::challenge::Specification;
use crate::workbench::language::{Design, Runner, allowing};
use crate::workbench::playback::{Graph, Order};

const MOST_OPTIONS: usize = 5;

/// For a design whose cost is that of one recursive `def`.
pub(in crate::workbench) fn about_the_recurrence(pattern: &Pattern) -> Option<Vec<Question>> {
    let Reading { recurrence, function, size, .. } =
        pattern.reading.as_ref().filter(|reading| reading.is_the_whole_cost)?;
    let key = Recurrence::new(recurrence).ok()?.measured();
    let bound = Expect::new(Growth::of(key.solution.verdict.rate.clone()));
    Some(vec![
        Question::new(
            Topic::Count,
            format!("Write a recurrence for the time of `{function}`, with n for {size}."),
            "How many calls does one call make, how large is each, and what else does it do?",
            key,
        ),
        Question::new(
            Topic::Count,
            format!("How does {recurrence} grow?"),
            "Add up the work on each level of its recursion tree.",
            bound,
        )
        .called(["T(n)"]),
    ])
}

pub(super) fn questions(
    specification: &Specification,
    design: &Design,
    runner: Runner,
    series: Vec<Series>,
) -> Result<Vec<Question>, InputError> {
    let has_table = series.iter().any(|series| series.ends()[1].subproblems > 0);
    let series = Arc::<[Series]>::from(series);
    let [subproblems, steps] = [Count::Subproblems, Count::Steps]
        .map(|count| Counted::new(specification, design, series.clone(), count));
    let mut questions = Vec::from_iter(has_table.then(|| {
        Question::new(
            Topic::Count,
            "How many subproblems does your design have?",
            "Multiply the numbers of values that its arguments can take.",
            subproblems,
        )
    }));
    questions.push(Question::new(
        Topic::Count,
        "How much time does it take?",
        match has_table {
            true => "Multiply the number of subproblems by the work that one of them does itself.",
            false => "Add up its loops, its calls and its black boxes. The largest term decides.",
        },
        steps,
    ));
    let larger = specification.examples(runner)?.iter().filter(|example| example.steps > 0).take(8);
    let graphs: Result<Vec<_>, _> = larger
        .map(|example| Graph::record(runner, design, &example.values, allowing(200_000)))
        .collect();
    questions.extend(order(design, &graphs?));
    Ok(questions)
}

/// Each option with what is wrong with it, if anything is.
struct Orders(Vec<(char, Option<String>)>);

fn order(design: &Design, graphs: &[Graph]) -> Option<Question> {
    let names = &design.functions().first()?.parameters;
    let fault = |order: &Order| {
        graphs.iter().find_map(|graph| {
            let [cell, read] = order.obstacle(graph)?.map(|node| graph.name(node));
            Some(format!("Then {cell} would be filled before {read}, which it reads."))
        })
    };
    let mut options = Vec::from_iter(
        Order::all(design).into_iter().map(|order| (fault(&order), order)).enumerate(),
    );
    let first_right = options.iter().position(|(_, (fault, _))| fault.is_none())?;
    // One right option is enough, unless too few are wrong.
    options.arrange_by_key(|(at, (fault, _))| (*at != first_right, fault.is_none()));
    options.truncate(MOST_OPTIONS);
    options.iter().find(|(_, (fault, _))| fault.is_some())?;
    options.arrange_by_key(|(_, (_, order))| order.describe(names));
    let lines = ('a'..)
        .zip(&options)
        .map(|(letter, (_, (_, order)))| format!("\n  {letter}) {}", order.describe(names)));
    let prompt = format!(
        "After the base cases, in which order can its table be filled?{}",
        lines.collect::<String>()
    );
    let key =
        Orders(('a'..).zip(options).map(|(letter, (_, (fault, _)))| (letter, fault)).collect());
    Some(Question::new(
        Topic::Order,
        prompt,
        "A cell must come after every cell that it reads.",
        key,
    ))
}

impl Key for Orders {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Choice
    }

    fn form(&self) -> String {
        "a letter".into()
    }

    fn answer(&self) -> String {
        joined(self.0.iter().filter(|(_, fault)| fault.is_none()).map(|(letter, _)| letter), " or ")
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let typed = typed.trim().trim_matches(['(', ')']).to_lowercase();
        let (_, fault) = self
            .0
            .iter()
            .find(|(letter, _)| letter.to_string() == typed)
            .ok_or_else(|| Unreadable("type the letter of one order".into()))?;
        Ok(fault.as_ref().map_or(Verdict::Right, Verdict::wrong))
    }
}
