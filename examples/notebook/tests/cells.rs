//! The cells of the notebook compile as plain Rust, and give what the kernel stored beside them.

use std::fmt::Debug;

#[test]
fn each_cell_gives_its_stored_output() -> Result<(), units::Error> {
    let mut outputs = 0;
    let mut check = |value: &dyn Debug, stored: &str| {
        assert_eq!(format!("{value:?}"), stored.trim_end());
        outputs += 1;
    };
    include!(concat!(env!("OUT_DIR"), "/cells.rs"));
    assert_eq!(outputs, 4);
    Ok(())
}
