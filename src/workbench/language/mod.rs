//! The language of designs: reading a learner's design, and running it.
//!
//! | Stage | Modules | Gives |
//! |---|---|---|
//! | Tokens | `lexer`, `layout` | Words and signs, in logical lines |
//! | Grammar | `parse` | `syntax`: the design as it is written |
//! | Names | `resolve` | `program`: slots and indices in place of names |
//! | Analysis | `view` | The program, to read |
//! | Running | `run` | A `value` or a failure, a count of steps, and reports to an observer |
//!
//! Text that could mean two things is refused, with both readings. A design can reach nothing
//! outside itself, and every run is bounded by its [`Limits`].

mod design;
mod error;
mod highlight;
mod inputs;
mod layout;
mod lexer;
mod parse;
mod program;
mod resolve;
mod run;
mod runner;
mod syntax;
#[cfg(test)]
mod tests;
mod value;
mod view;
mod vocabulary;

pub(crate) use design::{Design, Rules};
pub(crate) use error::{Error, Place, Span};
pub(crate) use highlight::{Highlight, highlight};
pub(crate) use inputs::{Extent, Input, InputKind, InputLine};
pub(crate) use program::{Expr, Function, FunctionId, Node, Role, Site};
pub(crate) use run::{
    Access, Call, Candidate, Effect, Execution, Failure, FailureKind, Limit, Limits, Observer, Run,
    State, Strategy,
};
pub(crate) use runner::{Control, Runner, allowing, with_runner};
pub(crate) use syntax::{Operator, Relation};
pub(crate) use value::{SequenceKind, Sign, Value};
pub(crate) use vocabulary::{Aggregate, BlackBox, Builtin, Feature};
