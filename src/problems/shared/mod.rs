//! What several problems share.

pub(super) mod arithmetic;
pub(crate) mod dp;
pub(super) mod fourier;
pub(super) mod halving;
pub(super) mod lists;
pub(super) mod points;
pub(super) mod texts;
