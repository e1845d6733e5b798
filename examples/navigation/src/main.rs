//! Flies for a minute, and prints how far the navigator is wrong and how far it thinks it may be.

use navigation::filter::{Error, Filter};
use navigation::simulation::{DT, Flight};

fn main() -> Result<(), &'static str> {
    let mut flight = Flight::new(7);
    let mut filter = Filter::new(flight.first_guess());
    println!("{:>6} {:>8} {:>10}", "time", "error", "deviation");
    for step in 0..=3000 {
        if step % 500 == 0 {
            let error = (filter.estimate.position - flight.truth.position).norm();
            let deviation = filter.covariance.get(Error::position, Error::position).trace().sqrt();
            println!("{:>6.0} {error:>8.2} {deviation:>10.2}", DT * f64::from(step));
        }
        let readings = flight.step();
        filter.predict(readings.inertial, DT);
        if let Some((beacon, seen)) = readings.beacon {
            filter.update(beacon, seen).ok_or("the covariance is no longer positive")?;
        }
    }
    println!("gyroscope bias: {:.4}", filter.estimate.bias.spin);
    println!("      in truth: {:.4}", flight.truth.bias.spin);
    Ok(())
}
