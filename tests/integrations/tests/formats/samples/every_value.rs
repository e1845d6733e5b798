//! The files `v1.*`: each type of value, as release 0.1.0 wrote it.

use super::{stored, stored_bytes};
use crate::support::{from_csv, to_csv};
use crate::{brew, shop};
use nalgebra::{DMatrix, Matrix2};
use ndarray::{Array1, Array2, array};
use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use std::time::Duration;
use units::formats::{ByteCount, DurationText};
use units::*;

serde_format!(Fahrenheit: write("°F"));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flat {
    length: Length,
    narrow: Mass<f32>,
    tiny: Charge,
    huge: Mass,
    limit: Time,
    ratio: Ratio,
    point: Temperature,
    step: TemperatureDelta,
    resistance: Resistance,
    inverse: Wavenumber,
    compound: SpecificHeatCapacity,
    unnamed: Qty![V / Hz ^ (1 / 2)],
    price: shop::Price,
    #[serde(with = "Fahrenheit")]
    chosen: Temperature,
    #[serde(with = "brew::serde")]
    brewed: Volume,
    #[serde(with = "DurationText")]
    duration: Duration,
    #[serde(with = "ByteCount")]
    size: u64,
    dynamic: DynQuantity,
    unit: DynUnit,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Sample {
    array: Velocity<[f64; 3]>,
    complex: Impedance<Complex64>,
    glam_vector: Length<glam::Vec2>,
    glam_matrix: MomentOfInertia<glam::DMat2>,
    matrix: MomentOfInertia<Matrix2<f64>>,
    list: Time<Array1<f32>>,
    grid: Pressure<Array2<f64>>,
    growable: Stiffness<DMatrix<f64>>,
    flat: Flat,
}

fn sample() -> Sample {
    let flat = Flat {
        length: qty!(-5 ft),
        narrow: qty!(0.1 kg),
        tiny: constants::ELEMENTARY_CHARGE,
        huge: qty!(5.9722e24 kg),
        limit: Time::INFINITY,
        ratio: qty!(25 percent),
        point: qty!(20 degC),
        step: qty!(9 delta_degF),
        resistance: qty!(4.7 kohm),
        inverse: qty!("2 1/cm"),
        compound: qty!(4184 J/(kg*K)),
        unnamed: qty!("4 nV/Hz^(1/2)"),
        price: shop::qty!(3.49 USD/gallon),
        chosen: qty!(37 degC),
        brewed: brew::qty!(2 kegs),
        duration: Duration::from_millis(90_500),
        size: u64::MAX,
        dynamic: "88 mph".parse().unwrap(),
        unit: "kW*h".parse().unwrap(),
    };
    Sample {
        array: qty!([1, -2, 0.5] m/s),
        complex: unit!(ohm).of(Complex64::new(3.0, -4.0)),
        glam_vector: unit!(m).of(glam::vec2(1.0, 2.0)),
        glam_matrix: unit!(kg * m ^ 2).of(glam::DMat2::from_cols_array(&[1.0, 3.0, 2.0, 4.0])),
        matrix: unit!(kg * m ^ 2).of(Matrix2::new(1.0, 2.0, 3.0, 4.0)),
        list: unit!(s).of(array![1.0, 2.5]),
        grid: unit!(Pa).of(array![[1.0, 4.0], [2.0, 5.0], [3.0, 6.0]].reversed_axes()),
        growable: unit!(N / m).of(DMatrix::from_row_slice(2, 3, &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0])),
        flat,
    }
}

#[test]
fn stored_samples_open() {
    assert_eq!(serde_json::from_str::<Sample>(&stored("v1.json")).unwrap(), sample());
    assert_eq!(toml::from_str::<Sample>(&stored("v1.toml")).unwrap(), sample());
    assert_eq!(serde_yaml_ng::from_str::<Sample>(&stored("v1.yaml")).unwrap(), sample());
    assert_eq!(from_csv::<Flat>(&stored("v1.csv")).unwrap(), [sample().flat]);
    assert_eq!(postcard::from_bytes::<Sample>(&stored_bytes("v1.postcard.hex")).unwrap(), sample());
}

#[test]
fn what_is_written_is_what_is_stored() {
    assert_eq!(serde_json::to_string_pretty(&sample()).unwrap(), stored("v1.json").trim_end());
    assert_eq!(to_csv(&sample().flat), stored("v1.csv"));
    assert_eq!(postcard::to_allocvec(&sample()).unwrap(), stored_bytes("v1.postcard.hex"));
}
