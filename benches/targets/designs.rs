//! How long a verdict takes, and how fast a design runs.

use std::process::Command;

use super::{percentile, report, timed};

const LCS: &str = "input text a[1..m], text b[1..n]
L(i, j) = 0 if i = 0 or j = 0
        = 1 + L(i-1, j-1) if a[i] = b[j]
        = max(L(i-1, j), L(i, j-1)) otherwise
answer = L(m, n)";
const LCS_IN_PYTHON: &str = "import functools, sys
sys.setrecursionlimit(10**5)
a, b = sys.argv[1:]
@functools.cache
def L(i, j):
    if i == 0 or j == 0: return 0
    if a[i-1] == b[j-1]: return 1 + L(i-1, j-1)
    return max(L(i-1, j), L(i, j-1))
print(L(len(a), len(b)))";

pub fn measure() {
    let home = tempfile::tempdir().unwrap();
    let file = home.path().join("design.txt");
    let tutor = || {
        let mut command = Command::new(env!("CARGO_BIN_EXE_subproblem"));
        command.env("SUBPROBLEM_HOME", home.path());
        command
    };
    let verdict = |entry: &str| {
        let (head, text) = entry.split_once('\n').unwrap();
        std::fs::write(&file, text).unwrap();
        let (time, output) = timed(|| {
            tutor().args(["design", head.split(' ').next().unwrap()]).arg(&file).output().unwrap()
        });
        assert!(matches!(output.status.code(), Some(0 | 1)), "{head}");
        time
    };
    let times = Vec::from_iter(
        include_str!("../../src/course/lesson/designs.txt").split("\n== ").skip(1).map(verdict),
    );
    report("a verdict, median", percentile(times.clone(), 50), 500.0, "ms");
    report("a verdict, slowest", percentile(times, 100), 3000.0, "ms");

    use rand::{RngExt, SeedableRng};
    let mut random = rand::rngs::ChaCha8Rng::seed_from_u64(1);
    let [a, b] =
        [(); 2].map(|()| String::from_iter((0..700).map(|_| random.random_range('a'..='z'))));
    std::fs::write(&file, LCS).unwrap();
    let median = |command: &mut Command| {
        let run = |_| {
            Some(timed(|| command.output()))
                .filter(|(_, output)| output.as_ref().is_ok_and(|output| output.status.success()))
        };
        let times: Option<Vec<_>> = (0..7).map(run).map(|run| Some(run?.0)).collect();
        times.map(|times| percentile(times, 50))
    };
    let own =
        median(tutor().arg("run").arg(&file).args([format!("a={a}"), format!("b={b}")])).unwrap();
    match median(Command::new("python3").args(["-c", LCS_IN_PYTHON, &a, &b])) {
        Some(python) => report(
            &format!("LCS of 700 letters, {own:.0} ms, against CPython's {python:.0}"),
            own / python,
            0.33,
            "×",
        ),
        None => {
            println!("LCS of 700 letters takes {own:.0} ms; python3 could not be run to compare")
        }
    }
}
