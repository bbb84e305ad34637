//! Declining, before it starts, a recurrence that would take too long or too much memory.

use super::wording::Wording;
use crate::algorithms::dp::Strategy;
use crate::algorithms::dp::forecast::{Forecast, forecast, sampled_calls};
use crate::problems::prelude::*;
use crate::trace::Budget;

const TABLE_BYTES: u128 = 400_000_000;

pub(crate) fn admit<R: Wording>(
    recurrence: &R,
    strategy: Strategy,
    purpose: Purpose,
) -> Result<(), String> {
    let (reads, bytes_per_cell) = (recurrence.reads_per_cell(), recurrence.bytes_per_cell());
    let (rows, columns) = recurrence.shape();
    let cells = rows as u128 * columns as u128;
    let verb = purpose.pick("run", "step through");
    if strategy == Strategy::Table {
        let bytes = cells.saturating_mul(bytes_per_cell as u128);
        let work = cells.saturating_mul(reads as u128);
        let table = format!(
            "its table would have {} × {} = {} cells",
            grouped(rows),
            grouped(columns),
            grouped(cells)
        );
        return match purpose {
            _ if bytes > TABLE_BYTES => Err(format!("{table}, which is too large for memory")),
            Purpose::Step if cells > 1_000_000 || bytes > TABLE_BYTES / 5 || work > 3_500_000 => {
                Err(format!("{table}, too many to {verb}"))
            }
            _ if work > 300_000_000 => {
                Err(format!("{table}, and take about {} reads to fill", grouped(work)))
            }
            _ => Ok(()),
        };
    }

    let most_cells = match strategy {
        Strategy::Memo => purpose.pick(4_000_000, 250_000),
        _ => purpose.pick(1_000_000, 600_000),
    };
    let most_cells = most_cells.min(TABLE_BYTES as usize / purpose.pick(1, 10) / bytes_per_cell);
    let most_reads = purpose.pick(40_000_000, 600_000);
    let is_surely_small = cells <= most_cells as u128 / 4
        && cells.saturating_mul(reads as u128) <= most_reads as u128
        && (rows + columns) < Budget::DEPTH;
    if strategy == Strategy::Memo && is_surely_small {
        return Ok(());
    }
    let Some(Forecast { log_calls, depth }) = forecast(recurrence, most_cells, most_reads) else {
        let calls = match sampled_calls(recurrence).filter(|_| strategy == Strategy::Naive) {
            Some(log) if log > 10.0 => format!("very roughly 10{} calls", superscript(log.round())),
            _ => format!("well over {} calls", grouped(most_cells)),
        };
        return Err(format!("it would make {calls}, too many to {verb}"));
    };
    if strategy == Strategy::Naive && log_calls > f64::log10(purpose.pick(25e6, 6e5)) {
        return Err(format!("it would make {} calls, too many to {verb}", amount(log_calls)));
    }
    if depth > Budget::DEPTH {
        return Err(format!(
            "its calls would go {} deep, and the limit is {}",
            grouped(depth),
            grouped(Budget::DEPTH)
        ));
    }
    Ok(())
}
