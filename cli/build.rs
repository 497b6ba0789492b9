//! Links the code that a small job runs into one stretch of the program.
//!
//! Linux maps a program 64 KiB at a time. Those functions would otherwise lie in most such pieces,
//! and a small job would take nearly twice the memory. `start-up/record.sh` writes the list.

use std::env;
use std::path::PathBuf;
use std::process::{Command, Stdio};

fn main() {
    println!("cargo::rerun-if-changed=start-up/order.ld");
    if setting("CARGO_CFG_TARGET_OS") != "linux" || setting("PROFILE") != "release" {
        return;
    }
    let argument = format!("-T{}/start-up/order.ld", setting("CARGO_MANIFEST_DIR"));
    if linker_accepts(&argument) {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
}

fn setting(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Some linkers, such as gold and mold, cannot add a script to their own layout.
fn linker_accepts(argument: &str) -> bool {
    let source = PathBuf::from(setting("OUT_DIR")).join("empty.rs");
    let mut rustc = Command::new(setting("RUSTC"));
    rustc.arg(&source).args(["--out-dir", &setting("OUT_DIR"), "--target", &setting("TARGET")]);
    rustc.args(setting("CARGO_ENCODED_RUSTFLAGS").split_terminator('\x1f'));
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.arg(format!("-Clink-arg={argument}")).stderr(Stdio::null());
    std::fs::write(&source, "fn main() {}").is_ok()
        && rustc.status().is_ok_and(|status| status.success())
}
