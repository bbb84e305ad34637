//! A statement as a problem sheet has it: equations, conditions and a few words, in any layout.
//!
//! This cuts it into items, and drops only punctuation and words that join, such as "for" and
//! "where". What the items say together is for the caller.

use super::lexer::{self, Dialect, Token};
use super::parser::{self, MISSING};
use super::prose::word;
use super::{Error, Formula, Function, Mistake, Side};

/// In characters.
const LONGEST: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    Unequal,
    Below,
    AtMost,
    Above,
    AtLeast,
}

impl Relation {
    /// With its two sides exchanged.
    pub fn flipped(self) -> Self {
        match self {
            Self::Below => Self::Above,
            Self::AtMost => Self::AtLeast,
            Self::Above => Self::Below,
            Self::AtLeast => Self::AtMost,
            same => same,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Word {
    Otherwise,
    Else,
    Constant,
    Power,
    Large,
    Small,
    Even,
    Odd,
}

#[derive(Debug)]
pub(crate) enum Item {
    /// Formulas with a relation between each two. There may be just one.
    Chain(Vec<Formula>, Vec<Relation>),
    /// `T(n) =`, before its cases.
    Head(Formula, Relation),
    Word(usize, Word),
}

pub(crate) struct Equations {
    pub items: Vec<Item>,
    /// The letter of the function that it is about.
    pub function: Option<char>,
    /// Whether it has such constants as c₁ and c₂, which are not told apart.
    pub has_numbered_constants: bool,
}

type Tokens = Vec<(usize, Token)>;

/// `text`, with a function's name of several letters cut down to its first: `fib(n)`.
fn shortened(text: &str) -> String {
    let name = String::from_iter(text.trim_start().chars().take_while(char::is_ascii_alphabetic));
    let is_applied = text.trim_start()[name.len()..].starts_with(['(', '[']);
    let is_a_name = name.len() > 2
        && is_applied
        && word(&name.to_lowercase()).is_none()
        && lexer::words().iter().all(|(known, _)| !known.eq_ignore_ascii_case(&name))
        && text.matches(&name).count() > 1;
    if is_a_name {
        text.replace(&name, &format!("{:>1$}", &name[..1], name.len()))
    } else {
        text.into()
    }
}

/// The first letter that is applied to something, on the left of a relation.
fn function(tokens: &Tokens) -> Option<char> {
    let last = tokens.iter().rposition(|(_, token)| matches!(token, Token::Relation(_)))?;
    let applied = (0..last).filter_map(|at| match (&tokens[at].1, &tokens[at + 1].1) {
        (Token::Letter(letter), Token::Sign(sign @ ('(' | '_')))
            if !Side::SYMBOLS.contains(letter) && *letter != 'n' =>
        {
            Some((*letter, *sign == '_' && matches!(tokens[at + 2].1, Token::Number(_))))
        }
        _ => None,
    });
    applied.min_by_key(|(_, may_be_a_constant)| *may_be_a_constant).map(|(letter, _)| letter)
}

/// Brackets that hold more than a formula only group clauses, so they become breaks.
fn ungroup(tokens: &mut Tokens, name: Option<char>, text: &[char]) -> Result<(), Mistake> {
    let mut open = Vec::<(usize, bool)>::new();
    for at in 0..tokens.len() {
        match tokens[at].1 {
            Token::Sign('(') => open.push((at, false)),
            Token::Sign(')') => {
                let Some((start, true)) = open.pop() else { continue };
                let before = start.checked_sub(1).map(|before| &tokens[before]);
                let is_attached = text[tokens[start].0.saturating_sub(1)] != ' ';
                match before {
                    Some(&(at, Token::Letter(letter))) if Some(letter) == name && is_attached => {
                        return Err(Mistake::new(
                            at,
                            "this has two variables, and the solver takes one. Write it in one size, such as the larger",
                        ));
                    }
                    Some(&(at, Token::Function(Function::Other(which)))) => {
                        return Err(Mistake::new(
                            at,
                            format!(
                                "a {which} of cases can't be solved here. Write the case that decides it"
                            ),
                        ));
                    }
                    _ => (tokens[start].1, tokens[at].1) = (Token::Break, Token::Break),
                }
            }
            Token::Break | Token::Relation(_) | Token::Word(_) => {
                open.iter_mut().for_each(|group| group.1 = true)
            }
            Token::Gap if open.last().is_some_and(|(start, _)| text[tokens[*start].0] == '{') => {
                open.iter_mut().for_each(|group| group.1 = true)
            }
            _ => {}
        }
    }
    // The brace before a list of cases is often not closed.
    for (start, _) in open.into_iter().filter(|&(_, is_grouping)| is_grouping) {
        if text[tokens[start].0] == '{' {
            tokens[start].1 = Token::Break;
        }
    }
    Ok(())
}

fn ends_an_operand(token: &Token) -> bool {
    matches!(token, Token::Number(_) | Token::Letter(_) | Token::Sign(')' | '⌋' | '⌉' | '!'))
}

/// Cuts the tokens into clauses. Only a space may part two, as in `2T(n/2) + n  n > 2`.
fn clauses(tokens: Tokens, name: Option<char>, text: &[char]) -> Vec<Tokens> {
    let mut clauses = vec![Tokens::new()];
    for (index, (at, token)) in tokens.iter().cloned().enumerate() {
        let Some(clause) = clauses.last_mut() else { break };
        let goes_on = matches!(
            tokens.get(index + 1),
            Some((_, Token::Sign('+' | '*' | '/' | ')') | Token::Relation(_)))
        );
        match token {
            Token::Gap
                if goes_on || !clause.last().is_some_and(|(_, last)| ends_an_operand(last)) => {}
            Token::Gap | Token::Break => clauses.push(Vec::new()),
            Token::Word(_) => clauses.extend([vec![(at, token)], Vec::new()]),
            Token::Relation(_) => {
                let has_a_relation =
                    clause.iter().any(|(_, token)| matches!(token, Token::Relation(_)));
                let call = clause
                    .iter()
                    .rposition(|(_, token)| Some(token) == name.map(Token::Letter).as_ref());
                let start = match clause[..] {
                    [.., (_, Token::Sign('_')), _] | [.., (_, Token::Sign(')'))] => {
                        call.filter(|&call| has_a_relation && clause.len() - call <= 4)
                    }
                    [.., (_, Token::Letter(_) | Token::Number(_))] => Some(clause.len() - 1),
                    _ => None,
                };
                let is_apart = |&start: &usize| {
                    start > 0
                        && ends_an_operand(&clause[start - 1].1)
                        && !text[clause[start].0 - 1].is_alphanumeric()
                        && text[clause[start].0 - 1] != ')'
                };
                match start.filter(is_apart).map(|start| clause.split_off(start)) {
                    Some(next) => clauses.push([next, vec![(at, token)]].concat()),
                    None => clause.push((at, token)),
                }
            }
            _ => clause.push((at, token)),
        }
    }
    clauses
}

impl Equations {
    pub fn read(text: &str) -> Result<Self, Error> {
        match text.chars().nth(LONGEST) {
            Some(_) => Err(Error::beyond(format!("it is longer than {LONGEST} characters"))),
            None => Ok(Self::parse(text)?),
        }
    }

    fn parse(text: &str) -> Result<Self, Mistake> {
        let text = shortened(text);
        let (mut tokens, text) =
            (lexer::tokens(&text, Dialect::Statement)?, Vec::from_iter(text.chars()));
        if let Some((at, _)) =
            tokens.iter().find(|(_, token)| *token == Token::Function(Function::Other("sum")))
        {
            return Err(Mistake::new(
                *at,
                "a sum over many calls can't be solved here. Subtract the same equation at n − 1, which leaves one call",
            ));
        }
        let function = function(&tokens);
        // In `c1` and `n0` the digit is a subscript. In `n2` it may be a lost power.
        for at in (1..tokens.len()).rev() {
            if let [(start, Token::Letter(letter)), (next, Token::Number(number))] =
                &tokens[at - 1..=at]
                && *next == start + 1
                && ("abcdk".contains(*letter)
                    || Some(*letter) == function
                    || *number == Default::default())
                && !matches!(tokens.get(at + 1), Some((_, Token::Sign('^'))))
            {
                tokens.insert(at, (*next, Token::Sign('_')));
            }
        }
        let is_numbered = |pair: &[(usize, Token)]| matches!(pair, [(_, Token::Letter(letter)), (_, Token::Sign('_'))] if Some(*letter) != function);
        let has_numbered_constants = tokens.windows(2).any(is_numbered);
        // A numbered n is a constant, and must not be taken for the variable.
        for at in 1..tokens.len() {
            if tokens[at - 1].1 == Token::Letter('n') && is_numbered(&tokens[at - 1..=at]) {
                tokens[at - 1].1 = Token::Letter('K');
            }
        }
        ungroup(&mut tokens, function, &text)?;
        let functions = Vec::from_iter(Side::SYMBOLS.into_iter().chain(function));
        let item = |clause: Tokens| {
            item(&clause, &functions, text.len()).map_err(|mistake| explained(mistake, &text))
        };
        let items = clauses(tokens, function, &text)
            .into_iter()
            .filter(|clause| !clause.is_empty())
            .map(item);
        Ok(Self { items: items.collect::<Result<_, _>>()?, function, has_numbered_constants })
    }
}

fn item(clause: &[(usize, Token)], functions: &[char], end: usize) -> Result<Item, Mistake> {
    let relation = |(_, token): &(usize, Token)| {
        if let Token::Relation(relation) = token { Some(*relation) } else { None }
    };
    let (relations, sides) = (
        Vec::from_iter(clause.iter().filter_map(relation)),
        clause.split(|token| relation(token).is_some()),
    );
    let ends =
        clause.iter().filter(|token| relation(token).is_some()).map(|(at, _)| *at).chain([end]);
    let mut sides = sides.zip(ends).map(|(side, end)| parser::parse(side, functions, end));
    Ok(match (clause, &relations[..]) {
        (&[(at, Token::Word(word))], _) => Item::Word(at, word),
        ([.., (_, Token::Relation(_))], &[only]) => {
            Item::Head(sides.next().unwrap_or(Err(Mistake::new(end, MISSING)))?, only)
        }
        _ => Item::Chain(sides.collect::<Result<_, _>>()?, relations),
    })
}

/// Pasting from a PDF loses superscripts and fraction bars.
fn explained(mistake: Mistake, text: &[char]) -> Mistake {
    let digits = String::from_iter(text.iter().skip(mistake.at).take_while(|c| c.is_ascii_digit()));
    let before = text[..mistake.at.min(text.len())].iter().rev().find(|c| **c != ' ');
    let cause = match before.filter(|_| mistake.cause == MISSING && !digits.is_empty()) {
        Some(base) if base.is_alphabetic() => format!(
            "{MISSING}. A superscript or a fraction bar may have been lost in pasting: write {base}^{digits} or {base}/{digits}"
        ),
        Some(_) => format!("{MISSING}. If a superscript was lost in pasting, write ^{digits}"),
        None => mistake.cause,
    };
    Mistake { cause, ..mistake }
}
