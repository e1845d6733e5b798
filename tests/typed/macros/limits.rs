//! Input of any size gets a value or an error, and never exhausts the compiler's stack.

use crate::project::Project;

/// Checks a program with one function for each input, and gives the compiler's messages.
fn check(name: &str, inputs: &[String]) -> Result<String, String> {
    let project = Project::new(name, "units = { path = 'ROOT/units', default-features = false }");
    let functions = inputs.iter().enumerate().map(|(index, input)| {
        format!("pub fn f{index}(x: units::Length, n: u8) {{ let _ = units::qty!({input}); }}\n")
    });
    project.write("src/lib.rs", &format!("#![allow(warnings)]\n{}", functions.collect::<String>()));
    project.cargo("check")
}

#[test]
fn input_up_to_the_limits_compiles() {
    let inputs = [
        "x + ".repeat(400) + "1 m",
        "1 m + ".repeat(400) + "1 m",
        "x".to_owned() + &" * 2".repeat(400),
        "(".repeat(126) + "x + 1 m" + &")".repeat(126),
        "(x + ".repeat(100) + "1 m" + &")".repeat(100),
        "|| ".to_owned() + &"return ".repeat(390) + "1 m",
        "if n == 1 { 1 m } else ".repeat(130) + "{ x }",
        "if n == 1 { x + 1 m; } ".repeat(1000),
        format!("[{}] m", "-1.5, ".repeat(3000)),
    ];
    check("within-limits", &inputs).unwrap();
}

#[test]
fn input_past_the_limits_is_refused() {
    let inputs = [
        "x + ".repeat(1000) + "1 m",
        "{ x } + ".repeat(1000) + "1 m",
        "(".repeat(200) + "1 m" + &")".repeat(200),
        "(".repeat(20) + "1 m" + &(" + x".repeat(300) + ")").repeat(20),
        "|| ".to_owned() + &"return ".repeat(2000) + "1 m",
        "if n == 1 { 1 m } else ".repeat(3000) + "{ x }",
        "f(1 m)".to_owned() + &"()".repeat(5000),
    ];
    let messages = check("past-limits", &inputs).unwrap_err();
    assert_eq!(messages.matches("the limit of").count(), inputs.len(), "{messages:.2000}");
}
