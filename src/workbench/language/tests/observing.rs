use super::*;
use crate::text::phrase::joined;
use crate::workbench::language::program::{Function, Line};

struct Log<'a> {
    design: &'a Design,
    lines: Vec<String>,
}

impl Log<'_> {
    fn calls<'c>(&self, calls: impl IntoIterator<Item = &'c Call>) -> String {
        joined(
            calls.into_iter().map(|call| self.design.call_text(call.function, &call.arguments)),
            " ",
        )
    }
}

fn named<'a>(pairs: impl Iterator<Item = (&'a str, &'a Value)>) -> String {
    joined(pairs.map(|(name, value)| format!("{name}={}", value.snapshot())), " ")
}

impl Observer for Log<'_> {
    fn entered(&mut self, call: &Call, _: u64) {
        self.lines.push(format!("enter {}", self.calls([call])));
    }

    fn memo_hit(&mut self, call: &Call, value: &Value) {
        self.lines.push(format!("hit {} = {value}", self.calls([call])));
    }

    fn line_matched(&mut self, id: FunctionId, line: usize) {
        let function: &Function = self.design.function(id);
        let Line { head, is_base_case, .. } = &function.lines()[line];
        self.lines.push(format!("line {} base={is_base_case}", head.of(self.design.source())));
    }

    fn candidate(&mut self, candidate: Candidate) {
        assert!(candidate.span.of(self.design.source()).ends_with(')'));
        let (names, reads) = (named(candidate.bindings()), self.calls(candidate.reads));
        self.lines.push(format!("candidate [{names}] {} from [{reads}]", candidate.value));
    }

    fn chosen(&mut self, winner: Option<usize>, value: &Value) {
        self.lines.push(format!("chosen {winner:?} {value}"));
    }

    fn returned(&mut self, call: &Call, value: &Value, reads: &[Call], _: u64) {
        self.lines.push(format!("{} = {value} from [{}]", self.calls([call]), self.calls(reads)));
    }
}

fn log(text: &str, typed: &str) -> Vec<String> {
    let design = parsed(text);
    let work = |stack: &Stack| {
        let (log, settings) =
            (Log { design: &design, lines: Vec::new() }, Settings::within(Limits::TINY));
        let mut run: Run<Log> = design.start(stack, &given(&design, typed), settings, log).unwrap();
        run.answer().unwrap();
        run.observer.lines
    };
    with_deep_stack(work).unwrap()
}

#[test]
fn an_equation_reports_its_lines_reads_and_choices() {
    let text = "input p[1..n]\nR(j) = max(p[i] + R(j-i) for i in 1..j)\nR(0) = 0\nanswer = R(n)";
    let expected = [
        "enter R(2)",
        "line R(j) base=false",
        "enter R(1)",
        "line R(j) base=false",
        "enter R(0)",
        "line R(0) base=true",
        "R(0) = 0 from []",
        "candidate [i=1] 1 from [R(0)]",
        "chosen Some(0) 1",
        "R(1) = 1 from [R(0)]",
        "candidate [i=1] 2 from [R(1)]",
        "hit R(0) = 0",
        "candidate [i=2] 5 from [R(0)]",
        "chosen Some(1) 5",
        "R(2) = 5 from [R(1) R(0)]",
    ];
    assert_eq!(log(text, "p=1 5"), expected);
}

#[test]
fn an_or_between_calls_is_a_choice() {
    let lines = log("F(i) = i = 2\nanswer = F(1) or F(2) or F(3)", "");
    assert_eq!(lines[lines.len() - 2..], ["candidate [] true from [F(2)]", "chosen Some(1) true"]);
}
