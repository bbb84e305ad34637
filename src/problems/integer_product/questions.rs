//! The questions about a product of integers, and their slips.

use super::{Algorithm, IntegerProduct, LongStory};
use crate::algorithms::algebra::digits::Digits;
use crate::algorithms::algebra::integer::Row;
use crate::algorithms::algebra::karatsuba::Middle;
use crate::problems::prelude::*;
use crate::problems::shared::halving::Writing;
use crate::problems::shared::halving::questions::{
    karatsuba_miscounts, product_key, product_terms, product_working,
};

impl Graded for IntegerProduct {
    fn question(&self, _: Algorithm, product: &Digits) -> Question {
        let prompt =
            if self.base.0 == 2 { "What is x times y, in binary?" } else { "What is x times y?" };
        let key = product_key(&self.base, self.factors.each_ref(), self.size(), product);
        let hint = "Multiply the high halves to get H, and the low halves to get L. Then find the middle term M. The product is H·X² + M·X + L, where X is the shift.";
        let working = product_working(&self.base, self.factors.each_ref(), self.size());
        let is_plain =
            self.middle == Middle::Sums && !self.factors.iter().any(|factor| factor.is_negative);
        Question {
            working: working.filter(|_| is_plain),
            ..Question::new(Topic::Result, prompt, hint, key).called(["product", "xy"]).knowing(
                product_terms(&self.base, self.factors.each_ref(), self.size())
                    .into_iter()
                    .filter(|_| is_plain),
            )
        }
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        if (algorithm, counter) == (Algorithm::Karatsuba, Counter::Multiplications) {
            karatsuba_miscounts(self.size(), key)
        } else {
            key
        }
    }
}

impl Questions for LongStory {
    fn questions(&self, at: Moment<Row>) -> Vec<Question> {
        let Event::Step(Row { place, partial }) = at.event else { return Vec::new() };
        let prompt = format!(
            "The next digit of y is {}. What is its row, before the row is shifted?",
            self.factors[1].digit(*place)
        );
        vec![
            Question::new(
                Topic::Row,
                prompt,
                format!("It is {}.", self.row_sum(*place)),
                Expect::new(self.base.answer(partial)),
            )
            .called(["row"])
            .with_telling_hint(),
        ]
    }
}
