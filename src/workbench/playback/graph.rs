//! One run of a design, as its subproblems and the choices at each.

use std::ops::Range;

use crate::formula::read_exact;
use crate::text::phrase::{joined, operand};
use crate::workbench::language::{self, Aggregate, Design, Expr, Failure, FunctionId, Span, Value};

/// A subproblem, or the `answer` itself.
pub(crate) struct Node {
    pub function: Option<FunctionId>,
    pub arguments: Vec<Value>,
    /// `None` where the run stopped before it had one.
    pub value: Option<Value>,
    /// The position of the line that applied among its function's, and its right-hand side.
    pub line: Option<usize>,
    pub span: Span,
    pub is_base: bool,
    /// How its value comes from its ways, if it is the best of them.
    pub choice: Option<Aggregate>,
    /// Never empty. Together they read what it read, in the same order.
    pub alternatives: Vec<Alternative>,
    /// Whether its value depends on all that its best way reads, so that a traceback can follow.
    pub is_traceable: bool,
    pub has_empty_choice: bool,
    /// The places of its calls, with the nodes that they read.
    pub(in crate::workbench) reads: Vec<(Span, usize)>,
    /// The choice within `span` that the terms of a way stand in place of.
    pub(in crate::workbench) hole: Span,
}

pub(crate) struct Alternative {
    pub worth: Option<Value>,
    pub(in crate::workbench) terms: Vec<Term>,
    /// What stands between the terms.
    pub(in crate::workbench) joint: &'static str,
}

/// An expression, as it was worked out once.
pub(in crate::workbench) struct Term {
    pub span: Span,
    /// The names of the loops around it.
    pub bindings: Vec<(String, Value)>,
    /// Its part of the node's reads.
    pub reads: Range<usize>,
}

pub(crate) struct Graph {
    pub design: Design,
    /// The first is the answer.
    pub nodes: Vec<Node>,
    /// Each node, after all those that it reads.
    pub finished: Vec<usize>,
    /// What stopped the run, and in which node.
    pub failure: Option<(Failure, usize)>,
    /// The inputs, their lengths and the named values.
    pub(in crate::workbench) globals: Vec<(String, Value)>,
}

impl Node {
    pub fn reads(&self) -> impl Iterator<Item = usize> {
        self.reads.iter().map(|&(_, read)| read)
    }

    pub fn reads_of(&self, alternative: &Alternative) -> impl Iterator<Item = usize> {
        alternative
            .terms
            .iter()
            .flat_map(|term| &self.reads[term.reads.clone()])
            .map(|&(_, read)| read)
    }
}

impl Alternative {
    /// Whether it is one turn of a loop.
    pub fn is_a_turn(&self) -> bool {
        matches!(&self.terms[..], [only] if !only.bindings.is_empty())
    }
}

impl Graph {
    pub fn name(&self, node: &Node) -> String {
        node.function.map_or("answer".into(), |id| self.design.call_text(id, &node.arguments))
    }

    pub fn line(&self, node: &Node) -> usize {
        node.span.place(self.design.source()).line
    }

    /// The node that the answer is, if it is just one call; or else the answer's own.
    pub fn goal(&self) -> usize {
        let answer = &self.nodes[0];
        match answer.reads[..] {
            [(site, only)]
                if site == answer.span && self.failure.as_ref().is_none_or(|(_, at)| *at != 0) =>
            {
                only
            }
            _ => 0,
        }
    }

    /// The names in the head of its line, with their values.
    pub fn parameters<'a>(&'a self, node: &'a Node) -> Vec<(&'a str, &'a Value)> {
        let line =
            node.function.zip(node.line).map(|(id, at)| &self.design.function(id).lines()[at]);
        let names = line.iter().flat_map(|line| &line.names);
        names.map(|(name, place)| (name.as_str(), &node.arguments[*place])).collect()
    }

    /// What tells a way from the others: `i = 2`, or else its text.
    pub fn label(&self, alternative: &Alternative) -> String {
        match &alternative.terms[..] {
            [Term { bindings, span, .. }] if bindings.is_empty() => {
                squeezed(span.of(self.design.source()))
            }
            [term] => joined(
                term.bindings.iter().map(|(name, value)| format!("{name} = {}", value.brief())),
                ", ",
            ),
            _ => "every term".into(),
        }
    }

    /// The name of the one list that the design indexes by just this parameter, and its item at `index`.
    pub fn item_at(&self, parameter: &str, index: usize) -> Option<(&str, Value)> {
        let source = self.design.source();
        let item = |expr: &Expr| {
            let language::Node::Index(operands) = &expr.node else { return None };
            let [list, at] = operands.each_ref().map(|operand| operand.span.of(source));
            let (name, list) =
                self.globals.iter().find(|(name, _)| name == list && at == parameter)?;
            Some((name.as_str(), item_of(list, index as i64)))
        };
        let all = self.design.expressions();
        let mut items = all.into_iter().filter_map(item).filter(|(_, item)| {
            item.as_ref().is_none_or(|item| item.is_number() || item.to_text().is_some())
        });
        let (name, item) = items.next()?;
        Some((name, item?)).filter(|_| items.all(|(other, _)| other == name))
    }

    /// A way with the numbers in, and with `read` standing for its calls in turn.
    pub fn formula(&self, node: &Node, alternative: &Alternative, mut read: &[String]) -> String {
        let mut term = |term: &Term| {
            let own;
            (own, read) = read.split_at(term.reads.len());
            let sites = node.reads[term.reads.clone()].iter().map(|&(site, _)| site);
            self.filled(node, term.span, &term.bindings, &Vec::from_iter(sites.zip(own)))
        };
        let mut terms = Vec::from_iter(alternative.terms.iter().map(&mut term));
        if terms.len() > 8 {
            terms.splice(3..terms.len() - 1, ["…".to_string()]);
        }
        let (whole, hole) = (node.span.bytes(), node.hole.bytes());
        let [before, after] = [whole.start..hole.start, hole.end..whole.end]
            .map(|part| self.filled(node, Span::new(part), &[], &[]));
        squeezed(&format!("{before}{}{after}", terms.join(alternative.joint)))
    }

    fn filled(
        &self,
        node: &Node,
        span: Span,
        bindings: &[(String, Value)],
        calls: &[(Span, &String)],
    ) -> String {
        let (source, parts) = (self.design.source(), self.design.expressions_in(span));
        let mut changes = Changes(Default::default());
        changes.0.extend(calls.iter().map(|&(site, text)| (site, text.clone())));
        let overlaps = |at: usize| {
            calls[..at]
                .iter()
                .any(|(site, _)| site.contains(calls[at].0) || calls[at].0.contains(*site))
        };
        // Inside a loop that is written out whole, a name may have another value.
        let has_loop = parts.iter().any(|part| part.is_a_loop());
        if has_loop && !calls.is_empty()
            || (0..calls.len()).any(overlaps)
            || calls.iter().any(|&(site, _)| !span.contains(site))
        {
            let listed = Vec::from_iter(calls.iter().map(|(_, text)| text));
            return format!(
                "{}, from {}",
                span.of(source),
                crate::text::phrase::abridged(&listed, 6)
            );
        }
        let parameters = self.parameters(node);
        let value_of = |name: &str| {
            let loops = bindings.iter().rev().map(|(name, value)| (name.as_str(), value));
            let globals = self.globals.iter().map(|(name, value)| (name.as_str(), value));
            loops
                .chain(parameters.iter().copied())
                .chain(globals)
                .find(|(own, _)| *own == name)
                .map(|(_, value)| value)
        };
        for (site, name) in self.design.names_in(span).filter(|_| !has_loop) {
            if let Some(value) = value_of(name).filter(|value| value.is_number()) {
                changes.put(site, operand(value));
            }
        }
        // From the inside out, so that an index has its value by the time that it is used.
        let is_a_row = |row: &Expr| {
            let holds = |expr: &&Expr| matches!(&expr.node, language::Node::Index(pair) if std::ptr::eq(&pair[0], row));
            parts.iter().any(holds)
        };
        for expr in parts.iter().rev().filter(|expr| matches!(expr.node, language::Node::Index(_)))
        {
            if let Some(item) = changes.item(expr, source, &value_of).filter(|_| !is_a_row(expr)) {
                changes.put(expr.span, operand(item.brief()));
            }
        }
        changes.applied(span, source)
    }
}

/// Parts of a design's text that do not overlap, and what is to stand in their places.
struct Changes(std::collections::BTreeMap<Span, String>);

impl Changes {
    /// It takes the place of any change within it, unless it is within one itself.
    fn put(&mut self, span: Span, text: String) {
        if !self.0.keys().any(|known| known.contains(span)) {
            self.0.retain(|known, _| !span.contains(*known));
            self.0.insert(span, text);
        }
    }

    fn applied(&self, span: Span, source: &str) -> String {
        let (mut text, mut done) = (String::new(), span.bytes().start);
        for (part, new) in self.0.iter().filter(|(part, _)| span.contains(**part)) {
            let before = &source[done..part.bytes().start];
            let times = if before.ends_with(|c: char| c.is_ascii_digit()) { "·" } else { "" };
            text.extend([before, times, new]);
            done = part.bytes().end;
        }
        text + &source[done..span.bytes().end]
    }

    /// The value of a name, or of an item of it whose indices are numbers by now.
    fn item<'a>(
        &self,
        expr: &Expr,
        source: &str,
        value_of: &dyn Fn(&str) -> Option<&'a Value>,
    ) -> Option<Value> {
        let language::Node::Index(operands) = &expr.node else {
            return value_of(expr.span.of(source)).cloned();
        };
        let index = read_exact(&self.applied(operands[1].span, source))?.to_i64()?;
        item_of(&self.item(&operands[0], source, value_of)?, index)
    }
}

fn item_of(list: &Value, index: i64) -> Option<Value> {
    if let Value::Sequence(list) = list { list.get(index) } else { None }
}

fn squeezed(text: &str) -> String {
    joined(text.split_whitespace(), " ").replace(" - ", " − ")
}
