//! A run of a design as steps.
//!
//! | Module | Job |
//! |---|---|
//! | `graph`, `record`, `order` | A run as subproblems with their choices, and an order to fill them in |
//! | `tabulating` | The size of that table, where it is too large to keep |
//! | `replay` | A run as calls and statements |
//! | `problem` | A design as a problem, which step mode shows as it does any other |

mod graph;
mod order;
mod problem;
mod record;
mod replay;
mod tabulating;

use graph::Term;
pub(super) use graph::{Alternative, Graph, Node};
pub(super) use order::Order;
use order::filling_order;
pub(crate) use problem::DesignProblem;
pub(super) use replay::{Called, Globals, RecordedLine, Replay, Uses};
use tabulating::{Tabulating, is_an_index};
