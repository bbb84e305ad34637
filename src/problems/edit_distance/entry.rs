//! The inputs, methods, limits and generator for edit distance.

use serde_json::json;

use crate::algorithms::dp::alignment::{Edit, EditDistance, Lcs, Texts};
use crate::algorithms::dp::{Cell, Solution};
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::DpProblem;
use crate::problems::shared::texts::{random_texts, read_texts};

impl DpProblem for EditDistance {
    const RANGES: Ranges = Ranges::up_to(100, "");
    const COST: &str = "n^2";

    fn about() -> About {
        About {
            id: "edit-distance".into(),
            title: "Edit distance".into(),
            example: "a=spa b=pear".into(),
            ..<Lcs as DpProblem>::about()
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        read_texts(inputs).map(Self)
    }

    fn random(draw: &mut Draw) -> Inputs {
        random_texts(draw)
    }

    fn size(&self) -> usize {
        self.0.a.len().max(self.0.b.len())
    }

    fn caption(&self) -> String {
        self.0.caption()
    }

    fn report(&self, solution: &Solution<Self>) -> Report {
        let (Texts { a, b }, script) = (&self.0, self.script(solution));
        let entry = |&(at, edit): &(Cell, Edit)| {
            let (from, to) = (
                (edit != Edit::Insert).then(|| a[at.row - 1].to_string()),
                (edit != Edit::Delete).then(|| b[at.column - 1].to_string()),
            );
            json!({ "op": format!("{edit:?}").to_lowercase(), "at": at.row - usize::from(edit != Edit::Insert), "from": from, "to": to })
        };
        Report {
            text: format!(
                "distance {}: {}",
                solution.value,
                self.0.changes(script.iter().copied(), usize::MAX)
            ),
            json: json!({ "distance": solution.value, "script": Vec::from_iter(script.iter().map(entry)) }),
        }
    }
}
