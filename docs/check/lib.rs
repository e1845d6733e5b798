//! Runs the Rust examples of the README and the manual as tests.

macro_rules! pages {
    ($($module:ident $path:literal,)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../", $path))]
            mod $module {}
        )*

        /// `tests/peers` runs the examples of the last one, since they need uom.
        #[cfg(test)]
        const PAGES: &[&str] = &[$($path,)* "from-uom.md"];
    };
}

pages! {
    readme "../README.md",
    architecture "architecture.md",
    bare_numbers "bare-numbers.md",
    benchmarks "benchmarks.md",
    chosen_units "chosen-units.md",
    command_line "command-line.md",
    compile_errors "compile-errors.md",
    config "config.md",
    decibels "decibels.md",
    definition_files "definition-files.md",
    editors "editors.md",
    from_unit_parser "from-unit-parser.md",
    generic_code "generic-code.md",
    integrations "integrations.md",
    kinds "kinds.md",
    language "language.md",
    macros "macros.md",
    number_types "number-types.md",
    printing "printing.md",
    quantities "quantities.md",
    real_text "real-text.md",
    run_time "run-time.md",
    same_text "same-text.md",
    states "states.md",
    steps "steps.md",
    stored_data "stored-data.md",
    uncertainty "uncertainty.md",
    tables "tables.md",
    units "units.md",
}

#[cfg(test)]
mod links;
#[cfg(test)]
mod reader;
#[cfg(test)]
mod unit_list;
