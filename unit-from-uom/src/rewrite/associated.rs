//! What is named through a type: `Q::new::<U>`, `Q::ZERO`, `U::plural()` and their kin.

use super::Rewriter;
use super::methods::with_unit;
use crate::notes::Advice;
use crate::scopes::Target;
use crate::scopes::paths::Written;
use crate::source::range;
use crate::uom::{self, Float, Part};
use syn::visit::Visit;
use syn::{ExprCall, ExprPath, PathArguments, PathSegment};

/// A path to a function or a constant of a type, and the call of it if there is one.
pub struct Associated<'a> {
    path: &'a ExprPath,
    owner: Written,
    member: &'a PathSegment,
    call: Option<&'a ExprCall>,
}

impl<'a> Associated<'a> {
    pub fn new(path: &'a ExprPath, call: Option<&'a ExprCall>) -> Option<Self> {
        Some(Self { path, owner: Written::owner(path)?, member: path.path.segments.last()?, call })
    }

    /// Where it ends, with its call.
    fn end(&self) -> usize {
        self.call.map_or_else(|| range(self.member).end, |call| range(call).end)
    }
}

impl Rewriter<'_> {
    /// Rewrites the path and its call, with what is in them, or else gives `None`.
    pub(super) fn associated(&mut self, it: &Associated) -> Option<()> {
        match (self.part(&it.owner), &it.member.arguments) {
            (_, PathArguments::AngleBracketed(_)) => self.with_unit_argument(it),
            (Some(Part::Unit(_, unit)), _) => self.label(it, unit),
            (Some(Part::Quantity(quantity, float)), _) => {
                self.of_quantity(it, quantity.name, float)
            }
            (Some(Part::Generic), _) if self.meaning(&it.owner)?.is_alias => {
                self.of_quantity(it, "Quantity", Float::F64)
            }
            _ => {
                if it.member.ident == "zero" {
                    self.keep_zero_trait(it.owner.start());
                }
                None
            }
        }?;
        it.call.iter().flat_map(|call| &call.args).for_each(|argument| self.visit_expr(argument));
        Some(())
    }

    /// `Q::new::<U>(x)` becomes `Q::of(x, unit!(U))`, in which the compiler checks `U` against `Q`.
    fn with_unit_argument(&mut self, it: &Associated) -> Option<()> {
        let PathArguments::AngleBracketed(arguments) = &it.member.arguments else { return None };
        let ours = with_unit(&it.member.ident)?;
        let unit = self.unit_argument(arguments)?;
        if !self.may_be_quantity(it) || it.call.is_some_and(|call| call.args.len() != 1) {
            return None;
        }
        let unit = self.unit_call(unit);
        let Some(call) = it.call else {
            self.insert(range(it.path).start, "|x| ");
            self.keep_owner(it, ours == "of");
            self.replace_with_unit(range(it.member), format!("{ours}(x, {unit})"));
            return Some(());
        };
        self.keep_owner(it, ours == "of" && !self.settled.contains(&range(it.path).start));
        self.replace(range(it.member), ours);

        // A bracket after the argument closes a `$(..)*`, which the unit must stay out of.
        let (end, close) = (range(call.args.first()?).end, range(call).end - ")".len());
        let is_repeated = self.context.source.code[end..close].trim_start().starts_with(')');
        let place = if is_repeated { close } else { end };
        self.replace_with_unit(place..place, format!(", {unit}"));
        Some(())
    }

    /// `Self`, `$T` and the like count too: with a unit of uom's, they can hardly be anything else.
    fn may_be_quantity(&self, it: &Associated) -> bool {
        let Some(meaning) = self.meaning(&it.owner) else { return true };
        match meaning.part() {
            Some(Part::Quantity(..)) => true,
            Some(Part::Generic) => meaning.is_alias,
            Some(_) => false,
            None => meaning.target != Target::Own,
        }
    }

    fn of_quantity(&mut self, it: &Associated, quantity: &str, float: Float) -> Option<()> {
        let consts = format!("core::{}::consts", if float == Float::F32 { "f32" } else { "f64" });
        let name = it.member.ident.to_string();
        let new = match (name.as_str(), it.call) {
            // A temperature has no `ZERO`, since that of each scale is another.
            ("ZERO", None) | ("zero", Some(_)) if quantity == "ThermodynamicTemperature" => {
                Some("from_base(0.0)".to_owned())
            }
            ("zero", Some(_)) => Some("ZERO".to_owned()),
            ("HALF_TURN", None) => Some(format!("from_base({consts}::PI)")),
            ("FULL_TURN", None) => Some(format!("from_base({consts}::TAU)")),
            ("SPHERE", None) => Some(format!("from_base(2.0 * {consts}::TAU)")),
            ("ZERO" | "default" | "from" | "from_str", _) => None,
            _ => return None,
        };
        if name == "from_str" {
            self.note(it.owner.start(), Advice::Parsed);
        }
        if let Some(zero) = self.zero_trait(it.owner.start()).filter(|_| name == "zero") {
            self.usage.free(&zero);
        }
        self.keep_owner(it, !self.settled.contains(&range(it.path).start));
        if let Some(new) = new {
            self.replace(range(it.member).start..it.end(), new);
        }
        Some(())
    }

    /// `U::plural()` becomes `unit!(U).plural()`, and `U::abbreviation()` the text that it gave.
    fn label(&mut self, it: &Associated, unit: &uom::Unit) -> Option<()> {
        let call = it.call?;
        let ours = match it.member.ident.to_string().as_str() {
            "abbreviation" => {
                self.free(&it.owner);
                self.replace(range(call), format!("{:?}", unit.symbol));
                return Some(());
            }
            "singular" => "name",
            "plural" => "plural",
            _ => return None,
        };
        let unit = self.unit(it.owner.clone())?;
        let unit = self.unit_call(unit);
        self.replace_with_unit(range(call), format!("{unit}.{ours}()"));
        self.note(it.owner.start(), Advice::Label);
        Some(())
    }

    /// Keeps the type before the `::`, in angle brackets if its float `is_open` to inference.
    fn keep_owner(&mut self, it: &Associated, is_open: bool) {
        let has_default = self.meaning(&it.owner).is_some_and(|meaning| {
            matches!(meaning.part(), Some(Part::Quantity(_, Float::F64))) && !meaning.is_alias
        });
        if let Some(owner) = it.path.qself.as_ref().filter(|owner| owner.as_token.is_some()) {
            // In `<Q as ConstZero>::ZERO` the trait goes, since our constant is the type's own.
            self.replace(it.owner.range().end..range(&owner.gt_token).start, "");
        } else if is_open && has_default && it.path.qself.is_none() {
            self.insert(it.owner.start(), "<");
            self.insert(it.owner.range().end, ">");
        }
        self.refer(&it.owner);
    }
}
