//! Declaring the format of a field.

/// Declares a format for `#[serde(with = "..")]`: the unit that a field is written in, the unit of
/// a bare number, or what an integer counts. It needs the features `serde` and `std`.
///
/// ```text
/// serde_format!(pub Name: option(unit), ...);
/// serde_format!(pub Name in brew: option(unit), ...);   // with the units of a `system!`
/// serde_format!(pub Name for Altitude: option(unit), ...);   // for a kind or a point
/// ```
///
/// | option | meaning |
/// |---|---|
/// | `write(L)` | the unit that text is written in; it still reads back bit for bit |
/// | `bare(ms)` | the unit of a number that has none |
/// | `number(ms)` | the field is a bare number in this unit, in every format; text with a unit is still read |
/// | `count(bytes)` | the unit of which an integer field holds a whole number |
///
/// A unit is written as in [`unit!`](crate::unit!). One that is unknown, or that does not have the
/// field's dimension, is a compile error. Text in any other unit of the dimension is still read,
/// and only `number` affects binary formats.
///
/// Under `flatten`, `tag` or `untagged`, serde presents binary data as if it were text. The formats
/// that the manual lists are seen through, but in another binary format a field with `bare` reads
/// back wrong there: 2 s becomes 2 ms. `number` has no such fault.
///
/// The field may be a quantity, a `Duration` or an integer, or an `Option`, `Vec`, array, `BTreeMap`
/// or `HashMap` of those. The format is a type whose parameter is the type of the field. serde
/// infers it, and schemars needs it spelled out: `#[serde(with = "Liters::<Vec<Volume>>")]`.
///
/// # Example
///
/// ```
/// use std::time::Duration;
/// use units::Volume;
///
/// units::serde_format!(Liters: write(L));
/// units::serde_format!(Millis: write(ms), bare(ms));
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Plant {
///     #[serde(with = "Liters")]
///     tanks: Vec<Volume>,
///     #[serde(with = "Millis", default)]
///     delay: Option<Duration>,
/// }
///
/// let plant: Plant = serde_json::from_str(r#"{"tanks": ["2 gallons"], "delay": 250}"#)?;
/// assert_eq!(serde_json::to_string(&plant)?, r#"{"tanks":["7.570823568 L"],"delay":"250 ms"}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[macro_export]
macro_rules! serde_format {
    ($(#[$meta:meta])* $vis:vis $Name:ident $(for $Declared:ty)?: $($options:tt)+) => {
        $crate::__serde_format! {
            [$(#[$meta])* $vis] $Name [$($Declared)?] [$crate] (::core::option::Option::None) $($options)+
        }
    };
    ($(#[$meta:meta])* $vis:vis $Name:ident in $($module:ident)::+ $(for $Declared:ty)?: $($options:tt)+) => {
        $crate::__serde_format! {
            [$(#[$meta])* $vis] $Name [$($Declared)?] [$($module)::+] (::core::option::Option::Some($($module)::+::registry)) $($options)+
        }
    };
    ($($other:tt)*) => {
        $crate::__serde_format!(@usage);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_format {
    ([$($head:tt)*] $Name:ident $declared:tt $module:tt ($registry:expr) $($option:ident($($unit:tt)+)),+ $(,)?) => {
        $($head)* struct $Name<Field>(::core::marker::PhantomData<Field>);

        impl<__T> $crate::formats::__private::Format for $Name<__T> {
            type Dimension = $crate::__serde_format!(@dimension $declared $module $([$($unit)+])+);
            const OPTIONS: $crate::formats::__private::Options<Self::Dimension> =
                $crate::formats::__private::Options::<Self::Dimension>::new($registry)
                    $(.$option($crate::__serde_format!(@unit $module $($unit)+)))+;
        }

        const _: () = {
            let _options = <$Name<()> as $crate::formats::__private::Format>::OPTIONS;
        };

        $($crate::__serde_format!(@option $option $Name);)+

        impl<__T> $Name<__T> {
            /// Writes a field in this format.
            ///
            /// # Errors
            ///
            /// If the serializer fails.
            pub fn serialize<__S: $crate::formats::__private::Serializer>(field: &__T, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __T: $crate::formats::__private::Field<Self>,
            {
                __T::write(field, serializer)
            }

            /// Reads a field in this format.
            ///
            /// # Errors
            ///
            /// If the input is not understood, has another dimension, or does not fit the field.
            pub fn deserialize<'de, __D: $crate::formats::__private::Deserializer<'de>>(deserializer: __D) -> ::core::result::Result<__T, __D::Error>
            where
                __T: $crate::formats::__private::Field<Self>,
            {
                __T::read(deserializer)
            }
        }

        $crate::__serde_schema!($Name);
    };
    (@dimension [] [$($module:tt)*] [$($unit:tt)*] $($others:tt)*) => {
        <$($module)*::Qty![$($unit)*] as $crate::formats::__private::Holds>::Dimension
    };
    (@dimension [$Declared:ty] $($units:tt)*) => { $crate::kinds::Marker<$Declared> };
    (@unit [$($module:tt)*] $($unit:tt)*) => { $($module)*::unit!($($unit)*) };
    (@option count $Name:ident) => {
        #[diagnostic::do_not_recommend]
        impl<__T> $crate::formats::__private::Counts for $Name<__T> {}
    };
    (@option write $Name:ident) => {};
    (@option bare $Name:ident) => {};
    (@option number $Name:ident) => {};
    ($($other:tt)*) => {
        ::core::compile_error!(
            "expected a name and some of the options `write`, `bare`, `number` and `count`, as in `serde_format!(Millis: write(ms), bare(ms))`"
        );
    };
}

/// This is apart because a `cfg` in generated code would test the user's features, not ours.
#[cfg(feature = "schemars")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_schema {
    ($Name:ident) => {
        impl<__T: $crate::formats::__private::Described<Self>>
            $crate::formats::__private::JsonSchema for $Name<__T>
        {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> $crate::formats::__private::Cow<'static, str> {
                ::core::stringify!($Name).into()
            }

            fn schema_id() -> $crate::formats::__private::Cow<'static, str> {
                $crate::formats::__private::ToString::to_string(__T::schema().as_value()).into()
            }

            fn json_schema(
                _: &mut $crate::formats::__private::SchemaGenerator,
            ) -> $crate::formats::__private::Schema {
                __T::schema()
            }
        }
    };
}

#[cfg(not(feature = "schemars"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_schema {
    ($Name:ident) => {};
}
