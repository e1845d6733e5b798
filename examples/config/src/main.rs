//! A kettle set up from a TOML file, with overrides from the command line and the environment.
//!
//! ```text
//! cargo run -p config-example -- --water "1.5 L" --target "176 degF"
//! ```

use clap::Parser;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;
use units::formats::{ByteCount, DurationText};
use units::{Power, Ratio, Temperature, Time, Volume, VolumetricHeatCapacity, qty, unit};

const WATER: VolumetricHeatCapacity = qty!(4.184 kJ/(L*K));
const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/config.toml");

units::serde_format!(Liters: write(L));
units::serde_format!(Celsius: write("°C"));

#[derive(Debug, PartialEq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Config {
    #[serde(with = "Liters")]
    water: Volume,
    #[serde(with = "Celsius")]
    start: Temperature,
    #[serde(with = "Celsius")]
    target: Temperature,
    heater: Power,
    efficiency: Ratio,
    #[serde(with = "DurationText")]
    timeout: Duration,
    #[serde(with = "ByteCount")]
    log_size: u64,
}

/// Says how long a kettle takes to heat its water.
#[derive(Debug, Parser)]
struct Arguments {
    /// The settings
    #[arg(default_value = SAMPLE, hide_default_value = true)]
    file: PathBuf,
    /// How much water, such as "2 gallons"
    #[arg(long, env = "KETTLE_WATER")]
    water: Option<Volume>,
    /// The temperature to reach, such as "80 degC"
    #[arg(long, allow_hyphen_values = true)]
    target: Option<Temperature>,
    /// When to give up, such as "10 min"
    #[arg(long, value_parser = units::parse_duration)]
    timeout: Option<Duration>,
}

impl Config {
    /// Reads the text of `file`. A mistake is reported as `file:line: message`.
    fn parse(file: &Path, text: &str) -> Result<Self, String> {
        toml::from_str(text).map_err(|error| {
            let before = &text[..error.span().map_or(0, |span| span.start)];
            format!("{}:{}: {}", file.display(), before.matches('\n').count() + 1, error.message())
        })
    }

    fn load(arguments: &Arguments) -> Result<Self, String> {
        let file = &arguments.file;
        let text = std::fs::read_to_string(file)
            .map_err(|error| format!("{}: {error}", file.display()))?;
        let config = Self::parse(file, &text)?;
        Ok(Self {
            water: arguments.water.unwrap_or(config.water),
            target: arguments.target.unwrap_or(config.target),
            timeout: arguments.timeout.unwrap_or(config.timeout),
            ..config
        })
    }

    fn heating_time(&self) -> Time {
        WATER * self.water * (self.target - self.start) / (self.heater * self.efficiency)
    }
}

fn run(arguments: &Arguments) -> Result<(), Box<dyn std::error::Error>> {
    let config = Config::load(arguments)?;
    println!("{}", toml::to_string(&config)?);

    let (time, log) = (config.heating_time(), unit!(B).of(config.log_size as f64));
    if time < Time::ZERO {
        return Err("the water starts above its target".into());
    }
    println!("{} takes {:.1}", config.heater.prefixed(), time.display(unit!(min)));
    println!("in time: {}", time <= config.timeout.into());
    println!("the log is cut at {}", log.prefixed().binary());
    Ok(())
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = include_str!("../config.toml");

    #[test]
    fn arguments_override_the_file() {
        let arguments = Arguments::parse_from(["config", "--water", "1.53 L", "--timeout", "2min"]);
        let config = Config::load(&arguments).unwrap();
        assert_eq!((config.water, config.heater), (qty!(1.53 L), qty!(1800 W)));
        assert_eq!((config.timeout, config.log_size), (Duration::from_secs(120), 1_572_864));
        // 1.53 L at 1,530 W takes 4.184 s for each of the 85 kelvins.
        assert!(config.heating_time().is_close(85.0 * qty!(4.184 s)));
    }

    #[test]
    fn a_wrong_unit_in_the_file_is_reported_with_its_line() {
        let text = TEXT.replace("1.8 kW", "1.8 kWh");
        let message = Config::parse(Path::new("kettle.toml"), &text).unwrap_err();
        assert!(message.starts_with("kettle.toml:5: expected power, found energy"), "{message}");
    }

    #[test]
    fn a_wrong_unit_in_an_argument_is_reported_with_its_flag() {
        let error =
            Arguments::try_parse_from(["config", "--water", "2 kg"]).unwrap_err().to_string();
        assert!(
            error.contains("--water") && error.contains("expected volume, found mass"),
            "{error}"
        );
    }

    #[test]
    fn the_settings_in_use_can_be_saved() {
        let config = Config::parse(Path::new(SAMPLE), TEXT).unwrap();
        let saved = toml::to_string(&config).unwrap();
        assert!(saved.contains("start = \"15 °C\""), "{saved}");
        assert_eq!(Config::parse(Path::new("saved.toml"), &saved), Ok(config));
    }
}
