//! A design as it is written, before its names have meanings.

use super::error::Span;
use super::inputs::Input;
use super::value::Value;
use super::vocabulary::Builtin;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// `//`
    Quotient,
    /// `mod` or `%`
    Remainder,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    NotIn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    Floor,
    Ceiling,
}

impl Bracket {
    pub fn closing(self) -> char {
        match self {
            Self::Round => ')',
            Self::Square => ']',
            Self::Curly => '}',
            Self::Floor => '⌋',
            Self::Ceiling => '⌉',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Rising,
    Falling,
}

#[derive(Clone, Debug)]
pub(super) struct Expr<'a> {
    pub form: Form<'a>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(super) enum Form<'a> {
    Number(Value),
    Text(&'a str),
    Name(&'a str),
    /// Round brackets, kept because some readings are refused only without them.
    Group(Box<Expr<'a>>),
    Tuple(Vec<Expr<'a>>),
    List(Vec<Item<'a>>),
    Set(Vec<Item<'a>>),
    Negate(Box<Expr<'a>>),
    Not(Box<Expr<'a>>),
    Binary {
        operator: Operator,
        sign: Span,
        operands: Box<[Expr<'a>; 2]>,
    },
    And(Vec<Expr<'a>>),
    Or(Vec<Expr<'a>>),
    /// There is one more term than there are relations.
    Compare {
        terms: Vec<Expr<'a>>,
        relations: Vec<(Relation, Span)>,
    },
    Range(Box<[Expr<'a>; 2]>, Direction),
    /// The condition, the value where it holds, and the value where it does not.
    If(Box<[Expr<'a>; 3]>),
    /// A call, an index or a slice. Only the meaning of the target tells which.
    Apply {
        target: Box<Expr<'a>>,
        bracket: Bracket,
        items: Vec<Item<'a>>,
    },
    /// `⌊x⌋`, `⌈x⌉` or `|x|`.
    Enclosed(Builtin, Box<Expr<'a>>),
    Method {
        list: Box<Expr<'a>>,
        method: Method,
        items: Vec<Item<'a>>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Append,
    Extend,
    Pop,
}

/// An argument or an item of a list. With clauses it stands for any number of values.
#[derive(Clone, Debug)]
pub(super) struct Item<'a> {
    pub value: Expr<'a>,
    pub clauses: Vec<Clause<'a>>,
}

#[derive(Clone, Debug)]
pub(super) enum Clause<'a> {
    For {
        pattern: Expr<'a>,
        source: Expr<'a>,
    },
    If(Expr<'a>),
    /// The `i <= k < j, c` of `max{e : i <= k < j, c}`.
    SuchThat(Vec<Expr<'a>>),
}

impl<'a> Expr<'a> {
    pub fn name(&self) -> Option<&'a str> {
        match self.form {
            Form::Name(name) => Some(name),
            _ => None,
        }
    }

    pub fn ungrouped(&self) -> &Self {
        match &self.form {
            Form::Group(inner) => inner.ungrouped(),
            _ => self,
        }
    }

    /// `F[i][j]` as `F`, and each pair of brackets with the span up to its end.
    pub fn applications(&self) -> (&Self, Vec<Application<'_, 'a>>) {
        let (mut base, mut applications) = (self, Vec::new());
        while let Form::Apply { target, bracket, items } = &base.form {
            applications.push(Application { bracket: *bracket, items, span: base.span });
            base = target;
        }
        applications.reverse();
        (base, applications)
    }

    /// `F(i, j)`, `F[i, j]` or `F[i][j]` as the left side of a definition.
    pub fn as_head(&self) -> Option<Head<'a>> {
        let (base, applications) = self.applications();
        let name = base.name().filter(|_| !applications.is_empty())?;
        let items = applications.iter().flat_map(|application| application.items);
        let arguments = items.map(|item| item.clauses.is_empty().then(|| item.value.clone()));
        Some(Head { name, arguments: arguments.collect::<Option<_>>()?, span: self.span })
    }

    /// The names in it, if it is only arithmetic on names and constants.
    pub fn arithmetic_names(&self) -> Option<Vec<&'a str>> {
        match &self.form {
            Form::Number(_) | Form::Text(_) => Some(Vec::new()),
            Form::List(items) if items.is_empty() => Some(Vec::new()),
            Form::Name(name) => Some(vec![name]),
            Form::Group(inner) | Form::Negate(inner) => inner.arithmetic_names(),
            Form::Binary { operands, .. } => {
                Some([operands[0].arithmetic_names()?, operands[1].arithmetic_names()?].concat())
            }
            _ => None,
        }
    }

    /// The names that it binds as a pattern, such as `a, (b, c)`.
    pub fn bound_names(&self) -> Vec<(&'a str, Span)> {
        match &self.ungrouped().form {
            Form::Name(name) => vec![(name, self.span)],
            Form::Tuple(parts) => parts.iter().flat_map(Self::bound_names).collect(),
            Form::List(items) => items.iter().flat_map(|item| item.value.bound_names()).collect(),
            _ => Vec::new(),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Application<'e, 'a> {
    pub bracket: Bracket,
    pub items: &'e [Item<'a>],
    pub span: Span,
}

pub(super) const NEEDS_ELSE: &str = "Write `x if c else y`. An `if` with no `else` can stand only \
    on a whole argument of `max`, `min`, `sum`, `any` or `all`, or at the end of an equation.";

impl Item<'_> {
    pub fn has_loop(&self) -> bool {
        self.clauses.iter().any(|clause| !matches!(clause, Clause::If(_)))
    }
}

impl<'a> From<Expr<'a>> for Item<'a> {
    fn from(value: Expr<'a>) -> Self {
        Self { value, clauses: Vec::new() }
    }
}

#[derive(Debug)]
pub(super) struct Statement<'a> {
    pub action: Action<'a>,
    /// Of a statement with a block, its first line only.
    pub span: Span,
}

#[derive(Debug)]
pub(super) enum Action<'a> {
    Assign { target: Expr<'a>, value: Expr<'a> },
    Update { target: Expr<'a>, operator: Operator, value: Expr<'a> },
    If { branches: Vec<(Expr<'a>, Vec<Statement<'a>>)>, otherwise: Vec<Statement<'a>> },
    For { clause: Clause<'a>, body: Vec<Statement<'a>> },
    While { condition: Expr<'a>, body: Vec<Statement<'a>> },
    Return(Option<Expr<'a>>),
    Evaluate(Expr<'a>),
    Break,
    Continue,
    Pass,
}

#[derive(Clone, Debug)]
pub(super) struct Head<'a> {
    pub name: &'a str,
    pub arguments: Vec<Expr<'a>>,
    pub span: Span,
}

#[derive(Debug)]
pub(super) struct Case<'a> {
    pub value: Expr<'a>,
    pub condition: Option<Expr<'a>>,
}

#[derive(Debug)]
pub(super) struct Equation<'a> {
    /// There are several in `F(0) = F(1) = 1`. All have one name.
    pub heads: Vec<Head<'a>>,
    pub cases: Vec<Case<'a>>,
}

#[derive(Debug)]
pub(super) struct Def<'a> {
    pub head: Head<'a>,
    pub body: Vec<Statement<'a>>,
}

/// `name = …` at the top level, or with no pattern a call that is made for its effect.
#[derive(Debug)]
pub(super) struct Definition<'a> {
    pub pattern: Option<Expr<'a>>,
    pub cases: Vec<Case<'a>>,
}

#[derive(Debug, Default)]
pub(super) struct Document<'a> {
    pub inputs: Vec<Input>,
    pub equations: Vec<Equation<'a>>,
    pub defs: Vec<Def<'a>>,
    pub definitions: Vec<Definition<'a>>,
    pub end: Span,
}
