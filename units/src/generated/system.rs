//! The run-time part of a module that `system!` makes, as far as this crate's features allow.
//!
//! These are macros because a `cfg` in generated code would test the user's features, not ours.

/// The method of `System` that gives its registry.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __system_registry {
    ($registry:expr) => {
        fn registry() -> &'static $crate::Registry {
            $registry
        }
    };
}

#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __system_registry {
    ($registry:expr) => {};
}

/// The module's functions. `$System` has its types, and `$bundle` is its files.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __system_functions {
    ($System:ty, $bundle:expr) => {
        /// The units of this definition file, which is embedded in the program.
        pub fn registry() -> &'static $crate::Registry {
            static REGISTRY: $crate::__private::OnceLock<$crate::Registry> = $crate::__private::OnceLock::new();
            REGISTRY.get_or_init(|| $crate::__private::internal::from_bundle($bundle).expect("checked when compiling"))
        }

        /// Reads a typed quantity with the units of this definition file.
        ///
        /// # Errors
        ///
        /// If the text is not understood, or has another dimension.
        pub fn parse<Q: $crate::__private::FromText<$System>>(text: &str) -> ::core::result::Result<Q, $crate::Error> {
            Q::from_text(registry(), text)
        }

        $crate::__system_serde!($System);

        $crate::__system_functions! {
            @
            convert(quantity: &str, unit: &str) -> f64;
            convert_value(value: f64, from: &str, to: &str) -> f64;
            add(a: &str, b: &str, unit: &str) -> f64;
            subtract(a: &str, b: &str, unit: &str) -> f64;
            multiply(a: &str, b: &str, unit: &str) -> f64;
            divide(a: &str, b: &str, unit: &str) -> f64;
            converter(from: &str, to: &str) -> $crate::Converter;
        }
    };
    (@ $($name:ident($($argument:ident: $Type:ty),*) -> $Output:ty;)*) => {$(
        #[doc = ::core::concat!("`units::", ::core::stringify!($name), "` with the units of this definition file.")]
        ///
        /// # Errors
        ///
        /// As for that function.
        pub fn $name($($argument: $Type),*) -> ::core::result::Result<$Output, $crate::Error> {
            registry().$name($($argument),*)
        }
    )*};
}

#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __system_functions {
    ($System:ty, $bundle:expr) => {};
}

/// The module's format for `#[serde(with = "..")]`.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __system_serde {
    ($System:ty) => {
        #[doc(hidden)]
        pub enum __Format {}

        impl $crate::formats::__private::Format for __Format {
            type Dimension = $crate::formats::__private::AnyOf<$System>;
            const OPTIONS: $crate::formats::__private::Options<Self::Dimension> =
                $crate::formats::__private::Options::new(::core::option::Option::Some(registry));
        }

        /// For `#[serde(with = "..")]`: reads and writes a field with the units of this definition file.
        pub mod serde {
            use $crate::formats::__private::{Deserializer, Field, Serializer};

            /// Writes a field.
            ///
            /// # Errors
            ///
            /// If the serializer fails.
            pub fn serialize<T: Field<super::__Format>, S: Serializer>(
                field: &T,
                serializer: S,
            ) -> ::core::result::Result<S::Ok, S::Error> {
                T::write(field, serializer)
            }

            /// Reads a field.
            ///
            /// # Errors
            ///
            /// If the input is not understood, or has another dimension.
            pub fn deserialize<'de, T: Field<super::__Format>, D: Deserializer<'de>>(
                deserializer: D,
            ) -> ::core::result::Result<T, D::Error> {
                T::read(deserializer)
            }
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __system_serde {
    ($System:ty) => {};
}
