//! Rational functions in T over F_q.

use std::ffi::c_char;

use super::boundary::{Handle, List, call, free, free_list, get, hash};
use super::status::Status;
use crate::{BaseField, Fraction, Options, Polynomial};

impl Handle for Fraction {}

/// The quotient of two polynomials, in lowest terms and with a monic denominator.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_new(
    numerator: Option<&Polynomial>,
    denominator: Option<&Polynomial>,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || Fraction::new(arg!(numerator), arg!(denominator)))
}

/// A rational function from text in T and w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_fraction_parse(
    base: Option<&BaseField>,
    text: *const c_char,
    names: *const c_char,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || Fraction::parse_with(arg!(base), text!(text), names!(names)))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_free(a: Option<Box<Fraction>>) {
    free(a);
}

/// Frees the list with the handles still in it, and leaves it empty.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_list_free(list: Option<&mut List<Fraction>>) {
    free_list(list);
}

/// Another handle to the same value.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_clone(a: Option<&Fraction>, out: Option<&mut *mut Fraction>) -> Status {
    get(out, || Ok(arg!(a).clone()))
}

/// Whether the values and their parents are equal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_equal(
    a: Option<&Fraction>,
    other: Option<&Fraction>,
    out: Option<&mut i32>,
) -> Status {
    get(out, || Ok(arg!(a) == arg!(other)))
}

/// A hash that equal values share.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_hash(a: Option<&Fraction>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(hash(arg!(a))))
}

/// Text such as "(T + 1)/(T^2 + 2)".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_fraction_to_text(
    a: Option<&Fraction>,
    names: *const c_char,
    out: Option<&mut *mut c_char>,
) -> Status {
    get(out, || Ok(arg!(a).to_text(names!(names))))
}

/// The numerator.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_numerator(a: Option<&Fraction>, out: Option<&mut *mut Polynomial>) -> Status {
    get(out, || Ok(arg!(a).numerator().clone()))
}

/// The denominator, which is monic.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_denominator(a: Option<&Fraction>, out: Option<&mut *mut Polynomial>) -> Status {
    get(out, || Ok(arg!(a).denominator().clone()))
}

/// a + b.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_add(
    a: Option<&Fraction>,
    b: Option<&Fraction>,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || arg!(a).checked_add(arg!(b)))
}

/// a - b.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_sub(
    a: Option<&Fraction>,
    b: Option<&Fraction>,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || arg!(a).checked_sub(arg!(b)))
}

/// a * b.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_mul(
    a: Option<&Fraction>,
    b: Option<&Fraction>,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || arg!(a).checked_mul(arg!(b)))
}

/// a / b.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_div(
    a: Option<&Fraction>,
    b: Option<&Fraction>,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || arg!(a).checked_div(arg!(b)))
}

/// -a.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_neg(
    a: Option<&Fraction>,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || Ok(-arg!(a)))
}

/// a to a power.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_pow(
    a: Option<&Fraction>,
    exponent: u64,
    options: Option<&Options>,
    out: Option<&mut *mut Fraction>,
) -> Status {
    call(options, out, || arg!(a).pow(exponent))
}

/// Whether a is 0.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_fraction_is_zero(a: Option<&Fraction>, out: Option<&mut i32>) -> Status {
    get(out, || Ok(arg!(a).is_zero()))
}
