//! The many inputs that follow the first ones. They depend only on the specification.
//!
//! Where `valid` is complete, old inputs are changed freely. Otherwise every input comes from the
//! generator, since nothing else says what the statement allows.

use rustc_hash::FxHashSet;

use super::examples::cached;
use super::mutation::Change;
use super::specification::has_a_gap;
use super::{Amounts, Contour, Example, Sketch, Specification};
use crate::dice::Dice;
use crate::text::InputError;
use crate::workbench::language::{Runner, Value, allowing};

/// What making and starting a run costs, as a number of steps.
pub(in crate::workbench) const OVERHEAD: u64 = 150;

/// How large an input may be: the value of the aim on it, and the steps of the model. A right design
/// may take as long as the aim allows, however soon the model ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::workbench) struct Reach {
    aim: u64,
    steps: u64,
}

impl Reach {
    pub const SMALL: Self = Self { aim: 600, steps: 10_000 };
    pub const MIDDLE: Self = Self { aim: 4000, steps: 60_000 };
    pub const LARGE: Self = Self { aim: 400_000, steps: 400_000 };
    pub const ANY: Self = Self { aim: 50_000_000, steps: 10_000_000 };
}

/// Makes inputs with their answers, none of them twice, and counts the steps that this takes.
pub(in crate::workbench) struct Maker<'a> {
    pub specification: &'a Specification,
    pub runner: Runner<'a>,
    pub dice: Dice,
    pub spent: u64,
    seen: FxHashSet<Sketch>,
}

impl<'a> Maker<'a> {
    pub fn new(specification: &'a Specification, runner: Runner<'a>, name: &str) -> Self {
        Self {
            specification,
            runner,
            dice: Dice::named(1, name),
            spent: 0,
            seen: Default::default(),
        }
    }

    /// `None` for an input that is not valid, is past its `reach`, or stops the model.
    pub fn answered(
        &mut self,
        values: Vec<Value>,
        reach: Reach,
    ) -> Result<Option<Example>, InputError> {
        let Specification { inputs, valid, model, .. } = self.specification;
        self.runner.go_on()?;
        self.spent += OVERHEAD;
        if values.iter().any(has_a_gap) || inputs.bind(&values).is_err() {
            return Ok(None);
        }
        let aim = self.specification.aim_at(&values)?;
        if aim > reach.aim as f64 {
            return Ok(None);
        }
        let mut answer_of = |design, steps| {
            let mut run = self.runner.start(design, &values, allowing(steps))?;
            let answer = run.answer().ok();
            self.spent += OVERHEAD + run.effort();
            Ok::<_, InputError>(answer.map(|answer| (answer, run.steps())))
        };
        if let Some(valid) = valid
            && !matches!(answer_of(valid, 3 * reach.steps)?, Some((Value::Bool(true), _)))
        {
            return Ok(None);
        }
        Ok(answer_of(model, reach.steps)?.map(|(answer, steps)| Example {
            values,
            answer,
            steps,
            aim,
        }))
    }

    fn fresh(&mut self, sketch: Sketch, reach: Reach) -> Result<Option<Example>, InputError> {
        self.spent += OVERHEAD + 5 * sketch.cells() as u64;
        let values = sketch.values(&self.specification.inputs);
        if self.seen.insert(sketch) { self.answered(values, reach) } else { Ok(None) }
    }

    /// From the generator, with its draws steered half of the time.
    pub fn drawn(&mut self, size: usize, reach: Reach) -> Result<Option<Example>, InputError> {
        let (Specification { generator, inputs, .. }, limits) =
            (self.specification, allowing(reach.steps));
        let drawn = match (self.dice.below(2), Contour::any(&mut self.dice)) {
            (0, contour) => {
                generator.steer(self.runner, inputs, (size, contour), &mut self.dice, limits)
            }
            _ => generator.draw(self.runner, inputs, size, &mut self.dice, limits),
        };
        self.spent += 2 * OVERHEAD + drawn.as_ref().map_or(reach.steps, |drawn| drawn.steps);
        let Ok(drawn) = drawn else { return self.runner.go_on().map(|()| None) };
        match Sketch::of(inputs, &drawn.values) {
            Some(sketch) => self.fresh(sketch, reach),
            None => self.answered(drawn.values, reach),
        }
    }

    /// Only for a specification whose `valid` is complete.
    pub fn changed(
        &mut self,
        old: &Example,
        change: Change,
        amounts: &Amounts,
        reach: Reach,
    ) -> Result<Option<Example>, InputError> {
        let line = &self.specification.inputs;
        self.spent += OVERHEAD;
        let new = Sketch::of(line, &old.values)
            .and_then(|old| change(&old, line, amounts, &mut self.dice));
        new.map_or(Ok(None), |new| self.fresh(new, reach))
    }

    /// Every input over a few values, from the shortest up, until the steps are spent.
    fn exhaustive(&mut self, steps: u64, made: &mut Vec<Example>) -> Result<(), InputError> {
        const ITEMS: [&[i128]; 4] = [&[0, 1], &[1, 2, 3], &[-1, 0, 1], &[0, 1, 2]];
        const MOST_OF_ONE_KIND: usize = 300;
        let line = &self.specification.inputs;
        let sketch = Sketch::of(line, &self.specification.stated[0]).unwrap_or(Sketch(Vec::new()));
        let texts = line
            .inputs()
            .iter()
            .zip(&sketch.0)
            .filter(|(input, _)| super::sketch::has_letters(input));
        let first_letter =
            texts.flat_map(|(_, rows)| rows.concat()).min().unwrap_or(0).min('x' as i128);
        let (names, end) = (line.lengths().len().min(4) as u32, self.spent + steps);
        let numbers = Vec::from_iter(0..if names == 0 { 6 } else { 5 });
        for total in names as usize..=8 * names as usize {
            for code in 0..8usize.pow(names) {
                let mut lengths =
                    Vec::from_iter((0..names).map(|at| 1 + code / 8usize.pow(at) % 8));
                let is_due = lengths.iter().sum::<usize>() == total;
                lengths.resize(line.lengths().len(), 1);
                for items in ITEMS.into_iter().filter(|_| is_due) {
                    for sketch in Sketch::all(
                        line,
                        &lengths,
                        [items, &numbers],
                        first_letter,
                        MOST_OF_ONE_KIND,
                    ) {
                        if self.spent > end {
                            return Ok(());
                        }
                        made.extend(self.fresh(sketch, Reach::SMALL)?);
                    }
                }
            }
        }
        Ok(())
    }
}

impl Specification {
    /// The smaller ones come first.
    pub(in crate::workbench) fn corpus(&self, runner: Runner) -> Result<&[Example], InputError> {
        cached(&self.corpus, runner, || {
            let (mut maker, mut made) = (Maker::new(self, runner, "corpus"), Vec::new());
            let (first, largest) = (self.examples(runner)?, self.largest);
            maker.seen.extend(
                first.iter().filter_map(|example| Sketch::of(&self.inputs, &example.values)),
            );
            if self.is_valid_complete {
                maker.exhaustive(800_000, &mut made)?;
            }
            let regular = made.len();
            for (reach, sizes, steps) in [
                (Reach::SMALL, 1..=2 * largest as i64, 4_000_000),
                (Reach::MIDDLE, largest as i64..=6 * largest as i64, 2_000_000),
                (Reach::LARGE, 20..=150, 1_200_000),
            ] {
                let (amounts, end) = (Amounts::usual(*sizes.end() as usize), maker.spent + steps);
                while maker.spent < end {
                    let at = maker.dice.below(first.len() + made.len() - regular);
                    let size = maker.dice.within(sizes.clone()) as usize;
                    let new =
                        match first.get(at).unwrap_or_else(|| &made[regular + at - first.len()]) {
                            old if self.is_valid_complete && maker.dice.below(3) > 0 => {
                                maker.changed(old, Sketch::mutated, &amounts, reach)?
                            }
                            _ => maker.drawn(size, reach)?,
                        };
                    made.extend(new);
                }
            }
            Ok(made)
        })
    }
}
