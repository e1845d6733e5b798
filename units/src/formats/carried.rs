//! A type or a field that carries a wrapper itself, so that those who store it need none.

/// Makes a struct or an enum always store its quantities as a wrapper does: [`AsUom`](crate::formats::AsUom)
/// or [`BaseNumbers`](crate::formats::BaseNumbers).
///
/// Derive `Serialize` and `Deserialize` with `#[serde(remote = "Self")]`, which leaves the traits for
/// this macro to implement. The choice reaches everything inside the type, so only the outermost
/// types need it. A generic type names its parameters and all their bounds:
/// `stored_as!(AsUom: Track<T> where T: Serialize + DeserializeOwned)`.
///
/// `remote` also gives the type functions of its own named `serialize` and `deserialize`, which know
/// nothing of the wrapper. So where you hold a deserializer, write `Deserialize::deserialize(..)` and
/// not `Lap::deserialize(..)`.
///
/// A type that contains itself would be wrapped without end, which is a compile error. Give the
/// choice to a type round it.
///
/// # Example
///
/// ```
/// use serde::{Deserialize, Serialize};
/// use units::{Length, Time, qty};
///
/// #[derive(Serialize, Deserialize)]
/// #[serde(remote = "Self")]
/// struct Lap {
///     length: Length,
///     splits: Vec<Time>,
/// }
///
/// units::formats::stored_as!(AsUom: Lap);
///
/// let stored = r#"{"length":400.0,"splits":[31.5]}"#;
/// let lap: Lap = serde_json::from_str(stored)?;
/// assert_eq!(lap.length, qty!(400 m));
/// assert_eq!(serde_json::to_string(&lap)?, stored);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[doc(inline)]
pub use crate::__stored_as as stored_as;

#[doc(hidden)]
#[macro_export]
macro_rules! __stored_as {
    ($Wrapper:ident: $Type:ident $(<$($Parameter:tt),+>)? $(where $($bounds:tt)+)?) => {
        impl<$($($Parameter),+)?> $crate::formats::__private::Serialize for $Type<$($($Parameter),+)?>
        where
            $($($bounds)+)?
        {
            fn serialize<__W>(&self, serializer: __W) -> ::core::result::Result<__W::Ok, __W::Error>
            where
                __W: $crate::formats::__private::Serializer,
            {
                Self::serialize(self, $crate::formats::$Wrapper(serializer)).map_err(|error| error.0)
            }
        }

        impl<'__de, $($($Parameter),+)?> $crate::formats::__private::Deserialize<'__de> for $Type<$($($Parameter),+)?>
        where
            $($($bounds)+)?
        {
            fn deserialize<__R>(deserializer: __R) -> ::core::result::Result<Self, __R::Error>
            where
                __R: $crate::formats::__private::Deserializer<'__de>,
            {
                Self::deserialize($crate::formats::$Wrapper(deserializer)).map_err(|error| error.0)
            }
        }
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "expected `AsUom` or `BaseNumbers` and one type, as in `stored_as!(AsUom: Vehicle)`"
        );
    };
}

macro_rules! field_format {
    ($module:ident, $Wrapper:ident) => {
        #[doc = concat!("For `#[serde(with = \"..\")]`: stores a field of any type inside [`", stringify!($Wrapper), "`](crate::formats::", stringify!($Wrapper), ").")]
        pub mod $module {
            use crate::formats::wrapper::$Wrapper;
            use serde::{Deserialize, Deserializer, Serialize, Serializer};

            /// Writes a field.
            ///
            /// # Errors
            ///
            /// If the serializer fails.
            #[inline]
            pub fn serialize<T: Serialize + ?Sized, W: Serializer>(
                field: &T,
                serializer: W,
            ) -> Result<W::Ok, W::Error> {
                $Wrapper(field).serialize(serializer)
            }

            /// Reads a field.
            ///
            /// # Errors
            ///
            /// If the input does not fit the field.
            #[inline]
            pub fn deserialize<'de, T: Deserialize<'de>, R: Deserializer<'de>>(
                deserializer: R,
            ) -> Result<T, R::Error> {
                $Wrapper::deserialize(deserializer).map(|wrapped| wrapped.0)
            }
        }
    };
}

field_format!(as_uom, AsUom);
field_format!(base_numbers, BaseNumbers);
