//! Trigonometry that is exact where the true value is simple: `sin(180 deg)` is 0, not 1.2e-16.

use super::numbers::{described, mismatch, number, out_of_range};
use crate::problem::Result;
use std::f64::consts::PI;
use units::{DynQuantity, Registry};

/// Past this many radians a float cannot count the quarter turns.
const LARGEST: f64 = 1e15;

#[derive(Clone, Copy, PartialEq)]
pub enum Ratio {
    Sine,
    Cosine,
    Tangent,
}

pub fn circular(
    registry: &Registry,
    name: &str,
    ratio: Ratio,
    angle: &DynQuantity,
) -> Result<DynQuantity> {
    let radians = match radian(registry) {
        Some(radian) if angle.unit().is_convertible_to(radian.unit()) => (angle / radian)?,
        _ if angle.unit().is_dimensionless() => angle.clone(),
        _ => return Err(mismatch(format!("`{name}` takes an angle, not {}", described(angle)))),
    };
    let radians = radians.to_base()?;
    if radians.value().abs() > LARGEST {
        return Err(out_of_range(format!("`{name}` takes an angle up to {LARGEST:e} radians")));
    }
    // Whole quarter turns come off exactly, before anything is rounded.
    let quarter = (pi()? / 2.0)?;
    let quarters = (&radians / &quarter)?.value().round();
    let rest = (&radians - (&quarter * quarters)?)?;
    let is_part = |parts: f64| (&quarter / parts).is_ok_and(|part| part == rest || -part == rest);
    let (mut sine, mut cosine) = libm::sincos(rest.value());
    if is_part(3.0) {
        (sine, cosine) = (0.5f64.copysign(sine), 0.75f64.sqrt());
    } else if is_part(2.0) {
        (sine, cosine) = (0.5f64.sqrt().copysign(sine), 0.5f64.sqrt());
    }
    for _ in 0..quarters.rem_euclid(4.0) as u8 {
        (sine, cosine) = (cosine, -sine);
    }
    match ratio {
        Ratio::Sine => number(registry, sine),
        Ratio::Cosine => number(registry, cosine),
        Ratio::Tangent if cosine == 0.0 => Err(out_of_range("a right angle has no tangent")),
        Ratio::Tangent => number(registry, sine / cosine),
    }
}

pub fn inverse(registry: &Registry, name: &str, ratio: Ratio, value: f64) -> Result<DynQuantity> {
    let is_simple = [0.0, 0.5, 1.0].contains(&value.abs());
    match ratio {
        Ratio::Tangent => direction(registry, value, 1.0),
        _ if value.abs() > 1.0 => {
            Err(out_of_range(format!("`{name}` takes a number from -1 to 1")))
        }
        Ratio::Sine => angle(registry, libm::asin(value), is_simple),
        Ratio::Cosine => angle(registry, libm::acos(value), is_simple),
    }
}

/// The angle from the x axis to the point.
pub fn direction(registry: &Registry, y: f64, x: f64) -> Result<DynQuantity> {
    if y == 0.0 && x == 0.0 {
        return Err(out_of_range("the point (0, 0) has no direction"));
    }
    angle(registry, libm::atan2(y + 0.0, x), y == 0.0 || x == 0.0 || y.abs() == x.abs())
}

/// A simple angle is a multiple of 15°, and is kept as that exact part of π.
fn angle(registry: &Registry, radians: f64, is_simple: bool) -> Result<DynQuantity> {
    let size = if is_simple {
        ((number(registry, (radians * 12.0 / PI).round())? * pi()?)? / 12.0)?
    } else {
        number(registry, radians)?
    };
    match radian(registry) {
        Some(radian) => Ok((size * radian)?),
        None => Ok(size),
    }
}

/// A definition file need not have angles. Its functions then take and give plain numbers.
fn radian(registry: &Registry) -> Option<DynQuantity> {
    registry.quantity("1 radian").ok()
}

/// As a number with no unit, which goes with the quantities of any registry.
fn pi() -> Result<DynQuantity> {
    Ok(DynQuantity::new(1.0, "pi")?.to_base()?)
}
