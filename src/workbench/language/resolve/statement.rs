//! A `def`. As in Python, a name that is assigned anywhere in it is its own variable throughout.

use super::loops::Inequality;
use super::{Resolver, Scope};
use crate::workbench::language::error::{Reading, Span, refuse};
use crate::workbench::language::program::{
    Action, Def, Expr, Instruction, MAX_VARIABLE_SLOT, Node, Role, Target,
};
use crate::workbench::language::syntax::{self, Clause, Form, Operator};
use crate::workbench::language::value::Value;

type Written<'a> = syntax::Expr<'a>;

impl<'a> Resolver<'a> {
    pub(super) fn def(&mut self, def: &syntax::Def<'a>) -> Reading<Def> {
        let arguments = &def.head.arguments;
        self.scope = Scope { slots: arguments.len(), is_def: true, ..Scope::default() };
        for (name, span) in arguments.iter().flat_map(Written::bound_names) {
            if name != "_" && self.scope.find(name).is_some() {
                return refuse(
                    span,
                    format!("There are two parameters named `{name}`. Rename one."),
                );
            }
            self.scope.add(name, false);
        }
        self.declare_variables(&def.body);
        if self.scope.slots > MAX_VARIABLE_SLOT {
            return refuse(def.head.span, "This `def` has too many variables. Split it in two.");
        }
        Ok(Def {
            parameters: arguments.iter().map(|a| self.variables(a)).collect::<Reading<_>>()?,
            statements: self.block(&def.body)?,
        })
    }

    fn declare_variables(&mut self, block: &[syntax::Statement<'a>]) {
        for statement in block {
            match &statement.action {
                syntax::Action::Assign { target, .. } => self.declare(target),
                syntax::Action::For { clause, body } => {
                    loop_pattern(clause).into_iter().for_each(|pattern| self.declare(pattern));
                    self.declare_variables(body);
                }
                syntax::Action::While { body, .. } => self.declare_variables(body),
                syntax::Action::If { branches, otherwise } => {
                    branches.iter().for_each(|(_, body)| self.declare_variables(body));
                    self.declare_variables(otherwise);
                }
                _ => {}
            }
        }
    }

    fn declare(&mut self, pattern: &Written<'a>) {
        for (name, _) in pattern.bound_names() {
            if self.scope.find(name).is_none() {
                self.scope.add(name, true);
            }
        }
    }

    fn variables(&mut self, pattern: &Written<'a>) -> Reading<Target> {
        self.pattern(pattern, &mut |resolver, name| {
            resolver.scope.find(name).map_or(Target::Nothing, |local| Target::Local(local.slot))
        })
    }

    fn block(&mut self, block: &[syntax::Statement<'a>]) -> Reading<Vec<Instruction>> {
        let resolve = |syntax::Statement { action, span }: &syntax::Statement<'a>| {
            Ok(Instruction { action: self.action(action, *span)?, span: *span })
        };
        block.iter().map(resolve).collect()
    }

    fn loop_body(&mut self, body: &[syntax::Statement<'a>]) -> Reading<Vec<Instruction>> {
        self.scope.loops += 1;
        let body = self.block(body);
        self.scope.loops -= 1;
        body
    }

    fn action(&mut self, action: &syntax::Action<'a>, span: Span) -> Reading<Action> {
        use syntax::Action as Said;
        Ok(match action {
            Said::Assign { target, value } => {
                Action::Assign(self.target(target)?, self.expr(value)?)
            }
            Said::Update { target, operator, value } => self.update(target, *operator, value)?,
            Said::If { branches, otherwise } => {
                let branches =
                    branches.iter().map(|(c, body)| Ok((self.condition(c)?, self.block(body)?)));
                Action::If(branches.collect::<Reading<_>>()?, self.block(otherwise)?)
            }
            Said::For { clause, body } => {
                let (target, source) = self.loop_header(clause, span)?;
                Action::For(target, source, self.loop_body(body)?)
            }
            Said::While { condition, body } => {
                Action::While(self.condition(condition)?, self.loop_body(body)?)
            }
            Said::Return(Some(value)) => Action::Return(self.noted(value, Role::Result)?),
            Said::Return(None) => Action::Return(Expr { node: Node::Constant(Value::None), span }),
            Said::Evaluate(call) => match self.expr(call)? {
                call @ Expr { node: Node::Call(..) | Node::Method(..), .. } => {
                    Action::Evaluate(call)
                }
                _ => {
                    return refuse(span, "This value is not used. Write `name = …` or `return …`.");
                }
            },
            Said::Break | Said::Continue if self.scope.loops == 0 => {
                return refuse(
                    span,
                    "This can stand only in a loop. To leave a `def`, write `return`.",
                );
            }
            Said::Break => Action::Break,
            Said::Continue => Action::Continue,
            Said::Pass => Action::Pass,
        })
    }

    fn loop_header(&mut self, clause: &Clause<'a>, span: Span) -> Reading<(Target, Expr)> {
        let source = match clause {
            Clause::For { source, .. } => Some(self.collection(source)?),
            _ => counted_loop(clause).map(|bounds| self.between(&bounds, 1, 2)).transpose()?,
        };
        match (loop_pattern(clause), source) {
            (Some(pattern), Some(source)) => Ok((self.variables(pattern)?, source)),
            _ => refuse(span, "Write this loop as `for k in i..j`, or `for k in j downto i`."),
        }
    }

    fn target(&mut self, target: &Written<'a>) -> Reading<Target> {
        match &target.ungrouped().form {
            Form::Tuple(parts) => {
                let parts = parts.iter().map(|part| self.target(part));
                Ok(Target::Tuple(parts.collect::<Reading<_>>()?, target.span))
            }
            Form::Apply { .. } => match self.expr(target)?.node {
                Node::Index(operands) if !matches!(operands[0].node, Node::Slice(_)) => {
                    self.changes_lists = true;
                    Ok(Target::Item(operands, target.span))
                }
                Node::Call(..) => refuse(target.span, "An equation must stand outside any `def`."),
                _ => refuse(
                    target.span,
                    "A slice is a copy. Assign to one item at a time: `A[i] = …`.",
                ),
            },
            _ => self.variables(target),
        }
    }

    fn update(
        &mut self,
        target: &Written<'a>,
        operator: Operator,
        value: &Written<'a>,
    ) -> Reading<Action> {
        let place = self.expr(target)?;
        match place.node {
            Node::Local(_) | Node::Variable(_) | Node::Index(_) => self.changes_lists = true,
            Node::Global(_) => {
                let name = self.quote(target.span);
                let message = format!(
                    "A `def` can't change `{name}`, which is outside it. Return the value."
                );
                return refuse(target.span, message);
            }
            _ => {
                return refuse(target.span, "Only a variable or an item of a list can be changed.");
            }
        }
        Ok(Action::Update(place, operator, self.expr(value)?))
    }
}

/// `for i <= k < j`. A falling one is left out, since its order would be unclear.
fn counted_loop<'e, 'a>(clause: &'e Clause<'a>) -> Option<Inequality<'e, 'a>> {
    let Clause::SuchThat(conditions) = clause else { return None };
    let [condition] = &conditions[..] else { return None };
    Inequality::of(condition)
        .filter(|bounds| matches!(bounds.terms[..], [low, _, high] if low.span < high.span))
}

fn loop_pattern<'e, 'a>(clause: &'e Clause<'a>) -> Option<&'e Written<'a>> {
    match clause {
        Clause::For { pattern, .. } => Some(pattern),
        _ => counted_loop(clause).map(|bounds| bounds.terms[1]),
    }
}
