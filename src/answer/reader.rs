//! The one reader for answers. Every part of the text is accounted for, or the text is refused.
//!
//! A part is a name for what is asked, a value, working that comes to that value, the label of one
//! place in it, or a fact about it such as its length. The form reads only a bare value.

use super::erased::{AnyAnswer, AnyForm};
use super::statement::clauses;
use super::vocabulary::{cuts, is_called};
use super::working::{bracketed, split_outside_brackets, unbracketed};
use super::{Form, Polynomial, Vocabulary, Working};
use crate::text::Unreadable;
use crate::text::phrase::quoted;

/// What may stand between a value and something more that is said about it.
const JOINTS: [&str; 13] = [
    ", since ",
    ", because ",
    ", with ",
    ",",
    ";",
    " - ",
    "→",
    " so ",
    " since ",
    " because ",
    " as ",
    " to ",
    " with ",
];
/// In bytes. Only a bare value, or one with a name, may be longer.
const LONGEST_SENTENCE: usize = 400;
const HEDGES: [&str; 5] = ["about ", "approximately ", "approx ", "roughly ", "~"];

type Size = Box<dyn Fn(&dyn AnyForm) -> Option<f64> + Send>;

/// Something that can be said of an answer, such as its length or its weight.
pub(super) struct Fact {
    pub names: &'static [&'static str],
    pub of: Size,
}

pub(super) enum Misread {
    /// It is no answer, which costs no attempt.
    Unreadable(Unreadable),
    /// It is understood, and says something that is not so.
    Untrue(String),
}

fn refusal(cause: impl Into<String>) -> Misread {
    Misread::Unreadable(Unreadable(cause.into()))
}

/// What a clause is about.
#[derive(Clone, PartialEq)]
enum Subject<'a> {
    Asked,
    /// Parts of the answer, in the order in which their values follow.
    Places(Vec<usize>),
    /// Another quantity, which has this value.
    Known(&'a str),
    Fact(usize),
}

enum Piece {
    Value(AnyAnswer, String),
    Working(String),
    /// The fact at this place in the list, and what is claimed for it.
    Fact(usize, String),
}

pub(super) struct Reader<'a> {
    pub right: &'a dyn AnyForm,
    pub vocabulary: &'a Vocabulary,
    pub facts: &'a [Fact],
    /// Whether working may stand for its value.
    pub takes_sums: bool,
}

impl<'a> Reader<'a> {
    pub fn read(&self, typed: &str) -> Result<AnyAnswer, Misread> {
        let typed = self.right.without_setting(typed);
        if let Ok(value) = self.right.read(typed.trim()) {
            return Ok(value);
        }
        let (mut pieces, mut placed, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for clause in clauses(&typed, |label| self.subject(label).is_some()) {
            let (label, sides) = (&clause[0], &clause[1..]);
            match self.subject(label) {
                Some(Subject::Asked) => pieces.extend(self.chain(sides)?),
                None => pieces.extend(self.chain(&clause)?),
                Some(_) if sides.is_empty() => {
                    return Err(refusal(format!("{} has no value after it", quoted(label))));
                }
                Some(Subject::Places(places)) => placed.extend(self.place(&places, sides)?),
                Some(Subject::Fact(fact)) => {
                    pieces.extend(sides.iter().map(|side| Piece::Fact(fact, side.clone())))
                }
                Some(Subject::Known(value)) => others.push((value, clause)),
            }
        }
        pieces.extend(self.assembled(placed)?);
        if let (Some((_, clause)), false) =
            (others.first(), pieces.iter().any(|piece| !matches!(piece, Piece::Fact(..))))
        {
            return Err(refusal(format!("{} is not what is asked for", quoted(&clause[0]))));
        }
        let (value, _) = self.settled(pieces)?;
        for (known, clause) in others {
            let known = self.working(known).approximate().map(|known| [known.re, known.im]);
            for side in &clause[1..] {
                self.confirm(&clause[0], known, side)?;
            }
        }
        Ok(value)
    }

    fn working<'t>(&'t self, text: &'t str) -> Working<'t> {
        Working { text, vocabulary: self.vocabulary }
    }

    fn fact(&self, name: &str) -> Option<usize> {
        self.facts.iter().position(|fact| fact.names.iter().any(|own| is_called(name, own)))
    }

    fn subject(&self, label: &str) -> Option<Subject<'a>> {
        let vocabulary = self.vocabulary;
        let trimmings = || vocabulary.trimmings(label);
        let places = split_outside_brackets(unbracketed(label), |c| c == ',');
        let places: Option<Vec<_>> = places.iter().map(|label| vocabulary.place(label)).collect();
        // A short word may be a value too, as "as" is where the answer is some letters.
        let is_value = || !label.contains(' ') && self.right.read(label).is_ok();
        let is_own_name = vocabulary.names.iter().any(|name| is_called(label, name));
        if let Some(places) = places {
            Some(Subject::Places(places))
        } else if let Some(fact) = self.fact(label).filter(|_| !is_own_name) {
            Some(Subject::Fact(fact))
        } else if is_own_name || vocabulary.is_name(label) && !is_value() {
            Some(Subject::Asked)
        } else {
            let fact = trimmings().find_map(|label| self.fact(label)).map(Subject::Fact);
            fact.or_else(|| {
                trimmings().find_map(|label| vocabulary.value_of(label)).map(Subject::Known)
            })
        }
    }

    /// What the sides of a clause say.
    fn chain(&self, sides: &[String]) -> Result<Vec<Piece>, Misread> {
        let mut pieces = Vec::new();
        for (at, side) in sides.iter().enumerate() {
            pieces.extend(self.pieces(side).ok_or_else(|| match self.right.read(side) {
                Err(cause) if at + 1 == sides.len() => Misread::Unreadable(cause),
                _ => refusal(format!(
                    "{} is not understood, or is not what is asked for",
                    quoted(side)
                )),
            })?);
        }
        Ok(pieces)
    }

    /// What one side says, if all of it is understood.
    fn pieces(&self, side: &str) -> Option<Vec<Piece>> {
        if let Some(piece) = self.value(side) {
            return Some(vec![piece]);
        }
        if side.len() > LONGEST_SENTENCE {
            return None;
        }
        if self.vocabulary.is_name(side) {
            return Some(Vec::new());
        }
        let aside =
            side.match_indices(" (").find_map(|(at, _)| match bracketed(&side[at + 1..])? {
                (inside, "") => Some(vec![self.piece(&side[..at])?, self.piece(inside)?]),
                _ => None,
            });
        aside.or_else(|| Some(vec![self.piece(side)?])).or_else(|| {
            // The longest start that is understood is kept, so no text is tried twice.
            let (head, tail) =
                cuts(side).rev().filter(|&at| !side[..at].ends_with(',')).find_map(|at| {
                    let tail = JOINTS.iter().find_map(|joint| side[at..].strip_prefix(joint))?;
                    let is_name = || self.vocabulary.is_name(&side[..at]).then_some(None);
                    Some((self.piece(&side[..at]).map(Some).or_else(is_name)?, tail.trim()))
                })?;
            Some(head.into_iter().chain(self.pieces(tail)?).collect())
        })
    }

    fn piece(&self, text: &str) -> Option<Piece> {
        self.value(text).or_else(|| {
            let is_working = |text: &&str| {
                // A letter alone is somebody's name for something, and not the constant i or e.
                !(text.len() == 1 && text.starts_with(char::is_alphabetic))
                    && self.vocabulary.value_of(text).is_none()
                    && self.right.is_result_of(self.working(text)).is_some()
            };
            self.vocabulary.trimmings(text).find(is_working).map(|text| Piece::Working(text.into()))
        })
    }

    /// A value among names, or a fact such as `length 3` or `3 coins`.
    fn value(&self, text: &str) -> Option<Piece> {
        let hedged = HEDGES.iter().find_map(|hedge| text.strip_prefix(hedge));
        let text = hedged.filter(|_| self.right.traits().is_approximate).unwrap_or(text);
        let read =
            |text: &str| self.right.read(text).ok().map(|value| Piece::Value(value, text.into()));
        let fact = |text: &str| {
            let ((first, rest), (most, last)) = (text.split_once(' ')?, text.rsplit_once(' ')?);
            let leading = self
                .fact(first)
                .filter(|_| !self.vocabulary.names.iter().any(|name| is_called(first, name)));
            let (fact, claim) =
                leading.map(|fact| (fact, rest)).or(self.fact(last).map(|fact| (fact, most)))?;
            self.working(claim).approximate().map(|_| Piece::Fact(fact, claim.into()))
        };
        self.vocabulary
            .trimmings(text)
            .find_map(|text| {
                read(text).or_else(|| fact(text)).or_else(|| read(&self.coefficients(text)?))
            })
            .or_else(|| {
                // Each item of a list may have a name of its own: `item 0 and item 2`.
                let text = Some(text.replace(" and ", ", "))
                    .filter(|text| text.len() <= LONGEST_SENTENCE)?;
                let items = text
                    .split(", ")
                    .map(|item| self.vocabulary.trimmings(item).min_by_key(|text| text.len()));
                read(&items.collect::<Option<Vec<_>>>()?.join(", "))
            })
    }

    /// The list that a polynomial's terms stand for, where they may.
    fn coefficients(&self, terms: &str) -> Option<String> {
        let is_written = self.vocabulary.takes_terms && terms.contains('x');
        let zero = Polynomial { coefficients: Vec::new(), modulus: None };
        let mut given = is_written.then(|| zero.read(terms).ok())??;
        given
            .coefficients
            .resize(given.coefficients.len().max(self.vocabulary.places.len()), Default::default());
        Some(given.write())
    }

    /// The text for each of `places`, from the sides that follow their labels.
    fn place(&self, places: &[usize], sides: &[String]) -> Result<Vec<(usize, String)>, Misread> {
        let items = |side: &String| match places {
            [_] => Some(vec![side.clone()]),
            _ => [',', ' '].into_iter().find_map(|separator| {
                let items = split_outside_brackets(unbracketed(side), |c| c == separator);
                (items.len() == places.len()).then(|| items.into_iter().map(String::from).collect())
            }),
        };
        let rows: Option<Vec<Vec<String>>> = sides.iter().map(items).collect();
        let rows = rows.ok_or_else(|| refusal("there must be one value for each label"))?;
        let part = self.right.part().ok_or_else(|| refusal("this answer has no parts"))?;
        let reader = Reader { right: &*part, facts: &[], ..*self };
        let one = |(column, &place): (usize, &usize)| {
            let sides = Vec::from_iter(rows.iter().map(|row| row[column].clone()));

            match reader.settled(reader.chain(&sides)?)? {
                (value, text) if value.is_one_part() => Ok((place, text)),
                _ => Err(refusal("each label takes one number")),
            }
        };
        places.iter().enumerate().map(one).collect()
    }

    /// The value that labelled parts make, in the order of their places.
    fn assembled(&self, mut placed: Vec<(usize, String)>) -> Result<Option<Piece>, Misread> {
        placed.sort();
        let label = |place: usize| &self.vocabulary.places[place][0];
        match placed.iter().zip(0..).find(|((place, _), wanted)| place != wanted) {
            _ if placed.is_empty() => Ok(None),
            Some(((place, _), wanted)) if *place < wanted => {
                Err(refusal(format!("{} is given twice", label(*place))))
            }
            Some((_, wanted)) => Err(refusal(format!("{} is missing", label(wanted)))),
            None => {
                let text = Vec::from_iter(placed.into_iter().map(|(_, text)| text)).join(", ");
                Ok(Some(Piece::Value(self.right.read(&text).map_err(Misread::Unreadable)?, text)))
            }
        }
    }

    /// The one value that all the pieces agree on, with its text.
    fn settled(&self, pieces: Vec<Piece>) -> Result<(AnyAnswer, String), Misread> {
        let (mut values, mut workings, mut claims) = (Vec::new(), Vec::new(), Vec::new());
        for piece in pieces {
            match piece {
                Piece::Value(value, text) => values.push((value, text)),
                Piece::Working(text) => workings.push(text),
                Piece::Fact(fact, claim) => claims.push((&self.facts[fact], claim)),
            }
        }
        let comes_to =
            |value: &AnyAnswer, text: &str| value.is_result_of(self.working(text)) == Some(true);
        if values.is_empty() {
            let value = workings.last().and_then(|text| self.right.worked_out(self.working(text)));
            values.push(match (workings.pop(), value, claims.first()) {
                (Some(text), Some(value), _) if self.takes_sums => (value, text),
                (Some(text), ..) => {
                    return Err(refusal(format!("{} is still to be calculated", quoted(&text))));
                }
                (_, _, Some((fact, _))) => {
                    return Err(refusal(format!("that gives only its {}", fact.names[0])));
                }
                _ => return Err(refusal("that is not an answer")),
            });
        }
        let agrees = |value: &AnyAnswer| {
            values.iter().all(|(other, text)| other == value || comes_to(value, text))
        };
        let Some(chosen) = values.iter().rposition(|(value, _)| agrees(value)) else {
            let [first, last] = [0, values.len() - 1].map(|at| quoted(&values[at].1));
            return Err(refusal(format!("that gives different answers, from {first} to {last}")));
        };
        let (value, text) = values.swap_remove(chosen);
        if let Some(working) = workings.iter().find(|working| !comes_to(&value, working)) {
            return Err(Misread::Untrue(format!(
                "The working is not true: {} is not {text}.",
                quoted(working)
            )));
        }
        for (fact, claim) in claims {
            self.confirm(
                &format!("its {}", fact.names[0]),
                (fact.of)(&*value).map(|size| [size, 0.0]),
                &claim,
            )?;
        }
        Ok((value, text))
    }

    /// Checks a claim about something that is not the answer, and has these real and imaginary parts.
    fn confirm(&self, name: &str, value: Option<[f64; 2]>, claim: &str) -> Result<(), Misread> {
        let claimed =
            self.vocabulary.trimmings(claim).find_map(|claim| self.working(claim).approximate());
        let claimed =
            claimed.ok_or_else(|| refusal(format!("{} is not understood", quoted(claim))))?;
        match value {
            Some([re, im])
                if (claimed.re - re).abs().max((claimed.im - im).abs()) <= super::TOLERANCE =>
            {
                Ok(())
            }
            _ => Err(Misread::Untrue(format!("The working is not true: {name} is not {claim}."))),
        }
    }
}
