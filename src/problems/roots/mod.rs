//! The `roots` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use super::shared::fourier::power_of_omega;
use crate::algorithms::fourier::complex_root;
use crate::algorithms::fourier::roots::Roots;
use crate::problems::shared::fourier::Domain;

#[derive(Clone, Copy)]
pub(crate) struct RootsOfUnity(Roots);

impl RootsOfUnity {
    fn is_circle(&self) -> bool {
        matches!(self.0, Roots::OnCircle { .. })
    }

    fn name(self, root: u64) -> String {
        if self.is_circle() { power_of_omega(root as usize) } else { root.to_string() }
    }

    fn value(self, root: u64) -> num_complex::Complex64 {
        complex_root(root as usize, self.0.count())
    }

    fn qualifier(self) -> String {
        if let Roots::Residues { field, .. } = self.0 { field.qualifier() } else { String::new() }
    }
}
