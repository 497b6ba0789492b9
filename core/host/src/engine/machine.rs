//! How much memory this process can count on.

use std::sync::OnceLock;

use sysinfo::{MemoryRefreshKind, ProcessRefreshKind, ProcessesToUpdate, System};

/// What to assume on a system that does not tell.
const UNTOLD: u64 = 1 << 30;

/// The bytes that all solvers together may use, leaving room for everything else.
pub(super) fn usable_memory() -> usize {
    static USABLE: OnceLock<usize> = OnceLock::new();
    *USABLE.get_or_init(|| {
        let resident = available().unwrap_or(UNTOLD) / 4 * 3;
        // Mapped pages count against an address-space limit even if they are never touched.
        let mapped = address_space().unwrap_or(u64::MAX).min(usize::MAX as u64) / 2;
        resident.min(mapped) as usize
    })
}

/// The bytes that the machine could hold at the very most, swapped out or not.
pub(super) fn total_memory() -> usize {
    static TOTAL: OnceLock<usize> = OnceLock::new();
    let total = || {
        let mut system = System::new().ok()?;
        system.refresh_memory();
        let held = system.total_memory().saturating_add(system.total_swap());
        usize::try_from(held.min(address_space().unwrap_or(u64::MAX))).ok()
    };
    *TOTAL.get_or_init(|| total().filter(|&bytes| bytes > 0).unwrap_or(usize::MAX / 2))
}

/// The least of the free memory and the limits of this process's control groups.
fn available() -> Option<u64> {
    let mut system = System::new().ok()?;
    system.refresh_memory_specifics(MemoryRefreshKind::nothing().with_ram());
    let free = Some(system.available_memory()).filter(|&bytes| bytes > 0);
    free.into_iter().chain(group_limit(&mut system)).min()
}

fn group_limit(system: &mut System) -> Option<u64> {
    let own = sysinfo::get_current_pid().ok()?;
    let nothing = ProcessRefreshKind::nothing().without_tasks();
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&[own]), false, nothing);
    // Inside a container the process's own group may be out of sight, with its limit at the root.
    let limits = system.process(own)?.cgroup_limits().or_else(|| system.cgroup_limits());
    Some(limits?.total_memory)
}

#[cfg(target_os = "linux")]
fn address_space() -> Option<u64> {
    use rustix::process::{Resource, getrlimit};

    [Resource::As, Resource::Data].into_iter().filter_map(|kind| getrlimit(kind).current).min()
}

#[cfg(not(target_os = "linux"))]
fn address_space() -> Option<u64> {
    None
}
