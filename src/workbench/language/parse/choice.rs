//! Choices with no brackets around them: `min_{i<k<j} e`, `∃ k ∈ L : c` and `max e for k in L`.

use super::Parser;
use crate::workbench::language::error::{Reading, Span, refuse};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{
    Bracket, Clause, Direction, Expr, Form, Item, Operator, Relation,
};
use crate::workbench::language::vocabulary::Provided;

impl<'a> Parser<'_, 'a> {
    fn at_choice(&self) -> bool {
        self.at(Kind::Word)
            && matches!(Provided::named(self.peek().text), Some(Provided::Choice(_)))
    }

    /// The choice that is named at `name`, of one item.
    fn choice_of(&self, name: Span, item: Item<'a>) -> Expr<'a> {
        let target = Box::new(Expr { form: Form::Name(self.quote(name)), span: name });
        self.since(name, Form::Apply { target, bracket: Bracket::Round, items: vec![item] })
    }

    pub(super) fn at_subscripted_choice(&self) -> bool {
        self.at_choice() && self.ahead(1).text == "_"
    }

    /// `min_{i<k<j} e` or `Σ_{k=i}^{j} e`.
    pub(super) fn subscripted_choice(&mut self) -> Reading<Expr<'a>> {
        let name = self.advance().span;
        self.advance();
        let Kind::Open(bracket) = self.peek().kind else {
            return Err(self.unexpected("a loop with both of its ends, as in `{1 <= j < i}`"));
        };
        self.advance();
        let mut clause = self.such_that(false)?;
        self.expect(Kind::Close(bracket), &format!("a comma or `{}`", bracket.closing()))?;
        if self.eat(Kind::Operator(Operator::Power)) {
            clause = self.with_upper_end(clause)?;
        }
        let value = self.term_of_choice(name.to(self.previous().span))?;
        Ok(self.choice_of(name, Item { value, clauses: vec![clause] }))
    }

    /// The loop of `_{k=i}^{j}`, from its lower part.
    fn with_upper_end(&mut self, lower: Clause<'a>) -> Reading<Clause<'a>> {
        if let Clause::SuchThat(conditions) = lower
            && let [Expr { form: Form::Compare { terms, relations }, .. }] = &conditions[..]
            && let ([pattern, first], [(Relation::Equal, _)]) = (&terms[..], &relations[..])
        {
            let last = match self.at(Kind::Open(Bracket::Curly)) {
                true => self.enclosed(Kind::Close(Bracket::Curly), Form::Group)?,
                false => self.atom()?,
            };
            let last = last.ungrouped().clone();
            let span = first.span.to(last.span);
            let form = Form::Range(Box::new([first.clone(), last]), Direction::Rising);
            return Ok(Clause::For { pattern: pattern.clone(), source: Expr { form, span } });
        }
        refuse(self.previous().span, "Before `^`, give only the first value: `Σ_{k=i}^{j}`.")
    }

    /// What follows `opening`. It must be in brackets, or be one term that ends the expression.
    fn term_of_choice(&mut self, opening: Span) -> Reading<Expr<'a>> {
        if matches!(self.peek().kind, Kind::Operator(_)) {
            return Err(self.unexpected("a value in brackets"));
        }
        let term = self.product()?;
        if let Some(first) = before_division(&term) {
            return self.two_extents(opening, first.span, term.span);
        }
        match &term.form {
            Form::Group(_) => Ok(term),
            Form::Set(items) | Form::List(items)
                if items.len() == 1 && items[0].clauses.is_empty() =>
            {
                Ok(items[0].value.clone())
            }
            Form::Set(_) | Form::List(_) | Form::Tuple(_) => refuse(
                term.span,
                "Only one value can follow the loop. For several, write `(max(a, b))` or the like.",
            ),
            _ if self.at_further_operator() => {
                self.advance();
                let rest = self.sum()?;
                self.two_extents(opening, term.span, term.span.to(rest.span))
            }
            _ => Ok(term),
        }
    }

    fn at_further_operator(&self) -> bool {
        use Kind::{Dots, Equals, Operator, Question, Relation};
        matches!(self.peek().kind, Operator(_) | Relation(_) | Equals | Dots | Question)
            || self.at_word(&["and", "or", "in", "not", "is", "to", "down", "downto"])
    }

    /// The choice that starts with `opening` may apply to `first`, or to the `whole` that it starts.
    fn two_extents<T>(&self, opening: Span, first: Span, whole: Span) -> Reading<T> {
        let rest = Span::new(first.bytes().end..whole.bytes().end);
        let [start, first, rest] = [opening, first, rest].map(|part| self.quote(part));
        let readings = format!("`{start} ({first}{rest})` or `({start} {first}){rest}`");
        refuse(opening.to(whole), format!("This can be read in two ways. Write {readings}."))
    }

    pub(super) fn at_quantifier(&self) -> bool {
        matches!(self.quote(self.peek().span), "∃" | "∀") && self.is_name(1)
    }

    /// `∃ k ∈ i..j : c`. An `and` after `∃`, or an `or` after `∀`, means the same inside and outside.
    pub(super) fn quantifier(&mut self) -> Reading<Expr<'a>> {
        let name = self.advance().span;
        let clause = self.such_that(false)?;
        self.expect(Kind::Colon, "`:` and a condition")?;
        let (opening, value) = (name.to(self.previous().span), self.disjunction()?);
        let first = match (self.quote(name), &value.form) {
            ("∃", Form::Or(parts)) | ("∀", Form::And(parts)) => parts[0].span,
            (_, Form::If(parts)) => parts[0].span,
            _ => return Ok(self.choice_of(name, Item { value, clauses: vec![clause] })),
        };
        self.two_extents(opening, first, value.span)
    }

    /// The value of a case, which may be the whole of `max e for k in i..j`.
    pub(super) fn right_hand_value(&mut self) -> Reading<Expr<'a>> {
        let is_bare = self.at_choice()
            && !self.at_subscripted_choice()
            && !self.at_quantifier()
            && (self.is_name(1) || self.ahead(1).kind == Kind::Number)
            && self.looking_ahead(|parser| {
                parser.advance();
                Ok(parser.item()?.has_loop() && parser.at_line_end())
            }) == Some(true);
        if !is_bare {
            return self.disjunction();
        }
        let (name, item) = (self.advance().span, self.item()?);
        if let Some(Clause::If(condition)) = item.clauses.last() {
            let name = self.quote(name);
            let message = format!(
                "This can be read in two ways. Write `{name}(… if c)` to leave out some values, \
                 or `{name}(…) if c` for a case."
            );
            return refuse(condition.span, message);
        }
        Ok(self.choice_of(name, item))
    }
}

/// The part of a term before its last `/`, `//` or `mod` outside any brackets.
fn before_division<'e, 'a>(term: &'e Expr<'a>) -> Option<&'e Expr<'a>> {
    match &term.form {
        Form::Binary { operator: Operator::Power, .. } => None,
        Form::Binary { operator: Operator::Multiply, operands, .. } => {
            before_division(&operands[0])
        }
        Form::Binary { operands, .. } => Some(&operands[0]),
        _ => None,
    }
}
