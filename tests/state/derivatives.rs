//! `jacobian` and `propagate`.

use units::number::Real;
use units::state::{
    Covariance, Field, Measured, State, jacobian, propagate, propagate_independent,
};
use units::{Angle, Current, Length, Pressure, Resistance, Temperature, Voltage, qty};

#[test]
fn range_and_bearing_have_their_textbook_derivatives() {
    #[derive(Clone, Copy, State)]
    struct Place<T = f64> {
        x: Length<T>,
        y: Length<T>,
    }
    #[derive(Clone, Copy, State)]
    struct Polar<T = f64> {
        range: Length<T>,
        bearing: Angle<T>,
    }
    fn polar<T: Real>(place: Place<T>) -> Polar<T> {
        Polar { range: place.x.hypot(place.y), bearing: place.y.atan2(place.x) }
    }
    let (seen, h) = jacobian(polar, Place { x: qty!(3 m), y: qty!(4 m) });
    assert!(seen.range.is_close(qty!(5 m)));
    assert!(h.get(Polar::range, Place::y).is_close(0.8.into()));
    assert!(h.get(Polar::bearing, Place::x).is_close(qty!(-0.16 rad/m)));
    assert!(h.get(Polar::bearing, Place::y).is_close(qty!(0.12 rad/m)));

    let (_, h) = jacobian(polar, Place::<f32> { x: qty!(3 m), y: qty!(4 m) });
    assert!(h.get(Polar::bearing, Place::y).is_close(qty!(0.12 rad/m)));
}

/// Example H.2 of JCGM 100:2008, the GUM: five readings of each input, and the results of its table H.3.
#[test]
fn resistance_and_reactance_are_those_of_the_gum() {
    #[derive(Clone, Copy, State)]
    struct Inputs<T = f64> {
        v: Voltage<T>,
        i: Current<T>,
        phase: Angle<T>,
    }
    #[derive(Clone, Copy, State)]
    struct Outputs<T = f64> {
        r: Resistance<T>,
        x: Resistance<T>,
        z: Resistance<T>,
    }
    fn impedance<T: Real>(Inputs { v, i, phase }: Inputs<T>) -> Outputs<T> {
        let z = v / i;
        Outputs { r: z.scale(phase.cos()), x: z.scale(phase.sin()), z }
    }
    let readings = [
        Inputs { v: qty!(5.007 V), i: qty!(19.663 mA), phase: qty!(1.0456 rad) },
        Inputs { v: qty!(4.994 V), i: qty!(19.639 mA), phase: qty!(1.0438 rad) },
        Inputs { v: qty!(5.005 V), i: qty!(19.640 mA), phase: qty!(1.0468 rad) },
        Inputs { v: qty!(4.990 V), i: qty!(19.685 mA), phase: qty!(1.0428 rad) },
        Inputs::<f64> { v: qty!(4.999 V), i: qty!(19.678 mA), phase: qty!(1.0433 rad) },
    ];
    let mean = readings.into_iter().reduce(|a, b| a + b).unwrap() / 5.0;
    let gaps = readings.map(|reading| (reading - mean).to_nalgebra());
    let squares: nalgebra::Matrix3<f64> = gaps.iter().map(|gap| gap * gap.transpose()).sum();
    let of_the_mean = Covariance::<Inputs>::from_nalgebra(squares / (5.0 * 4.0));
    assert_eq!(format!("{:.2}", of_the_mean.correlation(Inputs::v, Inputs::i)), "-0.36");

    let (value, covariance) = propagate(impedance, mean, of_the_mean);
    let u = covariance.deviations();
    assert_eq!(
        format!("{:.3} {:.3} {:.3}", value.r, value.x, value.z),
        "127.732 Ω 219.847 Ω 254.260 Ω"
    );
    // The GUM prints 0.295 for the second, which is 0.2956.
    for (found, printed) in [(u.r, qty!(71 mohm)), (u.x, qty!(295 mohm)), (u.z, qty!(236 mohm))] {
        assert!(found.is_close_abs(printed, qty!(1 mohm)), "{found}");
    }
    let correlations = [
        covariance.correlation(Outputs::r, Outputs::x),
        covariance.correlation(Outputs::r, Outputs::z),
        covariance.correlation(Outputs::x, Outputs::z),
    ];
    assert_eq!(format!("{correlations:.3?}"), "[-0.588, -0.485, 0.993]");
}

#[test]
fn a_measurement_is_correlated_with_itself() {
    let side: Measured<Length> = "3.0 ± 0.1 m".parse().unwrap();
    assert_eq!(propagate_independent(|a| a * a, side).to_string(), "9.0 ± 0.6 m^2");
    assert_eq!(propagate_independent(|(a, b)| a * b, (side, side)).to_string(), "9.00 ± 0.42 m^2");

    let tied = Covariance::from_deviations((qty!(0.1 m), qty!(0.1 m)));
    let tied = tied.with_correlation(Field::first(), Field::second(), 1.0);
    let (_, spread) = propagate(|(a, b)| a - b, (side.value, side.value), tied);
    assert!(spread.deviations() < qty!(1e-8 m));
}

#[test]
fn temperatures_and_plain_numbers_go_in_and_come_out() {
    let cold: Measured<Temperature> = "10 ± 0.3 °C".parse().unwrap();
    let warm: Measured<Temperature> = "86 ± 0.72 °F".parse().unwrap();
    assert_eq!(propagate_independent(|(a, b)| b - a, (cold, warm)).to_string(), "20.0 ± 0.5 ΔK");
    let middle = propagate_independent(|(a, b)| a.midpoint(b), (cold, warm));
    assert!(
        middle.value.is_close(qty!(20 degC)) && middle.uncertainty.is_close(qty!(0.25 delta_degC))
    );

    let pressure: Measured<Pressure> = "100 kPa ±1%".parse().unwrap();
    let (angle, factor) = (Measured::new(qty!(0 rad), qty!(0.1 rad)), Measured::new(2.0f64, 0.0));
    let plain = propagate_independent(
        |(p, angle, k)| (p / qty!(1 bar).cast::<num_dual::Dual64>()).value() * k + angle.sin(),
        (pressure, angle, factor),
    );
    assert_eq!(plain.to_string(), "2.00 ± 0.10");
}

#[test]
fn an_uncertainty_survives_where_its_square_is_past_the_range_of_f32() {
    for text in ["1.67e-27 kg ±1%", "6e24 kg ±1%"] {
        let mass: Measured<units::Mass<f32>> = text.parse().unwrap();
        let both = propagate_independent(|(a, b)| a - b, (mass, mass));
        assert!(both.uncertainty.is_close(mass.uncertainty * 2f32.sqrt()), "{both:?}");
    }
}
