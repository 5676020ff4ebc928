//! The call that this thread is working for: its settings, progress, cancellation and threads.
//!
//! The arithmetic primitives report their [`work`], so every loop built on them can be cancelled
//! without passing a context. A cancellation unwinds to [`run`]; all state is owned, so nothing
//! leaks. Caches must therefore be filled by computing first and storing afterwards.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, mpsc};
use std::time::{Duration, Instant};

use crate::error::ensure;
use crate::kernel::memory;
use crate::options::{Callback, Settings};
use crate::{Error, ErrorKind, Options, Progress, Result};

const REPORT_INTERVAL: Duration = Duration::from_millis(20);
/// Units of work, of about a nanosecond each, between two looks at the clock.
const POLL_INTERVAL: usize = 1 << 19;
/// What any counted call costs, however short its operands.
const CALL_OVERHEAD: usize = 16;
/// What [`run`] costs. Counting it lets a long series of short calls reach a poll.
const RUN_OVERHEAD: usize = 64;
/// Smaller requests are not worth a system call.
const SMALL_ALLOCATION: u128 = 1 << 20;

const WORKER_NAME: &str = "drinfeld-worker";

/// What the threads of one call have in common.
#[derive(Default)]
struct Shared {
    stopped: AtomicBool,
    done: AtomicU64,
}

struct Job {
    settings: Settings,
    /// Absent on worker threads.
    callback: Option<Callback>,
    shared: Arc<Shared>,
    stage: Cell<(&'static str, u64)>,
    reported: Cell<Option<Instant>>,
}

/// The payload that unwinds to [`run`].
struct Stop(Error);

thread_local! {
    static CREDIT: Cell<usize> = const { Cell::new(POLL_INTERVAL) };
    static CURRENT: Cell<Option<Rc<Job>>> = const { Cell::new(None) };
}

fn replace(job: Option<Rc<Job>>) -> Option<Rc<Job>> {
    CURRENT.try_with(|current| current.replace(job)).ok().flatten()
}

fn current() -> Option<Rc<Job>> {
    let job = replace(None);
    replace(job.clone());
    job
}

/// Makes a job current until it is dropped.
struct Scope(Option<Rc<Job>>);

impl Scope {
    fn enter(settings: Settings, callback: Option<Callback>, shared: Arc<Shared>) -> Self {
        let (stage, reported) = (Cell::new(("computing", 0)), Cell::new(None));
        Self(replace(Some(Rc::new(Job { settings, callback, shared, stage, reported }))))
    }
}

impl Drop for Scope {
    fn drop(&mut self) {
        replace(self.0.take());
    }
}

impl Job {
    fn report(&self) {
        if let Some(callback) = &self.callback {
            let (stage, total) = self.stage.get();
            let done = self.shared.done.load(Relaxed).min(total);
            let _outside = Scope(replace(None));
            if !callback(Progress { stage, done, total }) {
                self.shared.stopped.store(true, Relaxed);
            }
            self.reported.set(Some(Instant::now()));
        }
    }

    fn stop_if_asked(&self) {
        if self.shared.stopped.load(Relaxed) {
            fail(Error::new(ErrorKind::Cancelled, "the computation was cancelled"));
        }
    }
}

pub fn run<T>(options: &Options, calls: impl FnOnce() -> Result<T>) -> Result<T> {
    let (mut calls, mut outcome) = (Some(calls), None);
    run_in_scope(options, &mut || outcome = calls.take().map(|calls| calls()))?;
    outcome.expect("the calls have run")
}

/// The part of [`run`] that is compiled once, and not for each of its hundreds of callers.
fn run_in_scope(options: &Options, calls: &mut dyn FnMut()) -> Result<()> {
    let _scope = Scope::enter(options.settings, options.callback.clone(), Arc::default());
    let calls = || {
        work(RUN_OVERHEAD);
        calls()
    };
    catch_unwind(AssertUnwindSafe(calls)).map_err(|payload| match payload.downcast::<Stop>() {
        Ok(stop) => stop.0,
        Err(panic) => resume_unwind(panic),
    })
}

/// Ends the call with an error from where no `Result` can be returned. Outside [`run`] it panics.
#[cold]
pub fn fail(error: Error) -> ! {
    assert!(current().is_some(), "{error}");
    resume_unwind(Box::new(Stop(error)))
}

/// Whether [`parallel`] started this thread. A panic here is raised again on the calling thread.
pub fn is_worker() -> bool {
    std::thread::current().name() == Some(WORKER_NAME)
}

pub fn settings() -> Settings {
    current().map_or(Settings::DEFAULT, |job| job.settings)
}

/// Starts a step of `total` units, or of an unknown number if that is 0.
pub fn stage(name: &'static str, total: usize) {
    if let Some(job) = current().filter(|job| job.callback.is_some()) {
        job.stage.set((name, total as u64));
        job.shared.done.store(0, Relaxed);
        job.report();
        job.stop_if_asked();
    }
}

/// Marks units of the current step as finished.
pub fn advance(units: usize) {
    if let Some(job) = current() {
        job.shared.done.fetch_add(units as u64, Relaxed);
    }
}

/// Counts work of about `units` nanoseconds. The call may be cancelled here.
#[inline]
pub fn work(units: usize) {
    let left = CREDIT.with(|credit| {
        credit.set(credit.get().saturating_sub(units + CALL_OVERHEAD));
        credit.get()
    });
    if left == 0 {
        poll();
    }
}

#[cold]
fn poll() {
    CREDIT.set(POLL_INTERVAL);
    if let Some(job) = current() {
        if job.reported.get().is_none_or(|time| time.elapsed() >= REPORT_INTERVAL) {
            job.report();
        }
        job.stop_if_asked();
        // A failed allocation would end the process, so the call ends while there is still room.
        if !memory::is_within_ulimit(0) {
            fail(Error::new(ErrorKind::OutOfMemory, "the process is about to reach its limit on memory (ulimit)"));
        }
    }
}

/// Precedes an allocation. A large one is reserved, and may fail the call. A small one counts as
/// work, so that few are made between two looks at the memory that is left.
#[inline]
pub fn allocating(bytes: usize) {
    /// Smaller requests are too frequent to ask the system about.
    const LARGE: usize = 1 << 22;
    if bytes >= LARGE {
        reserve(bytes).unwrap_or_else(|error| fail(error));
    }
    work(bytes / 8);
}

/// A copy of a list that may be long.
pub fn copy<T: Clone>(items: &[T]) -> Vec<T> {
    allocating(size_of_val(items));
    items.to_vec()
}

/// Checks, before a step starts, that it may use this many bytes.
pub fn reserve(bytes: impl TryInto<u128>) -> Result<()> {
    let bytes = bytes.try_into().unwrap_or(u128::MAX);
    let limit = settings().memory_limit;
    ensure!(
        bytes <= limit.into() || limit == u64::MAX,
        OutOfMemory,
        "the computation needs about {bytes} bytes of memory, above the limit of {limit}"
    );
    ensure!(
        bytes < SMALL_ALLOCATION || usize::try_from(bytes).is_ok_and(memory::is_available),
        OutOfMemory,
        "the computation needs about {bytes} bytes of memory, more than the system can give"
    );
    Ok(())
}

/// Applies `task` to each item, on as many threads as the call allows, and keeps the order.
///
/// The threads end before this returns, so the process can fork at any time between calls.
pub fn parallel<I: Send, T: Send>(items: Vec<I>, task: impl Fn(I) -> T + Sync) -> Vec<T> {
    /// The address space of a thread's stack, and what glibc maps to give it a heap.
    const WORKER_BYTES: usize = 132 << 20;
    let workers = settings().threads.min(items.len()).saturating_sub(1);
    let Some(job) = current().filter(|_| workers > 0 && memory::is_within_ulimit(workers * WORKER_BYTES)) else {
        return items.into_iter().map(task).collect();
    };
    let (settings, shared) = (Settings { threads: 1, ..job.settings }, &job.shared);
    let queue = Mutex::new(items.into_iter().enumerate());
    let next = || queue.lock().ok()?.next();
    let (results, failure) = (Mutex::new(Vec::new()), Mutex::new(None));
    let attempt = |body: &mut dyn FnMut()| {
        if let Err(payload) = catch_unwind(AssertUnwindSafe(body)) {
            // The first failure is the cause; it stops the other threads.
            failure.lock().expect("nothing panics under this lock").get_or_insert(payload);
            shared.stopped.store(true, Relaxed);
        }
    };
    let drain = || {
        while let Some((index, item)) = next() {
            let result = task(item);
            results.lock().expect("nothing panics under this lock").push((index, result));
        }
    };
    std::thread::scope(|scope| {
        let (alive, all_ended) = mpsc::channel::<()>();
        let spawn = |_| {
            let (alive, attempt, drain) = (alive.clone(), &attempt, &drain);
            let worker = move || {
                let (_alive, _scope) = (alive, Scope::enter(settings, None, shared.clone()));
                attempt(&mut || drain());
            };
            // If the system refuses a thread, the others take its share.
            std::thread::Builder::new().name(WORKER_NAME.into()).spawn_scoped(scope, worker).ok()
        };
        let handles: Vec<_> = (0..workers).filter_map(spawn).collect();
        drop(alive);
        attempt(&mut || {
            drain();
            while all_ended.recv_timeout(REPORT_INTERVAL) == Err(mpsc::RecvTimeoutError::Timeout) {
                poll();
            }
        });
        // Unlike the end of the scope, a join also waits for the thread-local destructors.
        handles.into_iter().for_each(|handle| drop(handle.join()));
    });
    if let Some(payload) = failure.into_inner().expect("nothing panics under this lock") {
        resume_unwind(payload);
    }
    let mut results = results.into_inner().expect("nothing panics under this lock");
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Calls `task` on one run of neighbouring items for each thread, with the index of the run's first
/// item. `nanoseconds` estimates the whole job: a short one stays on this thread.
pub fn parallel_chunks<I: Send>(items: &mut [I], nanoseconds: f64, task: impl Fn(usize, &mut [I]) + Sync) {
    /// Several times the cost of starting a thread.
    const WORTH_A_THREAD: f64 = 200e3;
    let threads = (nanoseconds / WORTH_A_THREAD) as usize;
    if threads < 2 || items.len() < 2 {
        return task(0, items);
    }
    let size = items.len().div_ceil(threads.min(settings().threads));
    parallel(items.chunks_mut(size).enumerate().collect(), |(i, chunk)| task(i * size, chunk));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parallel_keeps_the_order() {
        let squares = Options::new().threads(3).run(|| Ok(parallel((0..50).collect(), |i: u32| i * i)));
        assert_eq!(squares.unwrap(), (0..50).map(|i| i * i).collect::<Vec<_>>());
    }

    #[test]
    fn the_calling_thread_cancels_endless_workers() {
        let caller = std::thread::current().id();
        let options = Options::new().threads(3).progress(move |_| {
            assert_eq!(std::thread::current().id(), caller);
            false
        });
        let endless = |()| loop {
            work(1000);
        };
        let outcome: Result<Vec<()>> = options.run(|| Ok(parallel(vec![(); 3], endless)));
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
        assert!(current().is_none());
    }

    #[test]
    fn only_started_threads_are_workers() {
        let both = std::sync::Barrier::new(2);
        let task = |()| (both.wait(), is_worker()).1;
        let roles = Options::new().threads(2).run(|| Ok(parallel(vec![(); 2], task))).unwrap();
        assert!(roles[0] != roles[1] && !is_worker());
    }

    #[test]
    fn memory_is_refused_in_advance() {
        let limited = Options::new().memory_limit(100);
        assert_eq!(limited.run(|| reserve(100)), Ok(()));
        assert_eq!(limited.run(|| reserve(101)).unwrap_err().kind(), ErrorKind::OutOfMemory);
        assert_eq!(reserve(1u64 << 60).unwrap_err().kind(), ErrorKind::OutOfMemory);
    }
}
