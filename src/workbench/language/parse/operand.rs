//! What operators act on: constants, names and brackets, with any calls and indices after them.

use super::Parser;
use crate::text::Number;
use crate::workbench::language::error::{Reading, Refusal, Span, refuse};
use crate::workbench::language::lexer::Kind;
use crate::workbench::language::syntax::{Bracket, Expr, Form, Item, Method, NEEDS_ELSE};
use crate::workbench::language::value::Value;
use crate::workbench::language::vocabulary::{self, Builtin, Provided};

const MAX_LITERAL_BITS: u64 = 4000;
const NUMBER_CLASSES: &[&str] = &["Integer", "Long", "Float", "Double"];

impl<'a> Parser<'_, 'a> {
    pub(super) fn operand(&mut self) -> Reading<Expr<'a>> {
        if self.at_subscripted_choice() {
            return self.nested(Self::subscripted_choice);
        }
        if self.at_quantifier() {
            return self.nested(Self::quantifier);
        }
        let mut value = self.atom()?;
        loop {
            let is_named = matches!(value.form, Form::Name(_) | Form::Apply { .. });
            value = match self.peek().kind {
                Kind::Open(Bracket::Square) => self.applied(value, Bracket::Square)?,
                Kind::Open(Bracket::Round) if is_named => self.applied(value, Bracket::Round)?,
                Kind::Open(Bracket::Curly) if value.name().is_some() => {
                    self.applied(value, Bracket::Curly)?
                }
                Kind::Subscript => self.subscripted(value)?,
                Kind::Dot if self.is_name(1) && self.peek().span.touches(self.ahead(1).span) => {
                    self.method(value)?
                }
                _ => return Ok(value),
            };
            self.count_operation()?;
        }
    }

    pub(super) fn atom(&mut self) -> Reading<Expr<'a>> {
        let token = self.peek();
        let form = match token.kind {
            Kind::Number => Form::Number(self.number()?),
            Kind::Text => {
                let mut letters = self.advance().text.chars();
                letters.next();
                letters.next_back();
                Form::Text(letters.as_str())
            }
            Kind::Word
                if matches!(token.text, "math" | "Math") && self.ahead(1).kind == Kind::Dot =>
            {
                self.advance();
                self.advance();
                Form::Name(self.name("a name such as `inf`")?.text)
            }
            Kind::Word
                if NUMBER_CLASSES.contains(&token.text) && self.ahead(1).kind == Kind::Dot =>
            {
                Form::Number(self.limit()?)
            }
            Kind::Word if token.text == "if" => return self.nested(Self::if_then_else),
            Kind::Open(Bracket::Round) => self.round_brackets()?,
            Kind::Open(Bracket::Square) => Form::List(self.items(Bracket::Square)?),
            Kind::Open(Bracket::Curly) => Form::Set(self.items(Bracket::Curly)?),
            Kind::Open(bracket) => {
                let round = if bracket == Bracket::Floor { Builtin::Floor } else { Builtin::Ceil };
                return self.enclosed(Kind::Close(bracket), |inner| Form::Enclosed(round, inner));
            }
            Kind::Bar => return self.enclosed(Kind::Bar, |x| Form::Enclosed(Builtin::Size, x)),
            _ => Form::Name(self.name("a value")?.text),
        };
        Ok(self.since(token.span, form))
    }

    fn number(&mut self) -> Reading<Value> {
        let token = self.advance();
        if matches!(token.text.as_bytes(), [b'0', b'0'..=b'9', ..]) {
            return refuse(
                token.span,
                "Write a number with no commas and no leading zero: `1000`.",
            );
        }
        let is_short = token.text.split_once('e').is_none_or(|(_, exponent)| exponent.len() <= 3);
        let number = is_short.then(|| token.text.parse::<Number>().ok()).flatten();
        match number.filter(|number| number.bits().iter().sum::<u64>() <= MAX_LITERAL_BITS) {
            Some(number) => Ok(Value::from(&number)),
            None => refuse(token.span, "This number is too long to write out. Use `^`."),
        }
    }

    /// `Integer.MAX_VALUE` and the like.
    fn limit(&mut self) -> Reading<Value> {
        let [class, _, name] = [self.advance(), self.advance(), self.advance()];
        vocabulary::limit(class.text, name.text)
            .ok_or_else(|| Refusal::new(name.span, "Write a number, `inf` or `-inf`."))
    }

    fn if_then_else(&mut self) -> Reading<Expr<'a>> {
        self.advance();
        let condition = self.disjunction()?;
        if !self.eat_word(&["then"]) {
            return refuse(condition.span, "Put the value before its condition: `0 if i = 0`.");
        }
        let value = self.disjunction()?;
        if !self.eat_word(&["else"]) {
            return Err(self.unexpected("`else` and a value"));
        }
        self.after_else(condition, value)
    }

    pub(super) fn enclosed(
        &mut self,
        closing: Kind,
        form: impl FnOnce(Box<Expr<'a>>) -> Form<'a>,
    ) -> Reading<Expr<'a>> {
        let start = self.advance().span;
        let inner = self.nested(Self::expression)?;
        self.expect(closing, "the closing bracket")?;
        Ok(self.since(start, form(Box::new(inner))))
    }

    fn round_brackets(&mut self) -> Reading<Form<'a>> {
        let mut items = self.items(Bracket::Round)?;
        let has_comma = self.tokens.previous_tokens().nth(1).is_some_and(|t| t.kind == Kind::Comma);
        // A loop makes a list. So does a lone `if`, which only a choice can take.
        if items.iter().any(|item| !item.clauses.is_empty()) {
            return match items.iter().find(|item| !item.has_loop()) {
                None => Ok(Form::List(items)),
                Some(item) => refuse(item.value.span, NEEDS_ELSE),
            };
        }
        Ok(match items.len() {
            1 if !has_comma => Form::Group(Box::new(items.remove(0).value)),
            _ => Form::Tuple(items.into_iter().map(|item| item.value).collect()),
        })
    }

    fn applied(&mut self, target: Expr<'a>, bracket: Bracket) -> Reading<Expr<'a>> {
        let is_choice =
            matches!(target.name().and_then(Provided::named), Some(Provided::Choice(_)));
        if bracket == Bracket::Square && !is_choice {
            self.check_python_slice(target.span)?;
        }
        let (start, items) = (target.span, self.items(bracket)?);
        Ok(self.since(start, Form::Apply { target: Box::new(target), bracket, items }))
    }

    /// `A[i:j]` leaves out j in Python, and includes it in many books.
    fn check_python_slice(&self, list: Span) -> Reading<()> {
        let (mut depth, mut questions, mut colon) = (0, 0, None);
        for token in self.tokens.iter() {
            match token.kind {
                Kind::Open(_) => depth += 1,
                Kind::Close(_) => depth -= 1,
                Kind::Question if depth == 1 => questions += 1,
                Kind::Colon if depth == 1 && questions > 0 => questions -= 1,
                Kind::Colon if depth == 1 => colon = colon.or(Some(token.span)),
                _ => {}
            }
            if depth == 0 {
                return colon.map_or(Ok(()), |colon| Err(self.two_slices(list, colon, token.span)));
            }
        }
        Ok(())
    }

    fn two_slices(&self, list: Span, colon: Span, closing: Span) -> Refusal {
        let between =
            |left: Span, right: Span| self.source[left.bytes().end..right.bytes().start].trim();
        let a = self.quote(list);
        let message = match (between(self.peek().span, colon), between(colon, closing)) {
            ("", ":-1") => format!("Write `reversed({a})`."),
            (i, "") if !i.is_empty() => format!(
                "Write a slice with both of its ends, as in `{a}[{i}..last]`, where `last` is the last index of {a}."
            ),
            ("", j) if !j.is_empty() && !j.contains(':') => format!(
                "Write a slice with both of its ends, as in `{a}[first..{j}]`, where `first` is the first index of {a}. Both ends are included."
            ),
            (i, j) => {
                let (i, j) = if i.is_empty() || j.contains(':') { ("i", "j") } else { (i, j) };
                format!(
                    "A slice with `:` can be read in two ways. Write `{a}[{i}..{j}]` to include both ends, or `{a}[{i}..{j}-1]` to stop before the last as Python does."
                )
            }
        };
        Refusal::new(list.to(closing), message)
    }

    fn subscripted(&mut self, target: Expr<'a>) -> Reading<Expr<'a>> {
        let start = target.span;
        self.advance();
        let items = match self.peek().kind {
            Kind::Open(bracket) => self.items(bracket)?,
            _ => vec![Item::from(self.atom()?)],
        };
        let form = Form::Apply { target: Box::new(target), bracket: Bracket::Square, items };
        Ok(self.since(start, form))
    }

    fn method(&mut self, list: Expr<'a>) -> Reading<Expr<'a>> {
        self.advance();
        let (start, name, owner) = (list.span, self.advance(), self.quote(list.span));
        let method = match name.text {
            "append" => Method::Append,
            "extend" => Method::Extend,
            "pop" => Method::Pop,
            "length" | "size" | "len" => {
                if self.eat(Kind::Open(Bracket::Round)) {
                    self.expect(Kind::Close(Bracket::Round), "`)`")?;
                }
                return Ok(self.since(start, Form::Enclosed(Builtin::Len, Box::new(list))));
            }
            "charAt" => return refuse(name.span, format!("Write `{owner}[i]`.")),
            "get" => {
                return refuse(
                    name.span,
                    format!(
                        "There are no dictionaries here. For item i of a list, write `{owner}[i]`."
                    ),
                );
            }
            "sort" => return refuse(name.span, format!("`sort({owner})` gives a sorted copy.")),
            "count" => {
                return refuse(
                    name.span,
                    format!(
                        "A list has no `.count`. To count the items that equal x, write `sum(y = x for y in {owner})`."
                    ),
                );
            }
            _ => return refuse(name.span, "A list has only `.append`, `.extend` and `.pop`."),
        };
        if !self.at(Kind::Open(Bracket::Round)) {
            return Err(self.unexpected("`(`"));
        }
        let items = self.items(Bracket::Round)?;
        Ok(self.since(start, Form::Method { list: Box::new(list), method, items }))
    }
}
