//! Files that import nothing.

use units::{Error, ErrorKind};

units::system!(mod imperial = "files/imperial.txt");
units::system!(mod twelve = "files/twelve.txt");
units::system!(mod awkward = "files/awkward.txt");
units::system!(mod single = "files/single.txt");

#[test]
fn signatures_over_imperial_units() -> Result<(), Error> {
    use imperial::{Qty, qty, unit};
    const MASS: Qty![slug] = qty!(2 slug);
    let force: Qty![pound] = MASS * qty!(16 foot/second^2);
    assert_eq!(force.into_base(), 32.0);
    assert_eq!(qty!(1 mile).into_base(), 5280.0);
    assert_eq!((force / qty!(1 inch * 1 inch)).get(unit!(psi)).round(), 32.0);
    assert_eq!(MASS.to_string(), "2 pound*second^2/foot");
    assert_eq!(imperial::parse::<Qty![mph]>("88 foot_per_second")?, qty!(60 mph));
    assert_eq!(imperial::convert("60 mph", "foot/second")?, 88.0);
    assert_eq!((qty!(1 mile) / qty!(1 foot)).value(), 5280.0);
    assert_eq!(imperial::convert("1 meter", "foot").unwrap_err().kind(), ErrorKind::UnknownUnit);
    Ok(())
}

#[test]
fn twelve_base_dimensions() {
    use twelve::{Qty, qty};
    let all = qty!(2 a*b*c*d*e*f) * qty!(3 g*h*i*j*k*l);
    let written: Qty![l * k * j * i * h * g * f * e * d * c * b * a] = all;
    assert_eq!(written.to_string(), "6 a*b*c*d*e*f*g*h*i*j*k*l");
    assert_eq!(all / qty!(1 a*b*c*d*e*f*g*h*i*j*k), qty!(6 l));
}

#[test]
fn dimensions_may_have_the_names_of_rust_types() -> Result<(), Error> {
    use awkward::{Qty, qty};
    let area: awkward::Some = qty!(2 choice) * qty!(3 outcome);
    let rate: awkward::Quantity<f32> = qty!(1 tick / 2 node);
    let odd: Qty![node ^ 2 / digit] = qty!(2 node).squared() / qty!(1 digit);
    let point: awkward::None = qty!(1 reading);
    assert_eq!(awkward::parse::<awkward::Some>("6 choice*outcome")?, area);
    assert_eq!(format!("{rate}, {odd}"), "0.5 tick/node, 4 node^2/digit");
    assert_eq!(point - qty!(0 reading), qty!(1 choice));
    Ok(())
}

#[test]
fn one_base_dimension() {
    let area = single::qty!(2 em) * single::qty!(1 px);
    assert_eq!(area.to_string(), "32 px^2");
    assert_eq!(area.get(single::unit!(em ^ 2)), 0.125);
}
