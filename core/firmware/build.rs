//! Gives the linker the board's memory map, and the runtime's script that reads it.

use std::env;

fn main() {
    let variable = |name| env::var(name).expect("cargo sets it");
    println!("cargo::rerun-if-changed=memory");
    if variable("CARGO_CFG_TARGET_OS") == "none" {
        let (here, arch) = (variable("CARGO_MANIFEST_DIR"), variable("CARGO_CFG_TARGET_ARCH"));
        println!("cargo::rustc-link-search={here}/memory/{arch}");
        for program in ["gridwright-firmware", "hinting"] {
            if arch == "riscv32" {
                println!("cargo::rustc-link-arg-bin={program}=-Tmemory.x");
            }
            println!("cargo::rustc-link-arg-bin={program}=-Tlink.x");
        }
    }
}
