//! Judging an answer by the right one and its slips, whatever their form.

use super::erased::{AnyAnswer, AnyForm};
use super::reader::{Fact, Misread, Reader};
use super::respelling::with_decimal_points;
use super::{AnswerKind, Fault, Key, Miss, Slip, Steering, Verdict, Vocabulary};
use crate::text::Unreadable;

type Remark = Box<dyn Fn(&dyn AnyForm) -> String + Send>;
type Check = Box<dyn Fn(&dyn AnyForm) -> Result<(), Fault> + Send>;

/// It is built as an [`Expect`](super::Expect).
pub(super) struct Expected {
    pub right: AnyAnswer,
    /// Each slip with the answer that it leads to. The first `steering` of them steer draws.
    pub slips: Vec<(Slip, AnyAnswer)>,
    pub steering: usize,
    pub check: Option<Check>,
    /// What to say to a right answer that is not this one.
    pub tie: Option<Remark>,
    vocabulary: Vocabulary,
    pub facts: Vec<Fact>,
    pub takes_sums: bool,
}

impl Expected {
    pub fn new(right: AnyAnswer, names: &[&'static str]) -> Self {
        let (slips, check, tie, facts) = Default::default();
        let vocabulary = Vocabulary::of(names);
        Self { right, slips, steering: 0, check, tie, vocabulary, facts, takes_sums: false }
    }

    fn read(&self, typed: &str) -> Result<AnyAnswer, Misread> {
        let Self { right, vocabulary, facts, takes_sums, .. } = self;
        let typed = typed.trim();
        let sentence = typed.strip_suffix('.').filter(|rest| !rest.is_empty());
        Reader { right: &**right, vocabulary, facts, takes_sums: *takes_sums }
            .read(sentence.unwrap_or(typed))
    }

    /// Where the right answer has a fraction in it, a comma between digits may be a decimal one.
    fn read_either_way(&self, typed: &str) -> Result<AnyAnswer, Misread> {
        let is_right =
            |read: &Result<AnyAnswer, _>| read.as_ref().is_ok_and(|it| self.fault(it).is_none());
        let first = self.read(typed);
        if is_right(&first) {
            return first;
        }
        let other = self.right.by_another_convention(typed);
        if first.is_ok() && other.is_some_and(|other| is_right(&self.read(&other))) {
            let cause = "a product can be read in two ways. Put the number of copies first";
            return Err(Misread::Unreadable(Unreadable(cause.into())));
        }
        let decimal =
            with_decimal_points(typed).filter(|_| self.right.write().contains(['.', '/']));
        match decimal.map(|text| self.read(&text)) {
            Some(second @ Ok(_)) if is_right(&second) || first.is_err() || typed.contains(';') => {
                second
            }
            _ => first,
        }
    }

    fn fault(&self, given: &AnyAnswer) -> Option<Fault> {
        match &self.check {
            _ if self.right.equals(&**given) => None,
            Some(check) => check(&**given).err(),
            None => Some(self.right.fault(&**given)),
        }
    }

    /// The slips that lead to `given`, with each name once, and none that only restates another.
    fn slips_to(&self, given: &AnyAnswer) -> Vec<Slip> {
        let mut found: Vec<Slip> = Vec::new();
        for (slip, _) in self.slips.iter().filter(|(_, wrong)| wrong == given) {
            found.extend(found.iter().all(|known| known.name != slip.name).then_some(*slip));
        }
        let general = Vec::from_iter(found.iter().flat_map(|slip| slip.instance_of));
        Vec::from_iter(found.iter().filter(|slip| !general.contains(&&slip.name)).copied())
    }
}

/// Whether two texts have the same items, in whatever order and with whatever between them.
fn look_alike(a: &str, b: &str) -> bool {
    let items = |text: &str| {
        let text = text.to_lowercase().replace('−', "-");
        let items = text.split(|c: char| c.is_whitespace() || ",;()[]{}\"".contains(c));
        let mut items = Vec::from_iter(items.filter(|item| !item.is_empty()).map(String::from));
        items.sort();
        items
    };
    items(a) == items(b)
}

impl Key for Expected {
    fn kind(&self) -> AnswerKind {
        self.right.traits().kind
    }

    fn form(&self) -> String {
        match self.takes_sums {
            true => "a number, or a sum such as 4*3 + 2".into(),
            false => self.right.describe(),
        }
    }

    fn answer(&self) -> String {
        self.right.write()
    }

    fn unnamed_answer(&self) -> String {
        self.right.write_unnamed()
    }

    fn has_few_options(&self) -> bool {
        self.right.traits().has_few_options
    }

    fn may_be_none(&self) -> bool {
        self.right.traits().may_be_none
    }

    fn vocabulary(&mut self) -> Option<&mut Vocabulary> {
        Some(&mut self.vocabulary)
    }

    fn judge(&self, typed: &str) -> Result<Verdict, Unreadable> {
        if typed.trim().is_empty() {
            return Err(Unreadable(format!("type {}", self.form())));
        }
        let given = match self.read_either_way(typed) {
            Ok(given) => given,
            Err(Misread::Untrue(fault)) => return Ok(Verdict::wrong(fault)),
            Err(Misread::Unreadable(cause)) => {
                return Err(Unreadable(format!("{cause}. Type {}", self.form())));
            }
        };
        let Some(fault) = self.fault(&given) else { return Ok(Verdict::Right) };
        let read_as =
            Some(given.echo()).filter(|echo| echo.len() <= 120 && !look_alike(echo, typed));
        Ok(Verdict::Wrong(Miss {
            fault,
            slips: self.slips_to(&given),
            preface: read_as.map(|echo| format!("It was read as {echo}.")),
        }))
    }

    fn slips(&self) -> Vec<(Slip, String)> {
        self.slips.iter().map(|(slip, wrong)| (*slip, wrong.write())).collect()
    }

    fn steering(&self) -> Steering {
        let steering = &self.slips[..self.steering];
        let shows = |(slip, wrong): &&(Slip, AnyAnswer)| {
            self.right.read(&wrong.write()).is_ok_and(|given| {
                let first = steering.iter().find(|(_, wrong)| wrong.equals(&*given));
                self.fault(&given).is_some() && first.is_some_and(|(first, _)| first == slip)
            })
        };
        let shown = steering.iter().filter(shows).count();
        Steering { shown, hidden: steering.len() - shown }
    }

    fn slips_told_apart(&self) -> usize {
        let is_clear =
            |wrong: &AnyAnswer| self.fault(wrong).is_some() && self.slips_to(wrong).len() == 1;
        let clear = self.slips.iter().filter(|(_, wrong)| is_clear(wrong));
        std::collections::BTreeSet::from_iter(clear.map(|(slip, _)| slip.name)).len()
    }

    fn outcome_of(&self, typed: &str) -> Option<String> {
        let given = self.read(typed).ok().filter(|given| !given.equals(&*self.right))?;
        self.tie.as_ref().map(|remark| remark(&*given))
    }
}
