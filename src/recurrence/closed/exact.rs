//! The exact values of a recurrence.

use std::collections::BTreeMap;

use num_traits::ToPrimitive;

use crate::formula::{Real, evaluate};
use crate::recurrence::rules::Rules;

/// The values of a recurrence, from its rule and its base cases alone.
pub(super) struct Table<'a> {
    pub rules: &'a Rules,
    pub constants: Vec<(char, Real)>,
    pub known: BTreeMap<i128, Real>,
}

impl Table<'_> {
    /// `None` if it needs a size that nothing is said of, or is not rational. Going up through the
    /// sizes in order keeps this from recursing: it looks no further than what is known, or a base case.
    pub fn extend_to(&mut self, size: &Real) -> Option<Real> {
        let value = match self.base(size) {
            None if size.value >= self.rules.from
                && self.rules.bases.iter().all(|base| base.to < size.value) =>
            {
                let mut smaller = |at: Real| {
                    let at = Real::rational(at.ratio()?.floor());
                    self.known.get(&whole(&at)?).cloned().or_else(|| self.base(&at))
                };
                evaluate(&self.rules.right, &self.letters(size), &mut smaller)
            }
            base => base,
        };
        let value = value.filter(|value| value.ratio().is_some())?;
        self.known.insert(whole(size)?, value.clone());
        Some(value)
    }

    fn letters(&self, size: &Real) -> Vec<(char, Real)> {
        [(self.rules.variable, size.clone())]
            .into_iter()
            .chain(self.constants.iter().cloned())
            .collect()
    }

    /// Base cases that disagree give none.
    fn base(&self, size: &Real) -> Option<Real> {
        let holding = self
            .rules
            .bases
            .iter()
            .filter(|base| (base.from.unwrap_or(f64::MIN)..=base.to).contains(&size.value));
        let mut values =
            holding.map(|base| evaluate(&base.value, &self.letters(size), &mut |_| None));
        values.next()?.filter(|first| {
            values.all(|other| other.is_some_and(|other| other.ratio() == first.ratio()))
        })
    }
}

fn whole(size: &Real) -> Option<i128> {
    size.ratio()?.to_i128()
}
