//! What only a run of cargo can show.

use crate::project::Project;

#[test]
fn an_edit_to_a_file_or_its_import_reaches_the_next_build() {
    let project =
        Project::new("edits", "units = { path = 'ROOT/units', default-features = false }");
    project.write(
        "src/main.rs",
        r#"units::system!(mod brew = "brew.txt");
           fn main() { print!("{}", brew::qty!(1 pallet in L)) }"#,
    );
    project.write("brew.txt", "@import \"casks/kegs.txt\"\npallet: 4 keg");
    project.write("casks/kegs.txt", "@import builtin\nkeg: 50 L");
    assert_eq!(project.run(), "200");

    project.write("brew.txt", "@import \"casks/kegs.txt\"\npallet: 6 keg");
    assert_eq!(project.run(), "300");

    project.write("casks/kegs.txt", "@import builtin\nkeg: 30 L");
    assert_eq!(project.run(), "180");

    project.write("casks/kegs.txt", "@import builtin\nkeg: 30 litters");
    let messages = project.cargo("build").unwrap_err();
    assert!(messages.contains("kegs.txt:2:9"), "{messages}");

    project.write("casks/kegs.txt", "@import builtin\nkeg: 20 liters");
    assert_eq!(project.run(), "120");
}

/// With `std` anywhere below it the panic handler would be a second one, and with `alloc` a static
/// library would lack its allocator. It has no dependency on `units` of its own either.
#[test]
fn the_macros_need_neither_std_nor_an_allocator() {
    let project = Project::new(
        "bare",
        "firmware.path = 'ROOT/tests/crates/firmware'\n[lib]\ncrate-type = ['staticlib']",
    );
    project.write(
        "src/lib.rs",
        "#![no_std]
         use firmware::motor::{Qty, qty};
         pub const SPEED: Qty![steps/s, f32] = qty!(6000 steps/min);
         #[panic_handler]
         fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }",
    );
    project.cargo("build").unwrap_or_else(|messages| panic!("{messages}"));
}

/// In a build of the whole workspace `units` has `std`, and leaves `libm` unused.
#[test]
fn libm_gives_the_results_of_std() {
    let project = Project::new("maths", "sensor.path = 'ROOT/examples/sensor'");
    project.write(
        "src/main.rs",
        r#"fn main() {
               let warmth = sensor::Thermistor::NTC_10K.temperature(sensor::voltage(1000));
               print!("{:.3} {:.2}", sensor::tilt(sensor::acceleration([1, 2, 3])), warmth.unwrap())
           }"#,
    );
    let tilt = sensor::tilt(sensor::acceleration([1, 2, 3]));
    let warmth = sensor::Thermistor::NTC_10K.temperature(sensor::voltage(1000)).unwrap();
    assert_eq!(project.run(), format!("{tilt:.3} {warmth:.2}"));
}

/// With types of its own, `Qty!` must spell the module's path, whatever the folders are called.
#[test]
fn a_system_finds_its_module_in_any_layout() {
    let project = Project::new(
        "layout",
        "units = { path = 'ROOT/units', default-features = false }\n[lib]\npath = 'code/root.rs'",
    );
    let system = r#"units::system!(pub mod till = "money.txt");"#;
    project.write("money.txt", "dollar: [Money]");
    project.write(
        "code/root.rs",
        "pub mod examples; pub mod tests { pub mod money; }
         pub type A = examples::till::Qty![dollar];
         pub type B = tests::money::till::Qty![dollar];",
    );
    project.write("code/examples/mod.rs", system);
    project.write("code/tests/money.rs", system);
    project.cargo("check").unwrap_or_else(|messages| panic!("{messages}"));
}

#[test]
fn without_std_a_count_is_read_in_its_own_unit() {
    let project = Project::new(
        "counts",
        "units = { path = 'ROOT/units', default-features = false, features = ['serde'] }
         serde = { version = '1', default-features = false }",
    );
    project.write(
        "src/main.rs",
        r#"use serde::{Deserialize, de::value::StrDeserializer, de::Error};

           #[derive(Debug)]
           struct Words(String);
           impl std::fmt::Display for Words {
               fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { f.write_str(&self.0) }
           }
           impl std::error::Error for Words {}
           impl Error for Words {
               fn custom<T: std::fmt::Display>(words: T) -> Self { Self(words.to_string()) }
           }

           fn main() {
               for text in ["7700 mV", "7720 mV", "7.7 V"] {
                   match <units::Qty![50 mV, u16]>::deserialize(StrDeserializer::<Words>::new(text)) {
                       Ok(volts) => println!("{}", volts.count()),
                       Err(words) => println!("{words}"),
                   }
               }
           }"#,
    );
    assert_eq!(
        project.run(),
        "154\n\
         the value is between two steps: it is more than 154 and less than 155 steps of 50 mV\n\
         invalid value: string \"7.7 V\", expected text such as \"250 mV\", in no other unit\n"
    );
}

#[cfg(unix)]
#[test]
fn a_link_that_is_pointed_elsewhere_reaches_the_next_build() {
    let project =
        Project::new("links", "units = { path = 'ROOT/units', default-features = false }");
    project.write(
        "src/main.rs",
        r#"units::system!(mod brew = "brew.txt");
           fn main() { print!("{}", brew::qty!(1 keg in L)) }"#,
    );
    project.write("brew.txt", "@import \"site/kegs.txt\"");
    project.write("north/kegs.txt", "@import builtin\nkeg: 50 L");
    project.write("south/kegs.txt", "@import builtin\nkeg: 30 L");
    // Both files are older than the first build.
    for (target, liters) in [("north", "50"), ("south", "30")] {
        let link = project.folder.join("site");
        std::fs::remove_file(&link).ok();
        std::os::unix::fs::symlink(target, link).unwrap();
        assert_eq!(project.run(), liters);
    }
}

#[test]
fn a_path_that_fails_names_its_remedy() {
    let project =
        Project::new("hidden", "units = { path = 'ROOT/units', default-features = false }");
    project.write("money.txt", "dollar: [Money]");
    project.write("src/main.rs", "fn main() { let _: hidden::till::Qty![dollar]; }");
    let library = |place: &str| {
        format!(
            r#"mod inner {{ units::system!(pub mod till = "money.txt" {place}); }} pub use inner::till;"#
        )
    };
    project.write("src/lib.rs", &library(""));
    let messages = project.cargo("check").unwrap_err();
    assert!(
        messages.contains("`inner` is private") && messages.contains("`in crate"),
        "{messages}"
    );

    project.write("src/lib.rs", &library("in crate"));
    project.cargo("check").unwrap_or_else(|messages| panic!("{messages}"));
}
