//! The stages of the search for a fault, after the first inputs. Each has a budget of steps.
//!
//! The first has the same inputs for every design. The others depend on the design: on the numbers in
//! its text, on the parts of it that a run reaches, and on what makes it work hard.

use super::trial::{Patience, Trial};
use crate::text::InputError;
use crate::workbench::challenge::{Amounts, Example, Reach, Sketch};
use crate::workbench::language::{Design, Expr};

const LONGEST: i128 = 5000;
/// How many inputs of the corpus the search for branches starts from.
const SEEDS: usize = 120;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    Corpus,
    Constants(Reach),
    Branches,
    Work,
}

pub(super) const STAGES: [(Stage, u64); 5] = [
    (Stage::Corpus, 9_000_000),
    (Stage::Constants(Reach::MIDDLE), 1_500_000),
    (Stage::Constants(Reach::LARGE), 2_500_000),
    (Stage::Branches, 3_500_000),
    (Stage::Work, 1_000_000),
];

/// The inputs of one stage.
pub(super) struct Search {
    stage: Stage,
    /// The count of steps at which it ends.
    end: u64,
    given: usize,
    constants: Option<Amounts>,
    /// How hard the design worked on the hardest input, when the stage was last made longer.
    record: f64,
}

/// Values and lengths just past each number in the text, and past twice that. It may stand for
/// infinity, or be the size of a table, a window or a band.
fn past_the_constants(design: &Design) -> Option<Amounts> {
    let mut constants = std::collections::BTreeSet::new();
    for constant in design.expressions().into_iter().filter_map(Expr::constant) {
        constants.extend(constant.checked_abs().filter(|size| (3..10i128.pow(30)).contains(size)));
    }
    // A small one may be a number of doublings.
    let powers = constants.range(5..=64).map(|&exponent| 1 << exponent);
    let past = |size: i128| [size + 1, size + 2, 2 * size + 1, 2 * size + 3];
    let values = Vec::from_iter(constants.iter().flat_map(|&size| past(size)).chain(powers));
    let mut lengths =
        Vec::from_iter(values.iter().filter(|&&size| size <= LONGEST).map(|&size| size as usize));
    lengths.extend(lengths.is_empty().then_some(2));
    (!values.is_empty()).then_some(Amounts { lengths, values })
}

impl Search {
    pub fn new((stage, steps): (Stage, u64), trial: &mut Trial) -> Self {
        trial.witnesses = (stage == Stage::Branches).then(Default::default);
        let constants = match stage {
            Stage::Constants(_) => past_the_constants(trial.design),
            _ => None,
        };
        Self { stage, end: trial.maker.spent + steps, given: 0, constants, record: 2.0 }
    }

    pub fn next(&mut self, trial: &mut Trial) -> Result<Option<Example>, InputError> {
        let (specification, runner) = (trial.maker.specification, trial.maker.runner);
        let (first, is_free) = (specification.examples(runner)?, specification.is_valid_complete);
        while trial.maker.spent < self.end {
            self.given += 1;
            let maker = &mut trial.maker;
            let some = &first[maker.dice.below(first.len())];
            let made = match (self.stage, &self.constants) {
                (Stage::Corpus, _) => {
                    return Ok(specification.corpus(runner)?.get(self.given - 1).cloned());
                }
                (Stage::Constants(reach), Some(amounts)) => {
                    // The first inputs are in order of length, and a short one is cheap to change.
                    let limit = 1 + maker.dice.below(first.len());
                    let short = &first[maker.dice.below(limit)];
                    let has_lengths = !specification.inputs.lengths().is_empty();
                    match maker.dice.below(16) {
                        1..=6 if is_free && has_lengths => {
                            maker.changed(short, Sketch::lengthened, amounts, reach)?
                        }
                        1..=11 if is_free => {
                            maker.changed(short, Sketch::enlarged, amounts, reach)?
                        }
                        1.. if is_free => maker.changed(some, Sketch::mutated, amounts, reach)?,
                        _ => {
                            let size = amounts.lengths[maker.dice.below(amounts.lengths.len())];
                            maker.drawn(size, reach)?
                        }
                    }
                }
                (Stage::Branches, _) if is_free => {
                    let (corpus, witnesses) =
                        (specification.corpus(runner)?, trial.witnesses.as_ref());
                    match witnesses
                        .and_then(|it| it.rare(&mut maker.dice))
                        .filter(|_| self.given > SEEDS)
                    {
                        Some(rare) => maker.changed(
                            rare,
                            Sketch::mutated,
                            &Amounts::modest(),
                            Reach::SMALL,
                        )?,
                        None => {
                            let seed = corpus.get(maker.dice.below(corpus.len()));
                            Some(seed.filter(|it| it.steps < 3000).unwrap_or(some).clone())
                        }
                    }
                }
                (Stage::Work, _)
                    if is_free
                        && !trial.hardest.is_empty()
                        && trial.patience != Patience::Short =>
                {
                    // A search that is getting somewhere is given more time.
                    if trial.hardest[0].0 > self.record {
                        (self.record, self.end) = (1.5 * trial.hardest[0].0, self.end + 5_000_000);
                    }
                    let (_, old) = &trial.hardest[maker.dice.below(trial.hardest.len())];
                    maker.changed(old, Sketch::mutated, &Amounts::modest(), Reach::MIDDLE)?
                }
                _ => break,
            };
            if made.is_some() {
                return Ok(made);
            }
        }
        Ok(None)
    }
}
