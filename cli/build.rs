//! Links the release program on Linux so that a small job maps little of it.

use std::env;
use std::path::PathBuf;
use std::process::{Command, Stdio};

fn main() {
    println!("cargo::rerun-if-changed=start-up/order.ld");
    if setting("CARGO_CFG_TARGET_OS") != "linux" || setting("PROFILE") != "release" {
        return;
    }
    // Linux maps a program 64 KiB at a time. Unless the functions of a small job lie together, they
    // lie in most such pieces. `start-up/record.sh` writes their list.
    let order = format!("-T{}/start-up/order.ld", setting("CARGO_MANIFEST_DIR"));
    // With the unwinder built in, there is one shared library less to load.
    let unwinder = "-Wl,--push-state,-Bstatic,--whole-archive,-lgcc_eh,--pop-state";
    for argument in [&order, unwinder].into_iter().filter(|argument| linker_accepts(argument)) {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
}

fn setting(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Some linkers, such as gold and mold, cannot add a script to their own layout, and some systems
/// have no `gcc_eh`.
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
