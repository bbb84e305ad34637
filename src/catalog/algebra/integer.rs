//! The `integer-product` problem.

use crate::answer::Topic;
use num_bigint::BigInt;

use super::halving::{HalvingStory, Writing, product_key, product_terms, product_working};
use super::long_story::LongStory;
use super::{
    ARITHMETIC, MIDDLE, RECURSIVE_ARITHMETIC, default_cutoff, read_middle, recursive_work,
};
use crate::algorithms::algebra::digits::{Base, Digits};
use crate::algorithms::algebra::integer::{long_multiplication, size_of_product};
use crate::algorithms::algebra::karatsuba::{self, Middle, Plan, Product};
use crate::answer::{Expect, Question, Slip};
use crate::catalog::Field;
use crate::catalog::draw::{Draw, Shape};
use crate::catalog::fields::read_cutoff;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report};
use crate::notation::ascii::superscript;
use crate::notation::phrase::{counted, operand};
use crate::notation::{InputError, Inputs, Number};
use crate::trace::Counter;

const FOUR_PRODUCTS: Slip = Slip::new(
    "four-products-counted",
    "That is n², the count with four products at each level. Karatsuba makes three.",
);
const PADDED: Slip = Slip::new(
    "padded-to-a-power-of-two",
    "That is the count for the next power of two. An odd size has a shorter high half, which costs less.",
);
const ONE_LEVEL: Slip = Slip::new(
    "saving-at-one-level",
    "That saves a quarter once, at the top. The three smaller products are done by the same \
             trick, so the saving is made at every level.",
);
const BOUND: Slip = Slip::new(
    "bound-for-count",
    "That is n^1.585, which is exact only when n is a power of two. Follow the sizes down the tree.",
);
const ROUNDED_DOWN: Slip = Slip::new(
    "size-rounded-down",
    "That is the count for the power of two below. An odd size has a longer low half.",
);
const THREE_EACH: Slip = Slip::new(
    "three-for-each-digit",
    "That adds three products for each level, or for each digit. Every call makes three, so the levels multiply.",
);

pub(crate) struct IntegerProduct {
    base: Base,
    factors: [Digits; 2],
    middle: Middle,
    cutoff: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Karatsuba,
    Split,
    Schoolbook,
}

/// The usual miscounts of Karatsuba's multiplications on `size` places.
pub(super) fn karatsuba_miscounts(size: usize, key: Expect<Number>) -> Expect<Number> {
    let power = (size as f64).powf(3f64.log2());
    let padded =
        (!size.is_power_of_two()).then(|| BigInt::from(3).pow(size.next_power_of_two().ilog2()));
    key.steering_slip(FOUR_PRODUCTS, Number::from(size * size))
        .steering_slip(PADDED, padded.map(Number::from))
        .steering_slip(ONE_LEVEL, (size > 2).then(|| Number::from(3 * size.div_ceil(2).pow(2))))
        .slips(BOUND, [power.floor(), power.ceil()].map(|count| Number::from(count as u64)))
        .slip(ROUNDED_DOWN, Number::from(3u64.pow(size.max(1).ilog2())))
        .slips(
            THREE_EACH,
            [size, size.next_power_of_two().ilog2() as usize].map(|count| Number::from(3 * count)),
        )
}

impl IntegerProduct {
    fn plan(&self, algorithm: Algorithm) -> Plan {
        let middle = if algorithm == Algorithm::Split { Middle::TwoProducts } else { self.middle };
        Plan { middle, cutoff: self.cutoff.unwrap_or(default_cutoff(self.size(), 1024)) }
    }
}

impl Instance for IntegerProduct {
    type Algorithm = Algorithm;
    type Output = Digits;

    fn about() -> About {
        About {
            id: "integer-product".into(),
            title: "Integer product".into(),
            fields: vec![
                Field::required("x", "a whole number, in decimal"),
                Field::required("y", "another"),
                Field::optional("base", "whose digits are worked on: 10 (the default) or 2"),
                MIDDLE,
                Field::tuning("cutoff", "digits multiplied directly: 1, or 32 past 1024 digits"),
            ],
            example: "x=1234 y=5678".into(),
            edge_cases: [
                "x=7 y=8",
                "x=0 y=123",
                "x=99 y=99",
                "x=12345 y=6",
                "x=1000 y=1001",
                "x=-47 y=386",
                "x=-47 y=-5",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::Third, Topic::Middle, Topic::Combined, Topic::Row],
            unit: "digits",
            most_random: 100_000,
        }
    }

    const RACE: &str = "cutoff=256";
    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Karatsuba,
            Method {
                id: "karatsuba",
                summary: "three products of halves; Θ(n^1.585)",
                tuning: &["middle", "cutoff"],
                counters: RECURSIVE_ARITHMETIC,
                limit: Limit::Size { run: 100_000, step: 256 },
            },
        ),
        (
            Algorithm::Split,
            Method {
                id: "split",
                summary: "four products of halves; Θ(n²)",
                tuning: &["cutoff"],
                counters: RECURSIVE_ARITHMETIC,
                limit: Limit::Size { run: 20_000, step: 128 },
            },
        ),
        (
            Algorithm::Schoolbook,
            Method {
                id: "schoolbook",
                summary: "long multiplication; Θ(n²)",
                tuning: &[],
                counters: ARITHMETIC,
                limit: Limit::Size { run: 20_000, step: 1000 },
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let base = inputs.word("base", &[("10", Base(10)), ("2", Base(2))])?.unwrap_or(Base(10));
        let factor = |name| {
            let number = inputs.required(name, Number::read_count)?;
            let whole = number.to_bigint().ok_or_else(|| {
                InputError::about(name, format!("it must be a whole number, not {number}"))
            })?;
            Ok(base.digits(&whole))
        };
        Ok(Self {
            base,
            factors: [factor("x")?, factor("y")?],
            middle: read_middle(inputs)?,
            cutoff: read_cutoff(inputs)?,
        })
    }

    fn random(draw: &mut Draw) -> Inputs {
        let mut digit = || {
            if draw.shape == Shape::Equal {
                '9'
            } else {
                char::from(b'1' + draw.dice.below(9) as u8)
            }
        };
        let [x, y] = [(); 2].map(|()| (0..draw.size.max(1)).map(|_| digit()).collect::<String>());
        Inputs::default().with("x", x).with("y", y)
    }

    fn size(&self) -> usize {
        size_of_product(&self.factors[0], &self.factors[1])
    }

    fn caption(&self) -> String {
        counted(self.size(), if self.base.0 == 2 { "bit" } else { "digit" })
    }

    fn admit(&self, algorithm: Algorithm, _: Purpose) -> Result<(), String> {
        let Plan { cutoff, .. } = self.plan(algorithm);
        let work = |power| {
            recursive_work(
                self.size(),
                cutoff,
                2,
                if algorithm == Algorithm::Split { 4 } else { 3 },
                power,
            )
        };
        match algorithm != Algorithm::Schoolbook && (work(2) > 4.9e8 || work(0) > 1e8) {
            true => Err(format!(
                "with cutoff={cutoff} it would take too long, where cutoff=32 is quickest"
            )),
            false => Ok(()),
        }
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Digits {
        let (base, [x, y], plan) = (self.base, &self.factors, self.plan(algorithm));
        match algorithm {
            Algorithm::Schoolbook => mode.run(
                |tracer| long_multiplication(base, x, y, tracer),
                |_| LongStory { base, factors: self.factors.clone() },
            ),
            _ => mode.run(
                |tracer| karatsuba::multiply(&base, [x, y], self.size(), plan, tracer),
                |_| HalvingStory { writing: base, plan },
            ),
        }
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Karatsuba { "n^lg 3" } else { "n^2" }.into())
    }

    fn report(&self, product: &Digits) -> Report {
        Report::number(&self.base.value(product).into())
    }

    fn question(&self, _: Algorithm, product: &Digits) -> Question {
        let prompt =
            if self.base.0 == 2 { "What is x times y, in binary?" } else { "What is x times y?" };
        let key = product_key(&self.base, self.factors.each_ref(), self.size(), product);
        let hint = "Find H and L, then the middle term M. The product is H·X² + M·X + L.";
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

impl Writing for Base {
    /// Its digits as they are written, read as a decimal number.
    type Answer = Number;
    const PLACE: &str = "digit";
    const HIGH_FIRST: bool = true;

    fn show(&self, value: &Digits) -> String {
        operand(self.answer(value))
    }

    fn place(&self, value: &Digits, place: usize) -> Option<String> {
        let places = value.digits.len().max(1);
        (place < places)
            .then(|| value.digit(place).to_string())
            .or((place == places && value.is_negative).then(|| "−".into()))
    }

    fn places(&self, value: &Digits) -> usize {
        value.digits.len().max(1) + usize::from(value.is_negative)
    }

    fn shift(&self, places: usize) -> String {
        if self.0 == 10 && places <= 4 {
            BigInt::from(10).pow(places as u32).to_string()
        } else {
            format!("{}{}", self.0, superscript(places))
        }
    }

    fn shifted(&self, value: &Digits, places: usize) -> Digits {
        value.shifted(places)
    }

    fn answer(&self, value: &Digits) -> Number {
        Base(10).value(value).into()
    }

    fn set_aside(
        &self,
        Product { factors: [a, b], size }: &Product<Digits>,
    ) -> (Option<Digits>, String) {
        let is_carried = size_of_product(a, b) > *size;
        let remark = match (is_carried, a.is_negative || b.is_negative) {
            (true, _) => " A carried leading 1 is set aside: multiplying by 1 is only an addition.",
            (_, true) => " The signs are set aside until the end.",
            _ => "",
        };
        (is_carried.then(|| self.carry_term([a, b], *size)), remark.into())
    }
}
