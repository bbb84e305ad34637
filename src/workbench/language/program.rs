//! A design with every name resolved to a slot or an index, ready to run or to analyse.

use super::error::Span;
use super::syntax::{Method, Operator, Relation};
use super::value::Value;
use super::vocabulary::{Aggregate, Builtin};

/// A place in the frame of the present call. The arguments come first.
pub(crate) type Slot = usize;

/// One bit of a `u128` tells whether each variable of a `def` has a value yet.
pub(super) const MAX_VARIABLE_SLOT: Slot = 127;

/// A function's position in [`Design::functions`](super::Design::functions).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct FunctionId(pub usize);

#[derive(Clone, Debug)]
pub(super) struct Program {
    pub functions: Vec<Function>,
    /// The inputs, then their lengths, then the named values.
    pub globals: Vec<Global>,
    pub definitions: Vec<Definition>,
    pub answer: usize,
    pub changes_lists: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Global {
    pub name: String,
    pub definition: Option<usize>,
}

#[derive(Clone, Debug)]
pub(super) struct Definition {
    pub target: Target,
    pub value: Expr,
    pub slots: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub name: String,
    /// A name for each argument, from the most general line.
    pub parameters: Vec<String>,
    /// One for each parameter, and then the other names that a `def` gives values to.
    pub variables: Vec<Variable>,
    /// A `def` from its head to its end, or the first head of an equation.
    pub extent: Span,
    /// Its first head.
    pub span: Span,
    pub(super) slots: usize,
    pub(super) body: Body,
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub name: String,
    pub(super) slot: Slot,
}

impl Function {
    /// Whether equations define it, and not a `def`.
    pub fn is_remembered(&self) -> bool {
        matches!(self.body, Body::Lines(_))
    }

    /// In the order in which they are tried. A `def` has none.
    pub fn lines(&self) -> &[Line] {
        match &self.body {
            Body::Lines(lines) => lines,
            Body::Def(_) => &[],
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Body {
    Lines(Vec<Line>),
    Def(Def),
}

/// One case of an equation, under one head.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub head: Span,
    /// The value with its condition.
    pub span: Span,
    /// Whether its value calls no function.
    pub is_base_case: bool,
    /// The names that its head gives, each with the place of its argument.
    pub names: Vec<(String, usize)>,
    /// Arguments that are tuples, and the names for their parts.
    pub(super) unpacked: Vec<(Slot, Target)>,
    /// Arguments that must have a certain value.
    pub(super) fixed: Vec<(Slot, Expr)>,
    pub(super) condition: Option<Expr>,
    pub value: Expr,
}

#[derive(Clone, Debug)]
pub(super) struct Def {
    pub parameters: Vec<Target>,
    pub statements: Vec<Instruction>,
}

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub node: Node,
    pub span: Span,
}

#[derive(Clone, Debug)]
#[repr(u8)]
pub(crate) enum Node {
    Constant(Value),
    /// A parameter of an equation or the name of a loop, which always has a value.
    Local(Slot),
    /// A variable of a `def`, which may have none yet.
    Variable(Slot),
    Global(usize),
    Tuple(Vec<Expr>),
    List(Vec<Item>),
    Range(Box<Range>),
    Negate(Box<Expr>),
    Binary(Operator, Box<[Expr; 2]>),
    Not(Box<Expr>),
    And(Vec<Expr>),
    Or(Vec<Expr>),
    Compare(Relation, Box<[Expr; 2]>),
    Chain(Box<Expr>, Vec<(Relation, Expr)>),
    /// `x in i..j`, which needs no list.
    Within(Box<Expr>, Box<Range>),
    /// The condition, the value where it holds, and the value where it does not.
    If(Box<[Expr; 3]>),
    Index(Box<[Expr; 2]>),
    /// The list and the two ends.
    Slice(Box<[Expr; 3]>),
    Call(FunctionId, Vec<Expr>),
    Choose(Aggregate, Vec<Item>),
    /// A choice of one argument, which is among its items if it is a list.
    ChooseFrom(Aggregate, Box<Expr>),
    Builtin(Builtin, Vec<Expr>),
    /// The list, and then the arguments.
    Method(Method, Vec<Expr>),
}

#[derive(Clone, Debug)]
pub(crate) struct Item {
    pub value: Expr,
    pub clauses: Vec<Clause>,
    /// The names that its loops bind.
    pub names: Vec<(String, Slot)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Clause {
    For(Target, Expr),
    If(Expr),
}

#[derive(Clone, Debug)]
pub(crate) struct Range {
    pub from: Expr,
    pub to: Expr,
    pub style: RangeStyle,
}

#[derive(Clone, Debug)]
pub(crate) enum RangeStyle {
    Rising,
    Falling,
    /// It stops before its end.
    Python {
        step: Option<Expr>,
    },
    /// The whole numbers that satisfy `from < k <= to` or the like. Its ends may be fractions.
    Between {
        includes_from: bool,
        includes_to: bool,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum Target {
    Nothing,
    Local(Slot),
    Global(usize),
    Tuple(Vec<Target>, Span),
    /// The list and the index.
    Item(Box<[Expr; 2]>, Span),
}

#[derive(Clone, Debug)]
pub(super) struct Instruction {
    pub action: Action,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(super) enum Action {
    Assign(Target, Expr),
    /// The first is a variable or an item.
    Update(Expr, Operator, Expr),
    If(Vec<(Expr, Vec<Instruction>)>, Vec<Instruction>),
    For(Target, Expr, Vec<Instruction>),
    While(Expr, Vec<Instruction>),
    Return(Expr),
    Evaluate(Expr),
    Break,
    Continue,
    Pass,
}

/// A part of the text where one small edit could mend a design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Site {
    pub span: Span,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// A number, `inf`, `true` or `false`.
    Constant,
    /// The name of a parameter, a variable or an input.
    Name,
    Index,
    /// Of a call.
    Argument,
    /// Of a head, such as the 0 of `F(0)`.
    FixedArgument,
    /// A whole range, slices included.
    Range,
    RangeStart,
    RangeEnd,
    /// The sign alone. It is empty in `2i`.
    Operator(Operator),
    /// The sign alone.
    Relation(Relation),
    /// One side of a comparison.
    Compared,
    /// The name alone.
    Choice(Aggregate),
    /// The value of an equation's line, of a `return`, or of a name at the top level.
    Result,
    Condition,
}
