//! Release builds embed `assets/` and `saves/`, so a new file there must trigger a rebuild.
//! Debug builds read both folders at run time.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("PROFILE").is_ok_and(|profile| profile == "release") {
        println!("cargo::rerun-if-changed=assets");
        println!("cargo::rerun-if-changed=saves");
    }
}
