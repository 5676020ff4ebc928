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

/// [`least`] for two things that take turns, so that a slow spell of the machine falls on both.
pub fn alternating(budget: f64, mut first: impl FnMut() -> f64, mut second: impl FnMut() -> f64) -> [f64; 2] {
    let mut best_second = f64::MAX;
    let best_first = least(budget, || {
        best_second = best_second.min(second());
        first()
    });
    [best_first, best_second]
}
