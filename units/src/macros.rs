//! The public macros. Each hands `$crate` to a procedural one, so that the dependency can be renamed.

/// A quantity, with its units checked and multiplied out when compiling.
///
/// | written | meaning |
/// |---|---|
/// | `5 meters_per_sec_squared`, `5 m/s^2`, `3 newton meters`, `5km`, `-40 degF`, `5 ft 2 in` | literals, usable in `const` |
/// | `"25 °C"`, `"3 kg m-2"`, `x "°C"` | any unit text, for what Rust tokens cannot say |
/// | `2 m * 3 m`, `5 meters + 2 feet` | arithmetic on literals alone is exact, and usable in `const` |
/// | `x meters`, `cfg.depth ft`, `f(x) kg`, `xs[i] s`, `(a + b) m` | a unit applies to the value just before it |
/// | `x * 1.21 gigawatts` | and binds tighter than any operator |
/// | `[5.0, 7.0] meters/second` | an array quantity |
/// | `sin(45 degrees)`, `f(a, 2 kg)` | units work inside arguments; see [`math`](crate::math) |
/// | `(88 miles / hour) furlongs / fortnight` | a unit after a quantity converts it, to an [`InUnit`](crate::InUnit) |
/// | `speed in km/h` | the bare number; `in` takes the arithmetic on its left |
/// | `{ let v = 5 m/s; 2 seconds * v }` | a block of statements |
///
/// A unit runs on past `*` or `/` while the name of a unit follows. Any other name, with spaces round
/// its operator, is a Rust value, as in `2 seconds * speed`. So is a variable bound inside the macro.
/// For any other variable that is named like a unit, write `(10 m) / s`. Names need their exact
/// spelling and have their first reading: `pounds` is a force, and `lb` a mass.
///
/// A literal holds an `f32` where the type that is expected, or the operand on its left, has one.
/// Otherwise it holds an `f64`, unless it has a suffix: `qty!(2f32 m)`. Where a count of
/// [steps](crate::steps) is expected, it is that count exactly, or else a compile error.
///
/// # Example
///
/// ```
/// use units::{Acceleration, Length, qty};
///
/// const G: Acceleration = qty!(9.81 m/s^2);
/// let t = 3.0;
/// let fall: Length = qty!(G * (t seconds).squared() / 2);
/// assert_eq!(qty!(fall in ft).round(), 145.0);
/// ```
#[macro_export]
macro_rules! qty {
    ($($input:tt)*) => { $crate::__private::expand_qty!($crate $($input)*) };
}

/// A [`Unit`](crate::Unit), from unit text as tokens or in a string.
///
/// # Example
///
/// ```
/// use units::unit;
///
/// let speed = unit!(km/h).of(36.0);
/// assert_eq!(speed.get(unit!(m/s)), 10.0);
/// assert_eq!(speed.display(unit!("km·h⁻¹")).to_string(), "36 km/h");
/// ```
#[macro_export]
macro_rules! unit {
    ($($input:tt)*) => { $crate::__private::expand_unit!($crate $($input)*) };
}

/// The type of the quantities that a unit measures. After a comma may come the type of the number.
///
/// With an integer there, it is a count of [steps](crate::steps), as in `Qty![50 mV, u16]`.
///
/// # Example
///
/// ```
/// use units::{Qty, Velocity, qty};
///
/// let speed: Qty![km/h] = qty!(3 knots);
/// let same: Velocity = speed;
/// let noise: Qty![V/Hz^(1/2), f32] = qty!(4 nV/Hz^(1/2));
/// ```
#[macro_export]
macro_rules! Qty {
    ($($input:tt)*) => { $crate::__private::expand_type!($crate $($input)*) };
}

/// A module of types, macros and functions from a project's own definition file.
///
/// ```text
/// units::system!(pub mod brew = "brew.txt");
/// ```
///
/// The path is relative to the crate's `Cargo.toml`. The file is read when compiling, and a change
/// to it or to a file it imports rebuilds the crate. The module has:
///
/// | item | what it is |
/// |---|---|
/// | `qty!`, `unit!`, `Qty!` | the macros, with this file's units |
/// | an alias for each named dimension, `dim`, `constants` | as in this crate |
/// | `parse`, `convert` and its kin, `registry` | text at run time, with the file embedded (feature `std`) |
/// | `serde` | for `#[serde(with = "brew::serde")]` (features `serde` and `std`) |
///
/// A file that imports `builtin` shares the built-in types, unless it adds a base dimension or a point
/// whose units convert to no others. Any other file, with up to 12 base dimensions, has types of its
/// own, which show as `Quantity<Own<Price>>`. If it imports `builtin`, `From` leads to and from the
/// built-in ones.
///
/// For types of its own, the module's `Qty!` has to spell the module's path. It takes that from the
/// name and the text of the source file. Where that is wrong, as under `#[path]` or `include!`, or
/// leads through a private module, say where users find the module:
/// `units::system!(pub mod brew = "brew.txt" in crate::kitchen)`.
///
/// cargo cannot watch a symbolic link, so a crate that reaches a file through one is rebuilt every
/// time. Name the file itself to avoid that.
#[macro_export]
macro_rules! system {
    ($($input:tt)*) => {
        $crate::__private::expand_system! {
            $crate
            "`Qty!` cannot reach its module: tell `system!` where it is, with `in crate::path`, or `use` it"
            $($input)*
        }
    };
}
