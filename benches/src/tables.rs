//! Tables: typed rows beside the `csv` crate, the program beside pandas, and the memory of both.

use crate::process::built_program;
use crate::project::{repository, run};
use crate::timing::{medians, seconds};
use crate::{Result, report};
use serde::Deserialize;
use std::fmt::Write as _;
use std::fs::{self, File};
use std::hint::black_box;
use std::io::{self, Read};
use std::process::{Command, Stdio};
use units::table::Reader;
use units::{Length, Pressure, Temperature, Time, Velocity};

const HEADER: &str = "station,time [s],air [degF],wind [mph],pressure [psi],height [ft]\n";
const PLAIN_HEADER: &str = "station,time,air,wind,pressure,height\n";
const TARGETS: [&str; 4] = ["air=degC", "wind=m/s", "pressure=kPa", "height=m"];

/// Reads a table, converts the columns that its arguments name, and writes it.
const PANDAS: &str = r#"
import sys, pandas, pint_pandas
table = pandas.read_csv(sys.argv[1])
for name, unit in (target.split("=") for target in sys.argv[2:]):
    header = next(header for header in table if header.startswith(name + " ["))
    table[header] = table[header].astype(f"pint[{header[len(name) + 2:-1]}]").pint.to(unit).pint.magnitude
    table = table.rename(columns={header: f"{name} [{unit}]"})
table.to_csv(sys.stdout, index=False)
"#;

#[derive(Deserialize)]
struct Row<Ti, Te, V, P, L> {
    station: String,
    time: Ti,
    air: Te,
    wind: Option<V>,
    pressure: P,
    height: L,
}

type Typed = Row<Time, Temperature, Velocity, Pressure, Length>;
type Plain = Row<f64, f64, f64, f64, f64>;

/// `TABLE_PERCENT=5` makes every file that much of its size, for a quick trial.
fn megabytes(full: u64) -> u64 {
    let percent = std::env::var("TABLE_PERCENT").ok().and_then(|percent| percent.parse().ok());
    (full * percent.unwrap_or(100) / 100).max(1)
}

/// About a megabyte of a weather station's rows, with the few digits of measurements.
fn block() -> String {
    let mut text = String::new();
    for index in 0_u32.. {
        let wave = |step: u32, size: u32| f64::from(index.wrapping_mul(step) % size);
        let (air, wind) = (wave(7919, 1400) / 10.0 - 30.0, wave(104_729, 6000) / 100.0);
        let wind = if index % 50 == 7 { String::new() } else { format!("{wind:.2}") };
        let (pressure, height) = (13.0 + wave(31, 3000) / 1000.0, wave(977, 90_000) / 10.0);
        let row =
            writeln!(text, "S{},{index}.5,{air:.1},{wind},{pressure:.3},{height:.1}", index % 97);
        if row.is_err() || text.len() >= 1_000_000 {
            break;
        }
    }
    text
}

/// A table of any size that is nowhere stored.
fn stream(block: &str, megabytes: u64) -> impl Read {
    struct Repeated<'a>(&'a [u8], &'a [u8], u64);

    impl Read for Repeated<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let Self(block, rest, left) = self;
            if rest.is_empty() && *left > 0 {
                (*rest, *left) = (block, *left - 1);
            }
            rest.read(buffer)
        }
    }

    Repeated(block.as_bytes(), HEADER.as_bytes(), megabytes)
}

fn consume<Ti, Te, V, P, L>(row: Row<Ti, Te, V, P, L>) {
    black_box((row.station, row.time, row.air, row.wind, row.pressure, row.height));
}

fn read_typed(input: impl Read) -> Result {
    Ok(Reader::new(input)?.rows::<Typed>().try_for_each(|row| row.map(consume))?)
}

fn read_plain(input: impl Read) -> Result {
    Ok(csv::Reader::from_reader(input)
        .deserialize::<Plain>()
        .try_for_each(|row| row.map(consume))?)
}

pub fn typed_rows() -> Result {
    let body = block().repeat(megabytes(20) as usize);
    let (typed, plain) = (format!("{HEADER}{body}"), format!("{PLAIN_HEADER}{body}"));
    let mut ours = || seconds(|| read_typed(typed.as_bytes()));
    let mut theirs = || seconds(|| read_plain(plain.as_bytes()));
    let rows = body.lines().count() as f64;
    let [ours, theirs] = medians(11, [&mut ours, &mut theirs])?.map(|time| time / rows);
    report::ratio("a row of five quantities and a name, read", ours, ("`csv` with `f64`", theirs));
    Ok(())
}

/// `PANDAS_PYTHON` names a Python that has pandas and pint-pandas, if `python3` has not.
pub fn beside_pandas() -> Result {
    let (convert, size) = (built_program()?, megabytes(50));
    let python = std::env::var_os("PANDAS_PYTHON").unwrap_or("python3".into());
    run(Command::new(&python).args(["-c", "import pandas, pint_pandas"]))?;
    let folder = repository().join("benches/target/scratch");
    fs::create_dir_all(&folder)?;
    let [input, our_output, their_output] =
        ["table", "ours", "theirs"].map(|name| folder.join(format!("{name}.csv")));
    io::copy(&mut stream(&block(), size), &mut File::create(&input)?)?;
    let time = |command: &mut Command, output| {
        command.stdout(File::create(output)?);
        seconds(|| {
            if command.status()?.success() {
                Ok(())
            } else {
                Err(format!("{command:?} failed").into())
            }
        })
    };
    let flags = TARGETS.map(|target| ["--to", target]).concat();
    let mut ours =
        || time(Command::new(&convert).arg("--table").arg(&input).args(&flags), &our_output);
    let mut theirs = || {
        time(Command::new(&python).args(["-c", PANDAS]).arg(&input).args(TARGETS), &their_output)
    };
    let [ours, theirs] = medians(3, [&mut ours, &mut theirs])?;
    check_same(&fs::read_to_string(&our_output)?, &fs::read_to_string(&their_output)?)?;
    report::ratio(
        &format!("`convert --table`, four columns of {size} MB"),
        ours,
        ("pandas with pint-pandas", theirs),
    );
    Ok([input, our_output, their_output].into_iter().try_for_each(fs::remove_file)?)
}

/// The times compare only if the two have done the same work.
fn check_same(ours: &str, theirs: &str) -> Result {
    let is_same = |(a, b): (&str, &str)| match (a.parse::<f64>(), b.parse::<f64>()) {
        (Ok(a), Ok(b)) => (a - b).abs() <= 1e-9 * a.abs().max(1.0),
        _ => a == b,
    };
    let differs = |(a, b): &(&str, &str)| !a.split(',').zip(b.split(',')).all(is_same);
    match ours.lines().zip(theirs.lines()).find(differs) {
        Some((a, b)) => Err(format!("the results differ: {a} and {b}").into()),
        None if ours.lines().count() != theirs.lines().count() => {
            Err("the results differ in length".into())
        }
        None => Ok(()),
    }
}

pub fn memory() -> Result {
    let (convert, block) = (built_program()?, block());
    // The first use of the built-in units allocates them, once for the whole program.
    read_typed(stream(&block, 1))?;
    for size in [megabytes(100), megabytes(1000)] {
        let mut read = Ok(());
        let heap =
            allocation_counter::measure(|| read = read_typed(stream(&block, size))).bytes_max;
        read?;
        report::row(
            &format!("typed rows of {size} MB, the most on the heap"),
            &format!("{} kB", heap / 1000),
            "",
            "",
        );

        let mut command = Command::new(&convert);
        command.args(["--table", "-"]).args(TARGETS.map(|target| ["--to", target]).concat());
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::null()).spawn()?;
        io::copy(&mut stream(&block, size), child.stdin.as_mut().ok_or("no pipe")?)?;
        // The program still waits for the end of its input, so Linux still has its figures.
        let status = fs::read_to_string(format!("/proc/{}/status", child.id()))?;
        let peak = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))
            .ok_or("no peak of memory")?;
        if !child.wait()?.success() {
            return Err("`convert --table` failed".into());
        }
        report::row(
            &format!("`convert --table` on {size} MB, the most in memory"),
            peak.trim(),
            "",
            "",
        );
    }
    Ok(())
}
