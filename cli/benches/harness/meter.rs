//! The CPU time and peak memory of one process.
//!
//! A new process inherits its parent's peak memory, and the harness holds whole sets of puzzles.
//! So each command is started by a fresh, small copy of this program, which reports on it.

use std::env;
use std::ffi::OsString;
use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

use crate::Result;

const AS_METER: &str = "--as-meter";

/// What one process used.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Usage {
    /// User and system seconds.
    pub(crate) cpu: f64,
    pub(crate) wall: f64,
    pub(crate) peak_bytes: u64,
    /// `None` if the process was stopped at the time limit.
    pub(crate) status: Option<i32>,
}

/// Runs a command on an input file, and leaves what it prints in an output file.
pub(crate) fn measure(
    command: &[OsString],
    input: &Path,
    output: &Path,
    seconds: u64,
) -> Result<Usage> {
    let mut meter = Command::new(env::current_exe()?);
    meter.arg(AS_METER).arg(seconds.to_string()).arg(output).args(command);
    let report = meter.stdin(File::open(input)?).output()?;
    let complaint = || format!("{command:?}: {}", String::from_utf8_lossy(&report.stderr).trim());
    let (cpu, wall, peak_bytes, status) =
        serde_json::from_slice(&report.stdout).map_err(|_| complaint())?;
    Ok(Usage { cpu, wall, peak_bytes, status })
}

/// Acts as the meter, if this process was started as one.
pub(crate) fn serve() -> Option<Result<()>> {
    match env::args_os().collect::<Vec<_>>().as_slice() {
        [_, flag, seconds, output, program, arguments @ ..] if flag == AS_METER => {
            let seconds = seconds.to_str()?.parse().ok()?;
            Some(report(Command::new(program).args(arguments), output.as_ref(), seconds))
        }
        _ => None,
    }
}

fn report(command: &mut Command, output: &Path, seconds: u64) -> Result<()> {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, Rlimit, setrlimit};
        setrlimit(Resource::Cpu, Rlimit { current: Some(seconds), maximum: Some(seconds) })?;
    }
    command.stdout(File::create(output)?).stderr(Stdio::inherit());
    let started = Instant::now();
    let used = command.spawn()?.wait4()?;
    let wall = started.elapsed().as_secs_f64();
    let cpu = (used.rusage.utime + used.rusage.stime).as_secs_f64();
    // The limit is kept by the system's clock tick, which the exact figure may trail.
    if used.status.code().is_none() && cpu < 0.9 * seconds as f64 {
        return Err(format!("it crashed: {}", used.status).into());
    }
    println!("{}", serde_json::to_string(&(cpu, wall, used.rusage.maxrss, used.status.code()))?);
    Ok(())
}
