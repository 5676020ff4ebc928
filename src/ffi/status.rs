//! Numbered errors and the message of each thread's last one.

use std::cell::RefCell;
use std::ffi::{CString, c_char};

use super::boundary::c_string;
use crate::{Error, ErrorKind};

/// How a call ended: DRINFELD_OK or a DRINFELD_ERROR_ constant.
/// These numbers never change; a later release may add others.
pub type Status = i32;

/// The call succeeded and wrote its outputs.
pub const DRINFELD_OK: Status = 0;
/// A NULL pointer, a wrong length, an unreduced digit, an unknown constant, and the like.
pub const DRINFELD_ERROR_INVALID_ARGUMENT: Status = 1;
/// The characteristic is not prime.
pub const DRINFELD_ERROR_NOT_PRIME: Status = 2;
/// A modulus is reducible.
pub const DRINFELD_ERROR_REDUCIBLE: Status = 3;
/// The image given for the generator of F_q does not define an embedding in K.
pub const DRINFELD_ERROR_BAD_EMBEDDING: Status = 4;
/// The arguments belong to different fields, rings or modules.
pub const DRINFELD_ERROR_PARENT_MISMATCH: Status = 5;
/// A division by zero.
pub const DRINFELD_ERROR_DIVISION_BY_ZERO: Status = 6;
/// The Ore polynomial is not a morphism.
pub const DRINFELD_ERROR_NOT_A_MORPHISM: Status = 7;
/// A point or a submodule lies outside the submodule.
pub const DRINFELD_ERROR_NOT_IN_SUBMODULE: Status = 8;
/// The Ore polynomials do not define a Drinfeld module.
pub const DRINFELD_ERROR_NOT_A_DRINFELD_MODULE: Status = 9;
/// The relations do not define a function ring.
pub const DRINFELD_ERROR_NOT_A_FUNCTION_RING: Status = 10;
/// The text cannot be read. The message gives the position and the cause.
pub const DRINFELD_ERROR_PARSE: Status = 11;
/// A size is past one of the library's limits.
pub const DRINFELD_ERROR_LIMIT_EXCEEDED: Status = 12;
/// The call needs more memory than the options or the system allow.
pub const DRINFELD_ERROR_OUT_OF_MEMORY: Status = 13;
/// The progress callback cancelled the call.
pub const DRINFELD_ERROR_CANCELLED: Status = 14;
/// A check inside the library failed: a bug, or an unchecked modulus that is reducible.
pub const DRINFELD_ERROR_INTERNAL: Status = 15;

thread_local! {
    static MESSAGE: RefCell<CString> = RefCell::default();
}

/// The status for an error, whose message becomes this thread's.
pub(super) fn record(error: Error) -> Status {
    // A call from the destructor of another thread-local may find the message gone.
    let _ = MESSAGE.try_with(|message| message.replace(c_string(error.to_string())));
    match error.kind() {
        ErrorKind::InvalidArgument => DRINFELD_ERROR_INVALID_ARGUMENT,
        ErrorKind::NotPrime => DRINFELD_ERROR_NOT_PRIME,
        ErrorKind::Reducible => DRINFELD_ERROR_REDUCIBLE,
        ErrorKind::BadEmbedding => DRINFELD_ERROR_BAD_EMBEDDING,
        ErrorKind::ParentMismatch => DRINFELD_ERROR_PARENT_MISMATCH,
        ErrorKind::DivisionByZero => DRINFELD_ERROR_DIVISION_BY_ZERO,
        ErrorKind::NotAMorphism => DRINFELD_ERROR_NOT_A_MORPHISM,
        ErrorKind::NotInSubmodule => DRINFELD_ERROR_NOT_IN_SUBMODULE,
        ErrorKind::NotADrinfeldModule => DRINFELD_ERROR_NOT_A_DRINFELD_MODULE,
        ErrorKind::NotAFunctionRing => DRINFELD_ERROR_NOT_A_FUNCTION_RING,
        ErrorKind::Parse => DRINFELD_ERROR_PARSE,
        ErrorKind::LimitExceeded => DRINFELD_ERROR_LIMIT_EXCEEDED,
        ErrorKind::OutOfMemory => DRINFELD_ERROR_OUT_OF_MEMORY,
        ErrorKind::Cancelled => DRINFELD_ERROR_CANCELLED,
        ErrorKind::Internal => DRINFELD_ERROR_INTERNAL,
    }
}

/// The cause of this thread's last failure, or "" before the first. Do not free it.
/// It stays valid until another call fails on this thread.
#[unsafe(no_mangle)]
pub extern "C" fn drinfeld_error_message() -> *const c_char {
    let message = MESSAGE.try_with(|message| message.borrow().as_ptr());
    message.unwrap_or(c"".as_ptr())
}
