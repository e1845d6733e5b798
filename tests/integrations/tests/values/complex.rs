//! Impedances and phasors.

use approx::assert_relative_eq;
use num_complex::{Complex32, Complex64, c32, c64};
use units::{Conductance, Current, Impedance, Power, Voltage, qty, unit};

#[test]
fn a_series_circuit_is_solved() {
    let (j, omega) = (Complex64::I, qty!(1000 rad/s).per_radian());
    let coil: Impedance<Complex64> = j * omega * qty!(50 mH);
    let capacitor: Impedance<Complex64> = 1.0 / (omega * qty!(100 uF) * j);
    let load = qty!(30 ohm).to_complex() + coil + capacitor;
    assert_relative_eq!(load, unit!(ohm).of(c64(30.0, 40.0)));
    assert_relative_eq!(load.norm(), qty!(50 ohm));
    assert_relative_eq!(load.norm_squared(), qty!(2500 ohm^2));

    let current: Current<Complex64> = qty!(100 V) / load;
    let power: Power<Complex64> = qty!(100 V) * current.conj();
    assert_relative_eq!(power.re(), qty!(120 W));
    assert_relative_eq!(power.im(), qty!(160 W));
    assert_relative_eq!(current.arg(), -load.arg());
    assert_relative_eq!((current * load).re(), qty!(100 V));
    let admittance: Conductance<Complex64> = current / qty!(100 V);
    assert_relative_eq!(admittance, 1.0 / load);
}

#[test]
fn a_phasor_has_a_magnitude_and_a_phase() {
    let phasor: Voltage<Complex32> = Voltage::from_polar(qty!(2 kV), qty!(30 deg));
    assert!(phasor.im().is_close(qty!(1 kV)));
    assert!(phasor.arg().is_close(qty!(30 deg)));
    assert!(phasor.norm().is_close(qty!(2 kV)));
    assert_eq!(unit!(kV).of(c32(1.0, 2.0)).get(unit!(V)), c32(1000.0, 2000.0));
    assert_eq!(Voltage::from_parts(qty!(3e200 V), qty!(0 V)).norm(), qty!(3e200 V));
}

#[test]
fn an_offset_moves_the_real_part_alone() {
    assert_eq!(unit!(degC).of(c64(0.0, 2.0)).get(unit!(K)), c64(273.15, 2.0));
}

#[test]
fn it_prints_as_a_sum() {
    let load = unit!(ohm).of(c64(3.0, -4.0));
    assert_eq!(format!("{load}"), "(3 - 4i) Ω");
    assert_eq!(format!("{:+.1}", load.conj()), "(+3.0 + 4.0i) Ω");
    assert_eq!(format!("{:>12}", Impedance::<Complex64>::ZERO.conj()), "  (0 + 0i) Ω");
}
