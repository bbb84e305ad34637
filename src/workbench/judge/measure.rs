//! Running a design on the families of a specification, and on the shapes that are hardest for it.

use strum::VariantArray;

use super::cost::{Cost, Standing};
use super::fit::Trend;
use super::series::{Ending, Sample, Series};
use crate::order::Arrange;
use crate::text::InputError;
use crate::text::phrase::grouped;
use crate::workbench::challenge::{
    Contour, Example, FEWEST_MEMBERS, Family, Lineage, Reshaping, Sizes, Specification, cells,
};
use crate::workbench::language::{Design, Failure, FailureKind, Limit, Runner, allowing};

/// Shapes are compared on the largest member that costs about this many steps.
const PROBE: u64 = 25_000;

pub(super) struct Measurer<'a> {
    pub specification: &'a Specification,
    pub design: &'a Design,
    pub runner: Runner<'a>,
    pub cost: Cost,
}

/// A family in another shape, at one size.
struct Probe {
    way: Reshaping,
    /// The design's steps, as a share of the most that it takes at that size on a stated family.
    share: f64,
    grows: String,
    members: usize,
}

impl Measurer<'_> {
    /// Gives an input that it answers wrongly, if it meets one.
    fn measure(&mut self, family: &Family) -> Result<Option<Example>, InputError> {
        let (series, ending) = Series::run(self.specification, self.design, self.runner, family)?;
        match ending {
            Ending::Wrong(example) => return Ok(Some(example)),
            Ending::Finished => self.cost.series.push(series),
            Ending::Stopped(..) if family.lineage == Lineage::Outside => {}
            Ending::Stopped(example, steps, failure) => {
                let why = self.stopped_in_words(&series, &example, steps, &failure);
                self.cost.stopped = Some((series, why));
            }
        }
        Ok(None)
    }

    fn is_far_over(&self) -> Result<bool, InputError> {
        let is_over =
            matches!(self.cost.standing(self.specification)?, Standing::Over(_, Trend::PowerAbove));
        Ok(is_over || self.cost.stopped.is_some())
    }

    /// On each of the specification's families, until one leaves no doubt that it is too slow.
    pub fn on_the_families(&mut self) -> Result<Option<Example>, InputError> {
        for family in self.specification.families(self.runner)? {
            let wrong = self.measure(family)?;
            if wrong.is_some() || self.is_far_over()? {
                return Ok(wrong);
            }
        }
        Ok(None)
    }

    /// Adds each shape of a stated family to `probes`. Gives an input that is answered wrongly, if any is.
    fn probe(
        &self,
        series: &Series,
        probes: &mut Vec<Probe>,
    ) -> Result<Option<Example>, InputError> {
        let Self { specification, design, runner, .. } = *self;
        let is_cheap =
            |it: &Sample| it.steps.max(it.example.steps) + 10 * cells(&it.example.values) <= PROBE;
        let (Lineage::Stated(family), Some(at)) =
            (series.lineage, series.samples.iter().rposition(is_cheap))
        else {
            return Ok(None);
        };
        let usual = &series.samples[at];
        let rivals = self.cost.series.iter().filter(|other| other.grows == series.grows);
        let rivals = rivals.filter_map(|other| {
            other.samples.iter().find(|it| it.example.aim >= 0.7 * usual.example.aim)
        });
        let worst = rivals.map(Sample::quotient).fold(usual.quotient(), f64::max);
        for &contour in Contour::VARIANTS {
            for is_steered in
                [false, true].into_iter().filter(|&it| it || specification.is_valid_complete)
            {
                let way = Reshaping { family, contour, is_steered };
                let example = specification.reshaped(runner, way, at)?;
                let Some(example) = example.filter(|new| new.values != usual.example.values) else {
                    continue;
                };
                let mut run =
                    runner.start(design, &example.values, allowing(10 * usual.steps + PROBE))?;
                runner.count_an_input();
                match run.answer() {
                    Ok(answer) if specification.accepts(&example, &answer) => {}
                    Err(Failure { kind: FailureKind::Limit(_), .. }) => {}
                    _ => return Ok(Some(example)),
                }
                let share = run.steps() as f64 / example.aim / worst;
                probes.push(Probe {
                    way,
                    share,
                    grows: series.grows.clone(),
                    members: series.samples.len(),
                });
                break;
            }
        }
        Ok(None)
    }

    /// The family of a probe, as far as its members are valid at one size after another.
    fn family_of(&self, probe: &Probe) -> Result<Option<Family>, InputError> {
        let mut members = Vec::new();
        for at in 0..probe.members {
            match self.specification.reshaped(self.runner, probe.way, at)? {
                Some(member) => members.push(member),
                None if members.len() >= FEWEST_MEMBERS => break,
                None => members.clear(),
            }
        }
        let lineage = Lineage::Reshaped((!probe.way.is_steered).then_some(probe.way.contour));
        Ok((members.len() >= FEWEST_MEMBERS).then(|| Family {
            grows: probe.grows.clone(),
            lineage,
            members,
        }))
    }

    /// Tries each shape at one size, and measures those that make it work hardest: the hardest of
    /// all, and for each letter up to two that are clearly harder than the stated families.
    pub fn on_other_shapes(&mut self) -> Result<Option<Example>, InputError> {
        let mut probes = Vec::new();
        for series in &self.cost.series {
            if let Some(wrong) = self.probe(series, &mut probes)? {
                return Ok(Some(wrong));
            }
        }
        probes.arrange_by(|a, b| b.share.total_cmp(&a.share));
        for (at, probe) in probes.iter().enumerate() {
            let earlier = probes[..at].iter().filter(|other| other.grows == probe.grows).count();
            let is_wanted = earlier < 2 && probe.share > if at == 0 { 1.0 } else { 1.25 };
            if is_wanted && let Some(family) = self.family_of(probe)? {
                let wrong = self.measure(&family)?;
                if wrong.is_some() || self.is_far_over()? {
                    return Ok(wrong);
                }
            }
        }
        Ok(None)
    }

    fn stopped_in_words(
        &self,
        series: &Series,
        example: &Example,
        steps: u64,
        failure: &Failure,
    ) -> String {
        let (grows, sizes) =
            (&series.grows, Sizes::of(&self.specification.inputs, &example.values));
        let size = sizes.read(grows).ok().and_then(|bound| sizes.value_of(&bound));
        let size = size.map(|size| format!(" ({grows} = {size})")).unwrap_or_default();
        let input = match series.lineage {
            Lineage::Reshaped(Some(contour)) => format!("inputs {}", contour.words()),
            _ => "a hard input".into(),
        };
        let cause = (failure.kind != FailureKind::Limit(Limit::Steps))
            .then(|| format!(" ({})", failure.message));
        let before = series.samples.last().map(|last| {
            format!("With {grows} half as large, it took {} steps. ", grouped(last.steps))
        });
        format!(
            "On {input}{size} it was stopped after {} steps{}, where the model design takes {}. {}The aim is O({}).",
            grouped(steps),
            cause.unwrap_or_default(),
            grouped(example.steps),
            before.unwrap_or_default(),
            self.specification.aim
        )
    }
}
