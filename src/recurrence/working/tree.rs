//! The recursion tree, level by level.

use num_traits::ToPrimitive;

use super::figure;
use crate::recurrence::equation::Calls;
use crate::recurrence::{Case, Equation, Part, Section, Shrink, Solution};

impl Equation {
    /// The least size at which a call's tree is `levels` deep.
    pub(super) fn size_with(&self, levels: i32) -> f64 {
        let strides = || self.calls.iter().map(|calls| calls.by.value);
        let (gentlest, base) = (
            strides().fold(f64::NAN, f64::min),
            self.bases.iter().map(|base| base.0).reduce(f64::max),
        );
        match self.shrink {
            Shrink::Subtract => {
                base.unwrap_or(1.0) + f64::from(levels) * strides().fold(1.0, f64::max)
            }
            // With a fraction such as 3/4, only a power of its denominator stays whole.
            Shrink::Divide if levels > 0 && gentlest > 0.5 && self.calls.len() == 1 => {
                let whole = self.calls[0].by.ratio().and_then(|by| by.denom().to_f64());
                whole.filter(|&whole| whole <= 10.0).unwrap_or(4.0).powi(levels)
            }
            Shrink::Divide => (base.unwrap_or(1.0).max(1.0) * gentlest.powi(-levels)).round(),
            Shrink::Root => base.unwrap_or(2.0).max(2.0).powf(gentlest.powi(-levels)),
        }
    }

    /// The leading part of the driving term.
    pub(super) fn work(&self, size: f64) -> f64 {
        self.driving
            .leading()
            .map_or(0.0, |lead| lead.coefficient.value * lead.rate.ln_at(size).exp())
    }

    pub(super) fn table_heading(&self, size: f64) -> Part {
        let rest = if self.driving.0.len() > 1 { ", with the smaller terms left out" } else { "" };
        Part::Text(format!("For {} = {}, level by level{rest}:", self.variable, figure(size)))
    }

    /// How often a size shrinks before it is a base case, if that is few enough times to show.
    fn depth_of(&self, size: f64) -> Option<i32> {
        let sizes = std::iter::successors(Some(size), |&size| {
            Some(self.child((1.0, size), &self.calls[0]).1)
        });
        (0..=10)
            .zip(sizes)
            .find(|&(_, size)| self.is_base(size))
            .map(|(depth, _)| depth)
            .filter(|&depth| depth > 0)
    }

    pub(super) fn is_base(&self, size: f64) -> bool {
        size < self.size_with(0) + 1e-6
    }

    /// How many calls of one kind some `count` calls of a `size` make, and their size.
    pub(super) fn child(&self, (count, size): (f64, f64), calls: &Calls) -> (f64, f64) {
        match self.shrink {
            Shrink::Subtract => (count * calls.times.value, size - calls.by.value),
            Shrink::Divide => (count * calls.times.value, size * calls.by.value),
            Shrink::Root => (
                count * calls.times.value * size.powf(self.scale.value * (1.0 - calls.by.value)),
                size.powf(calls.by.value),
            ),
        }
    }
}

impl Solution {
    pub(super) fn tree(&self, size: Option<f64>) -> Option<Section> {
        let levels =
            if self.equation.calls.len() > 1 { self.uneven_levels() } else { self.levels(size) };
        let drawing = self.equation.drawing().into_iter().flat_map(|drawing| {
            [Part::Text("Each node is a call, and shows the work that the call does itself. The sum of each level is beside it.".into()), Part::Tree(drawing)]
        });
        let parts = Vec::from_iter(drawing.chain(levels.into_iter().flatten()));
        (!parts.is_empty()).then(|| Section { title: "The recursion tree".into(), parts })
    }

    /// For calls of one kind.
    fn levels(&self, size: Option<f64>) -> Option<[Part; 3]> {
        let equation = &self.equation;
        let usual = if equation.shrink == Shrink::Root { 3 } else { 4 };
        let (n, depth) = size
            .and_then(|size| Some((size, equation.depth_of(size)?)))
            .unwrap_or((equation.size_with(usual), usual));
        let (mut level, mut totals) = ((1.0, n), Vec::new());
        let mut rows =
            vec![["level", "calls", "size", "work each", "total"].map(String::from).to_vec()];
        for index in 0..=depth {
            let (calls, size) = level;
            let is_last = index == depth && equation.is_base(size - 0.5);
            let each =
                if is_last { equation.values().at(size.round())? } else { equation.work(size) };
            totals.push(calls * each);
            let name = if is_last { "leaves".into() } else { index.to_string() };
            rows.push(
                [name].into_iter().chain([calls, size, each, calls * each].map(figure)).collect(),
            );
            level = equation.child(level, &equation.calls[0]);
        }
        let longest = totals.iter().copied().fold(0.0, f64::max);
        let shape = shape(self.verdict.case, &totals);
        (longest.is_normal() && (2.0..1e15).contains(&n)).then(|| {
            let bars = totals.iter().map(|total| total / longest).collect();
            [equation.table_heading(n), Part::Table(rows, bars), Part::Text(shape.into())]
        })
    }
}

pub(super) fn shape(case: Case, totals: &[f64]) -> &'static str {
    match case {
        Case::Leaves => {
            "For large sizes, each level costs more than the one above by a constant factor. So most of the work is at the bottom of the tree."
        }
        Case::Even if (totals[1] / totals[0] - 1.0).abs() > 1e-6 => {
            "Neither the root nor the leaves dominate: the costs of the levels change, but by a factor that is close to 1 at large sizes. So all the levels must be added up."
        }
        Case::Even => {
            "Each level above the leaves costs the same, so multiply that cost by the number of levels."
        }
        Case::Root => {
            "For large sizes, each level costs less than the one above by a constant factor or more. So most of the work is at the top of the tree: the root dominates."
        }
    }
}
