//! serde, and the stored samples. Never edit those: every later release must open them.

use nalgebra::{SMatrix, Vector2};
use serde::{Deserialize, Serialize};
use serde_json::json;
use units::formats::BaseNumbers;
use units::state::{Change, Covariance, Field, Matrix, Measured, Rate, State};
use units::{Acceleration, Angle, Length, Temperature, Volume, qty, unit};

#[derive(Clone, Copy, Debug, PartialEq, State, Serialize, Deserialize)]
struct Pose {
    place: Length<Vector2<f64>>,
    heading: Angle,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Saved {
    gravity: Measured<Acceleration>,
    air: Measured<Temperature<f32>>,
    pose: Pose,
    rate: Rate<Pose>,
    change: Change<Pose>,
    covariance: Covariance<Pose>,
    map: Matrix<(Length, f64), Pose>,
}

fn saved() -> Saved {
    let pose = Pose { place: unit!(m).of(Vector2::new(1.5, -2.0)), heading: qty!(0.1 rad) };
    Saved {
        gravity: Measured::new(qty!(9.81 m/s^2), qty!(0.02 m/s^2)),
        air: Measured::new(qty!(293.15 K), qty!(0.5 delta_degC)),
        pose,
        rate: Rate::<Pose> {
            place: unit!(m / s).of(Vector2::new(3.0, 4.0)),
            heading: qty!(1 rad/s),
        },
        change: pose.change_from(pose * 0.5),
        covariance: Covariance::from_deviations(pose),
        map: Matrix::from_nalgebra(SMatrix::<f64, 2, 3>::new(1.0, 2.0, 3.0, 4.0, -0.0, 6e-9)),
    }
}

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!(
        "{}/../integrations/samples/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

#[test]
fn the_samples_open_and_are_what_is_written() {
    let text = sample("v3-state.json").replace('\r', "");
    assert_eq!(serde_json::from_str::<Saved>(&text).unwrap(), saved());
    assert_eq!(serde_json::to_string_pretty(&saved()).unwrap(), text.trim_end());

    let byte = |digits| u8::from_str_radix(digits, 16).unwrap();
    let hex = sample("v3-state.postcard.hex");
    let bytes: Vec<u8> = hex.split_whitespace().map(byte).collect();
    assert_eq!(postcard::from_bytes::<Saved>(&bytes).unwrap(), saved());
    assert_eq!(postcard::to_allocvec(&saved()).unwrap(), bytes);
}

#[test]
fn other_formats_read_back() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Flat {
        #[serde(flatten)]
        saved: Saved,
    }
    assert_eq!(toml::from_str::<Saved>(&toml::to_string(&saved()).unwrap()).unwrap(), saved());

    let flat = Flat { saved: saved() };
    assert_eq!(
        rmp_serde::from_slice::<Flat>(&rmp_serde::to_vec_named(&flat).unwrap()).unwrap(),
        flat
    );

    let bare = serde_json::to_string(&BaseNumbers(saved())).unwrap();
    assert!(bare.starts_with(r#"{"gravity":[9.81,0.02],"#) && !bare.contains(" m"), "{bare}");
    assert_eq!(serde_json::from_str::<BaseNumbers<Saved>>(&bare).unwrap().0, saved());
}

#[test]
fn a_matrix_is_read_by_name_in_any_unit() {
    type Map = Matrix<Length, crate::Track>;
    let read = |value| serde_json::from_str::<Map>(&serde_json::Value::to_string(&value));
    let map = read(json!({ "v": "2 min", "x": 3 })).unwrap();
    assert_eq!(serde_json::to_value(map).unwrap(), json!({ "x": "3", "v": "120 s" }));

    for (value, words) in [
        (json!({ "x": 1 }), "missing field `v`"),
        (json!({ "x": 1, "v": "1 s", "w": 1 }), "unknown field `w`"),
        (json!({ "x": 1, "v": "1 m" }), "time"),
        (json!({ "x": 1, "v": 2 }), "unit"),
    ] {
        let error = read(value).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
    let twice = serde_json::from_str::<Map>(r#"{"x": 1, "x": 2, "v": "1 s"}"#).unwrap_err();
    assert!(twice.to_string().contains("duplicate field `x`"), "{twice}");
}

#[test]
fn a_measurement_reads_back_bit_for_bit() {
    let mut random = fastrand::Rng::with_seed(21);
    for _ in 0..200 {
        let mut number = || random.f64() * 10f64.powi(random.i32(-12..20));
        let measured = Measured::new(Volume::from_base(-number()), Volume::from_base(number()));
        let text = serde_json::to_string(&measured).unwrap();
        assert_eq!(serde_json::from_str::<Measured<Volume>>(&text).unwrap(), measured, "{text}");
    }
    let error = serde_json::to_string(&Measured::new(qty!(1 m), qty!(-1 m))).unwrap_err();
    assert!(error.to_string().contains("not negative"), "{error}");
}

#[test]
fn the_change_and_the_covariance_of_a_temperature_read_back() {
    let change = qty!(30 degC).change_from(qty!(20 degC));
    let p = Covariance::<Temperature>::zero().with_deviation(Field::whole(), qty!(2 delta_degC));
    let text = serde_json::to_string(&(change, p)).unwrap();
    assert_eq!(text, r#"["10 K","4 K^2"]"#);
    assert_eq!((change, p), serde_json::from_str(&text).unwrap());
}

#[test]
fn a_change_is_not_read_in_a_gauge_unit() {
    type Tank = Change<(units::kinds::GaugePressure, Length)>;
    let read = |text: &str| serde_json::from_value::<Tank>(json!({"0": text, "1": "1 m"}));
    assert_eq!(read("1 bar").unwrap().get(Field::first()), qty!(100 kPa));
    let error = read("1 barg").unwrap_err().to_string();
    assert!(error.contains("expected a difference, but `barg` has a zero of its own"), "{error}");
}
