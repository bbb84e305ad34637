//! Measures the speed targets of `docs/performance.md`. It reads `/proc`, so it needs Linux.

mod algorithms;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/common/mod.rs"]
mod common;
mod designs;
#[cfg(target_os = "linux")]
mod screens;
#[cfg(target_os = "linux")]
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/common/terminal.rs"]
mod terminal;

use std::time::Instant;

const PARTS: &[(&str, fn())] = &[
    #[cfg(target_os = "linux")]
    ("screens", screens::measure),
    ("libraries", algorithms::against_libraries),
    ("growth", algorithms::growth),
    ("designs", designs::measure),
];

/// Prints a measurement beside the most that it should be.
fn report(what: &str, value: f64, most: f64, unit: &str) {
    let verdict = if value <= most { "ok" } else { "MISSED" };
    println!("{what:<66} {value:>8.2} {unit:<6} target {most:<6} {verdict}");
}

/// Prints a measurement that has no target.
fn figure(what: &str, value: f64, unit: &str) {
    println!("{what:<66} {value:>8.2} {unit}");
}

fn percentile(mut values: Vec<f64>, percent: usize) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) * percent / 100]
}

fn timed<R>(work: impl FnOnce() -> R) -> (f64, R) {
    let started = Instant::now();
    let result = std::hint::black_box(work());
    (started.elapsed().as_secs_f64() * 1e3, result)
}

/// The number after `name` in a file like `/proc/self/status`.
fn status(path: impl AsRef<std::path::Path>, name: &str) -> f64 {
    let text = std::fs::read_to_string(path).unwrap();
    let line = text.lines().find_map(|line| line.strip_prefix(name)).unwrap();
    line.split_whitespace().nth(1).unwrap().parse().unwrap()
}

fn main() {
    match &Vec::from_iter(std::env::args().skip(1))[..] {
        [flag, name, size] if flag == "--one" => algorithms::one(name, size.parse().unwrap()),
        words => {
            let named = Vec::from_iter(words.iter().filter(|word| !word.starts_with('-')));
            if let Some(word) = named.iter().find(|word| PARTS.iter().all(|part| part.0 != **word))
            {
                let names = Vec::from_iter(PARTS.iter().map(|part| part.0)).join(", ");
                eprintln!("No benchmark is called `{word}`. There are: {names}.");
                std::process::exit(2);
            }
            for (name, measure) in PARTS {
                if named.is_empty() || named.iter().any(|word| word == name) {
                    measure();
                }
            }
        }
    }
}
