//! Joins the code cells of the notebook into one block, which checks each output that is stored.

use serde_json::Value;
use std::error::Error;
use std::path::Path;
use std::{env, fs};

const NOTEBOOK: &str = "flight.ipynb";

/// A notebook keeps a text as a list of its lines.
fn text(lines: &Value) -> String {
    lines.as_array().into_iter().flatten().filter_map(Value::as_str).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={NOTEBOOK}");
    let notebook: Value = serde_json::from_str(&fs::read_to_string(NOTEBOOK)?)?;
    let cells = notebook["cells"].as_array().ok_or("the notebook has no cells")?;
    let mut code = String::new();
    for cell in cells.iter().filter(|cell| cell["cell_type"] == "code") {
        let source = text(&cell["source"]);
        // A cell that starts with a colon is a command to the kernel.
        if source.starts_with(':') {
            continue;
        }
        // The kernel shows the value of a last line that has no semicolon, with `Debug`.
        let (statements, last) = source.rsplit_once('\n').unwrap_or(("", &source));
        code += &if last.ends_with(';') {
            format!("{source}\n")
        } else {
            let stored = text(&cell["outputs"][0]["data"]["text/plain"]);
            format!("{statements}\ncheck(&{last}, {stored:?});\n")
        };
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("cells.rs"), format!("{{\n{code}}}"))?)
}
