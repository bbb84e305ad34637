//! The algorithms that the tutor teaches.
//!
//! Each is written once, in the shape of its pseudocode, and reports its steps to a tracer. The
//! public functions run that same code with a tracer that compiles away.
//!
//! ```
//! use subproblem::algorithms::{median_of_medians, merge_sort};
//!
//! assert_eq!(merge_sort(vec![3, 1, 2]), [1, 2, 3]);
//! assert_eq!(median_of_medians(vec![12, 3, 25, 7, 18], 2), Some(7));
//! ```

pub(crate) mod algebra;
pub(crate) mod dp;
pub(crate) mod fourier;

pub(crate) mod geometry;
pub(crate) mod letter;
pub(crate) mod maximum;
pub(crate) mod partition;
pub(crate) mod search;
pub(crate) mod selection;

pub(crate) mod sorting;

pub use algebra::integer::karatsuba;
pub use algebra::strassen::strassen;
pub use dp::alignment::{edit_distance, longest_common_subsequence};
pub use dp::binomial::binomial;
pub use dp::coin_change::coin_change;
pub use dp::fibonacci::fibonacci;
pub use dp::knapsack::knapsack;
pub use dp::lis::longest_increasing_subsequence;
pub use dp::matrix_chain::matrix_chain;
pub use dp::subset_sum::subset_sum;
pub use fourier::convolution::polynomial_product;
pub use fourier::fft::Fft;
pub use geometry::closest_pair::closest_pair;
pub use geometry::hull::convex_hull;
pub use maximum::maximum;
pub use partition::PivotRule;
pub use search::binary_search;
pub use selection::median_of_medians::median_of_medians;
pub use selection::quickselect::quickselect;
pub use sorting::merge_sort::merge_sort;
pub use sorting::quicksort::quicksort;
