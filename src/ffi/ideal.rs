//! Ideals of a function ring.

use std::ffi::c_char;

use super::boundary::{Digits, Handle, List, call, factors, free, free_list, get, hash};
use super::status::Status;
use crate::{FunctionRing, Ideal, Multivariate, Options};

impl Handle for Ideal {}

/// The ideal that these elements generate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_ideal_new(
    ring: Option<&FunctionRing>,
    generators: *const *mut Multivariate,
    count: u64,
    options: Option<&Options>,
    out: Option<&mut *mut Ideal>,
) -> Status {
    call(options, out, || Ideal::new(arg!(ring), &handles!(generators, count)))
}

/// The ideal that polynomials between commas generate, such as "x, y + 1" or "(x, y + 1)".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_ideal_parse(
    ring: Option<&FunctionRing>,
    text: *const c_char,
    names: *const c_char,
    options: Option<&Options>,
    out: Option<&mut *mut Ideal>,
) -> Status {
    call(options, out, || Ideal::parse_with(arg!(ring), text!(text), names!(names)))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_free(ideal: Option<Box<Ideal>>) {
    free(ideal);
}

/// Frees the list with the handles still in it, and leaves it empty.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_list_free(list: Option<&mut List<Ideal>>) {
    free_list(list);
}

/// Another handle to the same value.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_clone(ideal: Option<&Ideal>, out: Option<&mut *mut Ideal>) -> Status {
    get(out, || Ok(arg!(ideal).clone()))
}

/// Whether the values and their parents are equal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_equal(ideal: Option<&Ideal>, other: Option<&Ideal>, out: Option<&mut i32>) -> Status {
    get(out, || Ok(arg!(ideal) == arg!(other)))
}

/// A hash that equal values share.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_hash(ideal: Option<&Ideal>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(hash(arg!(ideal))))
}

/// The Groebner basis as text, such as "(x, y + 1)".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_ideal_to_text(
    ideal: Option<&Ideal>,
    names: *const c_char,
    out: Option<&mut *mut c_char>,
) -> Status {
    get(out, || Ok(arg!(ideal).to_text(names!(names))))
}

/// The function ring A.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_ring(ideal: Option<&Ideal>, out: Option<&mut *mut FunctionRing>) -> Status {
    get(out, || Ok(arg!(ideal).ring().clone()))
}

/// The reduced Groebner basis in the polynomial ring, relations included, by decreasing leading
/// monomial.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_groebner_basis(ideal: Option<&Ideal>, out: Option<&mut List<Multivariate>>) -> Status {
    get(out, || Ok(arg!(ideal).groebner_basis().to_vec()))
}

/// The dimension of A/ideal over F_q, which for a prime is its residue degree; -1 if it is infinite,
/// as for the zero ideal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_degree(ideal: Option<&Ideal>, out: Option<&mut i64>) -> Status {
    get(out, || Ok(arg!(ideal).degree()))
}

/// Whether it is the zero ideal of A.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_is_zero(ideal: Option<&Ideal>, out: Option<&mut i32>) -> Status {
    get(out, || Ok(arg!(ideal).is_zero()))
}

/// The normal form of a modulo the ideal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_reduce(
    ideal: Option<&Ideal>,
    a: Option<&Multivariate>,
    options: Option<&Options>,
    out: Option<&mut *mut Multivariate>,
) -> Status {
    call(options, out, || arg!(ideal).reduce(arg!(a)))
}

/// Whether a lies in the ideal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_contains(
    ideal: Option<&Ideal>,
    a: Option<&Multivariate>,
    options: Option<&Options>,
    out: Option<&mut i32>,
) -> Status {
    call(options, out, || arg!(ideal).contains(arg!(a)))
}

/// Whether other lies in the ideal, which then divides it.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_contains_ideal(
    ideal: Option<&Ideal>,
    other: Option<&Ideal>,
    options: Option<&Options>,
    out: Option<&mut i32>,
) -> Status {
    call(options, out, || arg!(ideal).contains_ideal(arg!(other)))
}

/// The sum, which is the greatest common divisor.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_add(
    ideal: Option<&Ideal>,
    other: Option<&Ideal>,
    options: Option<&Options>,
    out: Option<&mut *mut Ideal>,
) -> Status {
    call(options, out, || arg!(ideal).checked_add(arg!(other)))
}

/// The product.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_mul(
    ideal: Option<&Ideal>,
    other: Option<&Ideal>,
    options: Option<&Options>,
    out: Option<&mut *mut Ideal>,
) -> Status {
    call(options, out, || arg!(ideal).checked_mul(arg!(other)))
}

/// The ideal to a power.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_pow(
    ideal: Option<&Ideal>,
    exponent: u64,
    options: Option<&Options>,
    out: Option<&mut *mut Ideal>,
) -> Status {
    call(options, out, || arg!(ideal).pow(exponent))
}

/// The primes that divide an ideal of finite degree, by increasing degree, and their exponents.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_ideal_factor(
    ideal: Option<&Ideal>,
    options: Option<&Options>,
    primes: Option<&mut List<Ideal>>,
    exponents: Option<&mut Digits>,
) -> Status {
    call(options, (primes, exponents), || Ok(factors(arg!(ideal).factor()?)))
}
