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

    fn stored(&mut self, list: &Value, position: usize, value: &Value, span: Span) {
        let text = span.of(self.design.source());
        self.lines.push(format!("{text}: {value} at {position} of {}", list.snapshot()));
    }

    fn returned(&mut self, call: &Call, value: &Value, reads: &[Call], _: u64) {
        self.lines.push(format!("{} = {value} from [{}]", self.calls([call]), self.calls(reads)));
    }
}

fn log(text: &str, typed: &str) -> Vec<String> {
    let design = parsed(text);
    let work = |stack: &Stack| {
        let mut log = Log { design: &design, lines: Vec::new() };
        let (values, settings) = (given(&design, typed), Settings::within(Limits::TINY));
        design.start(stack, &values, settings, Some(&mut log)).unwrap().answer().unwrap();
        log.lines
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

#[test]
fn each_store_into_a_list_is_reported() {
    let text = "def f(M):\n    M[2] = 5\n    M[1] += 1\n    M.append(7)\n    M += [8, 9]\n    \
                return M.pop()\nanswer = f([0, 0])";
    let expected = [
        "M[2]: 5 at 1 of [0, 5]",
        "M[1]: 1 at 0 of [1, 5]",
        "M.append(7): 7 at 2 of [1, 5, 7]",
        "M += [8, 9]: 8 at 3 of [1, 5, 7, 8, 9]",
        "M += [8, 9]: 9 at 4 of [1, 5, 7, 8, 9]",
    ];
    assert_eq!(log(text, "")[1..6], expected);
}

#[test]
fn every_step_is_charged_to_one_line() {
    struct ByLine<'a>(&'a str, [u64; 9]);
    impl Observer for ByLine<'_> {
        fn spent(&mut self, line: Span, steps: u64) {
            self.1[line.place(self.0).line] += steps;
        }
    }
    let text = "input n\nF(0) = 0\nF(i) = F(i-1) + 1\ndef f():\n    for i in 1..n:\n        \
                x = F(i) * 2\n    return x\nanswer = f()";
    let (design, mut lines) = (parsed(text), ByLine(text, [0; 9]));
    let work = |stack: &Stack| {
        let settings = Settings::within(Limits::TINY);
        let mut run = design.start(stack, &[Value::Int(10)], settings, Some(&mut lines)).unwrap();
        run.answer().map(|_| run.steps()).unwrap()
    };
    let steps = with_deep_stack(work).unwrap();
    // Eleven calls try line 2. Ten go on to line 3, for an index, a call and a sum.
    assert_eq!(lines.1, [0, 0, 11, 30, 0, 11, 30, 1, 1]);
    assert_eq!(lines.1.iter().sum::<u64>(), steps);
}

#[test]
fn an_analysis_can_read_the_program() {
    let design = parsed(
        "input p[1..n]\nF(i, 0) = 0\nF(i, j) = p[j] + max(F(k, j-1) for k in 1..i)\nanswer = F(n, n)",
    );
    let text = |expr: &&Expr| expr.span.of(design.source());
    let all = design.expressions();
    let calls = all.iter().filter(|expr| matches!(expr.node, Node::Call(..)));
    assert_eq!(Vec::from_iter(calls.map(text)), ["F(k, j-1)", "F(n, n)"]);
    assert_eq!(
        Vec::from_iter(all.iter().filter(|it| it.is_a_loop()).map(text)),
        ["max(F(k, j-1) for k in 1..i)"]
    );
    assert_eq!(design.functions()[0].lines()[0].names, [("i".into(), 0)]);
}
