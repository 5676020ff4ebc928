//! The primes of F_q\[T\]: factoring, proofs of irreducibility, default moduli, and multiplicative orders.

pub mod cost;
mod irreducible;
mod moduli;
mod order;
mod over_field;
mod primes;
mod sieve;
mod split;
#[cfg(test)]
mod tests;

pub use irreducible::{is_irreducible, prime_divisors};
pub use moduli::{default_ring, is_probed_irreducible};
pub use order::period;
pub use over_field::{ATTEMPTS, factor_over_field};
pub use primes::{Primes, check_prime_degree, random_prime};
pub use sieve::Sieve;
pub use split::{factor, prime_key, squarefree_parts};
