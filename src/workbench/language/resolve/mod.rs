//! From [`syntax`](super::syntax) to a [`Program`]: each name gets its meaning.

mod application;
mod equation;
mod expression;
mod loops;
mod statement;

use super::error::{Reading, Refusal, Span, refuse};
use super::inputs::{InputKind, InputLine};
use super::program::{
    Body, Definition, Expr, Function, FunctionId, Global, Node, Program, Role, Site, Slot, Target,
    Variable,
};
use super::syntax::{self, Case, Document, Form, Head};
use super::vocabulary::{self, Builtin, FUNCTIONS, Feature, Provided};
use crate::order::Arrange;
use crate::text::phrase::counted;

pub(super) fn program<'a>(
    source: &'a str,
    document: &Document<'a>,
    line: &'a InputLine,
    withheld: &'a [Feature],
) -> Reading<(Program, Vec<Site>)> {
    let mut resolver = Resolver::new(source, line, withheld);
    let written: Vec<_> =
        document.definitions.iter().filter(|d| !resolver.restates_length(d)).collect();
    resolver.declare_functions(document)?;
    for (index, definition) in written.iter().enumerate() {
        resolver.declare_values(definition, index)?;
    }
    resolver.define_functions(document)?;
    let definitions = written.iter().map(|d| resolver.definition(d)).collect::<Reading<_>>()?;
    let answer = resolver.answer(document)?;
    let Resolver { functions, globals, mut sites, changes_lists, .. } = resolver;
    // The cases under `F(0) = F(1) = …` are resolved once for each head.
    let mut seen = rustc_hash::FxHashSet::default();
    sites.retain(|site| seen.insert((site.span, std::mem::discriminant(&site.role))));
    sites.arrange_by_key(|site| site.span);
    Ok((Program { functions, globals, definitions, answer, changes_lists }, sites))
}

struct Resolver<'a> {
    source: &'a str,
    line: &'a InputLine,
    withheld: &'a [Feature],
    functions: Vec<Function>,
    globals: Vec<Global>,
    scope: Scope<'a>,
    sites: Vec<Site>,
    /// How many calls have been resolved. It tells whether an expression has one.
    calls: usize,
    changes_lists: bool,
}

#[derive(Default)]
struct Scope<'a> {
    /// The innermost is last.
    locals: Vec<Local<'a>>,
    slots: usize,
    is_def: bool,
    loops: usize,
}

#[derive(Clone, Copy)]
struct Local<'a> {
    name: &'a str,
    slot: Slot,
    may_be_unset: bool,
}

impl<'a> Scope<'a> {
    fn find(&self, name: &str) -> Option<Local<'a>> {
        self.locals.iter().rev().find(|local| local.name == name).copied()
    }

    fn add(&mut self, name: &'a str, may_be_unset: bool) -> Slot {
        self.locals.push(Local { name, slot: self.slots, may_be_unset });
        self.slots += 1;
        self.slots - 1
    }
}

impl<'a> Resolver<'a> {
    fn new(source: &'a str, line: &'a InputLine, withheld: &'a [Feature]) -> Self {
        let names = line.inputs().iter().map(|input| &input.name).chain(line.lengths());
        Self {
            source,
            line,
            withheld,
            functions: Vec::new(),
            globals: names.map(|name| Global { name: name.clone(), definition: None }).collect(),
            scope: Scope::default(),
            sites: Vec::new(),
            calls: 0,
            changes_lists: false,
        }
    }

    fn quote(&self, span: Span) -> &'a str {
        span.of(self.source)
    }

    fn note(&mut self, span: Span, role: Role) {
        self.sites.push(Site { span, role });
    }

    fn global(&self, name: &str) -> Option<usize> {
        self.globals.iter().position(|global| global.name == name)
    }

    fn function(&self, name: &str) -> Option<FunctionId> {
        self.functions.iter().position(|function| function.name == name).map(FunctionId)
    }

    fn is_input(&self, name: &str) -> bool {
        self.global(name).is_some_and(|index| self.globals[index].definition.is_none())
    }

    fn is_number_input(&self, name: &str) -> bool {
        let input = self.line.inputs().iter().find(|input| input.name == name);
        self.scope.find(name).is_none()
            && self.is_input(name)
            && input.is_none_or(|input| input.kind == InputKind::Number)
    }

    /// `n = len(A)` after `input A[1..n]` says nothing new.
    fn restates_length(&self, definition: &syntax::Definition) -> bool {
        let (Some(pattern), [Case { value, condition: None }]) =
            (&definition.pattern, &definition.cases[..])
        else {
            return false;
        };
        let list = match (&value.form, value.as_head()) {
            (Form::Enclosed(Builtin::Len, list), _) => list.name(),
            (_, Some(Head { name: "len", arguments, .. })) if arguments.len() == 1 => {
                arguments[0].name()
            }
            _ => return false,
        };
        self.line.inputs().iter().any(|input| {
            list == Some(&input.name)
                && input.extents.first().is_some_and(|extent| {
                    extent.excess() == 0
                        && pattern.name().is_some_and(|name| extent.length_name() == Some(name))
                })
        })
    }

    fn declare_functions(&mut self, document: &Document<'a>) -> Reading<()> {
        let equations = document.equations.iter().flat_map(|equation| &equation.heads);
        let heads = equations
            .map(|head| (head, false))
            .chain(document.defs.iter().map(|def| (&def.head, true)));
        for (&Head { name, ref arguments, span }, is_def) in heads {
            if self.is_input(name) {
                let message =
                    format!("`{name}` is an input, so it can't be defined. Use a new name.");
                return refuse(span, message);
            }
            let Some(FunctionId(known)) = self.function(name) else {
                let parameters = arguments.iter().map(|a| self.quote(a.span).into()).collect();
                let body = Body::Lines(Vec::new());
                self.functions.push(Function {
                    name: name.into(),
                    parameters,
                    variables: Vec::new(),
                    extent: span,
                    span,
                    slots: 0,
                    body,
                });
                continue;
            };
            let known = &self.functions[known];
            if is_def || known.parameters.len() != arguments.len() {
                let line = known.span.place(self.source).line;
                let count = counted(known.parameters.len(), "argument");
                return refuse(
                    span,
                    match is_def {
                        true => format!("`{name}` is also defined on line {line}. Use a new name."),
                        false => {
                            format!("`{name}` has {count} on line {line}. Give it as many here.")
                        }
                    },
                );
            }
        }
        Ok(())
    }

    fn define_functions(&mut self, document: &Document<'a>) -> Reading<()> {
        for index in 0..self.functions.len() {
            let name = self.functions[index].name.clone();
            if let Some(def) = document.defs.iter().find(|def| def.head.name == name) {
                let known = self.sites.len();
                self.functions[index].body = Body::Def(self.def(def)?);
                let spans = self.sites[known..].iter().map(|site| site.span);
                self.functions[index].extent = spans.fold(def.head.span, Span::to);
                self.functions[index].slots = self.scope.slots;
            } else {
                let equations = document.equations.iter().filter(|e| e.heads[0].name == name);
                self.define_by_equations(FunctionId(index), &Vec::from_iter(equations))?;
            }
            self.list_variables(index);
        }
        Ok(())
    }

    /// The scope is still that of this function.
    fn list_variables(&mut self, index: usize) {
        let function = &mut self.functions[index];
        let own = self.scope.locals.iter().filter(|_| !function.is_remembered());
        let mut own =
            Vec::from_iter(own.map(|local| Variable { name: local.name.into(), slot: local.slot }));
        let parameter =
            |(slot, name): (Slot, &String)| match own.iter().position(|own| own.name == *name) {
                Some(at) => own.remove(at),
                None => Variable { name: name.clone(), slot },
            };
        function.variables = function.parameters.iter().enumerate().map(parameter).collect();
        function.variables.extend(own);
    }

    fn declare_values(&mut self, definition: &syntax::Definition<'a>, index: usize) -> Reading<()> {
        let names = definition.pattern.iter().flat_map(syntax::Expr::bound_names);
        for (name, span) in names.filter(|&(name, _)| name != "_") {
            let cause = if self.is_input(name) {
                format!("`{name}` is an input, and has its value already. Use a new name.")
            } else if self.global(name).is_some() {
                format!(
                    "`{name}` has a value already. Outside a `def`, each value needs a new name."
                )
            } else if self.function(name).is_some() {
                format!(
                    "`{name}` is a function too. Its equations need no table: remove or rename this."
                )
            } else {
                self.globals.push(Global { name: name.into(), definition: Some(index) });
                continue;
            };
            return refuse(span, cause);
        }
        Ok(())
    }

    fn definition(&mut self, definition: &syntax::Definition<'a>) -> Reading<Definition> {
        self.scope = Scope::default();
        let value = self.value_by_cases(&definition.cases)?;
        let target = match (&definition.pattern, &value.node) {
            (Some(pattern), _) => self.pattern(pattern, &mut |resolver, name| {
                resolver.global(name).map_or(Target::Nothing, Target::Global)
            })?,
            (None, Node::Call(id, _)) if !self.functions[id.0].is_remembered() => Target::Nothing,
            (None, _) => {
                let message =
                    format!("This line does nothing. Write `answer = {}`.", self.quote(value.span));
                return refuse(value.span, message);
            }
        };
        Ok(Definition { target, value, slots: self.scope.slots })
    }

    fn value_by_cases(&mut self, cases: &[Case<'a>]) -> Reading<Expr> {
        const MAX_CASES: usize = 50;
        let Some(plain) = cases.iter().find(|case| case.condition.is_none()) else {
            return refuse(
                cases[0].value.span,
                "Add a case for when no condition holds: `x if c else y`.",
            );
        };
        if let Some(extra) = cases.get(MAX_CASES) {
            return refuse(extra.value.span, "There are too many cases. Use an equation.");
        }
        let mut rest = self.noted(&plain.value, Role::Result)?;
        for case in cases.iter().rev() {
            if let Some(condition) = &case.condition {
                let parts =
                    [self.condition(condition)?, self.noted(&case.value, Role::Result)?, rest];
                rest = Expr { span: case.value.span, node: Node::If(Box::new(parts)) };
            }
        }
        Ok(rest)
    }

    fn answer(&self, document: &Document) -> Reading<usize> {
        let is_answer = |global: &Global| global.name.eq_ignore_ascii_case("answer");
        if let Some(index) =
            self.global("answer").or_else(|| self.globals.iter().position(is_answer))
        {
            return Ok(index);
        }
        let last = document.definitions.last().and_then(|last| last.pattern.as_ref()?.name());
        let suggested = self.globals.iter().filter(|g| vocabulary::suggests_answer(&g.name));
        if let [only] = Vec::from_iter(suggested)[..]
            && last == Some(&only.name)
            && let Some(index) = self.global(&only.name)
        {
            return Ok(index);
        }
        let example = self.functions.first().map_or("…".into(), |f| format!("{}(…)", f.name));
        refuse(
            document.end,
            format!("Say what the result is, on a line of its own: `answer = {example}`."),
        )
    }

    /// Names and tuples of them. `bind` gives each name its place.
    fn pattern(
        &mut self,
        pattern: &syntax::Expr<'a>,
        bind: &mut impl FnMut(&mut Self, &'a str) -> Target,
    ) -> Reading<Target> {
        let parts: Vec<_> = match &pattern.ungrouped().form {
            Form::Name(name)
                if vocabulary::constant(name).is_none() || !is_spelled_plainly(name) =>
            {
                return Ok(bind(self, name));
            }
            Form::Tuple(parts) => parts.iter().collect(),
            Form::List(items) if items.iter().all(|item| item.clauses.is_empty()) => {
                items.iter().map(|item| &item.value).collect()
            }
            _ => return refuse(pattern.span, "A name is needed here, or several as in `a, b`."),
        };
        let parts = parts.into_iter().map(|part| self.pattern(part, bind));
        Ok(Target::Tuple(parts.collect::<Reading<_>>()?, pattern.span))
    }

    fn unknown(&self, name: &str, span: Span) -> Refusal {
        let locals = self.scope.locals.iter().map(|local| local.name);
        let values = locals.chain(self.globals.iter().map(|global| global.name.as_str()));
        let own: Vec<_> = values.chain(self.functions.iter().map(|f| f.name.as_str())).collect();
        let known = || own.iter().copied().chain(FUNCTIONS.iter().map(|&(known, _)| known));
        let is_near = |known: &&str| name.len() > 2 && strsim::osa_distance(known, name) == 1;
        let letters: Vec<_> = name.chars().take(4).map(String::from).collect();
        let advice = if let Some(advice) = vocabulary::advice(name) {
            advice.into()
        } else if let Some(other) = own.iter().find(|known| known.eq_ignore_ascii_case(name)) {
            format!("Did you mean `{other}`? Capital letters matter.")
        } else if let Some(other) = known().find(is_near) {
            format!("Did you mean `{other}`?")
        } else if (2..4).contains(&letters.len())
            && letters.iter().all(|l| own.contains(&l.as_str()))
        {
            format!("For a product, write `{}`.", letters.join("*"))
        } else if self.scope.is_def {
            "Give it a value, or make it a parameter. A comment starts with `#`.".into()
        } else if self.line.inputs().is_empty() {
            "If it is an input, declare it on the first line, as in `input A[1..n], k`.".into()
        } else {
            format!(
                "Define it, or give it a loop inside the brackets, as in `max(… for {name} in 1..n)`. \
                 The inputs are `{}`.",
                self.line
            )
        };
        Refusal::new(span, format!("`{name}` is not defined. {advice}"))
    }

    fn check_allowed(&self, feature: Feature, span: Span) -> Reading<()> {
        let is_box = matches!(feature, Feature::BlackBox(_));
        if self.withheld.contains(&feature)
            || is_box && self.withheld.contains(&Feature::AllBlackBoxes)
        {
            let used = self.quote(span);
            return refuse(
                span,
                format!("This challenge does not allow `{used}`. Write that part yourself."),
            );
        }
        Ok(())
    }

    fn provided(&self, name: &str) -> Option<Provided> {
        Provided::named(name).filter(|_| self.function(name).is_none())
    }
}

/// `INF = 10^9` defines a name, but `inf` and `True` always have their own meanings.
fn is_spelled_plainly(constant: &str) -> bool {
    matches!(constant, "inf" | "true" | "false" | "none" | "True" | "False" | "None")
}
