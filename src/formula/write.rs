//! A formula as text.

use std::fmt;

use super::{Formula, Function, Operation, Structure};
use crate::text::ascii::{subscript, superscript};
use crate::text::phrase::joined;

impl Formula {
    /// In brackets if it is a sum, or if it must be `tight` and is more than one symbol.
    fn operand(&self, tight: bool) -> String {
        match self.shape {
            Structure::Sum(_) | Structure::Negative(_) => format!("({self})"),
            Structure::Product(_) | Structure::Reciprocal(_) | Structure::Power(..) if tight => {
                format!("({self})")
            }
            _ => self.to_string(),
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.shape {
            Structure::Number(number) => write!(out, "{number}"),
            Structure::Letter(letter) => write!(out, "{letter}"),
            Structure::Name(name) => write!(out, "{name}"),
            Structure::Call(operation, parts) => match operation {
                Operation::Max => write!(out, "max({})", joined(parts, ", ")),
                Operation::Min => write!(out, "min({})", joined(parts, ", ")),
                Operation::Gcd => write!(out, "gcd({})", joined(parts, ", ")),
                Operation::Choose => write!(out, "C({})", joined(parts, ", ")),
                Operation::Remainder => {
                    write!(
                        out,
                        "({})",
                        joined(parts.iter().map(|part| part.operand(true)), " mod ")
                    )
                }
                Operation::Series(known) => {
                    let (before, after) = parts.split_at(*known);
                    write!(out, "({} + … + {})", joined(before, " + "), joined(after, " + "))
                }
            },
            Structure::Negative(inner) => write!(out, "−{}", inner.operand(false)),
            Structure::Reciprocal(inner) => write!(out, "1/{}", inner.operand(true)),
            Structure::Sum(terms) => {
                terms.iter().enumerate().try_for_each(|(at, term)| match &term.shape {
                    _ if at == 0 => write!(out, "{term}"),
                    Structure::Negative(inner) => write!(out, " − {}", inner.operand(false)),
                    _ => write!(out, " + {term}"),
                })
            }
            Structure::Product(factors) => {
                factors.iter().enumerate().try_for_each(|(at, factor)| match &factor.shape {
                    _ if at == 0 => write!(out, "{}", factor.operand(false)),
                    Structure::Reciprocal(inner) => write!(out, "/{}", inner.operand(true)),
                    _ => write!(out, "·{}", factor.operand(false)),
                })
            }
            Structure::Power(base, exponent) => match &exponent.shape {
                Structure::Number(whole) if whole.to_i64().is_some() => {
                    write!(out, "{}{}", base.operand(true), superscript(whole))
                }
                _ => write!(out, "{}^{}", base.operand(true), exponent.operand(true)),
            },
            Structure::Apply(function, inner) => match function {
                Function::Root => write!(out, "√{}", inner.operand(true)),
                Function::Log(None) => write!(out, "log({inner})"),
                Function::Log(Some(base)) => write!(out, "log{}({inner})", subscript(base)),
                Function::NaturalLog => write!(out, "ln({inner})"),
                Function::Floor => write!(out, "⌊{inner}⌋"),
                Function::Ceiling => write!(out, "⌈{inner}⌉"),
                Function::Factorial => write!(out, "{}!", inner.operand(true)),
                Function::Letter(name) => write!(out, "{name}({inner})"),
                Function::Other(name) => write!(out, "{name}({inner})"),
            },
        }
    }
}
