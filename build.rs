//! Rebuilds the binary when an embedded lesson changes.

fn main() {
    println!("cargo::rerun-if-changed=lessons");
}
