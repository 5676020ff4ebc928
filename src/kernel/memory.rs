//! Asks the system whether an allocation can succeed.

fn physical_bytes() -> usize {
    // SAFETY: sysconf takes no pointer and has no precondition.
    let (pages, size) = unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
    usize::try_from(pages.saturating_mul(size)).ok().filter(|_| pages > 0).unwrap_or(usize::MAX)
}

/// Whether `bytes` more fit in physical memory and in the address space that `ulimit` leaves.
pub fn is_available(bytes: usize) -> bool {
    if bytes > physical_bytes() {
        return false;
    }
    let (access, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
    // SAFETY: a new anonymous mapping aliases nothing; it is never touched, and unmapped at once.
    unsafe {
        let probe = libc::mmap(std::ptr::null_mut(), bytes, access, flags, -1, 0);
        probe != libc::MAP_FAILED && libc::munmap(probe, bytes) == 0
    }
}
