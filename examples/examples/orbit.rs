//! A Hohmann transfer from a parking orbit, given in nautical miles, to the geostationary one,
//! given in kilometres.

use std::f64::consts::PI;
use units::constants::STANDARD_GRAVITY;
use units::{GravitationalParameter, Length, Mass, Time, Velocity, qty, unit};

const EARTH_MU: GravitationalParameter = qty!(398_600.441_8 km^3/s^2);
const EARTH_RADIUS: Length = qty!(6378.137 km);

const PARKING_ALTITUDE: Length = qty!(100 nautical_miles);
const GEOSTATIONARY_ALTITUDE: Length = qty!(35_786 km);

struct Transfer {
    departure: Velocity,
    arrival: Velocity,
    coast: Time,
}

/// The vis-viva equation: the speed at `radius` on an orbit with the semi-major axis `axis`.
fn speed(radius: Length, axis: Length) -> Velocity {
    (EARTH_MU * (2.0 / radius - 1.0 / axis)).sqrt()
}

fn period(axis: Length) -> Time {
    2.0 * PI * (axis.cubed() / EARTH_MU).sqrt()
}

fn hohmann(from_altitude: Length, to_altitude: Length) -> Transfer {
    let (from, to) = (EARTH_RADIUS + from_altitude, EARTH_RADIUS + to_altitude);
    let axis = (from + to) / 2.0;
    Transfer {
        departure: (speed(from, axis) - speed(from, from)).abs(),
        arrival: (speed(to, to) - speed(to, axis)).abs(),
        coast: period(axis) / 2.0,
    }
}

/// The rocket equation. Only a dimensionless quantity has an `exp`.
fn propellant(dry: Mass, delta_v: Velocity, specific_impulse: Time) -> Mass {
    dry * ((delta_v / (specific_impulse * STANDARD_GRAVITY)).exp() - 1.0)
}

fn main() {
    let Transfer { departure, arrival, coast } = hohmann(PARKING_ALTITUDE, GEOSTATIONARY_ALTITUDE);
    let total = departure + arrival;
    for (name, burn) in [("departure", departure), ("arrival", arrival), ("total", total)] {
        println!(
            "{name:<12}{:.3} = {:.0}",
            burn.display(unit!(km / s)),
            burn.display(unit!(ft / s))
        );
    }
    println!("{:<12}{:.2}", "coast", coast.display(unit!(hours)));
    println!("{:<12}{:.0}", "propellant", qty!(propellant(4400 lb, total, 450 s)));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_geostationary_orbit_takes_a_sidereal_day() {
        let radius = EARTH_RADIUS + GEOSTATIONARY_ALTITUDE;
        assert!(period(radius).is_close_abs(qty!(23 h 56 min 4 s), qty!(0.5 s)));
        assert!(speed(radius, radius).is_close_abs(qty!(3.0747 km/s), qty!(0.1 m/s)));
    }

    /// The figures are from the closed forms of the two burns, in kilometres and seconds.
    #[test]
    fn the_transfer_matches_the_closed_form() {
        let transfer = hohmann(PARKING_ALTITUDE, GEOSTATIONARY_ALTITUDE);
        assert!(transfer.departure.is_close_abs(qty!(2.458910 km/s), qty!(1 mm/s)));
        assert!(transfer.arrival.is_close_abs(qty!(1.478827 km/s), qty!(1 mm/s)));
        assert!(transfer.coast.is_close_abs(qty!(18923.3 s), qty!(0.1 s)));
    }

    #[test]
    fn reaching_the_exhaust_speed_takes_a_mass_ratio_of_e() {
        let fuel = qty!(propellant(1 tonne, 980.665 m/s, 100 s));
        assert!(fuel.is_close(qty!(1_718.281_828_459 kg)));
    }
}
