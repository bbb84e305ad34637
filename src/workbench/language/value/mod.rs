//! What a design computes with.

pub(super) mod memory;
pub(super) mod order;
mod sequence;
mod show;

use std::ops::Neg;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

pub(crate) use sequence::{Items, Sequence, SequenceKind};

use crate::text::Number;

/// Equality is by meaning: `true` equals 1, and a list equals a tuple with the same items,
/// wherever their indices start. A clone shares a list with its original; see [`Value::snapshot`].
#[derive(Clone)]
// With a tag of a whole word, a value is copied as two words and not in odd pieces.
#[repr(u64)]
pub(crate) enum Value {
    Int(i64),
    Bool(bool),
    /// A text of one letter, as read out of a longer one.
    Letter(char),
    Infinite(Sign),
    None,
    /// A finite number that is not an `Int`.
    Big(Arc<Big>),
    Sequence(Arc<Sequence>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Sign {
    Minus,
    Plus,
}

impl Neg for Sign {
    type Output = Self;

    fn neg(self) -> Self {
        if self == Self::Plus { Self::Minus } else { Self::Plus }
    }
}

/// A fraction in lowest terms, or a whole number that an `i64` can't hold.
pub(crate) struct Big {
    ratio: BigRational,
    _lease: memory::Lease,
}

impl Big {
    pub fn ratio(&self) -> &BigRational {
        &self.ratio
    }
}

impl Value {
    /// Its indices start at 1. Binding it to an input gives it that input's start.
    pub fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::sequence(SequenceKind::List, 1, items.into_iter().map(Into::into).collect())
    }

    pub fn text(text: &str) -> Self {
        Self::sequence(SequenceKind::Text, 1, text.chars().map(Self::Letter).collect())
    }

    /// The items of a text must be letters.
    pub fn sequence(shape: SequenceKind, start: i64, items: Vec<Self>) -> Self {
        Self::Sequence(Arc::new(Sequence::new(shape, start, items)))
    }

    /// `true` and `false` count as 1 and 0.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match *self {
            Self::Int(whole) => Some(whole),
            Self::Bool(truth) => Some(truth.into()),
            _ => None,
        }
    }

    pub fn to_ratio(&self) -> Option<BigRational> {
        match self {
            Self::Big(big) => Some(big.ratio.clone()),
            _ => self.to_i64().map(|whole| BigInt::from(whole).into()),
        }
    }

    pub fn to_bigint(&self) -> Option<BigInt> {
        match self {
            Self::Big(big) => big.ratio.is_integer().then(|| big.ratio.numer().clone()),
            _ => self.to_i64().map(BigInt::from),
        }
    }

    /// A finite number, as the rest of the tutor holds one.
    pub fn to_number(&self) -> Option<Number> {
        self.to_i64().map(Number::from).or_else(|| self.to_ratio().map(Number::from))
    }

    pub fn to_text(&self) -> Option<String> {
        let letter =
            |item: &Self| if let Self::Letter(letter) = item { Some(*letter) } else { None };
        self.items()
            .filter(|_| self.shape() == Some(SequenceKind::Text))?
            .iter()
            .map(letter)
            .collect()
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Int(_) | Self::Bool(_) | Self::Big(_) | Self::Infinite(_))
    }

    pub fn shape(&self) -> Option<SequenceKind> {
        match self {
            Self::Sequence(sequence) => Some(sequence.shape()),
            Self::Letter(_) => Some(SequenceKind::Text),
            _ => None,
        }
    }

    /// The items of a list or tuple, or the letters of a text.
    pub fn items(&self) -> Option<Items<'_>> {
        match self {
            Self::Sequence(sequence) => Some(sequence.items()),
            Self::Letter(_) => Some(Items::Fixed(std::slice::from_ref(self))),
            _ => None,
        }
    }

    /// The length of a number, in 64-bit words. Anything else counts as one.
    pub(super) fn words(&self) -> u64 {
        match self {
            Self::Big(big) => bits(&big.ratio).div_ceil(64),
            _ => 1,
        }
    }
}

/// The bits of the numerator, and those that the denominator has beyond the first.
pub(super) fn bits(ratio: &BigRational) -> u64 {
    ratio.numer().bits() + ratio.denom().bits() - 1
}

impl From<i64> for Value {
    fn from(whole: i64) -> Self {
        Self::Int(whole)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Bool(truth)
    }
}

impl From<BigInt> for Value {
    fn from(whole: BigInt) -> Self {
        whole.to_i64().map_or_else(|| BigRational::from(whole).into(), Self::Int)
    }
}

impl From<BigRational> for Value {
    fn from(ratio: BigRational) -> Self {
        if let Some(whole) = ratio.numer().to_i64().filter(|_| ratio.is_integer()) {
            return Self::Int(whole);
        }
        let lease = memory::Lease::new(2 * size_of::<Big>() + bits(&ratio) as usize / 8);
        Self::Big(Arc::new(Big { ratio, _lease: lease }))
    }
}

impl From<&Number> for Value {
    fn from(number: &Number) -> Self {
        number.to_i64().map_or_else(|| number.ratio().into(), Self::Int)
    }
}
