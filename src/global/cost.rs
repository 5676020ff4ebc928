//! The memory of the search for torsion over F_q(T).

/// In copies of the values of phi_T on a basis of the window: those, and the multiples that they are compared with.
pub(super) const WINDOW_COPIES: usize = 2;
