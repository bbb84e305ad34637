//! Whether a design's steps grow faster than the aim.
//!
//! Steps are divided by the aim, so that a constant factor drops out. Over the last two doublings
//! that quotient stays level for a design within the aim, and doubles for one that is √n over it.

use crate::text::InputError;
use crate::text::phrase::{grouped, rounded};
use crate::workbench::challenge::Sizes;
use crate::workbench::challenge::Specification;
use crate::workbench::challenge::{Example, Family};
use crate::workbench::language::{Design, FailureKind, FunctionId, Limit, Value};
use crate::workbench::language::{Runner, allowing};

/// Between 1 and 2, with room for a log factor and for lower terms.
const MOST_RISE: f64 = 1.5;
/// After a run of this many steps, no larger input is tried.
const PLENTY: u64 = 3_000_000;

pub(in crate::workbench) struct Sample {
    pub steps: u64,
    pub subproblems: usize,
    /// In the names of the design, and its own named numbers.
    pub sizes: Sizes,
}

/// The ends of the last two doublings of a family.
pub(in crate::workbench) struct Growth {
    pub grows: String,
    pub ends: [Sample; 2],
    /// How many inputs were run.
    pub tried: usize,
    pub affordable: usize,
    /// The last run's steps, divided by the aim.
    pub excess: f64,
}

pub(in crate::workbench) enum Finding<'a> {
    Within(Growth),
    /// With the place of the largest member that it ends on in good time.
    Over(String, usize),
    /// It gave no right answer here.
    Wrong(&'a Example),
}

pub(in crate::workbench) fn measure<'a>(
    runner: Runner,
    design: &Design,
    family: &'a Family,
    specification: &Specification,
) -> Result<Finding<'a>, InputError> {
    let (aim, grows, mut samples) = (&specification.aim, &family.grows, Vec::<Sample>::new());
    for (at, (example, bound)) in family.members.iter().enumerate() {
        let expected = match samples.last() {
            Some(last) if at > 3 && (last.steps > PLENTY || is_far_over(&samples, family)) => break,
            Some(last) => last.steps as f64 * bound / family.members[at - 1].1,
            None => 0.0,
        };
        let limits = allowing(
            PLENTY.max(if at == 0 { 100 * example.steps } else { 0 }) + 6 * expected as u64,
        );
        let mut run = runner.start(design, &example.values, limits)?;
        match run.answer() {
            Ok(answer) if specification.accepts(example, &answer) => {}
            // The other limits are those of the machine, and say nothing of the cost on paper.
            Err(failure)
                if at > 3
                    && matches!(failure.kind, FailureKind::Limit(limit) if limit != Limit::Steps) =>
            {
                break;
            }
            Err(failure) if matches!(failure.kind, FailureKind::Limit(_)) => {
                let before = samples.last().map(|last| {
                    format!("With {grows} half as large, it took {} steps. ", grouped(last.steps))
                });
                let size = Sizes::of(design.input_line(), &example.values);
                let size = size.read(grows).ok().and_then(|bound| size.value_of(&bound));
                let size = size.map(|size| format!(" ({grows} = {size})"));
                let cause = (failure.kind != FailureKind::Limit(Limit::Steps))
                    .then(|| format!(" ({})", failure.message));
                return Ok(Finding::Over(
                    format!(
                        "On a hard input{} it was stopped after {} steps{}, where the model design takes {}. {}The aim is O({aim}).",
                        size.unwrap_or_default(),
                        grouped(run.steps()),
                        cause.unwrap_or_default(),
                        grouped(example.steps),
                        before.unwrap_or_default()
                    ),
                    affordable(&samples),
                ));
            }
            _ => return Ok(Finding::Wrong(example)),
        }
        let mut sizes = Sizes::of(design.input_line(), &example.values);
        let number =
            |(name, value): (&str, &Value)| Some((name.into(), value.to_number()?.to_f64()));
        sizes.0.extend(run.values().filter_map(number));
        let subproblems = (0..design.functions().len()).map(|id| run.met(FunctionId(id))).sum();
        samples.push(Sample { steps: run.steps(), subproblems, sizes });
    }

    let (from, to) = (samples.len() - 3, samples.len() - 1);
    let quotient = |at: usize| samples[at].steps as f64 / family.members[at].1;
    // One run may be short by luck, so the one before it is a baseline too, within reason.
    let baseline = quotient(from).max(quotient(from - 1).min(1.2 * quotient(from)));
    let is_near_the_model = samples[to].steps <= 2 * family.members[to].0.steps;
    if quotient(to) > MOST_RISE * baseline && !is_near_the_model {
        let (few, many) = (samples[from].steps, samples[to].steps);
        return Ok(Finding::Over(
            format!(
                "When {grows} is made 4 times as large, its steps go from {} to {}, which is {} times as many. The aim, O({aim}), allows about {} times.",
                grouped(few),
                grouped(many),
                factor(many as f64 / few as f64),
                factor(family.members[to].1 / family.members[from].1)
            ),
            affordable(&samples),
        ));
    }
    let (affordable, excess, last) = (affordable(&samples), quotient(to), samples.remove(to));
    Ok(Finding::Within(Growth {
        grows: grows.clone(),
        ends: [samples.remove(from), last],
        tried: to + 1,
        affordable,
        excess,
    }))
}

fn affordable(samples: &[Sample]) -> usize {
    samples.iter().rposition(|sample| sample.steps <= PLENTY).unwrap_or(0)
}

/// Whether the samples so far leave no doubt, so that a larger input would only cost time.
fn is_far_over(samples: &[Sample], family: &Family) -> bool {
    let last = samples.len() - 1;
    let quotient = |at: usize| samples[at].steps as f64 / family.members[at].1;
    samples[last].steps > PLENTY / 10 + 10 * family.members[last].0.steps
        && quotient(last) > 2.0 * MOST_RISE * quotient(last - 2)
}

/// A design near the model always passes, so the model's own growth is checked apart.
pub(in crate::workbench) fn verify(family: &Family, aim: &str) -> Result<(), InputError> {
    let [(few, low), _, (many, high)] = &family.members[family.members.len() - 3..] else {
        return Ok(());
    };
    let (rise, allowed, grows) =
        (many.steps as f64 / few.steps.max(1) as f64, high / low, &family.grows);
    match allowed {
        ..1.05 => Err(InputError::about(
            "hard",
            format!("the aim, {aim}, does not grow in the family for {grows}"),
        )),
        _ if rise > MOST_RISE * allowed => Err(InputError::about(
            "model",
            format!(
                "when {grows} is made 4 times as large, it takes {} times the steps, and {aim} allows {}",
                factor(rise),
                factor(allowed)
            ),
        )),
        _ => Ok(()),
    }
}

pub(in crate::workbench) fn factor(ratio: f64) -> String {
    rounded(if ratio < 10.0 { (ratio * 10.0).round() / 10.0 } else { ratio.round() })
}
