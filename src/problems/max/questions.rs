//! The questions about the maximum, and their slips.

use super::{Algorithm, Max, MaxStory};
use crate::algorithms::maximum::Duel;
use crate::problems::prelude::*;

slips! {
    ONE_HALF "combine-skipped":
        "That is the largest of one half only. The combine step still has to compare it with the \
         largest of the other half.";
    ONE_EACH "one-comparison-per-value":
        "That is one comparison for each value. Each comparison eliminates one value, and the maximum is never eliminated.";
    ONE_PER_LEVEL "one-comparison-per-level":
        "That is one comparison for each level of the tree. Both halves are solved, so every call \
         on a level makes its own comparison.";
    LEAVES_ONLY "leaves-only":
        "That counts only the base cases. The calls that divide and combine are calls too.";
    LEAVES_LEFT_OUT "leaves-left-out":
        "That counts only the calls that divide. Each single value gets a call of its own too.";
    SMALLEST "smallest-for-largest":
        "That is the smallest value. Each comparison keeps the larger one.";
    AT_AN_END "end-value-kept":
        "That is the value at one end, which is the answer only if no other is larger.";
    OTHER_CALL "wrong-call":
        "That is the largest of a different part of the list. Check where this call's part starts \
         and ends.";
    SORTING_COST "n-log-n-assumed":
        "That is about n·lg n, the cost of merge sort. Here combining two halves takes one \
         comparison, not n.";
}

const NAMES: [&str; 8] =
    ["max", "maximum", "largest", "biggest", "best", "value", "element", "call"];

impl Graded for Max {
    fn question(&self, _: Algorithm, &at: &usize) -> Question {
        let (left, right) = self.values.split_at(self.values.len().div_ceil(2));
        let loser = left.iter().max().min(right.iter().max()).cloned();
        let key = Expect::new(self.values[at].clone())
            .steering_slip(ONE_HALF, loser)
            .slip(SMALLEST, self.values.iter().min().cloned())
            .slips(AT_AN_END, [0, self.values.len() - 1].map(|end| self.values[end].clone()))
            .slips(Slip::POSITIONS, [at, at + 1].map(Number::from));
        let hint = "Find the largest of each half, then compare those two.";
        Question::new(Topic::Result, "What is the largest value?", hint, key).called(NAMES)
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let n = self.values.len();
        let levels = n.next_power_of_two().ilog2() as usize;
        match (algorithm, counter) {
            (Algorithm::Split, Counter::Calls) if self.cutoff == 1 => key
                .steering_slip(LEAVES_ONLY, Number::from(n))
                .steering_slip(LEAVES_LEFT_OUT, Number::from(n - 1)),
            (Algorithm::Split, Counter::Comparisons) => key
                .steering_slip(ONE_EACH, Number::from(n))
                .steering_slip(ONE_PER_LEVEL, Number::from(levels))
                .slips(
                    SORTING_COST,
                    [n * levels, (n as f64 * (n as f64).log2()).round() as usize].map(Number::from),
                ),
            (Algorithm::Scan, Counter::Comparisons) => key.steering_slip(ONE_EACH, Number::from(n)),
            _ => key,
        }
    }

    fn is_dull(&self, &at: &usize) -> bool {
        at == 0 || at + 1 == self.values.len()
    }
}

impl Questions for MaxStory {
    fn questions(&self, at: Moment<Duel>) -> Vec<Question> {
        let Event::Step(duel) = at.event else { return Vec::new() };
        let [held, new, winner] =
            [duel.holder, duel.challenger, duel.winner].map(|at| &self.values[at]);
        let hint = "It has to be the largest of all the values that this call has seen.";
        if !self.divides(at.call) {
            let prompt = format!(
                "The best so far is {held}, and {new} is next. What is the best after that?"
            );
            let key = Expect::new(winner.clone())
                .otherwise(format!("Keep the larger of {held} and {new}."));
            return vec![
                Question::new(Topic::Best, prompt, hint, key).called(NAMES).called(["best so far"]),
            ];
        }
        let prompt = format!("What does the call on {} return?", abridged(self.part(at.call), 12));
        let (part, caller) = (at.call.args, at.call.parent());
        let (own, all) = (self.part(at.call).to_vec(), self.values.clone());
        let side = caller
            .map(|caller| if caller.args.start == part.start { "left half" } else { "right half" });
        let nearby = caller
            .into_iter()
            .flat_map(|caller| caller.children().into_iter().chain([caller]))
            .map(|call| *call.result);
        let shifted = [part.start.saturating_sub(1)..part.end, part.start + 1..part.end]
            .map(|part| self.values[part].iter().max().cloned());
        let key = Expect::new(winner.clone()).steering_slip(ONE_HALF, held.min(new).clone());
        let key = key
            .slip(SMALLEST, own.iter().min().cloned())
            .slips(
                OTHER_CALL,
                nearby.map(|at| self.values[at].clone()).chain(shifted.into_iter().flatten()),
            )
            .remark(move |given| {
                (all.contains(given) && !own.contains(given)).then(|| {
                    format!("{given} is not in that call's part, which is {}.", abridged(&own, 12))
                })
            });
        let working = format!(
            "That call gets the values {}, and returns the largest of them.",
            abridged(self.part(at.call), 12)
        );
        vec![
            Question::new(Topic::Returned, prompt, hint, key)
                .called(NAMES)
                .called(side)
                .because(working),
        ]
    }
}
