//! Arithmetic modulo a prime below 2⁶³, and finding roots of unity in it.

use num_integer::Integer;

use super::{Field, Ring};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modulo(u64);

impl Modulo {
    pub fn prime(modulus: u64) -> Option<Self> {
        (modulus < 1 << 63 && primal_check::miller_rabin(modulus)).then_some(Self(modulus))
    }

    /// The primes above `floor` that have a root of unity of order `n`, in rising order.
    pub fn with_root(n: usize, floor: u64) -> impl Iterator<Item = Self> {
        (floor.div_ceil(n as u64)..)
            .filter_map(move |multiple| Self::prime(multiple * n as u64 + 1))
    }

    pub fn modulus(self) -> u64 {
        self.0
    }

    pub fn power(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut result = 1;
        while exponent > 0 {
            if exponent % 2 == 1 {
                result = self.mul(&result, &base);
            }
            (base, exponent) = (self.mul(&base, &base), exponent / 2);
        }
        result
    }

    /// 1, `root`, `root`², … to `count` terms.
    pub fn powers(self, root: u64, count: usize) -> Vec<u64> {
        std::iter::successors(Some(1), |power| Some(self.mul(power, &root))).take(count).collect()
    }

    /// Whether the `n`-th power of `root` is its first to be 1.
    pub fn has_order(self, root: u64, n: usize) -> bool {
        // A smaller order would divide n, and so divide n/d for some factor d.
        let factors = (1..)
            .take_while(|d| d * d <= n)
            .filter(|d| n.is_multiple_of(*d))
            .flat_map(|d| [d, n / d]);
        self.power(root, n as u64) == 1
            && factors.filter(|&d| d > 1).all(|d| self.power(root, (n / d) as u64) != 1)
    }

    /// The least root of unity of order `n`. There is one exactly when `n` divides p − 1.
    pub fn root_of_order(self, n: usize) -> Option<u64> {
        let cofactor = (self.0 - 1).is_multiple_of(n as u64).then(|| (self.0 - 1) / n as u64)?;
        let one = (1..self.0)
            .map(|base| self.power(base, cofactor))
            .find(|&root| self.has_order(root, n))?;
        // The others are its powers to exponents that share no factor with n.
        self.powers(one, n)
            .into_iter()
            .enumerate()
            .filter(|(exponent, _)| exponent.gcd(&n) == 1)
            .map(|(_, root)| root)
            .min()
    }
}

impl Ring for Modulo {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.0))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.add(a, &(self.0 - b))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        (u128::from(*a) * u128::from(*b) % u128::from(self.0)) as u64
    }
}

impl Field for Modulo {
    fn whole(&self, n: usize) -> u64 {
        n as u64 % self.0
    }

    /// By Fermat's little theorem, b^(p − 2) is the inverse of b.
    fn div(&self, a: &u64, b: &u64) -> u64 {
        self.mul(a, &self.power(*b, self.0 - 2))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_are_found_exactly_where_they_exist() {
        for field in (2..100).filter_map(Modulo::prime) {
            let order = |x: u64| (1..).find(|&n| field.power(x, n) == 1).unwrap() as usize;
            for n in 1..100 {
                assert_eq!(field.root_of_order(n), (1..field.modulus()).find(|&x| order(x) == n));
            }
        }
        assert_eq!(Modulo::prime(561), None);
        assert_eq!(Modulo::with_root(8, 20).next(), Modulo::prime(41));
    }
}
