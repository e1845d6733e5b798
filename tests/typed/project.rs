//! A crate outside the workspace, for a test to run cargo in. The projects share one target folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Project {
    pub folder: PathBuf,
}

impl Project {
    /// `manifest` goes on from `[dependencies]`, and has `ROOT` for the workspace's folder.
    pub fn new(name: &str, manifest: &str) -> Self {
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

    pub fn write(&self, path: &str, text: &str) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// The output of the command, or its messages if it failed.
    pub fn cargo(&self, command: &str) -> Result<String, String> {
        self.cargo_with_warnings(command).map(|(output, _)| output)
    }

    /// The same, with the messages of a command that succeeded too.
    pub fn cargo_with_warnings(&self, command: &str) -> Result<(String, String), String> {
        let output = Command::new(env!("CARGO"))
            .args([command, "--offline", "--quiet", "--color=never", "--target-dir"])
            .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects"))
            .current_dir(&self.folder)
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let (printed, messages) = (text(output.stdout), text(output.stderr));
        if output.status.success() { Ok((printed, messages)) } else { Err(messages) }
    }

    pub fn run(&self) -> String {
        self.cargo("run").unwrap_or_else(|messages| panic!("{messages}"))
    }
}
