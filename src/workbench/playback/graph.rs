//! One run of a design, as its subproblems and the choices at each.

use std::ops::Range;

use crate::text::phrase::{joined, operand};
use crate::workbench::language::{
    Aggregate, Design, Failure, FunctionId, Highlight, Span, Value, highlight,
};

/// A subproblem, or the `answer` itself.
pub(crate) struct Node {
    pub function: Option<FunctionId>,
    pub arguments: Vec<Value>,
    /// `None` where the run stopped before it had one.
    pub value: Option<Value>,
    /// The head and the right-hand side of the line that applied.
    pub head: Span,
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
        let head = node.head.of(self.design.source());
        let parts = head
            .split(['(', ')', '[', ']', ','])
            .skip(1)
            .map(str::trim)
            .filter(|part| !part.is_empty());
        let is_name = |(part, _): &(&str, _)| {
            part.starts_with(char::is_alphabetic)
                && part.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        match parts.clone().count() == node.arguments.len() {
            true => parts.zip(&node.arguments).filter(is_name).collect(),
            false => Vec::new(),
        }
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
        let is_indexed = |(name, _): &&(String, Value)| {
            self.design.source().contains(&format!("{name}[{parameter}]"))
        };
        let mut lists = self.globals.iter().filter(is_indexed);
        let (name, Value::Sequence(list)) = lists.next()? else { return None };
        lists
            .all(|(other, _)| other == name)
            .then(|| list.get(index as i64))?
            .filter(|item| item.is_number() || item.to_text().is_some())
            .map(|item| (name.as_str(), item))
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
        let (source, start) = (self.design.source(), span.bytes().start);
        let mut changes =
            Vec::from_iter(calls.iter().map(|(site, text)| (site.bytes(), (*text).clone())));
        changes.sort_by_key(|(bytes, _)| bytes.start);
        let are_apart = changes.windows(2).all(|pair| pair[0].0.end <= pair[1].0.start);
        // Inside a loop that is written out whole, a name may have another value.
        let has_loop = span.of(source).contains("for ") || span.of(source).contains(':');
        if !are_apart
            || has_loop && !calls.is_empty()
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
        for (token, kind) in highlight(span.of(source)) {
            let bytes = start + token.bytes().start..start + token.bytes().end;
            let is_free = kind == Highlight::Name
                && !has_loop
                && changes.iter().all(|(call, _)| !call.contains(&bytes.start));
            if let Some(value) =
                value_of(&source[bytes.clone()]).filter(|value| is_free && value.is_number())
            {
                changes.push((bytes, operand(value)));
            }
        }
        changes.sort_by_key(|(bytes, _)| bytes.start);
        let mut text = span.of(source).to_string();
        for (bytes, new) in changes.into_iter().rev() {
            let times = if source[..bytes.start].ends_with(|c: char| c.is_ascii_digit()) {
                "·"
            } else {
                ""
            };
            text.replace_range(bytes.start - start..bytes.end - start, &format!("{times}{new}"));
        }
        with_items(&text, &value_of)
    }
}

fn squeezed(text: &str) -> String {
    joined(text.split_whitespace(), " ").replace(" - ", " − ")
}

/// `text` with each `p[3-1]` replaced by that item of the list.
fn with_items<'a>(text: &str, value_of: &impl Fn(&str) -> Option<&'a Value>) -> String {
    let (mut done, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let name = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        let (word, mut after) = rest.split_at(name.max(first.len_utf8()));
        let mut item = value_of(word).cloned();
        while let Some((index, later)) =
            after.strip_prefix('[').and_then(|inside| inside.split_once(']'))
        {
            let index = crate::formula::read_exact(index).and_then(|index| index.to_i64());
            item = item.zip(index).and_then(|(list, index)| {
                if let Value::Sequence(list) = list { list.get(index) } else { None }
            });
            after = later;
        }
        match item.filter(|_| after.len() + word.len() < rest.len()) {
            Some(item) => (done, rest) = (done + &operand(item.brief()), after),
            None => (done, rest) = (done + word, &rest[word.len()..]),
        }
    }
    done
}
