//! The verdict on cost: whether a count grows faster than a bound, on the worst family of inputs.

use super::fit::{Point, Trend};
use super::series::{Against, Count, Series};
use crate::text::InputError;
use crate::text::phrase::{capitalised, grouped, joined, rounded};
use crate::workbench::challenge::{Lineage, Specification};

#[derive(Clone, Copy)]
pub(super) enum Standing<'a> {
    Within,
    /// It may or may not be over by a log factor.
    Between(&'a Series),
    Over(&'a Series, Trend),
}

/// A rise counts only where it matters to the worst case. On an easy family, the quotient of the
/// count and the bound may rise for a long time, and still be below that of a hard family.
pub(super) fn standing<'a>(all: &[&'a Series], against: Against, count: Count) -> Standing<'a> {
    let trends = Vec::from_iter(all.iter().map(|series| series.trend(against, count)));
    let points = Vec::from_iter(all.iter().map(|series| series.points(against, count)));
    let last = |at: usize| points[at].last().map_or(0.0, |point| point.quotient());
    let is_near_the_worst = |at: usize, is_rival: &dyn Fn(&Series) -> bool| {
        (0..all.len()).all(|other| {
            trends[other] > Trend::Level || !is_rival(all[other]) || last(at) >= 0.8 * last(other)
        })
    };
    // The model is within the aim, so a rise that it has too comes from the family.
    let is_like_the_model = |at: usize| {
        let (series, [few, many]) = (all[at], all[at].ends());
        let keeps_pace = many.steps as f64 * few.count(Count::Model)
            <= few.steps as f64 * many.count(Count::Model);
        match (against, trends[at]) {
            (Against::Claim(_), _) => {
                let ratio = |points: &[Point]| {
                    if let [.., from, _, to] = points { to.bound / from.bound } else { 1.0 }
                };
                series.is_unsettled
                    && ratio(&points[at]) >= 0.95 * many.example.aim / few.example.aim
            }
            (_, Trend::Unclear) if 2 * many.steps < many.example.steps => true,
            (_, Trend::PowerAbove) => many.steps <= 2 * many.example.steps,
            _ => series.is_unsettled || keeps_pace,
        }
    };
    let rising = Vec::from_iter(
        (0..all.len()).filter(|&at| trends[at] > Trend::Level && !is_like_the_model(at)),
    );
    // k log k + kn is over kn while n stays fixed, and yet nobody would call it slow.
    let is_together = |at: usize| all[at].grows.contains('+');
    let is_confirmed = against.bound().letters_used().len() < 2
        || !(0..all.len()).any(is_together)
        || rising.iter().any(|&at| is_together(at));
    let mut found = Standing::Within;
    for &at in &rising {
        let series = all[at];
        let is_stated = matches!((against, series.lineage), (Against::Aim(_), Lineage::Stated(_)));
        let is_worst_of_its_kind = is_near_the_worst(at, &|other| other.grows == series.grows);
        found = match (trends[at], found) {
            (Trend::PowerAbove, _)
                if is_stated
                    || is_near_the_worst(at, &|other| {
                        other.grows == series.grows
                            || !matches!(other.lineage, Lineage::Reshaped(_))
                    }) =>
            {
                return Standing::Over(series, Trend::PowerAbove);
            }
            (Trend::PowerAbove, _) | (_, Standing::Over(..)) => found,
            _ if !is_worst_of_its_kind => found,
            (Trend::LogAbove, _) if is_confirmed => Standing::Over(series, Trend::LogAbove),
            _ => Standing::Between(series),
        };
    }
    found
}

/// What is known of a design's cost so far.
#[derive(Default)]
pub(super) struct Cost {
    pub series: Vec<Series>,
    /// One on which it was stopped, with the reason in words.
    pub stopped: Option<(Series, String)>,
}

impl Cost {
    pub fn standing(&self, specification: &Specification) -> Result<Standing<'_>, InputError> {
        let judged =
            Vec::from_iter(self.series.iter().filter(|series| series.lineage != Lineage::Outside));
        Ok(specification
            .bound()?
            .map_or(Standing::Within, |aim| standing(&judged, Against::Aim(aim), Count::Steps)))
    }

    pub fn is_over(&self, specification: &Specification) -> Result<bool, InputError> {
        Ok(self.stopped.is_some() || matches!(self.standing(specification)?, Standing::Over(..)))
    }

    /// The steps for each unit of the aim, of the design or of the model, on the hardest family.
    pub fn rate(&self) -> f64 {
        let judged = self.series.iter().filter(|series| series.lineage != Lineage::Outside);
        let rate = |series: &Series| {
            let [_, last] = series.ends();
            last.steps.max(last.example.steps) as f64 / last.example.aim
        };
        judged.map(rate).fold(0.0, f64::max)
    }
}

/// The evidence that a series is over the aim, which is written as `aim`.
pub(super) fn over_in_words(series: &Series, trend: Trend, aim: &str) -> String {
    let [few, many] = series.ends();
    if trend == Trend::PowerAbove {
        return format!(
            "{}, its steps go from {} to {}, which is {} times as many. The aim, O({aim}), allows about {} times.",
            capitalised(&series.growth_in_words(&series.grows, "is made 4 times as large")),
            grouped(few.steps),
            grouped(many.steps),
            factor(many.steps as f64 / few.steps as f64),
            factor(many.example.aim / few.example.aim)
        );
    }
    let stride = (series.samples.len() / 5).max(1);
    let mut quotients = Vec::from_iter(
        series
            .samples
            .iter()
            .rev()
            .step_by(stride)
            .take(4)
            .map(|it| format!("{:.1}", it.quotient())),
    );
    quotients.reverse();
    let how = if stride == 1 {
        "is doubled again and again".into()
    } else {
        format!("is made {} times as large again and again", grouped(1u64 << stride))
    };
    format!(
        "{}, steps ÷ {} keeps rising: {}. Within the aim, O({aim}), it would level off. A steady rise is a further factor such as log {}.",
        capitalised(&series.growth_in_words(&series.grows, &how)),
        in_brackets(aim),
        joined(quotients, ", "),
        in_brackets(&series.grows)
    )
}

pub(super) fn in_brackets(formula: &str) -> String {
    if formula.contains([' ', '+', '·']) { format!("({formula})") } else { formula.into() }
}

pub(super) fn factor(ratio: f64) -> String {
    rounded(if ratio < 10.0 { (ratio * 10.0).round() / 10.0 } else { ratio.round() })
}
