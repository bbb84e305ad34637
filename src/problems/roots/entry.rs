//! The inputs, methods, limits and generator for the roots of unity.

use num_integer::Integer;
use serde_json::json;

use super::RootsOfUnity;
use crate::algorithms::fourier::roots::{Roots, orders};
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::read_modulus;
use crate::problems::shared::fourier::{OnCircle, plain, prime_field};

const MOST: usize = 10_000;

impl Instance for RootsOfUnity {
    type Algorithm = ();
    type Output = Vec<(u64, usize)>;

    const METHODS: &[((), Method)] = &[(
        (),
        Method {
            id: "powers",
            summary: "multiplies each root by itself until it comes to 1; O(n²)",
            tuning: &[],
            counters: &[Counter::Multiplications],
            limit: Limit::Size { run: MOST, step: 256 },
        },
    )];

    fn about() -> About {
        About {
            id: "roots".into(),
            title: "Roots of unity".into(),
            fields: vec![
                Field::optional("n", "the roots wanted are those whose n-th power is 1").sent(),
                Field::optional("modulus", "a prime, for residues; without n, all of them but 0"),
            ],
            example: "n=8".into(),
            edge_cases: ["n=1", "n=2", "n=4", "n=6"].map(String::from).into(),
            topics: &[Topic::Value, Topic::Order, Topic::Square, Topic::Primitive],
            unit: "roots",
            most_random: MOST,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let n = inputs.whole("n", 1..=usize::MAX >> 1)?;
        let field = read_modulus(inputs)?
            .map(prime_field)
            .transpose()
            .map_err(|cause| InputError::about("modulus", cause))?;
        Ok(Self(match (n, field) {
            (None, None) => {
                return Err(InputError::about("n", "it is missing: give n, or modulus, or both"));
            }
            (Some(n), None) => Roots::OnCircle { n },
            (n, Some(field)) => Roots::Residues {
                n: (field.modulus() - 1).gcd(&(n.unwrap_or(0) as u64)) as usize,
                field,
            },
        }))
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default().with("n", draw.size)
    }

    fn size(&self) -> usize {
        self.0.count()
    }

    fn caption(&self) -> String {
        format!("{}{}", counted(self.size(), "root"), self.qualifier())
    }

    fn solve(&self, (): (), mode: &mut impl Mode) -> Self::Output {
        mode.run(|tracer| orders(self.0, tracer), |_| *self)
    }

    fn cost(&self, (): ()) -> Option<String> {
        Some("n^2".into())
    }

    fn report(&self, found: &Self::Output) -> Report {
        let entry = |&(root, order): &(u64, usize)| match self.0 {
            Roots::OnCircle { .. } => {
                let value = OnCircle::for_sizes(0.1).cleaned(self.value(root));
                (
                    format!("{} (order {order})", plain(value)),
                    json!({ "root": [value.re, value.im], "order": order }),
                )
            }
            Roots::Residues { .. } => (
                format!("{root} (order {order})"),
                json!({ "root": Number::from(root).json(), "order": order }),
            ),
        };
        let (texts, entries): (Vec<_>, Vec<_>) = found.iter().map(entry).unzip();
        Report { text: texts.join(", "), json: entries.into() }
    }
}
