//! One rule for timing the library and its peers.

use std::hint::black_box;
use std::time::Instant;

/// The least of the times that `run` reports, over runs that add up to `budget` seconds, 200 at most.
pub fn least(budget: f64, mut run: impl FnMut() -> f64) -> f64 {
    let (mut best, start) = (f64::MAX, Instant::now());
    for _ in 0..200 {
        best = best.min(run());
        if start.elapsed().as_secs_f64() >= budget {
            break;
        }
    }
    best
}

/// The seconds of one call, with the release of its result.
pub fn once<T>(call: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    drop(black_box(call()));
    start.elapsed().as_secs_f64()
}

pub const BUDGET: f64 = 0.5;

pub fn seconds<T>(mut call: impl FnMut() -> T) -> f64 {
    least(BUDGET, || once(&mut call))
}

/// All the times, in increasing order, of things that take turns for `budget` seconds.
pub fn sorted_rounds<const N: usize>(budget: f64, mut round: impl FnMut() -> [f64; N]) -> [Vec<f64>; N] {
    let (mut times, start) = ([const { Vec::new() }; N], Instant::now());
    while start.elapsed().as_secs_f64() < budget {
        times.iter_mut().zip(round()).for_each(|(list, time)| list.push(time));
    }
    times.iter_mut().for_each(|list| list.sort_by(f64::total_cmp));
    times
}
