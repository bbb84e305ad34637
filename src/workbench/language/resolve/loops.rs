//! The loops of a choice or a list: `for k in i..j`, and those that `i <= k < j` implies.

use super::Resolver;
use crate::workbench::language::error::{Reading, Span, refuse};
use crate::workbench::language::program::{
    Clause, Expr, Item, Node, Range, RangeStyle, Role, Target,
};
use crate::workbench::language::syntax::{self, Form, Relation};
use crate::workbench::language::vocabulary;

type Written<'a> = syntax::Expr<'a>;

/// A comparison such as `j > k >= i`, turned so that it rises.
pub(super) struct Inequality<'e, 'a> {
    pub terms: Vec<&'e Written<'a>>,
    /// Whether each step allows equality.
    includes: Vec<bool>,
}

impl<'e, 'a> Inequality<'e, 'a> {
    pub fn of(condition: &'e Written<'a>) -> Option<Self> {
        use Relation::{AtLeast, AtMost, Greater, Less};
        let Form::Compare { terms, relations } = &condition.ungrouped().form else { return None };
        let all =
            |kinds: [Relation; 2]| relations.iter().all(|(relation, _)| kinds.contains(relation));
        let includes = relations.iter().map(|(relation, _)| matches!(relation, AtMost | AtLeast));
        if all([Less, AtMost]) {
            return Some(Self { terms: terms.iter().collect(), includes: includes.collect() });
        }
        all([Greater, AtLeast]).then(|| Self {
            terms: terms.iter().rev().collect(),
            includes: includes.rev().collect(),
        })
    }

    /// The plain names between its ends, with their positions.
    fn inner_names(&self) -> impl Iterator<Item = (usize, &'a str)> {
        (1..self.terms.len() - 1).filter_map(|at| Some((at, self.terms[at].name()?)))
    }
}

/// The two sides of `k in L` or `k = i..j`.
fn membership<'e, 'a>(condition: &'e Written<'a>) -> Option<[&'e Written<'a>; 2]> {
    let Form::Compare { terms, relations } = &condition.ungrouped().form else { return None };
    match (&terms[..], relations[0].0) {
        ([pattern, source], Relation::In)
        | ([pattern, source @ Written { form: Form::Range(..), .. }], Relation::Equal) => {
            Some([pattern, source])
        }
        _ => None,
    }
}

/// The names that a condition could give a loop to.
fn loop_names<'a>(condition: &Written<'a>) -> Vec<&'a str> {
    match (membership(condition), Inequality::of(condition)) {
        (Some([pattern, _]), _) => pattern.bound_names().iter().map(|&(name, _)| name).collect(),
        (_, Some(inequality)) => inequality.inner_names().map(|(_, name)| name).collect(),
        _ => Vec::new(),
    }
}

impl<'a> Resolver<'a> {
    pub(super) fn items(&mut self, items: &[syntax::Item<'a>]) -> Reading<Vec<Item>> {
        items.iter().map(|item| self.item(item)).collect()
    }

    pub(super) fn item(&mut self, item: &syntax::Item<'a>) -> Reading<Item> {
        let (outer, mut clauses) = (self.scope.locals.len(), Vec::new());
        for clause in &item.clauses {
            match clause {
                syntax::Clause::For { pattern, source } => {
                    clauses.push(self.for_each(pattern, source)?)
                }
                syntax::Clause::If(condition) => {
                    clauses.push(Clause::If(self.condition(condition)?))
                }
                syntax::Clause::SuchThat(conditions) => self.such_that(conditions, &mut clauses)?,
            }
        }
        let value = self.expr(&item.value)?;
        let names = self.scope.locals.drain(outer..).map(|local| (local.name.into(), local.slot));
        Ok(Item { value, clauses, names: names.collect() })
    }

    fn for_each(&mut self, pattern: &Written<'a>, source: &Written<'a>) -> Reading<Clause> {
        let source = self.collection(source)?;
        let target = self.pattern(pattern, &mut |resolver, name| {
            Target::Local(resolver.scope.add(name, false))
        })?;
        Ok(Clause::For(target, source))
    }

    fn is_new(&self, name: &str) -> bool {
        self.variable(name).is_none() && vocabulary::constant(name).is_none()
    }

    /// A condition that brings in a new name is a loop, and any other is a filter. Where none
    /// does, the first that has the form of a loop is one, and its names hide the outer ones.
    fn such_that(&mut self, conditions: &[Written<'a>], clauses: &mut Vec<Clause>) -> Reading<()> {
        let brings_name =
            |condition: &Written| loop_names(condition).iter().any(|name| self.is_new(name));
        let first_new = conditions.iter().position(brings_name);
        let Some(first) =
            first_new.or_else(|| conditions.iter().position(|c| !loop_names(c).is_empty()))
        else {
            let message = "A loop needs a plain name between both of its ends, as in `1 <= j < i`.";
            return refuse(conditions[0].span, message);
        };
        // A filter that is written before the first loop may use its names.
        let ordered = conditions[first..].iter().chain(&conditions[..first]);
        for (position, condition) in ordered.enumerate() {
            let mut names = loop_names(condition);
            if position > 0 || first_new.is_some() {
                self.check_not_input(&names, condition.span)?;
                names.retain(|name| self.is_new(name));
            }
            match (membership(condition), Inequality::of(condition)) {
                (Some([pattern, source]), _) if !names.is_empty() => {
                    clauses.push(self.for_each(pattern, source)?)
                }
                (_, Some(inequality)) if !names.is_empty() => {
                    self.loops_between(condition, &inequality, &names, clauses)?
                }
                _ => clauses.push(Clause::If(self.condition(condition)?)),
            }
        }
        Ok(())
    }

    /// With an input `k`, a further `1 <= k <= j` could be a loop or a filter.
    fn check_not_input(&self, names: &[&str], span: Span) -> Reading<()> {
        match names.iter().find(|name| self.is_number_input(name)) {
            Some(name) => refuse(
                span,
                format!(
                    "`{name}` is an input. For a loop use another name, and for a condition write two comparisons."
                ),
            ),
            None => Ok(()),
        }
    }

    fn loops_between(
        &mut self,
        condition: &Written<'a>,
        inequality: &Inequality<'_, 'a>,
        names: &[&str],
        clauses: &mut Vec<Clause>,
    ) -> Reading<()> {
        let loops: Vec<_> =
            inequality.inner_names().filter(|(_, name)| names.contains(name)).collect();
        for &(at, name) in &loops {
            let mut top = at + 1;
            while loops.iter().any(|&(other, _)| other == top) {
                top += 1;
            }
            let source = self.between(inequality, at, top)?;
            clauses.push(Clause::For(Target::Local(self.scope.add(name, false)), source));
        }
        // The ranges alone do not check the other terms of a longer chain.
        if inequality.terms.len() > loops.len() + 2 {
            clauses.push(Clause::If(self.condition(condition)?));
        } else if let Form::Compare { relations, .. } = &condition.ungrouped().form {
            relations
                .iter()
                .for_each(|&(relation, sign)| self.note(sign, Role::Relation(relation)));
        }
        Ok(())
    }

    /// The range of the term `at`, from the term before it up to the term `top`.
    pub(super) fn between(
        &mut self,
        inequality: &Inequality<'_, 'a>,
        at: usize,
        top: usize,
    ) -> Reading<Expr> {
        let Inequality { terms, includes } = inequality;
        let [from, to] = self.ends(terms[at - 1], terms[top])?;
        let style =
            RangeStyle::Between { includes_from: includes[at - 1], includes_to: includes[top - 1] };
        Ok(Expr {
            span: from.span.to(to.span),
            node: Node::Range(Box::new(Range { from, to, style })),
        })
    }
}
