//! The tree that evaluates Ore polynomials at many points.

use super::boundary::{Handle, List, call, free, get, hash};
use super::status::Status;
use crate::{Element, Field, LlcmTree, Options, OrePolynomial};

impl Handle for LlcmTree {}

/// The tree of llcms of these points, which may be zero, repeated or dependent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn drinfeld_llcm_tree_new(
    field: Option<&Field>,
    points: *const *mut Element,
    count: u64,
    options: Option<&Options>,
    out: Option<&mut *mut LlcmTree>,
) -> Status {
    call(options, out, || LlcmTree::new(arg!(field), &handles!(points, count)))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_free(tree: Option<Box<LlcmTree>>) {
    free(tree);
}

/// Another handle to the same value.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_clone(tree: Option<&LlcmTree>, out: Option<&mut *mut LlcmTree>) -> Status {
    get(out, || Ok(arg!(tree).clone()))
}

/// Whether the values and their parents are equal.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_equal(
    tree: Option<&LlcmTree>,
    other: Option<&LlcmTree>,
    out: Option<&mut i32>,
) -> Status {
    get(out, || Ok(arg!(tree) == arg!(other)))
}

/// A hash that equal values share.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_hash(tree: Option<&LlcmTree>, out: Option<&mut u64>) -> Status {
    get(out, || Ok(hash(arg!(tree))))
}

/// The field K.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_field(tree: Option<&LlcmTree>, out: Option<&mut *mut Field>) -> Status {
    get(out, || Ok(arg!(tree).field().clone()))
}

/// The points, as they were given.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_points(tree: Option<&LlcmTree>, out: Option<&mut List<Element>>) -> Status {
    get(out, || Ok(arg!(tree).points().to_vec()))
}

/// The monic Ore polynomial of least degree that vanishes at the points.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_llcm(tree: Option<&LlcmTree>, out: Option<&mut *mut OrePolynomial>) -> Status {
    get(out, || Ok(arg!(tree).llcm().clone()))
}

/// The values of f at the points, by remainders down the tree.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_llcm_tree_evaluate(
    tree: Option<&LlcmTree>,
    f: Option<&OrePolynomial>,
    options: Option<&Options>,
    out: Option<&mut List<Element>>,
) -> Status {
    call(options, out, || arg!(tree).evaluate(arg!(f)))
}
