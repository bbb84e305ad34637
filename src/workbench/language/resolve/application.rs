//! Brackets after a name: a call, a choice, an index or a slice.

use super::Resolver;
use crate::text::phrase::{counted, joined};
use crate::workbench::language::error::{Reading, Span, refuse};
use crate::workbench::language::program::{Expr, FunctionId, Node, Range, RangeStyle, Role};
use crate::workbench::language::syntax::{
    self, Application, Bracket, Direction, Form, Item, Method, NEEDS_ELSE,
};
use crate::workbench::language::value::{Sign, Value};
use crate::workbench::language::vocabulary::{Aggregate, Builtin, Feature, Provided};

type Written<'a> = syntax::Expr<'a>;

impl<'a> Resolver<'a> {
    pub(super) fn application(&mut self, written: &Written<'a>) -> Reading<Expr> {
        let (base, applications) = written.applications();
        let (mut value, used) = self.applied_base(base, &applications)?;
        for application in &applications[used..] {
            let indices = plain(application.items)?;
            if indices.is_empty() || application.bracket == Bracket::Curly {
                return refuse(application.span, "Write an index in square brackets: `A[i]`.");
            }
            for index in indices {
                if matches!(value.node, Node::Slice(_)) && matches!(index.form, Form::Range(..)) {
                    let message =
                        "A slice takes whole rows. Write `[row[c..d] for row in G[a..b]]`.";
                    return refuse(application.span, message);
                }
                value = Expr { node: self.index(value, index)?, span: application.span };
            }
        }
        Ok(value)
    }

    /// The value to index, and how many pairs of brackets went to make it.
    fn applied_base(
        &mut self,
        base: &Written<'a>,
        applications: &[Application<'_, 'a>],
    ) -> Reading<(Expr, usize)> {
        let Some(name) = base.name() else { return Ok((self.expr(base)?, 0)) };
        let (first, is_variable) = (applications[0], self.variable(name).is_some());
        if let Some(id) = self.function(name).filter(|_| !is_variable) {
            return self.call(id, applications);
        }
        // A variable named `max` does not stop `max(a, b)` from working.
        let hides =
            is_variable && (first.bracket == Bracket::Square || name != name.to_lowercase());
        let node = match self.provided(name).filter(|_| !hides) {
            Some(Provided::Choice(choice)) => {
                self.note(base.span, Role::Choice(choice));
                self.choice(choice, first)?
            }
            Some(Provided::Builtin(builtin)) => self.builtin(builtin, base, first)?,
            Some(Provided::Range) => self.python_range(first)?,
            None if name == "float" && !is_variable => Node::Constant(infinity(first)?),
            None if self.is_number_input(name) => {
                let message = format!("`{name}` is a number. To multiply, write `{name} * (…)`.");
                return refuse(first.span, message);
            }
            None => return Ok((self.expr(base)?, 0)),
        };
        Ok((Expr { node, span: first.span }, 1))
    }

    fn index(&mut self, list: Expr, index: &Written<'a>) -> Reading<Node> {
        Ok(match &index.form {
            Form::Range(ends, Direction::Rising) => {
                let [from, to] = self.ends(&ends[0], &ends[1])?;
                Node::Slice(Box::new([list, from, to]))
            }
            _ => Node::Index(Box::new([list, self.noted(index, Role::Index)?])),
        })
    }

    /// `F[i][j]` takes as many pairs of brackets as `F` needs. Any more index its value.
    fn call(
        &mut self,
        id: FunctionId,
        applications: &[Application<'_, 'a>],
    ) -> Reading<(Expr, usize)> {
        let wanted = self.functions[id.0].parameters.len();
        let (mut arguments, mut used) = (Vec::new(), 0);
        while used == 0 || arguments.len() < wanted && used < applications.len() {
            for item in applications[used].items {
                self.note(item.value.span, Role::Argument);
                arguments.push(self.argument(item)?);
            }
            used += 1;
        }
        let (span, function) = (applications[used - 1].span, &self.functions[id.0]);
        if arguments.len() != wanted {
            return wrong_count(&function.name, &function.parameters, arguments.len(), span);
        }
        self.calls += 1;
        Ok((Expr { node: Node::Call(id, arguments), span }, used))
    }

    /// An argument with a loop is a list.
    fn argument(&mut self, item: &Item<'a>) -> Reading<Expr> {
        match &item.clauses[..] {
            [] => self.expr(&item.value),
            _ if !item.has_loop() => refuse(item.value.span, NEEDS_ELSE),
            _ => Ok(Expr { node: Node::List(vec![self.item(item)?]), span: item.value.span }),
        }
    }

    fn choice(&mut self, choice: Aggregate, application: Application<'_, 'a>) -> Reading<Node> {
        let only = match application.items {
            [only] if only.clauses.is_empty() => only.value.ungrouped(),
            items => return Ok(Node::Choose(choice, self.items(items)?)),
        };
        Ok(match &only.form {
            Form::Set(_) if choice == Aggregate::Sum => {
                return refuse(only.span, "There are no sets. Write `sum{…}` or `sum([…])`.");
            }
            Form::List(items) | Form::Set(items)
                if items.len() != 1 || !items[0].clauses.is_empty() =>
            {
                Node::Choose(choice, self.items(items)?)
            }
            _ => Node::ChooseFrom(choice, Box::new(self.collection(only)?)),
        })
    }

    fn builtin(
        &mut self,
        builtin: Builtin,
        name: &Written,
        application: Application<'_, 'a>,
    ) -> Reading<Node> {
        if let Builtin::BlackBox(black_box) = builtin {
            self.check_allowed(Feature::BlackBox(black_box), name.span)?;
        }
        let arguments = application.items.iter().map(|item| {
            self.note(item.value.span, Role::Argument);
            self.argument(item)
        });
        let arguments: Vec<_> = arguments.collect::<Reading<_>>()?;
        match builtin.parameters() {
            wanted if wanted.len() == arguments.len() => Ok(Node::Builtin(builtin, arguments)),
            wanted => wrong_count(self.quote(name.span), wanted, arguments.len(), application.span),
        }
    }

    fn python_range(&mut self, application: Application<'_, 'a>) -> Reading<Node> {
        let ([from, to], step) = match plain(application.items)?[..] {
            [to] => {
                let zero = Expr { node: Node::Constant(Value::Int(0)), span: to.span };
                ([zero, self.noted(to, Role::RangeEnd)?], None)
            }
            [from, to] => (self.ends(from, to)?, None),
            [from, to, step] => (self.ends(from, to)?, Some(self.expr(step)?)),
            _ => {
                return refuse(
                    application.span,
                    "Write `range(stop)` or `range(start, stop, step)`.",
                );
            }
        };
        Ok(Node::Range(Box::new(Range { from, to, style: RangeStyle::Python { step } })))
    }

    pub(super) fn method(
        &mut self,
        list: &Written<'a>,
        method: Method,
        items: &[Item<'a>],
        span: Span,
    ) -> Reading<Node> {
        if !self.scope.is_def {
            return refuse(
                span,
                "A list can be changed only in a `def`. `L + [x]` makes a longer one.",
            );
        }
        if items.len() != usize::from(method != Method::Pop) {
            return refuse(span, "Write `L.append(x)`, `L.extend(M)` or `L.pop()`.");
        }
        self.changes_lists = true;
        let mut operands = vec![self.expr(list)?];
        for item in items {
            operands.push(self.argument(item)?);
        }
        Ok(Node::Method(method, operands))
    }
}

fn plain<'e, 'a>(items: &'e [Item<'a>]) -> Reading<Vec<&'e Written<'a>>> {
    match items.iter().find(|item| !item.clauses.is_empty()) {
        Some(item) => refuse(
            item.value.span,
            "Only a plain value can stand here, with no `for` or lone `if`.",
        ),
        None => Ok(items.iter().map(|item| &item.value).collect()),
    }
}

/// Python's `float('inf')`.
fn infinity(application: Application) -> Reading<Value> {
    match plain(application.items)?[..] {
        [Written { form: Form::Text("inf" | "+inf"), .. }] => Ok(Value::Infinite(Sign::Plus)),
        [Written { form: Form::Text("-inf"), .. }] => Ok(Value::Infinite(Sign::Minus)),
        _ => refuse(application.span, "Numbers are exact, so `float` is not needed."),
    }
}

fn wrong_count<T>(
    name: &str,
    parameters: &[impl std::fmt::Display],
    found: usize,
    span: Span,
) -> Reading<T> {
    let (wanted, names) = (counted(parameters.len(), "argument"), joined(parameters, ", "));
    refuse(
        span,
        format!("`{name}` takes {wanted}, as in `{name}({names})`, but here it has {found}."),
    )
}
