//! Matrices over F_q.

use std::ffi::c_char;

use super::boundary::{Digits, Handle, List, call, free, get, hash, size};
use super::status::Status;
use crate::{BaseField, Matrix, Options, Polynomial};

impl Handle for Matrix {}

/// A matrix from rows * columns * e digits, row by row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_matrix_from_digits(
    base: Option<&BaseField>,
    rows: u64,
    columns: u64,
    digits: *const u64,
    length: u64,
    out: Option<&mut *mut Matrix>,
) -> Status {
    get(out, || Matrix::from_digits(arg!(base), size(rows), size(columns), array!(digits, length)))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_free(m: Option<Box<Matrix>>) {
    free(m);
}

/// Another handle to the same value.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_clone(m: Option<&Matrix>, out: Option<&mut *mut Matrix>) -> Status {
    get(out, || Ok(arg!(m).clone()))
}

/// Whether the values and their parents are equal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_equal(m: Option<&Matrix>, n: Option<&Matrix>, out: Option<&mut i32>) -> Status {
    get(out, || Ok(arg!(m) == arg!(n)))
}

/// A hash that equal values share.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_hash(m: Option<&Matrix>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(hash(arg!(m))))
}

/// Text such as "[1 0]\n[2 1]".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_matrix_to_text(
    m: Option<&Matrix>,
    names: *const c_char,
    out: Option<&mut *mut c_char>,
) -> Status {
    get(out, || Ok(arg!(m).to_text(names!(names))))
}

/// The rows * columns * e digits of m, row by row.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_digits(m: Option<&Matrix>, out: Option<&mut Digits>) -> Status {
    get(out, || Ok(arg!(m).digits()))
}

/// The field F_q of the entries.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_base(m: Option<&Matrix>, out: Option<&mut *mut BaseField>) -> Status {
    get(out, || Ok(arg!(m).base().clone()))
}

/// The number of rows.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_rows(m: Option<&Matrix>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(arg!(m).rows()))
}

/// The number of columns.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_columns(m: Option<&Matrix>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(arg!(m).columns()))
}

/// m * n.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_mul(
    m: Option<&Matrix>,
    n: Option<&Matrix>,
    options: Option<&Options>,
    out: Option<&mut *mut Matrix>,
) -> Status {
    call(options, out, || arg!(m).checked_mul(arg!(n)))
}

/// The rank.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_rank(m: Option<&Matrix>, options: Option<&Options>, out: Option<&mut u64>) -> Status {
    call(options, out, || Ok(arg!(m).rank()))
}

/// The invariant factors of a square matrix, its Frobenius normal form F, and an invertible S with
/// m * S = S * F.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_matrix_frobenius_form(
    m: Option<&Matrix>,
    options: Option<&Options>,
    invariant_factors: Option<&mut List<Polynomial>>,
    form: Option<&mut *mut Matrix>,
    change_of_basis: Option<&mut *mut Matrix>,
) -> Status {
    call(options, (invariant_factors, form, change_of_basis), || {
        let frobenius = arg!(m).frobenius_form()?;
        Ok((frobenius.invariant_factors().to_vec(), frobenius.form().clone(), frobenius.change_of_basis().clone()))
    })
}
