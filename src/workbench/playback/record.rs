//! Building a [`Graph`] from what a run reports.

use crate::text::phrase::grouped;
use rustc_hash::FxHashMap;

use crate::text::InputError;
use crate::workbench::language::Runner;
use crate::workbench::language::{
    Aggregate, Call, Candidate, Design, FailureKind, FunctionId, Limit, Limits, Observer, Span,
    Value,
};
use crate::workbench::playback::{Alternative, Graph, Node, Term};

/// Of a recursion that never ends, this much is enough to see.
const DEPTH_SHOWN: usize = 12;

/// A `max`, `min`, `sum`, `any` or `all`, as far as it has got.
struct Choosing {
    choice: Aggregate,
    span: Span,
    candidates: Vec<(Term, Value)>,
    /// The choices within the candidate in hand.
    inner: Vec<Choosing>,
    /// Its first read, and the first of the candidate in hand.
    first: usize,
    next: usize,
    /// Whether each read is plainly part of one candidate.
    is_plain: bool,
    value: Value,
}

/// A node that is being worked out.
#[derive(Default)]
struct Frame {
    node: usize,
    open: Vec<Choosing>,
    closed: Vec<Choosing>,
    /// How many calls of a `def` are in progress. Their reads count as the node's own.
    defs: usize,
}

struct Recorder<'a> {
    design: &'a Design,
    nodes: Vec<Node>,
    ids: FxHashMap<(FunctionId, Vec<Value>), usize>,
    finished: Vec<usize>,
    /// For a choice and the value that it stands in, whether it is a term of that.
    terms: FxHashMap<[Span; 2], bool>,
    /// Never empty: the answer's is first.
    frames: Vec<Frame>,
}

fn node(function: Option<FunctionId>, arguments: Vec<Value>, span: Span) -> Node {
    let (value, line, choice, alternatives, reads) = Default::default();
    Node {
        function,
        arguments,
        value,
        line,
        span,
        is_base: false,
        choice,
        alternatives,
        is_traceable: true,
        has_empty_choice: false,
        reads,
        hole: span,
    }
}

impl Graph {
    /// A run that fails gives the graph as far as it got.
    pub fn record(
        runner: Runner,
        design: &Design,
        values: &[Value],
        limits: Limits,
    ) -> Result<Self, InputError> {
        let answer = node(None, Vec::new(), design.answer_span());
        let (ids, finished, terms) = Default::default();
        let mut recorder = Recorder {
            design,
            nodes: vec![answer],
            ids,
            finished,
            terms,
            frames: vec![Frame::default()],
        };
        let mut run = runner.watch(design, values, limits, &mut recorder)?;
        let outcome = run.answer();
        if outcome.as_ref().is_err_and(|failure| failure.kind == FailureKind::Limit(Limit::Depth))
            && limits.depth > DEPTH_SHOWN
        {
            let mut graph =
                Self::record(runner, design, values, Limits { depth: DEPTH_SHOWN, ..limits })?;
            if let Some((failure, _)) = &mut graph.failure {
                failure.message = format!(
                    "The calls go on for over {} more, and reach no base case.",
                    grouped(limits.depth - DEPTH_SHOWN - 1)
                );
            }
            return Ok(graph);
        }
        let globals = run.values().map(|(name, value)| (name.into(), value.clone())).collect();
        let stopped_in = recorder.frame().node;
        while !recorder.frames.is_empty() {
            recorder.finish(outcome.as_ref().ok());
        }
        let Recorder { nodes, finished, .. } = recorder;
        Ok(Self {
            design: design.clone(),
            nodes,
            finished,
            failure: outcome.err().map(|failure| (failure, stopped_in)),
            globals,
        })
    }
}

impl Recorder<'_> {
    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the answer's frame is the last to go")
    }

    fn current(&mut self) -> &mut Node {
        let node = self.frame().node;
        &mut self.nodes[node]
    }

    fn finish(&mut self, value: Option<&Value>) {
        let Some(Frame { node: id, mut closed, .. }) = self.frames.pop() else { return };
        let node = &mut self.nodes[id];
        node.value = value.map(Value::snapshot);
        node.is_base &= node.reads.is_empty() && value.is_some();
        node.has_empty_choice = closed.iter().any(|choosing| choosing.candidates.is_empty());
        if !node.reads.is_empty() {
            closed.retain(|choosing| choosing.first < choosing.next);
        }
        node.is_traceable = closed.is_empty() || node.reads.is_empty();
        if let Ok([only]) = <[_; 1]>::try_from(closed) {
            let is_a_term = || self.design.is_a_term(only.span, node.span);
            if *self.terms.entry([only.span, node.span]).or_insert_with(is_a_term) {
                split(node, only);
            }
        }
        if node.alternatives.is_empty() {
            let whole = Term { span: node.span, bindings: Vec::new(), reads: 0..node.reads.len() };
            node.alternatives.push(Alternative {
                worth: node.value.clone(),
                terms: vec![whole],
                joint: "",
            });
        }
        self.finished.push(id);
    }
}

/// Gives a node an alternative for each candidate of a choice, which is a term of its value.
fn split(node: &mut Node, choosing: Choosing) -> Option<()> {
    let Choosing { choice, span, candidates, first, next, is_plain, value: chosen, .. } = choosing;
    let value = node.value.as_ref()?;
    if (first, next) != (0, node.reads.len()) || candidates.is_empty() {
        return None;
    }
    let added = || Some(&value.to_number()? - &chosen.to_number()?);
    let worth = |own: Value| match own.to_number() {
        Some(number) if span != node.span => Some(Value::from(&(&number + &added()?))),
        _ => (*value == chosen || added().is_some()).then_some(own),
    };
    node.alternatives = match choice {
        Aggregate::Sum | Aggregate::All => {
            let joint = if choice == Aggregate::Sum { " + " } else { " and " };
            vec![Alternative {
                worth: node.value.clone(),
                terms: candidates.into_iter().map(|(term, _)| term).collect(),
                joint,
            }]
        }
        _ => {
            let alternative = |(term, own)| {
                Some(Alternative { worth: Some(worth(own)?), terms: vec![term], joint: "" })
            };
            let alternatives = candidates.into_iter().map(alternative).collect::<Option<_>>()?;
            (node.choice, node.is_traceable) = (Some(choice), is_plain);
            alternatives
        }
    };
    node.hole = span;
    Some(())
}

impl Observer for Recorder<'_> {
    fn entered(&mut self, call: &Call, _steps: u64) {
        let function = self.design.function(call.function);
        if !function.is_remembered() {
            return self.frame().defs += 1;
        }
        let (id, arguments) =
            (self.nodes.len(), Vec::from_iter(call.arguments.iter().map(Value::snapshot)));
        self.current().reads.push((call.site, id));
        self.ids.insert((call.function, arguments.clone()), id);
        self.nodes.push(node(Some(call.function), arguments, function.span));
        self.frames.push(Frame { node: id, ..Frame::default() });
    }

    fn memo_hit(&mut self, call: &Call, _value: &Value) {
        let id = self.ids.get(&(call.function, call.arguments.clone())).copied();
        self.current().reads.extend(id.map(|id| (call.site, id)));
    }

    fn line_matched(&mut self, function: FunctionId, position: usize) {
        let line = &self.design.function(function).lines()[position];
        let (span, node) = (self.design.value_span(line), self.current());
        (node.line, node.span, node.hole, node.is_base) =
            (Some(position), span, span, line.is_base_case);
    }

    fn choosing(&mut self, choice: Aggregate, span: Span) {
        let (first, frame) = (self.current().reads.len(), self.frame());
        if frame.defs == 0 {
            let (candidates, inner) = Default::default();
            frame.open.push(Choosing {
                choice,
                span,
                candidates,
                inner,
                first,
                next: first,
                is_plain: true,
                value: Value::None,
            });
        }
    }

    fn candidate(&mut self, candidate: Candidate) {
        let (end, frame) = (self.current().reads.len(), self.frame());
        let Some(open) = frame.open.last_mut().filter(|_| frame.defs == 0) else { return };
        let bindings = Vec::from_iter(
            candidate.bindings().map(|(name, value)| (name.into(), value.snapshot())),
        );
        let (reads, mut inner) =
            (std::mem::replace(&mut open.next, end)..end, std::mem::take(&mut open.inner));
        open.is_plain &= reads.len() == candidate.reads.len();
        // The candidates of `max(a, max(b, c))` are a, b and c.
        match inner.pop_if(|last| {
            (last.choice, last.span, last.first..last.next)
                == (open.choice, candidate.span, reads.clone())
        }) {
            Some(nested) => {
                open.is_plain &= nested.is_plain;
                for (term, value) in nested.candidates {
                    open.candidates.push((
                        Term { bindings: [bindings.clone(), term.bindings].concat(), ..term },
                        value,
                    ));
                }
            }
            None => {
                open.is_plain &= inner.iter().all(|nested| nested.first == nested.next);
                open.candidates.push((
                    Term { span: candidate.span, bindings, reads },
                    candidate.value.snapshot(),
                ));
            }
        }
    }

    fn chosen(&mut self, _winner: Option<usize>, value: &Value) {
        let frame = self.frame();
        let Some(mut done) = frame.open.pop_if(|_| frame.defs == 0) else { return };
        done.value = value.snapshot();
        frame.open.last_mut().map_or(&mut frame.closed, |outer| &mut outer.inner).push(done);
    }

    fn returned(&mut self, call: &Call, value: &Value, _reads: &[Call], _steps: u64) {
        match self.design.function(call.function).is_remembered() {
            true => self.finish(Some(value)),
            false => self.frame().defs -= 1,
        }
    }
}
