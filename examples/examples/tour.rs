//! Typed constants, and a value from a configuration file converted at run time.
//!
//! ```text
//! cargo run --example tour
//! cargo run --example tour -- "90 km/h"
//! ```

use std::process::ExitCode;
use units::{Acceleration, Force, Length, Mass, Time, Velocity, qty, unit};

// The units are checked and multiplied out when compiling. Each constant is one `f64`.
const BRAKING: Acceleration = qty!(5 meters_per_sec_squared);
const REACTION: Time = qty!(1500 ms);
const CAR: Mass = qty!(3000 lb);

/// Leave out the first `speed`, and the compiler says: cannot add `Length` to `Time`.
fn stopping_distance(speed: Velocity) -> Length {
    speed * REACTION + speed * speed / (2.0 * BRAKING)
}

fn report(speed_limit: &str) -> Result<String, units::Error> {
    // Any unit of speed will do, and any other unit is an error.
    let speed: Velocity = speed_limit.parse()?;
    let distance = stopping_distance(speed);
    let force: Force = CAR * BRAKING;
    Ok(format!(
        "speed limit     {speed_limit} = {speed}\n\
         stops within    {distance:.1} = {:.0}\n\
         braking force   {force:.0} = {:.0}",
        distance.display(unit!(ft)),
        force.display(unit!(lbf)),
    ))
}

fn main() -> ExitCode {
    let speed_limit = std::env::args().nth(1).unwrap_or_else(|| "55 mph".to_owned());
    match report(&speed_limit) {
        Ok(report) => println!("{report}"),
        Err(error) => {
            eprintln!("bad speed limit: {error}");
            return ExitCode::FAILURE;
        }
    }
    if let Err(error) = report("55 kg") {
        println!("with \"55 kg\"    {error}");
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reports_in_both_systems() {
        // 55 × 0.44704 = 24.5872 m/s; 1.5 v + v²/10 = 97.33 m; 1360.777 kg × 5 m/s² = 6803.9 N.
        let expected = "speed limit     55 mph = 24.5872 m/s\n\
                        stops within    97.3 m = 319 ft\n\
                        braking force   6804 N = 1530 lbf";
        assert_eq!(report("55 mph").unwrap(), expected);
    }

    #[test]
    fn refuses_another_dimension() {
        assert_eq!(report("55 kg").unwrap_err().kind(), units::ErrorKind::DimensionMismatch);
    }
}
