//! Multiplying matrices by quadrants.
//!
//! Eight products of quadrants cost n³, like the definition. Strassen needs only seven, and 18
//! additions of quadrants, which costs n^(lg 7), or about n^2.807. No formula swaps two factors, so
//! they hold for blocks as they do for numbers. An odd side is padded with a line of zeros.

use num_bigint::BigInt;

use super::matrix::{Matrix, naive};
use super::{Plain, Ring};
use crate::trace::{Counter, Silent, Steps, Tracer};

/// The product of two matrices, each given as its rows; `None` if either is empty or ragged, or if
/// `a` has not as many columns as `b` has rows.
pub fn strassen(a: &[Vec<BigInt>], b: &[Vec<BigInt>]) -> Option<Vec<Vec<BigInt>>> {
    let (a, b) = (Matrix::from_rows(a.to_vec())?, Matrix::from_rows(b.to_vec())?);
    let product = (a.columns == b.rows)
        .then(|| multiply(&Plain::<BigInt>::RING, &a, &b, &STRASSEN, 32, &mut Silent))?;
    Some(product.each_row().map(<[BigInt]>::to_vec).collect())
}

/// A signed sum of things that are known by number. The first is always added.
pub(crate) type Sum = &'static [Term];

#[derive(Clone, Copy)]
pub(crate) enum Term {
    Plus(usize),
    Minus(usize),
}
use Term::{Minus, Plus};

pub(crate) struct Scheme {
    /// Each product's name, and its factors as sums of the quadrants of A and of B.
    pub products: &'static [(char, Sum, Sum)],
    /// Each quadrant of the result, as a sum of products.
    pub quadrants: [Sum; 4],
}

const Q11: usize = 0;
const Q12: usize = 1;
const Q21: usize = 2;
const Q22: usize = 3;
const P: usize = 0;
const Q: usize = 1;
const R: usize = 2;
const S: usize = 3;
const T: usize = 4;
const U: usize = 5;
const V: usize = 6;

pub(crate) static STRASSEN: Scheme = Scheme {
    products: &[
        ('P', &[Plus(Q11), Plus(Q22)], &[Plus(Q11), Plus(Q22)]),
        ('Q', &[Plus(Q21), Plus(Q22)], &[Plus(Q11)]),
        ('R', &[Plus(Q11)], &[Plus(Q12), Minus(Q22)]),
        ('S', &[Plus(Q22)], &[Plus(Q21), Minus(Q11)]),
        ('T', &[Plus(Q11), Plus(Q12)], &[Plus(Q22)]),
        ('U', &[Plus(Q21), Minus(Q11)], &[Plus(Q11), Plus(Q12)]),
        ('V', &[Plus(Q12), Minus(Q22)], &[Plus(Q21), Plus(Q22)]),
    ],
    quadrants: [
        &[Plus(P), Plus(S), Minus(T), Plus(V)],
        &[Plus(R), Plus(T)],
        &[Plus(Q), Plus(S)],
        &[Plus(P), Plus(R), Minus(Q), Plus(U)],
    ],
};

/// The definition, with quadrants for entries.
pub(crate) static EIGHT_PRODUCTS: Scheme = Scheme {
    products: &[
        ('D', &[Plus(Q11)], &[Plus(Q11)]),
        ('E', &[Plus(Q12)], &[Plus(Q21)]),
        ('F', &[Plus(Q11)], &[Plus(Q12)]),
        ('G', &[Plus(Q12)], &[Plus(Q22)]),
        ('H', &[Plus(Q21)], &[Plus(Q11)]),
        ('J', &[Plus(Q22)], &[Plus(Q21)]),
        ('K', &[Plus(Q21)], &[Plus(Q12)]),
        ('L', &[Plus(Q22)], &[Plus(Q22)]),
    ],
    quadrants: [&[Plus(0), Plus(1)], &[Plus(2), Plus(3)], &[Plus(4), Plus(5)], &[Plus(6), Plus(7)]],
};

pub(crate) enum Step<E> {
    /// The factors of this product were formed.
    Factors(usize),
    Quadrant(usize, Matrix<E>),
}

impl<E: Clone> Steps for Step<E> {
    type Args = [Matrix<E>; 2];
    type Return = Matrix<E>;
}

pub(crate) fn multiply<K: Ring>(
    ring: &K,
    a: &Matrix<K::Element>,
    b: &Matrix<K::Element>,
    scheme: &Scheme,
    cutoff: usize,
    tracer: &mut impl Tracer<Step<K::Element>>,
) -> Matrix<K::Element> {
    tracer.enter(|| [a.clone(), b.clone()]);
    if a.rows.min(a.columns).min(b.columns) <= cutoff {
        let product = naive(ring, a, b, &mut tracer.quietly());
        return tracer.leave(product);
    }
    let (a_quadrants, b_quadrants) = (quadrants(ring, a), quadrants(ring, b));
    let mut products = Vec::new();
    for (index, (_, left, right)) in scheme.products.iter().enumerate() {
        let (left, right) =
            (add_up(ring, left, &a_quadrants, tracer), add_up(ring, right, &b_quadrants, tracer));
        tracer.step(|| Step::Factors(index));
        products.push(multiply(ring, &left, &right, scheme, cutoff, tracer));
    }
    let result = [Q11, Q12, Q21, Q22].map(|index| {
        let quadrant = add_up(ring, scheme.quadrants[index], &products, tracer);
        tracer.step(|| Step::Quadrant(index, quadrant.clone()));
        quadrant
    });
    let (height, width) = (result[Q11].rows, result[Q11].columns);
    tracer.leave(Matrix::from_fn(a.rows, b.columns, |row, column| {
        result[row / height * 2 + column / width][(row % height, column % width)].clone()
    }))
}

fn quadrants<K: Ring>(ring: &K, matrix: &Matrix<K::Element>) -> [Matrix<K::Element>; 4] {
    let (height, width) = (matrix.rows.div_ceil(2), matrix.columns.div_ceil(2));
    [(0, 0), (0, width), (height, 0), (height, width)].map(|(top, left)| {
        Matrix::from_fn(height, width, |row, column| {
            matrix.get(top + row, left + column).cloned().unwrap_or_else(|| ring.zero())
        })
    })
}

fn add_up<K: Ring>(
    ring: &K,
    sum: Sum,
    blocks: &[Matrix<K::Element>],
    tracer: &mut impl Tracer<Step<K::Element>>,
) -> Matrix<K::Element> {
    tracer.count(Counter::Additions, (sum.len() - 1) * blocks[0].entries.len());
    Matrix::from_fn(blocks[0].rows, blocks[0].columns, |row, column| {
        sum.iter().fold(ring.zero(), |total, term| match *term {
            Plus(block) => ring.add(&total, &blocks[block][(row, column)]),
            Minus(block) => ring.sub(&total, &blocks[block][(row, column)]),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::Dice;
    use crate::trace::Counts;

    const WHOLE: &Plain<i64> = &Plain::RING;

    fn check(scheme: &Scheme, [p, q, r]: [usize; 3], dice: &mut Dice) {
        let [a, b] = [(p, q), (q, r)]
            .map(|(rows, columns)| Matrix::from_fn(rows, columns, |_, _| dice.within(-4..=4)));
        let expected =
            Matrix::from_fn(p, r, |row, column| (0..q).map(|k| a[(row, k)] * b[(k, column)]).sum());
        assert_eq!(multiply(WHOLE, &a, &b, scheme, 1, &mut Silent), expected, "{p}×{q}×{r}");
        assert_eq!(naive(WHOLE, &a, &b, &mut Silent), expected);
    }

    #[test]
    fn every_method_is_right_with_each_side_at_every_length() {
        let mut dice = Dice::new(1);
        for (scheme, n) in [&STRASSEN, &EIGHT_PRODUCTS]
            .into_iter()
            .flat_map(|scheme| (1..=70).map(move |n| (scheme, n)))
        {
            let (one, other) = (1 + dice.below(9), 2 + dice.below(30));
            let square = if n <= 17 || n == 33 { n } else { 2 };
            for shape in [[n, one, other], [other, n, one], [one, other, n], [square; 3]] {
                check(scheme, shape, &mut dice);
            }
        }
        assert_eq!(strassen(&[vec![1.into(), 2.into()]], &[vec![3.into()]]), None);
    }

    #[test]
    fn a_side_of_two_to_the_k_takes_seven_to_the_k_multiplications() {
        for k in 0..6 {
            let ones = Matrix::from_fn(1 << k, 1 << k, |_, _| 1);
            let [seven, eight] = [&STRASSEN, &EIGHT_PRODUCTS].map(|scheme| {
                let mut counts = Counts::default();
                multiply(WHOLE, &ones, &ones, scheme, 1, &mut counts);
                counts
            });
            assert_eq!(
                [seven[Counter::Multiplications], eight[Counter::Multiplications]],
                [7u64.pow(k), 8u64.pow(k)]
            );
            // A(n) = 7A(n/2) + 18(n/2)².
            assert_eq!(seven[Counter::Additions], 6 * (7u64.pow(k) - 4u64.pow(k)));
        }
    }
}
