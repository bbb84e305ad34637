//! Decides how the built-in lessons reach the binary.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(lessons_on_disk)");
    // A build with no optimisation is for daily work, where a lesson edit should rebuild nothing.
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=lessons_on_disk");
        println!("cargo::rerun-if-changed=build.rs");
    } else {
        println!("cargo::rerun-if-changed=lessons");
    }
}
