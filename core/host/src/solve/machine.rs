//! How much memory this process can count on.

use std::sync::OnceLock;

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

/// Linux is asked directly: a portable survey of the system takes longer than a small puzzle.
#[cfg(target_os = "linux")]
fn available() -> Option<u64> {
    use std::io::Read;

    linux::available(|path| {
        let mut start = [0; 2048];
        let length = std::fs::File::open(path).ok()?.read(&mut start).ok()?;
        Some(String::from_utf8_lossy(&start[..length]).into_owned())
    })
}

#[cfg(not(target_os = "linux"))]
fn available() -> Option<u64> {
    let mut system = sysinfo::System::new().ok()?;
    system.refresh_memory();
    Some(system.available_memory()).filter(|&bytes| bytes > 0)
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

#[cfg(target_os = "linux")]
mod linux {
    use std::path::Path;

    /// The least of the free memory and the limits of this process's control groups.
    pub(super) fn available(read: impl Fn(&Path) -> Option<String>) -> Option<u64> {
        let free = read("/proc/meminfo".as_ref()).and_then(|text| {
            let line = text.lines().find_map(|line| line.strip_prefix("MemAvailable:"))?;
            line.trim_end_matches("kB").trim().parse::<u64>().ok()?.checked_mul(1024)
        });
        let groups = read("/proc/self/cgroup".as_ref()).unwrap_or_default();
        let group_of = |controller| groups.lines().find_map(|line| line.split_once(controller));
        let (root, group, file) = match (group_of(":memory:/"), group_of("::/")) {
            (Some((_, group)), _) => ("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"),
            (None, Some((_, group))) => ("/sys/fs/cgroup", group, "memory.max"),
            (None, None) => return free,
        };
        let limit = |group| read(&Path::new(root).join(group).join(file))?.trim().parse().ok();
        Path::new(group).ancestors().filter_map(limit).chain(free).min()
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        fn with_files(files: &[(&str, &str)]) -> Option<u64> {
            let meminfo = [("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:    4000 kB\n")];
            let files = files.iter().chain(&meminfo);
            available(|path| Some(files.clone().find(|file| Path::new(file.0) == path)?.1.into()))
        }

        #[test]
        fn the_tightest_limit_holds() {
            assert_eq!(with_files(&[]), Some(4000 * 1024));
            let nested = [
                ("/proc/self/cgroup", "0::/outer/inner\n"),
                ("/sys/fs/cgroup/outer/inner/memory.max", "max\n"),
                ("/sys/fs/cgroup/outer/memory.max", "5000\n"),
            ];
            assert_eq!(with_files(&nested), Some(5000));
            let container = [
                ("/proc/self/cgroup", "4:memory:/hidden\n0::/\n"),
                ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "7000\n"),
            ];
            assert_eq!(with_files(&container), Some(7000));
        }
    }
}
