//! From tokens to [`syntax`](super::syntax).
//!
//! The next few tokens decide each rule, so an error is raised at the token that causes it. Each
//! error has a small design in `tests/errors`, beside a snapshot of its message.
//!
//! ```text
//! design      = { inputs | def | equation | value | answer }
//! inputs      = "input" input { "," input }
//! input       = [ "text" | "words" ] NAME { "[" INTEGER ".." ( NAME [ ± INTEGER ] | INTEGER ) "]" }
//! equation    = [ "if" disjunction ":" ] head "=" { head "=" } cases
//! head        = NAME ( "(" items ")" | "[" items "]" ) { "[" items "]" }
//! value       = operand { "," operand } "=" ( cases | range { "," range } ) | operand
//! answer      = ( "answer" ":" | "answer" "is" | "return" ) cases | disjunction    (on the last line)
//! cases       = case { ( NEWLINE | "," | ";" ) [ "=" | "else" ] case }
//! case        = ( disjunction | CHOICE item ) [ "if" condition [ "else" expression ] | "otherwise" ]
//! condition   = disjunction { "," disjunction }
//!
//! def         = "def" head block
//! block       = ":" ( simple { ";" simple } NEWLINE | NEWLINE INDENTED { statement } )
//! statement   = "if" expression block { "elif" expression block } [ "else" block ]
//!             | "for" loop block | "while" expression block | simple { ";" simple } NEWLINE
//! simple      = "return" [ several ] | "break" | "continue" | "pass"
//!             | operand { "," operand } [ "=" several | UPDATE expression ]
//! several     = expression { "," expression }
//! loop        = operand { "," operand } ( "in" | "=" | "from" ) range | comparison
//!
//! expression  = disjunction [ "if" disjunction "else" expression ]
//! disjunction = conjunction { "or" conjunction } [ "?" disjunction ":" disjunction ]
//! conjunction = negation { "and" negation }
//! negation    = "not" negation | comparison
//! comparison  = range { ( RELATION | "in" | "not" "in" | "is" [ "not" ] ) range }
//! range       = sum [ ( ".." | "to" | "downto" ) sum ]
//! sum         = product { ( "+" | "-" ) product }
//! product     = signed { ( "*" | "/" | "//" | "mod" | "%" ) signed | power }    (a power that touches)
//! signed      = ( "+" | "-" ) signed | power
//! power       = operand [ "^" ( signed | "{" expression "}" ) ]
//! operand     = CHOICE "_" "{" such_that "}" [ "^" atom ] product
//!             | ( "∃" | "∀" ) such_that ":" disjunction
//!             | atom { "(" items ")" | "[" items "]" | "{" items "}" | "_" atom | "." NAME [ "(" items ")" ] }
//! atom        = NUMBER | TEXT | NAME | "(" items ")" | "[" items "]" | "{" items "}"
//!             | "⌊" expression "⌋" | "⌈" expression "⌉" | "|" expression "|"
//!             | "if" disjunction "then" disjunction "else" expression
//! items       = [ item { ( "," | "∪" ) item } ]
//! item        = disjunction [ "if" disjunction [ "else" expression ] ]
//!               { "for" loop | "if" disjunction | ( ":" | "|" ) such_that }
//! such_that   = disjunction { "," disjunction }
//! ```
//!
//! CHOICE is `max`, `min`, `sum`, `any` or `all`, and UPDATE is `+=` or the like. Words and signs have
//! other spellings, such as `when` for `if` and `←` for `=`, which `docs/notation.md` lists.

mod answer;
mod cases;
mod choice;
mod equation;
mod expression;
mod input_line;
mod item;
mod operand;
mod statement;

use winnow::stream::{Stream, TokenSlice};

use super::error::{Reading, Refusal, Span, refuse};
use super::inputs::Input;
use super::layout;
use super::lexer::{Kind, RESERVED, Token};
use super::syntax::{Document, Expr, Form};
use crate::text::phrase::grouped;

/// Together these bound the height of the tree, and so the stack that any walk of it needs.
const MAX_NESTING: usize = 40;
const MAX_OPERATIONS: usize = 200;
const MAX_BYTES: usize = 50_000;

const UNION_ADVICE: &str =
    "`∪` works only as in `min({a} ∪ {F(k) : i <= k < j})`. To join two lists, write `+`.";

/// `supplied` are the inputs to assume if the text declares none.
pub(super) fn document<'a>(source: &'a str, supplied: &[Input]) -> Reading<Document<'a>> {
    parse(source, supplied, |parser| {
        while !parser.at(Kind::End) {
            parser.top_level()?;
        }
        Ok(())
    })
}

pub(super) fn input_line(source: &str) -> Reading<Vec<Input>> {
    let document = parse(source, &[], |parser| {
        parser.input_line()?;
        parser.expect(Kind::End, "only one line")
    });
    Ok(document?.inputs)
}

fn parse<'a>(
    source: &'a str,
    supplied: &[Input],
    rule: impl FnOnce(&mut Parser<'_, 'a>) -> Reading<()>,
) -> Reading<Document<'a>> {
    if source.len() > MAX_BYTES {
        let message = format!("A design can have at most {} bytes.", grouped(MAX_BYTES));
        return refuse(Span::default(), message);
    }
    let tokens = layout::tokens(source)?;
    let (tokens, document) = (TokenSlice::new(&tokens), Document::default());
    let mut parser = Parser { source, tokens, supplied, document, nesting: 0, operations: 0 };
    rule(&mut parser)?;
    Ok(Document { end: parser.peek().span, ..parser.document })
}

struct Parser<'t, 'a> {
    source: &'a str,
    /// It ends with `End`, which is never passed.
    tokens: TokenSlice<'t, Token<'a>>,
    supplied: &'t [Input],
    document: Document<'a>,
    nesting: usize,
    /// In the present line.
    operations: usize,
}

impl<'a> Parser<'_, 'a> {
    fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens[distance.min(self.tokens.len() - 1)]
    }

    fn previous(&self) -> Token<'a> {
        self.tokens.previous_tokens().next().copied().unwrap_or(self.peek())
    }

    fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        if token.kind == Kind::Newline {
            self.operations = 0;
        }
        if token.kind != Kind::End {
            self.tokens.next_token();
        }
        token
    }

    fn at(&self, kind: Kind) -> bool {
        self.peek().kind == kind
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.advance();
        }
        is_there
    }

    fn expect(&mut self, kind: Kind, wanted: &str) -> Reading<()> {
        if self.eat(kind) { Ok(()) } else { Err(self.unexpected(wanted)) }
    }

    /// Capitals are allowed, so `If` and `AND` are taken where a name can't stand.
    fn is_word(&self, distance: usize, words: &[&str]) -> bool {
        let token = self.ahead(distance);
        token.kind == Kind::Word && words.iter().any(|word| word.eq_ignore_ascii_case(token.text))
    }

    fn at_word(&self, words: &[&str]) -> bool {
        self.is_word(0, words)
    }

    fn eat_word(&mut self, words: &[&str]) -> bool {
        self.at_word(words) && self.eat(Kind::Word)
    }

    fn is_name(&self, distance: usize) -> bool {
        let token = self.ahead(distance);
        token.kind == Kind::Word && !RESERVED.contains(&token.text)
    }

    fn name(&mut self, wanted: &str) -> Reading<Token<'a>> {
        if self.is_name(0) { Ok(self.advance()) } else { Err(self.unexpected(wanted)) }
    }

    /// The result of `rule`, and the tokens are left as they were.
    fn looking_ahead<T>(&mut self, rule: impl FnOnce(&mut Self) -> Reading<T>) -> Option<T> {
        let (checkpoint, operations) = (self.tokens.checkpoint(), self.operations);
        let result = rule(self).ok();
        self.tokens.reset(&checkpoint);
        self.operations = operations;
        result
    }

    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Reading<T>) -> Reading<T> {
        if self.nesting == MAX_NESTING {
            return refuse(
                self.peek().span,
                "This is nested too deeply. Give a part of it a name.",
            );
        }
        self.nesting += 1;
        let result = rule(self);
        self.nesting -= 1;
        result
    }

    fn count_operation(&mut self) -> Reading<()> {
        self.operations += 1;
        match self.operations > MAX_OPERATIONS {
            true => refuse(self.peek().span, "This line is too long. Give a part of it a name."),
            false => Ok(()),
        }
    }

    /// The expression that runs from `start` to the last token read.
    fn since(&self, start: Span, form: Form<'a>) -> Expr<'a> {
        Expr { form, span: start.to(self.previous().span) }
    }

    fn quote(&self, span: Span) -> &'a str {
        span.of(self.source)
    }

    fn at_line_end(&self) -> bool {
        let is_stop = matches!(self.peek().kind, Kind::Dot | Kind::Comma | Kind::Semicolon);
        matches!(self.ahead(usize::from(is_stop)).kind, Kind::Newline | Kind::End)
    }

    /// A line may end with punctuation, as a sentence does.
    fn end_line(&mut self) -> Reading<()> {
        if !self.at_line_end() {
            return Err(self.unexpected("the end of the line"));
        }
        while !matches!(self.advance().kind, Kind::Newline | Kind::End) {}
        Ok(())
    }

    fn unexpected(&self, wanted: &str) -> Refusal {
        let (previous, next) = (self.previous(), self.peek());
        let (before, found) = (self.quote(previous.span), self.quote(next.span));
        let follows_value = previous.span != next.span
            && match previous.kind {
                Kind::Word => !RESERVED.contains(&previous.text),
                kind => matches!(kind, Kind::Number | Kind::Close(_)),
            };
        let starts_value = self.is_name(0) || matches!(next.kind, Kind::Number | Kind::Open(_));
        let message = match next.kind {
            Kind::Newline | Kind::End => format!("The line ends too soon. It needs {wanted}."),
            Kind::Dots => "Write a range with both of its ends and no commas: `1..n`.".into(),
            Kind::Backslash => "LaTeX is not read. Write `max`, `inf`, `<=` and so on.".into(),
            Kind::Question => "Replace `?` with what belongs here.".into(),
            Kind::Union => UNION_ADVICE.into(),
            _ if matches!(before, "Σ" | "∑") => {
                "Write a sum as `Σ_{k=i}^{j} A[k]` or `sum(A[k] for k in i..j)`.".into()
            }
            _ if found == "!" => "For a factorial, define `F(k) = k * F(k-1)`.".into(),
            _ if self.at_word(&["over", "of"]) => {
                "Write the loop inside the brackets: `max(F(k) for k in i..j)`.".into()
            }
            _ if self.at_word(&["where"]) => {
                "Write `if` before a condition. Define a name on a line of its own.".into()
            }
            _ if follows_value && starts_value => format!(
                "Something is missing between `{before}` and `{found}`, such as `*` or a comma. \
                 A comment starts with `#`."
            ),
            _ => format!("`{found}` can't stand here. Expected {wanted}."),
        };
        Refusal::new(next.span, message)
    }
}
