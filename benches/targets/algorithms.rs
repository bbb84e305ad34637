//! The untraced algorithms, against libraries and against their own bounds.

use std::process::Command;

use num_bigint::BigInt;
use num_complex::Complex64;
use rand::rngs::ChaCha8Rng;
use rand::{Rng, SeedableRng};
use subproblem::algorithms::{self as own, Fft, PivotRule};

use crate::{figure, percentile, report, status, timed};

fn values(count: usize, seed: u64) -> Vec<i64> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    (0..count).map(|_| i64::from(random.next_u32() >> 2)).collect()
}

fn points(count: usize, seed: u64) -> Vec<(i64, i64)> {
    values(count, seed).into_iter().zip(values(count, !seed)).collect()
}

/// `pair` times ours and theirs on the input of one seed.
fn compare(what: &str, seeds: u64, pair: impl FnMut(u64) -> (f64, f64)) {
    let (ours, theirs) = (0..seeds).map(pair).unzip();
    let (ours, theirs) = (percentile(ours, 50), percentile(theirs, 50));
    figure(&format!("{what}: {ours:.2} ms against {theirs:.2}"), ours / theirs, "times");
}

pub fn against_libraries() {
    let length = 1 << 16;
    let (ours, theirs) =
        (Fft::new(length).unwrap(), rustfft::FftPlanner::new().plan_fft_inverse(length));
    let mut scratch = vec![Complex64::ZERO; theirs.get_inplace_scratch_len()];
    compare("FFT of 2^16, and rustfft", 41, |seed| {
        let mut input =
            Vec::from_iter(values(length, seed).into_iter().map(|x| Complex64::from(x as f64)));
        (
            timed(|| ours.transform(&input)).0,
            timed(|| theirs.process_with_scratch(&mut input, &mut scratch)).0,
        )
    });
    // The work done with random pivots varies widely, so its median needs many runs to settle.
    for rule in [PivotRule::Random, PivotRule::Sample] {
        compare(&format!("Quickselect ({rule:?}), and the standard one"), 301, |seed| {
            let (input, mut copy) = (values(1_000_000, seed), values(1_000_000, seed));
            let (ours, theirs) = (
                timed(|| own::quickselect(input, 500_000, rule, seed)),
                timed(|| *copy.select_nth_unstable(499_999).1),
            );
            assert_eq!(ours.1, Some(theirs.1));
            (ours.0, theirs.0)
        });
    }
    compare("Closest pair, and sorting", 5, |seed| {
        let mut input = points(1_000_000, seed);
        (timed(|| own::closest_pair(&input)).0, timed(|| input.sort_unstable()).0)
    });
}

/// Each method with a size, the powers of n and of log n in its time, and the power of n in its memory.
const BOUNDS: [(&str, usize, f64, i32, f64); 10] = [
    ("merge-sort", 300_000, 1.0, 1, 1.0),
    ("quickselect", 1_000_000, 1.0, 0, 1.0),
    ("median-of-medians", 300_000, 1.0, 0, 1.0),
    ("closest-pair", 100_000, 1.0, 1, 1.0),
    ("hull", 100_000, 1.0, 1, 1.0),
    ("karatsuba", 5000, 1.585, 0, 1.0),
    ("poly-product", 20_000, 1.0, 1, 1.0),
    ("patience", 300_000, 1.0, 1, 1.0),
    ("subset-sum", 1000, 1.0, 0, 1.0),
    ("edit-distance", 300, 2.0, 0, 2.0),
];

/// Prints the time of one run and the peak memory that it adds, its input included.
pub fn one(name: &str, n: usize) {
    let before = status("/proc/self/status", "VmRSS");
    let list = values(n, 1);
    let digits = |seed| {
        String::from_iter(values(n, seed).iter().map(|value| char::from(b'0' + (value % 10) as u8)))
    };
    fn on<I, R>(input: I, work: impl FnOnce(I) -> R) -> f64 {
        timed(|| work(input)).0
    }
    let time = match name {
        "merge-sort" => on(list, own::merge_sort),
        "quickselect" => (0..8)
            .map(|seed| {
                on(list.clone(), |list| own::quickselect(list, n / 2, PivotRule::Random, seed))
            })
            .sum(),
        "median-of-medians" => on(list, |list| own::median_of_medians(list, n / 2)),
        "closest-pair" => on(points(n, 1), |points| own::closest_pair(&points)),
        "hull" => on(points(n, 1), |points| own::convex_hull(&points)),
        "karatsuba" => {
            on([1, 2].map(|seed| digits(seed).parse().unwrap()), |[x, y]| own::karatsuba(&x, &y))
        }
        "poly-product" => {
            on(Vec::from_iter(list.iter().map(|value| BigInt::from(value % 10))), |a| {
                own::polynomial_product(&a, &a)
            })
        }
        "patience" => on(list, |list| own::longest_increasing_subsequence(&list)),
        "subset-sum" => {
            on(Vec::from_iter(list.iter().map(|&value| value as usize % 500)), |list| {
                own::subset_sum(&list, 1000)
            })
        }
        "edit-distance" => on([1, 2].map(digits), |[a, b]| own::edit_distance(&a, &b)),
        _ => panic!("there is no method called {name}"),
    };
    println!("{time} {}", status("/proc/self/status", "VmHWM") - before);
}

/// Caches and rounding to powers of two move a ratio, so up to twice the bound's is allowed.
pub fn growth() {
    for (name, n, power, logs, memory) in BOUNDS {
        let run = |n: usize| -> (f64, f64) {
            let once = |_| {
                let output = Command::new(std::env::current_exe().unwrap())
                    .args(["--one", name, &n.to_string()])
                    .output()
                    .unwrap();
                let text = String::from_utf8(output.stdout).unwrap();
                let (time, size) = text.trim().split_once(' ').unwrap();
                (time.parse::<f64>().unwrap(), size.parse::<f64>().unwrap())
            };
            let (times, sizes) = (0..3).map(once).unzip();
            (percentile(times, 50), percentile(sizes, 50))
        };
        let (small, large) = (run(n), run(10 * n));
        let bound = 10f64.powf(power) * (10.0 * n as f64).log(n as f64).powi(logs);
        report(
            &format!("{name}, n = {n} to 10n: time (bound {bound:.0}; {:.0} ms)", large.0),
            large.0 / small.0,
            (2.0 * bound).round(),
            "times",
        );
        report("  memory", large.1 / small.1, 2.0 * 10f64.powf(memory), "times");
    }
}
