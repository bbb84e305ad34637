//! A `def` and its statements. Indentation marks the blocks, as in Python.

use super::Parser;
use crate::workbench::language::error::{Reading, refuse};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{Action, Def, Expr, Form, Operator, Relation, Statement};

type Block<'a> = Vec<Statement<'a>>;

impl<'a> Parser<'_, 'a> {
    pub(super) fn at_def(&self) -> bool {
        self.peek().text == "def"
            || self.at_word(&["def", "function", "procedure"]) && self.is_name(1)
    }

    pub(super) fn def(&mut self) -> Reading<()> {
        let indent = self.advance().indent;
        let written = self.operand()?;
        let Some(head) = written.as_head() else {
            return refuse(written.span, "Write a name and its parameters: `def f(lo, hi):`.");
        };
        if self.at(Kind::Equals) {
            return refuse(
                self.peek().span,
                "Remove `def` for an equation, or write `: return …`.",
            );
        }
        let body = self.block(indent)?;
        self.document.defs.push(Def { head, body });
        Ok(())
    }

    /// The rest of the line, or else the lines that are indented more than `outer`.
    fn block(&mut self, outer: usize) -> Reading<Block<'a>> {
        let opening = self.previous().span;
        let is_marked = self.eat_word(&["then", "do"]) | self.eat(Kind::Colon);
        let mut block = Vec::new();
        if !self.eat(Kind::Newline) {
            if !is_marked && !self.at_word(&["return"]) {
                return Err(self.unexpected("`:`"));
            }
            self.simple_statements(&mut block)?;
            return Ok(block);
        }
        let indent = self.peek().indent;
        if indent <= outer {
            return refuse(opening, "Indent the lines that belong to this one, by four spaces.");
        }
        while self.peek().indent == indent {
            self.nested(|parser| parser.line(&mut block))?;
        }
        match self.peek().indent > outer {
            true => refuse(self.peek().span, "Indent this line as far as the others of its block."),
            false => Ok(block),
        }
    }

    fn line(&mut self, block: &mut Block<'a>) -> Reading<()> {
        let first = self.peek();
        let (action, last) = if self.eat_word(&["if"]) {
            let condition = self.expression()?;
            let last = condition.span;
            (self.branches(condition, first.indent)?, last)
        } else if self.eat_word(&["for", "foreach"]) {
            let (clause, last) = (self.loop_header()?, self.previous().span);
            (Action::For { clause, body: self.block(first.indent)? }, last)
        } else if self.eat_word(&["while"]) {
            let (condition, last) = (self.expression()?, self.previous().span);
            (Action::While { condition, body: self.block(first.indent)? }, last)
        } else {
            return self.simple_statements(block);
        };
        block.push(Statement { action, span: first.span.to(last) });
        Ok(())
    }

    fn branches(&mut self, condition: Expr<'a>, indent: usize) -> Reading<Action<'a>> {
        let mut branches = vec![(condition, self.block(indent)?)];
        while self.peek().indent == indent {
            let is_else = self.eat_word(&["else", "otherwise"]);
            if is_else && !self.eat_word(&["if"]) {
                return Ok(Action::If { branches, otherwise: self.block(indent)? });
            }
            if !is_else && !self.eat_word(&["elif", "elseif"]) {
                break;
            }
            branches.push((self.expression()?, self.block(indent)?));
        }
        Ok(Action::If { branches, otherwise: Vec::new() })
    }

    fn simple_statements(&mut self, block: &mut Block<'a>) -> Reading<()> {
        loop {
            let start = self.peek().span;
            let action = self.simple_statement()?;
            block.push(Statement { action, span: start.to(self.previous().span) });
            if self.at_line_end() || !self.eat(Kind::Semicolon) {
                return self.end_line();
            }
        }
    }

    fn simple_statement(&mut self) -> Reading<Action<'a>> {
        if let Some(advice) = self.misplaced_statement() {
            return refuse(self.peek().span, advice);
        }
        if self.eat_word(&["return"]) {
            let value = (!self.at_line_end()).then(|| self.several(Self::expression));
            return Ok(Action::Return(value.transpose()?));
        }
        let ends = matches!(self.ahead(1).kind, Kind::Newline | Kind::Semicolon);
        for (word, action) in
            [("break", Action::Break), ("continue", Action::Continue), ("pass", Action::Pass)]
        {
            if ends && self.eat_word(&[word]) {
                return Ok(action);
            }
        }
        self.eat_let();
        let target = self.several(Self::operand)?;
        if let Kind::Update(operator) = self.peek().kind {
            self.advance();
            return Ok(Action::Update { target, operator, value: self.expression()? });
        }
        if self.eat_assignment() {
            return self.assignment(target);
        }
        match target.form {
            Form::Apply { .. } | Form::Method { .. }
                if self.at_line_end() || self.at(Kind::Semicolon) =>
            {
                Ok(Action::Evaluate(target))
            }
            _ => refuse(target.span, "This line does nothing. Write `return …` or `name = …`."),
        }
    }

    fn assignment(&mut self, target: Expr<'a>) -> Reading<Action<'a>> {
        self.check_double_assignment(&target)?;
        let value = self.several(Self::expression)?;
        if let (Some(_), Form::Tuple(parts)) = (target.name(), &value.form)
            && let Some(last) =
                parts.last().filter(|last| last.span.bytes().end == value.span.bytes().end)
            && matches!(&last.form, Form::Compare { relations, .. } if self.quote(relations[0].1) == "=")
        {
            return refuse(
                last.span,
                "Put `;` between two assignments, or brackets around a tuple.",
            );
        }
        Ok(Action::Assign { target, value })
    }

    fn misplaced_statement(&self) -> Option<&'static str> {
        let stands_alone =
            self.ahead(1).kind == Kind::Newline || self.is_word(1, &["if", "for", "while"]);
        Some(match self.peek().text {
            "def" => "A `def` can't be inside another. Move it out, and pass it what it needs.",
            "else" | "elif" => "Put this directly below its `if`, indented as far as that is.",
            "global" | "nonlocal" => "A `def` can't change a name outside it. Return the value.",
            "if" | "for" | "while" => "Start a new line for this, and indent it.",
            "end" | "endif" | "endfor" | "endwhile" if stands_alone => {
                "Remove this line. A block ends where its indentation does."
            }
            _ => return None,
        })
    }

    pub(super) fn eat_let(&mut self) {
        if self.is_name(1) {
            self.eat_word(&["let", "set", "define"]);
        }
    }

    /// `=`, `←`, `:=` or `<-`.
    pub(super) fn eat_assignment(&mut self) -> bool {
        let is_typed_arrow = self.at(Kind::Relation(Relation::Less))
            && self.ahead(1).kind == Kind::Operator(Operator::Subtract)
            && self.peek().span.touches(self.ahead(1).span);
        if is_typed_arrow {
            self.advance();
            self.advance();
        }
        is_typed_arrow || self.eat(Kind::Equals) || self.eat(Kind::Arrow)
    }

    /// In Python `a = b = c` assigns twice, and in an expression `b = c` compares.
    fn check_double_assignment(&mut self, target: &Expr) -> Reading<()> {
        let is_plain = self.previous().kind == Kind::Equals;
        let parts = self.looking_ahead(|parser| {
            let middle = parser.operand()?;
            parser.expect(Kind::Equals, "`=`")?;
            Ok((middle, parser.range()?, parser.at_line_end() || parser.at(Kind::Equals)))
        });
        match parts {
            Some((middle, last, true)) if is_plain && middle.applications().0.name().is_some() => {
                let [a, b, c] = [target, &middle, &last].map(|part| self.quote(part.span));
                let message = format!(
                    "This can be read in two ways. Write `{a}, {b} = {c}, {c}` to set both, or \
                     `{a} = ({b} = {c})` to compare."
                );
                refuse(target.span.to(last.span), message)
            }
            _ => Ok(()),
        }
    }
}
