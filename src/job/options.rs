//! Settings that hold for the length of a call.

use std::fmt;
use std::sync::Arc;

use crate::error::Result;
use crate::limits;

/// The method that finds the structure of a module of points.
///
/// All give the same invariant factors. Their generators may differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// Chosen from q, d, the rank and the memory limit.
    #[default]
    Auto,
    /// Krylov elimination on the matrix of phi_T: cubic time, quadratic memory.
    Dense,
    /// Block Wiedemann with a certificate: quasi-quadratic time, and linear memory beside a matrix of at most 128 MiB
    /// that it builds where that is quicker and the memory limit allows it.
    MatrixFree,
    /// The baby steps and giant steps of the Frobenius polynomial, with a border: far fewer than d products in K. It leaves
    /// a module that is far from cyclic, or whose rank is above both 32 and the square root of d, to the matrix-free engine.
    Resolvent,
}

/// How far a long call has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// A short description of the current step, for display.
    pub stage: &'static str,
    /// The units of this step that are finished.
    pub done: u64,
    /// The units of this step in all; 0 when that is not known.
    pub total: u64,
}

pub(crate) type Callback = Arc<dyn Fn(Progress) -> bool + Send + Sync>;

/// Settings for the calls made inside [`Options::run`].
///
/// ```
/// use drinfeld::{BaseField, DrinfeldModule, Engine, ErrorKind, Field, Options, OrePolynomial};
///
/// let k = Field::with_degree(&BaseField::prime(2)?, 300)?;
/// let phi = DrinfeldModule::new(&OrePolynomial::new(&k, &[k.generator(), k.one(), k.one()])?)?;
///
/// let impatient = Options::new().progress(|_| false);
/// assert_eq!(impatient.run(|| phi.points()).unwrap_err().kind(), ErrorKind::Cancelled);
///
/// let options = Options::new().engine(Engine::MatrixFree).threads(2);
/// assert_eq!(options.run(|| phi.points())?.dimension(), 300);
/// # Ok::<(), drinfeld::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Options {
    pub(crate) settings: Settings,
    pub(crate) callback: Option<Callback>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub engine: Engine,
    pub threads: usize,
    pub memory_limit: u64,
    pub check_irreducibility: bool,
}

impl Settings {
    pub const DEFAULT: Self =
        Self { engine: Engine::Auto, threads: 1, memory_limit: u64::MAX, check_irreducibility: true };
}

impl Options {
    /// The defaults: automatic engine, one thread, no memory limit, every check, no callback.
    pub fn new() -> Self {
        Self { settings: Settings::DEFAULT, callback: None }
    }

    /// Selects the engine.
    pub fn engine(mut self, engine: Engine) -> Self {
        self.settings.engine = engine;
        self
    }

    /// Allows this many threads, the calling one included; 0 means one for each core.
    ///
    /// The threads end before the call returns, and no result depends on their number.
    pub fn threads(mut self, threads: usize) -> Self {
        self.settings.threads = match threads {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            _ => threads,
        };
        self
    }

    /// Refuses any step whose working memory is estimated above this many bytes; 0 means no limit.
    pub fn memory_limit(mut self, bytes: u64) -> Self {
        self.settings.memory_limit = if bytes == 0 { u64::MAX } else { bytes };
        self
    }

    /// Whether the constructors of [`Field`](crate::Field) prove the modulus irreducible.
    ///
    /// Over an unchecked modulus that is reducible, calls give errors or meaningless answers.
    pub fn check_irreducibility(mut self, check: bool) -> Self {
        self.settings.check_irreducibility = check;
        self
    }

    /// Calls `callback` when a step starts and about every 20 ms, on the calling thread only.
    /// When it returns `false`, `run` ends with [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled).
    pub fn progress(mut self, callback: impl Fn(Progress) -> bool + Send + Sync + 'static) -> Self {
        self.callback = Some(Arc::new(callback));
        self
    }

    /// Runs `calls` under these options.
    ///
    /// A cancellation or a refused allocation unwinds the stack up to here, without a message, and
    /// becomes the error. So it needs `panic = "unwind"`, Rust's default.
    pub fn run<T>(&self, calls: impl FnOnce() -> Result<T>) -> Result<T> {
        self.check()?;
        super::run(self, calls)
    }

    /// Refuses settings that are past the limits.
    pub(crate) fn check(&self) -> Result<()> {
        limits::check("the number of threads", self.settings.threads, limits::THREADS)
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options").field("settings", &self.settings).field("progress", &self.callback.is_some()).finish()
    }
}
