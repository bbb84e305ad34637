//! Operators, from the loosest to the tightest. The order is Python's, with `..` just above the
//! comparisons.

use super::Parser;
use crate::workbench::language::error::{Reading, Span, refuse};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{Bracket, Direction, Expr, Form, Operator, Relation};
use crate::workbench::language::value::Value;

impl<'a> Parser<'_, 'a> {
    /// `a, b` is a tuple, as after `return`.
    pub(super) fn several(
        &mut self,
        rule: fn(&mut Self) -> Reading<Expr<'a>>,
    ) -> Reading<Expr<'a>> {
        let mut parts = vec![rule(self)?];
        while !self.at_line_end() && self.eat(Kind::Comma) {
            parts.push(rule(self)?);
        }
        Ok(gathered(parts, Form::Tuple))
    }

    pub(super) fn expression(&mut self) -> Reading<Expr<'a>> {
        let value = self.disjunction()?;
        if !self.eat_word(&["if"]) {
            return Ok(value);
        }
        let condition = self.disjunction()?;
        if !self.eat_word(&["else"]) {
            return refuse(condition.span, "This `if` needs an `else`: `x if c else y`.");
        }
        self.after_else(condition, value)
    }

    pub(super) fn after_else(&mut self, condition: Expr<'a>, value: Expr<'a>) -> Reading<Expr<'a>> {
        if let Some(part) = [&value, &condition].iter().find(|p| matches!(p.form, Form::If(_))) {
            return refuse(
                part.span,
                "Put brackets around `c ? x : y` when it is next to an `if`.",
            );
        }
        let (start, other) = (value.span.to(condition.span), self.nested(Self::expression)?);
        Ok(self.since(start, Form::If(Box::new([condition, value, other]))))
    }

    /// It may be the condition of `c ? x : y`, which is then read too.
    pub(super) fn disjunction(&mut self) -> Reading<Expr<'a>> {
        let mut parts = vec![self.conjunction()?];
        while self.eat_word(&["or"]) {
            parts.push(self.conjunction()?);
        }
        let condition = gathered(parts, Form::Or);
        if !self.eat(Kind::Question) {
            return Ok(condition);
        }
        let (start, value) = (condition.span, self.nested(Self::disjunction)?);
        self.expect(Kind::Colon, "`:` and a second value, as in `c ? x : y`")?;
        let other = self.nested(Self::disjunction)?;
        Ok(self.since(start, Form::If(Box::new([condition, value, other]))))
    }

    fn conjunction(&mut self) -> Reading<Expr<'a>> {
        let mut parts = vec![self.negation()?];
        while self.eat_word(&["and"]) {
            parts.push(self.negation()?);
        }
        Ok(gathered(parts, Form::And))
    }

    fn negation(&mut self) -> Reading<Expr<'a>> {
        // `Not` is left free, as a name for a function.
        if !matches!(self.peek().text, "not" | "NOT") {
            return self.comparison();
        }
        let start = self.advance().span;
        let operand = self.nested(Self::negation)?;
        Ok(self.since(start, Form::Not(Box::new(operand))))
    }

    fn comparison(&mut self) -> Reading<Expr<'a>> {
        let (mut terms, mut relations) = (vec![self.range()?], Vec::new());
        loop {
            let start = self.peek().span;
            let Some(relation) = self.relation() else { break };
            self.count_operation()?;
            relations.push((relation, start.to(self.previous().span)));
            if self.quote(start) == "is" && self.at_word(&["even", "odd"]) {
                return refuse(self.peek().span, "Write `n mod 2 = 0` for even, or `= 1` for odd.");
            }
            terms.push(self.right_side()?);
        }
        Ok(gathered(terms, |terms| Form::Compare { terms, relations }))
    }

    /// On paper `k ∈ [i, j]` is an interval, and in Python `[i, j]` has two items.
    pub(super) fn right_side(&mut self) -> Reading<Expr<'a>> {
        let (sign, side) = (self.previous().span, self.range()?);
        match &side.form {
            Form::List(items) if items.len() == 2 && self.quote(sign) == "∈" => {
                let [i, j] = [0, 1].map(|at| self.quote(items[at].value.span));
                refuse(
                    side.span,
                    format!("Write `{i}..{j}` for a range, or `{{{i}, {j}}}` for two values."),
                )
            }
            _ => Ok(side),
        }
    }

    fn relation(&mut self) -> Option<Relation> {
        let (relation, length) = match self.peek().kind {
            Kind::Equals => (Relation::Equal, 1),
            Kind::Relation(relation) => (relation, 1),
            _ if self.at_word(&["in"]) => (Relation::In, 1),
            _ if self.at_word(&["not"]) && self.is_word(1, &["in"]) => (Relation::NotIn, 2),
            _ if self.at_word(&["is"]) && self.is_word(1, &["not"]) => (Relation::Unequal, 2),
            _ if self.at_word(&["is"]) => (Relation::Equal, 1),
            _ => return None,
        };
        for _ in 0..length {
            self.advance();
        }
        Some(relation)
    }

    pub(super) fn range(&mut self) -> Reading<Expr<'a>> {
        let first = self.sum()?;
        let direction = if self.eat(Kind::Dots) || self.eat_word(&["to"]) {
            Direction::Rising
        } else if self.eat_word(&["downto"]) || self.eat_word(&["down"]) && self.eat_word(&["to"]) {
            Direction::Falling
        } else {
            return Ok(first);
        };
        let (start, last) = (first.span, self.sum()?);
        Ok(self.since(start, Form::Range(Box::new([first, last]), direction)))
    }

    pub(super) fn sum(&mut self) -> Reading<Expr<'a>> {
        let mut left = self.product()?;
        while let Kind::Operator(operator @ (Operator::Add | Operator::Subtract)) = self.peek().kind
        {
            let sign = self.advance().span;
            let right = self.product()?;
            self.check_reach_of_mod(&left, sign, &right)?;
            left = self.binary(operator, sign, left, right)?;
        }
        Ok(left)
    }

    /// On paper `mod` often applies to the whole sum before it, and in Python it never does.
    fn check_reach_of_mod(&self, left: &Expr, sign: Span, right: &Expr) -> Reading<()> {
        let (whole, plus) = (left.span.to(right.span), self.quote(sign));
        let readings = if let Some([dividend, modulus]) = self.written_mod(right) {
            let [a, b, m] = [left, dividend, modulus].map(|part| self.quote(part.span));
            format!("`({a} {plus} {b}) mod {m}` or `{a} {plus} ({b} mod {m})`")
        } else if let Some([dividend, modulus]) = self.written_mod(left)
            && is_power(modulus)
        {
            let [a, m, b] = [dividend, modulus, right].map(|part| self.quote(part.span));
            format!("`{a} mod ({m} {plus} {b})` or `({a} mod {m}) {plus} {b}`")
        } else {
            return Ok(());
        };
        refuse(whole, format!("This can be read in two ways. Write {readings}."))
    }

    /// The operands of a `mod` that is written as a word, outside any brackets of a product.
    fn written_mod<'e>(&self, product: &'e Expr<'e>) -> Option<&'e [Expr<'e>; 2]> {
        let Form::Binary { operator, sign, operands } = &product.form else { return None };
        match operator {
            Operator::Remainder if self.quote(*sign) != "%" => Some(operands),
            Operator::Add | Operator::Subtract | Operator::Power => None,
            _ => self.written_mod(&operands[0]),
        }
    }

    pub(super) fn product(&mut self) -> Reading<Expr<'a>> {
        use Operator::{Divide, Multiply, Quotient, Remainder};
        let mut left = self.signed()?;
        loop {
            let operator = match self.peek().kind {
                Kind::Operator(operator @ (Multiply | Divide | Quotient | Remainder)) => operator,
                _ if self.at_word(&["mod"]) => Remainder,
                _ if self.at_word(&["div"]) => Quotient,
                _ if self.at_adjacent_factor() => {
                    left = self.adjacent_product(left)?;
                    continue;
                }
                _ => return Ok(left),
            };
            let sign = self.advance().span;
            let right = self.signed()?;
            left = self.binary(operator, sign, left, right)?;
        }
    }

    /// As in `2i` and `(n-1)F(n-2)`. With a space between, a comma may have been forgotten.
    fn at_adjacent_factor(&self) -> bool {
        use Bracket::{Ceiling, Floor, Round};
        let (previous, next) = (self.previous(), self.peek());
        previous.span.touches(next.span)
            && matches!(previous.kind, Kind::Number | Kind::Close(_))
            && (self.is_name(0) || matches!(next.kind, Kind::Open(Round | Floor | Ceiling)))
    }

    fn adjacent_product(&mut self, left: Expr<'a>) -> Reading<Expr<'a>> {
        let right = self.power()?;
        if let Some((sign, [first, second])) = self.open_on_the_right(&left) {
            let [a, b, c] = [first, second, &right].map(|part| self.quote(part.span));
            let sign = match self.quote(sign) {
                word if word.starts_with(char::is_alphabetic) => format!(" {word} "),
                sign => sign.into(),
            };
            let readings = format!("`({a}{sign}{b})*{c}` or `{a}{sign}({b}*{c})`");
            let message = format!("This can be read in two ways. Write {readings}.");
            return refuse(first.span.to(right.span), message);
        }
        let joint = right.span.bytes().start;
        self.binary(Operator::Multiply, Span::new(joint..joint), left, right)
    }

    /// A division or power at the end of `left`, which the next factor might be a part of.
    fn open_on_the_right<'e>(&self, left: &'e Expr<'e>) -> Option<(Span, &'e [Expr<'e>; 2])> {
        match &left.form {
            Form::Negate(inner) => self.open_on_the_right(inner),
            Form::Binary { operator: Operator::Multiply, operands, .. } => {
                self.open_on_the_right(&operands[1])
            }
            // A raised digit shows where the exponent ends.
            Form::Binary { sign, operands, .. } if *sign != operands[1].span => {
                Some((*sign, operands))
            }
            _ => None,
        }
    }

    fn signed(&mut self) -> Reading<Expr<'a>> {
        let Kind::Operator(sign @ (Operator::Add | Operator::Subtract)) = self.peek().kind else {
            return self.power();
        };
        let start = self.advance().span;
        let operand = self.nested(Self::signed)?;
        let form = match (sign, &operand.form) {
            (Operator::Add, _) => Form::Group(Box::new(operand)),
            (_, Form::Number(Value::Int(number @ 0..))) => Form::Number(Value::Int(-number)),
            _ => Form::Negate(Box::new(operand)),
        };
        Ok(self.since(start, form))
    }

    fn power(&mut self) -> Reading<Expr<'a>> {
        let base = self.operand()?;
        if !self.at(Kind::Operator(Operator::Power)) {
            return Ok(base);
        }
        let sign = self.advance().span;
        let exponent = match self.at(Kind::Open(Bracket::Curly)) {
            true => self.enclosed(Kind::Close(Bracket::Curly), Form::Group)?,
            false => self.nested(Self::signed)?,
        };
        if let Form::Binary { sign: next, .. } = exponent.form
            && self.quote(sign).starts_with(['²', '³'])
        {
            return refuse(next, "Write a longer exponent with `^`, as in `x^23`.");
        }
        self.binary(Operator::Power, sign, base, exponent)
    }

    fn binary(
        &mut self,
        operator: Operator,
        sign: Span,
        left: Expr<'a>,
        right: Expr<'a>,
    ) -> Reading<Expr<'a>> {
        self.count_operation()?;
        let span = left.span.to(right.span);
        Ok(Expr { form: Form::Binary { operator, sign, operands: Box::new([left, right]) }, span })
    }
}

fn is_power(expr: &Expr) -> bool {
    matches!(expr.form, Form::Binary { operator: Operator::Power, .. })
}

/// The only part, or else all the parts in one `form`. There must be at least one.
pub(super) fn gathered<'a>(
    mut parts: Vec<Expr<'a>>,
    form: impl FnOnce(Vec<Expr<'a>>) -> Form<'a>,
) -> Expr<'a> {
    match parts.len() {
        1 => parts.remove(0),
        count => Expr { span: parts[0].span.to(parts[count - 1].span), form: form(parts) },
    }
}
