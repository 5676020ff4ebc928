//! Moves between slices and AVX2 registers.

use std::arch::x86_64::__m256i;

use bytemuck::Pod;

/// The 32 bytes that start at `slice[at]`.
#[inline(always)]
pub fn load<T: Pod>(slice: &[T], at: usize) -> __m256i {
    bytemuck::pod_read_unaligned(bytemuck::cast_slice(&slice[at..at + 32 / size_of::<T>()]))
}

/// Overwrites the 32 bytes that start at `slice[at]`.
#[inline(always)]
pub fn store<T: Pod>(slice: &mut [T], at: usize, value: __m256i) {
    let target: &mut [u8] = bytemuck::cast_slice_mut(&mut slice[at..at + 32 / size_of::<T>()]);
    target.copy_from_slice(bytemuck::bytes_of(&value));
}

/// [`load`] for the innermost loops of the matrix products.
///
/// # Safety
/// `slice` has 32 bytes from `at` on.
#[inline(always)]
pub unsafe fn load_unchecked<T: Pod>(slice: &[T], at: usize) -> __m256i {
    debug_assert!(at + 32 / size_of::<T>() <= slice.len());
    // SAFETY: the caller vouches for the bounds, and any bytes are a valid register.
    unsafe { slice.as_ptr().add(at).cast::<__m256i>().read_unaligned() }
}
