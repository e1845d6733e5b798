//! `units` side by side with its peers. `docs/benchmarks.md` has the method and the figures.
//!
//! With no argument every benchmark runs; otherwise the named ones do.

mod assembly;
mod compiling;
mod config;
mod debug;
mod derivative;
mod filters;
mod firmware;
mod process;
mod project;
mod report;
mod running;
mod stored;
mod tables;
mod threads;
mod timing;
mod tour;

use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;
type Benchmark = (&'static str, fn() -> Result);

const BENCHMARKS: &[Benchmark] = &[
    ("arithmetic", assembly::arithmetic),
    ("debug", debug::spring),
    ("derivative", derivative::van_der_waals),
    ("steps", assembly::steps),
    ("decibels", assembly::decibels),
    ("filters", filters::steps),
    ("filters-check", filters::check),
    ("firmware", firmware::size),
    ("build", compiling::cold_build),
    ("application", compiling::added_to_an_application),
    ("tour", tour::crates),
    ("check", compiling::products),
    ("literals", compiling::literals),
    ("simple", running::simple_text),
    ("compound", running::compound_text),
    ("config", config::durations_and_sizes),
    ("slice", running::slices),
    ("json", stored::json),
    ("process", process::whole_process),
    ("threads", threads::two_threads),
    ("rows", tables::typed_rows),
    ("pandas", tables::beside_pandas),
    ("memory", tables::memory),
];

fn main() -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    if wanted == [threads::WORKER] {
        threads::work();
        return ExitCode::SUCCESS;
    }
    let names: Vec<_> = BENCHMARKS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("no benchmark is called {unknown:?}; the names are {}", names.join(", "));
        return ExitCode::from(2);
    }
    if cfg!(debug_assertions) {
        eprintln!("run the benchmarks with --release");
        return ExitCode::from(2);
    }
    report::heading();
    let mut status = ExitCode::SUCCESS;
    for (name, run) in BENCHMARKS
        .iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name))
    {
        if let Err(error) = run() {
            eprintln!("{name}: {error}");
            status = ExitCode::FAILURE;
        }
    }
    status
}
