//! The `subproblem` command. `lib.rs` has a map of the modules.

fn main() -> std::process::ExitCode {
    subproblem::main()
}
