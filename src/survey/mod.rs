//! Surveys: the same few invariants of very many modules, as a table or as counts.
//!
//! ```text
//! family -> chunks of keys -> batch (small K, many modules at once) -+-> table -> survey or counts
//!                          -> plain (one module at a time) ----------+
//! ```
//!
//! Every column is an invariant, so no row depends on the route, on the chunks or on the threads.

mod algebra;
mod batch;
mod column;
mod cost;
mod counts;
mod family;
mod rows;
mod run;
mod stored;
mod table;
#[cfg(test)]
mod tests;

pub use column::Column;
pub use counts::Counts;
pub use family::{Family, Origin};
pub use rows::{ColumnDigits, Survey};
