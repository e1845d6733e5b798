//! Types that spell out their dimension, and types that serde stores.

use super::Rewriter;
use crate::notes::Advice;
use crate::scopes::paths::Written;
use crate::source::range;
use crate::uom::{self, Float, Part};
use syn::visit::{self, Visit};
use syn::{Attribute, GenericArgument, PathArguments, Type};

/// The units of uom's seven exponents. `K` alone would be a temperature and not a difference.
const BASE_UNITS: [&str; 7] = ["m", "kg", "s", "A", "delta_K", "mol", "cd"];

impl Rewriter<'_> {
    /// `Quantity<ISQ<P1, Z0, N2, ..>, SI<f64>, f64>` becomes `Qty![m/s^2]`.
    pub(super) fn spelled_out(&mut self, ty: &Type) -> Option<()> {
        let (quantity, arguments) = self.applied(ty, "Quantity")?;
        let [dimension, base_units, number] = arguments[..] else { return None };
        let (isq, exponents) = self.applied(dimension, "ISQ")?;
        let (si, _) = self.applied(base_units, "SI")?;
        let float = Float::named(&Written::of_type(number)?.last())?;
        let exponents: Vec<_> =
            exponents.into_iter().map(Written::of_type).collect::<Option<_>>()?;
        let power = |path: &Written| uom::exponent(self.meaning(path)?.outside().last()?);
        let powers: Vec<i8> = exponents.iter().map(power).collect::<Option<_>>()?;
        let unit = unit_text(powers.try_into().ok()?);

        [quantity, isq, si].iter().chain(&exponents).for_each(|path| self.free(path));
        let number = if float == Float::F32 { ", f32" } else { "" };
        let units = self.context.units(range(ty).start);
        self.replace(range(ty), format!("{units}::Qty![{unit}{number}]"));
        Some(())
    }

    /// The path and the arguments of a type, if it is the one with this name in `uom::si`.
    fn applied<'t>(&self, ty: &'t Type, name: &str) -> Option<(Written, Vec<&'t Type>)> {
        let Type::Path(syn::TypePath { path, .. }) = ty else { return None };
        let PathArguments::AngleBracketed(arguments) = &path.segments.last()?.arguments else {
            return None;
        };
        let path = Written::of_type(ty)?;
        self.meaning(&path).filter(|it| !it.is_alias && it.outside() == ["uom", "si", name])?;
        let types = arguments.args.iter().map(|argument| match argument {
            GenericArgument::Type(ty) => Some(ty),
            _ => None,
        });
        Some((path, types.collect::<Option<_>>()?))
    }

    /// Nothing fails to compile when a stored number becomes text, so each such type gets a note.
    pub(super) fn stored<'f>(
        &mut self,
        attributes: &[Attribute],
        name: &syn::Ident,
        fields: impl IntoIterator<Item = &'f syn::Field>,
    ) {
        let derives = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
        let mut derives = derives.map(|list| list.tokens.to_string());
        if !derives.any(|names| names.contains("Serialize") || names.contains("Deserialize")) {
            return;
        }
        let mut search = QuantitySearch { rewriter: self, is_found: false };
        fields.into_iter().for_each(|field| search.visit_type(&field.ty));
        if search.is_found {
            self.note(range(name).start, Advice::Stored);
        }
    }
}

struct QuantitySearch<'a> {
    rewriter: &'a Rewriter<'a>,
    is_found: bool,
}

impl<'ast> Visit<'ast> for QuantitySearch<'_> {
    fn visit_path(&mut self, path: &'ast syn::Path) {
        let part = self.rewriter.part(&Written::new(path));
        self.is_found |= matches!(part, Some(Part::Quantity(..) | Part::Generic));
        visit::visit_path(self, path);
    }
}

fn unit_text(powers: [i8; 7]) -> String {
    let terms = |sign: i8| -> Vec<String> {
        let with_sign = BASE_UNITS.iter().zip(powers).filter(|(_, power)| power.signum() == sign);
        let term = |(unit, power): (&&str, i8)| match power.abs() {
            1 => (*unit).to_owned(),
            size => format!("{unit}^{size}"),
        };
        with_sign.map(term).collect()
    };
    let (above, below) = (terms(1), terms(-1));
    let above = if above.is_empty() { "1".to_owned() } else { above.join("*") };
    match &below[..] {
        [] => above,
        [term] => format!("{above}/{term}"),
        _ => format!("{above}/({})", below.join("*")),
    }
}
