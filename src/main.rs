fn main() -> std::process::ExitCode {
    rozvaha::run(std::env::args_os())
}
