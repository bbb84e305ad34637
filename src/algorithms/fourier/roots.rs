//! Roots of unity, each with its order: how many powers of it it takes to get back to 1.

use crate::algorithms::algebra::Ring;
use crate::algorithms::algebra::modular::Modulo;
use crate::trace::{Counter, Steps, Tracer};

/// The n-th roots of unity. Each is known by a whole number.
#[derive(Clone, Copy)]
pub(crate) enum Roots {
    /// The root e^(2πik/n) is known by k. Multiplying roots adds their angles, which is exact.
    OnCircle { n: usize },
    /// The residues whose n-th power is 1, where n divides p − 1.
    Residues { n: usize, field: Modulo },
}

impl Roots {
    pub fn count(self) -> usize {
        let (Self::OnCircle { n } | Self::Residues { n, .. }) = self;
        n
    }

    /// In rising order, so the first is the number 1.
    pub fn all(self) -> Vec<u64> {
        let mut roots = match self {
            Self::OnCircle { n } => (0..n as u64).collect(),
            Self::Residues { n, field } => field.powers(field.root_of_order(n).unwrap_or(1), n),
        };
        roots.sort_unstable();
        roots
    }

    pub fn times(self, a: u64, b: u64) -> u64 {
        match self {
            Self::OnCircle { n } => (a + b) % n as u64,
            Self::Residues { field, .. } => field.mul(&a, &b),
        }
    }
}

pub(crate) enum Step {
    /// A root's powers, from itself as far as the first that is 1.
    Powers(Vec<u64>),
    /// This root was squared, and gave that one.
    Square(u64, u64),
}

impl Steps for Step {
    type Args = ();
    /// Each root, with its order.
    type Return = Vec<(u64, usize)>;
}

pub(crate) fn orders(roots: Roots, tracer: &mut impl Tracer<Step>) -> Vec<(u64, usize)> {
    tracer.enter(|| ());
    let (all, mut found) = (roots.all(), Vec::new());
    for &root in &all {
        let powers = std::iter::successors(Some(root), |&power| {
            (power != all[0]).then(|| roots.times(power, root))
        });
        let order = powers.clone().count();
        tracer.count(Counter::Multiplications, order - 1);
        tracer.step(|| Step::Powers(powers.collect()));
        found.push((root, order));
    }
    // Each square is the second of those powers. Seeing them together shows what the FFT relies on.
    all.iter().for_each(|&root| tracer.step(|| Step::Square(root, roots.times(root, root))));
    tracer.leave(found)
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;
    use crate::trace::{Counts, Silent};

    #[test]
    fn on_the_circle_an_order_is_n_over_a_common_factor() {
        for n in 1..=70usize {
            let mut counts = Counts::default();
            let expected: Vec<_> = (0..n).map(|k| (k as u64, n / k.gcd(&n))).collect();
            assert_eq!(orders(Roots::OnCircle { n }, &mut counts), expected);
            assert!(counts[Counter::Multiplications] as usize <= (n - 1) * (n - 1));
        }
    }

    #[test]
    fn modulo_eleven_the_orders_are_as_in_the_lesson() {
        let field = Modulo::prime(11).unwrap();
        let found = orders(Roots::Residues { n: 10, field }, &mut Silent);
        assert_eq!(
            Vec::from_iter(found.iter().map(|&(_, order)| order)),
            [1, 10, 5, 5, 5, 10, 10, 10, 5, 2]
        );
        assert_eq!(Roots::Residues { n: 5, field }.all(), [1, 3, 4, 5, 9]);
    }
}
