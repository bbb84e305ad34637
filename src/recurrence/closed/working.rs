//! Writing a closed form, and how it is found.

use num_traits::{Signed, Zero};

use super::surd::Surd;
use super::{Basis, ClosedForm, Term};
use crate::formula::bracketed;
use crate::formula::{Rate, Real};
use crate::recurrence::writing::{scaled, signed_sum};
use crate::recurrence::{Equation, Section};
use crate::text::ascii::{subscript, superscript};
use crate::text::phrase::{joined, series};

impl ClosedForm {
    /// In k, which for a subtraction is n itself.
    fn in_exponent(&self, Basis { root, power }: &Basis) -> String {
        let k = if self.divisor.is_some() { 'k' } else { self.variable };
        let exponential = match *root == Surd::whole(1) {
            true => "1".into(),
            false => format!(
                "{}{}",
                bracketed(&root.to_string()),
                if "nk".contains(k) { superscript(k) } else { format!("^{k}") }
            ),
        };
        scaled(&Rate::single(1, Real::whole(*power as i64)).write(k), &exponential)
    }

    fn in_size(&self, shape: &Basis) -> String {
        let (Some(divisor), n) = (self.divisor, self.variable) else {
            return self.in_exponent(shape);
        };
        let logarithm =
            if divisor == 2 { format!("lg {n}") } else { format!("log{} {n}", subscript(divisor)) };
        let power = match shape.root.real().filter(|root| root.value > 0.0) {
            Some(root) => Rate::single(1, root.log(&Real::whole(divisor))).write(n),
            None => format!("({})^({logarithm})", shape.root),
        };
        match shape.power {
            0 => power,
            1 => scaled(&power, &logarithm),
            times => scaled(&power, &format!("({logarithm}){}", superscript(times))),
        }
    }

    fn sum<'a>(terms: impl Iterator<Item = &'a Term>, shape: impl Fn(&Basis) -> String) -> String {
        signed_sum(terms.map(|term| {
            let is_negated = term.coefficient.is_negated();
            let size =
                if is_negated { -&term.coefficient } else { term.coefficient.clone() }.to_string();
            let rest = scaled(&term.symbol.map_or("1".into(), String::from), &shape(&term.shape));
            let is_compound = size.contains(' ') && (rest != "1" || is_negated)
                || size.contains('/') && rest != "1";
            (is_negated, scaled(&if is_compound { format!("({size})") } else { size }, &rest))
        }))
    }

    pub fn text(&self) -> String {
        Self::sum(self.terms.iter(), |shape| self.in_size(shape))
    }

    /// The sizes at which it holds.
    pub fn sizes(&self) -> String {
        match self.divisor {
            Some(_) => format!(
                "for {} = {}, …",
                self.variable,
                joined(self.values.iter().take(3).map(|(size, _)| size), ", ")
            ),
            None => format!("for {} ≥ {}", self.variable, Real::whole(self.start)),
        }
    }

    pub fn section(&self, equation: &Equation, has_working: bool) -> Section {
        let (name, n) = (equation.name, self.variable);
        let first = joined(self.values.iter().take(5).map(|(_, value)| value), ", ");
        let constants = if self.has_constants() { ", with 1 for each constant," } else { "" };
        let base = if equation.driving.0.iter().any(|term| !term.rate.0[2].is(0)) {
            " A log with no base is taken to base 2."
        } else {
            ""
        };
        let result = format!(
            "{name}({n}) = {}, {}.\nThis agrees with the recurrence itself at its first {} sizes, where{constants} the values start {first}.{base}",
            self.text(),
            self.sizes(),
            self.values.len()
        );
        let working = if has_working { self.working(equation) } else { Vec::new() };
        Section::new("The exact solution", working.into_iter().chain([result]))
    }

    fn working(&self, equation: &Equation) -> Vec<String> {
        let (name, n, order) = (equation.name, self.variable, self.roots.len());
        let mut lines = Vec::from_iter(self.divisor.map(|b| {
            format!("Let {n} = {b}ᵏ. Dividing {n} by {b} subtracts 1 from k, so this is a linear recurrence in k.")
        }));
        let k = if self.divisor.is_some() { 'k' } else { n };
        let powers = self
            .polynomial
            .iter()
            .zip((0..=order).rev())
            .filter(|(coefficient, _)| !coefficient.is_zero());
        let polynomial = signed_sum(powers.map(|(coefficient, power)| {
            (
                coefficient.is_negative(),
                scaled(
                    &coefficient.abs().to_string(),
                    &Rate::single(1, Real::whole(power as i64)).write('r'),
                ),
            )
        }));
        let shapes = Vec::from_iter(self.roots.iter().enumerate().map(|(at, root)| Basis {
            root: root.clone(),
            power: self.roots[..at].iter().filter(|other| *other == root).count(),
        }));
        let letters = || "PQRSUVWZ".chars();
        let general = joined(
            letters()
                .zip(&shapes)
                .map(|(letter, shape)| scaled(&letter.to_string(), &self.in_exponent(shape))),
            " + ",
        );
        let repeats = if shapes.iter().any(|shape| shape.power > 0) {
            format!(" Each time a root is repeated, multiply its solution by {k}.")
        } else {
            String::new()
        };
        lines.push(format!(
            "Substitute r^{k} into the homogeneous recurrence (with no driving term). That gives the characteristic equation {polynomial} = 0, with the {} {}.{repeats} So its solutions are {general}, for any {}.",
            if order == 1 { "root" } else { "roots" },
            series(&self.roots, "and"),
            series(letters().take(order), "and")
        ));
        let particular = || self.terms.iter().filter(|term| term.is_particular);
        let mut whole = general;
        if particular().next().is_some() {
            let text = Self::sum(particular(), |shape| self.in_exponent(shape));
            let raised = match particular().any(|term| self.roots.contains(&term.shape.root)) {
                true => format!(
                    " If that form solves the homogeneous recurrence, multiply it by {k} until it does not."
                ),
                false => String::new(),
            };
            lines.push(format!("For the driving term, try a function of the same form with unknown coefficients.{raised} Matching both sides gives the particular solution {text}."));
            whole = format!("{whole} + {text}").replace("+ −", "− ");
        }
        let known =
            self.values.iter().take(order).map(|(size, value)| match self.has_constants() {
                true => format!("{name}({size})"),
                false => format!("{name}({size}) = {value}"),
            });
        let fixed = letters().zip(&shapes).map(|(letter, shape)| {
            format!(
                "{letter} = {}",
                Self::sum(self.terms.iter().filter(|term| term.shape == *shape), |_| "1".into())
            )
        });
        lines.push(format!(
            "So the solution is {whole}. From {} it follows that {}.",
            series(known, "and"),
            series(fixed, "and")
        ));
        lines
    }
}
