//! What stands between brackets: values, each with any loops and conditions that follow it.

use super::{Parser, UNION_ADVICE};
use crate::workbench::language::error::{Reading, refuse};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{
    Bracket, Clause, Direction, Expr, Form, Item, NEEDS_ELSE, Relation,
};

impl<'a> Parser<'_, 'a> {
    /// Reads both brackets too.
    pub(super) fn items(&mut self, bracket: Bracket) -> Reading<Vec<Item<'a>>> {
        self.advance();
        let mut items = Vec::<Item>::new();
        while !self.eat(Kind::Close(bracket)) {
            if self.peek().text == "default" && self.ahead(1).kind == Kind::Equals {
                return refuse(
                    self.peek().span,
                    "Remove `default`. With nothing to choose from, `max` is `-inf` and `min` is \
                     `inf`. For another value, write `max(L) if len(L) > 0 else x`.",
                );
            }
            let mut item = self.nested(Self::item)?;
            while self.at(Kind::Union) {
                self.unite(&mut item)?;
            }
            if bracket == Bracket::Curly && items.is_empty() && item.clauses.is_empty() {
                item.value = self.listed_range(item.value)?;
            }
            let is_condition = matches!(item.value.form, Form::Compare { .. }) && !item.has_loop();
            if is_condition && items.last().is_some_and(Item::has_loop) {
                let message = "After a loop, put `if` before a condition and `for` before a loop.";
                return refuse(item.value.span, message);
            }
            items.push(item);
            if !self.at(Kind::Close(bracket)) && !self.eat(Kind::Semicolon) {
                self.expect(Kind::Comma, &format!("a comma or `{}`", bracket.closing()))?;
            }
        }
        Ok(items)
    }

    /// Adds the values of `∪ {…}` to those in the braces of `item`.
    fn unite(&mut self, item: &mut Item<'a>) -> Reading<()> {
        let (sign, other) = (self.advance().span, self.nested(Self::operand)?);
        let is_range = |item: &Item| matches!(item.value.form, Form::Range(..));
        match (&mut item.value.form, other.form) {
            (Form::Set(items), Form::Set(more))
                if item.clauses.is_empty() && !items.iter().chain(&more).any(is_range) =>
            {
                items.extend(more)
            }
            _ => return refuse(sign, UNION_ADVICE),
        }
        item.value.span = item.value.span.to(other.span);
        Ok(())
    }

    /// The range of `{first, …, last}`, or else `first` itself.
    fn listed_range(&mut self, first: Expr<'a>) -> Reading<Expr<'a>> {
        if [0, 1, 2].map(|at| self.ahead(at).kind) != [Kind::Comma, Kind::Dots, Kind::Comma] {
            return Ok(first);
        }
        for _ in 0..3 {
            self.advance();
        }
        let (start, last) = (first.span, self.nested(Self::sum)?);
        if !self.at(Kind::Close(Bracket::Curly)) {
            return Err(self.unexpected("`}`"));
        }
        Ok(self.since(start, Form::Range(Box::new([first, last]), Direction::Rising)))
    }

    pub(super) fn item(&mut self) -> Reading<Item<'a>> {
        let mut value = self.disjunction()?;
        let mut guard = None;
        if self.eat_after_comma(&["if", "when"]) {
            let condition = self.disjunction()?;
            match self.eat_after_comma(&["else"]) {
                true => value = self.after_else(condition, value)?,
                false => guard = Some(Clause::If(condition)),
            }
        }
        let mut clauses = self.clauses()?;
        if self.at_word(&["otherwise", "else"]) {
            return refuse(self.peek().span, NEEDS_ELSE);
        }
        // The guard may use the names of the loops, so it goes inside them.
        clauses.extend(guard);
        Ok(Item { value, clauses })
    }

    /// Takes one of the `words`, and a comma before it if there is one.
    pub(super) fn eat_after_comma(&mut self, words: &[&str]) -> bool {
        if self.at(Kind::Comma) && self.is_word(1, words) {
            self.advance();
        }
        self.eat_word(words)
    }

    fn clauses(&mut self) -> Reading<Vec<Clause<'a>>> {
        let mut clauses = Vec::new();
        loop {
            let is_inside = !clauses.is_empty();
            let continues_loop =
                self.at(Kind::Comma) && self.is_name(1) && self.is_word(2, &["in"]);
            let clause = if self.eat_after_comma(&["for"])
                || is_inside && continues_loop && self.eat(Kind::Comma)
            {
                self.loop_header()?
            } else if is_inside && self.eat_after_comma(&["if", "when", "where", "with"]) {
                Clause::If(self.disjunction()?)
            } else if self.eat(Kind::Colon)
                || self.eat(Kind::Bar)
                || self.eat_after_comma(&["where"])
            {
                self.such_that(is_inside)?
            } else {
                return Ok(clauses);
            };
            self.count_operation()?;
            clauses.push(clause);
        }
    }

    pub(super) fn such_that(&mut self, is_inside_loop: bool) -> Reading<Clause<'a>> {
        let mut conditions = Vec::new();
        self.eat_word(&["for"]);
        loop {
            conditions.extend(conjuncts(self.disjunction()?));
            self.count_operation()?;
            if self.is_word(1, &["for", "if"]) || !self.eat(Kind::Comma) {
                break;
            }
        }
        Ok(match is_inside_loop {
            true => Clause::If(super::expression::gathered(conditions, Form::And)),
            false => Clause::SuchThat(conditions),
        })
    }

    /// What follows `for`: `k in L`, `k = 1 to n`, `k from 1 to n` or `i <= k < j`.
    pub(super) fn loop_header(&mut self) -> Reading<Clause<'a>> {
        if self.at_word(&["each", "all", "every"]) && !self.is_word(1, &["in"]) {
            self.advance();
        }
        let is_inequality = self.looking_ahead(|parser| {
            parser.skip_to_relation();
            Ok(matches!(parser.peek().kind, Kind::Relation(r) if r != Relation::Equal))
        });
        if is_inequality == Some(true) {
            return Ok(Clause::SuchThat(conjuncts(self.disjunction()?)));
        }
        let pattern = self.several(Self::operand)?;
        let is_counted =
            self.eat(Kind::Equals) || self.eat(Kind::Arrow) || self.eat_word(&["from"]);
        if !is_counted && !self.eat_word(&["in"]) {
            return Err(self.unexpected("`in`, as in `for k in 1..n`"));
        }
        let source = self.right_side()?;
        if is_counted && !matches!(source.form, Form::Range(..)) {
            return refuse(source.span, "A loop needs both of its ends: `for k in 1..n`.");
        }
        if self.at_word(&["and"]) {
            return refuse(self.peek().span, "Write `if` before a condition, or `for` for a loop.");
        }
        Ok(Clause::For { pattern, source })
    }

    /// Passes tokens up to the first that could separate the two sides of a loop's header.
    fn skip_to_relation(&mut self) {
        use Kind::{Arrow, Colon, End, Equals, Newline};
        while !matches!(
            self.peek().kind,
            Kind::Relation(_) | Equals | Arrow | Colon | Newline | End
        ) && !self.at_word(&["in", "from"])
        {
            self.advance();
        }
    }
}

fn conjuncts(condition: Expr<'_>) -> Vec<Expr<'_>> {
    match condition.form {
        Form::And(parts) => parts,
        _ => vec![condition],
    }
}
