//! What a learner is asked once their design is right. Each answer is judged against that design.

use super::pattern::{Pattern, Reading};
use crate::answer::AnswerKind;
use crate::order::Arrange;
use std::sync::Arc;

use super::cost::{Growth, Sample, factor};
use crate::answer::{self, Expect, Key, Question, Recurrence, Topic, Verdict};
use crate::text::phrase::{grouped, joined};
use crate::text::{InputError, Unreadable};
use crate::workbench::challenge::Example;
use crate::workbench::language::{BlackBox, Builtin, Design, Node};
use crate::workbench::language::{Runner, allowing};
use crate::workbench::playback::Graph;
use crate::workbench::playback::Order;

/// Over two doublings, a whole power of n is a factor of 4. This is half way to that.
const TOLERANCE: f64 = 2.0;
/// Beside a black box that costs n log n, a rise this much over a bound with no log is put down to it.
const LOG_TOLERANCE: f64 = 1.1;
const MOST_OPTIONS: usize = 5;

/// For a design whose cost is that of one recursive `def`.
pub(in crate::workbench) fn about_the_recurrence(pattern: &Pattern) -> Option<Vec<Question>> {
    let Reading { recurrence, function, size, .. } =
        pattern.reading.as_ref().filter(|reading| reading.is_the_whole_cost)?;
    let key = Recurrence::new(recurrence).ok()?.measured();
    let bound = Expect::new(answer::Growth::of(key.solution.verdict.rate.clone()));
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

pub(in crate::workbench) fn questions(
    runner: Runner,
    design: &Design,
    examples: &[Example],
    growths: Vec<Growth>,
) -> Result<Vec<Question>, InputError> {
    let growths = Arc::new(growths);
    let counts = |noun, of| Counted { noun, of, growths: growths.clone(), black_box: None };
    let (subproblems, steps) = (
        counts("subproblems", |sample| sample.subproblems as f64),
        counts("steps", |sample| sample.steps as f64),
    );
    let black_box = design.expressions().into_iter().find_map(|expr| match expr.node {
        Node::Builtin(Builtin::BlackBox(BlackBox::Sort), _) => Some("sort"),
        Node::Builtin(Builtin::BlackBox(BlackBox::Lis), _) => Some("lis"),
        Node::Builtin(Builtin::BlackBox(BlackBox::Convolve), _) => Some("convolve"),
        _ => None,
    });
    let steps = Counted { black_box, ..steps };
    let has_table = growths.iter().any(|growth| growth.ends[1].subproblems > 0);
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
    let larger = examples.iter().filter(|example| example.steps > 0).take(8);
    let graphs: Result<Vec<_>, _> = larger
        .map(|example| Graph::record(runner, design, &example.values, allowing(200_000)))
        .collect();
    questions.extend(order(design, &graphs?));
    Ok(questions)
}

/// A count, to be given as a bound.
struct Counted {
    noun: &'static str,
    of: fn(&Sample) -> f64,
    growths: Arc<Vec<Growth>>,
    /// One that the design uses, and that costs n log n.
    black_box: Option<&'static str>,
}

impl Counted {
    fn measured(&self, growth: &Growth) -> String {
        let [few, many] = growth.ends.each_ref().map(self.of);
        format!(
            "when {} is made 4 times as large, its {} go from {} to {} (×{})",
            growth.grows,
            self.noun,
            grouped(few),
            grouped(many),
            factor(many / few.max(1.0))
        )
    }
}

impl Key for Counted {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Count
    }

    fn form(&self) -> String {
        format!(
            "a bound in the names of the inputs, such as O({}^4)",
            self.growths.first().map_or("n", |growth| &growth.grows)
        )
    }

    /// There is no formula to give, only what was measured.
    fn answer(&self) -> String {
        // For each input, the family on which the count rises most.
        let rise =
            |growth: &Growth| (self.of)(&growth.ends[1]) / (self.of)(&growth.ends[0]).max(1.0);
        let mut growths = Vec::from_iter(self.growths.iter());
        growths.arrange_by(|a, b| a.grows.cmp(&b.grows).then(rise(b).total_cmp(&rise(a))));
        growths.dedup_by_key(|growth| &growth.grows);
        joined(growths.into_iter().map(|growth| self.measured(growth)), "; ")
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        self.verdict(typed).map_err(|cause| Unreadable(format!("{cause}. Type {}", self.form())))
    }
}

impl Counted {
    fn verdict(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let mut rises = Vec::new();
        let names =
            self.growths.first().map(|growth| growth.ends[0].sizes.names()).unwrap_or_default();
        let bound = answer::Growth::typed(typed, &names, None)?;
        let value = |sample: &Sample| {
            sample.sizes.value_of(&bound).ok_or_else(|| {
                Unreadable(
                    "it must be a formula with a positive value, such as n^2 or n log n".into(),
                )
            })
        };
        for growth in self.growths.iter() {
            let [few, many] = &growth.ends;
            let claimed = value(many)? / value(few)?;
            rises.push((growth, claimed, (self.of)(many) / (self.of)(few).max(1.0) / claimed));
        }
        // A bound is for the worst case, so it is too high only if every family for that input says so.
        let is_too_high = |grows: &str| {
            rises.iter().all(|(other, _, excess)| other.grows != grows || excess * TOLERANCE < 1.0)
        };
        // A log factor is within the tolerance, but no count that rises is constant.
        let most =
            if rises.iter().all(|(_, claimed, _)| *claimed == 1.0) { 1.05 } else { TOLERANCE };
        let too_low = rises.iter().find(|(_, _, excess)| *excess > most);
        let has_a_log = bound.has_a_logarithm();
        let over = rises.iter().find(|(_, _, excess)| !has_a_log && *excess > LOG_TOLERANCE);
        let missed_log = self.black_box.zip(over);
        Ok(match too_low.or(rises.iter().find(|(growth, ..)| is_too_high(&growth.grows))) {
            None => match missed_log {
                None => Verdict::Right,
                Some((name, (growth, claimed, _))) => Verdict::wrong(format!(
                    "`{name}` costs about n log n, and the log shows: {}. Your bound would give ×{}.",
                    self.measured(growth),
                    factor(*claimed)
                )),
            },
            Some((growth, claimed, _)) => Verdict::wrong(format!(
                "That is not what was measured: {}. Your bound would give ×{}.",
                self.measured(growth),
                factor(*claimed)
            )),
        })
    }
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
