//! The pseudocode and the sentences for any recurrence.

use super::DpStory;
use super::erased::{Step, Value};
use super::wording::Pseudocode;
use crate::algorithms::dp::Strategy;
use crate::problems::prelude::*;
use crate::story::Repeat;

/// Writes each `@(i − 1, s)` of `line` as a call, or as a cell of the table.
fn spell_reads(line: &str, name: &str, as_cell: bool) -> String {
    let mut pieces = line.split("@(");
    let start = pieces.next().unwrap_or_default().to_string();
    pieces.fold(start, |text, piece| match piece.split_once(')') {
        Some((indices, rest)) if as_cell => {
            format!("{text}{name}[{}]{rest}", indices.replace(", ", "]["))
        }
        _ => format!("{text}{name}({piece}"),
    })
}

impl DpStory {
    fn narrate_step(&self, at: Moment<Step>) -> Narration {
        let recurrence = &self.recurrence;
        match at.event {
            Event::Step(Step::Bases) => Line::Base.says(format!(
                    "First the base cases, which read no other cell, and so can all be filled at once. {}",
                    recurrence.base_reason(None)
                )),
            Event::Step(Step::Fill(cell, _)) => {
                if self.is_base(*cell) { Line::Base } else { Line::Body }.says(self.reason(*cell))
            }
            Event::Step(Step::Back(cell, choice)) => {
                let intro = match at.index == at.call.last_step() + 1 {
                    true if self.strategy == Strategy::Naive => {
                        "To list the choices, the values were noted as the calls returned. Now the traceback. "
                    }
                    true => "Now the traceback, which asks each cell where its value came from. ",
                    false => "",
                };
                Line::TraceBack.says(format!(
                        "{intro}{} = {} comes from {}. {}.",
                        self.name(*cell),
                        self.recurrence.show(&self.final_value(*cell)),
                        self.term(*cell, choice, false),
                        capitalised(&format!("so {}", recurrence.action(*cell, &choice.kind)))
                    ))
            }
            Event::Step(Step::Done) => Line::TraceBack.says(format!(
                    "The traceback is finished. {}", recurrence.traced(&self.moves(at))
                )),
            _ if self.strategy == Strategy::Table => self.narrate_table(at),
            _ => self.narrate_call(at),
        }
    }

    fn narrate_table(&self, at: Moment<Step>) -> Narration {
        let goal = *at.call.args;
        match at.event {
            Event::Leave => Line::Return.says(format!(
                "{} The table is full: {}, each worked out once.",
                self.recurrence.conclusion(&Value::Recorded(*at.call.result)),
                so_far(at, Counter::Cells)
            )),
            _ => Line::Base.says(format!(
                "We want {}: {} Each cell is a subproblem of the same kind. We fill the cells in order, so the values that each one needs are ready.",
                self.name(goal),
                self.recurrence.subproblem(goal)
            )),
        }
    }

    fn narrate_call(&self, at: Moment<Step>) -> Narration {
        let (cell, value, recurrence) =
            (*at.call.args, &Value::Recorded(*at.call.result), &self.recurrence);
        let (name, shown) = (self.name(cell), self.recurrence.show(value));
        let earlier = self.earlier(at.call);
        match at.event {
            Event::Leaf if self.strategy == Strategy::Memo && earlier > 0 => {
                let saved = if recurrence.base(cell).is_some() {
                    ""
                } else {
                    " The whole subtree under it is skipped."
                };
                Line::Memo.says(format!("A memo hit: {name} was solved before, and the memo holds {shown}.{saved}"))
            }
            Event::Leaf if recurrence.base(cell).is_some() => Line::Base.says(self.reason(cell)),
            Event::Enter if earlier > 0 => Line::Start.says(format!(
                    "{name} again, for the {} time. We know that it is {shown}, but plain recursion did not store that, and repeats every call under it.",
                    ordinal(earlier + 1)
                )),
            Event::Enter => {
                let reads = self.reads(cell);
                let needs = match reads.len() {
                    ..=4 => series(reads.iter().map(|&read| self.name(read)), "and"),
                    many => format!("{many} smaller subproblems"),
                };
                let unseen = if self.strategy == Strategy::Memo {
                    "It is not in the memo, so"
                } else {
                    "To answer that,"
                };
                Line::Body.says(format!("{name}: {} {unseen} it needs {needs}.", recurrence.subproblem(cell)))
            }
            _ if at.call.is_root() => Line::Body.says(format!(
                    "{} That took {} for {}.",
                    recurrence.conclusion(value),
                    so_far(at, Counter::Calls),
                    counted(at.count(Counter::Subproblems), "different subproblem")
                )),
            _ => {
                let kept =
                    if self.strategy == Strategy::Memo { " It goes in the memo." } else { "" };
                Line::Body.says(format!("{}{kept}", recurrence.reason(cell, &self.best(cell).kind, value)))
            }
        }
    }
}

impl Story for DpStory {
    type Step = Step;

    fn code(&self) -> Code {
        let (base, rule, order) = match self.recurrence.pseudocode() {
            Pseudocode::Rule { base, rule, order } => (format!("base: {base}"), rule, order),
            Pseudocode::Written(code) => return code,
        };
        let heading = self.recurrence.heading();
        let this = format!("@({})", heading.indices.join(", "));
        let (head, indented) = (format!("{this}:"), format!("  {base}"));
        let (mut listing, lead) = match self.strategy {
            Strategy::Table => {
                (code(&[(Line::Base, &base), (Line::Loop, order)]), format!("  {this} ← "))
            }
            Strategy::Memo => (
                code(&[
                    (Line::Start, &head),
                    (Line::Memo, "  if it is in the memo: return that"),
                    (Line::Base, &indented),
                ]),
                "  r ← ".into(),
            ),
            Strategy::Naive => {
                (code(&[(Line::Start, &head), (Line::Base, &indented)]), "  return ".into())
            }
        };
        let leads =
            std::iter::once((Line::Body, &*lead)).chain(std::iter::repeat((Line::Other, "      ")));
        listing.extend(leads.zip(rule).map(|((line, lead), rule)| (line, format!("{lead}{rule}"))));
        listing.extend(match self.strategy {
            Strategy::Table => {
                Some((Line::Return, format!("the answer is {}", self.name(self.recurrence.goal()))))
            }
            Strategy::Memo => Some((Line::Return, "  put r in the memo, and return it".into())),
            Strategy::Naive => None,
        });
        listing.extend(
            self.recurrence
                .traces_back()
                .then(|| (Line::TraceBack, "then trace back, to list the choices made".into())),
        );
        let spelled = |(line, text): (Line, String)| {
            (line, spell_reads(&text, heading.name, self.strategy == Strategy::Table))
        };
        listing.into_iter().map(spelled).collect()
    }

    fn label(&self, call: Call<Step>, _: usize) -> Label {
        let repeat = match self.strategy {
            Strategy::Memo => Repeat::MemoHit,
            _ => Repeat::SolvedAgain,
        };
        let repeat = (self.earlier(call) > 0).then_some(repeat);
        Label {
            name: "",
            args: self.name(*call.args),
            result: self.recurrence.show(&Value::Recorded(*call.result)),
            size: None,
            repeat,
        }
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let recurrence = &self.recurrence;
        let cell = match at.event {
            Event::Step(Step::Fill(cell, _) | Step::Back(cell, _)) => Some(*cell),
            Event::Step(Step::Bases) => {
                recurrence.order().find(|&at| recurrence.base(at).is_some())
            }
            _ => None,
        };
        let (narration, line) =
            (self.narrate_step(at), recurrence.line(cell.unwrap_or(*at.call.args)));
        Narration { line: line.unwrap_or(narration.line), ..narration }
    }

    fn row(&self, at: Moment<Step>) -> Option<usize> {
        match at.event {
            Event::Step(Step::Fill(cell, _)) => Some(self.recurrence.pass(*cell)),
            Event::Step(Step::Back(..) | Step::Done) => Some(usize::MAX),
            _ => None,
        }
    }

    fn yardstick(&self) -> Option<String> {
        self.yardstick.clone()
    }
}
