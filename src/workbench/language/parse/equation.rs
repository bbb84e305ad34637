//! The top level of a design: equations and named values.

use super::Parser;
use super::cases::{Defined, OTHERWISE};
use super::expression::gathered;
use crate::workbench::language::error::{Reading, refuse};
use crate::workbench::language::inputs::Input;
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{Case, Definition, Equation, Expr, Form, Head, Relation};
use crate::workbench::language::vocabulary;

impl<'a> Parser<'_, 'a> {
    pub(super) fn top_level(&mut self) -> Reading<()> {
        let first = self.peek();
        if self.at_input_line() {
            return self.input_line();
        }
        if self.at_def() {
            return self.def();
        }
        if self.at_answer() {
            return self.answer();
        }
        match (first.kind, first.text) {
            (Kind::Equals, _) => {
                refuse(first.span, "There is no equation above for `=` to continue.")
            }
            (_, "for" | "while") => refuse(
                first.span,
                "A loop can stand only in a `def`. An equation needs none: `F(i) = …` holds for all i.",
            ),
            (_, "import" | "from") if self.is_name(1) => {
                refuse(first.span, "Remove this line. A design needs no imports.")
            }
            (_, "return") => self.returned_answer(),
            _ if self.at_bare_answer() => self.answer_value(first.span),
            _ => self.equation_or_value(),
        }
    }

    pub(super) fn value(&mut self, pattern: Expr<'a>) -> Reading<()> {
        let is_tuple = self.looking_ahead(|parser| {
            let value = parser.several(Self::range)?;
            Ok(matches!(value.form, Form::Tuple(_)) && parser.at_line_end())
        });
        let cases = if is_tuple == Some(true) {
            let value = self.several(Self::range)?;
            self.end_line()?;
            vec![Case { value, condition: None }]
        } else {
            self.cases(Defined::Value)?
        };
        self.document.definitions.push(Definition { pattern: Some(pattern), cases });
        Ok(())
    }

    fn equation_or_value(&mut self) -> Reading<()> {
        let condition = self.leading_condition()?;
        self.eat_let();
        let left = self.several(Self::operand)?;
        if !self.eat_assignment() {
            return self.call_for_effect(left, condition.is_some());
        }
        let Some(head) = left.as_head() else {
            return match condition {
                Some(condition) => refuse(condition.span, "Write `name = x if c else y`."),
                None => self.value(left),
            };
        };
        let mut heads = vec![head];
        while let Some(head) = self.further_head(heads[0].name)? {
            heads.push(head);
        }
        let mut cases = self.cases(Defined::Function)?;
        self.check_not_joined(&heads[0], &cases[0].value)?;
        if let Some(outer) = condition {
            for case in &mut cases {
                let parts = [outer.clone()].into_iter().chain(case.condition.take());
                case.condition = Some(gathered(parts.collect(), Form::And));
            }
            self.check_end_of_branch(&heads[0])?;
        }
        self.document.equations.push(Equation { heads, cases });
        Ok(())
    }

    /// The start of `if i = 0: F(i) = 1` or `else: F(i) = 2`.
    fn leading_condition(&mut self) -> Reading<Option<Expr<'a>>> {
        let is_else = self.eat_word(OTHERWISE);
        let condition = self.eat_word(&["if", "elif"]).then(|| self.disjunction()).transpose()?;
        if is_else || condition.is_some() {
            self.eat(Kind::Comma);
            self.eat_word(&["then"]);
            self.eat(Kind::Colon);
            self.eat(Kind::Newline);
            if self.at_word(&["return", "if", "for"]) {
                let message = "This needs a `def` around it. Or write cases: `F(i) = 0 if i = 0`.";
                return refuse(self.peek().span, message);
            }
        }
        Ok(condition)
    }

    /// `S(0) = true and S(1) = false` would be read as one equation.
    fn check_not_joined(&self, head: &Head, value: &Expr) -> Reading<()> {
        if let Form::And(parts) = &value.form
            && parts[0].name().and_then(vocabulary::constant).is_some()
            && let Form::Compare { terms, .. } = &parts[1].form
            && terms[0].as_head().is_some_and(|other| other.name == head.name)
        {
            return refuse(parts[1].span, "Put this equation on a line of its own, with no `and`.");
        }
        Ok(())
    }

    /// A second equation under one `if` would look as if it had the condition too.
    fn check_end_of_branch(&self, head: &Head) -> Reading<()> {
        let column = head.span.place(self.source).column;
        let is_beside = self.previous().kind != Kind::Newline;
        match is_beside || column > 1 && self.peek().indent + 1 >= column {
            true => refuse(self.peek().span, "Give each equation its own `if`, on its own line."),
            false => Ok(()),
        }
    }

    fn call_for_effect(&mut self, call: Expr<'a>, has_condition: bool) -> Reading<()> {
        let is_call = matches!(call.form, Form::Apply { .. } | Form::Method { .. });
        if is_call && !has_condition && self.at_line_end() {
            let cases = vec![Case { value: call, condition: None }];
            self.document.definitions.push(Definition { pattern: None, cases });
            return self.end_line();
        }
        let message = match self.peek().kind {
            Kind::Colon if is_call => "Put `def` before this, or write `=` for an equation.",
            Kind::Relation(Relation::Equal) => "Define it with one `=`. Two of them only compare.",
            Kind::Update(_) => "Outside a `def`, a value can't be changed. Use a new name.",
            _ => {
                "A line here looks like `F(i) = …`, `name = …` or `def f(x):`. A comment starts with `#`."
            }
        };
        refuse(call.span, message)
    }

    /// The `F(1) =` of `F(0) = F(1) = 1`. Anything else before a second `=` is compared.
    fn further_head(&mut self, name: &str) -> Reading<Option<Head<'a>>> {
        let found = self.looking_ahead(|parser| {
            let head = parser.operand()?.as_head();
            Ok(head.filter(|head| head.name == name && parser.at(Kind::Equals)))
        });
        let is_plain = |argument: &Expr| argument.name().is_some() || self.is_constant(argument);
        let Some(head) = found.flatten().filter(|head| head.arguments.iter().all(is_plain)) else {
            return Ok(None);
        };
        self.operand()?;
        self.advance();
        Ok(Some(head))
    }

    fn is_constant(&self, argument: &Expr) -> bool {
        let is_fixed = |name: &&str| vocabulary::constant(name).is_some() || self.is_input(name);
        argument.arithmetic_names().is_some_and(|names| names.iter().all(is_fixed))
    }

    pub(super) fn is_input(&self, name: &str) -> bool {
        let declared = &self.document.inputs[..];
        let inputs = if declared.is_empty() { self.supplied } else { declared };
        inputs.iter().flat_map(Input::names).any(|known| known == name)
    }
}
