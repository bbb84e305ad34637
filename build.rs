//! Rebuilds the binary when an embedded lesson changes, and links it with `home.ld` where possible.

use std::env;
use std::path::Path;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=lessons");
    println!("cargo::rerun-if-changed=home.ld");
    let layout = format!("-T{}/home.ld", variable("CARGO_MANIFEST_DIR"));
    if variable("CARGO_CFG_TARGET_OS") == "linux" && linker_takes(&layout) {
        println!("cargo::rustc-link-arg-bins={layout}");
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Links an empty program as the binary will be linked, since not every linker reads such scripts.
fn linker_takes(argument: &str) -> bool {
    let folder = variable("OUT_DIR");
    let source = Path::new(&folder).join("empty.rs");
    std::fs::write(&source, "fn main() {}").is_ok()
        && Command::new(variable("RUSTC"))
            .arg(source)
            .args(["--out-dir", &folder, "--target", &variable("TARGET")])
            .args(variable("CARGO_ENCODED_RUSTFLAGS").split_terminator('\x1f'))
            .args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")))
            .arg(format!("-Clink-arg={argument}"))
            .output()
            .is_ok_and(|output| output.status.success())
}
