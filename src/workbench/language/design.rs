//! A design that has been read, and what can be asked of it without running it.

use super::error::{Error, Reading, Span};
use super::inputs::InputLine;
use super::program::{Function, FunctionId, Line, Program, Role, Site};
use super::run::Failure;
use super::value::Value;
use super::vocabulary::Feature;
use super::{parse, resolve};
use crate::text::phrase::joined;

/// What a challenge sets for its designs.
#[derive(Clone, Copy, Default)]
pub(crate) struct Rules<'a> {
    /// A design may leave this line out, or change its names and where its indices start.
    pub inputs: Option<&'a InputLine>,
    /// For a problem that speaks of indices: they must start where `inputs` has them.
    pub has_fixed_starts: bool,
    pub withheld: &'a [Feature],
}

#[derive(Clone, Debug)]
pub(crate) struct Design {
    source: String,
    inputs: InputLine,
    sites: Vec<Site>,
    pub(super) program: Program,
}

impl Design {
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::parse_with(text, Rules::default())
    }

    pub fn parse_with(text: &str, rules: Rules) -> Result<Self, Error> {
        Self::read(text, rules).map_err(|refusal| refusal.located(text))
    }

    fn read(text: &str, rules: Rules) -> Reading<Self> {
        let mut document = parse::document(text, rules.inputs.map_or(&[], InputLine::inputs))?;
        let mut inputs = InputLine::new(std::mem::take(&mut document.inputs))?;
        match rules.inputs {
            Some(supplied) if inputs.inputs().is_empty() => inputs = supplied.clone(),
            Some(supplied) => inputs.check_against(supplied, rules.has_fixed_starts)?,
            None => {}
        }
        let (program, sites) = resolve::program(text, &document, &inputs, rules.withheld)?;
        Ok(Self { source: text.into(), inputs, sites, program })
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn input_line(&self) -> &InputLine {
        &self.inputs
    }

    /// Those defined by equations come first, and each kind is in the order of the text.
    pub fn functions(&self) -> &[Function] {
        &self.program.functions
    }

    pub fn has_equations(&self) -> bool {
        self.functions().iter().any(Function::is_remembered)
    }

    pub fn function(&self, id: FunctionId) -> &Function {
        &self.program.functions[id.0]
    }

    /// The inputs, then their lengths, then the named values.
    pub fn global_names(&self) -> impl Iterator<Item = &str> {
        self.program.globals.iter().map(|global| global.name.as_str())
    }

    /// Where a variable or an input is named within `span`, and its name.
    pub fn names_in(&self, span: Span) -> impl Iterator<Item = (Span, &str)> + Clone {
        let names = self
            .sites
            .iter()
            .filter(move |site| site.role == Role::Name && span.contains(site.span));
        names.map(|site| (site.span, site.span.of(&self.source)))
    }

    /// In the order of the text. One span may have several roles.
    pub fn sites(&self) -> &[Site] {
        &self.sites
    }

    /// The expression that gives the answer, or its first case. It is a [`Role::Result`] site.
    pub fn answer_span(&self) -> Span {
        let Program { globals, definitions, answer, .. } = &self.program;
        let Some(index) = globals[*answer].definition else { return Span::default() };
        let value = definitions[index].value.span;
        let holds_value = |site: &&Site| site.role == Role::Result && site.span.contains(value);
        self.sites.iter().find(holds_value).map_or(value, |site| site.span)
    }

    /// The value of a line of an equation, without its condition.
    pub fn value_span(&self, line: &Line) -> Span {
        let is_its = |site: &&Site| site.role == Role::Result && line.span.contains(site.span);
        self.sites.iter().find(is_its).map_or(line.span, |site| site.span)
    }

    /// Why a run stopped, in which call, and at which part of the text.
    pub fn explain(&self, failure: &Failure) -> String {
        let call = failure.chain.last().map(|call| self.call_text(call.function, &call.arguments));
        let call = call.map(|call| format!(" That is in {call}.")).unwrap_or_default();
        format!("{failure}{call}{}", failure.place.underlined(&self.source))
    }

    /// `F(2, 3)`, with long lists cut short.
    pub fn call_text(&self, function: FunctionId, arguments: &[Value]) -> String {
        let arguments = joined(arguments.iter().map(Value::brief), ", ");
        format!("{}({arguments})", self.function(function).name)
    }
}
