//! A bound on a cost, in any letters. Wherever one is typed, stated or measured, it is read here.

use super::{
    Equations, Error, Formula, Function, Item, Names, Operation, Rate, Relation, Structure,
    evaluate, has_prose, ln_factorial,
};
use crate::text::phrase::{quoted, series};

/// In characters. It bounds the time taken to compare two bounds.
const LONGEST: usize = 200;
const WORDS: [(&str, &str); 5] = [
    ("constant", "1"),
    ("logarithmic", "log n"),
    ("linear", "n"),
    ("quadratic", "n^2"),
    ("cubic", "n^3"),
];

/// Which side of a function is bounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Both,
    Upper,
    Lower,
}

impl Side {
    pub const SYMBOLS: [char; 3] = ['Θ', 'O', 'Ω'];

    pub fn symbol(self) -> char {
        Self::SYMBOLS[self as usize]
    }

    pub fn relation(self) -> char {
        ['=', '≤', '≥'][self as usize]
    }

    /// `formula`, apart from the O, Θ or Ω that stands round it.
    pub fn around(formula: &Formula) -> Option<(Self, &Formula)> {
        let all = [Self::Both, Self::Upper, Self::Lower];
        all.into_iter().find_map(|side| Some((side, formula.argument_of(side.symbol())?)))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Bound {
    /// `None` where no O, Θ or Ω was written.
    pub side: Option<Side>,
    pub formula: Formula,
    /// What may vary. The formula need not use them all.
    pub letters: Vec<String>,
    /// Where it was made from a rate, which may be more exact than any text.
    pub(super) solved: Option<Box<Rate>>,
}

impl From<Rate> for Bound {
    fn from(rate: Rate) -> Self {
        let written = Formula::read(&rate.write_rounded('n'), &[]);
        // Only a comparison with a bound that has no rate, such as n!, reads the formula.
        let formula = written.unwrap_or(Formula { at: 0, shape: Structure::Name(rate.write('n')) });
        Self { side: None, formula, letters: vec!["n".into()], solved: Some(rate.into()) }
    }
}

fn in_symbols(text: &str) -> Option<&'static str> {
    WORDS
        .iter()
        .find(|(word, _)| word.eq_ignore_ascii_case(text.trim()))
        .map(|&(_, symbols)| symbols)
}

/// The right side of a claim such as `T(n) ≤ cn` with its relation, or else the whole of `text`.
pub(crate) fn claimed(text: &str) -> Result<(Relation, Formula), Error> {
    let text = in_symbols(text).unwrap_or(text);
    match &Equations::read(&text.replace('N', "n"))?.items[..] {
        [Item::Chain(sides, relations)] if !has_prose(text) => Ok((
            relations.last().copied().unwrap_or(Relation::Equal),
            sides[sides.len() - 1].clone(),
        )),
        _ => Err(Error::beyond("give one formula, such as n log n")),
    }
}

fn formula(text: &str, names: Names) -> Result<Formula, Error> {
    if text.chars().count() > LONGEST {
        return Err(Error::beyond(format!("it is longer than {LONGEST} characters")));
    }
    Formula::read_calculation(text, &Side::SYMBOLS, names)
        .map_err(|mistake| Error::beyond(mistake.in_text(text).0))
}

impl Bound {
    fn of(whole: &Formula, letters: Vec<String>) -> Self {
        let (side, formula) = Side::around(whole).unzip();
        Self { side, formula: formula.unwrap_or(whole).clone(), letters, solved: None }
    }

    /// Reads an author's bound, in which every letter varies.
    pub fn read(text: &str) -> Result<Self, Error> {
        let whole = formula(text, &|_, _| None)?;
        let mut letters = std::collections::BTreeSet::new();
        letters.extend(whole.letters().filter(|letter| !"πφ".contains(*letter)));
        Ok(Self::of(&whole, letters.iter().map(char::to_string).collect()))
    }

    /// Reads `nW`, `Θ(n lg n)`, `O(n·sum)`, `quadratic` and the like, with only these letters or
    /// names. In n alone, it may be a whole claim, such as `T(n) = O(n)`.
    pub fn read_in(text: &str, letters: &[String]) -> Result<Self, Error> {
        if let Some(symbols) = in_symbols(text) {
            let main = letters.iter().find(|name| *name == "n").or(letters.first());
            let main = Formula { at: 0, shape: Structure::Name(main.cloned().unwrap_or_default()) };
            return Self::checked(&Formula::read(symbols, &[])?.putting('n', &main), text, letters);
        }
        let name_at = |text: &str, at: usize| {
            let long = letters.iter().filter(|name| name.chars().count() > 1);
            long.filter(|name| text[at..].starts_with(*name)).map(String::len).max()
        };
        match formula(text, &name_at).and_then(|whole| Self::checked(&whole, text, letters)) {
            Err(_) if letters == ["n"] => Self::checked(&claimed(text)?.1, text, letters),
            read => read,
        }
    }

    /// Gives each letter the case that `letters` has, and refuses any that is not among them.
    fn checked(whole: &Formula, text: &str, letters: &[String]) -> Result<Self, Error> {
        let meant = |typed: &str| {
            let like = letters.iter().find(|own| own.to_lowercase() == typed.to_lowercase());
            letters.iter().find(|own| *own == typed).or(like)
        };
        let symbols = Vec::from_iter(whole.parts().into_iter().filter_map(Formula::symbol));
        // A lone c is more likely the letter of an option than a constant.
        let is_constant = |symbol: &str| match symbol {
            "c" | "C" => whole.symbol().is_none(),
            _ => ["e", "π", "φ"].contains(&symbol),
        };
        if let Some(stray) =
            symbols.iter().find(|typed| meant(typed).is_none() && !is_constant(typed))
        {
            return Err(Error::beyond(match letters {
                [only] if only == "n" => format!("{} is not a growth rate in n", quoted(text)),
                _ => format!(
                    "{stray} has no meaning here: it can name only {}",
                    series(letters, "and")
                ),
            }));
        }
        let own = |part: &Formula| {
            let name = meant(&part.symbol()?)?;
            Some(name.parse().map_or_else(|_| Structure::Name(name.clone()), Structure::Letter))
        };
        Ok(Self::of(&whole.replacing(&own), letters.into()))
    }

    /// Those of its letters that its formula has.
    pub fn letters_used(&self) -> Vec<&str> {
        let symbols = Vec::from_iter(self.formula.parts().into_iter().filter_map(Formula::symbol));
        self.letters.iter().filter(|letter| symbols.contains(letter)).map(String::as_str).collect()
    }

    /// Whether the solver's algebra made it, so that it is in n and has a [`Rate`].
    pub fn is_solved(&self) -> bool {
        self.solved.is_some()
    }

    /// Its growth when each of its letters is n.
    pub fn rate(&self) -> Result<Rate, Error> {
        match &self.solved {
            Some(rate) => Ok((**rate).clone()),
            None => Rate::of(&self.with_sizes(&|_| Some(Structure::Letter('n'))), 'n'),
        }
    }

    /// Its formula, with what `size` gives in place of each of its letters, by their order.
    pub(super) fn with_sizes(&self, size: &dyn Fn(usize) -> Option<Structure>) -> Formula {
        self.formula.replacing(&|part| {
            let symbol = part.symbol()?;
            size(self.letters.iter().position(|own| *own == symbol)?)
        })
    }

    /// Its value at these sizes, if it has a positive one.
    pub fn at(&self, size_of: &dyn Fn(&str) -> Option<f64>) -> Option<f64> {
        Some(in_doubles(&self.formula, size_of)?).filter(|value| value.is_normal() && *value > 0.0)
    }

    /// The same bound, with 1 in the place of each logarithm.
    pub fn without_logarithms(&self) -> Self {
        let one = |part: &Formula| is_a_logarithm(part).then(|| Structure::Number(1i64.into()));
        // A logarithm with no letter in it is a number, as in n^(log₂ 3).
        let keep = |part: &Formula| {
            part.parts().iter().all(|inner| inner.symbol().is_none()).then(|| part.shape.clone())
        };
        Self {
            formula: self.formula.replacing(&|part| keep(part).or_else(|| one(part))),
            solved: None,
            ..self.clone()
        }
    }

    /// The same bound, with a constant in the place of one letter.
    pub fn without(&self, letter: &str) -> Self {
        let constant =
            |at: usize| (self.letters[at] == letter).then(|| Structure::Number(2i64.into()));
        Self { formula: self.with_sizes(&constant), solved: None, ..self.clone() }
    }
}

fn is_a_logarithm(formula: &Formula) -> bool {
    matches!(formula.shape, Structure::Apply(Function::Log(_) | Function::NaturalLog, _))
}

/// A bound is worked out for each of thousands of inputs, which exact numbers are too slow for.
fn in_doubles(formula: &Formula, size_of: &dyn Fn(&str) -> Option<f64>) -> Option<f64> {
    let of = |inner: &Formula| in_doubles(inner, size_of);
    Some(match &formula.shape {
        Structure::Number(number) => number.to_f64(),
        Structure::Letter(_) | Structure::Name(_) => size_of(&formula.symbol()?)
            .or_else(|| Some(evaluate(formula, &[], &mut |_| None)?.value))?,
        Structure::Sum(parts) => parts.iter().map(of).sum::<Option<f64>>()?,
        Structure::Product(parts) => parts.iter().map(of).product::<Option<f64>>()?,
        Structure::Negative(inner) => -of(inner)?,
        Structure::Reciprocal(inner) => of(inner)?.recip(),
        Structure::Power(base, exponent) => of(base)?.powf(of(exponent)?),
        Structure::Call(operation @ (Operation::Max | Operation::Min), parts) => {
            let best = if *operation == Operation::Max { f64::max } else { f64::min };
            parts.iter().try_fold(f64::NAN, |so_far, part| Some(best(so_far, of(part)?)))?
        }
        Structure::Call(..) => return None,
        Structure::Apply(function, inner) => match (function, of(inner)?) {
            (Function::Root, x) => x.sqrt(),
            (Function::Log(base), x) => x.log(base.as_ref().map_or(2.0, |base| base.to_f64())),
            (Function::NaturalLog, x) => x.ln(),
            (Function::Floor, x) => x.floor(),
            (Function::Ceiling, x) => x.ceil(),
            (Function::Factorial, x) => ln_factorial(x).exp(),
            (Function::Letter(_) | Function::Other(_), _) => return None,
        },
    })
}

impl std::fmt::Display for Bound {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match (&self.solved, self.side) {
            (Some(rate), _) => write!(out, "{}", rate.write_rounded('n')),
            (_, Some(side)) => write!(out, "{}({})", side.symbol(), self.formula),
            (_, None) => write!(out, "{}", self.formula),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Bound, Error> {
        Bound::read_in(text, &["W", "e", "n", "sum"].map(String::from))
    }

    #[test]
    fn every_spelling_has_its_value() {
        let size = |name: &str| {
            [("W", 5.0), ("e", 16.0), ("n", 4.0), ("sum", 10.0)]
                .into_iter()
                .find_map(|(own, size)| (own == name).then_some(size))
        };
        for (text, value) in [
            ("nW", 20.0),
            ("O(n²W)", 80.0),
            ("n·sum", 40.0),
            ("nsum", 40.0),
            ("Θ(n lg n)", 8.0),
            ("\\Theta(n^2)", 16.0),
            ("$\\mathcal{O}(N\\log N)$", 8.0),
            ("Quadratic", 16.0),
            ("n^2 + W", 21.0),
            ("nlgn", 8.0),
            ("O(log2(n))", 2.0),
            ("log e", 4.0),
            ("log(log(e))", 2.0),
            ("log(e, 4) + log(e)/log(2)", 6.0),
            ("n min(n, W) + max(|W|, e)", 32.0),
        ] {
            let found = read(text).unwrap_or_else(|error| panic!("{text}: {error}")).at(&size);
            assert!(found.is_some_and(|found| (found - value).abs() < 1e-9), "{text}: {found:?}");
        }
        assert_eq!(read("n - 4").unwrap().at(&size), None);
    }

    #[test]
    fn a_letter_that_means_nothing_is_named() {
        let cause = "k has no meaning here: it can name only W, e, n and sum";
        assert_eq!(read("nk").unwrap_err().to_string(), cause);
        for text in ["c", "n_1", "n or W", "", "|n + W|"] {
            assert!(read(text).is_err(), "{text}");
        }
    }
}
