//! Methods, functions and types, inside macros too.

use units::unit;
use units::*;

type Stiffness = units::Qty![m/(s^2*delta_K)];

macro_rules! feet {
    ($($number:tt)*) => {
        <Length>::of($($number)*, units::unit!(foot))
    };
}

pub fn figures() -> Vec<f64> {
    let height = <Length>::of(
        // Measured at the door.
        1.9, unit!(meter),
    );
    let time = <Time>::of("4".parse().unwrap(), unit!(second));
    let marks: Vec<Length> = [1.0, 2.0].into_iter().map(|x| <Length>::of(x, unit!(foot))).collect();
    let slope = <Angle>::of(30.0, unit!(degree)).sin();
    let warm = <crate::si::TemperatureInterval>::of(2.0, unit!(delta_kelvin));
    let stiffness: Stiffness = height / time.powi::<2>() / warm;

    assert_eq!(<Length>::of(2.0, unit!(meter)).get(unit!(meter)), 2.0, "{}", height.get(unit!(foot)));
    assert_eq!(format!("{:.1}", height.display(unit!("ft"))), "6.2 ft");
    assert_eq!((height * 2.0).display(unit!("m")).to_string(), "3.8 m");
    assert_eq!(["ft", unit!(foot).plural()], ["ft", "feet"]);

    let rounded = [
        height.floor_to(unit!(foot)),
        height.ceil_to(unit!(foot)),
        height.round_to(unit!(foot)),
        Length::trunc_to(height, unit!(meter)),
    ];
    let mut figures = vec![<Length>::ZERO.get(unit!(meter)); 2];
    figures.extend(rounded.iter().map(|x| Length::get(x, unit!(meter))));
    figures.extend([marks[1].into_base(), feet!(2.0 + 1.0).get(unit!(meter)), stiffness.into_base()]);
    figures.extend([slope, slope.powi(2)]);
    figures
}
