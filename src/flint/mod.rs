//! Safe owners of FLINT objects. Nothing else uses `flint_sys`.
//!
//! FLINT aborts on bad input and on a failed allocation, so each function here checks its
//! arguments, and reserves memory, first.
#![allow(unsafe_code)]

#[cfg(test)]
pub mod factor;
pub mod integer;
pub mod nmod;

use crate::job;

/// Frees FLINT's caches for a thread when the thread ends.
struct Caches;

impl Drop for Caches {
    fn drop(&mut self) {
        // SAFETY: no FLINT call is under way on this thread, and no object of ours points into the caches.
        unsafe { flint_sys::flint::flint_cleanup() }
    }
}

/// Precedes any FLINT call that allocates: at most about `bytes`.
fn prepare(bytes: usize) {
    thread_local!(static CACHES: Caches = const { Caches });
    // This fails only while the thread ends.
    let _ = CACHES.try_with(|_| ());
    job::allocating(bytes);
}
