//! How much memory the system will still give this process.

/// In bytes, where the system says.
pub(crate) fn available() -> Option<u64> {
    let meminfo = std::fs::read_to_string("/proc/meminfo").ok()?;
    let kilobytes = meminfo.lines().find_map(|line| line.strip_prefix("MemAvailable:"))?;
    kilobytes.trim_end_matches("kB").trim().parse::<u64>().ok()?.checked_mul(1024)
}
