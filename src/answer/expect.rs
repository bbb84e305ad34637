//! The key that is built from a right answer, and the usual mistakes on the way to it.

use super::reader::{Fact, Misread, Reader};
use super::respelling::with_decimal_points;
use super::{Fault, Form, Key, Miss, Slip, Steering, Verdict, Vocabulary};
use crate::answer::AnswerKind;
use crate::text::Unreadable;

type Remark<F> = Box<dyn Fn(&F) -> String + Send>;
type Check<F> = Box<dyn Fn(&F) -> Result<(), Fault> + Send>;

pub(crate) struct Expect<F> {
    right: F,
    /// Each slip with the answer that it leads to. The first `steering` of them steer draws.
    slips: Vec<(Slip, F)>,
    steering: usize,
    check: Option<Check<F>>,
    /// What to say to a right answer that is not this one.
    tie: Option<Remark<F>>,
    vocabulary: Vocabulary,
    facts: Vec<Fact<F>>,
    takes_sums: bool,
}

impl<F: Form> Expect<F> {
    pub fn new(right: F) -> Self {
        let (slips, check, tie, facts) = Default::default();
        let vocabulary = Vocabulary::of(right.names());
        Self { right, slips, steering: 0, check, tie, vocabulary, facts, takes_sums: false }
    }

    /// Adds the answers that a slip leads to, of which there may be none.
    pub fn slips(mut self, slip: Slip, wrong: impl IntoIterator<Item = F>) -> Self {
        self.slips.extend(wrong.into_iter().map(|wrong| (slip, wrong)));
        self
    }

    pub fn slip(self, slip: Slip, wrong: impl Into<Option<F>>) -> Self {
        self.slips(slip, wrong.into())
    }

    /// Adds those answers of a general slip that no slip so far leads to.
    pub fn slips_if_unexplained(mut self, slip: Slip, wrong: impl IntoIterator<Item = F>) -> Self {
        for wrong in wrong {
            if self.slips.iter().all(|(_, known)| *known != wrong) {
                self.slips.push((slip, wrong));
            }
        }
        self
    }

    /// Adds a slip that draws are chosen to show. What a seed draws depends on these, so none is
    /// ever added to a released question, changed, or put in another order.
    pub fn steering_slip(mut self, slip: Slip, wrong: impl Into<Option<F>>) -> Self {
        if let Some(wrong) = wrong.into() {
            self.slips.insert(self.steering, (slip, wrong));
            self.steering += 1;
        }
        self
    }

    /// Adds the slips of any sum of `count` terms: each left out, and each with the wrong sign.
    /// `total` gives the sum with each term multiplied by its weight.
    pub fn sum_slips(self, count: usize, total: impl Fn(&[i64]) -> F) -> Self {
        let with = |weight: i64| {
            let weights =
                move |odd| Vec::from_iter((0..count).map(|at| if at == odd { weight } else { 1 }));
            (0..count).filter(|_| (2..=9).contains(&count)).map(weights)
        };
        self.slips(Slip::TERM_LEFT_OUT, with(0).map(|weights| total(&weights)))
            .slips(Slip::TERM_NEGATED, with(-1).map(|weights| total(&weights)))
    }

    /// Judges other answers by `check`, which accepts one or says what fails in it.
    pub fn check(self, check: impl Fn(&F) -> Result<(), String> + Send + 'static) -> Self {
        let check = move |given: &F| check(given).map_err(Fault::Other);
        Self { check: Some(Box::new(check)), ..self }
    }

    /// Gives the feedback that `remark` has for a wrong answer, and otherwise the form's own.
    pub fn remark(self, remark: impl Fn(&F) -> Option<String> + Send + 'static) -> Self
    where
        F: Clone,
    {
        let right = self.right.clone();
        let check =
            move |given: &F| Err(remark(given).map_or_else(|| right.fault(given), Fault::Other));
        Self { check: Some(Box::new(check)), ..self }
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

    /// For a count, where the arithmetic is not the point: `4·3 + 2` is as good as 14.
    pub fn or_a_sum(self) -> Self {
        Self { takes_sums: true, ..self }
    }

    /// Lets an answer say this of itself, as in `length 3`, so long as it is true.
    pub fn fact(
        mut self,
        names: &'static [&'static str],
        of: impl Fn(&F) -> Option<f64> + Send + 'static,
    ) -> Self {
        self.facts.push(Fact { names, of: Box::new(of) });
        self
    }

    fn read(&self, typed: &str) -> Result<F, Misread> {
        let Self { right, vocabulary, facts, takes_sums, .. } = self;
        let typed = typed.trim();
        let sentence = typed.strip_suffix('.').filter(|rest| !rest.is_empty());
        Reader { right, vocabulary, facts, takes_sums: *takes_sums }.read(sentence.unwrap_or(typed))
    }

    /// Where the right answer has a fraction in it, a comma between digits may be a decimal one.
    fn read_either_way(&self, typed: &str) -> Result<F, Misread> {
        let is_right = |read: &Result<F, _>| read.as_ref().is_ok_and(|it| self.fault(it).is_none());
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

    fn fault(&self, given: &F) -> Option<Fault> {
        match &self.check {
            _ if self.right == *given => None,
            Some(check) => check(given).err(),
            None => Some(self.right.fault(given)),
        }
    }

    /// The slips that lead to `given`, with each name once, and none that only restates another.
    fn slips_to(&self, given: &F) -> Vec<Slip> {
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

impl<F: Form> Key for Expect<F> {
    fn kind(&self) -> AnswerKind {
        F::KIND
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
        F::HAS_FEW_OPTIONS
    }

    fn may_be_none(&self) -> bool {
        F::MAY_BE_NONE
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
        let shows = |(slip, wrong): &&(Slip, F)| {
            self.right.read(&wrong.write()).is_ok_and(|given| {
                let first = steering.iter().find(|(_, wrong)| *wrong == given);
                self.fault(&given).is_some() && first.is_some_and(|(first, _)| first == slip)
            })
        };
        let shown = steering.iter().filter(shows).count();
        Steering { shown, hidden: steering.len() - shown }
    }

    fn slips_told_apart(&self) -> usize {
        let is_clear = |wrong: &F| self.fault(wrong).is_some() && self.slips_to(wrong).len() == 1;
        let clear = self.slips.iter().filter(|(_, wrong)| is_clear(wrong));
        std::collections::BTreeSet::from_iter(clear.map(|(slip, _)| slip.name)).len()
    }

    fn outcome_of(&self, typed: &str) -> Option<String> {
        let given = self.read(typed).ok().filter(|given| *given != self.right)?;
        self.tie.as_ref().map(|remark| remark(&given))
    }
}
