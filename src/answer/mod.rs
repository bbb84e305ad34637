//! Questions, and judging typed answers to them by what they mean.

mod algebra;
mod forms;
mod measure;
mod points;

pub(crate) use algebra::{Complexes, Polynomial, Residues, Rows};
pub(crate) use forms::{Bag, Cells, Letters, Maybe, Pick, Sequence, Tally};
pub(crate) use measure::Measure;
pub(crate) use points::{Arrangement, Points};

use crate::notation::Unreadable;

/// A usual mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slip {
    /// Kept in progress files, so it never changes.
    pub name: &'static str,
    pub advice: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Right,
    /// `fault` says what fails, whether or not a slip explains it.
    Wrong {
        fault: String,
        slip: Option<Slip>,
    },
}

impl Verdict {
    /// Whether it is wrong in no usual way, and this hint would add to its feedback.
    pub fn calls_for(&self, hint: &str) -> bool {
        matches!(self, Self::Wrong { slip: None, fault } if fault != hint)
    }

    /// What to tell the learner about a wrong answer.
    pub fn feedback(&self) -> Option<&str> {
        match self {
            Self::Right => None,
            Self::Wrong { fault, slip } => Some(slip.map_or(fault, |slip| slip.advice)),
        }
    }
}

pub(crate) struct Question {
    /// What a lesson writes after `ask =` to get this question.
    pub topic: &'static str,
    pub prompt: String,
    pub hint: String,
    pub key: Box<dyn Key>,
    /// How the answer comes about, where the sentence of the question's own step doesn't say.
    pub working: Option<String>,
    /// Whether it is too easy to make an exercise of, as when the answer is "none of them".
    pub is_dull: bool,
}

impl Question {
    pub const RESULT: &str = "result";

    pub fn new(
        topic: &'static str,
        prompt: impl Into<String>,
        hint: impl Into<String>,
        key: impl Key + 'static,
    ) -> Self {
        Self {
            topic,
            prompt: prompt.into(),
            hint: hint.into(),
            key: Box::new(key),
            working: None,
            is_dull: false,
        }
    }

    pub fn because(self, working: impl Into<String>) -> Self {
        Self { working: Some(working.into()), ..self }
    }

    pub fn dull_if(self, is_dull: bool) -> Self {
        Self { is_dull, ..self }
    }
}

/// Knows the right answer to a question, and judges others.
pub(crate) trait Key: Send {
    fn kind(&self) -> &'static str;

    /// How to write an answer, as in "a number, such as 42".
    fn form(&self) -> String;

    /// A right answer, as a learner would type it.
    fn answer(&self) -> String;

    /// The same, for where no picture gives names to things.
    fn unnamed_answer(&self) -> String {
        self.answer()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable>;

    /// Each slip with the answer that it leads to, which may by luck be right.
    fn slips(&self) -> Vec<(Slip, String)>;

    /// What a right answer leads to, where that depends on which one it is.
    fn outcome_of(&self, _typed: &str) -> Option<String> {
        None
    }

    /// How many slips would go unnoticed, or be taken for another.
    fn hidden_slips(&self) -> usize {
        let shows = |(slip, answer): &(Slip, String)| matches!(self.judge(answer), Ok(Verdict::Wrong { slip: Some(named), .. }) if named == *slip);
        self.slips().iter().filter(|slip| !shows(slip)).count()
    }
}

/// A kind of answer. The methods are called on the right answer, which may shape the reading:
/// it knows the options of a choice, for one.
pub(crate) trait Form: PartialEq + Sized + Send + 'static {
    const KIND: &'static str;

    fn describe(&self) -> String;

    fn read(&self, typed: &str) -> Result<Self, Unreadable>;

    fn write(&self) -> String;

    fn write_unnamed(&self) -> String {
        self.write()
    }

    /// What is amiss with `given`, which is not this answer, without giving this one away.
    fn fault(&self, given: &Self) -> String;
}

type Remark<F> = Box<dyn Fn(&F) -> String + Send>;
type Check<F> = Box<dyn Fn(&F) -> Result<(), String> + Send>;

/// A [`Key`] built from a right answer.
pub(crate) struct Expect<F> {
    right: F,
    slips: Vec<(Slip, F)>,
    check: Option<Check<F>>,
    /// What to say to a right answer that is not this one.
    tie: Option<Remark<F>>,
}

impl<F: Form> Expect<F> {
    pub fn new(right: F) -> Self {
        Self { right, slips: Vec::new(), check: None, tie: None }
    }

    /// Adds the answer that a slip leads to, if it leads to one.
    pub fn slip(mut self, slip: Slip, wrong: impl Into<Option<F>>) -> Self {
        self.slips.extend(wrong.into().map(|wrong| (slip, wrong)));
        self
    }

    /// Judges other answers by `check`, which accepts one or says what fails in it.
    pub fn check(mut self, check: impl Fn(&F) -> Result<(), String> + Send + 'static) -> Self {
        self.check = Some(Box::new(check));
        self
    }

    /// Says this to an answer that the check accepts, but that is not the run's own.
    pub fn on_a_tie(self, remark: impl Fn(&F) -> String + Send + 'static) -> Self {
        Self { tie: Some(Box::new(remark)), ..self }
    }

    /// Gives this feedback on every other answer.
    pub fn otherwise(self, feedback: impl Into<String>) -> Self {
        let feedback = feedback.into();
        self.check(move |_| Err(feedback.clone()))
    }
}

impl<F: Form> Key for Expect<F> {
    fn kind(&self) -> &'static str {
        F::KIND
    }

    fn form(&self) -> String {
        self.right.describe()
    }

    fn answer(&self) -> String {
        self.right.write()
    }

    fn unnamed_answer(&self) -> String {
        self.right.write_unnamed()
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        let typed = typed.trim();
        let given = match typed.strip_suffix('.').filter(|rest| !rest.is_empty()).unwrap_or(typed) {
            "" => Err(Unreadable(format!("type {}", self.form()))),
            typed => self
                .right
                .read(typed)
                .map_err(|cause| Unreadable(format!("{cause}. Type {}", self.form()))),
        }?;
        let fault = match &self.check {
            _ if self.right == given => None,
            Some(check) => check(&given).err(),
            None => Some(self.right.fault(&given)),
        };
        let Some(fault) = fault else { return Ok(Verdict::Right) };
        let slip = self.slips.iter().find(|(_, wrong)| *wrong == given).map(|&(slip, _)| slip);
        Ok(Verdict::Wrong { fault, slip })
    }

    fn slips(&self) -> Vec<(Slip, String)> {
        self.slips.iter().map(|(slip, wrong)| (*slip, wrong.write())).collect()
    }

    fn outcome_of(&self, typed: &str) -> Option<String> {
        let given = self.right.read(typed.trim()).ok().filter(|given| *given != self.right)?;
        self.tie.as_ref().map(|remark| remark(&given))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::Number;

    const SLIP: Slip = Slip { name: "slip", advice: "Advice." };

    fn number(whole: i64) -> Number {
        whole.into()
    }

    #[test]
    fn a_slip_is_named_only_when_it_is_wrong() {
        let key = Expect::new(number(13_529)).slip(SLIP, number(7)).slip(SLIP, number(13_529));
        for typed in ["13529", " 13,529. ", "calls = 13529", "13529 calls", "1.3529e4"] {
            assert_eq!(key.judge(typed), Ok(Verdict::Right), "{typed}");
        }
        assert_eq!(
            key.judge("7"),
            Ok(Verdict::Wrong { fault: "7 is too low.".into(), slip: Some(SLIP) })
        );
        assert_eq!(key.judge("7").unwrap().feedback(), Some("Advice."));
        assert!(matches!(key.judge("8"), Ok(Verdict::Wrong { slip: None, .. })));
        assert_eq!(key.hidden_slips(), 1);
    }

    #[test]
    fn unreadable_text_gets_an_example() {
        for typed in ["", "seven", "1 2", "3 or 4"] {
            assert!(Expect::new(number(1)).judge(typed).unwrap_err().0.contains("such as"));
        }
    }

    #[test]
    fn only_a_count_may_be_left_as_a_sum() {
        let key = || Expect::new(number(288));
        for typed in ["8*36", "8 × 36", "2^8 + 32", "288", "288 calls"] {
            assert_eq!(Tally(key()).judge(typed), Ok(Verdict::Right), "{typed}");
        }
        assert!(Tally(key()).judge("8*35").unwrap().feedback().is_some());
        assert!(key().judge("8*36").unwrap_err().0.contains("still to be worked out"));
    }

    #[test]
    fn forms_are_read_by_meaning() {
        let right = |key: &dyn Key, typed| key.judge(typed) == Ok(Verdict::Right);
        let bag = Expect::new(Maybe(Some(Bag::new([4, 5].map(number)))));
        assert!(["5 4", "{4, 5}", "4 + 5"].into_iter().all(|typed| right(&bag, typed)));
        assert!(!right(&bag, "none") && !right(&bag, "4 5 5"));
        let sequence = Expect::new(Sequence(vec![number(4), number(5)]));
        assert!(right(&sequence, "[4,5]") && !right(&sequence, "5 4"));
        let cells = Expect::new(Cells::new(|at| format!("S{at:?}"), [vec![2, 9], vec![2, 4]]));
        assert!(
            ["S[2][4] S[2][9]", "(2,9), (2,4)", "2 4 and 2 9"]
                .into_iter()
                .all(|t| right(&cells, t))
        );
        let pick = Expect::new(Pick::new(&["true", "false"], 0));
        assert!(["T", "yes", "True"].into_iter().all(|typed| right(&pick, typed)));
        assert!(!right(&pick, "no") && pick.judge("maybe").is_err());
    }
}
