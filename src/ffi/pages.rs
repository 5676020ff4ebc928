//! Iteration over primes, fields and submodules, a page at a time.

use super::boundary::{Digits, List, call, page_length, size};
use super::status::Status;
use crate::{BaseField, CurveSubmodule, Element, Elements, Field, Options, Polynomial, Result, Submodule};

fn page(elements: Elements, first: u64, count: u64) -> Result<Vec<Element>> {
    Ok(elements.skip(size(first)).take(page_length(count)?).collect())
}

/// Up to count monic irreducible polynomials of a degree d, for q^d below 2^63, and the position
/// after them. The first position is 0, and a page is short only at the end. They are ordered by
/// their digits, from the last to the first. count is at most 2^18.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_base_field_primes_page(
    base: Option<&BaseField>,
    degree: u64,
    position: u64,
    count: u64,
    options: Option<&Options>,
    primes: Option<&mut List<Polynomial>>,
    next: Option<&mut u64>,
) -> Status {
    call(options, (primes, next), || {
        let (length, mut all) = (page_length(count)?, arg!(base).primes(size(degree))?);
        all.seek(position);
        Ok((all.by_ref().take(length).collect::<Vec<_>>(), all.position()))
    })
}

/// Their number: an integer in base 2^64, low limb first.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_base_field_count_primes(
    base: Option<&BaseField>,
    degree: u64,
    options: Option<&Options>,
    out: Option<&mut Digits>,
) -> Status {
    call(options, out, || Ok(arg!(base).count_primes(size(degree))?.to_u64_digits()))
}

/// A pseudo-random one of any degree, uniform among them and always the same for one seed.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_base_field_random_prime(
    base: Option<&BaseField>,
    degree: u64,
    seed: u64,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomial>,
) -> Status {
    call(options, out, || arg!(base).random_prime(size(degree), seed))
}

/// Up to count elements of K, from number first on, among the first 2^63. Element i has the digits
/// of i in base p. count is at most 2^18.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_field_elements_page(
    field: Option<&Field>,
    first: u64,
    count: u64,
    options: Option<&Options>,
    out: Option<&mut List<Element>>,
) -> Status {
    call(options, out, || page(arg!(field).elements(), first, count))
}

/// The same for the points of a submodule, with those digits as coordinates on its basis.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_submodule_elements_page(
    submodule: Option<&Submodule>,
    first: u64,
    count: u64,
    options: Option<&Options>,
    out: Option<&mut List<Element>>,
) -> Status {
    call(options, out, || page(arg!(submodule).elements()?, first, count))
}

/// The same over a curve.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_curve_submodule_elements_page(
    submodule: Option<&CurveSubmodule>,
    first: u64,
    count: u64,
    options: Option<&Options>,
    out: Option<&mut List<Element>>,
) -> Status {
    call(options, out, || page(arg!(submodule).elements()?, first, count))
}
