//! The kinds of field. Each set is one type, so that a format is compiled once for the whole set.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};
use std::cell::Cell;
use std::fmt::Debug;
use std::time::Duration;
use units::formats::{BaseNumber, ByteCount, DurationText};
use units::{Angle, DynQuantity, Gain, Length, Power, Qty, Ratio, Resistance, Temperature, Time};
use units::{TemperatureDelta, qty, serde_format};

serde_format!(Feet: write(ft));
serde_format!(Millis: bare(ms));
serde_format!(Percent: bare(percent));
serde_format!(Mebibytes: count(B), bare(MiB));
serde_format!(Dozens: count(dozen));
serde_format!(Dbm: write(dBm), bare(dBm));
serde_format!(DbmNumber: number(dBm));
serde_format!(DegreesNumber: number(deg));
serde_format!(MillisNumber: number(ms));
serde_format!(CelsiusNumber: number(degC));
serde_format!(MebibytesNumber: count(B), number(MiB));

thread_local! {
    /// The name of the kind of field to read.
    pub static KIND: Cell<&'static str> = const { Cell::new("") };
}

/// A kind of field, with a value of it.
pub struct Kind<X> {
    pub name: &'static str,
    pub value: X,
    /// The kind with no quantity in it that is stored alike.
    pub plain: &'static str,
}

/// A field of any kind in a set.
pub trait Set: Clone + Debug + PartialEq + Serialize + DeserializeOwned {
    fn kinds() -> Vec<Kind<Self>>;
}

macro_rules! kinds {
    ($($Kind:ident($T:ty $(, $format:literal)?) = $value:expr, like $Plain:ident;)*) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $Kind($(#[serde(with = $format)])? $T);

        impl $Kind {
            fn kind<X>(variant: fn(Self) -> X) -> Kind<X> {
                let (name, plain) = (stringify!($Kind), stringify!($Plain));
                Kind { name, value: variant(Self($value)), plain }
            }
        }
    )*};
}

macro_rules! set {
    ($(#[$doc:meta])* $Set:ident: $($Kind:ident)*) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[serde(untagged)]
        pub enum $Set {
            $($Kind($Kind),)*
        }

        impl Set for $Set {
            fn kinds() -> Vec<Kind<Self>> {
                vec![$($Kind::kind(Self::$Kind)),*]
            }
        }

        impl<'de> Deserialize<'de> for $Set {
            fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                match KIND.get() {
                    $(stringify!($Kind) => Ok(Self::$Kind($Kind::deserialize(deserializer)?)),)*
                    other => panic!("no kind is called {other}"),
                }
            }
        }
    };
}

kinds! {
    PlainText(String) = "2 m".to_owned(), like PlainText;
    PlainNumber(f64) = 2.5, like PlainNumber;
    PlainInfinity(Option<f64>) = Some(f64::INFINITY), like PlainInfinity;
    PlainPair([String; 2]) = ["1 m", "2 m"].map(String::from), like PlainPair;
    PlainOption(Option<String>) = Some("2 m".to_owned()), like PlainOption;

    Double(Resistance) = qty!(4.7 kohm), like PlainText;
    Single(Length<f32>) = qty!(0.1 m), like PlainText;
    Point(Temperature) = qty!(-40 degF), like PlainText;
    Rise(TemperatureDelta) = qty!(9 delta_degF), like PlainText;
    Turn(Angle) = qty!(90 deg), like PlainText;
    Loss(Gain) = qty!(-3 dB), like PlainText;
    Share(Ratio) = qty!(72 percent), like PlainText;
    Pair(Length<[f64; 2]>) = qty!([1, 2.5] m), like PlainPair;
    Optional(Option<Length>) = Some(qty!(2 m)), like PlainOption;
    Dynamic(Box<DynQuantity>) = Box::new("88 mph".parse().unwrap()), like PlainText;
    Written(Length, "Feet") = qty!(5 ft), like PlainText;
    Bare(Time, "Millis") = qty!(2 s), like PlainText;
    BareShare(Ratio<f32>, "Percent") = qty!(5 percent), like PlainText;
    Level(Power, "Dbm") = qty!(20 dBm), like PlainText;
    Span(Duration, "DurationText") = Duration::new(90, 5), like PlainText;
    BareSpan(Duration, "Millis") = Duration::from_secs(2), like PlainText;
    Count(u64, "ByteCount") = u64::MAX >> 1, like PlainText;
    BareCount(u64, "Mebibytes") = 64 << 20, like PlainText;
    PlainCount(u32, "Dozens") = 24, like PlainText;
    Volts(Qty![50 mV, u16]) = qty!(7.7 V), like PlainText;
    PointSteps(Qty![0.01 degC, i16]) = qty!(-0.05 degC), like PlainText;
    PlainSteps(Qty![0.01, u16]) = qty!(0.25), like PlainText;
    Fixed(Qty![1/256, u16]) = qty!(0.01171875), like PlainText;

    Limit(Option<Length>, "BaseNumber") = Some(Length::INFINITY), like PlainInfinity;
    Base(Length, "BaseNumber") = qty!(1073741824 m), like PlainNumber;
    BaseSingle(Length<f32>, "BaseNumber") = qty!(0.1 m), like PlainNumber;
    BaseSpan(Duration, "BaseNumber") = Duration::from_millis(1500), like PlainNumber;
    Number(Time, "MillisNumber") = qty!(2 s), like PlainNumber;
    NumberPoint(Temperature, "CelsiusNumber") = qty!(85 degC), like PlainNumber;
    NumberTurn(Angle, "DegreesNumber") = qty!(90 deg), like PlainNumber;
    NumberLevel(Power, "DbmNumber") = qty!(20 dBm), like PlainNumber;
    NumberSpan(Duration, "MillisNumber") = Duration::from_secs(2), like PlainNumber;
    NumberCount(u64, "MebibytesNumber") = 64 << 20, like PlainNumber;
}

set! {
    /// Every kind.
    Every: PlainText PlainNumber PlainInfinity PlainPair PlainOption
    Double Single Point Rise Turn Loss Share Pair Optional Dynamic Written Bare BareShare Level
    Span BareSpan Count BareCount PlainCount Volts PointSteps PlainSteps Fixed
    Limit Base BaseSingle BaseSpan Number NumberPoint NumberTurn NumberLevel NumberSpan NumberCount
}

set! {
    /// One kind for each way to read a number, which is all that a nesting can change.
    Telling: PlainText PlainNumber Double Bare BareSpan BareCount Volts Fixed Number
}

set! {
    /// One kind that a wrapper changes, and one that it must leave alone.
    Wrapped: PlainText Double Bare
}
