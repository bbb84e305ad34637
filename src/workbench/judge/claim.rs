//! A learner's bound on something that was counted in the runs of their own design.

use std::sync::Arc;

use super::cost::{Standing, factor, standing};
use super::fit::{Point, Trend};
use super::series::{Against, Count, Series};
use crate::answer::{AnswerKind, Growth, Key, Verdict, clauses, unframed};
use crate::formula::Bound;
use crate::order::Arrange;
use crate::text::Unreadable;
use crate::text::phrase::{capitalised, grouped, joined};
use crate::workbench::challenge::{Lineage, Specification};
use crate::workbench::language::{BlackBox, Builtin, Design, InputLine, Node};

pub(super) struct Counted {
    count: Count,
    series: Arc<[Series]>,
    /// Each name of the specification's input line, with the design's name for it.
    names: Vec<[String; 2]>,
    /// One that the design uses, and that costs n log n.
    black_box: Option<&'static str>,
}

impl Counted {
    pub fn new(
        specification: &Specification,
        design: &Design,
        series: Arc<[Series]>,
        count: Count,
    ) -> Self {
        let names = |line: &InputLine| {
            Vec::from_iter(
                line.inputs().iter().map(|input| Vec::from_iter(input.names().map(String::from))),
            )
        };
        let inputs = names(&specification.inputs).into_iter().zip(names(design.input_line()));
        let names = inputs
            .flat_map(|(asked, own)| asked.into_iter().zip(own).map(<[_; 2]>::from))
            .collect();
        let black_box = design.expressions().into_iter().find_map(|expr| match expr.node {
            Node::Builtin(Builtin::BlackBox(BlackBox::Sort), _) => Some("sort"),
            Node::Builtin(Builtin::BlackBox(BlackBox::Lis), _) => Some("lis"),
            Node::Builtin(Builtin::BlackBox(BlackBox::Convolve), _) => Some("convolve"),
            _ => None,
        });
        Self { count, series, names, black_box: black_box.filter(|_| count == Count::Steps) }
    }

    /// What grows in a series, in the design's own letters.
    fn grows(&self, series: &Series) -> String {
        let own = |part: &str| {
            self.names
                .iter()
                .find(|[asked, _]| asked == part)
                .map_or(part.into(), |[_, own]| own.clone())
        };
        joined(series.grows.split(' ').map(own), " ")
    }

    fn rise(&self, series: &Series) -> f64 {
        let [few, many] = series.ends().map(|sample| sample.count(self.count));
        many / few.max(1.0)
    }

    fn measured(&self, series: &Series) -> String {
        let [few, many] = series.ends().map(|sample| grouped(sample.count(self.count)));
        let noun = if self.count == Count::Steps { "steps" } else { "subproblems" };
        let when = series.growth_in_words(&self.grows(series), "is made 4 times as large");
        format!("{when}, its {noun} go from {few} to {many} (×{})", factor(self.rise(series)))
    }

    fn beside(&self, series: &Series, bound: &Bound) -> String {
        let [few, many] =
            series.ends().map(|sample| sample.own_sizes.value_of(bound).unwrap_or(1.0));
        format!("{}. Your bound would give ×{}.", self.measured(series), factor(many / few))
    }

    fn read(&self, typed: &str) -> Result<Bound, Unreadable> {
        let (typed, is_a_name) = (unframed(typed), |label: &str| {
            Growth::NAMES.iter().any(|name| name.eq_ignore_ascii_case(label))
        });
        let bare = match &clauses(typed, is_a_name)[..] {
            [clause] if clause.len() == 2 && is_a_name(&clause[0]) => clause[1].clone(),
            _ => typed.to_string(),
        };
        let sizes = self
            .series
            .first()
            .map(|series| series.ends()[1].own_sizes.clone())
            .unwrap_or_default();
        let bound = Growth::typed(&bare, &sizes.names(), None)?;
        match self
            .series
            .iter()
            .any(|series| series.points(Against::Claim(&bound), self.count).len() >= 3)
        {
            true => Ok(bound),
            false => {
                Err(Unreadable("its values can't be worked out for inputs of this size".into()))
            }
        }
    }

    /// A bound is for the worst case. So it is too high for a letter only if the hardest of that
    /// letter's families shows it, which is then given, and every other agrees.
    fn too_high<'a>(&self, own: &[&'a Series], against: Against) -> Option<&'a Series> {
        let quotients = |series: &Series| match series.points(against, self.count)[..] {
            [.., from, _, to] => [from, to].map(Point::quotient),
            _ => [f64::INFINITY; 2],
        };
        // A count that rose and then stopped has met a limit that the other letters set.
        let has_stopped = |series: &Series| {
            let counts = Vec::from_iter(
                series.samples.iter().map(|sample| sample.count(self.count).max(1.0)),
            );
            self.rise(series) < 1.5
                && counts.windows(3).any(|three| three[2] > 3.0 * three[0])
                && against.bound().letters_used().len() > 1
        };
        let agrees = |series: &&Series| {
            matches!(quotients(series), [from, to] if to < 0.9 * from) && !has_stopped(series)
        };
        let hardest = *own.iter().max_by(|a, b| quotients(a)[1].total_cmp(&quotients(b)[1]))?;
        (hardest.trend(against, self.count) == Trend::Below && own.iter().all(agrees))
            .then_some(hardest)
    }

    fn verdict(&self, bound: &Bound) -> Verdict {
        let (against, letters) = (Against::Claim(bound), bound.letters_used());
        // A letter that is not in the aim is a constant, unless the learner's own bound has it.
        let applies = |series: &&Series| {
            series.lineage != Lineage::Outside || letters.iter().any(|it| series.raises(it))
        };
        let all = Vec::from_iter(self.series.iter().filter(applies));
        match (standing(&all, against, self.count), self.black_box) {
            (Standing::Over(series, Trend::LogAbove), Some(name)) => {
                return Verdict::wrong(format!(
                    "`{name}` costs about n log n, and the log shows: {}",
                    self.beside(series, bound)
                ));
            }
            (Standing::Over(series, Trend::LogAbove), _) => {
                return Verdict::wrong(format!(
                    "That is a little too low, as a missing log factor would be: {}",
                    self.beside(series, bound)
                ));
            }
            (Standing::Over(series, _), _) => {
                return Verdict::wrong(format!(
                    "That is not what was measured: {}",
                    self.beside(series, bound)
                ));
            }
            _ => {}
        }
        for letter in &letters {
            let own = Vec::from_iter(all.iter().copied().filter(|series| series.raises(letter)));
            if let Some(hardest) = self.too_high(&own, against) {
                let evidence = capitalised(&self.beside(hardest, bound));
                return Verdict::wrong(format!(
                    "Every input that was tried grew more slowly than that. {evidence}"
                ));
            }
        }
        Verdict::Right
    }
}

impl Key for Counted {
    fn kind(&self) -> AnswerKind {
        AnswerKind::Count
    }

    fn form(&self) -> String {
        let letter = self.series.first().map(|series| self.grows(series)).unwrap_or_default();
        format!(
            "a bound in the names of the inputs, such as O({}^4)",
            letter.split(' ').next().unwrap_or("n")
        )
    }

    /// There is no formula to give, only what was measured: for each letter, the family that rises most.
    fn answer(&self) -> String {
        let is_shown =
            |series: &&Series| !matches!(series.lineage, Lineage::Outside | Lineage::Together);
        let mut shown = Vec::from_iter(self.series.iter().filter(is_shown));
        shown.arrange_by(|a, b| a.grows.cmp(&b.grows).then(self.rise(b).total_cmp(&self.rise(a))));
        shown.dedup_by_key(|series| &series.grows);
        joined(shown.into_iter().map(|series| self.measured(series)), "; ")
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let bound = self
            .read(typed)
            .map_err(|cause| Unreadable(format!("{cause}. Type {}", self.form())))?;
        Ok(self.verdict(&bound))
    }
}
