//! The names that the notation provides. A design's own names hide them.

use super::value::{Sign, Value};

/// A function of any number of candidates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Aggregate {
    Max,
    Min,
    Sum,
    Any,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BlackBox {
    Sort,
    Select,
    Convolve,
    Lis,
}

/// Something that a challenge can withhold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Feature {
    /// `^`, in any spelling.
    Power,
    BlackBox(BlackBox),
    AllBlackBoxes,
}

impl Feature {
    /// Reads `^`, `black boxes`, or the name of one black box.
    pub fn named(name: &str) -> Option<Self> {
        match (name, Provided::named(name)) {
            ("^", _) => Some(Self::Power),
            ("black boxes" | "black-boxes", _) => Some(Self::AllBlackBoxes),
            (_, Some(Provided::Builtin(Builtin::BlackBox(one)))) => Some(Self::BlackBox(one)),
            _ => None,
        }
    }
}

/// A function of a fixed number of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Builtin {
    Len,
    Abs,
    /// `|x|`, which is `abs` of a number and `len` of anything else.
    Size,
    Floor,
    Ceil,
    Gcd,
    Reversed,
    Zip,
    List,
    BlackBox(BlackBox),
}

impl Builtin {
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Abs | Self::Size | Self::Floor | Self::Ceil => &["x"],
            Self::Gcd | Self::Zip | Self::BlackBox(BlackBox::Convolve) => &["a", "b"],
            Self::BlackBox(BlackBox::Select) => &["L", "k"],
            Self::Len | Self::Reversed | Self::List | Self::BlackBox(_) => &["L"],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Provided {
    Choice(Aggregate),
    Builtin(Builtin),
    Range,
}

pub(super) const FUNCTIONS: &[(&str, Provided)] = &[
    ("max", Provided::Choice(Aggregate::Max)),
    ("min", Provided::Choice(Aggregate::Min)),
    ("sum", Provided::Choice(Aggregate::Sum)),
    ("any", Provided::Choice(Aggregate::Any)),
    ("all", Provided::Choice(Aggregate::All)),
    ("range", Provided::Range),
    ("len", Provided::Builtin(Builtin::Len)),
    ("length", Provided::Builtin(Builtin::Len)),
    ("abs", Provided::Builtin(Builtin::Abs)),
    ("floor", Provided::Builtin(Builtin::Floor)),
    ("ceil", Provided::Builtin(Builtin::Ceil)),
    ("ceiling", Provided::Builtin(Builtin::Ceil)),
    ("gcd", Provided::Builtin(Builtin::Gcd)),
    ("reversed", Provided::Builtin(Builtin::Reversed)),
    ("zip", Provided::Builtin(Builtin::Zip)),
    ("list", Provided::Builtin(Builtin::List)),
    ("sort", Provided::Builtin(Builtin::BlackBox(BlackBox::Sort))),
    ("sorted", Provided::Builtin(Builtin::BlackBox(BlackBox::Sort))),
    ("select", Provided::Builtin(Builtin::BlackBox(BlackBox::Select))),
    ("convolve", Provided::Builtin(Builtin::BlackBox(BlackBox::Convolve))),
    ("lis", Provided::Builtin(Builtin::BlackBox(BlackBox::Lis))),
];

impl Provided {
    pub fn named(name: &str) -> Option<Self> {
        let name = match name {
            "Σ" | "∑" => "sum",
            "∃" => "any",
            "∀" => "all",
            other => other,
        };
        let found = FUNCTIONS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        found.map(|&(_, provided)| provided)
    }
}

pub(super) fn constant(name: &str) -> Option<Value> {
    match name.to_ascii_lowercase().as_str() {
        "inf" | "infinity" | "infty" => Some(Value::Infinite(Sign::Plus)),
        "int_max" | "long_max" | "llong_max" => Some(Value::Infinite(Sign::Plus)),
        "int_min" | "long_min" | "llong_min" => Some(Value::Infinite(Sign::Minus)),
        "true" => Some(Value::Bool(true)),
        "false" => Some(Value::Bool(false)),
        "none" | "null" | "nil" => Some(Value::None),
        _ => None,
    }
}

/// Java's `Integer.MAX_VALUE` and the like. Its `Double.MIN_VALUE` is above 0, so is not here.
pub(super) fn limit(class: &str, name: &str) -> Option<Value> {
    match (class, name) {
        (_, "MAX_VALUE" | "POSITIVE_INFINITY") => Some(Value::Infinite(Sign::Plus)),
        ("Integer" | "Long", "MIN_VALUE") | (_, "NEGATIVE_INFINITY") => {
            Some(Value::Infinite(Sign::Minus))
        }
        _ => None,
    }
}

/// Whether a value of this name is the answer, if it comes last and there is no `answer`.
pub(super) fn suggests_answer(name: &str) -> bool {
    name.eq_ignore_ascii_case("ans") || name.eq_ignore_ascii_case("result")
}

/// What to write in place of a name that is known from elsewhere.
pub(super) fn advice(name: &str) -> Option<&'static str> {
    Some(match name {
        "pow" => "Write `x^k`.",
        "sqrt" | "log" | "lg" | "log2" | "ln" => "Numbers are exact: there are no roots or logs.",
        "int" | "round" => "Write `floor(x)`, `ceil(x)` or `a // b`.",
        "enumerate" => "Loop over the indices: `for i in 1..len(L)`.",
        "set" | "dict" => "There are lists and tuples only. An equation remembers its values.",
        "print" => "The result is the value of `answer`.",
        "key" | "lambda" | "reverse" => "Sort tuples that start with the key, or use `reversed`.",
        "argmax" | "argmin" => "Choose among tuples: `max((A[k], k) for k in 1..n)`.",
        "count" => "To count, write `sum(1 for x in L if x > 0)`.",
        "swap" => "Write `A[i], A[j] = A[j], A[i]`.",
        "exists" => "Write `any(F(k) for k in i..j)`.",
        _ => return None,
    })
}
