//! The typed constants, against the SI's definitions and CODATA 2022.

use crate::assert_close;
use std::f64::consts::PI;
use units::constants::*;
use units::{Frequency, Velocity, qty};

#[test]
fn the_seven_defining_constants_are_exact() {
    const LIGHT: Velocity = SPEED_OF_LIGHT;
    const CLOCK: Frequency = CESIUM_HYPERFINE_FREQUENCY;
    assert_eq!((LIGHT.into_base(), CLOCK.into_base()), (299_792_458.0, 9_192_631_770.0));
    assert_eq!(PLANCK_CONSTANT, qty!(6.626_070_15e-34 J*s));
    assert_eq!(ELEMENTARY_CHARGE, qty!(1.602_176_634e-19 C));
    assert_eq!(BOLTZMANN_CONSTANT, qty!(1.380_649e-23 J/K));
    assert_eq!(AVOGADRO_CONSTANT, qty!(6.022_140_76e23 mol^-1));
    assert_eq!(LUMINOUS_EFFICACY, qty!(683 lm/W));
}

#[test]
fn derived_constants_have_their_published_values() {
    assert_close!(GAS_CONSTANT, qty!(8.314_462_618 J/(mol*K)));
    assert_close!(FARADAY_CONSTANT, qty!(96_485.332_12 C/mol));
    assert_close!(REDUCED_PLANCK_CONSTANT, qty!(1.054_571_817e-34 J*s));
    assert_close!(STEFAN_BOLTZMANN_CONSTANT, qty!(5.670_374_419e-8 W/(m^2*K^4)));
    assert_close!(WIEN_DISPLACEMENT_CONSTANT, qty!(2.897_771_955e-3 m*K));
    assert_close!(VON_KLITZING_CONSTANT, qty!(25_812.807_45 ohm));
    assert_close!(JOSEPHSON_CONSTANT, qty!(483_597.848_4 GHz/V));
}

/// A wrong digit or dimension in one would break a relation with the others.
#[test]
fn measured_constants_fit_each_other() {
    let (c, hbar, e) = (SPEED_OF_LIGHT, REDUCED_PLANCK_CONSTANT, ELEMENTARY_CHARGE);
    let (alpha, electron) = (FINE_STRUCTURE_CONSTANT, ELECTRON_MASS);
    assert_close!(VACUUM_PERMITTIVITY * VACUUM_PERMEABILITY * c * c, qty!(1));
    assert_close!(VACUUM_PERMEABILITY * c, VACUUM_IMPEDANCE);
    assert_close!(COULOMB_CONSTANT * e * e / (hbar * c), alpha);
    assert_close!(hbar / (alpha * electron * c), BOHR_RADIUS);
    assert_close!(alpha * alpha * electron * c * c, HARTREE_ENERGY);
    assert_close!(2.0 * RYDBERG_CONSTANT * PLANCK_CONSTANT * c, HARTREE_ENERGY);
    assert_close!(e * hbar / (2.0 * electron), BOHR_MAGNETON);
    assert_close!(e * hbar / (2.0 * PROTON_MASS), NUCLEAR_MAGNETON);
    assert_close!(PROTON_MASS / electron, PROTON_ELECTRON_MASS_RATIO);
    assert_close!(8.0 * PI / 3.0 * CLASSICAL_ELECTRON_RADIUS.squared(), THOMSON_CROSS_SECTION);
    assert!((hbar * c / GRAVITATIONAL_CONSTANT).sqrt().is_close_rel(PLANCK_MASS, 1e-6));
}

#[test]
fn a_constant_is_a_unit_too() {
    assert_eq!(qty!(0.5 speed_of_light), SPEED_OF_LIGHT / 2.0);
    assert_eq!(qty!(1 g0), STANDARD_GRAVITY);
}
