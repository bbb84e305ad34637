//! Formulas as people write them: `3x² − 1`, `√2/2`, `n lg n`, `2T(⌊n/2⌋)`.
//!
//! | Module | Job |
//! |---|---|
//! | `lexer`, `latex`, `calculation`, `prose`, `parser`, `statement` | Reading a [`Formula`], or several with relations between them |
//! | `real`, `exact`, `value` | A formula's value: exact where it can be, or as a complex number |
//! | `bound`, `comparison` | A [`Bound`] on a cost, in any letters, and which of two grows faster |
//! | `rate`, `terms` | The algebra of growth in one letter, on which the solver works |
//! | `polynomial`, `complex`, `write` | Particular kinds of formula, and a formula as text |

mod bound;
mod calculation;
mod comparison;
mod complex;
mod exact;
mod latex;
mod lexer;
mod parser;
mod polynomial;
mod prose;
mod rate;
mod real;
mod statement;
mod terms;
mod value;
mod write;

pub(crate) use bound::{Bound, Side, claimed};
pub(crate) use comparison::ln_factorial;
pub(crate) use complex::{read_complex_list, write_complex};
pub(crate) use exact::{evaluate, read_exact};
pub(crate) use polynomial::{power_of_x, read_polynomial, written_out};
pub(crate) use prose::has_prose;
pub(crate) use rate::{Rate, TOO_CLOSE, bracketed};
pub(crate) use real::Real;
pub(crate) use statement::{Equations, Item, Relation, Word};
pub(crate) use terms::{CONSTANTS, Term, Terms, Trust};
pub(crate) use value::read_value;

use crate::text::phrase::quoted;
use crate::text::{Number, Unreadable};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Formula {
    /// Where it starts, in characters.
    pub at: usize,
    pub shape: Structure,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Structure {
    Number(Number),
    Letter(char),
    /// One of the caller's own, such as `sum` or `K[1][2]`.
    Name(String),
    Sum(Vec<Formula>),
    Product(Vec<Formula>),
    Negative(Box<Formula>),
    Reciprocal(Box<Formula>),
    Power(Box<Formula>, Box<Formula>),
    Apply(Function, Box<Formula>),
    Call(Operation, Vec<Formula>),
}

/// A function of several values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operation {
    Max,
    Min,
    Gcd,
    /// `C(n, k)`
    Choose,
    /// `a mod b`
    Remainder,
    /// A sum with dots in it, after this many of its terms.
    Series(usize),
}

/// Gives the length, in bytes, of the name that starts at this byte of a text, if one does.
pub(crate) type Names<'a> = &'a dyn Fn(&str, usize) -> Option<usize>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Function {
    Root,
    /// With its base, if one is given or implied.
    Log(Option<Number>),
    NaturalLog,
    Floor,
    Ceiling,
    Factorial,
    /// A letter that the caller has named as a function.
    Letter(char),
    /// One that is known by name only, such as `cos`.
    Other(&'static str),
}

/// What is wrong with a formula, and at which character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mistake {
    pub at: usize,
    pub cause: String,
}

impl Mistake {
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self { at, cause: cause.into() }
    }

    /// For where there is no room to point at the place.
    pub fn in_text(&self, text: &str) -> Unreadable {
        let rest: String = text.chars().skip(self.at).take(12).collect();
        Unreadable(match rest.trim().is_empty() {
            true => format!("{} at the end", self.cause),
            false => format!("{} at {}", self.cause, quoted(&rest)),
        })
    }
}

/// Why a recurrence or a bound could not be read, or solved.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct Error {
    at: Option<usize>,
    cause: String,
}

impl Error {
    pub(crate) fn beyond(cause: impl Into<String>) -> Self {
        Self { at: None, cause: cause.into() }
    }

    /// The character that is at fault, counted from 0, if one is.
    pub fn position(&self) -> Option<usize> {
        self.at
    }
}

impl From<Mistake> for Error {
    fn from(mistake: Mistake) -> Self {
        Self { at: Some(mistake.at), cause: mistake.cause }
    }
}

impl From<Error> for Unreadable {
    fn from(error: Error) -> Self {
        Self(error.cause)
    }
}

impl Formula {
    /// Reads `text`. A letter among `functions` that is followed by a bracket is applied to it;
    /// any other multiplies it.
    pub fn read(text: &str, functions: &[char]) -> Result<Self, Mistake> {
        parser::parse(
            &lexer::tokens(text, lexer::Dialect::Formula)?,
            functions,
            text.chars().count(),
        )
    }

    /// Reads `text` with the caller's names, and with calls such as `max(a, b)`, `mod` and dots.
    pub fn read_calculation(text: &str, functions: &[char], names: Names) -> Result<Self, Mistake> {
        let tokens = lexer::tokens(text, lexer::Dialect::Calculation(names))?;
        parser::parse(&tokens, functions, text.chars().count())
    }

    pub fn mistake(&self, cause: impl Into<String>) -> Mistake {
        Mistake::new(self.at, cause)
    }

    pub fn number(number: impl Into<Number>) -> Self {
        Self { at: 0, shape: Structure::Number(number.into()) }
    }

    /// Another formula in this one's place.
    pub fn with(&self, shape: Structure) -> Self {
        Self { at: self.at, shape }
    }

    pub fn is(&self, letter: char) -> bool {
        self.shape == Structure::Letter(letter)
    }

    /// Itself and everything in it, from the outside in.
    pub fn parts(&self) -> Vec<&Self> {
        let inner = match &self.shape {
            Structure::Number(_) | Structure::Letter(_) | Structure::Name(_) => Vec::new(),
            Structure::Sum(parts) | Structure::Product(parts) | Structure::Call(_, parts) => {
                parts.iter().collect()
            }
            Structure::Negative(inner)
            | Structure::Reciprocal(inner)
            | Structure::Apply(_, inner) => {
                vec![&**inner]
            }
            Structure::Power(base, exponent) => vec![&**base, exponent],
        };
        [self].into_iter().chain(inner.into_iter().flat_map(Self::parts)).collect()
    }

    pub fn letters(&self) -> impl Iterator<Item = char> {
        self.parts().into_iter().filter_map(|part| {
            if let Structure::Letter(letter) = part.shape { Some(letter) } else { None }
        })
    }

    /// Its text, if it is just a letter or a name.
    pub fn symbol(&self) -> Option<String> {
        match &self.shape {
            Structure::Letter(letter) => Some(letter.to_string()),
            Structure::Name(name) => Some(name.clone()),
            _ => None,
        }
    }

    /// What `function` is applied to, if this is a call of it.
    pub fn argument_of(&self, function: char) -> Option<&Self> {
        match &self.shape {
            Structure::Apply(Function::Letter(own), argument) if *own == function => Some(argument),
            _ => None,
        }
    }

    pub fn calls(&self, function: char) -> bool {
        self.parts().iter().any(|part| part.argument_of(function).is_some())
    }

    /// The same, with `new` wherever `letter` stands.
    pub fn putting(&self, letter: char, new: &Self) -> Self {
        self.replacing(&|part| part.is(letter).then(|| new.shape.clone()))
    }

    /// The same, but for the outermost parts to which `new` gives another shape.
    pub fn replacing(&self, new: &dyn Fn(&Self) -> Option<Structure>) -> Self {
        let put = |inner: &Self| inner.replacing(new);
        self.with(new(self).unwrap_or_else(|| match &self.shape {
            Structure::Number(_) | Structure::Letter(_) | Structure::Name(_) => self.shape.clone(),
            Structure::Call(operation, parts) => {
                Structure::Call(*operation, parts.iter().map(put).collect())
            }
            Structure::Sum(parts) => Structure::Sum(parts.iter().map(put).collect()),
            Structure::Product(parts) => Structure::Product(parts.iter().map(put).collect()),
            Structure::Negative(inner) => Structure::Negative(put(inner).into()),
            Structure::Reciprocal(inner) => Structure::Reciprocal(put(inner).into()),
            Structure::Power(base, exponent) => {
                Structure::Power(put(base).into(), put(exponent).into())
            }
            Structure::Apply(function, inner) => {
                Structure::Apply(function.clone(), put(inner).into())
            }
        }))
    }
}
