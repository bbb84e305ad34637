//! From tokens to a formula, by recursive descent.
//!
//! Writing two things side by side multiplies them, and binds as `*` does, so `7n/10` is (7n)/10.
//! A function without brackets takes the one factor after it: `log n²` is log(n²), and `√n log n`
//! is √n · log n. `log(6, 3)` is log₃ 6, as in Python.

use super::lexer::Token;
use super::{Formula, Function, Mistake, Operation, Structure};
use crate::text::Number;

const DEEPEST: usize = 60;
pub(super) const MISSING: &str = "an operator is missing";

struct Parser<'a> {
    tokens: std::iter::Peekable<std::iter::Cloned<std::slice::Iter<'a, (usize, Token)>>>,
    functions: &'a [char],
    end: usize,
    depth: usize,
}

type Parsed = Result<Formula, Mistake>;

pub(super) fn parse(tokens: &[(usize, Token)], functions: &[char], end: usize) -> Parsed {
    let mut parser = Parser { tokens: tokens.iter().cloned().peekable(), functions, end, depth: 0 };
    let formula = parser.sum()?;
    match parser.tokens.next() {
        None => Ok(formula),
        Some((at, Token::Sign(')' | '⌋' | '⌉'))) => {
            Err(Mistake::new(at, "this bracket was never opened"))
        }
        Some((at, _)) => Err(Mistake::new(at, MISSING)),
    }
}

fn wrap(at: usize, shape: fn(Box<Formula>) -> Structure, inner: Formula) -> Formula {
    Formula { at, shape: shape(Box::new(inner)) }
}

fn apply(at: usize, function: Function, argument: Formula) -> Formula {
    Formula { at, shape: Structure::Apply(function, Box::new(argument)) }
}

fn raise(base: Formula, exponent: Formula) -> Formula {
    Formula { at: base.at, shape: Structure::Power(Box::new(base), Box::new(exponent)) }
}

fn gather(mut parts: Vec<Formula>, shape: fn(Vec<Formula>) -> Structure) -> Formula {
    if parts.len() == 1 {
        parts.remove(0)
    } else {
        Formula { at: parts[0].at, shape: shape(parts) }
    }
}

impl Parser<'_> {
    fn at(&mut self) -> usize {
        self.tokens.peek().map_or(self.end, |&(at, _)| at)
    }

    fn next_is(&mut self, test: impl FnOnce(&Token) -> bool) -> bool {
        self.tokens.peek().is_some_and(|(_, token)| test(token))
    }

    fn take(&mut self, sign: char) -> bool {
        self.takes(&Token::Sign(sign))
    }

    fn takes(&mut self, wanted: &Token) -> bool {
        self.tokens.next_if(|(_, token)| token == wanted).is_some()
    }

    fn sum(&mut self) -> Parsed {
        let (first, mut dots) = (self.product()?, None);
        let start = first.at;
        // These bind more tightly than a sum for some writers, so nothing may stand beside one.
        if self.takes(&Token::Quotient) {
            let parts = vec![first, wrap(start, Structure::Reciprocal, self.group()?)];
            return Ok(apply(start, Function::Floor, gather(parts, Structure::Product)));
        } else if self.takes(&Token::Operation(Operation::Remainder)) {
            let shape = Structure::Call(Operation::Remainder, vec![first, self.group()?]);
            return Ok(Formula { at: start, shape });
        }
        let mut terms = vec![first];
        loop {
            let at = self.at();
            if self.take('-') {
                terms.push(wrap(at, Structure::Negative, self.product()?));
            } else if !self.take('+') {
                break;
            } else if dots.is_none() && self.takes(&Token::Dots) {
                dots = Some(terms.len());
            } else {
                terms.push(self.product()?);
            }
        }
        Ok(match dots {
            Some(after) => {
                Formula { at: start, shape: Structure::Call(Operation::Series(after), terms) }
            }
            None => gather(terms, Structure::Sum),
        })
    }

    /// Formulas in brackets, with commas between them.
    fn arguments(&mut self) -> Result<Vec<Formula>, Mistake> {
        let at = self.at();
        if !self.take('(') {
            return Err(Mistake::new(at, "a bracket is missing"));
        }
        let mut arguments = vec![self.sum()?];
        while self.takes(&Token::Comma) {
            arguments.push(self.sum()?);
        }
        self.close(at, ')').map(|()| arguments)
    }

    fn product(&mut self) -> Parsed {
        let mut factors = vec![self.factor()?];
        loop {
            let at = self.at();
            // A number never multiplies by standing after something: `2 3` and `x2` are slips.
            let starts_factor = |token: &Token| {
                matches!(
                    token,
                    Token::Letter(_)
                        | Token::Name(_)
                        | Token::Operation(
                            Operation::Max | Operation::Min | Operation::Gcd | Operation::Choose
                        )
                        | Token::Function(_)
                        | Token::Fraction
                        | Token::Root(_)
                        | Token::Sign('(' | '⌊' | '⌈')
                )
            };
            if self.take('/') {
                factors.push(wrap(at, Structure::Reciprocal, self.factor()?));
            } else if self.take('*')
                || self.next_is(starts_factor)
                || self.starts_power_of_number(&factors)
            {
                factors.push(self.factor()?);
            } else {
                return Ok(gather(factors, Structure::Product));
            }
        }
    }

    /// The exception: `n 2^n` is a product.
    fn starts_power_of_number(&self, factors: &[Formula]) -> bool {
        let mut ahead = self.tokens.clone().take(2).map(|(_, token)| token);
        !matches!(factors, [.., Formula { shape: Structure::Number(_), .. }])
            && matches!(
                (ahead.next(), ahead.next()),
                (Some(Token::Number(_)), Some(Token::Sign('^')))
            )
    }

    /// Every way of nesting passes through here.
    fn factor(&mut self) -> Parsed {
        let at = self.at();
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(Mistake::new(at, "this is nested too deeply"));
        }
        let factor = if self.take('-') {
            wrap(at, Structure::Negative, self.factor()?)
        } else if self.take('+') {
            self.factor()?
        } else {
            let atom = self.atom()?;
            let base = if self.take('!') { apply(at, Function::Factorial, atom) } else { atom };
            if self.take('^') { raise(base, self.factor()?) } else { base }
        };
        self.depth -= 1;
        Ok(factor)
    }

    fn atom(&mut self) -> Parsed {
        let at = self.at();
        match self.tokens.next().map(|(_, token)| token) {
            Some(Token::Number(number)) => Ok(Formula { at, shape: Structure::Number(number) }),
            Some(Token::Letter(letter)) if self.functions.contains(&letter) && self.take('(') => {
                Ok(apply(at, Function::Letter(letter), self.bracketed(at + 1, ')')?))
            }
            Some(Token::Letter(letter)) if self.functions.contains(&letter) && self.take('_') => {
                Ok(apply(at, Function::Letter(letter), self.group()?))
            }
            Some(Token::Root(degree)) => {
                let share = wrap(at, Structure::Reciprocal, Formula::number(degree));
                Ok(raise(self.group()?, share))
            }
            Some(Token::Letter(letter)) => {
                // A numbered constant, such as c₁ or c_1, is just a constant.
                if self.take('_') {
                    self.subscript()?;
                }
                Ok(Formula { at, shape: Structure::Letter(letter) })
            }
            Some(Token::Name(name)) => Ok(Formula { at, shape: Structure::Name(name) }),
            Some(Token::Operation(operation)) if operation != Operation::Remainder => {
                Ok(Formula { at, shape: Structure::Call(operation, self.arguments()?) })
            }
            Some(Token::Function(function)) => self.application(at, function),
            Some(Token::Fraction) => {
                let [above, below] = [self.group()?, self.group()?];
                Ok(gather(vec![above, wrap(at, Structure::Reciprocal, below)], Structure::Product))
            }
            Some(Token::Sign('(')) => self.bracketed(at, ')'),
            Some(Token::Sign('⌊')) => Ok(apply(at, Function::Floor, self.bracketed(at, '⌋')?)),
            Some(Token::Sign('⌈')) => Ok(apply(at, Function::Ceiling, self.bracketed(at, '⌉')?)),
            _ => Err(Mistake::new(at, "a number or a letter is missing")),
        }
    }

    /// Something in brackets, or else one number or letter.
    fn group(&mut self) -> Parsed {
        let at = self.at();
        match self.tokens.next().map(|(_, token)| token) {
            Some(Token::Sign('(')) => self.bracketed(at, ')'),
            Some(Token::Number(number)) => Ok(Formula { at, shape: Structure::Number(number) }),
            Some(Token::Letter(letter)) => Ok(Formula { at, shape: Structure::Letter(letter) }),
            Some(Token::Name(name)) => Ok(Formula { at, shape: Structure::Name(name) }),
            _ => Err(Mistake::new(at, "a bracket is missing")),
        }
    }

    fn bracketed(&mut self, opened_at: usize, closing: char) -> Parsed {
        let inner = self.sum()?;
        self.close(opened_at, closing).map(|()| inner)
    }

    fn close(&mut self, opened_at: usize, closing: char) -> Result<(), Mistake> {
        match (self.take(closing), self.tokens.peek()) {
            (true, _) => Ok(()),
            (false, Some(&(at, Token::Number(_)))) => Err(Mistake::new(at, MISSING)),
            (false, _) => Err(Mistake::new(opened_at, "this bracket is never closed")),
        }
    }

    fn subscript(&mut self) -> Result<Number, Mistake> {
        let (at, is_bracketed) = (self.at(), self.take('('));
        let mistake = || Mistake::new(at, "a subscript must be a number");
        let Some((_, Token::Number(mut number))) = self.tokens.next() else {
            return Err(mistake());
        };
        if is_bracketed && self.take('/') {
            match self.tokens.next() {
                Some((_, Token::Number(below))) if below != Default::default() => {
                    number = &number / &below
                }
                _ => return Err(mistake()),
            }
        }
        if is_bracketed && !self.take(')') { Err(mistake()) } else { Ok(number) }
    }

    /// What follows a function's name: `_2` or just `2` for a base, `^2`, then the argument.
    fn application(&mut self, at: usize, mut function: Function) -> Parsed {
        if function == Function::Log(None) {
            let mut ahead = self.tokens.clone().take(2);
            let is_attached = matches!((ahead.next(), ahead.next()), (Some((start, Token::Number(_))), Some((_, Token::Letter(_) | Token::Name(_) | Token::Number(_) | Token::Sign('(')))) if start == at + 3);
            if is_attached || self.take('_') {
                function = Function::Log(Some(self.subscript()?));
            }
        }
        let exponent = if self.take('^') { Some(self.exponent_of_function()?) } else { None };
        let argument = if self.next_is(|token| *token == Token::Sign('(')) {
            let mut arguments = self.arguments()?;
            match &arguments[1..] {
                [] => {}
                [Formula { shape: Structure::Number(base), .. }] => {
                    function = Function::Log(Some(base.clone()))
                }
                [other, ..] => return Err(other.mistake("a logarithm's base must be one number")),
            }
            arguments.swap_remove(0)
        } else {
            let first = self.factor()?;
            // `log 2n` is log(2n), though `√2 n` is √2 · n.
            let is_coefficient =
                function != Function::Root && matches!(first.shape, Structure::Number(_));
            match is_coefficient
                && self.next_is(|token| matches!(token, Token::Letter(_) | Token::Name(_)))
            {
                true => gather(vec![first, self.factor()?], Structure::Product),
                false => first,
            }
        };
        let applied = apply(at, function, argument);
        Ok(match exponent {
            Some(exponent) => raise(applied, exponent),
            None => applied,
        })
    }

    fn exponent_of_function(&mut self) -> Parsed {
        let at = self.at();
        match self.next_is(|token| *token == Token::Sign('*')) {
            true => Err(Mistake::new(at, "the iterated logarithm is not supported")),
            false => self.factor(),
        }
    }
}
