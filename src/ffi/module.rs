//! Drinfeld modules over F_q[T].

use std::ffi::c_char;

use super::boundary::{Handle, call, free, get, hash};
use super::status::Status;
use crate::{DrinfeldModule, Element, Field, Options, OrePolynomial, Polynomial, Submodule};

impl Handle for DrinfeldModule {}

/// The Drinfeld module with this image of T, of degree at least 1.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_new(phi_t: Option<&OrePolynomial>, out: Option<&mut *mut DrinfeldModule>) -> Status {
    get(out, || DrinfeldModule::new(arg!(phi_t)))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_free(phi: Option<Box<DrinfeldModule>>) {
    free(phi);
}

/// Another handle to the same value.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_clone(phi: Option<&DrinfeldModule>, out: Option<&mut *mut DrinfeldModule>) -> Status {
    get(out, || Ok(arg!(phi).clone()))
}

/// Whether the values and their parents are equal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_equal(
    phi: Option<&DrinfeldModule>,
    psi: Option<&DrinfeldModule>,
    out: Option<&mut i32>,
) -> Status {
    get(out, || Ok(arg!(phi) == arg!(psi)))
}

/// A hash that equal values share.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_hash(phi: Option<&DrinfeldModule>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(hash(arg!(phi))))
}

/// Text such as "Drinfeld module defined by T |--> z*t^2 + t + z".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_module_to_text(
    phi: Option<&DrinfeldModule>,
    names: *const c_char,
    out: Option<&mut *mut c_char>,
) -> Status {
    get(out, || Ok(arg!(phi).to_text(names!(names))))
}

/// The field K.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_field(phi: Option<&DrinfeldModule>, out: Option<&mut *mut Field>) -> Status {
    get(out, || Ok(arg!(phi).field().clone()))
}

/// The image of T.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_phi_t(phi: Option<&DrinfeldModule>, out: Option<&mut *mut OrePolynomial>) -> Status {
    get(out, || Ok(arg!(phi).phi_t().clone()))
}

/// The rank r.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_rank(phi: Option<&DrinfeldModule>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(arg!(phi).rank()))
}

/// The Ore polynomial phi_a.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_image(
    phi: Option<&DrinfeldModule>,
    a: Option<&Polynomial>,
    options: Option<&Options>,
    out: Option<&mut *mut OrePolynomial>,
) -> Status {
    call(options, out, || arg!(phi).image(arg!(a)))
}

/// phi_a(x).
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_act(
    phi: Option<&DrinfeldModule>,
    a: Option<&Polynomial>,
    x: Option<&Element>,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    call(options, out, || arg!(phi).act(arg!(a), arg!(x)))
}

/// The module of points phi(K).
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_points(
    phi: Option<&DrinfeldModule>,
    options: Option<&Options>,
    out: Option<&mut *mut Submodule>,
) -> Status {
    call(options, out, || arg!(phi).points())
}

/// The rational a-torsion phi(K)[a].
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_module_torsion(
    phi: Option<&DrinfeldModule>,
    a: Option<&Polynomial>,
    options: Option<&Options>,
    out: Option<&mut *mut Submodule>,
) -> Status {
    call(options, out, || arg!(phi).torsion(arg!(a)))
}
