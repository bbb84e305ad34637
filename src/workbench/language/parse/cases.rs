//! The right side of an equation: values with their conditions, on one line or on several.

use super::Parser;
use super::expression::gathered;
use crate::workbench::language::error::{Reading, refuse};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{Case, Expr, Form, Operator, Relation};

const CONDITIONS: &[&str] = &["if", "when", "whenever", "for"];
pub(super) const OTHERWISE: &[&str] = &["otherwise", "else"];

/// After a value, `, b = 2` names another. After a function, it is a condition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Defined {
    Function,
    Value,
}

impl<'a> Parser<'_, 'a> {
    /// The cases on this line, and on the lines that continue it.
    pub(super) fn cases(&mut self, defined: Defined) -> Reading<Vec<Case<'a>>> {
        let mut cases = vec![self.case(defined)?];
        loop {
            let has_condition = cases.last().is_some_and(|case| case.condition.is_some());
            let is_same_line = !self.at_line_end();
            if !is_same_line {
                self.end_line()?;
            } else if !self.eat(Kind::Comma) && !self.eat(Kind::Semicolon) {
                return Err(self.unexpected("the end of the line"));
            }
            let is_continued = self.eat(Kind::Equals)
                || has_condition && (is_same_line || self.peek().indent > 0) && self.at_bare_case()
                || has_condition && self.eat_else_before_value();
            if !is_continued {
                return match is_same_line && !self.at_definition() {
                    true => refuse(self.previous().span, "Put a tuple in brackets: `(a, b)`."),
                    false => Ok(cases),
                };
            }
            let case = self.case(defined)?;
            if case.condition.is_none() && cases.iter().any(|case| case.condition.is_none()) {
                return refuse(case.value.span, "Only one case can have no condition. Add `if …`.");
            }
            cases.push(case);
        }
    }

    pub(super) fn at_definition(&mut self) -> bool {
        let found = self.looking_ahead(|parser| {
            parser.eat_let();
            parser.several(Self::operand)?;
            Ok(parser.eat_assignment())
        });
        found == Some(true)
    }

    /// A case with no `=` before it, as beside a large brace.
    fn at_bare_case(&mut self) -> bool {
        let starts_more = self.at_def() || self.at_answer() || self.at_input_line();
        !starts_more && !self.at_word(&["if", "elif", "else", "otherwise"]) && !self.at_definition()
    }

    fn eat_else_before_value(&mut self) -> bool {
        let start = |parser: &mut Self| {
            let is_else = parser.eat_word(OTHERWISE);
            if is_else && !parser.eat(Kind::Colon) {
                parser.eat(Kind::Comma);
            }
            is_else
        };
        let found = self.looking_ahead(|parser| {
            Ok(start(parser)
                && !parser.at_line_end()
                && !parser.at_word(&["if"])
                && !parser.at_definition())
        });
        found == Some(true) && start(self)
    }

    fn case(&mut self, defined: Defined) -> Reading<Case<'a>> {
        let value = self.right_hand_value()?;
        if self.at_condition_below() {
            self.advance();
        }
        let has_condition = self.eat_after_comma(CONDITIONS)
            || defined == Defined::Function && self.at_bare_condition() && self.eat(Kind::Comma);
        if !has_condition {
            self.eat_after_comma(OTHERWISE);
            return Ok(Case { value, condition: None });
        }
        let condition = self.condition()?;
        match condition {
            Some(condition) if self.eat_after_comma(&["else"]) => {
                Ok(Case { value: self.after_else(condition, value)?, condition: None })
            }
            condition => Ok(Case { value, condition }),
        }
    }

    /// Whether the next line holds only the condition of a long case.
    fn at_condition_below(&mut self) -> bool {
        let found = self.looking_ahead(|parser| {
            parser.expect(Kind::Newline, "a new line")?;
            let is_indented = parser.peek().indent > 0;
            if parser.eat_word(CONDITIONS) {
                parser.condition()?;
            } else if !parser.eat_word(&["otherwise"]) {
                return Ok(false);
            }
            Ok(is_indented && (parser.at_line_end() || parser.at_word(&["else"])))
        });
        found == Some(true)
    }

    /// Commas mean `and`. `for all i` is no condition.
    fn condition(&mut self) -> Reading<Option<Expr<'a>>> {
        let is_universal = self.previous().text.eq_ignore_ascii_case("for")
            && !matches!(self.ahead(1).kind, Kind::Open(_))
            && self.eat_word(&["all", "every", "each", "any"]);
        let mut parts = vec![self.disjunction()?];
        while self.at_further_condition() {
            self.advance();
            parts.push(self.disjunction()?);
        }
        if is_universal && parts.iter().all(|part| part.name().is_some()) {
            return Ok(None);
        }
        self.share_comparison(&mut parts);
        let mut condition = gathered(parts, Form::And);
        read_ranges_as_membership(&mut condition);
        Ok(Some(condition))
    }

    /// `i, j > 0` compares both names. A name that may be true or false stays a condition.
    fn share_comparison(&self, parts: &mut [Expr<'a>]) {
        let is_number = |part: &&Expr| part.name().is_some_and(|name| self.is_number(name));
        let (names, rest) = parts.split_at_mut(parts.iter().take_while(is_number).count());
        let next = rest.first().map(|next| match &next.form {
            Form::And(conjuncts) => &conjuncts[0],
            _ => next,
        });
        if let Some(Expr { form: Form::Compare { terms, relations }, .. }) = next
            && let [Expr { form: Form::Name(_), .. }, bound] = &terms[..]
        {
            for name in names {
                let terms = vec![name.clone(), bound.clone()];
                name.form = Form::Compare { terms, relations: relations.clone() };
            }
        }
    }

    /// Whether it is an input, or the design has `name + …` or `name - …`.
    fn is_number(&self, name: &str) -> bool {
        let mut tokens = Vec::from_iter(self.tokens.previous_tokens());
        tokens.reverse();
        tokens.extend(self.tokens.iter());
        let is_shift = |kind| matches!(kind, Kind::Operator(Operator::Add | Operator::Subtract));
        self.is_input(name)
            || tokens.windows(2).any(|pair| pair[0].text == name && is_shift(pair[1].kind))
    }

    /// The `, i = 0` of `F(i) = 1, i = 0`.
    fn at_bare_condition(&mut self) -> bool {
        let found = self.looking_ahead(|parser| {
            parser.expect(Kind::Comma, "a comma")?;
            Ok(matches!(
                parser.disjunction()?.form,
                Form::Compare { .. } | Form::And(_) | Form::Or(_)
            ))
        });
        found == Some(true) && !self.is_word(1, &["answer"]) && self.at_further_condition()
    }

    fn at_further_condition(&mut self) -> bool {
        let found = self.looking_ahead(|parser| {
            parser.expect(Kind::Comma, "a comma")?;
            let next = parser.disjunction()?;
            let starts_case =
                parser.eat_after_comma(CONDITIONS) || parser.eat_after_comma(&["otherwise"]);
            Ok((next, starts_case))
        });
        // `F(1) = 1` after a comma may be another equation, which a condition must not absorb.
        let is_equation = |next: &Expr| match &next.form {
            Form::Compare { terms, relations } if self.quote(relations[0].1) == "=" => {
                terms[0].as_head().is_some_and(|head| !self.is_input(head.name))
            }
            _ => false,
        };
        found.is_some_and(|(next, starts_case)| !starts_case && !is_equation(&next))
    }
}

/// In a condition, `i = 1..n` says that i is in the range.
fn read_ranges_as_membership(condition: &mut Expr) {
    match &mut condition.form {
        Form::And(parts) | Form::Or(parts) => parts.iter_mut().for_each(read_ranges_as_membership),
        Form::Compare { terms, relations } => {
            if let ([_, last], [(relation @ Relation::Equal, _)]) = (&terms[..], &mut relations[..])
                && matches!(last.form, Form::Range(..))
            {
                *relation = Relation::In;
            }
        }
        _ => {}
    }
}
