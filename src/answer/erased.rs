//! An answer with its form hidden, so that one copy of the reader serves every form.

use std::any::Any;
use std::borrow::Cow;

use super::{AnswerKind, Fault, Form, Working};
use crate::text::Unreadable;

pub(super) type AnyAnswer = Box<dyn AnyForm>;

/// The constants of a [`Form`].
pub(super) struct Traits {
    pub kind: AnswerKind,
    pub has_few_options: bool,
    pub may_be_none: bool,
    pub is_approximate: bool,
}

/// The methods of [`Form`]. Answers that meet each other are always of one form.
pub(super) trait AnyForm: Any + Send {
    fn traits(&self) -> Traits;
    fn equals(&self, other: &dyn AnyForm) -> bool;
    fn describe(&self) -> String;
    fn read(&self, text: &str) -> Result<AnyAnswer, Unreadable>;
    fn without_setting<'a>(&self, text: &'a str) -> Cow<'a, str>;
    fn by_another_convention(&self, text: &str) -> Option<String>;
    fn is_result_of(&self, working: Working) -> Option<bool>;
    fn worked_out(&self, working: Working) -> Option<AnyAnswer>;
    fn part(&self) -> Option<AnyAnswer>;
    fn is_one_part(&self) -> bool;
    fn write(&self) -> String;
    fn write_unnamed(&self) -> String;
    fn echo(&self) -> String;
    fn fault(&self, given: &dyn AnyForm) -> Fault;
}

struct Hidden<F>(F);

pub(super) fn hide<F: Form>(answer: F) -> AnyAnswer {
    Box::new(Hidden(answer))
}

pub(super) fn typed<F: Form>(answer: &dyn AnyForm) -> &F {
    let hidden = (answer as &dyn Any).downcast_ref::<Hidden<F>>();
    &hidden.expect("a key holds answers of one form").0
}

impl PartialEq for dyn AnyForm {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other)
    }
}

impl<F: Form> AnyForm for Hidden<F> {
    fn traits(&self) -> Traits {
        Traits {
            kind: F::KIND,
            has_few_options: F::HAS_FEW_OPTIONS,
            may_be_none: F::MAY_BE_NONE,
            is_approximate: F::IS_APPROXIMATE,
        }
    }

    fn equals(&self, other: &dyn AnyForm) -> bool {
        self.0 == *typed(other)
    }

    fn describe(&self) -> String {
        self.0.describe()
    }

    fn read(&self, text: &str) -> Result<AnyAnswer, Unreadable> {
        self.0.read(text).map(hide)
    }

    fn without_setting<'a>(&self, text: &'a str) -> Cow<'a, str> {
        self.0.without_setting(text)
    }

    fn by_another_convention(&self, text: &str) -> Option<String> {
        self.0.by_another_convention(text)
    }

    fn is_result_of(&self, working: Working) -> Option<bool> {
        self.0.is_result_of(working)
    }

    fn worked_out(&self, working: Working) -> Option<AnyAnswer> {
        F::worked_out(working).map(hide)
    }

    fn part(&self) -> Option<AnyAnswer> {
        self.0.part().map(hide)
    }

    fn is_one_part(&self) -> bool {
        self.0.is_one_part()
    }

    fn write(&self) -> String {
        self.0.write()
    }

    fn write_unnamed(&self) -> String {
        self.0.write_unnamed()
    }

    fn echo(&self) -> String {
        self.0.echo()
    }

    fn fault(&self, given: &dyn AnyForm) -> Fault {
        self.0.fault(typed(given))
    }
}
