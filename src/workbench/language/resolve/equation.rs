//! The lines of an equation: what each argument of a head means, and the order of trying them.

use super::{Local, Resolver, Scope};
use crate::order::Arrange;
use crate::workbench::language::error::{Reading, Refusal, refuse};
use crate::workbench::language::program::{Body, FunctionId, Line, Role, Target};
use crate::workbench::language::syntax::{Case, Equation, Expr, Form, Head, Operator};
use crate::workbench::language::vocabulary;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Turn {
    Fixed,
    Conditional,
    Plain,
}

fn turn(line: &Line) -> Turn {
    match (&line.fixed[..], &line.condition) {
        ([_, ..], _) => Turn::Fixed,
        (_, Some(_)) => Turn::Conditional,
        _ => Turn::Plain,
    }
}

impl<'a> Resolver<'a> {
    pub(super) fn define_by_equations(
        &mut self,
        id: FunctionId,
        equations: &[&Equation<'a>],
    ) -> Reading<()> {
        let heads: Vec<_> = equations.iter().flat_map(|equation| &equation.heads).collect();
        let free_names: Vec<_> = (0..heads[0].arguments.len())
            .map(|place| heads.iter().rev().find_map(|head| self.free_name(&head.arguments[place])))
            .collect();
        let (mut lines, mut slots) = (Vec::new(), 0);
        for equation in equations {
            if equation.heads.len() > 1 && equation.heads.len() * equation.cases.len() > 100 {
                return refuse(
                    equation.heads[0].span,
                    "There are too many heads. Use a condition.",
                );
            }
            for head in &equation.heads {
                for case in &equation.cases {
                    lines.push(self.line(head, case, &free_names)?);
                    slots = self.scope.slots.max(slots);
                }
            }
        }
        lines.arrange_by_key(turn);
        if let [first, second, ..] =
            &lines[lines.partition_point(|line| turn(line) < Turn::Plain)..]
        {
            let line = first.span.place(self.source).line;
            let message =
                format!("Line {line} has no condition either, so both apply. Add `if …` to one.");
            return refuse(second.head, message);
        }
        let general =
            heads.iter().find(|head| lines.last().is_some_and(|line| line.head == head.span));
        let names = general.iter().flat_map(|head| &head.arguments).zip(&free_names);
        let names = names.map(|(argument, free)| {
            self.free_name(argument).or(*free).unwrap_or(self.quote(argument.span)).to_string()
        });
        self.functions[id.0].parameters = names.collect();
        self.functions[id.0].slots = slots;
        self.functions[id.0].body = Body::Lines(lines);
        Ok(())
    }

    fn is_free(&self, name: &str) -> bool {
        self.global(name).is_none() && vocabulary::constant(name).is_none()
    }

    fn free_name(&self, argument: &Expr<'a>) -> Option<&'a str> {
        argument.name().filter(|name| self.is_free(name))
    }

    /// `free_names` has, for each place, a free name that some head of the function has there.
    fn line(
        &mut self,
        head: &Head<'a>,
        case: &Case<'a>,
        free_names: &[Option<&str>],
    ) -> Reading<Line> {
        self.scope = Scope { slots: head.arguments.len(), ..Scope::default() };
        let (mut unpacked, mut to_match) = (Vec::new(), Vec::new());
        for (slot, argument) in head.arguments.iter().enumerate() {
            let is_parameter = |name: &&str| {
                vocabulary::constant(name).is_none()
                    && self.scope.find(name).is_none()
                    && (self.is_free(name) || free_names[slot].is_none())
            };
            match argument.name().filter(is_parameter) {
                Some("_") => {}
                Some(name) => self.scope.locals.push(Local { name, slot, may_be_unset: false }),
                None if self.is_tuple_of_names(argument) => {
                    unpacked.push((slot, self.unpacking(argument)?))
                }
                None => to_match.push((slot, argument)),
            }
        }
        let own = self.scope.locals.iter().filter(|local| local.slot < head.arguments.len());
        let (names, mut fixed) =
            (own.map(|local| (local.name.into(), local.slot)).collect(), Vec::new());
        for (slot, argument) in to_match {
            self.check_fixed(head, argument)?;
            fixed.push((slot, self.noted(argument, Role::FixedArgument)?));
        }
        let calls = self.calls;
        let value = self.noted(&case.value, Role::Result)?;
        let is_base_case = self.calls == calls;
        let condition = case.condition.as_ref().map(|c| self.condition(c)).transpose()?;
        let span = condition.as_ref().map_or(value.span, |condition| condition.span.to(value.span));
        Ok(Line { head: head.span, span, is_base_case, names, unpacked, fixed, condition, value })
    }

    fn is_tuple_of_names(&self, argument: &Expr<'a>) -> bool {
        matches!(argument.form, Form::Tuple(_))
            && argument.bound_names().iter().any(|(name, _)| self.is_free(name))
    }

    fn unpacking(&mut self, tuple: &Expr<'a>) -> Reading<Target> {
        let before = self.scope.locals.len();
        let target = self
            .pattern(tuple, &mut |resolver, name| Target::Local(resolver.scope.add(name, false)))?;
        let locals = &self.scope.locals;
        let repeats = |at: usize| {
            locals[at].name != "_" && locals[..at].iter().any(|l| l.name == locals[at].name)
        };
        match (before..locals.len()).any(repeats) {
            true => refuse(tuple.span, "Give each part a new name, and compare them with `if`."),
            false => Ok(target),
        }
    }

    /// A fixed argument may use the inputs and the head's other names, as `P(i, i+1)` does.
    fn check_fixed(&self, head: &Head<'a>, argument: &Expr<'a>) -> Reading<()> {
        if matches!(argument.form, Form::Range(..) | Form::Compare { .. }) {
            let message =
                "A head takes names and values. Put the rest after `if`: `F(i) = 0 if i in 1..n`.";
            return refuse(argument.span, message);
        }
        let names = argument.arithmetic_names().unwrap_or_default();
        match names.into_iter().find(|name| self.is_free(name) && self.scope.find(name).is_none()) {
            Some(name) => Err(self.rewrite(head, argument, name)),
            None => Ok(()),
        }
    }

    fn rewrite(&self, head: &Head, argument: &Expr, name: &str) -> Refusal {
        let (whole, part) = (head.span.bytes(), argument.span.bytes());
        let (before, after) =
            (&self.source[whole.start..part.start], &self.source[part.end..whole.end]);
        let shift = match &argument.form {
            Form::Binary { operator, operands, .. } if operands[0].name() == Some(name) => {
                let amount = self.quote(operands[1].span);
                match operator {
                    Operator::Add => Some(format!("{name}-{amount}")),
                    Operator::Subtract => Some(format!("{name}+{amount}")),
                    _ => None,
                }
            }
            _ => None,
        };
        let right = shift.map_or("change the right side to suit".into(), |shifted| {
            format!("put `{shifted}` in place of `{name}` on the right")
        });
        let message = format!(
            "A head can't compute with `{name}`. Write `{before}{name}{after} = …`, and {right}."
        );
        Refusal::new(argument.span, message)
    }
}
