//! What only a run of cargo can show. The projects share one target folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

struct Project {
    folder: PathBuf,
}

impl Project {
    /// `manifest` goes on from `[dependencies]`, and has `ROOT` for the workspace's folder.
    fn new(name: &str, manifest: &str) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let project = Self { folder: Path::new(env!("CARGO_TARGET_TMPDIR")).join(name) };
        let manifest = manifest.replace("ROOT", root.to_str().unwrap());
        project.write(
            "Cargo.toml",
            &format!(
                "[workspace]\n[profile.dev]\ndebug = false\npanic = 'abort'\n\
                 [package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n{manifest}"
            ),
        );
        // The versions that are known to have been fetched.
        project.write("Cargo.lock", &fs::read_to_string(root.join("Cargo.lock")).unwrap());
        project
    }

    fn write(&self, path: &str, text: &str) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// The output of the command, or its messages if it failed.
    fn cargo(&self, command: &str) -> Result<String, String> {
        let output = Command::new(env!("CARGO"))
            .args([command, "--offline", "--quiet", "--color=never", "--target-dir"])
            .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects"))
            .current_dir(&self.folder)
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }

    fn run(&self) -> String {
        self.cargo("run").unwrap_or_else(|messages| panic!("{messages}"))
    }
}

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
