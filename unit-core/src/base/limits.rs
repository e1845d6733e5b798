//! The bounds that keep time and memory linear in the input. `docs/reference/language.md` lists them.

/// Bytes in one quantity or unit text.
pub(crate) const TEXT_BYTES: usize = 4096;
/// Depth of brackets.
pub(crate) const BRACKETS: u32 = 32;
/// Size of a unit's exponent, and of its denominator.
pub(crate) const EXPONENT: i32 = 1000;
/// Size of a number's decimal exponent. Far outside `f64`, so that a unit can bring it back.
pub(crate) const DECIMAL_EXPONENT: i32 = 9999;
/// Bits in the numerator or denominator of an exact value during a calculation.
pub(crate) const CALCULATION_BITS: u64 = 65_536;
/// Bits in the numerator or denominator of a definition's factor, in lowest terms.
pub(crate) const FACTOR_BITS: u64 = 2048;
/// Combinations of second readings and letter cases tried for one call.
pub(crate) const READINGS: usize = 128;

/// Bytes in a definition file and its imports.
pub(crate) const FILE_BYTES: usize = 16 << 20;
/// Definitions in a file and its imports, apart from the built-in ones.
pub(crate) const DEFINITIONS: usize = 200_000;
/// Depth of imports.
pub(crate) const IMPORT_DEPTH: usize = 16;
/// Files in one registry.
pub(crate) const FILES: usize = 1024;
/// Bytes in one name.
pub(crate) const NAME_BYTES: usize = 128;
/// Base dimensions in one registry.
pub(crate) const BASES: usize = 64;
/// Spellings of prefixes in one registry.
pub(crate) const PREFIXES: usize = 256;
/// Groups of prefixes in one registry: one bit each.
pub(crate) const PREFIX_GROUPS: usize = 32;
/// Lines with `@level` in one registry.
pub(crate) const LEVELS: usize = 1024;
/// Second readings and hints for one name.
pub(crate) const ALTERNATIVES: usize = 16;
