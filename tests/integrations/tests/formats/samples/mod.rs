//! The stored forms, which every later release must still open.
//!
//! Never edit a file in `tests/integrations/samples`. A new form gets a file `v3-<topic>.*` there,
//! and a module here that opens it. If what is written has to change, go on reading the old form.

mod as_uom;
mod bare_numbers;
mod every_value;
mod kinds;
mod nested;
mod newly_named;
mod strict;

fn stored(file: &str) -> String {
    let path = format!("{}/samples/{file}", env!("CARGO_MANIFEST_DIR"));
    // A checkout may have turned the line ends into CRLF.
    std::fs::read_to_string(path).unwrap().replace('\r', "")
}

fn stored_bytes(file: &str) -> Vec<u8> {
    let byte = |digits| u8::from_str_radix(digits, 16).unwrap();
    stored(file).split_whitespace().map(byte).collect()
}
