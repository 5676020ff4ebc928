//! Asks the system whether an allocation can succeed.

use once_cell::race::OnceBox;

/// What must stay free under a `ulimit`, for the allocations that are too small to ask about.
const HEADROOM: usize = 16 << 20;

/// The memory of the machine, or of the container if that has less.
fn physical_bytes() -> usize {
    const CONTAINER_LIMITS: [&str; 2] = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"];
    static BYTES: OnceBox<usize> = OnceBox::new();
    *BYTES.get_or_init(|| {
        // SAFETY: sysconf takes no pointer and has no precondition.
        let (pages, size) = unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
        let machine = usize::try_from(pages.saturating_mul(size)).ok().filter(|_| pages > 0);
        let read = |path| std::fs::read_to_string(path).ok()?.trim().parse().ok();
        Box::new(CONTAINER_LIMITS.into_iter().filter_map(read).chain(machine).min().unwrap_or(usize::MAX))
    })
}

fn can_map(bytes: usize) -> bool {
    let bytes = bytes.saturating_add(HEADROOM);
    let (access, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
    // SAFETY: a new anonymous mapping aliases nothing; it is never touched, and unmapped at once.
    unsafe {
        let probe = libc::mmap(std::ptr::null_mut(), bytes, access, flags, -1, 0);
        probe != libc::MAP_FAILED && libc::munmap(probe, bytes) == 0
    }
}

/// Whether `bytes` more fit in physical memory and in the address space that `ulimit` leaves.
pub fn is_available(bytes: usize) -> bool {
    bytes <= physical_bytes() && can_map(bytes)
}

/// Whether `ulimit -v` and `ulimit -d` leave `bytes` more. Where neither is set, this is quick.
pub fn is_within_ulimit(bytes: usize) -> bool {
    let is_unlimited = |resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: libc::RLIM_INFINITY };
        // SAFETY: the pointer is to a live `rlimit`, which stays as it is if the call fails.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur == libc::RLIM_INFINITY
    };
    [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().all(is_unlimited) || can_map(bytes)
}
