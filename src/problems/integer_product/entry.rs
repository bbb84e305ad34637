//! The inputs, methods, limits and generator for a product of integers.

use super::{Algorithm, IntegerProduct, LongStory};
use crate::algorithms::algebra::digits::{Base, Digits};
use crate::algorithms::algebra::integer::{long_multiplication, size_of_product};
use crate::algorithms::algebra::karatsuba;
use crate::algorithms::algebra::karatsuba::{Middle, Plan};
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{
    ARITHMETIC, MIDDLE, RECURSIVE_ARITHMETIC, default_cutoff, read_middle, recursive_work,
};
use crate::problems::shared::halving::HalvingStory;
use crate::problems::shared::lists::read_cutoff;
use crate::text::Unreadable;
use num_bigint::BigInt;

/// The number, if it is typed as `0b1011`.
fn binary(text: &str) -> Option<Result<Number, Unreadable>> {
    let text = text.trim().to_lowercase().replace('−', "-");
    let (sign @ ("" | "-" | "+"), bits) = text.split_once("0b")? else { return None };
    let bits = bits.replace([' ', '_'], "");
    let whole = BigInt::parse_bytes(format!("{sign}{bits}").as_bytes(), 2)
        .filter(|_| !bits.contains(['+', '-']));
    Some(
        whole
            .map(Number::from)
            .ok_or_else(|| Unreadable("after 0b come the bits, each 0 or 1".into())),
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

    const RACE: &str = "cutoff=256";
    const RANGES: Ranges =
        Ranges::up_to(60, "The factors may be too long for any fixed number of bits.");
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

    fn about() -> About {
        About {
            id: "integer-product".into(),
            title: "Integer product".into(),
            fields: vec![
                Field::required("x", "a whole number, in decimal, or in binary as 0b1011"),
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

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let is_typed_in_binary =
            ["x", "y"].map(|name| inputs.text(name).and_then(binary).is_some());
        let base = inputs.word("base", &[("10", Base(10)), ("2", Base(2))])?;
        let base = base.unwrap_or(Base(if is_typed_in_binary.contains(&true) { 2 } else { 10 }));
        let factor = |name| {
            let number = inputs
                .required(name, |text| binary(text).unwrap_or_else(|| Number::read_count(text)))?;
            let whole = number.to_bigint().ok_or_else(|| {
                InputError::about(name, format!("it must be a whole number, not {number}"))
            })?;
            Ok(base.digits(&whole))
        };
        Ok(Self {
            base,
            is_typed_in_binary,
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

    fn note(&self) -> Option<String> {
        let decimal = self
            .factors
            .iter()
            .zip(self.is_typed_in_binary)
            .filter(|&(_, is_binary)| !is_binary && self.size() <= 256)
            .map(|(factor, _)| self.base.value(factor).magnitude().to_string());
        let is_like_binary =
            |digits: &String| digits.len() > 1 && digits.chars().all(|digit| digit < '2');
        let like_binary = decimal.filter(|_| self.base.0 == 2).find(is_like_binary)?;
        Some(format!(
            "{like_binary} is read as a decimal number, and then written in base 2. For the binary number, type 0b{like_binary}"
        ))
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
        let value = self.base.value(product);
        let bits = self.is_typed_in_binary.contains(&true).then(|| format!(" = {value:#b}"));
        let report = Report::number(&value.into());
        Report { text: report.text + &bits.unwrap_or_default(), ..report }
    }
}
