//! The lines that give the answer without a plain `answer = …`.

use super::Parser;
use crate::workbench::language::error::{Reading, Span, refuse};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{Expr, Form, Operator, Relation};
use crate::workbench::language::vocabulary;

impl<'a> Parser<'_, 'a> {
    /// `answer: …` or `answer is …`. A plain `answer = …` is a value like any other.
    pub(super) fn at_answer(&self) -> bool {
        self.at_word(&["answer"]) && (self.ahead(1).kind == Kind::Colon || self.is_word(1, &["is"]))
    }

    pub(super) fn answer(&mut self) -> Reading<()> {
        let word = self.advance().span;
        self.advance();
        self.answer_value(word)
    }

    pub(super) fn answer_value(&mut self, start: Span) -> Reading<()> {
        self.value(Expr { form: Form::Name("answer"), span: start })
    }

    /// A `return` outside any `def`.
    pub(super) fn returned_answer(&mut self) -> Reading<()> {
        let word = self.advance();
        if word.indent == 0 && !self.has_answer() {
            self.answer_value(word.span)?;
            if self.at(Kind::End) {
                return Ok(());
            }
        }
        refuse(
            word.span,
            "`return` must be inside a `def`, with spaces before it. Outside one, write `answer = …`.",
        )
    }

    /// Whether the last line is next, is only an expression, and can only be the answer.
    pub(super) fn at_bare_answer(&mut self) -> bool {
        let first = self.peek();
        let may_continue = first.indent > 0 || first.kind == Kind::Operator(Operator::Subtract);
        if may_continue || self.at_definition() {
            return false;
        }
        let found = self.looking_ahead(|parser| {
            let value = parser.right_hand_value()?;
            parser.end_line()?;
            parser.expect(Kind::End, "no more lines")?;
            Ok(value)
        });
        found.is_some_and(|value| {
            !self.has_answer() && !is_equality(&value) && !self.may_fill_result(&value)
        })
    }

    fn has_answer(&self) -> bool {
        self.has_value(|name| name.eq_ignore_ascii_case("answer"))
    }

    /// After `result = …`, a call of a `def` may be made only to change that list.
    fn may_fill_result(&self, value: &Expr) -> bool {
        let called = value.applications().0.name();
        self.document.defs.iter().any(|def| Some(def.head.name) == called)
            && self.has_value(vocabulary::suggests_answer)
    }

    fn has_value(&self, is_wanted: fn(&str) -> bool) -> bool {
        let patterns = self.document.definitions.iter().flat_map(|value| &value.pattern);
        patterns.flat_map(Expr::bound_names).any(|(name, _)| is_wanted(name))
    }
}

/// It may have been meant as an equation.
fn is_equality(value: &Expr) -> bool {
    matches!(&value.form, Form::Compare { relations, .. } if relations[0].0 == Relation::Equal)
}
