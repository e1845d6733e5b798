//! The fast path: first readings, whole powers and no offsets, without touching the heap.
//!
//! It multiplies 128-bit approximations and answers only when they settle the nearest `f64`.
//! Everything else, errors included, gives `None` and goes the exact way.

use crate::catalog::{Catalog, Id};
use crate::number::Wide;
use crate::signature::PACKED_TERMS;
use crate::text::{Atom, Decimal, Number, Parser, Term, new_terms};

/// A quotient of units being multiplied up.
pub(crate) struct Product {
    size: Wide,
    is_negative: bool,
    is_zero: bool,
    pub packed: i128,
    /// The sum of the exponents' sizes, which bounds both the error and the packed exponents.
    weight: u32,
    pub is_point: bool,
}

impl Product {
    #[inline]
    fn new(digits: u64, exponent: i32, is_negative: bool) -> Self {
        let size = if digits == 0 { Wide::ONE } else { Wide::decimal(digits, exponent) };
        Self { size, is_negative, is_zero: digits == 0, packed: 0, weight: 0, is_point: false }
    }

    /// Multiplies or divides by a unit, and tells whether that is a point on a scale.
    #[inline]
    fn apply(&mut self, catalog: &Catalog, terms: &[Term], divide: bool) -> Option<bool> {
        let mut is_point = false;
        for term in terms {
            let Atom::Name(name) = term.atom else { return None };
            let power = if divide { -term.exponent.numerator } else { term.exponent.numerator };
            self.weight += power.unsigned_abs();
            if term.exponent.denominator != 1 || power == 0 || self.weight > PACKED_TERMS {
                return None;
            }
            if let Some(prefix) = catalog.prefix_of(name) {
                self.raise(catalog, prefix, power)?;
            }
            is_point =
                self.raise(catalog, name.unit, power)? && terms.len() == 1 && term.exponent == 1;
        }
        Some(is_point)
    }

    #[inline]
    fn raise(&mut self, catalog: &Catalog, id: Id, power: i32) -> Option<bool> {
        let meaning = catalog.meaning(id);
        let quick = meaning.quick.as_ref()?;
        let size = if power > 0 { quick.factor } else { quick.inverse };
        if size.exponent != Wide::ONE.exponent || size.mantissa != Wide::ONE.mantissa {
            self.size = self.size.mul(size.pow(power.unsigned_abs()));
        }
        self.packed += quick.packed * power as i128;
        Some(meaning.measure.is_point())
    }

    /// The value in base units.
    #[inline]
    pub fn value(&self) -> Option<f64> {
        let size = if self.is_zero { 0.0 } else { self.size.to_f64()? };
        Some(if self.is_negative { -size } else { size })
    }

    #[inline]
    fn in_unit(mut self, catalog: &Catalog, target: &str) -> Option<f64> {
        let mut terms = new_terms();
        Parser::new(catalog, target).ok()?.whole_unit(&mut terms).ok()?;
        if self.apply(catalog, &terms, true)? != self.is_point || self.packed != 0 {
            return None;
        }
        self.value()
    }
}

impl Catalog {
    #[inline]
    pub fn quick_quantity(&self, text: &str) -> Option<Product> {
        let mut terms = new_terms();
        let number = Parser::new(self, text).ok()?.single_part(&mut terms)?;
        let Number {
            negative,
            value: Decimal { digits: Some(digits), exponent, .. },
            fraction: None,
        } = number
        else {
            return None;
        };
        let mut product = Product::new(digits, exponent, negative);
        product.is_point = product.apply(self, &terms, false)?;
        Some(product)
    }

    pub fn quick_convert(&self, quantity: &str, target: &str) -> Option<f64> {
        self.quick_quantity(quantity)?.in_unit(self, target)
    }

    pub fn quick_convert_value(&self, value: f64, from: &str, target: &str) -> Option<f64> {
        let ((digits, exponent), mut terms) =
            (crate::text::shortest_digits(value).ok()?, new_terms());
        Parser::new(self, from).ok()?.whole_unit(&mut terms).ok()?;
        let mut product = Product::new(digits, exponent, value.is_sign_negative());
        product.is_point = product.apply(self, &terms, false)?;
        product.in_unit(self, target)
    }
}
