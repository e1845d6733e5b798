//! Methods, functions and types, inside macros too.

use uom::fmt::DisplayStyle::Abbreviation;
use uom::num::Zero;
use uom::si::angle::degree;
use uom::si::f64::*;
use uom::si::length::{foot, meter};
use uom::si::ratio::ratio;
use uom::si::time::second;
use uom::si::{ISQ, Quantity, SI, Unit};
use uom::typenum::{N1, N2, P1, P2, Z0};

type Stiffness = Quantity<ISQ<P1, Z0, N2, Z0, N1, Z0, Z0>, SI<f64>, f64>;

macro_rules! feet {
    ($($number:tt)*) => {
        Length::new::<foot>($($number)*)
    };
}

pub fn figures() -> Vec<f64> {
    let height = Length::new::<meter>(
        // Measured at the door.
        1.9,
    );
    let time = Time::new::<second>("4".parse().unwrap());
    let marks: Vec<Length> = [1.0, 2.0].into_iter().map(Length::new::<foot>).collect();
    let slope = Angle::new::<degree>(30.0).sin();
    let warm = crate::si::TemperatureInterval::new::<crate::si::kelvin>(2.0);
    let stiffness: Stiffness = height / time.powi(P2::new()) / warm;

    assert_eq!(Length::new::<meter>(2.0).get::<meter>(), 2.0, "{}", height.get::<foot>());
    assert_eq!(format!("{:.1}", height.into_format_args(foot, Abbreviation)), "6.2 ft");
    assert_eq!(Length::format_args(meter, Abbreviation).with(height * 2.0).to_string(), "3.8 m");
    assert_eq!([foot::abbreviation(), <foot as Unit>::plural()], ["ft", "feet"]);

    let rounded = [
        height.floor::<foot>(),
        height.ceil::<foot>(),
        height.round::<foot>(),
        Length::trunc::<meter>(height),
    ];
    let mut figures = vec![Length::zero().get::<meter>(); 2];
    figures.extend(rounded.iter().map(Length::get::<meter>));
    figures.extend([marks[1].value, feet!(2.0 + 1.0).get::<meter>(), stiffness.value]);
    figures.extend([slope.get::<ratio>(), slope.powi(P2::new()).value]);
    figures
}
