//! Making, reading and joining lists, tuples and texts.

use std::ops::ControlFlow;

use super::failure::{Failure, FailureKind, Outcome, failure, wrong_type};
use super::{Access, Run, arithmetic};
use crate::workbench::language::error::Span;
use crate::workbench::language::program::{Expr, Item, Node};
use crate::workbench::language::syntax::{Operator, Relation};
use crate::workbench::language::value::memory::Lease;
use crate::workbench::language::value::{Items, SequenceKind, Value};

/// The effort of allocating a sequence and freeing it, in units of work.
const ALLOCATION: u64 = 8;

pub(super) fn items_of(value: &Value, span: Span) -> Outcome<Items<'_>> {
    value.items().ok_or_else(|| wrong_type(span, "A list or a text is needed", value))
}

/// A whole number too long for an `i64` is beyond every list, so the nearest `i64` stands for it.
pub(super) fn whole_index(value: &Value, span: Span) -> Outcome<i64> {
    let nearest = |long: num_bigint::BigInt| if long < 0.into() { i64::MIN } else { i64::MAX };
    let index = value.to_i64().or_else(|| value.to_bigint().map(nearest));
    index.ok_or_else(|| wrong_type(span, "An index must be a whole number", value))
}

impl<'a> Run<'a> {
    pub(super) fn make(
        &mut self,
        shape: SequenceKind,
        items: Vec<Value>,
        span: Span,
    ) -> Outcome<Value> {
        let work = ALLOCATION + items.len() as u64 / 2;
        let value = Value::sequence(shape, self.origin, items);
        self.meter.charge_work(work, span)?;
        Ok(value)
    }

    /// Pays for a sequence of this length, before it is made.
    pub(super) fn reserve(&mut self, length: u64, span: Span) -> Outcome<()> {
        self.meter.make_room(length, span)?;
        self.meter.charge(length, span)
    }

    #[inline(never)]
    pub(super) fn tuple(&mut self, parts: &'a [Expr], span: Span) -> Outcome<Value> {
        self.reserve(parts.len() as u64, span)?;
        let _lease = Lease::new(parts.len() * size_of::<Value>());
        let mut values = Vec::with_capacity(parts.len());
        for part in parts {
            values.push(self.value_of(part)?);
        }
        self.make(SequenceKind::Tuple, values, span)
    }

    #[inline(never)]
    pub(super) fn list(&mut self, items: &'a [Item], span: Span) -> Outcome<Value> {
        let (mut values, mut lease) = (Vec::new(), Lease::default());
        for item in items {
            self.meter.tick();
            _ = self.each_turn(&item.clauses, &mut |run| {
                values.push(run.value_of(&item.value)?);
                lease.grow(size_of::<Value>());
                Ok(ControlFlow::Continue(()))
            })?;
        }
        drop(lease);
        values.shrink_to_fit();
        self.make(SequenceKind::List, values, span)
    }

    fn start_of(&self, list: &Value) -> i64 {
        list.start().unwrap_or(self.origin)
    }

    #[inline(never)]
    pub(super) fn index(&mut self, [list, index]: &'a [Expr; 2], span: Span) -> Outcome<Value> {
        self.meter.tick();
        // The commonest case, `A[i]` of an input, is read in place.
        if self.observer.is_none()
            && let (Node::Global(global), Some(index)) = (&list.node, self.ready(index))
            && let Some(whole @ Value::Sequence(sequence)) = &self.globals[*global]
        {
            if self.is_in_equation {
                whole.freeze();
            }
            if let Some(item) = sequence.get(index) {
                return Ok(item);
            }
        }
        let (whole, at) = (self.value_of(list)?, self.value_of(index)?);
        let position = self.position(&whole, &at, [list.span, index.span, span])?;
        let item = items_of(&whole, span)?[position].clone();
        self.tell(|observer| {
            observer.accessed(Access {
                list: list.span,
                index: index.span,
                at: &at,
                item: Some((span, &item)),
            })
        });
        Ok(item)
    }

    /// Counted from 0. The spans are those of the list, the index, and both together.
    pub(super) fn position(&self, list: &Value, index: &Value, spans: [Span; 3]) -> Outcome<usize> {
        let Some(items) = list.items() else {
            let (name, mut error) = (
                self.quote(spans[0]),
                wrong_type(spans[0], "Only a list, a tuple or a text has items", list),
            );
            if self.value(name).is_some_and(|outer| outer.items().is_some()) {
                error.message +=
                    &format!(" Here `{name}` hides the list of that name, so give it another.");
            }
            return Err(error);
        };
        let position = whole_index(index, spans[1])?.saturating_sub(self.start_of(list));
        let position = usize::try_from(position).ok().filter(|&position| position < items.len());
        position.ok_or_else(|| self.out_of_range(list, index, spans[0], spans[2]))
    }

    #[cold]
    fn out_of_range(&self, list: &Value, index: &Value, name: Span, span: Span) -> Box<Failure> {
        let (name, start) = (self.quote(name), self.start_of(list));
        let indices = match list.items().map_or(0, |items| items.len() as i64) {
            0 => "it is empty".into(),
            length => format!("its indices are {start}..{}", start + length - 1),
        };
        failure(FailureKind::OutOfRange, span, format!("`{name}` has no index {index}: {indices}."))
    }

    #[inline(never)]
    pub(super) fn slice(&mut self, [list, from, to]: &'a [Expr; 3], span: Span) -> Outcome<Value> {
        self.meter.tick();
        let (whole, first, last) = (self.value_of(list)?, self.value_of(from)?, self.value_of(to)?);
        let items = items_of(&whole, list.span)?;
        for (end, at) in [(from, &first), (to, &last)] {
            self.tell(|observer| {
                observer.accessed(Access { list: list.span, index: end.span, at, item: None })
            });
        }
        let mut part = &items[..0];
        if whole_index(&first, from.span)? <= whole_index(&last, to.span)? {
            let first = self.position(&whole, &first, [list.span, from.span, span])?;
            part = &items[first..=self.position(&whole, &last, [list.span, to.span, span])?];
        }
        self.meter.make_room(part.len() as u64, span)?;
        self.make(whole.shape().unwrap_or(SequenceKind::List), part.to_vec(), span)
    }

    #[inline(never)]
    pub(super) fn operate_on_sequences(
        &mut self,
        operator: Operator,
        a: &Value,
        b: &Value,
        span: Span,
    ) -> Outcome<Value> {
        match (operator, a.shape(), b.shape()) {
            (Operator::Add, Some(left), Some(right))
                if (left == SequenceKind::Text) == (right == SequenceKind::Text) =>
            {
                let (a, b) = (items_of(a, span)?, items_of(b, span)?);
                self.reserve((a.len() + b.len()) as u64, span)?;
                self.make(left, [&a[..], &b[..]].concat(), span)
            }
            (Operator::Multiply, Some(shape), None) => self.repeated(shape, a, b, span),
            (Operator::Multiply, None, Some(shape)) => self.repeated(shape, b, a, span),
            _ => Err(wrong_operands(operator, a, b, span)),
        }
    }

    fn repeated(
        &mut self,
        shape: SequenceKind,
        list: &Value,
        times: &Value,
        span: Span,
    ) -> Outcome<Value> {
        let wanted = "A list is repeated a whole number of times";
        let times = whole_index(times, span).map_err(|_| wrong_type(span, wanted, times))?;
        let items = items_of(list, span)?;
        let length = (items.len() as u64).saturating_mul(times.max(0) as u64);
        self.reserve(length, span)?;
        let mut values = Vec::with_capacity(length as usize);
        values.extend(items.iter().cycle().take(length as usize).cloned());
        self.make(shape, values, span)
    }

    /// In a text it looks for a run of letters, as Python does.
    pub(super) fn contains(&mut self, whole: &Value, part: &Value, span: Span) -> Outcome<bool> {
        let items = items_of(whole, span)?;
        if whole.shape() == Some(SequenceKind::Text) {
            let sought = part
                .to_text()
                .ok_or_else(|| wrong_type(span, "Only a text can be in a text", part))?;
            self.meter.charge((items.len() + sought.len()) as u64, span)?;
            return Ok(whole.to_text().is_some_and(|text| text.contains(&sought)));
        }
        self.meter.charge(0, span)?;
        for item in items.iter() {
            if self.relates(Relation::Equal, item, part, span)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

#[cold]
fn wrong_operands(operator: Operator, a: &Value, b: &Value, span: Span) -> Box<Failure> {
    let advice = match (operator, a, b) {
        (_, Value::None, _) | (_, _, Value::None) => {
            " A `def` gives none if it ends without `return`."
        }
        (Operator::Add, ..) if a.shape() == Some(SequenceKind::List) => {
            " To add an item, write `L + [x]`."
        }
        _ => "",
    };
    let (sign, a, b) = (arithmetic::spelling(operator), a.described(), b.described());
    failure(FailureKind::Type, span, format!("`{sign}` does not work on {a} and {b}.{advice}"))
}
