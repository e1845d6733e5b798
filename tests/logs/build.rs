//! Links the program as firmware is linked, so that the address of a format string is its index.

fn main() {
    println!("cargo::rustc-link-arg-bins=-no-pie");
    println!("cargo::rustc-link-arg-bins=-T{}/strings.x", env!("CARGO_MANIFEST_DIR"));
}
