//! The first things that a user writes.

use std::any::TypeId;
use units::{Acceleration, Force, Length, Qty, Quantity, Velocity, dim, qty, unit};

#[test]
fn a_constant_times_a_mass_is_a_force() {
    const A: Acceleration = qty!(5 meters_per_sec_squared);
    assert_eq!(format!("{:.9}", (qty!(2 kg) * A).get(unit!(pounds))), "2.248089431");

    const G: Acceleration = qty!(9.81 meters_per_sec_squared);
    let weight: Force = qty!(2 kg) * G;
    let pounds: f64 = weight.get(unit!(lbf));
    let same: f64 = qty!(weight in lbf);
    assert_eq!(pounds, 19.62 / 4.4482216152605);
    assert_eq!(same, pounds);
}

#[test]
fn a_unit_names_a_type() {
    fn speed(d: Qty![meters], t: Qty![seconds]) -> Velocity {
        d / t
    }
    assert_eq!(speed(qty!(1 km), qty!(40 s)), qty!(90 km/h));
    assert_eq!(TypeId::of::<Qty![furlongs]>(), TypeId::of::<Quantity<dim::Length, f64>>());
    assert_eq!(TypeId::of::<Qty![mm, f32]>(), TypeId::of::<Length<f32>>());
    assert_eq!(TypeId::of::<Qty![m / s, [f32; 3]]>(), TypeId::of::<Velocity<[f32; 3]>>());
    assert_eq!(TypeId::of::<Qty!["°F"]>(), TypeId::of::<units::Temperature>());
    assert_eq!(TypeId::of::<Qty![1]>(), TypeId::of::<units::Dimensionless>());
    assert_eq!(TypeId::of::<Qty![1 / s]>(), TypeId::of::<units::Frequency>());
}

#[test]
#[expect(clippy::type_complexity, reason = "the type is what is tested")]
fn the_nine_base_dimensions_are_apart() {
    let all = qty!(1 m * 1 kg * 1 s * 1 A * 1 delta_K * 1 mol * 1 cd * 1 rad * 1 B);
    let _: Quantity<(
        dim::Length,
        dim::Mass,
        dim::Time,
        dim::Current,
        dim::TemperatureDelta,
        dim::Amount,
        dim::LuminousIntensity,
        dim::Angle,
        dim::Information,
    )> = all;
    assert_eq!(all.to_string(), "1 m*kg*s*A*K*mol*cd*rad*B");
}

#[test]
fn a_unit_is_a_value() {
    const KMH: units::Unit<dim::Velocity> = unit!(km / h);
    let speed = KMH.of(36.0);
    assert_eq!(speed.get(unit!(m / s)), 10.0);
    assert_eq!(speed.display(KMH).to_string(), "36 km/h");
    assert_eq!((KMH.symbol(), unit!(km).scale(), unit!(degC).offset()), ("km/h", 1000.0, 273.15));
    assert_eq!(unit!(N / m ^ 2), unit!(Pa));
    assert_ne!(unit!(degC), unit!(K));

    let chosen = [unit!(m), unit!(ft)].map(|unit| qty!(3.048 m).display(unit).to_string());
    assert_eq!(chosen, ["3.048 m", "10 ft"]);
}

#[test]
fn a_quantity_is_only_its_number() {
    fn is_plain_data<Q: Copy + Default + Send + Sync + Unpin + std::panic::UnwindSafe>() {}
    is_plain_data::<Qty![kg ^ 2 / s ^ 5]>();
    assert_eq!(size_of::<Force>(), 8);
    assert_eq!(size_of::<Length<[f32; 3]>>(), 12);
    assert_eq!(qty!(2 km).into_base(), 2000.0);
}
