//! Expressions, and what a name means in one.

use super::Resolver;
use crate::workbench::language::error::{Reading, Span, refuse};
use crate::workbench::language::program::{Expr, Item, Node, Range, RangeStyle, Role};
use crate::workbench::language::syntax::{self, Direction, Form, Operator, Relation};
use crate::workbench::language::value::{SequenceKind, Value};
use crate::workbench::language::vocabulary::{self, Aggregate, Feature};

type Written<'a> = syntax::Expr<'a>;

impl<'a> Resolver<'a> {
    pub(super) fn noted(&mut self, written: &Written<'a>, role: Role) -> Reading<Expr> {
        self.note(written.span, role);
        self.expr(written)
    }

    pub(super) fn expr(&mut self, written: &Written<'a>) -> Reading<Expr> {
        let span = written.span;
        let node = match &written.form {
            Form::Number(number) => self.constant(number.clone(), span),
            Form::Text(text) => Node::Constant(self.text(text)),
            Form::Name(name) => self.name(name, span)?,
            Form::Group(inner) => return self.expr(inner),
            Form::Tuple(parts) => Node::Tuple(self.each(parts, Self::expr)?),
            Form::List(items) => self.list(items)?,
            Form::Set(_) => {
                let message =
                    "There are no sets. Write a list in `[ ]`, or put `max` or `min` before this.";
                return refuse(span, message);
            }
            Form::Negate(inner) => Node::Negate(Box::new(self.expr(inner)?)),
            Form::Not(inner) => Node::Not(Box::new(self.condition(inner)?)),
            Form::Binary { operator, sign, operands } => self.binary(*operator, *sign, operands)?,
            Form::And(parts) => Node::And(self.each(parts, Self::condition)?),
            Form::Or(parts) => self.alternatives(parts)?,
            Form::Compare { terms, relations } => self.comparison(terms, relations)?,
            Form::Range(ends, direction) => Node::Range(self.range(ends, *direction)?),
            Form::If(parts) => self.conditional(parts)?,
            Form::Apply { .. } => return self.application(written),
            Form::Enclosed(builtin, inner) => Node::Builtin(*builtin, vec![self.expr(inner)?]),
            Form::Method { list, method, items } => self.method(list, *method, items, span)?,
        };
        Ok(Expr { node, span })
    }

    fn each(
        &mut self,
        parts: &[Written<'a>],
        resolve: fn(&mut Self, &Written<'a>) -> Reading<Expr>,
    ) -> Reading<Vec<Expr>> {
        parts.iter().map(|part| resolve(self, part)).collect()
    }

    /// What can never be true or false is refused here, as a run might not reach it.
    pub(super) fn condition(&mut self, written: &Written<'a>) -> Reading<Expr> {
        let is_other = match written.ungrouped().form {
            Form::Name(name) => self.is_number_input(name),
            Form::Number(_) | Form::Text(_) | Form::Binary { .. } | Form::Negate(_) => true,
            _ => false,
        };
        if is_other {
            let message = format!(
                "`{}` is not true or false. Write each comparison in full, as in `i = 0 or j = 0`.",
                self.quote(written.span)
            );
            return refuse(written.span, message);
        }
        self.noted(written, Role::Condition)
    }

    fn constant(&mut self, value: Value, span: Span) -> Node {
        self.note(span, Role::Constant);
        Node::Constant(value)
    }

    fn text(&self, text: &str) -> Value {
        let letters: Vec<_> = text.chars().map(Value::Letter).collect();
        match &letters[..] {
            [letter] => letter.clone(),
            _ => Value::sequence(SequenceKind::Text, self.line.origin(), letters),
        }
    }

    pub(super) fn variable(&self, name: &str) -> Option<Node> {
        match self.scope.find(name) {
            Some(local) if local.may_be_unset => Some(Node::Variable(local.slot)),
            Some(local) => Some(Node::Local(local.slot)),
            None => self.global(name).map(Node::Global),
        }
    }

    fn name(&mut self, name: &'a str, span: Span) -> Reading<Node> {
        if let Some(node) = self.variable(name) {
            self.note(span, Role::Name);
            return Ok(node);
        }
        if let Some(value) = vocabulary::constant(name) {
            return Ok(self.constant(value, span));
        }
        if self.function(name).is_some() || self.provided(name).is_some() {
            return refuse(
                span,
                format!("`{name}` is a function. Give it arguments: `{name}(…)`."),
            );
        }
        match self.subscripted(name, span) {
            Some(indexed) => Ok(self.application(&indexed)?.node),
            None => Err(self.unknown(name, span)),
        }
    }

    /// `x_i` as `x[i]`, and `G_i_j` as `G[i, j]`.
    fn subscripted(&self, name: &'a str, span: Span) -> Option<Written<'a>> {
        let is_known = |base: &&str| self.variable(base).is_some() || self.function(base).is_some();
        let base = name.rmatch_indices('_').map(|(at, _)| &name[..at]).find(is_known)?;
        let mut start = span.bytes().start;
        let mut piece = |text: &'a str| {
            let span = Span::new(start..start + text.len());
            start += text.len() + 1;
            let form =
                text.parse().map_or(Form::Name(text), |index| Form::Number(Value::Int(index)));
            Written { form, span }
        };
        let target = Box::new(piece(base));
        let indices: Vec<_> = name[base.len() + 1..].split('_').map(piece).collect();
        let is_index =
            |index: &Written| index.name().is_none_or(|name| self.variable(name).is_some());
        if indices.len() > 4 || !indices.iter().all(is_index) || self.is_number_input(base) {
            return None;
        }
        let items = indices.into_iter().map(syntax::Item::from).collect();
        Some(Written {
            form: Form::Apply { target, bracket: syntax::Bracket::Square, items },
            span,
        })
    }

    /// `[1..n]` is the range itself, and not a list that holds it.
    fn list(&mut self, items: &[syntax::Item<'a>]) -> Reading<Node> {
        match items {
            [only] if only.clauses.is_empty() && matches!(only.value.form, Form::Range(..)) => {
                Ok(self.expr(&only.value)?.node)
            }
            _ => Ok(Node::List(self.items(items)?)),
        }
    }

    /// After `in`, braces may list the values.
    pub(super) fn collection(&mut self, written: &Written<'a>) -> Reading<Expr> {
        match &written.form {
            Form::Set(items) if items.iter().all(|item| item.clauses.is_empty()) => {
                Ok(Expr { node: self.list(items)?, span: written.span })
            }
            _ => self.expr(written),
        }
    }

    fn binary(
        &mut self,
        operator: Operator,
        sign: Span,
        [a, b]: &[Written<'a>; 2],
    ) -> Reading<Node> {
        if operator == Operator::Power {
            self.check_allowed(Feature::Power, sign)?;
        }
        self.note(sign, Role::Operator(operator));
        Ok(Node::Binary(operator, Box::new([self.expr(a)?, self.expr(b)?])))
    }

    fn conditional(&mut self, [condition, yes, no]: &[Written<'a>; 3]) -> Reading<Node> {
        Ok(Node::If(Box::new([self.condition(condition)?, self.expr(yes)?, self.expr(no)?])))
    }

    /// An `or` between calls is a choice, so that an observer learns which call decided it.
    fn alternatives(&mut self, parts: &[Written<'a>]) -> Reading<Node> {
        let calls = self.calls;
        let parts = self.each(parts, Self::condition)?;
        if self.calls == calls {
            return Ok(Node::Or(parts));
        }
        let item = |value| Item { value, clauses: Vec::new(), names: Vec::new() };
        Ok(Node::Choose(Aggregate::Any, parts.into_iter().map(item).collect()))
    }

    fn comparison(
        &mut self,
        terms: &[Written<'a>],
        relations: &[(Relation, Span)],
    ) -> Reading<Node> {
        let first = self.noted(&terms[0], Role::Compared)?;
        let mut links = Vec::new();
        for (&(relation, sign), term) in relations.iter().zip(&terms[1..]) {
            self.note(sign, Role::Relation(relation));
            links.push((
                relation,
                match relation {
                    Relation::In | Relation::NotIn => self.collection(term)?,
                    _ => self.noted(term, Role::Compared)?,
                },
            ));
        }
        Ok(match <[_; 1]>::try_from(links) {
            Ok([(Relation::In, Expr { node: Node::Range(range), .. })]) => {
                Node::Within(Box::new(first), range)
            }
            Ok([(Relation::NotIn, Expr { node: Node::Range(range), span })]) => {
                Node::Not(Box::new(Expr { node: Node::Within(Box::new(first), range), span }))
            }
            Ok([(relation, second)]) => Node::Compare(relation, Box::new([first, second])),
            Err(links) => Node::Chain(Box::new(first), links),
        })
    }

    fn range(
        &mut self,
        [from, to]: &[Written<'a>; 2],
        direction: Direction,
    ) -> Reading<Box<Range>> {
        let style = match direction {
            Direction::Rising => RangeStyle::Rising,
            Direction::Falling => RangeStyle::Falling,
        };
        let [from, to] = self.ends(from, to)?;
        Ok(Box::new(Range { from, to, style }))
    }

    pub(super) fn ends(&mut self, from: &Written<'a>, to: &Written<'a>) -> Reading<[Expr; 2]> {
        self.note(from.span.to(to.span), Role::Range);
        Ok([self.noted(from, Role::RangeStart)?, self.noted(to, Role::RangeEnd)?])
    }
}
