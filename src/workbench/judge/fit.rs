//! The one fitter for counts of steps.
//!
//! A count is divided by a bound, so that a constant factor drops out. Counts are exact, so much can
//! be told from how that quotient moves as the size doubles. A missing power multiplies it each time.
//! A missing log adds the same amount each time. Lower terms give a change that dies away.

use crate::race::slope;

/// A count at one size.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub count: f64,
    /// The value of the bound, and of the same with no logarithm in it.
    pub bound: f64,
    pub power: f64,
}

impl Point {
    pub fn quotient(self) -> f64 {
        self.count / self.bound
    }

    /// The bound's logarithm, and the count that goes with each unit of the bound's power.
    fn by_logarithm(&self) -> (f64, f64) {
        (self.bound / self.power, self.count / self.power)
    }
}

/// How a count grows beside a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Trend {
    Below,
    Level,
    /// The quotient rises, but not so steadily that lower terms are ruled out.
    Unclear,
    LogAbove,
    PowerAbove,
}

/// From each point to the next, where x rises. A fixed cost drops out of these.
fn slopes(points: &[(f64, f64)]) -> Vec<f64> {
    points.windows(2).filter(|pair| pair[1].0 > pair[0].0).map(slope).collect()
}

/// The factor before the bound's logarithm, at each size. A term without that logarithm drops out.
fn factors_of_the_logarithm(points: &[Point]) -> Vec<f64> {
    let pairs = Vec::from_iter(points.iter().map(Point::by_logarithm));
    let [.., from, _, to] = points else { return Vec::new() };
    if to.power > 1.5 * from.power || points.len() < 9 {
        return slopes(&pairs);
    }
    // In log time one more turn of a loop is a large change, so a slope needs many sizes.
    let (width, spare) = (pairs.len().div_ceil(3), pairs.len() - pairs.len().div_ceil(3));
    (0..4).map(|part| slope(&pairs[(part * spare + 1) / 3..][..width])).collect()
}

/// Whether the last `count` rises are alike, and each is about this `share` of the value or more.
fn rises_steadily(values: &[f64], count: usize, share: f64) -> bool {
    let Some(start) = values.len().checked_sub(count + 1) else { return false };
    let rises = Vec::from_iter(values[start..].windows(2).map(|pair| pair[1] - pair[0]));
    let (mean, half) = (rises.iter().sum::<f64>() / count as f64, count / 2);
    let [early, late] =
        [&rises[..half], &rises[count - half..]].map(|part| part.iter().sum::<f64>());
    values[start] > 0.0
        && mean > share * values[start + count]
        && rises.iter().all(|rise| (0.55 * mean..1.5 * mean).contains(rise))
        && late >= 0.8 * early
}

/// Whether the last three steps each take a twentieth or more away, and that does not die away.
fn falls_steadily(values: &[f64]) -> bool {
    let tail = &values[values.len().saturating_sub(4)..];
    let falls = Vec::from_iter(tail.windows(2).map(|pair| 1.0 - pair[1].max(0.0) / pair[0]));
    let [.., before, last] = falls[..] else { return false };
    tail[0] > 0.0 && falls.iter().all(|&fall| fall > 0.05) && last > before.min(0.3) * 0.7
}

/// The sizes double from each point to the next. With fewer than four, nothing can be told.
/// A steep rise `may_level_off` where another letter, which stays fixed, sets a limit to the count.
pub(super) fn trend(points: &[Point], may_level_off: bool) -> Trend {
    let &[.., before, from, middle, to] = points else { return Trend::Level };
    let [before, low, mid, high] = [before, from, middle, to].map(Point::quotient);
    // One run may be short by luck, so the one before it is a baseline too, within reason.
    if high > 1.5 * low.max(before.min(1.2 * low)) {
        let is_dying = may_level_off && high / mid < (mid / low).powf(0.6).clamp(1.15, 1.35);
        return if is_dying { Trend::Unclear } else { Trend::PowerAbove };
    }
    let (halfway, has_a_log) =
        (points[points.len() / 2 - 1], to.by_logarithm().0 > 1.02 * from.by_logarithm().0);
    let factors = match has_a_log {
        true => factors_of_the_logarithm(points),
        false => points.iter().map(|point| point.quotient()).collect(),
    };
    let is_steady = |(count, share)| {
        rises_steadily(&factors, count, share) && (count > 2 || factors.len() == 3)
    };
    let is_rising = high > low.min(mid);
    // Beside a bound that stays as it is, a rise need not be steady to be clear.
    let is_unbounded =
        to.bound < 1.01 * halfway.bound && to.count > 1.25 * halfway.count && high > low;
    if is_unbounded || is_rising && [(4, 0.005), (3, 0.02), (2, 0.03)].into_iter().any(is_steady) {
        return Trend::LogAbove;
    }
    let is_unclear = match factors[..] {
        [.., first, _, middle, _, last] => {
            first > 0.0
                && middle > 1.02 * first
                && last - middle > (0.5 * (middle - first)).max(0.02 * middle)
        }
        [first, second, third, last] => {
            first > 0.0
                && second > 1.1 * first
                && third > second
                && last > (1.15 * second).max(third)
        }
        _ => false,
    };
    let is_below = match has_a_log {
        true if to.power > 1.5 * from.power
            && points.len() >= 9
            && to.by_logarithm().1 < 1.01 * halfway.by_logarithm().1 =>
        {
            true
        }
        true if to.power > 1.5 * from.power => {
            falls_steadily(&factors) || to.by_logarithm().1 < 1.002 * from.by_logarithm().1
        }
        true => falls_steadily(&factors) || to.count < 1.03 * halfway.count,
        false => {
            let marginal =
                slopes(&Vec::from_iter(points.iter().map(|point| (point.bound, point.count))));
            falls_steadily(&marginal)
                || high < 0.5 * low && marginal.last().is_some_and(|&last| last < 0.2 * high)
        }
    };
    match (is_unclear && is_rising, is_below) {
        (true, _) => Trend::Unclear,
        (_, true) => Trend::Below,
        _ => Trend::Level,
    }
}

/// The plain rate that some work follows, from its amounts at four sizes, which need not double.
pub(super) fn rate(points: [(f64, f64); 4]) -> Option<&'static str> {
    /// Each power of n, with its name, and its name with a factor of log n.
    const POWERS: [(f64, &str, &str); 4] = [
        (0.5, "√n", "√n log n"),
        (1.0, "n", "n log n"),
        (2.0, "n²", "n² log n"),
        (3.0, "n³", "n³ log n"),
    ];
    let work = points.map(|(_, work)| work);
    if !work.is_sorted_by(|a, b| a < b) || work[3] < 1.2 * work[0] {
        return work.iter().all(|a| work.iter().all(|b| *a <= 2.5 * b)).then_some("1");
    }
    // How the slope against n^power · (lg n)^log changes, in the lower half and in the upper.
    let bends = |power: f64, log: i32| {
        let scale = |size: f64| size.powf(power) * size.log2().powi(log);
        let slope = |at: usize| slope(&[at, at + 1].map(|at| (scale(points[at].0), work[at])));
        [slope(1) / slope(0), slope(2) / slope(1)]
    };
    let powers = POWERS.into_iter().map(|(power, plain, with_log)| match bends(power, 0) {
        [lower, upper] if lower > 1.07 && upper > 1.04 && power >= 1.0 => {
            (with_log, bends(power, 1)[1])
        }
        [_, upper] => (plain, upper),
    });
    let fitting =
        powers.chain([("log n", bends(0.0, 1)[1])]).filter(|(_, bend)| (0.75..1.2).contains(bend));
    fitting.min_by(|a, b| a.1.ln().abs().total_cmp(&b.1.ln().abs())).map(|(name, _)| name)
}

#[cfg(test)]
mod tests {
    use super::Trend::*;
    use super::*;

    /// Of a count in n and lg n, beside the bound n^power · (lg n)^log.
    fn trend_of(count: fn(f64, f64) -> f64, (power, log): (f64, i32), doublings: i32) -> Trend {
        let point = |lg: i32| {
            let (n, lg) = (2f64.powi(lg), f64::from(lg));
            Point { count: count(n, lg), bound: n.powf(power) * lg.powi(log), power: n.powf(power) }
        };
        trend(&Vec::from_iter((1..=doublings).map(point)), false)
    }

    #[test]
    fn a_log_factor_is_told_from_lower_terms() {
        assert_eq!(trend_of(|n, lg| 40.0 * n + n * lg, (1.0, 0), 12), LogAbove);
        assert_eq!(trend_of(|n, lg| n * lg * (lg + 12.0), (1.0, 1), 12), LogAbove);
        assert_eq!(trend_of(|_, lg| 4.0 * lg * lg + 30.0 * lg + 20.0, (0.0, 1), 15), LogAbove);
        assert_eq!(trend_of(|n, _| 9.0 * n - 8.0 * n.sqrt(), (1.0, 0), 12), Level);
        assert_eq!(trend_of(|n, lg| 9.0 * n * (lg - 0.9), (1.0, 1), 12), Level);
        assert_eq!(trend_of(|n, lg| n * lg + 60.0 * n, (1.0, 1), 12), Level);
        assert_eq!(trend_of(|n, _| n * (n - 1.0) + 1.0, (2.0, 0), 8), Level);
        assert_eq!(trend_of(|n, _| n * n + 90.0 * n + 900.0, (2.0, 0), 8), Level);
        assert_eq!(trend_of(|n, _| 60.0 * n * (1.0 - n.powf(-0.2)), (1.0, 0), 12), Unclear);
    }

    #[test]
    fn a_bound_may_be_too_low_or_too_high() {
        assert_eq!(trend_of(|n, _| n.powf(1.5), (1.0, 0), 12), PowerAbove);
        for bound in [(2.4, 0), (2.1, 0), (2.0, 1), (3.0, 0)] {
            assert_eq!(trend_of(|n, _| 3.0 * n * n + 20.0 * n, bound, 8), Below, "{bound:?}");
        }
        assert_eq!(trend_of(|n, lg| n * lg, (1.0, 2), 12), Below);
        assert_eq!(trend_of(|_, _| 7.0, (0.0, 1), 12), Below);
    }
}
